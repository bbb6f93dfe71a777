"""Lay out W = a L^b as yellow cells, and catch the slips in typing it."""

from workbook_engine.book import POSITIVE, Block, Figures, Rule, constant, working
from workbook_engine.book.functions import AND, IF, NOT, OR
from workbook_engine.fishery.key import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice

STEEPEST = 5  # no fish has a greater b, and a far greater one would overflow


def weight_from_length(case: Case) -> tuple[Block, Block, Figures, Notice]:
    """Return the inputs `weight_a` and `weight_b`, their section, and the notice that they are missing."""
    a = case.input("weight_a", say.WEIGHT_A, (), POSITIVE)
    b = case.input("weight_b", say.WEIGHT_B, (), Rule(1, STEEPEST))
    when = NOT(AND(a > 0, b > 0))
    holds = not (a.value > 0 and b.value > 0)
    missing = Notice(say.NO_WEIGHT, when, holds)
    return a, b, Figures([a, b], say.WEIGHT_CAPTION), missing


def impossible_weight_notice(a: Block, b: Block) -> Notice:
    """Refuse an a for grams or for mm, which is a thousand times off. The limits allow for eels and for carapaces."""
    length = constant(say.TRIAL_LENGTH, 20)
    lightest = constant(say.LIGHTEST, 0.001)
    heaviest = constant(say.HEAVIEST, 12)
    is_ready = a.value > 0 and 0 < b.value <= STEEPEST
    expected = a.value * length.value**b.value if is_ready else 0
    weight = working(say.TRIAL_WEIGHT, (), IF(AND(a > 0, b > 0, b <= STEEPEST), a * length**b, 0), expected)
    when = AND(weight > 0, OR(weight < lightest, weight > heaviest))
    holds = is_ready and not lightest.value <= expected <= heaviest.value
    return Notice(say.IMPOSSIBLE_WEIGHT, when, holds, figures={"length": length, "weight": weight}, at=a)
