"""These limits bound the input. Anything larger is refused before it can fill the memory."""

from workbook_engine.errors import InputError
from workbook_engine.records import words as say

MEGABYTE = 2**20

FILE_BYTES = 500 * MEGABYTE
UNZIPPED_BYTES = 500 * MEGABYTE
ROWS = 5_000_000
COLUMNS = 2_000
TEXT_CELLS = 100_000_000
# A spreadsheet's cells pass through Python one by one, and a cross-table's each become a record.
SHEET_CELLS = 10_000_000
# Longer text is cut, which does no harm to a remark. A name or a number of this length is refused.
CELL_CHARACTERS = 300
BAD_ROWS = 100_000
# A header is looked for among so many rows.
ROWS_TO_HEADER = 60
# The options that a refusal suggests are tried on so many rows of each sheet.
ROWS_TRIED = 3_000
# Tables of blocks, and other layouts that are taken apart cell by cell, are typed by hand and so are small.
REARRANGED_CELLS = 300_000
# An account shows so much of each sheet.
SHOWN_ROWS = 1_000
SHOWN_COLUMNS = 200


def check_size(name: str, rows: int, columns: int, cells: int) -> None:
    """Refuse a table with too many rows or columns, or more than `cells` cells."""
    if rows > ROWS or columns > COLUMNS or rows * columns > cells:
        sizes = {"rows": rows, "columns": columns, "most_rows": ROWS, "most_columns": COLUMNS, "most": cells}
        raise InputError(say.TOO_MANY_CELLS.format(name=name, **sizes))
