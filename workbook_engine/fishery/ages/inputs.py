"""Ages and length at age, between options and yellow cells."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from workbook_engine.frame.case import OR_OLDER, Case
from workbook_engine.frame.given import Draft, Given, entered_rows
from workbook_engine.limits import check_size
from workbook_engine.options import EndingInPlus
from workbook_engine.records import Table


def age_draft(ages: Sequence[float], *, or_older: bool = False) -> Draft:
    """The last age is a plus group if `or_older`, or if `ages` came so from an option, a table or a workbook."""
    marks = np.arange(check_size("ages", len(ages))) == len(ages) - 1
    marks &= or_older or isinstance(ages, EndingInPlus)
    return Draft({"ages": len(ages)}, {"age": list(ages), "age" + OR_OLDER: marks})


def table_ages(table: Table) -> tuple[float, ...]:
    """The ages down or across a table, with its plus mark."""
    frame = table.frame
    ages = frame["age"].tolist() if "age" in frame else age_columns(table)
    is_marked = frame.attrs.get("plus_group") or ("plus" in frame and frame["plus"].any())
    if is_marked:
        return EndingInPlus(ages)
    return tuple(ages)


def typed_ages(case: Case) -> list[float | str]:
    """Every row's age as a table would have it: a number, NaN, or text such as `10+`."""
    ages = np.asarray(case.inputs["age"], dtype=float).tolist()
    marks = case.inputs.get("age" + OR_OLDER, [False] * len(ages))
    return [f"{age:.15g}+" if is_marked else age for age, is_marked in zip(ages, marks, strict=True)]


def recover_ages(case: Case) -> list[float | str] | None:
    """The option `ages`."""
    return [age for age in typed_ages(case) if not pd.isna(age)] or None


def age_columns(table: Table) -> list[float]:
    return [column for column in table.frame.columns if isinstance(column, float)]


def length_at_age_draft(given: Given, name: str = "length_at_age") -> Draft:
    frame = given.table(name).frame
    sizes = {"mean": frame["mean_cm"].to_numpy(), "sd": frame["sd_cm"].to_numpy()}
    # One fish gives no SD, so a sample size under 2 says nothing.
    if "n" in frame:
        aged = {"aged": frame["n"].where(frame["n"] >= 2).to_numpy()}
    else:
        aged = {}
    return age_draft(table_ages(given.table(name))) | Draft(inputs=sizes | aged)


def recover_length_at_age(case: Case) -> pd.DataFrame | None:
    columns = {"mean_cm": "mean", "sd_cm": "sd", "n": "aged"}
    frame = entered_rows({column: case.inputs[name] for column, name in columns.items() if name in case.inputs})
    if frame is None:
        return None
    return frame.assign(age=pd.Series(typed_ages(case))).dropna(axis=1, how="all")
