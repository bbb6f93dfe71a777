"""What can be wrong with rates at age, and with recruits per spawner."""

import numpy as np

from workbook_engine.arrays import divide, following, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import AND, COUNT, EXP, IF, INDEX, MAX, MIN, OR, ROUND, SUM, N, ratio
from workbook_engine.fishery.ages.cells import consecutive_ages_notices
from workbook_engine.fishery.at_age import words as say
from workbook_engine.fishery.at_age.cells import Rates
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark

_HEAVIEST = 700  # kg: no fished stock's mean weight at age is more
_HEAVY_RECRUIT = 10  # kg for each year of life; tuna stay under it
_HEAVY_IF_SHORT_LIVED = 15
_SHORT_LIVED = 0.9  # kg, and M
_HIGH_RATE = 3
_LIFETIME_M = 0.4, 12
_REPLACEMENT = 1, 200  # unfished spawners that one spawner leaves
_DECIMALS = 9


def input_notices(rates: Rates) -> list[Notice]:
    ages = rates.ages
    entered = rates.entered
    life = rates.schedule
    typed = (~np.isnan([cell.values for cell in rates.row])).sum(axis=0)
    heaviest = constant(say.HEAVIEST, _HEAVIEST)
    many = rates.count > 1
    is_many = rates.count.value > 1
    weight = entered["weight_kg"]

    def early_plus(row: int) -> Expr | int:
        if row + 1 < ages.size:
            return AND(rates.plus > 0, rates.used.shift(ages, 1) > 0)
        return 0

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
        Notice(say.NO_F, AND(many, rates.current_f <= 0), is_many and life.f.max() <= 0, at=entered["f"]),
        Notice(say.NO_SPAWNERS, AND(many, rates.spr0 <= 0), is_many and rates.spr0.value <= 0, at=entered["maturity"]),
        Notice(
            say.PART_OF_A_ROW,
            AND(COUNT(*rates.row) > 0, rates.used.eq(0)),
            (typed > 0) & ~life.used,
            ages,
            at=ages.labels,
        ),
        Notice(say.FEW_AGES, rates.count.eq(1), rates.count.value == 1, at=ages.labels),
    ]


def rate_notices(rates: Rates) -> list[Notice]:
    life = rates.schedule
    entered = rates.entered
    high = constant(say.HIGH_RATE, _HIGH_RATE)
    least, most = (constant(term, limit) for term, limit in zip(say.LIFETIME_M, _LIFETIME_M, strict=True))
    total = working(say.TOTAL_M, (), rates.m.total(), life.m.sum())
    rounded = ROUND(total, _DECIMALS)
    few = constant(say.LEAST_MATURITY, 0.2)
    odd_m = OR(rounded < least, rounded > most, MAX(rates.m.over()) > high)
    is_odd_m = not _LIFETIME_M[0] <= round(total.value, _DECIMALS) <= _LIFETIME_M[1] or life.m.max() > _HIGH_RATE
    return [
        _like_grams(rates),
        _step(say.WEIGHT_STEP, rates, "weight_kg", (0.6, 6), first_row=2),
        _step(say.MATURITY_FALLS, rates, "maturity", (0.7, None)),
        Notice(
            remark=say.HIGH_F,
            when=rates.f > high,
            holds=life.f > _HIGH_RATE,
            over=rates.ages,
            figures={"most": high},
            at=entered["f"],
        ),
        _step(say.M_STEP, rates, "m", (0.15, 1.5)),
        _swapped(rates),
        _step(say.F_FALLS, rates, "f", (0.2, None), may_be_nil=True),
        Notice(
            say.FEW_MATURE, MAX(rates.maturity.over()) < few, life.maturity.max() < few.value, at=entered["maturity"]
        ),
        Notice(say.ODD_M, odd_m, is_odd_m, figures={"total": total}, at=entered["m"]),
        Notice(say.F_LIKE_SELECTIVITY, rates.current_f.eq(1), life.f.max() == 1, at=entered["f"]),
    ]


def rps_notices(rates: Rates, rps: Block) -> list[Notice]:
    least, most = (constant(term, limit) for term, limit in zip(say.REPLACEMENT, _REPLACEMENT, strict=True))
    times = working(say.REPLACES, (), SUM(rps) * rates.spr0, rps.numbers * rates.spr0.value)
    rounded = ROUND(times, _DECIMALS)
    value = round(times.value, _DECIMALS)
    figures = {"times": times}
    return [
        Notice(
            remark=say.LOW_RPS,
            when=AND(times > 0, rounded < least),
            holds=times.value > 0 and value < _REPLACEMENT[0],
            over=None,
            figures=figures,
            at=rps,
        ),
        Notice(
            remark=say.HIGH_RPS, when=rounded > most, holds=value > _REPLACEMENT[1], over=None, figures=figures, at=rps
        ),
    ]


