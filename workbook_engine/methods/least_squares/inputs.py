"""`least-squares`: its options as yellow cells, and back."""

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
_BY_AGE = ("age", "age" + OR_OLDER, "mean", "sd", "aged", "key")


def prepare(given: Given) -> Draft:
    draft = _with_equations(given, keyed_draft(given))
    return draft | (_chosen_ages(given, draft) if given.has("ages") else Draft())


def blank(given: Given) -> Draft:
    return _with_equations(given, blank_keyed(given))


def recover(case: Case) -> Options:
    options = recover_keyed(case)
    if case.choice("normal_equations") == "analytic":
        return options | {"normal_equations": "analytic", "key_rule": None}
    # The default rule is left unsaid, so that `fill` may still ask for the analytic form.
    return options | ({"key_rule": None} if case.choice("key") == "probability" else {})


def _with_equations(given: Given, draft: Draft) -> Draft:
    if given["normal_equations"] == "summed":
        return draft | Draft({"normal_equations": "summed"})
    by = draft.settings["by"]
    rule = draft.settings["key"]
    if by == "grade" or rule == "typed" or (given.has("key_rule") and rule != "density"):
        raise InputError(say.ANALYTIC_NEEDS)
    return draft | Draft({"normal_equations": "analytic", "key": "density"})


def _chosen_ages(given: Given, draft: Draft) -> Draft:
    known = list(draft.inputs["age"])
    if missing := [age for age in given["ages"] if age not in known]:
        place = given.table("key" if given.has("key") else "length_at_age").place()
        names = (listed(f"{age:g}" for age in ages) for ages in (missing, known))
        raise InputError(say.UNKNOWN_AGES.format(*names, place=place))
    chosen = [known.index(age) for age in given["ages"]]
    inputs = {name: np.asarray(draft.inputs[name])[..., chosen] for name in _BY_AGE if name in draft.inputs}
    inputs["age" + OR_OLDER] |= age_draft(given["ages"]).inputs["age" + OR_OLDER]
    return Draft({"ages": len(chosen)}, inputs)
