"""Aged fish, between their table and their yellow cells."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.arrays import Floats
from workbook_engine.errors import InputError
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.inputs import age_draft, recover_ages
from workbook_engine.fishery.classes.inputs import lengths_as_draft
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.limits import check_size
from workbook_engine.methods.age_length_key import words as say
from workbook_engine.methods.age_length_key.numerics import gaps
from workbook_engine.records import Table, fold, words_notes
from workbook_engine.records.samples.tally import fiscal_years
from workbook_engine.text import Note, listed

_SAME_LIMIT = 1e-6  # cm
_FAR = 2.5  # times the longest class's limit: a slip, such as mm for cm
_MOST_NAMED = 60


def own_aged_fish(given: Given, counts: Table) -> Table:
    """The aged fish of the sample's year, market and species. `counts` is the table before a sample is picked."""
    aged = given.table("aged")
    for role in ("year", "species", "market"):
        found = _labels(aged, role)
        at_hand = set(_labels(counts, role)) - {""}
        if given[role] is not None:
            wanted = str(given[role])
        elif len(at_hand) == 1:
            wanted = at_hand.pop()
        else:
            wanted = None
        names = sorted(set(found) - {""})
        own = found.map(fold) == fold(wanted or "")
        if wanted and own.any() and not own.all():
            given.notes.append(common.PICKED_AGED.format(name=aged.name, value=wanted))
            aged = replace(aged, frame=aged.frame[own])
        elif role == "market":  # one key usually serves every market of a stock
            given.notes += [say.POOLED_MARKETS.format(name=aged.name)] if len(names) > 1 else []
        elif len(set(map(fold, names))) > 1 or (role == "species" and wanted and names and not own.any()):
            raise InputError(say.WHICH_AGED.format(place=aged.place(), found=listed(names), flag=role))
        elif wanted and names and not own.any():
            given.warnings.append(
                Note("foreign_key", say.FOREIGN_KEY.format(name=aged.name, found=names[0], value=wanted))
            )
    return aged


def aged_draft(given: Given, aged: Table, sample: Table, lengths: Draft, ages: Sequence[float] | None) -> Draft:
    """`lengths`, the draft of `sample`, with any classes that the aged fish need, and the aged fish by age."""
    ages = _ages_of(aged) if ages is None else ages
    lengths = _reaching_every_fish(given, aged, sample, lengths)
    lower, upper, measured = (np.asarray(lengths.inputs[name]) for name in ("lower", "upper", "measured"))
    rows = np.searchsorted(lower, aged.frame["length_cm"].to_numpy() + _SAME_LIMIT) - 1
    table = np.zeros((len(lower), len(ages)))
    np.add.at(table, (rows, _age_columns(given, aged, ages)), aged.frame["count"].to_numpy())
    rounds = given["iterations"] if given["fill_gaps"] else 0
    if (empty := gaps(measured, table)).any() and not rounds:
        classes = listed((f"{midpoint:g}" for midpoint in (lower + upper)[empty] / 2), _MOST_NAMED)
        fish = {"fish": measured[empty].sum(), "total": measured.sum()}
        raise InputError(say.UNAGED_CLASSES.format(place=aged.place(), classes=classes, **fish))
    return (
        lengths
        | age_draft(ages, or_older=_ends_in_plus(given, aged, max(ages)))
        | Draft({"gap_rounds": rounds}, {"aged_by_length": np.where(table > 0, table, np.nan)})
    )


def recover_aged(case: Case) -> Options:
    """The options `aged`, with each fish at its class's midpoint, `ages` if they end in 10+, and those for gaps."""
    table = np.asarray(case.inputs["aged_by_length"])
    rows, columns = np.nonzero(table > 0)
    midpoints = (np.asarray(case.inputs["lower"]) + case.inputs["upper"]) / 2
    fish = {"length_cm": midpoints[rows], "age": np.asarray(case.inputs["age"])[columns], "count": table[rows, columns]}
    rounds = case.whole("gap_rounds")
    filling = {"fill_gaps": True, "iterations": rounds} if rounds else {}
    ages = recover_ages(case) or []
    pooled = {"ages": ages} if any(isinstance(age, str) for age in ages) else {}
    return {"aged": pd.DataFrame(fish) if len(rows) else None, **pooled, **filling}


