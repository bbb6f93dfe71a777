"""Find the sheets of a layout in a file, and on each the rows and columns that were inserted or deleted."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping
from itertools import product

from workbook_engine.book import Book, Cell, Role
from workbook_engine.book.arrange import Page
from workbook_engine.pipeline.alignment import Lines, Votes, aligned, marks_by_line
from workbook_engine.pipeline.placement import Placed, Placement
from workbook_engine.xlsx.cells import Position, SheetCells
from workbook_engine.xlsx.formula_text import Area, only_reference, references, skeleton
from workbook_engine.xlsx.package import Package
from workbook_engine.xlsx.writer import defined_name

Labels = Mapping[str, Mapping[Position, str]]  # the fixed words of each page

_ROW, _COLUMN = 0, 1
_ENOUGH_LABELS = 0.5  # the share of its labels by which a sheet of another name is recognised


def locate(book: Book, labels: Labels, package: Package) -> Placement:
    return _Locator(book, labels, package).placement()


class _Locator:
    def __init__(self, book: Book, labels: Labels, package: Package) -> None:
        self._book, self._labels, self._package = book, labels, package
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
            self._gather_hints(pages, Placement(placed, len(self._book.pages)))
            placed |= {page.name: self._placed(page, sheets[page.name]) for page in shifted}
        return Placement(placed, len(self._book.pages))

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
        labels = set(self._labels[page.name].values())
        share = len(labels & texts) / len(labels)
        keeps_its_name = name.casefold() == page.name.casefold() and bool(self._package.cells(name).filled())
        has_title, has_names = page.labels[0].text in texts, self._home_of_names(page) == name
        return share * (1 + 2 * has_title + 2 * has_names) / 2 + 0.6 * keeps_its_name

    def _texts(self, name: str) -> set[str]:
        return {value for value in self._package.cells(name).values.values() if isinstance(value, str)}

    def _home_of_names(self, page: Page) -> str | None:
        homes = Counter(self._package.sheet_called(found.sheet) for _, found in self._named[page.name])
        return homes.most_common(1)[0][0] if homes else None

    def _placed(self, page: Page, name: str) -> Placed:
        cells = self._package.cells(name)
        if self._is_in_place(page, cells):
            return Placed(name)
        expected, found = dict(self._expected_marks(page)), dict(_found_marks(cells))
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
        return all(
            all(
                map(
                    (cells.values if block.formula is None else cells.formulas).__contains__,
                    self._book.positions(block),
                )
            )
            for block in page.blocks
            if block.role not in (Role.INPUT, Role.SOLVED)
        )

    def _expected_marks(self, page: Page) -> Iterator[tuple[Position, Hashable]]:
        yield from self._labels[page.name].items()
        for block in page.blocks:
            positions = self._book.positions(block)
            if block.formula is not None:
                forms = (("=", skeleton(formula)) for formula in self._book.formulas(block))
                yield from zip(positions, forms, strict=True)
            elif block.role is Role.CONSTANT:
                yield from (mark for mark in zip(positions, self._book.values(block), strict=True) if mark[1] != "")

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
        named: Votes = Counter()
        hints = Counter(self._hints[page.name, way])
        for before, after in self._named[page.name]:
            if self._package.sheet_called(after.sheet) == name:
                ends = dict(zip(before[1 + way :: 2], after[1 + way :: 2], strict=True))
                named.update((line, moved - line) for line, moved in ends.items() if moved != line)  # type: ignore[operator, misc]
        entered = {at[way] for at in found}
        for block in page.blocks:
            if block.role in (Role.INPUT, Role.SOLVED):
                for line in {at[way] for at in self._book.positions(block)}:
                    hints.update((line, offset) for offset in range(-3, 4) if line + offset in entered)
        size = 1 + max(at[way] for at in (*expected, *(self._book.positions(block)[-1] for block in page.blocks)))
        return aligned(marks_by_line(left), marks_by_line((at[way], m) for at, m in found.items()), size, named, hints)

    def _gather_hints(self, pages: list[Page], placement: Placement) -> None:
        for sheet, expected, found in self._formulas_side_by_side(pages, placement):
            if expected == found or skeleton(expected) != skeleton(found):
                continue
            for before, after in zip(references(expected), references(found), strict=False):
                for corner, moved in zip(before.corners, after.corners, strict=False):
                    for way, line, now in ((_ROW, corner.row, moved.row), (_COLUMN, corner.column, moved.column)):
                        if line is not None and now is not None and now != line:
                            self._hints[before.sheet or sheet, way][line, now - line] += 10

    def _formulas_side_by_side(self, pages: list[Page], placement: Placement) -> Iterator[tuple[str, str, str]]:
        for page in pages:
            formulas = self._package.cells(placement.sheets[page.name].sheet).formulas
            for block in (block for block in page.blocks if block.formula is not None):
                for position, expected in zip(self._book.positions(block), self._book.formulas(block), strict=True):
                    cell = placement.in_file(Cell(page.name, *position))
                    if cell and (found := formulas.get((cell.row, cell.column))):
                        yield page.name, expected, found


def _found_marks(cells: SheetCells) -> Iterator[tuple[Position, Hashable]]:
    yield from ((position, value) for position, value in cells.values.items() if position not in cells.formulas)
    yield from ((position, ("=", skeleton(formula))) for position, formula in cells.formulas.items())
