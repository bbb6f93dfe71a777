"""Work out level, trend and the type 2 rule from a row a year. NaN is a year without a figure."""

import math
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide, previous

TARGET = 0.8  # the type 2 rule's standard target level
LIMIT_OF_TARGET = 0.7  # which makes the standard limit 0.56
DELTAS = (0.5, 0.4, 0.4)  # the rule's δ1, δ2 and δ3: see `type_two`
CATCH_YEARS = 5  # in the recent mean catch
YEARS_TO_ABC = 2  # after the last year of the data
NEWTON_STEPS = 8
DECIMALS = 9  # to which a figure is rounded before it meets a threshold, so that a tie is a tie everywhere


def latest(known: Flags, years: float) -> Flags:
    """Flag the rows that are `known` and lie within the last `years`, counted back from the last known row."""
    rows = np.arange(len(known))
    return known & (rows > rows[known].max(initial=0) - years)


def yearly_variation(index: Floats) -> Floats:
    """Return 2 |I_t - I_{t-1}| / (I_t + I_{t-1}), and NaN where either is not known."""
    before = previous(index)
    return 2 * np.abs(index - before) / (index + before)


def boundary(series: Floats, share: float, *, by_range: bool) -> float:
    """Return the boundary between two levels, which is the quantile `share` of the series.

    With `by_range`, it is instead that share of the way from the least figure to the greatest.
    """
    known = series[~np.isnan(series)]
    points = [known.min(), known.max()] if by_range else known
    return float(np.quantile(points, np.clip(share, 0, 1)))


def slope(series: Floats, used: Flags) -> float:
    """Return the yearly rise of the straight line through the rows `used`."""
    return float(np.polyfit(np.flatnonzero(used), series[used], 1)[0])


def side_of(value: float, low: float, high: float, size: float = 1.0) -> int:
    """Return -1 if `value` is below `low`, 1 if it is above `high`, and otherwise 0.

    The gaps are divided by `size` and rounded first, so that rounding error does not move a value off a boundary.
    """
    below, above = np.round(divide([low - value, value - high], size), DECIMALS) > 0
    if above:
        return 1
    if below:
        return -1
    return 0


def level_of(value: float, low: float, high: float) -> int:
    """Return the stock level of `value` against its boundaries: -1 for low, 0 for middle and 1 for high.

    A value of 0 is always low, even if so many years were 0 that the lower boundary is 0 too.
    """
    if value <= 0:
        return -1
    return side_of(value, low, high, size=value)


def steps_to_normal_point(level: float) -> Floats:
    """Return Newton's steps from 0 to the normal quantile of `level`. The last is the exact quantile."""
    normal = NormalDist()
    steps = np.zeros(NEWTON_STEPS)
    for step in range(1, NEWTON_STEPS - 1):
        z = steps[step - 1]
        steps[step] = z + (level - normal.cdf(z)) / normal.pdf(z)
    steps[-1] = normal.inv_cdf(level)
    return steps


@dataclass(frozen=True)
class TypeTwo:
    """These are the steps of the type 2 rule. All are 0 until it can be applied."""

    mean: float = 0.0
    sd: float = 0.0
    level: float = 0.0  # D: the normal probability of an index below the last
    aav: float = 0.0  # the mean of `yearly_variation`
    k: float = 0.0  # how steeply the factor follows the level
    alpha: float = 0.0  # the factor on the recent catch


def type_two(index: Floats, target: float, beta: float) -> TypeTwo:
    """Apply the type 2 rule for the allowable catch (ABC) to an index, and return each step of it.

    The result is `alpha`, the factor on the recent catch. It is `beta` when the last index stands at the `target`
    level, a probability under a normal curve fitted to the series. It falls faster below the limit level, and the more
    so if the index varies much from year to year. With D for the last index's level:

        k     = δ1 + δ2 (AAV² + 1)^δ3 max(limit - D, 0) / D
        alpha = β exp(k (D - target))
    """
    known = index[~np.isnan(index)]
    mean = float(known.mean())
    sd = float(known.std(ddof=1))
    level = math.erfc((mean - known[-1]) / sd / math.sqrt(2)) / 2
    aav = float(np.nanmean(yearly_variation(index)))
    shortfall = max(LIMIT_OF_TARGET * target - level, 0)
    delta_1, delta_2, delta_3 = DELTAS
    k = delta_1 + delta_2 * (aav**2 + 1) ** delta_3 * shortfall / level
    return TypeTwo(mean=mean, sd=sd, level=level, aav=aav, k=k, alpha=beta * math.exp(k * (level - target)))
