"""Gaps and a running year are put into words, as cautions that name the market, the time and the likely share."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from workbook_engine.records.coverage import words as say
from workbook_engine.records.coverage.carried import RECORDS_MISSING, RUNNING_PERIOD, Carried, number_of
from workbook_engine.records.coverage.coverage import Coverage
from workbook_engine.records.coverage.gaps import Gap, Gaps, find_gaps
from workbook_engine.records.coverage.repeats import repeat_cautions
from workbook_engine.records.coverage.times import first_months, part_year_pattern, time_in_words
from workbook_engine.text import Text, listed

_MOST_MARKETS_NAMED = 4
_MOST_TIMES_NAMED = 4
_ROUND_TO_FIVES_FROM = 20  # percent


def coverage_cautions(coverage: Coverage | None, year_start: int = 1) -> list[Carried]:
    """Return cautions on records that a stock's yearly totals lack or count twice, and on an incomplete last year.

    Among the gaps, the largest comes first. `year_start` is the month in which a year begins.
    """
    if coverage is None:
        return []
    gaps = find_gaps(coverage, year_start)
    return [
        *repeat_cautions(coverage, year_start),
        *gap_cautions(coverage, gaps.missing, year_start),
        *running_cautions(coverage, gaps, year_start),
    ]


def gap_cautions(
    coverage: Coverage, gaps: Sequence[Gap], year_start: int, apart: Collection[int] = ()
) -> list[Carried]:
    """Return a caution for each year that has gaps, the largest first.

    Consecutive years that wholly lack the same markets share one caution, but a year in `apart` never shares one with a
    year outside it. That is for years whose gaps a total catch closes, so that their caution can go alone.
    """
    by_year: dict[int, list[Gap]] = defaultdict(list)
    for gap in sorted(gaps, key=lambda gap: (gap.year, -gap.share)):
        by_year[gap.year].append(gap)

    def joins_the_year_before(year: int) -> bool:
        of_both_years = [*by_year.get(year - 1, ()), *by_year[year]]
        are_whole_years = not any(gap.months for gap in of_both_years)
        same_markets = {gap.market for gap in by_year.get(year - 1, ())} == {gap.market for gap in by_year[year]}
        return same_markets and are_whole_years and (year in apart) == (year - 1 in apart)

    runs: list[list[Gap]] = []
    for year, lacking in by_year.items():
        if joins_the_year_before(year):
            runs[-1] += lacking
        else:
            runs.append(list(lacking))
    runs.sort(key=lambda run: -sum(gap.share for gap in run))
    return [_gap_caution(run, coverage.by_year(year_start), year_start) for run in runs]


def running_cautions(coverage: Coverage, gaps: Gaps, year_start: int) -> list[Carried]:
    """Return a caution if the records stop partway through the last year, and otherwise an empty list.

    Its number depends on the months and the total so far, so an accepted reason lapses when more records arrive.
    """
    if gaps.running is None:
        return []
    year = gaps.running.year
    label = part_year_pattern(year_start).format(year) + first_months(gaps.running.months, year_start)
    number = number_of(RUNNING_PERIOD, year, gaps.running.months, f"{coverage.by_year(year_start)[year]:.6g}")
    return [Carried(code=RUNNING_PERIOD, text=say.RUNNING.format(label), years=(year,), labels=(label,), number=number)]


def _gap_caution(gaps: Sequence[Gap], recorded: dict[int, float], year_start: int) -> Carried:
    """Word the gaps of one year, or of consecutive years, as a caution with the share probably missing.

    `recorded` has each year's recorded total. No share is given if nothing was recorded in these years.
    """
    years = sorted({gap.year for gap in gaps})
    markets_by_months: dict[tuple[int, ...], list[str]] = defaultdict(list)
    for gap in gaps:
        if gap.year == years[0]:  # years that share a caution lack the same markets
            markets_by_months[gap.months].append(gap.market)
    clauses = [
        _lack(markets, time_in_words(years, months, year_start)) for months, markets in markets_by_months.items()
    ]
    what = clauses[0]
    for clause in clauses[1:_MOST_TIMES_NAMED]:
        what += say.AND_ALSO + clause
    if not any(recorded.get(year) for year in years):
        text = say.MISSING.format(what)
    else:
        sentence = say.MISSING_FROM_YEAR if len(years) == 1 else say.MISSING_FROM_YEARS
        text = sentence.format(what, _percent(sum(gap.share for gap in gaps) / len(years)))
    # The likely share is left out of the number, since each new year of records moves it a little.
    lacking = sorted((gap.year, gap.market, gap.months) for gap in gaps)
    number = number_of(lacking, [f"{recorded.get(year, 0):.6g}" for year in years])
    return Carried(code=RECORDS_MISSING, text=text, years=tuple(years), number=number)


def _lack(markets: Sequence[str], time: Text) -> Text:
    """Word that these markets have no records for a `time`, or just that there are none if no market is named."""
    named = [market for market in markets if market]
    if not named:
        return say.RECORDS_LACK.format(time=time)
    sentence = say.ONE_MARKET_LACKS if len(named) == 1 else say.MARKETS_LACK
    return sentence.format(markets=listed(named, _MOST_MARKETS_NAMED), time=time)


def _percent(share: float) -> int:
    """Return an estimated share as a round percentage: to the nearest 1 below 20%, and else to the nearest 5.

    It stays between 1 and 95, so that a partial gap never reads as none or all.
    """
    percent = 100 * share
    if percent < _ROUND_TO_FIVES_FROM:
        return max(round(percent), 1)
    return min(5 * round(percent / 5), 95)
