"""Every caution of a workbook has a row with its number, its answer, and its words for the paragraph."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate

import numpy as np

from workbook_engine.book import Block, Expr, Section, Sheet, Table, fixed_axis, working
from workbook_engine.book.functions import IF, flag, joined
from workbook_engine.frame import words as frame
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions import words as say
from workbook_engine.frame.cautions.answers import Answers
from workbook_engine.frame.cautions.numbering import Numbering
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import INFO
from workbook_engine.records.coverage.carried import COVERAGE_CODES
from workbook_engine.text import Text, verbatim

_NOTHING = verbatim("")


class CautionTable:
    """This is the table on the Checks sheet with each caution's number, accepted reason and words.

    It also joins the raised cautions into `told`, the text for the report paragraph. While an input is missing or
    wrong, every number is 0 and that text is empty.
    """

    def __init__(
        self,
        case: Case,
        cautions: Sequence[Notice],
        *,
        inputs: Sequence[Block],
        flags: Mapping[Notice, Block],
        usable: Block,
        is_raised: Callable[[Notice], Expr],
        sentence: Callable[[Notice], Expr],
    ) -> None:
        """Make the table's columns, with a row for each of `cautions`.

        `is_raised` gives the cell that is 1 while a notice is raised, and `sentence` the formula of its words. `flags`
        has a column for each notice that goes row by row. `usable` is 0 while an input is missing or wrong.
        """
        self._cautions = cautions
        self._rows = {notice: row for row, notice in enumerate(cautions)}
        self._lang = case.lang
        self._answers = Answers(case)
        self._numbering = Numbering(inputs, {notice: flags[notice] for notice in cautions if notice in flags})
        axis = self._axis = fixed_axis(say.CAUTION_CHECK, [notice.remark.topic for notice in cautions])

        def number_formula(row: int) -> Expr:
            notice = cautions[row]
            return IF(usable * is_raised(notice) > 0, self._numbering.formula(notice), 0)

        def words_formula(row: int) -> Expr:
            return IF(is_raised(cautions[row]) > 0, sentence(cautions[row]), "")

        def rank_formula(row: int) -> Expr:
            """Return the formula that counts the raised cautions down to `row`."""
            in_this_row = flag(self._numbers > 0)
            if row == 0:
                return in_this_row
            return in_this_row + self._rank.shift(axis, -1)

        expected_numbers = [
            self._numbering.number(notice) if usable.value and notice.raised else 0 for notice in cautions
        ]
        expected_reasons = np.array(list(map(self._reason, cautions, expected_numbers)), dtype=object)
        expected_words = np.array([notice.words() if notice.raised else _NOTHING for notice in cautions], dtype=object)
        self._numbers = working(say.CAUTION_NUMBER, (axis,), number_formula, expected_numbers)
        self._rank: Block = working(say.RANK, (axis,), rank_formula, np.cumsum(np.array(expected_numbers) > 0))
        self._reasons = working(say.ANSWER, (axis,), self._reason_formula, expected_reasons)
        self._words = working(say.OWN_WORDS, (axis,), words_formula, expected_words)
        expected_told = np.array(list(accumulate(map(self._told, range(axis.size)))), dtype=object)
        self._told_so_far: Block = working(say.TOLD_SO_FAR, (axis,), self._told_formula, expected_told)
        self.told = working(
            say.ALL_TOLD, (), joined(self._told_so_far.at(axis, -1), ""), np.array(expected_told[-1], object)
        )

    def words(self, notice: Notice) -> Expr:
        """Return the cell with a caution's own words."""
        return self._words.at(self._axis, self._rows[notice])

    def is_accepted(self, notice: Notice) -> Expr:
        return self._reasons.at(self._axis, self._rows[notice]).ne("")

    def reason_given(self, notice: Notice) -> Expr:
        """Return the formula of the words that give an accepted caution's reason."""
        before, _, after = say.REASON_GIVEN[self._lang].partition("{reason}")
        return joined(before, self._reasons.at(self._axis, self._rows[notice]), after)

    def judged(self, notice: Notice) -> Notice:
        """Return a raised caution with its number and any accepted reason. Other notices come back unchanged.

        An accepted caution is lowered to the level `INFO`, so that it no longer affects the verdict.
        """
        row = self._rows.get(notice)
        if row is None or not self._numbers.values[row]:
            return notice
        reason = self._reasons.values[row]
        numbered = replace(notice, number=int(self._numbers.values[row]), reason=reason)
        return numbered.but(level=INFO) if reason else numbered

    @property
    def row_digests(self) -> list[Block]:
        return self._numbering.by_row

    def sections(self) -> list[Section]:
        """Return its tables for the Checks sheet."""
        columns = [self._numbers, self._rank, self._reasons, self._words, self._told_so_far]
        return [Table(self._axis, columns, caption=say.EVERY_CAUTION), self._numbering.section()]

    def answers_sheet(self) -> Sheet:
        return self._answers.sheet(self._rank, self._numbers, self._words)

    def _reason(self, notice: Notice, number: int) -> str:
        """Return Python's value of `_reason_formula`."""
        if not number:
            return ""
        return _reason_carried(notice) or self._answers.reason_for(number)

    def _reason_formula(self, row: int) -> Expr:
        """Return the formula of a raised caution's reason: the one that it came with, or else the one typed here."""
        reason = _reason_carried(self._cautions[row]) or self._answers.lookup(self._numbers)
        return IF(self._numbers > 0, reason, "")

    def _told(self, row: int) -> Text:
        """Return what the report paragraph says of the caution in `row`, which is nothing unless it is raised."""
        if not self._numbers.values[row]:
            return _NOTHING
        words: Text = verbatim(_year_mark(self._cautions[row])) + self._words.values[row]
        reason = self._reasons.values[row]
        if reason:
            return say.ACCEPTED_IN_PARAGRAPH + words + say.REASON_GIVEN.format(reason=reason) + frame.SPACE
        return say.OPEN_IN_PARAGRAPH + words + frame.SPACE

    def _told_formula(self, row: int) -> Expr:
        """Return the formula that adds this row's caution, if raised, to the paragraph text of the rows above."""
        notice = self._cautions[row]
        mark = verbatim(_year_mark(notice))
        accepted = joined(say.ACCEPTED_IN_PARAGRAPH + mark, self._words, self.reason_given(notice))
        still_open = joined(say.OPEN_IN_PARAGRAPH + mark, self._words)
        this_caution = IF(self._numbers > 0, joined(IF(self._reasons.ne(""), accepted, still_open), frame.SPACE), "")
        return joined(self._told_so_far.shift(self._axis, -1), this_caution) if row else this_caution


def _reason_carried(notice: Notice) -> str:
    """Return the reason for which a caution was accepted in an earlier workbook, if it was."""
    return notice.carried.reason if notice.carried else ""


def _year_mark(notice: Notice) -> str:
    """Return ※ for a caution about missing records or about particular carried years, and "" otherwise.

    Tables put the same mark beside the years concerned, so it works as a footnote sign.
    """
    is_marked = notice.code in COVERAGE_CODES or (notice.carried is not None and bool(notice.carried.years))
    return say.YEAR_MARK if is_marked else ""
