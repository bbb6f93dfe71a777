"""This module puts together the workbook of `multi-cohort`, Wang and Tanaka's fit of all year classes at once."""

import numpy as np
import pandas as pd

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Chart, Figures, Series, Table, answer
from workbook_engine.book.functions import AND, AVERAGE, ISNUMBER, SUMPRODUCT, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.fishery.catch_at_age.cells import catch_at_age
from workbook_engine.fishery.catch_at_age.notices import slip_notices
from workbook_engine.fishery.catch_at_age.scope import scope
from workbook_engine.fishery.catch_at_age.sheet_year_classes import YearClasses, year_classes
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.limits import check_size
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.notices import data_notices, fit_notices, start_notices, waiting_notices
from workbook_engine.methods.multi_cohort.sheet_cpue import Cpue, cpue
from workbook_engine.methods.multi_cohort.sheet_first import report
from workbook_engine.methods.multi_cohort.sheet_iteration import Iterated, iterated
from workbook_engine.methods.multi_cohort.sheet_model import Model, model
from workbook_engine.methods.multi_cohort.sheet_search import Search, search
from workbook_engine.methods.multi_cohort.sheet_start import start
from workbook_engine.methods.multi_cohort.sheet_stock import Stock, final_stock, shown
from workbook_engine.text import Term

_TABLES_A_SHEET = 3  # at the least


def layout(case: Case) -> Layout:
    """Lay out the model, its start, the iterations, the stock that they end with, and the report."""
    data = catch_at_age(case)
    classes = year_classes(data)
    check_size("cells", case.size("iterations") * _TABLES_A_SHEET * classes.catch.values.size)
    fit = model(case, classes)
    searched = search(case, fit)
    started = start(fit, searched)
    run = iterated(case, fit, searched, started)
    stock = final_stock(fit, run)
    per_effort = cpue(fit, stock)

    sound = run.sound > 0
    is_sound = run.sound.value > 0
    summary = {"initial_recruits": started.level, "ssc": run.last.ssc, "iterations": run.count}
    figures = {name: shown(block.term, sound, is_sound, block, block.values, block) for name, block in summary.items()}
    recruits, relative, q = _estimates(run)
    years_covered = scope(data)
    by_class = [recruits, classes.beside_recruits(stock.total), classes.beside_recruits(stock.mean_age)]
    return assemble(
        case,
        report=report(fit, years_covered, started.level, recruits, relative),
        details=[
            Table(classes.axis, by_class, caption=say.BY_CLASS),
            Figures([*figures.values(), *per_effort.ages]),
            Table(data.ages, [q], caption=say.Q_CHART),
            *_charts(searched, run, stock, per_effort, relative, q),
        ],
        inputs=[
            Figures([searched.typed_start, searched.tolerance], say.CONDITIONS),
            *data.input_tables(say.CATCH_CAPTIONS[case.choice("zeros")]),
        ],
        workings=[
            data.sheet,
            classes.sheet(),
            started.sheet,
            *run.sheets,
            *stock.sheets,
            per_effort.sheet,
            searched.sheet(),
            searched.solver.sheet(),
        ],
        notices=[
            *data.notices,
            *waiting_notices(fit, searched),
            *slip_notices(data),
            *fit_notices(fit, searched, started, run, stock),
            *data_notices(fit, run, zeros_fitted=case.choice("zeros") == "observed"),
            *start_notices(fit, searched, started, run),
            _before_first_year(classes, years_covered.first, recruits),
        ],
        tables={
            "recruits": _table("year_class", {"number": recruits, "relative": relative}).assign(
                before_first_year=lambda table: table.index < years_covered.first.value
            ),
            "catchability": _table("age", {"q": q}),
            "stock": data.long_table({"number": stock.by_year, "s": stock.shown_rate, "relative": stock.composition}),
            "convergence": _convergence_table(run),
            "summary": summary_table({name: block.value for name, block in figures.items() if is_sound}),
            "years": _table(
                "year", {"number": stock.total, "mean_age": stock.mean_age, "effort": run.last.state.effort}
            ),
            "cohorts": _cohorts_table(fit, stock),
            "cpue": data.long_table({"cpue_over_q": per_effort.over_q, "mid_year_number": per_effort.mid_year}),
            **_search_tables(searched),
        },
        about=say.ABOUT,
    )


