"""Cells that break the pattern of their row or their column."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from workbook_engine.book.address import Cell
from workbook_engine.reviewing import words as say
from workbook_engine.reviewing.step1_read.forms import Form
from workbook_engine.reviewing.step1_read.workbook import ACROSS, DOWN, Sheet, Workbook, stepped
from workbook_engine.reviewing.step3_suspects.fit import Fit, fit
from workbook_engine.reviewing.step3_suspects.oddity import (
    NOTHING,
    NUMBER,
    WORDS,
    Oddity,
    contains,
    difference,
    kind_of,
    pattern_at,
    pattern_of,
)
from workbook_engine.xlsx.cells import Position

_WIDEST_GAP = 2  # blank cells that do not end a line
_MOST_RUNS_BETWEEN = 3
HINT, EVIDENCE, STRONG = 0.5, 1.0, 2.0  # a hint counts only together with another


@dataclass
class _Run:
    """Cells in a line that have one pattern."""

    pattern: int
    at: list[Position]


def line_breaks(book: Workbook, sheet: Sheet) -> Iterator[Oddity]:
    patterns = {at: pattern_at(sheet, at) for at in sheet.filled}
    for way in (DOWN, ACROSS):
        judge = _Judge(book, sheet, patterns, way)
        for number in sorted({at[1 - way] for at in sheet.forms}):
            for runs in _stretches(sheet.lines[way][number], patterns, way):
                yield from judge.stretch(runs)


def _stretches(line: list[Position], patterns: dict[Position, int], way: int) -> Iterator[list[_Run]]:
    """The line, cut at words and at wide gaps."""
    runs: list[_Run] = []
    last, last_pattern = 0, WORDS
    for at in line:
        if (pattern := patterns[at]) == NOTHING:
            continue
        if runs and (pattern == WORDS or at[way] - last > _WIDEST_GAP + 1):
            yield runs
            runs = []
        if runs and pattern == last_pattern:
            runs[-1].at.append(at)
        elif pattern != WORDS:
            runs.append(_Run(pattern, [at]))
        last, last_pattern = at[way], pattern
    yield runs


class _Judge:
    def __init__(self, book: Workbook, sheet: Sheet, patterns: dict[Position, int], way: int) -> None:
        self._book, self._sheet, self._patterns, self._way = book, sheet, patterns, way

    def stretch(self, runs: list[_Run]) -> Iterator[Oddity]:
        enclosed: set[int] = set()
        for first, run in enumerate(runs):
            if run.pattern < 0:
                continue
            for last in range(first + 2, min(first + 2 + _MOST_RUNS_BETWEEN, len(runs))):
                if runs[last].pattern == run.pattern:
                    inner = [at for between in runs[first + 1 : last] for at in between.at]
                    support = len(run.at) + len(runs[last].at)
                    if len(inner) < support:
                        enclosed.update(range(first + 1, last))
                        yield from filter(
                            None, (self._between(at, run.at[-1], runs[last].at[0], support) for at in inner)
                        )
                    break
        for first, (one, other) in enumerate(pairwise(runs)):
            for run, odd, number, end in ((one, other, first + 1, -1), (other, one, first, 0)):
                if run.pattern >= 0 and len(odd.at) <= len(run.at) and number not in enclosed:
                    yield from filter(None, (self._at_end(at, run.at[end], len(run.at), len(odd.at)) for at in odd.at))

    def _between(self, at: Position, before: Position, after: Position, support: int) -> Oddity | None:
        is_edge = self._is_edge(at, before) or self._is_edge(at, after)
        if is_edge and support == 2:
            return None  # columns that take turns, such as a count and its share
        cell, form, own = self._cell(at), self._sheet.forms[before], self._own_form(at)
        fits = fit(self._book, form, cell, [self._cell(before), self._cell(after)])
        if own is None:
            weight = {Fit.CLOSE: STRONG, Fit.LOOSE: HINT, Fit.NONE: 0}[fits] / (2 if is_edge or support == 2 else 1)
        elif self._is_same(own, form, cell):
            weight = 0 if is_edge else HINT
        elif self._leaves_out_beside(own, form, cell):
            weight = EVIDENCE
        elif _is_like(own, form, cell):
            weight = {Fit.CLOSE: STRONG, Fit.LOOSE: EVIDENCE, Fit.NONE: 0}[fits] / (2 if is_edge else 1)
        else:
            weight = 0 if is_edge or fits < Fit.CLOSE else EVIDENCE
        return self._oddity(cell, own, form, weight, support, "between")

    def _at_end(self, at: Position, beside: Position, support: int, odd: int) -> Oddity | None:
        own, form = self._own_form(at), self._sheet.forms[beside]
        if own is None and support < 2:
            return None
        if own and not (own.code.tokens == form.code.tokens or (own.code.signs and form.code.signs) or support > 1):
            return None
        if self._is_edge(at, beside):
            return None
        cell = self._cell(at)
        if own and (
            self._is_same(own, form, cell)
            or self._reads_line(own, cell, beside) > self._reads_line(form, self._cell(beside), None)
        ):
            return None
        if own and self._leaves_out_beside(own, form, cell):
            return self._oddity(
                cell, own, form, EVIDENCE if support > odd or support + odd == 2 else HINT, support, "leaves"
            )
        if support <= odd or (own and not _is_like(own, form, cell)):
            return None
        fits = fit(self._book, form, cell, [self._cell(beside)])
        if fits < Fit.CLOSE and self._reads_line(form, self._cell(beside), at):
            return None  # where a recurrence starts
        return self._oddity(cell, own, form, {Fit.CLOSE: EVIDENCE, Fit.LOOSE: HINT, Fit.NONE: 0}[fits], support, "end")

    def _is_edge(self, at: Position, beside: Position) -> bool:
        """Whether the next line breaks off in the same way, as at a row of totals, a last year or a diagonal."""
        patterns, own, theirs = self._patterns, self._patterns[at], self._patterns[beside]
        down, across = self._way, 1 - self._way
        for side in (1, -1):
            next_at, next_beside = ((row + side * down, column + side * across) for row, column in (at, beside))
            there = patterns.get(next_at, NOTHING)
            if there == own >= 0 or (there not in (theirs, NOTHING, WORDS) and patterns.get(next_beside) == theirs):
                return True
        return own >= 0 and any(patterns.get((at[0] + a, at[1] + b)) == own for a in (1, -1) for b in (1, -1))

    def _reads_line(self, form: Form, cell: Cell, at: Position | None) -> bool:
        """Whether it reads the place `at`, or with none given any place in its own line."""
        if at is not None:
            return any(contains(area, self._cell(at)) for area in form.areas(cell))
        return any(contains(area, stepped(cell, self._way, by)) for area in form.areas(cell) for by in (1, -1))

    def _is_same(self, own: Form, form: Form, cell: Cell) -> bool:
        if own.code.tokens == form.code.tokens and own.areas(cell) == form.areas(cell):
            return True
        return difference(own, form, cell) == ([], [])

    def _leaves_out_beside(self, own: Form, form: Form, cell: Cell) -> bool:
        """Whether it is the same sum, less some terms from the cell's own row or column."""
        differs = difference(own, form, cell)
        if differs is None or differs.extra or not differs.lacking:
            return False
        return all(
            term[1 + self._way] == cell[1 + self._way] and pattern_of(self._book, term) != WORDS
            for term in differs.lacking
        )

    def _oddity(self, cell: Cell, own: Form | None, form: Form, weight: float, support: int, tag: str) -> Oddity | None:
        reason = say.LIKE_NEIGHBOURS[self._way]
        return (
            Oddity(
                cell,
                kind_of(own, form, cell),
                form,
                reason,
                weight + min(support, 20) / 100,
                f"{tag}{self._way}:{support}:{weight}",
            )
            if weight
            else None
        )

    def _own_form(self, at: Position) -> Form | None:
        return None if self._patterns[at] == NUMBER else self._sheet.forms[at]

    def _cell(self, at: Position) -> Cell:
        return Cell(self._sheet.name, *at)


def _is_like(own: Form, form: Form, cell: Cell) -> bool:
    """Whether a slip could have made the one of the other: it has the same operations, or the same references."""
    found, expected = set(own.areas(cell)), set(form.areas(cell))
    if own.code.tokens == form.code.tokens:
        return True
    return 2 * len(found & expected) > len(found | expected) or (
        difference(own, form, cell) is not None and bool(found & expected)
    )
