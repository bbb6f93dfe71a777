"""Turn the options of `raise` into yellow cells, and yellow cells back into options."""

from dataclasses import replace

import numpy as np
import pandas as pd

from workbook_engine.arrays import Floats, divide
from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_draft, recover_ages, table_ages, typed_ages
from workbook_engine.fishery.classes import inputs as classes
from workbook_engine.fishery.classes import words as class_words
from workbook_engine.fishery.inputs import GROWTH, SLICING, WEIGHT
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options, entered_rows
from workbook_engine.frame.plain import Plain
from workbook_engine.methods.raising import words as say
from workbook_engine.records import Table, pick_sample
from workbook_engine.text import listed

PLAIN = Plain(settings=("whole_catch",), numbers=("landed_kg",))
_BY_LENGTH = ("lengths", "sliced-lengths")
# The columns of a sample by age, and the inputs that they fill.
_COLUMNS = {"count": "sampled", "mean_kg": "mean_kg", "mean_cm": "mean", "sd_cm": "sd"}


def prepare(given: Given) -> Draft:
    """Return the settings and yellow cells for raising a sample, by age if it has ages and else by length.

    `--by` overrides that choice. A length-weight curve is needed unless mean weights are given, and a landed weight
    unless the sample is the whole catch.
    """
    table = given.table("counts")
    if "age" not in table.frame and "lower" not in table.frame:
        raise InputError(say.NEEDS_LENGTHS_OR_AGES.format(place=table.place()))
    by = given["by"] or ("age" if "age" in table.frame else "length")
    sample = _by_age(given) if by == "age" else _by_length(given)
    if sample.settings["basis"] != "mean-weights":
        sample |= WEIGHT.draft(given)
    if given["whole_catch"]:
        given.not_both("landed_kg", "whole_catch")
    else:
        given.need("landed_kg")
    return sample | Draft(inputs={"effort": _effort(given, table)})


def blank(given: Given) -> Draft:
    """Return the settings of a template. `--basis` says how fish are weighed, and so which cells it has."""
    basis = given["basis"]
    draft = Draft({"basis": basis})
    if basis == "curve":
        draft |= Draft(inputs={"age_offset": 0.0})
    if basis in _BY_LENGTH:
        draft |= Draft({"classes": given["classes"]})
    if basis == "sliced-lengths":
        draft |= SLICING.draft(given)
    if basis == "lengths":
        return draft
    return draft | age_draft(given["ages"])


def recover(case: Case) -> Options:
    """Return the options that would build this workbook again."""
    basis = case.choice("basis")
    options = (WEIGHT | GROWTH | Plain(numbers=("effort", "age_offset"))).recover(case)
    if basis == "sliced-lengths":
        options |= {"ages": recover_ages(case), **SLICING.recover(case)}
    if basis in _BY_LENGTH:
        return options | {"counts": classes.recover_lengths(case)}
    return options | _recover_by_age(case)


def _by_length(given: Given) -> Draft:
    """Return the draft of a sample by length. Given ages or a growth curve, it is also sliced into ages."""
    lengths = classes.length_draft(given, classes.length_sample(given))
    if not given.has("linf", "k", "t0", "ages"):
        return lengths | Draft({"basis": "lengths"})
    slicing = GROWTH.draft(given) | age_draft(*given.need("ages")) | SLICING.draft(given)
    return lengths | slicing | Draft({"basis": "sliced-lengths"})


def _by_age(given: Given) -> Draft:
    """Return the draft of a sample by age: the fish at each age, and the sizes that give them their weight."""
    records = given.table("counts")
    sample = given.sample(by="age")
    frame = sample.frame
    if frame.empty:
        raise InputError(class_words.NO_CLASSES.format(place=sample.place()))
    if frame["plus"].any():
        given.notes.append(say.PLUS_GROUP.format(age=frame["age"].max()))
    counted = age_draft(table_ages(sample)) | Draft(inputs={"sampled": frame["count"].to_numpy()})
    return counted | _sizes(given, records, sample)


