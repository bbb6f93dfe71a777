"""The survey gathers all that a file shows otherwise than it holds it."""

from typing import NamedTuple

from workbook_engine.book import Book
from workbook_engine.checking.audit.fault import Fault
from workbook_engine.checking.audit.inspection.display.charts import chart_faults
from workbook_engine.checking.audit.inspection.display.formats import format_faults
from workbook_engine.checking.audit.inspection.display.out_of_sight import covered_faults, hidden_faults, merged_faults
from workbook_engine.checking.audit.inspection.display.view import View
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.xlsx.drawings import drawn_on
from workbook_engine.xlsx.looks import FileLooks


class Display(NamedTuple):
    faults: list[Fault]
    tidied_away: list[Fault]  # workings that are out of sight, which deceives nobody


def display_of(opened: Opened, book: Book) -> Display:
    """Check how each of the workbook's own sheets is shown.

    What is out of sight is a fault only on a sheet for readers. Misleading formats and charts are faults anywhere.
    """
    display = Display(faults=[], tidied_away=[])
    looks = FileLooks(opened.package)
    for page in book.pages:
        if page.name not in opened.placement.sheets:
            continue
        sheet = opened.placement.sheets[page.name].sheet
        view = View(opened=opened, book=book, page=page, sheet=sheet, looks=looks.of_sheet(sheet))
        drawings = drawn_on(opened.package, sheet, view.looks)
        unseen = list(hidden_faults(view))
        # A script that moves cells leaves the drawings and the merged cells where they were.
        if not opened.placement.has_moved_cells(page.name):
            unseen += [*merged_faults(view), *covered_faults(view, drawings)]
        display.faults.extend([*format_faults(view, looks), *chart_faults(view, drawings)])
        if view.is_for_readers:
            display.faults.extend(unseen)
        else:
            display.tidied_away.extend(unseen)
    return display
