"""Turn the options of `growth` into yellow cells, and yellow cells back into options."""

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.words import PICKED_AGED
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options, entered_rows
from workbook_engine.frame.plain import Plain
from workbook_engine.limits import LIMITS, check_size
from workbook_engine.methods.growth import words as say
from workbook_engine.records import fold
from workbook_engine.text import listed

# These give the input that holds each column of the two tables.
_AGED = {"age": "fish_age", "length_cm": "fish_length", "count": "fish_count"}
_TAGGED = {"release_cm": "release", "recapture_cm": "recapture", "years": "years_at_liberty"}
_CURVE = Plain(needed=("linf", "k"))
_SPARE_AGES = 2  # so that an age can be corrected in the workbook
_MOST_AGES_A_YEAR = 4  # quarters


def prepare(given: Given) -> Draft:
    """Return the settings and yellow cells for aged fish, tagged fish or both. A table not given has 0 rows."""
    if not given.has("aged", "tagged"):
        raise InputError(say.AGED_OR_TAGGED)
    aged = _aged_draft(given) if given.has("aged") else Draft({"rows": 0})
    tagged = _tagged_draft(given) if given.has("tagged") else Draft({"tagged": 0})
    return aged | tagged


def blank(given: Given) -> Draft:
    """Return the settings of a template, which either fits a curve or only checks a given one against tags."""
    if given["curve"] == "given":
        return Draft({"rows": 0, "tagged": given["tagged_rows"] or given["rows"], "curve": "given"})
    sizes = {"rows": given["rows"], "ages": given["age_rows"], "tagged": given["tagged_rows"], "curve": "fitted"}
    return Draft(sizes | {name: given[name] for name in ("means", "age_classes", "iterations")})


def recover(case: Case) -> Options:
    """Return the options that would build this workbook again.

    `age_classes` is kept only where it differs from what `_age_classes` would choose for these fish.
    """
    options: Options = {}
    has_aged_fish = case.whole("rows") > 0
    if has_aged_fish:
        aged = entered_rows({column: case.inputs[name] for column, name in _AGED.items()})
        options |= {name: case.settings[name] for name in ("means", "iterations")}
        if aged is not None:
            options["aged"] = aged.fillna({"count": 1.0})
            if case.choice("age_classes") != _age_classes(aged["age"]):
                options["age_classes"] = case.choice("age_classes")
    if case.whole("tagged"):
        options["tagged"] = entered_rows({column: case.inputs[name] for column, name in _TAGGED.items()})
        if case.choice("curve") == "given":
            options |= _CURVE.recover(case)
    return options


def _aged_draft(given: Given) -> Draft:
    """Return the yellow cells of the aged fish. Fish of one age and length share a row, to keep the workbook small."""
    frame = _of_one_species(given)
    fish = frame.groupby(["age", "length_cm"], as_index=False)["count"].sum()
    if len(fish) < len(frame):
        given.notes.append(say.JOINED_ROWS.format(before=len(frame), after=len(fish)))
    age_classes = given["age_classes"] or _age_classes(fish["age"])
    if age_classes == "year" and not given.has("age_classes"):
        given.notes.append(say.BY_YEAR_CHOSEN)
    class_of_fish = np.floor(fish["age"]) if age_classes == "year" else fish["age"]
    ages = check_size("ages", class_of_fish.nunique())
    settings = {
        "rows": check_size("rows", len(fish)),
        "ages": min(ages + _SPARE_AGES, LIMITS["ages"]),
        "age_classes": age_classes,
        "means": given["means"],
        "iterations": given["iterations"],
    }
    return Draft(settings, {name: fish[column].to_numpy(float) for column, name in _AGED.items()})


def _of_one_species(given: Given) -> pd.DataFrame:
    """Return the aged fish of one species. Years and markets may share a curve, but species may not.

    A table that names no species, or only one, needs no `--species`. Otherwise that option must match one of its names,
    or the table is refused.
    """
    aged = given.table("aged")
    if "species" in aged.frame:
        names = aged.frame["species"].dropna()
    else:
        names = pd.Series(dtype=object)
    folded = names.astype(object).map(fold)
    if folded.empty or (not given.has("species") and folded.nunique() == 1):
        return aged.frame
    rows_of_species = folded.index[folded == fold(given["species"] or "")]
    if rows_of_species.empty:
        raise InputError(say.WHICH_SPECIES.format(place=aged.place(), found=listed(names.unique())))
    given.notes.append(PICKED_AGED.format(name=aged.name, value=given["species"]))
    return aged.frame.loc[rows_of_species]


def _age_classes(ages: pd.Series) -> str:
    """Choose how to group the ages. Those finer than quarters are dates of capture, and are grouped by year."""
    distinct = ages.drop_duplicates()
    ages_in_each_year = np.floor(distinct).value_counts()
    too_fine = ages_in_each_year.max() > _MOST_AGES_A_YEAR
    if too_fine or len(distinct) > LIMITS["ages"]:
        return "year"
    return "exact"


def _tagged_draft(given: Given) -> Draft:
    """Return the yellow cells of the tagged fish, and those of the curve to check unless it is the fitted one."""
    frame = given.table("tagged").frame
    inputs = {name: frame[column].to_numpy(float) for column, name in _TAGGED.items()}
    is_curve_typed = given.has("linf", "k") or not given.has("aged")
    draft = Draft({"tagged": check_size("rows", len(frame)), "curve": "given" if is_curve_typed else "fitted"}, inputs)
    if is_curve_typed:
        return draft | _CURVE.draft(given)
    return draft
