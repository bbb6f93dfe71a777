"""A sample of one period is told what the records lack in that period, as the stock's other years show it."""

from workbook_engine.records.coverage.absences import MONTHS
from workbook_engine.records.coverage.carried import Carried, within_years
from workbook_engine.records.coverage.cautions import gap_cautions, running_cautions
from workbook_engine.records.coverage.coverage import Coverage
from workbook_engine.records.coverage.gaps import find_gaps
from workbook_engine.records.coverage.repeats import repeat_cautions

IN_A_YEAR = {"year": 1, "fiscal-year": 1, "quarter": 4, "month": 12}


class StockGaps:
    """These are the gaps of one stock, found once for all its periods."""

    def __init__(self, coverage: Coverage, year_start: int, in_a_year: int = 1) -> None:
        self.coverage = coverage
        self._year_start = year_start
        self._in_a_year = in_a_year
        self._gaps = find_gaps(coverage, year_start, in_a_year)
        self._repeats = repeat_cautions(coverage, year_start)

    def of_years(self, first: int, last: int) -> list[Carried]:
        """Return the cautions on the years from `first` to `last`.

        A running year is among them only where the periods are whole years.
        """
        missing = [gap for gap in self._gaps.missing if first <= gap.year <= last]
        cautions = gap_cautions(self.coverage, missing, self._year_start)
        running = self._gaps.running
        if running and first <= running.year <= last and self._in_a_year == 1:
            cautions += running_cautions(self.coverage, self._gaps, self._year_start)
        return cautions + within_years(self._repeats, first, last)

    def of_period(self, year: int, part: int) -> list[Carried]:
        """Return the cautions on missing or repeated records in one period of `year`.

        `part` is the number of the quarter or month, from 1. It is ignored where the periods are whole years.
        """
        if self._in_a_year == 1:
            return self.of_years(year, year)
        months_a_period = MONTHS // self._in_a_year
        months = set(range((part - 1) * months_a_period + 1, part * months_a_period + 1))
        missing = [
            gap
            for gap in self._gaps.missing
            if gap.year == year and (not gap.months or months.intersection(gap.months))
        ]
        return gap_cautions(self.coverage, missing, self._year_start) + within_years(self._repeats, year, year)
