"""This module turns the options of `least-squares` into yellow cells, and those cells back into options."""

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_draft
from workbook_engine.fishery.inputs import MEASURED
from workbook_engine.fishery.key.inputs_with_counts import blank_keyed, keyed_draft, recover_keyed
from workbook_engine.frame.case import OR_OLDER, Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain
from workbook_engine.methods.least_squares import words as say
from workbook_engine.text import listed

PLAIN = MEASURED | Plain(numbers=("count_se",))
# These inputs have the ages as their last axis. The second flags a plus group.
_BY_AGE = ("age", "age" + OR_OLDER, "mean", "sd", "aged", "key")


def prepare(given: Given) -> Draft:
    """Return the settings and inputs of a workbook, for the ages that were asked for or else for all the key's."""
    draft = _with_equations(given, keyed_draft(given))
    if given.has("ages"):
        return draft | _chosen_ages(given, draft)
    return draft


def blank(given: Given) -> Draft:
    """Return the settings of an empty template."""
    return _with_equations(given, blank_keyed(given))


def recover(case: Case) -> Options:
    """Return the options that would build this workbook again."""
    options = recover_keyed(case)
    if case.choice("normal_equations") == "analytic":
        return options | {"normal_equations": "analytic", "key_rule": None}
    # The default rule is left unsaid, so that `fill` may still ask for the analytic form.
    if case.choice("key") == "probability":
        return options | {"key_rule": None}
    return options


def _with_equations(given: Given, draft: Draft) -> Draft:
    """Return `draft` with the setting that says whether the normal equations are summed or analytic.

    The analytic form integrates normal densities of length. So it sets the key's rule to "density", and is refused with
    grades, a typed key or another `--key-rule`.
    """
    if given["normal_equations"] == "summed":
        return draft | Draft({"normal_equations": "summed"})
    by = draft.settings["by"]
    rule = draft.settings["key"]
    asks_for_another_rule = given.has("key_rule") and rule != "density"
    if by == "grade" or rule == "typed" or asks_for_another_rule:
        raise InputError(say.ANALYTIC_NEEDS)
    return draft | Draft({"normal_equations": "analytic", "key": "density"})


def _chosen_ages(given: Given, draft: Draft) -> Draft:
    """Return the inputs by age cut down to `--ages`, and refuse an age that the key does not have."""
    known = list(draft.inputs["age"])
    missing = [age for age in given["ages"] if age not in known]
    if missing:
        place = given.table("key" if given.has("key") else "length_at_age").place()
        missing_ages = listed(f"{age:g}" for age in missing)
        known_ages = listed(f"{age:g}" for age in known)
        raise InputError(say.UNKNOWN_AGES.format(missing_ages, known_ages, place=place))
    chosen_columns = [known.index(age) for age in given["ages"]]
    inputs = {name: np.asarray(draft.inputs[name])[..., chosen_columns] for name in _BY_AGE if name in draft.inputs}
    # An age is a plus group if either the table or `--ages` marks it so.
    inputs["age" + OR_OLDER] |= age_draft(given["ages"]).inputs["age" + OR_OLDER]
    return Draft({"ages": len(chosen_columns)}, inputs)
