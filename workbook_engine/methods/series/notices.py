"""Slips in the periods and the landings as a whole, and the balance of fish and of kg."""

import numpy as np

from workbook_engine.arrays import Flags, following, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.block import is_blank
from workbook_engine.book.functions import ABS, AND, COUNT, COUNTIF, IF, MATCH, MAX, MIN, NOT, ROUND, SUMPRODUCT, ratio
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.order import mostly_old_notice
from workbook_engine.fishery.classes import words as about_classes
from workbook_engine.fishery.graded_notice import caution_if
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.methods.series import words_notices as say
from workbook_engine.methods.series.sheet_estimate import Aged, Estimate
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.methods.series.sheet_linked import Linked


def period_notices(given: Landings) -> list[Notice]:
    periods = given.periods
    landed = given.total_fish + given.total_kg > 0
    rows = periods.axis
    serial = periods.serial
    serials = periods.serial.values
    is_dated = periods.is_dated
    has_landings = given.total_fish.values + given.total_kg.values > 0
    is_repeat = [at > 0 and at in serials[:row] for row, at in enumerate(serials)]

    latest = np.append(0, np.maximum.accumulate(serials)[:-1])
    before = working(say.LATEST_BEFORE, (rows,), lambda row: MAX(serial.span(rows, 0, row)) if row else 0, latest)
    found_at = (serials == latest[:, None]).argmax(axis=1)
    skipped = working(
        say.SKIPPED,
        (rows,),
        lambda row: IF(
            AND(periods.dated, before > 0), serial - before - (row + 1 - MATCH(before, serial.over(), 0)), 0
        ),
        np.where(is_dated & (latest > 0), serials - latest - (np.arange(rows.size) - found_at), 0),
    )
    a_year = constant(say.IN_A_YEAR, periods.in_a_year)
    later = np.cumsum(given.recorded.values[::-1])[::-1] > 0
    empty = AND(periods.dated, given.recorded < 1, MAX(given.recorded.onward(rows)) > 0)
    year = periods.year
    return [
        Notice(say.UNDATED, AND(landed, NOT(periods.dated)), has_landings & ~is_dated, rows, at=year),
        Notice(
            say.REPEATED_PERIOD, AND(periods.dated, COUNTIF(serial.so_far(rows), serial) > 1), is_repeat, rows, at=year
        ),
        Notice(say.OUT_OF_ORDER, AND(periods.dated, serial < before), is_dated & (serials < latest), rows, at=year),
        Notice(say.SKIPS, skipped >= a_year, skipped.values >= a_year.value, rows, at=year),
        Notice(say.EMPTY_PERIOD, empty, is_dated & (given.recorded.values < 1) & later, rows, at=year),
    ]


def landing_notices(given: Landings, landed: Aged) -> list[Notice]:
    (rows, classes) = given.fish.axes
    fish = given.fish
    kg = given.kg
    mean = given.mean_kg

    def anywhere(these: Block, without: Block) -> tuple[Expr, Flags | np.bool_]:
        when = SUMPRODUCT((these.over(rows) > 0) * (without.over(rows) <= 0)) > 0
        return when, ((these.values > 0) & (without.values <= 0)).any(axis=0)

    names = classes.labels
    is_unnamed = np.array([is_blank(name) for name in names.values]) & ((fish.values + kg.values).sum(axis=0) > 0)
    unnamed = AND(names.eq(""), fish.total(rows) + kg.total(rows) > 0)
    notices = [Notice(say.UNNAMED, unnamed, is_unnamed, classes, at=given.counted)]
    if given.weighed is not None:
        if given.by_grade:
            remark, at = (say.NO_MEAN_WEIGHT, mean)
        else:
            remark, at = (say.KG_WITHOUT_FISH, given.weighed)
        notices.append(Notice(remark, *anywhere(kg, fish), classes, at=at))
    notices += [_weights_out_of_order(given)] if given.by_grade else _like_samples(given)
    unweighed, is_unweighed = anywhere(fish, kg)
    some = given.mean_kg.total() > 0
    has_some = mean.numbers.sum() > 0
    others = AND(NOT(some), given.total_kg.total() > 0)
    has_others = not has_some and given.total_kg.values.sum() > 0
    most = constant(say.FEW_FISH_LIMIT, 101)
    largest = MAX(given.total_fish.over())
    left = working(
        common.UNASSIGNED, (), landed.fish_left.total(), landed.fish_left.values.sum(), scale=landed.fish_left.scale
    )
    unaged = (given.classes.counts.values > 0) & ~landed.fish.values.any(axis=0)
    return [
        *notices,
        Notice(
            say.FEW_FISH,
            AND(largest > 0, largest < most),
            0 < given.total_fish.values.max() < most.value,
            at=given.counted,
        ),
        Notice(
            remark=common.FISH_UNASSIGNED,
            when=AND(given.classes.counts > 0, landed.fish.total(rows) <= 0),
            holds=unaged,
            over=classes,
            figures={"fish": left},
            at=given.key.entered[-1],
        ),
        Notice(say.SOME_UNWEIGHED, AND(unweighed, some), is_unweighed & has_some, classes, at=mean),
        Notice(say.SOME_UNWEIGHED, AND(unweighed, others), is_unweighed & has_others, classes, at=mean).but(
            level=Level.INFO
        ),
    ]


