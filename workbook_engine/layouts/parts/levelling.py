"""A sheet that fits y = base + rise (1 - exp(-rate x)) by damped Gauss-Newton steps, a row a trial."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Axis, Block, Expr, Figures, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.block import Formula
from workbook_engine.book.functions import ABS, AND, EXP, IF, MAX, MIN, SMALL, SQRT, SUMPRODUCT, flag, ratio
from workbook_engine.limits import check_size
from workbook_engine.methods import levelling
from workbook_engine.methods.arrays import Floats
from workbook_engine.methods.levelling import Points, Search, gauss_newton
from workbook_engine.text import Text
from workbook_engine.text import levelling as say
from workbook_engine.text.terms import Term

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
    (rows,), x = data.x.axes, data.x
    tries = len(levelling.FIRST_TRIES)
    check_size("cells", 3 * rows.size * (tries + steps + 1))
    labels = [*(say.TRY.format(n + 1) for n in range(tries)), *(say.STEP.format(n + 1) for n in range(steps)), say.BEST]
    axis = fixed_axis(say.TRIAL, labels)
    points = Points(x.values, data.y.values, data.weight.values, data.from_zero)
    search, limits = gauss_newton(points, steps), _Limits(data, points)
    stepping = _Stepping(data, axis, points, search, limits)
    best = stepping.trials.best()

    margin, settled = constant(say.AT_LIMIT, _AT_LIMIT), constant(say.SETTLED, _SETTLED)
    last, (slowest, fastest) = search.trials[-1], points.limits
    rises, has_risen = best.rise > limits.least_rise, last.rise > limits.least_rise.value
    too_slow, is_slow = best.rate < limits.slowest * (1 + margin), last.rate < slowest * (1 + _AT_LIMIT)
    straight = working(say.STRAIGHT, (), flag(AND(rises, too_slow)), has_risen and is_slow)
    within = AND(rises, straight.eq(0), best.rate < limits.fastest * (1 - margin))
    levels_off = working(
        say.LEVELS_OFF, (), flag(within), has_risen and not is_slow and last.rate < fastest * (1 - _AT_LIMIT)
    )
    unsettled = ABS(stepping.move.at(axis, -1)) > settled * best.rate
    moving = working(say.MOVING, (), flag(unsettled), abs(search.moves[-1]) > _SETTLED * last.rate)
    sections: list[Section] = [
        *stepping.by_trial,
        Figures([*vars(best).values(), margin, straight, levels_off, settled, moving], say.BEST_CAPTION),
        *limits.sections,
        Table(rows, [x, data.y, data.weight], caption=say.POINTS),
        *stepping.by_point,
    ]
    sheet = Sheet(name, title, sections, note, context=name)
    return Levelled(
        points, search, best, limits.nearest, limits.furthest, limits.ready, levels_off, straight, moving, sheet
    )


class _Limits:
    """What the search needs to know of the points as a whole."""

    def __init__(self, data: Data, points: Points) -> None:
        x, y, weight = data.x.over(), data.y.over(), data.weight.over()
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
        self.allowance = working(say.ALLOWANCE, (), no_worse * size, levelling.NO_WORSE * points.size)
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
    """The rows of trials, and the tables of points by trials that they sum over.

    Each formula along the trials names a row with `at`. LibreOffice computes a run of like formulas as one group, and
    with 100 points or more it would take such groups for a circular reference.
    """

    def __init__(self, data: Data, axis: Axis, points: Points, search: Search, limits: _Limits) -> None:
        self._data, self._axis, self._points, self._search, self._limits = data, axis, points, search, limits
        rate = self._column(say.RATE, self._next_rate, "rate")
        self.trials, grids, full_step = self._regressions(rate)
        trials, stride = self.trials, limits.stride
        in_stride = MIN(MAX(rate + full_step, rate / stride), rate * stride)
        self._target = self._column(say.TARGET, limits.held(in_stride), "target")

        is_kept = [trial is best for trial, best in zip(search.trials, search.best, strict=True)]
        self._kept = working(say.KEPT, (axis,), self._no_worse, is_kept)
        self._best_rate = self._so_far(say.BEST_RATE, rate, [best.rate for best in search.best])
        self._least = self._so_far(say.LEAST_SQUARE, trials.mean_square, [best.mean_square for best in search.best])
        self.move = working(say.MOVE, (axis,), self._move, search.moves, scale=1e3 * rate.values.max())

        tried = [rate, trials.base, trials.rise, trials.mean_square, self._target]
        sums = [trials.mean_reached, trials.reached_spread, trials.mean_slope, trials.tilt, trials.bend_spread]
        self.by_trial: list[Section] = [
            Table(axis, [*tried, self._kept, self._best_rate, self._least, self.move], caption=say.STEPS),
            Table(axis, sums, caption=say.SUMS),
        ]
        self.by_point: list[Section] = [Table(data.x.axes[0], [grid]) for grid in grids]

    def _next_rate(self, row: int) -> Expr:
        limits, axis = self._limits, self._axis
        if row < limits.tries.size:
            return limits.held(ratio(limits.first.at(limits.tries, row), limits.furthest))
        best = self._best_rate.at(axis, row - 1)
        return best + self.move.at(axis, row - 1) if row < axis.size - 1 else best

    def _no_worse(self, row: int) -> Expr | int:
        bearable = self._least.at(self._axis, row - 1) + self._limits.allowance
        return flag(self.trials.mean_square <= bearable) if row else 1

    def _move(self, row: int) -> Expr:
        fresh, last = self._target - self.trials.rate, self.move.at(self._axis, row - 1)
        return IF(self._kept > 0, fresh, last if row < self._limits.tries.size else last / 2) if row else fresh

    def _so_far(self, term: Term, column: Block, expected: list[float]) -> Block:
        def formula(row: int) -> Expr:
            return IF(self._kept > 0, column, best.at(self._axis, row - 1)) if row else column

        best: Block = working(term, (self._axis,), formula, expected, scale=column.scale)
        return best

    def _expected(self, field: str) -> Floats:
        return np.transpose([getattr(trial, field) for trial in self._search.trials])

    def _column(self, term: Term, formula: Formula, field: str, scale: float = 0.0) -> Block:
        return working(term, (self._axis,), formula, self._expected(field), scale=scale)

    def _regressions(self, rate: Block) -> tuple[Trials, list[Block], Expr]:
        data, points, axes = self._data, self._points, (self._axis,)
        (rows,), weight, mean_y = data.x.axes, data.weight.over(), self._limits.mean_y
        cells, size, longest = (rows, *axes), _AMPLIFIED * points.y.max(), points.x.max()
        centring = points.weight * (not data.from_zero)

        def mean(term: Term, of: Expr, expected: Floats) -> Block:
            return working(term, axes, lambda _: 0 if data.from_zero else SUMPRODUCT(weight * of), centring @ expected)

        reached = working(say.REACHED, cells, 1 - EXP(-rate * data.x), self._expected("reached"))
        mean_reached = mean(say.MEAN_REACHED, reached.over(rows), reached.values)
        centred, centreds = reached.over(rows) - mean_reached, reached.values - mean_reached.values
        spread = working(say.REACHED_SPREAD, axes, SUMPRODUCT(weight * centred**2), points.weight @ centreds**2)
        rise = self._column(
            say.RISE, ratio(SUMPRODUCT(weight * centred * (data.y.over() - mean_y)), spread), "rise", size
        )
        base = self._column(say.BASE, lambda row: mean_y - rise.at(self._axis, row) * mean_reached, "base", size)
        residuals = IF(data.weight > 0, data.y - base - rise * reached, 0)
        residual = working(say.RESIDUAL, cells, residuals, self._expected("residual"), scale=size)
        squares = SUMPRODUCT(weight * residual.over(rows) ** 2)
        mean_square = self._column(say.MEAN_SQUARE, squares, "mean_square", points.size)

        slope = data.x.over() * (1 - reached.over(rows))
        mean_slope = mean(say.MEAN_SLOPE, slope, points.x[:, None] * np.exp(-np.outer(points.x, rate.values)))
        tilted = ratio(SUMPRODUCT(weight * centred * (slope - mean_slope)), spread)
        tilt = self._column(say.TILT, tilted, "tilt", _AMPLIFIED * longest)
        bends = IF(data.weight > 0, data.x * (1 - reached) - mean_slope - tilt * (reached - mean_reached), 0)
        bend = working(say.BEND, cells, bends, self._expected("bend"), scale=_AMPLIFIED * longest)
        bent = SUMPRODUCT(weight * bend.over(rows) ** 2)
        bend_spread = working(say.BEND_SPREAD, axes, bent, points.weight @ bend.values**2)
        full_step = ratio(SUMPRODUCT(weight, residual.over(rows), bend.over(rows)), rise * bend_spread)
        trials = Trials(rate, base, rise, mean_square, mean_reached, spread, mean_slope, tilt, bend_spread)
        return trials, [reached, residual, bend], IF(rise > self._limits.least_rise, full_step, 0)
