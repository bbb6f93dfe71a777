"""Find the sheets of a layout in a file, and on each the rows and columns that were inserted or deleted."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping
from itertools import product

from workbook_engine.book import Block, Book, Cell, Role
from workbook_engine.book.arrange import Page
from workbook_engine.reopening.cut_and_pasted import Formulas, Labels, with_moves
from workbook_engine.reopening.inserted_lines import Lines, Votes, aligned, marks_by_line
from workbook_engine.reopening.placement import Placed, Placement
from workbook_engine.xlsx.cells import Position, SheetCells
from workbook_engine.xlsx.formula_text import Area, only_reference, references, skeleton
from workbook_engine.xlsx.package import Package
from workbook_engine.xlsx.shell import defined_name

_ROW = 0
_COLUMN = 1
_NEARBY = range(-10, 11)
_REFERENCE_HINT = 10  # a moved reference says more than a filled line
_ENOUGH_LABELS = 0.5  # the share of its labels by which a sheet of another name is recognised


def locate(book: Book, formulas: Formulas, labels: Labels, package: Package) -> Placement:
    return _Locator(book, formulas, labels, package).placement()


class _Locator:
    def __init__(self, book: Book, formulas: Formulas, labels: Labels, package: Package) -> None:
        self._book = book
        self._formulas = formulas
        self._labels = labels
        self._package = package
        self._named: dict[str, list[tuple[Area, Area]]] = defaultdict(list)  # as laid out, and as the file has it
        for block in book.with_role(Role.INPUT, Role.SOLVED):
            place = book.places[block]
            if reference := only_reference(package.defined_names.get(defined_name(block).casefold(), "")):
                self._named[place.sheet].append((Area(place.sheet, *place.area(block.shape)), reference.area("")))
        self._hints: dict[tuple[str, int], Votes] = defaultdict(Counter)

    def placement(self) -> Placement:
        sheets = self._sheets()
        pages = [page for page in self._book.pages if page.name in sheets]
        placed = {page.name: self._placed(page, sheets[page.name]) for page in pages}
        if shifted := [page for page in pages if placed[page.name].is_shifted]:
            # In a table of like rows, only the formulas that refer to it tell which row is the new one.
            self._gather_hints(pages, Placement(placed, self._formulas))
            placed |= {page.name: self._placed(page, sheets[page.name]) for page in shifted}
        placement = self._with_moves(placed)
        # A block that was cut and pasted can pass for inserted lines. The simpler account of the two is taken.
        for page in shifted:
            if (changes := self._changes(placement)) > 1:
                other = self._with_moves({**placement.sheets, page.name: Placed(sheets[page.name])})
                placement = other if other.moves and self._changes(other) < changes else placement
        return placement

    def _with_moves(self, placed: Mapping[str, Placed]) -> Placement:
        return with_moves(self._book, self._formulas, self._labels, self._package, Placement(placed, self._formulas))

    def _changes(self, placement: Placement) -> int:
        """The actions that `placement` supposes, and the cells that they leave unexplained."""
        rearranged = [move.is_rearrangement for move in placement.moves]  # a dragged row pushes others aside
        changes = rearranged.count(False) + any(rearranged)
        for page, placed in placement.sheets.items():
            changes += len(placed.rows.shifts) + len(placed.columns.shifts)
            cells = self._package.cells(placed.sheet)
            for position, text in self._labels[page].items():
                if at := placement.in_file(Cell(page, *position)):
                    changes += cells.values.get((at.row, at.column)) != text
            for position, formula in self._formulas[page].items():
                if placement.affects(formula, page) and (at := placement.in_file(Cell(page, *position))):
                    found = cells.formulas.get((at.row, at.column))
                    changes += found is None or not placement.accounts_for(found, formula, page)
        return changes

    def _sheets(self) -> dict[str, str]:
        """A page is the sheet of its name if that has its title and its named ranges. The rest go by their labels."""
        sheets = {}
        for page in self._book.pages:
            name = self._package.sheet_called(page.name)
            if name and page.labels[0].text in self._texts(name) and self._home_of_names(page) in (name, None):
                sheets[page.name] = name
        lost = [page for page in self._book.pages if page.name not in sheets]
        spare = {name: self._texts(name) for name in self._package.sheet_names if lost and name not in sheets.values()}
        pairs = [(self._likeness(page, name, spare[name]), page.name, name) for page, name in product(lost, spare)]
        for likeness, page_name, name in sorted(pairs, key=lambda pair: -pair[0]):
            if likeness > _ENOUGH_LABELS and page_name not in sheets and spare.pop(name, None) is not None:
                sheets[page_name] = name
        return sheets

    def _likeness(self, page: Page, name: str, texts: set[str]) -> float:
        """The share of its labels, worth more with the title and the named ranges. The name alone is just enough."""
        labels = set(self._labels[page.name].values())
        share = len(labels & texts) / len(labels)
        keeps_its_name = name.casefold() == page.name.casefold() and bool(self._package.cells(name).filled())
        has_title = page.labels[0].text in texts
        has_names = self._home_of_names(page) == name
        return share * (1 + 2 * has_title + 2 * has_names) / 2 + 0.6 * keeps_its_name

    def _texts(self, name: str) -> set[str]:
        return {value for value in self._package.cells(name).values.values() if isinstance(value, str)}

    def _home_of_names(self, page: Page) -> str | None:
        homes = Counter(self._package.sheet_called(found.sheet) for _, found in self._named[page.name])
        if homes:
            return homes.most_common(1)[0][0]
        return None

    def _placed(self, page: Page, name: str) -> Placed:
        cells = self._package.cells(name)
        if self._is_in_place(page, cells):
            return Placed(name)
        expected = dict(self._expected_marks(page))
        found = dict(_found_marks(cells))
        rows = self._lines(page, name, _ROW, expected, found, Lines())
        columns = self._lines(page, name, _COLUMN, expected, found, rows)
        if rows and columns:  # a deleted column can empty the last rows, which are then not deleted as well
            columns = self._lines(page, name, _COLUMN, expected, found, Lines())
            rows = self._lines(page, name, _ROW, expected, found, columns)
            columns = self._lines(page, name, _COLUMN, expected, found, rows)
        return Placed(name, rows, columns)

    def _is_in_place(self, page: Page, cells: SheetCells) -> bool:
        if any(expected[1:] != found[1:] for expected, found in self._named[page.name]):
            return False
        if any(cells.values.get(position) != text for position, text in self._labels[page.name].items()):
            return False
        constants = (at for block in _constants(page) for at in self._book.positions(block))
        return self._formulas[page.name].keys() <= cells.formulas.keys() and all(at in cells.values for at in constants)

    def _expected_marks(self, page: Page) -> Iterator[tuple[Position, Hashable]]:
        yield from self._labels[page.name].items()
        yield from _formula_marks(self._formulas[page.name])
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
        across: Lines,
    ) -> Lines:
        """Align the rows or the columns, leaving out the cells that went with lines deleted the other way."""
        left = ((at[way], mark) for at, mark in expected.items() if across.in_file(at[1 - way]) is not None)
        there = ((at[way], mark) for at, mark in found.items())
        size = 1 + max(at[way] for at in (*expected, *(self._book.positions(block)[-1] for block in page.blocks)))
        hints = self._hints[page.name, way] + self._entries_nearby(page, way, found)
        return aligned(marks_by_line(left), marks_by_line(there), size, self._moved_names(page, name, way), hints)

    def _moved_names(self, page: Page, name: str, way: int) -> Votes:
        votes: Votes = Counter()
        for before, after in self._named[page.name]:
            if self._package.sheet_called(after.sheet) == name:
                ends = dict(zip(_ends(before, way), _ends(after, way), strict=True))
                votes.update((line, moved - line) for line, moved in ends.items() if moved != line)
        return votes

    def _entries_nearby(self, page: Page, way: int, found: Mapping[Position, Hashable]) -> Votes:
        """A line of yellow or pink cells is more likely one that has something in it than an empty one."""
        blocks = (block for block in page.blocks if block.role in (Role.INPUT, Role.SOLVED))
        lines = {at[way] for block in blocks for at in self._book.positions(block)}
        filled = {at[way] for at in found}
        return Counter((line, offset) for line in lines for offset in _NEARBY if line + offset in filled)

    def _gather_hints(self, pages: list[Page], placement: Placement) -> None:
        for sheet, expected, found in self._formulas_side_by_side(pages, placement):
            if expected == found or skeleton(expected) != skeleton(found):
                continue
            for before, after in zip(references(expected), references(found), strict=False):
                for corner, moved in zip(before.corners, after.corners, strict=False):
                    for way, line, now in ((_ROW, corner.row, moved.row), (_COLUMN, corner.column, moved.column)):
                        if line is not None and now is not None and now != line:
                            self._hints[before.sheet or sheet, way][line, now - line] += _REFERENCE_HINT

    def _formulas_side_by_side(self, pages: list[Page], placement: Placement) -> Iterator[tuple[str, str, str]]:
        for page in pages:
            formulas = self._package.cells(placement.sheets[page.name].sheet).formulas
            for position, expected in self._formulas[page.name].items():
                cell = placement.in_file(Cell(page.name, *position))
                if cell and (found := formulas.get((cell.row, cell.column))):
                    yield page.name, expected, found


def _ends(area: Area, way: int) -> tuple[int, int]:
    if way == _ROW:
        return (area.top, area.bottom)
    return (area.left, area.right)


def _constants(page: Page) -> list[Block]:
    return [block for block in page.blocks if block.role is Role.CONSTANT]


def _found_marks(cells: SheetCells) -> Iterator[tuple[Position, Hashable]]:
    yield from ((position, value) for position, value in cells.values.items() if position not in cells.formulas)
    yield from _formula_marks(cells.formulas)


def _formula_marks(formulas: Mapping[Position, str]) -> Iterator[tuple[Position, Hashable]]:
    return ((position, ("=", skeleton(formula))) for position, formula in formulas.items())
