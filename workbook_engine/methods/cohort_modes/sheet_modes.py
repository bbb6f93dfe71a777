"""These sheets find modes by the five-point rule, and prove the normal curves that the engine fits to them."""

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
from workbook_engine.methods.cohort_modes.numerics import DECIMALS
from workbook_engine.methods.cohort_modes.sheet_cohorts import Cohorts

_MOST_SDS = 1000  # on the grid, so that a tiny step cannot make the search endless
# These are each trial's steps from the solved mean and SD, in the order of `say.TRIALS`.
_TRIALS = ((0, 0), (-1, 0), (1, 0), (0, -1), (0, 1))
_SOLVED = 0  # the trial that takes no step
# At a mode, the first class of each pair has more fish than the second. Classes are counted from the mode.
_LEADS = ((-1, -2), (0, -1), (0, 1), (1, 2))
# Neighbouring averages of three differ only in the class that comes in and the class that drops out.
_SMOOTHED_LEADS = ((0, -3), (1, -2), (-1, 2), (0, 3))


class Search:
    """This holds the inputs `mode_range`, `sd_min`, `sd_max` and `sd_step`, and the search that they set."""

    def __init__(self, case: Case, cohorts: Cohorts) -> None:
        """Make the four yellow cells, and find whether they set a grid that can be searched."""
        terms = {"mode_range": say.MODE_RANGE, "sd_min": say.SD_MIN, "sd_max": say.SD_MAX, "sd_step": say.SD_STEP}
        self.entered = [case.input(name, term, (), POSITIVE) for name, term in terms.items()]
        self.reach, self.smallest, self.largest, self.step = self.entered
        sample = cohorts.sample
        length_on_curve = cohorts.mean.values * cohorts.is_used
        self.numpy = method.ModeSearch(
            *sample.limits, sample.counts.values, sample.few.value, length_on_curve, float(self.reach.numbers)
        )
        reach, smallest, largest, step = (block.value for block in self.entered)
        self.is_sound = reach > 0 and 0 < smallest <= largest and step > 0 and largest - smallest <= _MOST_SDS * step

    def solve(self) -> dict[str, Floats]:
        """Try every mean and SD on the grid, and return the best for each cohort's mode."""
        found = self.numpy.search(method.sd_grid(self.smallest.value, self.largest.value, self.step.value))
        return {"mode_mean": found.mean, "mode_sd": found.sd}

    def notice(self) -> Notice:
        """Refuse a grid that is empty, runs backwards or has too many steps."""
        most = constant(say.MOST_SDS, _MOST_SDS)
        span = self.largest - self.smallest
        when = NOT(AND(self.reach > 0, self.smallest > 0, self.step > 0, span >= 0, span <= most * self.step))
        figures = {"most": most}
        return Notice(remark=say.BAD_SEARCH, when=when, holds=not self.is_sound, figures=figures)


@dataclass(frozen=True)
class FittedModes:
    """This holds the modes by cohort, with 0 where there is none.

    `at` is live, while `sd` and `fish` are 0 whenever the solved `mean` is out of date.
    """

    at: Block
    mean: Block
    sd: Block
    fish: Block
    count: Block  # how many cohorts have a mode
    calculated: Notice  # it must be the workbook's first check; `fitted_modes` says why
    sheets: list[Sheet]
    notices: list[Notice]


@dataclass(frozen=True)
class _Trials:
    """This holds the curves that are tried on each mode, as cohorts by trials. `shapes` has a block for each trial."""

    mean: Block
    sd: Block
    weight: Block
    sum_sq: Block
    shapes: list[Block]
    mean_steps: Block


