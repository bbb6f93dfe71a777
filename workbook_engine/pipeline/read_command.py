"""`read`: how a table is understood."""

from dataclasses import asdict
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.options import parse_options
from workbook_engine.options.reading import READING, reading_fields
from workbook_engine.records import ReadOptions, Table, read_table


class _Shared(dict[str, Any]):
    """pandas copies a frame's `attrs` at every step, which for a sheet's cells would be slow."""

    def __deepcopy__(self, memo: object) -> "_Shared":
        return self


def read(kind: str, file: str | PathLike[str] | pd.DataFrame, **options: Any) -> pd.DataFrame:
    """The tidy table that `file` is taken for. `options` are the command's flags with underscores.

    `attrs["reading"]` of the frame says how it was read: the cells, units, sums, decisions and warnings.
    """
    table = understood(kind, file, **options)
    warnings = [asdict(warning) for warning in table.warnings]
    table.frame.attrs["reading"] = _Shared(table.account.as_json(), warnings=warnings)
    return table.frame


def understood(kind: str, file: str | PathLike[str] | pd.DataFrame, **options: Any) -> Table:
    """The table with its whole account. A refusal is a `TableError`, which has one too."""
    fields = reading_fields(parse_options(READING, options, "read"), kind, (), main=True)
    return read_table(kind, file if isinstance(file, pd.DataFrame) else Path(file), ReadOptions(**fields), show=True)
