"""Modes by the five-point rule, and the normal curves that the engine fits to their left halves."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.book import POSITIVE, Block, Expr, Figures, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import (
    ABS,
    AND,
    COUNTIF,
    IF,
    INDEX,
    ISNUMBER,
    MATCH,
    MAX,
    MIN,
    NOT,
    OR,
    ROUND,
    SUMPRODUCT,
    SUMSQ,
    flag,
    ratio,
)
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.solver import Solver
from workbook_engine.methods.cohort_modes import numerics_modes as method
from workbook_engine.methods.cohort_modes import words as cohort_modes
from workbook_engine.methods.cohort_modes import words_solved as say
from workbook_engine.methods.cohort_modes.sheet_cohorts import Cohorts

_MOST_SDS = 1000
# Each trial's steps from the solved mean and SD, in the order of their names.
_TRIALS = ((0, 0), (-1, 0), (1, 0), (0, -1), (0, 1))


class Search:
    """Inputs `mode_range`, `sd_min`, `sd_max` and `sd_step`, and the search that they set."""

    def __init__(self, case: Case, cohorts: Cohorts) -> None:
        terms = {"mode_range": say.MODE_RANGE, "sd_min": say.SD_MIN, "sd_max": say.SD_MAX, "sd_step": say.SD_STEP}
        self.entered = [case.input(name, term, (), POSITIVE) for name, term in terms.items()]
        self.reach, self.smallest, self.largest, self.step = self.entered
        sample = cohorts.sample
        expected = cohorts.mean.values * cohorts.is_used
        self.numpy = method.ModeSearch(
            *sample.limits, sample.counts.values, sample.few.value, expected, float(self.reach.numbers)
        )
        reach, smallest, largest, step = (block.value for block in self.entered)
        self.is_sound = reach > 0 and 0 < smallest <= largest and step > 0 and largest - smallest <= _MOST_SDS * step

    def solve(self) -> dict[str, Floats]:
        found = self.numpy.search(method.sd_grid(self.smallest.value, self.largest.value, self.step.value))
        return {"mode_mean": found.mean, "mode_sd": found.sd}

    def notice(self) -> Notice:
        most = constant(say.MOST_SDS, _MOST_SDS)
        span = self.largest - self.smallest
        when = NOT(AND(self.reach > 0, self.smallest > 0, self.step > 0, span >= 0, span <= most * self.step))
        figures = {"most": most}
        return Notice(remark=say.BAD_SEARCH, when=when, holds=not self.is_sound, over=None, figures=figures)


@dataclass(frozen=True)
class FittedModes:
    """By cohort, with 0 where there is no mode. `at` is live, and `sd` and `fish` are 0 while `mean` is out of date."""

    at: Block
    mean: Block
    sd: Block
    fish: Block
    count: Block
    calculated: Notice
    sheets: list[Sheet]
    notices: list[Notice]


@dataclass(frozen=True)
class _Trials:
    mean: Block
    sd: Block
    weight: Block
    sum_sq: Block
    shapes: list[Block]
    mean_steps: Block


def fitted_modes(cohorts: Cohorts, search: Search, solver: Solver, allowance: Block) -> FittedModes:
    (rows, axis) = cohorts.shapes.axes
    counts = cohorts.sample.counts
    mean = solver.block("mode_mean", say.MODE_MEAN, (axis,))
    sd = solver.block("mode_sd", say.MODE_SD, (axis,))
    found = search.numpy.follow(mean.numbers * solver.is_current, sd.numbers * solver.is_current)

    def after_the_last(_: int, cohort: int) -> Expr:
        return less_the_last if cohort else counts

    left_over = working(say.MODES_LEFT_OVER, (rows, axis), after_the_last, found.left_over, scale=counts.values.max())
    is_mode, thresholds = _five_point_rule(cohorts, search, left_over, found)
    first = INDEX(cohorts.sample.classes.midpoint.over(), MATCH(1, is_mode.over(rows), 0))
    at = working(say.MODE_AT, (axis,), IF(is_mode.total(rows) > 0, first, 0), found.at)
    trials = _trials(cohorts, search, left_over, at, AND(solver.current > 0, at > 0, sd > 0), mean, sd, found)
    tried = trials.weight.axes[1]
    shape = trials.shapes[0]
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
    wrong = AND(solver.current > 0, OR(beaten, flag(at > 0).ne(flag(sd > 0))))
    is_wrong = is_wrong & solver.is_current
    notices = [
        search.notice(),
        Notice(say.NOT_THE_BEST, wrong, is_wrong, axis),
        Notice(say.NO_MODE, count.eq(0), count.value == 0),
    ]
    # As the first check, this has the cohorts worked out from young to old. Entered from the other end, the chain is
    # too deep for LibreOffice's threads, which give errors or crash.
    lost = NOT(ISNUMBER(fish.total()))
    calculated = Notice(say.NOT_CALCULATED, lost, False)
    return FittedModes(
        at=at, mean=mean, sd=current_sd, fish=fish, count=count, calculated=calculated, sheets=sheets, notices=notices
    )


def _five_point_rule(cohorts: Cohorts, search: Search, left: Block, found: method.Modes) -> tuple[Block, list[Block]]:
    sample = cohorts.sample
    rows = left.axes[0]
    classes = cohorts.sample.classes
    same_share = constant(say.SAME_SHARE, method.SAME_COUNT)
    same = working(say.SAME, (), same_share * sample.counts.total(), method.SAME_COUNT * sample.counts.values.sum())
    within = classes.upper > MAX(cohorts.mean - search.reach, 0), classes.lower <= cohorts.mean + search.reach

    @cache
    def in_row(row: int) -> Expr:
        def least(*pairs: tuple[int, int]) -> Expr:
            """The least lead of one class over another. There are no fish beyond the ends."""
            n = {step: left.shift(rows, step) for step in range(-3, 4) if 0 <= row + step < rows.size}
            return MIN(*(n[high] - n.get(low, 0) if high in n else -n[low] if low in n else 0 for high, low in pairs))

        raw = least((-1, -2), (0, -1), (0, 1), (1, 2))
        # Neighbouring averages of three differ only in the class that comes in and the class that drops out.
        smoothed = least((0, -3), (1, -2), (-1, 2), (0, 3))
        is_peak = IF(ABS(raw) <= same, smoothed, raw) > same
        return IF(AND(cohorts.sd > 0, *within), flag(AND(sample.has_enough(left, row), is_peak)), 0)

    return working(say.IS_MODE, left.axes, lambda row, _: in_row(row), found.is_mode), [same_share, same]


def _trials(
    cohorts: Cohorts, search: Search, left: Block, at: Block, solved: Expr, mean: Block, sd: Block, found: method.Modes
) -> _Trials:
    """The solved curve and its four neighbours. A neighbour off the grid is the solved curve again."""
    (rows, axis) = left.axes
    sample = cohorts.sample
    tried = fixed_axis(say.TRIAL, say.TRIALS)
    cells = (axis, tried)
    mean_steps = constant(say.MEAN_STEPS, method.MEAN_STEPS)
    means, sds = _neighbours(search, found)
    fits = [search.numpy.fit_halves(*given) for given in zip(found.left_over.T, found.at, means, sds, strict=True)]
    stride = search.reach / mean_steps
    moved = {-1: MAX(mean - stride, cohorts.mean - search.reach), 1: MIN(mean + stride, cohorts.mean + search.reach)}
    wider = IF(ROUND((search.largest - sd) / search.step, 9) >= 1, sd + search.step, sd)
    spread = {-1: MAX(sd - search.step, search.smallest), 1: wider}
    trial_mean = working(say.TRIAL_MEAN, cells, lambda _, t: IF(solved, moved.get(_TRIALS[t][0], mean), 0), means)
    trial_sd = working(say.TRIAL_SD, cells, lambda _, t: IF(solved, spread.get(_TRIALS[t][1], sd), 0), sds)
    shapes = [
        working(
            say.TRIAL_SHAPE.format(name),
            left.axes,
            sample.shape(trial_mean.at(tried, trial), trial_sd.at(tried, trial)),
            np.column_stack([fit.shapes[:, trial] for fit in fits]),
        )
        for trial, name in enumerate(say.TRIALS)
    ]
    in_half = sample.classes.lower.over() < at
    fish = left.over(rows)
    counts = sample.counts.values

    def fills_the_half(_: int, trial: int) -> Expr:
        return ratio(SUMPRODUCT(in_half * fish), SUMPRODUCT(in_half * shapes[trial].over(rows)))

    def squares(_: int, trial: int) -> Expr:
        return SUMPRODUCT(in_half * (fish - weight * shapes[trial].over(rows)) ** 2)

    weight = working(say.TRIAL_WEIGHT, cells, fills_the_half, [fit.weights for fit in fits], scale=counts.sum())
    sum_sq = working(say.TRIAL_SUM_SQ, cells, squares, [fit.sum_sq for fit in fits], scale=counts @ counts)
    return _Trials(trial_mean, trial_sd, weight, sum_sq, shapes, mean_steps)


def _neighbours(search: Search, found: method.Modes) -> tuple[Floats, Floats]:
    (mean_steps, sd_steps) = np.transpose(_TRIALS)
    solved = found.sd[:, None] > 0
    reach = search.numpy.reach
    expected = search.numpy.expected[:, None]
    step = search.step.value
    means = np.clip(found.mean[:, None] + mean_steps * reach / method.MEAN_STEPS, expected - reach, expected + reach)
    sds = found.sd[:, None] + sd_steps * step
    sds = np.where(np.round((search.largest.value - sds) / step, 9) >= 0, sds, found.sd[:, None])
    return np.where(solved, means, 0), np.where(solved, np.maximum(sds, search.smallest.value), 0)
