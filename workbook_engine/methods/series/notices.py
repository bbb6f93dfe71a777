"""These checks catch slips in the periods and the landings as a whole, and prove that fish and kg balance."""

from dataclasses import replace

import numpy as np

from workbook_engine.arrays import Flags, divide, following, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.block import is_blank
from workbook_engine.book.functions import ABS, AND, COUNT, COUNTIF, IF, MATCH, MAX, MIN, NOT, ROUND, SUMPRODUCT, ratio
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.order import mostly_old_notice
from workbook_engine.fishery.classes import words as about_classes
from workbook_engine.fishery.graded_notice import caution_if
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level, Remark
from workbook_engine.methods.series import words_aged
from workbook_engine.methods.series import words_notices as say
from workbook_engine.methods.series.sheet_estimate import Estimate, Reached
from workbook_engine.methods.series.sheet_keys import Keys
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.methods.series.sheet_linked import Linked
from workbook_engine.methods.series.sheet_periods import Periods

_DECIMALS = 9  # so that rounding error decides no comparison


def period_notices(given: Landings) -> list[Notice]:
    """Check that each row with landings has a period, and that the periods follow one another."""
    periods = given.periods
    rows = periods.axis
    serial = periods.serial
    serials = serial.values
    dated = periods.dated
    is_dated = periods.is_dated

    def in_rows(remark: Remark, when: Expr, holds: object) -> Notice:
        return Notice(remark, when, holds, over=rows, at=periods.year)

    landed = given.total_fish + given.total_kg > 0
    has_landings = given.total_fish.values + given.total_kg.values > 0
    is_repeat = [own > 0 and own in serials[:row] for row, own in enumerate(serials)]

    latest = np.append(0, np.maximum.accumulate(serials)[:-1])
    before = working(say.LATEST_BEFORE, (rows,), lambda row: MAX(serial.span(rows, 0, row)) if row else 0, latest)
    skipped = _skipped_periods(periods, before)
    a_year = constant(say.IN_A_YEAR, periods.in_a_year)

    recorded = given.recorded
    empty = AND(dated, recorded < 1, MAX(recorded.onward(rows)) > 0)
    has_later_records = np.cumsum(recorded.values[::-1])[::-1] > 0
    return [
        in_rows(say.UNDATED, AND(landed, NOT(dated)), has_landings & ~is_dated),
        in_rows(say.REPEATED_PERIOD, AND(dated, COUNTIF(serial.so_far(rows), serial) > 1), is_repeat),
        in_rows(say.OUT_OF_ORDER, AND(dated, serial < before), is_dated & (serials < latest)),
        in_rows(say.SKIPS, skipped >= a_year, skipped.values >= a_year.value),
        in_rows(say.EMPTY_PERIOD, empty, is_dated & (recorded.values < 1) & has_later_records),
    ]


def _skipped_periods(periods: Periods, before: Block) -> Block:
    """Count, for each row, the periods that are missing between it and the latest period above it.

    `before` has the serial number of that latest period. Rows that lie between the two are subtracted, since they could
    still hold the missing periods.
    """
    rows = periods.axis
    serial = periods.serial

    def formula(row: int) -> Expr:
        rows_between = row + 1 - MATCH(before, serial.over(), 0)
        return IF(AND(periods.dated, before > 0), serial - before - rows_between, 0)

    row_of_latest = (serial.values == before.values[:, None]).argmax(axis=1)
    skipped = serial.values - before.values - (np.arange(rows.size) - row_of_latest)
    return working(say.SKIPPED, (rows,), formula, np.where(periods.is_dated & (before.values > 0), skipped, 0))


def landing_notices(given: Landings) -> list[Notice]:
    """Check the landings of all the periods together: their classes, their unit and their weights."""
    notices = [_unnamed_class(given)]
    if given.weighed is not None:
        notices.append(_kg_without_fish(given, given.weighed))
    if given.by_grade:
        notices.append(_weights_out_of_order(given))
    else:
        notices += _like_samples(given)
    return [*notices, _few_fish(given), *_fish_without_kg(given)]


