"""The limit of the iteration, which the engine solves for and the sheet proves."""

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
    solver: Solver
    solved: dict[str, Block]  # by the names of the results
    fitted: Block
    inputs: list[Section]
    sheets: list[Sheet]
    notices: list[Notice]


def converged(case: Case, run: Iterated) -> Converged:
    """Settings `bootstrap` (0 for none) and `seed`; with a bootstrap, input `sampled`."""
    rows, ages = run.composition.axes
    samples = check_size("bootstrap", case.whole("bootstrap"))
    sampled = case.input("sampled", say.SAMPLED, (), Rule(1, whole=True))
    depends_on = [*run.key.entered, *([sampled] if samples else [])]
    solver = Solver(case, depends_on, lambda: _solve(run, samples, sampled.value, case.whole("seed")))
    terms = _TERMS | (_BOOTSTRAP_TERMS if samples else {})
    solved = {name: solver.block(name, term, (ages,)) for name, term in terms.items()}
    limit = solved["converged"]

    at_limit = working(
        for_classes(rows, say.AT_LIMIT), (rows, ages), limit * run.composition, limit.numbers * run.composition.values
    )
    fitted = working(common.FITTED, (rows,), at_limit.total(ages), run.composition.values @ limit.numbers)
    misfit = working(
        say.COUNTED_OVER_FITTED, (rows,), ratio(run.counted, fitted), divide(run.counted.values, fitted.values)
    )
    growth = SUMPRODUCT(run.composition.over(rows), misfit.over())
    factor = working(for_classes(rows, say.GROWTH_FACTOR), (ages,), growth, misfit.values @ run.composition.values)
    total = run.classes.total.value
    footers = [Footer([block]) for block in (*solved.values(), factor)]
    sheet = Sheet(say.LIMIT_SHEET, say.LIMIT_TITLE, [Table(rows, [at_limit, fitted, misfit], footers)], say.LIMIT_NOTE)

    allowance = constant(say.PROOF_TOLERANCE, _PROOF_TOLERANCE)
    unbalanced = ABS(limit.total() + run.total_unassigned - run.classes.total) > allowance * run.classes.total
    fails = AND(solver.current > 0, OR(MAX(factor.over()) > 1 + allowance, unbalanced))
    lost = abs(limit.numbers.sum() + run.total_unassigned.value - total)
    has_failed = solver.is_current and (factor.values.max() > 1 + _PROOF_TOLERANCE or lost > _PROOF_TOLERANCE * total)
    notices = [
        Notice(say.NOT_THE_LIMIT, fails, has_failed),
        solver.notice(Level.INFO, say.NOT_SOLVED),
    ]
    inputs: list[Section] = [Figures([sampled], say.SAMPLED_CAPTION)] if samples else []
    return Converged(
        solver=solver, solved=solved, fitted=fitted, inputs=inputs, sheets=[sheet, solver.sheet()], notices=notices
    )


def _solve(run: Iterated, samples: int, sampled: float, seed: int) -> dict[str, Floats] | None:
    key = run.key.chances.numbers
    landed = run.counted.values - run.unassigned.values
    if not key.any() or key.min() < 0 or np.isnan([block.values for block in run.classes.typed_counts]).all():
        return None
    limit = likelihood_limit(landed, key, near=run.numbers.values)
    found = {"converged": limit.converged, "low": limit.low, "high": limit.high}
    if samples and landed.any():
        size = max(1, round(landed.sum() if np.isnan(sampled) else sampled))
        bootstrap = Bootstrap(landed=landed, draw_key=run.key.draw, sampled=size, samples=samples, seed=seed)
        intervals = (
            *bootstrap.of_limit(limit.low, limit.high),
            *bootstrap.of_iteration(run.numbers.values, run.history.axes[0].size),
        )
        found |= zip(_BOOTSTRAP_TERMS, intervals, strict=True)
    return found
