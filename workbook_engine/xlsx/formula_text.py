"""This reads the text of a saved formula: its references, and a spelling that does not depend on who saved it."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from workbook_engine.book.address import Cell, column_letters, column_number, quoted

LAST_ROW = 2**20 - 1
LAST_COLUMN = 2**14 - 1
BROKEN_REFERENCE = "#REF!"

_CORNER = r"\$?[A-Za-z]{1,3}\$?[1-9][0-9]{0,6}"
_WORD = r"""[^\s"'!:,;()&=<>+\-*/^%{}#$\[\]|@]++"""
# This finds a quoted text, or a reference to a cell, a range, whole columns or whole rows, with any sheet before it.
_PIECE = re.compile(
    rf"""(?P<string>"(?:[^"]|"")*+")"""
    rf"|(?:(?P<sheet>'(?:[^']|'')++'|{_WORD})!)?"
    rf"(?P<area>{_CORNER}(?::{_CORNER})?|\$?[A-Za-z]{{1,3}}:\$?[A-Za-z]{{1,3}}|\$?[1-9][0-9]{{0,6}}:\$?[1-9][0-9]{{0,6}})"
    rf"(?![\w.(])"
    rf"|{_WORD}"  # passed over whole, so that the end of a name is not taken for a cell
)
# LibreOffice writes in small letters a broken reference that it has read from Excel.
_BROKEN = re.compile(rf"(?i)(?:(?:'[^']++'|\b\w++)!)?#REF!(?::#REF!|{_CORNER}(?::{_CORNER})?)?")
_PARTS_OF_CORNER = re.compile(r"(?:(\$?)([A-Z]+))?(?:(\$?)([0-9]+))?")
_NUMBER = re.compile(r"(?<![\w.])(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:E[+-]?[0-9]+)?")
# Programs add or drop these as they save: spaces, the prefix of newer functions, and brackets after TRUE and FALSE.
_WITHOUT_MEANING = re.compile(r"\s+|_XLFN\.|(?<=TRUE)\(\)|(?<=FALSE)\(\)")
_CACHED = 2**15  # the sheets of an iteration repeat one another's formulas


class Area(NamedTuple):
    """An area is a rectangle of cells on one sheet. Its last row and column belong to it."""

    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def around(cls, cells: list[Cell]) -> "Area":
        """Return the smallest area that holds `cells`, which are all on one sheet."""
        rows = [cell.row for cell in cells]
        columns = [cell.column for cell in cells]
        return cls(cells[0].sheet, min(rows), min(columns), max(rows), max(columns))

    @property
    def shape(self) -> tuple[int, int]:
        return self.bottom - self.top + 1, self.right - self.left + 1

    @property
    def size(self) -> int:
        return (self.bottom - self.top + 1) * (self.right - self.left + 1)

    @property
    def sides(self) -> tuple[int, int, int, int]:
        return self.top, self.left, self.bottom, self.right

    @property
    def rows(self) -> range:
        return range(self.top, self.bottom + 1)

    @property
    def columns(self) -> range:
        return range(self.left, self.right + 1)

    @property
    def first(self) -> Cell:
        return Cell(self.sheet, self.top, self.left)

    @property
    def last(self) -> Cell:
        return Cell(self.sheet, self.bottom, self.right)

    @property
    def a1(self) -> str:
        """Spell the area without its sheet, as `B2:C5`, or as `B2` for one cell."""
        if self.size == 1:
            return self.first.a1
        return f"{self.first.a1}:{self.last.a1}"

    def __str__(self) -> str:
        return f"{quoted(self.sheet)}!{self.a1}"

    def contains(self, cell: Cell) -> bool:
        return (
            self.sheet == cell.sheet and self.top <= cell.row <= self.bottom and self.left <= cell.column <= self.right
        )

    def overlaps(self, other: "Area") -> bool:
        share_rows = self.top <= other.bottom and other.top <= self.bottom
        share_columns = self.left <= other.right and other.left <= self.right
        return share_rows and share_columns and self.sheet == other.sheet

    def cells(self) -> Iterator[Cell]:
        """Yield every cell, row by row."""
        for row in self.rows:
            for column in self.columns:
                yield Cell(self.sheet, row, column)


class Corner(NamedTuple):
    """A corner is one end of a reference. A whole column has no row, and a whole row no column."""

    row: int | None
    column: int | None
    row_mark: str = ""  # "$" or nothing
    column_mark: str = ""

    def __str__(self) -> str:
        if self.column is None:
            letters = ""
        else:
            letters = self.column_mark + column_letters(self.column)
        if self.row is None:
            return letters
        return f"{letters}{self.row_mark}{self.row + 1}"

    def filled(self, down: int, across: int) -> "Corner":
        """Return the corner in a formula that was copied that far. A `$` holds its row or column."""
        row = self.row
        column = self.column
        if row is not None and not self.row_mark:
            row += down
        if column is not None and not self.column_mark:
            column += across
        return Corner(row, column, self.row_mark, self.column_mark)


class Reference(NamedTuple):
    """A reference has one corner for a cell, and two for a range."""

    sheet: str  # empty for the formula's own
    corners: tuple[Corner, ...]

    def __str__(self) -> str:
        return _spelled(self)

    def area(self, own_sheet: str) -> Area:
        """Return the cells that it means in a formula on `own_sheet`."""
        return _area(self, own_sheet)


_NOWHERE = Reference("", (Corner(LAST_ROW, LAST_COLUMN),))  # stands in for #REF!, so that it counts as a reference


class String(str):
    """A string is a quoted text in a formula, quotes and all."""


@lru_cache(_CACHED)
def pieces(formula: str) -> tuple[Reference | str, ...]:
    """Split a formula into its references, its quoted texts, and the code between them."""
    found: list[Reference | str] = []
    end = 0
    for match in _PIECE.finditer(formula):
        is_plain_word = match.lastgroup is None  # such as a function's name, which stays part of the code
        if not is_plain_word:
            piece: String | Reference | str
            if match["string"]:
                piece = String(match[0])
            else:
                piece = _reference(match["sheet"] or "", match["area"])
            found += [formula[end : match.start()], piece]
            end = match.end()
    return (*found, formula[end:])


def references(formula: str) -> list[Reference]:
    return [piece for piece in pieces(formula) if isinstance(piece, Reference)]


@lru_cache(_CACHED)
def paired_references(before: str, after: str) -> tuple[tuple[Reference, Reference | None], ...] | None:
    """Pair each reference of the formula `before` with what it has become in `after`, or None for #REF!.

    Return None instead of pairs if the formulas differ in more than their references.
    """
    after = _BROKEN.sub(str(_NOWHERE), after)
    old = references(before)
    new = references(after)
    if len(old) != len(new) or skeleton(before) != skeleton(after):
        return None
    return tuple((one, None if other == _NOWHERE else other) for one, other in zip(old, new, strict=True))


def only_reference(formula: str) -> Reference | None:
    """Return the reference that `formula` consists of, if it is no more than that."""
    parts = [piece for piece in pieces(formula) if piece]
    if len(parts) == 1 and isinstance(parts[0], Reference):
        return parts[0]
    return None


def rewritten(formula: str, change: Callable[[Reference], object]) -> str:
    """Return the formula with each reference replaced by what `change` makes of it."""
    return "".join(str(change(piece)) if isinstance(piece, Reference) else piece for piece in pieces(formula))


@lru_cache(_CACHED)
def filled(formula: str, down: int, across: int) -> str:
    """Return the formula as it reads when copied that far. Excel saves a filled range as its first formula alone."""

    def moved(reference: Reference) -> Reference | str:
        corners = tuple(corner.filled(down, across) for corner in reference.corners)
        is_off_sheet = any((corner.row or 0) < 0 or (corner.column or 0) < 0 for corner in corners)
        if is_off_sheet:
            return BROKEN_REFERENCE
        return Reference(reference.sheet, corners)

    return rewritten(formula, moved)


def normalised(formula: str, own_sheet: str) -> str:
    """Respell a formula without what programs change on saving: spaces, case, quotes and the form of numbers."""

    def spelled(piece: Reference | str) -> str:
        if isinstance(piece, Reference):
            if piece.sheet.casefold() == own_sheet.casefold():
                sheet = ""
            else:
                sheet = piece.sheet.casefold()
            distinct_corners = tuple(dict.fromkeys(piece.corners))  # A1:A1 is A1
            return str(Reference(sheet, distinct_corners))
        if isinstance(piece, String):
            return piece
        return _normalised_code(piece)

    return "".join(map(spelled, pieces(formula)))


@lru_cache(_CACHED)
def skeleton(formula: str) -> str:
    """Return the formula without its references, which is the same wherever its cells have moved."""
    return normalised(rewritten(formula, lambda _: "@"), "")


@lru_cache(_CACHED)
def _normalised_code(code: str) -> str:
    """Respell the code between references in capitals, with no spaces and with numbers in one form."""
    return _NUMBER.sub(lambda number: f"{float(number[0]):.15G}", _WITHOUT_MEANING.sub("", code.upper()))


@lru_cache(_CACHED)
def _reference(sheet: str, area: str) -> Reference:
    """Read a reference from the texts of its sheet, which may be in quotes or empty, and of its cells."""
    name = sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet
    return Reference(name, tuple(map(_corner, area.upper().split(":"))))


@lru_cache(_CACHED)
def _spelled(reference: Reference) -> str:
    prefix = f"{quoted(reference.sheet)}!" if reference.sheet else ""
    return prefix + ":".join(map(str, reference.corners))


@lru_cache(_CACHED)
def _area(reference: Reference, own_sheet: str) -> Area:
    """Return the cells of a reference. Whole columns take every row of the sheet, and whole rows every column."""
    rows = [corner.row for corner in reference.corners if corner.row is not None] or [0, LAST_ROW]
    columns = [corner.column for corner in reference.corners if corner.column is not None] or [0, LAST_COLUMN]
    return Area(
        sheet=reference.sheet or own_sheet, top=min(rows), left=min(columns), bottom=max(rows), right=max(columns)
    )


def _corner(text: str) -> Corner:
    """Read one end of a reference, such as `$B5`, `B` or `5`. Its row and column then count from 0."""
    match = _PARTS_OF_CORNER.fullmatch(text)
    assert match is not None
    column_mark, letters, row_mark, digits = match.groups("")
    row = int(digits) - 1 if digits else None
    column = column_number(letters) if letters else None
    return Corner(row, column, row_mark, column_mark)
