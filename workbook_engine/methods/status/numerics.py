"""Level, trend and the type 2 rule, from a row a year. NaN is a year without a figure."""

import math
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide, previous

TARGET = 0.8
LIMIT = 0.56  # levels of the type 2 rule
DELTAS = 0.5, 0.4, 0.4
CATCH_YEARS = 5
DECIMALS = 9  # to which a figure is rounded before it meets a threshold, so that a tie is a tie everywhere


def latest(known: Flags, years: float) -> Flags:
    """The known rows among the `years` that end with the last known one."""
    rows = np.arange(len(known))
    return known & (rows > rows[known].max(initial=0) - years)


def yearly_variation(index: Floats) -> Floats:
    """2 |I_t - I_{t-1}| / (I_t + I_{t-1}), and NaN where either is not known."""
    before = previous(index)
    return 2 * np.abs(index - before) / (index + before)


def boundary(index: Floats, share: float, *, by_range: bool) -> float:
    """A quantile of the series, or a share of the way from its least to its greatest."""
    known = index[~np.isnan(index)]
    return float(np.quantile([known.min(), known.max()] if by_range else known, np.clip(share, 0, 1)))


def slope(index: Floats, used: Flags) -> float:
    """Of the straight line through the rows used, a year."""
    return float(np.polyfit(np.flatnonzero(used), index[used], 1)[0])


def side_of(value: float, low: float, high: float, size: float = 1.0) -> int:
    """-1 below `low`, 1 above `high`, and otherwise 0."""
    below, above = np.round(divide([low - value, value - high], size), DECIMALS) > 0
    if above:
        return 1
    if below:
        return -1
    return 0


def normal_point(level: float) -> float:
    return NormalDist().inv_cdf(level)


@dataclass(frozen=True)
class TypeTwo:
    mean: float = 0.0
    sd: float = 0.0
    level: float = 0.0
    aav: float = 0.0
    k: float = 0.0
    alpha: float = 0.0
    mean_catch: float = 0.0

    def index_at(self, level: float) -> float:
        return self.mean + self.sd * normal_point(level)


def type_two(catch: Floats, index: Floats) -> TypeTwo:
    known = index[~np.isnan(index)]
    mean = float(known.mean())
    sd = float(known.std(ddof=1))
    level = math.erfc((mean - known[-1]) / sd / math.sqrt(2)) / 2
    aav = float(np.nanmean(yearly_variation(index)))
    k = DELTAS[0] + DELTAS[1] * (aav**2 + 1) ** DELTAS[2] * max(LIMIT - level, 0) / level
    mean_catch = float(catch[latest(~np.isnan(catch), CATCH_YEARS)].mean())
    return TypeTwo(
        mean=mean, sd=sd, level=level, aav=aav, k=k, alpha=math.exp(k * (level - TARGET)), mean_catch=mean_catch
    )
