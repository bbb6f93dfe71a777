"""`iterate`: Aizawa and Kurata's worksheet, by grade or by length."""

from workbook_engine.book import Chart, Figures, Footer, Series, Table, answer
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.composition import composition
from workbook_engine.formats.format1.fishery.key.cells_with_counts import keyed
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.methods.iterate import words as say_then
from workbook_engine.formats.format1.methods.iterate.notices import iteration_notices
from workbook_engine.formats.format1.methods.iterate.sheet_converged import converged
from workbook_engine.formats.format1.methods.iterate.sheet_worksheet import iterated
from workbook_engine.frame.case import Case, iteration_axis
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.result_tables import result_table
from workbook_engine.methods.iterate import words as say
from workbook_engine.methods.iterate.layout import _history_tables, _while_current
from workbook_engine.methods.iterate.sheet_worksheet import convergence_chart


def layout(case: Case) -> Layout:
    given = keyed(case, with_sample_sizes=case.whole("bootstrap") > 0)
    classes, key = given.classes, given.key
    ages, iterations = key.ages, iteration_axis(case)
    run = iterated(classes, key, iterations)
    limit = converged(case, run)

    shown = composition(run.numbers, key.used, key.is_used, say.AFTER.format(iterations.size))
    solved = _while_current(limit, key)
    unassigned = answer(common.UNASSIGNED, (), run.total_unassigned, run.total_unassigned.value)
    numbers = [Series(shown.count), Series(solved["converged"], whiskers=limit.whiskers)]
    columns = {"count": shown.count, "share": shown.share, **solved}
    samples, seed = case.whole("bootstrap"), case.whole("seed")
    return assemble(
        case,
        results=[
            Table(ages, list(columns.values()), [Footer(shown.totals)], common.NUMBERS_AT_AGE),
            Figures([unassigned], gap=0),
        ],
        charts=[
            Chart(say_then.AGE_CHART, ages.labels, numbers, common.FISH_AXIS),
            run.fit_chart(),
            convergence_chart(iterations, [Series(run.plotted, "line", say.SUM_SQ_CHANGE)]),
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
