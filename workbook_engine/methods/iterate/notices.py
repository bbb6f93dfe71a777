"""What to trust in an iteration. Each notice works from the live sheets, and sharpens once the limit is solved."""

from dataclasses import replace

import numpy as np

from workbook_engine.book import Expr, constant
from workbook_engine.book.functions import ABS, AND, IF, OR
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.order import mostly_old_notice
from workbook_engine.fishery.classes.cells import balance_notice
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.graded_notice import caution_if
from workbook_engine.fishery.key.poor_fit import fit_notices
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.iterate import words as say
from workbook_engine.methods.iterate.notices_too_few import prospect
from workbook_engine.methods.iterate.sheet_converged import Converged
from workbook_engine.methods.iterate.sheet_worksheet import Iterated

_STILL_MOVING = 1e-4
_FAR_FROM_LIMIT = 5e-3  # of all fish
_NEXT_TO_NOTHING = 1e-6  # of all fish
_STILL_FALLING = 0.02  # of the age's own fish
_STRAYS = 1e-3  # of all fish
_WIDE_RANGE = 0.01  # of `high`


def iteration_notices(run: Iterated, limit: Converged | None = None) -> list[Notice]:
    classes = run.classes
    key = run.key
    further = prospect(run, limit)
    fish_out = run.numbers.total() + run.total_unassigned
    moving = _not_converged(run, limit)
    assert isinstance(moving.when, Expr)
    may_help = further.may_help
    is_moving = np.asarray(moving.holds)
    notices = [
        balance_notice(fish_out, classes.total, run.numbers.values.sum() + run.total_unassigned.value),
        *_unassigned(run),
        mostly_old_notice(run.numbers, key.used, key.is_used, classes.typed_counts[0]),
        further.notice,
        *_poor_fit(run),
        Notice(say.MAY_BE_TOO_FEW, AND(moving.when, may_help > 0), is_moving & (may_help.value > 0), key.ages),
        Notice(say.NOT_CONVERGED, AND(moving.when, may_help < 1), is_moving & (may_help.value < 1), key.ages),
        _collapsing(run, limit),
        *([_undetermined(run, limit)] if limit else []),
        _more_ages_than_classes(run, limit),
    ]
    worded = [replace(notice, remark=for_classes(classes.axis, notice.remark)) for notice in notices]
    return [replace(notice, at=run.history) if notice.at is None else notice for notice in worded]


def _not_converged(run: Iterated, limit: Converged | None) -> Notice:
    iterations, ages = run.change.axes
    total = run.classes.total
    moving = constant(say.STILL_MOVING, _STILL_MOVING)
    when = ABS(run.change.at(iterations, -1)) > moving * total
    holds = np.abs(run.change.values[-1]) > _STILL_MOVING * total.value
    if limit:
        far = constant(say.FAR_FROM_LIMIT, _FAR_FROM_LIMIT)
        low = limit.solved["low"]
        high = limit.solved["high"]
        outside = OR(run.numbers < low - far * total, run.numbers > high + far * total)
        when = OR(when, AND(limit.solver.current > 0, outside))
        distance = np.maximum(low.numbers - run.numbers.values, run.numbers.values - high.numbers)
        holds |= limit.solver.is_current & (distance > _FAR_FROM_LIMIT * total.value)
    return Notice(say.NOT_CONVERGED, when, holds, ages)


def _collapsing(run: Iterated, limit: Converged | None) -> Notice:
    iterations, ages = run.change.axes
    total = run.classes.total
    numbers = run.numbers
    nothing = constant(say.NEXT_TO_NOTHING, _NEXT_TO_NOTHING)
    falling = constant(say.STILL_FALLING, _STILL_FALLING)
    when = OR(numbers < nothing * total, run.change.at(iterations, -1) < -falling * numbers)
    holds = (numbers.values < _NEXT_TO_NOTHING * total.value) | (
        run.change.values[-1] < -_STILL_FALLING * numbers.values
    )
    if limit:
        high = limit.solved["high"]
        when = IF(limit.solver.current > 0, high < nothing * total, when)
        if limit.solver.is_current:
            holds = high.numbers < _NEXT_TO_NOTHING * total.value
        else:
            holds = holds
    when = AND(run.key.sums > 0, when)
    holds = holds & (run.key.sums.values > 0)
    return Notice(say.COLLAPSING, when, holds, ages)


def _undetermined(run: Iterated, limit: Converged) -> Notice:
    low = limit.solved["low"]
    high = limit.solved["high"]
    wide = constant(say.WIDE_RANGE, _WIDE_RANGE)
    when = AND(limit.solver.current > 0, high - low > wide * high, high - low > 1)
    holds = limit.solver.is_current & (high.numbers - low.numbers > np.maximum(_WIDE_RANGE * high.numbers, 1))
    return Notice(say.UNDETERMINED, when, holds, run.key.ages, at=low)


def _more_ages_than_classes(run: Iterated, limit: Converged | None) -> Notice:
    ages = run.ages_in_use
    classes = run.classes_with_fish
    when = ages > classes
    holds = ages.value > classes.value
    if limit:
        when = AND(limit.solver.current.eq(0), when)
        holds = holds and not limit.solver.is_current
    figures = {"ages": ages, "classes": classes}
    return Notice(say.MORE_AGES, when, holds, figures=figures)


def _poor_fit(run: Iterated) -> list[Notice]:
    counted = run.counted.values - run.unassigned.values
    classes = run.classes
    return fit_notices(run.counted - run.unassigned, counted, run.fitted, classes.total, classes.typed_counts[0])


def _unassigned(run: Iterated) -> list[Notice]:
    """A stray fish, such as the paper's one of 8 cm, is told of but moves no figure."""
    when = run.unassigned > 0
    holds = run.unassigned.values > 0
    figures = {"fish": run.total_unassigned}
    notice = Notice(
        remark=common.FISH_UNASSIGNED,
        when=when,
        holds=holds,
        over=run.classes.axis,
        figures=figures,
        at=run.classes.typed_counts[0],
    )
    left = run.total_unassigned
    total = run.classes.total
    strays = constant(say.STRAYS, _STRAYS)
    return caution_if(notice, left > strays * total, left.value > _STRAYS * total.value)
