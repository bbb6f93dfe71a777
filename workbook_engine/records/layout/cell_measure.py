"""What the cells of a cross-table measure, and in what unit."""

import re
from dataclasses import replace

from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import shown
from workbook_engine.records.layout.header import Header, heading_in
from workbook_engine.records.layout.header_roles import DIMENSIONS, Heading, with_unit
from workbook_engine.records.layout.table_shape import AMOUNTS
from workbook_engine.records.values.units import units_in

SPEAKS_OF = {
    "age": re.compile(r"年[齢令]|[歳才]|(?<!aver)age"),
    "length_cm": re.compile(r"[体叉全]長|length|[cm]m|[fts]l"),
    "weight_kg": re.compile(r"(漁獲|水揚げ?|重|取扱|生産)量|体重|weight"),
}
SPEAKS_OF_NUMBER = re.compile(r"尾数|度数|組成|count|number")


def value_heading(header: Header, hints: list[Heading], reading: Reading) -> Heading:
    """Whether the cells are fish, weights or boxes, and in what unit."""
    role = reading.schema.cell or ""
    options = reading.options
    if reading.kind == "aged" or (role == "count" and bool(options.count_unit) != bool(options.weight_unit)):
        if options.weight_unit and reading.kind == "counts":
            role = "weight_kg"
        else:
            role = "count"
        stated = _stated_value(header, hints, "count")
        if reading.kind == "aged" or not (stated.unit or stated.text):
            return next((hint for hint in hints if hint.role == role), Heading(role, ""))
        if stated.unit or stated.role == role:
            return stated
        return replace(stated, role=role)
    return _stated_value(header, hints, role)


def _stated_value(header: Header, hints: list[Heading], role: str) -> Heading:
    value = next((hint for hint in hints if hint.role in AMOUNTS and role == "count"), None)
    text = header.titles.text
    if value is None and role == "count" and SPEAKS_OF["weight_kg"].search(text) and not SPEAKS_OF_NUMBER.search(text):
        value = Heading("weight_kg", "")
    value = value or Heading(role, "", guessed=not SPEAKS_OF_NUMBER.search(text))
    dimensions: tuple[str, ...]
    if role == "count":
        dimensions = ("count", "weight", "boxes")
    else:
        dimensions = (DIMENSIONS[role],)
    in_row = [
        unit
        for word in (*header.words, *header.lower)
        if role != "count" or not heading_in(word)
        for unit in units_in(shown(word))
    ]
    unit = value.unit or next((unit for unit in in_row if unit.dimension in dimensions), None)
    unit = unit or header.titles.unit(*dimensions)
    return (unit and with_unit(replace(value, guessed=False), unit)) or value
