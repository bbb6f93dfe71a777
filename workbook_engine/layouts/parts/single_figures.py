"""Shorthand for methods whose results are single figures, each of which exists only on some condition."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.book import Block, Expr, answer, constant, working
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import IF, shown_if
from workbook_engine.layouts.notice import Level, Notice
from workbook_engine.text import Text, mortality
from workbook_engine.text.terms import Term


@dataclass(frozen=True)
class Once:
    """Makes cells that hold a number once the flag `ready` is 1."""

    ready: Block

    def __bool__(self) -> bool:
        return self.ready.value > 0

    def formula(self, formula: Operand) -> Expr:
        return IF(self.ready > 0, formula, 0)

    def figure(self, term: Term, formula: Operand, expected: ArrayLike, scale: float = 0.0) -> Block:
        """A working cell, 0 until then."""
        return working(term, (), self.formula(formula), expected if self else 0, scale=scale)

    def column(self, term: Term, like: Block, formula: Operand, expected: ArrayLike, scale: float = 0.0) -> Block:
        """Working cells along the axes of `like`, 0 until then."""
        return working(term, like.axes, self.formula(formula), expected if self else np.zeros(like.shape), scale=scale)

    def shown(self, block: Block, term: Term | None = None) -> Block:
        """`block` again as an answer, which looks empty until then."""
        expected = block.values if self else np.full(block.shape, np.nan)
        return answer(term or block.term, block.axes, shown_if(self.ready > 0, block), expected, scale=block.scale)


def normal_point() -> Block:
    return constant(mortality.NORMAL_POINT, 1.96)


def caution(
    code: str, topic: Text, sentence: Text, when: Expr, holds: object, uses: Sequence[Block] = (), **figures: Block
) -> Notice:
    """`figures` fill the sentence's fields."""
    return Notice(code, Level.CAUTION, topic, sentence, when, holds, figures=figures, uses=uses)