def _like_samples(given: Landings) -> list[Notice]:
    """Raised numbers are seldom exactly 1. It matters most where a landed weight is worked out from them."""
    counted = given.counted
    when = COUNTIF(counted.over(), 1) > 1
    holds = np.sum(counted.values == 1) > 1
    notice = Notice(say.LIKE_SAMPLES, when, holds, at=counted)
    return caution_if(notice, given.total_kg.total() > 0, given.total_kg.values.sum() > 0)


def _weights_out_of_order(given: Landings) -> Notice:
    """A grade far heavier, or far lighter, than both of its neighbours: as a rule, a slipped decimal point."""
    mean = given.mean_kg
    classes = given.classes.axis
    before = mean.shift(classes, -1)
    after = mean.shift(classes, 1)
    times = constant(say.WEIGHT_STANDS_OUT, 1.5)

    def when(row: int) -> Expr:
        if not 0 < row < classes.size - 1:
            return mean < 0
        beyond = MAX(ratio(mean, MAX(before, after)), ratio(MIN(before, after), mean))
        return AND(COUNT(before, mean, after).eq(3), ROUND(beyond, 9) > times)

    pair = np.array([previous(mean.values), following(mean.values)])
    factor = np.maximum(mean.values / pair.max(axis=0), pair.min(axis=0) / mean.values)
    holds = (factor.round(9) > times.value) & np.isfinite(factor) | (mean.values < 0)
    return Notice(say.WEIGHTS_OUT_OF_ORDER, when, holds, classes, at=mean)


def estimate_notices(given: Landings, landed: Aged, found: Estimate, linked: Linked | None) -> list[Notice]:
    rows, ages = found.fish.axes
    allowance = constant(about_classes.ROUNDING_TOLERANCE, 1e-9)

    at_age = working(say.ALL_AT_AGE, (ages,), found.fish.total(rows), found.fish.values.sum(axis=0))

    def unbalanced(at_age: Block, left: Block, entered: Block) -> tuple[Expr, np.ndarray]:
        gap = np.abs(at_age.values.sum(axis=1) + left.values - entered.values)
        return ABS(at_age.total(ages) + left - entered) > allowance * entered, gap > allowance.value * entered.values

    notices = [
        Notice(
            about_classes.UNBALANCED, *unbalanced(found.fish, landed.fish_left, given.total_fish), rows, at=found.fish
        ),
        Notice(say.KG_UNBALANCED, *unbalanced(found.kg, landed.kg_left, given.total_kg), rows, at=found.kg),
        mostly_old_notice(at_age, given.key.used, given.key.is_used, given.counted),
    ]
    if linked is None or found.switch is None:
        return notices
    # With no fish or no key, it is those that are named.
    ready = landed.total.total() > 0
    is_ready = landed.total.values.sum() > 0
    holds = found.switch.value > 0 and linked.possible.value < 1 and is_ready
    return [
        Notice(say.CANNOT_LINK, AND(found.switch > 0, linked.possible < 1, ready), holds, at=found.switch),
        *notices,
    ]
