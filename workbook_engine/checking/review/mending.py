"""Each suspect is mended in a copy, and what depends on it is worked out again."""

import numpy as np

from workbook_engine.book.address import Cell
from workbook_engine.checking import words as common
from workbook_engine.checking.any_workbook.calculator import QUICK_ENGINE, Calculator
from workbook_engine.checking.any_workbook.labels import Headings
from workbook_engine.checking.any_workbook.mark import Mark, MarkKind
from workbook_engine.checking.any_workbook.saved_values import Compared, is_same
from workbook_engine.checking.cell_contents import spoken
from workbook_engine.checking.graph.forms import Form
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.suspects.ranking import Suspect
from workbook_engine.text import Text, listed, verbatim
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.cells import Stored

# Work is counted in cells. All the trials together may take about as much as the workbook has, and this much more.
_SPARE_WORK = 3_000
_WORK_OF_A_TRIAL = 100
_MOST_NAMED = 4


class Mender:
    def __init__(self, calculator: Calculator, compared: Compared, labels: Headings) -> None:
        self._calculator = calculator
        self._book = calculator.book
        self._graph = calculator.graph
        self._labels = labels
        # A value that is wrong already would change with no mending at all.
        self._is_sound = calculator.can_chain & ~compared.set_aside & ~compared.differing
        self._work_left = self._graph.size * 1.1 + _SPARE_WORK

    def mark(self, suspect: Suspect) -> Mark:
        first = suspect.first
        cells = [odd.cell for odd in suspect.objections]
        found = self._book.content(first.cell)
        expected: Formula | float
        if isinstance(first.expected, Form):
            expected = Formula(first.expected.spelled(first.cell))
        else:
            expected = first.expected
        holds = say.HOLDS["empty" if found is None else first.kind]
        if len(suspect.mended) == len(cells):
            spoiled, effect = self._effect(suspect)
        else:
            spoiled, effect = (None, [say.NOT_TRIED])
        lacks = [say.LEAVES_OUT.format(listed((cell.a1 for cell in first.left_out), _MOST_NAMED))] * bool(
            first.left_out
        )
        sentences = [holds.format(found=spoken(found), expected=spoken(expected)), first.reason, *lacks, *effect]
        return Mark(kind=first.kind, cells=cells, found=found, expected=expected, sentences=sentences, spoiled=spoiled)

    def _effect(self, suspect: Suspect) -> tuple[int | None, list[Text]]:
        calculator = self._calculator
        graph = self._graph
        group = suspect.objections
        if not suspect.moved:
            return 0, [say.CHANGES_NOTHING]
        own = []
        cell = suspect.moved[0]
        dashes = [term.a1 for term in suspect.first.left_out if type(self._book.value(term)) is str]
        if dashes and suspect.mended.get(suspect.first.cell) == "#VALUE!":
            return 0, [say.EMPTY_IT_TOO.format(listed(dashes, _MOST_NAMED))]
        if suspect.first.kind is not MarkKind.DIGITS_AS_TEXT:
            own.append(say.MENDING_MOVES.format(cell=cell.a1, **self._move(cell, suspect.mended[cell])))
        if self._work_left <= 0:
            return None, own or [say.NOT_TRIED]
        self._work_left -= _WORK_OF_A_TRIAL + graph.size // 25
        mended = graph.mask(odd.cell for odd in group)
        start = np.logical_or.reduce(
            [mended, *(graph.covering(odd.cell) for odd in group if odd.cell not in graph.numbers)]
        )
        depending = graph.downstream(start) & ~mended
        if not depending.any():
            return 0, [*own, say.NOTHING_READS_IT]
        work = int((depending | graph.read_by(depending)).sum())
        if work > self._work_left:
            return None, [*own, say.MAY_CHANGE.format(int(depending.sum()))]
        self._work_left -= work
        live = depending & self._is_sound
        after = calculator.chained(live, QUICK_ENGINE, {odd.cell: odd.expected for odd in group})
        changed = [cell for cell in graph.listed(live) if not is_same(after[cell], calculator.value(cell))]
        if count := int((depending & ~live).sum()):
            unknown = [say.MORE_MAY_CHANGE.format(count)]
        else:
            unknown = []
        if not changed:
            return 0, [*own, *(unknown or [say.NO_OTHER_CHANGES])]
        last = self._result_among(changed, after)
        if label := self._labels.of(last):
            place = common.PLACE.format(last, label)
        else:
            place = verbatim(last)
        return len(changed), [
            *own,
            say.OTHERS_CHANGE.format(count=len(changed), cell=place, **self._move(last, after[last])),
            *unknown,
        ]

    def _result_among(self, changed: list[Cell], after: dict[Cell, Stored]) -> Cell:
        """Of the numbers from which no other follows, the one that moves by the largest share of itself."""
        shares = {
            cell: abs(new - old) / abs(old)
            for cell in changed
            if type(new := after[cell]) is float
            and type(old := self._calculator.value(cell)) is float
            and abs(old) > 1e-9
        }
        is_read = self._graph.read_by(self._graph.mask(shares))
        return max(
            changed, key=lambda cell: (cell in shares, not is_read[self._graph.numbers[cell]], shares.get(cell, 0))
        )

    def _move(self, cell: Cell, value: Stored) -> dict[str, Text]:
        return {"old": spoken(self._calculator.value(cell)), "new": spoken(value)}
