"""The report workbook, and its first sheet: the findings, then the suspects."""

import io
from datetime import datetime
from pathlib import Path
from typing import Any

import xlsxwriter

from workbook_engine.book.address import quoted
from workbook_engine.book.measure import height_for
from workbook_engine.checking.audit import words_output as audit
from workbook_engine.checking.audit.fault import spoken
from workbook_engine.checking.audit.report.sheet_findings import _link_to
from workbook_engine.checking.audit.report.styles import Looks
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.contents.labels import Labels
from workbook_engine.checking.review.mark import Mark
from workbook_engine.checking.review.outcome import Review, verdict
from workbook_engine.checking.review.recalculation.calculator import Calculator
from workbook_engine.checking.review.report.sheet_neighbours import Neighbours
from workbook_engine.files import write_whole
from workbook_engine.text import Language
from workbook_engine.version import VERSION
from workbook_engine.xlsx import styles

_CREATED = datetime(2000, 1, 1)  # fixed, so that the same file gives the same report
_WIDTHS = (5, 15, 20, 62, 22, 22, 11, 10)
_MOST_LISTED = 2_500
_MOST_IN_CONTEXT = 100  # of findings, and of suspects


def write_report(
    path: Path,
    review: Review,
    calculator: Calculator,
    labels: Labels,
    marks: tuple[list[Mark], list[Mark]],
    lang: Language,
) -> None:
    """`marks` are the findings and the suspects."""
    stream = io.BytesIO()
    workbook = xlsxwriter.Workbook(stream, {"in_memory": True})
    workbook.set_properties({"created": _CREATED})
    looks = Looks(workbook, lang)
    sheet = looks.new_sheet(say.LIST_SHEET, _WIDTHS)
    row = _write_heading(sheet, looks, review, calculator.book.sha256)
    if any(marks):
        writer = _ListWriter(
            sheet, looks, Neighbours(looks, calculator, labels), labels, _link_to(review.workbook, path)
        )
        for title, note, listed, colours in (
            (say.FINDINGS, None, marks[0], styles.BAD),
            (say.SUSPECTS, say.MAY_BE_MEANT, marks[1], styles.CAUTION),
        ):
            if listed:
                sheet.write_string(row, 0, title[lang], looks.of(bold=True, font_color=styles.NAVY))
                if note:
                    sheet.write_string(row, 3, note[lang], looks.of())
                row = writer.write(row + 1, listed, colours) + 1
    if review.warnings:
        sheet.write_string(row, 0, audit.WARNINGS[lang], looks.of(bold=True, font_color=styles.NAVY))
        for number, warning in enumerate(review.warnings, row + 1):
            looks.write_across(sheet, number, 0, _WIDTHS, warning.message)
    workbook.close()
    write_whole(path, stream.getvalue())


def _write_heading(sheet: Any, looks: Looks, review: Review, sha256: str) -> int:
    name = review.workbook.name
    lang = looks.lang
    looks.write_title(sheet, say.REPORT_TITLE.format(name))
    if review.findings:
        colours = styles.BAD
    elif review.suspects or review.not_checked:
        colours = styles.CAUTION
    else:
        colours = styles.GOOD
    looks.write_across(sheet, 1, 0, _WIDTHS, verdict(review, name)[lang], bold=True, **colours)
    for row, (caption, value) in enumerate(
        ((audit.SHA256, sha256), (say.REVIEWED_BY, f"workbook-engine {VERSION}")), 2
    ):
        looks.write_across(sheet, row, 0, _WIDTHS[:2], caption[lang], bold=True)
        looks.write_across(sheet, row, 2, _WIDTHS[2:], value)
    return 5


class _ListWriter:
    def __init__(self, sheet: Any, looks: Looks, neighbours: Neighbours, labels: Labels, source: str | None) -> None:
        self._sheet = sheet
        self._looks = looks
        self._neighbours = neighbours
        self._labels = labels
        self._source = source
        self._number = 0

    def write(self, row: int, marks: list[Mark], colours: dict[str, Any]) -> int:
        """Return the row after the last."""
        sheet = self._sheet
        looks = self._looks
        lang = self._looks.lang
        for column, heading in enumerate(say.COLUMNS):
            sheet.write_string(row, column, heading[lang], looks.boxed(bg_color=styles.HEADING_GREY, align="center"))
        sheet.set_row(row, 33)
        for count, mark in enumerate(marks[:_MOST_LISTED]):
            row = row + 1
            self._number = self._number + 1
            self._write_mark(row, mark)
            if count < _MOST_IN_CONTEXT:
                anchor = self._neighbours.write(self._number, mark, colours, row)
                target = f"internal:{quoted(audit.CONTEXT_SHEET[lang])}!A{anchor + 1}"
                sheet.write_url(row, 2, target, looks.boxed(**looks.LINK), mark.place)
        if len(marks) > _MOST_LISTED:
            row += 1
            sheet.write_string(row, 0, audit.LEFT_OUT.format(len(marks) - _MOST_LISTED)[lang], looks.of())
        return row + 1

    def _write_mark(self, row: int, mark: Mark) -> None:
        sheet = self._sheet
        looks = self._looks
        lang = self._looks.lang
        account = "\n".join(filter(None, [self._labels.of(mark.cells[0]), mark.account()[lang]]))
        expected = "" if mark.expected is None else spoken(mark.expected)[lang]
        words = [say.KINDS[mark.kind][lang], mark.place, account, spoken(mark.found)[lang], expected]
        sheet.write_number(row, 0, self._number, looks.boxed(align="center"))
        for column, text in enumerate(words, 1):
            sheet.write_string(row, column, text, looks.boxed(align="left"))
        looks.write_value(sheet, row, 6, mark.spoiled)
        looks.write_value(sheet, row, 7, None)
        if self._source:
            link = looks.boxed(align="center", **looks.LINK)
            sheet.write_url(row, 7, f"external:{self._source}#{mark.place}", link, audit.OPEN[lang])
        sheet.set_row(row, max(height_for(text, width) for text, width in zip(words, _WIDTHS[1:], strict=False)))
