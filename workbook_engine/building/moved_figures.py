"""Which figures of a workbook have moved, once its inputs are replaced or added to."""

from collections.abc import Iterator
from itertools import product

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


def moved_figures(before: Layout, after: Layout) -> tuple[list[Note], list[Text]]:
    """A warning if the figure to report has moved, and notes for the other tables. Rows that are new move nothing."""
    if any(one.raised(Level.ERROR, Level.WAITING) for one in (before, after)):
        return [], []
    old = {block.term: block for block in _tables(before)}
    reported = used_by(after.answer.formula, after.answer.shape)
    warnings = []
    notes = []
    for block in (block for block in _tables(after) if block.term in old):
        moved = _moved(old[block.term], block)
        if block not in reported:
            notes += [moved] if moved else []
        elif moved:
            warnings.append(Note("figures_moved", moved))
        else:
            notes.append(_NONE_MOVED.format(block.term))
    return warnings, notes


def _tables(layout: Layout) -> Iterator[Block]:
    for page in (page for page in layout.book.pages if page.purpose is Purpose.DETAILS):
        yield from (block for block in page.blocks if block.role is Role.ANSWER and len(block.axes) == 2)


def _by_labels(block: Block) -> dict[tuple[object, ...], tuple[int, ...]]:
    labels = [axis.labels.values.tolist() for axis in block.axes]
    return dict(zip(product(*labels), np.ndindex(block.shape), strict=True))


def _moved(old: Block, new: Block) -> Text | None:
    """A figure has moved if it reads differently in its cell."""

    def shown(value: float) -> Text | str:
        if np.isnan(value):
            return _EMPTY
        return formatted(value, new.term.unit.number_format)

    now = _by_labels(new)
    moves = []
    for labels, index in _by_labels(old).items():
        before = old.values[index]
        after = new.values[now[labels]] if labels in now else np.nan
        if not np.isnan(before) and shown(before) != shown(after):
            moves.append((abs(np.nan_to_num(after) - before), index, before, after))
    if not moves:
        return None
    _, index, before, after = max(moves)
    rows = (old.axes[0].describe(row) for row in dict.fromkeys(move[1][0] for move in moves))
    cell = listed(axis.describe(at) for axis, at in zip(old.axes, index, strict=True))
    return _MOVED.format(
        term=new.term, rows=listed(rows, _MOST_NAMED), cell=cell, before=shown(before), after=shown(after)
    )
