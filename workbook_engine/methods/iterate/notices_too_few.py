"""Whether more iterations would give a better estimate, or only follow the key's errors.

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
    may_help: Block  # 1 if the key fits and the numbers still have some way to go
    notice: Notice


def prospect(run: Iterated, limit: Converged | None) -> Prospect:
    (iterations, ages) = run.change.axes
    total = run.classes.total
    ahead = constant(say.AHEAD, 20)
    now = _misfit(run, run.fitted, say.MISFIT_NOW)
    before = _misfit(run, run.fitted_before, say.MISFIT_BEFORE)
    best = MAX(0, now - ahead * (before - now))
    is_best = max(0, now.value - ahead.value * (before.value - now.value))
    way, is_way = _still_to_come(run)
    if limit:
        solver = limit.solver
        converged = limit.solved["converged"]
        at_limit = _misfit(run, limit.fitted, say.MISFIT_AT_LIMIT)
        best = IF(solver.current > 0, at_limit, best)
        way = IF(solver.current > 0, ABS(converged - run.numbers), way)
        if solver.is_current:
            is_best = at_limit.value
            is_way = np.abs(converged.numbers - run.numbers.values)
    least = working(say.LEAST_MISFIT, (), best, is_best, scale=ahead.value * max(now.scale, before.value))
    to_go = working(say.TO_GO, (ages,), way, is_way, scale=ahead.value * total.value)
    moved = divide(is_way.sum() / 2, total.value)
    share = working(say.SHARE_TO_GO, (), ratio(to_go.total() / 2, total), moved, scale=ahead.value)

    by_chance = constant(say.BY_CHANCE, 2)
    some = constant(say.SOME_WAY, 0.02)
    much = constant(say.LONG_WAY, 0.05)
    fits = AND(least <= by_chance * run.classes_with_fish, ROUND(share, _DECIMALS) > some)
    does_fit = is_best <= by_chance.value * run.classes_with_fish.value and np.round(moved, _DECIMALS) > some.value
    may_help = working(say.MAY_HELP, (), flag(fits), does_fit)

    # With no more classes than ages any key can fit, so a near-perfect fit is evidence only where there are more.
    times = constant(say.FAR_BETTER, 10)
    spare = run.classes_with_fish > run.ages_in_use
    has_spare = run.classes_with_fish.value > run.ages_in_use.value
    gains = OR(now - least > run.ages_in_use, AND(spare, ROUND(now - times * least, _DECIMALS) > 0))
    does_gain = now.value - is_best > run.ages_in_use.value
    does_gain |= has_spare and round(now.value - times.value * is_best, _DECIMALS) > 0
    when = AND(may_help > 0, ROUND(share, _DECIMALS) > much, gains)
    holds = does_fit and np.round(moved, _DECIMALS) > much.value and does_gain
    figures = {"iterations": constant(say.ITERATIONS_DONE, iterations.size), "share": share}
    remark = for_classes(run.classes.axis, say.TOO_FEW)
    return Prospect(may_help, Notice(remark, when, holds, figures=figures, at=run.history))


def _still_to_come(run: Iterated) -> tuple[Expr, Floats]:
    """The sum of all further changes, if each shrinks as the last one did."""
    (iterations, ages) = run.change.axes
    squares = run.sum_sq_change
    if iterations.size < 2:
        return expression(0), np.zeros(ages.size)
    slowest = constant(say.SLOWEST, 0.975)
    kept = MIN(SQRT(ratio(squares.at(iterations, -1), squares.at(iterations, -2))), slowest)
    is_kept = min(float(np.sqrt(divide(squares.values[-1], squares.values[-2]))), slowest.value)
    formula = ABS(run.change.at(iterations, -1)) * kept / (1 - kept)
    return formula, np.abs(run.change.values[-1]) * is_kept / (1 - is_kept)


def _misfit(run: Iterated, fitted: Block, term: Term) -> Block:
    """Pearson's chi-square."""
    missed = run.counted.values - run.unassigned.values - fitted.values
    total = run.classes.total.value
    formula = (run.counted - run.unassigned - fitted) ** 2 / MAX(fitted, 1)
    parts = working(term, fitted.axes, formula, missed**2 / np.maximum(fitted.values, 1), scale=total)
    return working(term, (), parts.total(), parts.values.sum(), scale=total)
