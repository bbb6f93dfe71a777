"""This works out which rows, or which columns, were inserted into a sheet or deleted from it. Either is a line here."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

# A mark is what a cell is known by wherever it stands: its words, its fixed number, or the form of its formula.
Marks = Mapping[int, Counter[Hashable]]
Votes = Counter[tuple[int, int]]  # for a line of the layout and an offset

# These weights score an alignment. A shift must put at least one more mark in its place, which no single damaged cell
# can bring about.
MARK = 10**9
_SHIFT = 9 * 10**8  # the cost of one insertion or deletion, of any number of lines
_PAST_THE_END = 4 * 10**8  # the cost of each mark that would lie beyond the file's last line
_MISSED = 10**4  # so that of two lines that could be the deleted one, it is the one whose marks are gone
_WRITTEN_ON = 1  # so that of two lines that could be the inserted one, it is the one with something typed in it
_MOST_OFFSETS = 6
_MOST_STEPS = 500_000  # lines times pairs of offsets


class Shift(NamedTuple):
    """A shift is one insertion or deletion of rows or columns.

    If `lines` is positive, so many were inserted before the layout's line `at`. If it is negative, so many were deleted
    from `at` on.
    """

    at: int
    lines: int


@dataclass(frozen=True)
class Lines:
    """These say where the lines of the layout are in the file."""

    shifts: tuple[Shift, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.shifts)

    def in_file(self, line: int) -> int | None:
        """Return the file's number for the layout's `line`, or None if it was deleted."""
        moved = line
        for shift in self.shifts:
            was_deleted = shift.at <= line < shift.at - shift.lines
            if was_deleted:
                return None
            if line >= shift.at:
                moved += shift.lines
        return moved

    def in_layout(self, line: int) -> int | None:
        """Return the layout's number for the file's `line`, or None if it was inserted."""
        for shift in self.shifts:
            was_inserted = shift.at <= line < shift.at + shift.lines
            if was_inserted:
                return None
            if line >= shift.at:
                line -= shift.lines
        return line

    def start_of(self, shift: Shift) -> int:
        """Return the file's line at which `shift` begins."""
        return shift.at + sum(earlier.lines for earlier in self.shifts if earlier.at < shift.at)


def marks_by_line(marks: Iterable[tuple[int, Hashable]]) -> Marks:
    """Count the marks in each line, given each mark with the number of its line."""
    lines: dict[int, Counter[Hashable]] = defaultdict(Counter)
    for line, mark in marks:
        lines[line][mark] += 1
    return dict(lines)


@dataclass
class Evidence:
    """This is what the file's names and references say of the lines, weighted as an alignment is scored."""

    moved: Votes = field(default_factory=Counter)  # lines that are read at an offset
    # A range whose last line was deleted shrinks, and looks as if that line had moved up.
    range_ends: Votes = field(default_factory=Counter)
    gone: Counter[int] = field(default_factory=Counter)  # lines whose cells are now read as #REF!

    def __add__(self, other: "Evidence") -> "Evidence":
        return Evidence(self.moved + other.moved, self.range_ends + other.range_ends, self.gone + other.gone)

    def add_reference(self, before: tuple[int, int], after: tuple[int, int], weight: int) -> None:
        """Add votes of this `weight` for the offsets by which the two ends of a reference have moved.

        `before` is its first and last line in the layout, and `after` the same in the file.
        """
        first, last = before
        new_first, new_last = after
        if new_first != first:
            self.moved[first, new_first - first] += weight
        if last != first and new_last != last:
            self.range_ends[last, new_last - last] += weight

    def for_keeping(self, line: int, offset: int) -> int:
        """Return the weight of the evidence that the layout's `line` still exists, `offset` lines further on."""
        return self.moved[line, offset] + self.range_ends[line, offset]

    def for_deleting(self, lines: range, offset: int) -> int:
        """Return the weight of the evidence that the layout's `lines` were deleted.

        That is references to them that became #REF!, and ranges that ended in them and now end on the line before.
        `offset` is how far that line has moved.
        """
        if not (self.gone or self.range_ends):
            return 0
        new_end = lines.start - 1 + offset
        return sum(self.gone[line] + self.range_ends[line, new_end - line] for line in lines)


class _Alignment(NamedTuple):
    score: int
    shifts: tuple[Shift, ...]


