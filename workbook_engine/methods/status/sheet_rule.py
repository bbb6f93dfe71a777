"""Lay out the type 2 rule: the recent catch, times a factor that follows the level of the index."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Axis, Block, Expr, Figures, Rule, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import (
    ABS,
    AND,
    COUNT,
    EXP,
    IF,
    ISNUMBER,
    MAX,
    MIN,
    SQRT,
    flag,
    normal_density,
    normal_tail,
)
from workbook_engine.frame.case import Case
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.status import HIGHEST_BETA, HIGHEST_TARGET, LOWEST_TARGET, numerics
from workbook_engine.methods.status import words_rule as say
from workbook_engine.methods.status.sheet_entries import History
from workbook_engine.methods.status.sheet_level import Judgement
from workbook_engine.methods.status.sheet_years import YearsUsed
from workbook_engine.text import Term


@dataclass(frozen=True)
class Advice:
    """This holds the steps of the type 2 rule, which gives `abc`, the allowable catch for `year`.

    The figures are 0 until `with_advice` is ready.
    """

    with_advice: Once
    is_pair: Block  # 1 in a year that has an index, as does the year before
    target: Block  # the target level
    limit: Block  # the limit level
    beta: Block
    level: Block  # this and the next two are as in `numerics.TypeTwo`
    aav: Block
    alpha: Block
    abc: Block
    year: Block
    index_target: Block  # the index that would stand at the target level
    index_limit: Block  # and at the limit level
    inputs: list[Section]
    sheet: Sheet


def advice(case: Case, given: History, used: YearsUsed, now: Judgement) -> Advice:
    """Lay out the type 2 rule, which gives the allowable catch as the recent mean catch times a factor.

    The factor follows how the last index stands against the target level. That level and the multiplier β come from
    yellow cells, or take their standard values while those are empty. `numerics.type_two` has the equations.
    """
    typed_target = case.input("target_level", say.TARGET, (), Rule(LOWEST_TARGET, HIGHEST_TARGET))
    typed_beta = case.input("abc_beta", say.BETA, (), Rule(0, HIGHEST_BETA, above_minimum=True))
    index = used.judged
    is_pair, variation = _variation(index)
    with_advice = _advice_gate(used, now, is_pair, typed_target)

    standard_target = constant(say.STANDARD_TARGET, numerics.TARGET)
    limit_share = constant(say.LIMIT_OF_TARGET, numerics.LIMIT_OF_TARGET)
    deltas = [constant(say.DELTA.format(number), delta) for number, delta in enumerate(numerics.DELTAS, 1)]
    years_to_abc = constant(say.YEARS_TO_ABC, numerics.YEARS_TO_ABC)
    target = with_advice.figure(
        say.TARGET,
        IF(ISNUMBER(typed_target), typed_target, standard_target),
        np.nan_to_num(typed_target.value, nan=numerics.TARGET),
    )
    limit = with_advice.figure(say.LIMIT, limit_share * target, numerics.LIMIT_OF_TARGET * target.value)
    beta = with_advice.figure(say.BETA, IF(ISNUMBER(typed_beta), typed_beta, 1), np.nan_to_num(typed_beta.value, nan=1))
    expected_rule = numerics.type_two(index.values, target.value, beta.value) if with_advice else numerics.TypeTwo()

    mean = with_advice.figure(given.of_judged(say.MEAN), index.total() / now.count, expected_rule.mean)
    deviations = np.nan_to_num(index.values - expected_rule.mean)
    squares = with_advice.column(
        say.SQUARE, index, IF(ISNUMBER(index), (index - mean) ** 2, 0), deviations**2, expected_rule.mean**2
    )
    sd = with_advice.figure(
        given.of_judged(say.SD), SQRT(squares.total() / (now.count - 1)), expected_rule.sd, expected_rule.mean
    )
    level = with_advice.figure(say.LEVEL, normal_tail((mean - now.last) / sd), expected_rule.level)
    aav = with_advice.figure(say.AAV, variation.total() / is_pair.total(), expected_rule.aav, scale=1)
    delta_1, delta_2, delta_3 = deltas
    k = with_advice.figure(
        say.K, delta_1 + delta_2 * (aav**2 + 1) ** delta_3 * MAX(limit - level, 0) / level, expected_rule.k
    )
    alpha = with_advice.figure(say.ALPHA, beta * EXP(k * (level - target)), expected_rule.alpha, scale=1)
    mean_catch = used.mean_catch
    abc = with_advice.figure(
        given.of_catch(say.ABC), alpha * mean_catch, expected_rule.alpha * mean_catch.value, mean_catch.value
    )
    expected_last_year = max(now.last_year.value, used.last_catch_year.value)
    year = with_advice.figure(
        say.YEAR, MAX(now.last_year, used.last_catch_year) + years_to_abc, expected_last_year + numerics.YEARS_TO_ABC
    )

    steps = fixed_axis(say.STEP, range(1, numerics.NEWTON_STEPS + 1), say.STEP_PATTERN)
    target_point = _normal_point(say.TARGET_POINT, target, steps, with_advice)
    limit_point = _normal_point(say.LIMIT_POINT, limit, steps, with_advice)

    def index_at(term: Term, z: Block) -> Block:
        """Turn a level back into a value of the index. The last of the steps `z` is the level's normal quantile."""
        expected = expected_rule.mean + expected_rule.sd * z.values[-1]
        return with_advice.figure(given.of_judged(term), mean + sd * z.at(steps, -1), expected, expected_rule.mean)

    at_target = index_at(say.INDEX_TARGET, target_point)
    at_limit = index_at(say.INDEX_LIMIT, limit_point)
    figures = [target, limit, beta, mean, sd, level, aav, k, alpha, abc, year, at_target, at_limit]
    sections: list[Section] = [
        Figures([standard_target, limit_share, *deltas, years_to_abc], say.CONSTANTS),
        Figures([with_advice.ready, *figures], say.STEPS),
        Table(steps, [target_point, limit_point], caption=say.POINTS_CAPTION),
        Table(given.years, [squares, is_pair, variation], caption=say.BY_YEAR),
    ]
    return Advice(
        with_advice=with_advice,
        is_pair=is_pair,
        target=target,
        limit=limit,
        beta=beta,
        level=level,
        aav=aav,
        alpha=alpha,
        abc=abc,
        year=year,
        index_target=at_target,
        index_limit=at_limit,
        inputs=[Figures([typed_target, typed_beta], say.INPUT_CAPTION)],
        sheet=Sheet(say.SHEET, say.TITLE, sections, say.NOTE),
    )


