"""Show the results by year: the stock in number and in weight, and how much of it rests on the terminal F."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide, only_where
from workbook_engine.book import Block, Expr, Purpose, Section, Sheet, Table, answer, working
from workbook_engine.book.functions import (
    AND,
    AVERAGE,
    COUNT,
    EXP,
    IF,
    INT,
    ISNUMBER,
    SUMIF,
    SUMPRODUCT,
    N,
    ratio,
    shown_if,
)
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.carried import carried_of, year_marks
from workbook_engine.frame.shown_cells import shown_when
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_biomass as weighed
from workbook_engine.methods.vpa import words_report as tell
from workbook_engine.methods.vpa.numerics_biomass import resting_on_terminal_f
from workbook_engine.methods.vpa.sheet_traced import Traced
from workbook_engine.methods.vpa.sheet_weights import KG_PER_TONNE, Weights
from workbook_engine.text import Term, Text


@dataclass(frozen=True)
class Numbers:
    """These are the results in fish. They look empty where nothing is estimated."""

    stock: Block
    f: Block
    total: Block
    mean_f: Block
    recruits: Block
    sheet: Sheet


@dataclass(frozen=True)
class Biomass:
    """These are the results by year, in tonnes. They look empty where nothing is estimated."""

    total: Block
    spawning: Block
    catch: Block
    exploitation: Block  # the catch over the biomass
    per_spawner: Block  # `offspring` per kg of spawning stock
    offspring: Block  # the recruits that were born in the year
    from_catch: Block  # the share of the biomass that the catches alone account for
    at_age: Block  # by year and age
    sheets: list[Sheet]


def positive(term: Term, like: Block, formula: Expr, expected: Floats) -> Block:
    """Make an answer along the axes of `like`, which looks empty unless it is above 0."""
    return answer(term, like.axes, shown_if(formula > 0, formula), only_where(expected > 0, expected))


def numbers(run: Traced) -> Numbers:
    """Show the stock and F, with each year's total, mean F and recruits."""
    years, ages = run.number.axes
    shown = run.number > 0
    is_shown = run.number.values > 0
    stock = positive(shared.STOCK, run.number, run.number, run.number.values)
    f = shown_when(run.f, shown, is_shown)
    count = is_shown.sum(axis=1)
    total = positive(shared.TOTAL_STOCK, years.labels, run.number.total(ages), stock.numbers.sum(axis=1))
    mean = shown_if(COUNT(f.over(ages)) > 0, AVERAGE(f.over(ages)))
    mean_f = answer(say.MEAN_F, (years,), mean, only_where(count, divide(f.numbers.sum(axis=1), count)))
    recruits = positive(shared.RECRUITS, total, run.number.at(ages, 0), run.number.values[:, 0])
    sections = [Table(years, [stock, total]), Table(years, [f, mean_f])]
    return Numbers(
        stock=stock,
        f=f,
        total=total,
        mean_f=mean_f,
        recruits=recruits,
        sheet=Sheet(shared.STOCK_SHEET, say.STOCK_TITLE, sections, purpose=Purpose.RESULTS),
    )


def biomass(data: CatchAtAge, run: Traced, weights: Weights, recruits: Block, plus_group: Block) -> Biomass:
    """Weigh the stock, and work out the spawning stock, the share caught and the recruits per spawner."""
    cells = years, ages = data.years, data.ages
    expected_tonnes = run.number.values * weights.weight.values / KG_PER_TONNE
    weighed_stock = working(
        weighed.BIOMASS_AT_AGE, cells, run.number * weights.weight / weights.per_tonne, expected_tonnes
    )
    at_age = positive(weighed.BIOMASS_AT_AGE, weighed_stock, weighed_stock, expected_tonnes)
    total = positive(weighed.BIOMASS, recruits, weighed_stock.total(ages), expected_tonnes.sum(axis=1))
    mature = SUMPRODUCT(weighed_stock.over(ages), weights.maturity.over(ages))
    spawning = positive(weighed.SSB, total, mature, (expected_tonnes * weights.maturity.values).sum(axis=1))
    has_biomass = ISNUMBER(total)
    is_estimated = total.numbers > 0

    def over_total(term: Term, formula: Expr, expected: Floats) -> Block:
        return answer(
            term, (years,), shown_if(has_biomass, formula / total), only_where(is_estimated, expected / total.values)
        )

    catch = shown_when(weights.catch, has_biomass, is_estimated)
    exploitation = over_total(weighed.EXPLOITATION, weights.catch, weights.catch.values)
    resting = _resting(data, run.f, plus_group)
    tonnes_from_catch = total - SUMPRODUCT(weighed_stock.over(ages), resting.over(ages))
    from_catch = over_total(say.FROM_CATCH, tonnes_from_catch, (expected_tonnes * (1 - resting.values)).sum(axis=1))
    from_catch.scale = 1  # it is a difference of shares as large as 1

    offspring = _offspring(data, recruits)
    per_kg = ratio(N(offspring), N(spawning) * weights.per_tonne)
    expected_per_kg = divide(offspring.numbers, spawning.numbers * KG_PER_TONNE)
    per_spawner = positive(weighed.PER_SPAWNER, total, per_kg, expected_per_kg)
    columns = [total, spawning, catch, exploitation, offspring, per_spawner, from_catch]
    results: list[Section] = [Table(years, columns, caption=weighed.BY_YEAR), Table(years, [at_age])]
    sheets = [
        Sheet(
            name=weighed.BIOMASS_SHEET,
            title=weighed.BIOMASS_TITLE,
            sections=results,
            note=weighed.BIOMASS_NOTE,
            purpose=Purpose.RESULTS,
        ),
        Sheet(weighed.WEIGHING_SHEET, weighed.WEIGHING_TITLE, [Table(years, [weighed_stock]), Table(years, [resting])]),
    ]
    return Biomass(
        total=total,
        spawning=spawning,
        catch=catch,
        exploitation=exploitation,
        per_spawner=per_spawner,
        offspring=offspring,
        from_catch=from_catch,
        at_age=at_age,
        sheets=sheets,
    )


