"""This module looks at one stock's records over all its years: its catch, and what its report must say of them."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.input_files import RecordSet
from workbook_engine.batching.plan.row_filter import in_scope, names_all
from workbook_engine.batching.project.project import FEWEST_YEARS, Step
from workbook_engine.batching.run.worker import figures_digest
from workbook_engine.records import GroupKey, Table
from workbook_engine.records.coverage.carried import RUNNING_PERIOD, Carried, number_of, within_years
from workbook_engine.records.coverage.cautions import coverage_cautions
from workbook_engine.records.coverage.coverage import NO_MONTH, Coverage, MarketMonth, MonthlyTotals
from workbook_engine.records.samples.tally import fiscal_years, numbers
from workbook_engine.text import listed

_MONTHS = 12


@dataclass(frozen=True)
class StockRecords:
    """One stock's records over all its years, from which its catch and its cautions are taken.

    `chosen` are the tables of `records` cut to the step's markets and species, and `key` is the group of the stock's
    workbook.
    """

    step: Step
    records: RecordSet
    chosen: Sequence[Table]
    key: GroupKey

    def catch(self, years: Collection[int | None], name: str) -> Table:
        """Return a table called `name` of the stock's total landings in each of `years`, in kg or in fish.

        It carries the totals by market and month, and the cautions about gaps in them.
        """
        timeline = self.step.timeline
        start = timeline.first_month_of_year
        coverage = self._coverage.only(lambda where: where.year_from(start) in years)
        amount = "count" if coverage.unit == "fish" else "weight_kg"
        frame = pd.DataFrame(coverage.by_year(start).items(), columns=["year", amount])
        frame.attrs = {"period": timeline.period, "year_start": timeline.year_start, "regenerated": True}
        notes = (say.HASH_IS_OF_FIGURES,)
        table = Table(kind="counts", frame=frame, name=name, sha256="", notes=notes, warnings=tuple(self._gaps))
        return replace(table, sha256=figures_digest(table), coverage=coverage)

    def is_too_short(self, years: Collection[int | None]) -> bool:
        """Return whether to skip the stock's report because it has fewer than `FEWEST_YEARS` whole years.

        A species that the step asks for by name is never skipped, so that its workbook fails and says why.
        """
        running = {year for one in self._gaps if one.code == RUNNING_PERIOD for year in one.years}
        return bool(self.key.species) and not self.step.scope.species and len({*years} - running) < FEWEST_YEARS

    def ending_early(self) -> list[Carried]:
        """Return a caution if the stock's records stop a year or more before those of the other species.

        Its own records cannot show that their last years are missing. Yearly totals come out late, so against monthly
        records they are allowed two years. A step with a `to` date gets no caution.
        """
        all_species = self._coverage.of_all_species
        if not all_species or not self._coverage.amounts or self.step.scope.end is not None:
            return []
        stock_end = max(self._coverage.amounts, key=_month_number)
        overall_end = max(all_species.amounts, key=_month_number)
        is_yearly_beside_monthly = stock_end.month == NO_MONTH and overall_end.month != NO_MONTH
        months_allowed = 2 * _MONTHS if is_yearly_beside_monthly else _MONTHS
        if _month_number(overall_end) - _month_number(stock_end) < months_allowed:
            return []
        text = say.RECORDS_END_EARLY.format(last=stock_end.year, latest=overall_end.year)
        return [
            Carried(
                code="records_end_early", text=text, number=number_of(self.key.species, stock_end.year, stock_end.month)
            )
        ]

    def ungraded(self) -> list[Carried]:
        """Return a caution if some of the stock's landings have no grade, and no total catch brings them in."""
        if "total_catch" in self.step.options_for(self.key):
            return []
        scope = self.step.scope.narrowed_to(self.key)
        first_year, last_year = scope.years(self.step.timeline)
        kg_by_file = {}
        for name, rows in self.records.without_class.items():
            years = fiscal_years(rows, self.step.timeline.first_month_of_year)
            is_outside = (years < (first_year or -np.inf)) | (years > (last_year or np.inf))
            is_own = in_scope(rows, scope) & names_all(rows, scope) & ~is_outside
            if total := float(np.nansum(numbers(rows, "weight_kg")[is_own])):
                kg_by_file[name] = total
        if not kg_by_file:
            return []
        text = say.UNGRADED.format(files=listed(kg_by_file), kg=sum(kg_by_file.values()))
        return [Carried(code="ungraded_landings", text=text, number=number_of(text.en))]

    @cached_property
    def _coverage(self) -> Coverage:
        """Return the stock's landings by market and month, in all years."""
        species = self.key.species
        totals = self.records.monthly if species else MonthlyTotals(self.chosen)
        coverage = totals.coverage(species=species or None) or Coverage({}, "kg")
        scope = self.step.scope.narrowed_to(self.key)
        markets = {market for market in coverage.markets if scope.admits("market", market)}
        return coverage.only(lambda where: where.market in markets)

    @cached_property
    def _gaps(self) -> list[Carried]:
        """Return the cautions on the stock's coverage in the step's years. All its years serve to find them."""
        timeline = self.step.timeline
        cautions = coverage_cautions(self._coverage, timeline.first_month_of_year)
        return within_years(cautions, *self.step.scope.years(timeline))


def _month_number(where: MarketMonth) -> int:
    """Count months from year 0. A year that has no months ends in its December."""
    return _MONTHS * where.year + (where.month or _MONTHS)
