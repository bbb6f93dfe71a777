"""These notices cover the ways in which a mixture can fit the lengths and still be wrong about the ages."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from workbook_engine.arrays import Flags, divide, only_where, previous
from workbook_engine.book import Axis, Block, Expr, Figures, Section, Table, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, MIN, OR, ROUND, SUMPRODUCT, N, flag, ratio, shown_if
from workbook_engine.fishery.graded_notice import caution_if, caution_if_many
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.mixture import words as say
from workbook_engine.methods.mixture.numerics_groups import APART, DECIMALS, LEAST_SHARE
from workbook_engine.methods.mixture.sheet_fit import Fit
from workbook_engine.methods.mixture.sheet_start import Curves, Problem
from workbook_engine.text import Term

_SD_KEPT = 0.99  # of the younger age's SD; less counts as a fall
_FEW_FISH = 5
_UNCERTAIN = 0.5  # a standard error, as a part of its share
_UNLIKELY_FIT = 0.01  # a p-value
_GROSS_MISFIT = 0.03  # deviance beyond chance, for each fish
_STRAY = 1e-9  # the chance of a class that no curve reaches
_MANY_STRAYS = 0.01  # of the fish


@dataclass(frozen=True)
class Shape:
    """This holds the cells that compare each age's fitted curve with that of the last younger age with fish.

    `present` flags the ages that have fish, `merges` those too close to that younger age to be told apart, and
    `at_floor` those whose spread has shrunk to the least allowed.
    """

    present: Block
    sd_before: Block
    merges: Expr
    has_merged: Flags  # NumPy's finding on `merges`
    at_floor: Block
    sections: list[Section]


def mixture_shape(problem: Problem, curves: Curves) -> Shape:
    """Lay out which ages have fish, how many SDs each lies from the one before, and whose SD is at its floor.

    The separation is the gap between two means over the average of their SDs. With one CV, the floor is on the CV.
    """
    axes = (problem.ages,)
    share, mean, sd = curves.blocks
    least = constant(say.LEAST_SHARE, LEAST_SHARE)
    present = working(say.PRESENT, axes, flag(share > least), share.values > LEAST_SHARE)
    mean_before = _before(say.MEAN_BEFORE, mean, present)
    sd_before = _before(say.SD_BEFORE, sd, present)
    expected_separation = divide(mean.values - mean_before.values, (sd.values + sd_before.values) / 2)
    separation = working(
        say.SEPARATION,
        axes,
        shown_if(AND(present > 0, sd_before > 0), 2 * (mean - mean_before) / (sd + sd_before)),
        only_where((present.values > 0) & (sd_before.values > 0), expected_separation),
        scale=1e3,
    )
    if problem.sd_rule == "cv":
        spread = ratio(sd, mean)
        expected_spread = divide(sd.values, mean.values)
    else:
        spread = sd
        expected_spread = sd.values
    at_floor = working(
        say.AT_FLOOR,
        axes,
        flag(AND(share > 0, ROUND(ratio(spread, problem.floor), DECIMALS) <= 1)),
        (share.values > 0) & (np.round(divide(expected_spread, problem.floor.value), DECIMALS) <= 1),
    )
    table = Table(problem.ages, [present, mean_before, sd_before, separation, at_floor], caption=say.SHAPE_CAPTION)
    apart = constant(say.APART, APART)
    merges = AND(ISNUMBER(separation), ROUND(N(separation), DECIMALS) < apart)
    has_merged = np.round(separation.values, DECIMALS) < APART
    return Shape(
        present=present,
        sd_before=sd_before,
        merges=merges,
        has_merged=has_merged,
        at_floor=at_floor,
        sections=[table, Figures([least, apart])],
    )


def _before(term: Term, block: Block, present: Block) -> Block:
    """Return, for each age, the value of `block` at the last younger age with fish, or 0 if there is none."""
    (ages,) = block.axes

    def formula(age: int) -> Expr | float:
        is_youngest = age == 0
        if is_youngest:
            return 0
        return IF(present.shift(ages, -1) > 0, block.shift(ages, -1), carried.shift(ages, -1))

    last_present = pd.Series(only_where(present.values > 0, block.values)).ffill().fillna(0.0).to_numpy()
    carried: Block = working(term, (ages,), formula, previous(last_present, 0.0))
    return carried


def curve_notices(problem: Problem, curves: Curves, shape: Shape, numbers: Block) -> list[Notice]:
    """Return the checks that each fitted curve still stands for the age that it started as.

    A good fit can hide a curve that moved past another age's starting mean, shrank to the least SD, became narrower
    than a younger age's, or left the range of lengths. Each is a caution only if it concerns many of the fish.
    """
    _, mean, sd = curves.blocks
    starts = problem.start_mean
    present = shape.present > 0
    is_present = shape.present.values > 0
    least_sd_ratio = constant(say.SD_KEPT, _SD_KEPT)

    def among_present(when: Expr, holds: Flags) -> tuple[Expr, Flags, Axis]:
        """Return a notice's condition, its NumPy twin and its axis, narrowed to the ages that have fish."""
        return AND(present, when), is_present & holds, problem.ages

    falls = sd < least_sd_ratio * shape.sd_before
    has_fallen = sd.values < _SD_KEPT * shape.sd_before.values
    fitted_mean = ROUND(mean, DECIMALS)
    # A curve has passed another age if that age's starting mean lies between its own starting and fitted means.
    passes = SUMPRODUCT((starts.over() > MIN(starts, fitted_mean)) * (starts.over() < MAX(starts, fitted_mean))) > 0
    travelled = np.sort([starts.values, np.round(mean.values, DECIMALS)], axis=0)
    has_passed = np.any((starts.values[:, None] > travelled[0]) & (starts.values[:, None] < travelled[1]), axis=0)
    lower = problem.classes.lower
    upper = problem.classes.upper
    outside = OR(fitted_mean < MIN(lower.over()), fitted_mean > MAX(upper.over()))
    expected_mean = np.round(mean.values, DECIMALS)
    is_outside = (expected_mean < np.fmin.reduce(lower.values)) | (expected_mean > upper.numbers.max())
    notices = [
        Notice(say.MOVED_FAR, *among_present(passes, has_passed)),
        Notice(say.SD_COLLAPSED, *among_present(shape.at_floor > 0, shape.at_floor.values > 0)),
    ]
    if problem.sd_rule == "free":
        notices.append(Notice(say.SD_FALLS, *among_present(falls, has_fallen)))
    if problem.grouped:
        notices.append(Notice(say.MEAN_OUTSIDE, *among_present(outside, is_outside)))
    return [graded for notice in notices for graded in caution_if_many(replace(notice, at=mean), numbers)]


