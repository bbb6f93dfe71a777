"""These records describe a report in the reader's language, with no word of how it is written."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from workbook_engine.text import Text

Colours = Mapping[str, Any]  # as XlsxWriter takes them


@dataclass(frozen=True)
class ReportForm:
    """A form is what all the reports of one command share."""

    list_sheet: Text
    widths: Sequence[float]  # of the list's columns
    context_note: Text
    back_to_list: Text
    panel_widths: tuple[Sequence[float], Sequence[float]]  # each for the row's number, its label and its cells
    most_listed: int  # entries of one listing
    most_in_context: int  # of those, the ones that are also shown among their neighbours


@dataclass(frozen=True)
class PanelCell:
    value: object
    colours: Colours = field(default_factory=dict)


@dataclass(frozen=True)
class Excerpt:
    """An excerpt shows some rows and columns of the file twice, in two panels side by side."""

    rows: Sequence[int]
    columns: Sequence[int]
    pair_at: Callable[[int, int], tuple[PanelCell, PanelCell]]  # the left and the right cell for a row and a column
    captions: Sequence[str] = ()  # one for each panel


@dataclass(frozen=True)
class Entry:
    """An entry is one row of a listing."""

    kind: str
    place: str
    is_at_a_cell: bool  # and not of a whole sheet, so that it can be linked to
    meaning: str | None  # what the cell stands for
    account: str  # what is wrong, and what comes of it
    message: str  # the place and the account together
    sides: tuple[str, str]  # the two contents that are set against each other
    figures: Sequence[float | None]  # the columns of numbers that follow, such as the count of spoiled cells
    # An entry without this is not shown in context. It is called only for those that there is room for.
    excerpt: Callable[[], Excerpt | None] | None = None


@dataclass(frozen=True)
class Listing:
    """A listing is a table of entries. One without a title is the report's main table, and gets a filter."""

    headings: Sequence[Text]
    entries: Sequence[Entry]
    title: Text | None = None
    note: Text | None = None


@dataclass(frozen=True)
class ReportContents:
    workbook: Path  # the one that was checked
    title: Text
    verdict: Text
    verdict_colours: Colours
    facts: Mapping[Text, str]  # the rows under the verdict, such as the file's checksum
    listings: Sequence[Listing]
    warnings: Sequence[str]
