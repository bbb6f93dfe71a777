"""These options are taken by several commands."""

import re
import unicodedata

from workbook_engine.options import Option, choice, free_text
from workbook_engine.options import words as say
from workbook_engine.text import LANGUAGES

ENGINES = ("formualizer", "formulas", "libreoffice")
ENGINE = choice("engine", say.ENGINE, ENGINES, "formualizer")
LANG = choice("lang", say.LANG, LANGUAGES)
TITLE = free_text("title", say.TITLE)


def _to_answer(value: str) -> tuple[int | str, str]:
    """Split `48213=reason` into the caution's number, or its code, and the reason."""
    key, reason = re.split("[=＝]", value, maxsplit=1)
    key = unicodedata.normalize("NFKC", key).strip()
    if not key or not reason.strip():
        raise ValueError(value)
    return int(key) if key.isdigit() else key, " ".join(reason.split())


ACCEPT = Option(
    name="accept", help=say.ACCEPT, metavar="NUMBER=REASON", convert=_to_answer, expects=say.AN_ANSWER, repeatable=True
)
