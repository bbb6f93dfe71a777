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
    """Check that each row with landings has a period, and that the periods follow one another.

    The checks find a period that stands twice, one below a later period, a year or more skipped, and a period with
    nothing entered above one that has landings.
    """
    periods = given.periods
    rows = periods.axis
    serial = periods.serial
    expected_serials = serial.values
    dated = periods.dated
    is_dated = periods.is_dated

    def in_rows(remark: Remark, when: Expr, holds: object) -> Notice:
        return Notice(remark, when, holds, over=rows, at=periods.year)

    landed = given.total_fish + given.total_kg > 0
    has_landings = given.total_fish.values + given.total_kg.values > 0
    is_repeat = [number > 0 and number in expected_serials[:row] for row, number in enumerate(expected_serials)]

    expected_latest = np.append(0, np.maximum.accumulate(expected_serials)[:-1])
    latest_above = working(
        say.LATEST_BEFORE, (rows,), lambda row: MAX(serial.span(rows, 0, row)) if row > 0 else 0, expected_latest
    )
    skipped = _skipped_periods(periods, latest_above)
    a_year = constant(say.IN_A_YEAR, periods.in_a_year)

    recorded = given.recorded
    empty = AND(dated, recorded < 1, MAX(recorded.onward(rows)) > 0)
    has_later_records = np.cumsum(recorded.values[::-1])[::-1] > 0
    return [
        in_rows(say.UNDATED, AND(landed, NOT(dated)), has_landings & ~is_dated),
        in_rows(say.REPEATED_PERIOD, AND(dated, COUNTIF(serial.so_far(rows), serial) > 1), is_repeat),
        in_rows(say.OUT_OF_ORDER, AND(dated, serial < latest_above), is_dated & (expected_serials < expected_latest)),
        in_rows(say.SKIPS, skipped >= a_year, skipped.values >= a_year.value),
        in_rows(say.EMPTY_PERIOD, empty, is_dated & (recorded.values < 1) & has_later_records),
    ]


def _skipped_periods(periods: Periods, latest_above: Block) -> Block:
    """Count, for each row, the periods that are missing between it and the latest period above it.

    `latest_above` has the serial number of that period. Rows that lie between the two are subtracted, since they could
    still hold the missing periods.
    """
    rows = periods.axis
    serial = periods.serial

    def formula(row: int) -> Expr:
        rows_down = row + 1 - MATCH(latest_above, serial.over(), 0)
        return IF(AND(periods.dated, latest_above > 0), serial - latest_above - rows_down, 0)

    row_of_latest = (serial.values == latest_above.values[:, None]).argmax(axis=1)
    expected = serial.values - latest_above.values - (np.arange(rows.size) - row_of_latest)
    return working(say.SKIPPED, (rows,), formula, np.where(periods.is_dated & (latest_above.values > 0), expected, 0))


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
    fish_left = landed.fish_left
    in_all = working(common.UNASSIGNED, (), fish_left.total(), fish_left.values.sum(), scale=fish_left.scale)
    when, holds = _in_any_period(given.fish, without=landed.fish)
    notice = Notice(common.FISH_UNASSIGNED, when, holds, over=classes, figures={"fish": in_all}, at=keys.entered[-1])
    if case.choice("key") != "aged":
        return [notice]

    # The rarest classes are often not landed at all in the periods that have aged fish.
    notice = replace(notice, remark=common.FISH_UNASSIGNED.saying(words_aged.NONE_AGED_IN_CLASS))
    expected_share = divide(fish_left.values, given.total_fish.values)
    share = working(words_aged.SHARE_LEFT, (rows,), ratio(fish_left, given.total_fish), expected_share, scale=1)
    share_that_matters = constant(words_aged.SHARE_LEFT_LIMIT, 0.005)
    largest_share = ROUND(MAX(share.over()), _DECIMALS)
    expected_largest = expected_share.max().round(_DECIMALS)
    return caution_if(notice, largest_share > share_that_matters, expected_largest > share_that_matters.value)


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
    """Name a grade far heavier, or far lighter, than both of its neighbours. As a rule its decimal point slipped.

    The first and the last grade have only one neighbour, so they are at fault only if their weight is negative.
    """
    mean = given.mean_kg
    classes = given.classes.axis
    previous_mean = mean.shift(classes, -1)
    next_mean = mean.shift(classes, 1)
    times = constant(say.WEIGHT_STANDS_OUT, 1.5)

    def when(grade: int) -> Expr:
        has_two_neighbours = 0 < grade < classes.size - 1
        if not has_two_neighbours:
            return mean < 0
        factor = MAX(ratio(mean, MAX(previous_mean, next_mean)), ratio(MIN(previous_mean, next_mean), mean))
        return AND(COUNT(previous_mean, mean, next_mean).eq(3), ROUND(factor, _DECIMALS) > times)

    neighbours = np.array([previous(mean.values), following(mean.values)])
    expected_factor = np.maximum(mean.values / neighbours.max(axis=0), neighbours.min(axis=0) / mean.values)
    stands_out = (expected_factor.round(_DECIMALS) > times.value) & np.isfinite(expected_factor)
    return Notice(say.WEIGHTS_OUT_OF_ORDER, when, stands_out | (mean.values < 0), over=classes, at=mean)


def estimate_notices(
    given: Landings, keys: Keys, landed: Reached, found: Estimate, linked: Linked | None
) -> list[Notice]:
    """Check that the estimate can be made, keeps every fish and kg, and does not put most of the fish in old ages."""
    rows, ages = found.fish.axes
    allowance = constant(about_classes.ROUNDING_TOLERANCE, 1e-9)

    def balance(remark: Remark, at_age: Block, of_no_age: Block, entered: Block) -> Notice:
        """Name the periods whose amounts at age and of no age do not add up to what was entered."""
        when = ABS(at_age.total(ages) + of_no_age - entered) > allowance * entered
        gap = np.abs(at_age.values.sum(axis=1) + of_no_age.values - entered.values)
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
