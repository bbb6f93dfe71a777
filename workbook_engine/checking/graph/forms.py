"""The form of a formula is what stays the same when it is filled down or across. A workbook has few."""

import re
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from workbook_engine.book.address import Cell, column_letters, quoted
from workbook_engine.checking.graph.code import SLOT, Code, code_of
from workbook_engine.xlsx.cells import Position
from workbook_engine.xlsx.formula_text import Area, Corner, Reference, pieces
from workbook_engine.xlsx.package import Package
from workbook_engine.xlsx.user_formulas import without_names

_WORD = re.compile(r"[\w.]+")
_OTHER_FILE = re.compile(r"\[[0-9]+\]")
_PREFIX = re.compile(r"_xlfn\.", re.IGNORECASE)
_MOVING = "\1"  # marks a row or a column that moves, while a template is made

_Sides = tuple[int, int, int, int]  # top, left, bottom, right
_Moves = tuple[bool, bool, bool, bool]


class Link(NamedTuple):
    """A reference in a formula, stored so that it stays the same when the formula is filled.

    Each of the `sides` (top, left, bottom, right) is an offset from the formula's cell if it `moves`, and from A1 if it
    has a `$`.
    """

    sheet: str  # empty for the formula's own
    sides: _Sides
    moves: _Moves
    is_range: bool

    def area(self, cell: Cell) -> Area:
        """Return the cells that it means in a formula at `cell`."""
        top, left, bottom, right = _shifted(self.sides, self.moves, cell.row, cell.column)
        return Area(self.sheet or cell.sheet, min(top, bottom), min(left, right), max(top, bottom), max(left, right))

    def spelled(self, cell: Cell, sheet: str) -> str:
        """Spell the reference in a formula at `cell`, with `sheet` before it unless that is empty."""
        _, top, left, bottom, right = self.area(cell)
        dollars = ["" if moves else "$" for moves in self.moves]
        corners = Corner(top, left, *dollars[:2]), Corner(bottom, right, *dollars[2:])
        return str(Reference(sheet, corners if self.is_range else corners[:1]))


class _Template(NamedTuple):
    """A template spells a form in any cell by one format operation."""

    text: str  # with %s for each row or column that moves
    steps: list[tuple[bool, int]]  # for each of those, whether it is a row, and its distance from the formula's cell
    leftmost: int  # the least of those distances across


@dataclass(eq=False)
class Form:
    """A form is a formula apart from the cell that it stands in. `=A1*2` in B1 and `=A2*2` in B2 have one form.

    `Forms` keeps one object for each, so forms are compared by identity.
    """

    between: tuple[str, ...]  # the text round the references, with names spelled out
    links: tuple[Link, ...]
    code: Code
    pattern: int  # the same for forms that differ only in spelling, or in the order of their terms
    has_whole_lines: bool = False  # such as A:A, which `links` cut to the size of the workbook
    has_names: bool = False  # it was typed with defined names
    is_repeated: bool = False  # it was met more than once, so that a template for it pays

    @property
    def reads_other_files(self) -> bool:
        """Whether it refers to another workbook, which a file spells with square brackets."""
        return any("[" in link.sheet for link in self.links) or bool(_OTHER_FILE.search("".join(self.between)))

    @property
    def reads_several_cells(self) -> bool:
        """Whether it has a range or more than one reference. A formula such as `=ROW()` has none at all."""
        return len(self.links) > 1 or any(link.is_range for link in self.links)

    def areas(self, cell: Cell) -> list[Area]:
        """Return what each reference means in the formula at `cell`."""
        return [link.area(cell) for link in self.links]

    def spelled(self, cell: Cell, *, with_sheets: bool = False) -> str:
        """Spell the formula at `cell`, without its "=". With `with_sheets` even its own sheet is named."""
        own_sheet = cell.sheet if with_sheets else ""
        return self.around([link.spelled(cell, link.sheet or own_sheet) for link in self.links])

    def around(self, references: list[str]) -> str:
        """Return the formula's text with `references` in place of its own."""
        return "".join(code + reference for code, reference in zip(self.between, [*references, ""], strict=True))

    def is_at(self, row: int, column: int, formula: str) -> bool:
        """Tell whether `formula` is this form filled into that cell, which is much quicker to see than to parse it."""
        if not self.is_repeated:
            return False  # not worth a template
        template = self._template
        if template is None or column + template.leftmost < 0:
            return False
        lines = [row + by if is_row else column_letters(column + by) for is_row, by in template.steps]
        return formula == template.text % tuple(lines)

    @cached_property
    def _template(self) -> _Template | None:
        """The template that spells this form in any cell, or None if the form cannot have one.

        With defined names, or whole rows or columns, the links do not spell what was typed.
        """
        if self.has_names or self.has_whole_lines:
            return None
        references = []
        steps = []
        for link in self.links:
            corners = []
            corner_starts = (0, 2) if link.is_range else (0,)  # in `sides`: the top left, and the bottom right
            for side in corner_starts:
                row, column = link.sides[side : side + 2]
                row_moves, column_moves = link.moves[side : side + 2]
                letters = _MOVING if column_moves else f"${column_letters(column)}"
                digits = _MOVING if row_moves else f"${row + 1}"
                corners.append(letters + digits)
                if column_moves:
                    steps.append((False, column))
                if row_moves:
                    steps.append((True, row + 1))
            prefix = f"{quoted(link.sheet)}!" if link.sheet else ""
            references.append(prefix + ":".join(corners))
        text = self.around(references)
        if text.count(_MOVING) != len(steps):  # the formula has that character itself
            return None
        leftmost = min((by for is_row, by in steps if not is_row), default=0)
        return _Template(text.replace("%", "%%").replace(_MOVING, "%s"), steps, leftmost)


