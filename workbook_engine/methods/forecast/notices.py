"""Check the last year's stock, the size of the recruitment, the scenarios and the harvest rule."""

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, constant, working
from workbook_engine.book.functions import (
    AND,
    COUNT,
    COUNTIF,
    IF,
    INDEX,
    ISNUMBER,
    MAX,
    NOT,
    OR,
    ROUND,
    or_zero,
    ratio,
)
from workbook_engine.fishery.at_age.words_points import POINTS
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark
from workbook_engine.methods.forecast import words_checks as say
from workbook_engine.methods.forecast.sheet_choices import Plans
from workbook_engine.methods.forecast.sheet_comparison import Comparison
from workbook_engine.methods.forecast.sheet_scenario import Scenario
from workbook_engine.methods.forecast.sheet_start import Start
from workbook_engine.text import Term

_RUNAWAY = 1000  # times the first year's biomass
_FAST_GROWTH = 10  # likewise
_LEAST_TONNES = 5
_MOST_OLD_SHARE = 0.5  # of all fish, at the oldest age
_MOST_OLD_TIMES = 3  # times that age's share in a steady stock
_DECIMALS = 9  # to which a figure is rounded before it meets a threshold, so that a tie is a tie everywhere
# The least and the most that is usual, in times of what each figure is set against
_USUAL_LAST_F = (0.2, 3)
_USUAL_RECRUITS = (0.2, 5)
_USUAL_STOCKED = (0, 1)
_USUAL_SPAWNERS = (0.02, 30)


def input_notices(start: Start, chosen: Plans) -> list[Notice]:
    """Return the checks for entries that are missing or cannot go together."""
    recruits, rps, breakpoint, limit, ban = start.cells("recruits", "rps", "breakpoint", "limit", "ban")
    rates = start.rates
    beta = chosen.beta
    return [
        Notice(say.TWO_RECRUITMENTS, COUNT(recruits, rps) > 1, not np.isnan([recruits.value, rps.value]).any()),
        Notice(
            say.LONE_BREAKPOINT,
            AND(or_zero(breakpoint) > 0, COUNT(recruits) > 0),
            breakpoint.value > 0 and recruits.value >= 0,
        ),
        Notice(
            say.BAN_ABOVE_LIMIT,
            AND(or_zero(ban) > 0, or_zero(ban) >= or_zero(limit)),
            ban.value > 0 and ban.value >= limit.numbers,
        ),
        Notice(
            say.NO_FISH,
            AND(rates.with_rates.ready > 0, start.numbers.total() <= 0),
            bool(rates.with_rates) and start.numbers.values.sum() <= 0,
            at=rates.entered["number_last"],
        ),
        Notice(say.NO_BETA, NOT(ISNUMBER(beta.at(beta.axes[0], 0))), np.isnan(beta.values[0])),
    ]


def forecast_notices(start: Start, chosen: Plans, fishing: Comparison) -> list[Notice]:
    """Return the checks for figures that look like slips.

    Every scenario has the same first year, so the first scenario stands for all there. Growth is judged over all
    scenarios, but only where recruits follow the spawners, since only then can it feed on itself.
    """
    rates = start.rates
    typed = start.typed
    used = start.used
    first_scenario = fishing.each[0]
    biomass = fishing.biomass
    first_biomass = working(
        say.FIRST_BIOMASS, (), first_scenario.biomass.at(start.years, 0), first_scenario.biomass.values[0]
    )
    growth = working(
        say.GROWTH, (), ratio(MAX(biomass.over()), first_biomass), divide(biomass.numbers.max(), first_biomass.value)
    )
    runaway = constant(say.RUNAWAY, _RUNAWAY)
    fast = constant(say.FAST, _FAST_GROWTH)
    least_tonnes = constant(say.LEAST_TONNES, _LEAST_TONNES)
    by_spawners = used["rps"] > 0
    is_by_spawners = used["rps"].value > 0
    # Recruits of age 0 that replace their own parents within the year have no limit without a breakpoint.
    breeds_itself = AND(start.gain >= 1, used["breakpoint"] <= 0)
    does_breed_itself = start.gain.value >= 1 and used["breakpoint"].value <= 0
    largest_last_f = working(say.LARGEST_LAST_F, (), MAX(start.f.over()), start.f.values.max())
    typed_last_f = rates.entered["f_last"]
    return [
        Notice(
            say.RUNS_AWAY,
            OR(AND(by_spawners, growth > runaway), breeds_itself),
            (is_by_spawners and growth.value > _RUNAWAY) or does_breed_itself,
            at=typed["rps"],
        ),
        _old_outnumber_young(start),
        _unmarked_plus_group(start),
        Notice(say.NO_LAST_F, largest_last_f <= 0, largest_last_f.value <= 0, at=typed_last_f),
        Notice(
            say.NO_RECRUITS,
            first_scenario.recruits.total() <= 0,
            first_scenario.recruits.values.sum() <= 0,
            at=typed["recruits"],
        ),
        _unusual(say.ODD_LAST_F, say.LAST_F_RATIO, largest_last_f, rates.current_f, _USUAL_LAST_F, at=typed_last_f),
        *_unusual_recruits(start, first_scenario),
        _unusual(
            say.ODD_BREAKPOINT,
            say.BREAKPOINT_RATIO,
            used["breakpoint"],
            start.ssb,
            _USUAL_SPAWNERS,
            at=typed["breakpoint"],
        ),
        _unusual(say.ODD_LIMIT, say.LIMIT_RATIO, used["limit"], start.ssb, _USUAL_SPAWNERS, at=typed["limit"]),
        Notice(
            say.TINY_STOCK,
            first_biomass < least_tonnes,
            first_biomass.value < _LEAST_TONNES,
            figures={"tonnes": first_biomass},
            at=rates.entered["number_last"],
        ),
        Notice(
            say.GROWS_FAST,
            AND(by_spawners, growth > fast),
            is_by_spawners and growth.value > _FAST_GROWTH,
            figures={"times": fast},
            at=typed["rps"],
        ),
        _repeated(chosen.beta),
        *(
            Notice(
                say.NO_SUCH_POINT.saying(say.NO_SUCH_POINT.format(POINTS[name])), or_zero(f) <= 0, not f.value > 0, at=f
            )
            for name, f in chosen.points.items()
        ),
    ]


