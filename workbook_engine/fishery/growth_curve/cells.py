"""This module gives the growth curve its yellow cells, and writes the formulas that use them."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import POSITIVE, Block, Expr, Figures, Rule, working
from workbook_engine.book.functions import AND, EXP, IF, ISNUMBER, LN, NOT, SUMIF, joined
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.fishery.growth_curve import words as say
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import INFO, Remark
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.text import Text


@dataclass(frozen=True)
class Growth:
    """This holds the three yellow cells of the curve. Its formulas have a meaning only where `ready` is true."""

    linf: Block
    k: Block
    t0: Block

    @property
    def ready(self) -> Expr:
        """Return the sheet's condition that all three parameters are entered and usable."""
        return AND(self.linf > 0, self.k > 0, ISNUMBER(self.t0))

    @property
    def curve(self) -> GrowthCurve | None:
        """Return the curve for NumPy, or None until all three parameters are entered and usable."""
        complete = self.linf.value > 0 and self.k.value > 0 and not np.isnan(self.t0.value)
        if complete:
            return GrowthCurve(self.linf.value, self.k.value, self.t0.value)
        return None

    def length_at(self, age: Expr) -> Expr:
        """Return the formula for the length at `age`, which is negative before t0."""
        return self.linf * (1 - EXP(-self.k * (age - self.t0)))

    def age_at(self, length: Expr) -> Expr:
        """Return the formula for the age at `length`, which must be below Linf."""
        return self.t0 - LN(1 - length / self.linf) / self.k

    def figures(self) -> Figures:
        """Return the three yellow cells as a section of the Input sheet."""
        return Figures([self.linf, self.k, self.t0], say.GROWTH_CAPTION)

    def missing_notice(self) -> Notice:
        """Return the check that keeps the workbook waiting until the curve is entered."""
        return Notice(say.NO_GROWTH, NOT(self.ready), self.curve is None)

    def fish_above_linf(self, classes: LengthClasses) -> Block:
        """Count the fish in classes whose midpoint is at or above Linf, where the curve gives no age."""
        counted = SUMIF(classes.midpoint.over(), joined(">=", self.linf), classes.counts.over())
        beyond = (classes.midpoint.values >= self.linf.value) & (self.linf.value > 0)
        return working(say.FISH_ABOVE_LINF, (), IF(self.linf > 0, counted, 0), classes.counts.numbers[beyond].sum())

    def above_linf_notice(self, classes: LengthClasses, sentence: Text) -> Notice:
        """Note the fish at or above Linf, whose number is `{fish}` in `sentence`. Most large samples have a few."""
        fish = self.fish_above_linf(classes)
        remark = Remark(code="above_linf", level=INFO, topic=say.BEYOND_TOPIC).saying(sentence)
        return Notice(remark=remark, when=fish > 0, holds=fish.value > 0, figures={"fish": fish})

    def assumption(self) -> Phrase:
        """Return the curve in words, for the assumptions or the paragraph."""
        return phrase(say.CURVE_IS, linf=self.linf, k=self.k, t0=self.t0)


def growth(case: Case) -> Growth:
    """Make the yellow cells `linf`, `k` and `t0`. Their rules are wide, since `growth_notices` finds the slips."""
    return Growth(
        linf=case.input("linf", say.LINF, (), POSITIVE),
        k=case.input("k", say.K, (), Rule(0, 20, above_minimum=True)),
        t0=case.input("t0", say.T0, (), Rule(-30, 30)),
    )
