"""This sheet fits y = base + rise (1 - exp(-rate x)) by damped Gauss-Newton steps, with a row for each trial."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.book import Axis, Block, Expr, Figures, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.block import Formula
from workbook_engine.book.expression import expression
from workbook_engine.book.functions import ABS, AND, EXP, IF, MAX, MIN, SMALL, SQRT, SUMPRODUCT, flag, ratio
from workbook_engine.fishery.classes import words as class_words
from workbook_engine.methods.growth import numerics_levelling as levelling
from workbook_engine.methods.growth import words_levelling as say
from workbook_engine.methods.growth.numerics_levelling import Points, Search, Trial, gauss_newton
from workbook_engine.methods.growth.numerics_precision import MAGNIFIED
from workbook_engine.text import Term, Text

_AT_LIMIT = 1e-6  # a rate within this share of a limit is at it
_SETTLED = 1e-5  # a next move below this share of the rate counts as none
_AMPLIFIED = 100  # how much a nearly straight curve magnifies rounding errors
_TRY_LABELS = [say.TRY.format(number) for number, _ in enumerate(levelling.FIRST_TRIES, 1)]


@dataclass(frozen=True)
class Data:
    """These are the points to fit, as blocks along one axis, with weights that add up to 1.

    A point without weight must have x and y of 0. `from_zero` forces the curve through the origin.
    """

    x: Block
    y: Block
    weight: Block
    from_zero: bool = False


@dataclass(frozen=True)
class Trials:
    """These are the columns that follow from each trial's rate.

    As on the sheet, u is 1 - exp(-rate x), the share of the rise that is reached, and the slope is its derivative in
    the rate. The bend is what is left of that slope after regression on u. Means and spreads are weighted over the
    points, and the two means are 0 for a curve from zero.
    """

    rate: Block
    base: Block
    rise: Block
    mean_square: Block  # of the residuals
    mean_reached: Block  # the mean of u
    reached_spread: Block  # the mean square of u about `mean_reached`
    mean_slope: Block
    tilt: Block  # the coefficient of the slope's regression on u
    bend_spread: Block  # the mean square of the bend
    lean: Block  # the mean of residual times bend, which is 0 at a minimum

    def best(self) -> "Trials":
        """Return single cells that repeat the last row, which is the best trial."""
        (steps,) = self.rate.axes
        columns: list[Block] = list(vars(self).values())
        last_row = [
            working(column.term, (), column.at(steps, -1), column.values[-1], scale=column.scale) for column in columns
        ]
        return Trials(*last_row)


@dataclass(frozen=True)
class Levelled:
    """This holds the fitted curve, and the flags that say whether it can be trusted."""

    points: Points  # this and `search` are NumPy's
    search: Search
    best: Trials
    nearest: Block  # the least x above 0
    furthest: Block  # the greatest x
    ready: Block  # 1 if there are two different x above 0
    levels_off: Block  # 1 if the curve rises, and its rate is within the limits
    straight: Block  # 1 if the curve rises, but its rate is at the lower limit
    moving: Block  # 1 if a further step would still change the rate
    sheet: Sheet

    def at(self, x: Expr) -> Expr:
        """Return the formula for the best curve's y at `x`."""
        return self.best.base + self.best.rise * (1 - EXP(-self.best.rate * x))

    def values_at(self, x: Floats) -> Floats:
        """Return NumPy's y of the best curve at `x`."""
        return self.best.base.value - self.best.rise.value * np.expm1(-self.best.rate.value * x)


