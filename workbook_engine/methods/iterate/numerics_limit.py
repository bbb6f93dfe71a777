"""The iteration heads for the maximum-likelihood numbers at age. Find them, and how far the classes decide them."""

from dataclasses import dataclass

import numpy as np
from scipy import optimize, sparse

from workbook_engine.arrays import Floats
from workbook_engine.fishery.key.numerics import normalised

_MOST_STEPS = 500
_OPTIMAL = 1e-13  # how far a gradient may exceed 1
_EXCLUDED = 1e-7  # an age whose gradient is this far below 1 has no fish in any best fit
_RANK_TOLERANCE = 1e-7
# Fits this close are ties, or rounding alone could block one. A key that defeats the solver gets the next, looser one.
_SLACKS = (2e-9, 1e-8, 1e-7, 1e-6, 1e-5)
_KEEP_THE_FIT = 1e7  # the weight of the fit against the target, in `_closest`
_MOST_HALVINGS = 40
_STARVED = -1 + 1e-9  # a relative change that leaves a class no fitted fish
_ENOUGH_GAIN = 0.1  # of what the slope promises (Armijo's rule)
_ROUNDING = 1e-15


@dataclass(frozen=True)
class Limit:
    """A limit is one best fit, with the range of the others where there are many."""

    converged: Floats
    low: Floats  # each age's least and greatest number over all best fits
    high: Floats


def likelihood_limit(landed: Floats, key: Floats, near: Floats | None = None) -> Limit:
    """Return the numbers at age that fit `landed` best. Of equally good fits, take the one closest to `near`.

    Classes with no fish, or that no age reaches, take no part. Fits tie when the classes cannot tell apart the ages
    that may have fish. `low` and `high` then span the tied fits, and otherwise equal the one best fit.
    """
    chance = normalised(key)
    informative = (landed > 0) & chance.any(axis=1)
    total = landed[informative].sum()
    if total == 0:
        nothing = np.zeros(key.shape[1])
        return Limit(converged=nothing, low=nothing, high=nothing)
    observed = landed[informative] / total
    chance = chance[informative]
    chance = chance / chance.max(axis=1, keepdims=True)  # scaling a class changes neither the optimum nor the ties
    shares = best_shares(observed, chance)
    low = shares.copy()
    high = shares.copy()

    may_have_fish = (_gradient(observed, chance, shares) > 1 - _EXCLUDED) | (shares > 0)
    # Every best fit has the same fitted landings and the same sum, which makes each row of this come to 1.
    fit = np.vstack([chance[:, may_have_fish] / (chance @ shares)[:, None], np.ones(may_have_fish.sum())])
    rank = np.linalg.matrix_rank(fit / fit.max(axis=1, keepdims=True), rtol=_RANK_TOLERANCE)
    has_ties = rank < may_have_fish.sum()
    if has_ties:
        low[may_have_fish], high[may_have_fish] = _extremes(fit)
        if near is not None:
            shares[may_have_fish] = _closest(fit, near[may_have_fish] / total)
        low = np.minimum(low, shares)
        high = np.maximum(high, shares)
    return Limit(converged=shares * total, low=low * total, high=high * total)


def best_shares(observed: Floats, chance: Floats) -> Floats:
    """Maximise sum(observed * log(chance @ shares)) by Newton steps, each a non-negative least-squares problem.

    `observed` is each class's share of the fish, and the result is each age's. The search ends when one more plain
    iteration would raise no age, which marks the maximum, or else after `_MOST_STEPS`.
    """
    shares = np.full(chance.shape[1], 1 / chance.shape[1])
    target = np.append(np.zeros(len(observed)), 1.0)
    for _ in range(_MOST_STEPS):
        shares = shares * _gradient(observed, chance, shares)  # a plain step revives a class that Newton has starved
        fitted = chance @ shares
        if (observed / fitted @ chance).max() < 1 + _OPTIMAL:
            break
        # On the simplex the quadratic model is |sqrt(observed) (chance x / fitted - 2)|^2, which is homogeneous in x.
        model = np.sqrt(observed)[:, None] * (chance / fitted[:, None] - 2)
        # A row of ones, with a target of 1, keeps x from being all 0. Its sum is then scaled to 1.
        model = np.vstack([model, np.ones(len(shares))])
        norms = np.linalg.norm(model, axis=0)
        proposal = optimize.nnls(model / norms, target, maxiter=100 * len(shares))[0] / norms
        proposal /= proposal.sum()
        step = proposal - shares
        shares += _step_length(observed, chance @ step / fitted) * step
    return shares


def _gradient(observed: Floats, chance: Floats, shares: Floats) -> Floats:
    """Return the factor by which one more iteration would multiply each age's share."""
    return observed / (chance @ shares) @ chance


def _step_length(observed: Floats, relative_change: Floats) -> float:
    """Return how much of a Newton step to take: the largest of 1, 1/2, 1/4 and so on that is safe, or else 0.

    `relative_change` is what the full step does to each class's fitted fish. A safe step leaves every class some fish,
    and raises the likelihood enough by Armijo's rule.
    """
    for length in 0.5 ** np.arange(_MOST_HALVINGS):
        change = length * relative_change
        if not change.min() > _STARVED:
            continue
        gain = observed @ np.log1p(change)
        if gain >= _ENOUGH_GAIN * (observed @ change) - _ROUNDING:
            return float(length)
    return 0.0


def _extremes(fit: Floats) -> tuple[Floats, Floats]:
    """Return each age's least and greatest share among all the fits that are equally good.

    A best fit makes every row of `fit` come to 1, and the last row is the sum of the shares. The two linear programs of
    each age are solved together as independent blocks. If that fails even with the loosest slack, the range is 0 to 1,
    which is never too narrow.
    """
    ages = fit.shape[1]
    blocks = sparse.identity(2 * ages)
    each_age = np.identity(ages).ravel()
    for slack in _SLACKS:
        solution = optimize.linprog(
            np.concatenate([each_age, -each_age]),
            # No class may be fitted worse. With the sum held, none can then be fitted better either.
            A_ub=sparse.kron(blocks, -fit[:-1]),
            b_ub=np.full(2 * ages * (len(fit) - 1), slack - 1),
            A_eq=sparse.kron(blocks, fit[-1:]),
            b_eq=np.ones(2 * ages),
            method="highs-ds",
            options={"primal_feasibility_tolerance": 1e-9},
        )
        if solution.success:
            low, high = np.maximum(solution.x.reshape(2, ages, ages).diagonal(axis1=1, axis2=2), 0)
            return low, high
    return np.zeros(ages), np.ones(ages)  # wider than the truth, never narrower


def _closest(fit: Floats, target: Floats) -> Floats:
    """Return the best fit nearest to `target`, by least squares in which keeping the fit weighs far more."""
    system = np.vstack([_KEEP_THE_FIT * fit, np.identity(len(target))])
    wanted = np.append(np.full(len(fit), _KEEP_THE_FIT), target)
    return optimize.nnls(system, wanted, maxiter=100 * len(target))[0]
