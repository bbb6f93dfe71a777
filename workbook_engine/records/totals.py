"""Totals: finding them, leaving them out, and checking them against their details."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np
import pandas as pd

from workbook_engine.records.cells import Cell, Cells, Floats, Indices, Mask
from workbook_engine.records.layout import AMOUNTS
from workbook_engine.records.names import is_statistic, is_total, totalled
from workbook_engine.records.numbers import number_or_nan
from workbook_engine.records.rows import Body, fill_down, last_true
from workbook_engine.records.table import figure
from workbook_engine.text import records as say


@dataclass(frozen=True, eq=False)
class Details:
    """The rows that are data, with their labels written out, and the totals that were left out."""

    rows: Mask
    labels: dict[str, Cells]
    totals: Mask


def separate_totals(body: Body, data: Mask, decimal: str) -> Details:
    """Tell details from totals, and warn where the two disagree."""
    labels = {role: body.columns[column] for role, column in body.layout.label_columns.items()}
    level, means = _marked_rows(body, labels, data)
    marked = level > 0
    labels = fill_down(body, {role: _without_total_words(cells) for role, cells in labels.items()}, data, marked)
    unlabelled = body.none()
    if body.key_role and body.layout.value_columns:
        nameless = data & ~marked & ~means & labels[body.key_role].blank
        if body.key_role == "length_cm" and "lower" in labels:
            nameless &= labels["lower"].blank
        if "upper" in labels:
            nameless &= labels["upper"].blank
        unlabelled = nameless & body.any_filled(body.layout.value_columns)
        body.leave_out(nameless & ~unlabelled, "heading", say.REASON_HEADING)
        data = data & ~(nameless & ~unlabelled)
    check = _Check(body, labels, data & ~marked & ~means & ~unlabelled, decimal)
    totals = marked | check.which_are_totals(unlabelled)
    if body.reading.kind in ("counts", "aged", "catch", "effort"):
        check.rows_of_totals(np.where(totals & ~marked, -1, level))
        check.columns_of_totals()
    if (totals | means).any():
        body.reading.note(say.TOTAL_ROWS.format(rows=body.numbers_of(totals | means)))
    return Details(data & ~totals & ~means, labels, totals | means)


def _marked_rows(body: Body, labels: dict[str, Cells], data: Mask) -> tuple[Indices, Mask]:
    """A number for each sort of total row (0 for the rest), and the rows of means."""
    level, means = np.zeros(len(data), dtype=np.int32), body.none()
    positions = list(body.layout.label_columns.values())
    leftmost = min([*positions, *body.layout.value_columns])
    found: list[tuple[int, Mask, Mask]] = []
    for column in sorted({*positions, *body.layout.ignored}):
        cells = body.columns[column]
        is_label = column in positions or column < leftmost
        words = cells.words((lambda text: totalled(text) is not None) if is_label else is_total) & data
        if is_label:
            means |= cells.words(is_statistic) & data
        # A column such as 漁法 that says 全漁業 throughout tells no rows apart.
        if words.any() and (words != data).any():
            found.append((column, words, words & cells.words(is_total)))
    any_word = {column: words for column, words, _ in found}
    for column, words, bare in found:
        cells = body.columns[column]
        inner = [other for other in positions if other > column]
        named_inner = reduce(
            np.logical_or, (~body.columns[c].blank & ~any_word.get(c, body.none()) for c in inner), body.none()
        )
        # `合計` over several rows, one for each grade: all are totals. `1月計` beside `月計` heads the month's details.
        heads_totals = words & np.where(bare, body.any_filled(inner), named_inner)
        source = last_true(~cells.blank)
        rows = np.where(heads_totals[source] & (source >= 0) & data, source, np.where(words, np.arange(len(data)), -1))
        sorts = np.where(bare, cells.codes + 1, 0)[rows] * len(body.columns) + column + 1
        level = np.where(rows >= 0, sorts, level)
    return level, means & (level == 0)


def _without_total_words(cells: Cells) -> Cells:
    """`1月計` becomes `1月`, and `合計` a blank."""

    def bare(cell: Cell) -> Cell:
        named = totalled(cell) if isinstance(cell, str) and cell and not cell[-1].isdigit() else None
        return cell if named is None else named

    values = [bare(cell) for cell in cells.values]
    return cells if values == cells.values else Cells.of(values).take(cells.codes)


@dataclass(frozen=True, eq=False)
class _Check:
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
        cells = self.body.columns[column]
        return np.array([number_or_nan(cell, self.decimal) for cell in cells.values], dtype=float)[cells.codes]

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
        message = say.TOTALS_DISAGREE.format(
            rows=body.numbers_of(rows), header=body.layout.titles[column], stated=figure(stated), summed=figure(summed)
        )
        body.reading.warn("total-disagrees", message, body.reading.place(body.grid))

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
