"""Turn the options of `per-recruit` into yellow cells, and back."""

from workbook_engine.fishery.at_age.inputs import given_or_carried, rates_draft, recover_rates
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain

PLAIN = Plain(settings=("catch_equation",))


def prepare(given: Given) -> Draft:
    """Take the rates at age, and recruits per spawner if they are given or came with the rates."""
    return rates_draft(given) | given_or_carried(given, ["rps"])


def blank(given: Given) -> Draft:
    """Return the one setting that sizes a template, which is its rows for ages."""
    return Draft({"ages": given["age_rows"]})


def recover(case: Case) -> Options:
    """Return the options that would give `case`."""
    return recover_rates(case, ["rps"])
