"""An explanation is the tree of a cell's precedents, and its formula with the numbers put in."""

from collections import deque
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from workbook_engine.book import Cell
from workbook_engine.book.compare import ErrorValue
from workbook_engine.building.outcome import messages
from workbook_engine.checking.cell_contents import plain
from workbook_engine.checking.explain import words as say
from workbook_engine.checking.explain.outcome import Explanation, Precedent
from workbook_engine.checking.explain.subject import Subject
from workbook_engine.text import Language, Note
from workbook_engine.xlsx.formula_text import Area

_MOST_CELLS = 5_000
_MOST_IN_A_RANGE = 12


class _Opening(NamedTuple):
    """A cell shows its `precedents` only where it stands under `parent`."""

    parent: Cell | None
    precedents: list[Cell]


def explanation(subject: Subject, start: Cell, depth: int, lang: Language) -> Explanation:
    """Explain the cell `start`, with its precedents down to `depth` steps."""
    root, is_cut = _tree(subject, start, depth)
    particulars = subject.particulars(start)
    warnings = list(particulars.warnings)
    if is_cut:
        warnings.append(Note("tree_cut", say.TREE_CUT.format(_MOST_CELLS)))
    return Explanation(
        **vars(root),
        method=particulars.method,
        workbook=subject.path,
        unit=particulars.unit,
        equation=particulars.equation,
        source=particulars.source,
        with_numbers=_with_numbers(subject, start),
        saved=plain(particulars.saved),
        warnings=messages(warnings, lang),
    )


def _tree(subject: Subject, start: Cell, depth: int) -> tuple[Precedent, bool]:
    """Return the tree of precedents, and whether it was cut short at `_MOST_CELLS`.

    A cell that recurs shows its own precedents only once, at the place nearest to the root.
    """
    openings: dict[Cell, _Opening] = {}
    waiting: deque[tuple[Cell, Cell | None, int]] = deque([(start, None, depth)])
    count = 0
    while waiting and count <= _MOST_CELLS:
        cell, parent, steps_left = waiting.popleft()
        if steps_left and cell not in openings:
            precedents = subject.graph.precedent_cells(cell)
            openings[cell] = _Opening(parent, precedents[: _MOST_CELLS - count])
            waiting.extend((precedent, cell, steps_left - 1) for precedent in precedents)
            count += len(precedents)

    def branch(cell: Cell, parent: Cell | None) -> Precedent:
        node = subject.node(cell)
        opening = openings.get(cell)
        if opening is None or opening.parent != parent:
            return node
        return replace(node, precedents=tuple(branch(precedent, cell) for precedent in opening.precedents))

    return branch(start, None), count > _MOST_CELLS


def _with_numbers(subject: Subject, cell: Cell) -> str | None:
    """Return the cell's formula with values in place of its references, unless it reads another file."""
    form = subject.graph.form(cell)
    if form is None or any(area.sheet not in subject.graph.sheets for area in form.areas(cell)):
        return None
    return "=" + form.around([_values_of(subject, area) for area in form.areas(cell)])


def _values_of(subject: Subject, area: Area) -> str:
    """Spell one value as it would be typed into a formula, and a range as the first few of its values in braces."""
    values = [_spelled(subject.value(cell)) for cell in islice(area.cells(), _MOST_IN_A_RANGE)]
    if area.size == 1:
        return f"({values[0]})" if values[0].startswith("-") else values[0]
    if area.size > _MOST_IN_A_RANGE:
        values.append("…")
    return "{" + ",".join(values) + "}"


def _spelled(value: object) -> str:
    """Spell a value as a formula would have it: a text in quotes, and an empty cell as 0."""
    if isinstance(value, bool | ErrorValue):
        return str(value).upper()
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    return f"{value or 0:.10G}"
