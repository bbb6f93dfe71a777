"""These checks say how far an iteration can be trusted.

Each works from the live sheets, and sharpens once the engine has solved for the limit.
"""

from dataclasses import replace

import numpy as np

from workbook_engine.arrays import Flags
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

_STILL_MOVING = 1e-4  # of all fish, in one iteration
_FAR_FROM_LIMIT = 5e-3  # of all fish
_NEXT_TO_NOTHING = 1e-6  # of all fish
_STILL_FALLING = 0.02  # of the age's own fish
_STRAYS = 1e-3  # of all fish
_WIDE_RANGE = 0.01  # of `high`


def iteration_notices(run: Iterated, limit: Converged | None = None) -> list[Notice]:
    """Return the checks of one run of the iteration. `limit` is None in a workbook that has no solved numbers."""
    classes = run.classes
    key = run.key
    further = prospect(run, limit)
    fish_out = run.numbers.total() + run.total_unassigned
    expected_out = run.numbers.values.sum() + run.total_unassigned.value
    moving, is_moving = _still_moving(run, limit)
    may_help = further.may_help
    notices = [
        balance_notice(fish_out, classes.total, expected_out),
        *_unassigned(run),
        mostly_old_notice(run.numbers, key.used, key.is_used, at=classes.typed_counts[0]),
        further.notice,
        *_poor_fit(run),
        Notice(say.MAY_BE_TOO_FEW, AND(moving, may_help > 0), is_moving & (may_help.value > 0), over=key.ages),
        Notice(say.NOT_CONVERGED, AND(moving, may_help < 1), is_moving & (may_help.value < 1), over=key.ages),
        _collapsing(run, limit),
    ]
    if limit:
        notices.append(_undetermined(run, limit))
    notices.append(_more_ages_than_classes(run, limit))
    return [_for_this_run(notice, run) for notice in notices]


def _for_this_run(notice: Notice, run: Iterated) -> Notice:
    """Word a notice for grades or for lengths. Unless it names a place, it points to the Convergence sheet."""
    place = run.history if notice.at is None else notice.at
    return replace(notice, remark=for_classes(run.classes.axis, notice.remark), at=place)


def _still_moving(run: Iterated, limit: Converged | None) -> tuple[Expr, Flags]:
    """Return the condition that an age moved in the last iteration or is far from its limit, and NumPy's finding.

    The limit is the range `low` to `high` of equally good fits. It counts only while the solved numbers are current.
    """
    iterations, _ = run.change.axes
    total = run.classes.total
    allowed_change = constant(say.STILL_MOVING, _STILL_MOVING)
    when = ABS(run.change.at(iterations, -1)) > allowed_change * total
    holds = np.abs(run.change.values[-1]) > _STILL_MOVING * total.value
    if limit:
        allowed_distance = constant(say.FAR_FROM_LIMIT, _FAR_FROM_LIMIT)
        low = limit.solved["low"]
        high = limit.solved["high"]
        outside = OR(run.numbers < low - allowed_distance * total, run.numbers > high + allowed_distance * total)
        when = OR(when, AND(limit.solver.current > 0, outside))
        expected_distance = np.maximum(low.numbers - run.numbers.values, run.numbers.values - high.numbers)
        holds |= limit.solver.is_current & (expected_distance > _FAR_FROM_LIMIT * total.value)
    return when, holds


def _collapsing(run: Iterated, limit: Converged | None) -> Notice:
    """Name the ages whose estimate is shrinking towards no fish at all.

    While the solved limit is current, it decides. Otherwise an age is named if it has almost no fish, or still fell
    steeply in the last iteration.
    """
    iterations, ages = run.change.axes
    total = run.classes.total
    numbers = run.numbers
    negligible_share = constant(say.NEXT_TO_NOTHING, _NEXT_TO_NOTHING)
    steep_fall = constant(say.STILL_FALLING, _STILL_FALLING)
    when = OR(numbers < negligible_share * total, run.change.at(iterations, -1) < -steep_fall * numbers)
    is_gone = numbers.values < _NEXT_TO_NOTHING * total.value
    is_falling = run.change.values[-1] < -_STILL_FALLING * numbers.values
    holds = is_gone | is_falling
    if limit:
        high = limit.solved["high"]
        when = IF(limit.solver.current > 0, high < negligible_share * total, when)
        if limit.solver.is_current:
            holds = high.numbers < _NEXT_TO_NOTHING * total.value
    return Notice(say.COLLAPSING, AND(run.key.sums > 0, when), holds & (run.key.sums.values > 0), over=ages)


def _undetermined(run: Iterated, limit: Converged) -> Notice:
    """Name the ages whose number the classes do not determine, because a range of values fits equally well.

    A range counts only if it is wide relative to its top and spans more than one fish.
    """
    low = limit.solved["low"]
    high = limit.solved["high"]
    wide = constant(say.WIDE_RANGE, _WIDE_RANGE)
    when = AND(limit.solver.current > 0, high - low > wide * high, high - low > 1)
    is_wide = high.numbers - low.numbers > np.maximum(_WIDE_RANGE * high.numbers, 1)
    return Notice(say.UNDETERMINED, when, limit.solver.is_current & is_wide, over=run.key.ages, at=low)


def _more_ages_than_classes(run: Iterated, limit: Converged | None) -> Notice:
    """Point out that there are more ages than classes with fish, so that several answers may fit equally well.

    The notice is silent while the solved limit is current, because `_undetermined` then names the ages concerned.
    """
    ages = run.ages_in_use
    classes = run.classes_with_fish
    when = ages > classes
    holds = ages.value > classes.value
    if limit:
        when = AND(limit.solver.current.eq(0), when)
        holds = holds and not limit.solver.is_current
    return Notice(say.MORE_AGES, when, holds, figures={"ages": ages, "classes": classes})


def _poor_fit(run: Iterated) -> list[Notice]:
    """Check the fit to the fish that some age reaches. The others have a notice of their own."""
    return fit_notices(
        counted=run.counted - run.unassigned,
        in_numpy=run.counted.values - run.unassigned.values,
        fitted=run.fitted,
        total=run.classes.total,
        at=run.classes.typed_counts[0],
    )


def _unassigned(run: Iterated) -> list[Notice]:
    """Name the classes that no age reaches. A stray fish, such as the paper's one of 8 cm, is only a note."""
    unassigned_fish = run.total_unassigned
    notice = Notice(
        remark=common.FISH_UNASSIGNED,
        when=run.unassigned > 0,
        holds=run.unassigned.values > 0,
        over=run.classes.axis,
        figures={"fish": unassigned_fish},
        at=run.classes.typed_counts[0],
    )
    total = run.classes.total
    stray_share = constant(say.STRAYS, _STRAYS)
    return caution_if(notice, unassigned_fish > stray_share * total, unassigned_fish.value > _STRAYS * total.value)
