"""Working cells shown again as answers, for the first sheet."""

from collections.abc import Mapping

from numpy.typing import ArrayLike

from workbook_engine.book import Block, Expr, answer
from workbook_engine.book.functions import echo, shown_if
from workbook_engine.methods.arrays import only_where


def echoed(block: Block) -> Block:
    """Empty where `block` is."""
    return answer(block.term, block.axes, echo(block), block.values, scale=block.scale)


def shown_when(block: Block, when: Expr, holds: ArrayLike) -> Block:
    """Empty unless `when`, which to NumPy is `holds`."""
    return answer(block.term, block.axes, shown_if(when, block), only_where(holds, block.values), scale=block.scale)


def shown_columns(blocks: Mapping[str, Block], when: Expr, holds: ArrayLike) -> dict[str, Block]:
    return {name: shown_when(block, when, holds) for name, block in blocks.items()}
