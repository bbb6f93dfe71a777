"""The stock that multi-cohort analysis ends with, by year class and by year (Tables 21 to 24)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.arrays import Floats, divide, only_where
from workbook_engine.book import Block, Expr, Footer, Purpose, Section, Sheet, Table, answer, working
from workbook_engine.book.functions import AND, IF, MAX, SUMIF, SUMPRODUCT, N, flag, ratio, shown_if
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.sheet_iteration import Iterated
from workbook_engine.methods.multi_cohort.sheet_model import Model
from workbook_engine.text import Term


@dataclass(frozen=True)
class Stock:
    """All but `number`, `rate` and `estimated` are for show, and look empty where nothing is estimated."""

    number: Block
    rate: Block
    estimated: Block
    by_class: Block
    survivors: Block
    by_year: Block
    shown_rate: Block
    total: Block
    mean_age: Block
    composition: Block
    sheets: list[Sheet]


def shown(term: Term, where: Expr, is_where: ArrayLike, formula: Expr, expected: Floats, like: Block) -> Block:
    """An answer with the axes and scale of `like`, which looks empty elsewhere."""
    return answer(term, like.axes, shown_if(where, formula), only_where(is_where, expected), scale=like.scale)


def final_stock(model: Model, run: Iterated) -> Stock:
    classes = model.classes
    data = model.classes.data
    state = run.last.state
    cells = years, ages = data.years, data.ages
    has_age = data.ages_left.values > 0
    is_sound = run.sound.value > 0
    caught = AND(run.sound > 0, classes.least > 0)
    is_caught = is_sound & (classes.least.values > 0)

    # Rounding may leave a year class that is fished out just under 0.
    numbers = state.stock.values.clip(0) * is_caught[:, None] * has_age
    by_class = shown(
        say.CLASS_STOCK,
        AND(caught, data.ages_left > 0),
        np.outer(is_caught, has_age),
        MAX(state.stock, 0),
        numbers,
        state.stock,
    )
    stock, catch, half = (block.at(ages, -1) for block in (state.stock, classes.catch, model.half))
    left = (state.recruits.values - model.fishery.least).clip(0) * np.exp(-data.m.rate.values.sum()) * is_caught
    past = working(
        say.SURVIVORS, (classes.axis,), IF(caught, MAX((stock * half - catch) * half, 0), 0), left, scale=numbers.max()
    )
    survivors = shown(say.SURVIVORS, caught, is_caught, past, left, past)

    in_year = SUMIF(classes.when.over(classes.axis), data.year, state.stock.over(classes.axis))
    of_class = SUMIF(classes.when.over(classes.axis), data.year, classes.least.over())
    is_estimated = data.diagonals.by_year(np.outer(is_caught, has_age).astype(float))
    estimated = working(say.ESTIMATED, cells, flag(AND(run.sound > 0, data.in_use, of_class > 0)), is_estimated)
    number = working(shared.STOCK, cells, estimated * MAX(in_year, 0), data.diagonals.by_year(numbers))
    year_before = SUMIF(classes.axis.labels.over(), data.year - data.ages_left.at(ages, 0), past.over())
    has_year = data.years_left.values > 0
    older = working(
        say.SURVIVORS,
        (years,),
        IF(data.years_left > 0, year_before, 0),
        np.append(0, left)[: years.size] * has_year,
        scale=past.scale,
    )
    rate = working(
        say.RATE,
        cells,
        estimated * state.q * state.effort,
        np.outer(state.effort.values, state.q.values) * is_estimated,
    )
    steps = working(shared.SINCE_RECRUITMENT, (ages,), data.since_recruitment, data.since_recruitment.values)
    working_sections: list[Section] = [
        Table(classes.axis, [past]),
        Table(years, [estimated]),
        Table(years, [number, older], [Footer([steps])]),
        Table(years, [rate]),
    ]

    here = estimated > 0
    youngest = number.at(ages, 0)
    by_year = shown(shared.STOCK, here, is_estimated, number, number.values, number)
    shown_rate = shown(say.RATE, here, is_estimated, rate, rate.values, rate)
    relative = divide(number.values, number.values[:, :1])
    composition = shown(
        say.COMPOSITION,
        AND(here, youngest > 0),
        is_estimated * number.values[:, :1],
        number / youngest,
        relative,
        number,
    )
    shown_older, total, mean_age = _totals(model, number, older, steps, estimated)
    sections = [
        Table(years, [by_year, shown_older, total]),
        Table(years, [composition, mean_age]),
        Table(years, [shown_rate]),
        Table(classes.axis, [by_class, survivors]),
    ]
    sheets = [
        Sheet(shared.STOCK_SHEET, say.STOCK_TITLE, sections, purpose=Purpose.RESULTS),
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


def _totals(model: Model, number: Block, older: Block, steps: Block, estimated: Block) -> tuple[Block, Block, Block]:
    """By year: the fish past the oldest age, the total with them, and its mean age."""
    data = model.classes.data
    ages = model.classes.data.ages
    any_age = estimated.total(ages) > 0
    has_any = estimated.values.any(axis=1)
    every = np.column_stack([number.values, older.values])
    total = shown(shared.TOTAL_STOCK, any_age, has_any, number.total(ages) + older, every.sum(axis=1), older)
    years_lived = SUMPRODUCT(number.over(ages), steps.over()) + older * data.ages_left.at(ages, 0)
    age = np.append(ages.labels.numbers, ages.labels.numbers[data.shape[1] - 1] + 1)
    mean = shown_if(any_age, N(ages.labels.at(ages, 0)) + ratio(years_lived, total))
    mean_age = answer(say.MEAN_AGE, older.axes, mean, only_where(has_any, divide(every @ age, total.numbers)))
    return shown(say.SURVIVORS, any_age, has_any, older, older.values, older), total, mean_age
