"""Yamanaka's second method gives each class's fish the ages of those aged in it. Its arrays are classes by ages."""

from dataclasses import dataclass

import numpy as np
from scipy.special import softmax

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.fishery.share_interval.numerics import effective_size, wilson_interval

BORROWED_AS = 2  # a borrowed row of the key counts as no surer than one from this many aged fish
WIDTH_SQUARED_OVER_VARIANCE = 12  # of lengths that are spread evenly over one class


@dataclass(frozen=True)
class KeyedShares:
    """These are the shares of all measured fish. They fall short of 1 by the fish in gaps that were not filled."""

    key: Floats  # each age's share of a class
    aged_in_class: Floats  # `BORROWED_AS` for a gap that was filled
    fish: Floats  # the measured fish by class and age
    share: Floats
    ageing_variance: Floats  # by class and age, as are the next two
    measuring_variance: Floats
    yamanaka_error: Floats
    se: Floats  # by age, as are the rest
    se_yamanaka: Floats
    effective_size: Floats  # the fish in a random sample that would be as precise
    low: Floats  # Wilson's 95% limits
    high: Floats


@dataclass(frozen=True)
class Round:
    """A round fits normal lengths at age, with one CV, to the fish as last shared out, and gives their key."""

    fish: Floats
    numbers: Floats
    mean: Floats
    cvs: Floats  # each age's own
    cv: float
    sd: Floats
    log_density: Floats  # of fish, less a constant; NaN for an age with none
    key: Floats


def observed_key(aged: Floats) -> Floats:
    """Return each age's share of the fish aged in each class, or zeros for a class with none."""
    return divide(aged, aged.sum(axis=1, keepdims=True))


def gaps(measured: Floats, aged: Floats) -> Flags:
    """Flag the classes that have measured fish and no aged fish to give them ages."""
    return (measured > 0) & (aged.sum(axis=1) <= 0)


def apply_key(measured: Floats, aged: Floats, borrowed: Floats | None = None, sampled: float = np.nan) -> KeyedShares:
    """Share the measured fish among the ages, and work out the errors that the two samples give each share.

    `borrowed` is a key for the gaps. `sampled` is the fish really measured, where the counts were raised.

    With w a class's share of the N fish measured, and q an age's share of the n fish aged in that class, the share at
    age is A = Σ w q. Its variance is Σ w² q (1 - q) / (n - 1) from ageing, plus Σ w (q - A)² / N from measuring.
    Yamanaka adds a class's two errors before squaring them, which gives `se_yamanaka`.
    """
    key = observed_key(aged)
    aged_in_class = aged.sum(axis=1)
    if borrowed is not None:
        is_gap = gaps(measured, aged)
        key = np.where(is_gap[:, None], borrowed, key)
        aged_in_class = np.where(is_gap, BORROWED_AS, aged_in_class)
    size = sampled if sampled > 0 else measured.sum()
    weight = divide(measured, measured.sum())[:, None]
    share = weight[:, 0] @ key

    ageing = weight**2 * divide(key * (1 - key), aged_in_class[:, None] - 1)
    measuring = divide(weight * (key - share) ** 2, size)
    yamanaka_error = np.sqrt(ageing) + key * np.sqrt(divide(weight * (1 - weight), size))  # equations 19-22
    se = np.sqrt((ageing + measuring).sum(axis=0))
    se_yamanaka = np.linalg.norm(yamanaka_error, axis=0)
    as_random_sample = effective_size(share, se, aged.sum())
    fish = measured[:, None] * key
    low, high = wilson_interval(share, as_random_sample)
    return KeyedShares(
        key=key,
        aged_in_class=aged_in_class,
        fish=fish,
        share=share,
        ageing_variance=ageing,
        measuring_variance=measuring,
        yamanaka_error=yamanaka_error,
        se=se,
        se_yamanaka=se_yamanaka,
        effective_size=as_random_sample,
        low=low,
        high=high,
    )


def length_moments(fish: Floats, length: Floats) -> tuple[Floats, Floats]:
    """Return the mean and the SD of length at each age, from `fish` by class and age."""
    portions = divide(fish, fish.sum(axis=0))
    mean = length @ portions
    return mean, np.sqrt(np.sum(portions * (length[:, None] - mean) ** 2, axis=0))


def gap_rounds(measured: Floats, aged: Floats, length: Floats, width: float, count: int) -> list[Round]:
    """Return `count` rounds of giving ages to the gaps, the classes that have measured fish but no aged ones.

    Each round fits normal lengths at age and shares out the gaps' fish by that fit. The fit is to the measured fish,
    since aged fish are chosen by length and not at random. It is repeated with the gaps' fish included, because leaving
    them out pulls each mean away from the gap.
    """
    known = measured[:, None] * observed_key(aged)
    in_gaps = (measured * gaps(measured, aged))[:, None]
    rounds: list[Round] = []
    fish = known
    for _ in range(count):
        fit = _normal_fit(fish, length, width)
        rounds.append(fit)
        fish = known + in_gaps * fit.key
    return rounds


def _normal_fit(fish: Floats, length: Floats, width: float) -> Round:
    """Fit a normal curve to each age's lengths. All share one CV, since old ages have too few fish for their own."""
    numbers = fish.sum(axis=0)
    mean, spread = length_moments(fish, length)
    cvs = divide(spread, mean)
    cv = float(np.sqrt(divide(numbers @ cvs**2, numbers.sum())))
    sd = np.maximum(cv * mean, width / np.sqrt(WIDTH_SQUARED_OVER_VARIANCE))  # no less than within one class
    present = (numbers > 0) & (sd > 0)
    log_density = np.full(fish.shape, np.nan)
    key = np.zeros(fish.shape)
    if present.any():
        z = (length[:, None] - mean[present]) / sd[present]
        log_density[:, present] = np.log(numbers[present] / sd[present]) - z**2 / 2
        key[:, present] = softmax(log_density[:, present], axis=1)
    return Round(fish=fish, numbers=numbers, mean=mean, cvs=cvs, cv=cv, sd=sd, log_density=log_density, key=key)
