"""Polymodal analysis: the engine's peak of the likelihood, and the sheets that check it or iterate towards it."""

from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide, only_where
from workbook_engine.book import PROPORTION, Axis, Block, Expr, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, IF, MAX, N, ratio
from workbook_engine.formats.format1.fishery.ages.cells import LengthAtAge
from workbook_engine.formats.format1.fishery.ages.estimate import Estimate
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses, balance_notice
from workbook_engine.formats.format1.frame.solver import Solver
from workbook_engine.formats.format1.methods.mixture import words as say_then
from workbook_engine.formats.format1.methods.mixture.notices import (
    curve_notices,
    fit_notices,
    mixture_shape,
    share_notices,
)
from workbook_engine.formats.format1.methods.mixture.numerics import fit_mixture
from workbook_engine.formats.format1.methods.mixture.sheet_em import em_iterations
from workbook_engine.formats.format1.methods.mixture.sheet_fit import mixture_fit, peak_proof
from workbook_engine.formats.format1.methods.mixture.sheet_start import mixture_problem
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.methods.mixture import words as say
from workbook_engine.methods.mixture.numerics import free_parameters
from workbook_engine.methods.mixture.sheet_fit import Fit
from workbook_engine.methods.mixture.sheet_peak import _NAMES, _for_the_sample
from workbook_engine.methods.mixture.sheet_start import Curves, Problem


@dataclass(frozen=True)
class Mixed:
    problem: Problem
    curves: Curves
    errors: list[Block]  # of the share, mean and SD; they look empty where there is none
    present: Block  # 1 for an age that has fish
    numbers: Block
    used: Expr
    is_used: Flags
    fit: Fit
    start_share: list[Block]  # a further column for the table of starting values, where the sheets iterate
    convergence: Block | None
    sheets: list[Sheet]
    notices: list[Notice]

    def estimate(self) -> Estimate:
        """Beside other methods, one that waits for the engine must not hold back the verdict on the rest."""
        notices = [n.but(level=Level.CAUTION) if n.level is Level.WAITING else n for n in self.notices]
        shares = [Table(self.problem.ages, self.start_share)] if self.start_share else []
        return Estimate(self.numbers, self.used, self.is_used, self.sheets, notices, shares)


def mixed(
    case: Case, classes: LengthClasses, start: LengthAtAge, sampled: Block, iterations: Axis | None = None
) -> Mixed:
    """Settings `mixture_sd` and `mixture_likelihood`. The midpoint likelihood needs `iterations`."""
    problem, ages = mixture_problem(case, classes, start, sampled), start.ages
    start_share = [] if problem.grouped else [case.input("mixture_start_share", say.START_SHARE, (ages,), PROPORTION)]
    typed = _typed_curves(problem, start, *start_share) if start_share else None
    depends_on = [classes.lower, classes.upper, classes.counts, start.mean, start.sd, *start_share]
    solver = Solver(case, depends_on, lambda: _solve(problem, start, typed))
    peak = [solver.block(f"mixture_{name}", term, (ages,)) for name, term in zip(_NAMES, say.CURVE, strict=True)]
    peak_errors = [
        solver.block(f"mixture_{name}_se", term, (ages,)) for name, term in zip(_NAMES, say.ERRORS, strict=True)
    ]
    first = _while_current(solver, peak, typed)
    run = None if iterations is None or problem.grouped else em_iterations(problem, first, iterations)
    curves = run.curves if run else first

    fit, shape = mixture_fit(case, problem, curves), mixture_shape(problem, curves)
    errors = [_for_the_sample(problem, solver, shape.present, error) for error in peak_errors]
    share, total = curves.share, problem.total
    counts = divide(total.value * share.values, share.values.sum())
    numbers = working(say.NUMBER_OF_FISH, (ages,), ratio(total * share, share.total()), counts)
    if run:
        checked, at_peak = [*run.sheets, *fit.sheets], run.notice
    else:
        proof, at_peak = peak_proof(problem, curves, fit, shape.at_floor)
        checked = [*fit.sheets, proof]
    sections: list[Section] = [
        Table(ages, [*peak, *peak_errors], caption=say.PEAK_CAPTION),
        Table(ages, first.blocks, caption=say.FIRST_CAPTION if run else say.CURRENT_CAPTION),
        Table(ages, [numbers, *errors], caption=say.ERRORS_CAPTION),
        *shape.sections,
    ]
    prepared = [*([Table(ages, typed.blocks[::2], caption=say.TYPED_CAPTION)] if typed else []), *problem.sections]
    sheets = [
        Sheet(say.START_SHEET, say.START_TITLE, prepared),
        Sheet(say.SHEET, say.SHEET_TITLE, sections, say.SD_RULES[problem.sd_rule]),
        *checked,
        solver.sheet(),
    ]
    unshared = IF(fit.has_result > 0, 0, classes.total)
    notices = [
        *curve_notices(problem, curves, shape),
        *share_notices(problem, share, errors[0], fit, solver.current),
        *fit_notices(problem, fit),
        balance_notice(
            numbers.total() + unshared, classes.total, counts.sum() if counts.any() else classes.total.value
        ),
        at_peak,
        _stale_notice(problem, solver),
    ]
    used, is_used = AND(fit.has_result > 0, problem.in_use > 0), fit.has_result.value * problem.in_use.values > 0
    convergence = run.plotted if run else None
    return Mixed(
        problem, curves, errors, shape.present, numbers, used, is_used, fit, start_share, convergence, sheets, notices
    )


