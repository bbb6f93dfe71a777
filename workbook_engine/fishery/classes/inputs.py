"""Turn tables of fish by length class or by grade into yellow cells, and those back into tables."""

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
# A grade is full if it has this many fish, and this share of them all.
_FULL_FISH = 100
_FULL_SHARE = 0.05
_ROUNDING_GAP = 0.1  # of a grade's limit: 0.19 to 0.20 kg is no gap
_DECIMALS = 9  # enough to rid a length or a weight of rounding error


def require_classes(table: Table, by: str) -> None:
    """Refuse a table that has no grades or no length classes, whichever `by` asks for."""
    if by == "grade" and "grade" not in table.frame:
        raise InputError(common.NEEDS_GRADES.format(place=table.place()))
    if by != "grade" and "lower" not in table.frame:
        raise InputError(common.NEEDS_LENGTHS.format(place=table.place()))


def length_sample(given: Given, name: str = "counts") -> Table:
    """Return the one sample that the options pick from the table `name`, with a row for each length class."""
    require_classes(given.table(name), "length")
    return _not_empty(given.sample(name, by="length"))


def grade_sample(given: Given, name: str = "counts") -> Table:
    """Return the one sample that the options pick from the table `name`, with a row for each grade and its weights."""
    require_classes(given.table(name), "grade")
    records = given.table(name).frame
    sample = _not_empty(given.sample(name, by="grade"))
    grades = given.table("grades") if given.has("grades") else None
    return _with_weights(sample, records, grades)


def length_draft(given: Given, sample: Table) -> Draft:
    """Return the yellow cells of a length sample, with an empty class for each one that the table skips.

    A skipped class had no fish, and the methods need to see that zero. A gap is divided into classes of about the
    median width.
    """
    lower, upper = closed_limits(given, sample)
    counts = sample.frame["count"].to_numpy()
    width = float(np.median(upper - lower))
    gaps = np.append(0.0, lower[1:] - upper[:-1])
    skipped_before = np.where(gaps > _SAME_LIMIT, np.maximum(np.round(gaps / width), 1), 0).astype(int)
    check_size("classes", len(lower) + int(skipped_before.sum()))
    if skipped_before.any():
        given.notes.append(say.FILLED_GAPS.format(skipped_before.sum()))
    edges = [lower[0]]
    measured = []
    for begins, ends, count, skipped in zip(lower, upper, counts, skipped_before, strict=True):
        ends_of_skipped = np.linspace(edges[-1], begins, skipped + 1)[1:]
        edges += [*ends_of_skipped, ends]
        measured += [0.0] * skipped + [count]
    return lengths_as_draft(np.round(edges[:-1], _DECIMALS), np.round(edges[1:], _DECIMALS), np.array(measured))


def lengths_as_draft(lower: Floats, upper: Floats, measured: Floats) -> Draft:
    """Return the setting and the yellow cells of these length classes."""
    return Draft({"classes": check_size("classes", len(lower))}, {"lower": lower, "upper": upper, "measured": measured})


def closed_limits(given: Given, table: Table) -> tuple[Floats, Floats]:
    """Return the classes' limits. A cell cannot hold infinity, so an open top class is as wide as the one below."""
    lower = table.frame["lower"].to_numpy(float)
    upper = table.frame["upper"].to_numpy(float, copy=True)
    if np.isinf(upper[-1]):
        width = upper[-2] - lower[-2] if len(lower) > 1 else 1
        upper[-1] = lower[-1] + width
        given.notes.append(say.CLOSED_TOP.format(lower=lower[-1], upper=upper[-1]))
    return np.maximum(lower, 0), upper


def recover_lengths(case: Case) -> pd.DataFrame | None:
    """Return the typed length composition as a table, or None if it is empty."""
    return entered_rows(
        {"lower": case.inputs["lower"], "upper": case.inputs["upper"], "count": case.inputs["measured"]}, "count"
    )


