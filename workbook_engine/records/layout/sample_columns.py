"""Sheets with a column for each sample: its date and port above, and its counts or its fish below."""

import re
from itertools import takewhile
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

_PARTS = {"year": 0, "fiscal_year": 0, "month": 1, "day": 2}
_SERIAL = re.compile(r"no\.?|#|id|fish|.*番号|個体(no\.?)?|連番")


class Samples(NamedTuple):
    """Where such a sheet has its parts."""

    #: The header that each row above the figures would have in a list.
    about: dict[int, str]
    top: int
    body: int
    columns: list[int]
    #: Whether each figure is the length of one fish.
    of_fish: bool

    def say_more_than(self, layout: Layout) -> bool:
        """Whether a plain list or cross-table would miss some of this."""
        if layout.top > self.body or (layout.bottom < self.top and len(layout.roles) > 1):
            return False
        if layout.across:
            rows = {row for _, row, _ in layout.across.levels}
        else:
            rows = set()
        stated = {row for row, name in self.about.items() if _role(name) in (*PERIODS, *NAMES)}
        named = len(stated) > 1 and any(_role(self.about[row]) in NAMES for row in stated)
        return self.of_fish or named or not stated <= rows or max(self.about) > layout.bottom


def find_samples(grid: Grid, reading: Reading) -> Samples | None:
    """The parts, if a row dates or names several columns and figures stand under them."""
    head = grid.head if grid.is_small else []
    above_header = takewhile(lambda line: len({_role(cell) for cell in line} - {""}) < 2, head)
    anchor, first = next(
        ((row, first) for row, line in enumerate(above_header) if (first := _first_sample(line)) >= 0), (0, -1)
    )
    if first >= 0:
        body = next((row for row in range(anchor + 1, len(head)) if _begins_figures(grid, row, first)), 0)
    else:
        body = 0
    if not body or any(is_total(shown(head[anchor][c])) and is_number(head[body][c]) for c in range(first)):
        return None  # figures under 合計 are no classes
    while body - 1 > anchor and _is_unknown_grade(head[body - 1], head[body], first):
        body -= 1
    columns = [c for c in range(first, len(grid.columns)) if any(head[row][c] != "" for row in range(anchor, body))]
    columns = [
        c for c in columns if not any(is_summary(line[c]) or _is_no_sample(line[c]) for line in head[anchor:body])
    ]
    top = anchor
    while top and 2 * sum(head[top - 1][column] != "" for column in columns) > len(columns):
        top -= 1
    names = {row: shown(head[row][_name_column(head[row], first)]) for row in range(top, body)}
    kinds = {row: name for row, name in names.items() if WHICH_LENGTH.search(name) and not _role(name)}
    headed = [{_role(head[row][column]) for column in columns} for row in names if row not in kinds]
    measures = set().union(*headed) & {*AMOUNTS, *LENGTHS}
    if len(columns) < 2 or len(measures) > 1 or any(len(roles) > 1 for roles in headed):
        return None
    about = {row: name for row in range(top, body) if (name := _name_of_row(head[row], first, columns, reading))}
    about = dict(sorted((about | kinds).items()))
    of_fish = bool(measures & set(LENGTHS)) or _holds_fish(grid, top, body, first, columns)
    classed = any(_is_class(line[:first]) for line in head[body:])
    if about and (of_fish or classed):
        return Samples(about=about, top=top, body=body, columns=columns, of_fish=of_fish)
    return None


