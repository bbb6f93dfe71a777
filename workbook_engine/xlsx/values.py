"""The values that a file has saved."""

import io
from collections.abc import Container
from contextlib import closing

import openpyxl

from workbook_engine.book.compare import ErrorValue, Grids


def saved_values(content: bytes, only: Container[str] | None = None) -> Grids:
    with closing(openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)) as book:
        return {
            sheet.title: [
                [ErrorValue(cell.value) if cell.data_type == "e" else cell.value for cell in row]
                for row in sheet.iter_rows(min_row=1, min_col=1)
            ]
            for sheet in book.worksheets
            if only is None or sheet.title in only
        }