def lost_with_oldest(rates: Rates, *, fished: bool, most: float) -> Notice:
    """Without a plus group the survivors of the oldest age vanish. `most` is the share of spawners that may."""
    life = rates.schedule
    alive = rates.fished if fished else rates.unfished
    oldest = int(rates.count.value) - 1

    def at_oldest(column: Block) -> Expr:
        return INDEX(column.over(), rates.count)

    if fished:
        z = at_oldest(rates.m) + at_oldest(rates.f)
    else:
        z = at_oldest(rates.m)
    formula = at_oldest(alive) * at_oldest(rates.weight) * at_oldest(rates.maturity) * EXP(-z)
    spawners = life.spawners(life.f.max() * fished)
    survival = np.exp(-life.m - life.f * fished)[oldest]
    older = divide(spawners[oldest] * survival, 1 - survival) * (not life.plus.any())
    beyond = rates.once.figure(say.BEYOND, IF(rates.plus.total() > 0, 0, ratio(formula, 1 - EXP(-z))), older)
    share = rates.once.figure(
        say.LOST, ratio(beyond, beyond + rates.spawning(alive)), divide(older, older + spawners.sum())
    )
    limit = constant(say.MOST_LOST, most)
    return Notice(say.NO_PLUS_GROUP, share > limit, share.value > most, figures={"share": share}, at=rates.ages.labels)


def _like_grams(rates: Rates) -> Notice:
    """A recruit too heavy for its age, or a heavy fish that dies like a small one."""
    life = rates.schedule
    ages = rates.ages
    m = rates.entered["m"]
    per_year = constant(say.HEAVY_RECRUIT, _HEAVY_RECRUIT)
    heavy = constant(say.HEAVY, _HEAVY_IF_SHORT_LIVED)
    short = constant(say.SHORT_LIVED, _SHORT_LIVED)
    first = rates.weight.at(ages, 0) > per_year * (N(ages.labels.at(ages, 0)) + 1)
    when = OR(first, AND(MIN(m.over()) >= short, MAX(rates.weight.over()) > heavy))
    is_short_lived = np.fmin.reduce(m.values) >= _SHORT_LIVED and life.weight.max() > _HEAVY_IF_SHORT_LIVED
    holds = life.weight[0] > _HEAVY_RECRUIT * (ages.labels.numbers[0] + 1) or is_short_lived
    return Notice(say.LIKE_GRAMS, when, holds, at=rates.entered["weight_kg"])


def _swapped(rates: Rates) -> Notice:
    """F mostly rises with age, and M does not."""
    ages = rates.ages
    m = rates.m
    rise = constant(say.M_RISE, 1.3)
    when = ROUND(MAX(m.over()) - rise * m.at(ages, 0), _DECIMALS) > 0
    return Notice(
        say.M_RISES, when, round(m.values.max() - rise.value * m.values[0], _DECIMALS) > 0, at=rates.entered["m"]
    )


def _step(
    remark: Remark,
    rates: Rates,
    name: str,
    limits: tuple[float, float | None],
    first_row: int = 1,
    *,
    may_be_nil: bool = False,
) -> Notice:
    """Ages whose figure is outside `limits`, in times that of the age before. A rise counts from `first_row`."""
    ages = rates.ages
    column = rates.columns[name]
    (low, high) = limits
    least = constant(say.LEAST_STEP.format(column.term), low)
    if high is None:
        most = None
    else:
        most = constant(say.MOST_STEP.format(column.term), high)
    before = column.shift(ages, -1)
    earlier = previous(column.values, 0)

    def when(row: int) -> Expr | int:
        if most is not None and row >= first_row:
            rises = [ROUND(column / before, _DECIMALS) > most]
        else:
            rises = []
        if row:
            return IF(
                (column if may_be_nil else rates.used) * before > 0,
                OR(ROUND(column / before, _DECIMALS) < least, *rises),
                0,
            )
        return 0

    times = np.round(divide(column.values, earlier), _DECIMALS)
    too_steep = (times > (high or np.inf)) & (np.arange(ages.size) >= first_row)
    holds = (column.values > 0 if may_be_nil else rates.schedule.used) & (earlier > 0) & ((times < low) | too_steep)
    return Notice(remark, when, holds, ages, at=rates.entered[name])
