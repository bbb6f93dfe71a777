"""Lay out one scenario: a column a year, with the ages down it and the year's totals beneath."""

from dataclasses import dataclass

from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, working
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import EXP, IF, INDEX, MAX, MIN, SUMPRODUCT, ratio
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast.numerics import project
from workbook_engine.methods.forecast.sheet_start import Start
from workbook_engine.text import Text


@dataclass(frozen=True)
class Scenario:
    """These are a scenario's totals by year, and its sheet."""

    wild: Block
    stocked: Block
    recruits: Block
    biomass: Block
    ssb: Block
    catch: Block
    sheet: Sheet


def scenario(start: Start, name: Text, times_f: Block, times_released: Block) -> Scenario:
    """Carry the stock forward at these multiples of current F and of the present releases.

    Fish are caught in mid-year. `numerics.project` is the NumPy twin, and docs/methods/forecast.md has the equations.
    """
    rates = start.rates
    years = start.years
    kg_per_tonne = start.kg
    lag = start.lag
    ages = rates.ages
    weight = rates.weight
    rps = start.used["rps"]
    breakpoint = start.used["breakpoint"]
    limit = start.used["limit"]
    ban = start.used["ban"]
    cells = (ages, years)
    by_year = (years,)
    expected = project(
        rates.schedule,
        start.numbers.values,
        start.f.values,
        start.policy,
        times_f=times_f.value,
        times_released=times_released.value,
        years=years.size,
    )

    def at_start(age: int, year: int) -> Expr:
        """Return the recruits, or at an older age last year's survivors of the age below.

        A plus group also keeps its own survivors.
        """
        if age == 0:
            return recruits
        is_first_year = year == 0
        survivors_before = start.survivors if is_first_year else survivors.shift(years, -1)
        return rates.used * (survivors_before.shift(ages, -1) + rates.plus * survivors_before)

    def spawned_by(year: int) -> Expr:
        """Return the parents, up to any breakpoint. Years before the last take the last year's spawning stock."""
        lagged_ssb: Expr = start.ssb
        if year == 1:  # Gnumeric cannot index a range of one cell
            lagged_ssb = IF(start.step > lag, ssb.at(years, 0), start.ssb)
        elif year > 1:
            # The years run across, and Gnumeric needs the row to be stated.
            lagged_ssb = IF(start.step > lag, INDEX(ssb.span(years, 0, year), 1, start.step - lag), start.ssb)
        # Mature fish of age 0 are among their own year's spawners, so SSB = the rest + gain × SSB is solved for SSB.
        # A gain of 1 or more has no solution short of the breakpoint: see `own_parents`.
        ssb_without_wild_recruits = older_ssb + stocked * start.mature_recruit / kg_per_tonne
        same_year_ssb = IF(start.gain < 1, ssb_without_wild_recruits / (1 - start.gain), breakpoint)
        spawners = IF(lag > 0, lagged_ssb, same_year_ssb)
        return IF(breakpoint > 0, MIN(spawners, breakpoint), spawners)

    def times_current_f(year: int) -> Operand:
        """Return the multiple of current F, which is 1 in the first year.

        Later it is the scenario's, cut in a straight line to 0 as the spawning stock falls from `limit` to `ban`.
        """
        if year > 0:
            return times_f * IF(ssb < limit, MAX(0, ratio(ssb - ban, limit - ban)), 1)
        return 1

    # Each year follows from the one before, so the functions above name blocks that are only made below.
    numbers = working(say.NUMBERS, cells, at_start, expected.numbers)
    above_youngest = (column.span(ages, 1, ages.size) for column in (numbers, weight, rates.maturity))
    older_ssb = working(say.OLDER_SSB, by_year, SUMPRODUCT(*above_youngest) / kg_per_tonne, expected.older_ssb)
    # Releases change in the second year ahead, and those fish recruit `lag` years later.
    from_releases = start.stocked * IF(start.step > lag + 1, times_released, 1)
    stocked = working(say.STOCKED_RECRUITS, by_year, from_releases, expected.stocked)
    parents = working(say.PARENTS, by_year, spawned_by, expected.parents)
    wild = working(
        say.WILD_RECRUITS, by_year, IF(rps > 0, rps * kg_per_tonne * parents, start.used["recruits"]), expected.wild
    )
    recruits: Block = working(say.RECRUITS, by_year, wild + stocked, expected.numbers[0])
    ssb: Block = working(say.SSB, by_year, older_ssb + recruits * start.mature_recruit / kg_per_tonne, expected.ssb)
    biomass = working(
        say.BIOMASS, by_year, SUMPRODUCT(numbers.over(ages), weight.over()) / kg_per_tonne, expected.biomass
    )
    multiplier = working(say.MULTIPLIER, by_year, times_current_f, expected.multiplier, scale=1)
    f = multiplier * rates.f
    caught = working(
        say.CAUGHT, cells, numbers * (1 - EXP(-f)) * EXP(-rates.m / 2), expected.caught, scale=expected.numbers.max()
    )
    catch = working(
        say.CATCH,
        by_year,
        SUMPRODUCT(caught.over(ages), weight.over()) / kg_per_tonne,
        expected.catch,
        scale=expected.biomass.max(),
    )
    survivors: Block = working(say.SURVIVORS, cells, numbers * EXP(-f - rates.m), expected.survivors)

    totals = [older_ssb, stocked, parents, wild, recruits, ssb, biomass, multiplier]
    sections: list[Section] = [
        Figures([times_f, times_released]),
        Table(ages, [numbers], [Footer([one], one.term.with_unit()) for one in totals]),
        Table(ages, [caught], [Footer([catch], catch.term.with_unit())]),
        Table(ages, [survivors]),
    ]
    return Scenario(
        wild=wild,
        stocked=stocked,
        recruits=recruits,
        biomass=biomass,
        ssb=ssb,
        catch=catch,
        sheet=Sheet(name, name, sections, say.SCENARIO_NOTE, context=name),
    )
