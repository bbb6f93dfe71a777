"""A sheet that fits y = base + rise (1 - exp(-rate x)) by damped Gauss-Newton steps, a row a trial."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.book import Axis, Block, Expr, Figures, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.block import Formula
from workbook_engine.book.functions import ABS, AND, EXP, IF, MAX, MIN, SMALL, SQRT, SUMPRODUCT, flag, ratio
from workbook_engine.fishery.classes import words as class_words
from workbook_engine.methods.growth import numerics_levelling as levelling
from workbook_engine.methods.growth import words_levelling as say
from workbook_engine.methods.growth.numerics_levelling import Points, Search, Trial, gauss_newton
from workbook_engine.text import Term, Text

_AT_LIMIT = 1e-6
_SETTLED = 1e-5
_AMPLIFIED = 100  # how much a nearly straight curve magnifies rounding errors


@dataclass(frozen=True)
class Data:
    """Blocks along one axis, as `Points` describes them."""

    x: Block
    y: Block
    weight: Block
    from_zero: bool = False


@dataclass(frozen=True)
class Trials:
    """Columns along the trials. The two means are 0 for a curve from zero."""

    rate: Block
    base: Block
    rise: Block
    mean_square: Block
    mean_reached: Block
    reached_spread: Block
    mean_slope: Block
    tilt: Block
    bend_spread: Block
    lean: Block

    def best(self) -> "Trials":
        """Single cells that repeat the last row."""
        (steps,) = self.rate.axes
        columns: list[Block] = list(vars(self).values())
        return Trials(*(working(c.term, (), c.at(steps, -1), c.values[-1], scale=c.scale) for c in columns))


@dataclass(frozen=True)
class Levelled:
    points: Points
    search: Search
    best: Trials
    nearest: Block  # the least x above 0
    furthest: Block
    ready: Block  # this and the next three are flags
    levels_off: Block  # the curve rises, and its rate is within the limits
    straight: Block
    moving: Block
    sheet: Sheet

    def at(self, x: Expr) -> Expr:
        return self.best.base + self.best.rise * (1 - EXP(-self.best.rate * x))

    def values_at(self, x: Floats) -> Floats:
        return self.best.base.value - self.best.rise.value * np.expm1(-self.best.rate.value * x)


def levelled(data: Data, steps: int, name: Text, title: Text, note: Text) -> Levelled:
    """`data` is placed here."""
    (rows,) = data.x.axes
    x = data.x
    tries = len(levelling.FIRST_TRIES)
    labels = [*(say.TRY.format(n + 1) for n in range(tries)), *(say.STEP.format(n + 1) for n in range(steps)), say.BEST]
    axis = fixed_axis(say.TRIAL, labels)
    points = Points(x.values, data.y.values, data.weight.values, data.from_zero)
    search = gauss_newton(points, steps)
    limits = _Limits(data, points)
    stepping = _Stepping(data, axis, points, search, limits)
    best = stepping.trials.best()

    margin = constant(say.AT_LIMIT, _AT_LIMIT)
    settled = constant(say.SETTLED, _SETTLED)
    last = search.trials[-1]
    (slowest, fastest) = points.limits
    rises = best.rise > limits.least_rise
    has_risen = last.rise > limits.least_rise.value
    too_slow = best.rate < limits.slowest * (1 + margin)
    is_slow = last.rate < slowest * (1 + _AT_LIMIT)
    straight = working(say.STRAIGHT, (), flag(AND(rises, too_slow)), has_risen and is_slow)
    within = AND(rises, straight.eq(0), best.rate < limits.fastest * (1 - margin))
    levels_off = working(
        say.LEVELS_OFF, (), flag(within), has_risen and not is_slow and last.rate < fastest * (1 - _AT_LIMIT)
    )
    unsettled = ABS(stepping.move.at(axis, -1)) > settled * best.rate
    moving = working(say.MOVING, (), flag(unsettled), abs(search.moves[-1]) > _SETTLED * last.rate)
    sections: list[Section] = [
        *stepping.sections,
        Figures([*vars(best).values(), margin, straight, levels_off, settled, moving], say.BEST_CAPTION),
        *limits.sections,
        Table(rows, [x, data.y, data.weight, *_best_by_point(data, best, last)], caption=say.POINTS),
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


def _best_by_point(data: Data, best: Trials, last: Trial) -> list[Block]:
    """What the sums of the last trial are made of."""
    axes = data.x.axes
    used = data.weight > 0
    reached = working(say.REACHED, axes, 1 - EXP(-best.rate * data.x), last.reached)
    residuals = IF(used, data.y - best.base - best.rise * reached, 0)
    bends = IF(used, data.x * (1 - reached) - best.mean_slope - best.tilt * (reached - best.mean_reached), 0)
    return [
        reached,
        working(say.RESIDUAL, axes, residuals, last.residual, scale=best.rise.scale),
        working(say.BEND, axes, bends, last.bend, scale=best.tilt.scale),
    ]


class _Limits:
    """What the search needs to know of the points as a whole."""

    def __init__(self, data: Data, points: Points) -> None:
        x = data.x.over()
        y = data.y.over()
        weight = data.weight.over()
        slowest, fastest, to_nearest, self.stride, no_worse, least_rise = fixed = [
            constant(say.SLOWEST_FACTOR, levelling.SLOWEST),
            constant(say.FASTEST_FACTOR, levelling.FASTEST),
            constant(say.NEAREST_FACTOR, levelling.FASTEST_TO_NEAREST),
            constant(say.STRIDE, levelling.LONGEST_STRIDE),
            constant(say.NO_WORSE, levelling.NO_WORSE),
            constant(say.RISE_FACTOR, levelling.LEAST_RISE),
        ]
        self.furthest = working(say.FURTHEST, (), MAX(x), points.x.max())
        first_above_zero = IF(self.furthest > 0, SMALL(x, SUMPRODUCT((x <= 0) * 1) + 1), 0)
        self.nearest = working(say.NEAREST, (), first_above_zero, points.nearest)
        self.ready = working(say.READY, (), flag(self.furthest > self.nearest), points.limits[0] > 0)
        self.slowest = working(say.SLOWEST, (), IF(self.ready > 0, slowest / self.furthest, 0), points.limits[0])
        upper = IF(self.ready > 0, MIN(fastest / self.furthest, to_nearest / self.nearest), 0)
        self.fastest = working(say.FASTEST, (), upper, points.limits[1])
        mean_y = 0 if data.from_zero else SUMPRODUCT(weight, y)
        self.mean_y = working(say.MEAN_Y, (), lambda: mean_y, 0 if data.from_zero else points.weight @ points.y)
        size = SUMPRODUCT(weight, y, y)
        self.allowance = working(class_words.ROUNDING_TOLERANCE, (), no_worse * size, levelling.NO_WORSE * points.size)
        self.least_rise = working(say.LEAST_RISE, (), least_rise * SQRT(size), levelling.LEAST_RISE * points.size**0.5)
        self.tries = fixed_axis(say.TRIAL, [say.TRY.format(n + 1) for n in range(len(levelling.FIRST_TRIES))])
        self.first = constant(say.FIRST_TRIES, levelling.FIRST_TRIES, (self.tries,))
        found = [self.furthest, self.nearest, self.ready, self.slowest, self.fastest, self.mean_y]
        self.sections: list[Section] = [
            Figures([*found, self.allowance, self.least_rise, *fixed], say.LIMITS_CAPTION),
            Table(self.tries, [self.first]),
        ]

    def held(self, rate: Expr) -> Expr:
        return MIN(MAX(rate, self.slowest), self.fastest)


class _Stepping:
    """The rows of trials.

    Each sum runs over the points within one formula. Side-by-side columns of points, one a trial, would be plainer,
    but from 100 points LibreOffice computes such columns together and takes them for a circular reference.
    """

    def __init__(self, data: Data, axis: Axis, points: Points, search: Search, limits: _Limits) -> None:
        self._data = data
        self._axis = axis
        self._points = points
        self._search = search
        self._limits = limits
        rate = self._column(say.RATE, self._next_rate, "rate")
        self.trials, full_step = self._regressions(rate)
        trials = self.trials
        stride = limits.stride
        in_stride = MIN(MAX(rate + full_step, rate / stride), rate * stride)
        self._target = self._column(say.TARGET, limits.held(in_stride), "target")

        is_kept = [trial is best for trial, best in zip(search.trials, search.best, strict=True)]
        self._kept = working(say.KEPT, (axis,), self._no_worse, is_kept)
        self._best_rate = self._so_far(say.BEST_RATE, rate, [best.rate for best in search.best])
        self._least = self._so_far(say.LEAST_SQUARE, trials.mean_square, [best.mean_square for best in search.best])
        self.move = working(say.MOVE, (axis,), self._move, search.moves, scale=1e3 * rate.values.max())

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
        limits = self._limits
        axis = self._axis
        if row < limits.tries.size:
            return limits.held(ratio(limits.first.at(limits.tries, row), limits.furthest))
        best = self._best_rate.shift(axis, -1)
        if row < axis.size - 1:
            return best + self.move.shift(axis, -1)
        return best

    def _no_worse(self, row: int) -> Expr | int:
        bearable = self._least.shift(self._axis, -1) + self._limits.allowance
        if row:
            return flag(self.trials.mean_square <= bearable)
        return 1

    def _move(self, row: int) -> Expr:
        axis = self._axis
        limits = self._limits
        rate = self.trials.rate
        fresh = self._target - rate
        last = self.move.shift(axis, -1)
        if row > limits.tries.size:
            gone = rate - rate.shift(axis, -1)
            shrunk = self._target.shift(axis, -1) - rate.shift(axis, -1) - fresh
            fresh = limits.held(rate + IF(gone * shrunk > 0, MIN(gone / shrunk, limits.stride), 1) * fresh) - rate
        if row:
            return IF(self._kept > 0, fresh, last if row < limits.tries.size else last / 2)
        return fresh

    def _so_far(self, term: Term, column: Block, expected: list[float]) -> Block:
        def formula(row: int) -> Expr:
            if row:
                return IF(self._kept > 0, column, best.shift(self._axis, -1))
            return column

        best: Block = working(term, (self._axis,), formula, expected, scale=column.scale)
        return best

    def _expected(self, field: str) -> Floats:
        return np.transpose([getattr(trial, field) for trial in self._search.trials])

    def _column(self, term: Term, formula: Formula, field: str, scale: float = 0.0) -> Block:
        return working(term, (self._axis,), formula, self._expected(field), scale=scale)

    def _regressions(self, rate: Block) -> tuple[Trials, Expr]:
        """The columns that follow from the rate, and the Gauss-Newton step in it."""
        data = self._data
        points = self._points
        axes = (self._axis,)
        mean_y = self._limits.mean_y
        x = data.x.over()
        y = data.y.over()
        weight = data.weight.over()
        size = _AMPLIFIED * points.y.max()
        longest = _AMPLIFIED * points.x.max()

        def mean(term: Term, of: Expr, expected: Floats) -> Block:
            means = points.weight @ expected * (not data.from_zero)
            return working(term, axes, lambda _: 0 if data.from_zero else SUMPRODUCT(weight * of), means)

        to_come = EXP(1) ** (-rate * x)  # a function of a range is not safe inside SUMPRODUCT, and a power is
        mean_reached = mean(say.MEAN_REACHED, 1 - to_come, self._expected("reached"))
        centred = 1 - to_come - mean_reached
        centreds = self._expected("reached") - mean_reached.values
        spread = working(say.REACHED_SPREAD, axes, SUMPRODUCT(weight * centred**2), points.weight @ centreds**2)
        rise = self._column(say.RISE, ratio(SUMPRODUCT(weight * centred * (y - mean_y)), spread), "rise", size)
        base = self._column(say.BASE, mean_y - rise * mean_reached, "base", size)
        residual = y - base - rise * (1 - to_come)
        mean_square = self._column(say.MEAN_SQUARE, SUMPRODUCT(weight * residual**2), "mean_square", points.size)

        mean_slope = mean(say.MEAN_SLOPE, x * to_come, points.x[:, None] * np.exp(-np.outer(points.x, rate.values)))
        slope = x * to_come - mean_slope
        tilt = self._column(say.TILT, ratio(SUMPRODUCT(weight * centred * slope), spread), "tilt", longest)
        bend = slope - tilt * centred
        bends = self._expected("bend")
        bend_spread = working(say.BEND_SPREAD, axes, SUMPRODUCT(weight * bend**2), points.weight @ bends**2)
        leaning = points.weight @ (self._expected("residual") * bends)
        lean = working(say.LEAN, axes, SUMPRODUCT(weight * residual * bend), leaning, scale=size * points.x.max())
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
        return trials, IF(rise > self._limits.least_rise, ratio(lean, rise * bend_spread), 0)
