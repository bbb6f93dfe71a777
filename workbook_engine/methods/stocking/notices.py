"""Check the catch at age, the releases, and the rates that come of the two."""

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.arrays import Flags, divide, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import (
    AND,
    COUNT,
    IF,
    ISNUMBER,
    MAX,
    MIN,
    NOT,
    OR,
    ROUND,
    SUM,
    SUMIF,
    SUMPRODUCT,
    or_zero,
)
from workbook_engine.fishery.ages.cells import consecutive_ages_notices
from workbook_engine.fishery.at_age.column_figures import median_of
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark
from workbook_engine.methods.stocking import words_checks as say
from workbook_engine.methods.stocking.sheet_classes import Classes
from workbook_engine.methods.stocking.sheet_entries import Entries, Extent
from workbook_engine.methods.stocking.sheet_summary import Pooled, Summary

# Published efficiencies run from 0.04 to 0.44, and a slip of the unit is a factor of 100 or 1,000.
_LEAST_EFFICIENCY = 0.004
_MOST_EFFICIENCY = 0.7
_LEAST_RECOVERY = 0.001
_MOST_RECOVERY = 0.5
_STANDS_OUT = 6  # times the median, which a slipped digit passes
_DECIMALS = 9  # to which a figure is rounded before it meets a threshold, so that a tie is a tie everywhere


def input_notices(given: Entries, catch_extent: Extent, per_class: Classes) -> list[Notice]:
    """Return the checks for entries that are missing or cannot be right."""
    classes = given.classes
    has_share = ~np.isnan(per_class.share.values)
    has_class = not np.isnan(classes.labels.values).all()
    can_be_followed = AND(catch_extent.ready > 0, COUNT(per_class.share.over()) > 0, COUNT(classes.labels.over()) > 0)
    is_followable = catch_extent.ready.value > 0 and has_share.any() and has_class
    # Either rate is above 1 only if a class has more hatchery fish than were released.
    larger_rate = MAX(or_zero(per_class.efficiency), or_zero(per_class.recovery))
    expected_larger_rate = np.maximum(per_class.efficiency.numbers, per_class.recovery.numbers)
    return [
        _years_out_of_step(given, catch_extent),
        _classes_out_of_order(given),
        *consecutive_ages_notices(given.ages),
        Notice(
            say.CATCH_WITHOUT_AGE,
            SUMPRODUCT(catch_extent.age_used.over() * given.ages.labels.over().eq("")) > 0,
            (catch_extent.age_used.values > 0) @ np.isnan(given.ages.labels.values),
            at=given.catch,
        ),
        Notice(
            say.OVER_MARKED,
            ROUND(or_zero(per_class.share), _DECIMALS) > 1,
            per_class.share.numbers.round(_DECIMALS) > 1,
            classes,
            at=given.mixing,
        ),
        Notice(
            say.MORE_THAN_RELEASED,
            ROUND(larger_rate, _DECIMALS) > 1,
            expected_larger_rate.round(_DECIMALS) > 1,
            classes,
            at=given.released,
        ),
        Notice(
            say.NO_CLASS_IN_CATCH,
            AND(can_be_followed, COUNT(per_class.recovered.over()).eq(0)),
            is_followable and np.isnan(per_class.recovered.values).all(),
            at=classes.labels,
        ),
        Notice(say.NO_MIXING, COUNT(per_class.share.over()).eq(0), not has_share.any(), at=given.mixing),
        Notice(say.NO_CATCH, catch_extent.ready.eq(0), not catch_extent.ready.value, at=given.catch),
    ]


