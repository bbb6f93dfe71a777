"""The Checks sheet, and its summary on the first sheet: the overall check and what to trust."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.book import (
    Banner,
    Block,
    Expr,
    Figures,
    Purpose,
    Section,
    Sheet,
    Table,
    constant,
    fixed_axis,
    working,
)
from workbook_engine.book.expression import expression
from workbook_engine.book.functions import COUNT, COUNTA, COUNTIF, IF, IFERROR, INDEX, MATCH, MAX, added, flag, joined
from workbook_engine.book.rule import LARGEST
from workbook_engine.formats.format1.frame import words as say_then
from workbook_engine.formats.format1.frame.live_words import as_formula, in_words, longest
from workbook_engine.frame import words as say
from workbook_engine.frame.checks import _NOTHING, _flags, _running_list
from workbook_engine.frame.live_words import LONGEST_LIST
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.text import Language, Text, verbatim

_NOT_JUDGED = verbatim("-")


def entry_notice(inputs: Sequence[Block]) -> Notice:
    """Validation rules do not stop pasting, so every number input is also checked live."""
    ruled = [(block, block.rule) for block in inputs if block.rule and not block.rule.text]
    which = fixed_axis(say.INPUT_BLOCK, [block.term for block, _ in ruled])

    def when(number: int) -> Expr:
        block, rule = ruled[number]
        cells = block.over()
        faults = [COUNTA(cells) - COUNT(cells)]
        if rule.minimum > -LARGEST:
            faults.append(COUNTIF(cells, f"{'<=' if rule.above_minimum else '<'}{rule.minimum:.15G}"))
        if rule.maximum < LARGEST:
            faults.append(COUNTIF(cells, f">{rule.maximum:.15G}"))
        return added(faults) > 0

    holds = [rule.out_of_range(block.values).any() for block, rule in ruled]
    return Notice(say_then.BAD_ENTRIES, when, holds, over=which)


class Checks:
    def __init__(self, notices: Sequence[Notice], lang: Language) -> None:
        self._notices = sorted(notices, key=lambda notice: list(Level).index(notice.level))
        self._lang = lang
        self._flags = {notice: _flags(notice) for notice in self._notices if notice.over}
        self._longest_list = most = constant(say.LONGEST_LIST, LONGEST_LIST)
        self._lists = {notice: _running_list(notice, flags, most, lang) for notice, flags in self._flags.items()}
        self._axis = fixed_axis(say.CHECK, [notice.remark.topic for notice in self._notices])
        self._raised = working(say.RAISED, (self._axis,), self._is_raised, [n.raised for n in self._notices])
        messages = [_message(notice) + say.SPACE if notice.raised else _NOTHING for notice in self._notices]
        self._messages = working(say.MESSAGE, (self._axis,), self._message, messages)

    def sheet(self) -> Sheet:
        room = [_room(notice) for notice in self._notices]
        used = dict.fromkeys(block for notice in self._notices for block in notice.uses)
        sections: list[Section] = [
            Table(self._axis, [self._raised, self._messages], caption=say.EVERY_CHECK, room=room),
            Figures([*used, self._longest_list], say.THRESHOLDS),
        ]
        for axis in dict.fromkeys(notice.over for notice in self._flags if notice.over):
            on_axis = [notice for notice in self._flags if notice.over is axis]
            columns = [*(self._flags[notice] for notice in on_axis), *(self._lists[notice] for notice in on_axis)]
            sections.append(Table(axis, columns, caption=say.WHICH.format(Text(axis.name.en.lower(), axis.name.ja))))
        return Sheet(say.CHECKS_SHEET, say.CHECKS_SHEET, sections, say.CHECKS_NOTE, Purpose.CHECKS)

    def verdict(self) -> Banner:
        """The first error, else the first missing input, else whether there is any caution."""
        formula, expected, room = expression(say_then.VERDICT_GOOD), say_then.VERDICT_GOOD, say_then.VERDICT_CAUTION
        if cautions := self._rows(Level.CAUTION):
            formula = IF(self._any(cautions), say_then.VERDICT_CAUTION, formula)
            expected = say_then.VERDICT_CAUTION if self._first_raised(cautions) else expected
        for level, mark in ((Level.WAITING, say.WAITING_MARK), (Level.ERROR, say.BAD_MARK)):
            if rows := self._rows(level):
                formula = IF(self._any(rows), joined(mark + say.COLON, self._first_message(rows)), formula)
                first = self._first_raised(rows)
                expected = mark + say.COLON + _message(first) + say.SPACE if first else expected
                rooms = (mark + say.COLON + _room(self._notices[row]) for row in rows)
                room = max(room, *rooms, key=lambda text: len(text[self._lang]))
        return Banner(working(say.VERDICT, (), formula, expected), "verdict", room)

    def what_to_trust(self) -> list[Section]:
        topics: dict[Text, list[int]] = {}
        for row in self._rows(Level.CAUTION, Level.INFO):
            topics.setdefault(self._notices[row].remark.topic, []).append(row)
        if not topics:
            return []
        groups, blocking = list(topics.values()), self._rows(Level.ERROR, Level.WAITING)
        axis = fixed_axis(say_then.TOPIC, list(topics))

        def status(number: int) -> Expr:
            mark = expression(say.GOOD_MARK)
            for row in reversed(groups[number]):
                mark = IF(self._raised.at(self._axis, row) > 0, self._mark(row), mark)
            return IF(self._any(blocking), _NOT_JUDGED, mark)

        def explanation(number: int) -> Expr:
            rows = groups[number]
            sentences = joined(*(self._messages.at(self._axis, row) for row in rows))
            return IF(self._any(blocking), "", IF(self._any(rows), sentences, say_then.NOTHING_FOUND))

        def expected(rows: list[int]) -> tuple[Text, Text]:
            if self._first_raised(blocking):
                return _NOT_JUDGED, _NOTHING
            raised = [row for row in rows if self._notices[row].raised]
            sentences = (self._messages.values[row] for row in raised)
            return (
                (self._mark(raised[0]), sum(sentences, _NOTHING)) if raised else (say.GOOD_MARK, say_then.NOTHING_FOUND)
            )

        marks, sentences = zip(*map(expected, groups), strict=True)
        columns = [
            working(say_then.STATUS, (axis,), status, marks),
            working(say_then.EXPLANATION, (axis,), explanation, sentences),
        ]
        room = [
            max(expected(rows)[1], *(_room(self._notices[row]) for row in rows), key=lambda text: len(text[self._lang]))
            for rows in groups
        ]
        return [Table(axis, columns, caption=say_then.TRUST, room=room)]

    def _is_raised(self, row: int) -> Expr:
        notice = self._notices[row]
        if notice.over:
            return MAX(self._flags[notice].over())
        return IFERROR(flag(notice.when if isinstance(notice.when, Expr) else expression(notice.when())), 1)

    def _message(self, row: int) -> Expr:
        notice = self._notices[row]
        names = self._lists[notice].at(notice.over, -1) if notice.over else None
        return IF(self._raised > 0, as_formula(notice.remark, notice.figures, names, self._lang), "")

    def _mark(self, row: int) -> Text:
        return say.CAUTION_MARK if self._notices[row].level is Level.CAUTION else say.INFO_MARK

    def _rows(self, *levels: Level) -> list[int]:
        return [row for row, notice in enumerate(self._notices) if notice.level in levels]

    def _any(self, rows: list[int]) -> Expr:
        if len(rows) == 1:
            return self._raised.at(self._axis, rows[0]) > 0
        if rows == list(range(rows[0], rows[-1] + 1)):
            return MAX(self._raised.span(self._axis, rows[0], rows[-1] + 1)) > 0
        return MAX(*(self._raised.at(self._axis, row) for row in rows)) > 0

    def _first_raised(self, rows: list[int]) -> Notice | None:
        return next((self._notices[row] for row in rows if self._notices[row].raised), None)

    def _first_message(self, rows: list[int]) -> Expr:
        raised, messages = (block.span(self._axis, rows[0], rows[-1] + 1) for block in (self._raised, self._messages))
        return INDEX(messages, MATCH(1, raised, 0))


def _message(notice: Notice) -> Text:
    labels = notice.listed_labels if notice.over else None
    return in_words(notice.remark, notice.figures, labels, np.asarray(notice.holds))


def _room(notice: Notice) -> Text:
    return longest(notice.remark, notice.figures, notice.over.size if notice.over else 0)
