"""A block is a rectangle of cells with labelled axes, one formula pattern, and the NumPy values that it must equal."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from workbook_engine.book.expression import Expr, Operand
from workbook_engine.book.functions import SUM
from workbook_engine.book.rule import Rule
from workbook_engine.text import SENTENCE, WORDS, Term, Text, listed, verbatim

# A formula is one pattern for all cells, or a function from a cell's indices to that cell's pattern.
Formula: TypeAlias = "Expr | Callable[..., Operand]"

_TEXT_FORMATS = (WORDS.number_format, SENTENCE.number_format)
_NUMBER_KINDS = "biuf"  # NumPy's letters for booleans, integers and floats
_MOST_AXES = 2


class Role(Enum):
    """A block's role decides its colour, and whether staff may type into it."""

    INPUT = "input"  # yellow, unlocked
    SOLVED = "solved"  # pink: a number that the engine solved for
    CONSTANT = "constant"  # a fixed number or label, shown so that no formula hides it
    WORKING = "working"
    ANSWER = "answer"  # light blue
    HEADING = "heading"  # a formula that repeats an axis's labels above or beside a table


@dataclass(eq=False)
class Axis:
    """An axis is what runs along a row or a column, such as classes, ages or years.

    Blocks line up where they share the same axis object. Two axes that only look alike do not line up.
    """

    name: Text
    size: int
    # This puts one label into words: "age {}".
    pattern: Text = field(default_factory=lambda: verbatim("{}"))
    _labels: "Block | None" = field(default=None, repr=False)
    # These are the yellow cells, where the labels are worked out from what is typed.
    typed: "Block | None" = field(default=None, repr=False)
    # This is 1 at a label that is shown as a plus group.
    or_older: "Block | None" = field(default=None, repr=False)

    @property
    def labels(self) -> "Block":
        """Return the block that names each place along the axis."""
        if self._labels is None:
            raise ValueError(f"the axis {self.name.en!r} has no labels: call label_with")
        return self._labels

    @property
    def first_shown(self) -> "Block":
        """Return the block that the first table on this axis holds: the typed cells if any, or else the labels."""
        if self.typed is None:
            return self.labels
        return self.typed

    def label_with(self, block: "Block") -> "Block":
        """Make `block` the labels, and return it. The first table on this axis holds it, and the others repeat it."""
        self._labels = block
        return block

    def describe(self, index: int) -> Text:
        """Put one place into words, such as "age 3". A spare place has no label, so it goes by its number."""
        label = self.labels.values[index]
        if is_blank(label):
            return Text("{} no. {}", "{1}番目の{0}").format(self.name, index + 1)
        if isinstance(label, float):
            label = f"{label:.10g}"
        return self.pattern.format(label)


class Position(NamedTuple):
    """A position is an index: that of the formula's own cell along `follows`, if there is one, plus `offset`."""

    follows: Axis | None
    offset: int = 0


class Selection(NamedTuple):
    """A selection is what a reference takes along one axis: one cell, or the range from `start` through `stop`."""

    start: Position
    stop: Position | None = None


class Selectable(Expr):
    """A selectable is a block, or a part of one, that stands in a formula.

    Along each axis it follows the formula's own cell, unless one of the methods here selects something else.
    """

    __slots__ = ()

    def reference(self) -> "Reference":
        """Return the block together with what has been selected of it so far."""
        raise NotImplementedError

    def _select(self, axis: Axis, start: Position, stop: Position | None = None) -> "Reference":
        so_far = self.reference()
        if axis not in so_far.block.axes:
            raise ValueError(f"{so_far.block.term.en!r} has no axis {axis.name.en!r}")
        return Reference(so_far.block, {**so_far.selections, axis: Selection(start, stop)})

    def at(self, axis: Axis, index: int) -> "Reference":
        """Select one fixed place on `axis`. A negative index counts from the end."""
        if index < 0:
            index += axis.size
        return self._select(axis, Position(None, index))

    def shift(self, axis: Axis, offset: int) -> "Reference":
        """Select the cell that lies `offset` places further along `axis`."""
        return self._select(axis, Position(axis, offset))

    def along(self, axis: Axis, other: Axis, offset: int = 0) -> "Reference":
        """Step along `axis` as the formula steps along `other`."""
        return self._select(axis, Position(other, offset))

    def over(self, *axes: Axis) -> "Reference":
        """Select the whole range along `axes`, or along all of the block's axes if none is named."""
        selected = self.reference()
        for axis in axes or selected.block.axes:
            selected = selected.span(axis, 0, axis.size)
        return selected

    def span(self, axis: Axis, start: int, stop: int) -> "Reference":
        """Select the fixed range `start:stop`, as in a Python slice."""
        return self._select(axis, Position(None, start), Position(None, stop - 1))

    def window(self, axis: Axis, first: int, last: int) -> "Reference":
        """Select a moving range, from `first` to `last` places after the formula's own."""
        return self._select(axis, Position(axis, first), Position(axis, last))

    def so_far(self, axis: Axis) -> "Reference":
        """Select the range from the start of `axis` to the formula's own place."""
        return self._select(axis, Position(None, 0), Position(axis))

    def onward(self, axis: Axis) -> "Reference":
        """Select the range from the formula's own place to the end of `axis`."""
        return self._select(axis, Position(axis), Position(None, axis.size - 1))

    def total(self, *axes: Axis) -> Expr:
        """Add up along `axes`, or along all of the block's axes if none is named."""
        return SUM(self.over(*axes))


