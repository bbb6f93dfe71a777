"""Numbers that no formula can give: the engine solves for them, and the workbook knows when they are out of date."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from workbook_engine.book import Axis, Block, Expr, Figures, Role, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, SUMPRODUCT, added, flag
from workbook_engine.formats.format1.frame import words as say_then
from workbook_engine.frame import words as say
from workbook_engine.frame.case import Case, as_stored
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.frame.solver import _solve
from workbook_engine.text import Term, Text


class Solver:
    """Pink cells, a copy of the number inputs that they depend on, and the live flag `current`.

    `solve` gives the pink numbers by name, or None if the inputs allow no solution. It must be deterministic, since an
    audit solves again and compares. It is not called for a workbook as a file holds it, nor on inputs that break rules.
    """

    def __init__(self, case: Case, depends_on: Sequence[Block], solve: Callable[[], Mapping[str, Any] | None]) -> None:
        self._held = _solve(depends_on, solve) if case.solved is None else case.solved
        self._done = self.block("done", say.WAS_SOLVED, ())
        self._copies = {block: self.block(f"for_{block.name}", block.term, block.axes) for block in depends_on}
        self._differences = [_differences(block, copy) for block, copy in self._copies.items()]
        self.is_current = bool(self._done.value == 1 and not any(block.value for block in self._differences))
        unchanged = added(list[Expr](self._differences)).eq(0)
        self.current = working(say.CURRENT, (), flag(AND(self._done.eq(1), unchanged)), self.is_current)

    def block(self, name: str, term: Term, axes: tuple[Axis, ...]) -> Block:
        """Declare pink cells. They are empty until solved."""
        values = as_stored(self._held.get(name), tuple(axis.size for axis in axes))
        return Block(term, axes, Role.SOLVED, values, name=name)

    def notice(self, level: Level = Level.CAUTION, sentence: Text = say_then.STALE) -> Notice:
        return Notice(level("stale", say.SOLVED_TOPIC).saying(sentence), self.current.eq(0), not self.is_current)

    def sheet(self) -> Sheet:
        copies = list(self._copies.values())
        sections: list[Section] = [Figures([self._done, *self._differences, self.current])]
        if single := [copy for copy in copies if not copy.axes]:
            sections.append(Figures(single, say.COPIES))
        for axis in dict.fromkeys(copy.axes[0] for copy in copies if copy.axes):
            sections.append(Table(axis, [copy for copy in copies if copy.axes[:1] == (axis,)], caption=say.COPIES))
        return Sheet(say.SOLVED_FOR_SHEET, say.SOLVED_FOR_TITLE, sections, say.SOLVED_FOR_NOTE)


def _differences(block: Block, copy: Block) -> Block:
    now, then = block.over(), copy.over()
    # A spreadsheet holds an empty cell equal to 0, so emptiness is compared on its own.
    formula = SUMPRODUCT(now.ne(then) * 1) + SUMPRODUCT(now.eq("").ne(then.eq("")) * 1)
    expected = np.sum(block.numbers != copy.numbers) + np.sum(np.isnan(block.values) != np.isnan(copy.values))
    return working(say.CHANGED_SINCE.format(block.term), (), formula, expected)
