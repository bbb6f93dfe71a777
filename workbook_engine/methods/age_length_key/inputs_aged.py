"""Turn a table of aged fish into yellow cells by length class and age, and those cells back into a table."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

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

_SAME_LIMIT = 1e-6  # cm: a fish this close below a class limit is on it, and so in the upper class
_FAR = 2.5  # times the longest class's limit: a slip, such as mm for cm
_MOST_NAMED = 60  # classes that one error message lists
_LIMIT_DECIMALS = 9  # so that an added class limit reads 12.3 and not 12.299999


def own_aged_fish(given: Given, counts: Table) -> Table:
    """Return the aged fish of the sample's own year, species and market, since another key biases the shares.

    `counts` is the table of measured fish before a sample is picked from it.
    """
    aged = given.table("aged")
    for role in ("year", "species", "market"):
        aged = _narrowed(given, aged, role, _label_of_sample(given, counts, role))
    return aged


def _label_of_sample(given: Given, counts: Table, role: str) -> str | None:
    """Return the sample's year, species or market: that of the option, or else the only one in its table."""
    if given[role] is not None:
        return str(given[role])
    at_hand = set(_labels(counts, role)) - {""}
    if len(at_hand) == 1:
        return at_hand.pop()
    return None


def _narrowed(given: Given, aged: Table, role: str, wanted: str | None) -> Table:
    """Keep the aged fish of the sample's own year, species or market, as `role` says.

    `wanted` is the sample's value, or None if unknown. Where no fish match, several years or species are refused, as is
    another species, and one other year brings a warning. Other markets are accepted, since one key usually serves a
    whole stock.
    """
    found = _labels(aged, role)
    names = sorted(set(found) - {""})
    is_own = found.map(fold) == fold(wanted or "")
    if wanted and is_own.any() and not is_own.all():
        given.notes.append(common.PICKED_AGED.format(name=aged.name, value=wanted))
        return replace(aged, frame=aged.frame[is_own])
    if role == "market":  # one key usually serves every market of a stock
        if len(names) > 1:
            given.notes.append(say.POOLED_MARKETS.format(name=aged.name))
        return aged
    is_mixed = len({fold(name) for name in names}) > 1
    is_foreign = bool(wanted and names and not is_own.any())
    if is_mixed or (is_foreign and role == "species"):
        raise InputError(say.WHICH_AGED.format(place=aged.place(), found=listed(names), flag=role))
    if is_foreign:
        given.warnings.append(Note("foreign_key", say.FOREIGN_KEY.format(name=aged.name, found=names[0], value=wanted)))
    return aged


def aged_draft(given: Given, aged: Table, sample: Table, lengths: Draft, ages: Sequence[float] | None) -> Draft:
    """Tally the aged fish by length class and age, and add them to `lengths`, the draft of `sample`.

    Classes are added for aged fish beyond the measured ones. A class that has measured fish and no aged ones is
    refused, unless gaps are to be filled.
    """
    if ages is None:
        ages = _ages_of(aged)
    lengths = _reaching_every_fish(given, aged, sample, lengths)
    lower, upper, measured = _classes_of(lengths)
    rows = np.searchsorted(lower, aged.frame["length_cm"].to_numpy() + _SAME_LIMIT) - 1
    columns = _age_columns(given, aged, ages)
    aged_by_length = np.zeros((len(lower), len(ages)))
    np.add.at(aged_by_length, (rows, columns), aged.frame["count"].to_numpy())

    rounds = given["iterations"] if given["fill_gaps"] else 0
    is_gap = gaps(measured, aged_by_length)
    if is_gap.any() and not rounds:
        midpoints = (lower + upper)[is_gap] / 2
        classes = listed((f"{midpoint:g}" for midpoint in midpoints), _MOST_NAMED)
        unaged = measured[is_gap].sum()
        raise InputError(
            say.UNAGED_CLASSES.format(place=aged.place(), classes=classes, fish=unaged, total=measured.sum())
        )
    has_plus_group = _ends_in_plus(given, aged, max(ages))
    tally = Draft({"gap_rounds": rounds}, {"aged_by_length": np.where(aged_by_length > 0, aged_by_length, np.nan)})
    return lengths | age_draft(ages, or_older=has_plus_group) | tally


def recover_aged(case: Case) -> Options:
    """Return the options that give these aged fish again. Each fish is put at the midpoint of its class."""
    table = np.asarray(case.inputs["aged_by_length"])
    rows, columns = np.nonzero(table > 0)
    midpoints = (np.asarray(case.inputs["lower"]) + case.inputs["upper"]) / 2
    fish = {"length_cm": midpoints[rows], "age": np.asarray(case.inputs["age"])[columns], "count": table[rows, columns]}
    options: Options = {"aged": pd.DataFrame(fish) if len(rows) else None}
    ages = recover_ages(case) or []
    if any(isinstance(age, str) for age in ages):  # a plus group, such as "10+", which the fish alone do not show
        options["ages"] = ages
    if rounds := case.whole("gap_rounds"):
        options |= {"fill_gaps": True, "iterations": rounds}
    return options


