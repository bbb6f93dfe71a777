"""This sheet solves Shin's equation 1, in which no fish outlives the oldest age, with a row for each Newton step."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Expr, Figures, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import AND, EXP, IF, flag
from workbook_engine.frame import words as frame_words
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.survival import words as say
from workbook_engine.methods.survival.numerics import finite_z, newton_path
from workbook_engine.methods.survival.sheet_mean_age import Survival

_STEPS = 8  # enough for full precision up to _LATEST_MEAN
_LATEST_MEAN = 0.49  # at a half Z is 0, and close to it the equation cancels its own digits


@dataclass(frozen=True)
class FiniteAge:
    """This holds Z for a finite life span. It is 0 unless `solvable` is 1."""

    solvable: Block
    z: Block
    sheet: Sheet


def finite_age(found: Survival, max_age: Block) -> FiniteAge:
    """Lay out Newton's steps, from the Z of an endless life to the Z at which no fish outlives `max_age`.

    With `span` the years from recruitment to `max_age`, the mean years in the catch are
    1 / Z - span / (exp(Z span) - 1). The steps seek the Z at which that is the observed `found.years`, as
    `numerics.newton_path` does. The mean never reaches half of `span`, so no Z is given for years near or past that.
    """
    years = found.years
    steps = fixed_axis(frame_words.ITERATION, range(_STEPS), frame_words.ITERATION_PATTERN)
    if found.estimated.value and max_age.value > 0:
        expected_span = max_age.value - found.recruitment_age.value
    else:
        expected_span = 0
    until_oldest = IF(AND(found.estimated > 0, max_age > 0), max_age - found.recruitment_age, 0)
    span = working(say.SPAN, (), until_oldest, expected_span, scale=years.scale)
    latest = constant(say.LATEST_MEAN, _LATEST_MEAN)
    is_solvable = bool(found.estimated.value) and years.value < _LATEST_MEAN * expected_span
    solvable = working(say.SOLVABLE, (), flag(AND(found.estimated > 0, years < latest * span)), is_solvable)
    if is_solvable:
        expected_z, expected_mean, expected_variance = newton_path(years.value, expected_span, _STEPS).T
        expected_outliving = np.exp(-expected_z * expected_span)
        expected_root = finite_z(years.value, expected_span)
    else:
        expected_z, expected_mean, expected_variance, expected_outliving = np.zeros((4, _STEPS))
        expected_root = 0

    if_solvable = Once(solvable).formula

    def improved(step: int) -> Expr:
        """Return Z at a step: equation 3's at first, and then Newton's correction of the row above."""
        if step == 0:
            return if_solvable(found.z)
        z_before, mean_before, variance_before = (block.shift(steps, -1) for block in (z, mean, variance))
        return if_solvable(z_before + mean_before * (mean_before / years - 1) / variance_before)

    z: Block = working(say.TRIAL_Z, (steps,), improved, expected_z)
    outliving = working(say.OUTLIVING, (steps,), if_solvable(EXP(-z * span)), expected_outliving, scale=1)
    mean: Block = working(
        say.TRIAL_YEARS, (steps,), if_solvable(1 / z - span * outliving / (1 - outliving)), expected_mean
    )
    spread = 1 / z**2 - span**2 * outliving / (1 - outliving) ** 2
    variance: Block = working(say.TRIAL_VARIANCE, (steps,), if_solvable(spread), expected_variance)
    root = working(say.Z_FINITE, (), z.at(steps, -1), expected_root)
    table = Table(steps, [z, outliving, mean, variance], caption=say.STEPS_CAPTION)
    sections = Figures([span, latest, solvable]), table, Figures([root])
    return FiniteAge(solvable, root, Sheet(say.FINITE_SHEET, say.FINITE_TITLE, sections, say.FINITE_NOTE))
