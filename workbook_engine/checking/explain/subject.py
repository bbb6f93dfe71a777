"""A subject is the workbook whose cells are explained, whether it is ours or not."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from workbook_engine.book import Cell
from workbook_engine.checking.explain.outcome import Precedent
from workbook_engine.checking.graph.cell_graph import CellGraph
from workbook_engine.text import Note
from workbook_engine.xlsx.package import Package


@dataclass(frozen=True)
class Particulars:
    """These are told of the explained cell alone, and not of its precedents."""

    saved: object  # the value that the file has saved
    warnings: list[Note]
    method: str | None = None
    unit: str | None = None
    equation: str | None = None
    source: str = ""  # the method's paper


class Subject(Protocol):
    """A subject's cells go by their addresses in its `graph`."""

    path: Path
    package: Package
    graph: CellGraph

    def value(self, cell: Cell) -> object:
        """Return the value that the cell should have."""

    def node(self, cell: Cell) -> Precedent:
        """Describe the cell, without its precedents."""

    def particulars(self, cell: Cell) -> Particulars:
        """Return what is told only of the explained cell."""

    def from_file(self, at: Cell) -> Cell | None:
        """Return the graph's cell for an address in the file."""

    def inputs(self) -> Mapping[str, list[Cell]]:
        """Return the cells of each of a method's inputs, by its name."""

    def idle_cells(self) -> Iterable[Cell]:
        """Return the cells that hand no figure on, since they are empty, 0 or words."""
