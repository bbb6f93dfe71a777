"""Lay out the periods, a row each. A period is a year, or a year with its quarter or month."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags
from workbook_engine.book import Axis, Block, Expr, Rule, working
from workbook_engine.book.functions import COUNT, IF, joined
from workbook_engine.frame.case import Case, SettingError
from workbook_engine.methods.series import words as say

IN_A_YEAR = {"year": 1, "fiscal-year": 1, "quarter": 4, "month": 12}
_YEARS = Rule(1000, 2999, whole=True)
_FIRST_OF_TWO_DIGITS = 10


@dataclass(frozen=True)
class Periods:
    """Periods are the rows of the workbook, as they were typed."""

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
        """Return the yellow columns that stand beside the labels. A year alone is its own label."""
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
    """Return a period's name, such as `1993`, `1993-Q2` or `1993-04`."""
    if kind == "quarter":
        return f"{year:.15g}-Q{part:.15g}"
    if kind == "month":
        leading_zero = "0" if part < _FIRST_OF_TWO_DIGITS else ""
        return f"{year:.15g}-{leading_zero}{part:.15g}"
    return f"{year:.15g}"


def periods_of(case: Case) -> Periods:
    """Lay out as many rows as the setting `periods`, each a period of the kind that the setting `period` names.

    The inputs are `year` and, for quarters or months, `part`. Each row gets a name as `period_name` spells it, and a
    serial number that rises by 1 from one period to the next.
    """
    kind = case.choice("period")
    if kind not in IN_A_YEAR:
        raise SettingError(f"period = {kind!r}")
    term = say.PERIODS[kind]
    in_a_year = IN_A_YEAR[kind]
    axis = Axis(term, case.size("periods", "years"), say.PERIOD_PATTERNS[kind])
    year = case.input("year", say.YEARS_TYPED[kind], (axis,), _YEARS)
    if in_a_year == 1:
        part = None
        dated = COUNT(year) > 0
        name_formula = joined(year, "")
        serial_formula = year + 0
        expected_part = np.ones(axis.size)
    else:
        part = case.input("part", say.PARTS[kind], (axis,), Rule(1, in_a_year, whole=True))
        separator = "-Q" if kind == "quarter" else IF(part < _FIRST_OF_TWO_DIGITS, "-0", "-")
        dated = COUNT(year, part).eq(2)
        name_formula = joined(year, separator, part)
        serial_formula = year * in_a_year + part - 1
        expected_part = part.values

    expected_serial = year.values * in_a_year + expected_part - 1
    expected_name = np.full(axis.size, "", dtype=object)
    for row in np.flatnonzero(~np.isnan(expected_serial)):
        expected_name[row] = period_name(kind, year.values[row], expected_part[row])
    name = working(term, (axis,), IF(dated, name_formula, ""), expected_name)
    axis.label_with(year if part is None else name)
    serial = working(say.SERIAL, (axis,), IF(dated, serial_formula, 0), np.nan_to_num(expected_serial))
    return Periods(kind=kind, axis=axis, year=year, part=part, name=name, serial=serial)
