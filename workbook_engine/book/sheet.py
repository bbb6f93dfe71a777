"""A sheet is plain data: sections from top to bottom, with no addresses yet."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple, TypeAlias

from workbook_engine.book.block import Axis, Block
from workbook_engine.book.chart import Chart
from workbook_engine.text import Text


class Purpose(Enum):
    """A sheet's purpose says where it stands among the tabs: they follow this order."""

    RESULTS = 0
    INPUT = 1
    DETAILS = 2
    WORKING = 3
    CHECKS = 4
    ABOUT = 5


@dataclass(frozen=True)
class Footer:
    """A footer is a row under a table. Each block stands under the column of the same number, less its row axis."""

    blocks: Sequence[Block | None]
    label: Text | None = None

    @property
    def name(self) -> Text:
        """Return the words at the left of the row: the label, or else the first block's term."""
        return self.label or next(block.term for block in self.blocks if block is not None)


@dataclass(frozen=True)
class Table:
    """A table has a caption, a row of headings, a row for each label of `rows`, and footers.

    A block with a second axis spreads sideways.
    """

    rows: Axis
    columns: Sequence[Block]
    footers: Sequence[Footer] = ()
    caption: Text | None = None  # by default the first block's term and equation
    gap: int = 1  # empty rows above
    room: Sequence[Text] = ()  # for a column of sentences: the longest that each row may come to hold
    marked: Block | None = None  # the column to report

    def under(self, number: int) -> list[Block]:
        """Return the blocks that the footers put under the column of that number."""
        blocks = [footer.blocks[number] for footer in self.footers if number < len(footer.blocks)]
        return [block for block in blocks if block is not None]


@dataclass(frozen=True)
class Figures:
    """Figures are single cells, one a row, each beside its name."""

    blocks: Sequence[Block]
    caption: Text | None = None
    gap: int = 1
    marked: Block | None = None  # the figure to report


@dataclass(frozen=True)
class Paragraph:
    """A paragraph is fixed words across the sheet."""

    text: Text
    style: str = "note"  # one of the writer's: note, caption, or a role's for the colour key
    gap: int = 0
    starts_page: bool = False  # on paper; only a first sheet may say so
    height: float | None = None  # in points, for words that need not be read to their end


@dataclass(frozen=True)
class Banner:
    """A banner is one cell of live words across the sheet."""

    block: Block
    style: str = "note"
    room: Text | None = None  # the longest that it may come to hold, which sets its height
    gap: int = 0
    height: float | None = None  # in points, in place of `room`


@dataclass(frozen=True)
class Beside:
    """This puts sections on the left and a chart to their right."""

    sections: Sequence["Section"]
    chart: Chart
    gap: int = 0


@dataclass(frozen=True)
class Abreast:
    """This puts charts side by side, each with an equal share of the sheet's width."""

    charts: Sequence[Chart]
    gap: int = 0


@dataclass(frozen=True)
class Link:
    """A link is a row with a sheet's name, which leads there on a click, and words that say what the sheet holds."""

    sheet: Text
    description: Text
    at: Block | None = None  # where on the sheet to go, if not to its top
    gap: int = 0


Section: TypeAlias = Table | Figures | Paragraph | Banner | Chart | Beside | Abreast | Link


def flattened(sections: Sequence[Section]) -> list[Section]:
    """Return the sections with each `Beside` and `Abreast` replaced by what it holds."""
    flat: list[Section] = []
    for section in sections:
        if isinstance(section, Beside):
            flat += [*section.sections, section.chart]
        elif isinstance(section, Abreast):
            flat += section.charts
        else:
            flat.append(section)
    return flat


class Chapter(NamedTuple):
    """A chapter is a run of sheets that belong together. Their tabs share its colour."""

    name: Text
    colour: str


@dataclass(eq=False)
class Sheet:
    """A sheet has a title in row 1, a note in row 2, and its sections from row 3."""

    name: Text
    title: Text
    sections: Sequence[Section] = field(default_factory=list)
    note: Text | None = None
    purpose: Purpose = Purpose.WORKING
    context: Text | None = None  # passed to its blocks: "iteration 7"
    fits_screen: bool = False  # a first sheet: set close, and printed on two pages at most
    widths: Sequence[float] = ()  # from the labels on, for a form that must keep its shape whatever it holds
    chapter: Chapter | None = None
