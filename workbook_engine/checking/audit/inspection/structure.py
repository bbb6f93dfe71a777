"""Sheets that are missing or renamed, rows and columns inserted or deleted, and what was added."""

from collections.abc import Iterator
from dataclasses import replace

from workbook_engine.book import Book, Cell, Role
from workbook_engine.book.address import column_letters
from workbook_engine.book.arrange import LABEL_COLUMN, Page
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import Fault, Kind, meaning_of
from workbook_engine.reopening.entered_cells import cells_of
from workbook_engine.reopening.inserted_lines import Lines, Shift
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.reopening.placement import Placed
from workbook_engine.text import Text, listed
from workbook_engine.xlsx.formula_text import Area, only_reference

_MOST_NAMED = 8


def structure_faults(opened: Opened, book: Book, extra: list[Cell]) -> Iterator[Fault]:
    lost = lost_cells(opened, Role.INPUT)
    for page in opened.blank.book.pages:
        placed = opened.placement.sheets.get(page.name)
        lost_here = [cell for cell in lost if cell.sheet == page.name]
        if placed is None:
            yield _with_loss(_of_sheet(page.name, page, None, say.SHEET_MISSING), len(lost_here))
            continue
        if placed.sheet != page.name:
            yield _of_sheet(placed.sheet, page, placed.sheet, say.SHEET_RENAMED.format(page.name))
        entered = [cell for cell in extra if cell.sheet == placed.sheet]
        for way, lines in (("rows", placed.rows), ("columns", placed.columns)):
            for shift in lines.shifts:
                yield _of_shift(placed, way, lines, shift, entered, lost_here)
    yield from _of_moves(opened, book, set(lost))


def holds(fault: Fault, at: Cell) -> bool:
    """Whether the fault is of inserted rows or columns, and the file's cell is in them."""
    if fault.area and fault.expected is None and type(fault.found) is str:
        lines = only_reference(fault.found)
    else:
        lines = None
    return lines is not None and lines.area(fault.sheet).overlaps(Area.around([at]))


def lost_cells(opened: Opened, role: Role) -> list[Cell]:
    """The cells of this role that went with a sheet, row or column."""
    if opened.placement.is_unchanged:
        return []
    book = opened.blank.book
    return [cell for cell in cells_of(book, *book.with_role(role)) if opened.placement.in_file(cell) is None]


def added_sheets(opened: Opened) -> list[str]:
    return [name for name in opened.package.sheet_names if name not in opened.placement.pages]


def extra_cells(opened: Opened) -> list[Cell]:
    """The file's filled cells on the workbook's own sheets that are no part of the layout."""
    book = opened.blank.book
    extra = []
    for page in book.pages:
        if placed := opened.placement.sheets.get(page.name):
            ours = {(label.row, label.column) for label in page.labels}
            ours.update(*map(book.positions, page.blocks))
            if opened.placement.has_moved_cells(page.name):
                places = (opened.placement.in_file(Cell(page.name, row, column)) for row, column in ours)
                ours = {(at.row, at.column) for at in places if at and at.sheet == placed.sheet}
            cells = opened.package.cells(placed.sheet)
            filled = (at for at in cells.filled() - ours if at in cells.formulas or str(cells.values[at]).strip())
            extra += [Cell(placed.sheet, *at) for at in sorted(filled)]
    known = {*opened.provenance_cells, *(at for move in opened.placement.moves for at in move.pasted.values())}
    return [cell for cell in extra if cell not in known]


def named(cells: list[Cell]) -> Text:
    return listed(cells, _MOST_NAMED)


def _of_sheet(sheet: str, page: Page, found: str | None, sentence: Text) -> Fault:
    return Fault(
        kind=Kind.STRUCTURE,
        sheet=sheet,
        area=None,
        cells=(),
        meaning=None,
        expected=page.name,
        found=found,
        sentences=[sentence],
    )


def _of_shift(placed: Placed, way: str, lines: Lines, shift: Shift, entered: list[Cell], lost: list[Cell]) -> Fault:
    """Inserted lines go by their numbers in the file, and deleted ones by the numbers that they had."""
    is_inserted = shift.lines > 0
    count = abs(shift.lines)
    start = lines.start_of(shift)
    if is_inserted:
        span = range(start, start + count)
    else:
        span = range(shift.at, shift.at + count)
    first, last = (str(line + 1) if way == "rows" else column_letters(line) for line in (span[0], span[-1]))
    if way == "rows":
        corner = Cell(placed.sheet, start, LABEL_COLUMN)
    else:
        corner = Cell(placed.sheet, 0, start)
    sentences = [say.SHIFTED[way, is_inserted, count == 1].format(first=first, last=last)]
    within = [
        cell for cell in (entered if is_inserted else lost) if (cell.row if way == "rows" else cell.column) in span
    ]
    if is_inserted and within:
        sentences.append(say.ENTERED_THERE.format(listed((cell.a1 for cell in within), _MOST_NAMED)))
    if is_inserted:
        expected, found = (None, f"{first}:{last}")
    else:
        expected, found = (f"{first}:{last}", None)
    fault = Fault(
        kind=Kind.STRUCTURE,
        sheet=placed.sheet,
        area=Area.around([corner]),
        cells=(),
        meaning=None,
        expected=expected,
        found=found,
        sentences=sentences,
    )
    if is_inserted:
        return fault
    return _with_loss(fault, len(within))


def _of_moves(opened: Opened, book: Book, lost: set[Cell]) -> Iterator[Fault]:
    """Rows that are dragged to another place push others aside, and all of that is one fault."""
    faults: list[Fault] = []
    for move in opened.placement.moves:
        source = Area.around([at for cell in move.pasted if (at := opened.placement.home_of(cell))])
        target = move.target
        to = target.a1 if target.sheet == source.sheet else str(target)
        sentence = say.CUT_AND_PASTED.format(source=source.a1, target=to)
        pushed = next((n for n, other in enumerate(faults) if other.area and other.area.overlaps(target)), None)
        if pushed is not None:
            first = faults[pushed]
            faults[pushed] = replace(first, cells=[*first.cells, *move.pasted], sentences=[sentence, *first.sentences])
            continue
        sentences = [sentence, say.READ_AS_THEY_STAND if move.is_rearrangement else say.FOLLOWED]
        cells = [*move.pasted, *move.covered] if move.is_rearrangement else []
        fault = Fault(
            kind=Kind.STRUCTURE,
            sheet=source.sheet,
            area=source,
            cells=cells,
            meaning=meaning_of(book, list(move.pasted)),
            expected=source.a1,
            found=to,
            sentences=sentences,
        )
        faults.append(_with_loss(fault, len(lost.intersection(move.covered))))
    yield from faults


def _with_loss(fault: Fault, inputs: int) -> Fault:
    if inputs:
        return replace(fault, sentences=[*fault.sentences, say.INPUTS_LOST.format(inputs)])
    return fault
