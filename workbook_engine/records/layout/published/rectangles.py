"""These find each rectangle of figures in a sheet, with the labels above it and beside it."""

import re
from itertools import pairwise
from typing import NamedTuple

from workbook_engine.records.files.grid import Cell, shown
from workbook_engine.records.layout.header import corner_headings, heading_in, is_unit
from workbook_engine.records.layout.measure_words import measure_of
from workbook_engine.records.layout.table_shape import LABELS
from workbook_engine.records.values.dates import eras_carried, period_or_none
from workbook_engine.records.values.names import is_error, plain
from workbook_engine.records.values.numbers import is_dash, is_number, is_unknown, number_or_nan

Rows = list[list[Cell]]

# Statistics mark a figure as provisional or revised, or refer it to a footnote.
_MARKED_FIGURE = re.compile(r"[prｐｒ*＊※]\s*(\d[\d,.]*)|(\d[\d,.]*)\s*(?:[prｐｒ*＊※]+|\([pr]\))")
_TITLE = re.compile(r"単位|units?:|現在|^第?\d*表|^table|:|.{25}")
_TITLE_AT_LEFT = re.compile(r".(?:漁獲|水揚げ?|生産|取扱)[量高]|別|統計|推移|状況|.{13}")
_CODE = re.compile(r"コード|番号|^no\.?$|^code$|順位")
_CORNER = re.compile(r"区分|項目|[\\/]")
_SHORTEST_RUN = 3


class NotPublishedError(Exception):
    """The sheet is not a published table, or has a part that is not understood."""


class Rectangle(NamedTuple):
    """These are the rows and the columns of one table of a sheet."""

    titles: list[int]
    header: list[int]
    rows: list[int]
    side: list[int]
    columns: list[int]


def without_marks(cell: Cell) -> Cell:
    """Return `1,234` for `p 1,234` or `1,234*`, and any other cell as it is."""
    if isinstance(cell, str) and (found := _MARKED_FIGURE.fullmatch(cell)):
        return found[1] or found[2]
    return cell


def is_value(cell: Cell) -> bool:
    """Say whether a cell is a number, or a mark that stands in for one."""
    return is_number(without_marks(cell)) or is_dash(cell) or is_unknown(cell) or is_error(shown(cell))


def without_calculations(cells: Rows) -> Rows:
    """Return the cells with any small side table blanked, so that it is not read as part of the main table.

    Such a table has its own labels, and stands to the right beyond an empty column. Cells there that state a 単位
    (unit) are kept.
    """
    wide_rows = [row for row in cells if len(_filled(row)) > 2]
    for gap in range(2, len(cells[0]) - 2):
        if any(row[gap] != "" for row in wide_rows):
            continue
        rows = [row for row in wide_rows if _has_figures(row[:gap])]
        beyond = [_filled(row[gap:]) for row in rows]
        has_labels = any(len(row) > 1 and not is_value(row[0]) and is_value(row[-1]) for row in beyond)
        figures_beyond = sum(is_value(cell) for row in cells for cell in row[gap:])
        if has_labels and 2 * figures_beyond < sum(is_value(cell) for row in rows for cell in row[:gap]):
            return [[*row[:gap], *(cell if "単位" in shown(cell) else "" for cell in row[gap:])] for row in cells]
    return cells


def find_rectangles(cells: Rows) -> list[Rectangle]:
    """Return the tables of a sheet from top to bottom. One whose labels cannot be found has no columns."""
    found = []
    start = 0
    while (first := _first_figures(cells, start)) is not None:
        left = _first_column_of_figures(cells, start, first)
        header = _header_rows(cells, start, first, left)
        end = _end(cells, first, left, header)
        rows = [row for row in range(header[-1] + 1 if header else first, end) if _filled(cells[row])]
        titles = [row for row in range(start, header[0] if header else first) if _filled(cells[row])]
        columns = _columns_of_figures(cells, header, rows, left) if header and left else []
        found.append(Rectangle(titles=titles, header=header, rows=rows, side=list(range(left)), columns=columns))
        start = end
    return found


def are_years(numbers: list[float]) -> bool:
    """Say whether bare numbers are years: in their range, and mostly a step apart."""
    if not numbers or not all(number.is_integer() and 1900 < number < 2100 for number in numbers):
        return False
    steps = [abs(after - before) for before, after in pairwise(dict.fromkeys(numbers))]
    return 2 * sum(step in (1, 5, 10) for step in steps) >= len(steps)


def count_up(numbers: list[float]) -> bool:
    """Say whether bare numbers count up by one, perhaps starting over, as months and the numbers of columns do."""
    sizes = [abs(number) for number in numbers]  # (1), (2) are read as negative.
    if len(sizes) < _SHORTEST_RUN or len(set(sizes)) < _SHORTEST_RUN:
        return False
    return all(after in (before + 1, 1, sizes[0]) for before, after in pairwise(sizes)) and min(sizes) <= 12


def _filled(row: list[Cell]) -> list[Cell]:
    return [cell for cell in row if cell != ""]


def _bare(cells: list[Cell]) -> list[float]:
    return [number_or_nan(cell) for cell in eras_carried(cells) if is_number(cell)]


