"""A notice that goes label by label has a column of flags, and a column in which its list of labels grows."""

import numpy as np

from workbook_engine.book import Block, Expr, working
from workbook_engine.book.expression import Operand, expression
from workbook_engine.book.functions import IF, IFERROR, ISNUMBER, LEN, RIGHT, ROUND, flag, joined
from workbook_engine.frame import words as say
from workbook_engine.frame.live_words import AND_MORE, LABEL_DECIMALS, lists_so_far
from workbook_engine.frame.notice import Notice
from workbook_engine.text import FLAG, Language, Term


def flags_of(notice: Notice) -> Block:
    """Return the column that is 1 at each label for which the notice holds."""
    assert notice.over is not None
    when = notice.when

    def guarded(condition: Operand) -> Expr:
        return IFERROR(flag(expression(condition)), 1)  # a check that cannot be worked out has not passed

    formula = guarded(when) if isinstance(when, Expr) else lambda index: guarded(when(index))
    topic = notice.remark.topic
    return working(Term(topic.en, topic.ja, FLAG), (notice.over,), formula, np.asarray(notice.holds))


def running_list(notice: Notice, flags: Block, most: Block, lang: Language) -> Block:
    """Return the labels concerned so far, up to `most` characters. Excel 2016 has no TEXTJOIN to list them at once."""
    (axis,) = flags.axes
    labels = notice.listed_labels
    label = labels if labels.holds_text else IF(ISNUMBER(labels), ROUND(labels, LABEL_DECIMALS), "")

    def formula(index: int) -> Expr:
        """Return the list of the row above, with this row's label if it is flagged.

        A list that is too long already gets one "…" in place of further labels. `lists_so_far` does this in Python.
        """
        if index == 0:
            return IF(flags > 0, joined(label, ""), "")
        before = running.shift(axis, -1)
        longer = joined(before, IF(before.eq(""), "", say.COMMA), label)
        cut_short = joined(before, IF(RIGHT(before, 1).eq(AND_MORE), "", AND_MORE))
        return IF(flags > 0, IF(LEN(before) > most, cut_short, longer), before)

    expected_lists = lists_so_far(labels, np.asarray(notice.holds), lang)
    running: Block = working(say.LIST_OF.format(notice.remark.topic), (axis,), formula, expected_lists)
    return running