@dataclass(eq=False, slots=True)
class Reference(Selectable):
    """A reference is a block with a selection along some of its axes."""

    block: "Block"
    selections: Mapping[Axis, Selection]

    def reference(self) -> "Reference":
        return self

    def selection(self, axis: Axis) -> Selection:
        """Return what is taken along `axis`. By default that is the formula's own place."""
        return self.selections.get(axis) or Selection(Position(axis))


@dataclass(eq=False)
class Block(Selectable):
    """A block holds the cells of one quantity, along at most two axes.

    In `values`, NaN or "" is an empty cell, and a `Text` is said in the book's language.
    """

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
        repeats_an_axis = len(set(self.axes)) < len(self.axes)
        if len(self.axes) > _MOST_AXES or repeats_an_axis:
            raise ValueError(f"{self.term.en!r} needs at most two axes, and different ones")
        values = _as_array(self.values)
        shape = tuple([axis.size for axis in self.axes])
        if values.shape != shape:
            raise ValueError(f"{self.term.en!r} has values of shape {values.shape} for axes of {shape}")
        self.values = values

    @property
    def shape(self) -> tuple[int, ...]:
        return self.values.shape

    @property
    def holds_text(self) -> bool:
        """Say whether the block's unit declares it to be for words, whatever its cells hold now."""
        return self.term.unit.number_format in _TEXT_FORMATS

    @property
    def has_plus_group(self) -> bool:
        """Say whether any cell shows its age as text, such as 10+."""
        return self.or_older is not None and bool(self.or_older.any())

    @property
    def is_all_numbers(self) -> bool:
        """Say whether every cell is a number or empty, so that `values` can be written and compared as it is.

        Words are stored as objects. A plus group is stored as a number, but its cell holds a text such as 10+.
        """
        return self.values.dtype != object and not self.has_plus_group

    @property
    def value(self) -> float:
        """Return the number in a block of one cell."""
        return float(self.values.item())

    @property
    def numbers(self) -> NDArray[np.float64]:
        """Return the values as arithmetic in a sheet sees them, with 0 for an empty cell."""
        return np.where(np.isnan(self.values), 0.0, self.values)

    def reference(self) -> Reference:
        return Reference(self, {})

    def meaning(self, index: tuple[int, ...]) -> Text:
        """Put one cell into words: "Raised to the landings: iteration 7, grade 中, age 4"."""
        places = [axis.describe(position) for axis, position in zip(self.axes, index, strict=True)]
        if self.context:
            places.insert(0, self.context)
        if not places:
            return Text(self.term.en, self.term.ja)
        return Text("{}: {}", "{}：{}").format(self.term, listed(places))


def _as_array(given: object) -> NDArray[Any]:
    """Return numbers as an array of floats, and anything else as an array of objects."""
    values = np.asarray(given)
    if values.dtype.kind in _NUMBER_KINDS:
        return values.astype(float, copy=False)
    # This starts again from what was given, since NumPy has turned any numbers among words into words.
    return np.asarray(given, dtype=object)


def is_blank(value: object) -> bool:
    """Say whether a value stands for an empty cell."""
    is_nan = value != value
    return value is None or value == "" or is_nan


def working(term: Term, axes: tuple[Axis, ...], formula: Formula, expect: Any, *, scale: float = 0.0) -> Block:
    """Make formula cells that must equal the NumPy values `expect`.

    A function as `formula` is called only when the book is spelled, so it may refer to later blocks, or to this one.
    """
    return Block(term=term, axes=axes, role=Role.WORKING, values=expect, formula=formula, scale=scale)


def answer(term: Term, axes: tuple[Axis, ...], formula: Formula, expect: Any, *, scale: float = 0.0) -> Block:
    """Make formula cells like `working`, but in the colour of figures that staff will quote."""
    return Block(term=term, axes=axes, role=Role.ANSWER, values=expect, formula=formula, scale=scale)


def constant(term: Term, value: Any, axes: tuple[Axis, ...] = ()) -> Block:
    """Make cells that hold fixed values, so that a threshold is seen on a sheet and not hidden in a formula."""
    return Block(term=term, axes=axes, role=Role.CONSTANT, values=value)


def fixed_axis(term: Term, labels: Sequence[object], pattern: Text | None = None) -> Axis:
    """Make an axis whose labels no input changes."""
    axis = Axis(term, len(labels), pattern or verbatim("{}"))
    axis.label_with(constant(term, list(labels), (axis,)))
    return axis
