"""These sheets fit two curves to the SD of length at age: Shin's equation 8, and Wang and Tanaka's 3-3-6."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide, only_where
from workbook_engine.book import Block, Expr, Figures, Section, Sheet, Table, answer, constant, working
from workbook_engine.book.functions import AND, EXP, IF, IFERROR, LN, MAX, OR, ROUND, SUMPRODUCT, flag, ratio, shown_if
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.growth import words as say
from workbook_engine.methods.growth import words_levelling as stepping
from workbook_engine.methods.growth.numerics import log_variance_line
from workbook_engine.methods.growth.numerics_precision import DECIMALS, MAGNIFIED
from workbook_engine.methods.growth.sheet_levelling import Data, Levelled, levelled
from workbook_engine.methods.growth.sheet_sample import AgedSample
from workbook_engine.text import Term

_ENOUGH_FISH = 5  # for an age to pass on its own SD


@dataclass(frozen=True)
class Spread:
    """This holds the two curves of the SD as answers, which look empty where there is no value."""

    by_age: dict[str, Block]
    parameters: dict[str, Block]
    passed_on: Block  # the SD that the next method gets
    sheets: list[Sheet]
    notices: list[Notice]


def spread_at_age(sample: AgedSample, steps: int) -> Spread:
    """Fit both curves, weighting each age's SD by its degrees of freedom, and choose the SD to pass on."""
    axes = sample.sd.axes
    n = sample.means.n
    age = sample.means.age
    sd = sample.sd
    has_sd = np.round(sd.values, DECIMALS) > 0
    df = working(say.SD_DF, axes, IF(ROUND(sd, DECIMALS) > 0, n - 1, 0), (n.values - 1) * has_sd)
    exponential, exponential_parameters, sections = _exponential(sample, df)

    # The curve that levels off passes through zero, so an SD at age 0 cannot count in it.
    df_formula = IF(age > 0, df, 0)
    expected_df = df.values * (age.values > 0)
    df_past_zero = working(say.SD_DF_PAST_ZERO, axes, df_formula, expected_df)
    data = Data(
        x=working(say.SD_X, axes, IF(df_past_zero > 0, age, 0), age.values * (expected_df > 0)),
        y=working(say.SD_Y, axes, IF(df_past_zero > 0, sd, 0), sd.values * (expected_df > 0)),
        weight=working(
            stepping.WEIGHT, axes, ratio(df_past_zero, df_past_zero.total()), divide(expected_df, expected_df.sum())
        ),
        from_zero=True,
    )
    run = levelled(data, steps, say.SD_FIT_SHEET, say.SD_FIT_TITLE, say.SD_FIT_NOTE)
    on_curve = AND(run.ready > 0, n > 0)
    is_on_curve = (run.ready.value > 0) & (n.values > 0)
    levelling = answer(
        say.SD_LEVELLING, axes, shown_if(on_curve, run.at(age)), only_where(is_on_curve, run.values_at(age.values))
    )

    def if_levelling(term: Term, block: Block) -> Block:
        return answer(term, (), shown_if(run.levels_off > 0, block), only_where(run.levels_off.value, block.values))

    levelling_parameters = {
        "sd_inf": if_levelling(say.SD_INF, run.best.rise),
        "sd_rate": if_levelling(say.SD_RATE, run.best.rate),
    }
    enough = constant(say.ENOUGH_FISH, _ENOUGH_FISH)
    borrows, passed_on, notices = _passed_on(sample, df, run, enough)
    sections = [Table(axes[0], [df, df_past_zero, borrows], caption=say.SD_WEIGHTS), Figures([enough]), *sections]
    sheets = [Sheet(say.SD_SHEET, say.SD_TITLE, sections, say.SD_NOTE), run.sheet]
    by_age = {"sd_exponential": exponential, "sd_levelling": levelling}
    return Spread(
        by_age=by_age,
        parameters=exponential_parameters | levelling_parameters,
        passed_on=passed_on,
        sheets=sheets,
        notices=[*notices, *_curve_notices(run)],
    )


