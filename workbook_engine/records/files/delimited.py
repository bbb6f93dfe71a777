"""CSV and other separated text become a grid."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.records import limits
from workbook_engine.records import words as say
from workbook_engine.records.files.bulky_columns import SAMPLE_LINES, columns_to_skim, skimmed
from workbook_engine.records.files.grid import Cells, Grid
from workbook_engine.records.files.plain_text import is_spaced, lowestoft, lowestoft_fleets, spaced_as_csv
from workbook_engine.records.layout.header_roles import heading_of
from workbook_engine.records.tables.csv_output import unescaped

_SEPARATORS = ",\t;|"
# Excel lets a first line such as `sep=;` name the separator.
_DECLARED = re.compile(rb'"?sep=([,;\t|])"?\r?\n')
_BYTES_AT_ONCE = 32 * limits.MEGABYTE
_CELLS_AT_ONCE = 4_000_000


def read_delimited(content: bytes, name: str, *, may_skim: bool) -> Grid:
    """Return the grid of a UTF-8 text file: CSV, text parted by spaces, or a Lowestoft file.

    Rows are numbered as a spreadsheet would show them. HTML and XML are refused. With `may_skim`, the numbers in unused
    columns of a long list are not kept. `name` is the file's, for messages.
    """
    if declared := _DECLARED.match(content):
        content = content[declared.end() :]
    if content.lstrip()[:1] == b"<" and re.search(rb"<(html|table|\?xml)", content[:4096], re.IGNORECASE):
        raise InputError(say.NOT_A_TABLE.format(name=name))
    if content.count(b"\r") > 2 * content.count(b"\n"):  # as Excel for Mac ends its lines
        content = content.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if not declared and (grid := lowestoft(content, name) or lowestoft_fleets(content, name)):
        return grid
    if not declared and is_spaced(content[:100_000].decode(errors="replace")):
        content = b"sep=,\n" + spaced_as_csv(content.decode(errors="replace"), name)
        return read_delimited(content, name, may_skim=may_skim)
    try:
        separator = declared[1].decode() if declared else _separator(content)
        first_lines = list(islice(_lines(content, separator), SAMPLE_LINES))
        widths = [len(line) for line in first_lines[: limits.ROWS_TO_HEADER]]
        skim = columns_to_skim(first_lines) if may_skim else []
        try:
            columns = _columns(content, separator, max(widths, default=0), skim, name)
        except pd.errors.ParserError:  # a later line is longer than the first ones
            columns = _columns(content, separator, max(map(len, _lines(content, separator))), skim, name)
    except (csv.Error, pd.errors.ParserError):
        raise InputError(say.BROKEN_TEXT.format(name=name)) from None
    return Grid(columns, separator=separator, line_widths=widths)


def _text(cell: str) -> str:
    """Return a cell without its padding, or the marks that keep it text in a spreadsheet."""
    cell = cell.strip()[: limits.CELL_CHARACTERS]
    if cell[:1] not in "='":
        return cell
    if cell[:2] == '="' and cell[-1] == '"':
        return cell[2:-1]
    return unescaped(cell)


def _lines(content: bytes, separator: str) -> Iterator[list[str]]:
    text = io.TextIOWrapper(io.BytesIO(content), encoding="utf-8", errors="replace", newline="")
    return csv.reader(text, delimiter=separator, skipinitialspace=True)


def _separator(content: bytes) -> str:
    """Guess the separator: the one that yields most known headers, or on a tie splits most lines alike."""

    def evidence(separator: str) -> tuple[int, int]:
        lines = list(islice(_lines(content[:100_000], separator), limits.ROWS_TO_HEADER))
        split = [line for line in lines if len(line) > 1]
        whole = [line for line in lines if len(line) == 1 and not re.search(f"[{_SEPARATORS}]", line[0])]
        headers = max((sum(heading_of(cell) is not None for cell in line) for line in split + whole), default=0)
        return headers, max(Counter(map(len, split)).values(), default=0)

    present = [separator for separator in _SEPARATORS if separator.encode() in content[:100_000]] or [","]
    if len(present) > 1:
        return max(present, key=evidence)
    return present[0]


def _columns(content: bytes, separator: str, width: int, skim: list[int], name: str) -> list[Cells]:
    """Parse the text into so many columns, of which those in `skim` keep only their words."""
    if not width:
        return []
    limits.check_size(name, content.count(b"\n"), width, limits.TEXT_CELLS)
    parts: list[list[Cells]] = [[] for _ in range(width)]
    for chunk in _chunks(content, separator, width, skim, name):
        for index, column in chunk.items():
            if index in skim:
                cells = skimmed(column, titles=not parts[index])
            else:
                cells = Cells(column.cat.codes.to_numpy(np.int32), [*map(_text, column.cat.categories.tolist())])
            parts[index].append(cells.take(slice(1, None)))  # without the dummy row of `_chunks`
    return [Cells.joined(part) for part in parts]


def _chunks(content: bytes, separator: str, width: int, skim: list[int], name: str) -> Iterator[pd.DataFrame]:
    """Yield the text as DataFrames of some lines each. The caller must drop the first row of every one.

    That row is a dummy, added so that pandas knows the `width` and leaves `007` as text. The columns in `skim` may be
    parsed as numbers. A quote that is never closed is refused.
    """
    dummy_row = separator.join("0" if column in skim else "x" for column in range(width)).encode() + b"\n"
    # Short lines are filled out to the width, so a wide file is taken in smaller pieces.
    size = min(_BYTES_AT_ONCE, len(content) * _CELLS_AT_ONCE // ((content.count(b"\n") + 1) * width)) + 1
    start = end = rows_before = 0
    while end < len(content):
        step = size if start else min(size, limits.MEGABYTE)  # the header's words make the first piece slow to skim
        # A piece ends at a line break. One that has to be tried again is at least doubled.
        end = content.find(b"\n", end + max(step, end - start)) + 1 or len(content)
        try:
            chunk = pd.read_csv(
                io.BytesIO(dummy_row + content[start:end]),
                sep=separator,
                header=None,
                dtype={column: "category" for column in range(width) if column not in skim},
                na_filter=False,
                skip_blank_lines=False,
                skipinitialspace=True,
                low_memory=False,
            )
        except pd.errors.ParserError as error:
            if not (quoted := re.search(r"EOF inside string starting at row (\d+)", str(error))):
                raise
            if end == len(content):
                raise InputError(say.OPEN_QUOTE.format(name=name, row=rows_before + int(quoted[1]))) from None
            continue  # the piece ended at a line break within a cell
        start = end
        rows_before = rows_before + len(chunk) - 1
        yield chunk
