"""`multi-cohort`: Wang and Tanaka's fit of all year classes at once."""

import numpy as np

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Chart, Figures, Series, Table, answer
from workbook_engine.book.functions import AND, AVERAGE, ISNUMBER, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.formats.format1.fishery.catch_at_age import words as shared_then
from workbook_engine.formats.format1.fishery.catch_at_age.cells import catch_at_age
from workbook_engine.formats.format1.fishery.catch_at_age.sheet_year_classes import year_classes
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.methods.multi_cohort import words as say_then
from workbook_engine.formats.format1.methods.multi_cohort.notices import data_notices, fit_notices, start_notices
from workbook_engine.formats.format1.methods.multi_cohort.sheet_search import search
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.result_tables import summary_table
from workbook_engine.limits import check_size
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.layout import (
    _TABLES_A_SHEET,
    _cohorts_table,
    _convergence_table,
    _search_tables,
    _table,
)
from workbook_engine.methods.multi_cohort.notices import waiting_notices
from workbook_engine.methods.multi_cohort.sheet_cpue import cpue
from workbook_engine.methods.multi_cohort.sheet_iteration import Iterated, iterated
from workbook_engine.methods.multi_cohort.sheet_model import model
from workbook_engine.methods.multi_cohort.sheet_start import start
from workbook_engine.methods.multi_cohort.sheet_stock import final_stock, shown


def layout(case: Case) -> Layout:
    data = catch_at_age(case)
    classes, years = year_classes(data), data.years
    check_size("cells", case.size("iterations") * _TABLES_A_SHEET * classes.catch.values.size)
    fit = model(case, classes)
    found = search(case, fit)
    first = start(fit, found)
    run = iterated(case, fit, found, first)
    stock = final_stock(fit, run)
    per_effort = cpue(fit, stock)

    sound, is_sound = run.sound > 0, run.sound.value > 0
    summary = {"initial_recruits": first.level, "ssc": run.last.ssc, "iterations": run.count}
    figures = {name: shown(block.term, sound, is_sound, block, block.values, block) for name, block in summary.items()}
    recruits, relative, q = _estimates(run)
    front = [recruits, relative, classes.beside_recruits(stock.total), classes.beside_recruits(stock.mean_age)]
    return assemble(
        case,
        results=[
            Figures([*figures.values(), *per_effort.ages]),
            Table(classes.axis, front, caption=shared_then.RESULT_CAPTION),
            Table(data.ages, [q], caption=say.Q_CHART),
        ],
        charts=[
            Chart(shared.RECRUITS_CHART, classes.axis.labels, [Series(recruits)], common.FISH_AXIS),
            Chart(
                say.RELATIVE_CHART,
                classes.axis.labels,
                [Series(relative), Series(found.doubled, "point")],
                say_then.RELATIVE,
            ),
            Chart(shared.STOCK_CHART, years.labels, [Series(stock.by_year)], common.FISH_AXIS, stacked=True),
            Chart(say.MEAN_AGE_CHART, years.labels, [Series(stock.mean_age)], say.MEAN_AGE.with_unit()),
            *per_effort.charts,
            Chart(say.Q_CHART, data.ages.labels, [Series(q)], say.Q),
            Chart(say.CONVERGENCE_TITLE, run.ssn.axes[0].labels, [Series(run.plotted, "line")], say.SSN, log_y=True),
            Chart(say.SSC_BY_START, found.starts, [Series(found.ssc_by_start, "line")], say.SSC, scatter=True),
            Chart(say.SSC_BY_M, found.m, [Series(found.ssc_by_m, "line")], say.SSC, scatter=True),
        ],
        inputs=[
            Figures([found.typed_start, found.tolerance], say.CONDITIONS),
            *data.input_tables(say.CATCH_CAPTIONS[case.choice("zeros")]),
        ],
        workings=[
            data.sheet,
            classes.sheet(),
            first.sheet,
            *run.sheets,
            *stock.sheets,
            per_effort.sheet,
            found.sheet(),
            found.solver.sheet(),
        ],
        notices=[
            *data.notices,
            *waiting_notices(fit, found),
            *fit_notices(fit, found, first, run, stock),
            *data_notices(fit, run, zeros_fitted=case.choice("zeros") == "observed"),
            *start_notices(fit, found, first, run),
        ],
        tables={
            "recruits": _table("year_class", {"number": recruits, "relative": relative}),
            "catchability": _table("age", {"q": q}),
            "stock": data.long_table({"number": stock.by_year, "s": stock.shown_rate, "relative": stock.composition}),
            "convergence": _convergence_table(run),
            "summary": summary_table({name: block.value for name, block in figures.items() if is_sound}),
            "years": _table(
                "year", {"number": stock.total, "mean_age": stock.mean_age, "effort": run.last.state.effort}
            ),
            "cohorts": _cohorts_table(fit, stock),
            "cpue": data.long_table({"cpue_over_q": per_effort.over_q, "mid_year_number": per_effort.mid_year}),
            **_search_tables(found),
        },
        answer=recruits,
        about=say.ABOUT,
    )


def _estimates(run: Iterated) -> tuple[Block, Block, Block]:
    """Recruits, the same relative to their mean, and q, as the first sheet shows them."""
    state, sound, is_sound = run.last.state, run.sound > 0, run.sound.value > 0
    recruits, q = (
        shown(term, AND(sound, block > 0), is_sound & (block.values > 0), block, block.values, block)
        for term, block in ((shared.RECRUITS, state.recruits), (say.Q, state.q))
    )
    is_shown = ~np.isnan(recruits.values)
    over_mean = only_where(is_shown, recruits.numbers * is_shown.sum() / recruits.numbers.sum())
    formula = shown_if(ISNUMBER(recruits), recruits / AVERAGE(recruits.over()))
    return recruits, answer(say_then.RELATIVE, recruits.axes, formula, over_mean), q
