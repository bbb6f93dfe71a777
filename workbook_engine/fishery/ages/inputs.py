"""Ages and length at age, between options and yellow cells."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, entered_rows
from workbook_engine.limits import check_size
from workbook_engine.records import Table


def age_draft(ages: Sequence[float]) -> Draft:
    return Draft({"ages": check_size("ages", len(ages))}, {"age": list(ages)})


def recover_ages(case: Case) -> list[float] | None:
    return [float(age) for age in case.inputs["age"] if not np.isnan(age)] or None


def age_columns(table: Table) -> list[float]:
    return [column for column in table.frame.columns if isinstance(column, float)]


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
