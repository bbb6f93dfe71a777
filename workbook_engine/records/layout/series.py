"""These read plain series: indices under their own names, and one row of figures under ages."""

from workbook_engine.records.files.grid import Grid, Placed, shown
from workbook_engine.records.layout.header import Header
from workbook_engine.records.layout.header_roles import PERIODS, Heading
from workbook_engine.records.layout.label_runs import is_axis
from workbook_engine.records.layout.table_shape import Across, Level
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.numbers import is_number


def indices_across(header: Header, headings: dict[str, Heading]) -> tuple[dict[str, Heading], Across] | None:
    """Return the years as the side, and every other column of numbers as the top, if the header is of such a table."""
    side = {role: one for role, one in headings.items() if role in PERIODS}
    if not side and header.words[0] == "":
        first_cells = header.below(0)
        if first_cells and all(map(period_or_none, first_cells)):
            side = {"year": Heading("year", header.title(0))}
    taken = {one.column for one in side.values()}
    others = [column for column, word in enumerate(header.words) if word != "" and column not in taken]
    columns = [column for column in others if header.has_numbers(column)]
    if "index" in headings and headings["index"].assigned:
        columns = [headings["index"].column]
    if not side or not columns or any(period_or_none(header.words[column]) for column in columns):
        return None

    # Where a year has several rows, a column of words names the index of each.
    years = header.below(next(iter(side.values())).column)
    named = [column for column in others if column not in columns and len(header.below(column)) == len(years)]
    if len(set(years)) < len(years) and len(columns) == len(named) == 1:
        side["gear"] = Heading("gear", header.title(named[0]), column=named[0])
    names = Level(Heading("sample", ""), header.bottom, [header.words[column] for column in columns])
    return side, Across(value=Heading("index", ""), columns=columns, levels=[names], totals={})


def one_row_as_list(grid: Grid) -> Grid | None:
    """Return ages along a row and one row of figures under them, with no year, as a list of ages."""
    with_numbers = [index for index, row in enumerate(grid.head) if sum(map(is_number, row)) > 1]
    if not with_numbers or grid.height > len(grid.head):
        return None
    last = with_numbers[-1]
    top = last - 1
    if top < 0 or with_numbers[0] < top:
        return None
    ages = grid.row(top)
    figures = grid.row(last)
    columns = [column for column, age in enumerate(ages) if any(map(str.isdigit, shown(age)))]
    labels = [ages[column] for column in columns]
    if not is_axis(labels) or any(map(period_or_none, [*labels, *figures[: columns[0]]])):
        return None

    titles: list[list[Placed]] = []
    for row in range(last + 1):
        for column, cell in enumerate(grid.row(row)):
            may_give_unit = column < columns[0] and "(" in shown(cell).replace("（", "(")
            if cell != "" and (row < top or may_give_unit):
                titles.append([(cell, row, column)])
    header: list[Placed] = [("age", top, 0), ("value", last, 0)]
    pairs: list[list[Placed]] = [[(ages[one], top, one), (figures[one], last, one)] for one in columns]
    return grid.rearranged([*titles, header, *pairs])
