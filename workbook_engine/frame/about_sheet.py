"""The About sheet says what the method is, how to use the workbook, and what it was made from."""

from collections.abc import Sequence

from workbook_engine.book import Paragraph, Purpose, Section, Sheet
from workbook_engine.book.stamp import Stamp
from workbook_engine.frame import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.registry import find_method
from workbook_engine.text import Text, verbatim

_STAMP_HEIGHT = 36.0  # three lines of fine print


def about_sheet(case: Case, stamp: Stamp, explanation: Sequence[Text]) -> Sheet:
    """Make the sheet. It repeats the stamp, since some programs drop a file's properties when they save it."""
    method = find_method(case.method)
    provenance = [verbatim(line) for line in case.provenance] or [say.NO_FILES]
    colour_key = [Paragraph(text, style) for style, text in say.COLOUR_KEY.items()]
    sections = [
        *_captioned(say.METHOD, [method.summary, *explanation]),
        *_captioned(say.SOURCE, [method.source]),
        *_captioned(say.HOW_TO_USE, say.STEPS),
        *_captioned(say.COLOURS, []),
        *colour_key,
        *_captioned(say.MADE_BY, [say.VERSIONS.format(version=stamp.version, format=stamp.format)]),
        Paragraph(verbatim(stamp.as_json()), "fine print", height=_STAMP_HEIGHT),
        *_captioned(say.PROVENANCE, provenance),
    ]
    return Sheet(say.ABOUT_SHEET, method.title, sections, purpose=Purpose.ABOUT)


def _captioned(caption: Text, lines: Sequence[Text]) -> list[Section]:
    return [Paragraph(caption, "caption", gap=1), *(Paragraph(line) for line in lines)]
