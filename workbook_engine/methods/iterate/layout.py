"""Lay out `iterate`, which is Aizawa and Kurata's worksheet by grade or by length."""

import numpy as np
import pandas as pd

from workbook_engine.arrays import only_where
from workbook_engine.book import (
    Block,
    Chart,
    Figures,
    Footer,
    Paragraph,
    Section,
    Series,
    Table,
    answer,
    constant,
    working,
)
from workbook_engine.book.functions import AND, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.commonest import commonest_age
from workbook_engine.fishery.ages.composition import Composition, composition
from workbook_engine.fishery.classes.notices import percent_notice
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.key.assumptions import key_assumptions
from workbook_engine.fishery.key.cells import Key
from workbook_engine.fishery.key.cells_with_counts import Keyed, keyed
from workbook_engine.fishery.share_interval.cells import whiskers
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case, iteration_axis
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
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
    """Lay out the whole workbook: a sheet an iteration, their limit, and the weights where there are any."""
    given = keyed(case, with_sample_sizes=case.whole("bootstrap") > 0)
    key = given.key
    run = iterated(given.classes, key, iteration_axis(case))
    limit = converged(case, run)
    weights = weight_at_age(run, given.classes.weights) if given.classes.weights else None

    shown = composition(run.numbers, key.used, key.is_used, say.REPORTED)
    solved = _while_current(limit, key)
    columns = {"count": shown.count, "share": shown.share, **solved}
    if weights and weights.known:
        columns |= {"weight_kg": weights.weight, "mean_kg": weights.mean}

    workings = [*key.sheets, *run.sheets]
    if weights:
        workings.append(weights.sheet)
    return assemble(
        case,
        report=_report(run, limit, shown, solved, weights),
        details=_details(run, solved),
        inputs=[*given.inputs, *limit.inputs],
        workings=[*workings, *limit.sheets],
        notices=_notices(case, given, run, limit, weights),
        tables={"ages": result_table({"age": key.ages}, columns, where=key.is_used), **_history_tables(run)},
        about=[for_classes(given.classes.axis, text) for text in _about(case)],
    )


def _report(
    run: Iterated, limit: Converged, shown: Composition, solved: dict[str, Block], weights: WeightAtAge | None
) -> Report:
    """Return the first sheet, which reports the last iteration as the paper does.

    `solved` holds the copies from `_while_current`, by the names of the results. A bootstrap adds the 95% limits of the
    numbers, and `weights` add the kg at age.
    """
    iterations, ages = run.history.axes
    classes = run.classes.axis
    iterations_done = constant(say.ITERATIONS_DONE, iterations.size)
    commonest = commonest_age(shown.count)

    columns = [shown.count]
    totals: list[Block | None] = [shown.total]
    series = [Series(shown.count)]
    assumptions: list[Phrase | Text] = [phrase(say.STOPS, iterations=iterations_done), *key_assumptions(run.key)]
    paragraph: list[Phrase | Text] = [
        phrase(for_classes(classes, say.METHOD), iterations=iterations_done),
        *commonest.phrases,
    ]

    has_bootstrap = "count_low" in solved
    if has_bootstrap:
        low = solved["count_low"]
        high = solved["count_high"]
        current = limit.solver.current
        columns += [low, high]
        totals += [None, None]
        is_shown = run.key.is_used & limit.solver.is_current
        bars = whiskers(shown.count, low, high, AND(current > 0, run.key.used), is_shown)
        # The upper limits are drawn too, since LibreOffice does not stretch the axis to hold error bars.
        series = [Series(shown.count, whiskers=bars), Series(high, "point")]
        assumptions.append(for_classes(classes, say.LEAVES_OUT))
        interval = phrase(for_classes(classes, say.INTERVAL), low=commonest.of(low), high=commonest.of(high))
        paragraph.append(interval.only_if(current > 0, current.value))

    columns.append(shown.share)
    totals.append(shown.total_share)
    if weights:
        columns += [weights.weight, weights.mean]
        totals += weights.totals
        paragraph.append(weights.sentence)

    return Report(
        figure=shown.count,
        sections=[Table(ages, columns, [Footer(totals)], caption=say.AFTER.format(iterations.size))],
        chart=Chart(common.NUMBERS_AT_AGE, ages.labels, series, common.FISH_AXIS),
        assumptions=assumptions,
        paragraph=[*paragraph, for_classes(classes, say.STANDING_LIMITS)],
        others=_sensitivity(run, solved),
    )


