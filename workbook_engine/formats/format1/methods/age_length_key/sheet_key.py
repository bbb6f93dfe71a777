"""The sheet that applies an age-length key to the measured fish."""

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import NOT_NEGATIVE, Axis, Block, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import ABS, AND, IF, ISNUMBER, MAX, NOT, OR, ROUND, SUMIF, flag, ratio
from workbook_engine.fishery import words as common
from workbook_engine.formats.format1.fishery.ages.estimate import Estimate
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses, balance_notice
from workbook_engine.formats.format1.methods.age_length_key import words as say_then
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.age_length_key import words as say
from workbook_engine.methods.age_length_key.numerics import apply_key, observed_key
from workbook_engine.methods.age_length_key.sheet_gap_filling import Borrowed, borrowed_key
from workbook_engine.methods.age_length_key.sheet_key import _STILL_MOVING, AppliedKey, _sample


def age_length_key(case: Case, classes: LengthClasses, ages: Axis, sampled: float = np.nan) -> AppliedKey:
    """Setting `gap_rounds` (0 leaves gaps unfilled); input `aged_by_length`. `sampled` is only for `expected`."""
    cells = rows, _ = classes.axis, ages
    aged = case.input("aged_by_length", say.AGED, cells, NOT_NEGATIVE)
    measured, read = np.maximum(classes.counts.numbers, 0), np.maximum(aged.numbers, 0)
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
        Notice(say.NONE_AGED, total_aged <= 0, total_aged.value <= 0),
        _age_missing(ages, aged_at_age),
        Notice(say_then.GAPS, lost, is_lost, rows, {"fish": in_gaps}),
        balance_notice(
            IF(complete > 0, numbers.total(), total), total, numbers.values.sum() if is_complete else total.value
        ),
        *(_borrowing_notices(borrowed, sample.in_gap, in_gaps, total, numbers) if borrowed else []),
    ]
    estimate = Estimate(
        numbers,
        AND(ISNUMBER(ages.labels), complete > 0),
        ~np.isnan(ages.labels.values) & is_complete,
        [Sheet(say.SHEET, say.SHEET_TITLE, sections, say.SHEET_NOTE), *(borrowed.sheets if borrowed else [])],
        notices,
        [Table(rows, [aged], [Footer([aged_at_age])], say.AGED_CAPTION)],
    )
    return AppliedKey(expected, sample, total, aged, aged_at_age, key, fish, borrowed is not None, estimate)


def _age_missing(ages: Axis, aged_at_age: Block) -> Notice:
    when = AND(aged_at_age > 0, NOT(ISNUMBER(ages.labels)))
    holds = (aged_at_age.values > 0) & np.isnan(ages.labels.values)
    return Notice(say.AGE_MISSING, when, holds, ages)


def _borrowing_notices(borrowed: Borrowed, in_gap: Block, in_gaps: Block, total: Block, numbers: Block) -> list[Notice]:
    share = working(say.GAP_SHARE, (), ratio(in_gaps, total), divide(in_gaps.value, total.value))
    figures, moving = {"fish": in_gaps, "share": share}, constant(say.STILL_MOVING, _STILL_MOVING)
    moves = ROUND(ratio(ABS(numbers - borrowed.numbers_before), total), 9) > moving
    has_moved = (
        np.round(divide(np.abs(numbers.values - borrowed.numbers_before.values), total.value), 9) > _STILL_MOVING
    )
    return [
        Notice(say.BORROWED, in_gap > 0, in_gap.values > 0, in_gap.axes[0], figures, [share]),
        Notice(say_then.UNSETTLED, moves, has_moved, numbers.axes[0], uses=[moving]),
    ]
