"""Modes by the five-point rule, and the normal curves that the engine fits to their left halves."""

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.book import POSITIVE, Block, Expr, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, COUNTIF, IF, INDEX, ISNUMBER, MATCH, MAX, MIN, NOT, OR, SUMSQ, flag
from workbook_engine.formats.format1.frame.solver import Solver
from workbook_engine.formats.format1.methods.cohort_modes import words_solved as say_then
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.cohort_modes import numerics_modes as method
from workbook_engine.methods.cohort_modes import words as cohort_modes
from workbook_engine.methods.cohort_modes import words_solved as say
from workbook_engine.methods.cohort_modes.sheet_cohorts import Cohorts
from workbook_engine.methods.cohort_modes.sheet_modes import _MOST_SDS, FittedModes, _five_point_rule, _trials


class Search:
    """Inputs `mode_range`, `sd_min`, `sd_max` and `sd_step`, and the search that they set."""

    def __init__(self, case: Case, cohorts: Cohorts) -> None:
        terms = {"mode_range": say.MODE_RANGE, "sd_min": say.SD_MIN, "sd_max": say.SD_MAX, "sd_step": say.SD_STEP}
        self.entered = [case.input(name, term, (), POSITIVE) for name, term in terms.items()]
        self.reach, self.smallest, self.largest, self.step = self.entered
        sample, expected = cohorts.sample, cohorts.mean.values * cohorts.is_used
        self.numpy = method.ModeSearch(
            *sample.limits, sample.counts.values, sample.few.value, expected, float(self.reach.numbers)
        )
        reach, smallest, largest, step = (block.value for block in self.entered)
        self.is_sound = reach > 0 and 0 < smallest <= largest and step > 0 and largest - smallest <= _MOST_SDS * step

    def solve(self) -> dict[str, Floats]:
        found = self.numpy.search(method.sd_grid(self.smallest.value, self.largest.value, self.step.value))
        return {"mode_mean": found.mean, "mode_sd": found.sd}

    def notice(self) -> Notice:
        most, span = constant(say.MOST_SDS, _MOST_SDS), self.largest - self.smallest
        when = NOT(AND(self.reach > 0, self.smallest > 0, self.step > 0, span >= 0, span <= most * self.step))
        figures = {"most": most}
        return Notice(say_then.BAD_SEARCH, when, not self.is_sound, None, figures, [most])


def fitted_modes(cohorts: Cohorts, search: Search, solver: Solver, allowance: Block) -> FittedModes:
    (rows, axis), counts = cohorts.shapes.axes, cohorts.sample.counts
    mean, sd = solver.block("mode_mean", say.MODE_MEAN, (axis,)), solver.block("mode_sd", say.MODE_SD, (axis,))
    found = search.numpy.follow(mean.numbers * solver.is_current, sd.numbers * solver.is_current)

    def after_the_last(_: int, cohort: int) -> Expr:
        return less_the_last if cohort else counts

    left_over = working(say.MODES_LEFT_OVER, (rows, axis), after_the_last, found.left_over, scale=counts.values.max())
    is_mode, thresholds = _five_point_rule(cohorts, search, left_over, found)
    first = INDEX(cohorts.sample.classes.midpoint.over(), MATCH(1, is_mode.over(rows), 0))
    at = working(say.MODE_AT, (axis,), IF(is_mode.total(rows) > 0, first, 0), found.at)
    trials = _trials(cohorts, search, left_over, at, AND(solver.current > 0, at > 0, sd > 0), mean, sd, found)
    tried, shape = trials.weight.axes[1], trials.shapes[0]
    weight = trials.weight.at(tried, 0)
    less_the_last: Expr = MAX(left_over.shift(axis, -1) - weight.shift(axis, -1) * shape.shift(axis, -1), 0)
    expected = trials.weight.values[:, 0] * shape.values.sum(axis=0)
    fish = working(say.MODE_FISH, (axis,), weight * shape.total(rows), expected, scale=counts.values.sum())
    current_sd = working(say.CURRENT_SD, (axis,), trials.sd.at(tried, 0), found.sd)
    count = working(say.MODE_COUNT, (), COUNTIF(at.over(), ">0"), np.count_nonzero(found.at))

    sections: list[Section] = [
        Table(axis, [at, mean, sd, current_sd, fish], caption=say.MODES_CAPTION),
        Figures([count, trials.mean_steps, *thresholds]),
        *(Table(axis, [block]) for block in (trials.sum_sq, trials.mean, trials.sd, trials.weight)),
    ]
    sheets = [
        Sheet(say.MODES_SHEET, say.MODES_TITLE, sections, say.MODES_NOTE),
        Sheet(say.RULE_SHEET, say.RULE_TITLE, [Table(rows, [is_mode]), Table(rows, [left_over])], say.RULE_NOTE),
        Sheet(
            say.TRIALS_SHEET, say.TRIALS_TITLE, [Table(rows, [s]) for s in trials.shapes], cohort_modes.BY_COHORT_NOTE
        ),
    ]
    beaten = trials.sum_sq.at(tried, 0) - MIN(trials.sum_sq.over(tried)) > allowance * SUMSQ(counts.over())
    gain = trials.sum_sq.values[:, 0] - trials.sum_sq.values.min(axis=1)
    is_wrong = (gain > allowance.value * (counts.values @ counts.values)) | ((found.at > 0) != (sd.numbers > 0))
    wrong, is_wrong = AND(solver.current > 0, OR(beaten, flag(at > 0).ne(flag(sd > 0)))), is_wrong & solver.is_current
    notices = [
        search.notice(),
        Notice(say_then.NOT_THE_BEST, wrong, is_wrong, axis, uses=[allowance]),
        Notice(say_then.NO_MODE, count.eq(0), count.value == 0),
    ]
    # As the first check, this has the cohorts worked out from young to old. Entered from the other end, the chain is
    # too deep for LibreOffice's threads, which give errors or crash.
    lost = NOT(ISNUMBER(fish.total()))
    calculated = Notice(say.NOT_CALCULATED, lost, False)
    return FittedModes(at, mean, current_sd, fish, count, calculated, sheets, notices)
