"""The sheet that applies an age-length key to the measured fish."""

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

_STILL_MOVING = 1e-3  # of all fish


@dataclass(frozen=True)
class AppliedKey:
    expected: KeyedShares
    sample: Sample
    total: Block  # of the measured fish
    aged: Block  # the input, classes by ages
    aged_at_age: Block
    key: Block
    fish: Block
    fills_gaps: bool
    estimate: Estimate  # its `inputs` are the table of `aged`; no age is `used` while a measured fish has none


def age_length_key(case: Case, classes: LengthClasses, ages: Axis, sampled: float = np.nan) -> AppliedKey:
    """Setting `gap_rounds` (0 leaves gaps unfilled); input `aged_by_length`. `sampled` is only for `expected`."""
    cells = rows, _ = classes.axis, ages
    aged = case.input("aged_by_length", say.AGED, cells, NOT_NEGATIVE)
    measured = np.maximum(classes.counts.numbers, 0)
    read = np.maximum(aged.numbers, 0)
    aged_at_age = working(say.AGED_AT_AGE, (ages,), SUMIF(aged.over(rows), ">0"), read.sum(axis=0))
    sample = _sample(classes, aged)
    key = observed = working(say.OBSERVED, cells, ratio(MAX(aged, 0), sample.aged), observed_key(read))
    borrowed = None
    if case.whole("gap_rounds"):
        borrowed = borrowed_key(classes, sample, aged, observed, case.size("gap_rounds", "iterations"))
    expected = apply_key(measured, read, borrowed.expected.key if borrowed else None, sampled)
    if borrowed:
        key = working(say.FILLED, cells, IF(sample.in_gap > 0, borrowed.key, observed), expected.key)
    fish = working(say.FISH_BY_AGE, cells, sample.measured * key, expected.fish)
    numbers = working(say.NUMBERS, (ages,), fish.total(rows), expected.share * measured.sum())

    by_class = [sample.measured, sample.aged, sample.in_gap]
    total, total_aged, in_gaps = (working(b.term, (), b.total(), b.values.sum()) for b in by_class)
    has_ages = OR(in_gaps.eq(0), numbers.total() > 0) if borrowed else in_gaps.eq(0)
    is_complete = total_aged.value > 0 and (in_gaps.value == 0 or (borrowed is not None and numbers.values.any()))
    complete = working(say.COMPLETE, (), flag(AND(total_aged > 0, has_ages)), is_complete)
    sections: list[Section] = [
        *(Table(rows, [block]) for block in dict.fromkeys([observed, key])),
        Table(rows, [fish], [Footer([numbers])]),
        Table(
            rows,
            [sample.length, *by_class],
            [Footer([None, total, total_aged, in_gaps], common.TOTAL)],
            say.CLASSES_CAPTION,
        ),
        Figures([complete]),
    ]
    lost = AND(sample.in_gap > 0, total_aged > 0, complete.eq(0))
    is_lost = (sample.in_gap.values > 0) & (total_aged.value > 0 and not is_complete)
    notices = [
        Notice(say.NONE_AGED, total_aged <= 0, total_aged.value <= 0, at=aged),
        *aged_notices(classes, sample, aged, aged_at_age),
        Notice(remark=say.GAPS, when=lost, holds=is_lost, over=rows, figures={"fish": in_gaps}, at=aged),
        balance_notice(
            IF(complete > 0, numbers.total(), total), total, numbers.values.sum() if is_complete else total.value
        ),
        *(_borrowing_notices(borrowed, sample, in_gaps, total, numbers) if borrowed else []),
    ]
    estimate = Estimate(
        numbers=numbers,
        used=AND(ISNUMBER(ages.labels), complete > 0),
        is_used=~np.isnan(ages.labels.values) & is_complete,
        sheets=[Sheet(say.SHEET, say.SHEET_TITLE, sections, say.SHEET_NOTE), *(borrowed.sheets if borrowed else [])],
        notices=notices,
        inputs=[Table(rows, [aged], [Footer([aged_at_age])], say.AGED_CAPTION)],
    )
    return AppliedKey(
        expected=expected,
        sample=sample,
        total=total,
        aged=aged,
        aged_at_age=aged_at_age,
        key=key,
        fish=fish,
        fills_gaps=borrowed is not None,
        estimate=estimate,
    )


def _sample(classes: LengthClasses, aged: Block) -> Sample:
    rows, ages = aged.axes
    read = np.maximum(aged.numbers, 0)
    length = working(common.LENGTH, (rows,), IF(classes.used, classes.midpoint, 0), classes.midpoint.numbers)
    measured = working(classes.counts.term, (rows,), MAX(classes.counts, 0), np.maximum(classes.counts.numbers, 0))
    in_class = working(say.AGED_IN_CLASS, (rows,), SUMIF(aged.over(ages), ">0"), read.sum(axis=1))
    in_gap = working(say.IN_GAP, (rows,), IF(in_class > 0, 0, measured), measured.values * gaps(measured.values, read))
    return Sample(length, measured, in_class, in_gap)


def _borrowing_notices(
    borrowed: Borrowed, sample: Sample, in_gaps: Block, total: Block, numbers: Block
) -> list[Notice]:
    share = working(say.GAP_SHARE, (), ratio(in_gaps, total), divide(in_gaps.value, total.value))
    figures = {"fish": in_gaps, "share": share}
    moving = constant(say.STILL_MOVING, _STILL_MOVING)
    gap = sample.in_gap
    moves = ROUND(ratio(ABS(numbers - borrowed.numbers_before), total), 9) > moving
    has_moved = (
        np.round(divide(np.abs(numbers.values - borrowed.numbers_before.values), total.value), 9) > _STILL_MOVING
    )
    return [
        *caution_if_many(
            Notice(remark=say.BORROWED, when=gap > 0, holds=gap.values > 0, over=gap.axes[0], figures=figures),
            sample.measured,
        ),
        Notice(say.UNSETTLED, moves, has_moved, numbers.axes[0]),
    ]
