"""A sheet may have a column for each sample, with its date and port above and its counts or its fish below."""

import re
from typing import NamedTuple

from workbook_engine.book.address import column_letters
from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Cell, Grid, Placed, shown
from workbook_engine.records.layout.cell_measure import SPEAKS_OF, SPEAKS_OF_NUMBER
from workbook_engine.records.layout.column_roles import ACROSS, assignments, role_given_to
from workbook_engine.records.layout.header import heading_in, is_unit
from workbook_engine.records.layout.header_roles import NAMES, PERIODS
from workbook_engine.records.layout.label_runs import is_summary
from workbook_engine.records.layout.table_shape import AMOUNTS, CLASSES, LENGTHS, Layout
from workbook_engine.records.layout.titles import read_titles
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.label_kinds import WHICH_LENGTH, is_grade, is_other_figure, role_of_name
from workbook_engine.records.values.names import describes_sample, is_total, plain
from workbook_engine.records.values.numbers import is_dash, is_number, number_or_nan

_FISH_LOOKED_AT = 30
_SERIAL = re.compile(r"no\.?|#|id|fish|.*番号|個体(no\.?)?|連番")


class Samples(NamedTuple):
    """This says where such a sheet has its parts."""

    #: The header that each row above the figures would have in a list.
    about: dict[int, str]
    #: The first row about the samples, and the first row of their figures.
    top: int
    body: int
    #: The columns that each hold a sample.
    columns: list[int]
    #: Whether each figure is the length of one fish.
    of_fish: bool

    def say_more_than(self, layout: Layout) -> bool:
        """Say whether reading the sheet as a column for each sample would capture more than `layout` does.

        It would if the figures are single fish, or if rows about the samples, such as date and port, would otherwise be
        lost.
        """
        if layout.top > self.body or (layout.bottom < self.top and len(layout.roles) > 1):
            return False
        stated = {row for row, name in self.about.items() if _role(name) in (*PERIODS, *NAMES)}
        named = len(stated) > 1 and any(_role(self.about[row]) in NAMES for row in stated)
        return self.of_fish or named or not stated <= layout.label_rows or max(self.about) > layout.bottom


def find_samples(grid: Grid, reading: Reading) -> Samples | None:
    """Return where a sheet with a column for each sample has its parts, or None for any other sheet.

    A row must give several columns a date or a name, and under it must stand counts by class or the lengths of single
    fish.
    """
    found = _row_of_samples(grid)
    if found is None:
        return None
    row_of_names, first_column = found
    first_figure_row = _first_figures(grid, row_of_names, first_column)
    if first_figure_row is None:
        return None
    head = grid.head

    def is_sample(column: int) -> bool:
        cells = [line[column] for line in head[row_of_names:first_figure_row]]
        return any(cell != "" for cell in cells) and not any(is_summary(cell) or _is_no_sample(cell) for cell in cells)

    columns = [column for column in range(first_column, len(grid.columns)) if is_sample(column)]
    # Rows above that are about the samples too, as long as most samples have a cell in them.
    top = row_of_names
    while top and 2 * sum(head[top - 1][column] != "" for column in columns) > len(columns):
        top -= 1

    # Known headers must be the same over every sample. Otherwise this is the header of a list.
    names = {row: shown(head[row][_name_column(head[row], first_column)]) for row in range(top, first_figure_row)}
    length_kinds = {row: name for row, name in names.items() if WHICH_LENGTH.search(name) and not _role(name)}
    roles_by_row = [{_role(head[row][column]) for column in columns} for row in names if row not in length_kinds]
    measures = set().union(*roles_by_row) & {*AMOUNTS, *LENGTHS}
    if len(columns) < 2 or len(measures) > 1 or any(len(roles) > 1 for roles in roles_by_row):
        return None

    about = {row: name for row in names if (name := _name_of_row(head[row], first_column, columns, reading))}
    about = dict(sorted((about | length_kinds).items()))
    of_fish = bool(measures & set(LENGTHS)) or _holds_fish(grid, first_figure_row, first_column, columns)
    classed = any(_is_class(line[:first_column]) for line in head[first_figure_row:])
    if about and (of_fish or classed):
        return Samples(about=about, top=top, body=first_figure_row, columns=columns, of_fish=of_fish)
    return None


