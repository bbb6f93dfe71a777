"""Error and interval coverage of every age method on synthetic samples: python benchmarks/precision.py [SAMPLES]

It prints the tables of docs/choosing.md. With the default 300 samples it takes some minutes.
"""

import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from multiprocessing import get_context

import numpy as np
from timing import finish, judge

from workbook_engine.arrays import Floats
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.fishery.key.numerics import class_chances, without_negligible
from workbook_engine.fishery.key.numerics_sampling import draw_length_at_age
from workbook_engine.fishery.slicing.numerics import slice_lengths
from workbook_engine.methods.age_length_key.numerics import apply_key
from workbook_engine.methods.cohort_modes import numerics as cohort_modes
from workbook_engine.methods.iterate.numerics import iterate
from workbook_engine.methods.iterate.numerics_bootstrap import Bootstrap
from workbook_engine.methods.iterate.numerics_limit import likelihood_limit
from workbook_engine.methods.least_squares import numerics_errors as least_squares_error
from workbook_engine.methods.mixture.numerics import fit_mixture
from workbook_engine.methods.mixture.numerics_em import Components
from workbook_engine.methods.mixture.numerics_profile import profile_intervals

AGES, SHARES = np.arange(1.0, 6), np.array([0.30, 0.15, 0.35, 0.13, 0.07])
CURVE, CV = GrowthCurve(50, 0.35, 0), 0.07
EDGES, GRADE_EDGES = np.arange(8.0, 57), np.array([8.0, 20, 26, 30, 35, 39, 43, 56])
AGED_AT_AGE, AGED_IN_CLASS, RESAMPLES = 50, 8, 200
CASES = [(200, 1.0), (1_000, 1.0), (5_000, 1.0), (5_000, 1.04)]  # fish measured; their length over that expected

Found = tuple[Floats, Floats | None]  # shares, and their lower and upper limits


@dataclass(frozen=True)
class Sample:
    lengths: Floats
    aged: Floats  # by class and age: a subsample of the measured fish
    mean: Floats  # these two from other fish, AGED_AT_AGE of each age
    sd: Floats
    seed: int


def chances(edges: Floats, mean: Floats, sd: Floats) -> Floats:
    return without_negligible(class_chances(np.append(-np.inf, edges[1:-1]), np.append(edges[1:-1], np.inf), mean, sd))


def draw(fish: int, stretch: float, seed: int) -> Sample:
    random, mean = np.random.default_rng([fish, seed]), CURVE.length(AGES)
    joint = chances(EDGES, stretch * mean, CV * stretch * mean) * SHARES
    caught = random.multinomial(fish, joint.ravel() / joint.sum()).reshape(joint.shape)
    aged = [random.multivariate_hypergeometric(row, min(AGED_IN_CLASS, row.sum())) for row in caught]
    read = random.normal(mean, CV * mean, (AGED_AT_AGE, len(AGES)))
    return Sample(caught.sum(axis=1) * 1.0, np.array(aged, float), read.mean(axis=0), read.std(axis=0, ddof=1), seed)


def sliced(sample: Sample) -> Found:
    numbers = slice_lengths(EDGES[:-1], EDGES[1:], sample.lengths, CURVE, AGES, lead=0.5, split=True).numbers
    return numbers / numbers.sum(), None


def bootstrap(sample: Sample, edges: Floats) -> tuple[Floats, Bootstrap]:
    counts, aged = np.histogram(EDGES[:-1], edges, weights=sample.lengths)[0], np.full(len(AGES), AGED_AT_AGE)

    def other_key(random: np.random.Generator) -> Floats:
        return chances(edges, *draw_length_at_age(random, sample.mean, sample.sd, aged))

    return counts, Bootstrap(counts, other_key, round(counts.sum()), RESAMPLES, sample.seed)


def twenty_iterations(sample: Sample) -> Found:
    counts, resampled = bootstrap(sample, EDGES)
    numbers = iterate(counts, chances(EDGES, sample.mean, sample.sd), 20).numbers[-1]
    return numbers / numbers.sum(), np.array(resampled.of_iteration(numbers, 20)) / numbers.sum()


