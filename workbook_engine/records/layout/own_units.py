"""A column or a row may have a unit of its own, as まき網(トン) has beside 定置(kg). These bring them into one."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from workbook_engine.records import words as say
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Cell, CellError, Cells, Floats, shown
from workbook_engine.records.layout.data_rows import Body, last_true
from workbook_engine.records.layout.entries import converted
from workbook_engine.records.layout.header import filled_right
from workbook_engine.records.layout.header_roles import NAMES, Heading, with_unit
from workbook_engine.records.layout.label_runs import is_summary
from workbook_engine.records.layout.measure_words import measure_of
from workbook_engine.records.layout.table_shape import AMOUNTS, Layout
from workbook_engine.records.values.label_kinds import own_unit
from workbook_engine.records.values.numbers import typed_number
from workbook_engine.records.values.units import UNITS, Unit, lone_unit, unit_excepted

_BASE = {"count": UNITS["fish"], "weight": UNITS["kg"], "boxes": UNITS["boxes"]}
_MOST_LABELS = 1_000
#: One row with a unit for each column of an amount, or a row with one unit for each row of the table.
Units = Sequence[Sequence[Unit | None]]


def amounts_of(layout: Layout) -> list[tuple[Heading, list[int]]]:
    """Return each amount of a list or a cross-table, with its columns."""
    if layout.across:
        return layout.across.amounts
    return [(one, [one.column]) for role, one in layout.headings.items() if role in AMOUNTS]


def with_amounts(layout: Layout, amounts: list[tuple[Heading, list[int]]]) -> Layout:
    """Return the layout with these amounts in place of its own."""
    if layout.across:
        return replace(layout, across=replace(layout.across, value=amounts[0][0], beside=amounts[1:]))
    others = {role: one for role, one in layout.headings.items() if role not in AMOUNTS}
    return replace(layout, headings=others | {one.role: replace(one, column=its[0]) for one, its in amounts})


def with_own_units(body: Body, decimal: str) -> Body:
    """Return the table in one unit for each amount, where the labels of its columns or rows have their own."""
    if body.layout.across:
        for position, (_, columns) in enumerate(body.layout.across.amounts):
            units = [_unit_of_column(body, column) for column in columns]
            if any(units):
                body = in_one_unit(body, position, [units], decimal)
    for role, column in body.layout.label_columns.items():
        few_labels = len(body.columns[column].values) < _MOST_LABELS
        if role in (*NAMES, "age") and len(amounts_of(body.layout)) == 1 and few_labels:
            body = _with_units_of_rows(body, column, decimal)
    return body


def _with_units_of_rows(body: Body, column: int, decimal: str) -> Body:
    """Return the table in one unit, where the labels down this column state units or a title gives them some.

    The labels lose their units. Nothing changes if only totals or words such as 重量(kg) have one.
    """
    cells = body.columns[column]
    names: list[Cell] = []
    units = []
    for cell in cells.values:
        name, unit = own_unit(cell) if isinstance(cell, str) else (cell, None)
        names.append(name)
        units.append(unit or unit_excepted(shown(name), body.header.titles.text))
    with_units = [name for name, unit in zip(names, units, strict=True) if unit]
    if all(is_summary(name) or measure_of(shown(name)) for name in with_units):
        return body
    filled_down = cells.codes[np.maximum(last_true(~cells.blank), 0)]
    body = with_cells(body, {column: [names[code] for code in cells.codes]})
    return in_one_unit(body, 0, [[units[code]] for code in filled_down], decimal)


def _unit_of_column(body: Body, column: int) -> Unit | None:
    """Return the unit of amounts that is stated in, under or over a column's header, or for it in a title."""
    header = body.header
    word = shown(header.words[column])
    heading = header.heading(column)
    unit = heading.unit if heading else None
    if header.lower[column] != header.words[column]:
        unit = unit or lone_unit(shown(header.lower[column]))
    unit = unit or own_unit(word)[1]
    if len(body.across.levels) > 1:
        unit = unit or own_unit(shown(filled_right(header.upper)[column]))[1]
    unit = unit or unit_excepted(word, header.titles.text)
    return unit if unit and unit.dimension in _BASE else None


