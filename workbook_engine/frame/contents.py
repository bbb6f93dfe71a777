"""A workbook of several parts has too many tabs to look through, so it gets a list of contents with links."""

from collections.abc import Sequence
from dataclasses import replace

from workbook_engine.book import Figures, Paragraph, Purpose, Role, Section, Sheet, Table
from workbook_engine.book.sheet import Link
from workbook_engine.book.walk import blocks_of, figures_of
from workbook_engine.frame import words as say
from workbook_engine.text import Text

_WIDTHS = (26.0, 84.0)  # of the names, and of what the sheets hold
_HEADINGS = {Purpose.RESULTS: say.TO_READ, Purpose.INPUT: say.TO_TYPE}


def with_contents(sheets: Sequence[Sheet]) -> list[Sheet]:
    """Return the sheets with the contents after the first, if they come in chapters. Otherwise they need none.

    The sheets with yellow cells are also brought together, so that none is lost among the workings.
    """
    if not any(sheet.chapter for sheet in sheets):
        return list(sheets)
    front, *others = sheets
    others = [_among_inputs(sheet) if _has_yellow(sheet) else sheet for sheet in others]
    by_heading: dict[Text, list[Section]] = {}
    for sheet in sorted([front, *others], key=_place_in_list):
        by_heading.setdefault(_heading(sheet), []).extend(_links_to(sheet))
    sections: list[Section] = []
    for heading, links in by_heading.items():
        sections += [Paragraph(heading, "caption", gap=1), *links]
    contents = Sheet(
        name=say.CONTENTS_SHEET,
        title=say.CONTENTS_SHEET,
        sections=sections,
        note=say.CONTENTS_NOTE,
        purpose=Purpose.RESULTS,
        widths=_WIDTHS,
    )
    return [front, contents, *others]


def _has_yellow(sheet: Sheet) -> bool:
    return any(block.role is Role.INPUT for section in sheet.sections for block in figures_of(section))


def _among_inputs(sheet: Sheet) -> Sheet:
    """Return the sheet as one of the input sheets, outside any chapter."""
    return replace(sheet, purpose=Purpose.INPUT, chapter=None)


def _place_in_list(sheet: Sheet) -> int:
    """Return a sheet's sort key in the contents: the order of the tabs, but with Details among the checks."""
    if sheet.purpose is Purpose.DETAILS:
        return Purpose.CHECKS.value
    return sheet.purpose.value


def _heading(sheet: Sheet) -> Text:
    if sheet.chapter:
        return sheet.chapter.name
    return _HEADINGS.get(sheet.purpose, say.TO_CHECK)


def _links_to(sheet: Sheet) -> list[Link]:
    """Return one link to a sheet, or for a long sheet of inputs one to each of its tables of yellow cells."""
    links = []
    for section in sheet.sections:
        if sheet.purpose is Purpose.INPUT and isinstance(section, Table | Figures) and section.caption:
            yellow = [block for block in (*figures_of(section), *blocks_of([section])) if block.role is Role.INPUT]
            if yellow:
                links.append(Link(sheet.name, section.caption, at=yellow[0]))
    return links or [Link(sheet.name, sheet.title)]