def rate_notices(given: Entries, catch_extent: Extent, per_class: Classes, overall: Summary) -> list[Notice]:
    """Return the checks for figures that look like slips, and the notes on what could not be worked out."""
    classes = given.classes
    released = given.released
    times = constant(say.STANDS_OUT, _STANDS_OUT)
    blank_count = catch_extent.age_used.total() - COUNT(given.catch.over(given.ages))
    has_blanks = np.isnan(given.catch.values[:, catch_extent.age_used.values > 0]).any(axis=1)
    # An excess of under half a fish is only rounding.
    caught_over_recruits = AND(per_class.recruits > 0, ROUND(per_class.caught - per_class.recruits, 0) > 0)
    is_caught_over_recruits = (per_class.recruits.values > 0) & (
        per_class.caught.values - per_class.recruits.values >= 0.5
    )
    return [
        _odd_rate(say.ODD_EFFICIENCY, overall.efficiency, _LEAST_EFFICIENCY, _MOST_EFFICIENCY, released),
        _odd_rate(say.ODD_RECOVERY, overall.recovery, _LEAST_RECOVERY, _MOST_RECOVERY, released),
        Notice(say.FEW_RECRUITS, caught_over_recruits, is_caught_over_recruits, classes, at=given.recruits),
        _stands_out(say.EFFICIENCY_STANDS_OUT, per_class.efficiency, times, given),
        _stands_out(say.RECOVERY_STANDS_OUT, per_class.final_recovery, times, given),
        _last_release_jumps(given, overall, times),
        Notice(
            say.NONE_RELEASED,
            AND(ISNUMBER(released), or_zero(released).eq(0), or_zero(given.mixing) > 0),
            (released.values == 0) & (given.mixing.values > 0),
            classes,
            at=released,
        ),
        Notice(
            say.BLANK_CATCH,
            AND(catch_extent.has_catch > 0, blank_count > 0),
            (catch_extent.has_catch.values > 0) & has_blanks,
            given.years,
            at=given.catch,
        ),
        _unmarked_plus_group(given, catch_extent),
        Notice(
            say.NOT_SURVEYED,
            AND(per_class.seen > 0, NOT(ISNUMBER(per_class.share))),
            (per_class.seen.values > 0) & np.isnan(per_class.share.values),
            classes,
            at=given.mixing,
        ),
        Notice(say.NO_RELEASED, COUNT(released.over()).eq(0), np.isnan(released.values).all(), at=released),
        Notice(
            say.NO_RECRUITS, per_class.recruits.total().eq(0), not per_class.recruits.values.any(), at=given.recruits
        ),
    ]


def _years_out_of_step(given: Entries, catch_extent: Extent) -> Notice:
    """Find a row of catch that has no year, or does not follow on from the row above.

    The first row with a catch may have any year.
    """
    years = given.years

    def when(row: int) -> Expr:
        faults = [NOT(ISNUMBER(catch_extent.year))]
        has_row_above = row > 0
        if has_row_above:
            has_begun = SUM(catch_extent.has_catch.span(years, 0, row)) > 0
            faults.append(
                AND(has_begun, or_zero(catch_extent.year).ne(or_zero(catch_extent.year.shift(years, -1)) + 1))
            )
        return AND(catch_extent.has_catch > 0, OR(*faults))

    has_catch = catch_extent.has_catch.values > 0
    has_begun = np.cumsum(has_catch) > 1
    skips = has_begun & (catch_extent.year.numbers != previous(catch_extent.year.numbers, 0) + 1)
    return Notice(say.BAD_YEARS, when, has_catch & (np.isnan(catch_extent.year.values) | skips), years, at=years.labels)


def _classes_out_of_order(given: Entries) -> Notice:
    """Find a row of releases that has no year, or one no later than a row above."""
    classes = given.classes
    hatched = classes.labels
    figures = [given.released, given.mixing, given.marked]

    def when(row: int) -> Expr:
        latest = MAX(hatched.span(classes, 0, row), 0) if row else 0
        return IF(ISNUMBER(hatched), hatched <= latest, COUNT(*figures) > 0)

    latest_above = previous(np.maximum.accumulate(hatched.numbers.clip(0)), 0)
    has_figure = ~np.isnan([figure.values for figure in figures]).all(axis=0)
    holds = np.where(np.isnan(hatched.values), has_figure, hatched.values <= latest_above)
    return Notice(say.BAD_RELEASE_YEARS, when, holds, classes, at=hatched)


