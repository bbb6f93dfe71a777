"""This module finds profile-likelihood intervals for the shares of a mixture.

A share is inside its 95% interval if, with it held and all else refitted, the deviance rises by under 1.96^2. All
limits are sought at once, a row each, because a fit this small costs little more than the calls that it makes.
"""

from collections.abc import Sequence

import numpy as np
from scipy.special import ndtr

from workbook_engine.arrays import Flags, Floats
from workbook_engine.fishery.share_interval.numerics import Z_95
from workbook_engine.methods.mixture.numerics import CHANCE_FLOOR, WIDEST_CV
from workbook_engine.methods.mixture.numerics_em import DENSITY_FLOOR, Components, floors

_GRID = 10_000  # limits are whole steps of 0.01%, so that the last digits of a fit decide nothing
_MOST_TRIALS = 40
_MOST_STEPS = 60
_LONGEST_STRIDE = 0.08  # of the share, so that a refit follows the valley that it is in
_SETTLED = 1e-3  # a fall in deviance
_LEAST_WEIGHT = 1e-9
_OVERSHOOT = 1.05  # aim a little past the limit, so as to bracket it
_LEAST_ROOT = 0.3  # a flatter profile is not followed in a straight line
_INTERPOLATED_TRIALS = 6  # after these, every other trial halves the bracket
_FURTHEST_Z = 35
_STEEPEST = 1e12
_RIDGE = 1e-9  # keeps the information matrix invertible

# The damping is for each fish. It eases after a step that kept much of its promise, and stiffens after a poor one.
_FIRST_DAMPING = 1e-3
_LEAST_DAMPING = 1e-7
_GOOD_STEP = 0.5
_POOR_STEP = 0.1
_EASING = 0.2
_STIFFENING = 6


def profile_intervals(
    lower: Floats,
    upper: Floats,
    counts: Floats,
    peak: Components,
    start: Components,
    groups: Flags,
    *,
    sd_rule: str = "cv",
    likelihood: str = "grouped",
) -> Floats:
    """Return the 95% profile-likelihood limits of the share of each group of ages, as a low and a high row.

    Each row of `groups` flags the ages whose shares are summed. `counts` must add up to the fish really measured.
    `peak` is the best fit and `start` the curves that it began from: each refit starts from both and keeps the better.
    The means keep their order, so that a curve keeps its age.

    Each limit is bracketed in steps of the grid, until the distances inside and outside the interval are one step
    apart. The outer one is returned, so limits are rounded outwards.
    """
    model = _Model(lower, upper, counts, peak, sd_rule, likelihood == "grouped")
    # There is a row for each limit: first every group's lower, then every group's upper.
    members = np.tile(groups, (2, 1))
    direction = np.repeat([-1, 1], len(groups))
    estimate = np.clip(members @ peak.share, 0, 1)
    at_peak = np.tile(model.point(peak), (len(members), 1))
    at_start = np.tile(model.point(start), (len(members), 1))
    bar = model.deviance(at_peak, members, estimate)[0] + Z_95**2  # the deviance at the edge of the interval

    # Distances count steps of the grid from `origin`, the estimate, and `room` is the distance to a share of 0 or 1.
    # `_next_trial` says what `inside`, `outside` and their roots are.
    origin = np.where(direction < 0, np.ceil(estimate * _GRID), np.floor(estimate * _GRID))
    room = np.where(direction < 0, origin, _GRID - origin)
    inside = np.zeros(len(direction))
    outside = room + 1
    root_inside = np.zeros(len(direction))
    root_outside = np.full(len(direction), np.inf)
    first_stride = _GRID * Z_95 * np.sqrt((estimate * (1 - estimate) + 1 / counts.sum()) / counts.sum())
    best_inside = at_peak
    from_start = at_start
    for trial in range(_MOST_TRIALS):
        unfinished = np.flatnonzero(outside - inside > 1)
        if not unfinished.size:
            break
        tried = _next_trial(inside, outside, root_inside, root_outside, first_stride, trial)[unfinished]
        held_share = (origin[unfinished] + direction[unfinished] * tried) / _GRID
        points, deviances = model.refit(
            [best_inside[unfinished], from_start[unfinished]], members[unfinished], held_share, bar[unfinished]
        )
        from_start[unfinished] = points[1]
        deviance = deviances.min(axis=0)
        better = points[deviances.argmin(axis=0), np.arange(len(unfinished))]
        root = np.sqrt(np.maximum(deviance - bar[unfinished] + Z_95**2, 0))
        is_inside = deviance <= bar[unfinished]
        found_inside = unfinished[is_inside]
        found_outside = unfinished[~is_inside]
        inside[found_inside] = tried[is_inside]
        root_inside[found_inside] = root[is_inside]
        best_inside[found_inside] = better[is_inside]
        outside[found_outside] = tried[~is_inside]
        root_outside[found_outside] = root[~is_inside]
    limits: Floats = (origin + direction * np.minimum(outside, room)).reshape(2, -1) / _GRID
    return limits


