"""What can go wrong in Shin's method, as notices."""

import numpy as np

from workbook_engine.arrays import divide, following, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import ABS, AND, COUNT, IF, NOT, OR, ROUND, SUMPRODUCT, N, ratio
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses
from workbook_engine.formats.format1.fishery.growth_curve.cells import Growth
from workbook_engine.formats.format1.methods.survival import words as say_then
from workbook_engine.formats.format1.methods.survival.sheet_class_ages import Choices, ClassAges
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.survival import words as say
from workbook_engine.methods.survival.notices import _DECIMALS, _unequal_classes
from workbook_engine.methods.survival.sheet_finite_age import FiniteAge
from workbook_engine.methods.survival.sheet_mean_age import Survival


def refusals(classes: LengthClasses, growth: Growth, chosen: Choices, aged: ClassAges, found: Survival) -> list[Notice]:
    mode, has_fish = found.mode, classes.total.value > 0
    too_few = AND(classes.total > 0, chosen.no_smoothing < 1, COUNT(classes.midpoint.over()) < 4)
    are_too_few = has_fish and chosen.no_smoothing.numbers < 1 and classes.is_used.sum() < 4
    ageless = AND(growth.ready, classes.used, aged.has_age < 1, N(classes.counts) + aged.fish > 0)
    holds_fish = classes.is_used & (classes.counts.numbers + aged.fish.values > 0)
    are_ageless = holds_fish & (aged.has_age.values < 1) & (growth.curve is not None)
    at_end, is_at_end = AND(classes.total > 0, mode.fish_above <= 0), has_fish and mode.fish_above.value <= 0
    flat, is_flat = mode.computable > found.estimated, mode.computable.value > found.estimated.value
    return [
        Notice(say_then.TOO_FEW_CLASSES, too_few, are_too_few),
        Notice(say_then.NO_AGE, ageless, are_ageless, classes.axis),
        Notice(say_then.MODE_LAST, at_end, is_at_end),
        Notice(say_then.NO_DECLINE, flat, is_flat),
    ]


def mode_notices(classes: LengthClasses, aged: ClassAges, found: Survival) -> list[Notice]:
    cut_off = found.mode.cut_off
    return [
        Notice(say_then.MODE_FIRST, cut_off > 0, cut_off.value > 0),
        _second_mode(aged, found),
        _unsteady_recruitment(found),
        _unequal_classes(classes),
    ]


def _second_mode(aged: ClassAges, found: Survival) -> Notice:
    (rows,), fish, mode = aged.fish.axes, aged.fish, found.mode
    rival = constant(say.RIVAL_SHARE, 0.8)

    def height(block: Expr) -> Expr:
        return ROUND(ratio(block, mode.fish), _DECIMALS)

    def is_peak(index: int) -> Expr:
        rises = [height(fish) > height(fish.shift(rows, -1))] if index else []
        falls = [height(fish) >= height(fish.shift(rows, 1))] if index < rows.size - 1 else []
        return AND(aged.row.ne(mode.row), height(fish) >= rival, *rises, *falls)

    heights = np.round(divide(fish.values, mode.fish.value), _DECIMALS)
    peaks = (heights > previous(heights, 0)) & (heights >= following(heights, 0)) & (heights >= rival.value)
    holds = peaks & (aged.row.values != mode.row.value)
    return Notice(say_then.SECOND_MODE, is_peak, holds, rows, uses=[rival])


def _unsteady_recruitment(found: Survival) -> Notice:
    since_entry = IF(found.estimated > 0, ratio(1, found.modal_mean - found.entry_age), 0)
    expected = divide(found.estimated.value, found.modal_mean.value - found.entry_age.value)
    other = working(say.Z_FROM_ENTRY, (), since_entry, expected)
    allowance = constant(say.Z_ALLOWANCE, 0.1)
    when = ABS(other - found.z) > allowance * found.z
    holds = abs(other.value - found.z.value) > allowance.value * found.z.value
    return Notice(say_then.RECRUITMENT_OFF, when, holds, figures={"z": other}, uses=[other, allowance])


