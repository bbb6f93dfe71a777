"""These read numbers as people type them."""

import math
import re
from collections.abc import Iterable

import numpy as np

from workbook_engine.records import words_cells as say
from workbook_engine.records.files.grid import Cell, CellError, Cells, Floats
from workbook_engine.records.values.names import CLOSED, DASHES, UNKNOWN, UNSAVED, is_error, plain
from workbook_engine.records.values.units import UNITS, Unit

LARGEST = 1e18
_TYPED = re.compile(r"([-+▲△−]?)([\d.,']*\d[.]?(?:e[-+]?\d+)?)(\D.*)?")
_GROUPED = {
    ".": re.compile(r"(?:[1-9]\d{0,2}(?:[,']\d{3})+|\d*)(?:\.\d*)?(?:e.*)?"),
    ",": re.compile(r"(?:[1-9]\d{0,2}(?:[.']\d{3})+|\d*)(?:,\d*)?(?:e.*)?"),
}
# The mark in 1,234 or 1.234 may be a decimal mark, or may group thousands.
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
# What folding would turn into another number: two numbers with a space between, a footnote mark, a fraction.
_NOT_ONE_NUMBER = re.compile(r"\d\s+(?!\d{3}(?!\d))\d|[²³¹¼-¾⁰-₉⅐-⅟①-⓿]")
SIMPLE_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]+)?")


def is_dash(cell: Cell) -> bool:
    """Say whether a cell says "none" with a dash, or with a word for a day without landings."""
    return isinstance(cell, str) and 0 < len(cell) < 4 and (DASHES.issuperset(plain(cell)) or cell in CLOSED)


def is_unknown(cell: Cell) -> bool:
    """Say whether a cell says that the value is not known."""
    return isinstance(cell, str) and plain(cell) in UNKNOWN


def refuse_error(cell: Cell) -> None:
    """Raise for a spreadsheet's error value."""
    if isinstance(cell, str) and is_error(cell):
        raise CellError(say.UNSAVED_FORMULA if cell == UNSAVED else say.ERROR_CELL)


def typed_number(cell: Cell, decimal: str = ".") -> tuple[float, Unit | None]:
    """Return the number in a cell and the unit typed after it, or raise `CellError`.

    Digits may be of either width and grouped in thousands, with `decimal` as the decimal mark. `▲5`, `△5` and `(5)` are
    negative. Text after the number must be a known unit, which is not applied here.
    """
    if isinstance(cell, float):
        return _bounded(cell), None
    if not isinstance(cell, str):
        raise CellError(say.DATE_FOR_NUMBER)
    if decimal == "." and SIMPLE_NUMBER.fullmatch(cell):
        return float(cell), None
    refuse_error(cell)
    text = plain(cell).lstrip("'")
    if text.startswith("(") and text.endswith(")"):  # Accountants write a negative number so.
        text = "-" + text[1:-1]
    found = _TYPED.fullmatch(text)
    if not found or not _GROUPED[decimal].fullmatch(found[2]) or _NOT_ONE_NUMBER.search(cell):
        raise CellError(say.MISSING_VALUE if is_unknown(cell) else say.NOT_A_NUMBER)
    sign, figure, unit_name = found.groups()
    if unit_name and unit_name not in UNITS:
        raise CellError(say.NOT_A_NUMBER)
    digits = re.sub(r"[,']" if decimal == "." else r"[.']", "", figure).replace(",", ".")
    number = _bounded(float(digits))
    return (number if sign in ("", "+") else -number), UNITS.get(unit_name)


def _bounded(number: float) -> float:
    """Return a number, refusing one that is infinite or too large to be meant."""
    if not abs(number) < LARGEST:
        raise CellError(say.NOT_A_NUMBER)
    return number


def number_or_nan(cell: Cell, decimal: str = ".") -> float:
    """Return the number in a cell, or NaN for anything else."""
    try:
        return typed_number(cell, decimal)[0]
    except CellError:
        return math.nan


def numbers_in(cells: Cells, decimal: str) -> Floats:
    """Return the numbers of a column, with NaN for anything else."""
    return np.array([number_or_nan(cell, decimal) for cell in cells.values], dtype=float)[cells.codes]


def is_number(cell: Cell) -> bool:
    """Say whether a cell is a number with either decimal mark."""
    return cell != "" and not (math.isnan(number_or_nan(cell)) and math.isnan(number_or_nan(cell, ",")))


def decimal_evidence(cells: Iterable[Cell]) -> dict[str, str]:
    """Return an example cell for each decimal mark that the cells use, under the keys "." and ",".

    The key "?" has an example such as `1,234`, whose mark may be a decimal mark or may group thousands.
    """
    evidence: dict[str, str] = {}
    for cell in cells:
        if not isinstance(cell, str):
            continue
        shows_nothing_new = cell.isascii() and "," not in cell and ("." in evidence or "." not in cell)
        if shows_nothing_new:
            continue
        text = plain(cell)
        if text.startswith(("[", "(")):  # The comma of [10,15) parts two bounds.
            continue
        for digits in re.findall(r"\d[\d.,]*[.,]\d+", text):
            marks = [mark for mark, form in _GROUPED.items() if form.fullmatch(digits)]
            if marks:
                evidence.setdefault("?" if _EITHER.fullmatch(digits) else marks[0], cell)
    return evidence