def _labels(table: Table, role: str) -> pd.Series:
    if role not in table.frame:
        return pd.Series("", table.frame.index)
    if role != "year":
        return table.frame[role].astype(object).fillna("")
    years = pd.Series(fiscal_years(table.frame, table.year_start or 1), table.frame.index)
    return years.map({year: f"{year:g}" for year in years.dropna().unique()}).fillna("")


def _ages_of(aged: Table) -> list[float]:
    """With any whole year that no aged fish had, so that years line up and a catch curve sees the 0."""
    found = np.unique(aged.frame["age"])
    if ((found - found[0]) % 1).any():
        return found.tolist()
    return (found[0] + np.arange(check_size("ages", round(found[-1] - found[0]) + 1))).tolist()


def _ends_in_plus(given: Given, aged: Table, last: float) -> bool:
    """Whether the last age takes older fish. The table's own plus group is then no query, since it is shown as one."""
    whole = given.tables["aged"]
    oldest = aged.frame["age"].max()
    said = words_notes.PLUS_AS_AGE.format(age=f"{oldest:g}").en
    settled = [warning for warning in whole.warnings if said in warning.text.en and oldest >= last]
    given.tables["aged"] = replace(whole, warnings=tuple(one for one in whole.warnings if one not in settled))
    return bool(settled or oldest > last)


def _age_columns(given: Given, aged: Table, ages: Sequence[float]) -> Any:
    read = aged.frame["age"]
    if (older := read > max(ages)).any():
        given.notes.append(say.JOINED_OLDEST.format(fish=aged.frame["count"][older].sum(), age=max(ages)))
    columns = read.clip(upper=max(ages)).map({age: column for column, age in enumerate(ages)})
    for row in columns.index[columns.isna()]:
        raise InputError(
            say.OTHER_AGE.format(place=aged.place(row), age=read[row], ages=listed(f"{a:g}" for a in ages))
        )
    return columns.to_numpy(int)


def _reaching_every_fish(given: Given, aged: Table, sample: Table, lengths: Draft) -> Draft:
    lower, upper, measured = (np.asarray(lengths.inputs[name]) for name in ("lower", "upper", "measured"))
    fish = aged.frame["length_cm"] + _SAME_LIMIT
    open_top = np.isinf(sample.frame["upper"]).any()
    if not fish.between(lower[0], upper[-1]).any():
        sizes = {"shortest": fish.min() - _SAME_LIMIT, "longest": fish.max() - _SAME_LIMIT}
        limits = {"lower": lower[0], "upper": upper[-1]}
        raise InputError(say.OTHER_LENGTHS.format(place=aged.place(), other=sample.name, **sizes, **limits))
    if fish.max() > _FAR * upper[-1]:
        length = aged.frame["length_cm"].max()
        raise InputError(say.FAR_LENGTH.format(place=aged.place(fish.idxmax()), length=length, other=sample.name))
    below = np.maximum(lower[0] - _steps(lower[0] - fish.min(), upper[0] - lower[0])[::-1], 0)
    above = upper[-1] + _steps(0 if open_top else fish.max() - upper[-1], upper[-1] - lower[-1])
    if added := len(below) + len(above):
        given.notes.append(say.ADDED_CLASSES.format(added))
    edges = np.round([*below, *lower, upper[-1], *above], 9)
    return lengths_as_draft(edges[:-1], edges[1:], np.pad(measured, (len(below), len(above))))


def _steps(distance: float, width: float) -> Floats:
    """One width, two widths and so on, until `distance` is covered."""
    return width * np.arange(1, check_size("classes", max(int(np.ceil(distance / width)), 0)) + 1, dtype=np.float64)
