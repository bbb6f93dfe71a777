"""This sheet sets catch per effort against the fitted stock, with charts of the two ages most caught (Figure 28)."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Chart, Figures, Footer, Purpose, Section, Series, Sheet, Table, working
from workbook_engine.book.functions import AND, IF, INDEX, MATCH, MAX, ROUND, SUMIF, N, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.sheet_model import Model
from workbook_engine.methods.multi_cohort.sheet_stock import Stock, shown


@dataclass(frozen=True)
class Cpue:
    """This holds catch per effort over q, and the stock at mid-year, which it equals where the fit is exact."""

    over_q: Block
    mid_year: Block
    ages: list[Block]  # the two that are charted
    charts: list[Chart]
    sheet: Sheet


def cpue(model: Model, stock: Stock) -> Cpue:
    """Lay out the observed and the fitted stock at mid-year, and chart both for the two ages most caught.

    The observed stock is the catch over the fishing rate q f, which is CPUE over q. It is shown only for catches that
    enter the fit.
    """
    classes = model.classes
    data = model.classes.data
    years = data.years
    ages = data.ages
    counted = SUMIF(classes.when.over(classes.axis), data.year, model.counted.over(classes.axis))
    fitted = AND(stock.rate > 0, counted > 0)
    is_fitted = stock.rate.values * data.diagonals.by_year(model.counted.values)
    over_q = shown(
        say.CPUE, fitted, is_fitted, data.catch / stock.rate, divide(data.catch.values, stock.rate.values), stock.number
    )
    expected_mid_year = stock.number.values * data.m.half.values
    mid_year = shown(
        say.MID_YEAR,
        stock.estimated > 0,
        stock.estimated.values,
        stock.number * model.half,
        expected_mid_year,
        stock.number,
    )

    catch_by_age, without_largest, largest_column, next_column = _most_caught(model)

    sections: list[Section] = [
        Table(years, [mid_year]),
        Table(years, [over_q], [Footer([catch_by_age]), Footer([without_largest])]),
    ]
    charted = []
    charts = []
    for term, column in ((say.MOST_CAUGHT, largest_column), (say.SECOND_CAUGHT, next_column)):
        index = int(column.value) - 1
        age = shown_if(data.ready > 0, N(ages.labels.at(ages, 0)) + column - 1)
        charted.append(working(term, (), age, only_where(data.ready.value, ages.labels.numbers[0] + index)))
        picked = [
            working(block.term, (years,), INDEX(block.over(ages), 1, column), block.values[:, index])
            for block in (mid_year, over_q)
        ]
        sections += [Figures([column], term), Table(years, picked, caption=term)]
        charts.append(Chart(say.CPUE_CHART.format(term), years.labels, [*map(Series, picked)], common.FISH_AXIS))
    return Cpue(
        over_q=over_q,
        mid_year=mid_year,
        ages=charted,
        charts=charts,
        sheet=Sheet(
            name=say.CPUE_SHEET, title=say.CPUE_TITLE, sections=sections, note=say.CPUE_NOTE, purpose=Purpose.RESULTS
        ),
    )


def _most_caught(model: Model) -> tuple[Block, Block, Block, Block]:
    """Return the catch of each age, the same without the largest, and the columns of the largest and the next.

    Columns count from 1, as MATCH does. The catches are rounded to whole fish, so that rounding error picks no age.
    """
    data = model.classes.data
    ages = data.ages
    whole_fish = np.floor(data.catch.values.sum(axis=0) + 0.5)  # halves go up, as in Excel
    totals = working(say.AGE_CATCH, (ages,), ROUND(data.catch.total(data.years), 0), whole_fish)
    largest_column = working(
        say.COLUMN_OF, (), MATCH(MAX(totals.over()), totals.over(), 0), np.argmax(totals.values) + 1
    )
    expected_others = np.where(np.arange(1, ages.size + 1) == largest_column.value, 0, totals.values)
    others = working(
        say.OTHER_CATCH, (ages,), IF((data.since_recruitment + 1).eq(largest_column), 0, totals), expected_others
    )
    next_column = working(
        say.COLUMN_OF, (), MATCH(MAX(others.over()), others.over(), 0), np.argmax(expected_others) + 1
    )
    return totals, others, largest_column, next_column
