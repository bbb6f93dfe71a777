"""A notice that goes row by row is about the years of the rows that it names."""

import re
from dataclasses import replace

import numpy as np

from workbook_engine.book import Block, Expr
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import AND, ISNUMBER, NOT, OR
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import CAUTION, INFO

_YEAR_OR_PERIOD = re.compile(r"((?:18|19|20|21)\d\d)(?:\.0|-Q?\d\d?)?")  # 1997, 1997.0, 1997-05 or 1997-Q2


def years_of(notice: Notice) -> tuple[int, ...]:
    """Return the years that a raised notice is about, or none if it is about no particular years."""
    if notice.years or notice.over is None:
        return notice.years
    named = notice.over.labels.values[np.asarray(notice.holds, dtype=bool)]
    found = [_YEAR_OR_PERIOD.fullmatch(str(label)) for label in named]
    if not all(found):
        return ()
    return tuple(dict.fromkeys(int(match[1]) for match in found if match))


def until(notice: Notice, last_year: Block) -> Notice:
    """Return the notice without its findings for years after `last_year`. An empty cell leaves out none.

    A fault in the input stays one, in whatever year it is.
    """
    if notice.over is None or notice.level not in (CAUTION, INFO) or notice.over.labels.name != "year":
        return notice
    year = notice.over.labels
    is_used = OR(NOT(ISNUMBER(last_year)), year <= last_year)
    in_any_year = notice.when

    def by_row(row: int) -> Operand:
        assert not isinstance(in_any_year, Expr)
        return AND(in_any_year(row), is_used)

    return replace(
        notice,
        when=AND(in_any_year, is_used) if isinstance(in_any_year, Expr) else by_row,
        # No year is above NaN, so asking for "not after" keeps every year while the cell is empty.
        holds=np.asarray(notice.holds, dtype=bool) & ~(year.numbers > last_year.values),
        years=tuple(one for one in notice.years if not one > last_year.value),
        rests_on=in_any_year if notice.rests_on is None else notice.rests_on,
    )
