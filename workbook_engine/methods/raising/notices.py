"""These checks find slips in what `raise` is given: the landed weight, and the size of the fish at each age."""

import numpy as np

from workbook_engine.arrays import divide, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, NOT, OR, ROUND, N, or_zero, ratio
from workbook_engine.fishery.classes.notices import percent_notice
from workbook_engine.fishery.graded_notice import caution_if_many
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.raising import words as say

_DECIMALS = 6  # so that rounding error decides no comparison


def landing_notices(landed: Block, factor: Block, counts: Block, fish: Block, kg: Block) -> list[Notice]:
    """Check the landed weight against the sample, which shows whether it was entered in tonnes or in grams.

    A factor a little under 1 is allowed: a sample may be all of the landings, and W = a L^b is good to a tenth or so.
    """
    lowest = constant(say.LOWEST_FACTOR, 0.9)
    outweighs = AND(factor > 0, factor < lowest)
    does_outweigh = 0 < factor.value < lowest.value
    small = constant(say.SMALL_FACTOR, 10)
    large_part = AND(factor >= lowest, factor < small)
    is_large_part = lowest.value <= factor.value < small.value
    return [
        Notice(say.NO_LANDINGS, NOT(landed > 0), not landed.value > 0),
        Notice(say.SAMPLE_OUTWEIGHS, outweighs, does_outweigh, figures={"kg": kg}, at=landed),
        _vast_landings(landed, counts, fish),
        Notice(say.LARGE_PART, large_part, is_large_part, figures={"factor": factor}, at=landed),
    ]


def _vast_landings(landed: Block, counts: Block, fish: Block) -> Notice:
    """Warn of too many tonnes landed for each fish sampled, which suggests grams typed in place of kg.

    A sample given in percent does not say how many fish were measured, so a usual number is assumed.
    """
    tonne = constant(say.TONNE, 1000)
    tonnes = working(say.LANDED_TONNES, (), or_zero(landed) / tonne, landed.numbers / tonne.value)
    most_tonnes_a_fish = constant(say.MOST_A_FISH, 5)
    usual_sample = constant(say.FISH_BEHIND_SHARES, 2000)
    in_percent = percent_notice(counts, fish)
    assert isinstance(in_percent.when, Expr)
    when = AND(fish > 0, tonnes > most_tonnes_a_fish * IF(in_percent.when, usual_sample, fish))
    expected_sampled = usual_sample.value if in_percent.raised else fish.value
    holds = 0 < most_tonnes_a_fish.value * expected_sampled < tonnes.value
    return Notice(say.VAST_LANDINGS, when, holds, figures={"tonnes": tonnes, "fish": fish}, at=landed)


def giant_notice(fish: Block, kg: Block, at: Block) -> Notice:
    """Refuse a mean weight that no fish has, which comes of lengths in mm."""
    mean = working(say.MEAN_KG, (), ratio(kg, fish), divide(kg.value, fish.value))
    most = constant(say.HEAVIEST_MEAN, 500)
    return Notice(say.GIANTS, mean > most, mean.value > most.value, figures={"kg": mean}, at=at)


def ages_notice(counts: Block) -> Notice:
    """Refuse ages that are missing or out of order. They need not be a year apart, since a sample may lack some."""
    (ages,) = counts.axes
    age = ages.labels

    def out_of_order(row: int) -> Expr:
        """Return the condition that a row in use lacks its age, or does not follow a younger age in the row above."""
        is_first_row = row == 0
        if is_first_row:
            follows_on = []
        else:
            follows_on = [ISNUMBER(age.shift(ages, -1)), age > age.shift(ages, -1)]
        return AND(OR(ISNUMBER(age), counts > 0), NOT(AND(ISNUMBER(age), *follows_on)))

    is_in_use = ~np.isnan(age.values) | (counts.numbers > 0)
    is_in_order = age.values > previous(age.values, -np.inf)
    holds = is_in_use & ~is_in_order
    return Notice(say.BAD_AGES, out_of_order, holds, ages)


