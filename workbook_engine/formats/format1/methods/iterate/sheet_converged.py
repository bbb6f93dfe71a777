"""The limit of the iteration, which the engine solves for and the sheet proves."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import Block, Figures, Footer, Rule, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import ABS, AND, IF, MAX, OR, SUMPRODUCT, ratio
from workbook_engine.fishery import words as common
from workbook_engine.formats.format1.frame.solver import Solver
from workbook_engine.formats.format1.methods.iterate import words as say_then
from workbook_engine.formats.format1.methods.iterate.numerics_limit import bootstrap_interval
from workbook_engine.formats.format1.methods.iterate.sheet_worksheet import Iterated
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.limits import check_size
from workbook_engine.methods.iterate import words as say
from workbook_engine.methods.iterate.numerics_limit import likelihood_limit
from workbook_engine.methods.iterate.sheet_converged import _PROOF_TOLERANCE, _TERMS

_BOOTSTRAP_TERMS = {"ci_low": say_then.CI_LOW, "ci_high": say_then.CI_HIGH}


@dataclass(frozen=True)
class Converged:
    solver: Solver
    solved: dict[str, Block]  # converged, low, high, and with a bootstrap ci_low and ci_high
    whiskers: tuple[Block, Block]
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
    limit, low, high = solved["converged"], solved["low"], solved["high"]

    at_limit = working(say.AT_LIMIT, (rows, ages), limit * run.composition, limit.numbers * run.composition.values)
    fitted = working(common.FITTED, (rows,), at_limit.total(ages), run.composition.values @ limit.numbers)
    misfit = working(
        say.COUNTED_OVER_FITTED, (rows,), ratio(run.counted, fitted), divide(run.counted.values, fitted.values)
    )
    growth = SUMPRODUCT(run.composition.over(rows), misfit.over())
    factor = working(say.GROWTH_FACTOR, (ages,), growth, misfit.values @ run.composition.values)
    total = run.classes.total.value
    below, above = (
        working(
            term, (ages,), IF(solver.current > 0, a - b, 0), (a.numbers - b.numbers) * solver.is_current, scale=total
        )
        for term, a, b in ((say_then.BELOW, limit, low), (say_then.ABOVE, high, limit))
    )
    footers = [Footer([block]) for block in (*solved.values(), factor, below, above)]
    sheet = Sheet(say.LIMIT_SHEET, say.LIMIT_TITLE, [Table(rows, [at_limit, fitted, misfit], footers)], say.LIMIT_NOTE)

    allowance = constant(say.PROOF_TOLERANCE, _PROOF_TOLERANCE)
    unbalanced = ABS(limit.total() + run.total_unassigned - run.classes.total) > allowance * run.classes.total
    fails = AND(solver.current > 0, OR(MAX(factor.over()) > 1 + allowance, unbalanced))
    lost = abs(limit.numbers.sum() + run.total_unassigned.value - total)
    has_failed = solver.is_current and (factor.values.max() > 1 + _PROOF_TOLERANCE or lost > _PROOF_TOLERANCE * total)
    notices = [
        Notice(say_then.NOT_THE_LIMIT, fails, has_failed, uses=[allowance]),
        solver.notice(Level.INFO, say_then.NOT_SOLVED),
    ]
    inputs: list[Section] = [Figures([sampled], say.SAMPLED_CAPTION)] if samples else []
    return Converged(solver, solved, (below, above), inputs, [sheet, solver.sheet()], notices)


def _solve(run: Iterated, samples: int, sampled: float, seed: int) -> dict[str, Floats] | None:
    key, landed = run.key.chances.numbers, run.counted.values - run.unassigned.values
    if not key.any() or key.min() < 0 or np.isnan(run.classes.counts.values).all():
        return None
    limit = likelihood_limit(landed, key, near=run.numbers.values)
    found = {"converged": limit.converged, "low": limit.low, "high": limit.high}
    if samples:
        size = max(1, round(landed.sum() if np.isnan(sampled) else sampled))
        low, high = (
            bootstrap_interval(landed, run.key.draw, size, samples, seed) if landed.any() else (limit.low, limit.high)
        )
        found |= {"ci_low": np.minimum(low, limit.low), "ci_high": np.maximum(high, limit.high)}
    return found
