"""This module turns the options of `survival` into yellow cells, and those cells back into options."""

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.errors import InputError
from workbook_engine.fishery.classes import inputs as classes
from workbook_engine.fishery.inputs import GROWTH, MEASURED
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options, entered_rows
from workbook_engine.frame.plain import Plain
from workbook_engine.methods.survival import words as say
from workbook_engine.text import Note, listed

PLAIN = GROWTH | MEASURED | Plain(numbers=("linear_below_age", "max_age"), switches=("no_smoothing",))


def prepare(given: Given) -> Draft:
    """Return the length classes, with the ages that the user gives to some of them."""
    lengths = classes.length_draft(given, classes.length_sample(given))
    if not given.has("class_ages"):
        return lengths
    ages = _ages_by_class(given, lengths.inputs["lower"], lengths.inputs["upper"])
    return lengths | Draft(inputs={"class_ages": ages})


def blank(given: Given) -> Draft:
    """Return the size of an empty template."""
    return Draft({"classes": given["classes"]})


def recover(case: Case) -> Options:
    """Return the tables that would build this workbook again."""
    entered = ~np.isnan(case.inputs["class_ages"])
    midpoints = (case.inputs["lower"] + case.inputs["upper"]) / 2
    return {
        "counts": classes.recover_lengths(case),
        "class_ages": entered_rows({"length_cm": midpoints[entered], "age": case.inputs["class_ages"][entered]}),
    }


def _ages_by_class(given: Given, lower: Floats, upper: Floats) -> Floats:
    """Put each given age in the class that holds its length, and leave NaN in the other classes.

    Two ages for one class are refused. A length outside all classes gets a warning.
    """
    table = given.table("class_ages")
    ages = np.full(len(lower), np.nan)
    outside = []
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
