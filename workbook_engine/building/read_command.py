"""`read`: how a table is understood."""

from collections.abc import Sequence
from dataclasses import asdict
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.files import check_output, write_whole
from workbook_engine.options import parse_options
from workbook_engine.options.common import LANG
from workbook_engine.options.reading import READING, REPORT, reading_fields
from workbook_engine.records import Account, ReadOptions, Table, TableError, read_table
from workbook_engine.text import Text, default_language


class _Shared(dict[str, Any]):
    """pandas copies a frame's `attrs` at every step, which for a sheet's cells would be slow."""

    def __deepcopy__(self, memo: object) -> "_Shared":
        return self


def read(kind: str, file: str | PathLike[str] | pd.DataFrame, **options: Any) -> pd.DataFrame:
    """The tidy table that `file` is taken for. `options` are the command's flags with underscores.

    `attrs["reading"]` of the frame says how it was read: the cells, units, sums, decisions and warnings.
    """
    if isinstance(options.get("report"), PathLike):
        options["report"] = str(options["report"])
    table = understood(kind, file, **options)
    warnings = [asdict(warning) for warning in table.warnings]
    table.frame.attrs["reading"] = _Shared(table.account.as_json(), warnings=warnings)
    return table.frame


def understood(kind: str, file: str | PathLike[str] | pd.DataFrame, **options: Any) -> Table:
    """The table with its whole account. A refusal is a `TableError`, which has one too, and gets its report."""
    values = parse_options((*READING, REPORT, LANG), options, "read")
    source = file if isinstance(file, pd.DataFrame) else Path(file)
    if "report" in values:
        check_output(Path(values["report"]), [source] if isinstance(source, Path) else [])

    def write_report(account: Account, notes: Sequence[Text], alerts: Sequence[Text]) -> None:
        if "report" in values and account.sheets:
            from workbook_engine.building.read_report import report

            name = source.name if isinstance(source, Path) else kind
            lang = values.get("lang") or default_language()
            write_whole(Path(values["report"]), report(name, account, notes, alerts, lang))

    reading = ReadOptions(**reading_fields(values, kind, (), main=True))
    try:
        table = read_table(kind, source, reading, class_optional=True, show=True)
    except TableError as error:
        write_report(error.account, (), [error.text])
        raise
    write_report(table.account, table.notes, [warning.text for warning in table.warnings])
    return table
