"""The growth curve as yellow cells, and the formulas that use it."""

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
    """`length_at` and `age_at` are formulas that need `ready`; `curve` is NumPy's, and None until then."""

    linf: Block
    k: Block
    t0: Block

    @property
    def ready(self) -> Expr:
        return AND(self.linf > 0, self.k > 0, ISNUMBER(self.t0))

    @property
    def curve(self) -> GrowthCurve | None:
        complete = self.linf.value > 0 and self.k.value > 0 and not np.isnan(self.t0.value)
        if complete:
            return GrowthCurve(self.linf.value, self.k.value, self.t0.value)
        return None

    def length_at(self, age: Expr) -> Expr:
        return self.linf * (1 - EXP(-self.k * (age - self.t0)))

    def age_at(self, length: Expr) -> Expr:
        return self.t0 - LN(1 - length / self.linf) / self.k

    def figures(self) -> Figures:
        return Figures([self.linf, self.k, self.t0], say.GROWTH_CAPTION)

    def missing_notice(self) -> Notice:
        return Notice(say.NO_GROWTH, NOT(self.ready), self.curve is None)

    def fish_above_linf(self, classes: LengthClasses) -> Block:
        counted = SUMIF(classes.midpoint.over(), joined(">=", self.linf), classes.counts.over())
        beyond = (classes.midpoint.values >= self.linf.value) & (self.linf.value > 0)
        return working(say.FISH_ABOVE_LINF, (), IF(self.linf > 0, counted, 0), classes.counts.numbers[beyond].sum())

    def above_linf_notice(self, classes: LengthClasses, sentence: Text) -> Notice:
        """Most large samples have a few. `{fish}` in the sentence is their number."""
        fish = self.fish_above_linf(classes)
        remark = Remark(code="above_linf", level=INFO, topic=say.BEYOND_TOPIC).saying(sentence)
        return Notice(remark=remark, when=fish > 0, holds=fish.value > 0, over=None, figures={"fish": fish})

    def assumption(self) -> Phrase:
        """The curve in words, for the assumptions or the paragraph."""
        return phrase(say.CURVE_IS, linf=self.linf, k=self.k, t0=self.t0)


def growth(case: Case) -> Growth:
    """Inputs `linf`, `k` and `t0`."""
    return Growth(
        case.input("linf", say.LINF, (), POSITIVE),
        case.input("k", say.K, (), Rule(0, 20, above_minimum=True)),
        case.input("t0", say.T0, (), Rule(-30, 30)),
    )
