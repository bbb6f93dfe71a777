"""What a cell holds is put into JSON and into sentences here."""

from collections.abc import Sequence

from workbook_engine.book.compare import ErrorValue
from workbook_engine.checking import words as say
from workbook_engine.text import Text, verbatim
from workbook_engine.xlsx.bare import Formula

_LONGEST_QUOTE = 160


def plain(content: object) -> float | str | bool | None:
    """Return what a cell holds as a JSON value: a formula with its "=", and None for an empty cell."""
    if isinstance(content, Formula):
        return f"={content}"
    if content is None or isinstance(content, bool | float | int):
        return content
    return str(content) or None


def spoken(content: object) -> Text:
    """Return what a cell holds as words for a sentence. A text is quoted, and a long one cut short."""
    value = plain(content)
    if value is None:
        return say.EMPTY
    if isinstance(value, bool):
        return verbatim(str(value).upper())
    if not isinstance(value, str):
        return verbatim(f"{value:.10g}")
    text = " ".join(value.splitlines())
    if len(text) > _LONGEST_QUOTE:
        text = text[:_LONGEST_QUOTE] + "…"
    if isinstance(content, Formula | ErrorValue):
        return verbatim(text)
    return say.QUOTED.format(text)


def paragraph(sentences: Sequence[Text]) -> Text:
    """Join sentences, with a space between them in English and none in Japanese."""
    first, *rest = sentences
    return sum((say.SPACE + sentence for sentence in rest), first)
