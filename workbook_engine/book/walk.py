"""Which blocks a section holds, and which blocks a formula uses."""

from collections.abc import Callable, Container, Iterable, Sequence
from itertools import product

from workbook_engine.book.block import Axis, Block, Formula, Reference
from workbook_engine.book.expression import Call, Expr, Negation, Operation, expression
from workbook_engine.book.sheet import Banner, Figures, Section, Table, flattened
from workbook_engine.text import Text


def figures_of(section: Section) -> list[Block]:
    """Its blocks, less the labels of its axes."""
    if isinstance(section, Table):
        return [
            *section.columns,
            *(block for footer in section.footers for block in footer.blocks if block is not None),
        ]
    if isinstance(section, Figures):
        return [*section.blocks]
    if isinstance(section, Banner):
        return [section.block]
    return []


def axes_of(sections: Sequence[Section]) -> list[Axis]:
    tables = (section for section in flattened(sections) if isinstance(section, Table))
    along = ([*(axis for column in table.columns for axis in column.axes), table.rows] for table in tables)
    return list(dict.fromkeys(axis for axes in along for axis in axes))


def blocks_of(sections: Sequence[Section]) -> list[Block]:
    found: list[Block] = []
    for section in flattened(sections):
        found += [
            *(axis.labels if axis.typed is None else axis.typed for axis in axes_of([section])),
            *figures_of(section),
        ]
    return list(dict.fromkeys(found))


def nodes(formula: "Formula | None", shape: tuple[int, ...]) -> list[Expr]:
    """The references and literals in a block's formulas, from the left."""
    if formula is None:
        return []
    if isinstance(formula, Expr):
        cells = [formula]
    else:
        cells = [expression(formula(*at)) for at in product(*map(range, shape))]
    waiting = cells[::-1]
    leaves = []
    while waiting:
        node = waiting.pop()
        if type(node) is Operation:
            waiting += node.right, node.left
        elif type(node) is Call:
            waiting += node.arguments[::-1]
        elif type(node) is Negation:
            waiting.append(node.operand)
        else:
            leaves.append(node)
    return leaves


def used_by(formula: "Formula | None", shape: tuple[int, ...]) -> list[Block]:
    leaves = (leaf.block if type(leaf) is Reference else leaf for leaf in nodes(formula, shape))
    return list(dict.fromkeys([leaf for leaf in leaves if type(leaf) is Block]))


def behind(blocks: Iterable[Block], placed: Container[Block]) -> list[Block]:
    """`blocks` and all that they use, precedents first, going no further back than those that are `placed`."""
    found: dict[Block, None] = {}
    seen: set[Block] = set()

    def visit(block: Block) -> None:
        if block not in seen:
            seen.add(block)
            for used in () if block in placed else used_by(block.formula, block.shape):
                visit(used)
            found[block] = None

    for block in blocks:
        visit(block)
    return list(found)


def as_sections(blocks: Sequence[Block], caption: Callable[[Axis | None], Text]) -> list[Section]:
    """Room for blocks that have no place of their own: single cells first, then a table an axis."""
    single = [block for block in blocks if not block.axes]
    sections: list[Section] = [Figures(single, caption(None))] if single else []
    for axis in dict.fromkeys(block.axes[0] for block in blocks if len(block.axes) == 1):
        held = axis.labels if axis.typed is None else None  # by the table itself
        columns = [block for block in blocks if block.axes == (axis,) and block is not held]
        sections.append(Table(axis, columns, caption=caption(axis)))
    return sections + [Table(block.axes[0], [block]) for block in blocks if len(block.axes) == 2]
