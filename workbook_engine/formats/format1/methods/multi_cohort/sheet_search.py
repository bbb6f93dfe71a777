"""The pink numbers of multi-cohort analysis, which take many runs of it or too many iterations for a sheet each."""

from workbook_engine.book import POSITIVE, Rule, fixed_axis
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.fishery.catch_at_age.options import LEAST_TOLERANCE
from workbook_engine.formats.format1.frame.solver import Solver
from workbook_engine.frame.case import Case
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.sheet_model import Model
from workbook_engine.methods.multi_cohort.sheet_search import _START_TIMES, HeadStart, Search, _solve


def search(case: Case, model: Model) -> Search:
    """Setting `head_start`; inputs `initial_recruits`, which is empty for the smallest that works, and `tolerance`."""
    data, classes, runs_ahead = model.classes.data, model.classes.axis, case.flag("head_start")
    continued = case.size("iterations") if runs_ahead else 0
    typed = case.input("initial_recruits", say.START, (), POSITIVE)
    tolerance = case.input("tolerance", say.TOLERANCE, (), Rule(LEAST_TOLERANCE))
    solver = Solver(
        case, [*data.number_inputs, typed, tolerance], lambda: _solve(model, typed.value, tolerance.value, continued)
    )
    trial = (fixed_axis(say.TRIAL, range(1, len(_START_TIMES) + 1), say.TRIAL_PATTERN),)
    head_start = HeadStart(
        solver.block("iterations", say.AHEAD, ()),
        solver.block("recruits", shared.RECRUITS, (classes,)),
        solver.block("q", say.Q, (data.ages,)),
        None if data.effort else solver.block("intensity", say.INTENSITY, (data.years,)),
    )
    return Search(
        typed,
        tolerance,
        solver,
        solver.block("smallest_start", say.SMALLEST, ()),
        solver.block("trial_start", say.START, trial),
        solver.block("ssc_by_start", say.SSC, trial),
        solver.block("trial_m", say.TRIAL_M, trial),
        solver.block("ssc_by_m", say.SSC, trial),
        solver.block("doubled", say.DOUBLED, (classes,)),
        head_start if runs_ahead else None,
    )
