"""Sheets as plain data: sections from top to bottom, with no addresses yet."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import TypeAlias

from workbook_engine.book.block import Axis, Block
from workbook_engine.book.chart import Chart
from workbook_engine.text import Text


class Purpose(Enum):
    """In the order in which the sheets stand."""

    RESULTS = 0
    INPUT = 1
    WORKING = 2
    CHECKS = 3
    ABOUT = 4


@dataclass(frozen=True)
class Footer:
    """A row under a table. Each block stands under the column of the same number, less its row axis."""

    blocks: Sequence[Block | None]
    label: Text | None = None  # by default the first block's term


@dataclass(frozen=True)
class Table:
    """A caption, a row of headings, a row for each label of `rows`, and footers. A two-axis block spreads sideways."""

    rows: Axis
    columns: Sequence[Block]
    footers: Sequence[Footer] = ()
    caption: Text | None = None  # by default the first block's term and equation
    gap: int = 1  # empty rows above
    room: Sequence[Text] = ()  # for a column of sentences: the longest that each row may come to hold


@dataclass(frozen=True)
class Figures:
    """Single cells, one a row, each beside its name."""

    blocks: Sequence[Block]
    caption: Text | None = None
    gap: int = 1


@dataclass(frozen=True)
class Paragraph:
    """Fixed words across the sheet. `style` is one of the writer's: note, caption, or a role's for the colour key."""

    text: Text
    style: str = "note"
    gap: int = 0


@dataclass(frozen=True)
class Banner:
    """One cell of live words across the sheet."""

    block: Block
    style: str = "note"
    room: Text | None = None
    gap: int = 0


Section: TypeAlias = Table | Figures | Paragraph | Banner | Chart


@dataclass(eq=False)
class Sheet:
    """A title in row 1, a note in row 2, and sections from row 3."""

    name: Text
    title: Text
    sections: Sequence[Section] = field(default_factory=list)
    note: Text | None = None
    purpose: Purpose = Purpose.WORKING
    context: Text | None = None  # passed to its blocks: "iteration 7"
