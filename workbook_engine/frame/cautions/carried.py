"""A workbook keeps the cautions and limits that came with its tables in a setting, and repeats them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from workbook_engine.book import Block, working
from workbook_engine.book.expression import expression
from workbook_engine.book.functions import IF, OR, joined
from workbook_engine.frame.case import Case, SettingError
from workbook_engine.frame.cautions import words as say
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.queries import for_a_sheet
from workbook_engine.frame.remark import CAUTION, Remark
from workbook_engine.records.coverage.carried import COVERAGE_CODES, RECORD_FAULT_CODES, Carried, number_of
from workbook_engine.text import Text, listed

SETTING = "cautions"
# The stamp must fit into one cell, and spends six characters on each Japanese one.
_MOST_CAUTIONS = 10
_MOST_LIMITS = 4
_LONGEST_EN = 400
_LONGEST_JA = 160


def carried_of(case: Case, setting: str = SETTING) -> list[Carried]:
    """Return the cautions and limits that came with the workbook's tables."""
    saved: Sequence[Any] = case.choices(setting)
    try:
        return [Carried.from_json(one) for one in saved]
    except (TypeError, ValueError, KeyError, AttributeError, OverflowError):
        raise SettingError(f"{setting} = {saved!r}") from None


def with_carried(case: Case, carried: Iterable[Carried]) -> Case:
    """Return the case with these cautions and limits after its own."""
    every = as_setting([*carried_of(case), *carried])
    if not every:
        return case
    return replace(case, settings={**case.settings, SETTING: every})


def as_setting(carried: Iterable[Carried]) -> list[dict[str, Any]]:
    """Return cautions and limits as the JSON that a workbook saves, shortened and without repeats.

    The settings must fit into one cell. So surplus cautions are merged into one, and so are surplus limits. Open
    cautions are the first to be kept whole, and among them those about missing records.
    """
    distinct: dict[tuple[str, int, str], Carried] = {}
    for one in map(_for_a_sheet, carried):
        distinct.setdefault((one.code, one.number, one.text.en), one)
    limits = [one for one in distinct.values() if one.is_limit]
    cautions = [one for one in distinct.values() if not one.is_limit]
    if len(cautions) > _MOST_CAUTIONS:
        cautions.sort(key=lambda one: (bool(one.reason), one.code not in COVERAGE_CODES))
        cautions[_MOST_CAUTIONS - 1 :] = [_as_one(cautions[_MOST_CAUTIONS - 1 :])]
    if len(limits) > _MOST_LIMITS:
        limits[_MOST_LIMITS - 1 :] = [replace(_as_one(limits[_MOST_LIMITS - 1 :]), is_limit=True)]
    return [one.as_json() for one in (*cautions, *limits)]


def _for_a_sheet(one: Carried) -> Carried:
    """Return a caution cut to length and without advice on flags. If it has no number, its whole words give one."""

    def cut(words: str, longest: int) -> str:
        words = for_a_sheet(words)
        return words if len(words) <= longest else words[: longest - 1] + "…"

    number = one.number or number_of(one.code, one.text.en)
    return replace(one, text=Text(cut(one.text.en, _LONGEST_EN), cut(one.text.ja, _LONGEST_JA)), number=number)


def _as_one(rest: Sequence[Carried]) -> Carried:
    """Merge the cautions for which there is no room into one that gives their count and their years.

    The result takes the reason of the first. The caller sorts open cautions first, so it is accepted only if all were.
    If any caution is about no particular year, neither is the result.
    """
    years = sorted({year for one in rest for year in one.years})
    if years:
        text = say.MORE_CAUTIONS.format(len(rest), listed(years, most=12))
    else:
        text = say.MORE_CAUTIONS_UNDATED.format(len(rest))
    return replace(
        rest[0],
        text=text,
        years=tuple(years) if all(one.years for one in rest) else (),
        labels=(),
        number=number_of([one.number for one in rest]),
    )


def remark_of(carried: Carried) -> Remark:
    """Return a remark that repeats a carried caution word for word, with no braces read as fields."""
    topic = say.RECORDS_TOPIC if carried.code in RECORD_FAULT_CODES else say.CARRIED_TOPIC
    return Remark(code=carried.code, level=CAUTION, topic=topic).saying(literally(carried.text))


def literally(text: Text) -> Text:
    """Double the braces in a text, so that `format` prints them and does not take them for fields."""
    return Text(*(words.replace("{", "{{").replace("}", "}}") for words in (text.en, text.ja)))


def carried_notices(case: Case, setting: str = SETTING) -> list[Notice]:
    """Return a notice for each carried caution. No cell of this workbook can remove its cause, so it always holds."""
    cautions = (one for one in carried_of(case, setting) if not one.is_limit)
    return [Notice(remark_of(one), when=expression(True), holds=True, years=one.years, carried=one) for one in cautions]


def year_marks(case: Case, year: Block) -> Block:
    """Return a column with ※ in each year that a carried caution or limit is about."""
    marked = sorted({one for carried in carried_of(case) for one in carried.years})
    formula = IF(OR(*(year.eq(one) for one in marked)), say.YEAR_MARK, "") if marked else joined("", "")
    marks = np.where(np.isin(year.values, marked), say.YEAR_MARK, "").astype(object)
    return working(say.YEAR_MARKS, year.axes, formula, marks)
