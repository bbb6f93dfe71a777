"""Tables of plain series: indices under their own names, and one row of figures under ages."""

from workbook_engine.records.files.grid import Grid, Placed, shown
from workbook_engine.records.layout.header import Header
from workbook_engine.records.layout.header_roles import PERIODS, Heading
from workbook_engine.records.layout.label_runs import is_axis
from workbook_engine.records.layout.table_shape import Across
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.numbers import is_number


def indices_across(header: Header, headings: dict[str, Heading]) -> tuple[dict[str, Heading], Across] | None:
    """Years down the side, and every other column of numbers. Where a year has several rows, words tell them apart."""
    side = {role: one for role, one in headings.items() if role in PERIODS}
    if header.words[0] == "" and (first := header.below(0)) and all(map(period_or_none, first)):
        side = side or {"year": Heading("year", header.title(0))}
    others = [c for c, word in enumerate(header.words) if word != "" and all(c != one.column for one in side.values())]
    columns = [column for column in others if any(map(is_number, header.below(column)))]
    if "index" in headings and headings["index"].assigned:
        columns = [headings["index"].column]
    if not side or not columns or any(period_or_none(header.words[column]) for column in columns):
        return None
    years = header.below(next(iter(side.values())).column)
    named = [column for column in others if column not in columns and len(header.below(column)) == len(years)]
    if len(set(years)) < len(years) and len(columns) == len(named) == 1:
        side["gear"] = Heading("gear", header.title(named[0]), column=named[0])
    level = (Heading("sample", ""), header.bottom, [header.words[column] for column in columns])
    return side, Across(Heading("index", ""), columns, [level], {})


def one_row_as_list(grid: Grid) -> Grid | None:
    """Ages along a row and one row of figures under them, with no year, as a list of ages."""
    rows = [index for index, row in enumerate(grid.head) if sum(is_number(cell) for cell in row) > 1]
    if not rows or not rows[-1] or grid.height > len(grid.head) or rows[0] < rows[-1] - 1:
        return None
    last = rows[-1]
    ages = grid.row(last - 1)
    figures = grid.row(last)
    columns = [column for column, age in enumerate(ages) if any(map(str.isdigit, shown(age)))]
    if not is_axis([ages[column] for column in columns]) or any(period_or_none(ages[column]) for column in columns):
        return None
    if any(period_or_none(cell) for cell in figures[: columns[0]]):
        return None
    titles: list[list[Placed]] = [
        [(cell, row, column)]
        for row in range(last + 1)
        for column, cell in enumerate(grid.row(row))
        if cell != "" and (row < last - 1 or (column < columns[0] and "(" in shown(cell).replace("（", "(")))
    ]
    header: list[Placed] = [("age", last - 1, 0), ("value", last, 0)]
    pairs: list[list[Placed]] = [[(ages[c], last - 1, c), (figures[c], last, c)] for c in columns]
    return grid.rearranged([*titles, header, *pairs])
