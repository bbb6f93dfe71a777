"""Check rates at age, and recruits per spawner."""

import numpy as np

from workbook_engine.arrays import divide, following, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import AND, COUNT, EXP, IF, INDEX, MAX, MIN, OR, ROUND, N, or_zero, ratio
from workbook_engine.fishery.ages.cells import consecutive_ages_notices
from workbook_engine.fishery.at_age import words as say
from workbook_engine.fishery.at_age.cells import Rates
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark

_HEAVIEST = 700  # kg: no fished stock's mean weight at age is more
_HEAVY_RECRUIT = 10  # kg for each year of life; tuna stay under it
_HEAVY_IF_SHORT_LIVED = 15  # kg
_SHORT_LIVED = 0.9  # M
_HIGH_RATE = 3
_LEAST_TOTAL_M = 0.4
_MOST_TOTAL_M = 12
_LEAST_MATURITY = 0.2
_MOST_M_RISE = 1.3  # times the M of the youngest age
_LEAST_REPLACEMENT = 1  # unfished spawners that one spawner leaves
_MOST_REPLACEMENT = 200
_DECIMALS = 9  # to which a figure is rounded before it meets a threshold, so that a tie is a tie everywhere


def input_notices(rates: Rates) -> list[Notice]:
    """Return the checks for rates that are missing or cannot be right."""
    ages = rates.ages
    entered = rates.entered
    life = rates.schedule
    typed_counts = (~np.isnan([cell.values for cell in rates.row])).sum(axis=0)
    heaviest = constant(say.HEAVIEST, _HEAVIEST)
    several_ages = rates.count > 1
    has_several_ages = rates.count.value > 1
    weight = entered["weight_kg"]

    def early_plus(row: int) -> Expr | int:
        """Return the condition that an age is a plus group although an older age is in use."""
        if row + 1 < ages.size:
            return AND(rates.plus > 0, rates.used.shift(ages, 1) > 0)
        return 0

    has_no_f = has_several_ages and life.f.max() <= 0
    has_no_spawners = has_several_ages and rates.spr0.value <= 0
    return [
        *consecutive_ages_notices(ages),
        Notice(say.EARLY_PLUS, early_plus, life.plus & (following(rates.used.values, 0) > 0), ages, at=ages.labels),
        Notice(
            remark=say.GRAMS,
            when=rates.weight > heaviest,
            holds=life.weight > _HEAVIEST,
            over=ages,
            figures={"kg": heaviest},
            at=weight,
        ),
        Notice(say.NO_F, AND(several_ages, rates.current_f <= 0), has_no_f, at=entered["f"]),
        Notice(say.NO_SPAWNERS, AND(several_ages, rates.spr0 <= 0), has_no_spawners, at=entered["maturity"]),
        Notice(
            say.PART_OF_A_ROW,
            AND(COUNT(*rates.row) > 0, rates.used.eq(0)),
            (typed_counts > 0) & ~life.used,
            ages,
            at=ages.labels,
        ),
        Notice(say.FEW_AGES, rates.count.eq(1), rates.count.value == 1, at=ages.labels),
    ]


def rate_notices(rates: Rates) -> list[Notice]:
    """Return the checks for rates that look like slips of the digits, the rows or the columns."""
    life = rates.schedule
    entered = rates.entered
    high_rate = constant(say.HIGH_RATE, _HIGH_RATE)
    least_maturity = constant(say.LEAST_MATURITY, _LEAST_MATURITY)
    return [
        _like_grams(rates),
        _sharp_change(say.WEIGHT_STEP, rates, "weight_kg", low=0.6, high=6, first_row=2),
        _sharp_change(say.MATURITY_FALLS, rates, "maturity", low=0.7),
        Notice(
            remark=say.HIGH_F,
            when=rates.f > high_rate,
            holds=life.f > _HIGH_RATE,
            over=rates.ages,
            figures={"most": high_rate},
            at=entered["f"],
        ),
        _sharp_change(say.M_STEP, rates, "m", low=0.15, high=1.5),
        _swapped(rates),
        _sharp_change(say.F_FALLS, rates, "f", low=0.2, may_be_nil=True),
        Notice(
            say.FEW_MATURE,
            MAX(rates.maturity.over()) < least_maturity,
            life.maturity.max() < least_maturity.value,
            at=entered["maturity"],
        ),
        _odd_m(rates, high_rate),
        Notice(say.F_LIKE_SELECTIVITY, rates.current_f.eq(1), life.f.max() == 1, at=entered["f"]),
    ]