def fitted_modes(cohorts: Cohorts, search: Search, solver: Solver, allowance: Block) -> FittedModes:
    """Find each cohort's mode in formulas, and take its solved curve out of the sample before the next is sought."""
    rows, axis = cohorts.shapes.axes
    counts = cohorts.sample.counts
    mean = solver.block("mode_mean", say.MODE_MEAN, (axis,))
    sd = solver.block("mode_sd", say.MODE_SD, (axis,))
    expected_modes = search.numpy.follow(mean.numbers * solver.is_current, sd.numbers * solver.is_current)

    def left_for(_: int, cohort: int) -> Expr:
        """Return the formula for the fish in a class that are left once the younger cohorts' modes are taken out.

        It may refer to `weight` and `shape`, which are defined further down, because it is called only after all the
        blocks are made.
        """
        if cohort == 0:
            return counts
        return MAX(left_over.shift(axis, -1) - weight.shift(axis, -1) * shape.shift(axis, -1), 0)

    left_over: Block = working(
        say.MODES_LEFT_OVER, (rows, axis), left_for, expected_modes.left_over, scale=counts.values.max()
    )
    is_mode, thresholds = _five_point_rule(cohorts, search, left_over, expected_modes)
    first_mode = INDEX(cohorts.sample.classes.midpoint.over(), MATCH(1, is_mode.over(rows), 0))
    mode_length = working(say.MODE_AT, (axis,), IF(is_mode.total(rows) > 0, first_mode, 0), expected_modes.at)
    solved = AND(solver.current > 0, mode_length > 0, sd > 0)
    trials = _trials(cohorts, search, left_over, mode_length, solved, mean, sd, expected_modes)
    tried = trials.weight.axes[1]
    shape = trials.shapes[_SOLVED]
    weight = trials.weight.at(tried, _SOLVED)
    expected_fish = trials.weight.values[:, _SOLVED] * shape.values.sum(axis=0)
    fish = working(say.MODE_FISH, (axis,), weight * shape.total(rows), expected_fish, scale=counts.values.sum())
    current_sd = working(say.CURRENT_SD, (axis,), trials.sd.at(tried, _SOLVED), expected_modes.sd)
    count = working(say.MODE_COUNT, (), COUNTIF(mode_length.over(), ">0"), np.count_nonzero(expected_modes.at))

    sections: list[Section] = [
        Table(axis, [mode_length, mean, sd, current_sd, fish], caption=say.MODES_CAPTION),
        Figures([count, trials.mean_steps, *thresholds]),
        *(Table(axis, [block]) for block in (trials.sum_sq, trials.mean, trials.sd, trials.weight)),
    ]
    curves = [Table(rows, [block]) for block in trials.shapes]
    sheets = [
        Sheet(say.MODES_SHEET, say.MODES_TITLE, sections, say.MODES_NOTE),
        Sheet(say.RULE_SHEET, say.RULE_TITLE, [Table(rows, [is_mode]), Table(rows, [left_over])], say.RULE_NOTE),
        Sheet(say.TRIALS_SHEET, say.TRIALS_TITLE, curves, cohort_modes.BY_COHORT_NOTE),
    ]
    notices = [
        search.notice(),
        _not_the_best(trials.sum_sq, mode_length, sd, counts, solver, allowance),
        Notice(say.NO_MODE, count.eq(0), count.value == 0),
    ]
    # As the first check, this has the cohorts worked out from young to old. Entered from the other end, the chain is
    # too deep for LibreOffice's threads, which give errors or crash.
    has_error_value = NOT(ISNUMBER(fish.total()))
    calculated = Notice(say.NOT_CALCULATED, has_error_value, holds=False)
    return FittedModes(
        at=mode_length,
        mean=mean,
        sd=current_sd,
        fish=fish,
        count=count,
        calculated=calculated,
        sheets=sheets,
        notices=notices,
    )


def _not_the_best(
    sum_sq: Block, mode_length: Block, sd: Block, counts: Block, solver: Solver, allowance: Block
) -> Notice:
    """Return the live check that the engine's mean and SD for each mode are the best on the grid nearby.

    It names a cohort if a neighbouring mean or SD fits better, or if it has a mode but no solved curve, or the reverse.
    It is silent while the pink cells are out of date.
    """
    axis, tried = sum_sq.axes
    beaten = sum_sq.at(tried, _SOLVED) - MIN(sum_sq.over(tried)) > allowance * SUMSQ(counts.over())
    unmatched = flag(mode_length > 0).ne(flag(sd > 0))
    when = AND(solver.current > 0, OR(beaten, unmatched))

    gain = sum_sq.values[:, _SOLVED] - sum_sq.values.min(axis=1)
    is_beaten = gain > allowance.value * (counts.values @ counts.values)
    is_unmatched = (mode_length.values > 0) != (sd.numbers > 0)
    return Notice(say.NOT_THE_BEST, when, (is_beaten | is_unmatched) & solver.is_current, axis)


def _five_point_rule(
    cohorts: Cohorts, search: Search, left_over: Block, expected_modes: method.Modes
) -> tuple[Block, list[Block]]:
    """Flag the modes near each cohort's expected length: classes with two rises before and two falls after.

    `left_over` holds the fish that younger modes have not taken. A tie between classes is judged again on averages of
    three. The list holds the threshold cells for a tie, for the caller to place.
    """
    sample = cohorts.sample
    classes = sample.classes
    same_share = constant(say.SAME_SHARE, method.SAME_COUNT)
    tie_tolerance = working(
        say.SAME, (), same_share * sample.counts.total(), method.SAME_COUNT * sample.counts.values.sum()
    )
    long_enough = classes.upper > MAX(cohorts.mean - search.reach, 0)
    short_enough = classes.lower <= cohorts.mean + search.reach

    @cache  # one formula serves every cohort of a row
    def in_row(row: int) -> Expr:
        raw = MIN(*(_lead(left_over, row, high, low) for high, low in _LEADS))
        smoothed = MIN(*(_lead(left_over, row, high, low) for high, low in _SMOOTHED_LEADS))
        is_peak = IF(ABS(raw) <= tie_tolerance, smoothed, raw) > tie_tolerance
        is_near = AND(cohorts.sd > 0, long_enough, short_enough)
        return IF(is_near, flag(AND(sample.has_enough(left_over, row), is_peak)), 0)

    is_mode = working(say.IS_MODE, left_over.axes, lambda row, _: in_row(row), expected_modes.is_mode)
    return is_mode, [same_share, tie_tolerance]


