"""A graded notice bears on the verdict only when its finding is large enough to matter."""

from dataclasses import replace

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import AND, IF, NOT, ROUND, or_zero, ratio
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.text import FISH_FRACTION, SHARE, Term

_CONCERNED = Term("{}: fish concerned", "{}：該当する尾数", FISH_FRACTION)
_SHARE = Term("{}: their share", "{}：該当する魚の割合", SHARE)
_MATTERS = Term("{}: a share that matters", "{}：注意とする割合", SHARE)
_DECIMALS = 6  # so that rounding error decides no comparison


def caution_if(notice: Notice, when: Expr, holds: object) -> list[Notice]:
    """Split a notice in two: a caution where the further condition `when` is met, and otherwise a note.

    `holds` is the same condition in NumPy.
    """
    assert isinstance(notice.when, Expr)
    found = np.asarray(notice.holds)
    matters = np.asarray(holds, dtype=bool)
    return [
        replace(notice.but(level=Level.CAUTION), when=AND(notice.when, when), holds=found & matters),
        replace(notice.but(level=Level.INFO), when=AND(notice.when, NOT(when)), holds=found & ~matters),
    ]


def caution_if_many(notice: Notice, fish: Block, matters: float = 0.05) -> list[Notice]:
    """Split a notice into a caution for when it concerns many fish, and a note for when it concerns few.

    The notice names some rows, and `fish` has the fish in every row. It is a caution if the named rows hold more than
    the share `matters` of all fish.
    """
    assert isinstance(notice.when, Expr)
    topic = notice.remark.topic
    expected = fish.numbers * np.asarray(notice.holds)
    formula = IF(notice.when, or_zero(fish), 0)
    concerned = working(_CONCERNED.format(topic), fish.axes, formula, expected, scale=fish.scale)
    expected_share = divide(expected.sum(), fish.numbers.sum())
    share = working(_SHARE.format(topic), (), ratio(concerned.total(), fish.total()), expected_share, scale=1)
    limit = constant(_MATTERS.format(topic), matters)
    return caution_if(notice, ROUND(share, _DECIMALS) > limit, np.round(expected_share, _DECIMALS) > matters)