def _variation(index: Block) -> tuple[Block, Block]:
    """Return flags for the years whose index can be compared with the year before, and its relative change.

    The change is the gap between the two over their mean. Both are 0 in the first row, which has no year before.
    """
    (years,) = rows = index.axes
    year_before = index.shift(years, -1)
    expected = numerics.yearly_variation(index.values)
    has_both = flag(COUNT(index, year_before).eq(2))
    is_pair = working(say.IS_PAIR, rows, lambda row: has_both if row > 0 else 0, ~np.isnan(expected))
    change = IF(is_pair > 0, 2 * ABS(index - year_before) / (index + year_before), 0)
    variation = working(say.VARIATION, rows, lambda row: change if row > 0 else 0, np.nan_to_num(expected), scale=1)
    return is_pair, variation


def _advice_gate(used: YearsUsed, now: Judgement, is_pair: Block, target: Block) -> Once:
    """Return the gate that keeps the type 2 rule at 0 until it can be computed.

    It needs a judged level, a catch, and an index that varies and has two consecutive years. A typed `target` must lie
    strictly between 0 and 1.
    """
    index = used.judged
    varies = MAX(index.over()) > MIN(index.over())
    in_range = IF(ISNUMBER(target), AND(target > 0, target < 1), True)
    ready = AND(now.with_judgement.ready > 0, used.last_catch_row > 0, is_pair.total() > 0, varies, in_range)
    has_data = bool(now.with_judgement) and used.last_catch_row.value > 0 and is_pair.values.any()
    is_out_of_range = target.value <= 0 or target.value >= 1  # false for an empty cell, which is NaN
    is_ready = has_data and np.nanmax(index.values) > np.nanmin(index.values) and not is_out_of_range
    return Once(working(say.READY, (), flag(ready), is_ready))


def _normal_point(term: Term, level: Block, steps: Axis, with_advice: Once) -> Block:
    """Return a column of Newton's steps, of which the last is the standard normal quantile of `level`.

    From 0, each step adds (level - Φ(z)) / φ(z), where Φ is the normal distribution function and φ its density.
    The spreadsheets' own inverse function is avoided, because its last digits differ between programs.
    """

    def formula(step: int) -> Expr | int:
        if step == 0:
            return 0
        previous_z = z.shift(steps, -1)
        return with_advice.formula(previous_z + (level - normal_tail(-previous_z)) / normal_density(previous_z, 0, 1))

    expected = numerics.steps_to_normal_point(level.value) if with_advice else np.zeros(steps.size)
    z: Block = working(term, (steps,), formula, expected, scale=1)
    return z
