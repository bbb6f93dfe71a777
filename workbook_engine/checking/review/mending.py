"""Each suspect is mended in a copy, and what depends on it is worked out again."""

from typing import NamedTuple

from workbook_engine.book import Cell
from workbook_engine.checking import words as common
from workbook_engine.checking.any_workbook.calculator import QUICK_ENGINE
from workbook_engine.checking.any_workbook.checked import Checked
from workbook_engine.checking.any_workbook.mark import Mark, MarkKind
from workbook_engine.checking.any_workbook.saved_values import is_same
from workbook_engine.checking.cell_contents import spoken
from workbook_engine.checking.graph.forms import Form
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.suspects.chains import Family
from workbook_engine.checking.review.suspects.ranking import Suspect
from workbook_engine.text import Text, listed, verbatim
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.cells import Stored

# Work is counted in cells. All the trials together may take about as much as the workbook has, and this much more.
_SPARE_WORK = 3_000
_LEAST_WORK = 30_000  # for the first few suspects, so that each can be followed along a chain of sheets
_FIRST_FEW = 5
_WORK_OF_A_TRIAL = 100
_CELLS_SEARCHED_FOR_ONE = 25  # a search of the graph is so much quicker than working a cell out
_MOST_NAMED = 4
_MOST_SHEETS_NAMED = 20
_NOISE = 1e-6  # of the largest number that a mending moves


class _Trial(NamedTuple):
    """This is what trying a mending has shown."""

    changed: int | None  # the number of other cells, if that was measured
    sentences: list[Text]


