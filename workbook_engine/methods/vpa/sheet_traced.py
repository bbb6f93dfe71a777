"""Define what each convention for the terminal F gives the rest of the workbook."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from workbook_engine.book import Axis, Block, Expr, Section, Sheet, working
from workbook_engine.book.functions import AND, added, flag
from workbook_engine.book.walk import as_sections
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark
from workbook_engine.frame.report import Phrase
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa.numerics_linked import Stock
from workbook_engine.text import FLAG, Term, Text


@dataclass(frozen=True)
class Peel:
    """This is the analysis without its last years, in formulas. It is 0 throughout where it has no answer."""

    number: Block
    last_f: Block
    sheet: Sheet


@dataclass(frozen=True)
class Precision:
    """This is how closely the indices fix the last year's stock. All are 0 until the tuning has an answer."""

    error: Block  # the standard error of ln p
    freedom: Block  # its degrees of freedom
    slopes: Block  # by age: of the log of the last year's stock, in ln p


@dataclass(frozen=True, kw_only=True)
class Traced:
    """This is a stock as one convention traces it. `number` and `f` are 0 where nothing is estimated."""

    number: Block
    f: Block
    fewest_years: int  # that the convention can trace
    # A convention can be repeated on fewer years in one of two ways.
    peel: Callable[[int], Peel] | None = None  # in formulas, without the last so many years
    refit: Callable[[int], Stock | None] | None = None  # by NumPy, from the first so many years
    precision: Precision | None = None  # only a tuned fit has one
    sheets: Sequence[Sheet]
    notices: Sequence[Notice]
    assumptions: Sequence[Phrase | Text]  # for the first sheet, like `paragraph`
    paragraph: Sequence[Phrase | Text]
    conditions: Sequence[Block] = ()  # single yellow cells
    optional: Sequence[Block] = ()  # likewise, but most users leave them empty
    inputs: Sequence[Section] = ()  # yellow tables
    others: Sequence[Section] = ()  # further tables for the first sheet
    details: Sequence[Section] = ()  # for the Details sheet
    tables: Mapping[str, pd.DataFrame] = field(default_factory=dict)  # further results, by name


@dataclass
class Faults:
    """These are notices that also stop the calculation, so that wrong inputs give no figure on any sheet."""

    notices: list[Notice] = field(default_factory=list)
    flags: list[Block] = field(default_factory=list)

    def add(self, remark: Remark, when: Expr, holds: object, at: Block, over: Axis | None = None) -> None:
        """Add a fault, with `when` as the sheet's condition and `holds` as NumPy's. See `Notice` for the rest."""
        term = Term(remark.topic.en, remark.topic.ja, FLAG)
        found = working(term, (over,) if over else (), flag(when), np.asarray(holds))
        self.flags.append(found)
        self.notices.append(Notice(remark, found > 0, holds, over, at=at))

    def none(self, *ready: Block) -> Block:
        """Return a cell that is 1 if no fault was found and every flag in `ready` is 1.

        Calculations are multiplied by it, so that wrong inputs give no figure. Call it after the last `add`.
        """
        count = added([block.total() if block.axes else block for block in self.flags])
        is_clear = all(one.value for one in ready) and not any(notice.raised for notice in self.notices)
        return working(say.USABLE, (), flag(AND(*(one > 0 for one in ready), count.eq(0))), is_clear)

    def sections(self, *more: Block) -> list[Section]:
        """Give the faults' flags, and `more`, a place on a sheet."""
        return as_sections([*self.flags, *more], lambda _: say.FAULTS)
