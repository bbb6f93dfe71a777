"""The tables of a stock assessment: weight and maturity at age, indices, a history of catches, and rates at age."""

import numpy as np
import pandas as pd

from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Floats, shown
from workbook_engine.records.layout.entries import Columns, Entries
from workbook_engine.records.layout.header_roles import PERIODS
from workbook_engine.records.table import ORIGIN, figure
from workbook_engine.records.tables.at_age import ages_across, refuse_young_plus_group
from workbook_engine.records.tables.labels import ages_of
from workbook_engine.records.tables.periods import year_column
from workbook_engine.records.tables.repeated_labels import refuse_repeats
from workbook_engine.records.values.names import plain

# Few stocks' youngest fish weigh 3 kg while their oldest weigh 30, but in grams nearly all do.
_LIKE_GRAMS = (3, 30)


def by_age_columns(entries: Entries) -> Columns:
    """Age and its weight or maturity, and the year if there is one. A blank is not known."""
    age, plus = ages_of(entries)
    value = _weights(entries) if "mean_kg" in entries else _maturity(entries)
    dated = any(role in entries and not entries.fields[role].cells.blank.all() for role in PERIODS)
    return (year_column(entries) if dated else {}) | {"age": age, "plus": plus, "value": value}


def by_age_frame(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """A row a year, or one row and no year."""
    refuse_young_plus_group(frame, reading)
    if "year" in frame:
        return ages_across(frame, frame[["year"]], ["year"], "value", reading).sort_values("year")
    refuse_repeats(frame, frame[["age"]], reading)
    return ages_across(frame, frame[[]].assign(year=0), [], "value", reading)


def index_columns(entries: Entries) -> Columns:
    """Year, the index's name and its value."""
    names = entries.names("gear" if "gear" in entries else "sample", lambda name: " ".join(name.split()))
    return year_column(entries) | {"name": names, "value": _not_negative(entries, "index")}


def index_frame(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """A row a year, and a column an index in the order of the file."""
    frame = frame.assign(name=[f"{name} " if name in (*ORIGIN, "year") else name for name in frame["name"]])
    refuse_repeats(frame, frame[["year", "name"]], reading)
    values = frame.pivot(index="year", columns="name", values="value")[list(frame["name"].unique())]
    return frame.drop_duplicates("year")[[*ORIGIN, "year"]].join(values, on="year").sort_values("year")


def history_columns(entries: Entries) -> Columns:
    """Year, catch and index. A catch without a unit stays as it is."""
    role = "weight_kg" if "weight_kg" in entries else "count"
    if (
        role == "count"
        and not entries.fields[role].heading.unit
        and plain(entries.fields[role].heading.text) == "catch"
    ):
        by_weight = entries.reading.options.weight_unit or entries.titles.unit("weight")
        if by_weight or not entries.unit("count"):
            entries.relabel("count", role := "weight_kg")
    stated = role == "count" or entries.unit(role) is not None
    if stated:
        entries.reading.attrs["catch_unit"] = "fish" if role == "count" else "kg"
    else:
        entries.reading.attrs["catch_unit"] = ""
    entries.reading.attrs["index_name"] = entries.fields["index"].heading.text
    if not stated and not entries.fields[role].heading.unit_unclear and not entries.titles.strange_unit:
        entries.relabel(role, role := "catch")
    catch = _not_negative(entries, role, dash=0.0)
    return year_column(entries) | {"catch": catch, "index": _not_negative(entries, "index")}


def rates_columns(entries: Entries) -> Columns:
    """What a per-recruit analysis or a forecast needs for each age."""
    age, plus = ages_of(entries)
    columns = {"f": entries.required("f"), "m": entries.required("m")}
    columns |= {"weight_kg": _weights(entries), "maturity": _maturity(entries)}
    for role, name in (("mean_kg", "weight_kg"), ("maturity", "maturity")):
        entries.require(~np.isnan(columns[name]), role)
    optional = {role: _not_negative(entries, role) for role in ("number_last", "f_last") if role in entries}
    return {"age": age, "plus": plus, **columns, **optional}


def rates_frame(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """A row an age."""
    refuse_young_plus_group(frame, reading)
    refuse_repeats(frame, frame[["age"]], reading)
    reading.attrs["plus_group"] = bool(frame["plus"].any())
    return frame.sort_values("age")


def _not_negative(entries: Entries, role: str, dash: float = np.nan) -> Floats:
    numbers = entries.numbers(role, dash=dash, unknown=True)
    entries.reject(numbers < 0, role, cause.NEGATIVE)
    return numbers


def _weights(entries: Entries) -> Floats:
    kg = _not_negative(entries, "mean_kg")
    known = kg[kg > 0]
    if (
        len(known)
        and known.min() >= _LIKE_GRAMS[0]
        and known.max() >= _LIKE_GRAMS[1]
        and not entries.states_unit("mean_kg")
    ):
        reason = ask.WEIGHTS_LIKE_GRAMS.format(kg=figure(known.min()))
        entries.reading.decide("unit_guessed", "guess", reason, "weight_unit", ["kg", "g"])
    return kg


def _maturity(entries: Entries) -> Floats:
    share = _not_negative(entries, "maturity", dash=0.0)
    stated = entries.unit("maturity") or any("%" in plain(shown(c)) for c in entries.fields["maturity"].cells.values)
    if percent := not stated and 50 <= np.nanmax(share, initial=0) <= 100:
        share = np.round(share / 100, 15)
    if stated or percent:
        entries.reading.note(tell.PERCENT)
    entries.reject(share > 1 + 1e-9, "maturity", cause.NOT_A_SHARE)
    return share
