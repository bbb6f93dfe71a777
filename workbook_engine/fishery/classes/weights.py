"""Landings as fish, as kg with a mean weight a grade, or as both."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide, following, previous
from workbook_engine.book import Block, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, OR, ROUND, flag, ratio
from workbook_engine.fishery.classes import words as say
from workbook_engine.frame.notice import Notice
from workbook_engine.text import KG

# Condition factors, 10^6 kg / cm^3: room for eels, puffers and crabs, but not for ten times a common fish.
LEANEST = 0.2
FATTEST = 80.0


@dataclass(frozen=True)
class Weights:
    """The typed cells, and what follows from them. `fish` and `kg` run along the axes of `landed`."""

    landed: Block
    landed_kg: Block
    mean_kg: Block
    fish: Block
    kg: Block
    per_fish: Block
    unweighed: Block  # 1 where there are fish and no way to their weight

    @property
    def typed(self) -> list[Block]:
        return [self.landed, self.landed_kg, self.mean_kg]

    @property
    def worked(self) -> list[Block]:
        return [self.fish, self.kg, self.per_fish, self.unweighed]


def fish_and_kg(landed: Block, landed_kg: Block, mean_kg: Block) -> Weights:
    """What is typed holds, and the mean weight gives what is not. `mean_kg` runs along the last axis of the others."""
    cells = landed.axes
    mean = mean_kg.numbers
    in_fish = np.where(landed.numbers > 0, landed.numbers, divide(landed_kg.numbers, mean))
    fish = working(say.FISH_LANDED, cells, IF(landed > 0, landed, ratio(landed_kg, mean_kg)), in_fish)
    in_kg = np.where(landed_kg.numbers > 0, landed_kg.numbers, in_fish * mean)
    kg = working(say.KG_LANDED, cells, IF(landed_kg > 0, landed_kg, fish * mean_kg), in_kg)
    per_fish = working(say.KG_A_FISH, cells, ratio(kg, fish), divide(in_kg, in_fish))
    unweighed = working(say.UNWEIGHED, cells, flag(AND(fish > 0, kg <= 0)), (in_fish > 0) & (in_kg <= 0))
    return Weights(
        landed=landed, landed_kg=landed_kg, mean_kg=mean_kg, fish=fish, kg=kg, per_fish=per_fish, unweighed=unweighed
    )


def weight_notices(weights: Weights, begins: Block | None = None) -> list[Notice]:
    """For one sample. `begins` are the grades' lower limits, in cm or kg."""
    landed, kg, mean = weights.typed
    (axis,) = mean.axes
    apart = constant(say.WEIGHTS_APART, 1.5)
    ratios = divide(weights.per_fish.values, mean.numbers)
    times = working(say.TIMES_MEAN_WEIGHT, (axis,), ratio(weights.per_fish, mean), ratios)
    differs = AND(times > 0, ROUND(MAX(times, ratio(1, times)), 9) > apart)
    does_differ = np.round(np.maximum(ratios, divide(1, ratios)), 9) > apart.value
    under_one = (weights.fish.values > 0) & (weights.fish.values < 0.5) & ~(landed.numbers > 0)
    uncounted = (kg.numbers > 0) & (weights.fish.values <= 0)
    few = constant(say.FEW_LANDED, 100)
    fish = weights.fish
    tonnes = AND(landed.total() <= 0, fish.total() > 0, fish.total() < few)
    are_tonnes = landed.numbers.sum() <= 0 and 0 < fish.values.sum() < few.value
    return [
        Notice(say.NO_MEAN_WEIGHT, AND(kg > 0, weights.fish <= 0), uncounted, axis, at=mean),
        *mean_weight_notices(mean, begins),
        Notice(say.UNDER_ONE_FISH, AND(landed <= 0, kg > 0, 2 * kg < mean), under_one, axis, at=mean),
        Notice(say.LIKE_TONNES, tonnes, are_tonnes, figures={"few": few}, at=kg),
        Notice(say.WEIGHTS_DIFFER, differs, does_differ, axis, at=kg),
    ]


def mean_weight_notices(mean: Block, begins: Block | None = None) -> list[Notice]:
    """Mean weights that no fish has, that do not suit their own grade, or that leap from one grade to the next."""
    (axis,) = mean.axes
    heaviest = constant(say.HEAVIEST, 500)
    notices = [Notice(say.TOO_HEAVY, mean > heaviest, mean.numbers > heaviest.value, axis, at=mean)]
    if begins is not None:
        notices.append(_outside_limits(mean, begins) if begins.term.unit == KG else _unlike_lengths(mean, begins))
    before = mean.shift(axis, -1)
    most = constant(say.LARGEST_LEAP, 12)
    leaps = ROUND(MAX(ratio(mean, before), ratio(before, mean)), 9) > most
    earlier = previous(mean.numbers, 0)
    holds = np.round(np.maximum(divide(mean.numbers, earlier), divide(earlier, mean.numbers)), 9) > most.value
    return [*notices, Notice(say.WEIGHT_LEAPS, lambda row: leaps if row else 0, holds, axis, at=mean)]


def _outside_limits(mean: Block, begins_kg: Block) -> Notice:
    (axis,) = mean.axes
    slack = constant(say.OUTSIDE_BY, 1.25)
    ends = begins_kg.shift(axis, 1)
    light = ROUND(ratio(begins_kg, mean), 9) > slack
    heavy = AND(ISNUMBER(ends), ROUND(ratio(mean, ends), 9) > slack)
    beyond = np.maximum(divide(begins_kg.numbers, mean.numbers), divide(mean.numbers, following(begins_kg.numbers, 0)))
    holds = np.round(beyond, 9) > slack.value
    return Notice(
        say.OUTSIDE_GRADE, lambda row: OR(light, heavy) if row < axis.size - 1 else light, holds, axis, at=mean
    )


def _unlike_lengths(mean: Block, begins_cm: Block) -> Notice:
    """Too light for the grade's shortest fish, or too heavy for its longest, whatever their shape."""
    (axis,) = mean.axes
    scale = constant(say.CONDITION_SCALE, 1e6)
    leanest = constant(say.LEANEST, LEANEST)
    fattest = constant(say.FATTEST, FATTEST)
    ends = begins_cm.shift(axis, 1)
    longest = following(begins_cm.numbers, 0)
    light = AND(mean > 0, scale * mean < leanest * begins_cm**3)
    heavy = AND(ends > 0, scale * mean > fattest * ends**3)
    is_light = (mean.numbers > 0) & (scale.value * mean.numbers < LEANEST * begins_cm.numbers**3)
    holds = is_light | (longest > 0) & (scale.value * mean.numbers > FATTEST * longest**3)
    return Notice(
        say.UNLIKE_LENGTHS, lambda row: OR(light, heavy) if row < axis.size - 1 else light, holds, axis, at=mean
    )
