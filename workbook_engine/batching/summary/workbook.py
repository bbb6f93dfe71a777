"""The summary is a book whose totals are live and checked like any other's, with links and plain lists added.

It says how things stand and not what the last run did, so a rerun with the same inputs gives the same bytes.
"""

from collections.abc import Sequence
from typing import Any

from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.project.project import Project
from workbook_engine.batching.run.worker import check
from workbook_engine.batching.state import Report
from workbook_engine.batching.summary.links import Links
from workbook_engine.batching.summary.sheet_balance import balance_sheet
from workbook_engine.batching.summary.sheet_front import front_sheets
from workbook_engine.batching.summary.sheet_lists import write_lists
from workbook_engine.batching.summary.sheet_prefecture import print_on_one_page
from workbook_engine.batching.summary.sheet_steps import step_sheets
from workbook_engine.book import Book
from workbook_engine.errors import InputError
from workbook_engine.xlsx.styles import Styles
from workbook_engine.xlsx.writer import workbook_bytes


def summary_bytes(project: Project, entries: Sequence[Entry], report: Report, rows_left_out: int) -> bytes:
    """Return the summary workbook, once its saved bytes have been recalculated and found right."""
    links = Links(project.lang)
    sheets, ages = step_sheets(entries, links)
    balance, unbalanced = balance_sheet(report.reconciliation)
    front = front_sheets(project, entries, report, rows_left_out, ages, unbalanced, links)
    book = Book([*front, *sheets, *balance], project.lang)

    def finish(workbook: Any, _: Styles) -> None:
        links.write(workbook, book)
        if report.stocks:
            print_on_one_page(workbook.worksheets()[0], len(report.stocks))
        write_lists(workbook, report, rows_left_out, project.lang)
        for sheet in workbook.worksheets():  # or Excel would flag every period such as 2019
            sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})

    content = workbook_bytes(book, {}, finish)
    if failure := check(book, content, project.engine):
        raise InputError(failure.text)
    return content
