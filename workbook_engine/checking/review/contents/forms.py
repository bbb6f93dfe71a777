"""The form of a formula is what stays the same when it is filled down or across. A workbook has few."""

import re
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from workbook_engine.book.address import Cell, column_letters, quoted
from workbook_engine.checking.review.contents.code import SLOT, Code, code_of
from workbook_engine.xlsx.cells import Position
from workbook_engine.xlsx.formula_text import Area, Corner, Reference, pieces
from workbook_engine.xlsx.package import Package
from workbook_engine.xlsx.user_formulas import _without_names

_WORD = re.compile(r"[\w.]+")
_OTHER_FILE = re.compile(r"\[[0-9]+\]")
_PREFIX = re.compile(r"_xlfn\.", re.IGNORECASE)


class Link(NamedTuple):
    """A reference. Each side counts from the formula's own cell if it `moves`, and from A1 if it has a `$`."""

    sheet: str  # empty for the formula's own
    sides: tuple[int, int, int, int]  # top, left, bottom, right
    moves: tuple[bool, bool, bool, bool]
    is_range: bool

    def area(self, cell: Cell) -> Area:
        sheet, row, column = cell
        (top, left, bottom, right) = self.sides
        moves = self.moves
        top = top + row * moves[0]
        bottom = bottom + row * moves[2]
        left = left + column * moves[1]
        right = right + column * moves[3]
        return Area(
            sheet=self.sheet or sheet,
            top=min(top, bottom),
            left=min(left, right),
            bottom=max(top, bottom),
            right=max(left, right),
        )

    def spelled(self, cell: Cell, sheet: str) -> str:
        _, top, left, bottom, right = self.area(cell)
        marks = ["" if moves else "$" for moves in self.moves]
        corners = Corner(top, left, *marks[:2]), Corner(bottom, right, *marks[2:])
        return str(Reference(sheet, corners[: 1 + self.is_range]))


@dataclass(eq=False)
class Form:
    between: tuple[str, ...]  # the text round the references, with names spelled out
    links: tuple[Link, ...]
    code: Code
    pattern: int  # the same for forms that differ only in spelling, or in the order of their terms
    has_whole_lines: bool = False  # such as A:A, which `links` cut to the size of the workbook
    has_names: bool = False
    is_repeated: bool = False

    @property
    def reads_other_files(self) -> bool:
        return any("[" in link.sheet for link in self.links) or bool(_OTHER_FILE.search("".join(self.between)))

    def areas(self, cell: Cell) -> list[Area]:
        return [link.area(cell) for link in self.links]

    def spelled(self, cell: Cell, *, with_sheets: bool = False) -> str:
        """The formula at `cell`, without its "="."""
        return self.around([link.spelled(cell, link.sheet or cell.sheet * with_sheets) for link in self.links])

    def around(self, references: list[str]) -> str:
        return "".join(code + reference for code, reference in zip(self.between, [*references, ""], strict=True))

    def is_at(self, row: int, column: int, formula: str) -> bool:
        """Whether `formula` is this form filled into that cell, which is much quicker to see than to parse it."""
        if not self.is_repeated:
            return False  # not worth a template
        template, steps, leftmost = self._template
        if column + leftmost < 0:
            return False
        return formula == template % tuple([row + by if down else column_letters(column + by) for down, by in steps])

    @cached_property
    def _template(self) -> tuple[str, list[tuple[bool, int]], int]:
        references = []
        steps = []
        for sheet, sides, moves, is_range in self.links:
            corners = []
            for at in (0, 2)[: 1 + is_range]:
                row = sides[at] + 1
                column = sides[at + 1]
                corners.append(
                    ("\1" if moves[at + 1] else f"${column_letters(column)}") + ("\1" if moves[at] else f"${row}")
                )
                steps += [(False, column)] * moves[at + 1] + [(True, row)] * moves[at]
            references.append((f"{quoted(sheet)}!" if sheet else "") + ":".join(corners))
        template = self.around(references).replace("%", "%%").replace("\1", "%s")
        is_usable = template.replace("%%", "").count("%s") == len(steps) and not (
            self.has_names or self.has_whole_lines
        )
        leftmost = min((by for down, by in steps if not down), default=0)
        if is_usable:
            return (template, steps, leftmost)
        return ("", [], 0)


