"""These tell a table's details from its totals, which are left out."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from workbook_engine.records import words_notes as tell
from workbook_engine.records.files.grid import Cell, Cells, Floats, Indices, Mask, is_words
from workbook_engine.records.layout.data_rows import Body, fill_down, last_true
from workbook_engine.records.layout.header_roles import NAMES, heading_of
from workbook_engine.records.layout.odd_rows import rows_of_strangers
from workbook_engine.records.layout.table_shape import ADDED_KINDS, AMOUNTS, LENGTHS
from workbook_engine.records.layout.total_checks import TotalCheck, says_total
from workbook_engine.records.values.label_kinds import is_other_figure
from workbook_engine.records.values.names import describes_sample, is_statistic, is_total, plain, totalled
from workbook_engine.records.values.numbers import is_number, numbers_in

_MOST_FIGURES = 8
_UNMARKED = -1  # This is the sort of the totals that no word marks.


@dataclass(frozen=True, eq=False)
class Details:
    """Details are the rows that are data, with their labels written out, beside the totals that were left out."""

    rows: Mask
    #: By role, a label for every row under the header.
    labels: dict[str, Cells]
    #: Means and other statistics are among these too.
    totals: Mask


def separate_totals(body: Body, data: Mask, decimal: str) -> Details:
    """Tell details from totals, and warn where the two disagree.

    `data` marks the rows to be sorted. Totals are found first by their words, such as 合計, and then by their figures:
    a named row or an unlabelled one that is the sum of others. Only kinds whose figures add up have their totals
    checked.
    """
    adds_up = body.reading.kind in (*ADDED_KINDS, "effort")
    sorts, means = _marked_rows(body, data)
    marked = sorts > 0
    labels = {
        role: body.columns[column] if role == "season" else _without_total_words(body.columns[column])
        for role, column in body.layout.label_columns.items()
    }
    labels = fill_down(body, labels, data, marked)
    nameless = data & ~marked & ~means & _nameless(body, labels)
    unlabelled = nameless & body.any_filled(body.layout.value_columns)
    body.leave_out(nameless & ~unlabelled, "heading", tell.REASON_HEADING)

    # The words have told what they can. The figures may show further rows to be sums, or no fish.
    check = TotalCheck(body, labels, data & ~marked & ~means & ~nameless, decimal)
    sums = body.none()
    if adds_up and not body.grid.only_details:
        sums |= check.sums_of_periods()
        check = check.without(sums)
        sums |= check.sums_by_another_name()
        check = check.without(sums)
    strangers = rows_of_strangers(check, marked)
    body.leave_out(strangers, "note", tell.REASON_OTHER_MEASURE)
    check = check.without(strangers)

    totals = marked | check.which_are_totals(unlabelled) | _figures_under_fish(body, check.details, decimal)
    if adds_up:
        check.rows_of_totals(np.where(totals & ~marked, _UNMARKED, sorts))
        check.columns_of_totals()
    # A row without a label that is no total stays, to be refused in its place.
    return Details(rows=(check.details | unlabelled) & ~totals, labels=labels, totals=totals | means | sums)


def _figures_under_fish(body: Body, details: Mask, decimal: str) -> Mask:
    """Return the rows at the foot of a list of single fish that are statistics and not fish.

    They are a last length that is the sum of the rest, and any mean, SD or the like that comes after the serial numbers
    end.
    """
    found = body.none()
    rows = np.flatnonzero(details)
    if body.layout.value_columns or body.key_role != "length_cm" or len(rows) <= 3:
        return found
    lengths = numbers_in(body.columns[body.layout.label_columns["length_cm"]], decimal)[rows]
    found[rows[-1]] = np.isclose(lengths[-1], np.nansum(lengths[:-1]))
    may_have_serials = 0 in body.layout.ignored  # They would be in the first column, which is then not read.
    if not may_have_serials:
        return found
    serials = body.columns[0]
    end = _last_numbered(serials, rows, decimal) + 1
    fish = lengths[:end][~np.isnan(lengths[:end])]
    if len(fish) > 2:
        for row, figure in zip(rows[end:], lengths[end:], strict=True):
            found[row] |= _describes(figure, fish, named=not serials.blank[row])
    return found


def _last_numbered(cells: Cells, rows: Indices, decimal: str) -> int:
    """Return the position in `rows` of the last serial number, if a few unnumbered rows follow it, or else 0."""
    if is_number(cells[rows[-1]]):
        return 0
    numbers = numbers_in(cells.take(rows[-_MOST_FIGURES - 3 :]), decimal)
    known = np.flatnonzero(~np.isnan(numbers))
    serial = len(known) > 2 and (np.diff(numbers[: known[-1] + 1]) == 1).all()
    if serial:
        return len(rows) - len(numbers) + int(known[-1])
    return 0


def _describes(figure: float, fish: Floats, *, named: bool) -> bool:
    """Say whether `figure` equals a statistic of the lengths `fish`, to its last digit.

    `named` says that its row has a label. Without one it may be just another fish, so only a mean or an SD with
    decimals counts.
    """
    step = next((10.0**-digits for digits in range(6) if round(figure, digits) == figure), 1e-6)
    statistics = []
    if named or step < 1:
        statistics += [fish.mean(), fish.std(), fish.std(ddof=1)]
    if named:
        statistics += [fish.min(), fish.max(), np.median(fish), len(fish), fish.sum()]
    return any(abs(figure - one) <= step / 2 + 1e-9 for one in statistics)


def _nameless(body: Body, labels: dict[str, Cells]) -> Mask:
    """Return the rows that lack the label without which a row says nothing."""
    if body.key_role is None or not body.layout.value_columns:
        return body.none()
    if body.key_role in LENGTHS:
        roles = [role for role in LENGTHS if role in labels]
    else:
        roles = [body.key_role]
    return reduce(np.logical_and, (labels[role].blank for role in roles))


def _marked_rows(body: Body, data: Mask) -> tuple[Indices, Mask]:
    """Find the rows that a word marks as totals, and those that it marks as means or other statistics.

    The first result is 0 for a row that is no total. Otherwise it is a number shared by totals of one sort in one
    column, which are checked together. The second is a mask of the statistics.
    """
    # The season 通年 is a key's, and no total.
    label_columns = [column for role, column in body.layout.label_columns.items() if role != "season"]
    leftmost = min([*label_columns, *body.layout.value_columns])
    means = body.none()
    marks = {}
    for column in sorted({leftmost, *label_columns, *body.layout.ignored}):
        cells = body.columns[column]
        # A remark may end in 計 by chance, so only a bare word counts there.
        is_label = column in label_columns or column < leftmost
        says_so = cells.words(says_total if is_label else is_total) & data
        if is_label:
            means |= _rows_of_figures(body, column) & data
        # A column such as 漁法 that says 全漁業 throughout tells no rows apart.
        if says_so.any() and (2 * says_so.sum() <= data.sum() or (data & ~says_so & ~cells.blank).any()):
            marks[column] = says_so
    sort_of_row = np.zeros(len(data), dtype=np.int64)
    for column in marks:
        sorts = _sorts_of_total(body, column, marks)
        # The column goes into the number, so that the same word in two columns makes two sorts.
        sort_of_row = np.where(data & (sorts > 0), sorts * len(body.columns) + column, sort_of_row)
    return sort_of_row, means & (sort_of_row == 0)


def _rows_of_figures(body: Body, column: int) -> Mask:
    """Return the rows that a column marks as figures about the table, such as a mean or the boats out."""
    cells = body.columns[column]
    values = body.layout.value_columns
    role = next((role for role, its in body.layout.label_columns.items() if its == column), None)
    of_names = role in NAMES or (role is None and bool(values))
    figures = cells.words(is_statistic if of_names else describes_sample)
    if role:
        return figures | (cells.words(_is_measure) & body.any_filled(values))
    return figures


def _is_measure(text: str) -> bool:
    """Say whether a label names an amount, an effort or money, and so is no name."""
    heading = heading_of(text) if len(plain(text)) > 1 else None
    return (heading is not None and heading.role in (*AMOUNTS, "effort")) or is_other_figure(text)


def _sorts_of_total(body: Body, column: int, marks: dict[int, Mask]) -> Indices:
    """Return for each row a number for the sort of total that this column marks it as, or 0 for none.

    All named totals such as `1月計` are 1, and each bare word such as `合計` has its own number. `marks` has each
    column's rows with such words. A total that stands beside inner labels, such as grades, also covers the blank
    cells under it.
    """
    cells = body.columns[column]
    bare = cells.words(is_total)
    inner = [other for other in body.layout.label_columns.values() if other > column]
    beside_a_name = body.none()
    for other in inner:
        beside_a_name |= ~body.columns[other].blank & ~marks.get(other, body.none())
    heads_totals = marks[column] & np.where(bare, body.any_filled(inner), beside_a_name)
    sorts = np.where(marks[column], np.where(bare, cells.codes + 2, 1), 0)  # Codes begin at 0, and 0 and 1 are taken.
    above = last_true(~cells.blank)
    return np.where(heads_totals[above] & (above >= 0), sorts[above], sorts)


def _without_total_words(cells: Cells) -> Cells:
    """Return the labels with `1月計` as `1月`, and `合計` as a blank."""

    def bare(cell: Cell) -> Cell:
        named = totalled(cell) if is_words(cell) else None
        return cell if named is None else named

    values = [bare(cell) for cell in cells.values]
    if values == cells.values:
        return cells
    return Cells.of(values).take(cells.codes)