def age_notices(
    classes: LengthClasses, growth: Growth, chosen: Choices, aged: ClassAges, found: Survival
) -> list[Notice]:
    below_zero = ROUND(found.recruitment_age, _DECIMALS) < 0, np.round(found.recruitment_age.value, _DECIMALS) < 0
    return [
        growth.above_linf_notice(classes, say.ABOVE_LINF),
        _many_at_max_age(chosen.max_age, aged, found),
        _odd_ages(chosen.max_age, aged),
        Notice(say_then.NEGATIVE_AGE, *below_zero),
    ]


def _many_at_max_age(oldest: Block, aged: ClassAges, found: Survival) -> Notice:
    held = SUMPRODUCT((aged.row.over() >= found.mode.row) * (aged.age.over() >= N(oldest)) * aged.fish.over())
    are_held = (aged.row.values >= found.mode.row.value) & (aged.age.values >= oldest.value)
    expected = divide(aged.fish.values[are_held].sum(), found.recruited.value)
    share = working(say.HELD_SHARE, (), IF(oldest > 0, ratio(held, found.recruited), 0), expected)
    most = constant(say.MOST_HELD, 0.05)
    when, holds = ROUND(share, _DECIMALS) > most, np.round(share.value, _DECIMALS) > most.value
    return Notice(say.MANY_AT_MAX_AGE, when, holds, figures={"share": share}, uses=[share, most])


def _odd_ages(oldest: Block, aged: ClassAges) -> Notice:
    (rows,), age = aged.age.axes, aged.age

    def when(index: int) -> Expr:
        younger = [AND(aged.has_age.shift(rows, -1) > 0, age < age.shift(rows, -1))] if index else []
        return AND(aged.has_age > 0, OR(AND(oldest > 0, age > oldest), *younger))

    ages = np.where(aged.has_age.values > 0, age.values, np.nan)
    holds = (ages < previous(ages)) | (ages > oldest.value)
    return Notice(say.ODD_AGES, when, holds, rows)


def oldest_age_notices(oldest: Block, found: Survival, finite: FiniteAge) -> list[Notice]:
    allowance = constant(say.FINITE_ALLOWANCE, 0.05)
    differs = AND(finite.solvable > 0, found.z - finite.z > allowance * found.z)
    does_differ = 0 < finite.z.value < (1 - allowance.value) * found.z.value
    unsolved = AND(oldest > 0, found.estimated > finite.solvable)
    is_unsolved = oldest.value > 0 and found.estimated.value > finite.solvable.value
    return [
        Notice(say.FINITE_DIFFERS, differs, does_differ, figures={"z": finite.z}, uses=[allowance]),
        Notice(say_then.NO_FINITE_Z, unsolved, is_unsolved),
        Notice(say.NO_MAX_AGE, NOT(oldest > 0), not oldest.value > 0),
    ]


def sample_notices(measured: Block, found: Survival) -> list[Notice]:
    size = found.sample_size
    most, fewest = constant(mortality.MOST_COUNTED, 20_000), constant(say.FEWEST_FISH, 100)
    whole, count = ROUND(size, 0), np.floor(size.value + 0.5)
    unstated, is_unstated = NOT(measured > 0), not measured.value > 0
    raised = AND(unstated, whole > most), is_unstated and count > most.value
    counted = AND(unstated, whole <= most), is_unstated and count <= most.value
    few = whole < fewest, count < fewest.value
    return [
        Notice(say_then.LANDED_AS_MEASURED, *raised, figures={"fish": size}, uses=[most]),
        Notice(say_then.FEW_FISH, *few, figures={"fish": size}, uses=[fewest]),
        Notice(say_then.TAKEN_AS_MEASURED, *counted, figures={"fish": size}),
    ]