def as_list(grid: Grid, samples: Samples, reading: Reading) -> Grid:
    """A row for each figure, under a header."""
    about, top, body, columns, of_fish = samples
    first = columns[0]
    rows = [row for row in range(body, grid.height) if grid.placed(row)]
    chosen = [
        c for c in columns if column_letters(int(grid.at(body, c)[1])) == assignments(reading.options).get("count")
    ]
    upper = [(cell, row, column) for row in range(top, body + 1) for column, cell in enumerate(grid.row(row))]
    stated = [
        one for one in upper if _role(one[0]) in (*LENGTHS, "age") or (_role(one[0]) == "grade" and one[1] not in about)
    ]
    stated.sort(key=lambda one: one[1] in about)
    unit = next((shown(cell) for cell, _, column in upper if column < first and is_unit(cell)), "")
    header: list[Placed] = [(name, row, _name_column(grid.row(row), first)) for row, name in about.items()]
    if of_fish:
        sides = []
        rows = [row for row in rows if not any(_sums_up(cell) for cell in grid.row(row)[:first])]
        header.append(next(iter(stated), ("length", body - 1, first)))
    else:
        rows = [row for row in rows if any(grid.row(row)[c] != "" for c in columns) or _is_class(grid.row(row)[:first])]
        sides = [column for column in range(first) if any(_is_class([grid.row(row)[column]]) for row in rows)]
        header += [next((one for one in stated if one[2] == c or len(sides) == 1), ("", body - 1, c)) for c in sides]
        amounts = (one for one in upper if one[2] in columns and _role(one[0]) in AMOUNTS)
        header.append(next(amounts, ("数量" if _of_weight(grid, top) else "count", body - 1, first)))
    titles = [[(cell, row, column) for column, cell in enumerate(grid.row(row))] for row in range(top)]
    titles = [[one for one in line if one[0] != ""] or line[:1] for line in titles] + [[(unit, top, 0)]] * bool(unit)
    lines = [*titles, header]
    for column in chosen or columns:
        labels: list[Placed] = [(grid.columns[column][row], row, column) for row in about]
        for row in rows:
            figure = grid.columns[column][row]
            line = grid.row(row)
            side: list[Placed] = [(line[c], row, c) for c in sides]
            if side and side[0][0] == "":  # a word for a total may stand further left
                side[0] = next(((cell, row, c) for c, cell in enumerate(line[:first]) if cell != ""), side[0])
            if figure != "" or (_is_class(line[:first]) and sides):
                lines.append([*labels, *side, ("-" if figure == "" else figure, row, column)])
    return grid.rearranged(lines)


def _role(cell: Cell) -> str:
    heading = heading_in(cell)
    return heading.role if heading else ""


def _name_column(line: list[Cell], first: int) -> int:
    return max((column for column in range(first) if line[column] != ""), default=0)


def _first_sample(line: list[Cell]) -> int:
    """Where the labels begin, in a row that is all periods or that names what it holds; -1 in any other."""
    filled = [column for column, cell in enumerate(line) if cell != "" and not is_summary(cell) and not is_unit(cell)]
    if len(filled) > 1 and all(role_of_name(shown(line[c])) == "market" and not heading_in(line[c]) for c in filled):
        return filled[0]
    named = bool(filled) and not period_or_none(line[filled[0]])
    role = _role(line[filled[0]]) if named else ""
    labels = [line[column] for column in filled[named:]]
    if len(labels) < 2 or any(map(heading_in, labels)) or (named and is_number(line[filled[0]])):
        return -1
    dated = all(period_or_none(label) or (role in PERIODS and is_number(label)) for label in labels)
    if len({period.year > 0 for label in labels if (period := period_or_none(label))}) > 1 and not named:
        return -1  # a title such as 2019年, 4月
    first = period_or_none(labels[0])
    if first and role in _PARTS and not first[_PARTS[role]] > 0:
        return -1  # 月 with years to its right heads the column under it
    if dated or role in NAMES:
        return filled[named]
    return -1


def _is_no_sample(cell: Cell) -> bool:
    return is_other_figure(shown(cell)) or _role(cell) == "chance"


def _is_class(cells: list[Cell]) -> bool:
    return any(
        re.match(r"[~〜<≦\[]?\d", plain(shown(cell))) or is_grade(shown(cell)) for cell in cells if not heading_in(cell)
    )


def _sums_up(cell: Cell) -> bool:
    return isinstance(cell, str) and cell != "" and (is_summary(cell) or describes_sample(cell))