def _row_of_samples(grid: Grid) -> tuple[int, int] | None:
    """Return the first row that dates or names several columns, and the first of those columns."""
    if not grid.is_small:
        return None
    for row, line in enumerate(grid.head):
        if len({_role(cell) for cell in line} - {""}) > 1:
            return None  # This is an ordinary header.
        first = _first_sample(line)
        if first is not None:
            return row, first
    return None


def _first_figures(grid: Grid, anchor: int, first: int) -> int | None:
    """Return the row in which the figures begin, under the `anchor` row that names the samples."""
    head = grid.head
    body = next((row for row in range(anchor + 1, len(head)) if _begins_figures(grid, row, first)), None)
    if body is None:
        return None
    if any(is_total(shown(head[anchor][column])) and is_number(head[body][column]) for column in range(first)):
        return None  # Figures under 合計 are no classes.
    while body - 1 > anchor and _is_unknown_grade(head[body - 1], head[body], first):
        body -= 1
    return body


def as_list(grid: Grid, samples: Samples, reading: Reading) -> Grid:
    """Return the sheet as a list: its titles, a header, and a row for each figure.

    Each row has its sample's labels, then its class if there is one, then the figure. A blank beside a class becomes a
    dash, which is read as 0. `--column count=LETTER` keeps only that sample.
    """
    first_column = samples.columns[0]
    rows = [row for row in range(samples.body, grid.height) if grid.placed(row)]
    if samples.of_fish:
        rows = [row for row in rows if not any(_sums_up(cell) for cell in grid.row(row)[:first_column])]
        class_columns = []
    else:
        rows = [row for row in rows if _has_class_or_figure(grid.row(row), samples.columns)]
        class_columns = [
            column for column in range(first_column) if any(_is_class([grid.row(row)[column]]) for row in rows)
        ]

    lines = _titles_and_header(grid, samples, class_columns)
    chosen_letter = assignments(reading.options).get("count")
    chosen = [one for one in samples.columns if column_letters(int(grid.at(samples.body, one)[1])) == chosen_letter]
    for column in chosen or samples.columns:
        labels: list[Placed] = [(grid.columns[column][row], row, column) for row in samples.about]
        for row in rows:
            line = grid.row(row)
            side: list[Placed] = [(line[one], row, one) for one in class_columns]
            if side and line[class_columns[0]] == "":  # A word for a total may stand further left.
                further_left = ((cell, row, one) for one, cell in enumerate(line[:first_column]) if cell != "")
                side[0] = next(further_left, side[0])
            if line[column] != "":
                lines.append([*labels, *side, (line[column], row, column)])
            elif class_columns and _is_class(line[:first_column]):
                lines.append([*labels, *side, ("-", row, column)])
    return grid.rearranged(lines)


def _has_class_or_figure(line: list[Cell], columns: list[int]) -> bool:
    """Say whether a row has a figure in one of the samples' `columns`, or a class to their left."""
    return any(line[column] != "" for column in columns) or _is_class(line[: columns[0]])


