"""This follows the cells that were cut and pasted.

A label or a formula is known by itself wherever it lands. A number is known only by the formulas that followed it.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from workbook_engine.book import Block, Book, Cell, Role
from workbook_engine.book.arrange import Page
from workbook_engine.reopening.entered_cells import area_of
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


class _Jump(NamedTuple):
    """A jump leads from a page of the layout to a sheet of the file, so many rows down and columns across."""

    page: str
    sheet: str
    down: int
    across: int

    def landing(self, at: Cell) -> Cell:
        return Cell(self.sheet, at.row + self.down, at.column + self.across)


class _Reading(NamedTuple):
    """This pairs one reference in the layout with what the file has in its place.

    A formula or the defined name of the block `reader` refers to `area` in the layout, and to `found` in the file.
    `found` is None if the reference is broken.
    """

    reader: Block
    area: Area
    found: Reference | None
    sheet: str  # of the file, on which it stands


def with_moves(book: Book, formulas: Formulas, labels: Labels, package: Package, placement: Placement) -> Placement:
    """Add the cuts and pastes to a `placement` that knows only of sheets, rows and columns."""
    return _Tracker(book, formulas, labels, package, placement).placement()


def named_reference(block: Block, package: Package) -> Reference | None:
    """Return the cells that the file's defined name for a yellow or pink block points to, if it is still sound."""
    return only_reference(package.defined_names.get(defined_name(block).casefold(), ""))


