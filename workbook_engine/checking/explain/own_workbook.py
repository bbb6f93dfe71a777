"""What a cell of a method means, and how it got its value."""

import re
import unicodedata
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass, fields
from itertools import islice
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.book import Cell
from workbook_engine.book.book import Value
from workbook_engine.book.compare import ErrorValue
from workbook_engine.building.outcome import Message, messages
from workbook_engine.checking.audit import words as audit
from workbook_engine.checking.audit import words_output as say
from workbook_engine.checking.audit.fault import plain
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.errors import InputError
from workbook_engine.frame.registry import find_method
from workbook_engine.options import suggestion
from workbook_engine.reopening.entered_cells import block_at
from workbook_engine.text import Language, Note, verbatim
from workbook_engine.xlsx.formula_text import Area, only_reference, rewritten
from workbook_engine.xlsx.package import Package

_MOST_CELLS = 5_000
_MOST_IN_A_RANGE = 12


@dataclass(frozen=True)
class Precedent:
    """`value` is NumPy's for a method's cell, and else recalculated. A cell that recurs is opened only once."""

    sheet: str
    cell: str
    meaning: str
    role: str
    formula: str | None
    value: float | str | bool | None
    finding: str | None  # where the file's cell is not that
    precedents: tuple["Precedent", ...]


@dataclass(frozen=True)
class Explanation(Precedent):
    method: str | None  # None for a cell that is no method's
    workbook: Path
    unit: str | None
    equation: str | None
    source: str
    with_numbers: str | None
    saved: float | str | bool | None
    warnings: tuple[Message, ...]

    def precedents_table(self) -> pd.DataFrame:
        """The tree as rows, each cell followed by its precedents."""
        names = [field.name for field in fields(Precedent) if field.name != "precedents"]

        def rows(parent: Precedent, depth: int) -> Iterator[list[object]]:
            for node in parent.precedents:
                yield [depth, *(getattr(node, name) for name in names)]
                yield from rows(node, depth + 1)

        return pd.DataFrame(rows(self, 1), columns=["depth", *names])

    def as_json(self) -> dict[str, Any]:
        """What `--json` prints."""
        return _with_lists(asdict(self)) | {"workbook": str(self.workbook)}


def explain_layout_cell(inspection: Inspection, start: Cell, depth: int, lang: Language) -> Explanation:
    """`start` is a cell of one of the layout's blocks."""
    opened = inspection.opened
    cells = _LayoutCells(inspection, lang)
    at = opened.placement.in_file(start) or start
    formula = inspection.graph.formula(start)
    term = block_at(inspection.layout.book, start)[0].term
    method = find_method(opened.stamp.method)
    root, warnings = tree(start, depth, inspection.graph.precedent_cells, cells.node)
    return Explanation(
        **vars(root),
        method=method.name,
        workbook=opened.path,
        unit=term.unit[lang] or None,
        equation=verbatim(term.equation)[lang] or None,
        source=method.source[lang],
        with_numbers=formula and "=" + rewritten(formula, lambda link: numbers(link.area(start.sheet), cells.value)),
        saved=plain(opened.package.cells(at.sheet).values.get((at.row, at.column))),
        warnings=messages([*_warnings(inspection), *warnings], lang),
    )


def tree(
    start: Cell,
    depth: int,
    precedents_of: Callable[[Cell], list[Cell]],
    node: Callable[[Cell, tuple[Precedent, ...]], Precedent],
) -> tuple[Precedent, list[Note]]:
    """Breadth first, so that a cell is opened where it is nearest the top."""
    opened_under: dict[Cell, tuple[Cell | None, list[Cell]]] = {}
    waiting: deque[tuple[Cell, Cell | None, int]] = deque([(start, None, depth)])
    cells = 0
    while waiting and cells <= _MOST_CELLS:
        cell, parent, left = waiting.popleft()
        if left and cell not in opened_under:
            precedents = precedents_of(cell)
            opened_under[cell] = parent, precedents[: _MOST_CELLS - cells]
            waiting.extend((precedent, cell, left - 1) for precedent in precedents)
            cells += len(precedents)

    def branch(cell: Cell, parent: Cell | None) -> Precedent:
        first_parent, precedents = opened_under.get(cell, (None, []))
        return node(cell, tuple(branch(other, cell) for other in precedents) if parent == first_parent else ())

    return branch(start, None), [Note("tree_cut", say.TREE_CUT.format(_MOST_CELLS))] * (cells > _MOST_CELLS)


def numbers(area: Area, value: Callable[[Cell], object]) -> str:
    """What stands for a reference in a formula with its numbers put in."""
    values = [_spelled(value(cell)) for cell in islice(area.cells(), _MOST_IN_A_RANGE + 1)]
    if len(values) == 1:
        if values[0].startswith("-"):
            return f"({values[0]})"
        return values[0]
    return "{" + ",".join([*values[:_MOST_IN_A_RANGE], *["…"] * (len(values) > _MOST_IN_A_RANGE)]) + "}"


def cell_in_file(package: Package, typed: str, example: Cell) -> Cell:
    """The quotes round a sheet's name may be left out, since a shell takes them away."""
    parts = re.fullmatch(r"=?(.+)[!！](.+)", str(typed).strip())
    if parts:
        reference = only_reference(unicodedata.normalize("NFKC", parts[2]))
    else:
        reference = None
    if parts is None or reference is None or len(reference.corners) > 1:
        raise InputError(say.NOT_A_CELL.format(typed, example))
    name = parts[1].strip("'").replace("''", "'")
    sheet = package.sheet_called(name) or package.sheet_called(unicodedata.normalize("NFKC", name))
    if sheet is None:
        raise InputError(say.NO_SUCH_SHEET.format(name) + suggestion(name, package.sheet_names))
    area = reference.area(sheet)
    return Cell(sheet, area.top, area.left)


class _LayoutCells:
    def __init__(self, inspection: Inspection, lang: Language) -> None:
        self._inspection = inspection
        self._lang = lang
        self._book = inspection.layout.book
        self._faults = {cell: fault for fault in inspection.faults for cell in fault.cells}

    def node(self, cell: Cell, precedents: tuple[Precedent, ...]) -> Precedent:
        placement = self._inspection.opened.placement
        (block, index) = block_at(self._book, cell)
        at = placement.in_file(cell) or cell
        formula = self._inspection.graph.formula(cell)
        value = self.value(cell)
        return Precedent(
            sheet=at.sheet,
            cell=at.a1,
            meaning=block.meaning(index)[self._lang],
            role=block.role.value,
            formula=formula and "=" + placement.adjusted(formula, cell.sheet),
            value=None if value == "" else value,
            finding=self._faults[cell].account()[self._lang] if cell in self._faults else None,
            precedents=precedents,
        )

    def value(self, cell: Cell) -> Value:
        return self._book.value_at(*block_at(self._book, cell))


def _spelled(value: object) -> str:
    if isinstance(value, bool | ErrorValue):
        return str(value).upper()
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    return f"{value or 0:.10G}"


def _warnings(inspection: Inspection) -> Iterator[Note]:
    if inspection.faults:
        yield Note("damaged", say.HAS_FINDINGS.format(path=inspection.opened.path, count=len(inspection.faults)))
    if not inspection.solved.is_current:
        yield Note("stale", audit.NOT_SOLVED)


def _with_lists(node: dict[str, Any]) -> dict[str, Any]:
    return {key: list(map(_with_lists, value)) if isinstance(value, tuple) else value for key, value in node.items()}
