"""Error and interval coverage on real fish whose ages are known: python benchmarks/known_ages.py

The ages of each year's lingcod are hidden and estimated. It prints a table of docs/choosing.md, and needs ../shared.
"""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd
from scipy.optimize import curve_fit
from timing import ROOT, finish

from workbook_engine.arrays import Floats
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.fishery.key.numerics import class_chances, normalised, without_negligible
from workbook_engine.fishery.key.numerics_sampling import draw_length_at_age, draw_typed_key
from workbook_engine.fishery.slicing.numerics import slice_lengths
from workbook_engine.methods.age_length_key.numerics import apply_key
from workbook_engine.methods.iterate.numerics import last_iteration
from workbook_engine.methods.iterate.numerics_bootstrap import Bootstrap, DrawKey
from workbook_engine.methods.iterate.numerics_limit import likelihood_limit
from workbook_engine.methods.least_squares.numerics_errors import from_length_at_age
from workbook_engine.methods.mixture.numerics import fit_mixture
from workbook_engine.methods.mixture.numerics_em import Components
from workbook_engine.methods.mixture.numerics_profile import profile_intervals

DATA = ROOT.parent / "shared" / "peers" / "known_ages_lingcod.csv"
AGES = np.arange(9.0)
EDGES, GRADE_EDGES = np.arange(10.0, 115, 4), np.array([0.0, *range(25, 86, 10), 200])
AGED_IN_CLASS, RESAMPLES = 8, 200

Found = tuple[Floats, Floats | None]  # shares, and their lower and upper limits


@dataclass(frozen=True)
class Fish:
    frame: pd.DataFrame

    def by_class_and_age(self, edges: Floats = EDGES) -> Floats:
        lengths, ages = self.frame["length_cm"].clip(edges[0], edges[-1]), np.append(AGES, AGES[-1] + 1)
        return np.histogram2d(lengths, self.frame["age"], (edges, ages), weights=self.frame["count"])[0]

    def counts(self, edges: Floats = EDGES) -> Floats:
        return self.by_class_and_age(edges).sum(axis=1)

    def length_at_age(self) -> tuple[Floats, Floats, Floats]:
        """Mean, SD and fish aged. NaN for an age with no fish."""
        each = self.frame.loc[self.frame.index.repeat(self.frame["count"])]
        found = each.groupby("age")["length_cm"].agg(["mean", "std", "size"]).reindex(AGES)
        return found["mean"].to_numpy(), found["std"].to_numpy(), found["size"].to_numpy(float)


def iterated(counts: Floats, key: Floats, other_key: DrawKey, to_limit: bool) -> Found:
    total = counts.sum()
    counts = counts * key.any(axis=1)  # fish that no age reaches get none, and count as wrong
    bootstrap, numbers = Bootstrap(counts, other_key, round(total), RESAMPLES, 1), last_iteration(counts, key, 20)
    if not to_limit:
        return numbers / total, np.array(bootstrap.of_iteration(numbers, 20)) / total
    limit = likelihood_limit(counts, key, numbers)
    return limit.converged / total, np.array(bootstrap.of_limit(limit.low, limit.high)) / total


def by_grade(sample: Fish, aged: Fish, to_limit: bool = False) -> Found:
    table = aged.by_class_and_age(GRADE_EDGES)
    other_key = partial(draw_typed_key, key=table, aged=table.sum(axis=0))
    return iterated(sample.counts(GRADE_EDGES), normalised(table), other_key, to_limit)


def by_length(sample: Fish, aged: Fish, to_limit: bool = False) -> Found:
    def chances(mean: Floats, sd: Floats) -> Floats:
        inner = EDGES[1:-1]
        return without_negligible(class_chances(np.append(-np.inf, inner), np.append(inner, np.inf), mean, sd))

    mean, sd, fish = aged.length_at_age()
    return iterated(
        sample.counts(),
        chances(mean, sd),
        lambda random: chances(*draw_length_at_age(random, mean, sd, fish)),
        to_limit,
    )


def least_squares(sample: Fish, aged: Fish) -> Found:
    fit, errors = from_length_at_age(sample.counts(), EDGES, *aged.length_at_age())
    return fit.share, np.array([errors.low, errors.high])


