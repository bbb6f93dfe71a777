"""Lay out the 95% intervals of the numbers at age.

Each is sin²(asin √share ± h) times the period's fish. A period with aged fish has h from their sampling error, by
live formulas. A period with none has it from how far the key alone misses the periods that do have aged fish. That
takes an iteration for each of those, so the engine works it out, into pink cells.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import stdtrit

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import Block, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import (
    AND,
    ASIN,
    IF,
    INDEX,
    MAX,
    MIN,
    NOT,
    OR,
    ROUND,
    SIN,
    SQRT,
    SUMIF,
    SUMPRODUCT,
    TINV,
    N,
    flag,
    or_zero,
    ratio,
)
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.frame.shown_cells import normal_point
from workbook_engine.frame.solver import Solver
from workbook_engine.methods.series import numerics_aged
from workbook_engine.methods.series import words_aged as say
from workbook_engine.methods.series.sheet_aged import AgedFish
from workbook_engine.methods.series.sheet_estimate import Reached
from workbook_engine.methods.series.sheet_iterations import ScaledKeys
from workbook_engine.methods.series.sheet_keys import Keys
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.methods.series.sheet_own_fish import OwnFish
from workbook_engine.methods.series.sheet_raising import Raising

FEWEST_TRIALS = 3
# The angle of a share next to 1 would magnify its rounding error, so shares are rounded first.
_SHARE_DECIMALS = 12
_ROUNDED_SCALE = 1e3  # which leaves them this much more tolerance


@dataclass(frozen=True)
class Intervals:
    """This holds the limits, periods by ages, which count only in the periods that have an interval."""

    low: Block
    high: Block
    has_interval: Block  # 1 or 0, by period
    borrowed_periods: Block  # how many periods have theirs from the errors of the key
    lacking_periods: Block  # how many have fish and no interval
    sheets: list[Sheet]
    notices: list[Notice]


@dataclass(frozen=True)
class _KeyErrors:
    """This holds how far the key alone misses the periods that have aged fish."""

    solver: Solver
    is_known: Block  # 1 while the pink numbers are current, and come from enough periods
    half_width: Block  # by age
    sections: list[Section]


def intervals(
    case: Case, given: Landings, keys: Keys, raising: Raising, scaled: ScaledKeys, landed: Reached, own: OwnFish
) -> Intervals:
    """Lay out the interval of each number at age, in every period that can have one.

    The half-width, as an angle, is 1.96 standard errors in a period with aged fish. In any other it comes from the
    errors of the key, if those are known.
    """
    aged = own.aged
    numbers = own.run.numbers
    periods, _ = numbers.axes
    total = landed.total
    sampling_error, sampling_sections = _sampling_error(raising, scaled, landed, own)
    key_errors = _key_errors(case, given, keys, scaled, aged)

    is_aged = aged.in_period.values > 0
    has_fish = total.values > 0
    has_interval = working(
        say.HAS_INTERVAL,
        (periods,),
        flag(AND(total > 0, OR(aged.in_period > 0, key_errors.is_known > 0))),
        has_fish & (is_aged | (key_errors.is_known.value > 0)),
    )
    z = normal_point()
    half_width = working(
        say.HALF_WIDTH,
        numbers.axes,
        IF(aged.in_period > 0, z * sampling_error, key_errors.half_width),
        np.where(is_aged[:, None], z.value * sampling_error.values, key_errors.half_width.values),
        scale=_ROUNDED_SCALE,
    )
    angle, low, high = _limits(numbers, total, half_width)

    unaged_count = SUMPRODUCT((total.over() > 0) * aged.in_period.over().eq(0))
    expected_unaged_count = np.sum(has_fish & ~is_aged)
    is_known = key_errors.is_known.value
    borrowed = working(say.BORROWED_PERIODS, (), unaged_count * key_errors.is_known, expected_unaged_count * is_known)
    lacking = working(say.LACKING_PERIODS, (), unaged_count - borrowed, expected_unaged_count * (1 - is_known))

    sections: list[Section] = [
        Table(periods, [low]),
        Table(periods, [high]),
        Table(periods, [angle, has_interval]),
        Table(periods, [half_width]),
        Figures([z, borrowed, lacking]),
        *sampling_sections,
    ]
    return Intervals(
        low=low,
        high=high,
        has_interval=has_interval,
        borrowed_periods=borrowed,
        lacking_periods=lacking,
        sheets=[
            Sheet(say.INTERVAL_SHEET, say.INTERVAL_TITLE, sections, say.INTERVAL_NOTE),
            Sheet(say.ERRORS_SHEET, say.ERRORS_TITLE, key_errors.sections, say.ERRORS_NOTE),
            key_errors.solver.sheet(),
        ],
        notices=_lacking_notices(aged, key_errors.solver, lacking),
    )


def _limits(numbers: Block, total: Block, half_width: Block) -> tuple[Block, Block, Block]:
    """Return each share's angle, asin √share, and the fish at `half_width` below and above that angle.

    The angles are kept between 0 and asin 1, beyond which sin² would turn back.
    """
    expected_shares = numerics_aged.compositions(numbers.values).round(_SHARE_DECIMALS)
    formula = ASIN(SQRT(MAX(0, MIN(ROUND(ratio(numbers, total), _SHARE_DECIMALS), 1))))
    angle = working(say.ANGLE, numbers.axes, formula, numerics_aged.angle(expected_shares), scale=_ROUNDED_SCALE)

    fish = total.values[:, None]
    scale = _ROUNDED_SCALE * fish.max()
    expected_low = numerics_aged.share_at(angle.values - half_width.values) * fish
    expected_high = numerics_aged.share_at(angle.values + half_width.values) * fish
    low = working(say.LOW, numbers.axes, SIN(MAX(angle - half_width, 0)) ** 2 * total, expected_low, scale=scale)
    high = working(
        say.HIGH, numbers.axes, SIN(MIN(angle + half_width, ASIN(1))) ** 2 * total, expected_high, scale=scale
    )
    return angle, low, high


def _sampling_error(raising: Raising, scaled: ScaledKeys, landed: Reached, own: OwnFish) -> tuple[Block, list[Section]]:
    """Return the standard error of asin √share in the periods that have aged fish, and its workings.

    The letters are those of `numerics_aged`. A class has y fish landed and n aged, of which x are of the age. Its share
    at age is p = (x + k r) / (n + k), where r is its usual share and k the key weight. The variance of the period's
    share is Σ y² p (1 - p) / max(n, 1) over the classes, divided by the square of its total.
    """
    aged = own.aged
    choice = scaled.choice
    periods, classes = landed.fish.axes
    rows, ages = aged.counts.axes
    cells = (periods, ages)
    y = landed.fish
    total = landed.total
    k = own.key_weight
    usual = [_usual_shares(raising, scaled, index) for index in range(choice.count)]
    expected_p = numerics_aged.smoothed(aged.x, np.array([r.values.T for r in usual])[choice.index], k.value)
    expected_s, expected_v = numerics_aged.share_and_variance(y.values, aged.x, expected_p)

    # Classes with aged fish are summed over the typed rows. Where several rows share a class, each takes its part.
    n = aged.in_rows_cell
    x = SUMIF(aged.cell.over(), aged.cell, aged.counts.over(rows))
    r = choice.of_key_in_use([INDEX(one.over(classes), aged.column) for one in usual], raising.key_of_row)
    p = working(say.SMOOTHED, (rows, ages), IF(aged.cell > 0, (x + k * r) / (n + k), 0), aged.in_rows(expected_p))
    weight = working(
        say.ROW_WEIGHT,
        (rows,),
        IF(aged.cell > 0, INDEX(y.over(), aged.period, aged.column) ** 2 / MAX(n, 1) * aged.in_row / n, 0),
        aged.in_rows(y.values**2 / np.maximum(aged.in_cell.values, 1)) * divide(aged.in_row.values, n.values),
    )
    of_aged_classes = aged.summed_by_period(weight, p.over(rows) * (1 - p.over(rows)))
    # A class with no aged fish has no typed row. There p is r, and max(n, 1) is 1.
    unaged_weight = aged.in_cell.over(classes).eq(0) * y.over(classes) ** 2
    of_other_classes = choice.of_key_in_use(
        [SUMPRODUCT(unaged_weight * r.over(classes) * (1 - r.over(classes))) for r in usual]
    )
    variance = working(say.VARIANCE, cells, ratio(of_aged_classes + of_other_classes, total**2), expected_v, scale=1)

    by_key = choice.of_key_in_use([SUMPRODUCT(own.fish.for_key.over(classes), r.over(classes)) for r in usual])
    share = working(say.SMOOTHED_SHARE, cells, ratio(own.fish.known + by_key, total), expected_s)
    least_spread = constant(say.NO_VARIANCE, numerics_aged.NO_VARIANCE)
    spread = share * (1 - share)
    formula = IF(spread > least_spread, SQRT(MAX(variance, 0) / (4 * spread)), ratio(1, 2 * SQRT(aged.in_period)))
    expected = numerics_aged.angle_error(expected_s, expected_v, aged.in_period.values)
    error = working(say.ANGLE_ERROR, cells, formula, expected, scale=_ROUNDED_SCALE)

    return error, [
        Table(periods, [error]),
        Figures([least_spread]),
        Table(periods, [share]),
        Table(periods, [variance]),
        *(choice.table(index, ages, [r]) for index, r in enumerate(usual)),
        Table(rows, [p, weight]),
    ]


def _usual_shares(raising: Raising, scaled: ScaledKeys, index: int) -> Block:
    """Return r, ages by classes: each class's shares at age in one key's raised table.

    A class that no aged fish stands for takes them from the key instead.
    """
    table = raising.tables[index]
    key = scaled.by_class[index]
    classes, ages = key.axes
    formula = IF(table.raised_in_class > 0, table.raised / table.raised_in_class, ratio(key, scaled.reach[index]))
    is_raised = table.raised_in_class.values[:, None] > 0
    expected = numerics_aged.compositions(np.where(is_raised, table.raised.values, key.values))
    return working(for_classes(classes, say.USUAL_SHARES), (ages, classes), formula, expected.T)


def _key_errors(case: Case, given: Landings, keys: Keys, scaled: ScaledKeys, aged: AgedFish) -> _KeyErrors:
    """Lay out the errors of the key, which give an interval to the periods without aged fish.

    The engine finds them by trying the key alone on each period that has aged fish, and saves them in pink cells. The
    half-width is their root mean square times Student's t. It is 0 if there were too few trials, or if the inputs have
    changed.
    """
    periods, _ = given.fish.axes
    ages = keys.ages

    def solve() -> dict[str, Floats | int]:
        errors = numerics_aged.held_out_errors(
            given.fish.values,
            aged.x,
            aged.x_undated,
            scaled.choice.index,
            case.size("iterations"),
            borrow=not given.by_grade,
            given_keys=[] if case.choice("key") == "aged" else [chances.numbers for chances in keys.chances],
        )
        return {"trials": len(errors), "key_error": np.sqrt(divide(np.square(errors).sum(axis=0), len(errors)))}

    # Only the periods with aged fish matter, so the errors stay current when a year without any is typed in.
    by_period = [*given.entered, *scaled.choice.entered]
    where_aged = [_where_aged(block, aged) for block in by_period]
    # A solver copies only numbers, so one number stands for each row's date and grade.
    expected_place = aged.cell.values - aged.undated.values * aged.column.values
    place = working(say.ROW_PLACE, (aged.rows,), aged.cell - aged.undated * aged.column, expected_place)
    place.name = "aged_cell"
    other_inputs = dict.fromkeys([*given.weighing, *keys.entered, aged.counts, place])
    solver = Solver(case, [*where_aged, *other_inputs], solve)
    trials = solver.block("trials", say.TRIALS, ())
    error = solver.block("key_error", say.KEY_ERROR, (ages,))

    fewest = constant(say.FEWEST_TRIALS, FEWEST_TRIALS)
    has_enough = solver.is_current and trials.value >= FEWEST_TRIALS
    is_known = working(say.ERRORS_KNOWN, (), flag(AND(solver.current > 0, N(trials) >= fewest)), has_enough)
    chance_outside = constant(say.OUTSIDE, 0.05)
    expected_t = stdtrit(np.floor(trials.value), 1 - chance_outside.value / 2) if has_enough else 0
    t_point = working(say.T_POINT, (), IF(is_known > 0, TINV(chance_outside, trials), 0), expected_t)
    half_width = working(say.KEY_HALF_WIDTH, (ages,), t_point * N(error), expected_t * error.numbers)
    sections: list[Section] = [
        Table(ages, [error, half_width]),
        Figures([trials, fewest, is_known, chance_outside, t_point]),
        *(Table(periods, [block], caption=say.WHERE_AGED.format(block.term)) for block in where_aged),
        Table(aged.rows, [place]),
    ]
    return _KeyErrors(solver=solver, is_known=is_known, half_width=half_width, sections=sections)


def _where_aged(typed: Block, aged: AgedFish) -> Block:
    """Return a copy of yellow cells that is 0 in the periods that no aged fish stand for.

    The solver watches this copy in place of the input, so its pink numbers stay current when a period without aged
    fish is typed in.
    """
    stood_for, is_stood_for = aged.stand_for_period()
    values = typed.numbers.copy()
    values[~is_stood_for] = 0
    copy = working(typed.term, typed.axes, IF(stood_for, or_zero(typed), 0), values)
    copy.name = typed.name  # by which the solver saves the values that it solved for
    return copy


def _lacking_notices(aged: AgedFish, solver: Solver, lacking: Block) -> list[Notice]:
    """Say why some periods have no interval: too few periods are aged, or the pink numbers are out of date.

    `lacking` counts those periods. If the pink numbers are current and some still lack one, too few periods could be
    tried.
    """
    fewest = constant(say.FEWEST_TRIALS, FEWEST_TRIALS)
    enough = SUMPRODUCT((aged.in_period.over() > 0) * 1) >= fewest
    has_enough = np.sum(aged.in_period.values > 0) >= FEWEST_TRIALS
    # Where every period has its own interval, nothing shown rests on the pink numbers.
    stale = solver.notice(Level.INFO, say.NOT_SOLVED)
    return [
        Notice(
            remark=say.NO_INTERVAL,
            when=AND(lacking > 0, OR(NOT(enough), solver.current > 0)),
            holds=lacking.value > 0 and (not has_enough or solver.is_current),
            figures={"periods": lacking, "fewest": fewest},
            at=aged.counts,
        ),
        replace(stale, when=AND(lacking > 0, solver.current < 1), holds=lacking.value > 0 and not solver.is_current),
    ]