def _titles_and_header(grid: Grid, samples: Samples, sides: list[int]) -> list[list[Placed]]:
    """Return the first lines of the list. Its header takes the sheet's own words where there are any.

    `sides` are the columns of classes. Where the sheet does not name its amount, it is 数量 if the titles speak of
    weights, and otherwise a count.
    """
    first = samples.columns[0]
    last_row = samples.body - 1

    def cells_of(row: int) -> list[Placed]:
        return [(cell, row, column) for column, cell in enumerate(grid.row(row))]

    def names_classes(cell: Cell, row: int) -> bool:
        return _role(cell) in (*LENGTHS, "age") or (_role(cell) == "grade" and row not in samples.about)

    upper = [one for row in range(samples.top, samples.body + 1) for one in cells_of(row)]
    class_headers = [(cell, row, column) for cell, row, column in upper if names_classes(cell, row)]
    class_headers.sort(key=lambda one: one[1] in samples.about)

    header: list[Placed] = [(name, row, _name_column(grid.row(row), first)) for row, name in samples.about.items()]
    if samples.of_fish:
        header.append(next(iter(class_headers), ("length", last_row, first)))
    else:
        for side in sides:
            over_side = (one for one in class_headers if one[2] == side or len(sides) == 1)
            header.append(next(over_side, ("", last_row, side)))
        amounts = (one for one in upper if one[2] in samples.columns and _role(one[0]) in AMOUNTS)
        header.append(next(amounts, ("数量" if _of_weight(grid, samples.top) else "count", last_row, first)))

    titles = [[one for one in cells_of(row) if one[0] != ""] or cells_of(row)[:1] for row in range(samples.top)]
    if unit := next((shown(cell) for cell, _, column in upper if column < first and is_unit(cell)), ""):
        titles.append([(unit, samples.top, 0)])
    return [*titles, header]


def _role(cell: Cell) -> str:
    """Return the role that a cell names, or nothing."""
    heading = heading_in(cell)
    return heading.role if heading else ""


def _name_column(line: list[Cell], first: int) -> int:
    """Return the column in which a row has its name: the last filled one before the samples."""
    return max((column for column in range(first) if line[column] != ""), default=0)


def _first_sample(line: list[Cell]) -> int | None:
    """Return the column of the first sample if this row labels samples, and otherwise None.

    It does if it is all ports, or all periods after an optional name, or if its name is a header such as 市場 or 魚種.
    """
    filled = [column for column, cell in enumerate(line) if cell != "" and not is_summary(cell) and not is_unit(cell)]
    if len(filled) < 2:
        return None
    if all(role_of_name(shown(line[column])) == "market" and not heading_in(line[column]) for column in filled):
        return filled[0]
    name = line[filled[0]]
    has_name = not period_or_none(name)
    if has_name and is_number(name):
        return None
    role = _role(name) if has_name else ""
    columns = filled[1:] if has_name else filled
    labels = [line[column] for column in columns]
    if len(labels) < 2 or any(map(heading_in, labels)):
        return None

    periods = [period_or_none(label) for label in labels]
    if not has_name and len({period.gives("year") for period in periods if period}) > 1:
        return None  # This is a title such as 2019年, 4月.
    if periods[0] and role in PERIODS and role != "date" and not periods[0].gives(role):
        return None  # 月 with years to its right heads the column under it.
    dated = all(period_or_none(label) or (role in PERIODS and is_number(label)) for label in labels)
    return columns[0] if dated or role in NAMES else None


def _is_no_sample(cell: Cell) -> bool:
    """Say whether a cell heads money, boats or shares."""
    return is_other_figure(shown(cell)) or _role(cell) == "chance"


def _is_class(cells: list[Cell]) -> bool:
    """Say whether any of these cells is a length class, an age or a grade."""
    return any(
        re.match(r"[~〜<≦\[]?\d", plain(shown(cell))) or is_grade(shown(cell)) for cell in cells if not heading_in(cell)
    )


def _sums_up(cell: Cell) -> bool:
    """Say whether a cell marks a figure about a sample, such as its mean."""
    return isinstance(cell, str) and cell != "" and (is_summary(cell) or describes_sample(cell))


def _begins_figures(grid: Grid, row: int, first: int) -> bool:
    """Say whether the samples' figures begin in this row. `first` is the first column of samples.

    The row must have a class with its counts, or else numbers with no label beside them or in the next row, which are
    the lengths of single fish.
    """
    side = grid.row(row)[:first]
    figures = [cell for cell in grid.row(row)[first:] if cell != ""]
    if _is_class(side):
        return all(is_number(cell) or is_dash(cell) for cell in figures[:2])
    side_below = grid.row(row + 1)[:first]
    unnamed = all(cell == "" or _role(cell) in LENGTHS for cell in side)
    labelled_below = _is_class(side_below) or any(isinstance(cell, str) and cell for cell in side_below)
    return unnamed and not labelled_below and bool(figures) and all(map(is_number, figures))


