"""Fish by length class or by grade, between tables and yellow cells."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.arrays import Flags, Floats, following, previous
from workbook_engine.errors import InputError
from workbook_engine.fishery import words as common
from workbook_engine.fishery.classes import words as say
from workbook_engine.fishery.inputs import WEIGHT
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options, entered_rows
from workbook_engine.limits import check_size
from workbook_engine.records import Table, fold
from workbook_engine.text import Note, listed

_SAME_LIMIT = 1e-6  # cm
_FULL_FISH = 100
_FULL_SHARE = 0.05
_ROUNDING_GAP = 0.1  # of a grade's limit: 0.19 to 0.20 kg is no gap


def length_sample(given: Given, name: str = "counts") -> Table:
    if "lower" not in given.table(name).frame:
        raise InputError(common.NEEDS_LENGTHS.format(place=given.table(name).place()))
    return _not_empty(given.sample(name, by="length"))


def grade_sample(given: Given, name: str = "counts") -> Table:
    if "grade" not in given.table(name).frame:
        raise InputError(common.NEEDS_GRADES.format(place=given.table(name).place()))
    records = given.table(name).frame
    sample = _not_empty(given.sample(name, by="grade"))
    return _with_weights(sample, records, given.table("grades") if given.has("grades") else None)


def length_draft(given: Given, sample: Table) -> Draft:
    """Classes with no gap: one that the table skips had no fish, and methods need to know that."""
    lower, upper = closed_limits(given, sample)
    counts = sample.frame["count"].to_numpy()
    width = float(np.median(upper - lower))
    gaps = np.append(0.0, lower[1:] - upper[:-1])
    missing = np.where(gaps > _SAME_LIMIT, np.maximum(np.round(gaps / width), 1), 0).astype(int)
    check_size("classes", len(lower) + int(missing.sum()))
    if missing.any():
        given.notes.append(say.FILLED_GAPS.format(missing.sum()))
    edges = [lower[0]]
    measured = []
    for begins, ends, count, skipped in zip(lower, upper, counts, missing, strict=True):
        edges += [*np.linspace(edges[-1], begins, skipped + 1)[1:], ends]
        measured += [0.0] * skipped + [count]
    return lengths_as_draft(np.round(edges[:-1], 9), np.round(edges[1:], 9), np.array(measured))


def lengths_as_draft(lower: Floats, upper: Floats, measured: Floats) -> Draft:
    return Draft({"classes": check_size("classes", len(lower))}, {"lower": lower, "upper": upper, "measured": measured})


def closed_limits(given: Given, table: Table) -> tuple[Floats, Floats]:
    """A cell cannot hold infinity, so an open top class is as wide as the one below."""
    lower = table.frame["lower"].to_numpy(float)
    upper = table.frame["upper"].to_numpy(float, copy=True)
    if np.isinf(upper[-1]):
        upper[-1] = lower[-1] + (upper[-2] - lower[-2] if len(lower) > 1 else 1)
        given.notes.append(say.CLOSED_TOP.format(lower=lower[-1], upper=upper[-1]))
    return np.maximum(lower, 0), upper


def recover_lengths(case: Case) -> pd.DataFrame | None:
    return entered_rows(
        {"lower": case.inputs["lower"], "upper": case.inputs["upper"], "count": case.inputs["measured"]}, "count"
    )


def grade_draft(sample: Table, known: Table, order: list[Any] | None = None) -> Draft:
    """The sample's fish in the grades of `known`, a key or a table of grades, whose rows may be put in `order`."""
    rows = list(known.frame.index) if order is None else order
    names = [str(name) for name in known.frame.loc[rows, "grade"]]
    landed = dict.fromkeys(map(fold, names), 0.0)
    if len(landed) < len(names):
        row = next(row for row, repeated in known.frame["grade"].map(fold).duplicated().items() if repeated)
        raise InputError(say.REPEATED_GRADE.format(place=known.place(row), grade=known.frame.loc[row, "grade"]))
    for row, grade, count in sample.frame[["grade", "count"]].itertuples():
        if fold(grade) not in landed:
            raise InputError(
                say.UNKNOWN_GRADE.format(place=sample.place(row), grade=grade, other=known.name, known=listed(names))
            )
        landed[fold(grade)] += count
    counts = np.array(list(landed.values()))
    lost = ~np.isin(list(landed), sample.frame["grade"].map(fold)) & _between_full_grades(counts)
    draft = Draft(
        {"grades": check_size("classes", len(names))},
        {"grade": names, "landed": np.where(lost, np.nan, counts).tolist()},
    )
    if "mean_kg" not in sample.frame:
        return draft
    typed = sample.frame.set_index(sample.frame["grade"].map(fold)).reindex(list(landed))
    fish = typed["count"].fillna(0).mask(typed["by_weight"].eq(True) | lost)
    means = typed["mean_kg"].fillna(pd.Series(sample.frame.attrs["mean_kg"], dtype=float))
    weights = {"landed": fish, "landed_kg": typed["weight_kg"], "mean_kg": means}
    return draft | Draft({"weighed": True}, {name: column.to_numpy(float) for name, column in weights.items()})


