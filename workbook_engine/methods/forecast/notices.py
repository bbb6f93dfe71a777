"""What can be wrong with the last year's stock, the recruitment and the harvest rule."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import AND, COUNT, COUNTIF, IF, INDEX, ISNUMBER, MAX, OR, ROUND, SUM, ratio
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark
from workbook_engine.methods.forecast import words_checks as say
from workbook_engine.methods.forecast.sheet_scenario import Scenario
from workbook_engine.methods.forecast.sheet_start import Start
from workbook_engine.text import Term

_RUNAWAY = 1000
_FAST_GROWTH = 10  # times the first year's biomass
_LEAST_TONNES = 5
_DECIMALS = 9


def input_notices(start: Start) -> list[Notice]:
    recruits, rps, breakpoint, limit, ban = (
        start.typed[name] for name in ("recruits", "rps", "breakpoint", "limit", "ban")
    )
    kinds = int((~np.isnan([recruits.value, rps.value])).sum())
    rates = start.rates
    no_fish = (
        AND(rates.once.ready > 0, start.numbers.total() <= 0),
        bool(rates.once) and start.numbers.values.sum() <= 0,
    )
    return [
        Notice(say.TWO_RECRUITMENTS, COUNT(recruits, rps) > 1, kinds > 1),
        Notice(
            say.LONE_BREAKPOINT,
            AND(SUM(breakpoint) > 0, COUNT(recruits) > 0),
            breakpoint.value > 0 and recruits.value >= 0,
        ),
        Notice(
            say.BAN_ABOVE_LIMIT, AND(SUM(ban) > 0, SUM(ban) >= SUM(limit)), ban.value > 0 and ban.value >= limit.numbers
        ),
        Notice(say.NO_FISH, *no_fish, at=rates.entered["number_last"]),
        Notice(say.NO_RECRUITMENT, COUNT(recruits, rps).eq(0), kinds == 0),
        Notice(say.NO_BETA, COUNT(start.beta.over()).eq(0), np.isnan(start.beta.values).all()),
    ]


def forecast_notices(start: Start, first: Scenario, biomass: Block) -> list[Notice]:
    """`biomass` is that of every scenario; all have the same first year."""
    rates = start.rates
    typed = start.typed
    used = start.used
    years = start.years
    opening = working(say.FIRST_BIOMASS, (), first.biomass.at(years, 0), first.biomass.values[0])
    growth = working(say.GROWTH, (), ratio(MAX(biomass.over()), opening), divide(biomass.numbers.max(), opening.value))
    runaway = constant(say.RUNAWAY, _RUNAWAY)
    fast = constant(say.FAST, _FAST_GROWTH)
    least = constant(say.LEAST_TONNES, _LEAST_TONNES)
    by_spawners = used["rps"] > 0
    is_by_spawners = used["rps"].value > 0

    # The steady recruitment that would keep up the last year's numbers
    past = working(
        say.PAST_RECRUITS,
        (),
        ratio(start.numbers.total(), rates.fished.total()),
        divide(start.numbers.values.sum(), rates.fished.values.sum()),
    )
    wild = first.recruits.at(years, 0) - start.stocked, first.recruits.values[0] - start.stocked.value
    last_f = MAX(start.f.over()), start.f.values.max()

    def against(
        remark: Remark, term: Term, part: tuple[Expr, float], whole: Block, limits: Sequence[float], at: Block
    ) -> Notice:
        times = working(term, (), ratio(part[0], whole), divide(part[1], whole.value), scale=1)
        low, high = (constant(name.format(term), limit) for name, limit in zip(say.BOUNDS, limits, strict=True))
        rounded = ROUND(times, _DECIMALS)
        value = round(times.value, _DECIMALS)
        when = AND(SUM(at.over()) > 0, OR(rounded < low, rounded > high))
        holds = at.numbers.sum() > 0 and not limits[0] <= value <= limits[1]
        return Notice(remark, when, holds, figures={"times": times}, at=at)

    def figure(block: Block) -> tuple[Expr, float]:
        return block, block.value

    beta = start.beta
    return [
        Notice(
            say.RUNS_AWAY,
            AND(by_spawners, growth > runaway),
            is_by_spawners and growth.value > _RUNAWAY,
            at=typed["rps"],
        ),
        _old_outnumber_young(start),
        _unmarked_plus_group(start),
        Notice(say.NO_LAST_F, last_f[0] <= 0, last_f[1] <= 0, at=rates.entered["f_last"]),
        Notice(say.NO_RECRUITS, first.recruits.total() <= 0, first.recruits.values.sum() <= 0, at=typed["recruits"]),
        against(say.ODD_LAST_F, say.LAST_F_RATIO, last_f, rates.current_f, (0.2, 3), rates.entered["f_last"]),
        against(say.ODD_RECRUITS, say.RECRUITS_RATIO, figure(used["recruits"]), past, (0.2, 5), typed["recruits"]),
        against(say.ODD_WILD, say.WILD_RATIO, wild, past, (0.2, 5), typed["rps"]),
        against(say.MANY_STOCKED, say.STOCKED_RATIO, figure(start.stocked), past, (0, 1), typed["stocked"]),
        against(
            say.ODD_BREAKPOINT,
            say.BREAKPOINT_RATIO,
            figure(used["breakpoint"]),
            start.ssb,
            (0.02, 30),
            typed["breakpoint"],
        ),
        against(say.ODD_LIMIT, say.LIMIT_RATIO, figure(used["limit"]), start.ssb, (0.02, 30), typed["limit"]),
        Notice(
            remark=say.TINY_STOCK,
            when=opening < least,
            holds=opening.value < _LEAST_TONNES,
            over=None,
            figures={"tonnes": opening},
            at=rates.entered["number_last"],
        ),
        Notice(
            remark=say.GROWS_FAST,
            when=AND(by_spawners, growth > fast),
            holds=is_by_spawners and growth.value > _FAST_GROWTH,
            over=None,
            figures={"times": fast},
            at=typed["rps"],
        ),
        Notice(
            say.SAME_BETA,
            AND(ISNUMBER(beta), COUNTIF(beta.so_far(start.scenarios), SUM(beta)) > 1),
            [value in beta.values[:row] for row, value in enumerate(beta.values)],
            start.scenarios,
            at=beta,
        ),
    ]


def _old_outnumber_young(start: Start) -> Notice:
    """The oldest age holds more fish than all the others, and more than its survival explains."""
    rates = start.rates
    numbers = start.numbers
    oldest = int(start.rates.count.value) - 1
    once = rates.once
    most = constant(say.MOST_OLD, 0.5)
    times = constant(say.MOST_OLD_TIMES, 3)

    def share(term: Term, column: Block) -> Block:
        formula = ratio(INDEX(column.over(), rates.count), column.total())
        return once.figure(term, formula, divide(column.values[oldest], column.values.sum()))

    found = share(say.OLD_SHARE, numbers)
    steady = share(say.STEADY_OLD_SHARE, rates.fished)
    when = found > MAX(most, times * steady)
    holds = found.value > max(most.value, times.value * steady.value)
    return Notice(say.REVERSED, when, holds, figures={"share": found}, at=rates.entered["number_last"])


def _unmarked_plus_group(start: Start) -> Notice:
    """Fish pile up in a plus group, and seldom in a single age."""
    rates = start.rates
    numbers = start.numbers
    oldest = int(start.rates.count.value) - 1
    piles_up = INDEX(numbers.over(), rates.count) > INDEX(numbers.over(), rates.count - 1)
    when = IF(AND(rates.once.ready > 0, rates.plus.total().eq(0)), piles_up, 0)
    holds = bool(rates.once) and not rates.schedule.plus.any() and numbers.values[oldest] > numbers.values[oldest - 1]
    return Notice(say.LIKE_PLUS_GROUP, when, holds, at=rates.ages.labels)
