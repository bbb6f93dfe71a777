"""These sheets give the stock that the analysis ends with, by year class and by year (Tables 21 to 24)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.arrays import Flags, Floats, divide, only_where
from workbook_engine.book import Block, Expr, Footer, Purpose, Section, Sheet, Table, answer, working
from workbook_engine.book.functions import AND, IF, MAX, SUMIF, SUMPRODUCT, N, flag, ratio, shown_if
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.sheet_iteration import Iterated
from workbook_engine.methods.multi_cohort.sheet_model import Model
from workbook_engine.text import Term


@dataclass(frozen=True)
class Stock:
    """This holds the final stock.

    All but `number`, `rate` and `estimated` are for show, and look empty where nothing is estimated.
    """

    number: Block  # years by ages
    rate: Block  # the fishing rate q f, years by ages
    estimated: Block  # years by ages: 1 where the year class has an estimate
    by_class: Block  # the stock as year classes by ages
    survivors: Block  # of each year class, a year past the oldest age
    by_year: Block  # `number`, for show
    shown_rate: Block
    total: Block  # by year, with the survivors past the oldest age
    mean_age: Block  # of that total
    composition: Block  # each year's stock at age, as a multiple of its youngest age
    sheets: list[Sheet]


def shown(term: Term, where: Expr, is_where: ArrayLike, formula: Expr, expected: Floats, like: Block) -> Block:
    """Return an answer with the axes and scale of `like`, which looks empty except `where` it applies."""
    return answer(term, like.axes, shown_if(where, formula), only_where(is_where, expected), scale=like.scale)


def final_stock(model: Model, run: Iterated) -> Stock:
    """Lay out the last iteration's stock by year class, then by year with its fishing rate and age composition."""
    classes = model.classes
    data = model.classes.data
    state = run.last.state
    cells = years, ages = data.years, data.ages
    has_age = data.ages_left.values > 0
    is_sound = run.sound.value > 0
    caught = AND(run.sound > 0, classes.least > 0)
    is_caught = is_sound & (classes.least.values > 0)

    # Rounding may leave a year class that is fished out just under 0.
    expected_by_class = state.stock.values.clip(0) * is_caught[:, None] * has_age
    by_class = shown(
        say.CLASS_STOCK,
        AND(caught, data.ages_left > 0),
        np.outer(is_caught, has_age),
        MAX(state.stock, 0),
        expected_by_class,
        state.stock,
    )
    class_survivors = _survivors(model, run, caught, is_caught, scale=expected_by_class.max())
    survivors = shown(say.SURVIVORS, caught, is_caught, class_survivors, class_survivors.values, class_survivors)

    # The table by year picks, at each age, the one year class that was of that age in that year.
    in_year = SUMIF(classes.when.over(classes.axis), data.year, state.stock.over(classes.axis))
    least_of_class = SUMIF(classes.when.over(classes.axis), data.year, classes.least.over())
    is_estimated = data.diagonals.by_year(np.outer(is_caught, has_age).astype(float))
    estimated = working(say.ESTIMATED, cells, flag(AND(run.sound > 0, data.in_use, least_of_class > 0)), is_estimated)
    number = working(shared.STOCK, cells, estimated * MAX(in_year, 0), data.diagonals.by_year(expected_by_class))
    year_survivors = _survivors_by_year(model, class_survivors)
    rate = working(
        say.RATE,
        cells,
        estimated * state.q * state.effort,
        np.outer(state.effort.values, state.q.values) * is_estimated,
    )
    since_recruitment = working(
        shared.SINCE_RECRUITMENT, (ages,), data.since_recruitment, data.since_recruitment.values
    )
    working_sections: list[Section] = [
        Table(classes.axis, [class_survivors]),
        Table(years, [estimated]),
        Table(years, [number, year_survivors], [Footer([since_recruitment])]),
        Table(years, [rate]),
    ]

    has_estimate = estimated > 0
    by_year = shown(shared.STOCK, has_estimate, is_estimated, number, number.values, number)
    shown_rate = shown(say.RATE, has_estimate, is_estimated, rate, rate.values, rate)
    composition = _composition(number, estimated)
    shown_year_survivors, total, mean_age = _totals(model, number, year_survivors, since_recruitment, estimated)
    shown_sections = [
        Table(years, [by_year, shown_year_survivors, total]),
        Table(years, [composition, mean_age]),
        Table(years, [shown_rate]),
        Table(classes.axis, [by_class, survivors]),
    ]
    sheets = [
        Sheet(shared.STOCK_SHEET, say.STOCK_TITLE, shown_sections, purpose=Purpose.RESULTS),
        Sheet(say.YEARLY_SHEET, say.YEARLY_TITLE, working_sections),
    ]
    return Stock(
        number=number,
        rate=rate,
        estimated=estimated,
        by_class=by_class,
        survivors=survivors,
        by_year=by_year,
        shown_rate=shown_rate,
        total=total,
        mean_age=mean_age,
        composition=composition,
        sheets=sheets,
    )


