"""`age-length-key`: its options as yellow cells, and back."""

from typing import Any

from workbook_engine.intake import classes, keys
from workbook_engine.intake.aged import aged_draft, own_aged_fish, recover_aged
from workbook_engine.intake.given import Draft, Given
from workbook_engine.layouts.case import Case


def prepare(given: Given) -> Draft:
    given.need("counts", "aged")
    counts = given.table("counts")
    sample = classes.length_sample(given)
    draft = aged_draft(given, own_aged_fish(given, counts), sample, classes.length_draft(given, sample), given["ages"])
    return draft | classes.measured_draft(given)


def blank(given: Given) -> Draft:
    rounds = given["iterations"] if given["fill_gaps"] else 0
    return Draft({"classes": given["classes"], "gap_rounds": rounds}) | keys.age_draft(given["ages"])


def recover(case: Case) -> dict[str, Any]:
    measured = classes.recover_measured(case)
    return {"counts": classes.recover_lengths(case), "measured": measured, **recover_aged(case)}
