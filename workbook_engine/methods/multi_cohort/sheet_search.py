"""This sheet holds the pink numbers, which take many runs of the analysis or too many iterations for a sheet each."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from workbook_engine.arrays import Floats, only_where
from workbook_engine.book import POSITIVE, Block, Figures, Rule, Section, Sheet, Table, fixed_axis
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.fishery.catch_at_age.options import LEAST_TOLERANCE
from workbook_engine.frame.case import Case
from workbook_engine.frame.solver import Solver
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.numerics_search import converge, smallest_start, trials
from workbook_engine.methods.multi_cohort.sheet_model import Model

_START_TIMES = np.array([1, 1.1, 1.25, 1.5, 2, 2.5, 3])  # multiples of the smallest start
_M_TIMES = np.array([0.25, 0.5, 0.75, 1, 1.25, 1.5, 2])
_M_IF_NONE = 0.2  # multiples of 0 would show nothing


@dataclass(frozen=True)
class HeadStart:
    """This is where the engine's own iterations ended."""

    iterations: Block
    recruits: Block
    q: Block
    intensity: Block | None  # by year; it is estimated only where no effort is given


@dataclass(frozen=True)
class Search:
    """This holds the two inputs that steer the iterations, and the numbers that the engine finds with them."""

    typed_start: Block
    tolerance: Block
    solver: Solver
    smallest: Block  # the fewest starting recruits from which no stock goes negative
    starts: Block  # the other starts that are tried
    ssc_by_start: Block
    m: Block  # the other values of M that are tried, as means over the ages
    ssc_by_m: Block
    doubled: Block  # relative recruitment from twice the start
    head_start: HeadStart | None

    def sheet(self) -> Sheet:
        """Return the sheet that shows the pink numbers."""
        (trial,) = self.starts.axes
        (classes,) = self.doubled.axes
        sections: list[Section] = [
            Figures([self.smallest]),
            Table(trial, [self.starts, self.ssc_by_start], caption=say.SSC_BY_START),
            Table(trial, [self.m, self.ssc_by_m], caption=say.SSC_BY_M),
            Table(classes, [self.doubled], caption=say.DOUBLED_CAPTION),
        ]
        if self.head_start:
            head_start = self.head_start
            estimates = [
                block for block in (head_start.recruits, head_start.q, head_start.intensity) if block is not None
            ]
            sections.append(Figures([head_start.iterations], say.AHEAD_CAPTION))
            sections += [Table(block.axes[0], [block]) for block in estimates]
        return Sheet(say.SEARCH_SHEET, say.SEARCH_TITLE, sections, say.SEARCH_NOTE)


def search(case: Case, model: Model) -> Search:
    """Declare the start, the tolerance and the pink numbers. It reads the setting `head_start`.

    The input `initial_recruits` is left empty to ask for the smallest start that works.
    """
    data = model.classes.data
    classes = model.classes.axis
    runs_ahead = case.flag("head_start")
    sheets_after_head_start = case.size("iterations") if runs_ahead else 0
    typed_start = case.input("initial_recruits", say.START, (), POSITIVE)
    tolerance = case.input("tolerance", say.TOLERANCE, (), Rule(LEAST_TOLERANCE))
    solver = Solver(
        case,
        [*data.number_inputs, typed_start, tolerance],
        lambda: _solve(model, typed_start.value, tolerance.value, sheets_after_head_start),
    )
    trial = (fixed_axis(say.TRIAL, range(1, len(_START_TIMES) + 1), say.TRIAL_PATTERN),)
    head_start = HeadStart(
        solver.block("iterations", say.AHEAD, ()),
        solver.block("recruits", shared.RECRUITS, (classes,)),
        solver.block("q", say.Q, (data.ages,)),
        None if data.effort else solver.block("intensity", say.INTENSITY, (data.years,)),
    )
    return Search(
        typed_start=typed_start,
        tolerance=tolerance,
        solver=solver,
        smallest=solver.block("smallest_start", say.SMALLEST, ()),
        starts=solver.block("trial_start", say.START, trial),
        ssc_by_start=solver.block("ssc_by_start", say.SSC, trial),
        m=solver.block("trial_m", say.TRIAL_M, trial),
        ssc_by_m=solver.block("ssc_by_m", say.SSC, trial),
        doubled=solver.block("doubled", say.DOUBLED, (classes,)),
        head_start=head_start if runs_ahead else None,
    )


def _solve(model: Model, typed: float, tolerance: float, continued: int) -> dict[str, Any] | None:
    """Return the pink numbers by name, or None while an input is lacking.

    `typed` is the starting recruits, or NaN to use the smallest that work. If none works the result is empty but not
    None, so that the workbook counts as solved and can say so. `continued` is the number of sheets that follow the
    engine's own iterations, or 0 if the sheets do them all.
    """
    data = model.classes.data
    fishery = model.fishery
    lacks_effort = data.effort is not None and (data.effort.notice.raised or not data.effort.is_given)
    if not data.ready.value or lacks_effort or np.isnan(tolerance):
        return None
    smallest = smallest_start(fishery, tolerance, continued)
    start = smallest if np.isnan(typed) else typed
    if np.isnan(start):
        return {}
    found = {"smallest_start": smallest, **_sensitivity(model, smallest, start, tolerance)}
    if continued:
        (recruits, q, intensity), iterations = converge(fishery, start, tolerance)
        found |= {"iterations": iterations, "recruits": recruits, "q": q, "intensity": intensity}
    return found


def _sensitivity(model: Model, smallest: float, start: float, tolerance: float) -> dict[str, Floats]:
    """Return the pink numbers that show how the fit depends on the starting recruits and on M.

    They are the sum of squared catch residuals at multiples of the `smallest` start (Figure 25) and of M (Table 16),
    and relative recruitment from twice `start` (Figure 27). If M is 0, multiples of a usual M are tried instead.
    """
    m = model.fishery.m
    in_use = model.classes.data.ages_left.values > 0
    other_m = np.outer(_M_TIMES, m if m.any() else _M_IF_NONE * in_use)
    other_starts = smallest * _START_TIMES
    start_count = len(_START_TIMES)
    # All trials run at once: first the other starts, then the other values of M, and last twice the start.
    starts = np.concatenate([other_starts, np.full(len(other_m), start), [2 * start]])
    found = trials(model.fishery, starts, np.vstack([np.tile(m, (start_count, 1)), other_m, m]), tolerance)
    doubled = found.recruits[-1]
    caught = model.fishery.least > 0
    return {
        "trial_start": other_starts,
        "ssc_by_start": found.ssc[:start_count],
        "trial_m": other_m[:, in_use].mean(axis=1),
        "ssc_by_m": found.ssc[start_count:-1],
        "doubled": only_where(caught, doubled / doubled[caught].mean()),
    }
