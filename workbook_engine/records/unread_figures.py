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

    `sheets` names all the file's sheets. Money, totals and the like do not count as unread.
    """
    opened = {sheet.name for sheet in table.account.sheets}
    places = [say.SHEET.format(name) for name in sheets if name not in opened]
    read = lost = 0
    for sheet in table.account.sheets:
        taken, left = _figures_of(sheet)
        read += len(taken)
        lost += len(left)
        if left and not taken and sheet.name:
            places.append(say.SHEET.format(sheet.name))
            continue
        rows = sorted({row for row, _ in left} - {row for row, _ in taken})
        columns = sorted({column for row, column in left if row not in rows})
        if rows:
            places.append(ask.ROWS.format(some(_runs(rows))))
        if columns:
            places.append(ask.COLUMNS.format(some([column_letters(column) for column in columns])))
    return Unread(lost / max(read + lost, 1), listed(places) if places else None)


def _figures_of(sheet: SheetCells) -> tuple[list[tuple[int, int]], list[tuple[int, int]]]:
    """Return the row and column of each figure that was read, and of each that was left without a reason."""
    taken = []
    left = []
    explained_columns = set()
    for row, (texts, marks) in enumerate(zip(sheet.cells, sheet.taken, strict=True), 1):
        is_in_header = "header" in marks
        is_explained = any(is_summary(text) or is_other_figure(text) for text in texts if text)
        for column, (text, mark) in enumerate(zip(texts, marks, strict=True)):
            if is_in_header and mark == "left_out" and _is_no_amount(text):
                explained_columns.add(column)
            elif mark in ("amount", "label") and is_figure(text):
                taken.append((row, column))
            elif mark == "left_out" and is_figure(text) and not is_explained and column not in explained_columns:
                left.append((row, column))
    return taken, left


def _is_no_amount(header: str) -> bool:
    heading = heading_of(header)
    if heading:
        return heading.role not in ("count", "weight_kg", "length_cm")
    return bool(NOT_FISH.search(header)) or is_other_figure(header) or is_summary(header)


def _runs(rows: list[int]) -> list[str]:
    """Write sorted rows as runs, such as 5-8."""
    firsts = [row for row in rows if row - 1 not in rows]
    lasts = [row for row in rows if row + 1 not in rows]
    return [f"{first}-{last}" if last > first else str(first) for first, last in zip(firsts, lasts, strict=True)]
