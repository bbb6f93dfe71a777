"""`age-length-key`: its options as yellow cells, and back."""

from workbook_engine.fishery.ages.inputs import age_draft
from workbook_engine.fishery.classes import inputs as classes
from workbook_engine.fishery.inputs import MEASURED
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.methods.age_length_key.inputs_aged import aged_draft, own_aged_fish, recover_aged

PLAIN = MEASURED


def prepare(given: Given) -> Draft:
    given.need("counts", "aged")
    counts = given.table("counts")
    sample = classes.length_sample(given)
    return aged_draft(given, own_aged_fish(given, counts), sample, classes.length_draft(given, sample), given["ages"])


def blank(given: Given) -> Draft:
    rounds = given["iterations"] if given["fill_gaps"] else 0
    return Draft({"classes": given["classes"], "gap_rounds": rounds}) | age_draft(given["ages"])


def recover(case: Case) -> Options:
    return {"counts": classes.recover_lengths(case), **recover_aged(case)}