class Mender:
    """A mender turns suspects into marks, the likeliest first, for as long as its budget of work lasts."""

    def __init__(self, checked: Checked, related: list[Family]) -> None:
        self._calculator = checked.calculator
        self._book = checked.book
        self._graph = checked.book.dependencies
        self._labels = checked.labels
        # A value that is wrong already would change with no mending at all.
        self._is_sound = checked.calculator.can_chain & ~checked.compared.set_aside & ~checked.compared.differing
        self._work_left = self._graph.size + _SPARE_WORK
        self._extra_work = _LEAST_WORK
        self._trials = 0
        # A step is one sheet of a chain, such as one iteration.
        self._earlier_steps = {name for family in related if family.is_a_chain for name in family.names[:-1]}
        self._last_steps = {family.names[-1] for family in related if family.is_a_chain}

    def mark(self, suspect: Suspect) -> Mark:
        """Say what the suspect holds, why it is doubted, where it was copied to, and what mending it would change."""
        first = suspect.first
        found = self._book.content(first.cell)
        expected = Formula(first.expected.spelled(first.cell)) if isinstance(first.expected, Form) else first.expected
        holds = say.HOLDS["empty" if found is None else first.kind]
        sentences = [holds.format(found=spoken(found), expected=spoken(expected)), first.reason]
        if first.left_out:
            sentences.append(say.LEAVES_OUT.format(listed((cell.a1 for cell in first.left_out), _MOST_NAMED)))
        if suspect.copies:
            sheets = listed((copy.first.cell.sheet for copy in suspect.copies), _MOST_SHEETS_NAMED)
            sentences.append(say.COPIED_ONWARD.format(sheets))
        if skipped := [name for one in (suspect, *suspect.copies) for name in one.first.skipped_sheets]:
            sentences.append(say.SKIPS_SHEETS.format(listed(dict.fromkeys(skipped), _MOST_SHEETS_NAMED)))
        trial = self._tried(suspect)
        return Mark(
            kind=first.kind,
            cells=suspect.cells,
            found=found,
            expected=expected,
            sentences=[*sentences, *trial.sentences],
            spoiled=trial.changed,
            repeats=[copy.cells for copy in suspect.copies],
        )

    def _tried(self, suspect: Suspect) -> _Trial:
        """Try mending the suspect and its copies, and say how its own value and other cells would change.

        If the mended sum would fail on a dash among its new terms, advise emptying that cell instead.
        """
        with_copies = [suspect, *suspect.copies]
        if any(len(one.mended) < len(one.objections) for one in with_copies):
            return _Trial(None, [say.NOT_TRIED])
        if not any(one.moved for one in with_copies):
            return _Trial(0, [say.CHANGES_NOTHING])
        dashes = [term.a1 for term in suspect.first.left_out if type(self._book.value(term)) is str]
        if dashes and suspect.mended.get(suspect.first.cell) == "#VALUE!":
            return _Trial(0, [say.EMPTY_IT_TOO.format(listed(dashes, _MOST_NAMED))])
        own_sentences = []
        if suspect.moved and suspect.first.kind is not MarkKind.DIGITS_AS_TEXT:
            cell = self._moved_most(suspect.moved, suspect.mended)
            own_sentences.append(say.MENDING_MOVES.format(cell=cell.a1, **self._move(cell, suspect.mended[cell])))
        on_others = self._others(
            {objection.cell: objection.expected for one in with_copies for objection in one.objections}
        )
        return _Trial(on_others.changed, [*own_sentences, *on_others.sentences] or [say.NOT_TRIED])

    def _others(self, mends: dict[Cell, Form | float]) -> _Trial:
        """Work out again all that depends on the `mends`, if that can be afforded.

        Where it cannot, at most the number of cells that may change is told. Cells whose saved values are wrong or in
        doubt are not worked out, and are counted apart.
        """
        graph = self._graph
        self._trials += 1
        if not self._spend(_WORK_OF_A_TRIAL + graph.size // _CELLS_SEARCHED_FOR_ONE):
            return _Trial(None, [])
        depending = graph.dependants(mends) & ~graph.mask(mends)
        if not depending.any():
            return _Trial(0, [say.NOTHING_READS_IT])
        if not self._spend(int((depending | graph.read_by(depending)).sum())):
            return _Trial(None, [say.MAY_CHANGE.format(int(depending.sum()))])
        to_work_out = depending & self._is_sound
        after = self._calculator.chained(to_work_out, QUICK_ENGINE, mends)
        changed = [cell for cell in graph.listed(to_work_out) if not is_same(after[cell], self._calculator.value(cell))]
        untried = int((depending & ~to_work_out).sum())
        caveats = [say.MORE_MAY_CHANGE.format(untried)] if untried else []
        if not changed:
            return _Trial(0, caveats or [say.NO_OTHER_CHANGES])
        result = self._result_among(changed, after, {cell.sheet for cell in mends})
        label = self._labels.of(result)
        place = common.PLACE.format(result, label) if label else verbatim(result)
        sentence = say.OTHERS_CHANGE.format(count=len(changed), cell=place, **self._move(result, after[result]))
        return _Trial(len(changed), [sentence, *caveats])

    def _spend(self, work: int) -> bool:
        """Take `work`, counted in cells, from the budget, and tell whether there was enough.

        The first few trials draw on an extra allowance, so that the likeliest suspects can be followed along a chain of
        sheets.
        """
        if self._trials <= _FIRST_FEW and work <= self._extra_work:
            self._extra_work -= work
        elif work <= self._work_left:
            self._work_left -= work
        else:
            return False
        return True

    def _result_among(self, changed: list[Cell], after: dict[Cell, Stored], mended_sheets: set[str]) -> Cell:
        """Choose the changed cell that a reader cares about most.

        That is one on a sheet of results, or else on the last sheet of a chain, or else one from which no other
        follows. Among those it is the one that moves furthest, and never a speck that moves by a large share of itself.
        """
        noise = _NOISE * max(self._distance(cell, after) for cell in changed)
        above_noise = [cell for cell in changed if self._distance(cell, after) >= noise]
        result_sheets = self._book.result_sheets() - self._earlier_steps - self._last_steps - mended_sheets
        is_read = self._graph.read_by(self._graph.mask(above_noise))
        on_results = [cell for cell in changed if cell.sheet in result_sheets]
        on_last_step = [cell for cell in changed if cell.sheet in self._last_steps]
        ends = [cell for cell in above_noise if not is_read[self._graph.numbers[cell]]]
        return self._moved_most(on_results or on_last_step or ends or above_noise, after)

    def _moved_most(self, cells: list[Cell], after: dict[Cell, Stored]) -> Cell:
        return max(cells, key=lambda cell: self._distance(cell, after))

    def _distance(self, cell: Cell, after: dict[Cell, Stored]) -> float:
        """Return how far the cell's number moves, which is 0 unless it is a number both before and after."""
        old = self._calculator.value(cell)
        new = after[cell]
        return abs(new - old) if type(new) is float and type(old) is float else 0.0

    def _move(self, cell: Cell, value: Stored) -> dict[str, Text]:
        """Return the cell's present value and the mended `value` in words, as the `old` and `new` of a sentence."""
        return {"old": spoken(self._calculator.value(cell)), "new": spoken(value)}
