"""The bootstrap resamples the counts and the key, for 95% limits of the last iteration and of the limit."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy.special import betaincinv

from workbook_engine.arrays import Floats
from workbook_engine.methods.iterate.numerics import last_iteration
from workbook_engine.methods.iterate.numerics_limit import likelihood_limit

_LOW_TAIL = 0.025
_HIGH_TAIL = 0.975
_NO_FISH = 1e-3  # fewer fish than this in a sample are none
DrawKey = Callable[[np.random.Generator], Floats]


@dataclass(frozen=True)
class Bootstrap:
    """A bootstrap draws `sampled` fish and a key, `samples` times. One seed gives both intervals the same draws."""

    landed: Floats  # fish by class
    draw_key: DrawKey  # gives the key that another sample of aged fish might yield
    sampled: int
    samples: int
    seed: int

    def of_iteration(self, numbers: Floats, iterations: int) -> tuple[Floats, Floats]:
        """Return the 95% bootstrap limits of `numbers`, the numbers at age after `iterations` iterations.

        They are never narrower than if every sampled fish had been aged, so that an age estimated at no fish does not
        look certain.
        """
        estimates = [last_iteration(counts, key, iterations) for counts, key in self._draws()]
        raised = [estimate * self._raising(estimate) for estimate in estimates]
        low, high = np.quantile(raised, [_LOW_TAIL, _HIGH_TAIL], axis=0)
        low_if_aged, high_if_aged = self._if_all_were_aged(numbers)
        return np.minimum(low, low_if_aged), np.maximum(high, high_if_aged)

    def of_limit(self, low: Floats, high: Floats) -> tuple[Floats, Floats]:
        """Return the 95% bootstrap limits of the numbers at age that endless iteration would reach.

        `low` to `high` is the range of equally good fits, and each end is widened by its own sampling error. An
        interval narrower than one sampled fish, as for an age absent from every draw, is widened to what ageing every
        fish would give.
        """
        limits = [likelihood_limit(counts, key) for counts, key in self._draws()]
        lows = [self._raising(limit.converged) * limit.low for limit in limits]
        highs = [self._raising(limit.converged) * limit.high for limit in limits]
        ci_low = np.minimum(low, np.quantile(lows, _LOW_TAIL, axis=0))
        ci_high = np.maximum(high, np.quantile(highs, _HIGH_TAIL, axis=0))

        # An age that is absent from every draw would otherwise seem to be known to within one sampled fish.
        is_too_narrow = ci_high - ci_low < self.landed.sum() / self.sampled
        low_if_aged, _ = self._if_all_were_aged(low)
        _, high_if_aged = self._if_all_were_aged(high)
        ci_low = np.where(is_too_narrow, np.minimum(ci_low, low_if_aged), ci_low)
        ci_high = np.where(is_too_narrow, np.maximum(ci_high, high_if_aged), ci_high)
        return ci_low, ci_high

    def _draws(self) -> Iterator[tuple[Floats, Floats]]:
        """Yield the counts and the key of each resample."""
        random = np.random.default_rng(self.seed)
        shares = self.landed / self.landed.sum()
        for _ in range(self.samples):
            counts = random.multinomial(self.sampled, shares).astype(float)
            yield counts, self.draw_key(random)

    def _raising(self, numbers: Floats) -> float:
        """Return the factor that raises a resample's numbers at age to the landings."""
        return float(self.landed.sum() / (numbers.sum() or 1))

    def _if_all_were_aged(self, numbers: Floats) -> tuple[Floats, Floats]:
        """Return Clopper and Pearson's limits for `numbers`, as if each sampled fish had a known age."""
        total = self.landed.sum()
        hits = np.clip(numbers / total, 0, 1) * self.sampled
        misses = self.sampled - hits
        low = np.where(hits > _NO_FISH, betaincinv(hits, misses + 1, _LOW_TAIL), 0)
        high = np.where(misses > _NO_FISH, betaincinv(hits + 1, misses, _HIGH_TAIL), 1)
        return total * low, total * high