class _Tracker:
    """This finds cuts and pastes, first from labels and formulas that moved, and then from changed references.

    `base` is the placement that accounts only for renamed sheets and for inserted or deleted lines.
    """

    def __init__(self, book: Book, formulas: Formulas, labels: Labels, package: Package, base: Placement) -> None:
        self._book = book
        self._formulas = formulas
        self._labels = labels
        self._package = package
        self._base = base
        self._moved: dict[_Jump, set[Cell]] = defaultdict(set)  # the cells that are known to have made each jump
        self._stayed: set[Area] = set()  # what some formula still reads in its old place

    def placement(self) -> Placement:
        for page in self._base.sheets:
            self._follow_contents(page)
        self._follow_references(self._placement_so_far())
        return self._placement_so_far()

    def _placement_so_far(self) -> Placement:
        moves = [self._move(jump, cells) for jump, cells in self._moved.items()]
        if moves:
            return Placement(self._base.sheets, self._formulas, moves)
        return self._base

    def _move(self, jump: _Jump, known: set[Cell]) -> Move:
        """Return the cut and paste that took the `known` cells by this `jump`, with the cells that it covered.

        People cut rectangles, so all the layout's cells in the rectangle round `known` are taken to have moved, except
        those known to have stayed or gone elsewhere.
        """
        elsewhere = {cell for other, cells in self._moved.items() if other != jump for cell in cells}
        pasted = {}
        for cell in Area.around(list(known)).cells():
            has_stayed = cell not in known and Area.around([cell]) in self._stayed
            if has_stayed or cell in elsewhere or not self._is_ours(cell):
                continue
            if home := self._base.home_of(cell):
                pasted[cell] = jump.landing(home)
        beneath = {cell: self._base.in_layout(at) for cell, at in pasted.items()}
        covered = [cell for cell in beneath.values() if cell and cell not in pasted and self._is_ours(cell)]
        return Move(pasted, covered, self._is_rearrangement(beneath))

    def _is_rearrangement(self, beneath: Mapping[Cell, Cell | None]) -> bool:
        """Tell whether a move only shuffled entries among yellow cells, which are then read where they stand.

        `beneath` maps each moved cell to the layout's cell that it landed on. A whole column or table that landed on
        another input is no such shuffle.
        """
        moved_cells: Counter[Block] = Counter()
        landed_on_another_input = set()
        for cell, under in beneath.items():
            source = self._block_of(cell)
            target = self._block_of(under)
            if source is None or target is None or {source.role, target.role} != {Role.INPUT}:
                return False
            moved_cells[source] += 1
            if source is not target:
                landed_on_another_input.add(source)
        moved_whole = {block for block, count in moved_cells.items() if block.axes and count == block.values.size}
        return moved_whole.isdisjoint(landed_on_another_input)

    def _block_of(self, cell: Cell | None) -> Block | None:
        located = self._book.locate(cell) if cell else None
        return located[0] if located else None

    def _is_ours(self, cell: Cell) -> bool:
        """Tell whether the layout has a label or a block in `cell`."""
        return (cell.row, cell.column) in self._labels[cell.sheet] or self._block_of(cell) is not None

    def _is_fixed(self, cell: Cell) -> bool:
        """Tell whether the layout has a label or a formula in `cell`."""
        position = (cell.row, cell.column)
        return position in self._labels[cell.sheet] or position in self._formulas[cell.sheet]

    def _is_filled(self, at: Cell) -> bool:
        return self._package.is_filled(at)

    def _follow_contents(self, page: str) -> None:
        """Record the cuts and pastes on a page, by finding its missing labels and formulas in other places.

        The offset that explains most cells is taken first, for up to `_MOST_MOVES_A_SHEET` moves. Cells that left no
        gap behind were copied, and are no move.
        """
        sheet = self._base.sheets[page].sheet
        cells = self._package.cells(sheet)
        fixed_contents = {**self._labels[page], **self._formulas[page]}
        has_gaps = bool(fixed_contents.keys() - cells.values.keys() - cells.formulas.keys())
        if not has_gaps and not self._base.has_moved_cells(page):
            return
        cell_at: dict[Cell, Cell] = {}  # the layout's cell that belongs in each place of the file
        for position in fixed_contents:
            if home := self._base.home_of(Cell(page, *position)):
                cell_at[home] = Cell(page, *position)
        if all(map(self._is_filled, cell_at)):
            return

        contents = {**cells.values, **{position: Formula(text) for position, text in cells.formulas.items()}}
        found = {Cell(sheet, *position): content for position, content in contents.items()}
        expected = {at: fixed_contents[cell.row, cell.column] for at, cell in cell_at.items()}
        missing = _unmatched(expected, found)
        strangers = _unmatched(found, expected)  # what the file has where it does not belong
        for _ in range(_MOST_MOVES_A_SHEET):
            jump = _likeliest_jump(page, sheet, missing, strangers)
            if jump is None:
                return
            candidates = [at for at in expected if at in missing or jump.landing(at) in strangers]
            pasted = [at for at in candidates if self._is_pasted(expected[at], found.get(jump.landing(at)), jump)]
            if all(map(self._is_filled, pasted)):  # a copy leaves no gap
                return
            self._moved[jump].update(cell_at[at] for at in pasted)
            for at in pasted:
                missing.pop(at, None)
                strangers.pop(jump.landing(at), None)

    def _is_pasted(self, content: str, found: object, jump: _Jump) -> bool:
        """Tell whether `found` is `content` after the jump.

        A formula that is cut reads the same cells as before, or those that went with it.
        """
        if not (isinstance(content, Formula) and isinstance(found, Formula)):
            return _mark(content) == _mark(found)
        pairs = paired_references(self._base.adjusted(content, jump.page), found)
        if pairs is None:
            return False
        for before, after in pairs:
            if after is None or len(after.corners) > 1:
                continue
            old = before.area("")
            new = after.area("")
            if (new.top - old.top, new.left - old.left) not in ((0, 0), (jump.down, jump.across)):
                return False
        return True

    def _follow_references(self, placement: Placement) -> None:
        """Follow the numbers that were cut, by the formulas and names that now read them elsewhere.

        Cells that some formula still reads in their old place have not moved. Of the rest, a jump counts if labels or
        formulas are known to have made it, or if `_is_credible` says so.
        """
        if not any(self._jump_of(reading) for reading in self._readings(placement, changed_only=True)):
            return
        readings: dict[_Jump, list[_Reading]] = defaultdict(list)
        for reading in self._readings(placement):
            if jump := self._jump_of(reading):
                readings[jump].append(reading)
            elif self._reads_in_place(reading):
                self._stayed.add(reading.area)
        for jump, followers in readings.items():
            followers = [reading for reading in followers if reading.area not in self._stayed]
            areas = {reading.area for reading in followers}
            cells = {cell for area in areas for cell in area.cells()}
            if cells and (jump in self._moved or self._is_credible(jump, followers, cells)):
                self._moved[jump] |= cells

    def _is_credible(self, jump: _Jump, followers: list[_Reading], cells: set[Cell]) -> bool:
        """Tell whether changed references show that `cells` were really cut, and not that a formula was mistyped.

        `followers` are the references that changed by this `jump`. A mistyped formula that was filled down changes only
        one block and leaves the cells in place. So either several blocks must follow, or the old cells must be empty
        and the new ones filled.
        """
        if len({reading.reader for reading in followers}) > 1:
            return True
        homes = {at for at in map(self._base.home_of, cells) if at}
        arrivals = {jump.landing(at) for at in homes}
        beneath = [self._base.in_layout(at) for at in arrivals - homes if self._is_filled(at)]
        could_be_pasted = any(cell is None or not self._is_fixed(cell) for cell in beneath)
        has_left_a_gap = not any(map(self._is_filled, homes - arrivals))
        return could_be_pasted and has_left_a_gap

    def _reads_in_place(self, reading: _Reading) -> bool:
        """Tell whether the file's reference still means the layout's cells, allowing for inserted and deleted lines."""
        if reading.found is None:
            return False
        found = reading.found.area(reading.sheet)
        return found.shape == reading.area.shape and found.first == self._base.home_of(reading.area.first)

    def _jump_of(self, reading: _Reading) -> _Jump | None:
        """Return the move that would explain a changed reference, or None if it suggests none.

        The reference must be to cells without formulas, and must now point to an area of the same shape elsewhere.
        """
        first_cell = reading.area.first
        home = self._base.home_of(first_cell)
        if reading.found is None or home is None:
            return None
        found = reading.found.area(reading.sheet)
        sheet = self._package.sheet_called(found.sheet)
        if sheet is None or found.shape != reading.area.shape:
            return None
        # A spreadsheet adjusts a reference for inserted lines, and a script leaves it as it was built.
        has_stayed = Cell(sheet, found.top, found.left) in (home, first_cell)
        if has_stayed:
            return None
        block = self._block_of(first_cell)
        if block is None or block.formula is not None:
            return None
        return _Jump(page=first_cell.sheet, sheet=sheet, down=found.top - home.row, across=found.left - home.column)

    def _readings(self, placement: Placement, *, changed_only: bool = False) -> Iterator[_Reading]:
        """Yield each reference of the layout's names and formulas beside what the file has for it."""
        for block in self._book.with_role(Role.INPUT, Role.SOLVED):
            if reference := named_reference(block, self._package):
                yield _Reading(reader=block, area=area_of(self._book, block), found=reference, sheet="")
        for page in self._book.pages:
            if page.name in placement.sheets:
                yield from self._readings_on(page, placement, changed_only)

    def _readings_on(self, page: Page, placement: Placement, changed_only: bool) -> Iterator[_Reading]:
        """Yield the readings of one page's formulas, or with `changed_only` of those that the file spells otherwise."""
        sheet = placement.sheets[page.name].sheet
        layout_formulas = self._formulas[page.name]
        file_formulas = self._package.cells(sheet).formulas
        if changed_only and layout_formulas.items() <= file_formulas.items():
            return
        for block in page.blocks:
            if block.formula is None:
                continue
            for position in self._book.positions(block):
                at = placement.in_file(Cell(page.name, *position))
                found = file_formulas.get((at.row, at.column)) if at else None
                if not found or (changed_only and found == layout_formulas[position]):
                    continue
                for before, after in paired_references(layout_formulas[position], found) or ():
                    yield _Reading(reader=block, area=before.area(page.name), found=after, sheet=sheet)


