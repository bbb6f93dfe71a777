"""Turn the options of `age-length-key` into yellow cells, and yellow cells back into options."""

from workbook_engine.fishery.ages.inputs import age_draft
from workbook_engine.fishery.classes import inputs as classes
from workbook_engine.fishery.inputs import MEASURED
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.methods.age_length_key.inputs_aged import aged_draft, own_aged_fish, recover_aged

PLAIN = MEASURED


def prepare(given: Given) -> Draft:
    """Return the settings and yellow cells of a workbook that is built from measured and aged fish."""
    given.need("counts", "aged")
    counts = given.table("counts")
    sample = classes.length_sample(given)
    return aged_draft(given, own_aged_fish(given, counts), sample, classes.length_draft(given, sample), given["ages"])


def blank(given: Given) -> Draft:
    """Return the settings of a template, which has sheets for filling gaps only if they are asked for."""
    rounds = given["iterations"] if given["fill_gaps"] else 0
    return Draft({"classes": given["classes"], "gap_rounds": rounds}) | age_draft(given["ages"])


def recover(case: Case) -> Options:
    """Return the options that would build this workbook again."""
    return {"counts": classes.recover_lengths(case), **recover_aged(case)}
