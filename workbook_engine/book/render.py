"""This module spells a block's formula pattern with addresses, and works out the `$` signs from the axes."""

from collections.abc import Hashable, Mapping
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from workbook_engine.book.address import Place, column_letters, quoted
from workbook_engine.book.block import Block, Position, Reference, Selectable
from workbook_engine.book.expression import Call, Expr, Literal, Negation, Operation, expression
from workbook_engine.book.range_shapes import check_ranges
from workbook_engine.text import Language, Text

# These say how tightly a part of a formula binds, from the loosest up.
_COMPARISON, _JOIN, _SUM, _PRODUCT, _POWER, _ATOM = range(6)
_PRECEDENCE = {"&": _JOIN, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}
_LONGEST_STRING = 250  # Excel refuses a formula that holds a string of over 255 characters

# A spelled part of a formula comes with its precedence, which tells its parent whether it needs brackets.
_Spelled = tuple[str, int]


def formulas(block: Block, places: Mapping[Block, Place], lang: Language, checks_ranges: bool = False) -> list[str]:
    """Return the formula of every cell, without the `=`, in the order of `block.values.flat`."""

    references = _References(block, places)

    def template_of(formula: Expr) -> _Template:
        template = _Template(formula, references, lang)
        if checks_ranges and template.range_count > 1:
            check_ranges(formula, block, places)
        return template

    if isinstance(block.formula, Expr):
        return template_of(block.formula).everywhere()
    indices = product(*map(range, block.shape))
    return [template_of(pattern_at(block, index)).at(index) for index in indices]


def formula_at(block: Block, index: tuple[int, ...], places: Mapping[Block, Place], lang: Language) -> str:
    """Return the formula of one cell, without the `=`."""
    return _Template(pattern_at(block, index), _References(block, places), lang).at(index)


def pattern_at(block: Block, index: tuple[int, ...]) -> Expr:
    """Return the pattern of one cell, whether the block has one for all its cells or one for each."""
    if block.formula is None:
        raise ValueError(f"{block.term.en!r} has no formula")
    if isinstance(block.formula, Expr):
        return block.formula
    return expression(block.formula(*index))


class _Coordinate(NamedTuple):
    """A coordinate is the row or the column of a reference into the block `target`."""

    target: Block
    is_row: bool
    origin: int  # where the target begins on its sheet
    size: int  # how far it reaches from there
    offset: int
    dollar: str

    def spell(self, step: int) -> str:
        """Spell it for a formula that lies `step` cells along the axis which the coordinate follows."""
        return _spelled(self.is_row, self.dollar, self._on_the_sheet(step))

    def spell_all(self, steps: int) -> tuple[str, ...]:
        """Spell it for each of the first `steps` cells along that axis."""
        return _spelled_run(self.is_row, self.dollar, self._on_the_sheet(0), self._on_the_sheet(steps - 1))

    def _on_the_sheet(self, step: int) -> int:
        index = step + self.offset
        if not 0 <= index < self.size:
            raise ValueError(f"a formula reaches outside {self.target.term.en!r}")
        return self.origin + index


def _spelled(is_row: bool, dollar: str, line: int) -> str:
    if is_row:
        return f"{dollar}{line + 1}"
    return dollar + column_letters(line)


@lru_cache(maxsize=1024)
def _spelled_run(is_row: bool, dollar: str, first: int, last: int) -> tuple[str, ...]:
    """Spell a run of rows or columns. The sheets of an iteration use the same few runs again and again."""
    return tuple(_spelled(is_row, dollar, line) for line in range(first, last + 1))


class _Field(NamedTuple):
    """A field of a format string stands for a coordinate that moves along one of the host's axes."""

    number: int
    axis_number: int
    coordinate: _Coordinate


class _SpelledReference(NamedTuple):
    text: str
    is_range: bool
    fields: list[_Field]


class _References:
    """This spells each reference of one `host` block once, however many of its cells' patterns hold it."""

    def __init__(self, host: Block, places: Mapping[Block, Place]) -> None:
        self.host = host
        self._host_place = places[host]
        self._places = places
        self._known: dict[Hashable, _SpelledReference] = {}
        self._fields: list[_Field] = []

    def spelled(self, selected: Selectable) -> _SpelledReference:
        """Return the reference as a part of a format string."""
        key = selected if isinstance(selected, Block) else _identity(selected.reference())
        known = self._known.get(key)
        if known is None:
            known = self._known[key] = self._spell(selected.reference())
        return known

    def _spell(self, reference: Reference) -> _SpelledReference:
        target = reference.block
        if target not in self._places:
            raise ValueError(f"{self.host.term.en!r} refers to {target.term.en!r}, which is on no sheet")
        selections = [reference.selection(axis) for axis in target.axes]
        first_field = len(self._fields)
        text = self._corner(target, [selection.start for selection in selections])
        is_range = any(selection.stop for selection in selections)
        if is_range:
            text += ":" + self._corner(target, [selection.stop or selection.start for selection in selections])
        sheet = self._places[target].sheet
        if sheet != self._host_place.sheet:
            text = f"{quoted(sheet)}!{text}"
        return _SpelledReference(text, is_range, self._fields[first_field:])

    def _corner(self, target: Block, positions: list[Position]) -> str:
        """Spell one cell of `target`, given its position along each of the target's axes."""
        place = self._places[target]
        rows = columns = 1
        row = column = Position(None)
        for axis, runs_down, position in zip(target.axes, place.down, positions, strict=True):
            if runs_down:
                rows = axis.size
                row = position
            else:
                columns = axis.size
                column = position
        letters = self._coordinate(target, place.column, columns, column, is_row=False)
        digits = self._coordinate(target, place.row, rows, row, is_row=True)
        return letters + digits

    def _coordinate(self, target: Block, origin: int, size: int, position: Position, *, is_row: bool) -> str:
        """Spell a fixed row or column outright. For one that moves, note it down and return its field."""
        if position.follows is None:
            # A `$` stands only where filling the block would otherwise move the reference, as in the paper.
            host_runs_this_way = is_row in self._host_place.down
            dollar = "$" if host_runs_this_way else ""
            return _Coordinate(target, is_row, origin, size, position.offset, dollar).spell(0)
        if position.follows not in self.host.axes:
            raise ValueError(
                f"{self.host.term.en!r} has no axis {position.follows.name.en!r} to follow in {target.term.en!r}: "
                "use over, at or along"
            )
        axis_number = self.host.axes.index(position.follows)
        # Filling moves a reference the way that the host runs. One that runs crosswise is spelled afresh in each cell.
        moves_by_filling = self._host_place.down[axis_number] == is_row
        dollar = "" if moves_by_filling else "$"
        number = len(self._fields)
        coordinate = _Coordinate(target, is_row, origin, size, position.offset, dollar)
        self._fields.append(_Field(number, axis_number, coordinate))
        return f"{{{axis_number}[{number}]}}"


