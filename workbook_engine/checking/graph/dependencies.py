"""This holds which cells depend on which, in a size that does not grow with the length of ranges.

The filled cells are the leaves of two binary trees, one in the order of columns and one in that of rows. A range is
then a few branches, and a formula is joined to those. The nodes are numbered with the cells first, then the branches of
the first tree, then those of the second.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components, dijkstra

from workbook_engine.book.address import Cell
from workbook_engine.checking.graph import words as say
from workbook_engine.checking.graph.code import Usage
from workbook_engine.checking.graph.forms import Form
from workbook_engine.checking.graph.sheet import ACROSS, DOWN, FormulaSheet, other_way
from workbook_engine.errors import InputError
from workbook_engine.xlsx.words import TOO_LARGE

Numbers = NDArray[np.int64]
Mask = NDArray[np.bool_]

_MOST_REFERENCES = 10_000_000
_COST_OF_A_BRANCH = 1e-6  # next to nothing, since SciPy takes 0 for no edge
# These stand for the number of a sheet: the formula's own, and one that the file does not have.
_OWN = -1
_ELSEWHERE = -2
# How a formula uses a reference: it reads all of it, picks from it, or only asks where it is.
_READS = 0
_PICKS = 1
_LOCATES = 2
_PICKING = {"INDEX", "VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "MATCH", "SUMIF", "SUMIFS", "AVERAGEIF", "AVERAGEIFS"}
_LOCATING = {"ROW", "COLUMN", "ROWS", "COLUMNS", "CELL", "OFFSET", "ISREF", "ISFORMULA", "FORMULATEXT", "SHEET"}


class Dependencies:
    """Cells go by their number in `cells`, and a set of them is a mask.

    The arrays `readers`, `sheets`, `first`, `last` and `is_reversed` have a row for each reference of each formula.
    They hold the number of the formula's cell, the number of the sheet that it reads (negative if the file has none
    such), the top left and the bottom right corner as (row, column), and whether the link has those corners the other
    way round.
    """

    def __init__(self, sheets: Mapping[str, FormulaSheet]) -> None:
        self._sheet_numbers = {name: number for number, name in enumerate(sheets)}
        self.cells = [Cell(name, row, column) for name, sheet in sheets.items() for row, column in sheet.filled]
        self.size = len(self.cells)
        self.numbers = dict(zip(self.cells, range(self.size), strict=True))
        self.sheet_of = np.repeat(np.arange(len(sheets)), [len(sheet.filled) for sheet in sheets.values()])
        positions = [position for sheet in sheets.values() for position in sheet.filled]
        self.positions = np.array(positions, np.int64).reshape(-1, 2)

        form_numbers: dict[Form | None, int] = {None: 0}
        forms = (form for sheet in sheets.values() for form in map(sheet.forms.get, sheet.filled))
        self._form_numbers = np.array([form_numbers.setdefault(form, len(form_numbers)) for form in forms], np.int64)
        self._forms = list(form_numbers)
        self.is_formula = self._form_numbers > 0
        self._spell_out_references()

    def _spell_out_references(self) -> None:
        """Fill the arrays that say, for each reference of each formula, who reads and what is read."""
        forms = [form for form in self._forms if form]
        links = [link for form in forms for link in form.links]
        link_counts = np.array([len(form.links) if form else 0 for form in self._forms])
        first_links = link_counts.cumsum() - link_counts
        self.readers, slots = _repeated(link_counts[self._form_numbers])
        link_of = first_links[self._form_numbers[self.readers]] + slots  # each reference's index in `links`

        sides = np.array([link.sides for link in links], np.int32).reshape(-1, 4)[link_of]
        moves = np.array([link.moves for link in links], bool).reshape(-1, 4)[link_of]
        # A side that moves is an offset from the formula's own cell.
        sides = sides + moves * np.tile(self.positions[self.readers], 2)
        self.is_reversed = (sides[:, :2] > sides[:, 2:]).any(axis=1)
        self.first = np.minimum(sides[:, :2], sides[:, 2:])
        self.last = np.maximum(sides[:, :2], sides[:, 2:])

        sheet_numbers = {**self._sheet_numbers, "": _OWN}
        sheets = np.array([sheet_numbers.get(link.sheet, _ELSEWHERE) for link in links], np.int32)[link_of]
        self.sheets = np.where(sheets == _OWN, self.sheet_of[self.readers], sheets)
        self._link_of = link_of
        self._uses = self._by_usage(_use)

    def _by_usage(self, measure: Callable[[Usage], int]) -> Numbers:
        """Return `measure` of how each reference is used."""
        by_code = {form.code: list(map(measure, form.code.usages)) for form in self._forms if form}
        measures = [one for form in self._forms if form for one in by_code[form.code]]
        return np.array(measures, np.int64)[self._link_of]

    def mask(self, cells: Iterable[Cell]) -> Mask:
        """Return `cells` as a mask. Empty cells have no number, and are left out."""
        mask = np.zeros(self.size, bool)
        mask[[self.numbers[cell] for cell in cells if cell in self.numbers]] = True
        return mask

    def listed(self, mask: Mask) -> list[Cell]:
        """Return the cells of a mask, sheet by sheet and in reading order."""
        return [self.cells[number] for number in mask.nonzero()[0].tolist()]

    def by_form(self, test: Callable[[Form], bool]) -> Mask:
        """Return the formulas whose form passes `test`."""
        return np.array([form is not None and test(form) for form in self._forms])[self._form_numbers]

    def reading(self, cells: Mask) -> Mask:
        """Return the formulas that themselves refer to one of `cells`."""
        return self._one_step(self._flow, cells)

    def read_by(self, cells: Mask) -> Mask:
        """Return the cells that the formulas among `cells` themselves refer to."""
        return self._one_step(self._flow_back, cells)

    def covering(self, cell: Cell) -> Mask:
        """Return the formulas that themselves refer to `cell`, which may be empty."""
        position = (cell.row, cell.column)
        is_inside = ((self.first <= position) & (position <= self.last)).all(axis=1)
        return self.with_references(is_inside & (self.sheets == self._sheet_numbers[cell.sheet]))

    def with_references(self, chosen: Mask) -> Mask:
        """Return the formulas that have one of the `chosen` references."""
        return np.bincount(self.readers[chosen], minlength=self.size) > 0

    def downstream(self, cells: Mask) -> Mask:
        """Return `cells`, and all that depends on them however indirectly."""
        if not cells.any():
            return cells.copy()
        return np.isfinite(dijkstra(self._flow, indices=cells.nonzero()[0], min_only=True)[: self.size])

    def dependants(self, cells: Collection[Cell]) -> Mask:
        """Return the formulas that depend on one of `cells` however indirectly, even on one that is empty."""
        readers = self.reading(self.mask(cells))
        for cell in cells:
            if cell not in self.numbers:
                readers |= self.covering(cell)
        return self.downstream(readers)

    def sheets_read(self) -> set[tuple[int, int]]:
        """Return the number of each sheet that reads another, paired with the number of that other."""
        reader_sheets = self.sheet_of[self.readers]
        reads_another_sheet = (self.sheets >= 0) & (self.sheets != reader_sheets)
        sheet_count = len(self._sheet_numbers)
        # Each pair is packed into one number, so that NumPy can drop the repeats.
        pairs = reader_sheets[reads_another_sheet] * sheet_count + self.sheets[reads_another_sheet]
        return {divmod(pair, sheet_count) for pair in np.unique(pairs).tolist()}

    def trails_from(self, start: Cell, costs: NDArray[np.float64], *, through_tests: bool) -> "Trails":
        """Find the cheapest way back from `start` to each cell that it rests on, given the cost of each cell.

        Without `through_tests` only references that hand a value on are followed.
        """
        flow_back = (self._flow_back if through_tests else self._flow_of_values_back).copy()
        branch_costs = np.full(flow_back.shape[0] - self.size, _COST_OF_A_BRANCH)
        # An edge costs as much as the node that it leads to.
        flow_back.data = np.concatenate([costs, branch_costs])[flow_back.indices]
        distances, previous = dijkstra(flow_back, indices=self.numbers[start], return_predecessors=True)
        return Trails(self, distances[: self.size], previous)

    def _one_step(self, flow: csr_array, cells: Mask) -> Mask:
        """Return the cells that `flow` leads to from `cells`, passing through branches but through no other cell."""
        reached = np.zeros(flow.shape[0], bool)
        front = cells.nonzero()[0]
        while len(front):
            # The edges that leave node n end at `indices[indptr[n] : indptr[n + 1]]`.
            which, nth = _repeated(flow.indptr[front + 1] - flow.indptr[front], limited=False)
            front = np.unique(flow.indices[flow.indptr[front][which] + nth])
            front = front[~reached[front]]
            reached[front] = True
            front = front[front >= self.size]  # only the branches lead further
        return reached[: self.size]

    def circles(self, *, certain: bool) -> list[list[Cell]]:
        """Return the circular references, each as a group of cells that all depend on one another.

        With `certain`, references from which a look-up or a SUMIF only picks are ignored, since the cell that closes
        the circle may never be picked.
        """
        flow = self._joined(self._uses == _READS) if certain else self._flow
        _, groups = connected_components(flow, connection="strong")
        shares_its_group = np.bincount(groups)[groups] > 1
        reads_itself = flow.diagonal() > 0
        is_circular = (shares_its_group | reads_itself)[: self.size]
        circles: dict[int, list[Cell]] = {}
        for number in is_circular.nonzero()[0].tolist():
            circles.setdefault(groups[number], []).append(self.cells[number])
        return list(circles.values())

    @cached_property
    def _flow(self) -> csr_array:
        """The edges run from each cell to the formulas that use its value, and do not merely ask where it is."""
        return self._joined(self._uses != _LOCATES)

    @cached_property
    def _flow_back(self) -> csr_array:
        return self._flow.T.tocsr()

    @cached_property
    def _flow_of_values_back(self) -> csr_array:
        """This is `_flow_back` without the references that are only tested, counted or searched."""
        is_a_test = self._by_usage(lambda usage: usage.is_a_test) > 0
        return self._joined((self._uses != _LOCATES) & ~is_a_test).T.tocsr()

    def _joined(self, wanted: Mask) -> csr_array:
        """Return the graph of the `wanted` references as a matrix, with edges from what is read to its reader.

        A range is read through branches of the trees that the module describes: a tall range through the tree of
        columns, and a wide one through that of rows.
        """
        spans = self.last - self.first + 1
        is_tall = spans[:, DOWN] >= spans[:, ACROSS]
        within_the_file = wanted & (self.sheets >= 0)
        edges = [*self._edges(DOWN, within_the_file & is_tall), *self._edges(ACROSS, within_the_file & ~is_tall)]
        sources = np.concatenate([source for source, _ in edges]).astype(np.int32)
        targets = np.concatenate([target for _, target in edges]).astype(np.int32)
        nodes = 3 * self.size + 1  # room for the cells, and for the branches of both trees
        return csr_array((np.ones(len(sources)), (sources, targets)), shape=(nodes, nodes))

    def _edges(self, along: int, wanted: Mask) -> Iterator[tuple[Numbers, Numbers]]:
        """Yield the sources and targets of the tree whose leaves run `along`, and of the references that read it."""
        size = self.size
        across = other_way(along)
        keys = _key(self.sheet_of, self.positions[:, across], self.positions[:, along])
        order = keys.argsort()
        # Branch n holds 2n and 2n + 1, and the leaves follow the branches.
        nodes = np.concatenate([np.arange(size) + size * (1 + along), order])
        yield nodes[2:], nodes[np.arange(2, 2 * size) // 2]

        # A range is cut into lines, each of which is one run of leaves.
        chosen = wanted.nonzero()[0]
        last_line = np.minimum(self.last[chosen, across], self.positions[:, across].max(initial=0))
        which, nth = _repeated(np.maximum(last_line - self.first[chosen, across] + 1, 0))
        chosen = chosen[which]
        lines = self.first[chosen, across] + nth
        readers = self.readers[chosen]
        start = size + keys[order].searchsorted(_key(self.sheets[chosen], lines, self.first[chosen, along]))
        stop = size + keys[order].searchsorted(_key(self.sheets[chosen], lines, self.last[chosen, along] + 1))

        # Climb the tree. An end whose parent would reach past the run is joined to the reader itself.
        while (is_open := start < stop).any():
            start = start[is_open]
            stop = stop[is_open]
            readers = readers[is_open]
            for end, is_odd in ((start, start % 2 == 1), (stop - 1, stop % 2 == 1)):
                yield nodes[end[is_odd]], readers[is_odd]
            start = (start + 1) // 2
            stop = stop // 2


@dataclass(frozen=True)
class Trails:
    """These are the cheapest ways from one formula back to each cell that it rests on."""

    dependencies: Dependencies
    distances: NDArray[np.float64]  # of each cell. It is infinite for one that is not reached
    previous: Numbers  # the node before each node, or a negative number

    def to_nearest(self, cells: Iterable[Cell]) -> list[Cell]:
        """Return the cells on the way to the nearest of `cells`, both ends included.

        There are none if none is reached.
        """
        graph = self.dependencies
        reached = (graph.mask(cells) & np.isfinite(self.distances)).nonzero()[0]
        if not len(reached):
            return []
        node = int(reached[self.distances[reached].argmin()])
        trail = []
        while node >= 0:
            if node < graph.size:
                trail.append(graph.cells[node])
            node = int(self.previous[node])
        return trail[::-1]


def _use(usage: Usage) -> int:
    if usage.function in _LOCATING:
        return _LOCATES
    if usage.function in _PICKING:
        return _PICKS
    return _READS


def _key(sheet: Numbers, line: Numbers, place: Numbers) -> Numbers:
    """Pack a sheet, a line and a place along it into one number that sorts as the three do."""
    return (sheet.astype(np.int64) << 48) + (line << 24) + place


def _repeated(counts: Numbers, *, limited: bool = True) -> tuple[Numbers, Numbers]:
    """Return each index repeated `counts[index]` times, and beside it the number of each repeat.

    [2, 1] gives [0, 0, 1] and [0, 1, 0]. If `limited`, a total above `_MOST_REFERENCES` is refused as too large a
    workbook.
    """
    if limited and counts.sum() > _MOST_REFERENCES:
        raise InputError(TOO_LARGE.format(what=say.REFERENCES, asked=int(counts.sum()), limit=_MOST_REFERENCES))
    which = np.repeat(np.arange(len(counts)), counts)
    return which, np.arange(len(which)) - (counts.cumsum() - counts)[which]
