"""These notices say what can go wrong in Shin's method."""

import numpy as np

from workbook_engine.arrays import divide, following, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import ABS, AND, COUNT, IF, NOT, OR, ROUND, SUMPRODUCT, N, flag, or_zero, ratio
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.fishery.graded_notice import caution_if
from workbook_engine.fishery.growth_curve.cells import Growth
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.survival import words as say
from workbook_engine.methods.survival.sheet_class_ages import Choices, ClassAges
from workbook_engine.methods.survival.sheet_finite_age import FiniteAge
from workbook_engine.methods.survival.sheet_mean_age import Survival

_DECIMALS = 6  # so that rounding error decides no comparison
_FEWEST_CLASSES = 4  # smoothing drops both end classes, and a mode needs a class above it


def refusals(classes: LengthClasses, growth: Growth, chosen: Choices, aged: ClassAges, found: Survival) -> list[Notice]:
    """Return the reasons why no rate can be given: too few classes, fish with no age, or no decline past the mode."""
    mode = found.mode
    has_fish = classes.total.value > 0
    too_few = AND(classes.total > 0, chosen.no_smoothing < 1, COUNT(classes.midpoint.over()) < _FEWEST_CLASSES)
    are_too_few = has_fish and chosen.no_smoothing.numbers < 1 and classes.is_used.sum() < _FEWEST_CLASSES
    ageless = AND(growth.ready, classes.used, aged.has_age < 1, N(classes.counts) + aged.fish > 0)
    holds_fish = classes.is_used & (classes.counts.numbers + aged.fish.values > 0)
    are_ageless = holds_fish & (aged.has_age.values < 1) & (growth.curve is not None)
    at_end = AND(classes.total > 0, mode.fish_above <= 0)
    is_at_end = has_fish and mode.fish_above.value <= 0
    # Both flags are 0 or 1, so the first is the greater only where there is a mean age and it gives no Z.
    flat = mode.computable > found.estimated
    is_flat = mode.computable.value > found.estimated.value
    return [
        Notice(say.TOO_FEW_CLASSES, too_few, are_too_few, at=chosen.no_smoothing),
        Notice(say.NO_AGE, ageless, are_ageless, classes.axis, at=chosen.max_age),
        Notice(say.MODE_LAST, at_end, is_at_end, at=classes.counts),
        Notice(say.NO_DECLINE, flat, is_flat, at=chosen.max_age),
    ]


def mode_notices(classes: LengthClasses, aged: ClassAges, found: Survival, from_entry: Block) -> list[Notice]:
    """Return the doubts about the mode, on which the age of recruitment rests."""
    cut_off = found.mode.cut_off
    return [
        Notice(say.MODE_FIRST, cut_off > 0, cut_off.value > 0, at=classes.counts),
        _unequal_classes(classes),
        *_second_mode(classes, aged, found),
        _unsteady_recruitment(classes, found, from_entry),
    ]


def _second_mode(classes: LengthClasses, aged: ClassAges, found: Survival) -> list[Notice]:
    """Name other peaks nearly as high as the mode. One close to it is a ripple on the same peak, and only noted."""
    (rows,) = aged.fish.axes
    fish = aged.fish
    mode = found.mode
    rival_share = constant(say.RIVAL_SHARE, 0.8)

    def height(block: Expr) -> Expr:
        """Return a class's fish as a share of the mode's, rounded so that equal classes tie."""
        return ROUND(ratio(block, mode.fish), _DECIMALS)

    def is_peak(index: int) -> Expr:
        """Flag a class other than the mode that is nearly as high, and stands above its neighbours."""
        conditions = [aged.row.ne(mode.row), height(fish) >= rival_share]
        if index > 0:
            conditions.append(height(fish) > height(fish.shift(rows, -1)))
        if index < rows.size - 1:
            conditions.append(height(fish) >= height(fish.shift(rows, 1)))
        return flag(AND(*conditions))

    expected_height = np.round(divide(fish.values, mode.fish.value), _DECIMALS)
    is_high_peak = (
        (expected_height > previous(expected_height, 0))
        & (expected_height >= following(expected_height, 0))
        & (expected_height >= rival_share.value)
    )
    is_rival = is_high_peak & (aged.row.values != mode.row.value)
    peak = working(say.IS_RIVAL, (rows,), is_peak, is_rival)
    classes_in_a_peak = constant(say.SAME_PEAK, 3)
    apart = ABS(aged.row - mode.row) > classes_in_a_peak
    is_apart = np.abs(aged.row.values - mode.row.value) > classes_in_a_peak.value
    return caution_if(Notice(say.SECOND_MODE, peak > 0, is_rival, rows, at=classes.counts), apart, is_apart)


def _unsteady_recruitment(classes: LengthClasses, found: Survival, z_from_entry: Block) -> Notice:
    """Warn when Z depends much on how the age of recruitment is estimated.

    `z_from_entry` is the Z with recruitment put where the modal class begins, in place of Shin's estimate.
    """
    allowance = constant(say.Z_ALLOWANCE, 0.1)
    when = ABS(z_from_entry - found.z) > allowance * found.z
    holds = abs(z_from_entry.value - found.z.value) > allowance.value * found.z.value
    return Notice(say.RECRUITMENT_OFF, when, holds, figures={"z": z_from_entry}, at=classes.counts)


