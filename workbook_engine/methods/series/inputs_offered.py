"""Offer the reported estimate to a stock assessment, as its catch and its weight at age."""

from collections.abc import Mapping

import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.frame.case import Case
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_periods import IN_A_YEAR
from workbook_engine.text import Text, listed


def provide(kind: str, case: Case, results: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Months and quarters add up to calendar years."""
    rows = results["ages"].reset_index()
    years = rows.groupby(["year", "age"])
    frame = years["reported"].sum().rename("count").to_frame()
    if kind == "weight-at-age":
        if len(unweighed := rows["year"][rows["weight_kg"].isna()].unique()):
            raise InputError(say.NO_WEIGHTS_FOR.format(listed(unweighed, 8)))
        frame["weight_kg"] = years["weight_kg"].sum()
        caught = frame[frame["count"] > 0]
        usual = caught["weight_kg"].groupby("age").sum() / caught["count"].groupby("age").sum()
        # An age that was not caught in some year was still in the sea, and weighed something.
        frame["mean_kg"] = (frame.pop("weight_kg") / caught["count"]).fillna(usual.reindex(frame.index, level="age"))
        return frame.reset_index()
    frame = frame.reset_index()
    notes = [say.SMOOTHED] * bool(case.inputs.get("linked", 0) > 0) + [say.IF_SAMPLED] * (case.choice("by") == "length")
    frame.attrs = {"notes": list(map(_saved, notes)), "warnings": _short_years(case, rows)}
    return frame


def _short_years(case: Case, rows: pd.DataFrame) -> list[list[str]]:
    """A year with fewer months or quarters than are usual would pass for a year of small catches."""
    kind = case.choice("period")
    if IN_A_YEAR[kind] == 1:
        return []
    parts = rows.groupby("year")[kind].nunique()
    short = parts.index[parts < parts.max()]
    if len(short):
        return [["years_uneven", *_saved(say.SHORT_YEARS.format(listed(short, 8)))]]
    return []


def _saved(text: Text) -> list[str]:
    return [text.en, text.ja]