def _begins_figures(grid: Grid, row: int, first: int) -> bool:
    side = grid.row(row)[:first]
    figures = [cell for cell in grid.row(row)[first:] if cell != ""]
    if _is_class(side):
        return 2 * sum(is_number(cell) or is_dash(cell) for cell in figures[:2]) > len(figures[:2]) or not figures
    unnamed = all(cell == "" or _role(cell) in LENGTHS for cell in side)
    named_below = any(isinstance(cell, str) and cell and not _is_class([cell]) for cell in grid.row(row + 1)[:first])
    return (
        unnamed
        and bool(figures)
        and all(map(is_number, figures))
        and not named_below
        and not _is_class(grid.row(row + 1)[:first])
    )


def _is_unknown_grade(line: list[Cell], below: list[Cell], first: int) -> bool:
    """Whether a row of figures, just above a grade, has a word in the grades' column that says nothing else."""
    name, grade = (shown(row[_name_column(line, first)]) for row in (line, below))
    figures = [cell for cell in line[first:] if cell != ""]
    worded = first > 0 and name != "" and grade != "" and not re.search(r"\d", name + grade)
    return worded and not _role(name) and bool(figures) and all(map(is_number, figures))


def _name_of_row(line: list[Cell], first: int, columns: list[int], reading: Reading) -> str:
    name = shown(line[_name_column(line, first)]) if first else ""
    labels = [line[c] for c in columns if line[c] != ""]
    if not labels or any(map(heading_in, labels)) or all(map(is_unit, labels)):
        return ""
    if _role(name) in (*PERIODS, *NAMES, "sample") and not (_role(name) in NAMES and all(map(period_or_none, labels))):
        return name
    if plain(name) in map(plain, assignments(reading.options).values()):
        return name
    if all(periods := [period_or_none(label) for label in labels]):
        period = periods[0]
        assert period is not None
        if period.day > 0 or (period.month > 0 and period.year > 0):
            return "date"
        if period.year > 0:
            return "year"
        return "month"
    if any(map(is_number, labels)) or _role(name) not in ("", *CLASSES):
        return ""
    roles = {role_of_name(shown(label)) for label in labels}
    return role_given_to(ACROSS, reading) or (len(roles) == 1 and roles.pop()) or ("" if _role(name) else name)


def _holds_fish(grid: Grid, top: int, body: int, first: int, columns: list[int]) -> bool:
    """Whether the figures are lengths: no classes stand beside them, or only the numbers of the fish."""
    side = [
        cell for row in range(body, min(body + 30, grid.height)) for cell in grid.row(row)[:first] if _is_class([cell])
    ]
    above = [plain(shown(cell)) for row in range(body) for cell in grid.row(row)[: first or None] if cell != ""]
    of_lengths = any(SPEAKS_OF["length_cm"].search(text) for text in above)
    if not side:
        return of_lengths or (grid.height - body > 2 and not re.search("量|kg|トン|尾数", " ".join(above)))
    serial = [number_or_nan(cell) for cell in side] == list(range(1, len(side) + 1))
    classed = any(_role(cell) in CLASSES for cell in grid.row(body - 1)[:first])
    lengths = any(number_or_nan(grid.columns[column][body]) % 1 > 0 for column in columns) and of_lengths
    # Counts fall away towards their first class, which is seldom 1 cm; fish are all of a size.
    figures = [number_or_nan(grid.row(row)[column]) for row in range(body, body + len(side)) for column in columns]
    known = [figure for figure in figures if figure >= 0]
    alike = bool(known) and 0 < max(known) < 3 * min(known) and not any(map(SPEAKS_OF_NUMBER.search, above))
    alike = alike and of_lengths and not any(SPEAKS_OF["age"].search(text) for text in above)
    return serial and not classed and (any(map(_SERIAL.fullmatch, above)) or lengths or alike)


def _of_weight(grid: Grid, top: int) -> bool:
    titles = read_titles(grid, top, top)
    return bool(titles.unit("weight") or SPEAKS_OF["weight_kg"].search(titles.text)) and not titles.unit("count")