def aligned(expected: Marks, found: Marks, size: int, found_size: int, evidence: Evidence) -> Lines:
    """Work out which rows or columns were inserted or deleted, by matching the layout's lines to the file's.

    `expected` and `found` have the marks in each line of the two: the words, fixed numbers and forms of formulas by
    which cells are recognised. The fewest shifts that put the most marks in place win. The layout has `size` lines, and
    the file `found_size`, counting emptied lines that keep their formats.

    The search is dynamic programming: line by line, it keeps the best alignment that ends in each offset.
    """

    def score(line: int, offset: int) -> int:
        """Say how well the layout's `line` fits the file's line `offset` further on."""
        if line == size:  # the line after the last only closes a deletion at the end
            return 0
        marks = expected.get(line, Counter())
        if line + offset >= found_size:
            agreement = -_PAST_THE_END * marks.total()
        else:
            in_place = (marks & found.get(line + offset, Counter())).total()
            agreement = MARK * in_place
            if in_place < marks.total():
                agreement -= _MISSED
            elif not marks and line + offset in found:
                agreement -= _WRITTEN_ON
        return agreement + evidence.for_keeping(line, offset)

    offsets = _likely_offsets(expected, found, evidence, size)
    best = {(-1, 0): _Alignment(0, ())}  # by line and offset. Before the first line, nothing has shifted
    for line in range(size + 1):
        for offset in offsets:
            if chosen := _leading_to(line, offset, offsets, best, evidence):
                best[line, offset] = _Alignment(chosen.score + score(line, offset), chosen.shifts)
    complete = [best[size, offset] for offset in offsets if (size, offset) in best]
    return Lines(max(complete, key=lambda alignment: alignment.score).shifts)


def _leading_to(
    line: int, offset: int, offsets: list[int], best: Mapping[tuple[int, int], _Alignment], evidence: Evidence
) -> _Alignment | None:
    """Return the best way to extend an alignment of the earlier lines so that `line` lies at `offset`, if any.

    `best` has the best alignment so far for each line and offset. A change of offset adds an insertion or a deletion,
    which costs `_SHIFT`.
    """
    # Going on with no shift must win outright, so that a tie goes to the later shift.
    unshifted = best.get((line - 1, offset))
    chosen = None
    for earlier_offset in offsets:
        lines_deleted = max(0, earlier_offset - offset)
        shift_start = line - lines_deleted
        earlier_alignment = best.get((shift_start - 1, earlier_offset))
        if earlier_alignment is None or earlier_offset == offset:
            continue
        score = earlier_alignment.score - _SHIFT
        if lines_deleted:
            score += evidence.for_deleting(range(shift_start, line), earlier_offset)
        if chosen is None or score > chosen.score:
            chosen = _Alignment(score, (*earlier_alignment.shifts, Shift(shift_start, offset - earlier_offset)))
    if chosen is None or (unshifted and unshifted.score > chosen.score):
        return unshifted
    return chosen


def _likely_offsets(expected: Marks, found: Marks, evidence: Evidence, size: int) -> list[int]:
    """Return the offsets between the layout's lines and the file's that are worth searching, smallest first.

    They come from marks that occur in just one line of each, from named ranges that moved, and from the difference in
    the last filled line. The offsets between those are added as far as `_MOST_STEPS` allows.
    """
    in_layout = _lone_marks(expected)
    in_file = _lone_marks(found)
    votes = Counter(in_file[mark] - line for mark, line in in_layout.items() if mark in in_file)
    votes.update(offset for (_, offset), weight in (evidence.moved + evidence.range_ends).items() if weight >= MARK)
    last_line_offset = max(found, default=0) - max(expected, default=0)
    offsets = {0, last_line_offset, *(offset for offset, _ in votes.most_common(_MOST_OFFSETS))}
    affordable = [offset for offset in offsets if size * offset**2 <= _MOST_STEPS]
    offsets.update(range(min(affordable) - 1, max(affordable) + 2))
    return sorted(offsets, key=lambda offset: (abs(offset), offset))


def _lone_marks(marks: Marks) -> dict[Hashable, int]:
    """Return the marks that occur in one line only, each with that line."""
    lines_with = Counter(mark for line in marks.values() for mark in line)
    return {mark: number for number, line in marks.items() for mark in line if lines_with[mark] == 1}
