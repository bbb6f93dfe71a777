"""`iterate`: Aizawa and Kurata's worksheet, by grade or by length."""

import numpy as np
import pandas as pd

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Chart, Figures, Footer, Series, Table, answer
from workbook_engine.book.functions import AND, shown_if
from workbook_engine.formats.format1.fishery import words as common_then
from workbook_engine.formats.format1.fishery.ages.composition import composition
from workbook_engine.formats.format1.fishery.key.cells import Key
from workbook_engine.formats.format1.fishery.key.cells_with_counts import keyed
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.frame.result_tables import result_table
from workbook_engine.formats.format1.methods.iterate import words as say_then
from workbook_engine.formats.format1.methods.iterate.notices import iteration_notices
from workbook_engine.formats.format1.methods.iterate.sheet_converged import Converged, converged
from workbook_engine.formats.format1.methods.iterate.sheet_worksheet import Iterated, convergence_chart, iterated
from workbook_engine.frame.case import Case, iteration_axis
from workbook_engine.frame.layout import Layout


def layout(case: Case) -> Layout:
    given = keyed(case, with_sample_sizes=case.whole("bootstrap") > 0)
    classes, key = given.classes, given.key
    ages, iterations = key.ages, iteration_axis(case)
    run = iterated(classes, key, iterations)
    limit = converged(case, run)

    shown = composition(run.numbers, key.used, key.is_used, say_then.AFTER.format(iterations.size))
    solved = _while_current(limit, key)
    unassigned = answer(common_then.UNASSIGNED, (), run.total_unassigned, run.total_unassigned.value)
    numbers = [Series(shown.count), Series(solved["converged"], whiskers=limit.whiskers)]
    columns = {"count": shown.count, "share": shown.share, **solved}
    samples, seed = case.whole("bootstrap"), case.whole("seed")
    return assemble(
        case,
        results=[
            Table(ages, list(columns.values()), [Footer(shown.totals)], common_then.NUMBERS_AT_AGE),
            Figures([unassigned], gap=0),
        ],
        charts=[
            Chart(say_then.AGE_CHART, ages.labels, numbers, common_then.FISH_AXIS),
            run.fit_chart(),
            convergence_chart(iterations, [Series(run.plotted, "line", say_then.SUM_SQ_CHANGE)]),
        ],
        inputs=[*given.inputs, *limit.inputs],
        workings=[*key.sheets, *run.sheets, *limit.sheets],
        notices=[
            *classes.notices,
            classes.no_fish_notice(),
            *iteration_notices(run, limit),
            *given.notices,
            *limit.notices,
        ],
        tables={"ages": result_table({"age": ages}, columns, where=key.is_used), **_history_tables(run)},
        answer=shown.count,
        about=[*say_then.ABOUT, *([say_then.ABOUT_BOOTSTRAP.format(samples=samples, seed=seed)] if samples else [])],
    )


def _while_current(limit: Converged, key: Key) -> dict[str, Block]:
    """Solved numbers reach the first sheet only while they belong to its inputs."""
    shown, is_shown = AND(limit.solver.current > 0, key.used), key.is_used & limit.solver.is_current
    return {
        name: answer(block.term, block.axes, shown_if(shown, block), only_where(is_shown, block.numbers))
        for name, block in limit.solved.items()
    }


def _history_tables(run: Iterated) -> dict[str, pd.DataFrame]:
    iterations, ages = run.history.axes
    numbers = iterations.labels.values
    keys = {"iteration": np.repeat(numbers, ages.size), "age": np.tile(ages.labels.values, iterations.size)}
    in_use = np.tile(run.key.is_used, iterations.size)
    return {
        "iterations": result_table(keys, {"count": run.history.values.ravel()}, where=in_use),
        "convergence": result_table({"iteration": numbers}, {"sum_sq_change": run.sum_sq_change}),
    }