def _sizes(given: Given, records: Table, sample: Table) -> Draft:
    """Return the draft of the sizes that give each age its mean weight, from the first source available.

    The order is `--length-at-age`, the sample's weights, its mean lengths, the lengths of its single fish, and the
    growth curve. Recorded total weights are passed over if the fish have lengths and `--weight-a` was given. `records`
    is the table before it was summed into `sample`.
    """
    frame = sample.frame
    if given.has("length_at_age"):
        sizes = given.table("length_at_age").frame.set_index("age").reindex(frame["age"])
        return _mean_lengths(sizes["mean_cm"], sizes["sd_cm"]) | Draft({"length_at_age": True})
    asks_for_weight_curve = given.has("weight_a") and "length_cm" in records.frame
    if "mean_kg" in frame or ("weight_kg" in frame and not asks_for_weight_curve):
        if "mean_kg" in frame:
            mean_kg = frame["mean_kg"]
        else:
            mean_kg = divide(frame["weight_kg"], frame["count"])
        return Draft({"basis": "mean-weights"}, {"mean_kg": _positive(mean_kg)})
    if "mean_cm" in frame:
        return _mean_lengths(frame["mean_cm"], frame.get("sd_cm"))
    if "length_cm" in records.frame:
        return _mean_lengths(*_own_lengths(given, records, frame["count"].to_numpy()))
    if given.has("linf", "k", "t0"):
        return GROWTH.draft(given) | Draft({"basis": "curve"}, {"age_offset": given["age_offset"]})
    raise InputError(say.NEEDS_SIZES.format(place=sample.place()))


def _mean_lengths(mean: object, sd: object) -> Draft:
    """Return the draft for weighing each age by its mean length and SD. `sd` is None if it is not known."""
    return Draft({"basis": "mean-lengths"}, {"mean": _positive(mean), "sd": None if sd is None else np.asarray(sd)})


def _positive(sizes: object) -> Floats:
    """Return the sizes with each 0 made empty, since tables write 0 for the size of an age that has no fish."""
    numbers = np.asarray(sizes, dtype=float)
    return np.where(numbers == 0, np.nan, numbers)


def _own_lengths(given: Given, records: Table, counts: Floats) -> tuple[Floats, Floats]:
    """Return the mean and SD of length at each age, from records of fish that were both measured and aged.

    `counts` are the fish at each age. The sums of lengths and of their squares go through `pick_sample` in place of the
    counts, so that they cover the same rows as the sample.
    """
    choice = {name: given[name] for name in ("year", "market", "species", "pool_markets")}

    def mean_power(power: int) -> Floats:
        frame = records.frame.assign(count=records.frame["count"] * records.frame["length_cm"] ** power)
        return divide(pick_sample(replace(records, frame=frame), **choice, by="age").frame["count"], counts)

    mean = mean_power(1)
    sd: Floats = np.sqrt(np.maximum(mean_power(2) - mean**2, 0))
    return mean, sd.round(4)


def _effort(given: Given, records: Table) -> float | None:
    """Return the fishing effort: the number given, the sample's year's entry in the table given, or None.

    With a table, the year is `--year` or else the only year at hand. An unclear year, or one with no effort, is
    refused.
    """
    if not given.has("effort") or isinstance(given["effort"], float):
        return given["effort"]
    table = given.table("effort")
    effort = table.frame.set_index("year")["effort"]
    if "year" in records.frame:
        years = records.frame["year"].dropna().unique()
    else:
        years = effort.index
    if given["year"] is None and len(years) != 1:
        raise InputError(say.WHICH_EFFORT.format(place=table.place(), years=listed(effort.index)))
    year = int(years[0]) if given["year"] is None else given["year"]
    if not effort.get(year, 0) > 0:
        raise InputError(say.NO_EFFORT_THAT_YEAR.format(place=table.place(), year=year))
    return float(effort[year])


def _recover_by_age(case: Case) -> dict[str, pd.DataFrame | None]:
    """Return the table options that would give this sample by age again.

    Mean lengths that came from `--length-at-age` go back into that option, if each still has an SD, so that they are
    kept when `fill` replaces the sample.
    """
    columns = {column: case.inputs[name] for column, name in _COLUMNS.items() if name in case.inputs}
    frame = entered_rows(columns, "count")
    if frame is None:
        return {"counts": None}
    frame.insert(0, "age", pd.Series(typed_ages(case)))
    if case.settings.get("length_at_age"):
        sizes = frame.drop(columns="count").dropna(subset="mean_cm")
        if len(sizes) and (sizes["sd_cm"] > 0).all():
            return {"counts": frame[["age", "count"]], "length_at_age": sizes}
    return {"counts": frame.dropna(axis=1, how="all")}
