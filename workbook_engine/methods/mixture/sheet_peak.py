"""These sheets hold the engine's peak of the likelihood, and either check it or iterate towards it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide, only_where
from workbook_engine.book import PROPORTION, Axis, Block, Expr, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, SQRT, or_zero, ratio, shown_if
from workbook_engine.fishery.ages.cells import LengthAtAge
from workbook_engine.fishery.ages.estimate import Estimate
from workbook_engine.fishery.classes.cells import LengthClasses, balance_notice
from workbook_engine.fishery.graded_notice import caution_if_many
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.frame.solver import Solver
from workbook_engine.methods.mixture import words as say
from workbook_engine.methods.mixture.notices import Shape, curve_notices, fit_notices, mixture_shape, share_notices
from workbook_engine.methods.mixture.numerics import fit_mixture, free_parameters
from workbook_engine.methods.mixture.numerics_em import Components
from workbook_engine.methods.mixture.numerics_groups import group_members
from workbook_engine.methods.mixture.numerics_profile import profile_intervals
from workbook_engine.methods.mixture.sheet_em import em_iterations
from workbook_engine.methods.mixture.sheet_fit import Fit, mixture_fit, peak_proof
from workbook_engine.methods.mixture.sheet_start import Curves, Problem, mixture_problem
from workbook_engine.text import Term

_MOST_PROFILED = 20  # ages; the time that the limits take grows with their cube
_NAMES = ("share", "mean", "sd")


@dataclass(frozen=True)
class Mixed:
    """This holds a fitted mixture: its cells, its sheets and its notices."""

    problem: Problem
    curves: Curves
    errors: list[Block]  # of the share, mean and SD; they look empty where there is none
    shape: Shape
    solver: Solver
    numbers: Block  # fish at age
    used: Expr  # the age is in use, and there is a fit
    is_used: Flags
    fit: Fit
    start_share: list[Block]  # a further column for the table of starting values, where the sheets iterate
    convergence: Block | None  # each iteration's largest change, where the sheets iterate
    sheets: list[Sheet]
    notices: list[Notice]
    merging: Notice  # how grave these two are depends on what is reported
    uncertain: Notice

    def estimate(self) -> Estimate:
        """Return the numbers at age as the `Estimate` that `compare` sets beside those of other methods.

        A notice that waits for the engine becomes a caution, so that it does not blank the other methods' results.
        """
        notices = [
            notice.but(level=Level.CAUTION) if notice.level is Level.WAITING else notice for notice in self.notices
        ]
        notices += [*caution_if_many(self.merging, self.numbers), *caution_if_many(self.uncertain, self.numbers)]
        if self.start_share:
            shares = [Table(self.problem.ages, self.start_share)]
        else:
            shares = []
        return Estimate(
            numbers=self.numbers,
            used=self.used,
            is_used=self.is_used,
            sheets=self.sheets,
            notices=notices,
            inputs=shares,
        )


def mixed(
    case: Case,
    classes: LengthClasses,
    start: LengthAtAge,
    sampled: Block,
    iterations: Axis | None = None,
    *,
    with_limits: bool = False,
) -> Mixed:
    """Lay out the mixture from its start to the numbers at age.

    It reads the settings `mixture_sd` and `mixture_likelihood`. The midpoint likelihood needs `iterations`.
    `with_limits` has the engine find the intervals of the shares too.
    """
    problem = mixture_problem(case, classes, start, sampled)
    ages = start.ages
    # Only the midpoint likelihood is iterated on the sheets, so only it takes starting shares.
    if problem.grouped:
        start_share = []
        typed_curves = None
    else:
        start_share = [case.input("mixture_start_share", say.START_SHARE, (ages,), PROPORTION)]
        typed_curves = _typed_curves(problem, start, start_share[0])

    depends_on = [classes.lower, classes.upper, classes.counts, start.mean, start.sd, *start_share]
    if with_limits:
        depends_on.append(sampled)
    solver = Solver(case, depends_on, lambda: _solve(problem, start, typed_curves, with_limits))
    peak = _pink_blocks(solver, ages, say.CURVE)
    peak_errors = _pink_blocks(solver, ages, say.ERRORS, suffix="_se")
    current_curves = _while_current(solver, peak, typed_curves)
    if iterations is None or problem.grouped:
        iterated = None
    else:
        iterated = em_iterations(problem, current_curves, iterations)
    curves = iterated.curves if iterated else current_curves

    fit = mixture_fit(case, problem, curves)
    shape = mixture_shape(problem, curves)
    errors = [_for_the_sample(problem, solver, shape.present, error) for error in peak_errors]
    numbers = _numbers_at_age(problem, curves.share)
    # Iterations show for themselves whether they reached the peak. Without them, a sheet checks the engine's.
    if iterated:
        fit_sheets = [*iterated.sheets, *fit.sheets]
        at_peak_notice = iterated.notice
    else:
        proof, at_peak_notice = peak_proof(problem, curves, fit, shape.at_floor)
        fit_sheets = [*fit.sheets, proof]

    sections: list[Section] = [
        Table(ages, [*peak, *peak_errors], caption=say.PEAK_CAPTION),
        Table(ages, current_curves.blocks, caption=say.FIRST_CAPTION if iterated else say.CURRENT_CAPTION),
        Table(ages, [numbers, *errors], caption=say.ERRORS_CAPTION),
        *shape.sections,
    ]
    sheets = [
        _start_sheet(problem, typed_curves),
        Sheet(say.SHEET, say.SHEET_TITLE, sections, say.SD_RULES[problem.sd_rule]),
        *fit_sheets,
        solver.sheet(),
    ]
    scarce, uncertain = share_notices(problem, curves.share, errors[0], fit, solver.current)
    notices = [
        *fit_notices(problem, fit),
        *curve_notices(problem, curves, shape, numbers),
        *caution_if_many(scarce, numbers),
        _balance_notice(classes, fit, numbers),
        at_peak_notice,
        _stale_notice(problem, solver),
    ]
    used = AND(fit.has_result > 0, problem.in_use > 0)
    is_used = fit.has_result.value * problem.in_use.values > 0
    convergence = iterated.plotted if iterated else None
    merging = Notice(say.MERGING, shape.merges, shape.has_merged, ages, at=curves.mean)
    return Mixed(
        problem=problem,
        curves=curves,
        errors=errors,
        shape=shape,
        solver=solver,
        numbers=numbers,
        used=used,
        is_used=is_used,
        fit=fit,
        start_share=start_share,
        convergence=convergence,
        sheets=sheets,
        notices=notices,
        merging=merging,
        uncertain=uncertain,
    )


def _pink_blocks(solver: Solver, ages: Axis, terms: Sequence[Term], suffix: str = "") -> list[Block]:
    """Declare the engine's share, mean and SD of each age or, with the suffix "_se", their standard errors."""
    return [solver.block(f"mixture_{name}{suffix}", term, (ages,)) for name, term in zip(_NAMES, terms, strict=True)]


