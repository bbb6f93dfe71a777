"""A trail is one chain of cells from the explained cell back to an input, however many sheets lie between them.

A tree that deep would hold most of the workbook. Of all the chains, the trail is the shortest one along which values
are handed on. Wherever it can, it keeps out of conditions, of cells that are empty or 0, and of cells that a SUMPRODUCT
multiplies by 0, such as the years that a mean leaves out.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from workbook_engine.book import Cell
from workbook_engine.checking.explain.outcome import Precedent, Source
from workbook_engine.checking.explain.subject import Subject
from workbook_engine.checking.graph.code import FunctionCall
from workbook_engine.xlsx.formula_text import Area

_COST_OF_AN_IDLE_CELL = 100  # in steps
_LARGEST_PRODUCT = 10_000  # cells of a range
_MOST_DETOURS = 20  # searches that are repeated for one trail, each to avoid cells that are multiplied by 0


class TrailFinder:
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

        If a chain passes through a cell that a SUMPRODUCT multiplies by 0, such cells are made costly and the search is
        repeated. They are looked for only on the chains found.
        """
        trail = self._by_values.to_nearest(cells)
        for _ in range(_MOST_DETOURS):
            unweighted = set()
            for reader, read in pairwise(trail):
                multiplied_by_zero = self._multiplied_by_zero(reader)
                if read in multiplied_by_zero:
                    unweighted |= multiplied_by_zero
            newly_idle = self._dependencies.mask(unweighted) & (self._costs < _COST_OF_AN_IDLE_CELL)
            if not newly_idle.any():
                break
            self._costs[newly_idle] = _COST_OF_AN_IDLE_CELL
            self._by_values = self._dependencies.trails_from(self._start, self._costs, through_tests=False)
            trail = self._by_values.to_nearest(cells)
        return trail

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
