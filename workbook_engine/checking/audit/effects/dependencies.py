"""Which cells depend on which, by the layout's own formulas."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from workbook_engine.book import Cell
from workbook_engine.reopening.cut_and_pasted import Formulas
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.formula_text import Area, references


class Graph:
    def __init__(self, formulas: Formulas) -> None:
        self._formulas = formulas

    def formula(self, cell: Cell) -> Formula | None:
        return self._formulas[cell.sheet].get((cell.row, cell.column))

    def precedents(self, cell: Cell) -> list[Area]:
        return list(dict.fromkeys(reference.area(cell.sheet) for reference in references(self.formula(cell) or "")))

    def precedent_cells(self, cell: Cell) -> list[Cell]:
        return list(dict.fromkeys(precedent for area in self.precedents(cell) for precedent in area.cells()))

    def downstream(self, cells: Iterable[Cell]) -> set[Cell]:
        """Every cell that depends on one of `cells`, however indirectly."""
        reached: set[Cell] = set()
        followed: set[Area] = set()
        waiting = list(cells)
        while waiting:
            for area in self._areas_with(waiting.pop()) - followed:
                followed.add(area)
                new = [reader for reader in self._readers.get(area, ()) if reader not in reached]
                reached.update(new)
                waiting += new
        return reached

    def _areas_with(self, cell: Cell) -> set[Area]:
        sheet, row, column = cell
        areas = {Area(sheet=sheet, top=row, left=column, bottom=row, right=column)}
        if sheet in self._ranges:
            ranges, (top, left, bottom, right) = self._ranges[sheet]
            inside = (top <= row) & (row <= bottom) & (left <= column) & (column <= right)
            areas.update(ranges[number] for number in inside.nonzero()[0].tolist())
        return areas

    @cached_property
    def _readers(self) -> dict[Area, list[Cell]]:
        readers = defaultdict(list)
        for sheet, formulas in self._formulas.items():
            for position in formulas:
                cell = Cell(sheet, *position)
                for area in self.precedents(cell):
                    readers[area].append(cell)
        return readers

    @cached_property
    def _ranges(self) -> dict[str, tuple[list[Area], NDArray[np.int64]]]:
        by_sheet = defaultdict(list)
        for area in self._readers:
            if area.shape != (1, 1):
                by_sheet[area.sheet].append(area)
        return {sheet: (areas, np.array([area[1:] for area in areas]).T) for sheet, areas in by_sheet.items()}
