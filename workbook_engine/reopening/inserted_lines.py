"""Which rows, or which columns, were inserted into a sheet or deleted from it. Either is a line here."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

# A mark is what a cell is known by wherever it stands: its words, its fixed number, or the form of its formula.
Marks = Mapping[int, Counter[Hashable]]
Votes = Counter[tuple[int, int]]  # for a line of the layout and an offset

# A shift must put at least one more mark in its place, which no single damaged cell can bring about.
_MARK = 10**9
_SHIFT = 9 * 10**8
_PAST_THE_END = 4 * 10**8
_MISSED = 10**4  # so that of two lines that could be the deleted one, it is the one whose marks are gone
_MOST_OFFSETS = 6
_MOST_STEPS = 500_000  # lines times pairs of offsets


class Shift(NamedTuple):
    """`lines` inserted before the layout's line `at`, or, if negative, deleted from there on."""

    at: int
    lines: int


@dataclass(frozen=True)
class Lines:
    """Where the lines of the layout are in the file."""

    shifts: tuple[Shift, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.shifts)

    def in_file(self, line: int) -> int | None:
        moved = line
        for at, lines in self.shifts:
            if at <= line < at - lines:
                return None
            moved += lines * (line >= at)
        return moved

    def in_layout(self, line: int) -> int | None:
        for at, lines in self.shifts:
            if at <= line < at + lines:
                return None
            line -= lines * (line >= at)
        return line

    def start_of(self, shift: Shift) -> int:
        """The file's line at which `shift` begins."""
        return shift.at + sum(earlier.lines for earlier in self.shifts if earlier.at < shift.at)


def marks_by_line(marks: Iterable[tuple[int, Hashable]]) -> Marks:
    lines: dict[int, Counter[Hashable]] = defaultdict(Counter)
    for line, mark in marks:
        lines[line][mark] += 1
    return dict(lines)


def aligned(expected: Marks, found: Marks, size: int, named: Votes, hints: Votes) -> Lines:
    """The fewest shifts that put the most marks in place.

    `named` are the moved ends of named ranges, which count as marks. `hints` only choose among equally good places.
    """
    last = max(found, default=-1)

    def score(line: int, offset: int) -> int:
        marks = expected.get(line, Counter())
        if line + offset > last:
            agreeing = -_PAST_THE_END * marks.total()
        else:
            in_place = (marks & found.get(line + offset, Counter())).total()
            agreeing = _MARK * in_place - _MISSED * (in_place < marks.total())
        return agreeing + _MARK * named[line, offset] + hints[line, offset]

    offsets = _likely_offsets(expected, found, named, size)
    # For each line and offset, the best score so far and the shifts that gave it. The line after the last closes it.
    best: dict[tuple[int, int], tuple[int, tuple[Shift, ...]]] = {(-1, 0): (0, ())}
    for line in range(size + 1):
        for offset in offsets:
            ways = []
            for earlier in offsets:
                at = line - max(0, earlier - offset)
                if earlier != offset and (before := best.get((at - 1, earlier))):
                    ways.append((before[0] - _SHIFT, (*before[1], Shift(at, offset - earlier))))
            ways += filter(None, [best.get((line - 1, offset))])  # last, so that a tie goes to the later shift
            if ways:
                total, shifts = max(ways, key=lambda way: way[0])
                best[line, offset] = total + (score(line, offset) if line < size else 0), shifts
    return Lines(max((best[size, offset] for offset in offsets if (size, offset) in best), key=lambda way: way[0])[1])


def _likely_offsets(expected: Marks, found: Marks, named: Votes, size: int) -> list[int]:
    """Those of the marks that can be told apart, and as many of those between as there is time for."""
    here = _lone_marks(expected)
    there = _lone_marks(found)
    votes = Counter(there[mark] - line for mark, line in here.items() if mark in there)
    votes.update(offset for _, offset in named)
    at_the_end = max(found, default=0) - max(expected, default=0)
    offsets = {0, at_the_end, *(offset for offset, _ in votes.most_common(_MOST_OFFSETS))}
    near = [offset for offset in offsets if size * offset**2 <= _MOST_STEPS]
    return sorted(offsets | set(range(min(near) - 1, max(near) + 2)), key=lambda offset: (abs(offset), offset))


def _lone_marks(marks: Marks) -> dict[Hashable, int]:
    """The marks that occur in one line only, and that line."""
    lines = Counter(mark for line in marks.values() for mark in line)
    return {mark: number for number, line in marks.items() for mark in line if lines[mark] == 1}
