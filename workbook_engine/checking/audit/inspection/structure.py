"""These faults are sheets that are missing or renamed, rows and columns inserted or deleted, and cuts and pastes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from workbook_engine.book import Book, Cell, Role
from workbook_engine.book.address import column_letters
from workbook_engine.book.arrange import LABEL_COLUMN
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import Fault, Kind, meaning_of
from workbook_engine.reopening.entered_cells import cells_of
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.text import Text, listed
from workbook_engine.xlsx.formula_text import Area, only_reference

MOST_NAMED = 8  # cells in one sentence


def structure_faults(opened: Opened, book: Book, extra: list[Cell]) -> Iterator[Fault]:
    """Yield the faults of structure. `extra` are the file's filled cells that are no part of the layout."""
    lost = lost_cells(opened, Role.INPUT)
    for page in opened.blank.book.pages:
        placed = opened.placement.sheets.get(page.name)
        lost_here = [cell for cell in lost if cell.sheet == page.name]
        if placed is None:
            missing = Fault(kind=Kind.STRUCTURE, sheet=page.name, expected=page.name, sentences=[say.SHEET_MISSING])
            yield _with_loss(missing, len(lost_here))
            continue
        if placed.sheet != page.name:
            sentence = say.SHEET_RENAMED.format(page.name)
            yield Fault(
                kind=Kind.STRUCTURE, sheet=placed.sheet, expected=page.name, found=placed.sheet, sentences=[sentence]
            )
        entered = [at for at in extra if at.sheet == placed.sheet]
        for way, lines in (("rows", placed.rows), ("columns", placed.columns)):
            for shift in lines.shifts:
                start = lines.start_of(shift)
                if shift.lines > 0:
                    yield _of_insertion(placed.sheet, _Span(way, start, shift.lines), entered)
                else:
                    yield _of_deletion(placed.sheet, _Span(way, shift.at, -shift.lines), start, lost_here)
    yield from _of_moves(opened, book, set(lost))


def is_insertion_at(fault: Fault, at: Cell) -> bool:
    """Tell whether the fault is of inserted rows or columns, and the file's cell is in them."""
    # `_of_insertion` expects nothing, and has the lines as `found`, spelled like "5:6" or "C:C".
    if fault.area is None or fault.expected is not None or type(fault.found) is not str:
        return False
    lines = only_reference(fault.found)
    return lines is not None and lines.area(fault.sheet).contains(at)


def lost_cells(opened: Opened, role: Role) -> list[Cell]:
    """Return the layout's cells of this role that went with a sheet, row or column, or were pasted over."""
    if opened.placement.is_unchanged:
        return []
    book = opened.blank.book
    return [cell for cell in cells_of(book, *book.with_role(role)) if opened.placement.in_file(cell) is None]


def added_sheets(opened: Opened) -> list[str]:
    return [name for name in opened.package.sheet_names if name not in opened.placement.pages]


def named(cells: list[Cell]) -> Text:
    """Name the first few of `cells`, and count the rest."""
    return listed(cells, MOST_NAMED)


@dataclass(frozen=True)
class _Span:
    """A span is some rows or columns side by side."""

    way: str  # "rows" or "columns"
    first: int
    count: int

    def __str__(self) -> str:
        return f"{self._name(self.first)}:{self._name(self.first + self.count - 1)}"

    def holds(self, cell: Cell) -> bool:
        line = cell.row if self.way == "rows" else cell.column
        return self.first <= line < self.first + self.count

    def sentence(self, *, is_inserted: bool) -> Text:
        words = say.SHIFTED[self.way, is_inserted, self.count == 1]
        return words.format(first=self._name(self.first), last=self._name(self.first + self.count - 1))

    def corner(self, sheet: str, line: int) -> Area:
        """Return the cell at which to point for a span that begins at the file's `line`."""
        at = Cell(sheet, line, LABEL_COLUMN) if self.way == "rows" else Cell(sheet, 0, line)
        return Area.around([at])

    def _name(self, line: int) -> str:
        return str(line + 1) if self.way == "rows" else column_letters(line)


def _of_insertion(sheet: str, span: _Span, entered: list[Cell]) -> Fault:
    """Tell of inserted lines by their numbers in the file, and name what was `entered` in them."""
    sentences = [span.sentence(is_inserted=True)]
    if within := [at.a1 for at in entered if span.holds(at)]:
        sentences.append(say.ENTERED_THERE.format(listed(within, MOST_NAMED)))
    area = span.corner(sheet, span.first)
    return Fault(kind=Kind.STRUCTURE, sheet=sheet, area=area, found=str(span), sentences=sentences)


def _of_deletion(sheet: str, span: _Span, now_at: int, lost: list[Cell]) -> Fault:
    """Tell of deleted lines by the numbers that they had, and count the `lost` inputs that were in them."""
    sentence = span.sentence(is_inserted=False)
    area = span.corner(sheet, now_at)
    fault = Fault(kind=Kind.STRUCTURE, sheet=sheet, area=area, expected=str(span), sentences=[sentence])
    return _with_loss(fault, sum(map(span.holds, lost)))


def _of_moves(opened: Opened, book: Book, lost: set[Cell]) -> list[Fault]:
    """Return a fault for each cut and paste, counting the `lost` inputs that it overwrote.

    Dragging rows elsewhere pushes others aside, so a move onto the source of an earlier one joins that fault.
    """
    faults: list[Fault] = []
    for move in opened.placement.moves:
        source = Area.around([at for at in map(opened.placement.home_of, move.pasted) if at])
        target = move.target
        target_name = target.a1 if target.sheet == source.sheet else str(target)
        sentence = say.CUT_AND_PASTED.format(source=source.a1, target=target_name)
        pushed = [number for number, other in enumerate(faults) if other.area and other.area.overlaps(target)]
        if pushed:
            other = faults[pushed[0]]
            cells = [*other.cells, *move.pasted]
            faults[pushed[0]] = replace(other, cells=cells, sentences=[sentence, *other.sentences])
            continue
        fault = Fault(
            kind=Kind.STRUCTURE,
            sheet=source.sheet,
            area=source,
            cells=[*move.pasted, *move.covered] if move.is_rearrangement else [],
            meaning=meaning_of(book, list(move.pasted)),
            expected=source.a1,
            found=target_name,
            sentences=[sentence, say.READ_AS_THEY_STAND if move.is_rearrangement else say.FOLLOWED],
        )
        faults.append(_with_loss(fault, len(lost.intersection(move.covered))))
    return faults


def _with_loss(fault: Fault, lost_count: int) -> Fault:
    """Add to the fault how many yellow cells were lost by it, if any were."""
    return fault.adding(say.INPUTS_LOST.format(lost_count)) if lost_count else fault