def graded_by_size(given: Given, sample: Table) -> Draft:
    """Grades from small to large with their lower limits: in kg if `--weight-a` is given or there are none in cm."""
    table = given.table("grades")
    units = [unit for unit in ("cm", "kg") if table.frame.filter(regex=f"^(min|max)_{unit}$").notna().any(axis=None)]
    if not units:
        raise InputError(say.NO_GRADE_LIMITS.format(place=table.place()))
    unit = units[-1] if given.has(*WEIGHT.needed) else units[0]
    limits = table.frame.reindex(columns=["grade", f"min_{unit}", f"max_{unit}"]).set_axis(
        ["grade", "min", "max"], axis=1
    )
    if limits["min"].isna().all():
        limits = limits.sort_values("max", kind="stable")
        limits["min"] = limits["max"].shift()
    limits = limits.sort_values("min", kind="stable", na_position="first")
    _check_grade_limits(given, table, limits)
    weight = WEIGHT.draft(given).inputs if unit == "kg" else {}
    sizes = Draft({"grade_unit": unit}, {"grade_begins": [np.nan, *limits["min"].iloc[1:]], **weight})
    return grade_draft(sample, table, list(limits.index)) | sizes


def recover_grades(case: Case) -> Options:
    """The options `counts`, and `grades` with the weights where the workbook has them."""
    names = case.inputs["grade"]
    unit = case.choice("grade_unit")
    counts = {"grade": names, "count": case.inputs["landed"]}
    limits = {f"min_{unit}": case.inputs["grade_begins"]} if unit else {}
    if case.flag("weighed"):
        kg, mean = (np.asarray(case.inputs[name], dtype=float) for name in ("landed_kg", "mean_kg"))
        counts |= {"weight_kg": kg} if (kg > 0).any() else {}
        limits |= {"mean_kg": mean} if (mean > 0).any() else {}
    if (landings := entered_rows(counts)) is not None:
        by_weight = landings.get("weight_kg", 0) > 0
        landings["count"] = landings["count"].fillna(0).mask(by_weight & ~(landings["count"] > 0))
    options: Options = {"counts": landings}
    if limits:
        options["grades"] = entered_rows({"grade": names, **limits})
    return options | (WEIGHT.recover(case) if unit == "kg" else {})


def _with_weights(sample: Table, records: pd.DataFrame, grades: Table | None) -> Table:
    """With `weight_kg`, `mean_kg` and `by_weight` if any weight is known, so that the sheet can do the converting.

    A grade is `by_weight` if its fish were worked out from kg. Where only some of them were, or the mean weight came
    from other records, its mean weight is the one that gives the reader's number.
    """
    frame = sample.frame
    if grades is not None and "mean_kg" in grades.frame:
        stated = grades.frame.dropna(subset="mean_kg")
    else:
        stated = None
    if stated is None:
        means = {}
    else:
        means = dict(zip(stated["grade"].map(fold), stated["mean_kg"], strict=True))
    if "weight_kg" not in frame and not means:
        return sample
    names = frame["grade"].map(fold)
    fish = frame["count"]
    uncounted = records[records["count"].isna()] if "count" in records else records
    may_be = names.isin([fold(name) for name in uncounted["grade"].dropna().unique()]) & ("weight_kg" in records)
    mean = names.map(means).astype(float)
    if "weight_kg" in frame:
        kg = frame["weight_kg"]
    else:
        kg = (fish * mean).round(9).where(may_be)
    is_stated = np.isclose(fish * mean, kg, rtol=1e-9, atol=0)
    by_weight = may_be & (fish > 0) & (kg > 0) & (is_stated | (fish % 1 != 0))
    frame = frame.assign(weight_kg=kg, mean_kg=mean.mask(by_weight & ~is_stated, kg / fish), by_weight=by_weight)
    frame.attrs["mean_kg"] = means  # also of the grades that this sample lacks
    return replace(sample, frame=frame)


def _between_full_grades(counts: Floats) -> Flags:
    """Where a grade with no record more likely lost its row than had no fish. It stays blank, for the sheet to ask."""
    return np.minimum(previous(counts, 0), following(counts, 0)) > max(_FULL_FISH, _FULL_SHARE * counts.sum())


def _not_empty(sample: Table) -> Table:
    if sample.frame.empty:
        raise InputError(say.NO_CLASSES.format(place=sample.place()))
    return sample


def _check_grade_limits(given: Given, table: Table, limits: pd.DataFrame) -> None:
    before = None
    for row, grade, begins, ends in limits.itertuples():
        if ends <= begins:
            raise InputError(say.BACKWARD_GRADE.format(place=table.place(row), grade=grade))
        if before:
            first, first_begins, first_ends = before
            names = {"place": table.place(row), "first": first, "second": grade}
            if np.isnan(begins):
                raise InputError(say.GRADE_WITHOUT_LIMIT.format(place=table.place(row), grade=grade))
            if begins < first_ends or begins == first_begins:
                raise InputError(say.OVERLAPPING_GRADES.format(**names))
            if begins - first_ends > _ROUNDING_GAP * begins:
                given.warnings.append(Note("grade_gap", say.GRADE_GAP.format(**names)))
        before = grade, begins, ends
