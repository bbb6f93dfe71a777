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
    """

    def __init__(self, case: Case, notices: Sequence[Notice], where: Whereabouts) -> None:
        self._case = case
        self._lang = case.lang
        self._where = where
        self._rooms: dict[Notice, Text] = {}
        self._notices = sorted(notices, key=gravity)
        self._rows = {notice: row for row, notice in enumerate(self._notices)}
        self._flags = {notice: flags_of(notice) for notice in self._notices if notice.over}
        self._most = constant(say.LONGEST_LIST, LONGEST_LIST)
        self._lists = {
            notice: running_list(notice, flags, self._most, case.lang)
            for notice, flags in self._flags.items()
            if notice.lists_labels
        }
        self._places = {notice: where.of(notice, self._flags.get(notice)) for notice in self._notices}
        axis = self._axis = fixed_axis(say.CHECK, [notice.remark.topic for notice in self._notices])
        self._raised = working(say.RAISED, (axis,), self._is_raised, [notice.raised for notice in self._notices])

        blocking = sum(notice.level in (ERROR, WAITING) for notice in notices)
        is_usable = flag(SUM(self._raised.span(axis, 0, blocking)).eq(0))
        self.usable = working(say.USABLE, (), is_usable, not self._raised.values[:blocking].any())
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

        self._messages = working(say.MESSAGE, (axis,), self._message, [self._said(one) for one in self._notices])
        self._count: Block = working(say.FOUND_SO_FAR, (axis,), self._found_so_far, self._counted(self._raised.values))
        is_open = [notice.raised and self._judged[notice].level is not INFO for notice in self._notices]
        self._open: Block = working(answering.OPEN_SO_FAR, (axis,), self._open_so_far, self._counted(np.array(is_open)))
        self._grave = working(say.GRAVE, (), self._open.at(axis, -1), self._open.values[-1])

    def sheets(self) -> list[Sheet]:
        """Return the sheet of answers, and the Checks sheet."""
        return [self._cautions.answers_sheet(), self._checks_sheet()]

    def verdict(self) -> Banner:
        """Return the gravest finding with its cause and its place, and how many more there are."""
        formula, said = self._nth(1, self._open)
        room = self._longest_room([notice for notice in self._notices if notice.level is not INFO])
        # Whoever reads only the verdict must still learn which markets and times are missing.
        gaps = [notice for notice in self._notices if notice.level is CAUTION and notice.code in COVERAGE_CODES]
        most = max(min(len(gaps), _MOST_GAPS_IN_VERDICT), 1)
        last_gap = self._rows[gaps[-1]] if gaps else 0
        open_gaps = self._open.at(self._axis, last_gap)
        told = max(min(int(self._open.values[last_gap]), most), 1)
        for number in range(2, most + 1):
            further, further_said = self._nth(number, self._open)
            formula = joined(formula, IF(open_gaps >= number, joined(say.SPACE, further), ""))
            if number <= told:
                said += say.SPACE + further_said
        if most > 1:
            room = self._longer(room, sum(map(self._room, gaps[:most]), _NOTHING))

        untold = self._grave - IF(open_gaps > most, most, MAX(open_gaps, 1)) if most > 1 else self._grave - 1
        others = {"count": working(say.MORE_GRAVE, (), untold, self._grave.value - told)}
        more = IF(others["count"] > 0, as_formula(say.SEE_MORE, others, None, self._lang), "")
        if self._grave.value > told:
            said += in_words(say.SEE_MORE, others)
        good, good_said = self._good_verdict()
        live = IF(self._grave > 0, joined(formula, more), good)
        block = working(say.VERDICT, (), live, said if self._grave.value else good_said)
        return Banner(block, "verdict", self._longer(room + say.SEE_MORE, good_said))

    def findings(self) -> list[Section]:
        """Return a line for each of the first findings. An accepted caution is among them, with its reason."""
        count = self._count.at(self._axis, -1)
        found = self._count.values[-1]
        room = self._longest_room(self._notices)
        rows: list[Section] = []
        for number in range(1, min(self._axis.size, _MOST_FINDINGS) + 1):
            formula, said = self._nth(number, self._count)
            otherwise = say.NOTHING_FOUND if number == 1 else _NOTHING
            shown = said if number <= found else otherwise
            block = working(say.FINDING.format(number), (), IF(count >= number, formula, otherwise), shown)
            rows.append(Banner(block, "finding", room))
        can_answer = self.usable * self._grave > 0
        formula = joined(
            IF(count > len(rows), say.REST_ON_CHECKS + say.SPACE, ""), IF(can_answer, answering.HOW_TO_ANSWER, "")
        )
        rest = say.REST_ON_CHECKS + say.SPACE if found > len(rows) else _NOTHING
        if self.usable.value and self._grave.value:
            rest += answering.HOW_TO_ANSWER
        return [*rows, Banner(working(say.REST, (), formula, rest))]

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
        own = [self._raised, self._count, self._open, self._messages]
        by_label = [*self._flags.values(), *self._lists.values(), *self._cautions.row_digests]
        held = {*self._where.sheets, *own, *by_label, self._axis.labels, self.usable, self._grave}
        # The rest of the sheet's own cells use nothing else, and walking through them all would be slow.
        used = [*(self._flags.get(notice, self._raised) for notice in self._notices), self._most]
        used += [block for notice in self._notices for block in notice.figures.values()]
        used += [notice.listed_labels for notice in self._flags]
        loose = [block for block in behind(used, self._where.sheets) if block not in held]
        sections: list[Section] = [
            Table(self._axis, own, caption=say.EVERY_CHECK, room=list(map(self._room, self._notices))),
            Figures([self.usable, self._grave, self._cautions.told]),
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
        first, first_said = self._nth(1, self._count)
        opening = say.GOOD_MARK + answering.STOP
        formula = IF(self._count.at(self._axis, last_caution) > 0, joined(opening, first), say.VERDICT_GOOD)
        return formula, opening + first_said if self._count.values[last_caution] else say.VERDICT_GOOD

    def _nth(self, number: int, counter: Block) -> tuple[Expr, Text]:
        """Return the message of the check at which `counter` reaches `number`, as a formula and in words."""
        row = int(np.argmax(counter.values >= number))
        return INDEX(self._messages.over(), MATCH(number, counter.over(), 0)), self._messages.values[row]

    def _counted(self, found: np.ndarray) -> np.ndarray:
        """Return the running count of the checks flagged in `found`, capped at 1 while the input is unusable.

        Once an input is missing or wrong, later checks work on nonsense, so only the first finding is shown.
        """
        so_far = np.cumsum(found)
        return so_far if self.usable.value else np.minimum(so_far, 1)

    def _found_so_far(self, row: int) -> Expr:
        before = self._count.shift(self._axis, -1) if row else 0
        return IF(self.usable > 0, before + self._raised, MAX(before, self._raised))

    def _open_so_far(self, row: int) -> Expr:
        """Return the formula that counts open findings down to `row`. Notes and accepted cautions are not open."""
        notice = self._notices[row]
        if notice.level in (ERROR, WAITING):
            return self._count
        before = self._open.shift(self._axis, -1)
        if notice.level is INFO:
            return before
        return before + IF(self._cautions.is_accepted(notice), 0, self.usable * self._raised)

    def _is_raised(self, row: int) -> Expr:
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
        notice = self._notices[row]
        place, _ = self._places[notice]
        words = self._cautions.words(notice) if notice.level is CAUTION else self._sentence(notice)
        message = joined(_MARKS[notice.level] + say.COLON, words, _advice(notice) + say.SPACE, place)
        if notice.level is CAUTION:
            accepted = joined(answering.ACCEPTED_MARK + say.COLON, words, self._cautions.reason_given(notice))
            message = IF(self._cautions.is_accepted(notice), accepted, message)
        return IF(self._raised > 0, message, "")

    def _said(self, notice: Notice) -> Text:
        """Return a check's message by NumPy."""
        return self._worded(notice, notice.words()) if notice.raised else _NOTHING

    def _room(self, notice: Notice) -> Text:
        """Return a stand-in text about as long as a check's message can get, by which its row is sized."""
        if notice not in self._rooms:
            label_count = notice.over.size if notice.over else 0
            self._rooms[notice] = self._worded(notice, longest(notice.remark, notice.figures, label_count))
        return self._rooms[notice]

    def _worded(self, notice: Notice, words: Text) -> Text:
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
