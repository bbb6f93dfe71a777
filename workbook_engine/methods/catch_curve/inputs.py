"""`catch-curve`: its options as yellow cells, and back."""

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

_ENDS = ("first_age", "last_age")
PLAIN = MEASURED | Plain(numbers=_ENDS, switches=("plus_group", "index"))


def prepare(given: Given) -> Draft:
    if "age" not in given.table("counts").frame:
        raise InputError(say.NEEDS_AGES.format(place=given.table("counts").place()))
    sample = given.sample(by="age")
    for end in _ENDS:
        given.not_both("ages", end)
    if ages := given["ages"]:
        ends = {"first_age": ages[0], "last_age": ages[-1]}
    else:
        ends = {}
    return _numbers(sample, ages[-1] if isinstance(ages, EndingInPlus) else np.inf) | Draft(inputs=ends)


def blank(given: Given) -> Draft:
    return age_draft(given["ages"])


def recover(case: Case) -> Options:
    counts = pd.DataFrame({"age": typed_ages(case), "count": case.inputs["count"]}).dropna(subset="count")
    return {"counts": counts if len(counts) else None}


def _numbers(sample: Table, pooled_from: float) -> Draft:
    """A row for every age. One that the table skips stays empty, for the workbook to point out."""
    ages = sample.frame["age"]
    years = (ages - ages.min()).round(6)
    for row in years.index[years % 1 != 0]:
        raise InputError(say.UNEVEN_AGES.format(place=sample.place(row), age=ages[row], first=ages.min()))
    counts = np.full(check_size("ages", int(years.max()) + 1), np.nan)
    counts[years.to_numpy(int)] = sample.frame["count"]
    labels = ages.min() + np.arange(len(counts))
    if pools := pooled_from in labels:
        last = int(np.searchsorted(labels, pooled_from))
        labels = labels[: last + 1]
        counts = np.append(counts[:last], np.nansum(counts[last:]))
    return age_draft(labels, or_older=pools or sample.frame["plus"].any()) | Draft(inputs={"count": counts})
