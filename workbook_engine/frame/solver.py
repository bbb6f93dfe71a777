"""Some numbers no formula can give. The engine solves for them, and the workbook knows when they are out of date."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from workbook_engine.book import Axis, Block, Expr, Figures, Role, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import ABS, AND, ISNUMBER, OR, SUMPRODUCT, N, added, flag
from workbook_engine.frame import words as say
from workbook_engine.frame.case import Case, as_stored
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level, Remark
from workbook_engine.text import Term, Text

Solve = Callable[[], Mapping[str, Any] | None]
_ROUNDING = 1e-9  # a share of the number
_DONE = "done"  # the name of the pink cell that is 1 once there is a solution


class _Comparison(NamedTuple):
    """A comparison sets one input against the pink copy of what it was when the engine solved."""

    copy: Block
    differences: Block  # how many cells differ
    by_cell: Block | None = None  # which of them, where one formula cannot count them
    rounding: Block | None = None  # the share by which a number may differ and still be the same


class Solver:
    """A solver holds the pink cells that the engine solves for, and tells when they are out of date.

    It keeps a copy of the inputs in `depends_on`, and the live flag `current` is 1 while they still match it. `solve`
    gives the pink numbers by name, or None if the inputs allow no solution. It must be deterministic, since an audit
    solves again and compares. It is not called when the case brings pink cells from a file, nor on inputs that break
    their rules.
    """

    def __init__(self, case: Case, depends_on: Sequence[Block], solve: Solve) -> None:
        self._pink_values = _solution(depends_on, solve) if case.solved is None else case.solved
        self._done = self.block(_DONE, say.WAS_SOLVED, ())
        self._comparisons = []
        for block in dict.fromkeys(depends_on):
            copy = self.block(_name_of_copy(block), block.term, block.axes)
            self._comparisons.append(_compared(block, copy))
        self._differences = [comparison.differences for comparison in self._comparisons]

        self.is_current = self._done.value == 1 and not any(block.value for block in self._differences)
        unchanged = added(list[Expr](self._differences)).eq(0)
        self.current = working(say.CURRENT, (), flag(AND(self._done.eq(1), unchanged)), self.is_current)

    def block(self, name: str, term: Term, axes: tuple[Axis, ...]) -> Block:
        """Declare pink cells. They are empty until solved."""
        values = as_stored(self._pink_values.get(name), tuple(axis.size for axis in axes))
        return Block(term, axes, Role.SOLVED, values, name=name)

    def notice(self, level: Level = Level.CAUTION, sentence: Text = say.STALE) -> Notice:
        """Make the check that says so when the inputs have changed since the engine solved."""
        remark = Remark(code="stale", level=level, topic=say.SOLVED_TOPIC).saying(sentence)
        return Notice(remark, when=self.current.eq(0), holds=not self.is_current)

    def sheet(self) -> Sheet:
        """Make the sheet that holds the copies of the inputs and compares them."""
        copies = [comparison.copy for comparison in self._comparisons]
        by_cell = [comparison.by_cell for comparison in self._comparisons if comparison.by_cell is not None]
        roundings = [comparison.rounding for comparison in self._comparisons if comparison.rounding is not None]
        sections: list[Section] = [Figures([self._done, *roundings, *self._differences, self.current])]
        single_cells = [copy for copy in copies if not copy.axes]
        if single_cells:
            sections.append(Figures(single_cells, say.COPIES))
        for rows in dict.fromkeys(copy.axes[0] for copy in copies if copy.axes):
            columns = [block for block in (*copies, *by_cell) if block.axes[:1] == (rows,)]
            sections.append(Table(rows, columns, caption=say.COPIES))
        return Sheet(say.SOLVED_FOR_SHEET, say.SOLVED_FOR_TITLE, sections, say.SOLVED_FOR_NOTE)


def _name_of_copy(block: Block) -> str:
    return f"for_{block.name}"


def _solution(depends_on: Sequence[Block], solve: Solve) -> Mapping[str, Any]:
    """Solve afresh, and return all the pink cells by name. There are none if the inputs allow no solution."""
    if any(block.rule and block.rule.broken_by(block.values).any() for block in depends_on):
        return {}
    found = solve()
    if found is None:
        return {}
    copies = {_name_of_copy(block): block.values for block in depends_on}
    return {**found, _DONE: 1, **copies}


def _compared(block: Block, copy: Block) -> _Comparison:
    """Count the cells of an input that differ from `copy`, its value when the engine solved.

    A single row or column gets a flag for each cell, since it may run across the sheet while its copy runs down.
    """
    is_worked_out_table = block.formula is not None and len(block.axes) == 2
    if is_worked_out_table:
        return _compared_nearly(block, copy)
    # A spreadsheet holds an empty cell equal to 0, so emptiness is compared on its own.
    differs = (block.numbers != copy.numbers) | (np.isnan(block.values) != np.isnan(copy.values))
    term = say.CHANGED_SINCE.format(block.term)
    if len(block.axes) == 2:
        now = block.over()
        then = copy.over()
        differences_by_cell = now.ne(then) + now.eq("").ne(then.eq(""))
        return _Comparison(copy, working(term, (), SUMPRODUCT((differences_by_cell > 0) * 1), differs.sum()))
    differs_formula = flag(OR(block.ne(copy), block.eq("").ne(copy.eq(""))))
    if not block.axes:
        return _Comparison(copy, working(term, (), differs_formula, differs))
    by_cell = working(say.DIFFERS.format(block.term), block.axes, differs_formula, differs)
    return _Comparison(copy, working(term, (), by_cell.total(), differs.sum()), by_cell)


def _compared_nearly(block: Block, copy: Block) -> _Comparison:
    """Count the changed cells of a table that an earlier part works out, ignoring rounding error.

    Spreadsheet programs differ in the last digits of a formula, which must not make the solution look out of date.
    """
    rounding = constant(say.ROUNDING, _ROUNDING)
    has_moved = ABS(N(block) - N(copy)) > rounding * ABS(N(copy))
    is_moved = np.abs(block.numbers - copy.numbers) > _ROUNDING * np.abs(copy.numbers)
    differs = is_moved | (np.isnan(block.values) != np.isnan(copy.values))
    unlike = flag(OR(has_moved, ISNUMBER(block).ne(ISNUMBER(copy))))
    by_cell = working(say.DIFFERS.format(block.term), block.axes, unlike, differs)
    count = working(say.CHANGED_SINCE.format(block.term), (), by_cell.total(), differs.sum())
    return _Comparison(copy, count, by_cell, rounding)
