"""Totals: finding them, leaving them out, and checking them against their details."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np
import pandas as pd

from workbook_engine.records import words_notes as tell
from workbook_engine.records.step1_files.grid import Cell, Cells, Floats, Indices, Mask, is_words
from workbook_engine.records.step2_values.names import describes_sample, is_statistic, is_total, plain, totalled
from workbook_engine.records.step2_values.numbers import numbers_in
from workbook_engine.records.step3_layout.data_rows import Body, fill_down, last_true
from workbook_engine.records.step3_layout.header_roles import NAMES, heading_of
from workbook_engine.records.step3_layout.table_shape import AMOUNTS, LENGTHS
from workbook_engine.records.table import figure

_ADDED_UP = ("counts", "aged", "catch", "effort")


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
    check = _Check(body, labels, data & ~marked & ~means & ~nameless, decimal)
    totals = marked | check.which_are_totals(unlabelled) | _sum_of_lengths(body, check.details, decimal)
    if body.reading.kind in _ADDED_UP:
        check.rows_of_totals(np.where(totals & ~marked, -1, level))
        check.columns_of_totals()
    # A row without a label that is no total stays, to be refused in its place.
    return Details((check.details | unlabelled) & ~totals, labels, totals | means)


def _sum_of_lengths(body: Body, details: Mask, decimal: str) -> Mask:
    """The last of a list of single fish may be the sum of the others."""
    total, rows = body.none(), np.flatnonzero(details)
    if not body.layout.value_columns and body.key_role == "length_cm" and len(rows) > 3:
        lengths = numbers_in(body.columns[body.layout.label_columns["length_cm"]], decimal)[rows]
        total[rows[-1]] = np.isclose(lengths[-1], np.nansum(lengths[:-1]))
    return total


def _nameless(body: Body, labels: dict[str, Cells]) -> Mask:
    if body.key_role is None or not body.layout.value_columns:
        return body.none()
    roles = [role for role in LENGTHS if role in labels] if body.key_role in LENGTHS else [body.key_role]
    return reduce(np.logical_and, (labels[role].blank for role in roles))


def _marked_rows(body: Body, data: Mask) -> tuple[Indices, Mask]:
    """A number for each sort of total row (0 for the rest), and the rows of means."""
    labelled = list(body.layout.label_columns.values())
    leftmost = min([*labelled, *body.layout.value_columns])
    means, marks = body.none(), {}
    for column in sorted({leftmost, *labelled, *body.layout.ignored}):
        cells = body.columns[column]
        # A remark may end in 計 by chance, so only a bare word counts there.
        is_label = column in labelled or column < leftmost
        words = cells.words(_says_total if is_label else is_total) & data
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
    cells, values = body.columns[column], body.layout.value_columns
    role = next((role for role, its in body.layout.label_columns.items() if its == column), None)
    of_names = role in NAMES or (role is None and bool(values))
    figures = cells.words(is_statistic if of_names else describes_sample)
    return figures | (cells.words(_is_measure) & body.any_filled(values)) if role else figures


def _is_measure(text: str) -> bool:
    heading = heading_of(text) if len(plain(text)) > 1 else None
    return heading is not None and heading.role in (*AMOUNTS, "effort")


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
    return cells if values == cells.values else Cells.of(values).take(cells.codes)


@dataclass(frozen=True, eq=False)
class _Check:
    """Stated totals against the sums of the details."""

    body: Body
    labels: dict[str, Cells]
    details: Mask
    decimal: str

    @cached_property
    def columns(self) -> list[int]:
        """The columns that can be added up."""
        layout = self.body.layout
        added = [one.column for role, one in layout.headings.items() if role in (*AMOUNTS, "effort", "chance")]
        return layout.across.columns if layout.across else added

    @cached_property
    def values(self) -> Floats:
        return np.column_stack([self.numbers(column) for column in self.columns])

    def numbers(self, column: int) -> Floats:
        return numbers_in(self.body.columns[column], self.decimal)

    def which_are_totals(self, unlabelled: Mask) -> Mask:
        """Rows without a label are totals if they add up, or if one ends the table and no detail is larger."""
        totals = self.body.none()
        if not (unlabelled.any() and self.columns and self.details.any()):
            return totals
        stated = self.values[unlabelled]
        for sums, terms in self._sums(unlabelled):
            totals[unlabelled] |= (terms > 1) & _agree(stated, sums, terms).all(axis=1) & ~np.isnan(stated).all(axis=1)
        last = np.flatnonzero(unlabelled)[-1]
        largest = np.nan_to_num(self.values[self.details]).max(axis=0)
        bare = all(cells.blank[last] for cells in self.labels.values())
        if bare and not self.details[last:].any() and not (self.values[last] < largest).any():
            totals[last] |= bool((self.values[last] > largest).any())
        return totals

    def rows_of_totals(self, level: Indices) -> None:
        if not self.columns or not self.details.any():
            return
        for sort in pd.unique(level[level != 0]):
            rows = level == sort
            stated, wrong = self.values[rows], np.ones(rows.sum(), dtype=bool)
            readings = []
            for sums, terms in self._sums(rows):
                readings.append((sums, _agree(stated, sums, terms)))
                wrong &= ~readings[-1][1].all(axis=1)
                if not wrong.any():
                    break
            else:
                before_details = np.argmax(rows) < np.argmax(self.details)
                sums, agree = readings[int(before_details)]
                column = int(np.argmax(~agree[wrong].all(axis=0)))
                wrong &= ~agree[:, column]
                rows[rows] = wrong
                self._warn(rows, self.columns[column], stated[wrong, column].sum(), sums[wrong, column].sum())

    def columns_of_totals(self) -> None:
        across = self.body.layout.across
        for column, candidates in across.totals.items() if across else ():
            stated = self.numbers(column)
            sums = [np.nansum(self.values[:, np.searchsorted(self.columns, one)], axis=1) for one in candidates]
            terms = np.full(len(stated), len(self.columns))
            misses = [self.details & ~_agree(stated[:, None], one[:, None], terms)[:, 0] for one in sums]
            if all(wrong.any() for wrong in misses):
                best = min(range(len(sums)), key=lambda index: misses[index].sum())
                self._warn(misses[best], column, stated[misses[best]].sum(), sums[best][misses[best]].sum())
                return

    def _warn(self, rows: Mask, column: int, stated: float, summed: float) -> None:
        body = self.body
        message = tell.TOTALS_DISAGREE.format(
            rows=body.numbers_of(rows), header=body.layout.titles[column], stated=figure(stated), summed=figure(summed)
        )
        body.reading.warn("total_disagrees", message, body.reading.place(body.grid))

    def _sums(self, rows: Mask) -> Iterator[tuple[Floats, Floats]]:
        """What total rows may be the sum of, and of how many rows: the block above, the block below, the rows with the
        same labels, all rows, and all rows so far."""
        block = np.cumsum(rows & ~np.concatenate([[False], rows[:-1]]))
        given = [cells.codes for cells in self.labels.values() if not cells.blank[rows].any()]
        own = [
            self.labels[role].codes
            for role, column in self.body.layout.label_columns.items()
            if not (self.body.columns[column].blank | self.body.columns[column].words(_says_total))[rows].any()
        ]
        whole = np.zeros(len(rows), dtype=np.int8)
        for keys in ([block - rows, *own], [block, *own], [whole, *given], [whole, *own], [whole]):
            group = pd.DataFrame(dict(enumerate(keys))).groupby(list(range(len(keys))), sort=False).ngroup().to_numpy()
            size = group.max() + 1
            sums = [
                np.bincount(group[self.details], column, size) for column in np.nan_to_num(self.values[self.details]).T
            ]
            terms = np.bincount(group[self.details], minlength=size)
            yield np.column_stack(sums)[group[rows]], terms[group[rows]].astype(float)
        running = np.cumsum(np.nan_to_num(self.values) * self.details[:, None], axis=0)
        yield running[rows], np.cumsum(self.details)[rows].astype(float)


def _says_total(text: str) -> bool:
    return totalled(text) is not None


def _agree(stated: Floats, sums: Floats, terms: Floats) -> Mask:
    """Equal but for the rounding of the details. A total that is not stated agrees."""
    whole = (stated % 1 == 0) & (sums % 1 == 0) & (np.abs(stated) < 1000)
    rounding = np.minimum(0.5 * np.sqrt(terms)[:, None] + 0.5, 2e-3 * np.abs(stated))
    agree: Mask = ~(np.abs(stated - sums) > np.where(whole, 0, rounding))
    return agree
