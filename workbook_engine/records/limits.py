"""The largest input that is read. Anything larger is refused before it can fill the memory."""

MEGABYTE = 2**20

FILE_BYTES = 500 * MEGABYTE
UNZIPPED_BYTES = 500 * MEGABYTE
ROWS = 5_000_000
COLUMNS = 2_000
TEXT_CELLS = 100_000_000
# A spreadsheet's cells pass through Python one by one, and so do those of a cross-table.
SHEET_CELLS = 10_000_000
BAD_ROWS = 100_000
ROWS_TO_HEADER = 60
