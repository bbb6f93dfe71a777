"""`read` shows how a table is understood."""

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
    """This dict is never copied. pandas copies `attrs` at every step, which for a sheet's cells would be slow."""

    def __deepcopy__(self, memo: object) -> "_Shared":
        return self


def read(kind: str, file: str | PathLike[str] | pd.DataFrame, **options: Any) -> pd.DataFrame:
    """Return the tidy table that a file is taken for.

    Parameters
    ----------
    kind : str
        The kind of table, such as `counts`, `key` or `catch`. docs/inputs.md lists them with their columns.
    file : path or pandas.DataFrame
        A CSV, text, .xlsx, .xls or .ods file as an office saved it.
    **options
        The command's flags with underscores, such as `sheet`, `range`, `column` and `weight_unit`. `report` is the path
        of a workbook to write, which colours each cell of the source by how it was taken.

    Returns
    -------
    pandas.DataFrame
        The table in cm, kg and fish. Its `attrs["reading"]` has the cells, units, sums, decisions and warnings.

    Raises
    ------
    InputError
        If the table cannot be read. The message names the place, the cause and the options that were found to work.

    Examples
    --------
    >>> catch = workbook_engine.read("catch", "examples/yellowfin/table7_catch_at_age.csv")
    >>> catch.attrs["reading"]["warnings"]
    []
    """
    if isinstance(options.get("report"), PathLike):
        options["report"] = str(options["report"])
    table = understood(kind, file, **options)
    warnings = [asdict(warning) for warning in table.warnings]
    table.frame.attrs["reading"] = _Shared(table.account.as_json(), warnings=warnings)
    return table.frame


def understood(kind: str, file: str | PathLike[str] | pd.DataFrame, **options: Any) -> Table:
    """Read a table for the `read` command, and return it with the account of how it was read.

    With the option `report`, a workbook of coloured cells is written too. That is done even if the table is refused
    with a `TableError`, so that the user can see how far the reading got.
    """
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