def _survivors(model: Model, run: Iterated, caught: Expr, is_caught: Flags, scale: float) -> Block:
    """Return the fish of each year class that outlive the oldest age, by one more step of equation 4-3-1.

    NumPy goes another way: it takes the recruits that no catch uses up, less natural deaths over all the ages.
    """
    classes = model.classes
    state = run.last.state
    stock, catch, half = (block.at(classes.data.ages, -1) for block in (state.stock, classes.catch, model.half))
    formula = IF(caught, MAX((stock * half - catch) * half, 0), 0)
    recruits_not_caught = (state.recruits.values - model.fishery.least).clip(0)
    expected = recruits_not_caught * np.exp(-classes.data.m.rate.values.sum()) * is_caught
    return working(say.SURVIVORS, (classes.axis,), formula, expected, scale=scale)


def _survivors_by_year(model: Model, survivors: Block) -> Block:
    """Return, for each year, the survivors of the year class that was at the oldest age the year before."""
    data = model.classes.data
    age_count = data.ages_left.at(data.ages, 0)
    year_class = data.year - age_count
    formula = IF(data.years_left > 0, SUMIF(model.classes.axis.labels.over(), year_class, survivors.over()), 0)
    has_year = data.years_left.values > 0
    # The first year class is the first year's oldest, so its survivors are the second year's, and the first has none.
    expected = np.append(0, survivors.values)[: data.years.size] * has_year
    return working(say.SURVIVORS, (data.years,), formula, expected, scale=survivors.scale)


def _composition(number: Block, estimated: Block) -> Block:
    """Return each year's stock at age as a multiple of its youngest age."""
    _, ages = number.axes
    youngest = number.at(ages, 0)
    youngest_values = number.values[:, :1]
    where = AND(estimated > 0, youngest > 0)
    is_where = estimated.values * youngest_values
    return shown(say.COMPOSITION, where, is_where, number / youngest, divide(number.values, youngest_values), number)


def _totals(
    model: Model, number: Block, survivors: Block, since_recruitment: Block, estimated: Block
) -> tuple[Block, Block, Block]:
    """Return, by year, the fish past the oldest age, the total with them, and the mean age of that total."""
    data = model.classes.data
    ages = model.classes.data.ages
    any_age = estimated.total(ages) > 0
    has_any = estimated.values.any(axis=1)
    expected_stock = np.column_stack([number.values, survivors.values])
    total = shown(
        shared.TOTAL_STOCK, any_age, has_any, number.total(ages) + survivors, expected_stock.sum(axis=1), survivors
    )
    age_count = data.ages_left.at(ages, 0)  # which is also the survivors' years since recruitment
    years_lived = SUMPRODUCT(number.over(ages), since_recruitment.over()) + survivors * age_count
    expected_ages = np.append(ages.labels.numbers, ages.labels.numbers[data.shape[1] - 1] + 1)
    mean = shown_if(any_age, N(ages.labels.at(ages, 0)) + ratio(years_lived, total))
    mean_age = answer(
        say.MEAN_AGE, survivors.axes, mean, only_where(has_any, divide(expected_stock @ expected_ages, total.numbers))
    )
    return shown(say.SURVIVORS, any_age, has_any, survivors, survivors.values, survivors), total, mean_age
