"""This module says which figures of a workbook have moved, once its inputs are replaced or added to."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from workbook_engine.book import Block, Purpose, Role
from workbook_engine.book.walk import used_by
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.live_words import formatted
from workbook_engine.frame.remark import Level
from workbook_engine.text import Note, Text, listed

_MOST_NAMED = 8
_MOVED = Text(
    "{term} moved in {rows}. The largest move: {cell}, from {before} to {after}.",
    "{rows} の「{term}」が変わりました。最大の変化は {cell} で、{before} から {after} になりました。",
)
_NONE_MOVED = Text(
    "{}: none of the workbook's earlier figures moved.", "「{}」は、ブックにあった値から変わっていません。"
)
_EMPTY = Text("empty", "空欄")


class _Move(NamedTuple):
    size: float  # it comes first, so that `max` gives the largest move
    cell: tuple[int, ...]  # its index in the old table
    before: float
    after: float


def moved_figures(before: Layout, after: Layout) -> tuple[list[Note], list[Text]]:
    """Compare a workbook's tables of answers before and after `fill`, and return warnings and notes.

    A change in a table that the reported figure is taken from is a warning, and a change in another table is a note.
    Rows that were only added are no change. Nothing is compared if either layout has an error or waits for input.
    """
    if any(one.raised(Level.ERROR, Level.WAITING) for one in (before, after)):
        return [], []
    old_tables = {block.term: block for block in _tables(before)}
    behind_reported_figure = used_by(after.answer.formula, after.answer.shape)
    warnings = []
    notes = []
    for block in _tables(after):
        if block.term not in old_tables:
            continue
        moved = _moved(old_tables[block.term], block)
        if moved and block in behind_reported_figure:
            warnings.append(Note("figures_moved", moved))
        elif moved:
            notes.append(moved)
        elif block in behind_reported_figure:
            notes.append(_NONE_MOVED.format(block.term))
    return warnings, notes


def _tables(layout: Layout) -> Iterator[Block]:
    """Yield the two-way tables of answers on the Details sheet."""
    for page in layout.book.pages:
        if page.purpose is Purpose.DETAILS:
            yield from (block for block in page.blocks if block.role is Role.ANSWER and len(block.axes) == 2)


def _by_labels(block: Block) -> dict[tuple[object, ...], tuple[int, ...]]:
    """Return each cell's index by its labels, so that tables of different sizes can be compared."""
    labels = [axis.labels.values.tolist() for axis in block.axes]
    return dict(zip(product(*labels), np.ndindex(block.shape), strict=True))


def _moved(old: Block, new: Block) -> Text | None:
    """Describe the rows of a table that changed and the largest change, or return None if none did.

    Figures are compared as their cells show them, so a change in hidden digits does not count. Neither does a figure in
    a cell that was empty. A figure that has vanished counts as a move to 0.
    """

    def shown(value: float) -> Text | str:
        if np.isnan(value):
            return _EMPTY
        return formatted(value, new.term.unit.number_format)

    new_indices = _by_labels(new)
    moves = []
    for labels, index in _by_labels(old).items():
        before = old.values[index]
        after = new.values[new_indices[labels]] if labels in new_indices else np.nan
        if not np.isnan(before) and shown(before) != shown(after):
            moves.append(_Move(size=abs(np.nan_to_num(after) - before), cell=index, before=before, after=after))
    if not moves:
        return None
    largest = max(moves)
    rows = (old.axes[0].describe(row) for row in dict.fromkeys(move.cell[0] for move in moves))
    cell = listed(axis.describe(at) for axis, at in zip(old.axes, largest.cell, strict=True))
    return _MOVED.format(
        term=new.term,
        rows=listed(rows, _MOST_NAMED),
        cell=cell,
        before=shown(largest.before),
        after=shown(largest.after),
    )
