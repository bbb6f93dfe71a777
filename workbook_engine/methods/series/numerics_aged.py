"""Work out what aged fish give: a key, a part in each period's estimate, and 95% intervals.

`landed` (y) is periods by classes, and `aged` (x) is periods by classes by ages. Aged fish of no known period are
`undated`, as classes by ages.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from workbook_engine.arrays import Floats, divide
from workbook_engine.fishery.key.numerics import normalised
from workbook_engine.methods.series.numerics import iterate

NO_VARIANCE = 1e-6  # where s (1 - s) is less, an age has none of the fish or all of them


def compositions(fish: Floats) -> Floats:
    """Return fish at age as shares, along the last axis. Where there are none, the shares are 0."""
    return divide(fish, fish.sum(axis=-1, keepdims=True))


def nearest_aged(fish: Floats) -> NDArray[np.int_]:
    """Return, for each class, the index of the nearest class that has aged `fish`.

    A tie goes to the smaller class. If no class has any, each keeps its own index.
    """
    classes = np.arange(len(fish))
    with_fish = np.flatnonzero(fish > 0)
    if not with_fish.size:
        return classes
    return with_fish[np.abs(classes[:, None] - with_fish).argmin(axis=1)]


def raised(landed: Floats, aged: Floats, undated: Floats, *, borrow: bool) -> Floats:
    """Raise each class's aged fish to its landings, in the periods that have aged fish, or in all if some are undated.

    A class with none in a period takes its ages from all the fish. If it has none in any, it may `borrow` from the
    nearest class, which suits narrow classes of length.
    """
    pooled = aged.sum(axis=0) + undated
    if borrow:
        pooled = pooled[nearest_aged(pooled.sum(axis=1))]
    is_class_aged = aged.sum(axis=2, keepdims=True) > 0
    is_period_aged = aged.sum(axis=(1, 2), keepdims=True) + undated.sum() > 0
    shares = np.where(is_class_aged, compositions(aged), compositions(pooled))
    return landed[:, :, None] * shares * is_period_aged


def left_to_the_key(amounts: Floats, aged: Floats, key_weight: float) -> Floats:
    """Return the part of each period and class's amount that is divided among the ages by the key.

    The key counts as `key_weight` (k) fish beside the n really aged there, so its part is k / (n + k). It takes the
    whole amount where no fish were aged.
    """
    fish = aged.sum(axis=2)
    return amounts * np.where(fish > 0, divide(key_weight, fish + key_weight), 1)


def known_at_age(amounts: Floats, aged: Floats, key_weight: float) -> Floats:
    """Return, by period and age, the part of the amounts that follows the period's own aged fish.

    This is what `left_to_the_key` leaves. Each aged fish stands for its class's amount over n + k, where n is the fish
    aged in that class and k is `key_weight`.
    """
    per_aged_fish = divide(amounts, aged.sum(axis=2) + key_weight)
    return (per_aged_fish[:, :, None] * aged).sum(axis=1)


def smoothed(aged: Floats, usual: Floats, key_weight: float) -> Floats:
    """Return the shares at age of each period and class, drawn from its aged fish towards the `usual` shares.

    That is p = (x + k r) / (n + k), where x is the fish of an age among the n aged, r is `usual` and k is `key_weight`.
    A class with no aged fish takes r.
    """
    fish = aged.sum(axis=2, keepdims=True)
    return np.where(fish > 0, divide(aged + key_weight * usual, fish + key_weight), usual)


def share_and_variance(landed: Floats, aged: Floats, shares: Floats) -> tuple[Floats, Floats]:
    """Return each age's share s and its variance V, for a sample stratified by class whose `shares` at age are p.

    Summed over the classes, s = Σ w p and V = Σ w² p (1 - p) / max(n, 1). Here w is the class's share of the period's
    landings, and n is its aged fish.
    """
    weight = compositions(landed)[:, :, None]
    fish = np.maximum(aged.sum(axis=2, keepdims=True), 1)
    return (weight * shares).sum(axis=1), (weight**2 * shares * (1 - shares) / fish).sum(axis=1)


def angle_error(share: Floats, variance: Floats, aged_in_period: Floats) -> Floats:
    """Return the standard error of asin √share, which is √(V / (4 s (1 - s))) for a share s of variance V.

    An age with none of the fish, or all, has no variance. It takes the error of a simple random sample of the period's
    n aged fish, 1 / (2 √n), so that it does not pass for a certainty.
    """
    spread = share * (1 - share)
    stratified = np.sqrt(divide(np.maximum(variance, 0), 4 * spread))
    simple = divide(1, 2 * np.sqrt(aged_in_period))[:, None]
    return np.where(spread > NO_VARIANCE, stratified, simple)


def angle(share: Floats) -> Floats:
    """Return asin √share, whose error is much the same for a rare age as for a common one."""
    return np.arcsin(np.sqrt(np.clip(share, 0, 1)))


def share_at(angles: Floats) -> Floats:
    """Return the shares that have these angles, from 0 to 1."""
    return np.sin(np.clip(angles, 0, np.pi / 2)) ** 2


def held_out_errors(
    landed: Floats,
    aged: Floats,
    undated: Floats,
    key_of_period: NDArray[np.int_],
    iterations: int,
    *,
    borrow: bool,
    given_keys: Sequence[Floats] = (),
) -> Floats:
    """Return the error that the key alone would make in each period whose aged fish show the answer.

    These errors give intervals to the periods without aged fish. Each row is one period, with the difference of asin
    √share at each age. The key comes from `given_keys`, or else from the other periods with the same `key_of_period`. A
    period with no key to try is left out.
    """
    errors = []
    for period in np.flatnonzero(aged.any(axis=(1, 2))):
        key_index = key_of_period[period]
        has_same_key = key_of_period == key_index
        landed_in_key = landed * has_same_key[:, None]
        aged_in_key = aged * has_same_key[:, None, None]
        own_raised = raised(landed_in_key, aged_in_key, undated, borrow=borrow)[period]
        if given_keys:
            key = given_keys[key_index]
        else:
            aged_in_key[period] = 0  # the period's own fish must not help to make the key that is tried on it
            key = normalised(raised(landed_in_key, aged_in_key, undated, borrow=borrow).sum(axis=0))
        steps = iterate(own_raised.sum(axis=1)[None], normalised(key), key.sum(axis=0)[None], iterations)
        (estimate,) = steps[-1].following
        if estimate.any():
            errors.append(angle(compositions(estimate)) - angle(compositions(own_raised.sum(axis=0))))
    return np.reshape(errors, (len(errors), aged.shape[2]))
