"""These read plain series: indices or weights under their own names, and one row of figures under ages."""

import re

from workbook_engine.records.files.grid import Grid, Placed, shown
from workbook_engine.records.layout.crosstab import NOT_FISH
from workbook_engine.records.layout.data_rows import is_marked_note
from workbook_engine.records.layout.header import Header
from workbook_engine.records.layout.header_roles import COLUMN_NAME, NAMES, PART, PERIODS, Heading
from workbook_engine.records.layout.label_runs import is_axis, is_summary
from workbook_engine.records.layout.table_shape import Across, Level
from workbook_engine.records.layout.unheaded_labels import names_labels
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.label_kinds import is_other_figure, own_unit
from workbook_engine.records.values.names import is_statistic, plain
from workbook_engine.records.values.numbers import is_number

_NO_CATCH = re.compile(r"cpue|指[数標]|資源量|親魚量|努力|尾数|biomass|ssb|index|effort|abc|tac|/")


def indices_across(header: Header, headings: dict[str, Heading]) -> tuple[dict[str, Heading], Across] | None:
    """Try this header as that of abundance indices by year, and return its side and top, or None.

    Every column of numbers besides the years is one index under its own name, unless `--column index=` picks one.
    """
    side = _years_down(header, headings)
    taken = {one.column for one in side.values()}
    others = [column for column, word in enumerate(header.words) if word != "" and column not in taken]
    columns = [column for column in others if header.has_numbers(column)]
    if "index" in headings and headings["index"].assigned:
        columns = [headings["index"].column]
    if not side or not columns or any(period_or_none(header.words[column]) for column in columns):
        return None

    # Where a year has several rows, a column of words names the index of each.
    years = header.below(next(iter(side.values())).column)
    word_columns = [column for column in others if column not in columns and len(header.below(column)) == len(years)]
    if len(set(years)) < len(years) and len(columns) == len(word_columns) == 1:
        side[PART] = Heading(PART, header.title(word_columns[0]), column=word_columns[0])
    names = Level(Heading(COLUMN_NAME, ""), header.bottom, [header.words[column] for column in columns])
    return side, Across(value=Heading("index", ""), columns=columns, levels=[names], totals={})


def weights_across(header: Header, headings: dict[str, Heading]) -> tuple[dict[str, Heading], Across] | None:
    """Try this header as that of catch weights by year, and return its side and top, or None.

    Every column that may be a weight is one part of the catch, unless `--column` picks one. A column of totals is only
    checked against the parts, unless there are no parts.
    """
    side = _years_down(header, headings)
    if not side:
        return None
    side |= {role: one for role, one in headings.items() if role in NAMES}
    taken = {one.column for one in side.values()}
    columns = [one for one in range(len(header.words)) if one not in taken and _may_be_weights(header, one)]
    if "weight_kg" in headings and headings["weight_kg"].assigned:
        columns = [headings["weight_kg"].column]
    if not columns or any(period_or_none(header.words[column]) for column in columns):
        return None
    parts = [column for column in columns if not _heads_total(header, column)] or columns[:1]
    totals = {column: [parts] for column in columns if column not in parts}
    names = Level(Heading(COLUMN_NAME, ""), header.bottom, [own_unit(header.title(column))[0] for column in parts])
    return side, Across(value=Heading("weight_kg", ""), columns=parts, levels=[names], totals=totals)


def _years_down(header: Header, headings: dict[str, Heading]) -> dict[str, Heading]:
    """Return the columns of periods: those with such a header, or else a first column that holds nothing else."""
    side = {role: one for role, one in headings.items() if role in PERIODS}
    if side or period_or_none(header.words[0]):
        return side
    cells = [cell for cell in header.below(0) if not is_summary(cell) and not is_marked_note(cell)]
    if cells and all(map(period_or_none, cells)):
        return {"year": Heading("year", header.title(0))}
    return {}


def _may_be_weights(header: Header, column: int) -> bool:
    """Say whether a column has numbers under a word, and neither that word nor its unit speaks against a catch."""
    word = shown(header.words[column])
    if word == "" or is_number(word) or not header.has_numbers(column):
        return False
    if heading := header.heading(column):
        is_bare_catch = heading.role == "count" and not heading.unit and plain(word) in ("catch", "landed")
        return heading.role in ("weight_kg", "gear") or is_bare_catch
    if is_other_figure(word) or is_statistic(word) or NOT_FISH.search(word) or _NO_CATCH.search(plain(word)):
        return False
    unit = own_unit(word)[1]
    return unit is None or unit.dimension == "weight"


def _heads_total(header: Header, column: int) -> bool:
    """Say whether a column's header, without its unit, is that of a total: 計, 総漁獲量, `total catch`."""
    name = own_unit(header.title(column))[0]
    return is_summary(name) or plain(name).startswith(("合計", "総", "total"))


def one_row_as_list(grid: Grid) -> Grid | None:
    """Turn a table that is one row of ages over one row of figures into a list with a row for each age.

    Return None for any other grid, such as one that has years.
    """
    with_numbers = [index for index, row in enumerate(grid.head) if sum(map(is_number, row)) > 1]
    if not with_numbers or grid.height > len(grid.head):
        return None
    figure_row = with_numbers[-1]
    age_row = figure_row - 1
    if age_row < 0 or with_numbers[0] < age_row:
        return None
    if age_row and len(grid.placed(age_row - 1)) > 1 and any(map(names_labels, grid.row(age_row - 1))):
        return None  # These are two rows of a list.
    ages = grid.row(age_row)
    figures = grid.row(figure_row)
    columns = [column for column, age in enumerate(ages) if any(map(str.isdigit, shown(age)))]
    labels = [ages[column] for column in columns]
    if not is_axis(labels) or any(map(period_or_none, [*labels, *figures[: columns[0]]])):
        return None

    titles: list[list[Placed]] = []
    for row in range(figure_row + 1):
        for column, cell in enumerate(grid.row(row)):
            may_give_unit = column < columns[0] and "(" in shown(cell).replace("（", "(")
            if cell != "" and (row < age_row or may_give_unit):
                titles.append([(cell, row, column)])
    header: list[Placed] = [("age", age_row, 0), ("value", figure_row, 0)]
    pairs: list[list[Placed]] = [[(ages[one], age_row, one), (figures[one], figure_row, one)] for one in columns]
    return grid.rearranged([*titles, header, *pairs])
