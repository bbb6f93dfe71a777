"""Years and months are put into words here, as calendar years or as fiscal years by the month that begins them."""

from collections.abc import Sequence
from itertools import groupby

from workbook_engine.records.coverage import words as say
from workbook_engine.records.coverage.absences import MONTHS
from workbook_engine.text import Text, listed


def time_in_words(years: Sequence[int], months: Sequence[int], year_start: int) -> Text:
    """Word a span of years by its ends, or else one year with its `months`. No months means the whole year."""
    is_fiscal = year_start != 1
    if len(years) > 1:
        return (say.FISCAL_YEARS if is_fiscal else say.YEARS).format(years[0], years[-1])
    year = (say.FISCAL_YEAR if is_fiscal else say.YEAR).format(years[0])
    if not months:
        return year
    # Months that follow one another have the same distance from their place in the list.
    runs = groupby(enumerate(months), key=lambda placed: (placed[1] - placed[0]) % MONTHS)
    ranges = listed(_month_range([month for _, month in run]) for _, run in runs)
    return (say.MONTHS_OF_FISCAL_YEAR if is_fiscal else say.MONTHS_OF_YEAR).format(months=ranges, year=year)


def part_year_pattern(year_start: int) -> Text:
    """Return how a year is written before the months that it covers."""
    return say.PART_OF_YEAR if year_start == 1 else say.PART_OF_FISCAL_YEAR


def first_months(count: int, year_start: int) -> Text:
    """Word the first months of a year for its label: `（1～5月）`."""
    return say.IN_BRACKETS.format(_month_range(months_in_order(year_start)[:count], is_short=True))


def months_in_order(year_start: int) -> list[int]:
    """Return the calendar months of a year that begins in the month `year_start`."""
    return [(year_start - 1 + step) % MONTHS + 1 for step in range(MONTHS)]


def _month_range(months: Sequence[int], *, is_short: bool = False) -> Text:
    """Word a run of months by its first and last, or a single month by itself. `is_short` gives Jan for January."""
    ends = dict.fromkeys([months[0], months[-1]])
    names = [say.MONTH_NAMES[month - 1] for month in ends]
    if is_short:
        names = [name[:3] for name in names]
    return Text("-".join(names), "～".join(map(str, ends)) + "月")
