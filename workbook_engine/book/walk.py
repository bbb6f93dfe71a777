"""This module finds the blocks that a section holds, and the blocks that a formula uses."""

from collections.abc import Callable, Container, Iterable, Sequence
from itertools import product

from workbook_engine.book.block import Axis, Block, Formula, Reference
from workbook_engine.book.expression import Call, Expr, Negation, Operation, expression
from workbook_engine.book.sheet import Banner, Figures, Section, Sheet, Table, flattened
from workbook_engine.text import Text


def figures_of(section: Section) -> list[Block]:
    """Return the blocks of one section, less the labels of its axes."""
    if isinstance(section, Table):
        in_footers = [block for footer in section.footers for block in footer.blocks if block is not None]
        return [*section.columns, *in_footers]
    if isinstance(section, Figures):
        return list(section.blocks)
    if isinstance(section, Banner):
        return [section.block]
    return []


def axes_of(sections: Sequence[Section]) -> list[Axis]:
    """Return each axis along which a table of `sections` runs, once."""
    axes: list[Axis] = []
    for section in flattened(sections):
        if isinstance(section, Table):
            axes += [axis for column in section.columns for axis in column.axes]
            axes.append(section.rows)
    return list(dict.fromkeys(axes))


def blocks_of(sections: Sequence[Section]) -> list[Block]:
    """Return each block that `sections` show, once, with the labels of their axes."""
    blocks: list[Block] = []
    for section in flattened(sections):
        blocks += [axis.first_shown for axis in axes_of([section])]
        blocks += figures_of(section)
    return list(dict.fromkeys(blocks))


def blocks_on(sheets: Iterable[Sheet]) -> list[Block]:
    """Return each block that `sheets` show, once."""
    return blocks_of([section for sheet in sheets for section in sheet.sections])


def nodes(formula: "Formula | None", shape: tuple[int, ...]) -> list[Expr]:
    """Return the references and literals in the formulas of a block of that shape, from the left."""
    if formula is None:
        return []
    if isinstance(formula, Expr):
        patterns = [formula]
    else:
        patterns = [expression(formula(*index)) for index in product(*map(range, shape))]
    # A build walks every formula, so this uses a stack and exact types in place of recursion and `match`.
    waiting = patterns[::-1]
    leaves = []
    while waiting:
        node = waiting.pop()
        if type(node) is Operation:
            waiting += (node.right, node.left)
        elif type(node) is Call:
            waiting += node.arguments[::-1]
        elif type(node) is Negation:
            waiting.append(node.operand)
        else:
            leaves.append(node)
    return leaves


def used_by(formula: "Formula | None", shape: tuple[int, ...]) -> list[Block]:
    """Return each block that the formulas of a block of that shape refer to, once."""
    blocks = []
    for leaf in nodes(formula, shape):
        if type(leaf) is Reference:
            blocks.append(leaf.block)
        elif type(leaf) is Block:
            blocks.append(leaf)
    return list(dict.fromkeys(blocks))


def behind(blocks: Iterable[Block], placed: Container[Block]) -> list[Block]:
    """Return `blocks` and all that they use, precedents first, going no further back than those that are `placed`."""
    in_order: list[Block] = []
    seen: set[Block] = set()

    def visit(block: Block) -> None:
        if block in seen:
            return
        seen.add(block)
        if block not in placed:
            for precedent in used_by(block.formula, block.shape):
                visit(precedent)
        in_order.append(block)

    for block in blocks:
        visit(block)
    return in_order


def as_sections(blocks: Sequence[Block], caption: Callable[[Axis | None], Text]) -> list[Section]:
    """Make room for blocks that have no place of their own.

    Single cells come first, then a table for each axis that columns run along, and then the blocks with two axes.
    """
    single_cells = [block for block in blocks if len(block.axes) == 0]
    columns = [block for block in blocks if len(block.axes) == 1]
    grids = [block for block in blocks if len(block.axes) == 2]
    sections: list[Section] = []
    if single_cells:
        sections.append(Figures(single_cells, caption(None)))
    for axis in dict.fromkeys(column.axes[0] for column in columns):
        # The table shows the axis's labels by itself, so they need no column.
        along_axis = [column for column in columns if column.axes == (axis,) and column is not axis.first_shown]
        sections.append(Table(axis, along_axis, caption=caption(axis)))
    sections += [Table(grid.axes[0], [grid]) for grid in grids]
    return sections
