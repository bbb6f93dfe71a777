"""Doubts from reading the files. They stand in a yellow cell, and hold the verdict at a caution until it is cleared."""

import re
from collections.abc import Iterable
from dataclasses import replace

from workbook_engine.book import Block, Rule, working
from workbook_engine.book.functions import IF, LEFT, LEN, joined
from workbook_engine.frame import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice

OPEN_QUERY = say.OPEN_QUERY.code
BETWEEN = " / "
_LONGEST = 2000
_QUOTED = 150  # characters in the cell, and in the verdict
_FLAG = re.compile(r"(?<![A-Za-z0-9_-])--(?=[a-z])")


def with_queries(case: Case, queries: Iterable[str]) -> Case:
    every = dict.fromkeys([*str(case.inputs.get("queries", "")).split(BETWEEN), *map(for_a_sheet, queries)])
    return replace(case, inputs={**case.inputs, "queries": BETWEEN.join(filter(None, every))[:_LONGEST]})


def for_a_sheet(message: str) -> str:
    """Without the sentences that name a flag, which mean nothing to someone who has only Excel."""
    first, *rest = re.split(r"(?<=。)|(?<=\. )", message)
    first = re.sub(r" ?[(（][^()（）]*--[a-z][^()（）]*[)）]", "", first)
    return (_FLAG.sub("", first) + "".join(sentence for sentence in rest if not _FLAG.search(sentence))).strip()


def queries(case: Case) -> tuple[Block, Notice]:
    cell = case.input("queries", say.QUERIES, (), Rule(text=True, longest=_LONGEST))
    text = str(cell.values.item())
    formula = joined(LEFT(cell, _QUOTED), IF(LEN(cell) > _QUOTED, "…", ""))
    quoted = working(say.QUOTED_QUERY, (), formula, text[:_QUOTED] + "…" * (len(text) > _QUOTED))
    return cell, Notice(say.OPEN_QUERY, LEN(cell) > 0, bool(text), figures={"query": quoted}, at=cell)
