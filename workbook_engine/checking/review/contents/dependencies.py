"""Which cells depend on which, in a size that does not grow with the length of ranges.

The filled cells are the leaves of two binary trees, one in the order of columns and one in that of rows. A range is
then a few branches, and a formula is joined to those.
"""

from collections.abc import Callable, Iterable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components, dijkstra

from workbook_engine.book.address import Cell
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.contents.code import Role
from workbook_engine.checking.review.contents.forms import Form
from workbook_engine.checking.review.contents.workbook import Workbook
from workbook_engine.errors import InputError
from workbook_engine.xlsx.words import TOO_LARGE

Numbers = NDArray[np.int64]
Mask = NDArray[np.bool_]

_MOST_REFERENCES = 10_000_000
_OWN = -1
_ELSEWHERE = -2
# How a formula uses a reference: it reads all of it, picks from it, or only asks where it is.
_READS = 0
_PICKS = 1
_LOCATES = 2
_PICKING = {"INDEX", "VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "MATCH", "SUMIF", "SUMIFS", "AVERAGEIF", "AVERAGEIFS"}
_LOCATING = {"ROW", "COLUMN", "ROWS", "COLUMNS", "CELL", "OFFSET", "ISREF", "ISFORMULA", "FORMULATEXT", "SHEET"}


class Dependencies:
    """Cells go by their number in `cells`, and a set of them is a mask."""

    def __init__(self, book: Workbook) -> None:
        self._sheet_numbers = sheets = {name: number for number, name in enumerate(book.sheets)}
        self.cells = [Cell(name, row, column) for name, sheet in book.sheets.items() for row, column in sheet.filled]
        self.size = len(self.cells)
        self.numbers = dict(zip(self.cells, range(self.size), strict=True))
        self._own = np.repeat(np.arange(len(sheets)), [len(sheet.filled) for sheet in book.sheets.values()])
        self.positions = np.array([at for sheet in book.sheets.values() for at in sheet.filled], np.int64).reshape(
            -1, 2
        )
        forms: dict[Form | None, int] = {None: 0}
        each = (form for sheet in book.sheets.values() for form in map(sheet.forms.get, sheet.filled))
        self._form_numbers = np.array([forms.setdefault(form, len(forms)) for form in each], np.int64)
        self._forms = list(forms)
        self.is_formula = self._form_numbers > 0
        self._spell_out_references(sheets)

    def _spell_out_references(self, sheets: dict[str, int]) -> None:
        """One row for each reference of each formula: who reads, and the sheet and the sides of what is read."""
        links = [
            (sheets.get(link.sheet, _ELSEWHERE) if link.sheet else _OWN, *link.sides, *link.moves, _use(role))
            for form in filter(None, self._forms)
            for link, role in zip(form.links, form.code.roles, strict=True)
        ]
        counts = np.array([len(form.links) if form else 0 for form in self._forms])
        self.readers, nth = _repeated(counts[self._form_numbers])
        table = np.array(links, np.int32).reshape(-1, 10)[
            (counts.cumsum() - counts)[self._form_numbers[self.readers]] + nth
        ]
        sides = table[:, 1:5] + table[:, 5:9] * np.tile(self.positions[self.readers], 2)
        self.is_reversed = (sides[:, :2] > sides[:, 2:]).any(axis=1)
        self.first = np.minimum(sides[:, :2], sides[:, 2:])
        self.last = np.maximum(sides[:, :2], sides[:, 2:])
        self.sheets = np.where(table[:, 0] == _OWN, self._own[self.readers], table[:, 0])
        self._uses = table[:, 9]

    def mask(self, cells: Iterable[Cell]) -> Mask:
        mask = np.zeros(self.size, bool)
        mask[[self.numbers[cell] for cell in cells if cell in self.numbers]] = True
        return mask

    def listed(self, mask: Mask) -> list[Cell]:
        return [self.cells[number] for number in mask.nonzero()[0].tolist()]

    def by_form(self, test: Callable[[Form], bool]) -> Mask:
        """The formulas whose form passes `test`."""
        return np.array([form is not None and test(form) for form in self._forms])[self._form_numbers]

    def reading(self, cells: Mask) -> Mask:
        """The formulas that themselves refer to one of `cells`."""
        return self._one_step(self._flow, cells)

    def read_by(self, cells: Mask) -> Mask:
        """The cells that the formulas among `cells` themselves refer to."""
        return self._one_step(self._flow_back, cells)

    def covering(self, cell: Cell) -> Mask:
        """As `reading`, for a cell that may be empty."""
        is_inside = ((self.first <= cell[1:]) & (cell[1:] <= self.last)).all(axis=1)
        return self.with_references(is_inside & (self.sheets == self._sheet_numbers[cell.sheet]))

    def with_references(self, chosen: Mask) -> Mask:
        return np.bincount(self.readers[chosen], minlength=self.size) > 0

    def downstream(self, cells: Mask) -> Mask:
        """`cells`, and all that depends on them however indirectly."""
        if not cells.any():
            return cells.copy()
        return np.isfinite(dijkstra(self._flow, indices=cells.nonzero()[0], min_only=True)[: self.size])

    def _one_step(self, flow: csr_array, cells: Mask) -> Mask:
        reached = np.zeros(flow.shape[0], bool)
        front = cells.nonzero()[0]
        while len(front):
            which, nth = _repeated(flow.indptr[front + 1] - flow.indptr[front], limited=False)
            front = np.unique(flow.indices[flow.indptr[front][which] + nth])
            front = front[~reached[front]]
            reached[front] = True
            front = front[front >= self.size]
        return reached[: self.size]

    def circles(self, *, certain: bool) -> list[list[Cell]]:
        """Groups of cells that each depend on all the others. One is not `certain` if it passes through a look-up."""
        flow = self._joined(self._uses == _READS) if certain else self._flow
        _, groups = connected_components(flow, connection="strong")
        is_circular = ((np.bincount(groups)[groups] > 1) | (flow.diagonal() > 0))[: self.size]
        circles: dict[int, list[Cell]] = {}
        for number in is_circular.nonzero()[0].tolist():
            circles.setdefault(groups[number], []).append(self.cells[number])
        return list(circles.values())

    @cached_property
    def _flow(self) -> csr_array:
        return self._joined(self._uses != _LOCATES)

    @cached_property
    def _flow_back(self) -> csr_array:
        return self._flow.T.tocsr()

    def _joined(self, wanted: Mask) -> csr_array:
        """From each cell or branch to those that hold or read it."""
        size = self.size
        sources = []
        targets = []
        spans = self.last - self.first + 1
        for tree, (along, across) in enumerate(((0, 1), (1, 0))):
            keys = _key(self._own, self.positions[:, across], self.positions[:, along])
            order = keys.argsort()
            # Branch n holds 2n and 2n + 1, and the leaves follow the branches.
            nodes = np.concatenate([np.arange(size) + size * (1 + tree), order])
            sources.append(nodes[2:])
            targets.append(nodes[np.arange(2, 2 * size) // 2])
            chosen = (wanted & (self.sheets >= 0) & ((spans[:, 0] >= spans[:, 1]) != tree)).nonzero()[0]
            last_line = np.minimum(self.last[chosen, across], self.positions[:, across].max(initial=0))
            which, nth = _repeated(np.maximum(last_line - self.first[chosen, across] + 1, 0))
            chosen = chosen[which]
            lines = self.first[chosen, across] + nth
            readers = self.readers[chosen]
            start, stop = (
                size + keys[order].searchsorted(_key(self.sheets[chosen], lines, end))
                for end in (self.first[chosen, along], self.last[chosen, along] + 1)
            )
            while (is_open := start < stop).any():
                start = start[is_open]
                stop = stop[is_open]
                readers = readers[is_open]
                for end, is_odd in ((start, start % 2 == 1), (stop - 1, stop % 2 == 1)):
                    sources.append(nodes[end[is_odd]])
                    targets.append(readers[is_odd])
                start = (start + 1) // 2
                stop = stop // 2
        edges = np.concatenate(sources).astype(np.int32), np.concatenate(targets).astype(np.int32)
        return csr_array((np.ones(len(edges[0])), edges), shape=(3 * size + 1,) * 2)


def _use(role: Role) -> int:
    if role.function in _LOCATING:
        return _LOCATES
    if role.function in _PICKING:
        return _PICKS
    return _READS


def _key(sheet: Numbers, line: Numbers, place: Numbers) -> Numbers:
    return (sheet.astype(np.int64) << 48) + (line << 24) + place


def _repeated(counts: Numbers, *, limited: bool = True) -> tuple[Numbers, Numbers]:
    """Each index as often as it counts, and beside it 0, 1, 2 and so on."""
    if limited and counts.sum() > _MOST_REFERENCES:
        raise InputError(TOO_LARGE.format(what=say.REFERENCES, asked=int(counts.sum()), limit=_MOST_REFERENCES))
    which = np.repeat(np.arange(len(counts)), counts)
    return which, np.arange(len(which)) - (counts.cumsum() - counts)[which]
