"""What `growth` reports of a fitted curve."""

import numpy as np
from scipy.special import stdtrit

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Chart, Series, Sheet, Table, answer, constant, fixed_axis, working
from workbook_engine.book.functions import AND, MAX, ROUND, SUM, TINV, flag, shown_if
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.fishery import words as common
from workbook_engine.frame.report import Report, phrase
from workbook_engine.frame.shown_cells import Once, echoed
from workbook_engine.methods.growth import words as say
from workbook_engine.methods.growth.sheet_fit import GrowthFit
from workbook_engine.methods.growth.sheet_sample import AgedSample

_CHART_POINTS = 31


def limits(fit: GrowthFit) -> tuple[Block, Block, Block]:
    """The flag that there are 95% limits, and the two of them. Points that lie on the curve give none."""
    (axis,) = fit.value.axes
    alpha = constant(say.ALPHA, 0.05)
    has_width = ROUND(SUM(fit.se.at(axis, 0)), 3) > 0, fit.se.numbers[0].round(3) > 0
    once = Once(working(say.HAS_LIMITS, (), flag(AND(fit.df >= 1, has_width[0])), fit.df.value >= 1 and has_width[1]))
    t = once.figure(say.STUDENT, TINV(alpha, ROUND(fit.df, 0)), stdtrit(np.floor(fit.df.value + 0.5), 0.975))
    low, high = (
        answer(
            term.in_unit(say.VALUE.unit),
            (axis,),
            shown_if(once.ready > 0, formula),
            only_where(bool(once), fit.value.values + sign * t.value * fit.se.values),
            scale=fit.value.scale + t.value * fit.se.scale,
        )
        for term, sign, formula in (
            (mortality.LOW, -1, fit.value - t * fit.se),
            (mortality.HIGH, 1, fit.value + t * fit.se),
        )
    )
    return once.ready, low, high


def report(
    sample: AgedSample,
    fit: GrowthFit,
    limited: tuple[Block, Block, Block],
    at_age: list[Block],
    chart: Chart,
    *,
    means: bool,
) -> Report:
    (axis,) = fit.value.axes
    (has_limits, low, high) = limited
    fish = sample.fish

    def one(block: Block, place: int, decimals: str) -> Block:
        term = say.PARAMETERS[place].in_unit(say.PARAMETERS[place].unit.shown_as(decimals))
        return working(term, (), SUM(block.at(axis, place)), block.numbers[place], scale=block.scale)

    youngest = working(say.BRIEF_YOUNGEST, (), fit.youngest, fit.youngest.value)
    oldest = working(say.OLDEST, (), MAX(fish.age.over()), fish.age.values.max())
    counted = {
        "fish": working(say.ALL_FISH, (), fish.n.total(), fish.n.values.sum()),
        "first": youngest,
        "last": oldest,
    }
    curve = {"linf": one(fit.value, 0, "0.00"), "k": one(fit.value, 1, "0.0000"), "t0": one(fit.value, 2, "0.000")}
    spans = {
        "low": one(low, 0, "0.0"),
        "high": one(high, 0, "0.0"),
        "k_low": one(low, 1, "0.000"),
        "k_high": one(high, 1, "0.000"),
    }
    return Report(
        figure=fit.value,
        sections=[
            Table(axis, [fit.value, fit.se, low, high], caption=say.CURVE_CAPTION),
            Table(sample.ages, [echoed(column) for column in at_age], caption=say.AGES_CAPTION),
        ],
        chart=chart,
        assumptions=[phrase(say.RESTS_ON, **counted), say.WEIGHTING[means]],
        paragraph=[
            phrase(say.METHOD, **counted),
            say.WEIGHTING[means],
            phrase(say.RESULT, **curve).only_if(fit.found > 0, fit.found.value),
            phrase(say.NO_RESULT).only_if(fit.found < 1, not fit.found.value),
            phrase(say.INTERVAL, **spans).only_if(has_limits > 0, has_limits.value),
            say.LIMITS,
        ],
    )


def growth_charts(sample: AgedSample, fit: GrowthFit) -> tuple[Chart, Chart, Sheet]:
    """The means have a chart of their own, since they are lost among the single fish."""
    run = fit.run
    fish = sample.fish
    means = sample.means

    def where_fish(block: Block, n: Block) -> Block:
        return working(block.term, block.axes, shown_if(n > 0, block), only_where(n.values > 0, block.values))

    along = fixed_axis(say.PART_OF_RANGE, np.linspace(0, 1, _CHART_POINTS).round(4).tolist())
    since = along.labels * run.furthest
    times = along.labels.values * run.furthest.value
    age = working(say.AGE, (along,), fit.youngest + since, fit.youngest.value + times)
    on_curve = only_where(fit.found.value > 0, run.values_at(times))
    fitted = working(say.FITTED, (along,), shown_if(fit.found > 0, run.at(since)), on_curve, scale=run.best.rise.scale)
    mean = where_fish(means.length, means.n)
    length = where_fish(fish.length, fish.n)
    curve = Series(fitted, "line", say.CURVE_SHEET)
    y_title = common.LENGTH.with_unit()
    of_means = [
        Series(block=mean, mark="point", name=say.MEAN_AND_SD, x=means.age, whiskers=(sample.sd, sample.sd)),
        curve,
    ]
    of_fish = [Series(length, "point", say.EACH_FISH, fish.age), curve]
    sections = [
        Table(along, [age, fitted], caption=say.FITTED),
        Table(sample.ages, [mean], caption=say.BY_AGE),
        Table(length.axes[0], [length], caption=say.EACH_FISH),
    ]
    return (
        Chart(say.MEANS_CHART, age, of_means, y_title, scatter=True),
        Chart(say.GROWTH_CHART, age, of_fish, y_title, scatter=True),
        Sheet(say.CHART_SHEET, say.CHART_SHEET, sections),
    )