def _numbers_at_age(problem: Problem, share: Block) -> Block:
    """Share all the counted fish among the ages."""
    total = problem.total
    expected = divide(total.value * share.values, share.values.sum())
    return working(say.NUMBER_OF_FISH, share.axes, ratio(total * share, share.total()), expected)


def _start_sheet(problem: Problem, typed: Curves | None) -> Sheet:
    """Return the sheet of the sample as it is fitted, headed by the typed start where the sheets iterate from it."""
    sections = list(problem.sections)
    if typed:
        sections.insert(0, Table(problem.ages, [typed.share, typed.sd], caption=say.TYPED_CAPTION))
    return Sheet(say.START_SHEET, say.START_TITLE, sections)


def _balance_notice(classes: LengthClasses, fit: Fit, numbers: Block) -> Notice:
    """Check that the numbers at age add up to the fish entered. While there is no fit, no fish count as lost."""
    without_fit = IF(fit.has_result > 0, 0, classes.total)
    expected = numbers.values.sum() if numbers.values.any() else classes.total.value
    return balance_notice(numbers.total() + without_fit, classes.total, expected)


def _solve(problem: Problem, start: LengthAtAge, typed: Curves | None, with_limits: bool) -> dict[str, Floats] | None:
    """Fit the mixture and return the pink numbers by name, or None if the inputs allow no fit.

    `typed` holds the starting shares, and None means equal ones. `with_limits` adds the 95% limits for each age and
    each group of ages. They are left out for a single age, whose share is 1, and for over `_MOST_PROFILED` ages, which
    would take too long.
    """
    classes = problem.classes
    is_class = problem.classes.is_used
    is_age_used = start.is_used
    too_few_classes = is_class.sum() <= free_parameters(int(is_age_used.sum()), problem.sd_rule)
    is_refused = any(notice.raised and notice.level is Level.ERROR for notice in classes.notices)
    if not problem.is_ready or too_few_classes or is_refused:
        return None
    edges = (classes.lower.values[is_class], classes.upper.values[is_class])
    counts = problem.counted.values[is_class]
    share = typed.share.values[is_age_used] if typed else np.ones(is_age_used.sum())
    start_curves = Components(share, start.mean.values[is_age_used], start.sd.values[is_age_used])
    rule = problem.sd_rule
    likelihood = "grouped" if problem.grouped else "midpoint"
    fitted = fit_mixture(
        *edges, counts, start_curves.mean, start_curves.sd, share=share, sd_rule=rule, likelihood=likelihood
    )
    solved = {
        f"mixture_{name}{suffix}": only_where(is_age_used, getattr(part.spread_over(is_age_used), name))
        for suffix, part in (("", fitted.estimate), ("_se", fitted.se))
        for name in _NAMES
    }
    if not with_limits or not 1 < is_age_used.sum() <= _MOST_PROFILED:
        return solved
    groups = group_members(fitted.estimate.spread_over(is_age_used))
    # Each age alone and each group needs an interval. Sums that are the same are profiled once.
    sums = np.vstack([np.identity(len(is_age_used), dtype=bool), groups])[:, is_age_used]
    distinct, which = np.unique(sums, axis=0, return_inverse=True)
    limits = np.full((2, len(distinct)), np.nan)
    # A sum of no ages is 0 and a sum of all is 1, so neither has an interval.
    is_part = distinct.any(axis=1) & ~distinct.all(axis=1)
    measured = counts * problem.measured.value / counts.sum()
    limits[:, is_part] = profile_intervals(
        *edges, measured, fitted.estimate, start_curves, distinct[is_part], sd_rule=rule, likelihood=likelihood
    )
    age_low, group_low, age_high, group_high = limits[:, which].reshape(4, -1)
    return solved | {
        "age_ci_low": age_low,
        "group_ci_low": group_low,
        "age_ci_high": age_high,
        "group_ci_high": group_high,
        "group_size": groups.sum(axis=1),
    }


