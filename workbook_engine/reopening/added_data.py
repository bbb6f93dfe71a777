"""This finds data that were typed in, under or beside the tables of yellow cells, and that no formula counts.

A row or a column that plainly continues its table is taken in. Any other number there is a stray.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import count, product

from workbook_engine.book import Axis, Block, Book, Cell, Role
from workbook_engine.book.address import column_letters
from workbook_engine.book.arrange import LABEL_COLUMN
from workbook_engine.errors import InputError
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import lay_out
from workbook_engine.reopening import words as say
from workbook_engine.reopening.cut_and_pasted import Labels
from workbook_engine.reopening.entered_cells import cells_of, read_entries
from workbook_engine.reopening.input_tables import InputTable, NewLine, tables_of
from workbook_engine.reopening.placement import Placement
from workbook_engine.reopening.strays import NEAR, Stray, StrayFinder
from workbook_engine.reopening.typed_cells import TypedCells
from workbook_engine.text import Text, listed
from workbook_engine.xlsx.package import Package

_UNTYPED = -1  # stands for a line that the file does not have, and whose cells are empty
_DIGIT = re.compile(r"\d")
_TOTAL = re.compile(r"(?i)計|平均|\b(?:(?:sub)?total|sum|mean|average)\b")


@dataclass(frozen=True)
class Additions:
    """These are the data that were added to a workbook. Their cells are the file's."""

    case: Case | None = None  # grown by the rows and columns that are taken in
    taken: list[Cell] = field(default_factory=list)  # the cells that were typed on those
    strays: list[Stray] = field(default_factory=list)


class _ObstacleError(Exception):
    """Lines that continue a table cannot be taken in, for this `reason`."""

    def __init__(self, reason: Text) -> None:
        self.reason = reason


def read_additions(case: Case, book: Book, labels: Labels, placement: Placement, package: Package) -> Additions:
    """Find the data that were added in and around the tables of `case`, which `book` lays out."""
    return _AdditionReader(case, book, labels, placement, package).additions()


