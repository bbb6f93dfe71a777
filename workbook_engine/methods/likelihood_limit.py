"""Where the iteration is heading: the maximum-likelihood numbers at age, and how far the classes decide them."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import linalg, optimize, sparse

from workbook_engine.methods.arrays import Floats
from workbook_engine.methods.iterate import normalised

_MOST_STEPS = 500
_OPTIMAL = 1e-13  # how far a gradient may exceed 1
_EXCLUDED = 1e-7  # an age whose gradient is this far below 1 has no fish in any best fit
_RANK_TOLERANCE = 1e-10
_BOOTSTRAP_QUANTILES = (0.025, 0.975)


@dataclass(frozen=True)
class Limit:
    converged: Floats
    low: Floats  # each age's least and greatest number over all best fits
    high: Floats


def likelihood_limit(landed: Floats, key: Floats, near: Floats | None = None) -> Limit:
    """Where many fits are equally good, `converged` is the one closest to `near`."""
    chance = normalised(key)
    informative = (landed > 0) & chance.any(axis=1)
    total = landed[informative].sum()
    if total == 0:
        nothing = np.zeros(key.shape[1])
        return Limit(nothing, nothing, nothing)
    observed, chance = landed[informative] / total, chance[informative]
    chance = chance / chance.max(axis=1, keepdims=True)  # scaling a class changes neither the optimum nor the ties
    shares = best_shares(observed, chance)
    low, high = shares.copy(), shares.copy()

    free = (_gradient(observed, chance, shares) > 1 - _EXCLUDED) | (shares > 0)
    fixed_by_fit = np.vstack([chance[:, free], np.ones(free.sum())])
    ties = linalg.null_space(fixed_by_fit, rcond=_RANK_TOLERANCE)
    if ties.shape[1]:
        low[free], high[free] = _extremes(shares[free], ties)
        if near is not None:
            shares[free] = np.clip(_closest(shares[free], ties, near[free] / total), low[free], high[free])
    return Limit(shares * total, low * total, high * total)


def best_shares(observed: Floats, chance: Floats) -> Floats:
    """Maximise sum(observed * log(chance @ shares)) by Newton steps, each a non-negative least-squares problem."""
    shares = np.full(chance.shape[1], 1 / chance.shape[1])
    target = np.append(np.zeros(len(observed)), 1.0)
    for _ in range(_MOST_STEPS):
        shares = shares * _gradient(observed, chance, shares)  # a plain step revives a class that Newton has starved
        fitted = chance @ shares
        if (observed / fitted @ chance).max() < 1 + _OPTIMAL:
            break
        # On the simplex the quadratic model is |sqrt(observed) (chance x / fitted - 2)|^2, which is homogeneous in x.
        model = np.sqrt(observed)[:, None] * (chance / fitted[:, None] - 2)
        model = np.vstack([model, np.ones(len(shares))])
        norms = np.linalg.norm(model, axis=0)
        proposal = optimize.nnls(model / norms, target, maxiter=100 * len(shares))[0] / norms
        proposal /= proposal.sum()
        shares += _step_length(observed, chance @ (proposal - shares) / fitted) * (proposal - shares)
    return shares


def bootstrap_interval(
    landed: Floats, draw_key: Callable[[np.random.Generator], Floats], sampled: int, samples: int, seed: int
) -> tuple[Floats, Floats]:
    """95% limits that hold both sampling error and ties: a low quantile of `low` and a high one of `high`."""
    random = np.random.default_rng(seed)
    total = landed.sum()
    lows, highs = [], []
    for _ in range(samples):
        limit = likelihood_limit(random.multinomial(sampled, landed / total).astype(float), draw_key(random))
        scale = total / (limit.converged.sum() or 1)
        lows.append(limit.low * scale)
        highs.append(limit.high * scale)
    return np.quantile(lows, _BOOTSTRAP_QUANTILES[0], axis=0), np.quantile(highs, _BOOTSTRAP_QUANTILES[1], axis=0)


def _gradient(observed: Floats, chance: Floats, shares: Floats) -> Floats:
    return observed / (chance @ shares) @ chance


def _step_length(observed: Floats, relative_change: Floats) -> float:
    """The longest halving of a step that starves no class and loses nothing beyond rounding."""
    for length in 0.5 ** np.arange(40):
        change = length * relative_change
        if change.min() > -1 + 1e-9 and observed @ np.log1p(change) >= 0.1 * (observed @ change) - 1e-15:
            return float(length)
    return 0.0


def _extremes(shares: Floats, ties: Floats) -> tuple[Floats, Floats]:
    """Two linear programs an age over shares + ties @ t >= 0, solved as one with independent blocks."""
    ages, freedom = ties.shape
    solution = optimize.linprog(
        np.concatenate([ties.ravel(), -ties.ravel()]),
        A_ub=sparse.kron(sparse.identity(2 * ages), -ties),
        b_ub=np.tile(shares, 2 * ages),
        bounds=(-2, 2),  # never binding, as shares lie in 0..1; it keeps rounding from making the problem unbounded
        method="highs-ds",
        options={"primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10, "presolve": False},
    )
    if not solution.success:
        raise ArithmeticError(solution.message)
    down, up = (solution.x.reshape(2, ages, freedom) * ties).sum(axis=2)
    low, high = shares + np.minimum(down, 0), shares + np.maximum(up, 0)
    return np.where(low > 1e-12, low, 0.0), np.where((high > 1e-12) | (shares > 0), high, 0.0)


def _closest(shares: Floats, ties: Floats, target: Floats) -> Floats:
    heavy = 1e6 * linalg.null_space(ties.T).T  # directions that would change the fit
    system = np.vstack([heavy, ties.T])
    closest: Floats = optimize.nnls(system, np.append(heavy @ shares, ties.T @ target), maxiter=100 * len(shares))[0]
    return closest
