"""This module turns the options of `sample-size` into yellow cells, and those cells back into options."""

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain
from workbook_engine.limits import check_size
from workbook_engine.methods.sample_size import words as say

PLAIN = Plain(numbers=("population", "design_effect", "fish"))


def prepare(given: Given) -> Draft:
    """Return the shares and the CVs that the table of sample sizes is to cover."""
    return _targets(given, "share") | _targets(given, "cv")


def blank(given: Given) -> Draft:
    """Return a template with empty rows for the shares, and the CVs filled in."""
    return Draft({"shares": given["shares"]}) | _targets(given, "cv")


def recover(case: Case) -> Options:
    """Return the shares and the CVs that are typed in the workbook, as options."""
    options: Options = {}
    for name in ("share", "cv"):
        typed = [float(target) for target in case.inputs[name] if not np.isnan(target)]
        options[name] = typed or None
    return options


def _targets(given: Given, name: str) -> Draft:
    """Return the distinct values of the option `name` as an input, and their number as a setting."""
    values = list(dict.fromkeys(given[name]))
    if not values:
        raise InputError(say.NO_TARGETS)
    return Draft({f"{name}s": check_size("targets", len(values))}, {name: values})