def _unusual(remark: Remark, term: Term, part: Block, whole: Block, usual: tuple[float, float], at: Block) -> Notice:
    """Return a notice for when `part` over `whole` lies outside the range `usual`, as after a slip of unit.

    A `part` of 0 means that it was not given, and passes. `term` names the ratio on the sheet.
    """
    low, high = usual
    times = working(term, (), ratio(part, whole), divide(part.value, whole.value), scale=1)
    least = constant(say.LEAST.format(term), low)
    most = constant(say.MOST.format(term), high)
    rounded = ROUND(times, _DECIMALS)
    when = AND(part > 0, OR(rounded < least, rounded > most))
    holds = part.value > 0 and not low <= round(times.value, _DECIMALS) <= high
    return Notice(remark, when, holds, figures={"times": times}, at=at)


def _unusual_recruits(start: Start, first_scenario: Scenario) -> list[Notice]:
    """Return the checks that the assumed recruitment is of the same order as the stock's own.

    The yardstick is the steady recruitment that would keep up the last year's numbers at the current F. Constant
    recruits, recruits from spawners and stocked recruits each have a notice that points to their own input.
    """
    survivors_per_recruit = start.rates.fished
    typed = start.typed
    rps = start.used["rps"]
    steady_recruits = working(
        say.PAST_RECRUITS,
        (),
        ratio(start.numbers.total(), survivors_per_recruit.total()),
        divide(start.numbers.values.sum(), survivors_per_recruit.values.sum()),
    )
    # A typed figure is judged alone. Wild recruits from past years may rightly be few, where most fish were stocked.
    judged = IF(start.untyped > 0, first_scenario.recruits.at(start.years, 0), first_scenario.wild.at(start.years, 0))
    expected = first_scenario.recruits.values[0] if start.untyped.value else first_scenario.wild.values[0]
    # The kind of recruitment that is not in use gets 0, which passes its check.
    if_constant = working(say.JUDGED_CONSTANT, (), IF(rps > 0, 0, judged), 0 if rps.value > 0 else expected)
    if_from_spawners = working(say.JUDGED_SPAWNED, (), IF(rps > 0, judged, 0), expected if rps.value > 0 else 0)
    return [
        _unusual(
            say.ODD_RECRUITS, say.RECRUITS_RATIO, if_constant, steady_recruits, _USUAL_RECRUITS, at=typed["recruits"]
        ),
        _unusual(say.ODD_WILD, say.WILD_RATIO, if_from_spawners, steady_recruits, _USUAL_RECRUITS, at=typed["rps"]),
        _unusual(
            say.MANY_STOCKED, say.STOCKED_RATIO, start.stocked, steady_recruits, _USUAL_STOCKED, at=typed["stocked"]
        ),
    ]


def _repeated(beta: Block) -> Notice:
    """Find a multiplier that stands in a row above too."""
    (rows,) = beta.axes
    when = AND(ISNUMBER(beta), COUNTIF(beta.so_far(rows), or_zero(beta)) > 1)
    holds = [value in beta.values[:row] for row, value in enumerate(beta.values)]
    return Notice(say.SAME_BETA, when, holds, rows, at=beta)


def _old_outnumber_young(start: Start) -> Notice:
    """Return the check for numbers at age that look as if they were typed from old to young.

    The sign is an oldest age that holds most of the fish, and several times the share that its survival explains.
    """
    rates = start.rates
    oldest_row = int(rates.count.value) - 1
    most = constant(say.MOST_OLD, _MOST_OLD_SHARE)
    times = constant(say.MOST_OLD_TIMES, _MOST_OLD_TIMES)

    def share_of_oldest(term: Term, column: Block) -> Block:
        formula = ratio(INDEX(column.over(), rates.count), column.total())
        return rates.with_rates.figure(term, formula, divide(column.values[oldest_row], column.values.sum()))

    last_year_share = share_of_oldest(say.OLD_SHARE, start.numbers)
    steady_share = share_of_oldest(say.STEADY_OLD_SHARE, rates.fished)
    when = last_year_share > MAX(most, times * steady_share)
    holds = last_year_share.value > max(_MOST_OLD_SHARE, _MOST_OLD_TIMES * steady_share.value)
    return Notice(say.REVERSED, when, holds, figures={"share": last_year_share}, at=rates.entered["number_last"])


def _unmarked_plus_group(start: Start) -> Notice:
    """Return the check for an oldest age that is probably a plus group but is not marked as one.

    The sign is more fish than at the age before, since fish pile up in a plus group and seldom in a single age.
    """
    rates = start.rates
    numbers = start.numbers
    oldest_row = int(rates.count.value) - 1
    piles_up = INDEX(numbers.over(), rates.count) > INDEX(numbers.over(), rates.count - 1)
    when = IF(AND(rates.with_rates.ready > 0, rates.plus.total().eq(0)), piles_up, 0)
    holds = (
        bool(rates.with_rates)
        and not rates.schedule.plus.any()
        and numbers.values[oldest_row] > numbers.values[oldest_row - 1]
    )
    return Notice(say.LIKE_PLUS_GROUP, when, holds, at=rates.ages.labels)
