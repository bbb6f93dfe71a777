"""`survival`: its options as yellow cells, and back."""

from typing import Any

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.intake import classes, keys
from workbook_engine.intake.given import Draft, Given
from workbook_engine.layouts.case import Case
from workbook_engine.methods.arrays import Floats
from workbook_engine.text import Note, listed
from workbook_engine.text import survival as say

_AGES = ("linear_below_age", "max_age")


def prepare(given: Given) -> Draft:
    lengths = classes.length_draft(given, classes.length_sample(given))
    inputs = {name: given[name] for name in (*_AGES, "no_smoothing")} | {"sampled": given["measured"]}
    if given.has("class_ages"):
        inputs["class_ages"] = _ages_by_class(given, lengths.inputs["lower"], lengths.inputs["upper"])
    return lengths | keys.growth_draft(given) | Draft(inputs=inputs)


def blank(given: Given) -> Draft:
    return Draft({"classes": given["classes"]}, {"no_smoothing": 0})


def recover(case: Case) -> dict[str, Any]:
    entered = ~np.isnan(case.inputs["class_ages"])
    midpoints = (case.inputs["lower"] + case.inputs["upper"]) / 2
    return {
        "counts": classes.recover_lengths(case),
        "class_ages": classes.entered_rows(
            {"length_cm": midpoints[entered], "age": case.inputs["class_ages"][entered]}
        ),
        "measured": classes.recover_measured(case),
        "no_smoothing": bool(case.inputs["no_smoothing"] > 0),
        **keys.recover_growth(case),
        **classes.recover_numbers(case, *_AGES),
    }


def _ages_by_class(given: Given, lower: Floats, upper: Floats) -> Floats:
    """Each age goes to the class that holds its length."""
    table, ages, outside = given.table("class_ages"), np.full(len(lower), np.nan), []
    for row, length, age in table.frame[["length_cm", "age"]].dropna().itertuples():
        index = np.searchsorted(upper, length, side="right")
        if not lower[0] <= length < upper[-1]:
            outside.append(f"{length:g}")
        elif np.isnan(ages[index]):
            ages[index] = age
        else:
            raise InputError(say.TWO_AGES.format(place=table.place(row), lower=lower[index], upper=upper[index]))
    if outside:
        given.warnings.append(
            Note("class_ages_unused", say.AGES_OUTSIDE.format(place=table.place(), lengths=listed(outside)))
        )
    return ages
