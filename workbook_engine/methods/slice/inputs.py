"""`slice`: its options as yellow cells, and back."""

from workbook_engine.fishery.ages.inputs import age_draft, recover_ages
from workbook_engine.fishery.classes import inputs as classes
from workbook_engine.fishery.inputs import GROWTH, SLICING
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options

PLAIN = GROWTH | SLICING


def prepare(given: Given) -> Draft:
    return classes.length_draft(given, classes.length_sample(given)) | age_draft(*given.need("ages"))


def blank(given: Given) -> Draft:
    return Draft({"classes": given["classes"]}) | age_draft(given["ages"])


def recover(case: Case) -> Options:
    return {"counts": classes.recover_lengths(case), "ages": recover_ages(case)}
