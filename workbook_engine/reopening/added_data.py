"""Data that were typed in, under or beside the tables of yellow cells, and that no formula counts.

A row or a column that plainly continues its table is taken in. Any other number there is a stray.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import count, islice, product
from typing import NamedTuple

from workbook_engine.book import Axis, Block, Book, Cell, Role
from workbook_engine.book.arrange import LABEL_COLUMN
from workbook_engine.errors import InputError
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import lay_out
from workbook_engine.reopening.cut_and_pasted import Labels
from workbook_engine.reopening.entered_cells import Oddity, cells_of, read_entries
from workbook_engine.reopening.placement import Placement
from workbook_engine.reopening.typed_cells import TypedCells
from workbook_engine.xlsx.formula_text import Area
from workbook_engine.xlsx.package import Package

_NEAR = 2  # rows under a table, or columns beside it
_DIGIT = re.compile(r"\d")
_TOTAL = re.compile(r"(?i)計|平均|\b(?:(?:sub)?total|sum|mean|average)\b")


class Stray(NamedTuple):
    at: Cell
    block: Block  # the nearest input
    is_near: bool


@dataclass(frozen=True)
class Additions:
    """The cells are the file's."""

    case: Case | None = None  # grown by the rows and columns that are taken in
    taken: list[Cell] = field(default_factory=list)
    strays: list[Stray] = field(default_factory=list)


@dataclass(eq=False)
class _Run:
    """Inputs that lie side by side along one axis: the rows of a table, or its columns. Either is a line."""

    page: str
    axis: Axis
    down: bool
    first: int
    blocks: list[Block] = field(default_factory=list)
    added: list[tuple[int, int]] = field(default_factory=list)  # the index that it goes before, and the file's line


def read_additions(case: Case, book: Book, labels: Labels, placement: Placement, package: Package) -> Additions:
    return _Reader(case, book, labels, placement, package).additions()


