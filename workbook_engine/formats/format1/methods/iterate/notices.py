"""What to trust in an iteration. Each notice works from the live sheets, and sharpens once the limit is solved."""

import numpy as np

from workbook_engine.book import constant, working
from workbook_engine.book.functions import ABS, AND, COUNTIF, IF, OR
from workbook_engine.formats.format1.fishery import words as common_then
from workbook_engine.formats.format1.fishery.classes.cells import balance_notice
from workbook_engine.formats.format1.fishery.key.poor_fit import poor_fit_notice
from workbook_engine.formats.format1.methods.iterate import words as say_then
from workbook_engine.formats.format1.methods.iterate.sheet_converged import Converged
from workbook_engine.formats.format1.methods.iterate.sheet_worksheet import Iterated
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.iterate import words as say
from workbook_engine.methods.iterate.notices import (
    _FAR_FROM_LIMIT,
    _NEXT_TO_NOTHING,
    _STILL_FALLING,
    _STILL_MOVING,
    _WIDE_RANGE,
)


def iteration_notices(run: Iterated, limit: Converged | None = None) -> list[Notice]:
    fish_out = run.numbers.total() + run.total_unassigned
    return [
        balance_notice(fish_out, run.classes.total, run.numbers.values.sum() + run.total_unassigned.value),
        _not_converged(run, limit),
        _collapsing(run, limit),
        *([_undetermined(run, limit)] if limit else []),
        _more_ages_than_classes(run, limit),
        _poor_fit(run),
        _unassigned(run),
    ]


def _not_converged(run: Iterated, limit: Converged | None) -> Notice:
    iterations, ages = run.change.axes
    total, moving = run.classes.total, constant(say.STILL_MOVING, _STILL_MOVING)
    when, uses = ABS(run.change.at(iterations, -1)) > moving * total, [moving]
    holds = np.abs(run.change.values[-1]) > _STILL_MOVING * total.value
    if limit:
        far, low, high = constant(say.FAR_FROM_LIMIT, _FAR_FROM_LIMIT), limit.solved["low"], limit.solved["high"]
        outside = OR(run.numbers < low - far * total, run.numbers > high + far * total)
        when, uses = OR(when, AND(limit.solver.current > 0, outside)), [moving, far]
        distance = np.maximum(low.numbers - run.numbers.values, run.numbers.values - high.numbers)
        holds |= limit.solver.is_current & (distance > _FAR_FROM_LIMIT * total.value)
    return Notice(say_then.NOT_CONVERGED, when, holds, ages, uses=uses)


def _collapsing(run: Iterated, limit: Converged | None) -> Notice:
    iterations, ages = run.change.axes
    total, numbers = run.classes.total, run.numbers
    nothing, falling = constant(say.NEXT_TO_NOTHING, _NEXT_TO_NOTHING), constant(say.STILL_FALLING, _STILL_FALLING)
    when = OR(numbers < nothing * total, run.change.at(iterations, -1) < -falling * numbers)
    holds = (numbers.values < _NEXT_TO_NOTHING * total.value) | (
        run.change.values[-1] < -_STILL_FALLING * numbers.values
    )
    if limit:
        high = limit.solved["high"]
        when = IF(limit.solver.current > 0, high < nothing * total, when)
        holds = high.numbers < _NEXT_TO_NOTHING * total.value if limit.solver.is_current else holds
    when, holds = AND(run.key.sums > 0, when), holds & (run.key.sums.values > 0)
    return Notice(say_then.COLLAPSING, when, holds, ages, uses=[nothing, falling])


def _undetermined(run: Iterated, limit: Converged) -> Notice:
    low, high, wide = limit.solved["low"], limit.solved["high"], constant(say.WIDE_RANGE, _WIDE_RANGE)
    when = AND(limit.solver.current > 0, high - low > wide * high, high - low > 1)
    holds = limit.solver.is_current & (high.numbers - low.numbers > np.maximum(_WIDE_RANGE * high.numbers, 1))
    return Notice(say_then.UNDETERMINED, when, holds, run.key.ages, uses=[wide])


def _more_ages_than_classes(run: Iterated, limit: Converged | None) -> Notice:
    ages = working(say.AGES_IN_USE, (), COUNTIF(run.key.sums.over(), ">0"), np.sum(run.key.sums.values > 0))
    classes = working(say.CLASSES_WITH_FISH, (), COUNTIF(run.counted.over(), ">0"), np.sum(run.counted.values > 0))
    when, holds = ages > classes, ages.value > classes.value
    if limit:
        when, holds = AND(limit.solver.current.eq(0), when), holds and not limit.solver.is_current
    figures = {"ages": ages, "classes": classes}
    return Notice(say_then.MORE_AGES, when, holds, figures=figures, uses=[ages, classes])


def _poor_fit(run: Iterated) -> Notice:
    missed = run.counted.values - run.unassigned.values - run.fitted.values
    return poor_fit_notice(run.counted - run.unassigned - run.fitted, missed, run.fitted, run.classes.total)


def _unassigned(run: Iterated) -> Notice:
    when, holds, figures = run.unassigned > 0, run.unassigned.values > 0, {"fish": run.total_unassigned}
    return Notice(common_then.FISH_UNASSIGNED, when, holds, run.classes.axis, figures)
