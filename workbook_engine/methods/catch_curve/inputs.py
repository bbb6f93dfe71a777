"""Turn the options of `catch-curve` into yellow cells, and yellow cells back into options."""

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_draft, typed_ages
from workbook_engine.fishery.inputs import MEASURED
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain
from workbook_engine.limits import check_size
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.options import EndingInPlus
from workbook_engine.records import Table

_DECIMALS = 6  # so that rounding error does not make whole years look uneven
_ENDS = ("first_age", "last_age")
PLAIN = MEASURED | Plain(numbers=_ENDS, switches=("plus_group", "index"))


def prepare(given: Given) -> Draft:
    """Return the yellow cells of the numbers at age. `--ages` chooses the ages to fit, and drops none of the rows."""
    counts = given.table("counts")
    if "age" not in counts.frame:
        raise InputError(say.NEEDS_AGES.format(place=counts.place()))
    sample = given.sample(by="age")
    for end in _ENDS:
        given.not_both("ages", end)
    ages = given["ages"]
    ends = {"first_age": ages[0], "last_age": ages[-1]} if ages else {}
    pooled_from = ages[-1] if isinstance(ages, EndingInPlus) else np.inf
    return _numbers(sample, pooled_from) | Draft(inputs=ends)


def blank(given: Given) -> Draft:
    """Return the settings of a template, which needs only its ages."""
    return age_draft(given["ages"])


def recover(case: Case) -> Options:
    """Return the options that would build this workbook again."""
    counts = pd.DataFrame({"age": typed_ages(case), "count": case.inputs["count"]}).dropna(subset="count")
    return {"counts": counts if len(counts) else None}


def _numbers(sample: Table, pooled_from: float) -> Draft:
    """Return the draft of the ages and their numbers, adding up those from `pooled_from` on as a plus group.

    Nothing is pooled if `pooled_from` is not among the ages. An age that the table skips stays empty, for the workbook
    to point out. Ages that are not whole years apart are refused.
    """
    ages = sample.frame["age"]
    years_past_youngest = (ages - ages.min()).round(_DECIMALS)
    uneven = years_past_youngest.index[years_past_youngest % 1 != 0]
    if len(uneven):
        row = uneven[0]
        raise InputError(say.UNEVEN_AGES.format(place=sample.place(row), age=ages[row], first=ages.min()))
    counts = np.full(check_size("ages", int(years_past_youngest.max()) + 1), np.nan)
    counts[years_past_youngest.to_numpy(int)] = sample.frame["count"]
    labels = ages.min() + np.arange(len(counts))
    is_pooled = pooled_from in labels
    if is_pooled:
        plus_row = int(np.searchsorted(labels, pooled_from))
        labels = labels[: plus_row + 1]
        counts = np.append(counts[:plus_row], np.nansum(counts[plus_row:]))
    has_plus_group = is_pooled or sample.frame["plus"].any()
    return age_draft(labels, or_older=has_plus_group) | Draft(inputs={"count": counts})
