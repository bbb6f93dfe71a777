"""Turn a key's table into yellow cells, and those back into a table."""

import math

import numpy as np
import pandas as pd

from workbook_engine.arrays import Floats
from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_draft, table_ages, typed_ages
from workbook_engine.fishery.classes.inputs import closed_limits, grade_draft, lengths_as_draft, require_classes
from workbook_engine.fishery.key import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, entered_rows
from workbook_engine.records import Table

_SAME_LIMIT = 1e-6  # cm
_SCALE = "key_divided_by"  # in a table's `attrs`: the power of ten by which `recover_key` divided it


def typed_key_draft(given: Given, sample: Table, by: str, key: Table | None = None) -> Draft:
    """Return the yellow cells of `key`, by default `--key`, with the sample's fish in the key's own classes."""
    key = key or given.table("key")
    require_classes(key, by)
    ages = table_ages(key)
    scale = getattr(given["key"], "attrs", {}).get(_SCALE, 1)
    chances = key.frame[list(ages)].to_numpy(float) * scale
    if by == "grade":
        return age_draft(ages) | Draft(inputs={"key": chances}) | grade_draft(sample, key)
    return age_draft(ages) | _in_key_classes(given, sample, key, chances)


def recover_key(case: Case, by: str) -> pd.DataFrame | None:
    """Return the typed key as a table, or None if it is empty.

    A key in percent or in fish is scaled below 1 to pass the reader. `typed_key_draft` multiplies it back, so that it
    stays as it was typed.
    """
    largest = np.nan_to_num(case.inputs["key"]).max(initial=1)
    scale = 10 ** math.ceil(math.log10(largest))
    if by == "grade":
        classes = {"grade": case.inputs["grade"]}
    else:
        classes = {end: case.inputs[end] for end in ("lower", "upper")}
    columns = zip(typed_ages(case), np.transpose(case.inputs["key"]) / scale, strict=True)
    chances = {age: column for age, column in columns if not np.isnan(column).all()}
    if not chances:
        return None
    frame = entered_rows({**classes, **chances}, *chances)
    if frame is not None:
        frame.attrs[_SCALE] = scale
    return frame


def _in_key_classes(given: Given, sample: Table, key: Table, chances: Floats) -> Draft:
    """Count the sample's fish into the key's length classes, and refuse fish of a class that fits into none.

    A key of aged fish often skips lengths that had none. Each such gap becomes an empty class.
    """
    lower, upper = closed_limits(given, key)
    true_upper = key.frame["upper"].to_numpy()  # unlike `upper`, this is infinite for an open top class
    measured = np.zeros(len(lower))
    for row, begins, ends, count in sample.frame[["lower", "upper", "count"]].itertuples():
        (enclosing_rows,) = np.nonzero((lower <= max(begins, 0) + _SAME_LIMIT) & (true_upper >= ends - _SAME_LIMIT))
        if enclosing_rows.size:
            measured[enclosing_rows[0]] += count
        elif count:
            raise InputError(
                say.UNKNOWN_CLASS.format(place=sample.place(row), lower=begins, upper=ends, other=key.name)
            )
    gaps = np.flatnonzero(lower[1:] - upper[:-1] > _SAME_LIMIT) + 1
    classes = lengths_as_draft(
        lower=np.insert(lower, gaps, upper[gaps - 1]),
        upper=np.insert(upper, gaps, lower[gaps]),
        measured=np.insert(measured, gaps, 0),
    )
    return Draft(inputs={"key": np.insert(chances, gaps, 0, axis=0)}) | classes
