"""Tune the last year's F, which is p times a selectivity, to the p at which the stock follows the indices best.

It is Gauss-Newton in ln p. Two lanes, a little below and above, give the slopes, and each updates its own selectivity.
The selectivity's largest value is 1, so p is the last year's largest F, and `log_f` is ln p.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.methods.vpa.numerics_linked import Linked, Stock

FIRST_F = 0.5
LOWEST_F = 0.01
HIGHEST_F = 5.0
HALF_GAP = 1e-3  # of the lanes, in ln p
LONGEST_MOVE = 0.5
UPDATES = 3  # of the selectivity, a step
LEAST_DAMPING = 0.5
MOST_DAMPING = 100.0
TOLERANCE = 1e-5  # of a step's `change`, under which the tuning has converged
FEWEST_YEARS = 3  # of an index
MOST_STEPS = 60
LARGEST_ERROR = 3.0  # of ln p, which keeps the interval finite where the indices tell nothing
LEAST_SIGMA = 1e-3  # keeps the information finite where an index fits exactly
_SETTLED = 1e-7  # the change at which `settled` stops, well inside the tolerance


@dataclass(frozen=True)
class Fit:
    """This is how one stock fits the indices. Its tables are years by indices, and `log_q` is by index."""

    seen: Floats  # the stock as the indices see it: years by ages
    followed: Floats  # the total of `seen` that each index follows
    log_ratio: Floats  # the log of the index over `followed`
    log_q: Floats  # the log of the catchability, which is the mean of `log_ratio`
    residual: Floats

    @property
    def squares(self) -> Floats:
        return np.asarray((self.residual**2).sum(axis=0))


@dataclass(frozen=True)
class Update:
    """This is one renewal of the selectivity from the F of the recent years."""

    escaping: Floats  # in the last year, by the selectivity before
    f: Floats  # in the recent years
    summed: Floats  # of each year's F over its largest
    selectivity: Floats


@dataclass(frozen=True)
class Lane:
    """A lane is the stock and its fit to the indices at one trial value `f` of the last year's largest F.

    Each step of the tuning runs two lanes, just below and just above its current F, to measure slopes.
    """

    f: float
    updates: list[Update]
    stock: Stock
    fit: Fit

    @property
    def selectivity(self) -> Floats:
        return self.updates[-1].selectivity


@dataclass(frozen=True)
class Step:
    """A step compares two lanes and moves ln p towards the better fit."""

    lanes: tuple[Lane, Lane]
    apart: Floats  # by index: the squared differences between the lanes' residuals
    weight: Floats  # by index: 1 by least squares, and in inverse proportion to its variance by likelihood
    newton: float  # the move in ln p that Gauss-Newton proposes
    move: float  # the proposal after damping
    log_f: float  # after the move
    change: float  # the larger of the proposal's size and the selectivity's relative change

    @property
    def last_f(self) -> Floats:
        """Return the last year's F at each age: p after the move, times the mean of the two lanes' selectivities."""
        return np.asarray(np.exp(self.log_f) * np.mean([lane.selectivity for lane in self.lanes], axis=0))

    @property
    def slopes(self) -> Floats:
        """Return the slope in ln p of the log of the last year's stock at each age."""
        low, high = (lane.stock.number[-1] for lane in self.lanes)
        return np.log(np.where(low > 0, divide(high, low), 1)) / (2 * HALF_GAP)

    @property
    def ran_away(self) -> bool:
        """Tell whether the tuned F has reached its lowest or highest allowed value, so that it is no real optimum."""
        return not np.log(LOWEST_F) + TOLERANCE < self.log_f < np.log(HIGHEST_F) - TOLERANCE


