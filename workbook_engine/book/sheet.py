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
    DETAILS = 2
    WORKING = 3
    CHECKS = 4
    ABOUT = 5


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
    marked: Block | None = None  # the column to report


@dataclass(frozen=True)
class Figures:
    """Single cells, one a row, each beside its name."""

    blocks: Sequence[Block]
    caption: Text | None = None
    gap: int = 1
    marked: Block | None = None  # the figure to report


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


@dataclass(frozen=True)
class Beside:
    """Sections with a chart to their right."""

    sections: Sequence["Section"]
    chart: Chart
    gap: int = 0


Section: TypeAlias = Table | Figures | Paragraph | Banner | Chart | Beside


def flattened(sections: Sequence[Section]) -> list[Section]:
    return [part for one in sections for part in ([*one.sections, one.chart] if isinstance(one, Beside) else [one])]


@dataclass(eq=False)
class Sheet:
    """A title in row 1, a note in row 2, and sections from row 3."""

    name: Text
    title: Text
    sections: Sequence[Section] = field(default_factory=list)
    note: Text | None = None
    purpose: Purpose = Purpose.WORKING
    context: Text | None = None  # passed to its blocks: "iteration 7"
    fits_screen: bool = False  # a first sheet: set close, and printed on two pages at most
