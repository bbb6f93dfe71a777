"""How well a mixture fits the lengths, and the proof that it lies on a peak of the grouped likelihood."""

import numpy as np

from workbook_engine.arrays import divide, previous
from workbook_engine.book import Block, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, MAX, SUMPRODUCT, flag, normal_density, ratio
from workbook_engine.formats.format1.fishery.ages.cells import LengthAtAge
from workbook_engine.formats.format1.fishery.key.cells import key_from_lengths
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.mixture import words as say
from workbook_engine.methods.mixture.numerics import CHANCE_FLOOR
from workbook_engine.methods.mixture.sheet_fit import _LEVEL, Fit, _slopes, _statistics, _steepest
from workbook_engine.methods.mixture.sheet_start import Curves, Problem


def mixture_fit(case: Case, problem: Problem, curves: Curves) -> Fit:
    classes, total, share = problem.classes, problem.total, curves.share
    cells = rows, ages = classes.axis, problem.ages
    sizes = LengthAtAge(ages, curves.mean, curves.sd, None)
    key = key_from_lengths(case, classes, sizes, "probability" if problem.grouped else "density", say.KEY_SHEET)
    floor = constant(say.CHANCE_FLOOR, CHANCE_FLOOR)
    has_result = working(say.HAS_RESULT, (), flag(share.total() > 0), share.values.sum() > 0)
    by_age = working(
        say.FITTED_BY_AGE, cells, total * share * key.chances, total.value * share.values * key.chances.values
    )
    fitted = working(say.FITTED, (rows,), by_age.total(ages), total.value * key.chances.values @ share.values)
    chances = key.chances.values @ share.values * (total.value > 0) + CHANCE_FLOOR
    chance = working(say.CLASS_CHANCE, (rows,), ratio(fitted, total) + floor, chances)
    terms, statistics = _statistics(problem, has_result, chance)
    sections: list[Section] = [
        Figures([has_result, *statistics.values(), floor]),
        Table(rows, [by_age, fitted]),
        Table(rows, [chance, *terms], caption=say.TERMS_CAPTION),
    ]
    sheet = Sheet(say.FIT_SHEET, say.FIT_TITLE, sections, say.LIKELIHOODS["grouped" if problem.grouped else "midpoint"])
    return Fit(key, floor, has_result, chance, by_age, fitted, statistics, [*key.sheets, sheet])


def peak_proof(problem: Problem, curves: Curves, fit: Fit, at_floor: Block) -> tuple[Sheet, Notice]:
    """At a peak the log-likelihood has no slope in any parameter, but for an SD that its floor holds."""
    classes, share = problem.classes, curves.share
    cells = rows, ages = classes.axis, problem.ages
    pulls = divide(divide(problem.counted.values, problem.total.value), fit.chance.values) * fit.has_result.value
    pull = working(say.PULL, (rows,), fit.has_result * ratio(problem.counted, problem.total) / fit.chance, pulls)
    rise = pull - pull.shift(rows, -1)
    jump = working(
        say.JUMP, (rows,), lambda row: rise if row else 0, pulls - previous(pulls, pulls[0]), scale=pulls.max()
    )

    applies, is_edge = AND(classes.used, curves.sd > 0), np.outer(classes.is_used, curves.sd.values > 0)
    is_edge[0] = False
    zs = divide(classes.lower.numbers[:, None] - curves.mean.values, curves.sd.values) * is_edge
    standard = IF(applies, (classes.lower - curves.mean) / curves.sd, 0)
    z = working(say.Z, cells, lambda row, _: standard if row else 0, zs)
    heights, bell = np.exp(-0.5 * zs**2) / np.sqrt(2 * np.pi) * is_edge, IF(applies, normal_density(z, 0, 1), 0)
    height = working(say.HEIGHT, cells, lambda row, _: bell if row else 0, heights)

    expected = _slopes(problem, curves, fit, pulls)
    reach = SUMPRODUCT(pull.over(), fit.key.chances.over(rows)) + fit.chance_floor * pull.total()
    by_share = working(say.SHARE_SLOPE, (ages,), share * (reach - 1), expected[0], scale=100)
    by_mean = working(
        say.MEAN_SLOPE, (ages,), share * SUMPRODUCT(jump.over(), height.over(rows)), expected[1], scale=100
    )
    widening = SUMPRODUCT(jump.over(), height.over(rows), z.over(rows))
    by_sd = working(say.SD_SLOPE, (ages,), share * widening, expected[2], scale=100)
    steepest = _steepest(problem, curves, (by_share, by_mean, by_sd), at_floor)
    sections: list[Section] = [
        Table(ages, [by_share, by_mean, by_sd, steepest], caption=say.SLOPES_CAPTION),
        Table(rows, [pull, jump], caption=say.PULL_CAPTION),
        Table(rows, [z]),
        Table(rows, [height]),
    ]
    level = constant(say.LEVEL, _LEVEL)
    when, holds = MAX(steepest.over()) > level, steepest.values.max() > _LEVEL
    notice = Notice(say.NOT_THE_PEAK, when, holds, uses=[level])
    return Sheet(say.PROOF_SHEET, say.PROOF_TITLE, sections, say.PROOF_NOTE), notice