def levelled(data: Data, steps: int, name: Text, title: Text, note: Text) -> Levelled:
    """Fit the curve in `steps` steps on a sheet of its own, and flag whether it levels off and has settled.

    The blocks of `data` are placed on that sheet, so the caller must not place them.
    """
    (rows,) = data.x.axes
    x = data.x
    step_labels = [say.STEP.format(number) for number in range(1, steps + 1)]
    axis = fixed_axis(say.TRIAL, [*_TRY_LABELS, *step_labels, say.BEST])
    points = Points(x.values, data.y.values, data.weight.values, data.from_zero)
    search = gauss_newton(points, steps)
    limits = _Limits(data, points)
    stepping = _Stepping(data, axis, points, search, limits)
    best = stepping.trials.best()

    margin = constant(say.AT_LIMIT, _AT_LIMIT)
    settled = constant(say.SETTLED, _SETTLED)
    expected_best = search.trials[-1]
    slowest, fastest = points.limits
    rises = best.rise > limits.least_rise
    has_risen = expected_best.rise > limits.least_rise.value
    too_slow = best.rate < limits.slowest * (1 + margin)
    is_slow = expected_best.rate < slowest * (1 + _AT_LIMIT)
    straight = working(say.STRAIGHT, (), flag(AND(rises, too_slow)), has_risen and is_slow)
    within = AND(rises, straight.eq(0), best.rate < limits.fastest * (1 - margin))
    is_within = has_risen and not is_slow and expected_best.rate < fastest * (1 - _AT_LIMIT)
    levels_off = working(say.LEVELS_OFF, (), flag(within), is_within)
    unsettled = ABS(stepping.move.at(axis, -1)) > settled * best.rate
    moving = working(say.MOVING, (), flag(unsettled), abs(search.moves[-1]) > _SETTLED * expected_best.rate)
    sections: list[Section] = [
        *stepping.sections,
        Figures([*vars(best).values(), margin, straight, levels_off, settled, moving], say.BEST_CAPTION),
        *limits.sections,
        Table(rows, [x, data.y, data.weight, *_best_by_point(data, best, expected_best)], caption=say.POINTS),
    ]
    sheet = Sheet(name, title, sections, note, context=name)
    return Levelled(
        points=points,
        search=search,
        best=best,
        nearest=limits.nearest,
        furthest=limits.furthest,
        ready=limits.ready,
        levels_off=levels_off,
        straight=straight,
        moving=moving,
        sheet=sheet,
    )


def _best_by_point(data: Data, best: Trials, expected_best: Trial) -> list[Block]:
    """Return the best trial point by point, so that a reader can see what its sums are made of."""
    axes = data.x.axes
    used = data.weight > 0
    reached = working(say.REACHED, axes, 1 - EXP(-best.rate * data.x), expected_best.reached)
    residual_formula = IF(used, data.y - best.base - best.rise * reached, 0)
    bend_formula = IF(used, data.x * (1 - reached) - best.mean_slope - best.tilt * (reached - best.mean_reached), 0)
    return [
        reached,
        working(say.RESIDUAL, axes, residual_formula, expected_best.residual, scale=best.rise.scale),
        working(say.BEND, axes, bend_formula, expected_best.bend, scale=best.tilt.scale),
    ]


class _Limits:
    """These cells hold what the search needs to know of the points as a whole, such as the range of its rate."""

    def __init__(self, data: Data, points: Points) -> None:
        """Work out the limits of the rate as `Points.limits` does, and the mean of y and the allowances from y.

        `ready` is 1 if there are two different x above 0. The rate starts from the best of the `first` tries, stays
        between `slowest` and `fastest`, and changes by at most the factor `stride` in a step. A fit that is worse by
        less than `allowance` differs only by rounding, and a rise under `least_rise` counts as none.
        """
        x = data.x.over()
        y = data.y.over()
        weight = data.weight.over()
        slowest_factor = constant(say.SLOWEST_FACTOR, levelling.SLOWEST)
        fastest_factor = constant(say.FASTEST_FACTOR, levelling.FASTEST)
        to_nearest = constant(say.NEAREST_FACTOR, levelling.FASTEST_TO_NEAREST)
        self.stride = constant(say.STRIDE, levelling.LONGEST_STRIDE)
        no_worse = constant(say.NO_WORSE, levelling.NO_WORSE)
        least_rise = constant(say.RISE_FACTOR, levelling.LEAST_RISE)
        constants = [slowest_factor, fastest_factor, to_nearest, self.stride, no_worse, least_rise]

        expected_slowest, expected_fastest = points.limits
        self.furthest = working(say.FURTHEST, (), MAX(x), points.x.max())
        points_at_zero = SUMPRODUCT((x <= 0) * 1)
        first_above_zero = IF(self.furthest > 0, SMALL(x, points_at_zero + 1), 0)
        self.nearest = working(say.NEAREST, (), first_above_zero, points.nearest)
        self.ready = working(say.READY, (), flag(self.furthest > self.nearest), expected_slowest > 0)
        self.slowest = working(say.SLOWEST, (), IF(self.ready > 0, slowest_factor / self.furthest, 0), expected_slowest)
        upper = IF(self.ready > 0, MIN(fastest_factor / self.furthest, to_nearest / self.nearest), 0)
        self.fastest = working(say.FASTEST, (), upper, expected_fastest)

        mean_y = expression(0) if data.from_zero else SUMPRODUCT(weight, y)
        self.mean_y = working(say.MEAN_Y, (), mean_y, 0 if data.from_zero else points.weight @ points.y)
        mean_square_of_y = SUMPRODUCT(weight, y, y)
        self.allowance = working(
            class_words.ROUNDING_TOLERANCE, (), no_worse * mean_square_of_y, levelling.NO_WORSE * points.mean_square_y
        )
        self.least_rise = working(
            say.LEAST_RISE, (), least_rise * SQRT(mean_square_of_y), levelling.LEAST_RISE * points.mean_square_y**0.5
        )
        self.tries = fixed_axis(say.TRIAL, _TRY_LABELS)
        self.first = constant(say.FIRST_TRIES, levelling.FIRST_TRIES, (self.tries,))
        from_points = [self.furthest, self.nearest, self.ready, self.slowest, self.fastest, self.mean_y]
        self.sections: list[Section] = [
            Figures([*from_points, self.allowance, self.least_rise, *constants], say.LIMITS_CAPTION),
            Table(self.tries, [self.first]),
        ]

    def held(self, rate: Expr) -> Expr:
        """Return the formula that keeps `rate` within the limits."""
        return MIN(MAX(rate, self.slowest), self.fastest)


