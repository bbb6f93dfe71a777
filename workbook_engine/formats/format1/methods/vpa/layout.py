"""`vpa`: single-cohort analysis."""

import numpy as np

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Chart, Figures, Purpose, Rule, Series, Sheet, Table, answer, working
from workbook_engine.book.functions import AVERAGE, COUNT, IF, MAX, ratio, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.formats.format1.fishery.catch_at_age import words as shared_then
from workbook_engine.formats.format1.fishery.catch_at_age.cells import catch_at_age
from workbook_engine.formats.format1.fishery.catch_at_age.sheet_year_classes import YearClasses, year_classes
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.methods.vpa import words as say_then
from workbook_engine.formats.format1.methods.vpa.notices import (
    blank_notice,
    catch_balance,
    vpa_notices,
    zero_terminal_notice,
)
from workbook_engine.formats.format1.methods.vpa.sheet_tracing import Traced, trace_back
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.result_tables import result_table
from workbook_engine.methods.vpa import words as say


def layout(case: Case) -> Layout:
    data, convention = catch_at_age(case), case.choice("terminal")
    years = data.years
    plus_group = case.input("plus_group", say.PLUS_GROUP, (), Rule(0, 1, whole=True))
    classes = year_classes(data, plus_group)
    run = trace_back(case, classes, plus_group)

    stock, f, total, mean_f = _by_year(run)
    as_recruits, found = _recruited(classes, run.number)
    is_found = found.values > 0
    recruits = answer(shared.RECRUITS, (classes.axis,), shown_if(found > 0, found), only_where(is_found, found.values))
    known = only_where(is_found, divide(classes.least.values, found.values))
    from_catch = answer(say.FROM_CATCH, (classes.axis,), shown_if(found > 0, classes.least / found), known)
    front = [recruits, from_catch, classes.beside_recruits(total), classes.beside_recruits(mean_f)]
    zero_terminal, last_catch = zero_terminal_notice(classes, convention)
    by_age = [Table(years, [stock, total]), Table(years, [f, mean_f])]
    return assemble(
        case,
        results=[Table(classes.axis, front, caption=shared_then.RESULT_CAPTION)],
        charts=[
            Chart(shared.RECRUITS_CHART, classes.axis.labels, [Series(recruits)], common.FISH_AXIS),
            Chart(shared.STOCK_CHART, years.labels, [Series(stock)], common.FISH_AXIS, stacked=True),
            Chart(say.F_CHART, years.labels, [Series(mean_f)], say_then.MEAN_F.with_unit()),
        ],
        inputs=[
            Figures([*run.terminal.inputs, plus_group], say.ASSUMPTIONS),
            *data.input_tables(say.CATCH_AND_EFFORT_CAPTION if data.effort else say.CATCH_CAPTION),
        ],
        workings=[
            Sheet(shared.STOCK_SHEET, say.STOCK_TITLE, by_age, purpose=Purpose.RESULTS),
            data.sheet,
            *run.terminal.sheets,
            run.sheet,
            classes.sheet(Table(classes.axis, [as_recruits, found, last_catch])),
        ],
        notices=[
            *data.notices,
            blank_notice(classes),
            *run.terminal.notices,
            zero_terminal,
            catch_balance(classes, run),
            *vpa_notices(classes, run, plus_group, from_catch),
        ],
        tables={
            "recruits": result_table(
                {"year_class": classes.axis}, {"number": recruits, "from_catch": from_catch}, where=is_found
            ),
            "stock": data.long_table({"number": stock, "f": f}),
            "years": result_table({"year": years}, {"number": total, "mean_f": mean_f}, where=total.values > 0),
        },
        answer=recruits,
        about=[say_then.ABOUT, say_then.ABOUT_TERMINAL[convention], say.ABOUT_PLUS_GROUP],
    )


def _by_year(run: Traced) -> tuple[Block, Block, Block, Block]:
    """Stock and F at age, and the total and mean of each year. They look empty where nothing is estimated."""
    years, ages = cells = run.number.axes
    shown, is_shown = run.number > 0, run.number.values > 0
    stock = answer(shared.STOCK, cells, shown_if(shown, run.number), only_where(is_shown, run.number.values))
    f = answer(say.F, cells, shown_if(shown, run.f), only_where(is_shown, run.f.values))
    any_age, count = COUNT(stock.over(ages)) > 0, is_shown.sum(axis=1)
    totals, means = stock.numbers.sum(axis=1), divide(f.numbers.sum(axis=1), count)
    total = answer(shared.TOTAL_STOCK, (years,), shown_if(any_age, stock.total(ages)), only_where(count, totals))
    return (
        stock,
        f,
        total,
        answer(say_then.MEAN_F, (years,), shown_if(any_age, AVERAGE(f.over(ages))), only_where(count, means)),
    )


def _recruited(classes: YearClasses, stock: Block) -> tuple[Block, Block]:
    """Fishing only lowers a class's stock as carried back by M, so the greatest is its first in the table."""
    data, in_a_class = classes.data, classes.per_catch
    carried = divide(data.diagonals.by_class(stock.values), data.m.survival.values) * (in_a_class.values > 0)
    formula = IF(in_a_class > 0, ratio(classes.at_each_age(stock), data.m.survival), 0)
    as_recruits = working(say.AS_RECRUITS, (classes.axis, data.ages), formula, carried)
    first = carried[np.arange(classes.axis.size), np.argmax(data.diagonals.inside, axis=1)]
    return as_recruits, working(say.FIRST_AS_RECRUITS, (classes.axis,), MAX(as_recruits.over(data.ages)), first)