class _AdditionReader:
    """This sorts the new lines of each table into its `added` and its `spare`, and then reads the enlarged tables."""

    def __init__(self, case: Case, book: Book, labels: Labels, placement: Placement, package: Package) -> None:
        self._case = case
        self._book = book
        self._placement = placement
        self._package = package
        self._inputs = [block for block in book.with_role(Role.INPUT) if book.places[block].sheet in placement.sheets]
        self._cells = TypedCells(book=book, inputs=self._inputs, labels=labels, placement=placement, package=package)
        self._tables = tables_of(book, self._inputs, placement)

    def additions(self) -> Additions:
        """Return the case enlarged by the rows and columns that continue its tables, and the numbers left over.

        A new line that is labelled as a total is not taken in. If the tables cannot be enlarged, the new lines' numbers
        become strays too, each with the reason.
        """
        on_new_lines: dict[Cell, Block] = {}
        texts_with_digits = set()  # in an inserted row, anything with a digit in it may be a count
        for table in self._tables:
            for new_line in self._new_lines(table):
                typed = {at: block for at, block in table.cells_on(new_line.line).items() if self._cells.is_typed(at)}
                on_new_lines |= typed
                if new_line.is_inserted:
                    texts_with_digits |= {at for at in typed if _DIGIT.search(self._cells.text(at))}
                if self._is_a_total(table, typed):
                    continue
                if self._continues(table, typed, new_line.is_inserted):
                    table.added.append(new_line)
                else:
                    table.spare.append(new_line)
        self._complete_companions()
        continuing = {
            at
            for table in self._tables
            for new_line in table.added
            for at in (*table.label_of(new_line.line), *table.cells_on(new_line.line))
        }

        case = None
        taken = []
        strays = self._possible_strays(on_new_lines)
        if continuing:
            try:
                case, cells_read = self._grown()
                taken = sorted(filter(self._cells.is_typed, continuing | cells_read))
            except _ObstacleError as error:
                strays |= {at: strays[at]._replace(obstacle=error.reason) for at in continuing & strays.keys()}
        lost = [at for at in sorted(strays.keys() - taken) if at in texts_with_digits or self._cells.is_datum(at)]
        return Additions(case, taken, [strays[at] for at in lost])

    def _wanted_places(self, axis: Axis) -> Counter[int]:
        """Return how many new lines every table along `axis` must have before each index.

        Tables on one axis must grow together, so this is the most that any of them has gained there.
        """
        wanted: Counter[int] = Counter()
        for table in self._tables:
            if table.axis is axis:
                wanted |= table.places
        return wanted

    def _complete_companions(self) -> None:
        """Give each table the new lines that another table on its axis has gained, where that is safe.

        A new line that was too empty to count by itself is taken in, since a year may well lack an index. A table that
        is empty, or whose first line stands for all, gets empty lines that the file need not have.
        """
        for table in self._tables:
            wanted = self._wanted_places(table.axis)
            for new in table.spare:
                if table.places[new.before] < wanted[new.before]:
                    table.added.append(new)
            # An empty table needs no new line, and neither does one whose first line stands for all.
            lacking = wanted - table.places
            lacks_a_first_line = 0 in lacking  # an empty line put there would displace the one that stands for all
            if lacking and self._is_empty_from(table, 0 if lacks_a_first_line else 1):
                table.added += [NewLine(before, _UNTYPED, is_inserted=True) for before in lacking.elements()]
            table.added.sort()

    def _is_empty_from(self, table: InputTable, start: int) -> bool:
        """Tell whether nothing was entered in the table's own lines from the index `start` on."""
        lines = [line for line in table.own_lines()[start:] if line is not None]
        return all(self._cells.value(at) is None for line in lines for at in table.cells_on(line))

    def _possible_strays(self, on_new_lines: dict[Cell, Block]) -> dict[Cell, Stray]:
        """Return the filled cells in and around the tables that may hold data with no place, by their cells.

        `on_new_lines` has the cells typed on new rows or columns, each with the input that it would extend. The caller
        drops those that are taken in or hold no number.
        """
        strays = {at: Stray(at, block, is_near=True) for at, block in on_new_lines.items() if not block.holds_text}
        finder = StrayFinder(self._book, self._inputs, self._cells, self._placement, self._package)
        for stray in finder.candidates(self._tables):
            if stray.is_near or stray.at not in strays:
                strays[stray.at] = stray
        return strays

    def _new_lines(self, table: InputTable) -> Iterator[NewLine]:
        """Yield the lines that were inserted into the table, and then those that follow its last.

        The lines that follow end at the totals, at the next table, or at an empty line with no inserted one near it.
        """
        lines = table.lines
        for shift in lines.shifts:
            index = shift.at - table.first
            if shift.lines > 0 and 0 <= index < table.axis.size:
                start = lines.start_of(shift)
                for line in range(start, start + shift.lines):
                    yield NewLine(before=index, line=line, is_inserted=True)

        surviving_lines = [line for line in table.own_lines() if line is not None]
        if not surviving_lines:
            return
        for line in count(surviving_lines[-1] + 1):
            cells = list(table.cells_on(line))
            with_label = [*cells, *table.label_of(line)]
            if any(at in self._cells.yellow or self._cells.is_label(at) for at in with_label):
                return  # the totals or the next table begin here
            is_inserted = lines.in_layout(line) is None
            # An empty line that was inserted cannot be told from the empty lines that follow the table.
            may_be_inserted = any(lines.in_layout(later) is None for later in range(line, line + NEAR + 1))
            if not may_be_inserted and not any(map(self._cells.is_typed, cells)):
                return
            yield NewLine(before=table.axis.size, line=line, is_inserted=is_inserted)

    def _is_a_total(self, table: InputTable, typed: dict[Cell, Block]) -> bool:
        """Tell whether what was `typed` on a new line is labelled as a total or a mean."""
        if not typed:
            return False
        first_cell = next(iter(typed))
        names = [self._cells.text(first_cell)]
        if table.down:
            names.append(self._cells.text(first_cell._replace(column=LABEL_COLUMN)))
        return any(map(_TOTAL.search, names))

    def _continues(self, table: InputTable, typed: dict[Cell, Block], is_inserted: bool) -> bool:
        """Tell whether the cells `typed` on a new row or column are one more line of the table's data.

        In an inserted row, any number is enough. Elsewhere the line needs its label, if labels are typed, and two
        entries, unless the table has only one input.
        """
        if not any(self._cells.is_datum(at) for at, block in typed.items() if not block.holds_text):
            return False
        if is_inserted and table.down:
            return True
        typed_labels = {table.axis.labels, table.axis.typed}.intersection(table.blocks)
        has_its_label = typed_labels <= set(typed.values())
        return has_its_label and len(typed) >= min(2, len(table.blocks))

    def _grown(self) -> tuple[Case, set[Cell]]:
        """Return the case enlarged by the added lines, and the file's cells that its inputs were read from.

        Raise `_ObstacleError` if cells were cut and pasted on a page of inputs, if a table lacks a line that its
        companions gained, if the layout cannot grow, or if a new entry is unreadable.
        """
        cut_pages = {move.source.sheet for move in self._placement.moves if not move.is_rearrangement}
        if any(table.page in cut_pages for table in self._tables):
            raise _ObstacleError(say.CUT_FIRST)
        if advice := list(self._lacking_lines()):
            raise _ObstacleError(Text(" ".join(one.en for one in advice), "".join(one.ja for one in advice)))
        settings, book = self._enlarged()

        grown_blocks = {block.name: block for block in book.with_role(Role.INPUT)}
        places: dict[Cell, Cell] = {}  # where the file has the cells of the enlarged book
        for block in self._inputs:
            for cell, at in zip(cells_of(book, grown_blocks[block.name]), self._places_of(block), strict=True):
                if at and (at in self._cells.yellow or self._cells.is_typed(at)):
                    places[cell] = at
        entries = read_entries(book, places.get, self._package)
        for entry in entries.odd:
            if entry.is_unreadable and places[entry.cell] not in self._cells.yellow:
                raise _ObstacleError(say.NO_NUMBER.format(places[entry.cell].a1))
        return replace(self._case, settings=settings, inputs=entries.inputs, solved=None), set(places.values())

    def _lacking_lines(self) -> Iterator[Text]:
        """Yield advice on where to insert rows or columns in each table that lacks those of another on its axis."""
        for table in self._tables:
            surviving_lines = {index: line for index, line in enumerate(table.own_lines()) if line is not None}
            after_the_last = max(surviving_lines.values(), default=table.first) + 1
            lacking = self._wanted_places(table.axis) - table.places
            lines = [surviving_lines.get(index, after_the_last) for index in sorted(lacking)]
            if not lines:
                continue
            if table.down:
                where = say.ROW_BEFORE.format(listed(line + 1 for line in lines))
            else:
                where = say.COLUMN_BEFORE.format(listed(map(column_letters, lines)))
            figures = [block for block in table.blocks if block not in (table.axis.labels, table.axis.typed)]
            yield say.COMPANION_LACKS.format(table=(figures or table.blocks)[0].term, axis=table.axis.name, line=where)

    def _enlarged(self) -> tuple[Mapping[str, object], Book]:
        """Return the settings and the empty book that have room for the added lines."""
        case = replace(self._case, inputs={}, solved={})
        book = self._book
        sizes = {}
        for table in self._tables:
            if table.added and table.axis not in sizes:
                sizes[table.axis] = table.axis.size + len(table.added)
                case, book = self._resized(case, table.axis, sizes)
        return case.settings, book

    def _resized(self, case: Case, axis: Axis, sizes: dict[Axis, int]) -> tuple[Case, Book]:
        """Return the case and its book with `axis` enlarged to its size in `sizes`, or raise `_ObstacleError`.

        Only the layout knows which setting sizes an axis. So each integer setting that equals the old size is tried,
        until the inputs have the wanted shapes.
        """
        wanted = {block.name: tuple(sizes.get(one, one.size) for one in block.axes) for block in self._inputs}
        candidates = [name for name, value in case.settings.items() if type(value) is int and value == axis.size]
        for name in candidates:
            trial = replace(case, settings={**case.settings, name: sizes[axis]})
            try:
                book = lay_out(trial).book
            except (InputError, ValueError):
                continue
            if {block.name: block.shape for block in book.with_role(Role.INPUT)} == wanted:
                return trial, book
        raise _ObstacleError(say.CANNOT_GROW.format(axis.name))

    def _places_of(self, block: Block) -> Iterator[Cell | None]:
        """Yield the file's cell for each element of an input block once it includes the added lines, in order.

        None stands for a cell whose row or column was deleted.
        """
        place = self._book.places[block]
        placed = self._placement.sheets[place.sheet]
        lines_by_axis = []
        for axis in block.axes:
            table = next(table for table in self._tables if table.axis is axis and block in table.blocks)
            lines = table.own_lines()
            for new in reversed(table.added):
                lines.insert(new.before, new.line)
            lines_by_axis.append(lines)
        for chosen in product(*lines_by_axis):
            row = placed.rows.in_file(place.row)
            column = placed.columns.in_file(place.column)
            for down, line in zip(place.down, chosen, strict=True):
                if down:
                    row = line
                else:
                    column = line
            yield None if row is None or column is None else Cell(placed.sheet, row, column)
