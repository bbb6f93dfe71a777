"""These options go onto the stock report as they are. They load no numeric library."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Any, NamedTuple

from workbook_engine.fishery.stock_report import words as say
from workbook_engine.options import Option, free_text
from workbook_engine.text import Text


class Reported(NamedTuple):
    """This is what an earlier report said. `year` is the last year of its data, and the others are codes."""

    year: int
    level: str
    trend: str

    def __str__(self) -> str:
        return f"{self.year}:{self.level}:{self.trend}"


def _to_reported(value: Any) -> Reported:
    """Read `2022:middle:stable`, or the same in Japanese words."""
    year, level, trend = re.split("[:,、]", unicodedata.normalize("NFKC", str(value)))
    last_year = int(year.strip().removesuffix("年"))
    if not 0 < last_year <= LAST_YEAR:
        raise ValueError(value)
    return Reported(last_year, _code_of(level, say.LEVELS), _code_of(trend, say.TRENDS))


def _code_of(word: str, choices: Mapping[str, Text]) -> str:
    for code, words in choices.items():
        if word.strip().lower() in (code, words.ja):
            return code
    raise ValueError(word)


LAST_YEAR = 9999
REPORTED = Option(
    name="reported",
    help=say.REPORTED_HELP,
    metavar="YEAR:LEVEL:TREND",
    convert=_to_reported,
    expects=say.A_REPORTED,
    repeatable=True,
)
TEXTS = (
    free_text("stock_name", say.STOCK_NAME_HELP).but(called=say.STOCK_NAME),
    free_text("area", say.AREA_HELP),
    free_text("biology", say.BIOLOGY_HELP),
    free_text("fishery", say.FISHERY_HELP),
    free_text("management", say.MANAGEMENT_HELP),
)
OPTIONS = (*TEXTS, REPORTED)
