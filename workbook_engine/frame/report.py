"""A report is what a method puts on its first sheet."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from workbook_engine.book import Block, Chart, Expr, Section, Sheet
from workbook_engine.text import Text


@dataclass(frozen=True)
class Phrase:
    """A phrase is a sentence whose named fields are single cells. Each is shown in its unit's number format."""

    text: Text
    figures: Mapping[str, Block] = field(default_factory=dict)
    when: Expr | None = None
    holds: bool = True
    room: Text | None = None  # about the longest that it may get, where its figures do not show that

    def only_if(self, when: Expr, holds: object) -> "Phrase":
        """Return the phrase to be said only on a condition: `when` is the sheet's, and `holds` is NumPy's."""
        return replace(self, when=when, holds=bool(holds))


def phrase(text: Text, **figures: Block) -> Phrase:
    """Make a phrase with its figures given by name."""
    return Phrase(text, figures)


@dataclass(frozen=True)
class Report:
    """The first sheet shows copies of these blocks, which are empty while an input is missing or cannot be right.

    A block that no other sheet holds is given a place on the Details sheet.
    """

    figure: Block  # the one to report; it is in one of `sections`
    sections: Sequence[Section]  # on the first screen: beside the chart, or under it if a table is wide
    chart: Chart
    assumptions: Sequence[Phrase | Text] = ()  # a line or two, above the figure
    paragraph: Sequence[Phrase | Text] = ()  # to paste into a report: method, result, assumptions, standing limits
    others: Sequence[Section] = ()  # under the paragraph: the other estimates


@dataclass(frozen=True)
class FirstSheet:
    """These are the blocks of the first sheet itself, which the console and the page show too."""

    verdict: Block
    assumptions: Block
    figure: Block
    sections: Sequence[Section]
    chart: Chart
    paragraph: Block
    sheet: Sheet | None = None  # all of it; a released format does not give it