def _in_any_period(these: Block, without: Block) -> tuple[Expr, Flags]:
    """Return the condition that, in some period, a class has an amount in `these` but none in `without`.

    It is returned twice: as the sheet's formula, and as NumPy's flags by class.
    """
    rows, _ = these.axes
    when = SUMPRODUCT((these.over(rows) > 0) * (without.over(rows) <= 0)) > 0
    return when, np.asarray(((these.values > 0) & (without.values <= 0)).any(axis=0))


def _unnamed_class(given: Landings) -> Notice:
    """Refuse landings in a column that names no class, which is often a pasted total."""
    rows, classes = given.fish.axes
    names = classes.labels
    when = AND(names.eq(""), given.fish.total(rows) + given.kg.total(rows) > 0)
    has_landings = (given.fish.values + given.kg.values).sum(axis=0) > 0
    holds = np.array([is_blank(name) for name in names.values]) & has_landings
    return Notice(say.UNNAMED, when, holds, over=classes, at=given.leading)


def _kg_without_fish(given: Landings, weighed: Block) -> Notice:
    """Refuse kg that cannot be turned into fish."""
    when, holds = _in_any_period(given.kg, without=given.fish)
    classes = given.classes.axis
    if given.by_grade:
        return Notice(say.NO_MEAN_WEIGHT, when, holds, over=classes, at=given.mean_kg)
    return Notice(say.KG_WITHOUT_FISH, when, holds, over=classes, at=weighed)


def _fish_without_kg(given: Landings) -> list[Notice]:
    """Name the classes that have fish but no weight, while other classes have one.

    This is a caution if some mean weights are entered, and only a note if the other weights were all typed as kg.
    """
    mean = given.mean_kg
    classes = given.classes.axis
    unweighed, is_unweighed = _in_any_period(given.fish, without=given.kg)
    some_means = mean.total() > 0
    has_some_means = mean.numbers.sum() > 0
    only_kg = AND(NOT(some_means), given.total_kg.total() > 0)
    has_only_kg = not has_some_means and given.total_kg.values.sum() > 0
    caution = Notice(say.SOME_UNWEIGHED, AND(unweighed, some_means), is_unweighed & has_some_means, classes, at=mean)
    note = Notice(say.SOME_UNWEIGHED, AND(unweighed, only_kg), is_unweighed & has_only_kg, classes, at=mean)
    return [caution, note.but(level=Level.INFO)]


def _few_fish(given: Landings) -> Notice:
    """Caution where even the largest period has so few fish that they may be percent, thousands or tonnes."""
    enough = constant(say.FEW_FISH_LIMIT, 101)
    largest = MAX(given.total_fish.over())
    holds = 0 < given.total_fish.values.max() < enough.value
    return Notice(say.FEW_FISH, AND(largest > 0, largest < enough), holds, at=given.leading)


def unassigned_notices(case: Case, given: Landings, keys: Keys, landed: Reached) -> list[Notice]:
    """Name the classes whose fish get no age, because the key gives those classes no chance at any age.

    With a key made from aged fish, the rarest classes often have none aged. It is then only a note, unless it affects a
    share of some period's fish that matters.
    """
    rows, classes = given.fish.axes
    left = landed.fish_left
    in_all = working(common.UNASSIGNED, (), left.total(), left.values.sum(), scale=left.scale)
    when, holds = _in_any_period(given.fish, without=landed.fish)
    notice = Notice(common.FISH_UNASSIGNED, when, holds, over=classes, figures={"fish": in_all}, at=keys.entered[-1])
    if case.choice("key") != "aged":
        return [notice]

    # The rarest classes are often not landed at all in the periods that have aged fish.
    notice = replace(notice, remark=common.FISH_UNASSIGNED.saying(words_aged.NONE_AGED_IN_CLASS))
    shares = divide(left.values, given.total_fish.values)
    share = working(words_aged.SHARE_LEFT, (rows,), ratio(left, given.total_fish), shares, scale=1)
    matters = constant(words_aged.SHARE_LEFT_LIMIT, 0.005)
    most = ROUND(MAX(share.over()), _DECIMALS)
    return caution_if(notice, most > matters, shares.max().round(_DECIMALS) > matters.value)


