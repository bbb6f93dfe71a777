"""Lay out `series`, which is the paper's iteration for all the periods in one workbook, in fish and in kg."""

from dataclasses import replace
from functools import partial

from workbook_engine.book import Figures, Paragraph, Section, Sheet, Table
from workbook_engine.fishery import words as common
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.notices import estimate_notices, landing_notices, period_notices
from workbook_engine.methods.series.notices_periods import period_checks
from workbook_engine.methods.series.sheet_estimate import aged, estimate
from workbook_engine.methods.series.sheet_iterations import iterated, scaled_key
from workbook_engine.methods.series.sheet_landings import landings_of
from workbook_engine.methods.series.sheet_linked import Linked, linked
from workbook_engine.methods.series.sheet_periods import periods_of
from workbook_engine.methods.series.sheet_results import shown_results


def layout(case: Case) -> Layout:
    periods = periods_of(case)
    iterations = case.size("iterations")
    given = landings_of(case, periods)
    key = given.key
    scaled = scaled_key(given.key)
    landed = aged(given, scaled)
    paper = iterated(landed.fish, key, scaled, iterations)
    if periods.part is None:
        other = linked(periods, landed.fish, landed.total, key, scaled, iterations)
    else:
        other = None
    found = estimate(case, given, landed, scaled, paper, other)
    looked = period_checks(given, landed, found)
    shown = shown_results(case, given, landed, paper, other, found, looked.mark)

    start = [*scaled.sections(), *landed.sections(), Table(periods.axis, [paper.start])]
    workings = [
        Sheet(say.LANDINGS_SHEET, say.LANDINGS_TITLE, given.sections, say.LANDINGS_NOTE),
        *key.sheets,
        Sheet(say.START_SHEET, say.START_TITLE, [*start, *(other.start if other else [])]),
        *(_iteration_sheet(number, sections, other) for number, sections in enumerate(paper.sections, 1)),
        *([Sheet(say.LINKED_SHEET, say.LINKED_TITLE, other.end, say.LINKED_NOTE)] if other else []),
        Sheet(say.ESTIMATE_SHEET, say.ESTIMATE_TITLE, found.sections, say.ESTIMATE_NOTE),
        Sheet(say.LOOKS_SHEET, say.LOOKS_TITLE, looked.sections, say.LOOKS_NOTE),
    ]
    if found.switch is None:
        switch = []
    else:
        switch = [Figures([found.switch], say.SWITCH_CAPTION)]
    notices = [
        *period_notices(given),
        *given.notices,
        *landing_notices(given, landed),
        *estimate_notices(given, landed, found, other),
        *looked.notices,
    ]
    worded = partial(for_classes, given.classes.axis)
    return assemble(
        case,
        report=shown.report,
        details=shown.details,
        inputs=[Paragraph(say.STEPS[given.weighed is not None], gap=1), *given.inputs, *switch],
        workings=workings,
        notices=[replace(notice, remark=worded(notice.remark)) for notice in notices],
        tables=shown.tables,
        about=[*map(worded, say.ABOUT), *(say.ABOUT_LINKED if other else ())],
    )


def _iteration_sheet(number: int, sections: list[Section], other: Linked | None) -> Sheet:
    return Sheet(
        common.ITERATION_SHEET.format(number),
        say.ITERATION_TITLE.format(number),
        [*sections, *(other.sections[number - 1] if other else [])],
        say.ITERATION_NOTE,
        context=say.ITERATION_CONTEXT.format(number),
    )
