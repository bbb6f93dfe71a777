"""These say which of a file's figures a reading leaves unread, so that advice can own up to it."""

from typing import NamedTuple

from workbook_engine.book.address import column_letters
from workbook_engine.records import words as say
from workbook_engine.records import words_decisions as ask
from workbook_engine.records.account import SheetCells
from workbook_engine.records.decisions import some
from workbook_engine.records.layout.crosstab import NOT_FISH
from workbook_engine.records.layout.header_roles import heading_of
from workbook_engine.records.layout.label_runs import is_figure, is_summary
from workbook_engine.records.table import Table
from workbook_engine.records.values.label_kinds import is_other_figure
from workbook_engine.text import Text, listed


class Unread(NamedTuple):
    """This is the share of the figures that were not read, and where they are if there are any."""

    share: float
    where: Text | None


def unread_figures(table: Table, sheets: list[str]) -> Unread:
    """Return the share of a file's figures that `table` did not read, and where those figures are.

    `sheets` names all the file's sheets. Money, totals and the like do not count as unread. A sheet or a row of which
    no figure was read is named whole, and other figures by their column. A sheet that was not opened is named, but does
    not count in the share.
    """
    opened = {sheet.name for sheet in table.account.sheets}
    places = [say.SHEET.format(name) for name in sheets if name not in opened]
    read_count = unread_count = 0
    for sheet in table.account.sheets:
        read_cells, unread_cells = _figures_of(sheet)
        read_count += len(read_cells)
        unread_count += len(unread_cells)
        if unread_cells and not read_cells and sheet.name:
            places.append(say.SHEET.format(sheet.name))
            continue
        rows = sorted({row for row, _ in unread_cells} - {row for row, _ in read_cells})
        columns = sorted({column for row, column in unread_cells if row not in rows})
        if rows:
            places.append(ask.ROWS.format(some(_runs(rows))))
        if columns:
            places.append(ask.COLUMNS.format(some([column_letters(column) for column in columns])))
    return Unread(unread_count / max(read_count + unread_count, 1), listed(places) if places else None)


def _figures_of(sheet: SheetCells) -> tuple[list[tuple[int, int]], list[tuple[int, int]]]:
    """Return the row and column of each figure that was read, and of each that was left without a reason.

    There is a reason if its row has a word for a summary or for another kind of figure, or if its column's header names
    no amount of fish.
    """
    read_cells = []
    unread_cells = []
    explained_columns = set()
    for row, (texts, marks) in enumerate(zip(sheet.cells, sheet.taken, strict=True), 1):
        is_in_header = "header" in marks
        is_explained = any(is_summary(text) or is_other_figure(text) for text in texts if text)
        for column, (text, mark) in enumerate(zip(texts, marks, strict=True)):
            if is_in_header and mark == "left_out" and _is_no_amount(text):
                explained_columns.add(column)
            elif mark in ("amount", "label") and is_figure(text):
                read_cells.append((row, column))
            elif mark == "left_out" and is_figure(text) and not is_explained and column not in explained_columns:
                unread_cells.append((row, column))
    return read_cells, unread_cells


def _is_no_amount(header: str) -> bool:
    """Say whether a header is known to name something other than counts, weights or lengths of fish."""
    heading = heading_of(header)
    if heading:
        return heading.role not in ("count", "weight_kg", "length_cm")
    return bool(NOT_FISH.search(header)) or is_other_figure(header) or is_summary(header)


def _runs(rows: list[int]) -> list[str]:
    """Write sorted rows as runs, such as 5-8."""
    firsts = [row for row in rows if row - 1 not in rows]
    lasts = [row for row in rows if row + 1 not in rows]
    return [f"{first}-{last}" if last > first else str(first) for first, last in zip(firsts, lasts, strict=True)]
