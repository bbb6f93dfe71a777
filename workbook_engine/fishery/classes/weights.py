"""Landings may be typed as fish, as kg with a mean weight for each grade, or as both."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide, following, previous
from workbook_engine.book import Axis, Block, Expr, constant, working
from workbook_engine.book.block import Formula
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, OR, ROUND, flag, ratio
from workbook_engine.fishery.classes import words as say
from workbook_engine.frame.notice import Notice
from workbook_engine.text import KG

# Condition factors, 10^6 kg / cm^3: room for eels, puffers and crabs, but not for ten times a common fish.
LEANEST = 0.2
FATTEST = 80.0
_DECIMALS = 9  # so that rounding error decides no comparison


@dataclass(frozen=True)
class Weights:
    """This holds the typed cells and what follows from them. `fish` and `kg` run along the axes of `landed`."""

    landed: Block
    landed_kg: Block
    mean_kg: Block
    fish: Block
    kg: Block
    per_fish: Block  # `kg` over `fish`, which may differ from `mean_kg` where both were typed
    unweighed: Block  # 1 where there are fish and no way to their weight

    @property
    def typed(self) -> list[Block]:
        return [self.landed, self.landed_kg, self.mean_kg]

    @property
    def worked(self) -> list[Block]:
        return [self.fish, self.kg, self.per_fish, self.unweighed]


def fish_and_kg(landed: Block, landed_kg: Block, mean_kg: Block) -> Weights:
    """Return the landings both as fish and as kg, whichever of the two was typed.

    A positive typed amount is used as it is, and the grade's mean weight gives the other. `mean_kg` runs along the last
    axis of `landed` and `landed_kg`.
    """
    cells = landed.axes
    mean = mean_kg.numbers
    expected_fish = np.where(landed.numbers > 0, landed.numbers, divide(landed_kg.numbers, mean))
    fish = working(say.FISH_LANDED, cells, IF(landed > 0, landed, ratio(landed_kg, mean_kg)), expected_fish)
    expected_kg = np.where(landed_kg.numbers > 0, landed_kg.numbers, expected_fish * mean)
    kg = working(say.KG_LANDED, cells, IF(landed_kg > 0, landed_kg, fish * mean_kg), expected_kg)
    per_fish = working(say.KG_A_FISH, cells, ratio(kg, fish), divide(expected_kg, expected_fish))
    unweighed = working(say.UNWEIGHED, cells, flag(AND(fish > 0, kg <= 0)), (expected_fish > 0) & (expected_kg <= 0))
    return Weights(
        landed=landed, landed_kg=landed_kg, mean_kg=mean_kg, fish=fish, kg=kg, per_fish=per_fish, unweighed=unweighed
    )


def weight_notices(weights: Weights, begins: Block | None = None) -> list[Notice]:
    """Check the weights of one sample. `begins` are the grades' lower limits, in cm or kg."""
    landed, kg, mean = weights.typed
    (axis,) = mean.axes
    fish = weights.fish
    is_unconverted = (kg.numbers > 0) & (fish.values <= 0)
    # Kg that come to under half a fish would round to none.
    is_under_one = (fish.values > 0) & (fish.values < 0.5) & ~(landed.numbers > 0)
    return [
        Notice(say.NO_MEAN_WEIGHT, AND(kg > 0, fish <= 0), is_unconverted, over=axis, at=mean),
        *mean_weight_notices(mean, begins),
        Notice(say.UNDER_ONE_FISH, AND(landed <= 0, kg > 0, 2 * kg < mean), is_under_one, over=axis, at=mean),
        _like_tonnes(weights),
        _kg_against_fish(weights),
    ]


def mean_weight_notices(mean: Block, begins: Block | None = None) -> list[Notice]:
    """Check for mean weights that no fish has, that do not suit their grade, or that leap from one to the next."""
    (axis,) = mean.axes
    heaviest = constant(say.HEAVIEST, 500)
    notices = [Notice(say.TOO_HEAVY, mean > heaviest, mean.numbers > heaviest.value, over=axis, at=mean)]
    if begins is not None and begins.term.unit == KG:
        notices.append(_outside_limits(mean, begins))
    elif begins is not None:
        notices.append(_unlike_lengths(mean, begins))
    return [*notices, _leaps(mean)]


