"""Numbers that no formula can give: the engine solves for them, and the workbook knows when they are out of date."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from workbook_engine.book import Axis, Block, Expr, Figures, Role, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, OR, SUMPRODUCT, added, flag
from workbook_engine.frame import words as say
from workbook_engine.frame.case import Case, as_stored
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level, Remark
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
        compared = [_differences(block, copy) for block, copy in self._copies.items()]
        self._differences = [count for count, _ in compared]
        self._by_cell = [cells for _, cells in compared if cells is not None]
        self.is_current = bool(self._done.value == 1 and not any(block.value for block in self._differences))
        unchanged = added(list[Expr](self._differences)).eq(0)
        self.current = working(say.CURRENT, (), flag(AND(self._done.eq(1), unchanged)), self.is_current)

    def block(self, name: str, term: Term, axes: tuple[Axis, ...]) -> Block:
        """Declare pink cells. They are empty until solved."""
        values = as_stored(self._held.get(name), tuple(axis.size for axis in axes))
        return Block(term, axes, Role.SOLVED, values, name=name)

    def notice(self, level: Level = Level.CAUTION, sentence: Text = say.STALE) -> Notice:
        return Notice(
            Remark(code="stale", level=level, topic=say.SOLVED_TOPIC).saying(sentence),
            self.current.eq(0),
            not self.is_current,
        )

    def sheet(self) -> Sheet:
        copies = list(self._copies.values())
        sections: list[Section] = [Figures([self._done, *self._differences, self.current])]
        if single := [copy for copy in copies if not copy.axes]:
            sections.append(Figures(single, say.COPIES))
        for axis in dict.fromkeys(copy.axes[0] for copy in copies if copy.axes):
            columns = [block for block in (*copies, *self._by_cell) if block.axes[:1] == (axis,)]
            sections.append(Table(axis, columns, caption=say.COPIES))
        return Sheet(say.SOLVED_FOR_SHEET, say.SOLVED_FOR_TITLE, sections, say.SOLVED_FOR_NOTE)


def _solve(depends_on: Sequence[Block], solve: Callable[[], Mapping[str, Any] | None]) -> Mapping[str, Any]:
    sound = not any(block.rule and block.rule.broken_by(block.values).any() for block in depends_on)
    found = solve() if sound else None
    if found is None:
        return {}
    return {**found, "done": 1, **{f"for_{block.name}": block.values for block in depends_on}}


def _differences(block: Block, copy: Block) -> tuple[Block, Block | None]:
    """How many cells differ. A row or column is compared cell by cell, since its copy may run the other way."""
    # A spreadsheet holds an empty cell equal to 0, so emptiness is compared on its own.
    differs = (block.numbers != copy.numbers) | (np.isnan(block.values) != np.isnan(copy.values))
    term = say.CHANGED_SINCE.format(block.term)
    if len(block.axes) == 2:
        now = block.over()
        then = copy.over()
        formula = SUMPRODUCT((now.ne(then) + now.eq("").ne(then.eq("")) > 0) * 1)
        return working(term, (), formula, differs.sum()), None
    unlike = flag(OR(block.ne(copy), block.eq("").ne(copy.eq(""))))
    if not block.axes:
        return working(term, (), unlike, differs), None
    by_cell = working(say.DIFFERS.format(block.term), block.axes, unlike, differs)
    return working(term, (), by_cell.total(), differs.sum()), by_cell