def share_notices(problem: Problem, share: Block, share_se: Block, fit: Fit, solved: Block) -> tuple[Notice, Notice]:
    """Return the notices of too few fish and of an uncertain share. `solved` is 1 while the fit is current.

    An age with too few fish is not named as uncertain too. `sheet_peak` and `layout` grade both notices.
    """
    fewest_fish = constant(say.FEW, _FEW_FISH)
    most_relative_error = constant(say.UNCERTAIN, _UNCERTAIN)
    judged = AND(fit.has_result > 0, problem.in_use > 0)
    is_judged = fit.has_result.value * problem.in_use.values > 0
    fish = ROUND(share * problem.measured, DECIMALS)
    expected_fish = np.round(share.values * problem.measured.value, DECIMALS)
    # A missing standard error counts as a large one.
    wide = IF(ISNUMBER(share_se), share_se, 1) > most_relative_error * share
    is_wide = ~(share_se.values <= _UNCERTAIN * share.values)
    vague = AND(judged, solved > 0, fish >= fewest_fish, wide)
    is_vague = is_judged & (solved.value > 0) & (expected_fish >= _FEW_FISH) & is_wide
    ages = problem.ages
    scarce = AND(judged, fish < fewest_fish)
    is_scarce = is_judged & (expected_fish < _FEW_FISH)
    return (
        Notice(remark=say.FEW_FISH, when=scarce, holds=is_scarce, over=ages, figures={"few": fewest_fish}, at=share),
        Notice(say.UNCERTAIN_SHARE, vague, is_vague, ages, at=share),
    )


def fit_notices(problem: Problem, fit: Fit) -> list[Notice]:
    """Report more parameters than the classes can decide, a poor fit, and fish that no curve reaches."""
    df, parameters, p_value = (fit.statistics[name] for name in ("df", "parameters", "p_value"))
    unlikely = constant(say.UNLIKELY_FIT, _UNLIKELY_FIT)
    stray = constant(say.STRAY, _STRAY)
    too_few = AND(problem.ready, df < 0)
    has_too_few = problem.is_ready and df.value < 0
    poor = AND(ISNUMBER(p_value), N(p_value) < unlikely)
    is_poor = p_value.value < _UNLIKELY_FIT
    strays = AND(fit.has_result > 0, problem.counted > 0, fit.chance < stray)
    is_stray = (fit.has_result.value > 0) & (problem.counted.values > 0) & (fit.chance.values < _STRAY)
    figures = {"parameters": parameters}
    rows = problem.classes.axis
    # No real lengths are quite normal, so a large sample fails the test on a misfit too small to matter.
    deviance = fit.statistics["deviance"]
    fish_measured = problem.measured
    gross = constant(say.GROSS_MISFIT, _GROSS_MISFIT)
    is_gross = deviance.value - df.value > _GROSS_MISFIT * fish_measured.value
    return [
        Notice(
            remark=say.TOO_FEW_CLASSES,
            when=too_few,
            holds=has_too_few,
            over=None,
            figures=figures,
            at=problem.classes.lower,
        ),
        *caution_if(
            Notice(say.POOR_FIT, poor, is_poor, at=fit.fitted), N(deviance) - df > gross * fish_measured, is_gross
        ),
        *caution_if_many(
            Notice(say.STRAY_FISH, strays, is_stray, rows, at=problem.classes.counts), problem.counted, _MANY_STRAYS
        ),
    ]
