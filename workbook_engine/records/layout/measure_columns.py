"""A cross-table's header may say what each column measures, so that 尾数 and 重量 can stand side by side."""

import re
from dataclasses import replace
from typing import NamedTuple

from workbook_engine.records import words as say
from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Cell, shown
from workbook_engine.records.layout.column_roles import Claims
from workbook_engine.records.layout.header import Header, filled_right, heading_in
from workbook_engine.records.layout.header_roles import PERIODS, Heading
from workbook_engine.records.layout.label_runs import is_summary, role_of_labels
from workbook_engine.records.layout.table_shape import AMOUNTS, CLASSES, LABELS, Across, Level
from workbook_engine.records.values.names import is_total

_LABEL_AND_MEASURE = re.compile(r"(.+?)[\s_・]*((?:尾数|重量|箱数|count|weight)?\s*(?:[(（].+[)）])?)", re.IGNORECASE)


class _Column(NamedTuple):
    """This is one column of such a table: what it measures, and its label."""

    measure: Heading
    label: Cell
    #: The row that the label is in.
    row: int


def measures_across(header: Header, claims: Claims, reading: Reading) -> tuple[dict[str, Heading], Across] | None:
    """Try this header as one that gives each column both a label and a measure, such as `大尾数, 大重量`.

    Return the columns of labels and the top of the cross-table, or None for any other header. Measures that do not all
    have the same labels are refused.
    """
    found = _over_labels(header) or _beside_labels(header, claims) or _under_labels(header, claims)
    found = [one for one in found if reading.schema.uses(one.measure.role)]
    details = [one for one in found if not is_summary(one.label)]
    by_amount = [group for role in AMOUNTS if (group := [one for one in details if one.measure.role == role])]
    if not by_amount:
        return None
    labels = [one.label for one in by_amount[0]]
    if len(labels) < 2 or "" in labels or len(set(labels)) < len(labels):
        return None

    side = {role: rivals[0] for role, rivals in claims.items() if role in LABELS}
    role = role_of_labels(labels, reading.kind, side, era=reading.options.era is not None)
    if not side or role is None or (role not in PERIODS and any(one in side for one in CLASSES)):
        return None
    if reading.schema.missing({*side, role, *(group[0].measure.role for group in by_amount)}):
        return None
    if any([one.label for one in group] != labels for group in by_amount):
        raise reading.error(say.MEASURES_DIFFER, reading.place(header.grid, header.bottom))

    amounts = [(group[0].measure, [one.measure.column for one in group]) for group in by_amount]
    value, columns = amounts[0]
    total_columns = [
        one.measure.column for one in found if is_total(shown(one.label)) and one.measure.role == value.role
    ]
    return side, Across(
        value=value,
        columns=columns,
        levels=[Level(Heading(role, ""), details[0].row, labels)],
        totals={total_columns[0]: [columns]} if len(total_columns) == 1 else {},
        beside=amounts[1:],
    )


def _measure(cell: Cell, column: int) -> Heading | None:
    """Return a cell's heading if it names an amount."""
    heading = heading_in(cell)
    if heading and heading.role in AMOUNTS:
        return replace(heading, column=column)
    return None


def _under_labels(header: Header, claims: Claims) -> list[_Column]:
    """Return the columns of a header that has labels over measures, such as `2019年` over `尾数, 重量`.

    They are read from the header itself, since `claims` leaves out the columns that are empty.
    """
    return [
        _Column(measure, label, header.bottom - 1)
        for column, label in enumerate(filled_right(header.upper))
        if (measure := header.heading(column)) and measure.role in AMOUNTS and measure.role in claims
    ]


def _over_labels(header: Header) -> list[_Column]:
    """Read a header with `尾数` over `大, 小`, then `重量` over the same. One measure is an ordinary cross-table."""
    found = [
        _Column(measure, label, header.bottom)
        for column, (over, label) in enumerate(zip(filled_right(header.upper), header.lower, strict=True))
        if label != "" and not heading_in(label) and (measure := _measure(over, column))
    ]
    if len({one.measure.role for one in found}) > 1:
        return found
    return []


def _beside_labels(header: Header, claims: Claims) -> list[_Column]:
    """Read a header of `大尾数, 大重量`, or of `大(kg)`. A bare `大` beside `大(kg)` is a count."""
    if any(not one.sums_up for role in AMOUNTS for one in claims.get(role, ())):
        return []
    words = {column: shown(word) for column, word in enumerate(header.words) if not heading_in(word)}
    found = []
    for column, word in words.items():
        parts = _LABEL_AND_MEASURE.fullmatch(word)
        if parts is None or not parts[2]:
            continue
        label, ending = parts.groups()
        measure = _measure(ending, column) or _measure("数量" + ending, column)
        if measure and (measure.unit or heading_in(ending)):
            found.append(_Column(measure, label, header.bottom))
    labels = {one.label for one in found}
    bare = [(column, word) for column, word in words.items() if word in labels]
    return found + [_Column(Heading("count", "", column=column), word, header.bottom) for column, word in bare]