def _offspring(data: CatchAtAge, recruits: Block) -> Block:
    """Move the recruits back by their age, to the year of the spawners that they came from."""
    ages = data.ages
    recruit_age = int(np.floor(ages.labels.numbers[0]))
    expected = np.zeros(data.years.size)
    if recruit_age >= 0:
        recruited_later = recruits.numbers[recruit_age:]
        expected[: len(recruited_later)] = recruited_later
    recruits_born = SUMIF(data.year.over(), data.year + INT(N(ages.labels.at(ages, 0))), recruits.over())
    return positive(weighed.OFFSPRING, recruits, IF(data.years_left > 0, recruits_born, 0), expected)


def _resting(data: CatchAtAge, f: Block, plus_group: Block) -> Block:
    """Return, by year and age, the share of the stock that rests on the terminal F rather than on catches.

    It is the share that survives all the fishing from that cell to the end of its year class in the table.
    """
    cells = years, ages = data.years, data.ages

    def formula(row: int, age: int) -> Expr:
        surviving_later: Expr | int = 1
        if row + 1 < years.size:
            same_age_next_year = resting.shift(years, 1)
            # A plus group is fished again next year. Any other oldest age leaves the table.
            after_oldest_age = IF(plus_group > 0, same_age_next_year, 1)
            next_year = after_oldest_age
            if age + 1 < ages.size:
                next_year = IF(data.ages_left > 1, same_age_next_year.shift(ages, 1), after_oldest_age)
            surviving_later = IF(data.years_left > 1, next_year, 1)
        return IF(data.in_use, EXP(-f) * surviving_later, 0)

    expected = resting_on_terminal_f(data.used(f), plus_group=plus_group.value > 0)
    resting: Block = working(weighed.RESTING, cells, formula, data.padded(expected))
    return resting


@dataclass(frozen=True)
class Marks:
    """These are the marks beside the years whose figure is less sure."""

    shown: Block
    is_provisional: Flags  # the years that rest mostly on the terminal F
    also_means: Text  # what the caption must add, if an earlier workbook marked years too


def marks_of(case: Case, data: CatchAtAge, from_catch: Block, least: Block) -> Marks:
    """Return the marks beside the years whose result is less certain.

    A year is provisional if `from_catch`, the share of its result that the catches alone account for, is under `least`.
    A year with a caution from an earlier workbook shows that caution's mark instead.
    """
    is_provisional = from_catch.values < least.value
    formula = IF(AND(ISNUMBER(from_catch), from_catch < least), shared.RESTS_MARK, "")
    marks = np.array([shared.RESTS_MARK if rests else "" for rests in is_provisional], dtype=object)
    also_means = Text("", "")
    if any(carried.years for carried in carried_of(case)):
        earlier = year_marks(case, data.year)
        formula = IF(earlier.eq(""), formula, earlier)
        marks = np.where(earlier.values == "", marks, earlier.values)
        also_means = tell.OR_CAUTIONED
    shown = answer(shared.MARK, from_catch.axes, formula, marks)
    return Marks(shown=shown, is_provisional=is_provisional, also_means=also_means)
