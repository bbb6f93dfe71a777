"""`sample-size`: its options as yellow cells, and back."""

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain
from workbook_engine.limits import check_size
from workbook_engine.methods.sample_size import words as say

PLAIN = Plain(numbers=("population", "design_effect", "fish"))


def prepare(given: Given) -> Draft:
    return _targets(given, "share") | _targets(given, "cv")


def blank(given: Given) -> Draft:
    return Draft({"shares": given["shares"]}) | _targets(given, "cv")


def recover(case: Case) -> Options:
    return {name: [float(x) for x in case.inputs[name] if not np.isnan(x)] or None for name in ("share", "cv")}


def _targets(given: Given, name: str) -> Draft:
    values = list(dict.fromkeys(given[name]))
    if not values:
        raise InputError(say.NO_TARGETS)
    return Draft({f"{name}s": check_size("targets", len(values))}, {name: values})
