"""`read --report` writes the source table, with each cell coloured by how it was taken."""

import datetime as dt
import io
import re
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from workbook_engine.book.address import column_letters
from workbook_engine.records import Account
from workbook_engine.records import words_report as say
from workbook_engine.records.account import SheetCells, Taken
from workbook_engine.records.advice import without_flags
from workbook_engine.records.table import figure
from workbook_engine.records.values.numbers import SIMPLE_NUMBER
from workbook_engine.records.words_decisions import VALUE_LABELS
from workbook_engine.records.words_notes import ROLE_NAMES
from workbook_engine.text import Language, Text, listed

#: Each also differs in its type, so that a page printed in black and white can be read.
STYLES: dict[Taken, dict[str, Any]] = {
    "title": {"bg_color": "#EDE7F6"},
    "header": {"bg_color": "#9DC3E6", "bold": True},
    "label": {"bg_color": "#DDEBF7"},
    "amount": {"bg_color": "#C6EFCE", "border": 1, "border_color": "#7F7F7F"},
    "total": {"bg_color": "#FFD9A0", "italic": True},
    "left_out": {"bg_color": "#D9D9D9", "font_color": "#595959", "font_strikeout": True},
    "fault": {"bg_color": "#C00000", "font_color": "#FFFFFF", "bold": True},
    "unread": {},
}
_ALWAYS_IN_LEGEND = ("label", "amount", "total", "left_out")
_SENTENCE_COLUMNS = 10  # that a sentence is merged over
_COLUMN_WIDTH = 11  # characters
_CHARACTERS_A_LINE = _SENTENCE_COLUMNS * _COLUMN_WIDTH - 6
_LINE_HEIGHT = 16  # points
_NOT_IN_SHEET_NAME = re.compile(r"[\[\]:*?/\\']")
_LONGEST_SHEET_NAME = 31
_FLAG_IN_BRACKETS = re.compile(r" ?[(（][^()（）]*--[^()（）]*[)）]")
_A4 = 9  # Excel's number for it
_ON_SCREEN_AND_PAPER = 2
_MOST_WARNINGS = 4


def report(name: str, account: Account, notes: Sequence[Text], alerts: Sequence[Text], lang: Language) -> bytes:
    """Return the bytes of a workbook that shows the source's cells, coloured by how each was read.

    Sheets from which amounts were read, or which have a faulty cell, come first. A last sheet has the sums and notes.
    `name` is the source file's, and `alerts` are the warnings or the refusal.
    """
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"created": dt.datetime(2000, 1, 1)})  # the same file gives the same bytes
        writer = _Writer(book, lang)
        read_first = sorted(
            account.sheets, key=lambda sheet: not any("amount" in row or "fault" in row for row in sheet.taken)
        )
        for number, sheet in enumerate(read_first, 1):
            writer.source(number, name, sheet, account, alerts)
        writer.details(account, [*alerts, *notes])
    return stream.getvalue()


