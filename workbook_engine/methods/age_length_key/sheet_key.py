"""This sheet applies an age-length key to the measured fish."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import NOT_NEGATIVE, Axis, Block, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import ABS, AND, IF, ISNUMBER, MAX, OR, ROUND, SUMIF, flag, ratio
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.estimate import Estimate
from workbook_engine.fishery.classes.cells import LengthClasses, balance_notice
from workbook_engine.fishery.graded_notice import caution_if_many
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.age_length_key import words as say
from workbook_engine.methods.age_length_key.notices import aged_notices
from workbook_engine.methods.age_length_key.numerics import KeyedShares, apply_key, gaps, observed_key
from workbook_engine.methods.age_length_key.sheet_gap_filling import Borrowed, Sample, borrowed_key

_DECIMALS = 9  # so that rounding error decides no comparison
_STILL_MOVING = 1e-3  # the share of all fish by which an age may change in the last round


@dataclass(frozen=True)
class AppliedKey:
    """This holds the key and the measured fish by class and age, with NumPy's result in `expected`."""

    expected: KeyedShares
    sample: Sample
    total: Block  # of the measured fish
    aged: Block  # the input, classes by ages
    aged_at_age: Block
    key: Block
    fish: Block
    fills_gaps: bool
    estimate: Estimate  # its `inputs` are the table of `aged`; no age is `used` while a measured fish has none


@dataclass(frozen=True)
class _Totals:
    """These are the fish of all classes together. `complete` is 1 once every measured fish has an age."""

    measured: Block
    aged: Block
    in_gaps: Block
    complete: Block


def age_length_key(case: Case, classes: LengthClasses, ages: Axis, sampled: float = np.nan) -> AppliedKey:
    """Share each class's measured fish among the ages as its aged fish are shared (the paper's equation 2).

    This reads the input `aged_by_length` and the setting `gap_rounds`, of which 0 leaves gaps unfilled. `sampled`,
    the fish really measured, bears only on the errors in `expected`.
    """
    rows = classes.axis
    cells = (rows, ages)
    aged = case.input("aged_by_length", say.AGED, cells, NOT_NEGATIVE)
    # A negative entry counts as 0 on both sides: here for NumPy, and by MAX or ">0" in the formulas.
    measured_fish = np.maximum(classes.counts.numbers, 0)
    aged_fish = np.maximum(aged.numbers, 0)
    aged_at_age = working(say.AGED_AT_AGE, (ages,), SUMIF(aged.over(rows), ">0"), aged_fish.sum(axis=0))
    sample = _sample(classes, aged)
    observed = working(say.OBSERVED, cells, ratio(MAX(aged, 0), sample.aged), observed_key(aged_fish))
    sections: list[Section] = [Table(rows, [observed])]
    if case.whole("gap_rounds"):
        borrowed = borrowed_key(classes, sample, aged, observed, case.size("gap_rounds", "iterations"))
        expected = apply_key(measured_fish, aged_fish, borrowed.expected.key, sampled)
        key = working(say.FILLED, cells, IF(sample.in_gap > 0, borrowed.key, observed), expected.key)
        sections.append(Table(rows, [key]))
    else:
        borrowed = None
        expected = apply_key(measured_fish, aged_fish, sampled=sampled)
        key = observed
    fish = working(say.FISH_BY_AGE, cells, sample.measured * key, expected.fish)
    numbers = working(say.NUMBERS, (ages,), fish.total(rows), expected.share * measured_fish.sum())

    totals = _totals(sample, numbers, fills_gaps=borrowed is not None)
    by_class = [sample.length, sample.measured, sample.aged, sample.in_gap]
    footer = Footer([None, totals.measured, totals.aged, totals.in_gaps], common.TOTAL)
    sections += [
        Table(rows, [fish], [Footer([numbers])]),
        Table(rows, by_class, [footer], say.CLASSES_CAPTION),
        Figures([totals.complete]),
    ]
    sheets = [Sheet(say.SHEET, say.SHEET_TITLE, sections, say.SHEET_NOTE)]
    notices = [
        Notice(say.NONE_AGED, totals.aged <= 0, totals.aged.value <= 0, at=aged),
        *aged_notices(classes, sample, aged, aged_at_age),
        *_lost_fish_notices(sample, totals, numbers, at=aged),
    ]
    if borrowed:
        sheets += borrowed.sheets
        notices += _borrowing_notices(borrowed, sample, totals, numbers)
    estimate = Estimate(
        numbers=numbers,
        used=AND(ISNUMBER(ages.labels), totals.complete > 0),
        is_used=~np.isnan(ages.labels.values) & (totals.complete.value > 0),
        sheets=sheets,
        notices=notices,
        inputs=[Table(rows, [aged], [Footer([aged_at_age])], say.AGED_CAPTION)],
    )
    return AppliedKey(
        expected=expected,
        sample=sample,
        total=totals.measured,
        aged=aged,
        aged_at_age=aged_at_age,
        key=key,
        fish=fish,
        fills_gaps=borrowed is not None,
        estimate=estimate,
    )


