"""Turn the options of `slice` into yellow cells, and yellow cells back into options."""

from workbook_engine.fishery.ages.inputs import age_draft, recover_ages
from workbook_engine.fishery.classes import inputs as classes
from workbook_engine.fishery.inputs import GROWTH, SLICING
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options

PLAIN = GROWTH | SLICING


def prepare(given: Given) -> Draft:
    """Return the yellow cells of the lengths and the ages. Those of the growth curve come by way of `PLAIN`."""
    lengths = classes.length_draft(given, classes.length_sample(given))
    (ages,) = given.need("ages")
    return lengths | age_draft(ages)


def blank(given: Given) -> Draft:
    """Return the settings of a template: its ages, and how many length classes it has room for."""
    return Draft({"classes": given["classes"]}) | age_draft(given["ages"])


def recover(case: Case) -> Options:
    """Return the options that would build this workbook again."""
    return {"counts": classes.recover_lengths(case), "ages": recover_ages(case)}
