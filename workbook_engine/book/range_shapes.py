"""A spreadsheet pairs a row with a column as a whole table, and says nothing. This module refuses such a formula."""

from collections.abc import Mapping
from typing import NamedTuple

from workbook_engine.book.address import Place
from workbook_engine.book.block import Axis, Block, Reference, Selectable, Selection
from workbook_engine.book.expression import Call, Expr, Negation, Operation

_PAIRING_FUNCTIONS = {"SUMPRODUCT", "SUMIF"}


class _Growing(NamedTuple):
    """This is the length of a range that has one end fixed while the other follows the formula's cell."""

    start_follows: Axis | None
    stop_follows: Axis | None
    length_in_first_cell: int


class _Shape(NamedTuple):
    rows: int | _Growing = 1
    columns: int | _Growing = 1


_ONE_CELL = _Shape()


def check_ranges(formula: Expr, host: Block, places: Mapping[Block, Place]) -> None:
    """Raise ValueError if ranges that the formula of `host` takes cell by cell differ in shape."""

    def shape_of(node: Expr) -> _Shape:
        match node:
            case Selectable():
                return _shape_on_sheet(node.reference(), places)
            case Negation():
                return shape_of(node.operand)
            case Operation():
                return common_shape([shape_of(node.left), shape_of(node.right)])
            case Call():
                shapes = [shape_of(argument) for argument in node.arguments]
                if node.function in _PAIRING_FUNCTIONS:
                    common_shape(shapes)
        return _ONE_CELL

    def common_shape(shapes: list[_Shape]) -> _Shape:
        ranges = set(shapes) - {_ONE_CELL}  # a single cell goes with a range of any shape
        if len(ranges) > 1:
            raise ValueError(f"{host.term.en!r} pairs ranges that run different ways or differ in length")
        return ranges.pop() if ranges else _ONE_CELL

    shape_of(formula)


def _shape_on_sheet(reference: Reference, places: Mapping[Block, Place]) -> _Shape:
    """Return the rows and columns that a reference covers, which depend on how its block was placed."""
    rows, columns = _ONE_CELL
    block = reference.block
    for axis, runs_down in zip(block.axes, places[block].down, strict=True):
        if runs_down:
            rows = _length(reference.selection(axis))
        else:
            columns = _length(reference.selection(axis))
    return _Shape(rows, columns)


def _length(selection: Selection) -> int | _Growing:
    start = selection.start
    stop = selection.stop or selection.start
    length = stop.offset - start.offset + 1
    if start.follows is stop.follows:
        return length
    return _Growing(start.follows, stop.follows, length)
