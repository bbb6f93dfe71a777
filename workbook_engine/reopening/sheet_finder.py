"""This finds the sheets of a layout in a file, and on each the rows and columns that were inserted or deleted."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from workbook_engine.book import Block, Book, Cell, Role
from workbook_engine.book.arrange import Page
from workbook_engine.reopening.cut_and_pasted import Formulas, Labels, named_reference, with_moves
from workbook_engine.reopening.entered_cells import area_of
from workbook_engine.reopening.inserted_lines import MARK, Evidence, Lines, Votes, aligned, marks_by_line
from workbook_engine.reopening.placement import Placed, Placement
from workbook_engine.xlsx.cells import Position, SheetCells
from workbook_engine.xlsx.formula_text import Area, paired_references, skeleton
from workbook_engine.xlsx.package import Package

# A `way` is one of these two, and picks its part of a position.
_ROW = 0
_COLUMN = 1
_NEARBY = range(-10, 11)  # offsets at which a line of entries is looked for
# These two are weights on the scale of `inserted_lines`, far below the `MARK` that one matching cell earns.
_FILLED_HINT = 2
_REFERENCE_HINT = 10  # a rewritten reference says more than a filled line, and only chooses among equally good places
_ENOUGH_LIKENESS = 0.5  # by which a sheet of another name is recognised
_LIKENESS_OF_THE_NAME = 0.6  # which alone is just enough


class _NamedRange(NamedTuple):
    """Each block of yellow or pink cells has a defined name, which a spreadsheet moves along with its cells."""

    laid_out: Area
    in_file: Area


def locate(book: Book, formulas: Formulas, labels: Labels, package: Package) -> Placement:
    """Work out where the file has the cells of `book`, after any renaming, inserting, deleting or cutting.

    Where several explanations fit, the one with the fewest changes is taken.
    """
    return _Locator(book, formulas, labels, package).placement()


class _Locator:
    """This gathers the evidence for `locate`. A `page` is the layout's, and a `name` is that of a sheet in the file."""

    def __init__(self, book: Book, formulas: Formulas, labels: Labels, package: Package) -> None:
        self._book = book
        self._formulas = formulas
        self._labels = labels
        self._package = package
        self._named: dict[str, list[_NamedRange]] = defaultdict(list)  # by page
        for block in book.with_role(Role.INPUT, Role.SOLVED):
            if reference := named_reference(block, package):
                area = area_of(book, block)
                self._named[area.sheet].append(_NamedRange(area, reference.area("")))
        self._hints: dict[tuple[str, int], Evidence] = defaultdict(Evidence)  # by page and way

    def placement(self) -> Placement:
        """Find the sheets, then the lines inserted or deleted on each, and then the cuts and pastes."""
        sheets = self._sheets()
        pages = [page for page in self._book.pages if page.name in sheets]
        placed = {page.name: self._placed(page, sheets[page.name]) for page in pages}
        shifted = [page for page in pages if placed[page.name].is_shifted]
        if shifted:
            # In a table of like rows, only the formulas that refer to it tell which row is the new one.
            self._gather_hints(pages, Placement(placed, self._formulas))
            placed |= {page.name: self._placed(page, sheets[page.name]) for page in shifted}
        placement = self._with_moves(placed)
        # A block that was cut and pasted can pass for inserted lines. The simpler account of the two is taken.
        changes = self._changes(placement) if shifted else 0
        for page in shifted:
            if changes <= 1:  # an account with a cut in it assumes one edit at least
                break
            unshifted = self._with_moves({**placement.sheets, page.name: Placed(sheets[page.name])})
            if unshifted.moves and (unshifted_changes := self._changes(unshifted)) < changes:
                placement = unshifted
                changes = unshifted_changes
        return placement

    def _with_moves(self, placed: Mapping[str, Placed]) -> Placement:
        return with_moves(self._book, self._formulas, self._labels, self._package, Placement(placed, self._formulas))

    def _changes(self, placement: Placement) -> int:
        """Score a placement by the edits that it assumes plus the cells it leaves unexplained. Lower is better."""
        actions = sum(not move.is_rearrangement for move in placement.moves)
        if any(move.is_rearrangement for move in placement.moves):
            actions += 1  # one dragged row pushes several others aside
        for placed in placement.sheets.values():
            actions += len(placed.rows.shifts) + len(placed.columns.shifts)
        return actions + sum(self._unexplained(page, placement) for page in placement.sheets)

    def _unexplained(self, page: str, placement: Placement) -> int:
        """Count the labels and formulas of `page` that the file does not have where `placement` puts them."""
        cells = self._package.cells(placement.sheets[page].sheet)
        count = 0
        for position, text in self._labels[page].items():
            at = placement.in_file(Cell(page, *position))
            if at and cells.values.get((at.row, at.column)) != text:
                count += 1
        for position, formula in self._formulas[page].items():
            if not placement.affects(formula, page):
                continue
            if at := placement.in_file(Cell(page, *position)):
                found = cells.formulas.get((at.row, at.column))
                if found is None or not placement.accounts_for(found, formula, page):
                    count += 1
        return count

    def _sheets(self) -> dict[str, str]:
        """Return the file's sheet for each page that it still has.

        A page is the sheet of its name, if that has its title and its named ranges. The rest go by their labels.
        """
        sheets = {}
        for page in self._book.pages:
            name = self._package.sheet_called(page.name)
            if name and _title_of(page) in self._texts(name) and self._home_of_names(page) in (name, None):
                sheets[page.name] = name
        unmatched_pages = [page for page in self._book.pages if page.name not in sheets]
        if not unmatched_pages:
            return sheets
        spare_sheets = {name: self._texts(name) for name in self._package.sheet_names if name not in sheets.values()}
        likeness = {
            (page.name, name): self._likeness(page, name, spare_sheets[name])
            for page, name in product(unmatched_pages, spare_sheets)
        }
        for page_name, name in sorted(likeness, key=likeness.__getitem__, reverse=True):
            if likeness[page_name, name] > _ENOUGH_LIKENESS and page_name not in sheets and name in spare_sheets:
                sheets[page_name] = name
                del spare_sheets[name]
        return sheets

    def _likeness(self, page: Page, name: str, texts: set[str]) -> float:
        """Score how likely the file's sheet `name`, with these `texts`, is to be this page of the layout.

        The score is the share of the page's labels that the sheet has. It is weighted up if the sheet has the page's
        title or its named ranges. A sheet that is not empty and still has the page's name gets a bonus that is enough
        by itself.
        """
        labels = set(self._labels[page.name].values())
        share = len(labels & texts) / len(labels)
        weight = 0.5
        if _title_of(page) in texts:
            weight += 1
        if self._home_of_names(page) == name:
            weight += 1
        keeps_its_name = name.casefold() == page.name.casefold() and bool(self._package.cells(name).filled())
        if keeps_its_name:
            return share * weight + _LIKENESS_OF_THE_NAME
        return share * weight

    def _texts(self, name: str) -> set[str]:
        """Return all the texts on the file's sheet `name`."""
        return {value for value in self._package.cells(name).values.values() if isinstance(value, str)}

    def _home_of_names(self, page: Page) -> str | None:
        """Return the sheet to which most of the page's named ranges point, if any are left."""
        homes = Counter(self._package.sheet_called(named.in_file.sheet) for named in self._named[page.name])
        if homes:
            return homes.most_common(1)[0][0]
        return None

    def _placed(self, page: Page, name: str) -> Placed:
        """Work out which rows and columns of the page were inserted or deleted on the sheet `name`.

        Cells are recognised by their marks, as `inserted_lines` defines them. The rows are worked out first, and the
        columns in the light of those.
        """
        cells = self._package.cells(name)
        if self._is_in_place(page, cells):
            return Placed(name)
        expected = dict(self._expected_marks(page))
        if cells.formulas:  # a sheet that was pasted as values has lost them all, and no line for that
            expected.update(_formula_marks(self._formulas[page.name]))
        found = dict(_found_marks(cells))
        rows = self._lines(page, name, _ROW, expected, found, Lines())
        columns = self._lines(page, name, _COLUMN, expected, found, rows)
        if rows and columns:  # a deleted column can empty the last rows, which are then not deleted as well
            columns = self._lines(page, name, _COLUMN, expected, found, Lines())
            rows = self._lines(page, name, _ROW, expected, found, columns)
            columns = self._lines(page, name, _COLUMN, expected, found, rows)
        return Placed(name, rows, columns)

    def _is_in_place(self, page: Page, cells: SheetCells) -> bool:
        """Tell quickly whether nothing on the page has moved, as is usual."""
        if any(named.laid_out.sides != named.in_file.sides for named in self._named[page.name]):
            return False
        if any(cells.values.get(position) != text for position, text in self._labels[page.name].items()):
            return False
        if not self._formulas[page.name].keys() <= cells.formulas.keys():
            return False
        return all(position in cells.values for block in _constants(page) for position in self._book.positions(block))

    def _expected_marks(self, page: Page) -> Iterator[tuple[Position, Hashable]]:
        """Yield what the page's cells are known by, formulas apart: their words, or their fixed number."""
        yield from self._labels[page.name].items()
        for block in _constants(page):
            marks = zip(self._book.positions(block), self._book.values(block), strict=True)
            yield from ((position, value) for position, value in marks if value != "")

    def _lines(
        self,
        page: Page,
        name: str,
        way: int,
        expected: Mapping[Position, Hashable],
        found: Mapping[Position, Hashable],
        crossing_lines: Lines,
    ) -> Lines:
        """Work out which rows or which columns, as `way` says, were inserted or deleted on the sheet `name`.

        `expected` and `found` are the marks of the layout's cells and the file's. `crossing_lines` has the shifts
        already found the other way. Cells that were deleted with those are left out, so that they do not count as
        missing here.
        """
        other_way = 1 - way
        surviving_marks = {
            position: mark
            for position, mark in expected.items()
            if crossing_lines.in_file(position[other_way]) is not None
        }
        last_cells = [self._book.positions(block)[-1] for block in page.blocks]
        cells = self._package.cells(name)
        nearby = Evidence(moved=self._entries_nearby(page, way, found))
        return aligned(
            expected=marks_by_line((position[way], mark) for position, mark in surviving_marks.items()),
            found=marks_by_line((position[way], mark) for position, mark in found.items()),
            size=1 + max(position[way] for position in (*expected, *last_cells)),
            found_size=cells.rows if way == _ROW else cells.columns,
            evidence=self._moved_names(page, name, way) + self._hints[page.name, way] + nearby,
        )

    def _moved_names(self, page: Page, name: str, way: int) -> Evidence:
        """Return the evidence for shifted rows or columns that the page's named ranges give.

        A spreadsheet moves a name with its cells, so each end that moved weighs as much as one matching cell.
        """
        evidence = Evidence()
        for before, after in self._named[page.name]:
            if self._package.sheet_called(after.sheet) == name:
                evidence.add_reference(_ends(before, way), _ends(after, way), MARK)
        return evidence

    def _entries_nearby(self, page: Page, way: int, found: Mapping[Position, Hashable]) -> Votes:
        """Return small votes for the offsets that put a line of yellow or pink cells on a filled line of the file.

        Typed entries cannot be recognised by their content, so these votes only break ties.
        """
        blocks = (block for block in page.blocks if block.role in (Role.INPUT, Role.SOLVED))
        lines = {at[way] for block in blocks for at in self._book.positions(block)}
        filled = {at[way] for at in found}
        return Counter(
            {(line, offset): _FILLED_HINT for line in lines for offset in _NEARBY if line + offset in filled}
        )

    def _gather_hints(self, pages: list[Page], placement: Placement) -> None:
        """Record in `_hints` which lines moved or were deleted, as the file's rewritten or broken references show."""
        for page, expected, found in self._formulas_side_by_side(pages, placement):
            pairs = paired_references(expected, found) if expected != found else None
            for (before, after), way in product(pairs or (), (_ROW, _COLUMN)):
                area = before.area(page)
                hints = self._hints[area.sheet, way]
                first, last = _ends(area, way)
                if after is not None:
                    hints.add_reference((first, last), _ends(after.area(page), way), _REFERENCE_HINT)
                elif first == last:  # a broken reference to a single line shows that the line was deleted
                    hints.gone[first] += _REFERENCE_HINT

    def _formulas_side_by_side(self, pages: list[Page], placement: Placement) -> Iterator[tuple[str, str, str]]:
        """Yield each formula of the layout with its page, beside the formula that the file has in its place."""
        for page in pages:
            formulas = self._package.cells(placement.sheets[page.name].sheet).formulas
            for position, expected in self._formulas[page.name].items():
                at = placement.in_file(Cell(page.name, *position))
                if at and (at.row, at.column) in formulas:
                    yield page.name, expected, formulas[at.row, at.column]


def _ends(area: Area, way: int) -> tuple[int, int]:
    """Return the first and the last row of `area`, or its first and last column."""
    if way == _ROW:
        return (area.top, area.bottom)
    return (area.left, area.right)


def _title_of(page: Page) -> str:
    return page.labels[0].text


def _constants(page: Page) -> list[Block]:
    return [block for block in page.blocks if block.role is Role.CONSTANT]


def _found_marks(cells: SheetCells) -> Iterator[tuple[Position, Hashable]]:
    """Yield what the file's cells are known by: their words, their number, or the form of their formula."""
    yield from ((position, value) for position, value in cells.values.items() if position not in cells.formulas)
    yield from _formula_marks(cells.formulas)


def _formula_marks(formulas: Mapping[Position, str]) -> Iterator[tuple[Position, Hashable]]:
    return ((position, ("=", skeleton(formula))) for position, formula in formulas.items())
