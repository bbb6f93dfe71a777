"""This module tells a file that someone edited from one that was only opened and saved again.

A spreadsheet program rewrites every byte when it saves. What counts is the content: formulas, typed values, sheets,
comments and anything drawn on a sheet. Looks, such as colours and column widths, do not count.
"""

import csv
import io
import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation
from itertools import zip_longest

from workbook_engine.book.address import Cell
from workbook_engine.errors import InputError
from workbook_engine.xlsx.cells import SheetCells, Stored
from workbook_engine.xlsx.formula_text import normalised
from workbook_engine.xlsx.package import Package, damage_reported

_SAVED_PRECISION = 1e-13  # spreadsheets keep 15 digits
_SHORTEST_ROUNDED = 9  # Excel writes a number into a CSV file as the cell shows it, in 9 to 11 characters
_DRAWN = ("graphicFrame", "pic", "sp", "cxnSp")  # the XML tags of a chart, a picture, a shape and a connector
_YEAR_AND_MONTH = re.compile(r"\d\d(\d\d)-(0[1-9]|1[0-2])")
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


@dataclass(frozen=True)
class Edits:
    """Edits are the cells whose content differs, and whether anything else does, such as the sheets or a comment."""

    cells: list[Cell] = field(default_factory=list)
    has_others: bool = False

    def __bool__(self) -> bool:
        return bool(self.cells) or self.has_others


def edits_in(name: str, original: bytes, found: bytes) -> Edits:
    """Return how the file `name` differs in content from what the batch wrote.

    A file that cannot be read counts as edited, since nothing shows that it holds none of a person's work.
    """
    try:
        if name.endswith(".csv"):
            return Edits(has_others=not _is_same_csv(original, found))
        return _workbook_edits(Package(original), Package(found))
    except (InputError, UnicodeDecodeError, csv.Error):
        return Edits(has_others=True)


def _workbook_edits(original: Package, found: Package) -> Edits:
    sheets_in_both = [sheet for sheet in original.sheet_names if sheet in found.sheet_names]
    cells = [
        cell for sheet in sheets_in_both for cell in _edited_cells(sheet, original.cells(sheet), found.cells(sheet))
    ]
    has_other_sheets = set(original.sheet_names) != set(found.sheet_names)
    has_comments = found.has_part("comments") and not original.has_part("comments")
    # Some programs drop the charts when they save, which loses nobody's work.
    has_more_drawn = any(_count_drawn(found, sheet) > _count_drawn(original, sheet) for sheet in sheets_in_both)
    return Edits(cells, has_other_sheets or has_comments or has_more_drawn)


def _edited_cells(sheet: str, original: SheetCells, found: SheetCells) -> Iterator[Cell]:
    """Yield the cells whose formula or typed value differs. What a formula gave when it was saved does not count."""
    for position in sorted(original.filled() | found.filled()):
        before = original.formulas.get(position)
        after = found.formulas.get(position)
        if before is None and after is None:
            is_same = _is_same_value(original.values.get(position, ""), found.values.get(position, ""))
        elif before is None or after is None:
            is_same = False
        else:
            is_same = before == after or normalised(before, sheet) == normalised(after, sheet)
        if not is_same:
            yield Cell(sheet, *position)


def _is_same_value(before: Stored, after: Stored) -> bool:
    """Return whether two typed values agree: texts apart from white space, and numbers as far as they are saved."""
    if isinstance(before, str) or isinstance(after, str):
        return str(before).split() == str(after).split()
    return math.isclose(before, after, rel_tol=_SAVED_PRECISION)


def _count_drawn(package: Package, sheet: str) -> int:
    """Return how many charts, pictures and shapes lie on a sheet."""
    with damage_reported():
        parts = [part for kind, part in package.links(package.part_of(sheet)).values() if kind == "drawing"]
        return sum(element.tag in _DRAWN for part in parts for element in package.tree(part).iter())


def _is_same_csv(original: bytes, found: bytes) -> bool:
    """Return whether two CSV files have the same cells, in either of the encodings that Excel saves."""
    before = original.decode("utf-8-sig")
    try:
        after = found.decode("utf-8-sig")
    except UnicodeDecodeError:
        after = found.decode("cp932")
        # Saving in CP932 turns the letters that it lacks into "?", which is no edit. So the original loses them too.
        before = before.encode("cp932", errors="replace").decode("cp932")
    old_rows = csv.reader(io.StringIO(before, newline=None))
    new_rows = csv.reader(io.StringIO(after, newline=None))
    for old_row, new_row in zip_longest(old_rows, new_rows, fillvalue=[""]):
        if not all(_is_saved_as(old, new) for old, new in zip_longest(old_row, new_row, fillvalue="")):
            return False
    return True


def _is_saved_as(before: str, after: str) -> bool:
    """Return whether merely opening and saving a CSV file could turn the cell `before` into `after`.

    Excel puts True and False in capitals, turns 2019-04 into Apr-19, and rounds numbers to the width shown.
    """
    if before == after or (before in ("True", "False") and after == before.upper()):
        return True
    if month := _YEAR_AND_MONTH.fullmatch(before):
        return after == f"{_MONTHS[int(month[2]) - 1]}-{month[1]}"
    with suppress(InvalidOperation, OverflowError, ValueError):
        if math.isclose(float(before), float(after), rel_tol=_SAVED_PRECISION):
            return True
        # Zeros at the end of a rounded number are not written, so round as if to the shortest width.
        shown = Decimal(after)
        zeros_dropped = max(0, _SHORTEST_ROUNDED - len(after))
        # These are powers of ten. Rounding moves a number by at most half a unit of the finer of the two.
        last_digit = int(shown.as_tuple().exponent) - zeros_dropped
        fifth_significant_digit = shown.adjusted() - 4
        return abs(Decimal(before) - shown) <= Decimal("0.5").scaleb(min(last_digit, fifth_significant_digit))
    return False
