"""Turn the abundance indices and the options of the tuning into yellow cells, and back."""

import unicodedata
from dataclasses import replace

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.catch_at_age.inputs import for_each_age
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.limits import check_size
from workbook_engine.methods.vpa import words_tuning as say
from workbook_engine.methods.vpa.inputs_last_year import typed_number
from workbook_engine.methods.vpa.numerics_tuning import FEWEST_YEARS, MOST_STEPS
from workbook_engine.methods.vpa.options import KEY_ERROR, KINDS, RECRUITS, UNUSED, Followed
from workbook_engine.methods.vpa.sheet_entries import entries, recent_years_of
from workbook_engine.methods.vpa.sheet_indices import indices
from workbook_engine.methods.vpa.sheet_links import links
from workbook_engine.records import Table
from workbook_engine.text import listed

# So that the sheets still converge after an input is changed.
_SPARE_STEPS = 6
_FEWEST_STEPS = 14


def draft(given: Given, catch: Draft) -> Draft:
    """Make the settings and yellow cells of the tuning, for the years and ages of `catch`."""
    given.need("index")
    table = given.table("index")
    years = catch.inputs["year"]
    follows = _followed(given, table, has_weights="weights" in catch.settings)
    follows = {name: _of_recruits(one, catch.inputs["age"][0]) for name, one in follows.items()}
    values = _values(given, table, list(follows), years)
    inputs = {
        "index": values,
        "index_name": [name.strip() for name in follows],
        # The yellow cell numbers the kinds from 1.
        "index_kind": [KINDS.index(one.kind) + 1 for one in follows.values()],
        "index_first_age": [one.first for one in follows.values()],
        "index_last_age": [one.last for one in follows.values()],
        "selectivity": for_each_age(given, "selectivity", catch.settings["ages"]),
    }
    if "weights" in catch.settings:
        inputs["key_error"] = given["key_error"]
    tuning = _conditions(given, check_size("indices", len(follows))) | Draft(inputs=inputs)
    steps = given["steps"] or _steps_needed(catch | tuning)
    return tuning | Draft({"steps": steps, "steps_chosen": given.has("steps")})


def blank(given: Given) -> Draft:
    """Size the tuning of a template."""
    steps = {"steps": given["steps"], "steps_chosen": False}
    return _conditions(given, given["indices"]) | Draft(steps, {"key_error": KEY_ERROR})


def recover(case: Case) -> Options:
    """Return the options that would give the indices and the tuning of a saved workbook.

    An index without a name or a valid kind gets no `follows`. Nor does an empty one, unless all are empty. `steps` is
    kept only if the user chose it, so that otherwise it is worked out afresh.
    """
    inputs = case.inputs
    values = pd.DataFrame(inputs["index"], pd.Index(inputs["year"], name="year"), inputs["index_name"])
    described = zip(*(inputs[f"index_{part}"] for part in ("name", "kind", "first_age", "last_age")), strict=True)
    follows = [
        Followed(str(name), KINDS[int(kind) - 1], first, last)
        for name, kind, first, last in described
        if name and kind in range(1, len(KINDS) + 1)
    ]
    values = values.dropna(how="all").dropna(axis=1, how="all")
    selectivity = np.asarray(inputs.get("selectivity"), dtype=float)
    return {
        "index": None if values.empty else values.reset_index(),
        "follows": [str(one) for one in follows if values.empty or one.name in values] or None,
        "selectivity": selectivity[~np.isnan(selectivity)].tolist() or None,
        "objective": "ml" if inputs["by_likelihood"] > 0 else "ls",
        "index_timing": case.choice("index_timing"),
        "key_error": typed_number(case, "key_error"),
        "steps": case.whole("steps") if case.flag("steps_chosen") else None,
    }


def _conditions(given: Given, count: int) -> Draft:
    """Draft what a template shares with a built workbook: the number of indices and how they are fitted."""
    settings = {"indices": count, "index_timing": given["index_timing"]}
    return Draft(settings, {"by_likelihood": given["objective"] == "ml"})


def _folded(name: str) -> str:
    """Fold a name's width, case and spaces, so that it matches however it was typed."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def _of_recruits(followed: Followed, youngest: float) -> Followed:
    """Spell out an index of recruits as one of the numbers at the youngest age."""
    if followed.kind != RECRUITS:
        return followed
    return replace(followed, kind="N", first=youngest // 1, last=youngest // 1)


def _followed(given: Given, table: Table, *, has_weights: bool) -> dict[str, Followed]:
    """Return, for each index column to be used, the part of the stock that `--follows` says it tracks.

    Every column must be described, if only as NONE to leave it out. A lone index needs no name. With weights it needs
    no description either, and is taken to follow the biomass.
    """
    names = [name for name in table.frame.columns if name != "year"]
    if not given["follows"] and len(names) == 1 and has_weights:
        given.notes.append(say.LONE_INDEX.format(place=table.place(), name=names[0]))
        return {names[0]: Followed(names[0], "B")}
    stated: dict[str, Followed] = {}
    for one in given["follows"] or ():
        if not one.name and len(names) == 1:
            matching = names
        else:
            matching = [name for name in names if _folded(name) == _folded(one.name)]
        if len(matching) != 1 or matching[0] in stated:
            raise InputError(say.NO_SUCH_INDEX.format(place=table.place(), given=one, names=listed(names)))
        stated[matching[0]] = one
    missing = [name for name in names if name not in stated]
    if missing:
        raise InputError(say.NOT_DESCRIBED.format(place=table.place(), names=listed(missing), name=missing[0]))
    left_out = [name for name in names if stated[name].kind == UNUSED]
    if left_out:
        if len(left_out) == len(names):
            raise InputError(say.ALL_LEFT_OUT.format(place=table.place()))
        given.notes.append(say.LEFT_OUT.format(place=table.place(), names=listed(left_out)))
    return {name: stated[name] for name in names if name not in left_out}


def _values(given: Given, table: Table, names: list[str], years: list[int]) -> np.ndarray:
    """Return the indices in the catch's years, and refuse one that has a zero or too few of those years."""
    frame = table.frame
    rows = frame[frame["year"].isin(years)]
    for name in names:
        for row in rows.index[rows[name] == 0]:
            raise InputError(say.ZERO_IN_FILE.format(place=table.place(row), name=name, year=int(rows["year"][row])))
        count = rows[name].count()
        if count < FEWEST_YEARS:
            span = {"first": years[0], "last": years[-1], "fewest": FEWEST_YEARS}
            raise InputError(say.SHORT_IN_FILE.format(place=table.place(), name=name, count=count, **span))
    is_unused = ~frame["year"].isin(years) & frame[names].notna().any(axis=1)
    unused_years = frame["year"][is_unused].astype(int).tolist()
    if unused_years:
        given.notes.append(say.YEARS_UNUSED.format(place=table.place(), years=listed(unused_years)))
    return np.asarray(rows.set_index("year")[names].reindex(years).to_numpy(float))


def _steps_needed(draft: Draft) -> int:
    """Return how many sheets of tuning steps the workbook needs, by tuning once in NumPy.

    Spare steps are added, so that the sheets still converge after staff change an input.
    """
    case = Case("vpa", "en", draft.settings, draft.inputs)
    with np.errstate(all="ignore"):  # the layout says what is wrong with the inputs
        entered = entries(case)
        linked = links(entered.classes, entered.plus_group, recent_years_of(case))
        tuning = indices(case, linked, entered.weights).numerics
        needed = len(tuning.settled()) if tuning else 0
    return min(max(needed + _SPARE_STEPS, _FEWEST_STEPS), MOST_STEPS)