def _charts(found: Search, run: Iterated, stock: Stock, per_effort: Cpue, relative: Block, q: Block) -> list[Chart]:
    """Return the charts of the details: the estimates first, then how the iterations and the search went."""
    year_class = relative.axes[0].labels
    year = stock.mean_age.axes[0].labels
    age = q.axes[0].labels
    return [
        Chart(say.RELATIVE_CHART, year_class, [Series(relative), Series(found.doubled, "point")], say.RELATIVE),
        Chart(shared.STOCK_CHART, year, [Series(stock.by_year)], common.FISH_AXIS, stacked=True),
        Chart(say.MEAN_AGE_CHART, year, [Series(stock.mean_age)], say.MEAN_AGE.with_unit()),
        *per_effort.charts,
        Chart(say.Q_CHART, age, [Series(q)], say.Q),
        Chart(say.CONVERGENCE_TITLE, run.ssn.axes[0].labels, [Series(run.plotted, "line")], say.SSN, log_y=True),
        Chart(say.SSC_BY_START, found.starts, [Series(found.ssc_by_start, "line")], say.SSC, scatter=True),
        Chart(say.SSC_BY_M, found.m, [Series(found.ssc_by_m, "line")], say.SSC, scatter=True),
    ]


def _before_first_year(classes: YearClasses, first_year: Block, recruits: Block) -> Notice:
    """Report year classes recruited before the data begin, which come out too small as their early catch is unknown."""
    year_class = classes.axis.labels
    # `least` is above 0 for just the year classes that have a catch.
    any_earlier = SUMPRODUCT((year_class.over() < first_year) * classes.least.over()) > 0
    is_any_earlier = classes.least.values[year_class.values < first_year.value].any()
    return Notice(shared.BEFORE_FIRST_YEAR, any_earlier, is_any_earlier, figures={"year": first_year}, at=recruits)


def _estimates(run: Iterated) -> tuple[Block, Block, Block]:
    """Return the recruits, the same relative to their mean, and q, as the first sheet shows them."""
    state = run.last.state
    sound = run.sound > 0
    is_sound = run.sound.value > 0

    def if_estimated(term: Term, block: Block) -> Block:
        return shown(term, AND(sound, block > 0), is_sound & (block.values > 0), block, block.values, block)

    recruits = if_estimated(say.ROUGH_RECRUITS, state.recruits)
    q = if_estimated(say.Q, state.q)
    is_shown = ~np.isnan(recruits.values)
    expected_relative = only_where(is_shown, recruits.numbers * is_shown.sum() / recruits.numbers.sum())
    formula = shown_if(ISNUMBER(recruits), recruits / AVERAGE(recruits.over()))
    return recruits, answer(say.RELATIVE, recruits.axes, formula, expected_relative), q


def _table(key: str, columns: dict[str, Block]) -> pd.DataFrame:
    """Return a result table of the rows in which the first column has a value."""
    first = next(iter(columns.values()))
    values = {name: block.values for name, block in columns.items()}
    return result_table({key: first.axes[0].labels.values}, values, where=~np.isnan(first.values))


def _convergence_table(run: Iterated) -> pd.DataFrame:
    """Return SSN and SSC of each sheet that iterated, numbered on from the engine's head start."""
    has_iterated = run.iterated.values
    engine_iterations = run.count.value - has_iterated.sum()
    numbers = engine_iterations + np.arange(1, len(has_iterated) + 1)
    return result_table({"iteration": numbers}, {"ssn": run.ssn, "ssc": run.ssc}, where=has_iterated)


def _cohorts_table(fit: Model, stock: Stock) -> pd.DataFrame:
    """Return Table 22: every age of every year class, and its survivors a year past the oldest."""
    data = fit.classes.data
    age_count = fit.classes.data.shape[1]
    numbers = np.column_stack([stock.by_class.values[:, :age_count], stock.survivors.values])
    ages = data.ages.labels.numbers[0] + np.arange(age_count + 1)
    year_class, age = np.meshgrid(fit.classes.axis.labels.values, ages, indexing="ij")
    keys = {"year_class": year_class.ravel(), "age": age.ravel()}
    return result_table(keys, {"number": numbers.ravel()}, where=~np.isnan(numbers.ravel()))


def _search_tables(found: Search) -> dict[str, pd.DataFrame]:
    """Return SSC against the start and against M. The tables are empty while the pink numbers are stale."""
    sweeps = {
        "ssc_by_start": ("initial_recruits", found.starts, found.ssc_by_start),
        "ssc_by_m": ("m", found.m, found.ssc_by_m),
    }
    return {
        name: result_table({key: tried.values}, {"ssc": ssc}, where=~np.isnan(ssc.values) & found.solver.is_current)
        for name, (key, tried, ssc) in sweeps.items()
    }