def mixture(sample: Fish, aged: Fish) -> Found:
    (mean, sd, _), classes = aged.length_at_age(), (EDGES[:-1], EDGES[1:], sample.counts())
    mean = np.sort(mean)
    found, start = fit_mixture(*classes, mean, sd).estimate, Components(np.ones(len(AGES)), mean, sd)
    return found.share, profile_intervals(*classes, found, start, np.identity(len(AGES), dtype=bool))


def sliced(sample: Fish, aged: Fish) -> Found:
    def length(ages: Floats, linf: float, k: float, t0: float) -> Floats:
        return linf * (1 - np.exp(-k * (ages - t0)))

    mean = aged.length_at_age()[0]
    curve = GrowthCurve(*curve_fit(length, AGES[:-1], mean[:-1], (100, 0.2, -1))[0])  # without the plus group
    numbers = slice_lengths(EDGES[:-1], EDGES[1:], sample.counts(), curve, AGES, lead=0.5, split=True).numbers
    return numbers / numbers.sum(), None


def forward_key(counts: Floats, table: Floats) -> Found:
    """A class with no aged fish takes the ages of the nearest that has some."""
    (filled,) = np.nonzero(table.any(axis=1))
    nearest = table[filled[np.abs(np.arange(len(table))[:, None] - filled).argmin(axis=1)]]
    found = apply_key(counts, table, nearest / nearest.sum(axis=1, keepdims=True))
    return found.share, np.array([found.low, found.high])


def own_key(sample: Fish, _: Fish) -> Found:
    random, table = np.random.default_rng(1), sample.by_class_and_age().astype(int)
    aged = [random.multivariate_hypergeometric(row, min(AGED_IN_CLASS, row.sum())) for row in table]
    return forward_key(sample.counts(), np.array(aged, float))


OWN = f"`age-length-key`, {AGED_IN_CLASS} of the year's own fish a class"
METHODS: dict[str, Callable[[Fish, Fish], Found]] = {
    OWN: own_key,
    "`age-length-key`, borrowed": lambda sample, aged: forward_key(sample.counts(), aged.by_class_and_age()),
    "`iterate`, lengths, 20 iterations": by_length,
    "`iterate`, lengths, converged": partial(by_length, to_limit=True),
    "`iterate`, 8 grades, 20 iterations": by_grade,
    "`iterate`, 8 grades, converged": partial(by_grade, to_limit=True),
    "`least-squares`": least_squares,
    "`mixture`": mixture,
    "`slice --split`": sliced,
}


def scores(method: str, pairs: list[tuple[Fish, Fish]]) -> str:
    """In percent: the fish put in the wrong age, and how often an age's interval holds its true share."""
    wrong, held = [], []
    for sample, aged in pairs:
        shares, limits = METHODS[method](sample, aged)
        truth = sample.by_class_and_age().sum(axis=0) / sample.counts().sum()
        wrong.append((np.abs(shares - truth).sum() + abs(1 - shares.sum())) / 2)
        held += [] if limits is None else [(limits[0] <= truth) & (truth <= limits[1])]
    return f"{100 * np.mean(wrong):.1f} | " + (f"{100 * np.mean(held):.0f}" if held else "")


def main(methods: list[str]) -> None:
    frame = pd.read_csv(DATA)
    years = {year: Fish(rows) for year, rows in frame.groupby("year")}
    pooled = [(sample, Fish(frame)) for sample in years.values()]
    before = [(years[year], years[year - 1]) for year in years if year - 1 in years]
    before = [(sample, aged) for sample, aged in before if (aged.length_at_age()[1] > 0).all()]
    print(f"{len(pooled)} years, and {len(before)} whose year before gives every age a mean and an SD\n")
    print("| | Error, all years' key | Coverage | Error, year before's key | Coverage |\n|---|---|---|---|---|")
    for method in methods:
        print(
            f"| {method} | {scores(method, pooled)} | {'|' if method == OWN else scores(method, before)} |", flush=True
        )


if __name__ == "__main__":
    if not DATA.exists():
        sys.exit(f"{DATA} is absent")
    main([name for name in METHODS if all(word in name for word in sys.argv[1:])])
    finish()
