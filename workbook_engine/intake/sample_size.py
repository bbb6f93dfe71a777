"""`sample-size`: its options as yellow cells, and back."""

from typing import Any

import numpy as np

from workbook_engine.intake.classes import recover_numbers
from workbook_engine.intake.given import Draft, Given
from workbook_engine.layouts.case import Case
from workbook_engine.limits import check_size

_SAMPLING = ("population", "design_effect", "fish")


def prepare(given: Given) -> Draft:
    share, cv = (list(dict.fromkeys(given[name])) for name in ("share", "cv"))
    settings = {"shares": check_size("targets", len(share)), "cvs": check_size("targets", len(cv))}
    return Draft(settings, {"share": share, "cv": cv, **{name: given[name] for name in _SAMPLING}})


def blank(given: Given) -> Draft:
    return Draft({name: given[name] for name in ("shares", "cvs")})


def recover(case: Case) -> dict[str, Any]:
    targets = {name: [float(x) for x in case.inputs[name] if not np.isnan(x)] or None for name in ("share", "cv")}
    return targets | recover_numbers(case, *_SAMPLING)
