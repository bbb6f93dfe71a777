"""`per-recruit`: its options as yellow cells, and back."""

from workbook_engine.fishery.at_age.inputs import given_or_carried, rates_draft, recover_rates
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain

PLAIN = Plain(settings=("catch_equation",))


def prepare(given: Given) -> Draft:
    return rates_draft(given) | given_or_carried(given, ["rps"])


def blank(given: Given) -> Draft:
    return Draft({"ages": given["age_rows"]})


def recover(case: Case) -> Options:
    return recover_rates(case, ["rps"])