@dataclass(frozen=True)
class Tuning:
    """This is a catch table with the indices that it is to be tuned to."""

    linked: Linked
    observed: Floats  # years by indices; 0 where there is none
    counts: Floats  # indices by years by ages: what one fish adds to what the index follows
    selectivity: Floats | None  # fixed, with 1 as its largest
    by_likelihood: bool
    mid_year: bool

    @property
    def is_observed(self) -> Flags:
        return self.observed > 0

    def peeled(self, linked: Linked) -> "Tuning":
        """Cut the tuning to the years of `linked`. An index that has too few left is dropped."""
        years = len(linked.caught)
        is_long_enough = self.is_observed[:years].sum(axis=0) >= FEWEST_YEARS
        observed = self.observed[:years] * is_long_enough
        return replace(self, linked=linked, observed=observed, counts=self.counts[:, :years])

    def fit(self, stock: Stock) -> Fit:
        """Scale each index to what it follows in `stock`, and return the residuals in logs."""
        seen = stock.number
        if self.mid_year:
            seen = seen * np.exp(-(self.linked.m + stock.f) / 2)
        # For each year y and index k, sum over the ages a: the fish, times what one of them adds to the index.
        followed = np.einsum("ya,kya->yk", seen, self.counts)
        # A year without a value gets ln 1 = 0, and so adds nothing to the sum for q.
        log_ratio = np.log(np.where(self.is_observed, divide(self.observed, followed), 1))
        log_q = divide(log_ratio.sum(axis=0), self.is_observed.sum(axis=0))
        return Fit(
            seen=seen,
            followed=followed,
            log_ratio=log_ratio,
            log_q=log_q,
            residual=(log_ratio - log_q) * self.is_observed,
        )

    def sigma(self, fit: Fit) -> Floats:
        """Return each index's residual SD: its own under maximum likelihood, and else the one that they share."""
        squares = fit.squares
        years = self.is_observed.sum(axis=0)
        if self.by_likelihood:
            return np.sqrt(divide(squares, years))
        return np.sqrt(squares.sum() / years.sum() * (years > 0))

    def information(self, step: Step, fit: Fit) -> Floats:
        """Return what each index tells of ln p: the squared slopes of its residuals, over their variance."""
        return step.apart / (2 * HALF_GAP * np.maximum(self.sigma(fit), LEAST_SIGMA)) ** 2

    def error_of_log_f(self, step: Step, fit: Fit) -> float:
        """Return the standard error of the log of the tuned F.

        The variance is scaled up for the fitted parameters, which are F and each index's catchability. The information
        has a floor, so that the error stays finite when the indices tell nothing.
        """
        information = max(self.information(step, fit).sum(), LARGEST_ERROR**-2)
        return float(np.sqrt(self.is_observed.sum() / self.degrees_of_freedom / information))

    @property
    def degrees_of_freedom(self) -> int:
        """Count the values of the indices, less one q for each index and less p."""
        return int(self.is_observed.sum() - self.is_observed.any(axis=0).sum() - 1)

    def steps(self) -> Iterator[Step]:
        """Yield the steps of the tuning without end, each moving ln F towards a better fit to the indices.

        Each takes a Gauss-Newton move of limited length. The move is then rescaled by how the proposed move changed
        since the step before, which corrects for overshooting or falling short.
        """
        log_f = float(np.log(FIRST_F))
        previous_step = None
        selectivities = [np.ones(len(self.linked.m))] * 2
        while True:
            lower_f, upper_f = np.exp([log_f - HALF_GAP, log_f + HALF_GAP])
            low = self._lane(lower_f, selectivities[0])
            high = self._lane(upper_f, selectivities[1])
            apart = ((high.fit.residual - low.fit.residual) ** 2).sum(axis=0)
            years = self.is_observed.sum(axis=0)
            squares = low.fit.squares + high.fit.squares
            weight = divide(years, squares) if self.by_likelihood else np.ones(len(years))
            # This is -Σ w e e' / Σ w e'², for residuals e whose slopes e' in ln p are measured between the two lanes.
            unlimited_move = divide(HALF_GAP * weight @ (low.fit.squares - high.fit.squares), weight @ apart)
            newton = float(np.clip(unlimited_move, -LONGEST_MOVE, LONGEST_MOVE))
            damping = 1.0
            if previous_step and previous_step.move and abs(newton) < LONGEST_MOVE:
                change_per_move = (previous_step.newton - newton) / previous_step.move
                damping = float(np.clip(change_per_move, LEAST_DAMPING, MOST_DAMPING))
            move = float(np.clip(newton / damping, -LONGEST_MOVE, LONGEST_MOVE))
            log_f = float(np.clip(log_f + move, np.log(LOWEST_F), np.log(HIGHEST_F)))
            selectivity_change = divide(abs(low.selectivity - selectivities[0]), low.selectivity).max()
            step = Step(
                lanes=(low, high),
                apart=apart,
                weight=weight,
                newton=newton,
                move=move,
                log_f=log_f,
                change=max(abs(newton), selectivity_change),
            )
            yield step
            previous_step = step
            selectivities = [low.selectivity, high.selectivity]

    def settled(self) -> list[Step]:
        """Take steps until nothing changes, or as many as are allowed."""
        taken = []
        for step in islice(self.steps(), MOST_STEPS):
            taken.append(step)
            if not step.change > _SETTLED:
                break
        return taken

    def solve(self) -> Stock | None:
        """Return the tuned stock, or None if the steps do not settle inside the limits or no index tells of F."""
        last_step = self.settled()[-1]
        fit_depends_on_f = last_step.apart.any()
        has_answer = last_step.change < TOLERANCE and not last_step.ran_away and fit_depends_on_f
        if has_answer:
            return self.linked.stock(last_step.last_f)
        return None

    def _lane(self, f: float, selectivity: Floats) -> Lane:
        """Update the selectivity at the trial `f`, and fit the stock that follows.

        Unless it is fixed, the selectivity is the sum of the recent years' F, each over its year's largest, scaled to a
        largest of 1. Those F depend on the selectivity in turn, so the update is repeated.
        """
        updates = []
        for _ in range(UPDATES):
            escaping = self.linked.escaping_last(f * selectivity)
            recent_f = self.linked.recent_f(f * selectivity)
            summed = divide(recent_f, recent_f.max(axis=1, keepdims=True)).sum(axis=0)
            if self.selectivity is None:
                selectivity = divide(summed, summed.max())
            else:
                selectivity = self.selectivity
            updates.append(Update(escaping=escaping, f=recent_f, summed=summed, selectivity=selectivity))
        stock = self.linked.stock(f * selectivity)
        return Lane(f=f, updates=updates, stock=stock, fit=self.fit(stock))
