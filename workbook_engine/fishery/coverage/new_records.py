"""The landing records of a workbook's stock are grouped by period and class, and their coverage is noted."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.fishery import words as common
from workbook_engine.fishery.coverage.held import Timeline
from workbook_engine.fishery.coverage.stock import Stock, has_name, stock_of
from workbook_engine.fishery.period_samples import PeriodSamples
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Given
from workbook_engine.records import Table, group_counts
from workbook_engine.records.coverage.carried import RECORD_FAULT_CODES, Carried
from workbook_engine.records.coverage.coverage import MarketMonth, MonthlyTotals
from workbook_engine.records.coverage.of_samples import IN_A_YEAR
from workbook_engine.records.samples import words as picking
from workbook_engine.records.samples.grouped_samples import PeriodKind, Split
from workbook_engine.records.samples.tally import ClassKind, numbers

APRIL = 4


class NewRecords:
    """These are the records of the option `counts`. `is_pooled` says that the workbook has several markets already."""

    def __init__(self, given: Given, earlier: Case | None, *, by: ClassKind, grades: Table, is_pooled: bool) -> None:
        self._given = given
        self._by = by
        self._grades = grades
        whole = self._whole = given.table("counts")
        if ("grade" if by == "grade" else "lower") not in whole.frame:
            needs = common.NEEDS_GRADES if by == "grade" else common.NEEDS_LENGTHS
            raise InputError(needs.format(place=whole.place()))
        self._stock: Stock | None = None
        if "period" in whole.frame.attrs:  # a batch has grouped them already
            self._period: PeriodKind = whole.frame.attrs["period"]
            self._fiscal_start: int = whole.frame.attrs["year_start"]
            self.coverage = whole.coverage
            self.is_pooled = whole.coverage is not None and len(whole.coverage.markets) > 1
        else:
            self._stock = stock_of(given, whole, earlier, is_pooled=is_pooled)
            self._period = given["period"] or ("year" if whole.year_start in (None, 1) else "fiscal-year")
            self._fiscal_start = (earlier.whole("year_start") if earlier else 0) or whole.year_start or APRIL
            totals = MonthlyTotals([whole], grades)
            self.coverage = totals.coverage(species=self._stock.species, market=self._stock.market)
            self.is_pooled = self._stock.is_pooled
        self.timeline = Timeline(IN_A_YEAR[self._period], self._fiscal_start if self._period == "fiscal-year" else 1)

    def leave_out(self, cells: Collection[MarketMonth]) -> None:
        """Drop the records of these markets and months."""
        assert self._stock is not None
        assert self.coverage is not None
        frame = self._stock.records.frame
        # A year and a month become one number, such as 199705. Records with no month get 00, as `NO_MONTH` does.
        year_months = 100 * numbers(frame, "year") + np.nan_to_num(numbers(frame, "month"))
        dropped = np.zeros(len(frame), dtype=bool)
        for market in {where.market for where in cells}:
            unwanted = [100 * where.year + where.month for where in cells if where.market == market]
            dropped |= has_name(frame, "market", market) & np.isin(year_months, unwanted)
        self._stock = replace(self._stock, records=replace(self._stock.records, frame=frame[~dropped]))
        self.coverage = self.coverage.only(lambda where: where not in cells)

    def as_periods(self) -> Table:
        """Return the records summed by period and class, and store that table as the option `counts`.

        Records from a batch are grouped already. Cautions on coverage are dropped, because the workbook keeps live ones
        of its own.
        """
        table = self._whole
        if self._stock:
            split: list[Split] = ["species"] if self.is_pooled else ["market", "species"]
            grouping = group_counts(
                [self._stock.records],
                period=self._period,
                by=split,
                year_start=self._fiscal_start,
                classes=self._by,
                grades=self._grades,
            )
            if not grouping.groups:
                raise InputError(picking.AT.format(table.place(), picking.NO_RECORDS))
            samples = PeriodSamples(grouping, self._period, self._fiscal_start)
            stacked = samples.stacked(range(len(grouping.groups)), self._grades)
            notes = (*table.notes, *stacked.notes)
            warnings = (*table.warnings, *stacked.warnings)
            table = replace(stacked, name=table.name, sha256=table.sha256, notes=notes, warnings=warnings)
        self._given.tables["counts"] = without_coverage_cautions(table)
        return self._given.tables["counts"]


def without_coverage_cautions(table: Table) -> Table:
    """Drop the cautions on the records' coverage, which the workbook finds for itself and keeps live.

    A caution with a `source` came from an earlier workbook, and stays.
    """
    carried = (one for one in table.warnings if isinstance(one, Carried))
    on_these_records = [one for one in carried if one.code in RECORD_FAULT_CODES and not one.source]
    return replace(table, warnings=tuple(one for one in table.warnings if one not in on_these_records))
