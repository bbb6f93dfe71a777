"""This module lays a case out, which gives its book together with NumPy's results and notices."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.book import Block, Book
from workbook_engine.book.stamp import Stamp
from workbook_engine.formats import frozen_module
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice, ReleasedNotice
from workbook_engine.frame.queries import OPEN_QUERY
from workbook_engine.frame.registry import find_method
from workbook_engine.frame.remark import Level
from workbook_engine.frame.report import FirstSheet
from workbook_engine.limits import check_size
from workbook_engine.text import Note
from workbook_engine.version import WORKBOOK_FORMAT


@dataclass(frozen=True)
class Layout:
    """A layout is a workbook that is not yet written: every cell, and all that NumPy found for it."""

    book: Book
    stamp: Stamp
    results: Mapping[str, pd.DataFrame]  # from NumPy; the index holds what names a row
    notices: Sequence[Notice]
    answer: Block  # the method's main result, by which an audit measures damage
    first: FirstSheet | None = None  # format 1 has none

    def raised(self, *levels: Level) -> list[Notice]:
        """Return the notices of `levels` that found something, level by level."""
        return [notice for level in levels for notice in self.notices if notice.level is level and notice.raised]

    def warnings(self, already_told: Sequence[Note] = ()) -> list[Note]:
        """Return the first sheet's findings as warnings. Missing or wrong inputs hide all lesser findings.

        `already_told` are the warnings from reading the files. If there are any, the notice of open queries is left
        out, since it would repeat them.
        """
        raised = self.raised(Level.ERROR, Level.WAITING) or self.raised(Level.CAUTION, Level.INFO)
        if already_told:  # the open queries would only repeat those
            raised = [notice for notice in raised if notice.code != OPEN_QUERY]
        return [Note(notice.code, notice.message()) for notice in raised]


def lay_out(case: Case) -> Layout:
    """Make the book for `case`, in the case's own format. This is quick, since formulas are spelled only on demand."""
    method = find_method(case.method)
    with np.errstate(all="ignore"):  # people may type anything into a workbook; its checks say what is wrong
        if case.format < WORKBOOK_FORMAT:
            layout = _as_released(case)
        else:
            layout = method.load("layout").layout(case)
    check_size("cells", sum(block.values.size for block in layout.book.blocks))
    return layout


def _as_released(case: Case) -> Layout:
    """Lay `case` out with the frozen code of its format, and put the result into today's classes."""
    released_case = frozen_module(case.format, "frame.case").Case(
        method=case.method,
        lang=case.lang,
        settings=case.settings,
        inputs=case.inputs,
        solved=case.solved,
        provenance=case.provenance,
        format=case.format,
    )
    released = frozen_module(case.format, "frame.layout").lay_out(released_case)
    return Layout(
        book=released.book,
        stamp=released.stamp,
        results=released.results,
        notices=[ReleasedNotice.of(notice) for notice in released.notices],
        answer=released.answer,
        first=_released_first_sheet(released.first) if case.format > 1 else None,
    )


def _released_first_sheet(first: Any) -> FirstSheet:
    """Put a frozen format's first sheet into today's class."""
    return FirstSheet(
        verdict=first.verdict,
        assumptions=first.assumptions,
        figure=first.figure,
        sections=first.sections,
        chart=first.chart,
        paragraph=first.paragraph,
    )