def _classes_of(lengths: Draft) -> tuple[Floats, Floats, Floats]:
    """Return the lower limit, the upper limit and the measured fish of each class."""
    inputs = lengths.inputs
    return np.asarray(inputs["lower"]), np.asarray(inputs["upper"]), np.asarray(inputs["measured"])


def _labels(table: Table, role: str) -> pd.Series:
    """Return each row's year, species or market as text, which is empty where the table does not say."""
    if role not in table.frame:
        return pd.Series("", table.frame.index)
    if role != "year":
        return table.frame[role].astype(object).fillna("")
    years = pd.Series(fiscal_years(table.frame, table.year_start or 1), table.frame.index)
    return years.map({year: f"{year:g}" for year in years.dropna().unique()}).fillna("")


def _ages_of(aged: Table) -> list[float]:
    """Return the ages that occur, and any whole year between them, so that a catch curve sees its 0 fish."""
    found = np.unique(aged.frame["age"])
    youngest = found[0]
    are_whole_years_apart = not ((found - youngest) % 1).any()
    if not are_whole_years_apart:
        return found.tolist()
    count = check_size("ages", round(found[-1] - youngest) + 1)
    return (youngest + np.arange(count)).tolist()


def _ends_in_plus(given: Given, aged: Table, last_age: float) -> bool:
    """Say whether `last_age` is a plus group, because some fish are older or were written as "10+".

    The table reader warns when it reads "10+" as 10. That warning is removed from `given` here if the workbook will
    show the plus group.
    """
    all_aged = given.tables["aged"]
    oldest_read = aged.frame["age"].max()
    plus_warning = words_notes.PLUS_AS_AGE.format(age=f"{oldest_read:g}").en
    withdrawn = [
        warning for warning in all_aged.warnings if plus_warning in warning.text.en and oldest_read >= last_age
    ]
    remaining = tuple(warning for warning in all_aged.warnings if warning not in withdrawn)
    given.tables["aged"] = replace(all_aged, warnings=remaining)
    return bool(withdrawn or oldest_read > last_age)


def _age_columns(given: Given, aged: Table, ages: Sequence[float]) -> NDArray[np.intp]:
    """Return the place among `ages` of each row's age. Older fish join the last, and any other age is refused."""
    ages_read = aged.frame["age"]
    last_age = max(ages)
    is_older = ages_read > last_age
    if is_older.any():
        given.notes.append(say.JOINED_OLDEST.format(fish=aged.frame["count"][is_older].sum(), age=last_age))
    columns = ages_read.clip(upper=last_age).map({age: column for column, age in enumerate(ages)})
    unlisted = columns.index[columns.isna()]
    if len(unlisted):
        row = unlisted[0]
        allowed = listed(f"{age:g}" for age in ages)
        raise InputError(say.OTHER_AGE.format(place=aged.place(row), age=ages_read[row], ages=allowed))
    return columns.to_numpy(int)


def _reaching_every_fish(given: Given, aged: Table, sample: Table, lengths: Draft) -> Draft:
    """Add empty classes at either end until every aged fish has one.

    They are as wide as the end class beside them, but stop at 0 cm. Lengths that suggest another unit are refused: when
    no aged fish lies within the measured classes, or one is over `_FAR` times their upper limit.
    """
    lower, upper, measured = _classes_of(lengths)
    fish_lengths = aged.frame["length_cm"] + _SAME_LIMIT
    if not fish_lengths.between(lower[0], upper[-1]).any():
        sizes = {"shortest": fish_lengths.min() - _SAME_LIMIT, "longest": fish_lengths.max() - _SAME_LIMIT}
        limits = {"lower": lower[0], "upper": upper[-1]}
        raise InputError(say.OTHER_LENGTHS.format(place=aged.place(), other=sample.name, **sizes, **limits))
    if fish_lengths.max() > _FAR * upper[-1]:
        length = aged.frame["length_cm"].max()
        raise InputError(
            say.FAR_LENGTH.format(place=aged.place(fish_lengths.idxmax()), length=length, other=sample.name)
        )

    shortfall = lower[0] - fish_lengths.min()
    has_open_top = np.isinf(sample.frame["upper"]).any()  # such a class already takes the longest fish
    excess = 0 if has_open_top else fish_lengths.max() - upper[-1]
    edges_below = np.maximum(lower[0] - _steps(shortfall, width=upper[0] - lower[0])[::-1], 0)
    edges_above = upper[-1] + _steps(excess, width=upper[-1] - lower[-1])
    if added := len(edges_below) + len(edges_above):
        given.notes.append(say.ADDED_CLASSES.format(added))
    edges = np.round([*edges_below, *lower, upper[-1], *edges_above], _LIMIT_DECIMALS)
    return lengths_as_draft(edges[:-1], edges[1:], np.pad(measured, (len(edges_below), len(edges_above))))


def _steps(distance: float, width: float) -> Floats:
    """Return the multiples of `width` that are needed to cover `distance`, or none if it is not above 0."""
    count = check_size("classes", max(int(np.ceil(distance / width)), 0))
    return width * np.arange(1, count + 1, dtype=np.float64)
