"""Show a figure beside its boundaries with enough decimals that it does not contradict its verdict.

"98 against a boundary of 98, so the level is low" cannot be defended, and "97.6 against 98.2" can.
"""

import numpy as np

from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import ABS, FIXED, IF, LN, MAX, ROUND, ROUNDUP, joined, or_zero
from workbook_engine.frame.live_words import formatted
from workbook_engine.text import TINY, WHOLE, WORDS, Term

TIE = 1e-9  # the share of their size within which two figures are equal, and may look so
_GUARD_DIGITS = 5  # rounded there first, a figure that is half way rounds up whatever its last bits

_TIE = Term("Figures count as equal within this share", "等しいとみなす相対差", TINY)
_DECIMALS = Term("Decimals that tell them apart: {}", "区別に必要な小数の桁数：{}", WHOLE)
_AS_SHOWN = Term("{}, as shown", "{}（表示用）", WORDS)


def told_apart(figure: Block, *boundaries: Block) -> list[Block]:
    """Return `figure` and then `boundaries` as text, for a sentence or a table.

    All have the figure's number format, with as many more decimals as it takes for the figure to look unequal to each
    boundary that it does not equal.
    """
    number_format = figure.term.unit.number_format
    usual_decimals = number_format.partition(".")[2].count("0")
    is_percent = "%" in number_format
    has_commas = "," in number_format
    scale = 100 if is_percent else 1
    tie = constant(_TIE, TIE)

    def needed(boundary: Block) -> Expr:
        """Return the formula for the decimals that tell the figure from `boundary`, or 0 if the two are equal.

        Numbers that are 10^-d or more apart cannot round to the same d decimals, so d is -log10 of the gap, rounded up.
        """
        gap = ABS(or_zero(figure) - or_zero(boundary))
        places = ROUNDUP(ROUND(-LN(gap * scale if is_percent else gap) / LN(10), _GUARD_DIGITS), 0)
        return IF(gap > tie * ABS(or_zero(boundary)) + tie * tie, places, 0)

    boundary_values = np.array([boundary.numbers for boundary in boundaries])
    gaps = np.abs(figure.numbers - boundary_values)
    closest = scale * gaps[gaps > TIE * np.abs(boundary_values) + TIE**2].min(initial=np.inf)
    expected_decimals = int(max(usual_decimals, np.ceil(np.round(-np.log10(closest), _GUARD_DIGITS))))
    most_needed = MAX(usual_decimals, *map(needed, boundaries))
    decimals = working(_DECIMALS.format(figure.term), (), most_needed, expected_decimals)
    whole_part = number_format.partition(".")[0].rstrip("%")
    wider_format = whole_part + "." + "0" * expected_decimals + ("%" if is_percent else "")

    def as_text(block: Block) -> Block:
        number = or_zero(block) * scale if is_percent else or_zero(block)
        digits = FIXED(ROUND(ROUND(number, decimals + _GUARD_DIGITS), decimals), decimals, not has_commas)
        formula = joined(digits, "%") if is_percent else digits
        return working(_AS_SHOWN.format(block.term), (), formula, formatted(float(block.numbers), wider_format))

    return [as_text(block) for block in (figure, *boundaries)]