def _is_unknown_grade(line: list[Cell], below: list[Cell], first: int) -> bool:
    """Say whether the row `line`, just above the first recognised grade, is a grade with an unfamiliar name.

    It is if it has numbers beside a word that is no known header. `first` is the first column of samples.
    """
    name, grade = (shown(row[_name_column(line, first)]) for row in (line, below))
    figures = [cell for cell in line[first:] if cell != ""]
    worded = first > 0 and name != "" and grade != "" and not re.search(r"\d", name + grade)
    return worded and not _role(name) and bool(figures) and all(map(is_number, figures))


def _name_of_row(line: list[Cell], first: int, columns: list[int], reading: Reading) -> str:
    """Return the header that a row about the samples would have in a list, or nothing if it is not to be read.

    The row's own name stays if it is a known header of a period or a name, or if `--column` gives it a role. Otherwise
    the header comes from the labels: their sort of period, the role given to `@across`, or the look of their names.
    Other rows of numbers are not read.
    """
    name = shown(line[_name_column(line, first)]) if first else ""
    role = _role(name)
    labels = [line[column] for column in columns if line[column] != ""]
    if not labels or any(map(heading_in, labels)) or all(map(is_unit, labels)):
        return ""
    periods = [period for label in labels if (period := period_or_none(label))]
    dated = len(periods) == len(labels)
    if role in (*PERIODS, "sample") or (role in NAMES and not dated):
        return name
    if plain(name) in map(plain, assignments(reading.options).values()):
        return name
    if dated:
        period = periods[0]
        if period.gives("day") or (period.gives("month") and period.gives("year")):
            return "date"
        return "year" if period.gives("year") else "month"
    if any(map(is_number, labels)) or role not in ("", *CLASSES):
        return ""
    if told := role_given_to(ACROSS, reading):
        return told
    looks = {role_of_name(shown(label)) for label in labels}
    if len(looks) == 1 and (evident := looks.pop()):
        return evident
    return "" if role else name


def _holds_fish(grid: Grid, body: int, first: int, columns: list[int]) -> bool:
    """Say whether the figures from row `body` on are the lengths of single fish, and not counts by class.

    They may be if no classes stand beside them, or only serial numbers from 1. The words above and the spread of the
    figures then decide.
    """
    rows = range(body, min(body + _FISH_LOOKED_AT, grid.height))
    side = [cell for row in rows for cell in grid.row(row)[:first] if _is_class([cell])]
    above = [plain(shown(cell)) for row in range(body) for cell in grid.row(row)[: first or None] if cell != ""]
    speaks_of_lengths = any(map(SPEAKS_OF["length_cm"].search, above))
    if not side:
        speaks_of_amounts = re.search("量|kg|トン|尾数", " ".join(above))
        return speaks_of_lengths or (grid.height - body > 2 and not speaks_of_amounts)

    counts_from_one = [number_or_nan(cell) for cell in side] == list(range(1, len(side) + 1))
    if not counts_from_one or any(_role(cell) in CLASSES for cell in grid.row(body - 1)[:first]):
        return False
    if any(map(_SERIAL.fullmatch, above)):
        return True
    if not speaks_of_lengths:
        return False
    if any(number_or_nan(grid.columns[column][body]) % 1 > 0 for column in columns):
        return True
    # Counts fall away towards their first class, which is seldom 1 cm, but fish are all of a size.
    figures = [number_or_nan(grid.row(row)[column]) for row in range(body, body + len(side)) for column in columns]
    known = [figure for figure in figures if figure >= 0]
    of_a_size = bool(known) and 0 < max(known) < 3 * min(known)
    return of_a_size and not any(SPEAKS_OF_NUMBER.search(text) or SPEAKS_OF["age"].search(text) for text in above)


def _of_weight(grid: Grid, top: int) -> bool:
    """Say whether the titles speak of weights and not of fish."""
    titles = read_titles(grid, top, top)
    return bool(titles.unit("weight") or SPEAKS_OF["weight_kg"].search(titles.text)) and not titles.unit("count")
