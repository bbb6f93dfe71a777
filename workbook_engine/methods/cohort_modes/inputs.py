"""Turn the options of `cohort-modes` into yellow cells, and yellow cells back into options."""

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
_SEARCH = Plain(settings=("bootstrap", "seed"), numbers=("mode_range", "sd_min", "sd_max", "sd_step"))
PLAIN = GROWTH | _COHORTS | _SEARCH
_NEARLY_GROWN = 0.9  # of Linf; older cohorts are all much the same length


def prepare(given: Given) -> Draft:
    """Return the settings and yellow cells of a workbook built from lengths. Default ages end in a plus group."""
    lengths = classes.length_draft(given, classes.length_sample(given))
    growth = GROWTH.draft(given)
    ages = given["ages"] or _ages_until_grown(given, GrowthCurve(**growth.inputs))
    return lengths | age_draft(ages, or_older=not given["ages"]) | cohorts_draft(given)


def blank(given: Given) -> Draft:
    """Return the settings of a template, whose sample is taken to be of the year's first period."""
    settings = {"classes": given["classes"], "cohort_rounds": given["rounds"]}
    return Draft(settings, {"season": 1}) | age_draft(given["ages"])


def recover(case: Case) -> Options:
    """Return the options that would build this workbook again."""
    return {"counts": classes.recover_lengths(case), "ages": recover_ages(case), **recover_cohorts(case)}


def cohorts_draft(given: Given) -> Draft:
    """Return what `cohort_ages` needs besides lengths, ages and the growth curve. `compare` needs the same."""
    return _COHORTS.draft(given) | Draft({"cohort_rounds": given["rounds"]})


def recover_cohorts(case: Case) -> Options:
    """Return the options from which `cohorts_draft` would make these cells again."""
    return _COHORTS.recover(case) | {"rounds": case.settings["cohort_rounds"]}


def _ages_until_grown(given: Given, curve: GrowthCurve) -> range:
    """Return the default ages, from 0 until the fish are nearly grown, and note them for the user."""
    grown_at = curve.age(np.array(_NEARLY_GROWN * curve.linf))
    oldest = int(np.clip(grown_at, 1, LIMITS["ages"] - 1))
    given.notes.append(say.DEFAULT_AGES.format(oldest))
    return range(oldest + 1)
