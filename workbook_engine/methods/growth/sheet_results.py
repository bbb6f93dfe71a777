"""This module makes what `growth` reports of a fitted curve: its limits, its first sheet and its charts."""

from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from workbook_engine.arrays import Floats, only_where
from workbook_engine.book import Block, Chart, Expr, Series, Sheet, Table, answer, constant, fixed_axis, working
from workbook_engine.book.functions import AND, MAX, ROUND, TINV, flag, or_zero, shown_if
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.fishery import words as common
from workbook_engine.frame.report import Report, phrase
from workbook_engine.frame.shown_cells import Once, echoed
from workbook_engine.methods.growth import words as say
from workbook_engine.methods.growth.sheet_fit import K_ROW, LINF_ROW, T0_ROW, GrowthFit
from workbook_engine.methods.growth.sheet_sample import AgedSample
from workbook_engine.text import Term

_CHART_POINTS = 31  # along the curve, which is enough to draw it smoothly
_SHOWN_DECIMALS = 3  # an error of Linf that is 0 in these gives no limits
_UPPER_95 = 0.975


@dataclass(frozen=True)
class Limits:
    """These are the 95% limits of Linf, K and t0, which look empty unless the flag `exist` is 1."""

    exist: Block
    low: Block
    high: Block


def confidence_limits(fit: GrowthFit) -> Limits:
    """Return the 95% limits by Student's t. Points that all lie on the curve give none."""
    (axis,) = fit.value.axes
    has_width = ROUND(or_zero(fit.se.at(axis, LINF_ROW)), _SHOWN_DECIMALS) > 0
    is_possible = fit.df.value >= 1 and fit.se.numbers[LINF_ROW].round(_SHOWN_DECIMALS) > 0
    with_limits = Once(working(say.HAS_LIMITS, (), flag(AND(fit.df >= 1, has_width)), is_possible))
    alpha = constant(say.ALPHA, 0.05)
    whole_df = np.floor(fit.df.value + 0.5)  # a half goes up, as on the sheet
    t = with_limits.figure(say.STUDENT, TINV(alpha, ROUND(fit.df, 0)), stdtrit(whole_df, _UPPER_95))

    def limit(term: Term, formula: Expr, expected: Floats) -> Block:
        shown = shown_if(with_limits.ready > 0, formula)
        scale = fit.value.scale + t.value * fit.se.scale
        return answer(
            term.in_unit(say.VALUE.unit), (axis,), shown, only_where(bool(with_limits), expected), scale=scale
        )

    expected_margin = t.value * fit.se.values
    return Limits(
        exist=with_limits.ready,
        low=limit(mortality.LOW, fit.value - t * fit.se, fit.value.values - expected_margin),
        high=limit(mortality.HIGH, fit.value + t * fit.se, fit.value.values + expected_margin),
    )


def report(
    sample: AgedSample,
    fit: GrowthFit,
    limits: Limits,
    at_age: list[Block],
    chart: Chart,
    *,
    means: bool,
) -> Report:
    """Return the first sheet, which reports Linf, K and t0 with their errors, above the lengths at age."""
    (axis,) = fit.value.axes
    low = limits.low
    high = limits.high
    fish = sample.fish

    def quoted(block: Block, row: int, number_format: str) -> Block:
        """Copy one parameter's cell, so that a sentence can quote it with its own number of decimals."""
        term = say.PARAMETERS[row].in_unit(say.PARAMETERS[row].unit.shown_as(number_format))
        return working(term, (), or_zero(block.at(axis, row)), block.numbers[row], scale=block.scale)

    youngest = working(say.BRIEF_YOUNGEST, (), fit.youngest, fit.youngest.value)
    oldest = working(say.OLDEST, (), MAX(fish.age.over()), fish.age.values.max())
    sample_figures = {
        "fish": working(say.ALL_FISH, (), fish.n.total(), fish.n.values.sum()),
        "first": youngest,
        "last": oldest,
    }
    curve = {
        "linf": quoted(fit.value, LINF_ROW, "0.00"),
        "k": quoted(fit.value, K_ROW, "0.0000"),
        "t0": quoted(fit.value, T0_ROW, "0.000"),
    }
    interval_figures = {
        "low": quoted(low, LINF_ROW, "0.0"),
        "high": quoted(high, LINF_ROW, "0.0"),
        "k_low": quoted(low, K_ROW, "0.000"),
        "k_high": quoted(high, K_ROW, "0.000"),
    }
    return Report(
        figure=fit.value,
        sections=[
            Table(axis, [fit.value, fit.se, low, high], caption=say.CURVE_CAPTION),
            Table(sample.ages, [echoed(column) for column in at_age], caption=say.AGES_CAPTION),
        ],
        chart=chart,
        assumptions=[phrase(say.RESTS_ON, **sample_figures), say.WEIGHTING[means]],
        paragraph=[
            phrase(say.METHOD, **sample_figures),
            say.WEIGHTING[means],
            phrase(say.RESULT, **curve).only_if(fit.found > 0, fit.found.value),
            phrase(say.NO_RESULT).only_if(fit.found < 1, not fit.found.value),
            phrase(say.INTERVAL, **interval_figures).only_if(limits.exist > 0, limits.exist.value),
            say.LIMITS,
        ],
    )


def growth_charts(sample: AgedSample, fit: GrowthFit) -> tuple[Chart, Chart, Sheet]:
    """Return the curve with the mean lengths, the curve with the single fish, and the sheet that both draw on.

    The means have a chart of their own, since they are lost among the single fish.
    """
    run = fit.run
    fish = sample.fish
    means = sample.means

    def where_fish(block: Block, n: Block) -> Block:
        """Copy `block` with its zeros left empty, so that a row without fish draws no point."""
        return working(block.term, block.axes, shown_if(n > 0, block), only_where(n.values > 0, block.values))

    curve_points = fixed_axis(say.PART_OF_RANGE, np.linspace(0, 1, _CHART_POINTS).round(4).tolist())
    since_youngest = curve_points.labels * run.furthest
    expected_since = curve_points.labels.values * run.furthest.value
    age = working(say.AGE, (curve_points,), fit.youngest + since_youngest, fit.youngest.value + expected_since)
    expected_fitted = only_where(fit.found.value > 0, run.values_at(expected_since))
    fitted = working(
        say.FITTED,
        (curve_points,),
        shown_if(fit.found > 0, run.at(since_youngest)),
        expected_fitted,
        scale=run.best.rise.scale,
    )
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
        Table(curve_points, [age, fitted], caption=say.FITTED),
        Table(sample.ages, [mean], caption=say.BY_AGE),
        Table(length.axes[0], [length], caption=say.EACH_FISH),
    ]
    return (
        Chart(say.MEANS_CHART, age, of_means, y_title, scatter=True),
        Chart(say.GROWTH_CHART, age, of_fish, y_title, scatter=True),
        Sheet(say.CHART_SHEET, say.CHART_SHEET, sections),
    )