def _like_tonnes(weights: Weights) -> Notice:
    """Caution when landings typed only by weight come to very few fish, which suggests tonnes typed as kg."""
    fish = weights.fish
    few = constant(say.FEW_LANDED, 100)
    when = AND(weights.landed.total() <= 0, fish.total() > 0, fish.total() < few)
    holds = weights.landed.numbers.sum() <= 0 and 0 < fish.values.sum() < few.value
    return Notice(say.LIKE_TONNES, when, holds, figures={"few": few}, at=weights.landed_kg)


def _kg_against_fish(weights: Weights) -> Notice:
    """Name the grades whose typed kg and fish are at odds with their mean weight."""
    mean = weights.mean_kg
    (axis,) = mean.axes
    most_times_apart = constant(say.WEIGHTS_APART, 1.5)
    expected_times = divide(weights.per_fish.values, mean.numbers)
    times = working(say.TIMES_MEAN_WEIGHT, (axis,), ratio(weights.per_fish, mean), expected_times)
    when = AND(times > 0, ROUND(MAX(times, ratio(1, times)), _DECIMALS) > most_times_apart)
    holds = np.round(np.maximum(expected_times, divide(1, expected_times)), _DECIMALS) > most_times_apart.value
    return Notice(say.WEIGHTS_DIFFER, when, holds, over=axis, at=weights.landed_kg)


def _leaps(mean: Block) -> Notice:
    """Name the grades that are many times heavier or lighter than the one before."""
    (axis,) = mean.axes
    largest_leap = constant(say.LARGEST_LEAP, 12)
    before = mean.shift(axis, -1)
    leaps = ROUND(MAX(ratio(mean, before), ratio(before, mean)), _DECIMALS) > largest_leap

    expected_before = previous(mean.numbers, 0)
    times = np.maximum(divide(mean.numbers, expected_before), divide(expected_before, mean.numbers))
    holds = np.round(times, _DECIMALS) > largest_leap.value
    return Notice(say.WEIGHT_LEAPS, lambda row: leaps if row else 0, holds, over=axis, at=mean)


def _outside_limits(mean: Block, begins_kg: Block) -> Notice:
    """Name the grades whose mean weight lies well outside their own limits in kg."""
    (axis,) = mean.axes
    slack = constant(say.OUTSIDE_BY, 1.25)
    ends = begins_kg.shift(axis, 1)
    light = ROUND(ratio(begins_kg, mean), _DECIMALS) > slack
    heavy = AND(ISNUMBER(ends), ROUND(ratio(mean, ends), _DECIMALS) > slack)

    times_too_light = divide(begins_kg.numbers, mean.numbers)
    times_too_heavy = divide(mean.numbers, following(begins_kg.numbers, 0))
    holds = np.round(np.maximum(times_too_light, times_too_heavy), _DECIMALS) > slack.value
    return Notice(say.OUTSIDE_GRADE, _light_or_heavy(axis, light, heavy), holds, over=axis, at=mean)


def _unlike_lengths(mean: Block, begins_cm: Block) -> Notice:
    """Name the grades whose mean weight is impossible for their limits in cm.

    The condition factor is 10^6 kg / cm^3. A grade is too light if the leanest fish at its lower limit weighs more, and
    too heavy if the fattest at its upper limit weighs less. Those bounds are wide enough for any body shape, so only a
    gross slip, such as a wrong unit, crosses them.
    """
    (axis,) = mean.axes
    scale = constant(say.CONDITION_SCALE, 1e6)
    leanest = constant(say.LEANEST, LEANEST)
    fattest = constant(say.FATTEST, FATTEST)
    ends = begins_cm.shift(axis, 1)
    light = AND(mean > 0, scale * mean < leanest * begins_cm**3)
    heavy = AND(ends > 0, scale * mean > fattest * ends**3)

    expected_ends = following(begins_cm.numbers, 0)
    is_light = (mean.numbers > 0) & (scale.value * mean.numbers < LEANEST * begins_cm.numbers**3)
    is_heavy = (expected_ends > 0) & (scale.value * mean.numbers > FATTEST * expected_ends**3)
    return Notice(say.UNLIKE_LENGTHS, _light_or_heavy(axis, light, heavy), is_light | is_heavy, over=axis, at=mean)


def _light_or_heavy(grades: Axis, light: Expr, heavy: Expr) -> Formula:
    """Return the formula that flags a grade as too light or too heavy.

    The last grade has no upper limit, so it is only checked for being too light.
    """
    return lambda row: OR(light, heavy) if row < grades.size - 1 else light
