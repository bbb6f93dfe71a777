"""Options that say how to read a table. Each is a field of `records.ReadOptions`."""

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
    """The `ReadOptions` fields for `table`: those given with its name in front, or with none if it is main."""
    fields: dict[str, Any] = {}
    for option in READING:
        chosen = []
        for value in values.get(option.name, ()):
            prefix, colon, rest = value.partition(":")
            if colon and prefix.replace("-", "_") in tables:
                chosen += [rest] if prefix.replace("-", "_") == table else []
            elif main or option.name in _FOR_EVERY_TABLE:
                chosen.insert(0 if option.name in _FOR_EVERY_TABLE else len(chosen), value)
        if chosen and option.name == "alias":
            fields["aliases"] = dict(map(_alias, chosen))
        elif chosen and option.name in ("sheet", "column"):
            fields[option.name] = tuple(chosen)
        elif chosen:
            if option.name in _NUMBERS:
                fields[option.name] = _NUMBERS[option.name].parse(chosen[-1])
            else:
                fields[option.name] = chosen[-1]
    if not main:
        fields["prefix"] = table.replace("_", "-") + ":"
        named = (value.partition(":")[0].replace("-", "_") for value in values.get("column", ()))
        shared = (value for value, name in zip(values.get("column", ()), named, strict=True) if name not in tables)
        fields["main_column"] = tuple(shared)
    return fields


def _alias(pair: str) -> tuple[str, str]:
    name, equals, grade = pair.rpartition("=")
    if not (name and equals and grade):
        raise InputError(say.BAD_VALUE.format(flag="--alias", value=pair, expects="NAME=GRADE"))
    return name, grade
