"""A trail is one chain of cells from the explained cell back to an input, however many sheets lie between them.

A tree that deep would hold most of the workbook. Of all the chains, the trail is the shortest one along which values
are handed on: it keeps out of conditions, and out of cells that are empty or 0, wherever it can.
"""

from collections.abc import Iterator

import numpy as np

from workbook_engine.book import Cell
from workbook_engine.checking.explain.outcome import Precedent, Source
from workbook_engine.checking.explain.subject import Subject

_COST_OF_AN_IDLE_CELL = 100  # in steps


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
            trail = self._by_values.to_nearest(cells)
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
        trail = self._by_values.to_nearest(cells)
        if not trail:
            trail = self._dependencies.trails_from(self._start, self._costs, through_tests=True).to_nearest(cells)
        return list(map(self._subject.node, trail))
