"""This sheet checks a growth curve against tagged fish, as in Wang and Tanaka's Tables 8 and 9."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide, only_where
from workbook_engine.book import (
    NOT_NEGATIVE,
    POSITIVE,
    Block,
    Chart,
    Expr,
    Section,
    Series,
    Sheet,
    Table,
    answer,
    constant,
    fixed_axis,
    working,
)
from workbook_engine.book.functions import (
    ABS,
    AND,
    AVERAGE,
    COUNT,
    EXP,
    ISNUMBER,
    LN,
    MAX,
    ROUND,
    N,
    flag,
    or_zero,
    shown_if,
)
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.growth import words_tags as say
from workbook_engine.methods.growth.numerics import length_after, years_to_grow
from workbook_engine.methods.growth.numerics_precision import DECIMALS, MAGNIFIED
from workbook_engine.methods.growth.sheet_sample import half_row_notice
from workbook_engine.text import Term

_DISAGREES = 0.2  # the share by which the tagged fish's growth may differ from the curve's


@dataclass(frozen=True)
class Tags:
    """This holds the comparison of tagged fish with a curve, both fish by fish and in sum."""

    by_fish: dict[str, Block]
    is_used: Flags
    summary: dict[str, Block]  # for the first sheet
    table: Table
    chart: Chart
    sheet: Sheet
    notices: list[Notice]


@dataclass(frozen=True)
class _Curve:
    """This holds Linf and K, which are all that growth from one length to another depends on."""

    linf: Block
    k: Block

    @property
    def ready(self) -> Expr:
        """Return the sheet's condition that both are above 0. `is_ready` is NumPy's."""
        return AND(N(self.linf) > 0, N(self.k) > 0)

    @property
    def is_ready(self) -> bool:
        return self.linf.value > 0 and self.k.value > 0

    def years(self, term: Term, start: Block, end: Block) -> Block:
        """Return the years that the curve needs from `start` to `end`, which is empty unless both are below Linf."""
        known = AND(self.ready, COUNT(start, end).eq(2), MAX(start, end) < N(self.linf))
        formula = shown_if(known, LN((self.linf - start) / (self.linf - end)) / self.k)
        expected = years_to_grow(self.linf.value, self.k.value, start.values, end.values)
        return answer(term, start.axes, formula, only_where(self.is_ready, expected), scale=MAGNIFIED)


def tagged_fish(case: Case, linf: Block, k: Block) -> Tags:
    """Set each tagged fish's growth beside what the curve gives for its time at liberty.

    This reads the setting `tagged`, and the inputs `release`, `recapture` and `years_at_liberty`.
    """
    rows = fixed_axis(say.TAGGED_FISH, range(1, case.size("tagged", "rows") + 1), say.FISH_PATTERN)
    release = case.input("release", say.RELEASE, (rows,), POSITIVE)
    recapture = case.input("recapture", say.RECAPTURE, (rows,), POSITIVE)
    years = case.input("years_at_liberty", say.YEARS, (rows,), NOT_NEGATIVE)
    curve = _Curve(linf, k)
    scale = MAGNIFIED * recapture.numbers.max()
    is_used = ~np.isnan(release.values + recapture.values)
    timed = AND(curve.ready, COUNT(release, recapture).eq(2), N(years) > 0)
    is_timed = curve.is_ready & is_used & (years.values > 0)

    def of_timed(term: Term, formula: Expr, expected: Floats) -> Block:
        """Make a column that is empty unless the fish has both lengths and a time at liberty."""
        return working(term, (rows,), shown_if(timed, formula), only_where(is_timed, expected), scale=scale)

    curve_years = curve.years(say.CURVE_YEARS, release, recapture)
    start = of_timed(say.RELEASE, release, release.values)
    expected_growth = recapture.values - release.values
    growth = of_timed(say.GROWTH, recapture - release, expected_growth)
    yearly = of_timed(say.YEARLY, growth / years, expected_growth / years.values)
    expected_length = length_after(linf.value, k.value, release.values, years.values)
    curve_growth = of_timed(
        say.CURVE_GROWTH, (linf - release) * (1 - EXP(-k * years)), expected_length - release.values
    )
    lacks_a_length = flag(AND(COUNT(release, recapture, years) > 0, COUNT(release, recapture) < 2))
    has_entry = ~np.isnan([release.values, recapture.values, years.values]).all(axis=0)
    half_filled = working(say.HALF, (rows,), lacks_a_length, has_entry & ~is_used)

    summary = _summary(curve, start, yearly, growth, curve_growth)
    is_above_linf = curve.is_ready & is_used & np.isnan(curve_years.values)
    above_linf = AND(curve.ready, COUNT(release, recapture).eq(2), curve_years.eq(""))
    notices = [
        half_row_notice("half_a_tag", half_filled, say.HALF_A_TAG, recapture),
        Notice(say.NO_TAGS, COUNT(release.over()).eq(0), np.isnan(release.values).all()),
        *_slip_notices(release, recapture, years),
        Notice(say.ABOVE_LINF, above_linf, is_above_linf, rows, at=recapture),
        *_agreement_notices(summary["fish"], summary["growth_ratio"], years),
    ]
    sections: list[Section] = [
        Table(rows, [curve_years, start, growth, curve_growth, yearly, half_filled], caption=say.BY_FISH)
    ]
    by_fish = {"release_cm": release, "recapture_cm": recapture, "years": years, "curve_years": curve_years}
    return Tags(
        by_fish=by_fish | {"growth_cm": growth, "curve_growth_cm": curve_growth},
        is_used=is_used,
        summary=summary,
        table=Table(rows, [release, recapture, years], caption=say.CAPTION),
        chart=Chart(say.CHART, rows.labels, [Series(growth), Series(curve_growth)], say.GROWTH.with_unit()),
        sheet=Sheet(say.SHEET, say.TITLE, sections, say.NOTE),
        notices=notices,
    )


def _summary(curve: _Curve, start: Block, yearly: Block, growth: Block, by_curve: Block) -> dict[str, Block]:
    """Return the paper's test, and all the fish's growth as a share of the curve's, by their names in the results.

    In that test, a fish of the mean length at release should need one year for the mean growth of a year. The columns
    are by fish: its length at release, its growth in a year, its whole growth, and the curve's for that time.
    """
    fish = answer(say.TIMED, (), COUNT(start.over()), np.count_nonzero(~np.isnan(start.values)))

    def mean_of(term: Term, column: Block) -> Block:
        expected = only_where(fish.value, divide(column.numbers.sum(), fish.value))
        return answer(term, (), shown_if(fish > 0, AVERAGE(column.over())), expected, scale=column.scale)

    release = mean_of(say.MEAN_RELEASE, start)
    gain = mean_of(say.MEAN_YEARLY, yearly)
    end = answer(say.A_YEAR_LATER, (), shown_if(fish > 0, release + gain), release.value + gain.value, scale=gain.scale)
    expected_curve_total = by_curve.numbers.sum()
    share = shown_if(by_curve.total() > 0, growth.total() / by_curve.total())
    expected_share = only_where(expected_curve_total > 0, divide(growth.numbers.sum(), expected_curve_total))
    return {
        "fish": fish,
        "mean_release_cm": release,
        "yearly_growth_cm": gain,
        "a_year_later_cm": end,
        "years_needed": curve.years(say.YEARS_NEEDED, release, end),
        "growth_ratio": answer(say.RATIO, (), share, expected_share, scale=MAGNIFIED),
    }


def _slip_notices(release: Block, recapture: Block, years: Block) -> list[Notice]:
    """Return the checks for swapped release and recapture lengths, and for days typed in place of years.

    A fish may seem to shrink a little through errors of measurement, so only a loss of over a fifth counts.
    """
    (rows,) = years.axes
    least_share_kept = constant(say.LEAST_LENGTH_KEPT, 0.8)
    most_years = constant(say.LONGEST_LIBERTY, 20)
    margin = or_zero(recapture) - least_share_kept * or_zero(release)
    shrank = AND(COUNT(release, recapture).eq(2), ROUND(margin, DECIMALS) < 0)
    has_shrunk = np.round(recapture.values - least_share_kept.value * release.values, DECIMALS) < 0
    return [
        Notice(say.SHRANK, shrank, has_shrunk, rows, at=recapture),
        Notice(say.LONG_LIBERTY, or_zero(years) > most_years, years.values > most_years.value, rows, at=years),
    ]


def _agreement_notices(fish: Block, growth_ratio: Block, years: Block) -> list[Notice]:
    """Warn when the fish grew clearly more or less than the curve gives, or when none could be compared."""
    allowed = constant(say.ALLOWED, _DISAGREES)
    disagrees = AND(ISNUMBER(growth_ratio), ROUND(ABS(N(growth_ratio) - 1), DECIMALS) > allowed)
    is_disagreeing = np.round(abs(growth_ratio.value - 1), DECIMALS) > _DISAGREES
    return [
        Notice(remark=say.DISAGREE, when=disagrees, holds=is_disagreeing, figures={"part": growth_ratio}, at=years),
        Notice(say.NOT_COMPARED, fish.eq(0), fish.value == 0, at=years),
    ]
