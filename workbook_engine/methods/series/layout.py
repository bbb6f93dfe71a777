"""Lay out `series`, which is the paper's iteration for all the periods in one workbook, in fish and in kg."""

from dataclasses import replace

from workbook_engine.book import Figures, Paragraph, Section, Sheet
from workbook_engine.fishery import words as common
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.frame.assembly import assemble_alone
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.part import Part
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series import words_aged
from workbook_engine.methods.series.notices import estimate_notices, landing_notices, period_notices, unassigned_notices
from workbook_engine.methods.series.notices_aged import aged_notices
from workbook_engine.methods.series.notices_periods import period_checks
from workbook_engine.methods.series.sheet_results import shown_results
from workbook_engine.methods.series.sheet_workings import Workings, workings_of
from workbook_engine.text import Text


def layout(case: Case) -> Layout:
    """Lay out `series` as a workbook of its own."""
    return assemble_alone(case, part(case))


def part(case: Case) -> Part:
    """Lay out all that `series` has, for its own workbook or as the first part of an assessment."""
    work = workings_of(case)
    classes = work.given.classes.axis
    checks = period_checks(work.given, work.scaled, work.landed, work.found)
    shown = shown_results(case, work, checks.mark)
    notices = [*_notices(case, work), *checks.notices]
    return Part(
        report=shown.report,
        details=shown.details,
        inputs=_inputs(case, work),
        workings=[*_sheets(work), Sheet(say.LOOKS_SHEET, say.LOOKS_TITLE, checks.sections, say.LOOKS_NOTE)],
        notices=[replace(notice, remark=for_classes(classes, notice.remark)) for notice in notices],
        tables=shown.tables,
        about=_about(work),
        offers=shown.offers,
    )


def _inputs(case: Case, work: Workings) -> list[Section]:
    """Return the Input sheet. The aged fish come last, since theirs is by far the longest table."""
    given = work.given
    sections: list[Section] = [
        Paragraph(_steps(case, work), gap=1),
        given.first_table(beside=work.choice.entered),
        *work.keys.inputs,
        *given.curve_inputs,
        *given.second_tables(),
    ]
    if work.found.switch is not None:
        sections.append(Figures([work.found.switch], say.SWITCH_CAPTION))
    if work.ageing:
        sections += [*work.ageing.own.inputs, *work.ageing.own.aged.inputs]
    return sections


def _steps(case: Case, work: Workings) -> Text:
    """Return the lines above the tables, which say what is to be typed where."""
    given = work.given
    key = say.KEY_STEPS[case.choice("by") if case.choice("key") == "aged" else "key"]
    if given.weighed is None:
        steps = say.STEPS_WITH_FISH.format(key=key)
    elif given.leading is given.weighed:
        steps = say.STEPS_WITH_BOTH.format(first=say.AMOUNTS["kg"], key=key, second=say.AMOUNTS["fish"])
    else:
        steps = say.STEPS_WITH_BOTH.format(first=say.AMOUNTS["fish"], key=key, second=say.AMOUNTS["kg"])
    if work.ageing:
        steps += say.STEP_OF_AGED
    return steps + say.LAST_STEP


def _sheets(work: Workings) -> list[Sheet]:
    """Return the working sheets. A second estimate stands under the paper's, so that one sheet is one iteration."""
    second_estimate = work.ageing.own if work.ageing else work.linked
    start = [*work.scaled.sections, *work.landed.sections()]
    iterations = work.paper.sections
    if second_estimate:
        start += second_estimate.start
        iterations = [
            [*paper_sections, *second_sections]
            for paper_sections, second_sections in zip(iterations, second_estimate.sections, strict=True)
        ]

    sheets = [Sheet(say.LANDINGS_SHEET, say.LANDINGS_TITLE, work.given.sections, say.LANDINGS_NOTE)]
    sheets += work.given.covered.sheets
    if work.ageing:
        sheets += work.ageing.raising.sheets
    sheets += [*work.keys.sheets, Sheet(say.START_SHEET, say.START_TITLE, start)]
    sheets += [_iteration_sheet(number, sections) for number, sections in enumerate(iterations, 1)]
    if work.linked:
        sheets.append(Sheet(say.LINKED_SHEET, say.LINKED_TITLE, work.linked.end, say.LINKED_NOTE))
    sheets.append(Sheet(say.ESTIMATE_SHEET, say.ESTIMATE_TITLE, work.found.sections, say.ESTIMATE_NOTE))
    if work.ageing:
        sheets += work.ageing.intervals.sheets
    return sheets


def _iteration_sheet(number: int, sections: list[Section]) -> Sheet:
    return Sheet(
        name=common.ITERATION_SHEET.format(number),
        title=say.ITERATION_TITLE.format(number),
        sections=sections,
        note=say.ITERATION_NOTE,
        context=say.ITERATION_CONTEXT.format(number),
    )


def _notices(case: Case, work: Workings) -> list[Notice]:
    """Return the checks of the input before those of the estimate, so that the verdict names a cause."""
    given = work.given
    notices = [
        *period_notices(given),
        *given.notices,
        *work.choice.notices,
        *work.keys.notices,
        *landing_notices(given),
    ]
    notices += given.covered.notices
    if work.ageing:
        notices += aged_notices(case, given, work.choice, work.keys, work.ageing.raising, work.ageing.own)
        notices += work.ageing.intervals.notices
    notices += unassigned_notices(case, given, work.keys, work.landed)
    return [*notices, *estimate_notices(given, work.keys, work.landed, work.found, work.linked)]


def _about(work: Workings) -> list[Text]:
    """Return the explanation for the About sheet."""
    about = list(say.ABOUT)
    if work.ageing:
        about += words_aged.ABOUT
    about = [for_classes(work.given.classes.axis, text) for text in about]
    if work.linked:
        about += say.ABOUT_LINKED
    return about