def _like_samples(given: Landings) -> list[Notice]:
    """Point out length counts that look like measured samples rather than raised landings.

    The sign is several cells of exactly 1 fish, which raised numbers seldom are. It is a caution if the workbook gives
    a landed weight, and otherwise a note.
    """
    counted = given.counted
    when = COUNTIF(counted.over(), 1) > 1
    holds = np.sum(counted.values == 1) > 1
    notice = Notice(say.LIKE_SAMPLES, when, holds, at=counted)
    return caution_if(notice, given.total_kg.total() > 0, given.total_kg.values.sum() > 0)


def _weights_out_of_order(given: Landings) -> Notice:
    """Name a grade far heavier, or far lighter, than both of its neighbours. As a rule its decimal point slipped."""
    mean = given.mean_kg
    classes = given.classes.axis
    before = mean.shift(classes, -1)
    after = mean.shift(classes, 1)
    times = constant(say.WEIGHT_STANDS_OUT, 1.5)

    def when(row: int) -> Expr:
        if not 0 < row < classes.size - 1:
            return mean < 0
        beyond = MAX(ratio(mean, MAX(before, after)), ratio(MIN(before, after), mean))
        return AND(COUNT(before, mean, after).eq(3), ROUND(beyond, _DECIMALS) > times)

    neighbours = np.array([previous(mean.values), following(mean.values)])
    factor = np.maximum(mean.values / neighbours.max(axis=0), neighbours.min(axis=0) / mean.values)
    stands_out = (factor.round(_DECIMALS) > times.value) & np.isfinite(factor)
    return Notice(say.WEIGHTS_OUT_OF_ORDER, when, stands_out | (mean.values < 0), over=classes, at=mean)


def estimate_notices(
    given: Landings, keys: Keys, landed: Reached, found: Estimate, linked: Linked | None
) -> list[Notice]:
    """Check that the estimate can be made, keeps every fish and kg, and is not upside down."""
    rows, ages = found.fish.axes
    allowance = constant(about_classes.ROUNDING_TOLERANCE, 1e-9)

    def balance(remark: Remark, at_age: Block, left: Block, entered: Block) -> Notice:
        when = ABS(at_age.total(ages) + left - entered) > allowance * entered
        gap = np.abs(at_age.values.sum(axis=1) + left.values - entered.values)
        return Notice(remark, when, gap > allowance.value * entered.values, over=rows, at=at_age)

    all_periods = working(say.ALL_AT_AGE, (ages,), found.fish.total(rows), found.fish.values.sum(axis=0))
    notices = [
        balance(about_classes.UNBALANCED, found.fish, landed.fish_left, given.total_fish),
        balance(say.KG_UNBALANCED, found.kg, landed.kg_left, given.total_kg),
        mostly_old_notice(all_periods, keys.used, keys.is_used, at=given.leading),
    ]
    if linked is not None and found.switch is not None:
        return [_cannot_link(found.switch, linked, landed), *notices]
    return notices


def _cannot_link(switch: Block, linked: Linked, landed: Reached) -> Notice:
    """Refuse the linked estimate when it is switched on but the years are too few or too far apart.

    The check is silent while no fish have an age, so that the verdict names the missing landings or key instead.
    """
    when = AND(switch > 0, linked.possible < 1, landed.total.total() > 0)
    holds = switch.value > 0 and linked.possible.value < 1 and landed.total.values.sum() > 0
    return Notice(say.CANNOT_LINK, when, holds, at=switch)
