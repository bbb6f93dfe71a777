"""`iterate`: Aizawa and Kurata's worksheet, by grade or by length."""

import numpy as np
import pandas as pd

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Chart, Figures, Footer, Paragraph, Series, Table, answer, constant, working
from workbook_engine.book.functions import AND, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.commonest import commonest_age
from workbook_engine.fishery.ages.composition import Composition, composition
from workbook_engine.fishery.classes.notices import percent_notice
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.key.assumptions import key_assumptions
from workbook_engine.fishery.key.cells import Key
from workbook_engine.fishery.key.cells_with_counts import keyed
from workbook_engine.fishery.share_interval.cells import whiskers
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case, iteration_axis
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.shown_cells import shown_when
from workbook_engine.methods.iterate import words as say
from workbook_engine.methods.iterate.notices import iteration_notices
from workbook_engine.methods.iterate.sheet_converged import Converged, converged
from workbook_engine.methods.iterate.sheet_weights import WeightAtAge, weight_at_age
from workbook_engine.methods.iterate.sheet_worksheet import Iterated, convergence_chart, iterated
from workbook_engine.text import Text


def layout(case: Case) -> Layout:
    samples = case.whole("bootstrap")
    seed = case.whole("seed")
    given = keyed(case, with_sample_sizes=samples > 0)
    classes = given.classes
    key = given.key
    ages = key.ages
    iterations = iteration_axis(case)
    run = iterated(classes, key, iterations)
    limit = converged(case, run)
    weights = weight_at_age(run, classes.weights) if classes.weights else None

    shown = composition(run.numbers, key.used, key.is_used, say.REPORTED)
    solved = _while_current(limit, key)
    columns = {"count": shown.count, "share": shown.share, **solved}
    columns |= {"weight_kg": weights.weight, "mean_kg": weights.mean} if weights and weights.known else {}
    of_limit = [solved[name] for name in ("ci_low", "ci_high") if name in solved]
    unassigned = answer(common.UNASSIGNED, (), run.total_unassigned, run.total_unassigned.value)
    about = [*say.ABOUT, *([say.ABOUT_BOOTSTRAP.format(samples=samples, seed=seed)] if samples else [])]
    return assemble(
        case,
        report=_report(run, limit, shown, solved, weights),
        details=[
            Figures([unassigned], gap=0),
            *([Table(ages, of_limit, caption=say.LIMIT_INTERVAL)] if of_limit else []),
            run.fit_chart(),
            convergence_chart(iterations, [Series(run.plotted, "line", say.SUM_SQ_CHANGE)]),
        ],
        inputs=[*given.inputs, *limit.inputs],
        workings=[*key.sheets, *run.sheets, *([weights.sheet] if weights else []), *limit.sheets],
        notices=[
            *classes.notices,
            classes.no_fish_notice(),
            *([percent_notice(classes.counts, classes.total)] if case.choice("by") == "length" else []),
            *given.notices,
            *(weights.notices if weights else []),
            *iteration_notices(run, limit),
            *limit.notices,
        ],
        tables={"ages": result_table({"age": ages}, columns, where=key.is_used), **_history_tables(run)},
        about=[for_classes(classes.axis, text) for text in about],
    )


def _report(
    run: Iterated, limit: Converged, shown: Composition, solved: dict[str, Block], weights: WeightAtAge | None
) -> Report:
    (iterations, ages) = run.history.axes
    key = run.key
    rows = run.classes.axis
    interval = [solved[name] for name in ("count_low", "count_high") if name in solved]
    columns: list[Block] = [shown.count, *interval, shown.share]
    totals: list[Block | None] = [shown.total, *[None] * len(interval), shown.total_share]
    if weights:
        columns = [*columns, weights.weight, weights.mean]
        totals = [*totals, *weights.totals]
    series = [Series(shown.count)]
    commonest = commonest_age(shown.count)
    result: list[Phrase | Text] = [*commonest.phrases]
    if interval:
        (low, high) = interval
        current = limit.solver.current
        bars = whiskers(shown.count, low, high, AND(current > 0, key.used), key.is_used & limit.solver.is_current)
        # The upper limits are drawn too, since LibreOffice does not stretch the axis to hold error bars.
        series = [Series(shown.count, whiskers=bars), Series(high, "point")]
        said = phrase(for_classes(rows, say.INTERVAL), low=commonest.of(low), high=commonest.of(high))
        result.append(said.only_if(current > 0, current.value))

    done = constant(say.ITERATIONS_DONE, iterations.size)
    assumed = key_assumptions(key)
    half = (iterations.size + 1) // 2
    halfway = working(
        say.AFTER.format(half), (ages,), run.history.at(iterations, half - 1), run.history.values[half - 1]
    )
    others = [shown_when(halfway, key.used, key.is_used), *(solved[name] for name in ("converged", "low", "high"))]
    return Report(
        figure=shown.count,
        sections=[Table(ages, columns, [Footer(totals)], say.AFTER.format(iterations.size))],
        chart=Chart(common.NUMBERS_AT_AGE, ages.labels, series, common.FISH_AXIS),
        assumptions=[
            phrase(say.STOPS, iterations=done),
            *assumed,
            *([for_classes(rows, say.LEAVES_OUT)] if interval else []),
        ],
        paragraph=[
            phrase(for_classes(rows, say.METHOD), iterations=done),
            *result,
            *([weights.sentence] if weights else []),
            for_classes(rows, say.STANDING_LIMITS),
        ],
        others=[Table(ages, others, caption=say.SENSITIVITY), Paragraph(for_classes(rows, say.SENSITIVITY_NOTE))],
    )


def _while_current(limit: Converged, key: Key) -> dict[str, Block]:
    """Solved numbers reach the first sheet only while they belong to its inputs."""
    shown = AND(limit.solver.current > 0, key.used)
    is_shown = key.is_used & limit.solver.is_current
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
