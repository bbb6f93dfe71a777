"""`least-squares`: Yamanaka's first method."""

from workbook_engine.book import Chart, Figures, Footer, Paragraph, Rule, Series, Table, answer
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.composition import composition
from workbook_engine.fishery.share_interval.cells import really_measured
from workbook_engine.formats.format1.fishery.key.cells_with_counts import keyed
from workbook_engine.formats.format1.fishery.share_interval import words as precision_then
from workbook_engine.formats.format1.fishery.share_interval.cells import share_chart
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.methods.least_squares import words as say_then
from workbook_engine.formats.format1.methods.least_squares.sheet_errors import least_squares_errors
from workbook_engine.formats.format1.methods.least_squares.sheet_fit import least_squares
from workbook_engine.formats.format1.methods.least_squares.sheet_slopes import key_effects
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.shown_cells import shown_columns
from workbook_engine.methods.least_squares import words as say
from workbook_engine.methods.least_squares.layout import _exact_key


def layout(case: Case) -> Layout:
    rule, analytic = case.choice("key"), case.choice("normal_equations") == "analytic"
    if analytic and (rule, case.choice("by")) != ("density", "length"):
        raise ValueError(f"analytic equations with key = {rule!r}")
    given = keyed(case, with_sample_sizes=rule != "typed")
    classes, key, ages = given.classes, given.key, given.key.ages
    term = say.COUNT_SE_PER_CM if analytic else say.COUNT_SE
    count_se = case.input("count_se", term, (), Rule(0, 1, above_minimum=True))
    sampled = really_measured(case)

    fit = least_squares(classes, key, given.sizes if analytic else None)
    effects = key_effects(fit, classes, given.sizes, rule) if given.sizes else None
    errors = least_squares_errors(fit, effects, count_se, sampled)

    found = fit.estimate
    shown = composition(found.numbers, found.used, found.is_used)
    columns = {
        "count": shown.count,
        "share": shown.share,
        **shown_columns({"unconstrained": fit.unconstrained}, found.used, found.is_used),
        **shown_columns(errors.main, errors.shown, errors.is_shown),
    }
    sources = shown_columns(errors.sources, errors.shown, errors.is_shown)
    unassigned = answer(fit.unassigned.term, (), fit.unassigned, fit.unassigned.value, scale=fit.unassigned.scale)
    by_class = [Series(fit.parts), Series(classes.counts, "point")]
    return assemble(
        case,
        results=[
            Table(ages, list(columns.values()), [Footer(shown.totals)], precision_then.RESULT_CAPTION),
            Figures([unassigned], gap=0),
            Table(ages, list(sources.values()), caption=say.SOURCES_CAPTION),
            Paragraph(say_then.SOURCES_NOTE),
        ],
        charts=[
            share_chart(shown.share, columns, errors.whiskers),
            Chart(say.FIT_CHART, classes.axis.labels, by_class, common.FISH_AXIS, stacked=True),
        ],
        inputs=[Figures([count_se, sampled], say_then.PRECISION_CAPTION), *given.inputs],
        workings=[*key.sheets, *found.sheets, errors.sheet, *([effects.sheet] if effects else [])],
        notices=[
            *classes.notices,
            classes.no_fish_notice(),
            *given.notices,
            *found.notices,
            *errors.notices,
            _exact_key(given),
        ],
        tables={"ages": result_table({"age": ages}, columns | sources, where=found.is_used)},
        answer=shown.count,
        about=say.ABOUT,
    )
