"""These make the tables of an assessment: weight and maturity at age, indices, a history, and rates at age."""

import numpy as np
import pandas as pd

from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Floats, shown
from workbook_engine.records.layout.column_roles import IGNORE, NONE, is_told, is_wanted
from workbook_engine.records.layout.entries import Columns, Entries
from workbook_engine.records.layout.header import Header
from workbook_engine.records.layout.header_roles import COLUMN_NAME, PART, PERIODS
from workbook_engine.records.table import ORIGIN, figure
from workbook_engine.records.tables.at_age import ages_across, refuse_young_plus_group
from workbook_engine.records.tables.labels import ages_of
from workbook_engine.records.tables.missing_codes import without_filler_ones
from workbook_engine.records.tables.periods import year_column
from workbook_engine.records.tables.repeated_labels import refuse_repeats
from workbook_engine.records.values.label_kinds import is_other_figure
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import numbers_in

# Few stocks' youngest fish weigh 3 kg while their oldest weigh 30, but in grams nearly all do.
_LIKE_GRAMS = (3, 30)


def by_age_columns(entries: Entries) -> Columns:
    """Return each age with its weight or maturity, and the year if there is one. A blank is not known."""
    age, plus = ages_of(entries)
    value = _weights(entries) if "mean_kg" in entries else _maturity(entries)
    dated = any(role in entries and not entries.fields[role].cells.blank.all() for role in PERIODS)
    columns = year_column(entries) if dated else {}
    return columns | {"age": age, "plus": plus, "value": value} | _fish_behind(entries)


def _fish_behind(entries: Entries) -> Columns:
    """Return the columns `part` and `fish`, by which `_averaged` weights the figures of fleets or sexes.

    The result is empty unless the table is a list by fleet or sex with exactly one column of counts.
    """
    header = Header(entries.grid, entries.layout.top, entries.layout.bottom)
    counts = [one for one in entries.layout.ignored if (heading := header.heading(one)) and heading.role == "count"]
    if entries.layout.across or len(counts) != 1 or PART not in entries:
        return {}
    fish = numbers_in(entries.grid.columns[counts[0]].take(entries.rows), entries.decimal)
    return {"part": entries.names(PART), "fish": fish}