def _mark(content: object) -> Hashable:
    """Return what a cell is known by wherever it stands: its value, or its formula without the references."""
    if isinstance(content, Formula):
        return ("=", skeleton(content))
    return content


def _unmatched(contents: Mapping[Cell, object], others: Mapping[Cell, object]) -> dict[Cell, Hashable]:
    """Return the marks of those `contents` for which `others` have something else in the same place."""
    return {at: _mark(content) for at, content in contents.items() if _mark(others.get(at)) != _mark(content)}


def _likeliest_jump(
    page: str, sheet: str, missing: Mapping[Cell, Hashable], strangers: Mapping[Cell, Hashable]
) -> _Jump | None:
    """Return the offset that carries the most `missing` cells to a cell with the same content, or None.

    `strangers` are the file's cells whose content does not belong where it stands. Both map cells to their marks, as
    `_mark` gives them.
    """
    strangers_by_mark = _cells_by_mark(strangers)
    votes: Counter[tuple[int, int]] = Counter()
    for mark, missing_cells in _cells_by_mark(missing).items():
        pairs = product(missing_cells[:_MOST_PAIRED], strangers_by_mark[mark][:_MOST_PAIRED])
        votes.update((there.row - here.row, there.column - here.column) for here, there in pairs)
    if not votes:
        return None
    down, across = max(votes, key=votes.__getitem__)
    return _Jump(page=page, sheet=sheet, down=down, across=across)


def _cells_by_mark(marks: Mapping[Cell, Hashable]) -> dict[Hashable, list[Cell]]:
    cells = defaultdict(list)
    for at in sorted(marks):
        cells[marks[at]].append(at)
    return cells
