"""The growth curve as yellow cells, and the formulas that use it."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import POSITIVE, Block, Expr, Figures, Rule, working
from workbook_engine.book.functions import AND, EXP, IF, ISNUMBER, LN, NOT, SUMIF, joined
from workbook_engine.fishery.growth_curve import words as say
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import CAUTION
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
        return GrowthCurve(self.linf.value, self.k.value, self.t0.value) if complete else None

    def length_at(self, age: Expr) -> Expr:
        return self.linf * (1 - EXP(-self.k * (age - self.t0)))

    def age_at(self, length: Expr) -> Expr:
        return self.t0 - LN(1 - length / self.linf) / self.k

    def figures(self) -> Figures:
        return Figures([self.linf, self.k, self.t0], say.GROWTH_CAPTION)

    def missing_notice(self) -> Notice:
        return Notice(say.NO_GROWTH, NOT(self.ready), self.curve is None)

    def unit_notice(self, lengths: LengthClasses) -> Notice:
        """Young fish may be a tenth of Linf, so only lengths well under that are suspect."""
        linf = float(self.linf.numbers)
        return lengths.unit_notice(self.linf / 10, self.linf, (linf / 10, linf))

    def above_linf_notice(self, classes: LengthClasses, sentence: Text) -> Notice:
        """`{fish}` in the sentence is the number of fish at or above Linf."""
        counted = SUMIF(classes.midpoint.over(), joined(">=", self.linf), classes.counts.over())
        beyond = (classes.midpoint.values >= self.linf.value) & (self.linf.value > 0)
        fish = working(say.FISH_ABOVE_LINF, (), IF(self.linf > 0, counted, 0), classes.counts.numbers[beyond].sum())
        when, holds, figures = fish > 0, fish.value > 0, {"fish": fish}
        return Notice(CAUTION("above_linf", say.BEYOND_TOPIC).saying(sentence), when, holds, None, figures, [fish])


def growth(case: Case) -> Growth:
    """Inputs `linf`, `k` and `t0`."""
    return Growth(
        case.input("linf", say.LINF, (), POSITIVE),
        case.input("k", say.K, (), Rule(0, 20, above_minimum=True)),
        case.input("t0", say.T0, (), Rule(-30, 30)),
    )
