"""A method need not find a place for every small block. This module finds those that a sheet needs and none holds."""

from collections.abc import Sequence, Set

from workbook_engine.book import Block, Chart, Section, Table
from workbook_engine.book.sheet import flattened
from workbook_engine.book.walk import as_sections, axes_of, behind, blocks_of, used_by
from workbook_engine.frame import words as say
from workbook_engine.text import Text


def needed_by(sections: Sequence[Section]) -> list[Block]:
    """Return the blocks that the formulas of `sections` refer to, and those that their charts draw."""
    return [*_used_in(sections), *_drawn_in(sections)]


def room_for_loose(needed: Sequence[Block], placed: Set[Block], caption: Text) -> list[Section]:
    """Make tables for the `needed` blocks, and for those that they depend on, which are not `placed` yet.

    A formula can refer only to a block that has an address on some sheet.
    """
    loose = [block for block in behind(needed, placed) if block not in placed]
    # The new tables show the labels of their axes, which may rest on further blocks.
    labels = [axis.first_shown for block in loose for axis in block.axes]
    loose = [block for block in behind([*loose, *labels], placed) if block not in placed]
    return as_sections(loose, lambda _: caption)


def typed_label_tables(inputs: Sequence[Section], placed: Set[Block]) -> list[Section]:
    """Make the tables that show how typed labels were read: 10+ as the number 10, and a flag."""
    return [
        Table(axis, [axis.labels, axis.or_older], caption=say.AS_NUMBERS.format(axis.name))
        for axis in axes_of(inputs)
        if axis.typed is not None and axis.or_older is not None and axis.labels not in placed
    ]


def _used_in(sections: Sequence[Section]) -> list[Block]:
    """Return the blocks that the sections' formulas refer to."""
    return [precedent for block in blocks_of(sections) for precedent in used_by(block.formula, block.shape)]


def _drawn_in(sections: Sequence[Section]) -> list[Block]:
    """Return the blocks that the sections' charts draw."""
    charts = [section for section in flattened(sections) if isinstance(section, Chart)]
    blocks: list[Block | None] = []
    for chart in charts:
        blocks += [chart.live_title, chart.x]
        for series in chart.series:
            blocks += [series.x, series.block, *(series.whiskers or ())]
    return [block for block in blocks if block is not None]
