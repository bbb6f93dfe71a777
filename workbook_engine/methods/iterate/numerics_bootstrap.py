"""95% limits by resampling the counts and the key: of the last iteration, and of the limit."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy.special import betaincinv

from workbook_engine.arrays import Floats
from workbook_engine.methods.iterate.numerics import last_iteration
from workbook_engine.methods.iterate.numerics_limit import likelihood_limit

_TAILS = (0.025, 0.975)
DrawKey = Callable[[np.random.Generator], Floats]


@dataclass(frozen=True)
class Bootstrap:
    """`sampled` fish are drawn, `samples` times. The same seed gives both intervals the same draws."""

    landed: Floats
    draw_key: DrawKey
    sampled: int
    samples: int
    seed: int

    def of_iteration(self, numbers: Floats, iterations: int) -> tuple[Floats, Floats]:
        """Never narrower than if every fish had been aged, so that an age with no fish is no certainty."""
        drawn = [self._raised(last_iteration(*draw, iterations)) for draw in self._draws()]
        low, high = np.quantile(drawn, _TAILS, axis=0)
        least, most = self._if_all_were_aged(numbers)
        return np.minimum(low, least), np.maximum(high, most)

    def of_limit(self, low: Floats, high: Floats) -> tuple[Floats, Floats]:
        """Sampling error and ties together: a low quantile of the least best fit, and a high one of the greatest."""
        limits = [likelihood_limit(*draw) for draw in self._draws()]
        scales = np.array([[self.landed.sum() / (limit.converged.sum() or 1)] for limit in limits])
        least = np.minimum(low, np.quantile(scales * [limit.low for limit in limits], _TAILS[0], axis=0))
        most = np.maximum(high, np.quantile(scales * [limit.high for limit in limits], _TAILS[1], axis=0))
        is_point = most - least < self.landed.sum() / self.sampled
        wider = np.minimum(least, self._if_all_were_aged(low)[0]), np.maximum(most, self._if_all_were_aged(high)[1])
        return np.where(is_point, wider[0], least), np.where(is_point, wider[1], most)

    def _draws(self) -> Iterator[tuple[Floats, Floats]]:
        random = np.random.default_rng(self.seed)
        shares = self.landed / self.landed.sum()
        for _ in range(self.samples):
            yield random.multinomial(self.sampled, shares).astype(float), self.draw_key(random)

    def _raised(self, numbers: Floats) -> Floats:
        return numbers * float(self.landed.sum() / (numbers.sum() or 1))

    def _if_all_were_aged(self, numbers: Floats) -> tuple[Floats, Floats]:
        """Clopper and Pearson's limits."""
        total = self.landed.sum()
        hits = np.clip(numbers / total, 0, 1) * self.sampled
        low = np.where(hits > 1e-3, betaincinv(hits, self.sampled - hits + 1, _TAILS[0]), 0)
        high = np.where(hits < self.sampled - 1e-3, betaincinv(hits + 1, self.sampled - hits, _TAILS[1]), 1)
        return total * low, total * high
