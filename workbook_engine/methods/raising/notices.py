"""Slips in what `raise` is given: the landed weight, and the size of the fish at each age."""

import numpy as np

from workbook_engine.arrays import divide, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, NOT, OR, ROUND, SUM, N, ratio
from workbook_engine.fishery.classes.notices import percent_notice
from workbook_engine.fishery.graded_notice import caution_if_many
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.raising import words as say

_DECIMALS = 6


def landing_notices(landed: Block, factor: Block, counts: Block, fish: Block, kg: Block) -> list[Notice]:
    """A sample may be all of the landings, and W = a L^b is good to a tenth or so."""
    lowest = constant(say.LOWEST_FACTOR, 0.9)
    most = constant(say.MOST_A_FISH, 5)
    tonne = constant(say.TONNE, 1000)
    tonnes = working(say.LANDED_TONNES, (), SUM(landed) / tonne, landed.numbers / tonne.value)
    outweighs = AND(factor > 0, factor < lowest), 0 < factor.value < lowest.value
    shares = percent_notice(counts, fish)
    usual = constant(say.FISH_BEHIND_SHARES, 2000)
    assert isinstance(shares.when, Expr)
    behind = usual.value if shares.raised else fish.value
    thin = AND(fish > 0, tonnes > most * IF(shares.when, usual, fish)), 0 < most.value * behind < tonnes.value
    small = constant(say.SMALL_FACTOR, 10)
    large_part = AND(factor >= lowest, factor < small), lowest.value <= factor.value < small.value
    return [
        Notice(say.NO_LANDINGS, NOT(landed > 0), not landed.value > 0),
        Notice(say.SAMPLE_OUTWEIGHS, *outweighs, figures={"kg": kg}, at=landed),
        Notice(say.VAST_LANDINGS, *thin, figures={"tonnes": tonnes, "fish": fish}, at=landed),
        Notice(say.LARGE_PART, *large_part, figures={"factor": factor}, at=landed),
    ]


def giant_notice(fish: Block, kg: Block, at: Block) -> Notice:
    mean = working(say.MEAN_KG, (), ratio(kg, fish), divide(kg.value, fish.value))
    most = constant(say.HEAVIEST_MEAN, 500)
    return Notice(say.GIANTS, mean > most, mean.value > most.value, figures={"kg": mean}, at=at)


def ages_notice(counts: Block) -> Notice:
    """Ages need not be a year apart here: a sample may lack some."""
    (ages,) = counts.axes
    age = ages.labels

    def out_of_order(row: int) -> Expr:
        if row:
            follows_on = [ISNUMBER(age.shift(ages, -1)), age > age.shift(ages, -1)]
        else:
            follows_on = []
        return AND(OR(ISNUMBER(age), counts > 0), NOT(AND(ISNUMBER(age), *follows_on)))

    holds = (~np.isnan(age.values) | (counts.numbers > 0)) & ~(age.values > previous(age.values, -np.inf))
    return Notice(say.BAD_AGES, out_of_order, holds, ages)


def spread_notices(mean: Block, sd: Block) -> list[Notice]:
    wide = constant(say.WIDEST_CV, 0.4)
    (ages,) = mean.axes
    return [
        Notice(say.SD_ABOVE_MEAN, AND(mean > 0, sd > mean), sd.values > mean.values, ages, at=sd),
        Notice(say.WIDE_SD, AND(mean > 0, sd > wide * mean), sd.values > wide.value * mean.values, ages, at=sd),
    ]


def weight_at_age_notices(counts: Block, mean_kg: Block, at: Block, *, are_typed: bool) -> list[Notice]:
    """The heaviest tunas gain about 20 kg a year, and no fish gains faster than the cube of its age.

    Weights that come from a growth curve cannot be out of order, however the ages are counted.
    """
    (ages,) = axes = counts.axes
    age = ages.labels
    kg = mean_kg.numbers
    yearly = working(say.KG_A_YEAR, axes, SUM(mean_kg) / (N(age) + 1), kg / (age.numbers + 1))
    fastest = constant(say.FASTEST_GAIN, 60)
    fast = constant(say.FAST_GAIN, 22)

    before = mean_kg.shift(ages, -1)
    formula = IF(AND(SUM(mean_kg) > 0, SUM(before) > 0), mean_kg / before, 1)
    gains = np.where((kg > 0) & (previous(kg) > 0), divide(kg, previous(kg, 0)), 1)
    gain = working(say.GAIN, axes, lambda row: formula if row else 1, gains)
    early = constant(say.EARLY_IN_YEAR, 0.2)
    least = constant(say.LEAST_GAIN, 0.75)
    leeway = constant(say.LEEWAY, 1.5)
    cube = leeway * ((N(age) + early) / (N(age.shift(ages, -1)) + early)) ** 3
    cubes = leeway.value * ((age.numbers + early.value) / (previous(age.numbers, age.numbers[0]) + early.value)) ** 3
    most = working(say.MOST_GAIN, axes, lambda row: cube if row else leeway, cubes)
    odd = AND(ISNUMBER(age), OR(ROUND(gain, _DECIMALS) < least, gain > most))
    is_odd = ~np.isnan(age.values) & ((np.round(gains, _DECIMALS) < least.value) | (gains > cubes))
    return [
        Notice(say.TOO_HEAVY, yearly > fastest, yearly.values > fastest.value, ages, at=at),
        Notice(say.HEAVY, yearly > fast, yearly.values > fast.value, ages, at=at),
        *(caution_if_many(Notice(say.ODD_GAIN, odd, is_odd, ages, at=at), counts, 0.02) if are_typed else ()),
    ]