def grade_draft(sample: Table, known: Table, order: list[Any] | None = None) -> Draft:
    """Return the yellow cells of the grades in `known`, with the sample's fish counted into them.

    `known` is a key or a table of grades, and `order` lists its row labels in the order wanted. A grade without records
    gets 0, except between two well-filled grades: there its row was more likely lost, so its cell stays empty and the
    sheet queries it.

    A grade that `known` has twice is refused, and so is a grade of the sample that it lacks.
    """
    rows = list(known.frame.index) if order is None else order
    names = [str(name) for name in known.frame.loc[rows, "grade"]]
    landed = dict.fromkeys(map(fold, names), 0.0)
    if len(landed) < len(names):
        row = known.frame["grade"].map(fold).duplicated().idxmax()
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

    # A grade that was only weighed is left without fish, for the sheet to convert its kg.
    typed = sample.frame.set_index(sample.frame["grade"].map(fold)).reindex(list(landed))
    fish = typed["count"].fillna(0).mask(typed["by_weight"].eq(True) | lost)
    means = typed["mean_kg"].fillna(pd.Series(sample.frame.attrs["mean_kg"], dtype=float))
    weights = {"landed": fish, "landed_kg": typed["weight_kg"], "mean_kg": means}
    return draft | Draft({"weighed": True}, {name: column.to_numpy(float) for name, column in weights.items()})


def graded_by_size(given: Given, sample: Table) -> Draft:
    """Return the grades from small to large with their lower limits, and the sample's fish in them.

    If the table has only upper limits, each grade begins where the one below ends. The smallest grade is open below, so
    its cell stays empty. Limits in kg bring the weight curve with them.
    """
    table = given.table("grades")
    unit = _unit_of_limits(given, table)
    limits = table.frame.reindex(columns=["grade", f"min_{unit}", f"max_{unit}"])
    limits = limits.set_axis(["grade", "min", "max"], axis=1)
    if limits["min"].isna().all():
        limits = limits.sort_values("max", kind="stable")
        limits["min"] = limits["max"].shift()
    limits = limits.sort_values("min", kind="stable", na_position="first")
    _check_grade_limits(given, table, limits)
    weight = WEIGHT.draft(given).inputs if unit == "kg" else {}
    sizes = Draft({"grade_unit": unit}, {"grade_begins": [np.nan, *limits["min"].iloc[1:]], **weight})
    return grade_draft(sample, table, list(limits.index)) | sizes


def _unit_of_limits(given: Given, grades: Table) -> str:
    """Return cm or kg. Where the grades have limits in both, a weight curve among the options chooses kg."""
    units = [unit for unit in ("cm", "kg") if grades.frame.filter(regex=f"^(min|max)_{unit}$").notna().any(axis=None)]
    if not units:
        raise InputError(say.NO_GRADE_LIMITS.format(place=grades.place()))
    if len(units) == 1:
        return units[0]
    return "kg" if given.has(*WEIGHT.needed) else "cm"


def recover_grades(case: Case) -> Options:
    """Return the option `counts`, and `grades` and the weight curve where the workbook has them.

    An empty count becomes 0, except in a grade with kg and no fish. That count is left empty, so that its fish are
    worked out from the kg again.
    """
    names = case.inputs["grade"]
    unit = case.choice("grade_unit")
    counts = {"grade": names, "count": case.inputs["landed"]}
    sizes = {}
    if unit:
        sizes[f"min_{unit}"] = case.inputs["grade_begins"]
    if case.flag("weighed"):
        kg = np.asarray(case.inputs["landed_kg"], dtype=float)
        mean = np.asarray(case.inputs["mean_kg"], dtype=float)
        if (kg > 0).any():
            counts["weight_kg"] = kg
        if (mean > 0).any():
            sizes["mean_kg"] = mean

    landings = entered_rows(counts)
    if landings is not None:
        is_only_weighed = (landings.get("weight_kg", 0) > 0) & ~(landings["count"] > 0)
        landings["count"] = landings["count"].fillna(0).mask(is_only_weighed)
    options: Options = {"counts": landings}
    if sizes:
        options["grades"] = entered_rows({"grade": names, **sizes})
    if unit == "kg":
        options |= WEIGHT.recover(case)
    return options


