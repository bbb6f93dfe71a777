"""This module makes cells that hold a number only on some condition, and shows working cells again as answers."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Expr, answer, constant, working
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import IF, echo, shown_if
from workbook_engine.frame import words as say
from workbook_engine.text import Term


def echoed(block: Block) -> Block:
    """Show `block` again as an answer, which is empty wherever the block is."""
    return answer(block.term, block.axes, echo(block), block.values, scale=block.scale)


def shown_when(block: Block, when: Expr, holds: ArrayLike) -> Block:
    """Show `block` again as an answer on a condition: `when` is the sheet's, and `holds` is NumPy's."""
    return answer(block.term, block.axes, shown_if(when, block), only_where(holds, block.values), scale=block.scale)


def shown_columns(blocks: Mapping[str, Block], when: Expr, holds: ArrayLike) -> dict[str, Block]:
    """Apply `shown_when` to each of several named blocks."""
    return {name: shown_when(block, when, holds) for name, block in blocks.items()}


@dataclass(frozen=True)
class Once:
    """This makes cells that are worked out only once the flag `ready` is 1, and are 0 or empty until then.

    `bool(once)` is NumPy's value of that flag, so that Python code can skip the same work.
    """

    ready: Block

    def __bool__(self) -> bool:
        return self.ready.value > 0

    def formula(self, formula: Operand) -> Expr:
        """Give `formula` once ready, and 0 until then."""
        return IF(self.ready > 0, formula, 0)

    def figure(self, term: Term, formula: Operand, expected: ArrayLike, scale: float = 0.0) -> Block:
        """Make a working cell that is 0 until ready."""
        return working(term, (), self.formula(formula), expected if self else 0, scale=scale)

    def column(self, term: Term, like: Block, formula: Operand, expected: ArrayLike, scale: float = 0.0) -> Block:
        """Make working cells along the axes of `like`, which are 0 until ready."""
        return working(term, like.axes, self.formula(formula), expected if self else np.zeros(like.shape), scale=scale)

    def shown(self, block: Block, term: Term | None = None) -> Block:
        """Show `block` again as an answer, which looks empty until ready."""
        expected = block.values if self else np.full(block.shape, np.nan)
        return answer(term or block.term, block.axes, shown_if(self.ready > 0, block), expected, scale=block.scale)


def normal_point() -> Block:
    """Make the cell that holds the number of standard errors to a 95% limit."""
    return constant(say.NORMAL_POINT, 1.96)
