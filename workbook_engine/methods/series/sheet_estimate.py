"""This sheet gives the estimate to report, in fish and in kg, and how well each estimate fits the landings."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Figures, Rule, Section, Table, working
from workbook_engine.book.functions import ABS, AND, IF, SUMPRODUCT, flag, ratio
from workbook_engine.frame.case import Case
from workbook_engine.methods.series import numerics, words_aged
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_iterations import Iterated, ScaledKeys
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.methods.series.sheet_linked import Linked
from workbook_engine.methods.series.sheet_own_fish import OwnFish, parted
from workbook_engine.text import Term


@dataclass(frozen=True)
class Reached:
    """These are the landings in the classes that some age reaches. The rest are reported as of no age."""

    fish: Block
    kg: Block
    total: Block  # each period's sum of `fish`
    fish_left: Block  # by period: the fish of no age
    kg_left: Block

    def sections(self) -> list[Section]:
        periods = self.fish.axes[0]
        return [Table(periods, [self.fish, self.total, self.fish_left]), Table(periods, [self.kg, self.kg_left])]


def reached(given: Landings, keys: ScaledKeys) -> Reached:
    """Split the landings into those that the period's key can give an age, and those that it cannot.

    A class can be given ages only if some age has a chance above 0 of falling in it.
    """
    periods, classes = given.fish.axes
    is_reached = keys.is_reached

    def within_reach(term: Term, amounts: Block) -> Block:
        return working(term, amounts.axes, IF(keys.reaches(), amounts, 0), amounts.values * is_reached)

    def left_over(term: Term, amounts: Block, total: Block, kept: Block) -> Block:
        expected = (amounts.values * ~is_reached).sum(axis=1)
        return working(term, (periods,), total - kept.total(classes), expected, scale=total.values.max())

    fish = within_reach(say.REACHED_FISH, given.fish)
    kg = within_reach(say.REACHED_KG, given.kg)
    return Reached(
        fish=fish,
        kg=kg,
        total=working(say.FISH_IN, (periods,), fish.total(classes), fish.values.sum(axis=1)),
        fish_left=left_over(say.FISH_LEFT, given.fish, given.total_fish, fish),
        kg_left=left_over(say.KG_LEFT, given.kg, given.total_kg, kg),
    )


@dataclass(frozen=True)
class Estimate:
    """This holds the estimate to report, and the fit by which the periods are checked."""

    switch: Block | None  # the yellow cell that chooses the linked estimate
    fish: Block
    kg: Block
    has_kg: Block  # 1 in a period whose every fish has a weight
    fitted: Block  # by the estimate that rests on the key alone
    misfit: Block  # by period: the share of the fish that `fitted` has in the wrong class
    misfits: dict[str, Block]  # by the names of the results
    sections: list[Section]


class _EstimateSheet:
    """The sheet gathers its tables in the order in which they are worked out."""

    def __init__(self, landed: Reached, keys: ScaledKeys) -> None:
        self.landed = landed
        self.keys = keys
        self.periods = landed.fish.axes[0]
        self.sections: list[Section] = []

    def add(self, block: Block) -> Block:
        """Give a block a table of its own."""
        self.sections.append(Table(self.periods, [block]))
        return block

    def apart(self, term: Term, one: Block, other: Block) -> Block:
        """Return the share of each period's fish that would have to move for `one` to be `other`.

        The sum of the gaps is halved, since a fish that moves opens a gap in two places.
        """
        _, across = one.axes
        total = self.landed.total
        gaps = working(say.GAP, one.axes, ABS(one - other), np.abs(one.values - other.values), scale=one.values.max())
        expected = divide(numerics.half_distance(one.values, other.values), total.values)
        share = working(term, (self.periods,), ratio(gaps.total(across) / 2, total), expected, scale=1)
        self.sections.append(Table(self.periods, [gaps, share], caption=term))
        return share

    def fit(self, term: Term, misfit_term: Term, numbers: Block) -> tuple[Block, Block]:
        """Return the fish that `numbers` at age would put in each class, and how far that is from the landings."""
        fitted = self.add(self.keys.fitted(term, numbers))
        return fitted, self.apart(misfit_term, self.landed.fish, fitted)

    def either(self, term: Term, chosen: Block, first: Block, second: Block) -> Block:
        """Return `second` while the flag `chosen` is 1, and otherwise `first`."""
        expected = second.values if chosen.value > 0 else first.values
        return self.add(working(term, first.axes, IF(chosen > 0, second, first), expected, scale=first.scale))


def estimate(
    case: Case, given: Landings, landed: Reached, keys: ScaledKeys, paper: Iterated, other: Linked | OwnFish | None
) -> Estimate:
    """Lay out the estimate to report, and divide the kg among the ages in the same way as the fish.

    `other` is the alternative to the `paper` estimate. One that uses each period's own aged fish is always reported.
    One that links year classes is reported while the input `linked` is 1 and linking is possible.
    """
    sheet = _EstimateSheet(landed, keys)
    fitted, misfit = sheet.fit(say.PAPER_FITTED, say.PAPER_MISFIT, paper.numbers)
    misfits = {"misfit": misfit}
    switch = None
    fish = paper.numbers
    basis = paper.before_last

    if isinstance(other, OwnFish):
        fish = other.run.numbers
        basis = other.run.before_last
    elif isinstance(other, Linked):
        switch = case.input("linked", say.SWITCH, (), Rule(0, 1, whole=True))
        is_chosen = switch.value > 0 and other.possible.value > 0
        chosen = working(say.IS_LINKED, (), flag(AND(switch > 0, other.possible > 0)), is_chosen)
        sheet.sections.insert(0, Figures([chosen]))
        linked_fitted, misfits["linked_misfit"] = sheet.fit(say.LINKED_FITTED, say.LINKED_MISFIT, other.numbers)
        misfits["linked_apart"] = sheet.apart(say.APART, paper.numbers, other.numbers)
        fish = sheet.either(say.REPORTED, chosen, fish, other.numbers)
        basis = sheet.either(say.BASIS, chosen, basis, other.shares)
        fitted = sheet.either(say.FITTED, chosen, fitted, linked_fitted)
        misfit = sheet.either(say.MISFIT, chosen, misfit, misfits["linked_misfit"])

    kg = _kg_at_age(sheet, basis, other if isinstance(other, OwnFish) else None)
    has_kg = sheet.add(_has_kg(given))
    return Estimate(
        switch=switch,
        fish=fish,
        kg=kg,
        has_kg=has_kg,
        fitted=fitted,
        misfit=misfit,
        misfits=misfits,
        sections=sheet.sections,
    )


def _kg_at_age(sheet: _EstimateSheet, basis: Block, own: OwnFish | None) -> Block:
    """Share each class's kg among the ages by `basis`, the numbers by which its fish were last shared out.

    With a period's `own` aged fish, part of the kg goes straight to their ages, as the same part of the fish did.
    """
    landed = sheet.landed
    # Only kg that have fish are shared out. The others are refused.
    expected = landed.kg.values * (landed.fish.values > 0)
    kg = sheet.add(working(say.KG_TO_SHARE, landed.kg.axes, IF(landed.fish > 0, landed.kg, 0), expected))
    known = None
    if own is not None:
        parts = parted(words_aged.KG_PARTS, kg, own.aged, own.key_weight)
        sheet.sections += parts.sections
        kg = parts.for_key
        known = parts.known

    expected_known = 0.0 if known is None else known.values
    expected_step = numerics.shared_out(kg.values, sheet.keys.of_periods, basis.values, expected_known)
    raising, at_age = sheet.keys.shared_out((say.KG_RAISING, say.KG_AT_AGE), kg, basis, expected_step, known)
    sheet.add(raising)
    return sheet.add(at_age)


def _has_kg(given: Landings) -> Block:
    """Return 1 for each period in which every class with fish has a weight.

    It is 0 for a period with nothing entered, and for all periods while the workbook has no kg at all.
    """
    periods, classes = given.fish.axes
    unweighed = SUMPRODUCT((given.fish.over(classes) > 0) * (given.kg.over(classes) <= 0))
    formula = flag(AND(given.recorded > 0, given.total_kg.total() > 0, unweighed.eq(0)))
    lacks_kg = ((given.fish.values > 0) & (given.kg.values <= 0)).any(axis=1)
    expected = (given.recorded.values > 0) & ~lacks_kg & (given.total_kg.values.sum() > 0)
    return working(say.HAS_KG, (periods,), formula, expected)