def _odd_rate(remark: Remark, pooled: Pooled, low: float, high: float, at: Block) -> Notice:
    """Find a rate over all classes that is far outside those that have been published."""
    least = constant(say.LEAST.format(pooled.rate.term), low)
    most = constant(say.MOST.format(pooled.rate.term), high)
    rounded = ROUND(pooled.rate, _DECIMALS)
    when = AND(pooled.count > 0, OR(rounded < least, rounded > most))
    holds = pooled.count.value > 0 and not low <= round(pooled.rate.value, _DECIMALS) <= high
    return Notice(remark, when, holds, figures={"rate": pooled.rate}, at=at)


def _far_apart(first: Expr, second: Expr, times: Block) -> Expr:
    """Return the condition that two positive figures differ by more than `times`."""
    return IF(MIN(first, second) > 0, ROUND(MAX(first, second) / MIN(first, second), _DECIMALS) > times, 0)


def _are_far_apart(first: ArrayLike, second: float) -> Flags:
    """Return NumPy's finding on the condition of `_far_apart`. It is false where either figure is 0."""
    pair = np.broadcast_arrays(np.asarray(first), second)
    return divide(np.max(pair, axis=0), np.min(pair, axis=0)).round(_DECIMALS) > _STANDS_OUT


def _stands_out(remark: Remark, rate: Block, times: Block, given: Entries) -> Notice:
    """Name the year classes whose `rate` is far above or below the median, as after a slipped digit."""
    median = median_of(say.MEDIAN.format(rate.term), rate)
    when = _far_apart(or_zero(rate), median, times)
    holds = _are_far_apart(rate.numbers, median.value)
    return Notice(remark, when, holds, given.classes, figures={"times": times}, at=given.released)


def _last_release_jumps(given: Entries, overall: Summary, times: Block) -> Notice:
    """Caution when the last number released is many times more or less than that of the year before.

    A forecast goes on with that number, and no catch has yet tested it, so a slip there would pass the other checks.
    """
    hatched = given.classes.labels
    year_before = overall.last_release_year - 1
    is_year_before = hatched.values == overall.last_release_year.value - 1
    before = working(
        say.RELEASED_BEFORE,
        (),
        SUMIF(hatched.over(), year_before, given.released.over()),
        is_year_before @ given.released.numbers,
    )
    when = _far_apart(overall.last_released, before, times)
    holds = _are_far_apart(overall.last_released.value, before.value)
    figures = {"year": overall.last_release_year, "times": times}
    return Notice(say.RELEASE_JUMPS, when, holds, figures=figures, at=given.released)


def _unmarked_plus_group(given: Entries, catch_extent: Extent) -> Notice:
    """Return the check for an oldest age that is probably a plus group but is not marked as one.

    The sign is a larger catch than at the age before, since fish pile up in a plus group. It needs over two ages,
    because the youngest are not yet fully fished.
    """
    ages = given.ages
    assert ages.or_older is not None
    fish = working(say.CATCH_OF_AGE, (ages,), given.catch.total(given.years), given.catch.numbers.sum(axis=0))
    oldest = SUMIF(catch_extent.age.over(), catch_extent.oldest, fish.over())
    next_oldest = SUMIF(catch_extent.age.over(), catch_extent.oldest - 1, fish.over())
    when = AND(ages.or_older.total().eq(0), COUNT(catch_extent.age.over()) > 2, oldest > next_oldest)
    at_single_ages = fish.values[~np.isnan(catch_extent.age.values)]
    holds = not ages.or_older.values.any() and at_single_ages.size > 2 and at_single_ages[-1] > at_single_ages[-2]
    return Notice(say.LIKE_PLUS_GROUP, when, holds, at=given.catch)
