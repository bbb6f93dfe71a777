"""Totals: finding them, and leaving them out."""

from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from workbook_engine.records import words_notes as tell
from workbook_engine.records.files.grid import Cell, Cells, Floats, Indices, Mask, is_words
from workbook_engine.records.layout.data_rows import Body, fill_down, last_true
from workbook_engine.records.layout.header_roles import NAMES, heading_of
from workbook_engine.records.layout.odd_rows import rows_of_strangers
from workbook_engine.records.layout.table_shape import AMOUNTS, LENGTHS
from workbook_engine.records.layout.total_checks import TotalCheck, says_total
from workbook_engine.records.values.label_kinds import is_other_figure
from workbook_engine.records.values.names import describes_sample, is_statistic, is_total, plain, totalled
from workbook_engine.records.values.numbers import is_number, numbers_in

_ADDED_UP = ("counts", "aged", "catch", "effort")
_MOST_FIGURES = 8


@dataclass(frozen=True, eq=False)
class Details:
    """The rows that are data, with their labels written out, and the totals that were left out."""

    rows: Mask
    labels: dict[str, Cells]
    totals: Mask


def separate_totals(body: Body, data: Mask, decimal: str) -> Details:
    """Tell details from totals, and warn where the two disagree."""
    level, means = _marked_rows(body, data)
    marked = level > 0
    labels = {role: _without_total_words(body.columns[column]) for role, column in body.layout.label_columns.items()}
    labels = fill_down(body, labels, data, marked)
    nameless = data & ~marked & ~means & _nameless(body, labels)
    unlabelled = nameless & body.any_filled(body.layout.value_columns)
    body.leave_out(nameless & ~unlabelled, "heading", tell.REASON_HEADING)
    check = TotalCheck(body, labels, data & ~marked & ~means & ~nameless, decimal)
    for find in (TotalCheck.sums_of_periods, TotalCheck.sums_by_another_name) if body.reading.kind in _ADDED_UP else ():
        if (sums := find(check)).any():
            means = means | sums
            check = replace(check, details=check.details & ~sums)
    if (strangers := rows_of_strangers(check, marked)).any():
        body.leave_out(strangers, "note", tell.REASON_OTHER_MEASURE)
        check = replace(check, details=check.details & ~strangers)
    totals = marked | check.which_are_totals(unlabelled) | _figures_under_fish(body, check.details, decimal)
    if body.reading.kind in _ADDED_UP:
        check.rows_of_totals(np.where(totals & ~marked, -1, level))
        check.columns_of_totals()
    # A row without a label that is no total stays, to be refused in its place.
    return Details((check.details | unlabelled) & ~totals, labels, totals | means)


def _figures_under_fish(body: Body, details: Mask, decimal: str) -> Mask:
    """The last of a list of single fish may be the sum of the others; or, past the last fish's number, their mean."""
    total = body.none()
    rows = np.flatnonzero(details)
    if not body.layout.value_columns and body.key_role == "length_cm" and len(rows) > 3:
        lengths = numbers_in(body.columns[body.layout.label_columns["length_cm"]], decimal)[rows]
        total[rows[-1]] = np.isclose(lengths[-1], np.nansum(lengths[:-1]))
        if 0 in body.layout.ignored and (last := _last_numbered(body.columns[0], rows, decimal)):
            fish = lengths[: last + 1][~np.isnan(lengths[: last + 1])]
            for row, figure in zip(rows[last + 1 :], lengths[last + 1 :], strict=True) if len(fish) > 2 else ():
                total[row] |= _describes(figure, fish, named=not body.columns[0].blank[row])
    return total


def _last_numbered(cells: Cells, rows: Indices, decimal: str) -> int:
    """Where serial numbers stop, a few rows short of the end; 0 if they do not."""
    if is_number(cells[rows[-1]]):
        return 0
    numbers = numbers_in(cells.take(rows[-_MOST_FIGURES - 3 :]), decimal)
    known = np.flatnonzero(~np.isnan(numbers))
    serial = len(known) > 2 and (np.diff(numbers[: known[-1] + 1]) == 1).all()
    if serial:
        return len(rows) - len(numbers) + int(known[-1])
    return 0


