"""`explain` returns these records."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.building.outcome import Message


@dataclass(frozen=True)
class Precedent:
    """This is one cell in the tree. Its `value` is NumPy's for a method's cell, and else recalculated.

    A cell that recurs in the tree has its `precedents` only once.
    """

    sheet: str
    cell: str
    meaning: str
    role: str
    formula: str | None
    value: float | str | bool | None
    finding: str | None  # what is wrong with the file's cell, if anything
    precedents: tuple["Precedent", ...]


@dataclass(frozen=True)
class Source:
    """A source is one of a method's inputs that a cell rests on, with the cell of it that is fewest `steps` away."""

    name: str
    sheet: str
    cell: str
    meaning: str
    value: float | str | bool | None
    steps: int


@dataclass(frozen=True)
class Explanation(Precedent):
    """This is the explained cell, at the root of its tree."""

    method: str | None  # None for a cell that is no method's
    workbook: Path
    unit: str | None
    equation: str | None
    source: str  # the method's paper
    with_numbers: str | None  # the formula, with values in place of its references
    saved: float | str | bool | None  # the value that the file has saved
    warnings: tuple[Message, ...]
    sources: tuple[Source, ...] = ()  # the inputs that it rests on
    trail: tuple[Precedent, ...] = ()  # from this cell to the one that was asked for, each reading the next

    def precedents_table(self) -> pd.DataFrame:
        """Return the tree as rows, each cell followed by its precedents."""
        names = [field.name for field in fields(Precedent) if field.name != "precedents"]

        def rows(parent: Precedent, depth: int) -> Iterator[list[object]]:
            for node in parent.precedents:
                yield [depth, *(getattr(node, name) for name in names)]
                yield from rows(node, depth + 1)

        return pd.DataFrame(rows(self, 1), columns=["depth", *names])

    def as_json(self) -> dict[str, Any]:
        """Return what `--json` prints."""
        return _with_lists(asdict(self)) | {"workbook": str(self.workbook)}


def _with_lists(node: dict[str, Any]) -> dict[str, Any]:
    """Turn the tuples in a tree of dictionaries into lists, as JSON has them."""
    return {key: list(map(_with_lists, value)) if isinstance(value, tuple) else value for key, value in node.items()}
