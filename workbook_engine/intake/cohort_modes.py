"""`cohort-modes`: its options as yellow cells, and back."""

from typing import Any

import numpy as np

from workbook_engine.intake import classes, keys
from workbook_engine.intake.given import Draft, Given
from workbook_engine.layouts.case import Case
from workbook_engine.limits import LIMITS
from workbook_engine.methods.growth_curve import GrowthCurve
from workbook_engine.text import cohort_modes as say

_SD = ("sd_inf", "sd_rate")
_SEARCH = ("mode_range", "sd_min", "sd_max", "sd_step")
_RESAMPLING = ("bootstrap", "seed")
_NEARLY_GROWN = 0.9  # of Linf; older cohorts are all much the same length


def prepare(given: Given) -> Draft:
    lengths, growth = classes.length_draft(given, classes.length_sample(given)), keys.growth_draft(given)
    ages = given["ages"] or _ages_until_grown(given, GrowthCurve(**growth.inputs))
    return lengths | growth | keys.age_draft(ages) | cohorts_draft(given) | _search_draft(given)


def blank(given: Given) -> Draft:
    settings = {"classes": given["classes"], "periods": given["periods"], "cohort_rounds": given["rounds"]}
    return Draft(settings, {"season": 1}) | keys.age_draft(given["ages"]) | _search_draft(given)


def recover(case: Case) -> dict[str, Any]:
    return {
        "counts": classes.recover_lengths(case),
        "ages": keys.recover_ages(case),
        **keys.recover_growth(case),
        **recover_cohorts(case),
        **classes.recover_numbers(case, *_SEARCH),
        **{name: case.settings[name] for name in _RESAMPLING},
    }


def cohorts_draft(given: Given) -> Draft:
    """What `cohort_ages` needs besides lengths, ages and the growth curve."""
    inputs = {**dict(zip(_SD, given.need(*_SD), strict=True)), "season": given["season"]}
    settings = {"periods": given["periods"], "cohort_rounds": given["rounds"]}
    return Draft(settings, inputs) | classes.measured_draft(given)


def recover_cohorts(case: Case) -> dict[str, Any]:
    numbers = classes.recover_numbers(case, *_SD, "season") | {"measured": classes.recover_measured(case)}
    return numbers | {"periods": case.settings["periods"], "rounds": case.settings["cohort_rounds"]}


def _search_draft(given: Given) -> Draft:
    return Draft({name: given[name] for name in _RESAMPLING}, {name: given[name] for name in _SEARCH})


def _ages_until_grown(given: Given, curve: GrowthCurve) -> range:
    oldest = int(np.clip(curve.age(np.array(_NEARLY_GROWN * curve.linf)), 1, LIMITS["ages"] - 1))
    given.notes.append(say.DEFAULT_AGES.format(oldest))
    return range(oldest + 1)
