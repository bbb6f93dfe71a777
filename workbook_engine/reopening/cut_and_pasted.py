"""Cells that were cut and pasted.

A label or a formula is known by itself wherever it lands. A number is known only by the formulas that followed it.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from workbook_engine.book import Block, Book, Cell, Role
from workbook_engine.reopening.placement import Move, Placement
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.cells import Position
from workbook_engine.xlsx.formula_text import Area, Reference, only_reference, paired_references, skeleton
from workbook_engine.xlsx.package import Package
from workbook_engine.xlsx.shell import defined_name

Formulas = Mapping[str, Mapping[Position, Formula]]  # of each page
Labels = Mapping[str, Mapping[Position, str]]  # the fixed words of each page

_MOST_MOVES_A_SHEET = 5
_MOST_PAIRED = 150  # cells of one mark, each of which votes with every other


class _Way(NamedTuple):
    """From a page of the layout to a sheet of the file, so many rows down and columns across."""

    page: str
    sheet: str
    down: int
    across: int

    def of(self, at: Cell) -> Cell:
        return Cell(self.sheet, at.row + self.down, at.column + self.across)


class _Reading(NamedTuple):
    """A formula or a name reads `area` of the layout, and in the file it reads `found`."""

    reader: Block
    area: Area
    found: Reference | None
    sheet: str  # of the file, on which it stands


def with_moves(book: Book, formulas: Formulas, labels: Labels, package: Package, placement: Placement) -> Placement:
    return _Tracker(book, formulas, labels, package, placement).placement()


class _Tracker:
    def __init__(self, book: Book, formulas: Formulas, labels: Labels, package: Package, base: Placement) -> None:
        self._book = book
        self._formulas = formulas
        self._labels = labels
        self._package = package
        self._base = base
        self._moved: dict[_Way, set[Cell]] = defaultdict(set)
        self._stayed: set[Area] = set()

    def placement(self) -> Placement:
        for page in self._base.sheets:
            self._follow_contents(page)
        self._follow_references(self._placement())
        return self._placement()

    def _placement(self) -> Placement:
        moves = [self._move(way, cells) for way, cells in self._moved.items()]
        if moves:
            return Placement(self._base.sheets, self._formulas, moves)
        return self._base

    def _move(self, way: _Way, known: set[Cell]) -> Move:
        """All of the rectangle went, but for the cells that are known to have stayed or to have gone elsewhere."""
        others = {cell for other, cells in self._moved.items() if other != way for cell in cells}
        cells = (cell for cell in Area.around(list(known)).cells() if cell not in others and self._is_ours(cell))
        went = (cell for cell in cells if cell in known or Area.around([cell]) not in self._stayed)
        pasted = {cell: way.of(at) for cell in went if (at := self._base.home_of(cell))}
        beneath = {cell: self._base.in_layout(at) for cell, at in pasted.items()}
        covered = [cell for cell in beneath.values() if cell and cell not in pasted and self._is_ours(cell)]
        return Move(pasted, covered, self._is_rearrangement(beneath))

    def _is_rearrangement(self, beneath: Mapping[Cell, Cell | None]) -> bool:
        """From yellow cells to yellow cells, unless a whole column or table slid over its neighbour."""
        sizes: Counter[Block] = Counter()
        crossing = set()
        for cell, under in beneath.items():
            source = self._block_of(cell)
            target = self._block_of(under)
            if source is None or target is None or {source.role, target.role} != {Role.INPUT}:
                return False
            sizes[source] += 1
            crossing |= set() if source is target else {source}
        return not any(block.axes and sizes[block] == block.values.size for block in crossing)

    def _block_of(self, cell: Cell | None) -> Block | None:
        located = self._book.locate(cell) if cell else None
        return located[0] if located else None

    def _is_ours(self, cell: Cell) -> bool:
        return cell[1:] in self._labels[cell.sheet] or self._block_of(cell) is not None

    def _holds(self, at: Cell) -> bool:
        cells = self._package.cells(at.sheet)
        return at[1:] in cells.values or at[1:] in cells.formulas

    def _follow_contents(self, page: str) -> None:
        sheet = self._base.sheets[page].sheet
        cells = self._package.cells(sheet)
        ours = {**self._labels[page], **self._formulas[page]}
        if not self._base.has_moved_cells(page) and not ours.keys() - cells.values.keys() - cells.formulas.keys():
            return
        homes = {at: Cell(page, *position) for position in ours if (at := self._base.home_of(Cell(page, *position)))}
        if all(map(self._holds, homes)):
            return
        contents = {**cells.values, **{position: Formula(text) for position, text in cells.formulas.items()}}
        found = {Cell(sheet, *position): content for position, content in contents.items()}
        expected = {at: ours[cell.row, cell.column] for at, cell in homes.items()}
        missing = {at: _mark(content) for at, content in expected.items() if _mark(found.get(at)) != _mark(content)}
        strangers = {at: _mark(content) for at, content in found.items() if _mark(expected.get(at)) != _mark(content)}
        for _ in range(_MOST_MOVES_A_SHEET):
            way = _likeliest_way(page, sheet, missing, strangers)
            if way is None:
                return
            went = [
                at
                for at, content in expected.items()
                if (at in missing or way.of(at) in strangers) and self._is_pasted(content, found.get(way.of(at)), way)
            ]
            if all(map(self._holds, went)):  # a copy leaves no gap
                return
            self._moved[way].update(homes[at] for at in went)
            for at in went:
                missing.pop(at, None)
                strangers.pop(way.of(at), None)

    def _is_pasted(self, content: str, found: object, way: _Way) -> bool:
        """A formula that is cut reads the same cells as before, or those that went with it."""
        if not (isinstance(content, Formula) and isinstance(found, Formula)):
            return _mark(content) == _mark(found)
        pairs = paired_references(self._base.adjusted(content, way.page), found)
        return pairs is not None and all(
            after is None
            or len(after.corners) > 1
            or (after.area("").top - before.area("").top, after.area("").left - before.area("").left)
            in ((0, 0), way[2:])
            for before, after in pairs
        )

    def _follow_references(self, placement: Placement) -> None:
        if not any(self._way_of(reading) for reading in self._readings(placement, changed_only=True)):
            return
        readings: dict[_Way, list[_Reading]] = defaultdict(list)
        for reading in self._readings(placement):
            if way := self._way_of(reading):
                readings[way].append(reading)
            elif self._reads_in_place(reading):
                self._stayed.add(reading.area)
        for way, followers in readings.items():
            followers = [reading for reading in followers if reading.area not in self._stayed]
            cells = {cell for area in {reading.area for reading in followers} for cell in area.cells()}
            if cells and (way in self._moved or self._is_credible(way, followers, cells)):
                self._moved[way] |= cells

    def _is_credible(self, way: _Way, followers: list[_Reading], cells: set[Cell]) -> bool:
        """One wrong formula, filled down, also reads other cells. But it leaves no gap, and other tables differ."""
        if len({reading.reader for reading in followers}) > 1:
            return True
        homes = {at for cell in cells if (at := self._base.home_of(cell))}
        arrivals = {way.of(at) for at in homes}
        beneath = [self._base.in_layout(at) for at in arrivals - homes if self._holds(at)]
        could_be_pasted = any(cell is None or not self._is_fixed(cell) for cell in beneath)
        return could_be_pasted and not any(map(self._holds, homes - arrivals))

    def _is_fixed(self, cell: Cell) -> bool:
        return cell[1:] in self._labels[cell.sheet] or cell[1:] in self._formulas[cell.sheet]

    def _reads_in_place(self, reading: _Reading) -> bool:
        if reading.found is None:
            return False
        found = reading.found.area(reading.sheet)
        return found.shape == reading.area.shape and found[:3] == self._base.home_of(Cell(*reading.area[:3]))

    def _way_of(self, reading: _Reading) -> _Way | None:
        _, area, reference, sheet = reading
        first = Cell(*area[:3])
        home = self._base.home_of(first)
        if reference is None or home is None:
            return None
        found = reference.area(sheet)
        target = self._package.sheet_called(found.sheet)
        if target is None or found.shape != area.shape or (target, *found[1:3]) in (home, first):
            return None
        block = self._block_of(first)
        if block is None or block.formula is not None:
            return None
        return _Way(area.sheet, target, found.top - home.row, found.left - home.column)

    def _readings(self, placement: Placement, *, changed_only: bool = False) -> Iterator[_Reading]:
        for block in self._book.with_role(Role.INPUT, Role.SOLVED):
            place = self._book.places[block]
            name = defined_name(block).casefold()
            if reference := only_reference(self._package.defined_names.get(name, "")):
                yield _Reading(block, Area(place.sheet, *place.area(block.shape)), reference, "")
        for page in (page for page in self._book.pages if page.name in placement.sheets):
            sheet = placement.sheets[page.name].sheet
            ours = self._formulas[page.name]
            theirs = self._package.cells(sheet).formulas
            if changed_only and ours.items() <= theirs.items():
                continue
            for block in (block for block in page.blocks if block.formula is not None):
                for position in self._book.positions(block):
                    at = placement.in_file(Cell(page.name, *position))
                    found = theirs.get((at.row, at.column)) if at else None
                    if found and not (changed_only and found == ours[position]):
                        for before, after in paired_references(ours[position], found) or ():
                            yield _Reading(block, before.area(page.name), after, sheet)


def _mark(content: object) -> Hashable:
    if isinstance(content, Formula):
        return ("=", skeleton(content))
    return content


def _likeliest_way(
    page: str, sheet: str, missing: Mapping[Cell, Hashable], strangers: Mapping[Cell, Hashable]
) -> _Way | None:
    sides: dict[Hashable, tuple[list[Cell], list[Cell]]] = defaultdict(lambda: ([], []))
    for side, marks in enumerate((missing, strangers)):
        for at, mark in sorted(marks.items()):
            sides[mark][side].append(at)
    votes = Counter(
        (there.row - here.row, there.column - here.column)
        for gone, come in sides.values()
        for here, there in product(gone[:_MOST_PAIRED], come[:_MOST_PAIRED])
    )
    if votes:
        return _Way(page, sheet, *votes.most_common(1)[0][0])
    return None
