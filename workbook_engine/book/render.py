"""Spell a block's formula pattern with addresses, working out the `$` signs from the axes."""

from collections.abc import Mapping
from itertools import product
from typing import NamedTuple

from workbook_engine.book.address import Place, column_letters, quoted
from workbook_engine.book.block import Block, Position, Reference, Selectable
from workbook_engine.book.expression import Call, Expr, Literal, Negation, Operation, expression
from workbook_engine.book.range_shapes import check_ranges
from workbook_engine.text import Language, Text

_COMPARISON, _JOIN, _SUM, _PRODUCT, _POWER, _ATOM = range(6)
_PRECEDENCE = {"&": _JOIN, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}
_LONGEST_STRING = 250  # Excel refuses a formula that holds a string of over 255 characters


def formulas(block: Block, places: Mapping[Block, Place], lang: Language, checks_ranges: bool = False) -> list[str]:
    """The formula of every cell, without the `=`, in the order of `block.values.flat`."""

    def spelled(formula: Expr) -> _Pattern:
        pattern = _Pattern(formula, block, places, lang)
        if checks_ranges and pattern.ranges > 1:
            check_ranges(formula, block, places)
        return pattern

    if isinstance(block.formula, Expr):
        return spelled(block.formula).everywhere()
    return [spelled(pattern_at(block, index)).at(index) for index in product(*map(range, block.shape))]


def formula_at(block: Block, index: tuple[int, ...], places: Mapping[Block, Place], lang: Language) -> str:
    return _Pattern(pattern_at(block, index), block, places, lang).at(index)


def pattern_at(block: Block, index: tuple[int, ...]) -> Expr:
    if block.formula is None:
        raise ValueError(f"{block.term.en!r} has no formula")
    if isinstance(block.formula, Expr):
        return block.formula
    return expression(block.formula(*index))


class _Coordinate(NamedTuple):
    """A row or column of a reference that moves with the formula's cell."""

    origin: int
    offset: int
    size: int
    is_row: bool
    dollar: str
    target: Block

    def spell(self, step: int) -> str:
        index = step + self.offset
        if not 0 <= index < self.size:
            raise ValueError(f"a formula reaches outside {self.target.term.en!r}")
        return self.dollar + (str(self.origin + index + 1) if self.is_row else column_letters(self.origin + index))


class _Pattern:
    """A format string whose fields `{0[n]}` and `{1[n]}` vary along the block's first and second axis."""

    def __init__(self, formula: Expr, host: Block, places: Mapping[Block, Place], lang: Language) -> None:
        self.host = host
        self.places = places
        self.lang = lang
        self.place = places[host]
        self.moving: list[list[_Coordinate]] = [[] for _ in host.axes]
        self.ranges = 0
        self.template = self._spell(formula)[0]

    def at(self, index: tuple[int, ...]) -> str:
        return self.template.format(
            *([c.spell(step) for c in moving] for moving, step in zip(self.moving, index, strict=True))
        )

    def everywhere(self) -> list[str]:
        fields = [
            [[coordinate.spell(step) for coordinate in moving] for step in range(size)]
            for moving, size in zip(self.moving, self.host.shape, strict=True)
        ]
        fill = self.template.format
        return [fill(*cell) for cell in product(*fields)]

    def _spell(self, node: Expr) -> tuple[str, int]:
        match node:
            case Selectable():
                return self._reference(node.reference()), _ATOM
            case Literal():
                return self._literal(node.value)
            case Call():
                return f"{node.function}({','.join(self._spell(argument)[0] for argument in node.arguments)})", _ATOM
            case Negation():
                return "-" + self._bracketed(node.operand, _ATOM), _POWER
            case Operation():
                # In a spreadsheet -z^2 is positive and a^b^c groups from the left, so both get brackets.
                level = _PRECEDENCE.get(node.operator, _COMPARISON)
                left = self._bracketed(node.left, level + 1 if level in (_COMPARISON, _POWER) else level)
                right = self._bracketed(node.right, level + 1)
                if right.startswith("-") and level > _JOIN:
                    right = f"({right})"
                return left + node.operator + right, level
        raise TypeError(node)

    def _bracketed(self, node: Expr, needed: int) -> str:
        text, level = self._spell(node)
        return text if level >= needed else f"({text})"

    def _literal(self, value: float | str | Text) -> tuple[str, int]:
        if isinstance(value, bool):
            return str(value).upper(), _ATOM
        if not isinstance(value, str | Text):
            return f"{value:.15G}", _POWER if value < 0 else _ATOM
        words = value[self.lang] if isinstance(value, Text) else value
        pieces = [words[start : start + _LONGEST_STRING] for start in range(0, len(words) or 1, _LONGEST_STRING)]
        text = "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)
        return text.replace("{", "{{").replace("}", "}}"), _ATOM if len(pieces) == 1 else _JOIN

    def _reference(self, reference: Reference) -> str:
        target = reference.block
        if target not in self.places:
            raise ValueError(f"{self.host.term.en!r} refers to {target.term.en!r}, which is on no sheet")
        selections = [reference.selection(axis) for axis in target.axes]
        text = self._corner(target, [selection.start for selection in selections])
        if any(selection.stop for selection in selections):
            self.ranges += 1
            text += ":" + self._corner(target, [selection.stop or selection.start for selection in selections])
        sheet = self.places[target].sheet
        if sheet == self.place.sheet:
            return text
        return f"{quoted(sheet)}!{text}"

    def _corner(self, target: Block, positions: list[Position]) -> str:
        place = self.places[target]
        along = {down: (axis.size, at) for down, axis, at in zip(place.down, target.axes, positions, strict=True)}
        column = self._coordinate(target, place.column, *along.get(False, (1, Position(None))), is_row=False)
        return column + self._coordinate(target, place.row, *along.get(True, (1, Position(None))), is_row=True)

    def _coordinate(self, target: Block, origin: int, size: int, position: Position, *, is_row: bool) -> str:
        if position.follows is None:
            # A `$` stands only where filling the block would otherwise move the reference, as in the paper.
            dollar = "$" if is_row in self.place.down else ""
            return _Coordinate(origin, position.offset, size, is_row, dollar, target).spell(0)
        if position.follows not in self.host.axes:
            raise ValueError(
                f"{self.host.term.en!r} has no axis {position.follows.name.en!r} to follow in {target.term.en!r}: "
                "use over, at or along"
            )
        number = self.host.axes.index(position.follows)
        dollar = "" if self.place.down[number] == is_row else "$"
        self.moving[number].append(_Coordinate(origin, position.offset, size, is_row, dollar, target))
        return f"{{{number}[{len(self.moving[number]) - 1}]}}"
