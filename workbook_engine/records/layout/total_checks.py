"""These compare a table's totals with the sums of their details."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Cell, Cells, Floats, Indices, Mask, is_words, shown
from workbook_engine.records.layout.data_rows import Body
from workbook_engine.records.layout.header_roles import NAMES
from workbook_engine.records.layout.own_units import amounts_of
from workbook_engine.records.layout.subtotals import (
    groups_of,
    in_sections,
    subtotals,
    unlike_numbers,
    wider_periods,
)
from workbook_engine.records.layout.table_shape import AMOUNTS
from workbook_engine.records.table import figure
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.names import totalled
from workbook_engine.records.values.numbers import is_number, numbers_in
from workbook_engine.records.values.units import UNITS

_ROWS_LOOKED_AT = 5_000
_MOST_LABELS = 400


@dataclass(frozen=True, eq=False)
class TotalCheck:
    """A check holds a table's labels and its rows of details, against which any other row can be tried as a total."""

    body: Body
    #: By role, each row's label, filled down and without any word for a total.
    labels: dict[str, Cells]
    details: Mask
    decimal: str

    @cached_property
    def columns(self) -> list[int]:
        """Return the columns that can be added up."""
        layout = self.body.layout
        if layout.across:
            return layout.across.columns
        return [one.column for role, one in layout.headings.items() if role in (*AMOUNTS, "effort", "chance")]

    @cached_property
    def values(self) -> Floats:
        """Return the numbers of those columns, with a row for each row of the body."""
        return np.column_stack([self.numbers(column) for column in self.columns])

    def without(self, rows: Mask) -> "TotalCheck":
        """Return the check with these rows no longer among the details."""
        if not (rows & self.details).any():
            return self
        return replace(self, details=self.details & ~rows)

    def numbers(self, column: int) -> Floats:
        """Return one column's numbers, and NaN for anything else."""
        return numbers_in(self.body.columns[column], self.decimal)

    @cached_property
    def rounding(self) -> float:
        """Return the step that the figures seem rounded to, such as 0.1, which sets how far a total may be off.

        It is 0 for whole fish, boxes or effort, which are counted exactly, and for figures with over three decimals.
        """
        reading = self.body.reading
        known = self.values[~np.isnan(self.values)][:10_000]
        step = next((10.0**-digits for digits in range(4) if np.allclose(known, known.round(digits), 0, 1e-9)), 0.0)
        usual = self.body.header.titles.unit("count") or reading.options.unit("count") or UNITS["fish"]
        amounts = [heading for heading, _ in amounts_of(self.body.layout)]
        one_by_one = any(one.role != "weight_kg" and (one.unit or usual).size == 1 for one in amounts)
        # A catch at age is an estimate, and so is rounded even when it is in single fish.
        if step == 1 and reading.kind != "catch" and (one_by_one or reading.kind == "effort"):
            return 0.0
        return step

    def sums_by_another_name(self) -> Mask:
        """Return the rows that are subtotals although no word says so, since their figures are the sum of others'.

        Each column of labels is given to `subtotals` in turn, with the rows grouped by their other labels. Among ages,
        lengths or periods, only a label without digits is suspected.
        """
        body = self.body
        reading = body.reading
        found = body.none()
        rows = np.flatnonzero(self.details[:_ROWS_LOOKED_AT])
        if not self.columns or len(rows) < 3:
            return found
        values = np.column_stack([numbers_in(body.columns[one].take(rows), self.decimal) for one in self.columns[:40]])
        # An unread column to the left of the figures may hold labels too. Its number stands in for a role.
        unread = {str(column): body.columns[column] for column in body.layout.ignored[:8] if column < self.columns[0]}
        for role, cells in (self.labels | unread).items():
            codes, distinct = pd.factorize(cells.codes[rows])
            if not 3 <= len(distinct) <= _MOST_LABELS:
                continue
            names = [shown(cells.values[code]) for code in distinct]
            if "" in names or (role in unread and any(map(is_number, names))):
                continue
            odd = None if role in (*NAMES, *unread) else unlike_numbers(names)
            if odd is not None and not odd.any():
                continue
            groups = self._groups(rows, [other for other in self.labels if other != role])
            sections = in_sections(groups, codes, names) if role == "grade" else groups
            kept = ~found[rows]
            sums = subtotals(values[kept], codes[kept], names, sections[kept], reading, reading.place(body.grid), odd)
            if not sums.any():
                continue
            if sections is not groups:
                reading.warn("samples_pooled", tell.SECTIONS_POOLED.format(labels=some(np.array(names)[sums])))
            found |= self.details & np.isin(cells.codes, distinct[sums])
        return found

    def _groups(self, rows: Indices, roles: Sequence[str]) -> Indices:
        """Number these rows so that those with the same labels of these roles have the same number."""
        keys = [self.labels[role].codes[rows] for role in roles if role in self.labels]
        return groups_of([np.zeros_like(rows), *keys])

    def sums_of_periods(self) -> Mask:
        """Return the rows of quarters and half-years among rows of months."""
        found = self.body.none()
        rows = np.flatnonzero(self.details)
        cells = self.labels.get("month") or self.labels.get("date")
        if cells is None or len(cells.values) > _MOST_LABELS or not any(map(_is_span, cells.values)):
            return found
        groups = self._groups(rows, ("year", "fiscal_year", "market"))
        found[rows] = wider_periods([cells[row] for row in rows.tolist()], groups, self.body.reading)
        return found

    def which_are_totals(self, unlabelled: Mask) -> Mask:
        """Return which of the `unlabelled` rows are totals: those that equal a sum of details.

        A last row with no label at all also counts if it exceeds the details, even if it does not add up. It is then
        warned of as a wrong total.
        """
        totals = self.body.none()
        if not (unlabelled.any() and self.columns and self.details.any()):
            return totals
        stated = self.values[unlabelled]
        for sums, terms in self._sums(unlabelled):
            totals[unlabelled] |= (terms > 1) & _agree(stated, sums, terms).all(axis=1) & ~np.isnan(stated).all(axis=1)
        last_row = np.flatnonzero(unlabelled)[-1]
        largest = np.nan_to_num(self.values[self.details]).max(axis=0)
        has_no_label = all(cells.blank[last_row] for cells in self.labels.values())
        if has_no_label and not self.details[last_row:].any() and not (self.values[last_row] < largest).any():
            totals[last_row] |= bool((self.values[last_row] > largest).any())
        return totals

    def rows_of_totals(self, sorts: Indices) -> None:
        """Warn of rows of totals that match no sum of the details.

        `sorts` is 0 for other rows, and has one number for each sort of total, such as 小計 or 合計. Each sort is
        checked on its own.
        """
        if self.columns and self.details.any():
            for sort in pd.unique(sorts[sorts != 0]):
                self._check_rows(sorts == sort)

    def _check_rows(self, rows: Mask) -> None:
        """Warn of those among these `rows` of totals that match none of the sums that `_sums` offers."""
        stated = self.values[rows]
        wrong = np.ones(rows.sum(), dtype=bool)
        tried = []
        for sums, terms in self._sums(rows):
            agree = _agree(stated, sums, terms, self.rounding)
            wrong &= ~agree.all(axis=1)
            if not wrong.any():
                return
            tried.append((sums, agree))
        # The message gives the likeliest sum, and the first column in which it fails.
        of_block_above, of_block_below, *_ = tried
        sums, agree = of_block_below if np.argmax(rows) < np.argmax(self.details) else of_block_above
        column = int(np.argmax(~agree[wrong].all(axis=0)))
        wrong &= ~agree[:, column]
        self._warn(np.flatnonzero(rows)[wrong], self.columns[column], stated[wrong, column], sums[wrong, column])

    def columns_of_totals(self) -> None:
        """Warn of the first column of totals that agrees with none of the sets of columns that it may be the sum of."""
        across = self.body.layout.across
        if across is None:
            return
        for column, candidates in across.totals.items():
            stated = self.numbers(column)
            sums = [np.nansum(self.values[:, np.searchsorted(self.columns, one)], axis=1) for one in candidates]
            terms = np.full(len(stated), len(self.columns))
            misses = [self.details & ~_agree(stated[:, None], one[:, None], terms, self.rounding)[:, 0] for one in sums]
            best = int(np.argmin([wrong.sum() for wrong in misses]))
            wrong = misses[best]
            if wrong.any():
                self._warn(np.flatnonzero(wrong), column, stated[wrong], sums[best][wrong])
                return

    def _warn(self, rows: Indices, column: int, stated: Floats, summed: Floats) -> None:
        """Warn of totals that have no details, and of those that differ from theirs."""
        body = self.body
        for code, text, these in (
            ("total_only", tell.TOTAL_ONLY, summed == 0),
            ("total_disagrees", tell.TOTALS_DISAGREE, summed != 0),
        ):
            if these.any():
                sums = {"stated": figure(stated[these].sum()), "summed": figure(summed[these].sum())}
                numbers = some(body.grid.row_numbers(rows[these] + body.start))
                message = text.format(rows=numbers, header=body.layout.titles[column], **sums)
                body.reading.warn(code, message, body.reading.place(body.grid))

    def _sums(self, rows: Mask) -> Iterator[tuple[Floats, Floats]]:
        """Yield each set of sums that these rows of totals may state, with the number of rows in each sum.

        They are of the block above, the block below, the rows with the same labels, all rows, and all rows so far. A
        block is the details between two runs of totals. The same labels are tried both as filled down and as typed in
        the totals' own rows.
        """
        begins_run = rows & ~np.concatenate([[False], rows[:-1]])
        block_below = np.cumsum(begins_run)
        block_above = block_below - rows
        filled_labels = [cells.codes for cells in self.labels.values() if not cells.blank[rows].any()]
        typed_labels = []
        for role, column in self.body.layout.label_columns.items():
            as_typed = self.body.columns[column]
            if not (as_typed.blank | as_typed.words(says_total))[rows].any():
                typed_labels.append(self.labels[role].codes)
        one_group = np.zeros(len(rows), dtype=np.int8)
        details = np.nan_to_num(self.values[self.details])
        for keys in (
            [block_above, *typed_labels],
            [block_below, *typed_labels],
            [one_group, *filled_labels],
            [one_group, *typed_labels],
            [one_group],
        ):
            group = groups_of(keys)
            size = group.max() + 1
            sums = np.column_stack([np.bincount(group[self.details], column, size) for column in details.T])
            terms = np.bincount(group[self.details], minlength=size)
            yield sums.astype(float)[group[rows]], terms[group[rows]].astype(float)
        running = np.cumsum(np.nan_to_num(self.values) * self.details[:, None], axis=0)
        yield running[rows], np.cumsum(self.details)[rows].astype(float)