def _sample(classes: LengthClasses, aged: Block) -> Sample:
    """Return each class's length, measured fish and aged fish, with 0 for an empty or negative entry."""
    rows, ages = aged.axes
    aged_fish = np.maximum(aged.numbers, 0)
    length = working(common.LENGTH, (rows,), IF(classes.used, classes.midpoint, 0), classes.midpoint.numbers)
    measured = working(classes.counts.term, (rows,), MAX(classes.counts, 0), np.maximum(classes.counts.numbers, 0))
    in_class = working(say.AGED_IN_CLASS, (rows,), SUMIF(aged.over(ages), ">0"), aged_fish.sum(axis=1))
    in_gap = working(
        say.IN_GAP, (rows,), IF(in_class > 0, 0, measured), measured.values * gaps(measured.values, aged_fish)
    )
    return Sample(length=length, measured=measured, aged=in_class, in_gap=in_gap)


def _totals(sample: Sample, numbers: Block, *, fills_gaps: bool) -> _Totals:
    """Add up the classes, and find whether any measured fish is left without an age.

    With `fills_gaps` the gaps' fish get ages too, provided that some measured fish have ages to fit the curves to.
    """

    def total_of(column: Block) -> Block:
        return working(column.term, (), column.total(), column.values.sum())

    aged = total_of(sample.aged)
    in_gaps = total_of(sample.in_gap)
    none_left_out = in_gaps.eq(0)
    is_none_left_out = in_gaps.value == 0
    if fills_gaps:
        none_left_out = OR(none_left_out, numbers.total() > 0)
        is_none_left_out = is_none_left_out or bool(numbers.values.any())
    complete = working(say.COMPLETE, (), flag(AND(aged > 0, none_left_out)), aged.value > 0 and is_none_left_out)
    return _Totals(measured=total_of(sample.measured), aged=aged, in_gaps=in_gaps, complete=complete)


def _lost_fish_notices(sample: Sample, totals: _Totals, numbers: Block, at: Block) -> list[Notice]:
    """Name the classes whose fish get no age. If there are none, check that the ages add up to the measured fish."""
    (rows,) = sample.in_gap.axes
    is_complete = totals.complete.value > 0
    lost = AND(sample.in_gap > 0, totals.aged > 0, totals.complete.eq(0))
    is_lost = (sample.in_gap.values > 0) & (totals.aged.value > 0 and not is_complete)
    shared_out = IF(totals.complete > 0, numbers.total(), totals.measured)
    expected = numbers.values.sum() if is_complete else totals.measured.value
    return [
        Notice(say.GAPS, lost, is_lost, rows, figures={"fish": totals.in_gaps}, at=at),
        balance_notice(shared_out, totals.measured, expected),
    ]


def _borrowing_notices(borrowed: Borrowed, sample: Sample, totals: _Totals, numbers: Block) -> list[Notice]:
    """Say how many fish have borrowed ages, and name the ages that the last round still changed."""
    total = totals.measured
    in_gaps = totals.in_gaps
    gap = sample.in_gap
    share = working(say.GAP_SHARE, (), ratio(in_gaps, total), divide(in_gaps.value, total.value))
    filled = Notice(say.BORROWED, gap > 0, gap.values > 0, gap.axes[0], figures={"fish": in_gaps, "share": share})

    allowed_change = constant(say.STILL_MOVING, _STILL_MOVING)
    moves = ROUND(ratio(ABS(numbers - borrowed.numbers_before), total), _DECIMALS) > allowed_change
    expected_change = divide(np.abs(numbers.values - borrowed.numbers_before.values), total.value)
    has_moved = np.round(expected_change, _DECIMALS) > _STILL_MOVING
    return [*caution_if_many(filled, sample.measured), Notice(say.UNSETTLED, moves, has_moved, numbers.axes[0])]
