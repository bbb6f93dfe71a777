"""Polymodal analysis finds the mixture of normals, one an age, that is most likely to give a length composition."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import Bounds, minimize

from workbook_engine.arrays import Flags, Floats
from workbook_engine.fishery.key.numerics import class_chances
from workbook_engine.methods.mixture.numerics_em import DENSITY_FLOOR, VANISHED_SHARE, Components, em_step, floors

# Added to the chance of every class, so that a stray fish some seven SDs from all ages pulls on none.
CHANCE_FLOOR = 1e-12
_EM_STEPS = 25  # first, since EM does not leap from the start to another peak of the likelihood
_NEWTON_STEPS = 12
_SMALLEST_START_SHARE = 1e-3
_DIFFERENCE = 1e-5  # the step of a numerical derivative
_SAME_CURVE = 1e-7
_FLAT = 1e-8  # a curvature this far below the largest leaves its direction undecided
_SEARCH_OPTIONS = {"maxiter": 2000, "ftol": 1e-13, "gtol": 1e-7, "maxcor": 30}
_FURTHEST_Z = 40  # a normal density is 0 beyond this, and an infinite z would give NaN
_LEVEL = 1e-12  # a gradient that Newton's method cannot improve on
_MOST_HALVINGS = 8
_LOSS_ROUNDING = 1e-14
_UNDECIDED = 1e-3  # a value is undecided if more of its slope than this lies in flat directions
_LARGEST_ROOT = 2  # of a share; it only keeps the search from running off
WIDEST_CV = 2.0


@dataclass(frozen=True)
class Mixture:
    """This holds the fitted curves and their standard errors.

    Ages run from short to long. A standard error is NaN where the lengths do not decide the value.
    """

    estimate: Components
    se: Components


def free_parameters(ages: int, sd_rule: str) -> int:
    """Count the means, the SDs or the one SD or CV, and the shares but one, since they add up to 1."""
    spreads = ages if sd_rule == "free" else 1
    return 2 * ages - 1 + spreads


def fit_mixture(
    lower: Floats,
    upper: Floats,
    counts: Floats,
    mean: Floats,
    sd: Floats,
    *,
    sd_rule: str = "cv",
    likelihood: str = "grouped",
    share: Floats | None = None,
) -> Mixture:
    """Return the peak of the likelihood that is reached from `mean`, `sd` and `share` (by default equal shares).

    The classes leave no gap and hold some fish. `sd_rule` is free, equal or cv; `likelihood` is grouped or midpoint.

    Steps of EM choose the peak, L-BFGS-B climbs it, and Newton's method gives the last digits.
    """
    if share is None:
        share = np.ones(len(mean))
    start = _warmed_up(lower, upper, counts, Components(share, mean, sd), sd_rule)
    surface = _Surface(lower, upper, counts / counts.sum(), start, sd_rule, likelihood)
    rough = minimize(
        surface.loss, surface.start, jac=True, method="L-BFGS-B", bounds=surface.bounds, options=_SEARCH_OPTIONS
    )
    peak = _polished(surface, rough.x)

    estimate = surface.values(peak)  # rows of shares, means and SDs
    estimate[0] = _settled_shares(estimate[0], estimate[1:])
    errors = _standard_errors(surface, peak) / np.sqrt(counts.sum())
    has_no_fish = estimate[0] == 0
    errors[:, has_no_fish] = np.nan
    by_length = np.argsort(estimate[1], kind="stable")
    return Mixture(Components(*estimate[:, by_length]), Components(*errors[:, by_length]))


def _settled_shares(share: Floats, curves: Floats) -> Floats:
    """Set vanished shares to 0, and share fish equally among ages whose `curves` (means, then SDs) coincide.

    Such ages could divide their fish in any way, and the search would leave that to rounding error.
    """
    share = np.where(share > VANISHED_SHARE, share, 0)
    distance = np.abs(np.log(curves[:, :, None] / curves[:, None])).max(axis=0)
    alike = (distance < _SAME_CURVE) & (share > 0)
    return np.where(share > 0, alike @ share / np.maximum(alike.sum(axis=1), 1), 0)


def grouped_terms(lower: Floats, upper: Floats, mean: Floats, sd: Floats) -> tuple[Floats, Floats, Floats]:
    """Return the chance of each class, with the end classes open, and its slopes in mean / SD and in ln SD."""
    edges = np.concatenate([[-np.inf], lower[1:], [np.inf]])
    z = np.clip((edges[:, None] - mean) / sd, -_FURTHEST_Z, _FURTHEST_Z)
    height = np.exp(-0.5 * z * z) / np.sqrt(2 * np.pi)
    return class_chances(edges[:-1], edges[1:], mean, sd), -np.diff(height, axis=0), -np.diff(z * height, axis=0)


def _midpoint_terms(lower: Floats, upper: Floats, mean: Floats, sd: Floats) -> tuple[Floats, Floats, Floats]:
    """Return the density at each class's midpoint, and its slopes in mean / SD and in ln SD."""
    z = ((lower + upper)[:, None] / 2 - mean) / sd
    density = np.exp(-0.5 * z * z) / (sd * np.sqrt(2 * np.pi))
    return density, density * z, density * (z * z - 1)


