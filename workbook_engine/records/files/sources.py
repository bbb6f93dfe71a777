"""A file or a DataFrame is opened as grids of cells."""

import hashlib
from dataclasses import dataclass, field, replace
from pathlib import Path

import pandas as pd

from workbook_engine import files
from workbook_engine.errors import InputError
from workbook_engine.records import limits
from workbook_engine.records import words as say
from workbook_engine.records.files.delimited import read_delimited
from workbook_engine.records.files.encodings import to_utf8
from workbook_engine.records.files.grid import Cells, Grid
from workbook_engine.records.files.spreadsheets import OLE, ZIP, read_sheets
from workbook_engine.records.layout.header_roles import heading_of
from workbook_engine.records.options import ReadOptions
from workbook_engine.records.tables.csv_output import headers
from workbook_engine.records.values.numbers import is_number


@dataclass(frozen=True)
class Source:
    """A source is what was opened: a grid for each sheet, and the hash of the content."""

    sha256: str
    grids: list[Grid]
    encoding: str = ""
    hidden_sheets: list[str] = field(default_factory=list)

    def top(self, rows: int) -> "Source":
        """Return the source with no more than so many rows of each sheet."""
        return replace(
            self,
            grids=[grid.cut(slice(0, rows), slice(0, None)) if grid.height > rows else grid for grid in self.grids],
        )


def open_file(path: Path, name: str, options: ReadOptions) -> Source:
    """Open a file by what its content is, since offices often give one the wrong extension.

    A file over `limits.FILE_BYTES` is refused.
    """
    with files.reading(path), path.open("rb") as stream:
        size = path.stat().st_size
        if size > limits.FILE_BYTES:
            content = b""
        else:
            # A pipe states a size of 0, so it is read until it ends or passes the limit.
            content = stream.read(size or limits.FILE_BYTES + 1)
    if max(size, len(content)) > limits.FILE_BYTES:
        raise InputError(say.TOO_LARGE.format(name=name, most=limits.FILE_BYTES // limits.MEGABYTE))
    sha256 = hashlib.sha256(content).hexdigest()
    if content.startswith((ZIP, OLE)):
        grids, hidden = read_sheets(content, name, options.sheet)
        return Source(sha256, grids, hidden_sheets=hidden)
    content, encoding = to_utf8(content, name, options.encoding)
    may_skim = not (options.column or options.range)  # These options can give any column a role.
    return Source(sha256, [read_delimited(content, name, may_skim=may_skim)], encoding)


def open_frame(frame: pd.DataFrame, name: str) -> Source:
    """Open a DataFrame with its labels as row 1 and its first data as row 2, as they would be in a file.

    It has no bytes of its own, so the hash is of its labels and cells.
    """
    limits.check_size(name, len(frame), len(frame.columns), limits.TEXT_CELLS)
    if _index_is_data(frame):
        frame = frame.reset_index(names=[level or "" for level in frame.index.names], allow_duplicates=True)
    digest = hashlib.sha256()
    columns = []
    for label, (_, column) in zip(headers(frame), frame.items(), strict=True):
        cells = Cells.of(column.tolist() if column.dtype == object else column)
        columns.append(Cells.joined([Cells.of([label]), cells]))
        digest.update(repr((label, cells.values)).encode(errors="replace") + cells.codes.astype("<i4").tobytes())
    return Source(digest.hexdigest(), [Grid(columns)])


def _index_is_data(frame: pd.DataFrame) -> bool:
    """Say whether a DataFrame's index holds data, and so must be read as a column.

    A named index does, unless a column has the same name. An unnamed one does only as the side of a cross-table: no
    header is a known one, and either the index is not 0, 1, 2… or all the headers are numbers.
    """
    if any(level is not None for level in frame.index.names):
        return not any(level in frame.columns for level in frame.index.names)
    labels = headers(frame)
    numbered = frame.index.equals(pd.RangeIndex(len(frame)))
    return not any(map(heading_of, labels)) and (not numbered or all(map(is_number, labels)))
