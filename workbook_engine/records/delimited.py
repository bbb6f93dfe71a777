"""CSV and other separated text as a grid."""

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
from workbook_engine.records.cells import Cells, Grid
from workbook_engine.records.output import unescaped
from workbook_engine.records.roles import heading_of
from workbook_engine.text import records as say

_SEPARATORS = ",\t;|"
_DECLARED = re.compile(rb'"?sep=([,;\t|])"?\r?\n')
_CELLS_AT_ONCE = 3_000_000


def read_delimited(content: bytes, name: str) -> Grid:
    """The cells of UTF-8 text. Rows are numbered as a spreadsheet would show them."""
    if declared := _DECLARED.match(content):
        content = content[declared.end() :]
    if content.lstrip()[:1] == b"<" and re.search(rb"<(html|table|\?xml)", content[:4096], re.IGNORECASE):
        raise InputError(say.NOT_A_TABLE.format(name=name))
    if b"\n" not in content:
        content = content.replace(b"\r", b"\n")
    try:
        separator = declared[1].decode() if declared else _separator(content)
        widths = [len(line) for line in islice(_lines(content, separator), limits.ROWS_TO_HEADER)]
        try:
            columns = _columns(content, separator, max(widths, default=0), name)
        except pd.errors.ParserError as error:
            if open_quote := re.search(r"EOF inside string starting at row (\d+)", str(error)):
                raise InputError(say.OPEN_QUOTE.format(name=name, row=open_quote[1])) from None
            columns = _columns(content, separator, max(map(len, _lines(content, separator))), name)
    except (csv.Error, pd.errors.ParserError):
        raise InputError(say.BROKEN_TEXT.format(name=name)) from None
    return Grid(columns, separator=separator, line_widths=widths)


def check_size(name: str, rows: int, columns: int, most_cells: int) -> None:
    """Refuse a table past the limits."""
    if rows > limits.ROWS or columns > limits.COLUMNS or rows * columns > most_cells:
        raise InputError(
            say.TOO_MANY_CELLS.format(
                name=name,
                rows=rows,
                columns=columns,
                most_rows=limits.ROWS,
                most_columns=limits.COLUMNS,
                most=most_cells,
            )
        )


def _lines(content: bytes, separator: str) -> Iterator[list[str]]:
    text = io.TextIOWrapper(io.BytesIO(content), encoding="utf-8", errors="replace", newline="")
    return csv.reader(text, delimiter=separator, skipinitialspace=True)


def _separator(content: bytes) -> str:
    """The one that sets most known headers apart, or else splits most lines alike."""

    def evidence(separator: str) -> tuple[int, int]:
        lines = list(islice(_lines(content[:100_000], separator), limits.ROWS_TO_HEADER))
        split = [line for line in lines if len(line) > 1]
        whole = [line for line in lines if len(line) == 1 and not re.search(f"[{_SEPARATORS}]", line[0])]
        headers = max((sum(heading_of(cell) is not None for cell in line) for line in split + whole), default=0)
        return headers, max(Counter(map(len, split)).values(), default=0)

    present = [separator for separator in _SEPARATORS if separator.encode() in content[:100_000]] or [","]
    return max(present, key=evidence) if len(present) > 1 else present[0]


def _columns(content: bytes, separator: str, width: int, name: str) -> list[Cells]:
    if not width:
        return []
    check_size(name, content.count(b"\n"), width, limits.TEXT_CELLS)
    parts: list[list[Cells]] = [[] for _ in range(width)]
    with pd.read_csv(
        # pandas takes the width from the first line, which may be a title: give it a line of its own.
        io.BytesIO(separator.join(map(str, range(width))).encode() + b"\n" + content),
        sep=separator,
        header=None,
        dtype=object,
        na_filter=False,
        skip_blank_lines=False,
        skipinitialspace=True,
        low_memory=False,
        chunksize=_CELLS_AT_ONCE // width,
    ) as chunks:
        for chunk in chunks:
            for part, (_, column) in zip(parts, chunk.items(), strict=True):
                codes, texts = pd.factorize(column.to_numpy())
                part.append(Cells(codes.astype(np.int32), [unescaped(text.strip()) for text in texts.tolist()]))
    return [Cells.joined(part).take(slice(1, None)) for part in parts]
