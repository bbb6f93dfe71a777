"""Blocks: rectangles of cells with labelled axes, one formula pattern, and the NumPy values they must equal."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from workbook_engine.book.expression import Expr, Operand
from workbook_engine.book.functions import SUM
from workbook_engine.book.rule import Rule
from workbook_engine.text import SENTENCE, WORDS, Term, Text, verbatim

# One pattern for all cells, or a function from a cell's indices to its pattern.
Formula: TypeAlias = "Expr | Callable[..., Operand]"
_TEXT_FORMATS = WORDS.number_format, SENTENCE.number_format


class Role(Enum):
    INPUT = "input"  # yellow, unlocked
    SOLVED = "solved"  # pink: a number that the engine solved for
    CONSTANT = "constant"  # a fixed number or label, shown so that no formula hides it
    WORKING = "working"
    ANSWER = "answer"  # light blue
    HEADING = "heading"  # a formula that repeats an axis's labels above or beside a table


@dataclass(eq=False)
class Axis:
    """What runs along a row or a column: classes, ages, years. Blocks line up where they share the same object."""

    name: Text
    size: int
    pattern: Text = field(default_factory=lambda: verbatim("{}"))  # one label in words: "age {}"
    _labels: "Block | None" = field(default=None, repr=False)
    typed: "Block | None" = field(
        default=None, repr=False
    )  # the yellow cells, where the labels are worked out from them
    or_older: "Block | None" = field(default=None, repr=False)  # 1 at a label that is shown as a plus group

    @property
    def labels(self) -> "Block":
        if self._labels is None:
            raise ValueError(f"the axis {self.name.en!r} has no labels: call label_with")
        return self._labels

    def label_with(self, block: "Block") -> "Block":
        """Make `block` the labels. The first table on this axis holds it, and the others repeat it."""
        self._labels = block
        return block

    def describe(self, index: int) -> Text:
        label = self.labels.values[index]
        if is_blank(label):
            return Text("{} no. {}", "{1}番目の{0}").format(self.name, index + 1)
        return self.pattern.format(f"{label:.10g}" if isinstance(label, float) else label)


class Position(NamedTuple):
    """An index: that of the formula's own cell along `follows`, if any, plus `offset`."""

    follows: Axis | None
    offset: int = 0


class Selection(NamedTuple):
    start: Position
    stop: Position | None = None  # the last cell of a range


class Selectable(Expr):
    """A block in a formula. Along each axis it follows the formula's own cell, unless a method here says otherwise."""

    def reference(self) -> "Reference":
        raise NotImplementedError

    def _select(self, axis: Axis, start: Position, stop: Position | None = None) -> "Reference":
        known = self.reference()
        if axis not in known.block.axes:
            raise ValueError(f"{known.block.term.en!r} has no axis {axis.name.en!r}")
        return Reference(known.block, {**known.selections, axis: Selection(start, stop)})

    def at(self, axis: Axis, index: int) -> "Reference":
        """One fixed place on `axis`; negative counts from the end."""
        return self._select(axis, Position(None, index + axis.size if index < 0 else index))

    def shift(self, axis: Axis, offset: int) -> "Reference":
        """The cell `offset` places further along `axis`."""
        return self._select(axis, Position(axis, offset))

    def along(self, axis: Axis, other: Axis, offset: int = 0) -> "Reference":
        """Step along `axis` as the formula steps along `other`."""
        return self._select(axis, Position(other, offset))

    def over(self, *axes: Axis) -> "Reference":
        """The whole range along `axes`; along all of them if none is named."""
        selected = self.reference()
        for axis in axes or selected.block.axes:
            selected = selected.span(axis, 0, axis.size)
        return selected

    def span(self, axis: Axis, start: int, stop: int) -> "Reference":
        """The fixed range `start:stop`, as in a Python slice."""
        return self._select(axis, Position(None, start), Position(None, stop - 1))

    def window(self, axis: Axis, first: int, last: int) -> "Reference":
        """A moving range, from `first` to `last` places after the formula's own."""
        return self._select(axis, Position(axis, first), Position(axis, last))

    def so_far(self, axis: Axis) -> "Reference":
        """The range from the start of `axis` to the formula's own place."""
        return self._select(axis, Position(None, 0), Position(axis))

    def onward(self, axis: Axis) -> "Reference":
        """The range from the formula's own place to the end of `axis`."""
        return self._select(axis, Position(axis), Position(None, axis.size - 1))

    def total(self, *axes: Axis) -> Expr:
        return SUM(self.over(*axes))