def _next_trial(
    inside: Floats, outside: Floats, root_inside: Floats, root_outside: Floats, first: Floats, trial: int
) -> Floats:
    """Return, for each limit, the next distance from the estimate to try, in whole steps of the grid.

    `inside` is the furthest distance known to be within the interval, and `outside` the nearest known to be beyond it.
    The two roots are the square roots of the rise in deviance there, which is nearly linear in the share. So the search
    extrapolates until it passes the limit, and then interpolates. `first` is the opening stride.
    """
    onward = np.where(inside > 0, inside * (_OVERSHOOT * Z_95 / np.maximum(root_inside, _LEAST_ROOT) - 1), first)
    between: Floats | float  # how far into the bracket to go, as a share of it
    if trial < _INTERPOLATED_TRIALS or trial % 2:
        between = (Z_95 - root_inside) / (root_outside - root_inside)
    else:
        between = 0.5
    is_unbracketed = np.isinf(root_outside)
    stride = np.where(is_unbracketed, np.minimum(onward, _LONGEST_STRIDE * _GRID), (outside - inside) * between)
    tried: Floats = np.clip(inside + np.round(stride), inside + 1, outside - 1)
    return tried


class _Model:
    """This is the mixture with the share of one group of ages held, for many groups and shares at once.

    A point holds weights, the first ln mean and the rises to the others, then ln SDs or ln CV. A row is a point.

    The weights of a group's members divide its held share, and the other weights divide the rest.
    """

    def __init__(
        self, lower: Floats, upper: Floats, counts: Floats, peak: Components, sd_rule: str, grouped: bool
    ) -> None:
        """Keep the classes that hold fish, and set the bounds of a point and the measure of a step."""
        self._ages = ages = len(peak.mean)
        has_fish = counts > 0  # an empty class adds nothing to the likelihood
        edges = np.concatenate([[-np.inf], lower[1:], [np.inf]])
        # The grouped likelihood needs only the edges of those classes. `_gap_has_fish` flags, among the gaps between
        # these edges, the ones that are such a class.
        bounds_fish = np.append(has_fish, False) | np.append(False, has_fish)
        self._lengths = edges[bounds_fish] if grouped else ((lower + upper) / 2)[has_fish]
        self._gap_has_fish = has_fish[bounds_fish[:-1]][: bounds_fish.sum() - 1]
        self._counts = counts[has_fish]
        self._grouped = grouped
        # An age's SD is its spread times mean ** _by_cv, and `_spread_of_age` says which spread each age has.
        self._by_cv = float(sd_rule == "cv")
        self._spread_of_age = np.identity(ages) if sd_rule == "free" else np.ones((ages, 1))
        self._rises = np.tril(np.ones((ages, ages)))  # adds up the rises into each age's ln mean

        least = floors(lower, upper)
        spreads = self._spread_of_age.shape[1]
        narrowest, widest = (least.cv, WIDEST_CV) if self._by_cv else (least.sd, 2 * upper[-1])
        shortest = (lower[0] + upper[0]) / 4
        longest = 2 * upper[-1]
        parameter_counts = [ages, 1, ages - 1, spreads]
        self._low = np.repeat([_LEAST_WEIGHT, np.log(shortest), 0, np.log(narrowest)], parameter_counts)
        self._high = np.repeat([np.inf, np.log(longest), np.log(longest / shortest), np.log(widest)], parameter_counts)
        # What counts as a long step: a whole weight, a mean by its SD, an SD by a factor of e.
        self._metric = np.identity(len(self._low))
        self._metric[ages : 2 * ages, ages : 2 * ages] = self._rises.T * (peak.mean / peak.sd) ** 2 @ self._rises

    def point(self, curves: Components) -> Floats:
        """Return the point that stands for these curves, put in order of length and within the bounds."""
        order = np.argsort(curves.mean, kind="stable")
        share = curves.share[order]
        mean = curves.mean[order]
        sd = curves.sd[order]
        spread = np.log(sd / mean**self._by_cv) @ self._spread_of_age / self._spread_of_age.sum(axis=0)
        point: Floats = np.clip(
            np.concatenate([share, np.diff(np.log(mean), prepend=0), spread]), self._low, self._high
        )
        return point

    def deviance(self, points: Floats, members: Flags, held: Floats) -> tuple[Floats, Floats]:
        """Return each point's deviance less a constant, and the slopes of each class's ln chance.

        The ages that `members` flags share `held`, and those on the other side share the rest. It scales the weights of
        `points` in place, to add up to 1 on each side.
        """
        ages = self._ages
        weights = points[:, : self._ages]
        same_side = (members[:, :, None] == members[:, None, :]) * 1.0
        weights /= (same_side @ weights[..., None])[..., 0]
        share_of_side = np.where(members, held[:, None], 1 - held[:, None])[..., None]
        mean = np.exp(points[:, ages : 2 * ages] @ self._rises.T)[..., None]
        sd = np.exp(points[:, 2 * ages :] @ self._spread_of_age.T)[..., None] * mean**self._by_cv
        chances, by_mean, by_sd = self._terms(mean, sd)
        share = share_of_side * weights[..., None]
        fitted = (share * chances).sum(axis=1)
        by_weight = share_of_side * (chances - same_side @ (weights[..., None] * chances))
        by_log_mean = share * (by_mean * (mean / sd) + self._by_cv * by_sd)
        slopes = np.concatenate([by_weight, self._rises.T @ by_log_mean, self._spread_of_age.T @ (share * by_sd)], 1)
        return -2 * np.log(fitted) @ self._counts, np.clip(slopes / fitted[:, None], -_STEEPEST, _STEEPEST)

    def _terms(self, mean: Floats, sd: Floats) -> tuple[Floats, Floats, Floats]:
        """Return the chance by point, age and class, and its slopes in mean / SD and in ln SD."""
        z = np.clip((self._lengths - mean) / sd, -_FURTHEST_Z, _FURTHEST_Z)
        height = np.exp(-0.5 * z * z) / np.sqrt(2 * np.pi)
        if not self._grouped:
            return height / sd + DENSITY_FLOOR, height / sd * z, height / sd * (z * z - 1)
        chances, by_mean, by_sd = np.diff([ndtr(z), -height, -z * height])[..., self._gap_has_fish]
        return chances + CHANCE_FLOOR, by_mean, by_sd

    def refit(self, starts: Sequence[Floats], members: Flags, held: Floats, bar: Floats) -> tuple[Floats, Floats]:
        """Refit the mixture from each of `starts` by damped Gauss-Newton steps, with a group's share held fixed.

        Each row is one problem: the ages flagged in `members` together have the share `held`. `bar` is the deviance at
        the edge of the interval, and a fit far from it may stop early. Return the points and their deviances, by start
        and row.
        """
        start_count = len(starts)
        points = np.concatenate(starts)
        members = np.tile(members, (start_count, 1))
        held = np.tile(held, start_count)
        bar = np.tile(bar, start_count)
        deviance, slopes = self.deviance(points, members, held)
        damping = np.full(len(points), _FIRST_DAMPING * self._counts.sum())
        unfinished = np.arange(len(points))
        for _ in range(_MOST_STEPS):
            step, promised = self._step(points[unfinished], slopes[unfinished], damping[unfinished])
            tried = np.clip(points[unfinished] + step, self._low, self._high)
            new_deviance, new_slopes = self.deviance(tried, members[unfinished], held[unfinished])
            fall = deviance[unfinished] - new_deviance
            is_better = fall > 0
            moved = unfinished[is_better]
            points[moved] = tried[is_better]
            deviance[moved] = new_deviance[is_better]
            slopes[moved] = new_slopes[is_better]
            is_good = fall > _GOOD_STEP * promised
            is_fair = fall > _POOR_STEP * promised
            damping[unfinished] *= np.select([is_good, is_fair], [_EASING, 1], _STIFFENING)
            damping = np.maximum(damping, _LEAST_DAMPING * self._counts.sum())
            # Only the side of the bar matters, so a fit that is far from it may stop sooner.
            from_bar = np.abs(deviance[unfinished] - bar[unfinished])
            unfinished = unfinished[promised > _SETTLED * np.maximum(1, 10 * from_bar)]
            if not unfinished.size:
                break
        return points.reshape(start_count, -1, points.shape[1]), deviance.reshape(start_count, -1)

    def _step(self, points: Floats, slopes: Floats, damping: Floats) -> tuple[Floats, Floats]:
        """Return the step, and the fall in deviance that it promises. A value that presses on its bound stays."""
        score = slopes @ self._counts
        held_low = (points <= self._low + _LEAST_WEIGHT) & (score < 0)
        held_high = (points >= self._high) & (score > 0)
        free = ~(held_low | held_high)
        information = (slopes * self._counts) @ slopes.transpose(0, 2, 1)
        identity = np.identity(points.shape[1])
        damped = information * (1 + _RIDGE * identity) + damping[:, None, None] * self._metric
        damped = np.where(free[:, :, None] & free[:, None, :], damped, identity)
        step = np.linalg.solve(damped, (score * free)[..., None])
        promised = (step * (2 * score[..., None] - information @ step)).sum(axis=(1, 2))  # if the deviance is quadratic
        return step[..., 0], promised
