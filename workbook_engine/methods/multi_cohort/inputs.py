"""This module turns the options of `multi-cohort` into yellow cells, and those cells back into options."""

import numpy as np
import pandas as pd

from workbook_engine.fishery.ages.inputs import age_columns
from workbook_engine.fishery.catch_at_age import inputs as catch_at_age
from workbook_engine.fishery.catch_at_age.numerics import Diagonals, extent
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.numerics import Fishery, iterate
from workbook_engine.methods.multi_cohort.numerics_search import smallest_start
from workbook_engine.text import Note

PLAIN = Plain(settings=("update", "zeros"), numbers=("tolerance",))
_SPARE_SHEETS = 5  # so that the sheets still converge after an input is changed
_SHEETS_AFTER_HEAD_START = 3
# Past either, a sheet for every iteration is of no use to a reader, and the engine takes a head start.
_MOST_SHEETS = 200
_MOST_CATCHES_IN_ALL_SHEETS = 50_000


def prepare(given: Given) -> Draft:
    """Return the yellow cells and settings, and decide how many iterations get a sheet of their own.

    If convergence would need too many sheets, or there is no effort, the engine takes a "head start": it iterates to
    convergence itself, and a few sheets continue from its result. A start of "best" leaves that cell empty, for the
    engine to find.
    """
    given.need("catch", "m")
    rows = catch_at_age.catch_rows(given)
    draft = catch_at_age.catch_draft(given, rows, _single_ages(given, rows), with_effort=given.has("effort"))
    if given["initial_recruits"] == "best":
        start = np.nan
    else:
        start = given["initial_recruits"]
    draft |= PLAIN.draft(given) | Draft(inputs={"initial_recruits": start})
    chosen_sheets = given["iterations"]
    sheets_to_converge = None
    if given.has("effort"):
        sheets_to_converge = chosen_sheets or _sheets_needed(draft)
        if sheets_to_converge is None:
            given.notes.append(say.HEAD_START)
    sheets = chosen_sheets or sheets_to_converge or _SHEETS_AFTER_HEAD_START
    needs_head_start = sheets_to_converge is None
    settings = {"iterations": sheets, "iterations_chosen": bool(chosen_sheets), "head_start": needs_head_start}
    return draft | Draft(settings)


def blank(given: Given) -> Draft:
    """Return the settings of an empty template.

    Without effort, the engine iterates first (the "head start"), so by default only a few sheets follow.
    """
    no_effort = given["no_effort"]
    if no_effort and not given.has("iterations"):
        sheets = _SHEETS_AFTER_HEAD_START
    else:
        sheets = given["iterations"]
    settings = {"iterations": sheets, "iterations_chosen": False, "head_start": no_effort}
    return catch_at_age.blank_draft(given, with_effort=not no_effort) | Draft(settings)


def recover(case: Case) -> Options:
    """Return the options that would build this workbook again. The number of sheets is kept only if it was chosen."""
    options = catch_at_age.recover_catch(case) | Plain(numbers=("initial_recruits",)).recover(case)
    if case.flag("iterations_chosen"):
        sheets = case.settings["iterations"]
    else:
        sheets = None
    return options | {"iterations": sheets}


def _single_ages(given: Given, rows: pd.DataFrame) -> list[float]:
    """Return the ages to fit. The model follows single year classes, so a plus group stays only if asked for."""
    table = given.table("catch")
    ages = catch_at_age.chosen_ages(given)
    catch_at_age.note_left_out(given, rows, [age for age in age_columns(table) if age not in ages])
    ends_in_plus_group = catch_at_age.marked_plus_group(table) == ages[-1]
    if not ends_in_plus_group:
        return ages
    warning = say.PLUS_AS_AGE if given.has("ages") else say.PLUS_LEFT_OUT
    given.warnings.append(
        Note("plus_group", warning.format(place=table.place(), age=ages[-1], fish=rows[ages[-1]].sum()))
    )
    return ages if given.has("ages") else ages[:-1]


def _sheets_needed(draft: Draft) -> int | None:
    """Return the sheets that the iterations take to settle, with some to spare, or None if that is too many.

    It runs the analysis in NumPy to count them. An age with no M takes that of the age before, and an empty start is
    the smallest that works.
    """
    catch = draft.inputs["catch"]
    tolerance = draft.inputs["tolerance"]
    fishery = Fishery.of(
        catch,
        Diagonals.of(catch.shape, *extent(catch)),
        pd.Series(draft.inputs["m"]).ffill().to_numpy(),
        np.array(draft.inputs["effort"], dtype=float),
        zeros=draft.settings["zeros"] == "observed",
        exact=draft.settings["update"] == "tanaka",
    )
    most_sheets = min(_MOST_SHEETS, _MOST_CATCHES_IN_ALL_SHEETS // fishery.catch.size)
    start = draft.inputs["initial_recruits"]
    with np.errstate(all="ignore"):  # the layout says what is wrong with the inputs
        if np.isnan(start):
            start = smallest_start(fishery, tolerance)
        first_estimates = fishery.start(start)
        needed = len(iterate(fishery, first_estimates, most_sheets + 1, tolerance))
    if needed <= most_sheets:
        return needed + _SPARE_SHEETS
    return None