class _Writer:
    """A writer adds the report's sheets to a workbook, in one language."""

    def __init__(self, book: Any, lang: Language) -> None:
        self.book = book
        self.lang = lang
        self.styles = {taken: book.add_format({"shrink": taken != "title", **style}) for taken, style in STYLES.items()}
        self.bold = book.add_format({"bold": True})
        self.margin = book.add_format({"bg_color": "#F2F2F2", "font_color": "#595959", "align": "center"})
        self.number = book.add_format({"num_format": "#,##0.0##"})
        self.plain = book.add_format({"text_wrap": True, "valign": "top"})
        self.alert = book.add_format({"text_wrap": True, "valign": "top", "bold": True, "font_color": "#C00000"})

    def source(self, number: int, name: str, cells: SheetCells, account: Account, alerts: Sequence[Text]) -> None:
        """Add one sheet of the source, under a legend, its units and sums, and the first alerts."""
        title = f"{number} {cells.name}" if cells.name else say.SOURCE[self.lang]
        sheet = self._sheet(_NOT_IN_SHEET_NAME.sub("_", title)[:_LONGEST_SHEET_NAME])
        sheet.write_string(0, 0, say.TITLE.format(listed(filter(None, (name, cells.name))))[self.lang], self.bold)
        used = {taken for row in cells.taken for taken in row}
        legend = [taken for taken in STYLES if taken in used or taken in _ALWAYS_IN_LEGEND]
        for column, taken in enumerate(legend, 1):
            sheet.write_string(1, column, say.TAKEN[taken][self.lang], self.styles[taken])
        row = 2
        for line in self._summary(cells, account):
            row = self._sentence(sheet, row, line, self.plain)
        if len(alerts) > _MOST_WARNINGS:
            alerts = [*alerts[:_MOST_WARNINGS], say.MORE]
        for alert in alerts:
            row = self._sentence(sheet, row, alert, self.alert)
        self._cells(sheet, row + 1, cells)

    def details(self, account: Account, notes: Sequence[Text]) -> None:
        """Add the sheet of sums by year, market and grade, with every note."""
        sheet = self._sheet(say.DETAILS[self.lang])
        row = 0
        amounts = list(account.sums[0].amounts) if account.sums else []
        sheet.set_column(1, 2 + len(amounts), 16)
        for column, amount in enumerate(amounts, 3):
            sheet.write_string(0, column, say.AMOUNTS[amount][self.lang], self.bold)
        for row, one in enumerate(account.sums, 1):
            sheet.write_string(row, 1, ROLE_NAMES.get(one.by, say.ALL)[self.lang], self.bold)
            sheet.write_string(row, 2, one.label)
            sheet.write_row(row, 3, list(one.amounts.values()), self.number)
        if amounts:
            row += 2
        for note in notes:
            row = self._sentence(sheet, row, note, self.plain)

    def _summary(self, cells: SheetCells, account: Account) -> list[Text]:
        """Return the lines on units and sums, and one that says so if the sheet was cut short."""
        units = [
            say.UNIT.format(role=one.label, unit=VALUE_LABELS.get(one.unit, one.unit), basis=say.BASES[one.basis])
            for one in account.units
        ]
        sums = account.sums[0].amounts.items() if account.sums else ()  # the first sum is of the whole table
        lines = [say.UNITS.format(listed(units))] if units else []
        if sums:
            lines.append(
                say.SUMS.format(
                    listed(say.SUM.format(say.AMOUNTS[name], figure(round(total, 6))) for name, total in sums)
                )
            )
        lacks_rows = cells.rows > len(cells.cells)
        lacks_columns = bool(cells.cells) and cells.columns > len(cells.cells[0])
        if lacks_rows or lacks_columns:
            lines.append(say.CUT.format(rows=len(cells.cells), columns=len(cells.cells[0])))
        return lines

    def _sheet(self, name: str) -> Any:
        """Add an empty sheet that prints one page wide."""
        sheet = self.book.add_worksheet(name)
        sheet.set_column(0, 0, 9)
        sheet.set_column(1, 255, _COLUMN_WIDTH)
        sheet.hide_gridlines(_ON_SCREEN_AND_PAPER)
        sheet.set_paper(_A4)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def _sentence(self, sheet: Any, row: int, text: Text, style: Any) -> int:
        """Write a sentence in merged cells across the page, and return the next free row.

        Advice on command-line flags is removed. The row's height is set from the text's length, with each character
        outside ASCII counted as two wide.
        """
        words = _FLAG_IN_BRACKETS.sub("", without_flags(text)[self.lang])
        sheet.merge_range(row, 1, row, _SENTENCE_COLUMNS, "", style)
        sheet.write_string(row, 1, words, style)
        width = sum(1 if letter.isascii() else 2 for letter in words)
        sheet.set_row(row, _LINE_HEIGHT * (1 + width // _CHARACTERS_A_LINE))
        return row + 1

    def _cells(self, sheet: Any, top: int, cells: SheetCells) -> None:
        """Write the source's cells from row `top`, coloured by how each was read.

        The margins show the source's own column letters and row numbers, since messages refer to those. Digits with a
        leading zero stay text.
        """
        hidden = set(cells.hidden_rows)
        for column in range(len(cells.cells[0]) if cells.cells else 0):
            sheet.write_string(top, column + 1, column_letters(column), self.margin)
        for row, (texts, marks) in enumerate(zip(cells.cells, cells.taken, strict=True), 1):
            sheet.write_string(
                top + row, 0, say.HIDDEN.format(row)[self.lang] if row in hidden else str(row), self.margin
            )
            for column, (text, taken) in enumerate(zip(texts, marks, strict=True), 1):
                if taken and SIMPLE_NUMBER.fullmatch(text) and not re.match(r"0\d", text):
                    sheet.write_number(top + row, column, float(text), self.styles[taken])
                elif taken:
                    sheet.write_string(top + row, column, text, self.styles[taken])
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