def _has_figures(row: list[Cell]) -> bool:
    """Say whether a row has a figure after its first cell. The dashes in a row of units are none."""
    _, *rest = _filled(row) or [""]
    if any(is_value(cell) and not is_dash(cell) for cell in rest):
        return True
    return bool(rest) and all(map(is_dash, rest))


def _is_row_of_labels(row: list[Cell], is_first: bool) -> bool:
    """Say whether a row's numbers are labels, such as years, months or column numbers, and not figures.

    `is_first` says that no header has been seen yet. After one, a run such as 1, 2, 3 counts as labels only if the
    row's first cell could be a header's corner.
    """
    first, *rest = _filled(row)
    numbers = _bare([without_marks(cell) for cell in (first, *rest)])
    if any(is_dash(cell) or is_unknown(cell) for cell in rest):
        return False
    if not numbers or (are_years(numbers) and (len(numbers) > 1 or not period_or_none(first))):
        return True
    # 北港 with the figures 1, 2, 3 is told from a header by there being one already.
    is_corner = is_number(first) or heading_in(first) or _CORNER.search(plain(shown(first)))
    return count_up(numbers) and bool(is_first or is_corner)


def _first_figures(cells: Rows, start: int) -> int | None:
    has_header = False
    for row in range(start, len(cells)):
        if _has_figures(cells[row]) and not _is_row_of_labels(cells[row], not has_header):
            return row
        has_header = has_header or len(_filled(cells[row])) > 2
    return None


def _first_column_of_figures(cells: Rows, start: int, first: int) -> int:
    """Return the column at which the side ends, or 0 if no column of figures follows one of labels."""
    rows = []
    for row in cells[first:]:
        if _has_figures(row):
            rows.append(row)
        elif len(_filled(row)) > 2:
            break
    has_side = False
    for column in range(len(cells[first])):
        below = _filled([row[column] for row in rows])
        above = _filled([row[column] for row in cells[start:first]])
        above = [cell for cell in above if not _TITLE.search(plain(shown(cell)))]
        if has_side and above and not _holds_labels(below, above):
            return column
        has_side = has_side or bool(below)
    return 0


def _holds_labels(below: list[Cell], above: list[Cell]) -> bool:
    """Say whether a column holds labels: by its header, by having words, or by running as years or months do."""
    word = above[-1]
    heading = heading_in(word)
    if (heading and heading.role in LABELS) or corner_headings(word) or _CODE.search(plain(shown(word))):
        return True
    if 2 * sum(map(is_value, below)) < len(below):
        return True
    if heading or is_number(word) or period_or_none(word) or is_unit(word):
        return False
    numbers = _bare(below)
    return len(numbers) > 1 and (are_years(numbers) or (count_up(numbers) and max(numbers) == 12))


def _header_rows(cells: Rows, start: int, first: int, left: int) -> list[int]:
    """Return the rows above the figures that label their columns, going up as far as a title or a blank row."""
    header: list[int] = []
    for row in reversed(range(start, first)):
        side = _filled(cells[row][:left])
        over = [cell for cell in _filled(cells[row][left:]) if not _TITLE.search(plain(shown(cell)))]
        is_title = len(over) == 1 and any(_TITLE_AT_LEFT.search(plain(shown(cell))) for cell in side)
        if over and not (header and is_title):
            header.append(row)
        elif header and not (len(header) == 1 and all(is_unit(cell) for cell in _filled(cells[header[0]]))):
            break
    return list(range(header[-1], header[0] + 1)) if header else []


def _end(cells: Rows, first: int, left: int, header: list[int]) -> int:
    """Return the row just past the last figures of the table whose figures begin in row `first`.

    The search stops where another header seems to begin: a row of words, a row of years, or this `header` again. `left`
    is the first column of figures.
    """
    end = first + 1
    for row in range(first + 1, len(cells)):
        over = _filled(cells[row][left:])
        words = [cell for cell in over if not is_value(cell)]
        if len(words) > 1 and len(words) > len(over) / 2:
            break
        if len(over) > 1 and any(cells[row][left:] == cells[one][left:] for one in header):
            break
        if row > end and len(over) >= _SHORTEST_RUN and are_years(_bare(over)):
            break
        if any(map(is_value, over)):
            end = row + 1
    return end


def _columns_of_figures(cells: Rows, header: list[int], rows: list[int], left: int) -> list[int]:
    """Return the columns of the table's figures. Ranks, remarks and the side printed again may stand among them."""
    rows = [row for row in rows if _filled(cells[row][:left])]
    sides = [[cells[row][column] for row in rows] for column in range(left)]
    columns = []
    after_other_labels = False
    for column in range(left, len(cells[0])):
        below = [cells[row][column] for row in rows]
        above = _filled([cells[row][column] for row in header])
        if below in sides or not (above or _filled(below)):
            continue
        if _filled(below) and _holds_labels(_filled(below), above or [""]) and not _is_over_figures(above):
            after_other_labels |= not any(_CODE.search(plain(shown(word))) for word in above)
        elif after_other_labels and _filled(below):
            raise NotPublishedError  # Another table stands to the right.
        else:
            columns.append(column)
    return columns


def _is_over_figures(above: list[Cell]) -> bool:
    """Say whether a header is that of figures, so that a word under it is a slip which must be refused."""
    return any(is_number(word) or period_or_none(word) or is_unit(word) or measure_of(shown(word)) for word in above)
