"""The periods, a row each: years, or years with their quarters or months."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags
from workbook_engine.book import Axis, Block, Expr, Rule, working
from workbook_engine.book.functions import COUNT, IF, joined
from workbook_engine.frame.case import Case
from workbook_engine.methods.series import words as say

IN_A_YEAR = {"year": 1, "fiscal-year": 1, "quarter": 4, "month": 12}
_YEARS = Rule(1000, 2999, whole=True)


@dataclass(frozen=True)
class Periods:
    kind: str
    axis: Axis
    year: Block
    part: Block | None  # the month or quarter
    name: Block  # as text, for charts and sentences
    serial: Block  # counts periods from the year 0, and is 0 in a row that names none

    @property
    def in_a_year(self) -> int:
        return IN_A_YEAR[self.kind]

    @property
    def entered(self) -> list[Block]:
        """The yellow columns beside the labels."""
        if self.part is None:
            return []
        return [self.year, self.part]

    @property
    def dated(self) -> Expr:
        return self.serial > 0

    @property
    def is_dated(self) -> Flags:
        return self.serial.values > 0


def period_name(kind: str, year: float, part: float) -> str:
    """`1993`, `1993-Q2` or `1993-04`."""
    if IN_A_YEAR[kind] == 1:
        return f"{year:.15g}"
    return f"{year:.15g}-{'Q' if kind == 'quarter' else '0' * bool(part < 10)}{part:.15g}"


def periods_of(case: Case) -> Periods:
    """Settings `period` and `periods`; inputs `year`, and `part` for quarters and months."""
    kind = case.choice("period")
    if kind not in IN_A_YEAR:
        raise ValueError(f"period = {kind!r}")
    term = say.PERIODS[kind]
    parts = IN_A_YEAR[kind]
    axis = Axis(term, case.size("periods", "years"), say.PERIOD_PATTERNS[kind])
    year = case.input("year", say.YEARS_TYPED[kind], (axis,), _YEARS)
    if parts == 1:
        part = None
        dated = COUNT(year) > 0
        spelled = joined(year, "")
        counted = year + 0
        within = np.ones(axis.size)
    else:
        part = case.input("part", say.PARTS[kind], (axis,), Rule(1, parts, whole=True))
        between = "-Q" if kind == "quarter" else IF(part < 10, "-0", "-")
        dated = COUNT(year, part).eq(2)
        spelled = joined(year, between, part)
        counted = year * parts + part - 1
        within = part.values
    serials = year.values * parts + within - 1
    names = [
        "" if np.isnan(at) else period_name(kind, *when) for at, *when in zip(serials, year.values, within, strict=True)
    ]
    name = working(term, (axis,), IF(dated, spelled, ""), np.array(names, dtype=object))
    axis.label_with(year if part is None else name)
    serial = working(say.SERIAL, (axis,), IF(dated, counted, 0), np.nan_to_num(serials))
    return Periods(kind=kind, axis=axis, year=year, part=part, name=name, serial=serial)
