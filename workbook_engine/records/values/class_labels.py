"""These read the labels of length classes and of ages."""

import datetime as dt
import math
import re
from typing import NamedTuple

from workbook_engine.records import words_cells as say
from workbook_engine.records.files.grid import Cell, CellError
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_dash, is_unknown, refuse_error, typed_number
from workbook_engine.records.values.units import UNITS

OLDEST = 200

_NUMBER = r"(\d+(?:[.,]\d+)?)(?:[cm]m|k?g)?"
_TO = r"(?:[~〜\-‐–—―−ー]|to|から)"
_BETWEEN = re.compile(rf"{_NUMBER}(?:以上[,、]?{_TO}?|{_TO}<?){_NUMBER}(?:未満|以下)?")
_INTERVAL = re.compile(r"[\[(](\d+(?:\.\d+)?),(\d+(?:\.\d+)?|inf)[\])]")
_FROM = re.compile(rf"{_NUMBER}(?:{_TO}|台)")
_OVER = re.compile(rf"{_NUMBER}(?:以上{_TO}?|\+|=<|<=?|≦|≤|超|이상|andover)|(?:>=?|≧|≥){_NUMBER}")
_UNDER = re.compile(rf"{_NUMBER}(?:未満|以下)|(?:<=?|≦|≤|[~〜]){_NUMBER}(?:未満)?")
_DATE_LIKE = re.compile(r"\d+月\d+日|\d{4}[/-]\d\d?[/-]\d\d?.*|\d\d?-[a-z]{3}(-\d+)?|[a-z]{3}-\d\d?")
_AGE = re.compile(
    r"(?P<over>>=|≧|≥)?(?:age|a|x|年齢|年令)?[_.]?(?P<age>\d+(?:[.,]\d+)?(?:e[-+]\d\d)?)(?:[歳才齢令세]魚?|years?|yrs?)?"
    r"(?P<plus>\+\+?|以上|=<|<=|≦|≤|[~〜]|plus|이상)?[歳才]?魚?"
)

_NOT_AGED = re.compile(r"|(?:-1|-9+|9{3,})(?:\.0)?")
_ROMAN_AGES = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"]
_ROMAN = re.compile(rf"^(?:{'|'.join(_ROMAN_AGES)})(?=$|[歳才齢令+以])")


class LengthLabel(NamedTuple):
    """A label gives a bare `length` or bounds, in the cell's own unit. What it does not give is NaN."""

    length: float = math.nan
    lower: float = math.nan
    upper: float = math.nan
    #: The size in cm of a unit that is typed in the cell.
    unit: float = math.nan


def read_length(cell: Cell, decimal: str = ".", dimension: str = "length") -> LengthLabel:
    """Read `20.5`, `20～21`, `[10,15)`, `20以上21未満`, `4.0～`, `60以上` or `10未満`. Weights are written alike.

    A class that a spreadsheet has turned into a date is refused, as are a negative number and a unit of another
    `dimension`.
    """
    if cell == "":
        return LengthLabel()
    if cell == math.inf or cell in ("inf", "Inf", "∞"):
        return LengthLabel(math.inf)
    text = plain(cell) if isinstance(cell, str) else ""
    if isinstance(cell, dt.date) or _DATE_LIKE.fullmatch(text):
        raise CellError(say.CLASS_BECAME_DATE)
    if bounds := _bounds(text):
        return _with_typed_units(*bounds, text, dimension)
    length, unit = typed_number(cell, decimal)
    if length < 0 or (unit and unit.dimension != dimension):
        raise CellError(say.NEGATIVE if length < 0 else say.WRONG_UNIT)
    return LengthLabel(length, unit=unit.size if unit else math.nan)


def _with_typed_units(lower: float, upper: float, text: str, dimension: str) -> LengthLabel:
    """Return the bounds in the unit of the last, since each may have its own: `500g～1kg`."""
    units = [UNITS[name] for name in re.findall(r"[cm]m|k?g", text)]
    if any(unit.dimension != dimension for unit in units):
        raise CellError(say.WRONG_UNIT)
    if len(units) == 2:
        lower *= units[0].size / units[1].size
    if lower >= upper:
        raise CellError(say.BOUNDS_REVERSED)
    return LengthLabel(math.nan, lower, upper, units[-1].size if units else math.nan)


def _bounds(text: str) -> tuple[float, float] | None:
    """Return the bounds that a label of a class gives, or None if it is no such label.

    The upper is NaN where only a start is given, as in `4.0～`, and infinite for an open class such as `60以上`.
    `10未満` begins at 0.
    """

    def numbers(found: re.Match[str]) -> list[float]:
        return [float(group.replace(",", ".")) for group in found.groups() if group]

    if found := _BETWEEN.fullmatch(text) or _INTERVAL.fullmatch(text):
        return numbers(found)[0], numbers(found)[1]
    if found := _FROM.fullmatch(text):
        return numbers(found)[0], math.nan
    if found := _OVER.fullmatch(text):
        return numbers(found)[0], math.inf
    if found := _UNDER.fullmatch(text):
        return 0.0, numbers(found)[0]
    return None


def read_age(cell: Cell) -> tuple[float, bool]:
    """Return an age, which is NaN for a fish that was not aged, and whether it is a plus group.

    It may be written as `3`, `3歳`, `Ⅲ` or `当歳` (age 0), and a plus group as `3+` or `3歳以上`. A blank, a dash, a
    word such as 不明 and a code such as -9 or 999 mean not aged. Anything else raises `CellError`.
    """
    refuse_error(cell)
    text = plain(str(cell))
    if _NOT_AGED.fullmatch(text) or is_dash(cell) or is_unknown(cell):
        return math.nan, False
    if text in ("当歳", "当歳魚", "当才"):
        return 0.0, False
    found = _AGE.fullmatch(_ROMAN.sub(lambda numeral: str(_ROMAN_AGES.index(numeral[0]) + 1), text))
    if not found or (age := float(found["age"].replace(",", "."))) > OLDEST:
        raise CellError(say.NOT_AN_AGE)
    return age, bool(found["plus"] or found["over"])
