"""`sample-size`: its options as yellow cells, and back."""

from typing import Any

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.intake.classes import recover_numbers
from workbook_engine.intake.given import Draft, Given
from workbook_engine.layouts.case import Case
from workbook_engine.limits import check_size
from workbook_engine.text import sample_size as say

_SAMPLING = ("population", "design_effect", "fish")


def prepare(given: Given) -> Draft:
    return _targets(given, "share") | _targets(given, "cv") | Draft(inputs={name: given[name] for name in _SAMPLING})


def blank(given: Given) -> Draft:
    return Draft({"shares": given["shares"]}) | _targets(given, "cv")


def recover(case: Case) -> dict[str, Any]:
    targets = {name: [float(x) for x in case.inputs[name] if not np.isnan(x)] or None for name in ("share", "cv")}
    return targets | recover_numbers(case, *_SAMPLING)


def _targets(given: Given, name: str) -> Draft:
    values = list(dict.fromkeys(given[name]))
    if not values:
        raise InputError(say.NO_TARGETS)
    return Draft({f"{name}s": check_size("targets", len(values))}, {name: values})