def _sensitivity(run: Iterated, solved: dict[str, Block]) -> list[Section]:
    """Return the table of what half as many iterations would give, and endlessly many."""
    iterations, ages = run.history.axes
    halfway_iteration = (iterations.size + 1) // 2
    halfway_row = halfway_iteration - 1
    halfway = working(
        say.AFTER.format(halfway_iteration),
        (ages,),
        run.history.at(iterations, halfway_row),
        run.history.values[halfway_row],
    )
    columns = [shown_when(halfway, run.key.used, run.key.is_used), solved["converged"], solved["low"], solved["high"]]
    return [
        Table(ages, columns, caption=say.SENSITIVITY),
        Paragraph(for_classes(run.classes.axis, say.SENSITIVITY_NOTE)),
    ]


def _details(run: Iterated, solved: dict[str, Block]) -> list[Section]:
    """Return the Details sheet: the fish of no age, any interval of the limit, and the charts of fit and progress."""
    iterations, ages = run.history.axes
    unassigned = answer(common.UNASSIGNED, (), run.total_unassigned, run.total_unassigned.value)
    sections: list[Section] = [Figures([unassigned], gap=0)]
    has_bootstrap = "ci_low" in solved
    if has_bootstrap:
        sections.append(Table(ages, [solved["ci_low"], solved["ci_high"]], caption=say.LIMIT_INTERVAL))
    progress = convergence_chart(iterations, [Series(run.plotted, "line", say.SUM_SQ_CHANGE)])
    return [*sections, run.fit_chart(), progress]


def _notices(case: Case, given: Keyed, run: Iterated, limit: Converged, weights: WeightAtAge | None) -> list[Notice]:
    """Return every check. Those of the input come first, so that the verdict names a cause before its effects."""
    classes = given.classes
    notices = [*classes.notices, classes.no_fish_notice()]
    if case.choice("by") == "length":  # grades bring this check with them
        notices.append(percent_notice(classes.counts, classes.total))
    notices += given.notices
    if weights:
        notices += weights.notices
    return [*notices, *iteration_notices(run, limit), *limit.notices]


def _about(case: Case) -> list[Text]:
    """Return the explanation for the About sheet."""
    samples = case.whole("bootstrap")
    if not samples:
        return [*say.ABOUT]
    return [*say.ABOUT, say.ABOUT_BOOTSTRAP.format(samples=samples, seed=case.whole("seed"))]


def _while_current(limit: Converged, key: Key) -> dict[str, Block]:
    """Return copies of the solved numbers that look empty once the inputs have changed."""
    shown = AND(limit.solver.current > 0, key.used)
    is_shown = key.is_used & limit.solver.is_current
    return {
        name: answer(block.term, block.axes, shown_if(shown, block), only_where(is_shown, block.numbers))
        for name, block in limit.solved.items()
    }


def _history_tables(run: Iterated) -> dict[str, pd.DataFrame]:
    """Return the results `iterations` and `convergence`, which the paper's Table 5 prints."""
    iterations, ages = run.history.axes
    iteration_numbers = iterations.labels.values
    keys = {"iteration": np.repeat(iteration_numbers, ages.size), "age": np.tile(ages.labels.values, iterations.size)}
    in_use = np.tile(run.key.is_used, iterations.size)
    return {
        "iterations": result_table(keys, {"count": run.history.values.ravel()}, where=in_use),
        "convergence": result_table({"iteration": iteration_numbers}, {"sum_sq_change": run.sum_sq_change}),
    }