def _describes(figure: float, fish: Floats, *, named: bool) -> bool:
    """Whether a figure is a statistic of these fish, to its last digit. Without a name it may be one more fish."""
    step = next((10.0**-digits for digits in range(6) if round(figure, digits) == figure), 1e-6)
    statistics = [fish.mean(), fish.std(), fish.std(ddof=1)] * (named or step < 1)
    statistics += [fish.min(), fish.max(), np.median(fish), len(fish), fish.sum()] * named
    return any(abs(figure - one) <= step / 2 + 1e-9 for one in statistics)


def _nameless(body: Body, labels: dict[str, Cells]) -> Mask:
    if body.key_role is None or not body.layout.value_columns:
        return body.none()
    if body.key_role in LENGTHS:
        roles = [role for role in LENGTHS if role in labels]
    else:
        roles = [body.key_role]
    return reduce(np.logical_and, (labels[role].blank for role in roles))


def _marked_rows(body: Body, data: Mask) -> tuple[Indices, Mask]:
    """A number for each sort of total row (0 for the rest), and the rows of means."""
    labelled = list(body.layout.label_columns.values())
    leftmost = min([*labelled, *body.layout.value_columns])
    means = body.none()
    marks = {}
    for column in sorted({leftmost, *labelled, *body.layout.ignored}):
        cells = body.columns[column]
        # A remark may end in 計 by chance, so only a bare word counts there.
        is_label = column in labelled or column < leftmost
        words = cells.words(says_total if is_label else is_total) & data
        if is_label:
            means |= _rows_of_figures(body, column) & data
        # A column such as 漁法 that says 全漁業 throughout tells no rows apart.
        if words.any() and (2 * words.sum() <= data.sum() or (data & ~words & ~cells.blank).any()):
            marks[column] = words
    level = np.zeros(len(data), dtype=np.int64)
    for column in marks:
        sorts = _sorts_of_total(body, column, marks)
        level = np.where(data & (sorts > 0), sorts * len(body.columns) + column, level)
    return level, means & (level == 0)


def _rows_of_figures(body: Body, column: int) -> Mask:
    """Rows that a column marks as figures about the table, such as a mean or the boats out. Among names, `N` is one."""
    cells = body.columns[column]
    values = body.layout.value_columns
    role = next((role for role, its in body.layout.label_columns.items() if its == column), None)
    of_names = role in NAMES or (role is None and bool(values))
    figures = cells.words(is_statistic if of_names else describes_sample)
    if role:
        return figures | (cells.words(_is_measure) & body.any_filled(values))
    return figures


def _is_measure(text: str) -> bool:
    heading = heading_of(text) if len(plain(text)) > 1 else None
    return (heading is not None and heading.role in (*AMOUNTS, "effort")) or is_other_figure(text)


def _sorts_of_total(body: Body, column: int, marks: dict[int, Mask]) -> Indices:
    """For the rows that a column marks as totals: 1 for a named total, more for each bare word. 0 for other rows.

    `合計` over several rows, one for each grade, makes totals of them all. `1月計` beside `月計` heads details.
    """
    cells = body.columns[column]
    bare = cells.words(is_total)
    inner = [other for other in body.layout.label_columns.values() if other > column]
    named = (~body.columns[other].blank & ~marks.get(other, body.none()) for other in inner)
    heads_totals = marks[column] & np.where(bare, body.any_filled(inner), reduce(np.logical_or, named, body.none()))
    sorts = np.where(bare, cells.codes + 2, 1) * marks[column]
    above = last_true(~cells.blank)
    return np.where(heads_totals[above] & (above >= 0), sorts[above], sorts)


def _without_total_words(cells: Cells) -> Cells:
    """`1月計` becomes `1月`, and `合計` a blank."""

    def bare(cell: Cell) -> Cell:
        named = totalled(cell) if is_words(cell) else None
        return cell if named is None else named

    values = [bare(cell) for cell in cells.values]
    if values == cells.values:
        return cells
    return Cells.of(values).take(cells.codes)
