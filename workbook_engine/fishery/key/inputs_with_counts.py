"""Turn the options for a sample and its key into the inputs of `cells_with_counts`, and back."""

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
    """Return the yellow cells of `--counts`, and of either `--key` or `--length-at-age`."""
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
    """Return the settings and the ages of an empty template."""
    by = given["by"]
    typed = given["key_from"] == "key"
    settings = {"by": by, "key": "typed" if typed else _key_rule(given, by)}
    rows = given["classes"] or _TEMPLATE_ROWS[by]
    if by == "length":
        settings["classes"] = rows
    else:
        settings |= {"grades": rows, "weighed": True}
        if not typed:
            settings["grade_unit"] = given["grade_unit"]
    return Draft(settings) | age_draft(given["ages"])


def recover_keyed(case: Case) -> Options:
    """Return the options that would give this workbook's sample and key."""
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
    """Tell whether the fish go by grade or by length. Where the records have both, the other tables decide."""
    columns = given.table("counts").frame
    if given.has("key"):
        if "grade" in given.table("key").frame:
            return "grade"
        return "length"
    if "grade" in columns and (given.has("grades") or "lower" not in columns):
        return "grade"
    return "length"


def _key_rule(given: Given, by: str) -> str:
    """Return the rule that makes the key from length at age, once it is known to suit the classes."""
    if by == "grade" and given["key_rule"] == "density":
        raise InputError(say.DENSITY_NEEDS_LENGTHS)
    return str(given["key_rule"])
