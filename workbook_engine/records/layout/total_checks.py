"""Totals against the sums of their details."""

from collections.abc import Iterator
from dataclasses import dataclass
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
from workbook_engine.records.layout.titles import read_titles
from workbook_engine.records.table import figure
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.names import totalled
from workbook_engine.records.values.numbers import is_number, numbers_in
from workbook_engine.records.values.units import UNITS

_ROWS_LOOKED_AT = 5_000


@dataclass(frozen=True, eq=False)
class TotalCheck:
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
        if layout.across:
            return layout.across.columns
        return added

    @cached_property
    def values(self) -> Floats:
        return np.column_stack([self.numbers(column) for column in self.columns])

    def numbers(self, column: int) -> Floats:
        return numbers_in(self.body.columns[column], self.decimal)

    @cached_property
    def rounding(self) -> float:
        """The last digit that the figures were rounded to; 0 for fish that were counted one by one."""
        layout = self.body.layout
        reading = self.body.reading
        known = self.values[~np.isnan(self.values)][:10_000]
        step = next((10.0**-digits for digits in range(4) if np.allclose(known, known.round(digits), 0, 1e-9)), 0.0)
        unit = read_titles(self.body.grid, layout.top, layout.bottom).unit("count") or reading.options.unit("count")
        exact = any(
            one.role != "weight_kg" and ((one.unit or unit or UNITS["fish"]).size == 1) for one, _ in amounts_of(layout)
        )
        if step == 1 and reading.kind != "catch" and (exact or reading.kind == "effort"):
            return 0.0
        return step

    def sums_by_another_name(self) -> Mask:
        """The rows of a label whose figures are the sum of other labels'."""
        body = self.body
        found = self.body.none()
        rows = np.flatnonzero(self.details[:_ROWS_LOOKED_AT])
        if not self.columns or len(rows) < 3:
            return found
        values = np.column_stack([numbers_in(body.columns[c].take(rows), self.decimal) for c in self.columns[:40]])
        unknown = {f"{column}": body.columns[column] for column in body.layout.ignored[:8] if column < self.columns[0]}
        for role, cells in (self.labels | unknown).items():
            codes, firsts = pd.factorize(cells.codes[rows])
            if len(firsts) > 400 or (role in unknown and any(is_number(cells.values[code]) for code in firsts)):
                continue
            names = [shown(cells.values[code]) for code in firsts]
            odd = None if role in (*NAMES, *unknown) else unlike_numbers(names)
            if len(names) < 3 or "" in names or (odd is not None and not odd.any()):
                continue
            groups = groups_of([0 * rows, *(one.codes[rows] for other, one in self.labels.items() if other != role)])
            sections = in_sections(groups, codes, names) if role == "grade" else groups
            kept = ~found[rows]
            sums = subtotals(
                values[kept], codes[kept], names, sections[kept], body.reading, body.reading.place(body.grid), odd
            )
            if sums.any() and sections is not groups:
                body.reading.warn("samples_pooled", tell.SECTIONS_POOLED.format(labels=some(np.array(names)[sums])))
            found |= self.details & np.isin(cells.codes, firsts[sums]) if sums.any() else False
        return found

    def sums_of_periods(self) -> Mask:
        """The rows of quarters and half-years among rows of months."""
        found = self.body.none()
        rows = np.flatnonzero(self.details)
        cells = self.labels.get("month") or self.labels.get("date")
        if cells is None or len(cells.values) > 400 or not any(map(_is_span, cells.values)):
            return found
        years = [self.labels[role].codes[rows] for role in ("year", "fiscal_year", "market") if role in self.labels]
        groups = groups_of([0 * rows, *years])
        found[rows] = wider_periods([cells[row] for row in rows.tolist()], groups, self.body.reading)
        return found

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
            stated = self.values[rows]
            wrong = np.ones(rows.sum(), dtype=bool)
            readings = []
            for sums, terms in self._sums(rows):
                readings.append((sums, _agree(stated, sums, terms, self.rounding)))
                wrong &= ~readings[-1][1].all(axis=1)
                if not wrong.any():
                    break
            else:
                before_details = np.argmax(rows) < np.argmax(self.details)
                sums, agree = readings[int(before_details)]
                column = int(np.argmax(~agree[wrong].all(axis=0)))
                wrong &= ~agree[:, column]
                self._warn(
                    np.flatnonzero(rows)[wrong], self.columns[column], stated[wrong, column], sums[wrong, column]
                )

    def columns_of_totals(self) -> None:
        across = self.body.layout.across
        for column, candidates in across.totals.items() if across else ():
            stated = self.numbers(column)
            sums = [np.nansum(self.values[:, np.searchsorted(self.columns, one)], axis=1) for one in candidates]
            terms = np.full(len(stated), len(self.columns))
            misses = [self.details & ~_agree(stated[:, None], one[:, None], terms, self.rounding)[:, 0] for one in sums]
            if all(wrong.any() for wrong in misses):
                best = min(range(len(sums)), key=lambda index: misses[index].sum())
                self._warn(np.flatnonzero(misses[best]), column, stated[misses[best]], sums[best][misses[best]])
                return

    def _warn(self, rows: Indices, column: int, stated: Floats, summed: Floats) -> None:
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
        """What total rows may be the sum of, and of how many rows: the block above, the block below, the rows with the
        same labels, all rows, and all rows so far."""
        block = np.cumsum(rows & ~np.concatenate([[False], rows[:-1]]))
        given = [cells.codes for cells in self.labels.values() if not cells.blank[rows].any()]
        own = [
            self.labels[role].codes
            for role, column in self.body.layout.label_columns.items()
            if not (self.body.columns[column].blank | self.body.columns[column].words(says_total))[rows].any()
        ]
        whole = np.zeros(len(rows), dtype=np.int8)
        for keys in ([block - rows, *own], [block, *own], [whole, *given], [whole, *own], [whole]):
            group = groups_of(keys)
            size = group.max() + 1
            sums = [
                np.bincount(group[self.details], column, size) for column in np.nan_to_num(self.values[self.details]).T
            ]
            terms = np.bincount(group[self.details], minlength=size)
            yield np.column_stack(sums).astype(float)[group[rows]], terms[group[rows]].astype(float)
        running = np.cumsum(np.nan_to_num(self.values) * self.details[:, None], axis=0)
        yield running[rows], np.cumsum(self.details)[rows].astype(float)


def _is_span(cell: Cell) -> bool:
    if is_words(cell) or "q" in shown(cell).lower():
        period = period_or_none(cell)
    else:
        period = None
    return period is not None and period.months > 1


def says_total(text: str) -> bool:
    """Whether a label is of a total, bare or named."""
    return totalled(text) is not None


def _agree(stated: Floats, sums: Floats, terms: Floats, step: float = 0.0) -> Mask:
    """Equal but for the rounding of the details. A total that is not stated agrees."""
    whole = (stated % 1 == 0) & (sums % 1 == 0) & (np.abs(stated) < 1000)
    rounding = np.minimum(0.5 * np.sqrt(terms)[:, None] + 0.5, 2e-3 * np.abs(stated))
    # Each figure is off by up to half a step, and the errors of many mostly cancel.
    explained = (
        step * np.minimum(terms / 2, 1.2 * np.sqrt(terms))[:, None] * (terms[:, None] > 1) * (sums != 0) + 1e-9 * step
    )
    agree: Mask = ~(np.abs(stated - sums) > np.maximum(np.where(whole, 0, rounding), explained))
    return agree
