"""A spreadsheet pairs a row with a column as a whole table, and says nothing. No formula of ours may do that."""

from collections.abc import Mapping

from workbook_engine.book.address import Place
from workbook_engine.book.block import Block, Reference, Selectable, Selection
from workbook_engine.book.expression import Call, Expr, Negation, Operation

_PAIRING = {"SUMPRODUCT", "SUMIF"}
_Shape = tuple[object, object]  # rows and columns; each is a number, or how it grows along the formula's block
_ONE_CELL = (1, 1)


def check_ranges(formula: Expr, host: Block, places: Mapping[Block, Place]) -> None:
    """Raise ValueError if ranges that are taken cell by cell differ in shape."""

    def shape(node: Expr) -> _Shape:
        match node:
            case Selectable():
                return _shape_of(node.reference(), places)
            case Negation():
                return shape(node.operand)
            case Operation():
                return paired([shape(node.left), shape(node.right)])
            case Call():
                shapes = [shape(argument) for argument in node.arguments]
                if node.function in _PAIRING:
                    paired(shapes)
        return _ONE_CELL

    def paired(shapes: list[_Shape]) -> _Shape:
        if len(ranges := set(shapes) - {_ONE_CELL}) > 1:
            raise ValueError(f"{host.term.en!r} pairs ranges that run different ways or differ in length")
        return ranges.pop() if ranges else _ONE_CELL

    shape(formula)


def _shape_of(reference: Reference, places: Mapping[Block, Place]) -> _Shape:
    block = reference.block
    lengths = {
        down: _length(reference.selection(axis)) for axis, down in zip(block.axes, places[block].down, strict=True)
    }
    return lengths.get(True, 1), lengths.get(False, 1)


def _length(selection: Selection) -> object:
    start = selection.start
    stop = selection.stop or selection.start
    length = stop.offset - start.offset + 1
    if start.follows is stop.follows:
        return length
    return (start.follows, stop.follows, length)