def _solve(problem: Problem, start: LengthAtAge, typed: Curves | None) -> dict[str, Floats] | None:
    classes, rows, used = problem.classes, problem.classes.is_used, start.is_used
    too_few_classes = rows.sum() <= free_parameters(int(used.sum()), problem.sd_rule)
    if not problem.is_ready or too_few_classes or any(notice.raised for notice in classes.notices):
        return None
    found = fit_mixture(
        classes.lower.values[rows],
        classes.upper.values[rows],
        problem.counted.values[rows],
        start.mean.values[used],
        start.sd.values[used],
        sd_rule=problem.sd_rule,
        likelihood="grouped" if problem.grouped else "midpoint",
        share=typed.share.values[used] if typed else None,
    )
    return {
        f"mixture_{name}{suffix}": only_where(used, getattr(part.spread_over(used), name))
        for suffix, part in (("", found.estimate), ("_se", found.se))
        for name in _NAMES
    }


def _typed_curves(problem: Problem, start: LengthAtAge, typed_share: Block) -> Curves:
    """An age without a starting share gets an equal one."""
    in_use, axes = problem.in_use, (problem.ages,)
    formula = IF(in_use > 0, IF(N(typed_share) > 0, typed_share, 1 / in_use.total()), 0)
    shares = np.where(typed_share.values > 0, typed_share.values, divide(1, start.is_used.sum())) * start.is_used
    sd = working(say.START_SD, axes, IF(in_use > 0, start.sd, 0), start.sd.numbers * start.is_used)
    return Curves(working(say.START_SHARE_USED, axes, formula, shares), problem.start_mean, sd)


def _while_current(solver: Solver, peak: list[Block], typed: Curves | None) -> Curves:
    """The pink numbers while they belong to the inputs; otherwise the starting values, or nothing."""

    def chosen(pink: Block, otherwise: Block | None) -> Block:
        formula = IF(solver.current > 0, MAX(N(pink), 0), 0 if otherwise is None else otherwise)
        fallback = np.zeros(pink.shape) if otherwise is None else otherwise.values
        return working(pink.term, pink.axes, formula, np.maximum(pink.numbers, 0) if solver.is_current else fallback)

    return Curves(*map(chosen, peak, typed.blocks if typed else [None] * len(peak)))


def _stale_notice(problem: Problem, solver: Solver) -> Notice:
    """Only the grouped likelihood has no answer without the engine."""
    notice = (
        solver.notice(Level.WAITING, say_then.NOT_SOLVED)
        if problem.grouped
        else solver.notice(Level.INFO, say_then.LIVE_ONLY)
    )
    return replace(
        notice, when=AND(problem.ready, solver.current.eq(0)), holds=problem.is_ready and not solver.is_current
    )