def _lead(fish: Block, row: int, high: int, low: int) -> Expr | int:
    """Return the formula for the fish in class `row + high` less the fish in class `row + low`.

    A class beyond either end of the table counts as 0.
    """
    rows = fish.axes[0]
    has_high = 0 <= row + high < rows.size
    has_low = 0 <= row + low < rows.size
    if has_high:
        return fish.shift(rows, high) - (fish.shift(rows, low) if has_low else 0)
    if has_low:
        return -fish.shift(rows, low)
    return 0


def _trials(
    cohorts: Cohorts,
    search: Search,
    left_over: Block,
    mode_length: Block,
    solved: Expr,
    mean: Block,
    sd: Block,
    expected_modes: method.Modes,
) -> _Trials:
    """Fit the solved curve, and its four neighbours on the grid, to the left half of each mode.

    The sheet cannot search the whole grid, but can so show that no single step in mean or SD fits better. `left_over`
    holds the fish not yet taken, and `solved` is the condition that a mode has a current curve. A neighbour that would
    be off the grid is the solved curve again.
    """
    rows, axis = left_over.axes
    sample = cohorts.sample
    tried = fixed_axis(say.TRIAL, say.TRIALS)
    cells = (axis, tried)
    mean_steps = constant(say.MEAN_STEPS, method.MEAN_STEPS)
    expected_mean, expected_sd = _neighbours(search, expected_modes)
    expected_fits = [
        search.numpy.fit_halves(*given)
        for given in zip(expected_modes.left_over.T, expected_modes.at, expected_mean, expected_sd, strict=True)
    ]
    stride = search.reach / mean_steps
    shorter = MAX(mean - stride, cohorts.mean - search.reach)
    longer = MIN(mean + stride, cohorts.mean + search.reach)
    narrower = MAX(sd - search.step, search.smallest)
    wider = IF(ROUND((search.largest - sd) / search.step, DECIMALS) >= 1, sd + search.step, sd)
    mean_by_step = {-1: shorter, 0: mean, 1: longer}
    sd_by_step = {-1: narrower, 0: sd, 1: wider}
    mean_formulas = [IF(solved, mean_by_step[step], 0) for step, _ in _TRIALS]
    sd_formulas = [IF(solved, sd_by_step[step], 0) for _, step in _TRIALS]
    trial_mean = working(say.TRIAL_MEAN, cells, lambda _, trial: mean_formulas[trial], expected_mean)
    trial_sd = working(say.TRIAL_SD, cells, lambda _, trial: sd_formulas[trial], expected_sd)
    shapes = [
        working(
            say.TRIAL_SHAPE.format(name),
            left_over.axes,
            sample.shape(trial_mean.at(tried, trial), trial_sd.at(tried, trial)),
            np.column_stack([fit.shapes[:, trial] for fit in expected_fits]),
        )
        for trial, name in enumerate(say.TRIALS)
    ]
    in_left_half = sample.classes.lower.over() < mode_length
    fish = left_over.over(rows)
    counts = sample.counts.values

    def fills_the_half(_: int, trial: int) -> Expr:
        return ratio(SUMPRODUCT(in_left_half * fish), SUMPRODUCT(in_left_half * shapes[trial].over(rows)))

    def squares(_: int, trial: int) -> Expr:
        return SUMPRODUCT(in_left_half * (fish - weight * shapes[trial].over(rows)) ** 2)

    weight = working(
        say.TRIAL_WEIGHT, cells, fills_the_half, [fit.weights for fit in expected_fits], scale=counts.sum()
    )
    sum_sq = working(say.TRIAL_SUM_SQ, cells, squares, [fit.sum_sq for fit in expected_fits], scale=counts @ counts)
    return _Trials(mean=trial_mean, sd=trial_sd, weight=weight, sum_sq=sum_sq, shapes=shapes, mean_steps=mean_steps)


def _neighbours(search: Search, found: method.Modes) -> tuple[Floats, Floats]:
    """Return NumPy's mean and SD of each trial, as cohorts by trials, with 0 for a cohort that has no mode."""
    mean_steps, sd_steps = np.transpose(_TRIALS)
    solved = found.sd[:, None] > 0
    reach = search.numpy.reach
    length_on_curve = search.numpy.expected[:, None]
    step = search.step.value
    stepped_means = found.mean[:, None] + mean_steps * reach / method.MEAN_STEPS
    means = np.clip(stepped_means, length_on_curve - reach, length_on_curve + reach)
    sds = found.sd[:, None] + sd_steps * step
    is_on_grid = np.round((search.largest.value - sds) / step, DECIMALS) >= 0
    sds = np.where(is_on_grid, sds, found.sd[:, None])
    return np.where(solved, means, 0), np.where(solved, np.maximum(sds, search.smallest.value), 0)
