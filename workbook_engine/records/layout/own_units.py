"""Units that belong to one column or one row of a table: まき網(トン) beside 定置(kg)."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from workbook_engine.records import words as say
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Cell, CellError, Cells, shown
from workbook_engine.records.layout.data_rows import Body, last_true
from workbook_engine.records.layout.entries import converted
from workbook_engine.records.layout.header import Header, filled_right
from workbook_engine.records.layout.header_roles import NAMES, Heading, with_unit
from workbook_engine.records.layout.label_runs import is_summary
from workbook_engine.records.layout.measure_words import measure_of
from workbook_engine.records.layout.table_shape import AMOUNTS, Layout
from workbook_engine.records.layout.titles import read_titles
from workbook_engine.records.values.label_kinds import own_unit
from workbook_engine.records.values.numbers import typed_number
from workbook_engine.records.values.units import UNITS, Unit, lone_unit, unit_excepted

_BASE = {"count": UNITS["fish"], "weight": UNITS["kg"], "boxes": UNITS["boxes"]}


def amounts_of(layout: Layout) -> list[tuple[Heading, list[int]]]:
    """Each amount of a table, with its columns."""
    listed = [(one, [one.column]) for role, one in layout.headings.items() if role in AMOUNTS]
    if layout.across:
        return layout.across.amounts
    return listed


def with_amounts(layout: Layout, amounts: list[tuple[Heading, list[int]]]) -> Layout:
    """The layout with these amounts in place of its own."""
    if layout.across:
        return replace(layout, across=replace(layout.across, value=amounts[0][0], beside=amounts[1:]))
    others = {role: one for role, one in layout.headings.items() if role not in AMOUNTS}
    return replace(layout, headings=others | {one.role: replace(one, column=its[0]) for one, its in amounts})


def with_own_units(body: Body, decimal: str) -> Body:
    """The table in one unit for each amount, where the labels of its columns or rows have units of their own."""
    for position, (_, columns) in enumerate(amounts_of(body.layout) if body.layout.across else ()):
        if any(units := _units_of_columns(body, columns)):
            body = in_one_unit(body, position, [units], decimal)
    title = read_titles(body.grid, body.layout.top, body.layout.bottom).text
    for role, column in body.layout.label_columns.items():
        cells = body.columns[column]
        if role in (*NAMES, "age") and len(amounts_of(body.layout)) == 1 and len(cells.values) < 1_000:
            own = [own_unit(cell) if isinstance(cell, str) else (cell, None) for cell in cells.values]
            named = [(name, unit or unit_excepted(shown(name), title)) for name, unit in own]
            if any(unit and not is_summary(name) and not measure_of(shown(name)) for name, unit in named):
                units = [named[code][1] for code in cells.codes[np.maximum(last_true(~cells.blank), 0)]]
                body = with_cells(body, {column: [named[code][0] for code in cells.codes]})
                body = in_one_unit(body, 0, [[unit] for unit in units], decimal)
    return body


def _units_of_columns(body: Body, columns: list[int]) -> list[Unit | None]:
    header = Header(body.grid, body.layout.top, body.layout.bottom)
    if body.layout.across and len(body.layout.across.levels) > 1:
        over = filled_right(header.upper)
    else:
        over = None

    def unit_of(column: int) -> Unit | None:
        heading = header.heading(column)
        if header.lower[column] != header.words[column]:
            under = lone_unit(shown(header.lower[column]))
        else:
            under = None
        named = (own_unit(shown(row[column]))[1] for row in (header.words, over) if row)
        unit = (heading and heading.unit) or under or next(filter(None, named), None)
        unit = unit or unit_excepted(shown(header.words[column]), header.titles.text)
        if unit and unit.dimension in _BASE:
            return unit
        return None

    return [unit_of(column) for column in columns]


def in_one_unit(body: Body, position: int, units: Sequence[Sequence[Unit | None]], decimal: str) -> Body:
    """`units` has one row with a unit for each column of an amount, or a row with one unit for each row."""
    layout = body.layout
    reading = body.reading
    amounts = amounts_of(body.layout)
    (heading, columns) = amounts[position]
    stated = list(dict.fromkeys(u for row in units for u in row if u))
    dimension = stated[0].dimension
    where = reading.place(body.grid, layout.bottom)
    if any(unit.dimension != dimension for unit in stated):
        raise reading.error(say.UNITS_DIFFER.format(units=some([unit.name for unit in stated])), where)
    filled = body.any_filled(columns)
    lacking = any(unit is None for index, row in enumerate(units) for unit in row if len(units) == 1 or filled[index])
    usual = reading.options.unit(dimension) or read_titles(body.grid, layout.top, layout.bottom).unit(dimension)
    usual = usual or (heading.unit if len(units) > 1 and heading.unit and heading.unit.dimension == dimension else None)
    if lacking and usual is None and len(stated) > 1:
        raise reading.error(say.UNIT_NEEDED.format(header=layout.titles[columns[0]], dimension=dimension), where)
    if lacking and usual is None and dimension != "boxes":
        reason = ask.UNIT_SHARED.format(unit=stated[0].name)
        reading.decide(
            "unit_guessed", "guess", reason, f"{dimension}_unit", [stated[0].name, _BASE[dimension].name], where=where
        )
    usual = usual or stated[0]
    sizes = np.array([[(unit or usual).size for unit in row] for row in units])
    unit = stated[0]
    if (sizes != unit.size).any():
        reading.note(tell.OWN_UNITS.format(units=some([one.name for one in (*stated, usual)])))
        reading.obeyed.add(f"{dimension}_unit")
        unit = _BASE[dimension]
        totals = list(layout.across.totals) if layout.across and not position else []
        if len(units) == 1:
            of_totals = [(one or usual).size for one in _units_of_columns(body, totals)]
            sizes = np.array([[*sizes[0], *of_totals]])
        sizes = np.broadcast_to(sizes, (len(filled), len(columns) + len(totals)))
        cells = {
            column: [_scaled(body.columns[column][row], size, decimal) for row, size in enumerate(sizes[:, index])]
            for index, column in enumerate(columns + totals)
        }
        body = with_cells(body, cells)
    amounts[position] = (with_unit(replace(heading, guessed=False), unit) or heading, columns)
    return replace(body, layout=with_amounts(layout, amounts))


def _scaled(cell: Cell, size: float, decimal: str) -> Cell:
    try:
        number, unit = typed_number(cell, decimal)
    except CellError:  # it is refused in its place
        return cell
    if unit or math.isnan(number):
        return cell
    return converted(number, size)


def with_cells(body: Body, cells: dict[int, list[Cell]]) -> Body:
    """The table with other cells under the header of some columns."""
    columns = [
        Cells.joined([old.take(slice(body.start)), Cells.of(cells[column])]) if column in cells else old
        for column, old in enumerate(body.grid.columns)
    ]
    return replace(body, grid=replace(body.grid, columns=columns))
