"""On the sheet of answers a caution is accepted, by its number and a reason."""

import numpy as np

from workbook_engine.book import Block, Expr, Purpose, Rule, Sheet, Table, fixed_axis, working
from workbook_engine.book.functions import COUNT, COUNTIF, IF, IFERROR, INDEX, LEFT, MATCH, SUBSTITUTE, joined
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions import words as say
from workbook_engine.limits import check_size
from workbook_engine.records.coverage.carried import FIRST_NUMBER, NUMBERS
from workbook_engine.text import Text

NUMBER_INPUT = "accepted_number"
REASON_INPUT = "accepted_reason"
ROWS_SETTING = "answers"
USUAL_ROWS = 8
LONGEST_REASON = 120
_QUOTED = {"en": 130, "ja": 68}  # characters of a caution, which are enough to know it by
_TWO_LINES = Text("\n", "\n")
_SPACES = " 　"


class Answers:
    """These are the yellow rows in which staff accept a caution, by typing its number and a reason.

    The setting `answers` gives the number of rows, where more than `USUAL_ROWS` are needed.
    """

    def __init__(self, case: Case) -> None:
        self._lang = case.lang
        rows = check_size("years", max(case.whole(ROWS_SETTING), USUAL_ROWS))
        self._axis = fixed_axis(say.LINE, range(1, rows + 1))
        five_digits = Rule(FIRST_NUMBER, FIRST_NUMBER + NUMBERS - 1, whole=True)
        self._numbers = case.input(NUMBER_INPUT, say.CAUTION_NUMBER, (self._axis,), five_digits)
        self._reasons = case.input(REASON_INPUT, say.REASON, (self._axis,), Rule(text=True, longest=LONGEST_REASON))

    def lookup(self, number: Expr) -> Expr:
        """Return the formula that finds the reason typed for a number. Spaces alone are no reason."""
        typed = joined(INDEX(self._reasons.over(), MATCH(number, self._numbers.over(), 0)), "")
        return IFERROR(IF(_is_blank(typed), "", typed), "")

    def reason_for(self, number: int) -> str:
        """Return the reason typed for a number, by NumPy."""
        rows = np.flatnonzero(self._numbers.values == number)
        reason = str(self._reasons.values[rows[0]]) if len(rows) else ""
        return reason if reason.strip(_SPACES) else ""

    def sheet(self, rank: Block, numbers: Block, findings: Block) -> Sheet:
        """Make the sheet of answers: the yellow rows, and under them a list of the cautions now raised.

        The three columns have a row for every possible caution. `numbers` is 0 unless it is raised, `findings` holds
        its words, and `rank` is a running count of the raised ones, by which the list skips the others.
        """
        lines = fixed_axis(say.LINE, range(1, min(self._axis.size, rank.shape[0]) + 1))
        raised = np.flatnonzero(numbers.values)[: lines.size]
        spare_lines = lines.size - len(raised)

        def of_each(column: Block) -> Expr:
            return INDEX(column.over(), MATCH(lines.labels, rank.over(), 0))

        shown_numbers = working(
            say.CAUTION_NUMBER,
            (lines,),
            IFERROR(of_each(numbers), ""),
            [*numbers.values[raised], *[np.nan] * spare_lines],
        )
        quoted_length = _QUOTED[self._lang]
        expected_words = np.array(
            [*(one[self._lang][:quoted_length] for one in findings.values[raised]), *[""] * spare_lines], dtype=object
        )
        shown_words = working(
            say.FINDING, (lines,), IFERROR(LEFT(of_each(findings), quoted_length), ""), expected_words
        )
        sections = [
            Table(self._axis, [self._numbers, self._states(numbers), self._reasons], caption=say.REASONS),
            Table(lines, [shown_numbers, shown_words], caption=say.RAISED_NOW, room=[_TWO_LINES] * lines.size),
        ]
        return Sheet(say.ANSWERS_SHEET, say.ANSWERS_TITLE, sections, say.ANSWERS_NOTE, Purpose.CHECKS)

    def _states(self, current: Block) -> Block:
        """Return the column that says whether each typed answer holds, has lapsed or is incomplete.

        `current` holds the numbers of the cautions now raised. A caution's number changes with the data behind it, so
        an answer whose number is not among them has lapsed.
        """
        holds = IF(COUNTIF(current.over(), self._numbers) > 0, say.HOLDS, say.LAPSED)
        has_no_reason = _is_blank(joined(self._reasons, ""))
        with_number = IF(has_no_reason, say.NO_REASON, holds)
        formula = IF(COUNT(self._numbers) > 0, with_number, IF(has_no_reason, "", say.NO_NUMBER))

        def state(number: float, reason: str) -> Text | str:
            has_reason = bool(reason.strip(_SPACES))
            if np.isnan(number):
                return say.NO_NUMBER if has_reason else ""
            if not has_reason:
                return say.NO_REASON
            return say.HOLDS if number in current.values else say.LAPSED

        states = np.array(list(map(state, self._numbers.values, self._reasons.values)), dtype=object)
        return working(say.STATE, (self._axis,), formula, states)


def _is_blank(text: Expr) -> Expr:
    for space in _SPACES:
        text = SUBSTITUTE(text, space, "")
    return text.eq("")