def spread_notices(mean: Block, sd: Block) -> list[Notice]:
    """Check that each SD is small beside its mean length, since a wide one adds much to the mean weight."""
    wide = constant(say.WIDEST_CV, 0.4)
    (ages,) = mean.axes
    return [
        Notice(say.SD_ABOVE_MEAN, AND(mean > 0, sd > mean), sd.values > mean.values, ages, at=sd),
        Notice(say.WIDE_SD, AND(mean > 0, sd > wide * mean), sd.values > wide.value * mean.values, ages, at=sd),
    ]


def weight_at_age_notices(counts: Block, mean_kg: Block, at: Block, *, are_typed: bool) -> list[Notice]:
    """Return the checks that mean weights at age are plausible, which find wrong units and mistyped sizes.

    No age should be heavier than a tuna, which gains about 20 kg a year. `are_typed` adds a check of each age against
    the one before. It is false for weights from a growth curve, which cannot be out of order.
    """
    (ages,) = counts.axes
    age = ages.labels
    kg_a_year = working(say.KG_A_YEAR, (ages,), or_zero(mean_kg) / (N(age) + 1), mean_kg.numbers / (age.numbers + 1))
    impossible_gain = constant(say.FASTEST_GAIN, 60)
    unlikely_gain = constant(say.FAST_GAIN, 22)
    notices = [
        Notice(say.TOO_HEAVY, kg_a_year > impossible_gain, kg_a_year.values > impossible_gain.value, ages, at=at),
        Notice(say.HEAVY, kg_a_year > unlikely_gain, kg_a_year.values > unlikely_gain.value, ages, at=at),
    ]
    if are_typed:
        notices += caution_if_many(_odd_gain(mean_kg, at), counts, matters=0.02)
    return notices


def _odd_gain(mean_kg: Block, at: Block) -> Notice:
    """Name the ages whose mean weight is out of line with the age before, which suggests a mistyped size.

    An age is odd if it is clearly lighter, or if its weight has grown well beyond the cube of the ratio of the two
    ages. The first row has no age before it, and its gain is taken as 1. So is a gain from or to a missing weight.
    """
    (ages,) = mean_kg.axes
    age = ages.labels
    kg = mean_kg.numbers
    kg_before = mean_kg.shift(ages, -1)
    formula = IF(AND(or_zero(mean_kg) > 0, or_zero(kg_before) > 0), mean_kg / kg_before, 1)
    expected_gain = np.where((kg > 0) & (previous(kg) > 0), divide(kg, previous(kg, 0)), 1)
    gain = working(say.GAIN, (ages,), lambda row: formula if row > 0 else 1, expected_gain)

    early = constant(say.EARLY_IN_YEAR, 0.2)  # added to both ages, since one of them may be 0
    leeway = constant(say.LEEWAY, 1.5)
    by_cube_of_ages = leeway * ((N(age) + early) / (N(age.shift(ages, -1)) + early)) ** 3
    age_before = previous(age.numbers, age.numbers[0])
    expected_most_gain = leeway.value * ((age.numbers + early.value) / (age_before + early.value)) ** 3
    most_gain = working(say.MOST_GAIN, (ages,), lambda row: by_cube_of_ages if row > 0 else leeway, expected_most_gain)

    least_gain = constant(say.LEAST_GAIN, 0.75)
    odd = AND(ISNUMBER(age), OR(ROUND(gain, _DECIMALS) < least_gain, gain > most_gain))
    is_too_light = np.round(expected_gain, _DECIMALS) < least_gain.value
    is_too_heavy = expected_gain > expected_most_gain
    is_odd = ~np.isnan(age.values) & (is_too_light | is_too_heavy)
    return Notice(say.ODD_GAIN, odd, is_odd, ages, at=at)
