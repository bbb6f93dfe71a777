"""Queries are doubts from reading the files. They stand in a yellow cell, and are a caution until it is cleared."""

import re
from collections.abc import Iterable
from dataclasses import replace

from workbook_engine.book import Block, Rule, working
from workbook_engine.book.functions import IF, LEFT, LEN, joined
from workbook_engine.frame import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.words import CLEAR_THE_CELL
from workbook_engine.frame.notice import Notice
from workbook_engine.text import verbatim

OPEN_QUERY = say.OPEN_QUERY.code
BETWEEN = " / "
_LONGEST = 2000  # characters in the cell
_QUOTED = 150  # characters in the verdict
_SENTENCE_END = re.compile(r"(?<=。)|(?<=\. )")
_BRACKETED_FLAG = re.compile(r" ?[(（][^()（）]*--[a-z][^()（）]*[)）]")
_FLAG = re.compile(r"(?<![A-Za-z0-9_-])--(?=[a-z])")


def with_queries(case: Case, queries: Iterable[str]) -> Case:
    """Return the case with these queries added to its cell, each once."""
    earlier = str(case.inputs.get("queries", "")).split(BETWEEN)
    every = dict.fromkeys([*earlier, *map(for_a_sheet, queries)])
    text = BETWEEN.join(query for query in every if query)
    return replace(case, inputs={**case.inputs, "queries": text[:_LONGEST]})


def for_a_sheet(message: str) -> str:
    """Return a message without its advice on command-line flags, which is no use to a reader in Excel.

    Later sentences that name a flag are dropped. The first states the finding, so it stays and loses only bracketed
    advice and the flag's dashes.
    """
    first, *rest = _SENTENCE_END.split(message)
    first = _FLAG.sub("", _BRACKETED_FLAG.sub("", first))  # the first sentence is the finding, and must stay
    kept = [sentence for sentence in rest if not _FLAG.search(sentence)]
    return "".join([first, *kept]).strip()


def queries(case: Case) -> tuple[Block, Notice]:
    """Return the yellow cell of warnings from reading the files, and the caution raised until it is cleared."""
    cell = case.input("queries", say.QUERIES, (), Rule(text=True, longest=_LONGEST))
    text = str(cell.values.item())
    formula = joined(LEFT(cell, _QUOTED), IF(LEN(cell) > _QUOTED, "…", ""))
    shortened = text[:_QUOTED] + "…" if len(text) > _QUOTED else text
    quoted = working(say.QUOTED_QUERY, (), formula, shortened)
    remark = say.OPEN_QUERY.saying(verbatim("{query}"))
    return cell, Notice(remark, LEN(cell) > 0, bool(text), figures={"query": quoted}, at=cell, advice=CLEAR_THE_CELL)