def _unequal_classes(classes: LengthClasses) -> Notice:
    """Name the classes that are not as wide as the first, since a wider class can pass for the mode."""
    rows = classes.axis
    widths = classes.upper.numbers - classes.lower.numbers
    first_width = classes.upper.at(rows, 0) - classes.lower.at(rows, 0)
    when = AND(classes.used, ROUND(classes.upper - classes.lower - first_width, _DECIMALS).ne(0))
    holds = classes.is_used & (np.round(widths - widths[0], _DECIMALS) != 0)
    return Notice(say.UNEQUAL_CLASSES, when, holds, rows)


def age_notices(
    classes: LengthClasses, growth: Growth, chosen: Choices, aged: ClassAges, found: Survival
) -> list[Notice]:
    """Return the doubts about the ages that the classes were given."""
    below_zero = ROUND(found.recruitment_age, _DECIMALS) < 0
    is_below_zero = np.round(found.recruitment_age.value, _DECIMALS) < 0
    return [
        growth.above_linf_notice(classes, say.ABOVE_LINF),
        _many_at_max_age(chosen.max_age, aged, found),
        _odd_ages(chosen, aged),
        Notice(say.NEGATIVE_AGE, below_zero, is_below_zero, at=chosen.linear_below_age),
    ]


def _many_at_max_age(max_age: Block, aged: ClassAges, found: Survival) -> Notice:
    """Report that many recruited fish are held at the oldest age, so that the rate depends on that input."""
    held = SUMPRODUCT((aged.row.over() >= found.mode.row) * (aged.age.over() >= or_zero(max_age)) * aged.fish.over())
    are_held = (aged.row.values >= found.mode.row.value) & (aged.age.values >= max_age.value)
    expected = divide(aged.fish.values[are_held].sum(), found.recruited.value)
    share = working(say.HELD_SHARE, (), IF(max_age > 0, ratio(held, found.recruited), 0), expected)
    most_held = constant(say.MOST_HELD, 0.05)
    when = ROUND(share, _DECIMALS) > most_held
    holds = np.round(share.value, _DECIMALS) > most_held.value
    return Notice(say.MANY_AT_MAX_AGE, when, holds, figures={"share": share}, at=max_age)


def _odd_ages(chosen: Choices, aged: ClassAges) -> Notice:
    """Name the classes that are older than the oldest age, or younger than the class before."""
    (rows,) = aged.age.axes
    age = aged.age
    oldest = chosen.max_age

    def is_odd(index: int) -> Expr:
        """Return the condition for one class. The first has no class before it to be younger than."""
        faults = [AND(oldest > 0, age > oldest)]
        if index > 0:
            faults.append(AND(aged.has_age.shift(rows, -1) > 0, age < age.shift(rows, -1)))
        return AND(aged.has_age > 0, OR(*faults))

    ages = np.where(aged.has_age.values > 0, age.values, np.nan)
    holds = (ages < previous(ages)) | (ages > oldest.value)
    return Notice(say.ODD_AGES, is_odd, holds, rows, at=chosen.class_ages)


def oldest_age_notices(oldest: Block, found: Survival, finite: FiniteAge) -> list[Notice]:
    """Say whether a finite life span changes Z, gives no Z at all, or was not tried."""
    allowance = constant(say.FINITE_ALLOWANCE, 0.05)
    differs = AND(finite.solvable > 0, found.z - finite.z > allowance * found.z)
    does_differ = 0 < finite.z.value < (1 - allowance.value) * found.z.value
    # Both flags are 0 or 1, so the first is the greater only where there is Shin's Z and no finite one.
    unsolved = AND(oldest > 0, found.estimated > finite.solvable)
    is_unsolved = oldest.value > 0 and found.estimated.value > finite.solvable.value
    return [
        Notice(say.FINITE_DIFFERS, differs, does_differ, figures={"z": finite.z}, at=oldest),
        Notice(say.NO_FINITE_Z, unsolved, is_unsolved),
        Notice(say.NO_MAX_AGE, NOT(oldest > 0), not oldest.value > 0),
    ]


def sample_notices(measured: Block, found: Survival, raised: Block) -> list[Notice]:
    """Return the notices about the sample size behind the 95% limits.

    The size is `measured` if that is typed, and otherwise the recruited fish in the table. `raised` is 1 if it is too
    large to be fish really measured, which suggests numbers raised to the landings and would make the limits far too
    narrow.
    """
    size = found.sample_size
    fewest = constant(say.FEWEST_FISH, 100)
    stated = or_zero(measured) > 0
    is_stated = measured.value > 0
    figures = {"fish": size}
    counted = AND(NOT(stated), raised < 1)
    is_counted = not is_stated and not raised.value
    few = ROUND(size, 0) < fewest
    are_few = np.floor(size.value + 0.5) < fewest.value  # halves go up, as in Excel
    landed = Notice(say.LANDED_AS_MEASURED, raised > 0, raised.value > 0, figures=figures, at=measured)
    return [
        *caution_if(landed, stated, is_stated),
        Notice(say.FEW_FISH, few, are_few, figures=figures, at=measured),
        Notice(say.TAKEN_AS_MEASURED, counted, is_counted, figures=figures, at=measured),
    ]
