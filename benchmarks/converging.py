"""The converged estimate against 1,000,000 plain iterations: python benchmarks/converging.py [TABLE.csv]

TABLE has `n_measured` and a column of aged fish for each age (`age1`, ...). By default a synthetic 72 x 11 one is made.
"""

import sys

import numpy as np
import pandas as pd
from timing import finish, judge, seconds, show

from workbook_engine.arrays import Floats
from workbook_engine.fishery.key.numerics import class_chances, normalised
from workbook_engine.methods.iterate.numerics_limit import likelihood_limit


def synthetic() -> tuple[Floats, Floats]:
    random, ages = np.random.default_rng(1), np.arange(1, 12)
    mean, edges = 45 * (1 - np.exp(-0.25 * (ages + 0.5))), np.linspace(11, 47, 73)
    chances = normalised(class_chances(edges[:-1], edges[1:], mean, 0.08 * mean))
    shares = np.exp(-0.35 * ages) / np.exp(-0.35 * ages).sum()
    aged = np.transpose([random.multinomial(500, column) for column in chances.T])
    return random.multinomial(20_000, chances @ shares).astype(float), aged.astype(float)


def main() -> None:
    if len(sys.argv) > 1:
        table = pd.read_csv(sys.argv[1], encoding="utf-8")
        measured, aged = table["n_measured"].to_numpy(float), table.filter(regex=r"^age\d").to_numpy(float)
    else:
        measured, aged = synthetic()
    seen = (measured > 0) & aged.any(axis=1)
    counts, key = measured[seen], normalised(aged)[seen]
    found = {}

    def plain() -> None:
        numbers = np.ones(key.shape[1])
        for _ in range(1_000_000):
            numbers = numbers * (counts / (key @ numbers) @ key)
        found["plain"] = numbers

    def solved() -> None:
        found["solved"] = likelihood_limit(measured, aged).converged

    slow = show("1,000,000 plain iterations", seconds(plain, 1))
    fast = show("The converged estimate, with low and high", seconds(solved))
    plain_fit, solved_fit = (counts @ np.log(key @ found[name] / found[name].sum()) for name in ("plain", "solved"))
    judge("Log-likelihood short of theirs, in millionths", max(plain_fit - solved_fit, 0) * 1e6, at_most=0.01, unit="")
    judge("Plain iterations / converged estimate", slow / fast, at_least=100)


if __name__ == "__main__":
    main()
    finish()