class Forms:
    """Reads formulas into forms, and keeps one object for each."""

    def __init__(self, package: Package, last: Position) -> None:
        self._package = package
        self._last = last
        self._forms: dict[Hashable, Form] = {}
        self._patterns: dict[Hashable, int] = {}
        self._seen: dict[tuple[Position, str], Form] = {}  # on other sheets, which often repeat one another

    def of_sheet(self, sheet: str, formulas: Mapping[Position, str]) -> dict[Position, Form]:
        forms: dict[Position, Form] = {}
        names = self._package.names_on(sheet)
        for entry in formulas.items():
            (row, column), formula = entry
            if (form := self._seen.get(entry)) is None:
                form = forms.get((row - 1, column))
                if form is None or not form.is_at(row, column, formula):
                    form = forms.get((row, column - 1))
                    if form is None or not form.is_at(row, column, formula):
                        form = self.parsed(Cell(sheet, row, column), formula, names)
                if not form.has_names and "!" not in formula:
                    self._seen[entry] = form
            forms[row, column] = form
        return forms

    def parsed(self, cell: Cell, formula: str, names: Mapping[str, str]) -> Form:
        spelled_out = formula
        if names and not names.keys().isdisjoint(_WORD.findall(formula.casefold())):
            spelled_out = _without_names(formula, cell.sheet, self._package)
        between = [""]
        links = []
        has_whole_lines = False
        for piece in pieces(spelled_out):
            if isinstance(piece, Reference):
                links.append(self._link(piece, cell, is_in_other_file=between[-1].endswith("]")))
                has_whole_lines |= None in piece.corners[0]
                between.append("")
            else:
                between[-1] += piece.replace(SLOT, " ")
        return self.form(tuple(between), tuple(links), has_whole_lines, spelled_out != formula)

    def form(self, between: tuple[str, ...], links: tuple[Link, ...], whole: bool = False, named: bool = False) -> Form:
        key = between, links, whole, named
        if key in self._forms:
            self._forms[key].is_repeated = True
        else:
            code = code_of(_PREFIX.sub("", SLOT.join(between)))
            same: Hashable = code.tokens, tuple(sorted(links)) if set(code.tokens) == {SLOT, "*"} else links
            if code.signs:
                same = tuple(sorted(zip(code.signs, links, strict=True)))
            self._forms[key] = Form(
                between=between,
                links=links,
                code=code,
                pattern=self._patterns.setdefault(same, len(self._patterns)),
                has_whole_lines=whole,
                has_names=named,
            )
        return self._forms[key]

    def _link(self, reference: Reference, cell: Cell, *, is_in_other_file: bool) -> Link:
        sheet = reference.sheet
        if is_in_other_file:
            sheet = f"[{sheet}]"  # which no sheet can be called
        elif sheet:
            sheet = self._package.sheet_called(sheet) or sheet
        (top, left, top_mark, left_mark) = reference.corners[0]
        (bottom, right, bottom_mark, right_mark) = reference.corners[-1]
        if top is None or bottom is None:
            top = 0
            bottom = self._last[0]
            top_mark = "$"
            bottom_mark = "$"
        if left is None or right is None:
            left = 0
            right = self._last[1]
            left_mark = "$"
            right_mark = "$"
        _, row, column = cell
        moves = not top_mark, not left_mark, not bottom_mark, not right_mark
        sides = top - row * moves[0], left - column * moves[1], bottom - row * moves[2], right - column * moves[3]
        return Link("" if sheet == cell.sheet else sheet, sides, moves, len(reference.corners) > 1)