def _is_span(cell: Cell) -> bool:
    """Say whether a cell names several months, as a quarter does."""
    if not (is_words(cell) or "q" in shown(cell).lower()):
        return False
    period = period_or_none(cell)
    return period is not None and period.months > 1


def says_total(text: str) -> bool:
    """Say whether a label is of a total, bare or named."""
    return totalled(text) is not None


def _agree(stated: Floats, sums: Floats, terms: Floats, step: float = 0.0) -> Mask:
    """Return which totals equal their sums, but for the rounding of the details. One that is not stated agrees.

    `terms` has the number of details in each row's sums, and `step` is the last digit that they were rounded to.
    """
    terms = terms[:, None]
    small_and_whole = (stated % 1 == 0) & (sums % 1 == 0) & (np.abs(stated) < 1000)
    # Up to 0.2% may pass whatever the step, but small whole numbers get no such allowance.
    negligible = np.where(small_and_whole, 0, np.minimum(0.5 * np.sqrt(terms) + 0.5, 2e-3 * np.abs(stated)))
    # Each figure is off by up to half a step, and the errors of many mostly cancel.
    steps_off = np.where((terms > 1) & (sums != 0), np.minimum(terms / 2, 1.2 * np.sqrt(terms)), 0)
    agree: Mask = ~(np.abs(stated - sums) > np.maximum(negligible, step * (steps_off + 1e-9)))
    return agree
