"""A cell may break the pattern of its row or its column."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from workbook_engine.book.address import Cell
from workbook_engine.checking.any_workbook.labels import is_in_series
from workbook_engine.checking.any_workbook.mark import MarkKind
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.forms import Form
from workbook_engine.checking.graph.sheet import ACROSS, DOWN, FormulaSheet, other_way, stepped
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.suspects.fit import Fit, fit
from workbook_engine.checking.review.suspects.patterns import (
    EVIDENCE,
    HINT,
    NOTHING,
    NUMBER,
    WORDS,
    Objection,
    difference,
    has_lost_dollar,
    is_formula,
    is_like,
    kind_of,
    pattern_at,
    pattern_of,
    reads_the_same,
)
from workbook_engine.checking.review.suspects.totals import double_count
from workbook_engine.xlsx.cells import Position

_WIDEST_GAP = 2  # blank cells that do not end a line
_MOST_RUNS_BETWEEN = 3


@dataclass
class _Run:
    """A run is cells in a line that have one pattern."""

    pattern: int
    at: list[Position]


def line_breaks(book: Workbook, sheet: FormulaSheet) -> Iterator[Objection]:
    """Object to the cells of `sheet` that differ from the formulas on both sides of them, or end a run of formulas."""
    patterns = {at: pattern_at(sheet, at) for at in sheet.filled}
    for way in (DOWN, ACROSS):
        judge = _Judge(book, sheet, patterns, way)
        sideways = other_way(way)
        for number in sorted({at[sideways] for at in sheet.forms}):
            for runs in _stretches(sheet.lines[way][number], patterns, way):
                yield from judge.stretch(runs)
        # Formulas that each end their line differently, side by side, are a row or a column of their own.
        ends = {objection.cell for objection in judge.odd_ends}
        yield from (odd for odd in judge.odd_ends if ends.isdisjoint(stepped(odd.cell, sideways, by) for by in (1, -1)))


def _stretches(line: list[Position], patterns: dict[Position, int], way: int) -> Iterator[list[_Run]]:
    """Yield the runs of a line, in stretches that end at words and at wide gaps."""
    runs: list[_Run] = []
    last_place = 0
    last_pattern = WORDS
    for at in line:
        if (pattern := patterns[at]) == NOTHING:
            continue
        if runs and (pattern == WORDS or at[way] - last_place > _WIDEST_GAP + 1):
            yield runs
            runs = []
        if runs and pattern == last_pattern:
            runs[-1].at.append(at)
        elif pattern != WORDS:
            runs.append(_Run(pattern, [at]))
        last_place = at[way]
        last_pattern = pattern
    yield runs


class _Judge:
    """A judge goes along the lines of one sheet that run one `way`.

    A stretch is a part of a line between words or wide gaps, and is made of runs. `patterns.pattern_at` says what a
    pattern is.
    """

    def __init__(self, book: Workbook, sheet: FormulaSheet, patterns: dict[Position, int], way: int) -> None:
        self._book = book
        self._sheet = sheet
        self._patterns = patterns
        self._way = way
        self._sideways = other_way(way)
        self._counts: Counter[int] = Counter()  # of the patterns in the stretch at hand
        self.odd_ends: list[Objection] = []  # formulas, which are held back until the next lines are known
        self._crossing: dict[int, Counter[int]] = {}  # what `_in_crossing_line` has counted

    def stretch(self, runs: list[_Run]) -> Iterator[Objection]:
        """Judge the runs of one stretch: first those that interrupt a formula, and then those at the end of one."""
        if len(runs) < 2:
            return
        self._counts = Counter()
        for run in runs:
            self._counts[run.pattern] += len(run.at)
        enclosed: set[int] = set()
        for number, run in enumerate(runs):
            resumed = _resumption(runs, number)
            if resumed is None:
                continue
            interruption = [at for between in runs[number + 1 : resumed] for at in between.at]
            support = len(run.at) + len(runs[resumed].at)
            if len(interruption) < support:
                enclosed.update(range(number + 1, resumed))
                before = run.at[-1]
                after = runs[resumed].at[0]
                yield from filter(None, (self._between(at, before, after, support) for at in interruption))
        for number, run in enumerate(runs):
            if not is_formula(run.pattern):
                continue
            end_objections = list(self._at_both_ends(runs, number, enclosed))
            yield from (odd for odd in end_objections if not _is_odd_formula(odd))
            odd_formulas = list(filter(_is_odd_formula, end_objections))
            # A run that differs at both ends, as a moving mean does, has rules for its borders.
            sides = {(odd.cell.row, odd.cell.column) < run.at[0] for odd in odd_formulas}
            if len(sides) == 1:
                self.odd_ends += odd_formulas

    def _at_both_ends(self, runs: list[_Run], number: int, enclosed: set[int]) -> Iterator[Objection]:
        """Judge the runs before and after run `number`, unless they are longer or have been judged as `enclosed`."""
        run = runs[number]
        for other, beside in ((number - 1, run.at[0]), (number + 1, run.at[-1])):
            if 0 <= other < len(runs) and other not in enclosed and len(runs[other].at) <= len(run.at):
                yield from filter(None, (self._at_end(at, beside, run, runs[other]) for at in runs[other].at))

    def _between(self, at: Position, before: Position, after: Position, support: int) -> Objection | None:
        """Return an objection to the cell `at`, which interrupts a filled formula, or None if it looks meant.

        `before` and `after` are the nearest cells with that formula, and `support` counts the cells of their two runs.
        A sum that lacks terms, or what a slip could have made of the formula, is evidence; a weaker sign is a hint.
        """
        is_edge = self._is_edge(at, before) or self._is_edge(at, after)
        is_rare = self._is_rare(at, before)
        if is_edge and support == 2:
            return None  # columns that take turns, such as a count and its share
        cell = self._cell(at)
        expected = self._sheet.forms[before]
        own_form = self._own_form(at)
        if own_form and reads_the_same(own_form, expected, cell):
            is_lost = is_rare and not is_edge and has_lost_dollar(own_form, expected)
            if is_lost:
                return self._objection(cell, expected, HINT, support)
            return None
        if own_form and (is_rare or support > 2) and (left_out := self._left_out_beside(own_form, expected, cell)):
            return self._objection(cell, expected, EVIDENCE, support, left_out)
        if is_rare:
            fits = fit(self._book, expected, cell, [self._cell(before), self._cell(after)])
        else:
            fits = Fit.NONE
        could_be_a_slip = is_like(own_form, expected, cell) if own_form else fits is Fit.CLOSE
        if fits is not Fit.NONE and not is_edge and could_be_a_slip:
            return self._objection(cell, expected, EVIDENCE, support)
        if fits is Fit.CLOSE:
            return self._objection(cell, expected, HINT, support)
        return None

    def _at_end(self, at: Position, beside: Position, run: _Run, odd_run: _Run) -> Objection | None:
        """Return an objection to the cell `at`, which lies past the end of a filled formula, or None.

        `run` holds the formula, `beside` is its nearest cell, and `odd_run` is the run that `at` belongs to. Totals,
        labels and starting values rightly stand there, so this is a hint at most, unless a sum lacks terms.
        """
        own_form = self._own_form(at)
        expected = self._sheet.forms[beside]
        support = len(run.at)
        in_corner = self._is_in_corner(at, beside)
        are_sums = own_form and own_form.code.signs and expected.code.signs
        if (support < 2 and not are_sums and not in_corner) or self._is_edge(at, beside):
            return None
        cell = self._cell(at)
        neighbour = self._cell(beside)
        is_rare = in_corner or (support > 1 and self._is_rare(at, beside) and self._adjoins(run, odd_run))
        if own_form and reads_the_same(own_form, expected, cell):
            if is_rare and has_lost_dollar(own_form, expected):
                return self._objection(cell, expected, HINT, support)
            return None
        if own_form and self._reads_line(own_form, cell) and not self._reads_line(expected, neighbour):
            return None  # a total of the line
        if own_form and (left_out := self._left_out_beside(own_form, expected, cell)):
            # Of two sums, the longer may merely take in a spare row.
            step_to_neighbour = beside[self._way] - at[self._way]
            is_used = any(
                pattern_of(self._book, stepped(term, self._way, step_to_neighbour)) != NOTHING for term in left_out
            )
            if is_used or support > len(odd_run.at):
                return self._objection(cell, expected, EVIDENCE, support, left_out)
            return None
        if own_form:
            could_be_a_slip = len(odd_run.at) == 1 and is_like(own_form, expected, cell)
        else:
            could_be_a_slip = at not in self._sheet.forms  # a bare number, and not one typed as =120+35
        if not is_rare or not could_be_a_slip:
            return None
        fits = fit(self._book, expected, cell, [neighbour])
        opens_line = at == self._sheet.lines[self._way][at[self._sideways]][0]
        if own_form is None and opens_line and is_in_series(self._book, cell, self._sideways):
            return None  # a year or an age
        if fits is Fit.NONE or (
            fits is Fit.LOOSE and (support < 3 or opens_line or self._reads_line(expected, neighbour))
        ):
            return None  # a label, or where a recurrence starts
        return self._objection(cell, expected, HINT, support)

    def _is_in_corner(self, at: Position, beside: Position) -> bool:
        """Tell whether `at` is the odd cell of a 2 by 2 square whose other three have the pattern of `beside`."""
        if abs(at[self._way] - beside[self._way]) != 1:
            return False
        usual = self._patterns[beside]
        return any(self._in_next_line(at, side) == self._in_next_line(beside, side) == usual for side in (1, -1))

    def _in_next_line(self, at: Position, side: int) -> int:
        """Return the pattern of the cell beside `at`, in the next line on that `side`."""
        row, column = at
        return self._patterns.get((row, column + side) if self._way == DOWN else (row + side, column), NOTHING)

    def _is_rare(self, at: Position, usual: Position) -> bool:
        """Tell whether the stretch has the pattern of `usual` at least twice as often as that of `at`."""
        return self._counts[self._patterns[usual]] >= 2 * self._counts[self._patterns[at]]

    def _adjoins(self, run: _Run, odd: _Run) -> bool:
        """Tell whether the gap between the two runs is no wider than that between the first cells of `run`."""
        gap = max(run.at[0], odd.at[0])[self._way] - min(run.at[-1], odd.at[-1])[self._way]
        return gap <= run.at[1][self._way] - run.at[0][self._way]

    def _is_edge(self, at: Position, beside: Position) -> bool:
        """Tell whether nearby lines change pattern at the same place, so that the change at `at` looks meant.

        That happens at a row of totals, a last year or a diagonal. `beside` is the cell whose formula `at` departs
        from.
        """
        patterns = self._patterns
        odd_pattern = self._patterns[at]
        usual_pattern = self._patterns[beside]
        if is_formula(odd_pattern) and self._in_crossing_line(at[self._way])[odd_pattern] > 2:
            return True  # its formula is filled along the line that crosses here
        for side in (1, -1):
            there = self._in_next_line(at, side)
            beside_there = self._in_next_line(beside, side)
            if there == odd_pattern and (is_formula(odd_pattern) or is_formula(beside_there)):
                return True  # the next line has the same odd pattern here
            if beside_there == usual_pattern and there not in (usual_pattern, NOTHING, WORDS):
                return True  # the next line leaves the usual formula here too
        diagonal = [(at[0] + down, at[1] + across) for down in (1, -1) for across in (1, -1)]
        return is_formula(odd_pattern) and odd_pattern in map(patterns.get, diagonal)

    def _in_crossing_line(self, number: int) -> Counter[int]:
        """Count the patterns in the line of this `number` that runs the other way."""
        if number not in self._crossing:
            self._crossing[number] = Counter(map(self._patterns.__getitem__, self._sheet.lines[self._sideways][number]))
        return self._crossing[number]

    def _reads_line(self, form: Form, cell: Cell) -> bool:
        """Tell whether `form` in `cell` reads a cell next to it in the line, as a total or a recurrence does."""
        return any(area.contains(stepped(cell, self._way, by)) for area in form.areas(cell) for by in (1, -1))

    def _left_out_beside(self, own_form: Form, expected: Form, cell: Cell) -> list[Cell]:
        """Return the cells that the neighbours' sum `expected` would add at `cell`, and that its `own_form` omits.

        Return none unless that is the only difference, and the omitted cells lie in the cell's own row or column and
        hold no words.
        """
        if len(own_form.links) > len(expected.links):
            return []  # terms picked one by one, as subtotals are
        differs = difference(own_form, expected, cell)
        if differs is None or differs.extra or double_count(self._book, cell, expected):
            return []
        coordinate = 1 + self._way  # of a `Cell`, after its sheet: the row for DOWN, and the column for ACROSS
        is_beside = all(
            term[coordinate] == cell[coordinate] and pattern_of(self._book, term) != WORDS for term in differs.lacking
        )
        return differs.lacking if is_beside else []

    def _objection(self, cell: Cell, form: Form, weight: int, support: int, left_out: Sequence[Cell] = ()) -> Objection:
        kind = kind_of(self._own_form((cell.row, cell.column)), form, cell)
        return Objection(
            cell=cell,
            kind=kind,
            expected=form,
            reason=say.LIKE_NEIGHBOURS[self._way],
            weight=weight,
            support=support,
            left_out=left_out,
        )

    def _own_form(self, at: Position) -> Form | None:
        """Return the cell's form, or None if it counts as a typed number, as =120+35 does."""
        if self._patterns[at] == NUMBER:
            return None
        return self._sheet.forms[at]

    def _cell(self, at: Position) -> Cell:
        return Cell(self._sheet.name, *at)


def _is_odd_formula(objection: Objection) -> bool:
    """Tell whether the objection is a mere hint against a formula, and not against a typed number."""
    return objection.weight == HINT and objection.kind is not MarkKind.OVERWRITTEN


def _resumption(runs: list[_Run], first: int) -> int | None:
    """Return the number of the run in which the formula of run `first` goes on after a short interruption."""
    if not is_formula(runs[first].pattern):
        return None
    following = range(first + 2, min(first + 2 + _MOST_RUNS_BETWEEN, len(runs)))
    return next((number for number in following if runs[number].pattern == runs[first].pattern), None)
