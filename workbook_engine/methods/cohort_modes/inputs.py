"""`cohort-modes`: its options as yellow cells, and back."""

import numpy as np

from workbook_engine.fishery.ages.inputs import age_draft, recover_ages
from workbook_engine.fishery.classes import inputs as classes
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.fishery.inputs import GROWTH, MEASURED
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain
from workbook_engine.limits import LIMITS
from workbook_engine.methods.cohort_modes import words as say

_COHORTS = MEASURED | Plain(settings=("periods",), needed=("sd_inf", "sd_rate"), numbers=("season",))
PLAIN = GROWTH | _COHORTS | Plain(settings=("bootstrap", "seed"), numbers=("mode_range", "sd_min", "sd_max", "sd_step"))
_NEARLY_GROWN = 0.9  # of Linf; older cohorts are all much the same length


def prepare(given: Given) -> Draft:
    lengths = classes.length_draft(given, classes.length_sample(given))
    growth = GROWTH.draft(given)
    ages = given["ages"] or _ages_until_grown(given, GrowthCurve(**growth.inputs))
    return lengths | age_draft(ages, or_older=not given["ages"]) | cohorts_draft(given)


def blank(given: Given) -> Draft:
    settings = {"classes": given["classes"], "cohort_rounds": given["rounds"]}
    return Draft(settings, {"season": 1}) | age_draft(given["ages"])


def recover(case: Case) -> Options:
    return {"counts": classes.recover_lengths(case), "ages": recover_ages(case), **recover_cohorts(case)}


def cohorts_draft(given: Given) -> Draft:
    """What `cohort_ages` needs besides lengths, ages and the growth curve."""
    return _COHORTS.draft(given) | Draft({"cohort_rounds": given["rounds"]})


def recover_cohorts(case: Case) -> Options:
    return _COHORTS.recover(case) | {"rounds": case.settings["cohort_rounds"]}


def _ages_until_grown(given: Given, curve: GrowthCurve) -> range:
    oldest = int(np.clip(curve.age(np.array(_NEARLY_GROWN * curve.linf)), 1, LIMITS["ages"] - 1))
    given.notes.append(say.DEFAULT_AGES.format(oldest))
    return range(oldest + 1)
