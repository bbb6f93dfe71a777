"""Catch per effort against the fitted stock, charted for the two ages most caught (Figure 28)."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Chart, Figures, Footer, Purpose, Section, Series, Sheet, Table, working
from workbook_engine.book.functions import AND, IF, INDEX, MATCH, MAX, ROUND, SUMIF, N, shown_if
from workbook_engine.formats.format1.fishery import words as common_then
from workbook_engine.formats.format1.methods.multi_cohort import words as say_then
from workbook_engine.formats.format1.methods.multi_cohort.sheet_model import Model
from workbook_engine.formats.format1.methods.multi_cohort.sheet_stock import Stock, shown


@dataclass(frozen=True)
class Cpue:
    over_q: Block
    mid_year: Block
    ages: list[Block]  # those charted
    charts: list[Chart]
    sheet: Sheet


def cpue(model: Model, stock: Stock) -> Cpue:
    classes, data = model.classes, model.classes.data
    years, ages = data.years, data.ages
    counted = SUMIF(classes.when.over(classes.axis), data.year, model.counted.over(classes.axis))
    fitted, is_fitted = (
        AND(stock.rate > 0, counted > 0),
        stock.rate.values * data.diagonals.by_year(model.counted.values),
    )
    over_q = shown(
        say_then.CPUE,
        fitted,
        is_fitted,
        data.catch / stock.rate,
        divide(data.catch.values, stock.rate.values),
        stock.number,
    )
    at_mid_year = stock.number.values * data.m.half.values
    mid_year = shown(
        say_then.MID_YEAR,
        stock.estimated > 0,
        stock.estimated.values,
        stock.number * model.half,
        at_mid_year,
        stock.number,
    )

    totals = working(
        say_then.AGE_CATCH, (ages,), ROUND(data.catch.total(years), 0), np.floor(data.catch.values.sum(axis=0) + 0.5)
    )
    first = working(say_then.COLUMN_OF, (), MATCH(MAX(totals.over()), totals.over(), 0), np.argmax(totals.values) + 1)
    rest = np.where(np.arange(1, ages.size + 1) == first.value, 0, totals.values)
    others = working(say_then.OTHER_CATCH, (ages,), IF((data.since_recruitment + 1).eq(first), 0, totals), rest)
    second = working(say_then.COLUMN_OF, (), MATCH(MAX(others.over()), others.over(), 0), np.argmax(rest) + 1)

    sections: list[Section] = [Table(years, [mid_year]), Table(years, [over_q], [Footer([totals]), Footer([others])])]
    charted, charts = [], []
    for term, column in ((say_then.MOST_CAUGHT, first), (say_then.SECOND_CAUGHT, second)):
        index = int(column.value) - 1
        age = shown_if(data.ready > 0, N(ages.labels.at(ages, 0)) + column - 1)
        charted.append(working(term, (), age, only_where(data.ready.value, ages.labels.numbers[0] + index)))
        picked = [
            working(block.term, (years,), INDEX(block.over(ages), 1, column), block.values[:, index])
            for block in (mid_year, over_q)
        ]
        sections += [Figures([column], term), Table(years, picked, caption=term)]
        charts.append(
            Chart(say_then.CPUE_CHART.format(term), years.labels, [*map(Series, picked)], common_then.FISH_AXIS)
        )
    return Cpue(
        over_q,
        mid_year,
        charted,
        charts,
        Sheet(say_then.CPUE_SHEET, say_then.CPUE_TITLE, sections, say_then.CPUE_NOTE, Purpose.RESULTS),
    )
