"""The report workbook: a list of the findings, and each marked cell among its neighbours."""

import io
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

import xlsxwriter

from workbook_engine.book.address import quoted
from workbook_engine.book.compare import Grids
from workbook_engine.book.measure import height_for
from workbook_engine.checking.audit import words_output as say
from workbook_engine.checking.audit.fault import Fault
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.checking.audit.outcome import Audit, verdict
from workbook_engine.checking.audit.report.sheet_neighbours import write_context
from workbook_engine.checking.audit.report.styles import Looks
from workbook_engine.files import write_whole
from workbook_engine.frame.registry import find_method
from workbook_engine.text import Language
from workbook_engine.version import VERSION
from workbook_engine.xlsx import styles

_CREATED = datetime(2000, 1, 1)  # fixed, so that the same file gives the same report
_WIDTHS = (5, 16, 21, 62, 26, 26, 12, 16, 11)
_MOST_LISTED = 5_000
_MOST_IN_CONTEXT = 200


def write_report(
    path: Path, audit: Audit, inspection: Inspection, shown: Sequence[tuple[Fault, Grids]], lang: Language
) -> None:
    """`shown` has each fault with the values that go beside NumPy's."""
    stream = io.BytesIO()
    workbook = xlsxwriter.Workbook(stream, {"in_memory": True})
    workbook.set_properties({"created": _CREATED})
    looks = Looks(workbook, lang)
    sheet = looks.new_sheet(say.FINDINGS_SHEET, _WIDTHS)
    row = _write_heading(sheet, looks, audit, inspection)
    if shown:
        anchors = write_context(looks, inspection, shown[:_MOST_IN_CONTEXT], first_listed=row + 1)
        source = _link_to(inspection.opened.path, path)
        row = _write_findings(sheet, looks, row, [fault for fault, _ in shown], anchors, source)
    if remarks := [*(warning.message for warning in audit.warnings), *audit.notes]:
        sheet.write_string(row + 1, 0, say.WARNINGS[lang], looks.of(bold=True, font_color=styles.NAVY))
        for number, remark in enumerate(remarks, row + 2):
            looks.write_across(sheet, number, 0, _WIDTHS, remark)
    workbook.close()
    write_whole(path, stream.getvalue())


def _write_heading(sheet: Any, looks: Looks, audit: Audit, inspection: Inspection) -> int:
    lang = looks.lang
    opened = inspection.opened
    looks.write_title(sheet, say.REPORT_TITLE.format(opened.path.name))
    colours = styles.BAD if audit.findings else styles.GOOD
    looks.write_across(sheet, 1, 0, _WIDTHS, verdict(audit, opened.path.name)[lang], bold=True, **colours)
    facts = {
        say.METHOD: find_method(audit.method).title[lang],
        **({say.DUE_VERDICT: audit.verdict.message} if audit.verdict else {}),
        say.SHA256: opened.sha256,
        say.AUDITED_BY: f"workbook-engine {VERSION}",
    }
    for row, (name, value) in enumerate(facts.items(), 2):
        looks.write_across(sheet, row, 0, _WIDTHS[:2], name[lang], bold=True)
        looks.write_across(sheet, row, 2, _WIDTHS[2:], value)
    return len(facts) + 3


def _write_findings(
    sheet: Any, looks: Looks, top: int, faults: list[Fault], anchors: list[int], source: str | None
) -> int:
    lang = looks.lang
    for column, heading in enumerate(say.COLUMNS):
        sheet.write_string(top, column, heading[lang], looks.boxed(bg_color=styles.HEADING_GREY, align="center"))
    sheet.set_row(top, 33)
    sheet.freeze_panes(top + 1, 0)
    listed = faults[:_MOST_LISTED]
    link = looks.boxed(**looks.LINK)
    centred = looks.boxed(align="center", **looks.LINK)
    for number, fault in enumerate(listed):
        row = top + 1 + number
        _write_finding(sheet, looks, row, number + 1, fault)
        if number < len(anchors):
            target = f"internal:{quoted(say.CONTEXT_SHEET[lang])}!A{anchors[number] + 1}"
            sheet.write_url(row, 2, target, link, fault.place)
        if source and fault.area:
            sheet.write_url(row, len(_WIDTHS) - 1, f"external:{source}#{fault.place}", centred, say.OPEN[lang])
    sheet.autofilter(top, 0, top + len(listed), len(_WIDTHS) - 1)
    if len(faults) > len(listed):
        sheet.write_string(top + len(listed) + 1, 0, say.LEFT_OUT.format(len(faults) - len(listed))[lang], looks.of())
    return top + len(listed) + 1 + (len(faults) > len(listed))


def _write_finding(sheet: Any, looks: Looks, row: int, number: int, fault: Fault) -> None:
    lang = looks.lang
    effect = fault.effect
    if fault.meaning:
        account = f"{fault.meaning[lang]}\n{fault.account()[lang]}"
    else:
        account = fault.account()[lang]
    sides = [side[lang] for side in fault.sides() or ()] or ["", ""]
    words = [say.KINDS[fault.kind][lang], fault.place, account, *sides]
    sheet.write_number(row, 0, number, looks.boxed(align="center"))
    for column, text in enumerate(words, 1):
        sheet.write_string(row, column, text, looks.boxed(align="left"))
    figures = (effect.spoiled, effect.answer_change) if effect else (None, None)
    for column, figure in enumerate((*figures, None), len(words) + 1):
        looks.write_value(sheet, row, column, figure)
    sheet.set_row(row, max(height_for(text, width) for text, width in zip(words, _WIDTHS[1:], strict=False)))


def _link_to(workbook: Path, report: Path) -> str | None:
    """The audited file's name, if the two lie side by side and so can be moved together."""
    is_beside = workbook.resolve().parent == report.resolve().parent
    if is_beside and workbook.name.isprintable() and not set("#%") & set(workbook.name):
        return workbook.name
    return None
