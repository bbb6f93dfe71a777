"""This writes the report workbook, and its first sheet: the verdict, the listings and the warnings."""

import io
from collections.abc import Sequence
from datetime import datetime
from functools import cached_property
from pathlib import Path

import xlsxwriter

from workbook_engine.book.address import quoted
from workbook_engine.book.measure import height_for
from workbook_engine.checking.report import words as say
from workbook_engine.checking.report.contents import Entry, Listing, ReportContents, ReportForm
from workbook_engine.checking.report.context_sheet import ContextSheet
from workbook_engine.checking.report.styles import ReportStyles
from workbook_engine.files import write_whole
from workbook_engine.text import Language, Text
from workbook_engine.xlsx import styles

_CREATED = datetime(2000, 1, 1)  # fixed, so that the same file gives the same report
_HEADING_HEIGHT = 33
_PLACE_COLUMN = 2
_ACCOUNT_COLUMN = 3


def write_report(path: Path, form: ReportForm, contents: ReportContents, lang: Language) -> None:
    """Save the report as `path`, through a temporary file."""
    stream = io.BytesIO()
    workbook = xlsxwriter.Workbook(stream, {"in_memory": True, "default_format_properties": styles.DEFAULT_FONT})
    workbook.set_properties({"created": _CREATED})
    sheet = _ListSheet(ReportStyles(workbook, lang), form, _link_to(contents.workbook, path))
    sheet.write_heading(contents)
    for listing in contents.listings:
        if listing.entries:
            sheet.write_listing(listing)
    if contents.warnings:
        sheet.write_warnings(contents.warnings)
    workbook.close()
    write_whole(path, stream.getvalue())


class _ListSheet:
    """This writes the first sheet from top to bottom. `source` is the link to the checked file, if there is one."""

    def __init__(self, looks: ReportStyles, form: ReportForm, source: str | None) -> None:
        self._looks = looks
        self._lang = looks.lang
        self._form = form
        self._source = source
        self._sheet = looks.new_sheet(form.list_sheet, form.widths)
        self._row = 0  # the next to write
        self._number = 0  # of the last entry

    @cached_property
    def _context(self) -> ContextSheet:
        """The second sheet is added only when there is an entry to show on it."""
        return ContextSheet(self._looks, self._form)

    def write_heading(self, contents: ReportContents) -> None:
        """Write the title, the verdict under it, and then a row for each fact about the file."""
        looks = self._looks
        widths = self._form.widths
        looks.write_title(self._sheet, contents.title)
        verdict = contents.verdict[self._lang]
        looks.write_across(self._sheet, 1, 0, widths, verdict, bold=True, **contents.verdict_colours)
        self._row = 2
        for name, value in contents.facts.items():
            looks.write_across(self._sheet, self._row, 0, widths[:_PLACE_COLUMN], name[self._lang], bold=True)
            looks.write_across(self._sheet, self._row, _PLACE_COLUMN, widths[_PLACE_COLUMN:], value)
            self._row += 1
        self._row += 1

    def write_listing(self, listing: Listing) -> None:
        """Write a table of entries under its headings, as far as there is room."""
        sheet = self._sheet
        if listing.title:
            self._write_caption(listing.title, listing.note)
        top = self._row
        for column, heading in enumerate(listing.headings):
            look = self._looks.boxed(bg_color=styles.HEADING_GREY, align="center")
            sheet.write_string(top, column, heading[self._lang], look)
        sheet.set_row(top, _HEADING_HEIGHT)
        self._row += 1
        listed = listing.entries[: self._form.most_listed]
        for count, entry in enumerate(listed):
            self._write_entry(entry, in_context=count < self._form.most_in_context)
        is_main_table = not listing.title
        if is_main_table:
            sheet.freeze_panes(top + 1, 0)
            sheet.autofilter(top, 0, top + len(listed), len(listing.headings) - 1)
        if left_out := len(listing.entries) - len(listed):
            sheet.write_string(self._row, 0, say.LEFT_OUT.format(left_out)[self._lang], self._looks.of())
            self._row += 1
        self._row += 1

    def write_warnings(self, warnings: Sequence[str]) -> None:
        self._write_caption(say.WARNINGS)
        for warning in warnings:
            self._looks.write_across(self._sheet, self._row, 0, self._form.widths, warning)
            self._row += 1

    def _write_caption(self, caption: Text, note: Text | None = None) -> None:
        self._sheet.write_string(self._row, 0, caption[self._lang], self._looks.of(bold=True, font_color=styles.NAVY))
        if note:
            self._sheet.write_string(self._row, _ACCOUNT_COLUMN, note[self._lang], self._looks.of())
        self._row += 1

    def _write_entry(self, entry: Entry, *, in_context: bool) -> None:
        """Write one row, with links to the checked file and, if `in_context`, to its excerpt."""
        sheet = self._sheet
        looks = self._looks
        row = self._row
        self._row += 1
        self._number += 1
        account = "\n".join(filter(None, [entry.meaning, entry.account]))
        texts = [entry.kind, entry.place, account, *entry.sides]
        sheet.write_number(row, 0, self._number, looks.boxed(align="center"))
        for column, text in enumerate(texts, 1):
            sheet.write_string(row, column, text, looks.boxed(align="left"))
        for column, figure in enumerate(entry.figures, len(texts) + 1):
            looks.write_value(sheet, row, column, figure)
        sheet.set_row(row, max(map(height_for, texts, self._form.widths[1:])))

        link_column = len(texts) + len(entry.figures) + 1
        looks.write_value(sheet, row, link_column, None)
        if self._source and entry.is_at_a_cell:
            target = f"external:{self._source}#{entry.place}"
            sheet.write_url(row, link_column, target, looks.boxed(align="center", **looks.LINK), say.OPEN[self._lang])
        if in_context and entry.excerpt:
            anchor = self._context.write(self._number, entry, listed_at=row)
            target = f"internal:{quoted(say.CONTEXT_SHEET[self._lang])}!A{anchor + 1}"
            sheet.write_url(row, _PLACE_COLUMN, target, looks.boxed(**looks.LINK), entry.place)


def _link_to(workbook: Path, report: Path) -> str | None:
    """Return a relative link from the report to the checked file, or None if there should be none.

    The two must lie in one folder, so that they can be moved together. A name with "#" or "%" gets none, since those
    have a meaning in a link.
    """
    is_beside = workbook.resolve().parent == report.resolve().parent
    if is_beside and workbook.name.isprintable() and not set("#%") & set(workbook.name):
        return workbook.name
    return None