def _typed_curves(problem: Problem, start: LengthAtAge, typed_share: Block) -> Curves:
    """Return the starting curves as they were typed. An age without a starting share gets an equal one."""
    in_use = problem.in_use
    axes = (problem.ages,)
    formula = IF(in_use > 0, IF(or_zero(typed_share) > 0, typed_share, 1 / in_use.total()), 0)
    equal_share = divide(1, start.is_used.sum())
    expected_share = np.where(typed_share.values > 0, typed_share.values, equal_share) * start.is_used
    sd = working(say.START_SD, axes, IF(in_use > 0, start.sd, 0), start.sd.numbers * start.is_used)
    return Curves(working(say.START_SHARE_USED, axes, formula, expected_share), problem.start_mean, sd)


def _while_current(solver: Solver, peak: list[Block], typed: Curves | None) -> Curves:
    """Return curves that take the engine's pink numbers while those are up to date.

    Once an input changes, they fall back on `typed`, the start from which the sheets iterate, or on zeros if there is
    none.
    """

    def chosen(pink: Block, otherwise: Block | None) -> Block:
        """Return cells that take the pink numbers while they are current, and `otherwise` when they are not."""
        formula = IF(solver.current > 0, MAX(or_zero(pink), 0), 0 if otherwise is None else otherwise)
        fallback = np.zeros(pink.shape) if otherwise is None else otherwise.values
        return working(pink.term, pink.axes, formula, np.maximum(pink.numbers, 0) if solver.is_current else fallback)

    if typed is None:
        return Curves(*(chosen(pink, None) for pink in peak))
    return Curves(*map(chosen, peak, typed.blocks))


def _for_the_sample(problem: Problem, solver: Solver, present: Block, error: Block) -> Block:
    """Widen a standard error to the fish really measured, since the engine takes every counted fish as measured."""
    widened = error * SQRT(ratio(problem.total, problem.measured))
    expected = error.values * np.sqrt(divide(problem.total.value, problem.measured.value))
    shown = AND(solver.current > 0, present > 0, ISNUMBER(error))
    is_shown = solver.is_current & (present.values > 0)
    return working(error.term, error.axes, shown_if(shown, widened), only_where(is_shown, expected))


def _stale_notice(problem: Problem, solver: Solver) -> Notice:
    """Return the notice that the pink numbers are out of date, raised only once there is something to fit.

    With the grouped likelihood the workbook has no answer without them, so it waits. With the midpoint likelihood the
    sheets iterate by themselves, so it is only a note.
    """
    if problem.grouped:
        notice = solver.notice(Level.WAITING, say.NOT_SOLVED)
    else:
        notice = solver.notice(Level.INFO, say.LIVE_ONLY)
    return replace(
        notice, when=AND(problem.ready, solver.current.eq(0)), holds=problem.is_ready and not solver.is_current
    )
