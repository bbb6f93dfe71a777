"""Put the aged fish into yellow cells, and find the classes and the ages of a key that is made from them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_draft
from workbook_engine.fishery.classes.inputs import length_draft
from workbook_engine.frame.case import OR_OLDER, Case
from workbook_engine.frame.given import Draft, Given
from workbook_engine.limits import LIMITS, check_size
from workbook_engine.methods.series import inputs_landings as landings
from workbook_engine.methods.series import words_aged as say
from workbook_engine.methods.series.inputs_aged import UNDATED, AgedRecords
from workbook_engine.methods.series.inputs_landings import Landed
from workbook_engine.methods.series.sheet_periods import IN_A_YEAR
from workbook_engine.records import Table, fold
from workbook_engine.records.table import figure
from workbook_engine.text import Note, listed

_SAME_AGE = 1e-6  # years


def aged_key_draft(
    given: Given, sample: Table, aged: AgedRecords, means: Mapping[str, float], earlier: Case | None
) -> Draft:
    """Return the classes and the ages of a key that the sheet makes from aged fish. `sample` has the landed classes."""
    if "grade" in sample.frame:
        names = _grades(sample, aged.frame, means, earlier)
        classes = Draft({"grades": check_size("classes", len(names))}, {"grade": names})
    else:
        landings.refuse_overlap(sample)
        classes = length_draft(given, sample)
    return classes | _ages(given, aged, earlier) | Draft({"key": "aged"})


def aged_draft(given: Given, aged: AgedRecords, landed: Landed, key: Draft) -> Draft:
    """Return the rows of aged fish, one for each period and class, in the classes and ages of `key`.

    Each row has the fish of every age across. Undated fish get rows whose year is empty.
    """
    fish = aged.frame
    if "grade" in key.inputs:
        size_input = "aged_grade"
        fish = fish.assign(**_in_grades(aged, key))
    else:
        size_input = "aged_length"
        fish = fish.assign(**_in_length_classes(given, aged, key))
    _query_unlanded(given, aged, landed)

    fish = fish.assign(column=_age_places(given, aged, key))
    cells = fish.pivot_table("count", ["year", "part", "order", "size"], "column", "sum")
    cells = cells.reindex(columns=range(len(key.inputs["age"])))
    rows = cells.index.to_frame() if len(cells) else fish  # with no fish, an empty frame that has these columns
    dates = rows[["year", "part"]].astype(float).replace(UNDATED, np.nan)
    inputs = {
        "aged_year": dates["year"].to_numpy(),
        size_input: rows["size"].to_numpy(),
        "aged_counts": cells.to_numpy(),
    }
    if IN_A_YEAR[landed.kind] > 1:
        inputs["aged_part"] = dates["part"].to_numpy()
    return Draft({"aged_rows": check_size("rows", len(cells))}, {**inputs, "key_weight": given["key_weight"]})


def _grades(sample: Table, fish: pd.DataFrame, means: Mapping[str, float], earlier: Case | None) -> list[str]:
    """Return the grades that are landed, or that were aged and have a mean weight, from small to large.

    A workbook keeps its own order unless it gains a grade. Otherwise the grades are sorted by their mean weights,
    `means`. If one lacks that, they are sorted by the mean age of their aged fish, and those with none aged come last.
    """
    in_workbook = [name for name in earlier.inputs.get("grade", ()) if name] if earlier else []
    aged_grades = [name for name in fish["grade"].unique() if fold(name) in means]
    names: dict[str, str] = {}
    for name in (*in_workbook, *sample.frame["grade"], *aged_grades):
        names.setdefault(fold(name), str(name))
    if len(names) == len(in_workbook):
        return in_workbook
    if names.keys() <= means.keys():
        return [names[folded] for folded in sorted(names, key=means.__getitem__)]
    by_grade = fish.assign(years=fish["age"] * fish["count"]).groupby(fish["grade"].map(fold))
    mean_ages = by_grade["years"].sum() / by_grade["count"].sum()
    return [names[folded] for folded in sorted(names, key=lambda folded: mean_ages.get(folded, np.inf))]


def _ages(given: Given, aged: AgedRecords, earlier: Case | None) -> Draft:
    """Return the ages of `--ages`, or else every age from the youngest fish to the oldest or to a plus group.

    The plus group is one that the new fish are marked with or that the workbook has, whichever is younger. More ages
    than the limit are refused, since the oldest may then be a code and not an age.
    """
    fish = aged.frame
    if given.has("ages"):
        ages = given["ages"]
        return age_draft(ages, or_older=bool((fish["age"] > ages[-1]).any()))
    if fish.empty and earlier and earlier.choice("key") == "aged":  # they are still to be typed
        cells = {name: earlier.inputs[name] for name in ("age", "age" + OR_OLDER) if name in earlier.inputs}
        return Draft({"ages": earlier.whole("ages")}, cells)
    if fish.empty:
        raise InputError(say.NO_FISH.format(place=given.table("aged").place()))

    youngest = fish["age"].min()
    new = _new_fish(fish)
    plus_groups = [age for age in _plus_group(new) if _ends_its_years(new, age)]
    plus_groups += _typed_plus_group(earlier)
    oldest = min([fish["age"].max(), *plus_groups])
    count = int(oldest - youngest + _SAME_AGE) + 1
    if count > LIMITS["ages"]:
        place = aged.place(fish[fish["age"] == oldest])
        raise InputError(say.TOO_OLD.format(place=place, age=oldest, most=LIMITS["ages"], first=youngest))
    return age_draft([youngest + step for step in range(max(count, 1))], or_older=oldest in plus_groups)


def _new_fish(fish: pd.DataFrame) -> pd.DataFrame:
    """Return the rows of `AgedRecords.frame` that come from `--aged`, and so have no number on the sheet."""
    return fish[fish["number"] == 0]


def _plus_group(fish: pd.DataFrame) -> list[float]:
    """Return the age of the plus group as a list of one, or an empty list if the fish have none.

    Readers of scales also write 2+ for a fish that has grown past its second ring. Then many ages have the mark, so it
    means a plus group only if a single age has it.
    """
    marked = fish["age"][fish["plus"].astype(bool)].unique()
    return list(marked) if len(marked) == 1 else []


def _ends_its_years(fish: pd.DataFrame, age: float) -> bool:
    """Tell whether a plus mark on `age` is a true plus group rather than a stray mark.

    It is true if no fish is older than `age` in any year that uses the mark.
    """
    marked_years = fish["year"][fish["plus"].astype(bool)]
    return not (fish["age"][fish["year"].isin(marked_years)] > age).any()


def _typed_plus_group(earlier: Case | None) -> list[float]:
    """Return the age of the workbook's plus group, if its aged fish are pooled in one."""
    if earlier is None or not earlier.whole("aged_rows"):
        return []
    ages = np.asarray(earlier.inputs["age"], dtype=float)
    is_plus_group = np.broadcast_to(earlier.inputs.get("age" + OR_OLDER, False), ages.shape)
    return list(ages[is_plus_group])


