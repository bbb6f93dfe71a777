"""One multiplier of F: a column a year, with the ages down it and the year's totals beneath."""

from dataclasses import dataclass

from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, working
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import EXP, IF, INDEX, ISNUMBER, MAX, MIN, SUMPRODUCT, ratio
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast.numerics import project
from workbook_engine.methods.forecast.sheet_start import Start


@dataclass(frozen=True)
class Scenario:
    beta: Block
    recruits: Block
    biomass: Block
    ssb: Block
    catch: Block
    sheet: Sheet


def scenario(start: Start, number: int) -> Scenario:
    rates = start.rates
    years = start.years
    kg = start.kg
    lag = start.lag
    ages = rates.ages
    weight = rates.weight
    maturity = rates.maturity
    rps, breakpoint, limit, ban = (start.used[name] for name in ("rps", "breakpoint", "limit", "ban"))
    typed = start.beta.at(start.scenarios, number)
    cells = (ages, years)
    by_year = (years,)
    beta = working(say.BETA, (), IF(ISNUMBER(typed), typed, 0), start.beta.numbers[number])
    path = project(rates.schedule, start.numbers.values, start.f.values, start.policy, beta.value, years.size)

    def at_start(age: int, year: int) -> Expr:
        before = survivors.shift(years, -1) if year else start.survivors
        if age:
            return rates.used * (before.shift(ages, -1) + rates.plus * before)
        return recruits

    def spawned_by(year: int) -> Expr:
        """Years before the last are not known here, and take the last year's spawning stock."""
        if year:
            earlier = IF(start.step > lag, INDEX(ssb.span(years, 0, year), start.step - lag), start.ssb)
        else:
            earlier = start.ssb
        return IF(lag > 0, earlier, older_ssb)

    def times_current_f(year: int) -> Operand:
        if year:
            return beta * IF(ssb < limit, MAX(0, ratio(ssb - ban, limit - ban)), 1)
        return 1

    numbers = working(say.NUMBERS, cells, at_start, path.numbers)
    older = (column.span(ages, 1, ages.size) for column in (numbers, weight, maturity))
    older_ssb = working(say.OLDER_SSB, by_year, SUMPRODUCT(*older) / kg, path.older_ssb)
    parents = working(say.PARENTS, by_year, spawned_by, path.parents)
    wild = IF(rps > 0, rps * kg * IF(breakpoint > 0, MIN(parents, breakpoint), parents), start.used["recruits"])
    recruits: Block = working(say.RECRUITS, by_year, wild + start.stocked, path.recruits)
    youngest = recruits * weight.at(ages, 0) * maturity.at(ages, 0) / kg
    ssb: Block = working(say.SSB, by_year, older_ssb + IF(lag > 0, youngest, 0), path.ssb)
    biomass = working(say.BIOMASS, by_year, SUMPRODUCT(numbers.over(ages), weight.over()) / kg, path.biomass)
    multiplier = working(say.MULTIPLIER, by_year, times_current_f, path.multiplier, scale=1)
    f = multiplier * rates.f
    caught = working(
        say.CAUGHT, cells, numbers * (1 - EXP(-f)) * EXP(-rates.m / 2), path.caught, scale=path.numbers.max()
    )
    catch = working(
        say.CATCH, by_year, SUMPRODUCT(caught.over(ages), weight.over()) / kg, path.catch, scale=path.biomass.max()
    )
    survivors: Block = working(say.SURVIVORS, cells, numbers * EXP(-f - rates.m), path.survivors)

    sections: list[Section] = [
        Figures([beta]),
        Table(
            ages,
            [numbers],
            [Footer([one], one.term.with_unit()) for one in (older_ssb, parents, recruits, ssb, biomass, multiplier)],
        ),
        Table(ages, [caught], [Footer([catch], catch.term.with_unit())]),
        Table(ages, [survivors]),
    ]
    name = say.SCENARIO.format(number + 1)
    return Scenario(
        beta=beta,
        recruits=recruits,
        biomass=biomass,
        ssb=ssb,
        catch=catch,
        sheet=Sheet(name, name, sections, say.SCENARIO_NOTE, context=name),
    )
