"""Turn what may be typed for the last year, its F and its recruits, into yellow cells and back."""

import numpy as np

from workbook_engine.fishery.catch_at_age.inputs import for_each_age
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options


def draft(given: Given, catch: Draft, *, with_f: bool) -> Draft:
    """Make the yellow cells for the years and ages of `catch`. `with_f` says that the last year's F is given.

    The recruits are a typed number of fish, or else the number of years to average. A typed F or number of fish belongs
    to one year, which `typed_for` records so that a year added later raises a caution.
    """
    inputs = {}
    if with_f:
        given.need("last_f")
        inputs["last_f"] = for_each_age(given, "last_f", catch.settings["ages"])
    recruits = given["last_recruits"]
    if recruits and recruits.fish:
        inputs["last_recruits"] = recruits.fish
    elif recruits:
        inputs["recruit_mean_years"] = recruits.years or given["recent_years"]
    if with_f or "last_recruits" in inputs:
        inputs["typed_for"] = given["typed_for"] or catch.inputs["year"][-1]
    return Draft(inputs=inputs)


def recover(case: Case) -> Options:
    """Return the options that would give these cells of a saved workbook."""
    last_f = np.atleast_1d(np.asarray(case.inputs.get("last_f"), dtype=float))
    mean_years = typed_number(case, "recruit_mean_years")
    return {
        "last_f": last_f[~np.isnan(last_f)].tolist() or None,
        "last_recruits": f"mean:{mean_years:g}" if mean_years else typed_number(case, "last_recruits"),
        "typed_for": typed_number(case, "typed_for"),
    }


def typed_number(case: Case, name: str) -> float | None:
    """Return the number in a single yellow cell, or None if it is empty or the workbook is too old to have it."""
    number = float(np.asarray(case.inputs.get(name), dtype=float))
    return None if np.isnan(number) else number
