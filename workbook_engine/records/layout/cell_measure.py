"""These settle what the cells of a cross-table measure, and in what unit."""

import re
from dataclasses import replace

from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import shown
from workbook_engine.records.layout.header import Header, heading_in
from workbook_engine.records.layout.header_roles import DIMENSIONS, Heading, with_unit
from workbook_engine.records.layout.table_shape import AGED_KINDS, AMOUNTS
from workbook_engine.records.values.units import AMOUNT_DIMENSIONS, units_in

#: For a role, the words by which a title shows that the table has it.
SPEAKS_OF = {
    "age": re.compile(r"年[齢令]|[歳才]|(?<!aver)age"),
    "length_cm": re.compile(r"[体叉全]長|length|[cm]m|[fts]l"),
    "weight_kg": re.compile(r"(漁獲|水揚げ?|重|取扱|生産)量|体重|weight"),
}
SPEAKS_OF_NUMBER = re.compile(r"尾数|度数|組成|count|number")


def value_heading(header: Header, hints: list[Heading], reading: Reading) -> Heading:
    """Decide whether a cross-table's figures are fish, weights or boxes, and return a heading with their unit.

    `hints` are the known headers in and over the header row. A unit that the table states wins. Without one, giving
    either `--count-unit` or `--weight-unit`, but not both, says which the figures are.
    """
    usual = reading.schema.cell or ""
    options = reading.options
    if reading.kind in AGED_KINDS:
        return _hint_for("count", hints)
    stated = _stated_value(header, hints, usual)
    has_one_unit_option = bool(options.count_unit) != bool(options.weight_unit)
    if usual != "count" or not has_one_unit_option:
        return stated
    role = "weight_kg" if options.weight_unit and reading.kind == "counts" else "count"
    if stated.unit:
        return stated
    if stated.text:
        return replace(stated, role=role)
    return _hint_for(role, hints)


def _hint_for(role: str, hints: list[Heading]) -> Heading:
    """Return the first of the `hints` that has this role, or else a heading with the role and no text."""
    return next((hint for hint in hints if hint.role == role), Heading(role, ""))


def _stated_value(header: Header, hints: list[Heading], role: str) -> Heading:
    """Return a heading for a cross-table's figures, from what its header and titles say of them.

    `role` is what such figures usually are. If no word or unit bears that out, the heading is marked as guessed.
    """
    title = header.titles.text
    speaks_of_number = SPEAKS_OF_NUMBER.search(title) is not None
    value = Heading(role, "", guessed=not speaks_of_number)
    words = [*header.words, *header.lower]
    dimensions: tuple[str, ...] = (DIMENSIONS[role],)
    if role == "count":
        dimensions = AMOUNT_DIMENSIONS
        words = [word for word in words if not heading_in(word)]  # The unit of 重量(kg) is that column's own.
        if amounts := [hint for hint in hints if hint.role in AMOUNTS]:
            value = amounts[0]
        elif SPEAKS_OF["weight_kg"].search(title) and not speaks_of_number:
            value = Heading("weight_kg", "")

    in_header = (unit for word in words for unit in units_in(shown(word)) if unit.dimension in dimensions)
    unit = value.unit or next(in_header, None) or header.titles.unit(*dimensions)
    if unit is None:
        return value
    return with_unit(replace(value, guessed=False), unit) or value
