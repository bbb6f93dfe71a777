"""A trail is one chain of cells from the explained cell back to an input, however many sheets lie between them.

A tree that deep would hold most of the workbook. Of all the chains, the trail is the shortest one along which values
are handed on. Wherever it can, it keeps out of conditions, of cells that are empty or 0, of the branch that a switch
has turned off, and of cells that a SUMPRODUCT multiplies by 0, such as the years that a mean leaves out.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from workbook_engine.book import Cell
from workbook_engine.checking.explain.outcome import Precedent, Source
from workbook_engine.checking.explain.subject import Subject
from workbook_engine.checking.graph.code import FunctionCall, Usage
from workbook_engine.xlsx.formula_text import Area

_COST_OF_AN_IDLE_CELL = 100  # in steps
_IF_TRUE = 1  # the numbers of IF's arguments
_IF_FALSE = 2
_LARGEST_PRODUCT = 10_000  # cells of a range
_MOST_DETOURS = 20  # searches that are repeated for one trail, each to avoid cells that add nothing


class TrailFinder:
    """This finds trails from the cell `start`. A cell on the way costs one step, and an idle one far more."""

    def __init__(self, subject: Subject, start: Cell) -> None:
        self._subject = subject
        self._start = start
        self._dependencies = subject.graph.dependencies
        self._costs = np.where(self._dependencies.mask(subject.idle_cells()), _COST_OF_AN_IDLE_CELL, 1.0)
        self._by_values = self._dependencies.trails_from(start, self._costs, through_tests=False)

    def sources(self) -> Iterator[Source]:
        """Yield the nearest cell of each input whose values flow into the explained cell. An empty input has none."""
        for name, cells in self._subject.inputs().items():
            trail = self._along_values(cells)
            steps = len(trail) - 1
            if steps < 1:
                continue
            node = self._subject.node(trail[-1])
            if node.value is not None:
                yield Source(
                    name=name, sheet=node.sheet, cell=node.cell, meaning=node.meaning, value=node.value, steps=steps
                )

    def trail_to(self, cells: list[Cell]) -> list[Precedent]:
        """Return the chain to the nearest of `cells`, through conditions if need be. It is empty if there is none."""
        trail = self._along_values(cells)
        if not trail:
            trail = self._dependencies.trails_from(self._start, self._costs, through_tests=True).to_nearest(cells)
        return list(map(self._subject.node, trail))

    def _along_values(self, cells: list[Cell]) -> list[Cell]:
        """Return the cheapest chain to any of `cells` that follows values and not conditions.

        If a chain passes through a cell that its reader makes no use of, such cells are made costly and the search is
        repeated. They are looked for only on the chains found.
        """
        trail = self._by_values.to_nearest(cells)
        for _ in range(_MOST_DETOURS):
            to_avoid = set()
            for reader, read in pairwise(trail):
                unused = self._multiplied_by_zero(reader) | self._switched_off(reader)
                if read in unused:
                    to_avoid |= unused
            newly_idle = self._dependencies.mask(to_avoid) & (self._costs < _COST_OF_AN_IDLE_CELL)
            if not newly_idle.any():
                break
            self._costs[newly_idle] = _COST_OF_AN_IDLE_CELL
            self._by_values = self._dependencies.trails_from(self._start, self._costs, through_tests=False)
            trail = self._by_values.to_nearest(cells)
        return trail

    def _switched_off(self, reader: Cell) -> set[Cell]:
        """Return the cells that `reader` has only in the untaken branch of an `IF(switch>0, …)`.

        Other conditions are not worked out, so both their branches count as taken.
        """
        form = self._subject.graph.form(reader)
        assert form is not None
        references = list(zip(form.areas(reader), form.code.usages, strict=True))
        untaken: dict[FunctionCall, int] = {}
        for area, (call, argument) in references:
            is_a_switch = call.name == "IF" and argument == 0 and call.arguments[0][1:] == [">", "0"]
            if is_a_switch:
                switch = self._subject.value(area.first)
                is_on = isinstance(switch, int | float) and switch > 0
                untaken[call] = _IF_FALSE if is_on else _IF_TRUE
        unused: set[Cell] = set()
        used: set[Cell] = set()
        for area, usage in references:
            if area.size <= _LARGEST_PRODUCT:
                branch_cells = unused if _is_within(usage, untaken) else used
                branch_cells.update(area.cells())
        return unused - used

    def _multiplied_by_zero(self, reader: Cell) -> set[Cell]:
        """Return the cells that a SUMPRODUCT in `reader` pairs with a 0 or a blank."""
        form = self._subject.graph.form(reader)
        assert form is not None
        factors: dict[FunctionCall, list[Area]] = defaultdict(list)
        for area, usage in zip(form.areas(reader), form.code.usages, strict=True):
            if usage.function == "SUMPRODUCT" and area.size <= _LARGEST_PRODUCT:
                factors[usage.call].append(area)
        cells: set[Cell] = set()
        for areas in factors.values():
            for term in zip(*(area.cells() for area in areas), strict=False):
                if not all(map(self._subject.value, term)):
                    cells.update(term)
        return cells


def _is_within(usage: Usage, arguments: dict[FunctionCall, int]) -> bool:
    """Say whether a reference lies, however deeply, in one of these arguments of these calls."""
    call: FunctionCall | None = usage.call
    argument = usage.argument
    while call is not None:
        if arguments.get(call) == argument:
            return True
        argument = call.place
        call = call.outer
    return False