@dataclass(eq=False)
class Reference(Selectable):
    block: "Block"
    selections: Mapping[Axis, Selection]

    def reference(self) -> "Reference":
        return self

    def selection(self, axis: Axis) -> Selection:
        return self.selections.get(axis) or Selection(Position(axis))


@dataclass(eq=False)
class Block(Selectable):
    """Up to two axes of cells. In `values`, NaN or "" is an empty cell, and a Text is said in the book's language."""

    term: Term
    axes: tuple[Axis, ...]
    role: Role
    values: NDArray[Any]
    formula: "Formula | None" = field(default=None, repr=False)  # a repr would follow it through every sheet
    name: str = ""  # inputs and solved numbers are saved and read back by name
    rule: Rule | None = None
    scale: float = 0.0  # for a difference: the size of what was subtracted, which sets the tolerance
    context: Text | None = None  # what sets it apart from its namesakes: "iteration 7"
    or_older: NDArray[np.bool_] | None = None  # the ages whose cells hold text such as 10+

    def __post_init__(self) -> None:
        if len(self.axes) > 2 or len(set(self.axes)) < len(self.axes):
            raise ValueError(f"{self.term.en!r} needs at most two axes, and different ones")
        values = np.asarray(self.values)
        if values.dtype.kind in "biuf":
            values = values.astype(float, copy=False)
        elif values.dtype.kind != "O":
            values = np.asarray(self.values, dtype=object)
        if values.shape != (shape := tuple([axis.size for axis in self.axes])):
            raise ValueError(f"{self.term.en!r} has values of shape {values.shape} for axes of {shape}")
        self.values = values

    @property
    def shape(self) -> tuple[int, ...]:
        return self.values.shape

    @property
    def holds_text(self) -> bool:
        return self.term.unit.number_format in _TEXT_FORMATS

    @property
    def holds_numbers(self) -> bool:
        """Whether every cell is a number or empty."""
        return self.values.dtype != object and (self.or_older is None or not self.or_older.any())

    @property
    def value(self) -> float:
        """The number in a block of one cell."""
        return float(self.values.item())

    @property
    def numbers(self) -> NDArray[np.float64]:
        """The values as arithmetic in a sheet sees them: an empty cell is 0."""
        return np.where(np.isnan(self.values), 0.0, self.values)

    def reference(self) -> Reference:
        return Reference(self, {})

    def meaning(self, index: tuple[int, ...]) -> Text:
        """One cell in words: "Raised to the landings: iteration 7, grade 中, age 4"."""
        places = [axis.describe(position) for axis, position in zip(self.axes, index, strict=True)]
        parts = [self.context, *places] if self.context else places
        where = Text(", ".join(part.en for part in parts), "、".join(part.ja for part in parts))
        if parts:
            return Text("{}: {}", "{}：{}").format(self.term, where)
        return Text(self.term.en, self.term.ja)


def is_blank(value: object) -> bool:
    return value is None or value == "" or value != value


def working(term: Term, axes: tuple[Axis, ...], formula: Formula, expect: object, *, scale: float = 0.0) -> Block:
    """Formula cells that must equal `expect`. A function as `formula` may refer to blocks made later, or to this."""
    return Block(term=term, axes=axes, role=Role.WORKING, values=expect, formula=formula, scale=scale)  # type: ignore[arg-type]


def answer(term: Term, axes: tuple[Axis, ...], formula: Formula, expect: object, *, scale: float = 0.0) -> Block:
    """Working cells that staff will quote."""
    return Block(term=term, axes=axes, role=Role.ANSWER, values=expect, formula=formula, scale=scale)  # type: ignore[arg-type]


def constant(term: Term, value: object, axes: tuple[Axis, ...] = ()) -> Block:
    return Block(term, axes, Role.CONSTANT, value)  # type: ignore[arg-type]


def fixed_axis(term: Term, labels: Sequence[object], pattern: Text | None = None) -> Axis:
    """An axis whose labels no input changes."""
    axis = Axis(term, len(labels), pattern or verbatim("{}"))
    axis.label_with(constant(term, list(labels), (axis,)))
    return axis