def _with_weights(sample: Table, records: pd.DataFrame, grades: Table | None) -> Table:
    """Return the sample with `weight_kg`, `mean_kg` and `by_weight` added, if any weight is known.

    `by_weight` marks a grade whose fish were worked out from kg, so that a live formula can do that instead. If the
    stated mean weight would not give the same number of fish, as when only some records were converted, it is replaced
    by kg over fish.
    """
    frame = sample.frame
    means = _stated_means(grades)
    if "weight_kg" not in frame and not means:
        return sample
    names = frame["grade"].map(fold)
    fish = frame["count"]
    mean = names.map(means).astype(float)
    has_uncounted = names.isin(_grades_only_weighed(records))
    if "weight_kg" in frame:
        kg = frame["weight_kg"]
    else:
        kg = (fish * mean).round(_DECIMALS).where(has_uncounted)

    fits_stated_mean = np.isclose(fish * mean, kg, rtol=1e-9, atol=0)
    is_fractional = fish % 1 != 0
    by_weight = has_uncounted & (fish > 0) & (kg > 0) & (fits_stated_mean | is_fractional)
    mean = mean.mask(by_weight & ~fits_stated_mean, kg / fish)
    frame = frame.assign(weight_kg=kg, mean_kg=mean, by_weight=by_weight)
    frame.attrs["mean_kg"] = means  # also of the grades that this sample lacks
    return replace(sample, frame=frame)


def _stated_means(grades: Table | None) -> dict[str, float]:
    """Return the mean weights in a table of grades, by folded name."""
    if grades is None or "mean_kg" not in grades.frame:
        return {}
    stated = grades.frame.dropna(subset="mean_kg")
    return dict(zip(stated["grade"].map(fold), stated["mean_kg"], strict=True))


def _grades_only_weighed(records: pd.DataFrame) -> list[str]:
    """Return the folded names of the grades that have a record without a count, in a table that has weights."""
    if "weight_kg" not in records:
        return []
    uncounted = records[records["count"].isna()] if "count" in records else records
    return [fold(name) for name in uncounted["grade"].dropna().unique()]


def _between_full_grades(counts: Floats) -> Flags:
    """Flag the grades whose neighbours on both sides hold many fish.

    If such a grade has no record, its row was more likely lost than truly empty.
    """
    smaller_neighbour = np.minimum(previous(counts, 0), following(counts, 0))
    return smaller_neighbour > max(_FULL_FISH, _FULL_SHARE * counts.sum())


def _not_empty(sample: Table) -> Table:
    if sample.frame.empty:
        raise InputError(say.NO_CLASSES.format(place=sample.place()))
    return sample


def _check_grade_limits(given: Given, table: Table, limits: pd.DataFrame) -> None:
    """Refuse grades that run backward, lack a limit or overlap, and warn of a gap between two."""
    grade_below = None
    for row, grade, begins, ends in limits.itertuples():
        if ends <= begins:
            raise InputError(say.BACKWARD_GRADE.format(place=table.place(row), grade=grade))
        if grade_below:
            smaller, smaller_begins, smaller_ends = grade_below
            names = {"place": table.place(row), "first": smaller, "second": grade}
            if np.isnan(begins):
                raise InputError(say.GRADE_WITHOUT_LIMIT.format(place=table.place(row), grade=grade))
            if begins < smaller_ends or begins == smaller_begins:
                raise InputError(say.OVERLAPPING_GRADES.format(**names))
            if begins - smaller_ends > _ROUNDING_GAP * begins:
                given.warnings.append(Note("grade_gap", say.GRADE_GAP.format(**names)))
        grade_below = grade, begins, ends
