"""`read`: how a table is understood."""

from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.options import parse_options
from workbook_engine.options.reading import READING, reading_fields
from workbook_engine.records import ReadOptions, Table, read_table


def read(kind: str, file: str | PathLike[str] | pd.DataFrame, **options: Any) -> pd.DataFrame:
    """The tidy table that `file` is taken for. `options` are the command's flags with underscores."""
    return understood(kind, file, **options).frame


def understood(kind: str, file: str | PathLike[str] | pd.DataFrame, **options: Any) -> Table:
    fields = reading_fields(parse_options(READING, options, "read"), kind, (), main=True)
    return read_table(kind, file if isinstance(file, pd.DataFrame) else Path(file), ReadOptions(**fields))
