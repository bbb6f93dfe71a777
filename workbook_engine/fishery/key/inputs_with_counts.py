"""Counts by grade or by length with their key, between options and the inputs of `cells_with_counts`."""

from typing import Literal

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_draft, length_at_age_draft, recover_length_at_age
from workbook_engine.fishery.classes import inputs as classes
from workbook_engine.fishery.key import inputs as keys
from workbook_engine.fishery.key import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options

_TEMPLATE_ROWS = {"grade": 12, "length": 60}


def keyed_draft(given: Given) -> Draft:
    given.need("counts")
    given.not_both("key", "length_at_age")
    if not given.has("key", "length_at_age"):
        raise InputError(say.KEY_OR_LENGTH_AT_AGE.format(given.method))
    by = given["by"] or _classes_at_hand(given)
    if by == "grade":
        sample = classes.grade_sample(given)
    else:
        sample = classes.length_sample(given)
    if given.has("key"):
        return keys.typed_key_draft(given, sample, by) | Draft({"key": "typed", "by": by})
    if by == "grade":
        counted = classes.graded_by_size(given, sample)
    else:
        counted = classes.length_draft(given, sample)
    return counted | length_at_age_draft(given) | Draft({"key": _key_rule(given, by), "by": by})


def blank_keyed(given: Given) -> Draft:
    by = given["by"]
    typed = given["key_from"] == "key"
    settings = {"by": by, "key": "typed" if typed else _key_rule(given, by)}
    settings["grades" if by == "grade" else "classes"] = given["classes"] or _TEMPLATE_ROWS[by]
    if by == "grade":
        settings |= {"weighed": True} | ({} if typed else {"grade_unit": given["grade_unit"]})
    return Draft(settings) | age_draft(given["ages"])


def recover_keyed(case: Case) -> Options:
    by = case.choice("by")
    rule = case.choice("key")
    if by == "grade":
        options = classes.recover_grades(case)
    else:
        options = {"counts": classes.recover_lengths(case)}
    if rule == "typed":
        return options | {"key": keys.recover_key(case, by)}
    return options | {"length_at_age": recover_length_at_age(case), "key_rule": rule}


def _classes_at_hand(given: Given) -> Literal["grade", "length"]:
    """Measurements may have both a grade and a length; then the other tables tell which is meant."""
    columns = given.table("counts").frame
    if given.has("key"):
        if "grade" in given.table("key").frame:
            return "grade"
        return "length"
    if "grade" in columns and (given.has("grades") or "lower" not in columns):
        return "grade"
    return "length"


def _key_rule(given: Given, by: str) -> str:
    if by == "grade" and given["key_rule"] == "density":
        raise InputError(say.DENSITY_NEEDS_LENGTHS)
    return str(given["key_rule"])