def in_one_unit(body: Body, position: int, units: Units, decimal: str) -> Body:
    """Return the table with one of its amounts in a single unit, converting the figures if their units differ.

    `position` is the amount's index in `amounts_of`. `units` is one row with a unit for each column, or a row of one
    unit for each row of the table. None stands for no unit of its own. A mix of weights and counts is refused.
    """
    layout = body.layout
    reading = body.reading
    amounts = amounts_of(layout)
    heading, columns = amounts[position]
    stated = list(dict.fromkeys(unit for row in units for unit in row if unit))
    unit = stated[0]
    if any(one.dimension != unit.dimension for one in stated):
        message = say.UNITS_DIFFER.format(units=some([one.name for one in stated]))
        raise reading.error(message, reading.place(body.grid, layout.bottom))

    usual = _unit_of_the_rest(body, position, units, stated)
    sizes = np.array([[(one or usual).size for one in row] for row in units])
    if (sizes != unit.size).any():
        reading.note(tell.OWN_UNITS.format(units=some([one.name for one in (*stated, usual)])))
        reading.obeyed.add(f"{unit.dimension}_unit")
        unit = _BASE[unit.dimension]
        totals = list(layout.across.totals) if layout.across and position == 0 else []
        is_by_column = len(units) == 1
        if is_by_column:
            of_totals = [(_unit_of_column(body, total) or usual).size for total in totals]
            sizes = np.array([[*sizes[0], *of_totals]])
        body = _times(body, columns + totals, sizes, decimal)
    amounts[position] = (with_unit(replace(heading, guessed=False), unit) or heading, columns)
    return replace(body, layout=with_amounts(layout, amounts))


def _unit_of_the_rest(body: Body, position: int, units: Units, stated: list[Unit]) -> Unit:
    """Return the unit for the rows or columns of an amount that state none of their own.

    It comes from an option, the titles or the header. Failing those, the one unit that the others have `stated` is
    guessed, with a warning. If they state several, the table is refused.
    """
    reading = body.reading
    heading, columns = amounts_of(body.layout)[position]
    dimension = stated[0].dimension
    by_row = len(units) > 1
    if usual := reading.options.unit(dimension) or body.header.titles.unit(dimension):
        return usual
    if by_row and heading.unit and heading.unit.dimension == dimension:
        return heading.unit

    in_use = compress(units, body.any_filled(columns)) if by_row else units
    if any(unit is None for row in in_use for unit in row):
        where = reading.place(body.grid, body.layout.bottom)
        if len(stated) > 1:
            message = say.UNIT_NEEDED.format(header=body.layout.titles[columns[0]], dimension=dimension)
            raise reading.error(message, where)
        if dimension != "boxes":
            reason = ask.UNIT_SHARED.format(unit=stated[0].name)
            choices = [stated[0].name, _BASE[dimension].name]
            reading.decide("unit_guessed", "guess", reason, f"{dimension}_unit", choices, where=where)
    return stated[0]


def _times(body: Body, columns: list[int], sizes: Floats, decimal: str) -> Body:
    """Return the table with these columns multiplied by `sizes`, which has one for each column or for each row."""
    sizes = np.broadcast_to(sizes, (len(body.none()), len(columns)))
    cells = {
        column: [_scaled(body.columns[column][row], size, decimal) for row, size in enumerate(its_sizes)]
        for column, its_sizes in zip(columns, sizes.T, strict=True)
    }
    return with_cells(body, cells)


def _scaled(cell: Cell, size: float, decimal: str) -> Cell:
    """Return a bare number times a unit's size, and any other cell as it is."""
    try:
        number, unit = typed_number(cell, decimal)
    except CellError:  # It is refused later, when the entries are parsed and its place can be named.
        return cell
    if unit or math.isnan(number):
        return cell
    return converted(number, size)


def with_cells(body: Body, cells: dict[int, list[Cell]]) -> Body:
    """Return the table with other cells under the header of some columns."""
    columns = [
        Cells.joined([old.take(slice(body.start)), Cells.of(cells[column])]) if column in cells else old
        for column, old in enumerate(body.grid.columns)
    ]
    return replace(body, grid=replace(body.grid, columns=columns))
