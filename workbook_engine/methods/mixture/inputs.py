"""This module turns the options of `mixture` into yellow cells, and those cells back into options."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_draft, recover_length_at_age, table_ages
from workbook_engine.fishery.classes import inputs as classes
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.fishery.inputs import GROWTH, MEASURED
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.methods.mixture import words as say
from workbook_engine.options import EndingInPlus

PLAIN = MEASURED
_CURVE = GROWTH.needed
_START_CV = 0.07  # usual for length at age


def prepare(given: Given) -> Draft:
    """Return the lengths, the starting curves and the model. A sample with no fish is refused."""
    lengths = classes.length_draft(given, classes.length_sample(given))
    if not np.any(lengths.inputs["measured"]):
        raise InputError(say.EMPTY_SAMPLE.format(place=given.table("counts").place()))
    return lengths | _start(given) | _model(given)


def blank(given: Given) -> Draft:
    """Return the settings and the ages of an empty template."""
    return Draft({"classes": given["classes"]}) | age_draft(given["ages"]) | _model(given)


def recover(case: Case) -> Options:
    """Return the options that would build this workbook again."""
    return {
        "counts": classes.recover_lengths(case),
        "start": recover_length_at_age(case),
        "sd": case.choice("mixture_sd"),
        "likelihood": case.choice("mixture_likelihood"),
        "iterations": case.settings.get("iterations"),
    }


def mixture_draft(sd: str = "cv", likelihood: str = "grouped") -> Draft:
    """Return the settings that choose the rule for the SDs and the likelihood."""
    return Draft({"mixture_sd": sd, "mixture_likelihood": likelihood})


def _model(given: Given) -> Draft:
    """Return the model's settings. Only the midpoint likelihood iterates on sheets, so only it needs their number."""
    if given["likelihood"] == "midpoint":
        iterations = {"iterations": given["iterations"]}
    else:
        iterations = {}
    return mixture_draft(given["sd"], given["likelihood"]) | Draft(iterations)


def _start(given: Given) -> Draft:
    """Return the starting mean and SD of each age, from either a table or a growth curve."""
    for name in _CURVE:
        given.not_both("start", name)
    if given.has("start"):
        return _start_from_table(given)
    if not given.has(*_CURVE):
        raise InputError(say.START_OR_CURVE)
    return start_on_curve(given, *given.need("ages"))


def start_on_curve(given: Given, ages: Sequence[float]) -> Draft:
    """Return starting means on the growth curve, with SDs at a usual CV, and note that this was done.

    A youngest age at which the curve has no length yet is refused.
    """
    parameters = given.need(*_CURVE)
    mean = np.round(GrowthCurve(*parameters).length(np.array(ages)), 2)
    if mean[0] <= 0:
        raise InputError(say.BEFORE_T0.format(age=ages[0]))
    given.notes.append(say.FROM_CURVE.format(*parameters, cv=_START_CV))
    return age_draft(ages) | Draft(inputs={"mean": mean, "sd": np.round(_START_CV * mean, 4)})


def _start_from_table(given: Given) -> Draft:
    """Return the starting curves of a table. `--ages` picks the rows from its first age to its last.

    The oldest age is a plus group if `--ages` ends in one, or if the table does and its last row is kept.
    """
    table = given.table("start")
    frame = table.frame
    ages = given["ages"]
    if ages:
        frame = frame[frame["age"].between(ages[0], ages[-1] + 1, inclusive="left")]
        if frame.empty:
            raise InputError(say.NO_SUCH_AGES.format(place=table.place(), first=ages[0], last=ages[-1]))
    sizes = {"mean": frame["mean_cm"].to_numpy(), "sd": frame["sd_cm"].to_numpy()}
    keeps_last_row = frame.index[-1] == table.frame.index[-1]
    keeps_plus_group = isinstance(table_ages(table), EndingInPlus) and keeps_last_row
    or_older = keeps_plus_group or isinstance(ages, EndingInPlus)
    return age_draft(frame["age"].tolist(), or_older=or_older) | Draft(inputs=sizes)