def _in_grades(aged: AgedRecords, key: Draft) -> dict[str, Sequence[object]]:
    """Return each fish's grade as the workbook spells it, as `size`, and its `order` among the grades.

    A fish of a grade that the workbook lacks is refused.
    """
    names = np.array(key.inputs["grade"], dtype=object)
    places = landings.class_places(aged.frame, key)
    unknown = aged.frame[places < 0]
    if len(unknown):
        grade = unknown["grade"].iloc[0]
        raise InputError(say.GRADE_UNKNOWN.format(place=aged.place(unknown), grade=grade, known=listed(names)))
    return {"size": names[places].tolist(), "order": places.tolist()}


def _in_length_classes(given: Given, aged: AgedRecords, key: Draft) -> dict[str, Sequence[object]]:
    """Return the midpoint of each fish's class as its `size`, which also serves as the `order` of the rows.

    A fish that no class holds keeps its own length, and a note says that it is not used.
    """
    lengths = aged.frame["length_cm"].to_numpy(float)
    lower = np.asarray(key.inputs["lower"], dtype=float)
    upper = np.asarray(key.inputs["upper"], dtype=float)
    places = landings.class_places(pd.DataFrame({"lower": lengths}), key)
    is_in_a_class = (places >= 0) & (lengths < upper[-1])
    outside = aged.frame[~is_in_a_class]
    if len(outside):
        figures = {"fish": figure(outside["count"].sum()), "length": outside["length_cm"].iloc[0]}
        given.notes.append(say.NOT_IN_CLASSES.format(place=aged.place(outside), **figures))
    sizes = np.where(is_in_a_class, ((lower + upper) / 2)[places], lengths).tolist()
    return {"size": sizes, "order": sizes}


def _query_unlanded(given: Given, aged: AgedRecords, landed: Landed) -> None:
    """Add a note if some new aged fish belong to periods without landings, naming the first such row.

    It is only a note, because the workbook has a live check for this that sets the verdict.
    """
    amounts = landed.table.frame[landings.AMOUNTS].astype(float).sum(axis=1)
    landed_periods = set(landings.periods_in(replace(landed.table, frame=landed.table.frame[amounts > 0])))
    new = _new_fish(aged.frame)
    new = new[new["year"] != UNDATED]
    aged_periods = list(zip(new["year"], new["part"], strict=True))
    unlanded = new[np.array([when not in landed_periods for when in aged_periods], dtype=bool)]
    if len(unlanded):
        periods = listed((landed.name(when) for when in sorted(set(aged_periods) - landed_periods)), 8)
        fish = figure(unlanded["count"].sum())
        given.notes.append(say.NOT_LANDED.format(place=aged.place(unlanded), fish=fish, periods=periods))


def _age_places(given: Given, aged: AgedRecords, key: Draft) -> Sequence[int]:
    """Return the column of each fish's age, counted from 0, and refuse an age that has no column.

    Fish older than the oldest age are counted in it, with a warning unless it is a plus group. There is also a warning
    if the new fish have a plus group below the oldest age, since all its fish are then counted at that one age.
    """
    fish = aged.frame
    ages = np.asarray(key.inputs["age"], dtype=float)
    oldest = np.nanmax(ages)
    older = fish[fish["age"] > oldest + _SAME_AGE]
    if len(older):
        sentence = say.POOLED_OLD.format(place=aged.place(older), fish=figure(older["count"].sum()), age=oldest)
        if np.any(key.inputs.get("age" + OR_OLDER, False)):
            given.notes.append(sentence)
        else:  # the oldest age does not say that it holds them
            given.warnings.append(Note("aged_too_old", sentence))

    new = _new_fish(fish)
    for age in _plus_group(new):
        if age < oldest:
            place = aged.place(new[new["plus"].astype(bool)])
            given.warnings.append(Note("plus_group", say.PLUS_TOO_YOUNG.format(place=place, age=age, oldest=oldest)))

    matches = np.abs(fish["age"].clip(upper=oldest).to_numpy(float)[:, None] - ages) < _SAME_AGE
    unknown = fish[~matches.any(axis=1)]
    if len(unknown):
        known = listed(f"{age:g}" for age in ages[~np.isnan(ages)])
        raise InputError(say.AGE_UNKNOWN.format(place=aged.place(unknown), age=unknown["age"].iloc[0], known=known))
    return matches.argmax(axis=1).tolist()
