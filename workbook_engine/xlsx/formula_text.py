"""The text of a saved formula: its references, and a spelling that does not depend on who saved it."""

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
_PIECE = re.compile(
    rf"""(?P<string>"(?:[^"]|"")*+")"""
    rf"|(?:(?P<sheet>'(?:[^']|'')++'|{_WORD})!)?"
    rf"(?P<area>{_CORNER}(?::{_CORNER})?|\$?[A-Za-z]{{1,3}}:\$?[A-Za-z]{{1,3}}|\$?[1-9][0-9]{{0,6}}:\$?[1-9][0-9]{{0,6}})"
    rf"(?![\w.(])"
    rf"|{_WORD}"  # passed over whole, so that the end of a name is not taken for a cell
)
_BROKEN = re.compile(rf"(?:(?:'[^']++'|\b\w++)!)?#REF!(?::#REF!|{_CORNER}(?::{_CORNER})?)?")
_PARTS_OF_CORNER = re.compile(r"(?:(\$?)([A-Z]+))?(?:(\$?)([0-9]+))?")
_NUMBER = re.compile(r"(?<![\w.])(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:E[+-]?[0-9]+)?")
_WITHOUT_MEANING = re.compile(r"\s+|_XLFN\.|(?<=TRUE)\(\)|(?<=FALSE)\(\)")
_CACHED = 2**15  # the sheets of an iteration repeat one another's formulas


class Area(NamedTuple):
    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def around(cls, cells: list[Cell]) -> "Area":
        rows = [cell.row for cell in cells]
        columns = [cell.column for cell in cells]
        return cls(cells[0].sheet, min(rows), min(columns), max(rows), max(columns))

    @property
    def shape(self) -> tuple[int, int]:
        return self.bottom - self.top + 1, self.right - self.left + 1

    @property
    def a1(self) -> str:
        corners = Cell(self.sheet, self.top, self.left), Cell(self.sheet, self.bottom, self.right)
        return ":".join(dict.fromkeys(corner.a1 for corner in corners))

    def __str__(self) -> str:
        return f"{quoted(self.sheet)}!{self.a1}"

    def overlaps(self, other: "Area") -> bool:
        rows = self.top <= other.bottom and other.top <= self.bottom
        return rows and self.left <= other.right and other.left <= self.right and self.sheet == other.sheet

    def cells(self) -> Iterator[Cell]:
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield Cell(self.sheet, row, column)


class Corner(NamedTuple):
    """A whole column has no row, and a whole row no column."""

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


class Reference(NamedTuple):
    sheet: str  # empty for the formula's own
    corners: tuple[Corner, ...]

    def __str__(self) -> str:
        return _spelled(self)

    def area(self, own_sheet: str) -> Area:
        return _area(self, own_sheet)


_NOWHERE = Reference("", (Corner(LAST_ROW, LAST_COLUMN),))


class String(str):
    """A quoted text in a formula, quotes and all."""


@lru_cache(_CACHED)
def pieces(formula: str) -> tuple[Reference | str, ...]:
    """The references, the quoted texts, and the code between them."""
    found: list[Reference | str] = []
    end = 0
    for match in _PIECE.finditer(formula):
        if match.lastgroup:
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
    """Each reference beside what it has become, None for #REF!. None for all if more than references differs."""
    after = _BROKEN.sub(str(_NOWHERE), after)
    old = references(before)
    new = references(after)
    if len(old) != len(new) or skeleton(before) != skeleton(after):
        return None
    return tuple((one, None if other == _NOWHERE else other) for one, other in zip(old, new, strict=True))


def only_reference(formula: str) -> Reference | None:
    """The reference that `formula` consists of, if it is no more than that."""
    parts = [piece for piece in pieces(formula) if piece]
    if len(parts) == 1 and isinstance(parts[0], Reference):
        return parts[0]
    return None


def rewritten(formula: str, change: Callable[[Reference], object]) -> str:
    return "".join(str(change(piece)) if isinstance(piece, Reference) else piece for piece in pieces(formula))


@lru_cache(_CACHED)
def filled(formula: str, down: int, across: int) -> str:
    """The formula as it reads when copied that far. Excel saves a filled range as its first formula alone."""

    def moved(reference: Reference) -> Reference | str:
        corners = tuple(
            Corner(
                row if row is None or row_mark else row + down,
                column if column is None or column_mark else column + across,
                row_mark,
                column_mark,
            )
            for row, column, row_mark, column_mark in reference.corners
        )
        is_off_sheet = any((corner.row or 0) < 0 or (corner.column or 0) < 0 for corner in corners)
        if is_off_sheet:
            return BROKEN_REFERENCE
        return Reference(reference.sheet, corners)

    return rewritten(formula, moved)


def normalised(formula: str, own_sheet: str) -> str:
    """Without what programs change on saving: spaces, case, quotes round sheet names and the spelling of numbers."""

    def spelled(piece: Reference | str) -> str:
        if isinstance(piece, Reference):
            if piece.sheet.casefold() == own_sheet.casefold():
                sheet = ""
            else:
                sheet = piece.sheet.casefold()
            return str(Reference(sheet, tuple(dict.fromkeys(piece.corners))))
        if isinstance(piece, String):
            return piece
        return _normalised_code(piece)

    return "".join(map(spelled, pieces(formula)))


@lru_cache(_CACHED)
def skeleton(formula: str) -> str:
    """The formula without its references, which is the same wherever its cells have moved."""
    return normalised(rewritten(formula, lambda _: "@"), "")


@lru_cache(_CACHED)
def _normalised_code(code: str) -> str:
    return _NUMBER.sub(lambda number: f"{float(number[0]):.15G}", _WITHOUT_MEANING.sub("", code.upper()))


@lru_cache(_CACHED)
def _reference(sheet: str, area: str) -> Reference:
    name = sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet
    return Reference(name, tuple(map(_corner, area.upper().split(":"))))


@lru_cache(_CACHED)
def _spelled(reference: Reference) -> str:
    return (f"{quoted(reference.sheet)}!" if reference.sheet else "") + ":".join(map(str, reference.corners))


@lru_cache(_CACHED)
def _area(reference: Reference, own_sheet: str) -> Area:
    rows = [corner.row for corner in reference.corners if corner.row is not None] or [0, LAST_ROW]
    columns = [corner.column for corner in reference.corners if corner.column is not None] or [0, LAST_COLUMN]
    return Area(
        sheet=reference.sheet or own_sheet, top=min(rows), left=min(columns), bottom=max(rows), right=max(columns)
    )


def _corner(text: str) -> Corner:
    match = _PARTS_OF_CORNER.fullmatch(text)
    assert match is not None
    column_mark, letters, row_mark, digits = match.groups("")
    return Corner(
        int(digits) - 1 if digits else None, column_number(letters) if letters else None, row_mark, column_mark
    )
