"""The Checks sheet holds every check. It gives the first sheet its verdict, and the checks that found something."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.book import (
    Axis,
    Banner,
    Block,
    Expr,
    Figures,
    Purpose,
    Role,
    Section,
    Sheet,
    Table,
    constant,
    fixed_axis,
    working,
)
from workbook_engine.book.expression import expression
from workbook_engine.book.functions import IF, IFERROR, INDEX, MATCH, MAX, SUM, flag, joined
from workbook_engine.book.walk import as_sections, behind
from workbook_engine.frame import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions import words as answering
from workbook_engine.frame.cautions.by_label import flags_of, running_list
from workbook_engine.frame.cautions.carried import carried_notices, carried_of, literally
from workbook_engine.frame.cautions.table import CautionTable
from workbook_engine.frame.live_words import LONGEST_LIST, as_formula, in_words, longest
from workbook_engine.frame.notice import Notice, gravity
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING
from workbook_engine.frame.report import Phrase
from workbook_engine.frame.whereabouts import Whereabouts
from workbook_engine.records.coverage.carried import COVERAGE_CODES
from workbook_engine.text import Text, verbatim

_NOTHING = verbatim("")
_MOST_FINDINGS = 6  # on the first sheet
_MOST_GAPS_IN_VERDICT = 3
_MARKS = {ERROR: say.BAD_MARK, WAITING: say.WAITING_MARK, CAUTION: say.CAUTION_MARK, INFO: say.INFO_MARK}


def checks_of(case: Case, notices: Sequence[Notice], where: Whereabouts) -> "Checks":
    """Return the checks of a whole workbook: its own notices, and the cautions that came with its tables."""
    return Checks(case, [*carried_notices(case), *notices], where)


class Checks:
    """This turns a workbook's notices into the Checks sheet, the verdict and the list of findings.

    Each notice has a row, the gravest first, and equally grave ones keep the order in which they were given. `usable`
    is the cell that is 1 while no input is missing or wrong.

    A finding is open if it bears on the verdict, as a note or an accepted caution does not. Two columns count the
    findings and the open findings down the rows, so that MATCH can pick the nth of either. A "room" is a stand-in
    text by which a cell is sized, and a name that ends in `said` holds the words that its formula should give.
    """

    def __init__(self, case: Case, notices: Sequence[Notice], where: Whereabouts) -> None:
        self._case = case
        self._lang = case.lang
        self._where = where
        self._rooms: dict[Notice, Text] = {}
        self._notices = sorted(notices, key=gravity)
        self._rows = {notice: row for row, notice in enumerate(self._notices)}
        self._flags = {notice: flags_of(notice) for notice in self._notices if notice.over}
        self._longest_list = constant(say.LONGEST_LIST, LONGEST_LIST)
        self._lists = {
            notice: running_list(notice, flags, self._longest_list, case.lang)
            for notice, flags in self._flags.items()
            if notice.lists_labels
        }
        self._places = {notice: where.of(notice, self._flags.get(notice)) for notice in self._notices}
        axis = self._axis = fixed_axis(say.CHECK, [notice.remark.topic for notice in self._notices])
        self._raised = working(say.RAISED, (axis,), self._is_raised, [notice.raised for notice in self._notices])

        # Errors and missing inputs sort first, so they are the top rows.
        blocking_count = sum(notice.level in (ERROR, WAITING) for notice in notices)
        is_usable = flag(SUM(self._raised.span(axis, 0, blocking_count)).eq(0))
        self.usable = working(say.USABLE, (), is_usable, not self._raised.values[:blocking_count].any())
        self._cautions = CautionTable(
            case,
            [notice for notice in self._notices if notice.level is CAUTION],
            inputs=[block for block in where.sheets if block.role is Role.INPUT],
            flags=self._flags,
            usable=self.usable,
            is_raised=lambda notice: self._raised.at(axis, self._rows[notice]),
            sentence=self._sentence,
        )
        self._judged = {notice: self._cautions.judged(notice) for notice in notices}
        #: The notices as the workbook judges them: a raised caution has its number, and an accepted one is a note.
        self.notices = list(self._judged.values())

        expected_messages = [self._expected_message(one) for one in self._notices]
        self._messages = working(say.MESSAGE, (axis,), self._message, expected_messages)
        expected_found = self._running_count(self._raised.values)
        self._found_count: Block = working(say.FOUND_SO_FAR, (axis,), self._found_so_far, expected_found)
        is_open = [notice.raised and self._judged[notice].level is not INFO for notice in self._notices]
        expected_open = self._running_count(np.array(is_open))
        self._open_count: Block = working(answering.OPEN_SO_FAR, (axis,), self._open_so_far, expected_open)
        self._open_total = working(say.GRAVE, (), self._open_count.at(axis, -1), self._open_count.values[-1])

    def sheets(self) -> list[Sheet]:
        """Return the sheet of answers, and the Checks sheet."""
        return [self._cautions.answers_sheet(), self._checks_sheet()]

    def verdict(self) -> Banner:
        """Return the gravest finding with its cause and its place, and how many more there are.

        Open cautions about missing records are given in full too, up to `_MOST_GAPS_IN_VERDICT` findings in all.
        `gravity` sorts the faults of the records first among the cautions, so the count of open findings at the last
        gap's row says how many to give.
        """
        formula, said = self._nth(1, self._open_count)
        room = self._longest_room([notice for notice in self._notices if notice.level is not INFO])
        # Whoever reads only the verdict must still learn which markets and times are missing.
        gaps = [notice for notice in self._notices if notice.level is CAUTION and notice.code in COVERAGE_CODES]
        most_told = max(min(len(gaps), _MOST_GAPS_IN_VERDICT), 1)
        last_gap_row = self._rows[gaps[-1]] if gaps else 0
        open_gaps = self._open_count.at(self._axis, last_gap_row)
        expected_told = max(min(int(self._open_count.values[last_gap_row]), most_told), 1)
        for number in range(2, most_told + 1):
            further, further_said = self._nth(number, self._open_count)
            formula = joined(formula, IF(open_gaps >= number, joined(say.SPACE, further), ""))
            if number <= expected_told:
                said += say.SPACE + further_said
        if most_told > 1:
            room = self._longer(room, sum(map(self._room, gaps[:most_told]), _NOTHING))
            untold = self._open_total - IF(open_gaps > most_told, most_told, MAX(open_gaps, 1))
        else:
            untold = self._open_total - 1
        others = {"count": working(say.MORE_GRAVE, (), untold, self._open_total.value - expected_told)}
        more = IF(others["count"] > 0, as_formula(say.SEE_MORE, others, None, self._lang), "")
        if self._open_total.value > expected_told:
            said += in_words(say.SEE_MORE, others)
        good, good_said = self._good_verdict()
        live = IF(self._open_total > 0, joined(formula, more), good)
        block = working(say.VERDICT, (), live, said if self._open_total.value else good_said)
        return Banner(block, "verdict", self._longer(room + say.SEE_MORE, good_said))

    def findings(self) -> list[Section]:
        """Return a line for each of the first findings. An accepted caution is among them, with its reason.

        A last line points to the Checks sheet if there are more, and says how to answer a caution if one is open.
        """
        count = self._found_count.at(self._axis, -1)
        expected_count = self._found_count.values[-1]
        room = self._longest_room(self._notices)
        rows: list[Section] = []
        for number in range(1, min(self._axis.size, _MOST_FINDINGS) + 1):
            formula, said = self._nth(number, self._found_count)
            otherwise = say.NOTHING_FOUND if number == 1 else _NOTHING
            shown = said if number <= expected_count else otherwise
            block = working(say.FINDING.format(number), (), IF(count >= number, formula, otherwise), shown)
            rows.append(Banner(block, "finding", room))
        can_answer = self.usable * self._open_total > 0
        formula = joined(
            IF(count > len(rows), say.REST_ON_CHECKS + say.SPACE, ""), IF(can_answer, answering.HOW_TO_ANSWER, "")
        )
        rest_said = say.REST_ON_CHECKS + say.SPACE if expected_count > len(rows) else _NOTHING
        if self.usable.value and self._open_total.value:
            rest_said += answering.HOW_TO_ANSWER
        return [*rows, Banner(working(say.REST, (), formula, rest_said))]

    def reservation(self) -> Phrase:
        """Return the phrase that adds carried limits, raised cautions and their reasons to the report paragraph.

        Staff paste that paragraph into other documents, where the verdict is not there to warn the reader.
        """
        limits = _NOTHING
        for limit in (one for one in carried_of(self._case) if one.is_limit):
            limits += verbatim(answering.YEAR_MARK if limit.years else "") + limit.text + say.SPACE
        told = self._cautions.told
        room = limits + self._longer(told.values.item(), self._longest_caution())
        return Phrase(literally(limits) + answering.TOLD, {"cautions": told}, room=room)

    def _checks_sheet(self) -> Sheet:
        check_columns = [self._raised, self._found_count, self._open_count, self._messages]
        by_label = [*self._flags.values(), *self._lists.values(), *self._cautions.row_digests]
        placed = {*self._where.sheets, *check_columns, *by_label, self._axis.labels, self.usable, self._open_total}
        # The rest of the sheet's own cells use nothing else, and walking through them all would be slow.
        used = [*(self._flags.get(notice, self._raised) for notice in self._notices), self._longest_list]
        used += [block for notice in self._notices for block in notice.figures.values()]
        used += [notice.listed_labels for notice in self._flags]
        loose = [block for block in behind(used, self._where.sheets) if block not in placed]
        sections: list[Section] = [
            Table(self._axis, check_columns, caption=say.EVERY_CHECK, room=list(map(self._room, self._notices))),
            Figures([self.usable, self._open_total, self._cautions.told]),
            *as_sections([*loose, *by_label], _caption),
            *self._cautions.sections(),
        ]
        return Sheet(
            name=say.CHECKS_SHEET,
            title=say.CHECKS_SHEET,
            sections=sections,
            note=say.CHECKS_NOTE,
            purpose=Purpose.CHECKS,
        )

    def _good_verdict(self) -> tuple[Expr, Text]:
        """Return the verdict where nothing is open. It repeats the first accepted caution, with its reason."""
        last_caution = max(row for row, notice in enumerate(self._notices) if notice.level is not INFO)
        first, first_said = self._nth(1, self._found_count)
        opening = say.GOOD_MARK + answering.STOP
        formula = IF(self._found_count.at(self._axis, last_caution) > 0, joined(opening, first), say.VERDICT_GOOD)
        return formula, opening + first_said if self._found_count.values[last_caution] else say.VERDICT_GOOD

    def _nth(self, number: int, counter: Block) -> tuple[Expr, Text]:
        """Return the message of the check at which `counter` reaches `number`, as a formula and in words."""
        row = int(np.argmax(counter.values >= number))
        return INDEX(self._messages.over(), MATCH(number, counter.over(), 0)), self._messages.values[row]

    def _running_count(self, found: np.ndarray) -> np.ndarray:
        """Return the running count of the checks flagged in `found`, capped at 1 while the input is unusable.

        Once an input is missing or wrong, later checks work on nonsense, so only the first finding is shown.
        """
        so_far = np.cumsum(found)
        return so_far if self.usable.value else np.minimum(so_far, 1)

    def _found_so_far(self, row: int) -> Expr:
        """Return the formula that counts the findings down to `row`, capped as in `_running_count`."""
        before = self._found_count.shift(self._axis, -1) if row else 0
        return IF(self.usable > 0, before + self._raised, MAX(before, self._raised))

    def _open_so_far(self, row: int) -> Expr:
        """Return the formula that counts open findings down to `row`. Notes and accepted cautions are not open."""
        notice = self._notices[row]
        if notice.level in (ERROR, WAITING):
            return self._found_count
        before = self._open_count.shift(self._axis, -1)
        if notice.level is INFO:
            return before
        return before + IF(self._cautions.is_accepted(notice), 0, self.usable * self._raised)

    def _is_raised(self, row: int) -> Expr:
        """Return the formula that is 1 if the check in `row` finds something, or cannot be worked out."""
        notice = self._notices[row]
        if notice.over:
            return MAX(self._flags[notice].over())
        condition = notice.when if isinstance(notice.when, Expr) else expression(notice.when())
        return IFERROR(flag(condition), 1)

    def _sentence(self, notice: Notice) -> Expr:
        """Return the formula of a notice's own words."""
        names = self._lists[notice].at(notice.over, -1) if notice.over and notice.lists_labels else None
        sentence = as_formula(notice.remark, notice.figures, names, self._lang)
        # Text among the inputs can spoil a figure in the sentence, and the verdict must still be readable.
        return IFERROR(sentence, notice.remark.topic) if notice.figures else sentence

    def _message(self, row: int) -> Expr:
        """Return the formula of a raised check's message: its level, its words, any advice, and where to look.

        An accepted caution has its own mark, its words and its reason instead.
        """
        notice = self._notices[row]
        place, _ = self._places[notice]
        words = self._cautions.words(notice) if notice.level is CAUTION else self._sentence(notice)
        message = joined(_MARKS[notice.level] + say.COLON, words, _advice(notice) + say.SPACE, place)
        if notice.level is CAUTION:
            accepted = joined(answering.ACCEPTED_MARK + say.COLON, words, self._cautions.reason_given(notice))
            message = IF(self._cautions.is_accepted(notice), accepted, message)
        return IF(self._raised > 0, message, "")

    def _expected_message(self, notice: Notice) -> Text:
        """Return a check's message by NumPy."""
        return self._worded(notice, notice.words()) if notice.raised else _NOTHING

    def _room(self, notice: Notice) -> Text:
        """Return a stand-in text about as long as a check's message can get, by which its row is sized."""
        if notice not in self._rooms:
            label_count = notice.over.size if notice.over else 0
            self._rooms[notice] = self._worded(notice, longest(notice.remark, notice.figures, label_count))
        return self._rooms[notice]

    def _worded(self, notice: Notice, words: Text) -> Text:
        """Put around `words` what `_message` puts around them on the sheet."""
        reason = self._judged[notice].reason
        if reason:
            return answering.ACCEPTED_MARK + say.COLON + words + answering.REASON_GIVEN.format(reason=reason)
        _, place = self._places[notice]
        return _MARKS[notice.level] + say.COLON + words + _advice(notice) + say.SPACE + place

    def _longest_room(self, notices: Sequence[Notice]) -> Text:
        return self._longer(*map(self._room, notices))

    def _longest_caution(self) -> Text:
        return self._longest_room([notice for notice in self._notices if notice.level is CAUTION])

    def _longer(self, *texts: Text) -> Text:
        return max(texts, key=lambda text: len(text[self._lang]))


def _advice(notice: Notice) -> Text:
    return _NOTHING if notice.advice is None else say.SPACE + notice.advice


def _caption(axis: Axis | None) -> Text:
    if axis:
        return say.WHICH.format(Text(axis.name.en.lower(), axis.name.ja))
    return say.THRESHOLDS
