"""How far each sheet of a file reaches."""

import io
from contextlib import closing

import openpyxl


def extents(content: bytes) -> dict[str, tuple[int, int]]:
    """The rows and columns that each worksheet says it uses."""
    with closing(openpyxl.load_workbook(io.BytesIO(content), read_only=True, keep_links=False)) as workbook:
        return {sheet.title: (sheet.max_row or 1, sheet.max_column or 1) for sheet in workbook.worksheets}
