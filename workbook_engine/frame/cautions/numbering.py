"""A caution's number is worked out from the yellow cells behind it, so that it changes when they do.

A sheet without macros cannot remember what it held when a reason was typed. The number typed beside it does.
"""

from collections.abc import Iterable, Mapping
from functools import cache, partial
from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.arrays import Floats
from workbook_engine.book import Axis, Block, Expr, Role, Section, Table, fixed_axis, working
from workbook_engine.book.block import Formula
from workbook_engine.book.expression import expression
from workbook_engine.book.functions import IFERROR, INT, LEN, LN, MOD, SQRT, SUM, SUMPRODUCT, SUMSQ, added
from workbook_engine.book.walk import used_by
from workbook_engine.frame.cautions import words as say
from workbook_engine.frame.notice import Notice
from workbook_engine.records.coverage.carried import FIRST_NUMBER, NUMBERS, number_of

# A change of a ten-millionth shows, and the rounding errors of different programs are a million times smaller.
_MAGNIFIED = 10_000_000


class Numbering:
    """This gives each caution a five-digit number that changes when the inputs behind the caution do.

    A digest is one number worked out from all the cells of an input. A caution's number is made from the sum of its
    digests. Where the caution names rows, such as years, only those rows of the table count, so an edit elsewhere in it
    does not undo an accepted reason.
    """

    def __init__(self, inputs: Iterable[Block], flags: Mapping[Notice, Block]) -> None:
        # A single text counts by its length, and a column of names does not count.
        self._inputs = [block for block in inputs if not (block.holds_text and block.axes)]
        self._flags = flags
        self._axis = fixed_axis(say.INPUT, [block.term for block in self._inputs])
        digests = [_digest_of(block) for block in self._inputs]
        self._digests = working(say.DIGEST, (self._axis,), self._digest_formula, digests, scale=1)
        self._by_row: dict[Axis, Block] = {}
        for axis in dict.fromkeys(block.axes[0] for block in flags.values()):
            along = [block for block in self._inputs if axis in block.axes]
            if along:
                self._by_row[axis] = _row_digests(axis, along)
        self._uses = cache(_uses)

    @property
    def by_row(self) -> list[Block]:
        """Return the columns of digests by row, one for each axis whose rows a caution names."""
        return list(self._by_row.values())

    def section(self) -> Section:
        return Table(self._axis, [self._digests], caption=say.DIGESTS)

    def formula(self, notice: Notice) -> Expr:
        """Return the formula of a caution's number. A caution from an earlier workbook keeps the number it had.

        Any other is the magnified sum of its digests plus its seed, wrapped into the range of five-digit numbers. The
        digests are those of its whole inputs, and those of the rows that it flags.
        """
        if notice.carried and notice.carried.source:
            return expression(notice.carried.number)
        terms: list[Expr] = [self._digests.at(self._axis, row) for row in self._whole_inputs(notice)]
        if notice.over in self._by_row:
            terms.append(SUMPRODUCT(self._flags[notice].over(), self._by_row[notice.over].over()))
        return FIRST_NUMBER + MOD(INT(added(terms) * _MAGNIFIED) + _seed(notice), NUMBERS)

    def number(self, notice: Notice) -> int:
        """Return a raised caution's number, by NumPy."""
        if notice.carried and notice.carried.source:
            return notice.carried.number
        total = self._digests.values[self._whole_inputs(notice)].sum()
        if notice.over in self._by_row:
            total += self._by_row[notice.over].values[np.asarray(notice.holds, dtype=bool)].sum()
        return FIRST_NUMBER + (int(np.floor(total * _MAGNIFIED)) + _seed(notice)) % NUMBERS

    def _digest_formula(self, row: int) -> Expr:
        block = self._inputs[row]
        if block.holds_text:
            return IFERROR(LN(1 + LEN(block)), 0)
        return _live_digest([block.over()])

    def _whole_inputs(self, notice: Notice) -> list[int]:
        """Return the positions of the inputs of which every cell counts towards this caution's number.

        These are the inputs that its condition depends on. Inputs along the axis whose rows it names are left out,
        because they count row by row.
        """
        if notice.carried and notice.over is None:  # it is about the sample as a whole
            return [row for row, block in enumerate(self._inputs) if not block.holds_text]
        behind = self._behind(notice)
        is_solved = any(block.role is Role.SOLVED for block in behind)  # pink numbers may rest on any input
        return [
            row
            for row, block in enumerate(self._inputs)
            if (block in behind or (is_solved and not block.holds_text)) and notice.over not in block.axes
        ]

    def _behind(self, notice: Notice) -> set[Block]:
        """Return every block that the notice's condition, or its `rests_on`, uses directly or indirectly."""
        condition = notice.when if notice.rests_on is None else notice.rests_on
        waiting = used_by(condition, (notice.over.size,) if notice.over else ())
        seen = set(waiting)
        while waiting:
            new = [block for block in self._uses(waiting.pop()) if block not in seen]
            seen.update(new)
            waiting += new
        return seen


def _uses(block: Block) -> list[Block]:
    """Return the blocks that a block's formulas refer to.

    To save time, a two-way table whose formula varies by cell is sampled only at the first, second and last place of
    each axis.
    """
    formula: Formula | None = block.formula
    if formula is None or isinstance(formula, Expr) or len(block.axes) < 2:
        return used_by(formula, block.shape)
    edges = product(*({0, min(1, size - 1), size - 1} for size in block.shape))
    return list({used: None for index in edges for used in used_by(partial(formula, *index), ())})


def _seed(notice: Notice) -> int:
    """Return an offset for this kind of caution, so that two cautions on the same data differ in number."""
    if notice.carried:
        return notice.carried.number
    return number_of(notice.code, notice.remark.topic.en)


def _live_digest(ranges: list[Expr]) -> Expr:
    """Return the formula that condenses `ranges` into one number, from their sum and their sum of squares."""
    squares = 1 + SUMSQ(*ranges)
    return IFERROR(LN(squares) + SUM(*ranges) / SQRT(squares), 0)


def _digest(total: ArrayLike, sum_of_squares: ArrayLike) -> Floats:
    """Return NumPy's value of `_live_digest`, from the sum of the cells and the sum of their squares."""
    squares = 1 + np.asarray(sum_of_squares)
    return np.asarray(np.nan_to_num(np.log(squares) + total / np.sqrt(squares), posinf=0))


def _numbers_in(block: Block) -> Floats:
    """Return the cells as SUM sees them. An age such as 10+ is text to it."""
    if block.or_older is None:
        return block.numbers
    return np.where(block.or_older, 0, block.numbers)


def _digest_of(block: Block) -> float:
    """Return NumPy's value of `Numbering._digest_formula` for one input."""
    if block.holds_text:
        return float(np.log1p(len(block.values.item())))
    numbers = _numbers_in(block)
    return float(_digest(numbers.sum(), (numbers**2).sum()))


def _row_digests(axis: Axis, inputs: list[Block]) -> Block:
    """Make a column with one digest for each row of `axis`, from that row's cells in all the `inputs`."""
    row_ranges: list[Expr] = []
    expected_rows = []
    for block in inputs:
        across = [other for other in block.axes if other is not axis]
        row_ranges.append(block.over(*across) if across else block)
        expected_rows.append(np.moveaxis(_numbers_in(block), block.axes.index(axis), 0).reshape(axis.size, -1))
    numbers = np.hstack(expected_rows)
    digests = _digest(numbers.sum(axis=1), (numbers**2).sum(axis=1))
    return working(say.ROW_DIGEST, (axis,), _live_digest(row_ranges), digests, scale=1)
