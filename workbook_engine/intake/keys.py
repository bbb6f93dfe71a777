"""Ages, keys, length at age and the growth curve, between options and the inputs of `layouts.parts`."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.intake.classes import closed_limits, entered_rows, grade_draft, lengths_as_draft, recover_numbers
from workbook_engine.intake.given import Draft, Given
from workbook_engine.layouts.case import Case
from workbook_engine.limits import check_size
from workbook_engine.records import Table
from workbook_engine.text import intake as say

_GROWTH = ("linf", "k", "t0")
_SAME_LIMIT = 1e-6  # cm


def age_draft(ages: Sequence[float]) -> Draft:
    return Draft({"ages": check_size("ages", len(ages))}, {"age": list(ages)})


def recover_ages(case: Case) -> list[float] | None:
    return [float(age) for age in case.inputs["age"] if not np.isnan(age)] or None


def age_columns(table: Table) -> list[float]:
    return [column for column in table.frame.columns if isinstance(column, float)]


def growth_draft(given: Given) -> Draft:
    return Draft(inputs=dict(zip(_GROWTH, given.need(*_GROWTH), strict=True)))


def recover_growth(case: Case) -> dict[str, Any]:
    return recover_numbers(case, *_GROWTH)


def length_at_age_draft(given: Given, name: str = "length_at_age") -> Draft:
    frame = given.table(name).frame
    sizes = {"mean": frame["mean_cm"].to_numpy(), "sd": frame["sd_cm"].to_numpy()}
    # One fish gives no SD, so a sample size under 2 says nothing.
    aged = {"aged": frame["n"].where(frame["n"] >= 2).to_numpy()} if "n" in frame else {}
    return age_draft(frame["age"].tolist()) | Draft(inputs=sizes | aged)


def recover_length_at_age(case: Case) -> pd.DataFrame | None:
    columns = {"mean_cm": "mean", "sd_cm": "sd", "n": "aged"}
    frame = entered_rows({column: case.inputs[name] for column, name in columns.items() if name in case.inputs})
    return (
        None
        if frame is None
        else frame.assign(age=np.asarray(case.inputs["age"])[frame.index]).dropna(axis=1, how="all")
    )


def typed_key_draft(given: Given, sample: Table, by: str) -> Draft:
    """The key's own classes, holding the sample's fish."""
    key = given.table("key")
    if ("grade" if by == "grade" else "lower") not in key.frame:
        raise InputError((say.NEEDS_GRADES if by == "grade" else say.NEEDS_LENGTHS).format(place=key.place()))
    ages = age_columns(key)
    chances = age_draft(ages) | Draft(inputs={"key": key.frame[ages].to_numpy(float)})
    return chances | (grade_draft(sample, key) if by == "grade" else _in_key_classes(given, sample, key))


def recover_key(case: Case, by: str) -> pd.DataFrame | None:
    classes = (
        {"grade": case.inputs["grade"]} if by == "grade" else {end: case.inputs[end] for end in ("lower", "upper")}
    )
    columns = zip(case.inputs["age"], np.transpose(case.inputs["key"]), strict=True)
    chances = {float(age): column for age, column in columns if not np.isnan(column).all()}
    return entered_rows({**classes, **chances}, *chances) if chances else None


def _in_key_classes(given: Given, sample: Table, key: Table) -> Draft:
    lower, upper = closed_limits(given, key)
    reach = key.frame["upper"].to_numpy()
    measured = np.zeros(len(lower))
    for row, begins, ends, count in sample.frame[["lower", "upper", "count"]].itertuples():
        (holding,) = np.nonzero((lower <= max(begins, 0) + _SAME_LIMIT) & (reach >= ends - _SAME_LIMIT))
        if holding.size:
            measured[holding[0]] += count
        elif count:
            raise InputError(
                say.UNKNOWN_CLASS.format(place=sample.place(row), lower=begins, upper=ends, other=key.name)
            )
    return lengths_as_draft(lower, upper, measured)
