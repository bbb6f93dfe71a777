"""What to trust in a cohort analysis."""

from dataclasses import replace

import numpy as np

from workbook_engine.book import Block, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, MIN, NOT, OR, SUMIF
from workbook_engine.formats.format1.fishery.catch_at_age.sheet_year_classes import YearClasses
from workbook_engine.formats.format1.fishery.classes.cells import balance_notice
from workbook_engine.formats.format1.methods.vpa import words as say_then
from workbook_engine.formats.format1.methods.vpa.sheet_tracing import Traced
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa.notices import _HIGHEST_LIKELY_F

_LEAST_FROM_CATCH = 0.5


def vpa_notices(classes: YearClasses, run: Traced, plus_group: Block, from_catch: Block) -> list[Notice]:
    data, is_plus = classes.data, plus_group.value > 0
    least, highest = constant(say.LEAST_FROM_CATCH, _LEAST_FROM_CATCH), constant(say.HIGHEST_F, _HIGHEST_LIKELY_F)
    # The first class is only the plus group of the first year, if there is one.
    first = classes.axis.labels.at(classes.axis, 0)
    is_class = classes.is_used & (np.arange(classes.axis.size) >= is_plus)
    return [
        classes.not_estimated(AND(classes.used, OR(NOT(plus_group > 0), classes.axis.labels > first)), is_class),
        Notice(
            say_then.RESTS_ON_F,
            AND(ISNUMBER(from_catch), from_catch < least),
            from_catch.values < _LEAST_FROM_CATCH,
            classes.axis,
            uses=[least],
        ),
        Notice(
            say.HIGH_F,
            MAX(run.f.over(data.ages)) > highest,
            run.f.values.max(axis=1) > _HIGHEST_LIKELY_F,
            data.years,
            {"limit": highest},
            [highest],
        ),
        Notice(say.HAS_PLUS_GROUP, plus_group > 0, is_plus),
    ]


def blank_notice(classes: YearClasses) -> Notice:
    blanks = classes.data.blanks
    when, holds = blanks > 0, blanks.values > 0
    return Notice(say.BLANK_CATCH, when, holds, classes.data.years)


def catch_balance(classes: YearClasses, run: Traced) -> Notice:
    """N and F must give the catch back, once there is a terminal F."""
    total, has_f = classes.data.total, run.terminal.f.values.max() > 0
    to_match = working(say.CATCH_TO_MATCH, (), IF(MAX(run.terminal.f.over()) > 0, total, 0), total.value * has_f)
    notice = balance_notice(run.catch_again.total(), to_match, run.catch_again.values.sum())
    return replace(notice, uses=[to_match, *notice.uses])


def zero_terminal_notice(classes: YearClasses, convention: str) -> tuple[Notice, Block]:
    """A year class that was caught, but not in its last cell. Only the paper's convention has an F for that."""
    data, label = classes.data, classes.axis.labels
    last_year, last_age = MAX(data.year.over()), data.ages_left.at(data.ages, 0) - 1
    in_last_cell = IF(
        classes.used,
        SUMIF(classes.when.over(data.ages), MIN(last_year, label + last_age), classes.catch.over(data.ages)),
        0,
    )
    inside = data.diagonals.inside
    is_last = inside & ~np.pad(inside[:, 1:], ((0, 0), (0, 1)))
    last = working(say.LAST_CELL, (classes.axis,), in_last_cell, (classes.catch.values * is_last).sum(axis=1))
    when, holds = AND(classes.least > 0, last.eq(0)), (classes.least.values > 0) & (last.values == 0)
    level, sentence = (
        (Level.CAUTION, say_then.ZERO_TERMINAL) if convention == "paper" else (Level.ERROR, say_then.ZERO_LAST_YEAR)
    )
    notice = Notice(level("zero_terminal_catch", say.ZERO_TOPIC).saying(sentence), when, holds, classes.axis)
    return notice, last
