"""`catch-curve`: its options as yellow cells, and back."""

from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.intake import keys
from workbook_engine.intake.classes import recover_measured, recover_numbers
from workbook_engine.intake.given import Draft, Given
from workbook_engine.layouts.case import Case
from workbook_engine.limits import check_size
from workbook_engine.records import Table
from workbook_engine.text import catch_curve as say

_ENDS = ("first_age", "last_age")


def prepare(given: Given) -> Draft:
    if "age" not in given.table("counts").frame:
        raise InputError(say.NEEDS_AGES.format(place=given.table("counts").place()))
    sample = given.sample(by="age")
    for end in _ENDS:
        given.not_both("ages", end)
    ages = given["ages"]
    ends = (ages[0], ages[-1]) if ages else (given[end] for end in _ENDS)
    switches = {"plus_group": given["plus_group"] or sample.frame["plus"].any(), "index": given["index"]}
    return _numbers(sample) | Draft(
        inputs={**dict(zip(_ENDS, ends, strict=True)), **switches, "sampled": given["measured"]}
    )


def blank(given: Given) -> Draft:
    return keys.age_draft(given["ages"]) | Draft(inputs={"plus_group": 0, "index": 0})


def recover(case: Case) -> dict[str, Any]:
    counts = pd.DataFrame({"age": case.inputs["age"], "count": case.inputs["count"]}).dropna(subset="count")
    return {
        "counts": counts if len(counts) else None,
        "measured": recover_measured(case),
        **recover_numbers(case, *_ENDS),
        **{name: bool(case.inputs[name] > 0) for name in ("plus_group", "index")},
    }


def _numbers(sample: Table) -> Draft:
    """A row for every age. One that the table skips stays empty, for the workbook to point out."""
    ages = sample.frame["age"]
    years = (ages - ages.min()).round(6)
    for row in years.index[years % 1 != 0]:
        raise InputError(say.UNEVEN_AGES.format(place=sample.place(row), age=ages[row], first=ages.min()))
    counts = np.full(check_size("ages", int(years.max()) + 1), np.nan)
    counts[years.to_numpy(int)] = sample.frame["count"]
    return keys.age_draft(ages.min() + np.arange(len(counts))) | Draft(inputs={"count": counts})
