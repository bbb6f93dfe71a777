"""The ways in which a mixture can fit the lengths and still be wrong about the ages."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, divide, only_where
from workbook_engine.book import Axis, Block, Expr, Figures, Section, Table, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, MIN, OR, ROUND, SUMPRODUCT, N, flag, ratio, shown_if
from workbook_engine.formats.format1.methods.mixture import words as say_then
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.mixture import words as say
from workbook_engine.methods.mixture.notices import _FEW_FISH, _SD_KEPT, _STRAY, _UNCERTAIN, _UNLIKELY_FIT, _before
from workbook_engine.methods.mixture.sheet_fit import Fit
from workbook_engine.methods.mixture.sheet_start import Curves, Problem

_DECIMALS = 6  # to which a figure is rounded before it meets a threshold
_LEAST_SHARE = 1e-6
_APART = 2.0  # nearer than this, two equal curves have one mode


@dataclass(frozen=True)
class Shape:
    """Each age's curve beside that of the last younger age with fish."""

    present: Block
    sd_before: Block
    separation: Block
    at_floor: Block
    sections: list[Section]


def mixture_shape(problem: Problem, curves: Curves) -> Shape:
    axes, (share, mean, sd) = (problem.ages,), curves.blocks
    least = constant(say.LEAST_SHARE, _LEAST_SHARE)
    present = working(say.PRESENT, axes, flag(share > least), share.values > _LEAST_SHARE)
    mean_before, sd_before = _before(say.MEAN_BEFORE, mean, present), _before(say.SD_BEFORE, sd, present)
    gaps = divide(mean.values - mean_before.values, (sd.values + sd_before.values) / 2)
    separation = working(
        say.SEPARATION,
        axes,
        shown_if(AND(present > 0, sd_before > 0), 2 * (mean - mean_before) / (sd + sd_before)),
        only_where((present.values > 0) & (sd_before.values > 0), gaps),
        scale=1e3,
    )
    spread, spreads = (ratio(sd, mean), divide(sd.values, mean.values)) if problem.sd_rule == "cv" else (sd, sd.values)
    at_floor = working(
        say.AT_FLOOR,
        axes,
        flag(AND(share > 0, ROUND(ratio(spread, problem.floor), _DECIMALS) <= 1)),
        (share.values > 0) & (np.round(divide(spreads, problem.floor.value), _DECIMALS) <= 1),
    )
    table = Table(problem.ages, [present, mean_before, sd_before, separation, at_floor], caption=say.SHAPE_CAPTION)
    return Shape(present, sd_before, separation, at_floor, [table, Figures([least])])


def curve_notices(problem: Problem, curves: Curves, shape: Shape) -> list[Notice]:
    (_, mean, sd), starts, separation = curves.blocks, problem.start_mean, shape.separation
    present, is_present = shape.present > 0, shape.present.values > 0
    apart, kept = constant(say.APART, _APART), constant(say.SD_KEPT, _SD_KEPT)

    def among_present(when: Expr, holds: Flags) -> tuple[Expr, Flags, Axis]:
        return AND(present, when), is_present & holds, problem.ages

    merges = AND(ISNUMBER(separation), ROUND(N(separation), _DECIMALS) < apart)
    has_merged = np.round(separation.values, _DECIMALS) < _APART
    falls, has_fallen = sd < kept * shape.sd_before, sd.values < _SD_KEPT * shape.sd_before.values
    end = ROUND(mean, _DECIMALS)
    passes = SUMPRODUCT((starts.over() > MIN(starts, end)) * (starts.over() < MAX(starts, end))) > 0
    ends = np.sort([starts.values, np.round(mean.values, _DECIMALS)], axis=0)
    has_passed = np.any((starts.values[:, None] > ends[0]) & (starts.values[:, None] < ends[1]), axis=0)
    lower, upper = problem.classes.lower, problem.classes.upper
    outside = OR(end < MIN(lower.over()), end > MAX(upper.over()))
    rounded = np.round(mean.values, _DECIMALS)
    is_outside = (rounded < np.fmin.reduce(lower.values)) | (rounded > upper.numbers.max())
    notices = [
        Notice(say.MERGING, *among_present(merges, has_merged), uses=[apart]),
        Notice(say.MOVED_FAR, *among_present(passes, has_passed)),
        Notice(say.SD_COLLAPSED, *among_present(shape.at_floor > 0, shape.at_floor.values > 0)),
    ]
    if problem.sd_rule == "free":
        notices.append(Notice(say_then.SD_FALLS, *among_present(falls, has_fallen), uses=[kept]))
    if problem.grouped:
        notices.append(Notice(say.MEAN_OUTSIDE, *among_present(outside, is_outside)))
    return notices


def share_notices(problem: Problem, share: Block, share_se: Block, fit: Fit, solved: Block) -> list[Notice]:
    """`share_se` looks empty where there is none, and `solved` is 1 while the engine's answer is current."""
    few, uncertain = constant(say.FEW, _FEW_FISH), constant(say.UNCERTAIN, _UNCERTAIN)
    judged, is_judged = AND(fit.has_result > 0, problem.in_use > 0), fit.has_result.value * problem.in_use.values > 0
    fish, fishes = (
        ROUND(share * problem.measured, _DECIMALS),
        np.round(share.values * problem.measured.value, _DECIMALS),
    )
    vague = AND(judged, solved > 0, fish >= few, IF(ISNUMBER(share_se), share_se, 1) > uncertain * share)
    is_vague = is_judged & (solved.value > 0) & (fishes >= _FEW_FISH) & ~(share_se.values <= _UNCERTAIN * share.values)
    ages = problem.ages
    scarce, is_scarce = AND(judged, fish < few), is_judged & (fishes < _FEW_FISH)
    return [
        Notice(say.FEW_FISH, scarce, is_scarce, ages, {"few": few}, [few]),
        Notice(say_then.UNCERTAIN_SHARE, vague, is_vague, ages, uses=[uncertain]),
    ]


def fit_notices(problem: Problem, fit: Fit) -> list[Notice]:
    df, parameters, p_value = (fit.statistics[name] for name in ("df", "parameters", "p_value"))
    unlikely, stray = constant(say.UNLIKELY_FIT, _UNLIKELY_FIT), constant(say.STRAY, _STRAY)
    too_few, has_too_few = AND(problem.ready, df < 0), problem.is_ready and df.value < 0
    poor, is_poor = AND(ISNUMBER(p_value), N(p_value) < unlikely), p_value.value < _UNLIKELY_FIT
    strays = AND(fit.has_result > 0, problem.counted > 0, fit.chance < stray)
    is_stray = (fit.has_result.value > 0) & (problem.counted.values > 0) & (fit.chance.values < _STRAY)
    figures, rows = {"parameters": parameters}, problem.classes.axis
    return [
        Notice(say.TOO_FEW_CLASSES, too_few, has_too_few, None, figures),
        Notice(say_then.POOR_FIT, poor, is_poor, uses=[unlikely]),
        Notice(say.STRAY_FISH, strays, is_stray, rows, uses=[stray]),
    ]