class _Stepping:
    """These are the rows of trials, each of which starts from the best before it.

    Each sum runs over the points within one formula. Side-by-side columns of points, one a trial, would be plainer,
    but from 100 points LibreOffice computes such columns together and takes them for a circular reference.
    """

    def __init__(self, data: Data, axis: Axis, points: Points, search: Search, limits: _Limits) -> None:
        """Make the columns: the rate tried, the fit that it gives, the best so far, and the next move."""
        self._data = data
        self._axis = axis
        self._points = points
        self._search = search
        self._limits = limits
        rate = self._column(say.RATE, self._next_rate, lambda trial: trial.rate)
        self.trials, full_step = self._regressions(rate)
        trials = self.trials
        stride = limits.stride
        in_stride = MIN(MAX(rate + full_step, rate / stride), rate * stride)
        self._target = self._column(say.TARGET, limits.held(in_stride), lambda trial: trial.target)

        is_kept = [trial is best for trial, best in zip(search.trials, search.best, strict=True)]
        self._kept = working(say.KEPT, (axis,), self._no_worse, is_kept)
        self._best_rate = self._so_far(say.BEST_RATE, rate, [best.rate for best in search.best])
        self._least = self._so_far(say.LEAST_SQUARE, trials.mean_square, [best.mean_square for best in search.best])
        self.move = working(say.MOVE, (axis,), self._move, search.moves, scale=MAGNIFIED * rate.values.max())

        tried = [rate, trials.base, trials.rise, trials.mean_square, self._target]
        sums = [
            trials.mean_reached,
            trials.reached_spread,
            trials.mean_slope,
            trials.tilt,
            trials.bend_spread,
            trials.lean,
        ]
        self.sections: list[Section] = [
            Table(axis, [*tried, self._kept, self._best_rate, self._least, self.move], caption=say.STEPS),
            Table(axis, sums, caption=say.SUMS),
        ]

    def _next_rate(self, row: int) -> Expr:
        """Return the rate to try in `row`: a first try, the best so far plus the next move, or at last the best."""
        limits = self._limits
        axis = self._axis
        if row < limits.tries.size:
            return limits.held(ratio(limits.first.at(limits.tries, row), limits.furthest))
        best = self._best_rate.shift(axis, -1)
        is_last_row = row == axis.size - 1
        if is_last_row:
            return best
        return best + self.move.shift(axis, -1)

    def _no_worse(self, row: int) -> Expr | int:
        """Return the flag that this trial fits as well as the best before it, but for rounding error."""
        is_first_trial = row == 0
        if is_first_trial:
            return 1
        bearable = self._least.shift(self._axis, -1) + self._limits.allowance
        return flag(self.trials.mean_square <= bearable)

    def _move(self, row: int) -> Expr:
        """Return the next change of rate: a fresh step after a trial that is kept, and otherwise half the last one.

        Once there are two steps, the secant through them damps or stretches the fresh one. A first try that is worse
        halves nothing, since no move led to it.
        """
        axis = self._axis
        limits = self._limits
        rate = self.trials.rate
        step = self._target - rate
        if row == 0:
            return step
        is_first_try = row < limits.tries.size
        follows_a_step = row > limits.tries.size
        if follows_a_step:
            rate_change = rate - rate.shift(axis, -1)
            fall_in_step = self._target.shift(axis, -1) - rate.shift(axis, -1) - step
            damping = IF(rate_change * fall_in_step > 0, MIN(rate_change / fall_in_step, limits.stride), 1)
            step = limits.held(rate + damping * step) - rate
        move_before = self.move.shift(axis, -1)
        retry = move_before if is_first_try else move_before / 2
        return IF(self._kept > 0, step, retry)

    def _so_far(self, term: Term, column: Block, expected: list[float]) -> Block:
        """Return a column that holds the value of `column` at the best trial so far."""

        def formula(row: int) -> Expr:
            is_first_trial = row == 0
            if is_first_trial:
                return column
            return IF(self._kept > 0, column, best.shift(self._axis, -1))

        best: Block = working(term, (self._axis,), formula, expected, scale=column.scale)
        return best

    def _expected(self, of_trial: Callable[[Trial], float | Floats]) -> Floats:
        """Return one of NumPy's values for every trial, with the trials along the last axis."""
        return np.transpose([of_trial(trial) for trial in self._search.trials])

    def _column(self, term: Term, formula: Formula, of_trial: Callable[[Trial], float], scale: float = 0.0) -> Block:
        """Make a column along the trials, each cell of which must equal `of_trial` of NumPy's trial."""
        return working(term, (self._axis,), formula, self._expected(of_trial), scale=scale)

    def _regressions(self, rate: Block) -> tuple[Trials, Expr]:
        """Return the columns that follow from the rate by regression, and the Gauss-Newton step in the rate.

        `Trials` says what each column means, and `Points.trial` in `numerics_levelling` is the same in NumPy.
        """
        data = self._data
        points = self._points
        axes = (self._axis,)
        mean_y = self._limits.mean_y
        x = data.x.over()
        y = data.y.over()
        weight = data.weight.over()
        y_scale = _AMPLIFIED * points.y.max()
        x_scale = _AMPLIFIED * points.x.max()

        def mean(term: Term, of: Expr, expected: Floats) -> Block:
            """Return the weighted mean over the points, or 0 for a curve from zero, which is not centred."""
            if data.from_zero:
                return working(term, axes, lambda _: 0, np.zeros(self._axis.size))
            return working(term, axes, SUMPRODUCT(weight * of), points.weight @ expected)

        to_come = EXP(1) ** (-rate * x)  # a function of a range is not safe inside SUMPRODUCT, and a power is
        expected_reached = self._expected(lambda trial: trial.reached)
        mean_reached = mean(say.MEAN_REACHED, 1 - to_come, expected_reached)
        centred = 1 - to_come - mean_reached
        expected_centred = expected_reached - mean_reached.values
        spread = working(say.REACHED_SPREAD, axes, SUMPRODUCT(weight * centred**2), points.weight @ expected_centred**2)
        y_on_reached = ratio(SUMPRODUCT(weight * centred * (y - mean_y)), spread)
        rise = self._column(say.RISE, y_on_reached, lambda trial: trial.rise, y_scale)
        base = self._column(say.BASE, mean_y - rise * mean_reached, lambda trial: trial.base, y_scale)
        residual = y - base - rise * (1 - to_come)
        mean_square = self._column(
            say.MEAN_SQUARE, SUMPRODUCT(weight * residual**2), lambda trial: trial.mean_square, points.mean_square_y
        )

        # The step is the regression of the residuals on `bend`, the part of the slope that base and rise cannot mimic.
        mean_slope = mean(say.MEAN_SLOPE, x * to_come, points.x[:, None] * np.exp(-np.outer(points.x, rate.values)))
        slope = x * to_come - mean_slope
        slope_on_reached = ratio(SUMPRODUCT(weight * centred * slope), spread)
        tilt = self._column(say.TILT, slope_on_reached, lambda trial: trial.tilt, x_scale)
        bend = slope - tilt * centred
        expected_bend = self._expected(lambda trial: trial.bend)
        bend_spread = working(say.BEND_SPREAD, axes, SUMPRODUCT(weight * bend**2), points.weight @ expected_bend**2)
        expected_lean = points.weight @ (self._expected(lambda trial: trial.residual) * expected_bend)
        lean = working(
            say.LEAN, axes, SUMPRODUCT(weight * residual * bend), expected_lean, scale=y_scale * points.x.max()
        )
        trials = Trials(
            rate=rate,
            base=base,
            rise=rise,
            mean_square=mean_square,
            mean_reached=mean_reached,
            reached_spread=spread,
            mean_slope=mean_slope,
            tilt=tilt,
            bend_spread=bend_spread,
            lean=lean,
        )
        full_step = IF(rise > self._limits.least_rise, ratio(lean, rise * bend_spread), 0)
        return trials, full_step