def converged(sample: Sample, edges: Floats) -> Found:
    counts, resampled = bootstrap(sample, edges)
    limit = likelihood_limit(counts, chances(edges, sample.mean, sample.sd))
    return limit.converged / counts.sum(), np.array(resampled.of_limit(limit.low, limit.high)) / counts.sum()


def least_squares(sample: Sample) -> Found:
    aged = np.full(len(AGES), AGED_AT_AGE)
    fit, errors = least_squares_error.from_length_at_age(sample.lengths, EDGES, sample.mean, sample.sd, aged)
    return fit.share, np.array([errors.low, errors.high])


def mixture(sample: Sample) -> Found:
    found = fit_mixture(EDGES[:-1], EDGES[1:], sample.lengths, sample.mean, sample.sd)
    start, each_age = Components(np.ones(len(AGES)), sample.mean, sample.sd), np.identity(len(AGES), dtype=bool)
    limits = profile_intervals(EDGES[:-1], EDGES[1:], sample.lengths, found.estimate, start, each_age)
    return found.estimate.share, limits


def cohorts(sample: Sample) -> Found:
    model = cohort_modes.Model.of(EDGES[:-1], EDGES[1:], cohort_modes.Sizes(CURVE, CV * CURVE.linf, CURVE.k, 1), AGES)
    shares = model.shares(sample.lengths)
    return shares, model.interval(sample.lengths, shares, round(sample.lengths.sum()), RESAMPLES, sample.seed)


def keyed(sample: Sample) -> Found:
    found = apply_key(sample.lengths, sample.aged)
    return found.share, np.array([found.low, found.high])


METHODS: dict[str, Callable[[Sample], Found]] = {
    "`age-length-key`": keyed,
    "`iterate`, lengths, 20 iterations": twenty_iterations,
    "`iterate`, lengths, converged": lambda sample: converged(sample, EDGES),
    "`iterate`, 7 grades, converged": lambda sample: converged(sample, GRADE_EDGES),
    "`least-squares`": least_squares,
    "`cohort-modes`": cohorts,
    "`mixture`": mixture,
    "`slice --split`": sliced,
}


def trial(method: str, fish: int, stretch: float, samples: int) -> Floats:
    """In percent: the shares' root mean squared error, and how often an interval holds the truth, in all and by age."""
    found = [METHODS[method](draw(fish, stretch, seed)) for seed in range(samples)]
    error = np.sqrt(np.mean([(shares - SHARES) ** 2 for shares, _ in found]))
    held = [(limits[0] <= SHARES) & (limits[1] >= SHARES) for _, limits in found if limits is not None]
    by_age = np.mean(held, axis=0) if held else np.full(len(AGES), np.nan)
    return 100 * np.array([error, by_age.mean(), *by_age])


def main(samples: int) -> None:
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        jobs = {method: [pool.submit(trial, method, *case, samples) for case in CASES] for method in METHODS}
        results = {method: np.array([job.result() for job in row]) for method, row in jobs.items()}
    headings = [f"{fish:,} fish" + (f", {stretch - 1:.0%} longer" if stretch != 1 else "") for fish, stretch in CASES]
    for column, title in enumerate(("Error", "Coverage")):
        print(f"\n| {title} | {' | '.join(headings)} |\n|{'---|' * (len(CASES) + 1)}")
        for method, figures in results.items():
            if not np.isnan(figures[:, column]).all():
                print(f"| {method} | {' | '.join(f'{figure:.1f}' for figure in figures[:, column])} |")
    print()
    for method, figures in results.items():
        for (fish, stretch), (_, coverage, *by_age) in zip(CASES, figures, strict=True):
            if stretch == 1 and not np.isnan(coverage):
                judge(f"Coverage of {method}, {fish:,} fish", coverage, at_least=92, at_most=98, unit="%")
                print("    by age:", *(f"{figure:.0f}" for figure in by_age))


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 300)
    finish()
