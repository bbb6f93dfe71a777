"""Where the records go by fiscal year, the report must not let a figure pass for that of a calendar year."""

import re
from collections.abc import Sequence
from dataclasses import replace

from workbook_engine.frame.case import Case
from workbook_engine.frame.report import Phrase
from workbook_engine.text import Text

_JANUARY = 1
# This finds 年 after a field that names a year, and not after one that counts years.
_CALENDAR_YEAR = re.compile(r"(\{(?:year|first|second|last|latest)\}\s?年)(?![度級])")


def first_month(case: Case) -> int | None:
    """Return the month in which the case's years begin, or None if they are calendar years."""
    month = case.whole("year_start")
    return month if month > _JANUARY else None


def in_own_years(case: Case, sentences: Sequence[Phrase | Text]) -> list[Phrase | Text]:
    """Return the sentences with 年度 for 年, if the case's years are fiscal. English has one word for both."""
    if first_month(case) is None:
        return list(sentences)
    return [_with_fiscal_years(one) if isinstance(one, Phrase) else one for one in sentences]


def _with_fiscal_years(phrase: Phrase) -> Phrase:
    return replace(phrase, text=Text(phrase.text.en, _CALENDAR_YEAR.sub(r"\1度", phrase.text.ja)))