class _Reader:
    def __init__(self, case: Case, book: Book, labels: Labels, placement: Placement, package: Package) -> None:
        self._case = case
        self._book = book
        self._placement = placement
        self._package = package
        self._inputs = [block for block in book.with_role(Role.INPUT) if book.places[block].sheet in placement.sheets]
        self._cells = TypedCells(book=book, inputs=self._inputs, labels=labels, placement=placement, package=package)
        runs: dict[tuple[str, Axis, bool, int], _Run] = {}
        for block in self._inputs:
            place = book.places[block]
            for axis, down in zip(block.axes, place.down, strict=True):
                key = place.sheet, axis, down, place.row if down else place.column
                runs.setdefault(key, _Run(*key)).blocks.append(block)
        self._runs = list(runs.values())

    def additions(self) -> Additions:
        offered: dict[Cell, Block] = {}
        taken: list[Cell] = []
        scribbled = set()  # in an inserted row, anything with a digit in it may be a count
        for run in self._runs:
            for index, line, is_inserted in self._new_lines(run):
                typed = {at: block for at, block in self._cells_on(run, line).items() if self._cells.is_typed(at)}
                offered |= typed
                scribbled |= {at for at in typed if is_inserted and _DIGIT.search(self._cells.text(at))}
                if self._continues(run, typed, is_inserted):
                    run.added.append((index, line))
                    label = self._cell(run, line, LABEL_COLUMN)
                    taken += [*([label] if run.down and label and self._cells.is_typed(label) else []), *typed]
        case, read = self._grown() if taken else (None, set())
        taken = sorted({*taken, *filter(self._cells.is_typed, read)}) if case else []
        strays = {at: Stray(at, block, True) for at, block in offered.items() if not block.holds_text}
        for stray in (*self._around_the_tables(), *self._cut_out()):
            if stray.is_near or stray.at not in strays:
                strays[stray.at] = stray
        left = [at for at in sorted(strays.keys() - taken) if at in scribbled or self._cells.is_datum(at)]
        return Additions(case, taken, [strays[at] for at in left])

    def _new_lines(self, run: _Run) -> Iterator[tuple[int, int, bool]]:
        """Those that were inserted, and those that were typed straight after the last."""
        placed = self._placement.sheets[run.page]
        size = run.axis.size
        lines = placed.rows if run.down else placed.columns
        kept = [(index, line) for index in range(size) if (line := lines.in_file(run.first + index)) is not None]
        for shift in lines.shifts:
            if shift.lines > 0 and 0 <= shift.at - run.first < size:
                start = lines.start_of(shift)
                yield from ((shift.at - run.first, line, True) for line in range(start, start + shift.lines))
        for line in count(kept[-1][1] + 1) if kept else ():
            cells = list(self._cells_on(run, line))
            is_inserted = lines.in_layout(line) is None
            label = self._cell(run, line, LABEL_COLUMN) if run.down else None
            if any(at in self._cells.yellow or self._cells.is_label(at) for at in (*cells, *filter(None, [label]))):
                return
            if not (is_inserted or any(map(self._cells.is_typed, cells))):
                return
            yield size, line, is_inserted

    def _cell(self, run: _Run, line: int, across: int) -> Cell | None:
        """On the file's `line`, where the layout's line `across` crosses it."""
        placed = self._placement.sheets[run.page]
        other = (placed.columns if run.down else placed.rows).in_file(across)
        if other is None:
            return None
        return Cell(placed.sheet, *((line, other) if run.down else (other, line)))

    def _cells_on(self, run: _Run, line: int) -> dict[Cell, Block]:
        cells = {}
        for block in run.blocks:
            top, left, bottom, right = self._book.places[block].area(block.shape)
            for across in range(left, right + 1) if run.down else range(top, bottom + 1):
                if at := self._cell(run, line, across):
                    cells[at] = block
        return cells

    def _continues(self, run: _Run, typed: dict[Cell, Block], is_inserted: bool) -> bool:
        """A total is no new row. Outside an inserted row a lone number is none either, nor one without its label."""
        if not any(self._cells.is_datum(at) for at, block in typed.items() if not block.holds_text):
            return False
        first = next(iter(typed))
        if run.down:
            name = self._package.cells(first.sheet).values.get((first.row, LABEL_COLUMN))
        else:
            name = None
        if any(isinstance(text, str) and _TOTAL.search(text) for text in (name, self._cells.value(first))):
            return False
        labels = {run.axis.labels, run.axis.typed}.intersection(run.blocks)
        is_whole = labels <= set(typed.values()) and len(typed) >= min(2, len(run.blocks))
        return is_whole or (is_inserted and run.down)

    def _grown(self) -> tuple[Case | None, set[Cell]]:
        """The case, and the cells that it was read from. None if the tables disagree or an entry cannot be read."""
        places: dict[Axis, set[tuple[int, ...]]] = defaultdict(set)
        for run in self._runs:
            places[run.axis].add(tuple(index for index, _ in run.added))
        cut = {move.source.sheet for move in self._placement.moves if not move.is_rearrangement}
        if any(len(ways) > 1 for ways in places.values()) or any(run.page in cut for run in self._runs):
            return None, set()
        case = replace(self._case, inputs={}, solved={})
        book = self._book
        sizes = {}
        for axis, (indices,) in places.items():
            if indices:
                sizes[axis] = axis.size + len(indices)
                if (resized := self._resized(case, axis, sizes)) is None:
                    return None, set()
                case, book = resized
        grown = {block.name: block for block in book.with_role(Role.INPUT)}
        where: dict[Cell, Cell | None] = {}
        for block in self._inputs:
            where.update(zip(cells_of(book, grown[block.name]), self._places_of(block), strict=True))
        read = {cell: at for cell, at in where.items() if at and (at in self._cells.yellow or self._cells.is_typed(at))}
        entries = read_entries(book, read.get, self._package)
        if any(e.oddity in (Oddity.TEXT, Oddity.ERROR) and read[e.cell] not in self._cells.yellow for e in entries.odd):
            return None, set()
        return replace(self._case, settings=case.settings, inputs=entries.inputs, solved=None), set(read.values())

    def _resized(self, case: Case, axis: Axis, sizes: dict[Axis, int]) -> tuple[Case, Book] | None:
        """Which setting is the size of an axis only its layout knows, so each that could be is tried."""
        wanted = {block.name: tuple(sizes.get(one, one.size) for one in block.axes) for block in self._inputs}
        for name in (name for name, value in case.settings.items() if type(value) is int and value == axis.size):
            trial = replace(case, settings={**case.settings, name: sizes[axis]})
            try:
                book = lay_out(trial).book
            except (InputError, ValueError):
                continue
            if {block.name: block.shape for block in book.with_role(Role.INPUT)} == wanted:
                return trial, book
        return None

    def _places_of(self, block: Block) -> Iterator[Cell | None]:
        """The file's cells for the grown block, in the order of its indices."""
        place = self._book.places[block]
        placed = self._placement.sheets[place.sheet]
        ways = []
        for axis, down in zip(block.axes, place.down, strict=True):
            run = next(run for run in self._runs if run.axis is axis and block in run.blocks)
            lines = [(placed.rows if down else placed.columns).in_file(run.first + step) for step in range(axis.size)]
            for index, line in reversed(run.added):
                lines.insert(index, line)
            ways.append(lines)
        for chosen in product(*ways):
            by_way = dict(zip(place.down, chosen, strict=True))
            row = by_way.get(True, placed.rows.in_file(place.row))
            column = by_way.get(False, placed.columns.in_file(place.column))
            yield None if row is None or column is None else Cell(placed.sheet, row, column)

    def _around_the_tables(self) -> Iterator[Stray]:
        """Numbers near a table. Further down, those that have a label before them as its rows do."""
        for run in (run for run in self._runs if run.down):
            numbers = [block for block in run.blocks if not block.holds_text]
            spans = {block: Area.around(homes) for block in numbers if (homes := self._homes_of(block))}
            if not spans:
                continue
            sheet, top, _, bottom, _ = next(iter(spans.values()))
            bottom = max([bottom, *(line for _, line in run.added)])
            while self._cells.is_label(Cell(sheet, bottom + 1, LABEL_COLUMN)) or self._is_inserted(run, bottom + 1):
                bottom += 1  # the totals
            right = max(span.right for span in spans.values())
            cells = self._package.cells(sheet)
            for at in {Cell(sheet, *position) for position in cells.filled()} - self._cells.yellow:
                if at.row >= top and at.column <= right + _NEAR and not self._cells.is_ours(at):
                    label = at._replace(column=LABEL_COLUMN)
                    is_near = at.row <= bottom + _NEAR
                    if is_near or (LABEL_COLUMN < at.column <= right and self._cells.is_typed(label)):
                        gaps = {
                            block: max(span.left - at.column, at.column - span.right) for block, span in spans.items()
                        }
                        yield Stray(at, min(gaps, key=gaps.__getitem__), is_near)

    def _cut_out(self) -> Iterator[Stray]:
        """A count that only sums read takes no formula with it when it is cut. It takes its colour along."""
        for sheet in {at.sheet for at in self._cells.yellow}:
            outside = {Cell(sheet, *position) for position in self._package.cells(sheet).values} - self._cells.yellow
            if coloured := [at for at in outside if not self._cells.is_ours(at) and self._cells.is_yellow(at)]:
                homes = (
                    (at, block) for block in self._inputs for at in self._homes_of(block) if at in self._cells.yellow
                )
                gaps = (block for at, block in homes if self._cells.value(at) is None and not self._cells.is_yellow(at))
                yield from (Stray(at, block, True) for block in islice(gaps, 1) for at in coloured)

    def _homes_of(self, block: Block) -> list[Cell]:
        return [at for cell in cells_of(self._book, block) if (at := self._placement.home_of(cell))]

    def _is_inserted(self, run: _Run, row: int) -> bool:
        return self._placement.sheets[run.page].rows.in_layout(row) is None
