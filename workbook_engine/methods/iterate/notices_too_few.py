"""This check asks whether more iterations would give a better estimate, or only follow the key's errors.

They help where the key truly fits. Until the limit is solved, the last iteration's pace stands in for it.
"""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.expression import expression
from workbook_engine.book.functions import ABS, AND, IF, MAX, MIN, OR, ROUND, SQRT, flag, ratio
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.iterate import words as say
from workbook_engine.methods.iterate.sheet_converged import Converged
from workbook_engine.methods.iterate.sheet_worksheet import Iterated
from workbook_engine.text import Term

_DECIMALS = 6  # so that rounding error decides no comparison


@dataclass(frozen=True)
class Prospect:
    """A prospect is what more iterations would bring."""

    may_help: Block  # 1 if the key fits and the numbers still have some way to go
    notice: Notice  # the caution that they clearly would help


@dataclass(frozen=True)
class _Outlook:
    """An outlook compares the last iteration with where the iterations are heading."""

    misfit_now: Block  # Pearson's chi-square after the last iteration
    least_misfit: Block  # the same after endless iterations
    share_to_go: Block  # of the fish, that would change age


def prospect(run: Iterated, limit: Converged | None) -> Prospect:
    """Judge whether more iterations may help, and caution where they would move many fish and fit far better.

    They may help if the least misfit is no more than chance gives for so many classes, so that the key suits the
    sample, and some of the fish have yet to change age.
    """
    iterations, _ = run.change.axes
    outlook = _outlook(run, limit)
    least_misfit = outlook.least_misfit
    share = ROUND(outlook.share_to_go, _DECIMALS)
    expected_share = np.round(outlook.share_to_go.value, _DECIMALS)

    by_chance = constant(say.BY_CHANCE, 2)
    some_share = constant(say.SOME_WAY, 0.02)
    helps = AND(least_misfit <= by_chance * run.classes_with_fish, share > some_share)
    does_help = (
        least_misfit.value <= by_chance.value * run.classes_with_fish.value and expected_share > some_share.value
    )
    may_help = working(say.MAY_HELP, (), flag(helps), does_help)

    large_share = constant(say.LONG_WAY, 0.05)
    gains, does_gain = _fits_far_better(run, outlook)
    notice = Notice(
        remark=for_classes(run.classes.axis, say.TOO_FEW),
        when=AND(may_help > 0, share > large_share, gains),
        holds=does_help and expected_share > large_share.value and does_gain,
        figures={"iterations": constant(say.ITERATIONS_DONE, iterations.size), "share": outlook.share_to_go},
        at=run.history,
    )
    return Prospect(may_help, notice)


def _outlook(run: Iterated, limit: Converged | None) -> _Outlook:
    """Estimate how well endless iterations would fit, and what share of the fish would change age.

    The solved limit answers this while it is current. Otherwise the last iteration's progress is extrapolated: the
    misfit is taken to fall at its last pace for `iterations_ahead` more, and the fish to move as `_still_to_come` says.
    """
    _, ages = run.change.axes
    total = run.classes.total
    iterations_ahead = constant(say.AHEAD, 20)
    misfit_now = _misfit(run, run.fitted, say.MISFIT_NOW)
    misfit_before = _misfit(run, run.fitted_before, say.MISFIT_BEFORE)
    best = MAX(0, misfit_now - iterations_ahead * (misfit_before - misfit_now))
    expected_best = max(0, misfit_now.value - iterations_ahead.value * (misfit_before.value - misfit_now.value))
    fish_to_move, expected_to_move = _still_to_come(run)

    if limit:
        converged = limit.solved["converged"]
        at_limit = _misfit(run, limit.fitted, say.MISFIT_AT_LIMIT)
        best = IF(limit.solver.current > 0, at_limit, best)
        fish_to_move = IF(limit.solver.current > 0, ABS(converged - run.numbers), fish_to_move)
        if limit.solver.is_current:
            expected_best = at_limit.value
            expected_to_move = np.abs(converged.numbers - run.numbers.values)

    least = working(
        say.LEAST_MISFIT,
        (),
        best,
        expected_best,
        scale=iterations_ahead.value * max(misfit_now.scale, misfit_before.value),
    )
    to_go = working(say.TO_GO, (ages,), fish_to_move, expected_to_move, scale=iterations_ahead.value * total.value)
    # A fish that changes age leaves one age and joins another, so the sum counts it twice.
    expected_share = divide(expected_to_move.sum() / 2, total.value)
    share = working(say.SHARE_TO_GO, (), ratio(to_go.total() / 2, total), expected_share, scale=iterations_ahead.value)
    return _Outlook(misfit_now=misfit_now, least_misfit=least, share_to_go=share)


def _fits_far_better(run: Iterated, outlook: _Outlook) -> tuple[Expr, bool]:
    """Return the condition that the misfit would fall by more than chance allows, and NumPy's finding.

    It must fall by more than the number of ages. Where classes outnumber ages, a fall to a small fraction also counts.
    """
    misfit_now = outlook.misfit_now
    least_misfit = outlook.least_misfit
    times = constant(say.FAR_BETTER, 10)
    # With no more classes than ages any key can fit, so a near-perfect fit is evidence only where there are more.
    near_perfect = AND(run.classes_with_fish > run.ages_in_use, ROUND(misfit_now - times * least_misfit, _DECIMALS) > 0)
    has_spare_classes = run.classes_with_fish.value > run.ages_in_use.value
    is_near_perfect = has_spare_classes and round(misfit_now.value - times.value * least_misfit.value, _DECIMALS) > 0
    when = OR(misfit_now - least_misfit > run.ages_in_use, near_perfect)
    return when, misfit_now.value - least_misfit.value > run.ages_in_use.value or is_near_perfect


def _still_to_come(run: Iterated) -> tuple[Expr, Floats]:
    """Estimate how far each age would still move in further iterations, as a formula and in NumPy.

    The changes are taken to shrink geometrically at the rate of the last two. That rate is capped below 1 to keep the
    sum finite. A single iteration gives no rate, and so 0.
    """
    iterations, ages = run.change.axes
    if iterations.size < 2:
        return expression(0), np.zeros(ages.size)
    squares = run.sum_sq_change
    highest_rate = constant(say.SLOWEST, 0.975)
    rate = MIN(SQRT(ratio(squares.at(iterations, -1), squares.at(iterations, -2))), highest_rate)
    expected_rate = min(float(np.sqrt(divide(squares.values[-1], squares.values[-2]))), highest_rate.value)
    formula = ABS(run.change.at(iterations, -1)) * rate / (1 - rate)
    return formula, np.abs(run.change.values[-1]) * expected_rate / (1 - expected_rate)


def _misfit(run: Iterated, fitted: Block, term: Term) -> Block:
    """Return Pearson's chi-square of `fitted` against the counted fish that the key can give an age.

    The divisor is at least one fish, so that a class with almost no fitted fish does not dominate.
    """
    total = run.classes.total.value
    formula = (run.counted - run.unassigned - fitted) ** 2 / MAX(fitted, 1)
    expected_residuals = run.counted.values - run.unassigned.values - fitted.values
    parts = working(term, fitted.axes, formula, expected_residuals**2 / np.maximum(fitted.values, 1), scale=total)
    return working(term, (), parts.total(), parts.values.sum(), scale=total)
