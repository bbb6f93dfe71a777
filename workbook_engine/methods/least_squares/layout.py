"""This module puts together the workbook of `least-squares`, which is Yamanaka's first method."""

from dataclasses import replace
from functools import partial

import numpy as np

from workbook_engine.book import Chart, Figures, Footer, Paragraph, Rule, Series, Table, answer
from workbook_engine.book.functions import AND, COUNT
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.commonest import commonest_age
from workbook_engine.fishery.ages.composition import composition
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.key.assumptions import key_assumptions
from workbook_engine.fishery.key.cells_with_counts import Keyed, keyed
from workbook_engine.fishery.share_interval import words as precision
from workbook_engine.fishery.share_interval.cells import really_measured, sample_notices, share_chart
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Report, phrase
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.shown_cells import shown_columns
from workbook_engine.methods.least_squares import words as say
from workbook_engine.methods.least_squares.sheet_errors import least_squares_errors
from workbook_engine.methods.least_squares.sheet_fit import least_squares
from workbook_engine.methods.least_squares.sheet_slopes import key_effects


def layout(case: Case) -> Layout:
    """Lay out the key, the fit of the shares at age, their errors, and the report.

    The analytic equations need length classes and a key from densities. `inputs._with_equations` sees to that, so any
    other settings are an error. The key's own error is laid out only where it comes from length at age.
    """
    key_rule = case.choice("key")
    analytic = case.choice("normal_equations") == "analytic"
    if analytic and (key_rule, case.choice("by")) != ("density", "length"):
        raise ValueError(f"analytic equations with key = {key_rule!r}")
    given = keyed(case, with_sample_sizes=key_rule != "typed")
    classes = given.classes
    key = given.key
    ages = given.key.ages
    count_se_term = say.COUNT_SE_PER_CM if analytic else say.COUNT_SE
    count_se = case.input("count_se", for_classes(classes.axis, count_se_term), (), Rule(0, 1, above_minimum=True))
    sampled = really_measured(case)

    fit = least_squares(classes, key, given.sizes if analytic else None)
    effects = None
    if given.sizes:
        effects = key_effects(fit, classes, given.sizes, key_rule)
    errors = least_squares_errors(fit, effects, count_se, sampled)

    estimate = fit.estimate
    shown = composition(estimate.numbers, estimate.used, estimate.is_used)
    columns = {
        "count": shown.count,
        "share": shown.share,
        **shown_columns({"unconstrained": fit.unconstrained}, estimate.used, estimate.is_used),
        **shown_columns(errors.main, errors.shown, errors.is_shown),
    }
    # This column is set apart so that it comes last in the result, after the sources of error.
    interval_error = {"se_interval": columns.pop("se_interval")}
    sources = shown_columns(errors.sources, errors.shown, errors.is_shown)
    unassigned = answer(fit.unassigned.term, (), fit.unassigned, fit.unassigned.value, scale=fit.unassigned.scale)

    fit_series = [Series(fit.parts), Series(classes.counts, "point")]
    sample_checks = sample_notices(sampled, classes)
    worded = partial(for_classes, classes.axis)
    commonest = commonest_age(shown.count)
    reported = [columns[name] for name in ("share", "ci_low", "ci_high", "count")]
    totals = Footer([shown.total_share, None, None, shown.total])
    workings = [*key.sheets, *estimate.sheets, errors.sheet]
    if effects:
        workings.append(effects.sheet)
    method_notices = [*estimate.notices, *sample_checks, *errors.notices, _exact_key(given)]
    return assemble(
        case,
        report=Report(
            figure=shown.share,
            sections=[Table(ages, reported, [totals], precision.RESULT_CAPTION)],
            chart=share_chart(shown.share, columns, errors.whiskers),
            assumptions=[*key_assumptions(key), phrase(worded(say.SAMPLE_IS), fish=errors.size)],
            paragraph=[
                worded(say.METHOD),
                *commonest.phrases,
                commonest.interval(columns["ci_low"], columns["ci_high"]),
                worded(say.LIMITS),
            ],
            others=[Table(ages, [columns["unconstrained"], interval_error["se_interval"]], caption=say.OTHERS_CAPTION)],
        ),
        details=[
            Figures([unassigned], gap=0),
            Table(ages, [*sources.values(), columns["se"]], caption=say.SOURCES_CAPTION),
            Paragraph(worded(say.SOURCES_NOTE)),
            Chart(say.FIT_CHART, classes.axis.labels, fit_series, common.FISH_AXIS, stacked=True),
        ],
        inputs=[Figures([count_se, sampled], say.PRECISION_CAPTION), *given.inputs],
        workings=workings,
        notices=[
            *classes.notices,
            classes.no_fish_notice(),
            *given.notices,
            *(replace(notice, remark=worded(notice.remark)) for notice in method_notices),
        ],
        tables={"ages": result_table({"age": ages}, columns | sources | interval_error, where=estimate.is_used)},
        about=[worded(text) for text in say.ABOUT],
    )


def _exact_key(given: Keyed) -> Notice:
    """Name the ages whose key is taken as exact, because the number of fish aged for it is not known."""
    when = given.key.used
    holds = given.key.is_used
    if given.sizes and given.sizes.aged is not None:
        when = AND(when, COUNT(given.sizes.aged).eq(0))
        holds = holds & np.isnan(given.sizes.aged.values)
    return Notice(say.EXACT_KEY, when, holds, given.key.ages)
