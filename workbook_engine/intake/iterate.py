"""`iterate`: its options as yellow cells, and back."""

from typing import Any, Literal

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.intake import classes, keys
from workbook_engine.intake.given import Draft, Given
from workbook_engine.layouts.case import Case
from workbook_engine.text import intake as say

_TEMPLATE_ROWS = {"grade": 12, "length": 60}


def prepare(given: Given) -> Draft:
    given.need("counts")
    given.not_both("key", "length_at_age")
    if not given.has("key", "length_at_age"):
        raise InputError(say.KEY_OR_LENGTH_AT_AGE.format(given.method))
    by = given["by"] or _classes_at_hand(given)
    sample = classes.grade_sample(given) if by == "grade" else classes.length_sample(given)
    if given.has("key"):
        draft = keys.typed_key_draft(given, sample, by) | Draft({"key": "typed"})
    else:
        counted = classes.graded_by_size(given, sample) if by == "grade" else classes.length_draft(given, sample)
        draft = counted | keys.length_at_age_draft(given) | Draft({"key": _key_rule(given, by)})
    return draft | Draft({"by": by, "iterations": given["iterations"]}) | _bootstrap(given, draft.settings["ages"])


def blank(given: Given) -> Draft:
    by, typed = given["by"], given["key_from"] == "key"
    settings = {"by": by, "iterations": given["iterations"], "bootstrap": 0, "seed": 0}
    settings["grades" if by == "grade" else "classes"] = given["classes"] or _TEMPLATE_ROWS[by]
    settings["key"] = "typed" if typed else _key_rule(given, by)
    if by == "grade" and not typed:
        settings["grade_unit"] = given["grade_unit"]
    return Draft(settings) | keys.age_draft(given["ages"])


def recover(case: Case) -> dict[str, Any]:
    by, rule = case.settings["by"], case.settings["key"]
    options = classes.recover_grades(case) if by == "grade" else {"counts": classes.recover_lengths(case)}
    if rule == "typed":
        options["key"] = keys.recover_key(case, by)
    else:
        options |= {"length_at_age": keys.recover_length_at_age(case), "key_rule": rule}
    if case.settings["bootstrap"]:
        options |= {name: case.settings[name] for name in ("bootstrap", "seed")}
        options["measured"] = classes.recover_numbers(case, "sampled")["sampled"]
        if rule == "typed":
            aged = np.asarray(case.inputs["aged"])[~np.isnan(case.inputs["key"]).all(axis=0)]
            options["key_n"] = None if np.isnan(aged).any() else aged.tolist()
    return options | {"iterations": case.settings["iterations"]}


def _classes_at_hand(given: Given) -> Literal["grade", "length"]:
    """Measurements may have both a grade and a length; then the other tables tell which is meant."""
    columns = given.table("counts").frame
    if given.has("key"):
        return "grade" if "grade" in given.table("key").frame else "length"
    return "grade" if "grade" in columns and (given.has("grades") or "lower" not in columns) else "length"


def _key_rule(given: Given, by: str) -> str:
    if by == "grade" and given["key_rule"] == "density":
        raise InputError(say.DENSITY_NEEDS_LENGTHS)
    return str(given["key_rule"])


def _bootstrap(given: Given, ages: int) -> Draft:
    if not given["bootstrap"]:
        return Draft({"bootstrap": 0, "seed": 0})
    inputs = {"sampled": given["measured"]}
    if given.has("key") and (aged := given["key_n"]):
        if len(aged) not in (1, ages):
            raise InputError(say.ONE_OR_EACH.format(flag="--key-n", given=len(aged), ages=ages))
        inputs["aged"] = np.broadcast_to(aged, ages)
    return Draft({"bootstrap": given["bootstrap"], "seed": given["seed"]}, inputs)
