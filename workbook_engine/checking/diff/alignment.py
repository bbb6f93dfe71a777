"""An alignment says which sheet, row and column of one workbook is which in a later one."""

from collections.abc import Hashable
from difflib import SequenceMatcher

from workbook_engine.book import Cell
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.sheet import ACROSS, DOWN, FormulaSheet
from workbook_engine.xlsx.cells import Position
from workbook_engine.xlsx.formula_text import Area

_SHARED = 0.5  # of their contents, for a sheet to count as renamed
_MOST_COMPARED = 4_000_000  # pairs of lines. Beyond that they go by their places

_Key = tuple[Hashable, ...]  # all that a line holds


class Alignment:
    """Matches the sheets, rows and columns of two workbooks, so that inserting a row changes no others.

    `sheets` gives the later name of each earlier sheet that is still there.
    """

    def __init__(self, old: Workbook, new: Workbook) -> None:
        self.sheets = _paired_sheets(old, new)
        self._rows = {name: _paired(old.sheets[name], new.sheets[later], ACROSS) for name, later in self.sheets.items()}
        self._columns = {
            name: _paired(old.sheets[name], new.sheets[later], DOWN) for name, later in self.sheets.items()
        }

    def later(self, cell: Cell) -> Cell | None:
        """Return where the later workbook has `cell`, or None if its sheet, row or column is gone."""
        if cell.sheet not in self.sheets:
            return None
        row = self._rows[cell.sheet].later(cell.row)
        column = self._columns[cell.sheet].later(cell.column)
        if row is None or column is None:
            return None
        return Cell(self.sheets[cell.sheet], row, column)

    def is_same(self, old: Area, new: Area) -> bool:
        """Tell whether the reference `new` is just `old`, adjusted for inserted and deleted rows and columns."""
        if old.sheet not in self.sheets:
            return old == new
        return (
            self.sheets[old.sheet] == new.sheet
            and self._rows[old.sheet].become(old.rows, new.rows)
            and self._columns[old.sheet].become(old.columns, new.columns)
        )


class _PairedLines:
    """Maps the row numbers, or the column numbers, of an earlier sheet to those of the later one.

    Lines past the last filled one shift by the change in the sheet's size.
    """

    def __init__(self, pairs: dict[int, int], old_size: int, new_size: int) -> None:
        self._pairs = pairs
        self._size = old_size
        self._shift = new_size - old_size

    def later(self, line: int) -> int | None:
        if line < self._size:
            return self._pairs.get(line)
        return line + self._shift

    def become(self, old: range, new: range) -> bool:
        """Tell whether a range over the lines `old` becomes one over the lines `new`."""
        return self._starts_at(old, new[0]) and self._starts_at(old[::-1], new[-1])

    def _starts_at(self, old: range, new: int) -> bool:
        """Tell whether a range over the lines `old` now starts at line `new`.

        It starts at the first of its lines that was not deleted. An end that lies past all filled lines may also have
        stayed where it was.
        """
        first_surviving = next((later for later in map(self.later, old) if later is not None), None)
        stayed_past_the_end = new == old[0] and old[0] >= self._size
        return new == first_surviving or stayed_past_the_end


def _paired_sheets(old: Workbook, new: Workbook) -> dict[str, str]:
    """Pair the sheets by name, and those left over by their contents."""
    pairs = {name: found for name in old.sheets if (found := new.package.sheet_called(name))}
    added = {name: _contents(sheet) for name, sheet in new.sheets.items() if name not in pairs.values()}
    for name in old.sheets:
        if name in pairs or not added:
            continue
        old_contents = _contents(old.sheets[name])
        most_alike = max(added, key=lambda other: len(old_contents & added[other]))
        if len(old_contents & added[most_alike]) > _SHARED * max(len(old_contents), len(added[most_alike])):
            pairs[name] = most_alike
            del added[most_alike]
    return pairs


def _contents(sheet: FormulaSheet) -> set[Hashable]:
    return {(position, sheet.formulas.get(position) or sheet.values[position]) for position in sheet.filled}


def _paired(old: FormulaSheet, new: FormulaSheet, way: int) -> _PairedLines:
    """Match the columns (`way` is DOWN) or the rows (ACROSS) of two versions of a sheet.

    Lines are matched by their whole contents, then by their first cell, which is usually a label, and the rest in
    order.
    """
    old_keys = _keys(old, way)
    new_keys = _keys(new, way)
    pairs: dict[int, int] = {}

    def match(before: range, after: range, depths: tuple[int | None, ...]) -> None:
        """Match two runs of lines by their first `depths[0]` cells, and what is left by the next depth."""
        # With as many lines as before and the same labels, no line has moved, however alike their numbers are.
        is_in_place = [old_keys[line][:1] for line in before] == [new_keys[line][:1] for line in after]
        if not depths or is_in_place or len(before) * len(after) > _MOST_COMPARED:
            pairs.update(zip(before, after, strict=False))
            return
        one = [old_keys[line][: depths[0]] for line in before]
        other = [new_keys[line][: depths[0]] for line in after]
        for tag, start, stop, new_start, new_stop in SequenceMatcher(None, one, other).get_opcodes():
            match(before[start:stop], after[new_start:new_stop], () if tag == "equal" else depths[1:])

    # What is equal at both ends needs no search, which keeps a long table with one more row quick.
    equal_at_start = _equal_at_the_start(old_keys, new_keys)
    equal_at_end = _equal_at_the_start(old_keys[equal_at_start:][::-1], new_keys[equal_at_start:][::-1])
    old_end = len(old_keys) - equal_at_end
    new_end = len(new_keys) - equal_at_end
    match(range(equal_at_start), range(equal_at_start), ())
    whole_then_first_cell = (None, 1)
    match(range(equal_at_start, old_end), range(equal_at_start, new_end), whole_then_first_cell)
    match(range(old_end, len(old_keys)), range(new_end, len(new_keys)), ())
    return _PairedLines(pairs, len(old_keys), len(new_keys))


def _equal_at_the_start(one: list[_Key], other: list[_Key]) -> int:
    """Count the keys at the start of two lists that are equal."""
    differing = (number for number, pair in enumerate(zip(one, other, strict=False)) if pair[0] != pair[1])
    return next(differing, min(len(one), len(other)))


def _keys(sheet: FormulaSheet, way: int) -> list[_Key]:
    """Return all that each line holds. A formula counts without its references."""

    def content(position: Position) -> Hashable:
        form = sheet.forms.get(position)
        return form.code.tokens if form else sheet.values[position]

    lines = sheet.lines[way]
    return [tuple(map(content, lines.get(number, ()))) for number in range(max(lines, default=-1) + 1)]
