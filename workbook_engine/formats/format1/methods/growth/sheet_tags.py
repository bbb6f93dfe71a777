"""A growth curve against tagged fish, as in Wang and Tanaka's Tables 8 and 9."""

import numpy as np

from workbook_engine.arrays import Floats, divide, only_where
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
from workbook_engine.book.functions import ABS, AND, AVERAGE, COUNT, EXP, ISNUMBER, ROUND, N, flag, shown_if
from workbook_engine.formats.format1.methods.growth import words_tags as say_then
from workbook_engine.formats.format1.methods.growth.sheet_sample import half_row_notice
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.growth import words_tags as say
from workbook_engine.methods.growth.numerics import length_after
from workbook_engine.methods.growth.sheet_tags import _DISAGREES, Tags, _Curve
from workbook_engine.text import Term


def tagged_fish(case: Case, linf: Block, k: Block) -> Tags:
    """Setting `tagged`; inputs `release`, `recapture` and `years_at_liberty`."""
    rows = fixed_axis(say.TAGGED_FISH, range(1, case.size("tagged", "rows") + 1), say.FISH_PATTERN)
    release = case.input("release", say.RELEASE, (rows,), POSITIVE)
    recapture = case.input("recapture", say.RECAPTURE, (rows,), POSITIVE)
    years = case.input("years_at_liberty", say.YEARS, (rows,), NOT_NEGATIVE)
    curve, scale = _Curve(linf, k), 1e3 * recapture.numbers.max()
    is_used = ~np.isnan(release.values + recapture.values)
    timed = AND(curve.ready, COUNT(release, recapture).eq(2), N(years) > 0)
    is_timed = curve.is_ready & is_used & (years.values > 0)

    def of_timed(term: Term, formula: Expr, expected: Floats) -> Block:
        return working(term, (rows,), shown_if(timed, formula), only_where(is_timed, expected), scale=scale)

    needed = curve.years(say.CURVE_YEARS, release, recapture)
    start, grown = of_timed(say.RELEASE, release, release.values), recapture.values - release.values
    growth = of_timed(say.GROWTH, recapture - release, grown)
    yearly = of_timed(say.YEARLY, growth / years, grown / years.values)
    lengths = length_after(linf.value, k.value, release.values, years.values)
    by_curve = of_timed(say.CURVE_GROWTH, (linf - release) * (1 - EXP(-k * years)), lengths - release.values)
    lacking = flag(AND(COUNT(release, recapture, years) > 0, COUNT(release, recapture) < 2))
    touched = ~np.isnan([release.values, recapture.values, years.values]).all(axis=0)
    half = working(say.HALF, (rows,), lacking, touched & ~is_used)

    summary = _summary(curve, start, yearly, growth, by_curve)
    is_beyond = curve.is_ready & is_used & np.isnan(needed.values)
    beyond = AND(curve.ready, COUNT(release, recapture).eq(2), needed.eq(""))
    notices = [
        half_row_notice("half_a_tag", half, say.HALF_A_TAG),
        Notice(say.NO_TAGS, COUNT(release.over()).eq(0), np.isnan(release.values).all()),
        Notice(say.ABOVE_LINF, beyond, is_beyond, rows),
        *_agreement_notices(summary["fish"], summary["growth_ratio"]),
    ]
    sections: list[Section] = [Table(rows, [needed, start, growth, by_curve, yearly, half], caption=say.BY_FISH)]
    by_fish = {"release_cm": release, "recapture_cm": recapture, "years": years, "curve_years": needed}
    return Tags(
        by_fish | {"growth_cm": growth, "curve_growth_cm": by_curve},
        is_used,
        summary,
        Table(rows, [release, recapture, years], caption=say.CAPTION),
        Chart(say.CHART, rows.labels, [Series(growth), Series(by_curve)], say.GROWTH.with_unit()),
        Sheet(say.SHEET, say.TITLE, sections, say.NOTE),
        notices,
    )


def _summary(curve: _Curve, start: Block, yearly: Block, growth: Block, by_curve: Block) -> dict[str, Block]:
    """The paper's test: a fish of the mean length should need one year for the mean growth of a year."""
    fish = answer(say.TIMED, (), COUNT(start.over()), np.count_nonzero(~np.isnan(start.values)))
    release, gain = (
        answer(
            term,
            (),
            shown_if(fish > 0, AVERAGE(block.over())),
            only_where(fish.value, divide(block.numbers.sum(), fish.value)),
            scale=block.scale,
        )
        for term, block in ((say.MEAN_RELEASE, start), (say.MEAN_YEARLY, yearly))
    )
    end = answer(say.A_YEAR_LATER, (), shown_if(fish > 0, release + gain), release.value + gain.value, scale=gain.scale)
    predicted = by_curve.numbers.sum()
    compared = answer(
        say_then.RATIO,
        (),
        shown_if(by_curve.total() > 0, growth.total() / by_curve.total()),
        only_where(predicted > 0, divide(growth.numbers.sum(), predicted)),
        scale=1e3,
    )
    means = {"fish": fish, "mean_release_cm": release, "yearly_growth_cm": gain, "a_year_later_cm": end}
    return means | {"years_needed": curve.years(say.YEARS_NEEDED, release, end), "growth_ratio": compared}


def _agreement_notices(fish: Block, compared: Block) -> list[Notice]:
    allowed = constant(say.ALLOWED, _DISAGREES)
    off = AND(ISNUMBER(compared), ROUND(ABS(N(compared) - 1), 6) > allowed)
    is_off = np.round(abs(compared.value - 1), 6) > _DISAGREES
    return [
        Notice(say_then.DISAGREE, off, is_off, None, {"part": compared}, [allowed]),
        Notice(say.NOT_COMPARED, fish.eq(0), fish.value == 0),
    ]
