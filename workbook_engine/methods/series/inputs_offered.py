"""Offer the reported estimate to a stock assessment, as its catch and its weight at age."""

from collections.abc import Mapping

import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.coverage.saved import Grid
from workbook_engine.frame.case import Case
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_periods import IN_A_YEAR
from workbook_engine.text import Text, listed


def provide(kind: str, case: Case, results: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Return the table `catch` or `weight-at-age`. Months and quarters add up to calendar years.

    The catch carries notes and warnings in its `attrs`, which `building/earlier_results.py` hands to the next method.
    """
    rows = results["ages"].reset_index()
    if kind == "weight-at-age":
        return _weight_at_age(rows)
    frame = rows.groupby(["year", "age"])["reported"].sum().rename("count").reset_index()
    notes = []
    if case.inputs.get("linked", 0) > 0:
        notes.append(say.SMOOTHED)
    if case.choice("by") == "length":
        notes.append(say.IF_SAMPLED)
    frame.attrs = {
        "notes": [_saved(note) for note in notes],
        "warnings": _short_years(case, rows),
        "through_key": True,  # so that a VPA's checks allow for the noise of such ages
    }
    return frame


def _weight_at_age(rows: pd.DataFrame) -> pd.DataFrame:
    """Return each year's mean weight at age, and refuse years that have no landed weight.

    An age not caught in some year takes its mean over all years. The column `count` has the fish, by which the weights
    of several stocks are pooled.
    """
    unweighed = rows["year"][rows["weight_kg"].isna()].unique()
    if len(unweighed):
        raise InputError(say.NO_WEIGHTS_FOR.format(listed(unweighed, 8)))
    by_year_and_age = rows.groupby(["year", "age"])[["reported", "weight_kg"]].sum()
    caught = by_year_and_age[by_year_and_age["reported"] > 0]
    of_all_years = caught.groupby("age").sum()
    overall_mean_kg = of_all_years["weight_kg"] / of_all_years["reported"]
    # An age that was not caught in some year was still in the sea, and weighed something.
    mean_kg = by_year_and_age["weight_kg"] / caught["reported"]
    mean_kg = mean_kg.fillna(overall_mean_kg.reindex(by_year_and_age.index, level="age"))
    return pd.DataFrame({"count": by_year_and_age["reported"], "mean_kg": mean_kg}).reset_index()


def _short_years(case: Case, rows: pd.DataFrame) -> list[list[str]]:
    """Warn of a typed year with fewer months or quarters than another, which would pass for a year of small catches.

    A warning is a list of its code, its English and its Japanese. The workbook itself judges the last year, and those
    that came from records.
    """
    kind = case.choice("period")
    if IN_A_YEAR[kind] == 1:
        return []
    recorded = Grid.of(case)
    periods_by_year = rows.groupby("year")[kind].nunique()
    short_years = [year for year in periods_by_year.index[:-1] if periods_by_year[year] < periods_by_year.max()]
    typed_short_years = [year for year in short_years if recorded is None or year not in recorded.years]
    if not typed_short_years:
        return []
    sentence = say.SHORT_YEARS.format(listed(typed_short_years, 8))
    return [["years_uneven", *_saved(sentence)]]


def _saved(text: Text) -> list[str]:
    """Return a sentence as a plain list of its English and Japanese, the form kept in a table's `attrs`."""
    return [text.en, text.ja]
