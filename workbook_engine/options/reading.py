"""These options say how to read a table. Each is a field of `records.ReadOptions`."""

from collections.abc import Collection, Mapping
from typing import Any

from workbook_engine.errors import InputError
from workbook_engine.options import free_text, number
from workbook_engine.options import words as say

# Each is repeatable, so that it can be given for more than one table.
READING = tuple(
    free_text(name, help, metavar).but(repeatable=True)
    for name, help, metavar in (
        ("sheet", say.SHEET, "NAME"),
        ("range", say.RANGE, "CELLS"),
        ("column", say.COLUMN, "ROLE=HEADER"),
        ("encoding", say.ENCODING, "NAME"),
        ("decimal", say.DECIMAL, ".|,"),
        ("length_unit", say.LENGTH_UNIT, "mm|cm|m"),
        ("weight_unit", say.WEIGHT_UNIT, "g|kg|t"),
        ("count_unit", say.COUNT_UNIT, "fish|thousand|million"),
        ("era", say.ERA, "showa|heisei|reiwa|1900|2000"),
        ("date_order", say.DATE_ORDER, "ymd|dmy|mdy"),
        ("class_label", say.CLASS_LABEL, "midpoint|lower"),
        ("class_width", say.CLASS_WIDTH, "CM"),
        ("year_start", say.YEAR_START, "MONTH"),
        ("alias", say.ALIAS, "NAME=GRADE"),
    )
)
REPORT = free_text("report", say.REPORT, "OUT.xlsx")
_NUMBERS = {
    "class_width": number("class_width", say.CLASS_WIDTH, above=0),
    "year_start": number("year_start", say.YEAR_START, minimum=1, maximum=12, whole=True),
}
# These say what grades and lengths mean, which must be the same in every table.
_FOR_EVERY_TABLE = {"alias", "class_label"}


def reading_fields(values: Mapping[str, Any], table: str, tables: Collection[str], *, main: bool) -> dict[str, Any]:
    """Return the `ReadOptions` fields that the parsed option `values` give for one table.

    A value such as `key:2019` is for the table that it names, which must be among `tables`. A value that names none is
    for the `main` table alone, except that `alias` and `class_label` hold for every table. Other tables also get the
    main table's `column`, so that the same headers can name their samples.
    """
    fields: dict[str, Any] = {}
    for option in READING:
        name = option.name
        given = [_addressed(value, tables) for value in values.get(name, ())]
        # Where values in `chosen` compete, the last one wins.
        if name in _FOR_EVERY_TABLE:  # A table's own value wins, and otherwise the first of those for all.
            chosen = [value for for_table, value in reversed(given) if for_table is None]
            chosen += [value for for_table, value in given if for_table == table]
        else:
            chosen = [value for for_table, value in given if for_table == table or (main and for_table is None)]
        if not chosen:
            continue
        if name == "alias":
            fields["aliases"] = dict(map(_alias, chosen))
        elif name in ("sheet", "column"):
            fields[name] = tuple(chosen)
        elif name in _NUMBERS:
            fields[name] = _NUMBERS[name].parse(chosen[-1])
        else:
            fields[name] = chosen[-1]
    if not main:
        fields["prefix"] = table.replace("_", "-") + ":"
        columns = (_addressed(value, tables) for value in values.get("column", ()))
        fields["main_column"] = tuple(value for for_table, value in columns if for_table is None)
    return fields


def _addressed(value: str, tables: Collection[str]) -> tuple[str | None, str]:
    """Split `key:2019` into the table that it is for and its value. The table is None if it names none."""
    prefix, colon, rest = value.partition(":")
    table = prefix.replace("-", "_")
    if colon and table in tables:
        return table, rest
    return None, value


def _alias(pair: str) -> tuple[str, str]:
    """Split `NAME=GRADE` into its two names."""
    name, equals, grade = pair.rpartition("=")
    if not (name and equals and grade):
        raise InputError(say.BAD_VALUE.format(flag="--alias", value=pair, expects="NAME=GRADE"))
    return name, grade