def rps_notices(rates: Rates, rps: Block) -> list[Notice]:
    """Check that recruits per spawner (`rps`) is of a plausible size for these rates.

    Multiplied by the unfished spawners per recruit, it gives the spawners that each spawner leaves. Under 1 the stock
    would die out even without fishing, and a very high figure suggests a wrong unit.
    """
    least = constant(say.LEAST_REPLACEMENT, _LEAST_REPLACEMENT)
    most = constant(say.MOST_REPLACEMENT, _MOST_REPLACEMENT)
    spawners_left = working(say.REPLACES, (), or_zero(rps) * rates.spr0, rps.numbers * rates.spr0.value)
    rounded = ROUND(spawners_left, _DECIMALS)
    expected_rounded = round(spawners_left.value, _DECIMALS)
    is_low = spawners_left.value > 0 and expected_rounded < _LEAST_REPLACEMENT
    figures = {"times": spawners_left}
    return [
        Notice(say.LOW_RPS, AND(spawners_left > 0, rounded < least), is_low, figures=figures, at=rps),
        Notice(say.HIGH_RPS, rounded > most, expected_rounded > _MOST_REPLACEMENT, figures=figures, at=rps),
    ]


def lost_with_oldest(rates: Rates, *, fished: bool, most: float) -> Notice:
    """Warn when ending life at the oldest age leaves out more than the share `most` of the spawners.

    Without a plus group, the survivors of the oldest age are dropped. This estimates their spawning weight as if they
    lived on at that age's rates: at the current F if `fished`, and otherwise with no fishing. That is a geometric
    series, whose sum is their spawning weight a year on over 1 - exp(-Z).
    """
    life = rates.schedule
    oldest_row = int(rates.count.value) - 1

    def at_oldest(column: Block) -> Expr:
        return INDEX(column.over(), rates.count)

    if fished:
        alive = rates.fished
        z = at_oldest(rates.m) + at_oldest(rates.f)
        f = life.f
    else:
        alive = rates.unfished
        z = at_oldest(rates.m)
        f = np.zeros_like(life.f)
    a_year_on = at_oldest(alive) * at_oldest(rates.weight) * at_oldest(rates.maturity) * EXP(-z)
    spawners = life.spawners(f.max())
    survival = np.exp(-life.m - f)[oldest_row]
    expected_beyond = 0.0 if life.plus.any() else float(divide(spawners[oldest_row] * survival, 1 - survival))
    all_later_years = ratio(a_year_on, 1 - EXP(-z))
    beyond = rates.with_rates.figure(say.BEYOND, IF(rates.plus.total() > 0, 0, all_later_years), expected_beyond)
    share = rates.with_rates.figure(
        say.LOST,
        ratio(beyond, beyond + rates.spawning(alive)),
        divide(expected_beyond, expected_beyond + spawners.sum()),
    )
    limit = constant(say.MOST_LOST, most)
    return Notice(say.NO_PLUS_GROUP, share > limit, share.value > most, figures={"share": share}, at=rates.ages.labels)