def _warmed_up(lower: Floats, upper: Floats, counts: Floats, start: Components, sd_rule: str) -> Components:
    """Return the starting curves after some steps of EM, which does not leap to another likelihood peak.

    An age that loses all its fish keeps its last curve and a small share, from which it may recover.
    """
    least = floors(lower, upper)
    for _ in range(_EM_STEPS):
        after = em_step((lower + upper) / 2, counts, start, sd_rule, least).after
        alive = after.share > 0
        start = Components(after.share, np.where(alive, after.mean, start.mean), np.where(alive, after.sd, start.sd))
    return Components(np.maximum(start.share, _SMALLEST_START_SHARE), start.mean, start.sd)


class _Surface:
    """This is the loss that the fit minimises: minus the mixture's log-likelihood for each fish.

    Its parameters are the square roots of the shares, the ln means, and the ln SDs or ln CV. The shares need no
    constraint: with their sum added to the loss, they add up to 1 at its minimum. Each parameter is scaled so that the
    curvature is about 1.
    """

    def __init__(
        self, lower: Floats, upper: Floats, observed: Floats, start: Components, sd_rule: str, likelihood: str
    ) -> None:
        """Choose the units and the bounds, and express `start` in them. `observed` is each class's share."""
        self._limits = (lower, upper)
        self._observed = observed
        self._ages = len(start.mean)
        if likelihood == "grouped":
            self._terms = grouped_terms
            self._floor = CHANCE_FLOOR
        else:
            self._terms = _midpoint_terms
            self._floor = DENSITY_FLOOR
        # An age's SD is its spread times mean ** _by_cv, and this matrix says which spread each age has.
        self._by_cv = float(sd_rule == "cv")
        if sd_rule == "free":
            self._spread_of_age = np.identity(self._ages)
        else:
            self._spread_of_age = np.ones((self._ages, 1))
        share_of_spread = start.share @ self._spread_of_age
        log_spread = (start.share * np.log(start.sd / start.mean**self._by_cv)) @ self._spread_of_age / share_of_spread

        least = floors(lower, upper)
        ones = np.ones(self._ages)
        narrowest, widest = (least.cv, WIDEST_CV) if self._by_cv else (least.sd, 2 * upper[-1])
        shortest = (lower[0] + upper[0]) / 4
        longest = 2 * upper[-1]
        cv = np.clip(start.sd / start.mean, least.cv, 1)
        # A unit is about the standard error that one fish would give, which makes the curvature about 1.
        self._unit = np.concatenate([ones / 2, cv / np.sqrt(start.share), 1 / np.sqrt(2 * share_of_spread)])

        def corner(root: float, mean: float, width: float) -> Floats:
            """Return the point at which every age has this root of its share, this mean and this spread."""
            log_spreads = np.full(len(share_of_spread), np.log(width))
            return np.concatenate([root * ones, np.log(mean) * ones, log_spreads]) / self._unit

        low = corner(-_LARGEST_ROOT, shortest, narrowest)
        high = corner(_LARGEST_ROOT, longest, widest)
        self.bounds = Bounds(low, high)
        self.start = np.clip(
            np.concatenate([np.sqrt(start.share), np.log(start.mean), log_spread]) / self._unit, low, high
        )

    def _unpacked(self, point: Floats) -> tuple[Floats, Floats, Floats]:
        """Return the roots of the shares, the means and the SDs at a point."""
        unscaled = point * self._unit
        ages = self._ages
        mean = np.exp(unscaled[ages : 2 * ages])
        sd = self._spread_of_age @ np.exp(unscaled[2 * ages :]) * mean**self._by_cv
        return unscaled[:ages], mean, sd

    def values(self, point: Floats) -> Floats:
        """Return the shares, the means and the SDs at a point, as three rows."""
        root, mean, sd = self._unpacked(point)
        return np.array([root**2 / (root @ root), mean, sd])

    def loss(self, point: Floats) -> tuple[float, Floats]:
        """Return the height of the surface at a point, and its gradient.

        The height is the sum of the shares, less the sum over the classes of observed share times ln fitted chance.
        """
        root, mean, sd = self._unpacked(point)
        chances, by_mean, by_sd = self._terms(*self._limits, mean, sd)
        chances = chances + self._floor
        share = root**2
        fitted = chances @ share
        observed_over_fitted = self._observed / fitted
        sd_slope = share * (observed_over_fitted @ by_sd)
        mean_slope = share * (observed_over_fitted @ by_mean) * mean / sd + self._by_cv * sd_slope
        root_slope = 2 * root * (observed_over_fitted @ chances - 1)
        slopes = np.concatenate([root_slope, mean_slope, sd_slope @ self._spread_of_age])
        return float(share.sum() - self._observed @ np.log(fitted)), -slopes * self._unit

    def free(self, point: Floats) -> Flags:
        """Flag the parameters that no bound holds."""
        gradient = self.loss(point)[1]
        held_low = (point <= self.bounds.lb) & (gradient > 0)
        held_high = (point >= self.bounds.ub) & (gradient < 0)
        return ~(held_low | held_high)

    def curvatures(self, point: Floats) -> tuple[Floats, Floats]:
        """Return the eigenvalues of the Hessian in the free parameters, and their directions as columns.

        The Hessian comes from central differences of the gradient.
        """
        axes = np.identity(len(point))[self.free(point)]
        changes = [self.loss(point + step)[1] - self.loss(point - step)[1] for step in _DIFFERENCE * axes]
        hessian = axes @ np.transpose(changes) / (2 * _DIFFERENCE)
        curvatures, directions = np.linalg.eigh((hessian + hessian.T) / 2)
        return curvatures, axes.T @ directions


