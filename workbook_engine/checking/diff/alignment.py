"""Which sheet, row and column of one workbook is which in a later one."""

from collections.abc import Hashable, Iterable
from difflib import SequenceMatcher

from workbook_engine.book.address import Cell
from workbook_engine.checking.review.contents.workbook import ACROSS, DOWN, Sheet, Workbook
from workbook_engine.xlsx.formula_text import Area

_SHARED = 0.5  # of their contents, for a sheet to count as renamed
_MOST_COMPARED = 4_000_000  # pairs of lines. Beyond that they go by their places


class Alignment:
    def __init__(self, old: Workbook, new: Workbook) -> None:
        self.sheets = {name: found for name in old.sheets if (found := new.package.sheet_called(name))}
        added = {name: _contents(sheet) for name, sheet in new.sheets.items() if name not in self.sheets.values()}
        for name in (name for name in old.sheets if name not in self.sheets and added):
            own = _contents(old.sheets[name])
            best = max(added, key=lambda other: len(own & added[other]))
            if len(own & added[best]) > _SHARED * max(len(own), len(added[best])):
                self.sheets[name] = best
                del added[best]
        self._lines = {
            name: [_paired(old.sheets[name], new.sheets[later], way) for way in (ACROSS, DOWN)]
            for name, later in self.sheets.items()
        }

    def later(self, cell: Cell) -> Cell | None:
        """None if its sheet, row or column is gone."""
        if cell.sheet not in self.sheets:
            return None
        row, column = (lines.later(number) for lines, number in zip(self._lines[cell.sheet], cell[1:], strict=True))
        if row is None or column is None:
            return None
        return Cell(self.sheets[cell.sheet], row, column)

    def is_same(self, old: Area, new: Area) -> bool:
        """Whether a spreadsheet would have made the one of the other as lines were inserted and deleted."""
        if old.sheet not in self.sheets:
            return old == new
        rows, columns = self._lines[old.sheet]
        spans = (rows, old.top, old.bottom, new.top, new.bottom), (columns, old.left, old.right, new.left, new.right)
        return self.sheets[old.sheet] == new.sheet and all(lines.spans(*ends) for lines, *ends in spans)


class _Lines:
    """Past the last filled line, all move as it did."""

    def __init__(self, pairs: dict[int, int], old_size: int, new_size: int) -> None:
        self._pairs = pairs
        self._size = old_size
        self._shift = new_size - old_size

    def later(self, line: int) -> int | None:
        if line < self._size:
            return self._pairs.get(line)
        return line + self._shift

    def spans(self, first: int, last: int, new_first: int, new_last: int) -> bool:
        def is_end(lines: Iterable[int], new: int, old: int) -> bool:
            kept = next((later for line in lines if (later := self.later(line)) is not None), None)
            return new == kept or new == old >= self._size

        return is_end(range(first, last + 1), new_first, first) and is_end(range(last, first - 1, -1), new_last, last)


def _contents(sheet: Sheet) -> set[Hashable]:
    return {(at, sheet.formulas.get(at) or sheet.values[at]) for at in sheet.filled}


def _paired(old: Sheet, new: Sheet, way: int) -> _Lines:
    """Lines are matched by all that they hold, then those left over by their first cell, and then in order."""
    keys = [_keys(sheet, way) for sheet in (old, new)]
    pairs: dict[int, int] = {}

    def match(before: range, after: range, level: int) -> None:
        # With as many lines as before and the same labels, no line has moved, however alike their numbers are.
        is_in_place = [keys[0][line][1] for line in before] == [keys[1][line][1] for line in after]
        if level == 2 or is_in_place or len(before) * len(after) > _MOST_COMPARED:
            pairs.update(zip(before, after, strict=False))
            return
        one, other = [[own[line][level] for line in lines] for own, lines in zip(keys, (before, after), strict=True)]
        for tag, start, stop, new_start, new_stop in SequenceMatcher(None, one, other).get_opcodes():
            match(before[start:stop], after[new_start:new_stop], 2 if tag == "equal" else level + 1)

    sizes = [len(own) for own in keys]
    # What is equal at both ends needs no search, which keeps a long table with one more row quick.
    head = next((n for n, (one, other) in enumerate(zip(*keys, strict=False)) if one != other), min(sizes))
    ends = zip(keys[0][: head - 1 if head else None : -1], keys[1][: head - 1 if head else None : -1], strict=False)
    tail = next((n for n, (one, other) in enumerate(ends) if one != other), min(sizes) - head)
    match(range(head), range(head), 2)
    match(range(head, sizes[0] - tail), range(head, sizes[1] - tail), 0)
    match(range(sizes[0] - tail, sizes[0]), range(sizes[1] - tail, sizes[1]), 2)
    return _Lines(pairs, *sizes)


def _keys(sheet: Sheet, way: int) -> list[tuple[Hashable, Hashable]]:
    """For each line, all that it holds and the first of that. A formula counts without its references."""
    lines = sheet.lines[way]
    held = {
        number: tuple(form.code.tokens if (form := sheet.forms.get(at)) else sheet.values[at] for at in line)
        for number, line in lines.items()
    }
    return [(held.get(number, ()), held.get(number, ())[:1]) for number in range(max(lines, default=-1) + 1)]
