"""The engine solves for the limit of the iteration, and this sheet proves it with live formulas."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import Block, Figures, Footer, Rule, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import ABS, AND, MAX, OR, SUMPRODUCT, ratio
from workbook_engine.fishery import words as common
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.frame.solver import Solver
from workbook_engine.limits import check_size
from workbook_engine.methods.iterate import words as say
from workbook_engine.methods.iterate.numerics_bootstrap import Bootstrap
from workbook_engine.methods.iterate.numerics_limit import likelihood_limit
from workbook_engine.methods.iterate.sheet_worksheet import Iterated

_PROOF_TOLERANCE = 1e-6
_TERMS = {"converged": say.CONVERGED, "low": say.LOW, "high": say.HIGH}
_BOOTSTRAP_TERMS = {
    "ci_low": say.CI_LOW,
    "ci_high": say.CI_HIGH,
    "count_low": say.COUNT_LOW,
    "count_high": say.COUNT_HIGH,
}


@dataclass(frozen=True)
class Converged:
    """This holds the pink numbers of the limit, and the sheets and checks that go with them."""

    solver: Solver
    solved: dict[str, Block]  # by the names of the results
    fitted: Block  # the fish by class that the limit gives
    inputs: list[Section]
    sheets: list[Sheet]
    notices: list[Notice]


def converged(case: Case, run: Iterated) -> Converged:
    """Lay out the numbers at age that endless iteration would reach, with live formulas that verify them.

    The engine solves for them and saves them in pink cells. The setting `bootstrap` is the number of resamples for
    their 95% limits, or 0 for none. A bootstrap also uses the setting `seed` and the input `sampled`.
    """
    rows, ages = run.composition.axes
    samples = check_size("bootstrap", case.whole("bootstrap"))
    sampled = case.input("sampled", say.SAMPLED, (), Rule(1, whole=True))
    depends_on = list(run.key.entered)
    terms = dict(_TERMS)
    inputs: list[Section] = []
    if samples:
        depends_on.append(sampled)
        terms |= _BOOTSTRAP_TERMS
        inputs.append(Figures([sampled], say.SAMPLED_CAPTION))
    solver = Solver(case, depends_on, lambda: _solve(run, samples, sampled.value, case.whole("seed")))
    solved = {name: solver.block(name, term, (ages,)) for name, term in terms.items()}
    limit = solved["converged"]

    # One more iteration, from the limit, gives the factor by which each age would grow.
    composition = run.composition
    at_limit = working(
        for_classes(rows, say.AT_LIMIT), (rows, ages), limit * composition, limit.numbers * composition.values
    )
    fitted = working(common.FITTED, (rows,), at_limit.total(ages), composition.values @ limit.numbers)
    raising = working(
        say.COUNTED_OVER_FITTED, (rows,), ratio(run.counted, fitted), divide(run.counted.values, fitted.values)
    )
    growth = SUMPRODUCT(composition.over(rows), raising.over())
    factor = working(for_classes(rows, say.GROWTH_FACTOR), (ages,), growth, raising.values @ composition.values)

    table = Table(rows, [at_limit, fitted, raising], [Footer([block]) for block in (*solved.values(), factor)])
    return Converged(
        solver=solver,
        solved=solved,
        fitted=fitted,
        inputs=inputs,
        sheets=[Sheet(say.LIMIT_SHEET, say.LIMIT_TITLE, [table], say.LIMIT_NOTE), solver.sheet()],
        notices=[_proof(run, solver, limit, factor), solver.notice(Level.INFO, say.NOT_SOLVED)],
    )


def _proof(run: Iterated, solver: Solver, limit: Block, factor: Block) -> Notice:
    """Check that `limit` is a best fit: it adds up to the fish, and one more iteration would raise no age.

    `factor` is what one more iteration would multiply each age by. The check is silent while the solved numbers are out
    of date.
    """
    total = run.classes.total
    allowance = constant(say.PROOF_TOLERANCE, _PROOF_TOLERANCE)
    grows = MAX(factor.over()) > 1 + allowance
    unbalanced = ABS(limit.total() + run.total_unassigned - total) > allowance * total

    does_grow = factor.values.max() > 1 + _PROOF_TOLERANCE
    lost = abs(limit.numbers.sum() + run.total_unassigned.value - total.value)
    has_failed = solver.is_current and (does_grow or lost > _PROOF_TOLERANCE * total.value)
    return Notice(say.NOT_THE_LIMIT, AND(solver.current > 0, OR(grows, unbalanced)), has_failed)


def _solve(run: Iterated, samples: int, sampled: float, seed: int) -> dict[str, Floats] | None:
    """Return the pink numbers by name, or None while the key or the counts are missing.

    `samples` is the number of bootstrap resamples. Each draws `sampled` fish, or as many as the key can age if that is
    NaN.
    """
    key = run.key.chances.numbers
    has_key = key.any() and key.min() >= 0
    has_counts = not np.isnan([block.values for block in run.classes.typed_counts]).all()
    if not (has_key and has_counts):
        return None

    landed = run.counted.values - run.unassigned.values
    limit = likelihood_limit(landed, key, near=run.numbers.values)
    found = {"converged": limit.converged, "low": limit.low, "high": limit.high}
    if samples and landed.any():
        iterations, _ = run.history.axes
        sample_size = landed.sum() if np.isnan(sampled) else sampled
        bootstrap = Bootstrap(landed, run.key.draw, sampled=max(1, round(sample_size)), samples=samples, seed=seed)
        found["ci_low"], found["ci_high"] = bootstrap.of_limit(limit.low, limit.high)
        found["count_low"], found["count_high"] = bootstrap.of_iteration(run.numbers.values, iterations.size)
    return found
