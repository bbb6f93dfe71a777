"""This sheet gives the estimate to report, in fish and in kg, and how well each estimate fits the landings."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Figures, Rule, Section, Table, working
from workbook_engine.book.functions import ABS, AND, IF, SUMPRODUCT, flag, ratio
from workbook_engine.frame.case import Case
from workbook_engine.methods.series import numerics
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_iterations import Iterated, ScaledKey
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.methods.series.sheet_linked import Linked
from workbook_engine.text import Term


@dataclass(frozen=True)
class Aged:
    """The landings in the classes that some age reaches. The rest are reported as of no age."""

    fish: Block
    kg: Block
    total: Block
    fish_left: Block
    kg_left: Block

    def sections(self) -> list[Section]:
        periods = self.fish.axes[0]
        return [Table(periods, [self.fish, self.total, self.fish_left]), Table(periods, [self.kg, self.kg_left])]


def aged(given: Landings, key: ScaledKey) -> Aged:
    (periods, classes) = given.fish.axes
    reached = key.reach.values > 0
    fish, kg = (
        working(term, block.axes, IF(key.reach > 0, block, 0), block.values * reached)
        for term, block in ((say.AGED_FISH, given.fish), (say.AGED_KG, given.kg))
    )
    fish_left, kg_left = (
        working(term, (periods,), whole - part.total(classes), each.values @ ~reached, scale=whole.values.max())
        for term, whole, part, each in (
            (say.FISH_LEFT, given.total_fish, fish, given.fish),
            (say.KG_LEFT, given.total_kg, kg, given.kg),
        )
    )
    return Aged(
        fish=fish,
        kg=kg,
        total=working(say.FISH_IN, (periods,), fish.total(classes), fish.values.sum(axis=1)),
        fish_left=fish_left,
        kg_left=kg_left,
    )


@dataclass(frozen=True)
class Estimate:
    switch: Block | None  # the yellow cell
    fish: Block
    kg: Block
    has_kg: Block  # 1 in a period whose every fish has a weight
    fitted: Block  # by the reported estimate
    misfit: Block
    misfits: list[Block]  # of the paper's estimate and the linked one, and how far those are apart
    sections: list[Section]


def estimate(
    case: Case, given: Landings, landed: Aged, key: ScaledKey, paper: Iterated, linked: Linked | None
) -> Estimate:
    """Input `linked`, where there is such an estimate."""
    periods, classes = given.fish.axes
    sections: list[Section] = []

    def apart(term: Term, one: Block, other: Block) -> Block:
        gaps = working(say.GAP, one.axes, ABS(one - other), np.abs(one.values - other.values), scale=one.values.max())
        expected = divide(numerics.half_distance(one.values, other.values), landed.total.values)
        share = working(term, (periods,), ratio(gaps.total(one.axes[1]) / 2, landed.total), expected, scale=1)
        sections.append(Table(periods, [gaps, share], caption=term))
        return share

    def fit(term: Term, misfit_term: Term, numbers: Block) -> tuple[Block, Block]:
        sections.append(Table(periods, [fitted := key.fitted(term, numbers)]))
        return fitted, apart(misfit_term, landed.fish, fitted)

    fitted, misfit = fit(say.PAPER_FITTED, say.PAPER_MISFIT, paper.numbers)
    switch = None
    fish = paper.numbers
    basis = paper.before_last
    misfits = [misfit]
    if linked:
        switch = case.input("linked", say.SWITCH, (), Rule(0, 1, whole=True))
        is_chosen = switch.value > 0 and linked.possible.value > 0
        chosen = working(say.IS_LINKED, (), flag(AND(switch > 0, linked.possible > 0)), is_chosen)
        sections.insert(0, Figures([chosen]))
        other_fitted, other_misfit = fit(say.LINKED_FITTED, say.LINKED_MISFIT, linked.numbers)
        misfits += [other_misfit, apart(say.APART, paper.numbers, linked.numbers)]

        def either(term: Term, first: Block, second: Block) -> Block:
            expected = (second if chosen.value > 0 else first).values
            block = working(term, first.axes, IF(chosen > 0, second, first), expected, scale=first.scale)
            sections.append(Table(periods, [block]))
            return block

        fish = either(say.REPORTED, fish, linked.numbers)
        basis = either(say.BASIS, basis, linked.shares)
        fitted = either(say.FITTED, fitted, other_fitted)
        misfit = either(say.MISFIT, misfit, other_misfit)

    # Only where there are fish: kg with none are refused.
    kg = working(
        say.KG_TO_SHARE, landed.kg.axes, IF(landed.fish > 0, landed.kg, 0), landed.kg.values * (landed.fish.values > 0)
    )
    step = numerics.shared_out(kg.values, key.by_class.values, basis.values)
    raising, at_age = key.shared_out((say.KG_RAISING, say.KG_AT_AGE), kg, basis, step)
    unweighed = SUMPRODUCT((given.fish.over(classes) > 0) * (given.kg.over(classes) <= 0))
    lacking = ((given.fish.values > 0) & (given.kg.values <= 0)).any(axis=1)
    formula = flag(AND(given.recorded > 0, given.total_kg.total() > 0, unweighed.eq(0)))
    has_kg = working(
        say.HAS_KG, (periods,), formula, (given.recorded.values > 0) & ~lacking & (given.total_kg.values.sum() > 0)
    )
    sections += [Table(periods, [kg]), Table(periods, [raising]), Table(periods, [at_age, has_kg])]
    return Estimate(
        switch=switch,
        fish=fish,
        kg=at_age,
        has_kg=has_kg,
        fitted=fitted,
        misfit=misfit,
        misfits=misfits,
        sections=sections,
    )
