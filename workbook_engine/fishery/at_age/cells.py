"""Declare rates at age as yellow cells, and lay out the sheet that makes them ready for arithmetic."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.book import (
    POSITIVE,
    PROPORTION,
    Block,
    Expr,
    Figures,
    Rule,
    Section,
    Sheet,
    Table,
    working,
)
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import AND, COUNT, EXP, IF, MAX, SUMPRODUCT, flag, or_zero, ratio
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import age_axis
from workbook_engine.fishery.at_age import words as say
from workbook_engine.fishery.at_age.numerics import Schedule
from workbook_engine.frame.case import Case
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.frame.shown_cells import Once
from workbook_engine.text import Term

F_RULE = Rule(0, 10)


class Rates:
    """This holds F, M, weight and maturity at age, both as typed and as the calculations use them.

    `entered` has the yellow cells, and `row` has those with the age before them. `columns` has their working copies,
    which are 0 in a spare or incomplete row, so that such a row adds nothing to any sum. `schedule` has the same rates
    for NumPy.

    `current_f` is the F of the most-fished age, and `selectivity` is each age's F as a share of it.
    `selectivity_before` and `m_before` are sums over the younger ages. `unfished` and `fished` are the survivors of one
    recruit, and `spr0` is its spawning weight with no fishing. `with_rates` makes cells that wait until there are two
    ages, some F and some spawners.
    """

    def __init__(self, case: Case, more: Sequence[tuple[str, Term, Rule]] = ()) -> None:
        """Declare the four rates, and any `more` yellow columns that every age needs."""
        self.ages = ages = age_axis(case)
        declared = [
            ("f", say.F, F_RULE),
            ("m", say.M, Rule(0, 10, above_minimum=True)),
            ("weight_kg", say.WEIGHT, POSITIVE),
            ("maturity", say.MATURITY, PROPORTION),
            *more,
        ]
        self.entered = entered = {name: case.input(name, term, (ages,), rule) for name, term, rule in declared}
        self.row = row = [ages.labels, *entered.values()]
        m = entered["m"]
        weight = entered["weight_kg"]
        is_filled = ~np.isnan([cell.values for cell in row]).any(axis=0)
        is_used = is_filled & (m.values > 0) & (weight.values > 0)
        complete = AND(COUNT(*row).eq(len(row)), or_zero(m) > 0, or_zero(weight) > 0)
        self.used = used = working(common.AGE_IN_USE, (ages,), flag(complete), is_used)
        self.columns = {
            name: working(cells.term, (ages,), IF(used > 0, cells, 0), cells.numbers * is_used)
            for name, cells in entered.items()
        }
        self.f = self.columns["f"]
        self.m = self.columns["m"]
        self.weight = self.columns["weight_kg"]
        self.maturity = self.columns["maturity"]
        assert ages.or_older is not None
        is_plus = is_used & (ages.or_older.values > 0)
        self.plus = working(say.PLUS, (ages,), used * ages.or_older, is_plus)
        self.schedule = life = Schedule(
            f=self.f.values,
            m=self.m.values,
            weight=self.weight.values,
            maturity=self.maturity.values,
            used=is_used,
            plus=is_plus,
        )

        self.count = working(say.AGE_COUNT, (), used.total(), is_used.sum())
        self.current_f = working(say.CURRENT_F, (), MAX(self.f.over()), life.f.max())
        self.selectivity = working(say.SELECTIVITY, (ages,), ratio(self.f, self.current_f), life.selectivity)
        self.selectivity_before = self._sum_over_younger(say.SELECTIVITY_BEFORE, self.selectivity)
        self.m_before = self._sum_over_younger(say.M_BEFORE, self.m)
        self.unfished = working(say.UNFISHED, (ages,), self.survivors(0), life.survivors(0))
        self.fished = working(say.FISHED, (ages,), self.survivors(self.current_f), life.survivors(life.f.max()))
        self.spr0 = working(say.SPR0, (), self.spawning(self.unfished), life.spawners(0).sum())
        rates_suffice = AND(self.count > 1, self.current_f > 0, self.spr0 > 0)
        is_ready = is_used.sum() > 1 and life.f.max() > 0 and self.spr0.value > 0
        self.with_rates = Once(working(say.READY, (), flag(rates_suffice), is_ready))

    def survivors(self, f: Operand) -> Expr:
        """Return the formula for how many of one recruit are alive at the start of each age.

        `f` is the F of the most-fished age, and a plain 0 leaves fishing out of the formula. The divisor gives a plus
        group the survivors of all its ages, as the sum of a geometric series.
        """
        z_before: Expr = self.m_before
        z: Expr = self.m
        if f != 0:
            z_before += f * self.selectivity_before
            z += f * self.selectivity
        return self.used * EXP(-z_before) / (1 - self.plus * EXP(-z))

    def spawning(self, numbers: Block) -> Expr:
        """Return the formula of the spawning weight of `numbers` at age, in kg."""
        return SUMPRODUCT(numbers.over(self.ages), self.weight.over(), self.maturity.over())

    def table(self) -> Table:
        """Return the yellow table for the Input sheet."""
        return Table(self.ages, list(self.entered.values()), caption=say.CAPTION)

    def sheet(self) -> Sheet:
        """Return the working sheet with the tidied rates and the life of one recruit."""
        lives = [self.selectivity, self.selectivity_before, self.m_before, self.unfished, self.fished]
        sections: list[Section] = [
            Figures([self.count, self.current_f, self.spr0, self.with_rates.ready]),
            Table(self.ages, [self.used, self.plus, *self.columns.values(), *lives], caption=say.SHEET_TITLE),
        ]
        return Sheet(say.SHEET, say.SHEET_TITLE, sections, say.SHEET_NOTE)

    def ages_in_words(self) -> list[Phrase]:
        """Say whether the oldest age is a plus group."""
        age = self.ages.labels
        has_plus = self.schedule.plus.any()
        oldest = working(say.OLDEST, (), MAX(age.over()), age.numbers.max())
        return [
            phrase(say.WITH_PLUS, age=oldest).only_if(self.plus.total() > 0, has_plus),
            phrase(say.WITHOUT_PLUS, age=oldest).only_if(self.plus.total().eq(0), not has_plus),
        ]

    def _sum_over_younger(self, term: Term, rate: Block) -> Block:
        """Return the sum of `rate` over the younger ages."""
        ages = self.ages

        def formula(row: int) -> Expr | int:
            is_youngest = row == 0
            if is_youngest:
                return 0
            return total.shift(ages, -1) + rate.shift(ages, -1)

        expected = np.concatenate([[0], np.cumsum(rate.values[:-1])])
        total: Block = working(term, (ages,), formula, expected)
        return total