class Forms:
    """This reads formulas into forms, and keeps one object for each. `last` is as far as any sheet reaches."""

    def __init__(self, package: Package | None, last: Position) -> None:
        self._package = package
        self._last = last
        self._forms: dict[Hashable, Form] = {}
        self._patterns: dict[Hashable, int] = {}
        self._seen: dict[tuple[Position, str], Form] = {}  # on other sheets, which often repeat one another

    def of_sheet(self, sheet: str, formulas: Mapping[Position, str]) -> dict[Position, Form]:
        """Return the form of each formula. Most repeat another sheet's or a neighbour's, and need no parsing."""
        forms: dict[Position, Form] = {}
        names = self._package.names_on(sheet) if self._package else {}
        for entry in formulas.items():
            (row, column), formula = entry
            form = self._seen.get(entry)
            if form is None:
                form = _filled_from_neighbour(forms, row, column, formula)
                if form is None:
                    form = self.parsed(Cell(sheet, row, column), formula, names)
                is_alike_on_any_sheet = not form.has_names and "!" not in formula
                if is_alike_on_any_sheet:
                    self._seen[entry] = form
            forms[row, column] = form
        return forms

    def parsed(self, cell: Cell, formula: str, names: Mapping[str, str]) -> Form:
        """Read the form of `formula` in `cell`, with the defined `names` spelled out."""
        spelled_out = formula
        if self._package and names and not names.keys().isdisjoint(_WORD.findall(formula.casefold())):
            spelled_out = without_names(formula, cell.sheet, self._package)
        between = [""]
        links = []
        has_whole_lines = False
        for piece in pieces(spelled_out):
            if isinstance(piece, Reference):
                links.append(self._link(piece, cell, is_in_other_file=between[-1].endswith("]")))
                has_whole_lines |= None in piece.corners[0]  # A:A has no row, and 1:1 no column
                between.append("")
            else:
                between[-1] += piece.replace(SLOT, " ")
        return self.form(tuple(between), tuple(links), has_whole_lines, spelled_out != formula)

    def form(self, between: tuple[str, ...], links: tuple[Link, ...], whole: bool = False, named: bool = False) -> Form:
        """Return the single shared `Form` with these parts, so that forms can be compared by identity.

        `between` is the text round the `links`. `whole` says that it refers to whole rows or columns, and `named` that
        defined names were spelled out.
        """
        key = (between, links, whole, named)
        if key in self._forms:
            self._forms[key].is_repeated = True
            return self._forms[key]
        code = code_of(_PREFIX.sub("", SLOT.join(between)))
        pattern = self._patterns.setdefault(_meaning(code, links), len(self._patterns))
        form = Form(between=between, links=links, code=code, pattern=pattern, has_whole_lines=whole, has_names=named)
        self._forms[key] = form
        return form

    def _link(self, reference: Reference, cell: Cell, *, is_in_other_file: bool) -> Link:
        """Turn a reference in `cell` into a link. A whole row or column is cut to the size of the workbook."""
        sheet = reference.sheet
        if is_in_other_file:
            sheet = f"[{sheet}]"  # which no sheet can be called
        elif sheet and self._package:
            sheet = self._package.sheet_called(sheet) or sheet
        top, left, top_dollar, left_dollar = reference.corners[0]
        bottom, right, bottom_dollar, right_dollar = reference.corners[-1]
        if top is None or bottom is None:
            top = 0
            bottom = self._last[0]
            top_dollar = "$"
            bottom_dollar = "$"
        if left is None or right is None:
            left = 0
            right = self._last[1]
            left_dollar = "$"
            right_dollar = "$"
        moves = (not top_dollar, not left_dollar, not bottom_dollar, not right_dollar)
        return Link(
            sheet="" if sheet == cell.sheet else sheet,
            sides=_shifted((top, left, bottom, right), moves, -cell.row, -cell.column),
            moves=moves,
            is_range=len(reference.corners) > 1,
        )


def _shifted(sides: _Sides, moves: _Moves, down: int, across: int) -> _Sides:
    """Shift those of the `sides` that move."""
    top, left, bottom, right = sides
    return (
        top + down if moves[0] else top,
        left + across if moves[1] else left,
        bottom + down if moves[2] else bottom,
        right + across if moves[3] else right,
    )


def _filled_from_neighbour(forms: Mapping[Position, Form], row: int, column: int, formula: str) -> Form | None:
    """Return the form of the cell above or to the left, if `formula` is that form filled into this cell."""
    for neighbour in ((row - 1, column), (row, column - 1)):
        form = forms.get(neighbour)
        if form and form.is_at(row, column, formula):
            return form
    return None


def _meaning(code: Code, links: tuple[Link, ...]) -> Hashable:
    """Return what formulas share if they differ only in spelling, or in the order of a sum or a product."""
    if code.signs:
        return tuple(sorted(zip(code.signs, links, strict=True)))
    is_a_plain_product = set(code.tokens) == {SLOT, "*"}
    if is_a_plain_product:
        return code.tokens, tuple(sorted(links))
    return code.tokens, links