def _exponential(sample: AgedSample, df: Block) -> tuple[Block, dict[str, Block], list[Section]]:
    """Fit Shin's variance = a exp(b age) by regression of its logarithm. Return the SDs, a and b, and the tables.

    Each age is weighted by `df`, which is 0 for an age with no SD. The line takes two ages that have one.
    """
    axes = df.axes
    age = sample.means.age
    sd = sample.sd
    has_sd = df.values > 0
    expected_log = 2 * np.log(np.where(has_sd, sd.values, 1))
    log_variance = working(say.LOG_VARIANCE, axes, IF(df > 0, 2 * LN(sd), 0), expected_log, scale=MAGNIFIED)
    is_ready = has_sd.sum() >= 2
    ready = working(say.TWO_SDS, (), flag(SUMPRODUCT((df.over() > 0) * 1) >= 2), is_ready)
    if is_ready:
        log_a, b = log_variance_line(age.values[has_sd], sd.values[has_sd], df.values[has_sd])
    else:
        log_a = b = 0.0
    expected_mean_age = divide(df.values @ age.values, df.values.sum())
    mean_age = working(say.SD_MEAN_AGE, (), ratio(SUMPRODUCT(df.over(), age.over()), df.total()), expected_mean_age)
    centred = age.over() - mean_age
    slope_formula = SUMPRODUCT(df.over() * centred * log_variance.over()) / SUMPRODUCT(df.over() * centred**2)
    slope = working(say.LOG_SLOPE, (), IF(ready > 0, slope_formula, 0), b, scale=MAGNIFIED)
    intercept_formula = SUMPRODUCT(df.over(), log_variance.over()) / df.total() - slope * mean_age
    intercept = working(say.LOG_INTERCEPT, (), IF(ready > 0, intercept_formula, 0), log_a, scale=MAGNIFIED)

    def exponential_of(term: Term, shown: Expr, is_shown: object, power: Expr, expected_power: Floats) -> Block:
        """Show exp(power), or nothing where it passes the largest number, as it can far from the ages fitted."""
        expected = only_where(is_shown & np.isfinite(np.exp(expected_power)), np.exp(expected_power))
        return answer(term, axes if expected_power.ndim else (), shown_if(shown, IFERROR(EXP(power), "")), expected)

    n = sample.means.n
    log_sd = (intercept + slope * age) / 2
    expected_log_sd = (log_a + b * age.values) / 2
    fitted = exponential_of(
        say.SD_EXPONENTIAL, AND(ready > 0, n > 0), is_ready & (n.values > 0), log_sd, expected_log_sd
    )
    parameters = {
        "variance_a": exponential_of(say.VARIANCE_A, ready > 0, is_ready, intercept, intercept.values),
        "variance_b": answer(say.VARIANCE_B, (), shown_if(ready > 0, slope), only_where(is_ready, b), scale=MAGNIFIED),
    }
    sections: list[Section] = [
        Table(axes[0], [log_variance], caption=say.LOG_CAPTION),
        Figures([ready, mean_age, slope, intercept]),
    ]
    return fitted, parameters, sections


def _passed_on(sample: AgedSample, df: Block, run: Levelled, enough: Block) -> tuple[Block, Block, list[Notice]]:
    """Return flags for the ages that borrow an SD, the SD at age to give to later methods, and the notices.

    An age keeps its own SD unless it has fewer than `enough` fish or no spread at all. It then borrows from the fitted
    curve `run`, which is held flat below the youngest age fitted.
    """
    (ages,) = df.axes
    n = sample.means.n
    age = sample.means.age
    sd = sample.sd
    scarce = OR(df <= 0, ROUND(n, DECIMALS) < enough)
    is_scarce = (df.values <= 0) | (np.round(n.values, DECIMALS) < _ENOUGH_FISH)
    is_borrowed = (n.values > 0) & (run.ready.value > 0) & is_scarce
    borrows = working(say.BORROWS, (ages,), flag(AND(n > 0, run.ready > 0, scarce)), is_borrowed)
    formula = IF(borrows > 0, run.at(MAX(age, run.nearest)), shown_if(df > 0, sd))
    from_curve = run.values_at(np.maximum(age.values, run.nearest.value))
    expected = np.where(is_borrowed, from_curve, only_where(df.values > 0, sd.values))
    passed_on = answer(say.SD_PASSED_ON, (ages,), formula, expected)
    lacks = AND(n > 0, df <= 0, borrows.eq(0))
    is_lacking = (n.values > 0) & np.isnan(expected)
    notices = [Notice(say.NO_SD, lacks, is_lacking, ages), Notice(say.SD_FROM_CURVE, borrows > 0, is_borrowed, ages)]
    return borrows, passed_on, notices


def _curve_notices(run: Levelled) -> list[Notice]:
    """Note when the second curve of the SD does not level off, or its steps have not settled."""
    unlimited = AND(run.ready > 0, run.levels_off.eq(0))
    is_unlimited = run.ready.value > run.levels_off.value
    return [
        Notice(say.SD_WITHOUT_LIMIT, unlimited, is_unlimited),
        Notice(say.SD_NOT_CONVERGED, run.moving > 0, run.moving.value > 0),
    ]
