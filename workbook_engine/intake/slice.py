"""`slice`: its options as yellow cells, and back."""

from typing import Any

from workbook_engine.intake import classes, keys
from workbook_engine.intake.given import Draft, Given
from workbook_engine.layouts.case import Case

_SETTINGS = ("rounding", "split")


def prepare(given: Given) -> Draft:
    lengths = classes.length_draft(given, classes.length_sample(given))
    return lengths | keys.growth_draft(given) | keys.age_draft(*given.need("ages")) | slicing_draft(given)


def blank(given: Given) -> Draft:
    return Draft({"classes": given["classes"]}) | keys.age_draft(given["ages"]) | slicing_draft(given)


def recover(case: Case) -> dict[str, Any]:
    return {"counts": classes.recover_lengths(case), "ages": keys.recover_ages(case), **recover_slicing(case)}


def slicing_draft(given: Given) -> Draft:
    return Draft({name: given[name] for name in _SETTINGS})


def recover_slicing(case: Case) -> dict[str, Any]:
    return keys.recover_growth(case) | {name: case.settings[name] for name in _SETTINGS}
