"""`explain`: what a cell means, and how it got its value."""

import re
import unicodedata
from collections import deque
from collections.abc import Iterator
from dataclasses import asdict, dataclass, fields
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.auditing import words as audit
from workbook_engine.auditing import words_output as say
from workbook_engine.auditing.fault import plain
from workbook_engine.auditing.options import DEPTH
from workbook_engine.auditing.step1_inspect.inspection import Inspection, inspect
from workbook_engine.book import Cell
from workbook_engine.book.book import Value
from workbook_engine.errors import InputError
from workbook_engine.frame.registry import find_method
from workbook_engine.options import suggestion
from workbook_engine.pipeline.step1_reopen.entered_cells import block_at
from workbook_engine.pipeline.step1_reopen.opened_workbook import naming
from workbook_engine.pipeline.step3_build.build_command import chosen_language
from workbook_engine.pipeline.step3_build.outcome import Message, messages
from workbook_engine.text import Language, Note, verbatim
from workbook_engine.xlsx.formula_text import Reference, only_reference, rewritten

_MOST_CELLS = 5_000
_MOST_IN_A_RANGE = 12


@dataclass(frozen=True)
class Precedent:
    """A cell as the method has it: `value` is NumPy's. A cell that recurs has its own precedents only once."""

    sheet: str
    cell: str
    meaning: str
    role: str
    formula: str | None
    value: float | str | None
    finding: str | None  # where the file's cell is not that
    precedents: tuple["Precedent", ...]


@dataclass(frozen=True)
class Explanation(Precedent):
    method: str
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


def explain(workbook: str | PathLike[str], cell: str, *, depth: int = 2, lang: str | None = None) -> Explanation:
    """Explain `cell`, such as "Results!C8", with its precedents down to `depth` steps."""
    path, language, depth = Path(workbook), chosen_language(lang), DEPTH.parse(depth)
    inspection = inspect(path)
    with naming(path):
        at = _cell_in_file(inspection, cell)
        start = inspection.opened.placement.in_layout(at)
        if start is None or inspection.layout.book.locate(start) is None:
            raise InputError(say.NOT_EXPLAINED.format(at))
    tree = _Tree(inspection, language, start, depth)
    term, method = block_at(inspection.layout.book, start)[0].term, find_method(inspection.opened.stamp.method)
    formula = inspection.graph.formula(start)
    return Explanation(
        **vars(tree.node(start, None)),
        method=method.name,
        workbook=path,
        unit=term.unit[language] or None,
        equation=verbatim(term.equation)[language] or None,
        source=method.source[language],
        with_numbers=formula and "=" + rewritten(formula, lambda reference: tree.numbers(reference, start.sheet)),
        saved=plain(inspection.opened.package.cells(at.sheet).values.get((at.row, at.column))),
        warnings=messages(_warnings(inspection, tree.is_cut), language),
    )


class _Tree:
    def __init__(self, inspection: Inspection, lang: Language, start: Cell, depth: int) -> None:
        self._inspection, self._lang, self._book = inspection, lang, inspection.layout.book
        self._faults = {cell: fault for fault in inspection.faults for cell in fault.cells}
        # Breadth first, so that a cell is opened where it is nearest the top.
        self._opened_under: dict[Cell, tuple[Cell | None, list[Cell]]] = {}
        self.is_cut = False
        waiting: deque[tuple[Cell, Cell | None, int]] = deque([(start, None, depth)])
        cells = 0
        while waiting and not self.is_cut:
            cell, parent, left = waiting.popleft()
            if left and cell not in self._opened_under:
                precedents = inspection.graph.precedent_cells(cell)
                self._opened_under[cell] = parent, precedents[: _MOST_CELLS - cells]
                waiting.extend((precedent, cell, left - 1) for precedent in precedents)
                cells += len(precedents)
                self.is_cut = cells > _MOST_CELLS

    def node(self, cell: Cell, parent: Cell | None) -> Precedent:
        placement, (block, index) = self._inspection.opened.placement, block_at(self._book, cell)
        at, formula = placement.in_file(cell) or cell, self._inspection.graph.formula(cell)
        first_parent, precedents = self._opened_under.get(cell, (None, []))
        value = self._book.value_at(block, index)
        return Precedent(
            at.sheet,
            at.a1,
            block.meaning(index)[self._lang],
            block.role.value,
            formula and "=" + placement.adjusted(formula, cell.sheet),
            None if value == "" else value,
            self._faults[cell].account()[self._lang] if cell in self._faults else None,
            tuple(self.node(precedent, cell) for precedent in precedents) if parent == first_parent else (),
        )

    def numbers(self, reference: Reference, sheet: str) -> str:
        area = reference.area(sheet)
        cells = list(islice(area.cells(), _MOST_IN_A_RANGE + 1))
        values = [self._book.value_at(*block_at(self._book, cell)) for cell in cells]
        if len(reference.corners) == 1:
            return f"({_spelled(values[0])})" if _spelled(values[0]).startswith("-") else _spelled(values[0])
        return (
            "{" + ",".join([*map(_spelled, values[:_MOST_IN_A_RANGE]), *["…"] * (len(cells) > _MOST_IN_A_RANGE)]) + "}"
        )


def _spelled(value: Value) -> str:
    return '"' + value.replace('"', '""') + '"' if isinstance(value, str) else f"{value:.10G}"


def _cell_in_file(inspection: Inspection, typed: str) -> Cell:
    """The quotes round a sheet's name may be left out, since a shell takes them away."""
    package = inspection.opened.package
    parts = re.fullmatch(r"=?(.+)[!！](.+)", str(typed).strip())
    reference = only_reference(unicodedata.normalize("NFKC", parts[2])) if parts else None
    if parts is None or reference is None or len(reference.corners) > 1:
        book, answer = inspection.layout.book, inspection.layout.answer
        raise InputError(say.NOT_A_CELL.format(typed, book.places[answer].cell((0,) * len(answer.axes))))
    name = parts[1].strip("'").replace("''", "'")
    sheet = package.sheet_called(name) or package.sheet_called(unicodedata.normalize("NFKC", name))
    if sheet is None:
        raise InputError(say.NO_SUCH_SHEET.format(name) + suggestion(name, package.sheet_names))
    area = reference.area(sheet)
    return Cell(sheet, area.top, area.left)


def _warnings(inspection: Inspection, is_cut: bool) -> Iterator[Note]:
    if inspection.faults:
        yield Note("damaged", say.HAS_FINDINGS.format(path=inspection.opened.path, count=len(inspection.faults)))
    if not inspection.solved.is_current:
        yield Note("stale", audit.NOT_SOLVED)
    if is_cut:
        yield Note("tree_cut", say.TREE_CUT.format(_MOST_CELLS))


def _with_lists(node: dict[str, Any]) -> dict[str, Any]:
    return {key: list(map(_with_lists, value)) if isinstance(value, tuple) else value for key, value in node.items()}
