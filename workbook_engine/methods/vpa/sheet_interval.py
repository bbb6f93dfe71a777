"""Give the last year's biomass and spawning stock of a tuned fit a 95% interval."""

from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Expr, Figures, Rule, Section, Sheet, Table, answer, constant, working
from workbook_engine.book.functions import EXP, IF, ISNUMBER, SQRT, SUMPRODUCT, TINV, N, ratio, shown_if
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.frame.case import Case
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.methods.vpa import words_biomass as weighed
from workbook_engine.methods.vpa import words_tuning as say
from workbook_engine.methods.vpa.numerics_biomass import interval
from workbook_engine.methods.vpa.options import KEY_ERROR, MOST_KEY_ERROR
from workbook_engine.methods.vpa.sheet_steps import COARSE
from workbook_engine.methods.vpa.sheet_traced import Precision
from workbook_engine.methods.vpa.sheet_weights import Weights
from workbook_engine.methods.vpa.sheet_years import Biomass
from workbook_engine.text import Term, Text

_OUTSIDE = 0.05  # the chance of lying outside the interval, on both sides together


@dataclass(frozen=True)
class Interval:
    """This is the interval of one figure, in tonnes. Its ends look empty where there is no such figure."""

    low: Block
    high: Block
    workings: list[Block]

    def phrase(self, sentence: Text) -> Phrase:
        return phrase(sentence, low=self.low, high=self.high).only_if(ISNUMBER(self.low), self.low.value > 0)


@dataclass(frozen=True)
class Intervals:
    """These are the intervals of the last year's biomass and spawning stock."""

    key_error: Block  # a yellow cell
    biomass: Interval
    ssb: Interval
    whiskers: tuple[Block, Block]  # by year, for the chart of biomass
    sheet: Sheet

    @property
    def ends(self) -> dict[str, Block]:
        return {
            "biomass_low": self.biomass.low,
            "biomass_high": self.biomass.high,
            "ssb_low": self.ssb.low,
            "ssb_high": self.ssb.high,
        }

    @property
    def summary(self) -> Figures:
        return Figures(list(self.ends.values()), say.INTERVAL_CAPTION)


def intervals(case: Case, data: CatchAtAge, precision: Precision, tonnes: Biomass, weights: Weights) -> Intervals:
    """Lay out both intervals, with the input `key_error` for the errors of ageing that the residuals cannot show."""
    entered = case.input("key_error", say.KEY_ERROR, (), Rule(0, MOST_KEY_ERROR))
    usual = constant(say.USUAL_KEY_ERROR, KEY_ERROR)
    allowance = KEY_ERROR if np.isnan(entered.value) else entered.value
    key_error = working(say.KEY_ERROR, (), IF(ISNUMBER(entered), entered, usual), allowance)
    outside = constant(say.OUTSIDE, _OUTSIDE)
    freedom = precision.freedom
    expected_t = stdtrit(freedom.value, 1 - _OUTSIDE / 2) if freedom.value else 0
    student = working(say.STUDENT, (), IF(freedom > 0, TINV(outside, freedom), 0), expected_t)

    at_age = data.in_last_year(tonnes.at_age)
    maturity = data.in_last_year(weights.maturity)
    mature = working(weighed.SSB, at_age.axes, at_age * maturity, at_age.values * maturity.values)
    biomass = _interval(weighed.BIOMASS, at_age, precision, key_error, student)
    ssb = _interval(weighed.SSB, mature, precision, key_error, student)
    whiskers = _whiskers(data, tonnes.total, biomass)
    sections: list[Section] = [
        Figures([usual, key_error, outside, student, *biomass.workings, *ssb.workings]),
        Table(data.ages, [at_age, maturity, mature]),
        Table(data.years, list(whiskers)),
    ]
    return Intervals(
        key_error=entered,
        biomass=biomass,
        ssb=ssb,
        whiskers=whiskers,
        sheet=Sheet(say.INTERVAL_SHEET, say.INTERVAL_TITLE, sections, say.INTERVAL_NOTE),
    )


def _interval(term: Term, at_age: Block, precision: Precision, key_error: Block, student: Block) -> Interval:
    """Multiply and divide the sum of `at_age` by exp(t √(s² + a²)), where s is the error of its log from the tuning.

    t is `student`, and a is `key_error`. s is the error of ln p, where p is the tuned F, times the slope of the sum's
    log in ln p. That slope is the mean of the ages' slopes, weighted by `at_age`.
    """
    expected_total = at_age.values.sum()
    slopes = precision.slopes
    expected_low = expected_high = np.nan
    if expected_total > 0:
        expected_low, expected_high = interval(
            at_age.values, slopes.values, precision.error.value, key_error.value, int(precision.freedom.value)
        )

    total = working(term, (), at_age.total(), expected_total)
    mean_slope = ratio(SUMPRODUCT(at_age.over(), slopes.over()), total)
    expected_slope = divide(at_age.values @ slopes.values, expected_total)
    slope = working(say.FIGURE_SLOPE.format(term), (), mean_slope, expected_slope, scale=COARSE)
    widening = IF(total > 0, EXP(student * SQRT((precision.error * slope) ** 2 + key_error**2)), 1)
    expected_factor = expected_high / expected_total if expected_total > 0 else 1
    factor = working(say.FACTOR.format(term), (), widening, expected_factor, scale=COARSE)

    def end(name: Text, formula: Expr, expected: float) -> Block:
        named = Term(name.en, name.ja, term.unit).format(term)
        return answer(named, (), shown_if(total > 0, formula), expected, scale=COARSE * expected_total)

    return Interval(
        low=end(say.LOW, total / factor, expected_low),
        high=end(say.HIGH, total * factor, expected_high),
        workings=[total, slope, factor],
    )


def _whiskers(data: CatchAtAge, total: Block, last_interval: Interval) -> tuple[Block, Block]:
    """Return the lengths of the chart's error bars below and above the biomass, which are 0 before the last year."""
    is_last_year = data.years_left.values == 1
    scale = last_interval.low.scale

    def length(term: Term, upper: Block, lower: Block) -> Block:
        formula = IF(data.years_left.eq(1), N(upper) - N(lower), 0)
        return working(term, (data.years,), formula, is_last_year * (upper.numbers - lower.numbers), scale=scale)

    return length(say.BELOW, total, last_interval.low), length(say.ABOVE, last_interval.high, total)