def _identity(reference: Reference) -> Hashable:
    """Return what is equal for two references exactly when they are spelled alike."""
    return (reference.block, *reference.selections.items())


class _Template:
    """A template is a pattern spelled once as a format string, and then filled in for each cell of its `host`.

    The field `{0[n]}` is a coordinate that moves along the host's first axis, and `{1[n]}` one along its second.
    """

    def __init__(self, formula: Expr, references: _References, lang: Language) -> None:
        self._shape = references.host.shape
        self._references = references
        self._lang = lang
        self._moving: list[dict[int, _Coordinate]] = [{} for _ in self._shape]
        self.range_count = 0
        self._text, _ = self._spell(formula)

    def at(self, index: tuple[int, ...]) -> str:
        """Return the formula of the host's cell at `index`."""
        fields = [
            {number: coordinate.spell(step) for number, coordinate in moving.items()}
            for moving, step in zip(self._moving, index, strict=True)
        ]
        return self._text.format(*fields)

    def everywhere(self) -> list[str]:
        """Return the formula of every cell. Each coordinate is spelled once a row or column, not once a cell."""
        fields_by_axis = []
        for moving, size in zip(self._moving, self._shape, strict=True):
            runs = {number: coordinate.spell_all(size) for number, coordinate in moving.items()}
            fields_by_axis.append([{number: run[step] for number, run in runs.items()} for step in range(size)])
        fill = self._text.format
        return [fill(*fields) for fields in product(*fields_by_axis)]

    def _spell(self, node: Expr) -> _Spelled:
        if isinstance(node, Selectable):
            return self._reference(node), _ATOM
        if isinstance(node, Operation):
            return self._operation(node)
        if isinstance(node, Call):
            arguments = ",".join([self._spell(argument)[0] for argument in node.arguments])
            return f"{node.function}({arguments})", _ATOM
        if isinstance(node, Literal):
            return self._literal(node.value)
        if isinstance(node, Negation):
            return "-" + self._bracketed(node.operand, _ATOM), _POWER
        raise TypeError(node)

    def _reference(self, selected: Selectable) -> str:
        text, is_range, fields = self._references.spelled(selected)
        self.range_count += is_range
        for number, axis_number, coordinate in fields:
            self._moving[axis_number][number] = coordinate
        return text

    def _operation(self, node: Operation) -> _Spelled:
        precedence = _PRECEDENCE.get(node.operator, _COMPARISON)
        # In a spreadsheet -z^2 is positive and a^b^c groups from the left, so both get brackets.
        if precedence in (_COMPARISON, _POWER):
            left = self._bracketed(node.left, precedence + 1)
        else:
            left = self._bracketed(node.left, precedence)
        right = self._bracketed(node.right, precedence + 1)
        is_arithmetic = precedence > _JOIN
        if is_arithmetic and right.startswith("-"):
            right = f"({right})"
        return left + node.operator + right, precedence

    def _bracketed(self, node: Expr, least_precedence: int) -> str:
        """Spell `node`, in brackets if it binds more loosely than its place allows."""
        text, precedence = self._spell(node)
        if precedence < least_precedence:
            return f"({text})"
        return text

    def _literal(self, value: float | str | Text) -> _Spelled:
        if isinstance(value, Text):
            return _string(value[self._lang])
        if isinstance(value, str):
            return _string(value)
        if isinstance(value, bool):
            return str(value).upper(), _ATOM
        return f"{value:.15G}", _POWER if value < 0 else _ATOM


def _string(words: str) -> _Spelled:
    """Spell words in quotes, in several joined pieces if they are too long for one."""
    pieces = [words[start : start + _LONGEST_STRING] for start in range(0, len(words), _LONGEST_STRING)] or [""]
    text = "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)
    safe_to_format = text.replace("{", "{{").replace("}", "}}")
    return safe_to_format, _ATOM if len(pieces) == 1 else _JOIN
