"""The Checks sheet, and what it gives the first sheet: the verdict, and the checks that found something."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.book import (
    Axis,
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
from workbook_engine.book.expression import Operand, expression
from workbook_engine.book.functions import (
    IF,
    IFERROR,
    INDEX,
    ISNUMBER,
    LEN,
    MATCH,
    MAX,
    RIGHT,
    ROUND,
    SUM,
    flag,
    joined,
)
from workbook_engine.book.walk import as_sections, behind
from workbook_engine.frame import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.live_words import (
    AND_MORE,
    LABEL_DECIMALS,
    LONGEST_LIST,
    as_formula,
    in_words,
    lists_so_far,
    longest,
)
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.frame.report import Phrase
from workbook_engine.frame.whereabouts import Whereabouts
from workbook_engine.text import FLAG, Language, Term, Text, verbatim

_NOTHING = verbatim("")
_MOST_FINDINGS = 6  # on the first sheet
_MARKS = dict(zip(Level, (say.BAD_MARK, say.WAITING_MARK, say.CAUTION_MARK, say.INFO_MARK), strict=True))


class Checks:
    """Within a level, the notice that the method lists first is the gravest."""

    def __init__(self, notices: Sequence[Notice], where: Whereabouts, lang: Language) -> None:
        self._given = notices
        self._notices = notices = sorted(notices, key=lambda notice: list(Level).index(notice.level))
        self._where = where
        self._lang = lang
        self._flags = {notice: _flags(notice) for notice in notices if notice.over}
        self._most = most = constant(say.LONGEST_LIST, LONGEST_LIST)
        self._lists = {notice: _running_list(notice, flags, most, lang) for notice, flags in self._flags.items()}
        self._places = [where.of(notice, self._flags.get(notice)) for notice in notices]
        self._axis = axis = fixed_axis(say.CHECK, [notice.remark.topic for notice in notices])
        self._raised = raised = working(say.RAISED, (axis,), self._is_raised, [notice.raised for notice in notices])
        messages = [self._said(row) if notice.raised else _NOTHING for row, notice in enumerate(notices)]
        self._messages = working(say.MESSAGE, (axis,), self._message, messages)

        blocking = sum(notice.level in (Level.ERROR, Level.WAITING) for notice in notices)
        grave = sum(notice.level is not Level.INFO for notice in notices)
        faults = raised.span(axis, 0, blocking)
        self.usable = working(say.USABLE, (), flag(SUM(faults).eq(0)), not raised.values[:blocking].any())
        found = np.cumsum(raised.values)
        counted = found if self.usable.value else np.minimum(found, 1)

        def so_far(row: int) -> Expr:
            """Once an input is missing or wrong, the checks after it work on nonsense, and are not counted."""
            before = self._count.shift(axis, -1) if row else 0
            return IF(self.usable > 0, before + raised, MAX(before, raised))

        self._count: Block = working(say.FOUND_SO_FAR, (axis,), so_far, counted)
        self._grave = working(say.GRAVE, (), self._count.at(axis, grave - 1), counted[grave - 1])

    @property
    def notices(self) -> Sequence[Notice]:
        """Return the notices as the workbook judges them."""
        return self._given

    def sheets(self) -> list[Sheet]:
        return [self.sheet()]

    def sheet(self) -> Sheet:
        own = [self._raised, self._count, self._messages]
        by_label = [*self._flags.values(), *self._lists.values()]
        held = {*self._where.sheets, *own, *by_label, self._axis.labels, self.usable, self._grave}
        # The rest of the sheet's own cells use nothing else, and walking through them all would be slow.
        used = [*(self._flags.get(notice, self._raised) for notice in self._notices), self._most]
        used += [block for notice in self._notices for block in notice.figures.values()]
        used += [notice.listed_labels for notice in self._flags]
        loose = [block for block in behind(used, self._where.sheets) if block not in held]
        sections: list[Section] = [
            Table(self._axis, own, caption=say.EVERY_CHECK, room=list(map(self._room, range(self._axis.size)))),
            Figures([self.usable, self._grave]),
            *as_sections([*loose, *by_label], _caption),
        ]
        return Sheet(
            name=say.CHECKS_SHEET,
            title=say.CHECKS_SHEET,
            sections=sections,
            note=say.CHECKS_NOTE,
            purpose=Purpose.CHECKS,
        )

    def verdict(self) -> Banner:
        """The gravest finding with its cause and its place, and how many more there are."""
        formula, said = self._finding(1)
        others = {"count": working(say.MORE_GRAVE, (), self._grave - 1, self._grave.value - 1)}
        more = IF(self._grave > 1, as_formula(say.SEE_MORE, others, None, self._lang), "")
        said += in_words(say.SEE_MORE, others) if self._grave.value > 1 else _NOTHING
        live = IF(self._grave > 0, joined(formula, more), say.VERDICT_GOOD)
        block = working(say.VERDICT, (), live, said if self._grave.value else say.VERDICT_GOOD)
        return Banner(block, "verdict", self._rooms(with_notes=False)[0] + say.SEE_MORE)

    def findings(self) -> list[Section]:
        count = self._count.at(self._axis, -1)
        rows: list[Section] = []
        room = self._rooms()[0]
        for number in range(1, min(self._axis.size, _MOST_FINDINGS) + 1):
            formula, said = self._finding(number)
            otherwise = say.NOTHING_FOUND if number == 1 else _NOTHING
            found = said if number <= self._count.values[-1] else otherwise
            block = working(say.FINDING.format(number), (), IF(count >= number, formula, otherwise), found)
            rows.append(Banner(block, "finding", room))
        rest = say.REST_ON_CHECKS if self._count.values[-1] > len(rows) else _NOTHING
        return [*rows, Banner(working(say.REST, (), IF(count > len(rows), say.REST_ON_CHECKS, ""), rest))]

    def reservation(self) -> Phrase:
        """For the paragraph, so that a caution is not lost when that is pasted."""
        first = int(np.argmax(self._count.values > 0))
        topics = self._axis.labels
        formula = IF(self._grave > 0, INDEX(topics.over(), MATCH(1, self._count.over(), 0)), "")
        topic = working(say.GRAVEST_TOPIC, (), formula, topics.values[first] if self._grave.value else "")
        return Phrase(say.RESERVATION, {"topic": topic}).only_if(self._grave > 0, self._grave.value)

    def _finding(self, number: int) -> tuple[Expr, Text]:
        row = int(np.argmax(self._count.values >= number))
        return INDEX(self._messages.over(), MATCH(number, self._count.over(), 0)), self._messages.values[row]

    def _is_raised(self, row: int) -> Expr:
        notice = self._notices[row]
        if notice.over:
            return MAX(self._flags[notice].over())
        return IFERROR(flag(notice.when if isinstance(notice.when, Expr) else expression(notice.when())), 1)

    def _marked(self, row: int) -> Text:
        notice = self._notices[row]
        return _MARKS[notice.level] + say.COLON + notice.remark + say.SPACE

    def _message(self, row: int) -> Expr:
        notice = self._notices[row]
        names = self._lists[notice].at(notice.over, -1) if notice.over else None
        sentence = joined(as_formula(self._marked(row), notice.figures, names, self._lang), self._places[row][0])
        # Text among the inputs can spoil a figure in the sentence, and the verdict must still be readable.
        guarded = IFERROR(sentence, _MARKS[notice.level] + say.COLON + notice.remark.topic)
        return IF(self._raised > 0, guarded if notice.figures else sentence, "")

    def _said(self, row: int) -> Text:
        notice = self._notices[row]
        return _MARKS[notice.level] + say.COLON + notice.message() + say.SPACE + self._places[row][1]

    def _room(self, row: int) -> Text:
        notice = self._notices[row]
        return longest(self._marked(row), notice.figures, notice.over.size if notice.over else 0) + self._places[row][1]

    def _rooms(self, *, with_notes: bool = True) -> list[Text]:
        rows = [row for row, notice in enumerate(self._notices) if with_notes or notice.level is not Level.INFO]
        return sorted(map(self._room, rows), key=lambda text: -len(text[self._lang]))


def checks_of(case: Case, notices: Sequence[Notice], where: Whereabouts) -> Checks:
    """Return the checks of a whole workbook."""
    return Checks(notices, where, case.lang)


def _caption(axis: Axis | None) -> Text:
    if axis:
        return say.WHICH.format(Text(axis.name.en.lower(), axis.name.ja))
    return say.THRESHOLDS


def _flags(notice: Notice) -> Block:
    assert notice.over is not None
    when = notice.when

    def guarded(condition: Operand) -> Expr:
        return IFERROR(flag(expression(condition)), 1)  # a check that cannot be worked out has not passed

    formula = guarded(when) if isinstance(when, Expr) else lambda index: guarded(when(index))
    return working(
        Term(notice.remark.topic.en, notice.remark.topic.ja, FLAG), (notice.over,), formula, np.asarray(notice.holds)
    )


def _running_list(notice: Notice, flags: Block, most: Block, lang: Language) -> Block:
    """Excel 2016 has no TEXTJOIN, so the list grows row by row."""
    axis: Axis = flags.axes[0]
    labels = notice.listed_labels
    label: Expr
    if labels.holds_text:
        label = labels
    else:
        label = IF(ISNUMBER(labels), ROUND(labels, LABEL_DECIMALS), "")

    def formula(index: int) -> Expr:
        if index == 0:
            return IF(flags > 0, joined(label, ""), "")
        before = running.shift(axis, -1)
        longer = joined(before, IF(before.eq(""), "", say.COMMA), label)
        closed = joined(before, IF(RIGHT(before, 1).eq(AND_MORE), "", AND_MORE))
        return IF(flags > 0, IF(LEN(before) > most, closed, longer), before)

    running: Block = working(
        say.LIST_OF.format(notice.remark.topic), (axis,), formula, lists_so_far(labels, np.asarray(notice.holds), lang)
    )
    return running
