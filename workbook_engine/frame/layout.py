"""A case laid out: its book, with NumPy's results and notices."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.book import Block, Book
from workbook_engine.book.stamp import Stamp
from workbook_engine.formats import older_layout
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.queries import OPEN_QUERY
from workbook_engine.frame.registry import find_method
from workbook_engine.frame.remark import Level
from workbook_engine.frame.report import FirstSheet
from workbook_engine.limits import check_size
from workbook_engine.text import Note
from workbook_engine.version import WORKBOOK_FORMAT


@dataclass(frozen=True)
class Layout:
    book: Book
    stamp: Stamp
    results: Mapping[str, pd.DataFrame]  # from NumPy; the index holds what names a row
    notices: Sequence[Notice]
    answer: Block  # the method's main result, by which an audit measures damage
    first: FirstSheet | None = None  # format 1 has none

    def raised(self, *levels: Level) -> list[Notice]:
        return [notice for level in levels for notice in self.notices if notice.level is level and notice.raised]

    def warnings(self, already_told: Sequence[Note] = ()) -> list[Note]:
        """What the first sheet says. While an input is missing or wrong, nothing else is judged."""
        raised = self.raised(Level.ERROR, Level.WAITING) or self.raised(Level.CAUTION, Level.INFO)
        return [
            Note(notice.code, notice.message()) for notice in raised if notice.code != OPEN_QUERY or not already_told
        ]


def lay_out(case: Case) -> Layout:
    """The book for `case`. It is quick, since formulas are spelled only when asked for."""
    method = find_method(case.method)
    module = (case.format < WORKBOOK_FORMAT and older_layout(case.format, method.module)) or method.load("layout")
    with np.errstate(all="ignore"):  # people may type anything into a workbook; its checks say what is wrong
        layout: Layout = module.layout(case)
    check_size("cells", sum(block.values.size for block in layout.book.blocks))
    return layout