def _odd_m(rates: Rates, high: Block) -> Notice:
    """Return the check for an M that is implausible, as after a slipped decimal point.

    It fires if any age's M is above `high`, or if M summed over the ages is too small or too large for a life span.
    """
    m = rates.schedule.m
    least = constant(say.LEAST_TOTAL_M, _LEAST_TOTAL_M)
    most = constant(say.MOST_TOTAL_M, _MOST_TOTAL_M)
    total = working(say.TOTAL_M, (), rates.m.total(), m.sum())
    rounded = ROUND(total, _DECIMALS)
    when = OR(rounded < least, rounded > most, MAX(rates.m.over()) > high)
    is_usual = _LEAST_TOTAL_M <= round(total.value, _DECIMALS) <= _MOST_TOTAL_M
    return Notice(
        say.ODD_M, when, not is_usual or m.max() > _HIGH_RATE, figures={"total": total}, at=rates.entered["m"]
    )


def _like_grams(rates: Rates) -> Notice:
    """Return the check for weights that look like grams typed as kg.

    The signs are a youngest age that is too heavy for its years, or a heavy fish whose M at every age is that of a
    small, short-lived species.
    """
    life = rates.schedule
    ages = rates.ages
    m = rates.entered["m"]
    per_year = constant(say.HEAVY_RECRUIT, _HEAVY_RECRUIT)
    heavy = constant(say.HEAVY, _HEAVY_IF_SHORT_LIVED)
    short_lived_m = constant(say.SHORT_LIVED, _SHORT_LIVED)
    heavy_recruit = rates.weight.at(ages, 0) > per_year * (N(ages.labels.at(ages, 0)) + 1)
    when = OR(heavy_recruit, AND(MIN(m.over()) >= short_lived_m, MAX(rates.weight.over()) > heavy))
    is_heavy_and_short_lived = np.fmin.reduce(m.values) >= _SHORT_LIVED and life.weight.max() > _HEAVY_IF_SHORT_LIVED
    holds = life.weight[0] > _HEAVY_RECRUIT * (ages.labels.numbers[0] + 1) or is_heavy_and_short_lived
    return Notice(say.LIKE_GRAMS, when, holds, at=rates.entered["weight_kg"])


def _swapped(rates: Rates) -> Notice:
    """Return the check for an M that rises with age, which suggests that the F and M columns were swapped.

    F mostly rises with age, and M does not.
    """
    ages = rates.ages
    m = rates.m
    rise = constant(say.M_RISE, _MOST_M_RISE)
    when = ROUND(MAX(m.over()) - rise * m.at(ages, 0), _DECIMALS) > 0
    return Notice(
        say.M_RISES, when, round(m.values.max() - rise.value * m.values[0], _DECIMALS) > 0, at=rates.entered["m"]
    )


def _sharp_change(
    remark: Remark,
    rates: Rates,
    name: str,
    *,
    low: float,
    high: float = np.inf,
    first_row: int = 1,
    may_be_nil: bool = False,
) -> Notice:
    """Name the ages at which the column `name` changes too sharply from the age before.

    The ratio to the age before must lie between `low` and `high`. Rows before `first_row`, counted from 0, may rise by
    any amount. With `may_be_nil`, a value of 0 is accepted and does not count as a fall.
    """
    ages = rates.ages
    column = rates.columns[name]
    judged = column if may_be_nil else rates.used  # above 0 in the rows that are checked
    least = constant(say.LEAST_STEP.format(column.term), low)
    most = constant(say.MOST_STEP.format(column.term), high)
    before = column.shift(ages, -1)
    step = ROUND(column / before, _DECIMALS)

    def when(row: int) -> Expr | int:
        if row == 0:
            return 0
        faults = [step < least]
        if np.isfinite(high) and row >= first_row:
            faults.append(step > most)
        return IF(judged * before > 0, OR(*faults), 0)

    earlier = previous(column.values, 0)
    times = np.round(divide(column.values, earlier), _DECIMALS)
    too_steep = (times > high) & (np.arange(ages.size) >= first_row)
    holds = (judged.values > 0) & (earlier > 0) & ((times < low) | too_steep)
    return Notice(remark, when, holds, ages, at=rates.entered[name])