def _polished(surface: _Surface, point: Floats) -> Floats:
    """Refine the optimiser's `point` by Newton's method, and return the result.

    Near the minimum the loss barely changes, so the last digits can be found only from the gradient. Flat directions
    are left alone, and a step that raises the loss is halved.
    """
    for _ in range(_NEWTON_STEPS):
        loss, gradient = surface.loss(point)
        if np.abs(gradient[surface.free(point)]).max() < _LEVEL:
            break
        curvatures, directions = surface.curvatures(point)
        curved = curvatures > _FLAT * curvatures.max()
        step = directions[:, curved] @ (gradient @ directions[:, curved] / curvatures[curved])
        trials = (
            np.clip(point - step / 2**halvings, surface.bounds.lb, surface.bounds.ub)
            for halvings in range(_MOST_HALVINGS)
        )
        better = next((trial for trial in trials if surface.loss(trial)[0] <= loss + _LOSS_ROUNDING), None)
        if better is None:
            break
        point = better
    return point


def _standard_errors(surface: _Surface, peak: Floats) -> Floats:
    """Return the standard errors of the shares, means and SDs, as three rows, for a sample of one fish.

    The caller divides them by the root of the sample size. They come from the observed information by the delta method,
    and are NaN for a value that the lengths do not decide or that a bound holds.
    """
    curvatures, directions = surface.curvatures(peak)
    changes = [surface.values(peak + step) - surface.values(peak - step) for step in _DIFFERENCE * directions.T]
    slopes = np.stack(changes, axis=-1) / (2 * _DIFFERENCE)
    curved = curvatures > _FLAT * curvatures.max()
    errors = np.sqrt(slopes[..., curved] ** 2 @ (1 / curvatures[curved]))
    undecided = np.linalg.norm(slopes[..., ~curved], axis=-1) > _UNDECIDED * np.linalg.norm(slopes, axis=-1)
    errors[undecided] = np.nan
    mean_and_sd_errors = errors[1:]
    mean_and_sd_errors[mean_and_sd_errors == 0] = np.nan  # held by a bound
    return errors