def _averaged(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Return one figure for each year and age: the mean of the fleets or sexes, weighted by their fish.

    The mean is Σ(fish × value) / Σ fish over the parts whose value is known. If any number of fish is missing, the
    frame is returned as it is, and `by_age_frame` refuses its repeated ages.
    """
    labels = [name for name in ("year", "age") if name in frame]
    if "fish" not in frame or frame["fish"].isna().any() or not frame.duplicated(labels).any():
        return frame
    refuse_repeats(frame, frame[[*labels, "part"]], reading)
    reading.note(tell.PARTS_AVERAGED.format(parts=some(frame["part"].astype(str))))
    fish = frame["fish"].where(frame["value"].notna())
    groups = [frame[name] for name in labels]
    mean = (fish * frame["value"]).groupby(groups).transform("sum") / fish.groupby(groups).transform("sum")
    return frame.assign(value=mean.round(12)).drop_duplicates(labels)


def by_age_frame(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Return weights or maturities with a column for each age and a row for each year.

    A table without years gives a single row. Fleets or sexes are averaged where their numbers of fish are given.

    An age that stands twice in a year is otherwise refused, as is a plus group that is not the oldest age.
    """
    refuse_young_plus_group(frame, reading)
    frame = _averaged(frame, reading)
    if "year" in frame:
        return ages_across(frame, frame[["year"]], ["year"], "value", reading).sort_values("year")
    refuse_repeats(frame, frame[["age"]], reading)
    same_year_for_all = frame[[]].assign(year=0)
    return ages_across(frame, same_year_for_all, [], "value", reading)


def index_columns(entries: Entries) -> Columns:
    """Return the year, the index's name and its value. The names stand in a column, or else in the header."""
    names = entries.names(PART if PART in entries else COLUMN_NAME, lambda name: " ".join(name.split()))
    value = without_filler_ones(entries, not_negative(entries, "index"), names.codes)
    return year_column(entries) | {"name": names, "value": value}


def index_frame(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Return the indices with a row for each year and a column for each index, in the file's order.

    A year that stands twice for one index is refused. An index named `year`, `sheet` or `row` gets a trailing space, so
    as not to clash with those columns.
    """
    frame = frame.assign(name=[f"{name} " if name in (*ORIGIN, "year") else name for name in frame["name"]])
    refuse_repeats(frame, frame[["year", "name"]], reading)
    values = frame.pivot(index="year", columns="name", values="value")[list(frame["name"].unique())]
    return frame.drop_duplicates("year")[[*ORIGIN, "year"]].join(values, on="year").sort_values("year")


def history_columns(entries: Entries) -> Columns:
    """Return the year, the catch and the abundance index of each entry. The index is NaN where there is none.

    The catch is converted to kg or fish, but a weight with no stated unit is left as typed. `attrs["catch_unit"]` says
    which, and is empty for the last.
    """
    reading = entries.reading
    role = "weight_kg" if "weight_kg" in entries else "count"
    heading = entries.fields[role].heading
    # Elsewhere a bare "catch" is in fish, but here it is a weight unless a unit of fish is given.
    if role == "count" and not heading.unit and plain(heading.text) == "catch":
        by_weight = reading.options.weight_unit or entries.titles.unit("weight")
        if by_weight or not entries.unit("count"):
            entries.relabel("count", "weight_kg")
            role = "weight_kg"
    if role == "count":
        reading.attrs["catch_unit"] = "fish"
    elif entries.unit(role):
        reading.attrs["catch_unit"] = "kg"
    else:
        reading.attrs["catch_unit"] = ""
        if not heading.unit_unclear and not entries.titles.strange_unit:
            entries.relabel(role, "catch")  # This role has no dimension, so no unit is assumed for it.
            role = "catch"
    reading.attrs["catch_unit_stated"] = bool(entries.unit(role)) and not reading.from_frame
    reading.attrs["index_name"] = entries.fields["index"].heading.text if "index" in entries else ""
    if "index" not in entries:
        _warn_of_unread_index(entries)
    catch = not_negative(entries, role, dash=0.0)
    one_series = np.zeros(len(entries))
    index = without_filler_ones(entries, not_negative(entries, "index"), one_series)
    return year_column(entries) | {"catch": catch, "index": index}


def _warn_of_unread_index(entries: Entries) -> None:
    """Warn of unknown columns of numbers beside a catch that has no index, since one of them may be that."""
    reading = entries.reading
    header = Header(entries.grid, entries.layout.top, entries.layout.bottom)
    titles = [
        header.title(one) for one in entries.layout.ignored if header.has_numbers(one) and not header.heading(one)
    ]
    titles = [title for title in titles if not is_other_figure(title) and not is_told(IGNORE, reading, title)]
    if titles and is_wanted("index", reading):
        choices = [f"index={title}" for title in (NONE, *titles)]
        reason = ask.MAY_BE_INDEX.format(headers=some(titles))
        reading.decide("role_guessed", "guess", reason, "column", choices, where=reading.place(entries.grid))


def rates_columns(entries: Entries) -> Columns:
    """Return what a per-recruit analysis or a forecast needs for each age.

    F, M, weight and maturity must be given at every age. The last year's numbers and F are optional, and may have
    blanks.
    """
    age, plus = ages_of(entries)
    columns = {"f": entries.required("f"), "m": entries.required("m")}
    columns |= {"weight_kg": _weights(entries), "maturity": _maturity(entries)}
    for role, name in (("mean_kg", "weight_kg"), ("maturity", "maturity")):
        entries.require(~np.isnan(columns[name]), role)
    optional = {role: not_negative(entries, role) for role in ("number_last", "f_last") if role in entries}
    return {"age": age, "plus": plus, **columns, **optional}


def rates_frame(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Return a row an age, youngest first. A repeated age, or a plus group that is not the oldest, is refused."""
    refuse_young_plus_group(frame, reading)
    refuse_repeats(frame, frame[["age"]], reading)
    reading.attrs["plus_group"] = bool(frame["plus"].any())
    return frame.sort_values("age")


def not_negative(entries: Entries, role: str, dash: float = np.nan) -> Floats:
    """Return a role's numbers, with NaN where they are not known, and refuse any below 0."""
    numbers = entries.numbers(role, dash=dash, unknown=True)
    entries.reject(numbers < 0, role, cause.NEGATIVE)
    return numbers


def _weights(entries: Entries) -> Floats:
    """Return the mean weights in kg, with a warning if they have no unit and look like grams."""
    kg = not_negative(entries, "mean_kg")
    known = kg[kg > 0]
    youngest_in_grams, oldest_in_grams = _LIKE_GRAMS
    like_grams = len(known) and known.min() >= youngest_in_grams and known.max() >= oldest_in_grams
    if like_grams and not entries.states_unit("mean_kg"):
        reason = ask.WEIGHTS_LIKE_GRAMS.format(kg=figure(known.min()))
        entries.reading.decide("unit_guessed", "guess", reason, "weight_unit", ["kg", "g"])
    return kg


def _maturity(entries: Entries) -> Floats:
    """Return maturity as a fraction. Figures that reach 50 to 100 are in percent, even if nothing says so.

    A dash is 0, and a share that is still over 1 is refused.
    """
    share = not_negative(entries, "maturity", dash=0.0)
    stated = is_in_percent(entries, "maturity")
    seems_percent = not stated and 50 <= np.nanmax(share, initial=0) <= 100
    if seems_percent:
        share = np.round(share / 100, 15)
    if stated or seems_percent:
        entries.reading.note(tell.PERCENT)
    entries.reject(share > 1 + 1e-9, "maturity", cause.NOT_A_SHARE)
    return share


def is_in_percent(entries: Entries, role: str) -> bool:
    """Say whether the header, a title or the cells of a role have a percent sign."""
    return bool(entries.unit(role)) or any("%" in plain(shown(cell)) for cell in entries.fields[role].cells.values)
