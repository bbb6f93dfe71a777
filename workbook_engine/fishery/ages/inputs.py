"""Turn the options for ages and length at age into yellow cells, and back."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from workbook_engine.frame.case import OR_OLDER, Case
from workbook_engine.frame.given import Draft, Given, entered_rows
from workbook_engine.limits import check_size
from workbook_engine.options import EndingInPlus
from workbook_engine.records import Table


def age_draft(ages: Sequence[float], *, or_older: bool = False) -> Draft:
    """Return the setting and the yellow cells for a list of ages.

    The last age is marked as a plus group if `or_older` is true, or if `ages` is an `EndingInPlus`.
    """
    marks = np.zeros(check_size("ages", len(ages)), dtype=bool)
    marks[-1:] = or_older or isinstance(ages, EndingInPlus)
    return Draft({"ages": len(ages)}, {"age": list(ages), "age" + OR_OLDER: marks})


def table_ages(table: Table) -> tuple[float, ...]:
    """Return a table's ages, from its `age` column or else from its column headings.

    If the table marks a plus group, the result is an `EndingInPlus`, so that `age_draft` keeps the mark.
    """
    frame = table.frame
    ages = frame["age"].tolist() if "age" in frame else age_columns(table)
    is_marked = frame.attrs.get("plus_group") or ("plus" in frame and frame["plus"].any())
    if is_marked:
        return EndingInPlus(ages)
    return tuple(ages)


def typed_ages(case: Case) -> list[float | str]:
    """Return every row's age as a table would have it: a number, NaN, or text such as `10+`."""
    ages = np.asarray(case.inputs["age"], dtype=float).tolist()
    marks = case.inputs.get("age" + OR_OLDER, [False] * len(ages))
    return [f"{age:.15g}+" if is_marked else age for age, is_marked in zip(ages, marks, strict=True)]


def recover_ages(case: Case) -> list[float | str] | None:
    """Return the typed ages as the option `ages`, or None if there are none."""
    return [age for age in typed_ages(case) if not pd.isna(age)] or None


def age_columns(table: Table) -> list[float]:
    """Return the ages that run across a table, whose columns the reader names by floats."""
    return [column for column in table.frame.columns if isinstance(column, float)]


def length_at_age_draft(given: Given, name: str = "length_at_age") -> Draft:
    """Return the yellow cells of a table of length at age."""
    frame = given.table(name).frame
    sizes = {"mean": frame["mean_cm"].to_numpy(), "sd": frame["sd_cm"].to_numpy()}
    if "n" in frame:
        # One fish gives no SD, so a sample size under 2 says nothing.
        sizes["aged"] = frame["n"].where(frame["n"] >= 2).to_numpy()
    return age_draft(table_ages(given.table(name))) | Draft(inputs=sizes)


def recover_length_at_age(case: Case) -> pd.DataFrame | None:
    """Return the typed length at age as a table, or None if it is empty."""
    columns = {"mean_cm": "mean", "sd_cm": "sd", "n": "aged"}
    frame = entered_rows({column: case.inputs[name] for column, name in columns.items() if name in case.inputs})
    if frame is None:
        return None
    return frame.assign(age=pd.Series(typed_ages(case))).dropna(axis=1, how="all")
