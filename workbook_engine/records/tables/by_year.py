"""These make two tables that have a row a year: `releases` of hatchery fish, and the `total-catch` of a stock."""

import numpy as np
import pandas as pd

from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Floats
from workbook_engine.records.layout.entries import Columns, Entries
from workbook_engine.records.layout.header_roles import COLUMN_NAME, PART
from workbook_engine.records.table import ORIGIN, figure
from workbook_engine.records.tables.assessment import is_in_percent, not_negative
from workbook_engine.records.tables.missing_months import warn_of_missing_months
from workbook_engine.records.tables.periods import period_columns, year_column
from workbook_engine.records.tables.repeated_labels import refuse_repeats

# Hatcheries release tens of thousands of fish, and report them in thousands.
_LIKE_THOUSANDS = 3_000
# These roles say whose figures a row has. Only `total-catch` reads a market.
_OF_WHAT = ("species", "market")


def releases_columns(entries: Entries) -> Columns:
    """Return the year of release, the fish released, and the shares that were found again and that were marked.

    If no unit is stated and every release is small enough to be in thousands, the figures are read as single fish with
    a warning.
    """
    released = not_negative(entries, "released", dash=0.0)
    most = float(np.nanmax(released, initial=0))
    if 0 < most < _LIKE_THOUSANDS and not entries.states_unit("released"):
        reason = ask.RELEASES_LIKE_THOUSANDS.format(most=figure(most))
        entries.reading.decide("unit_guessed", "guess", reason, "count_unit", ["fish", "thousand"])
    shares = {role: _share(entries, role) for role in ("mixing", "marked")}
    return {**year_column(entries), **_names(entries), "released": released, **shares}


def releases_frame(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Refuse a year that stands twice for one species, and return the rows in order of species and year.

    Such rows are not added up, since their shares `mixing` and `marked` cannot be. Markets are no part of the key
    because this kind has no such role (`table_shape.SCHEMAS`): a year's releases are those of the whole stock. A column
    of markets is left unread, so two markets in one year are refused like any other repeat.
    """
    labels = [name for name in ("species", "year") if name in frame]
    refuse_repeats(frame, frame[labels], reading)
    return frame.sort_values(labels)


def total_catch_columns(entries: Entries) -> Columns:
    """Return each weight with its year, and with the name of the part of the catch that it is.

    A part is named by its row's gear, by its column's header, or by both where there are gears and several columns.
    `month` and `day` are 0 where the table has none. They only tell rows apart, so `day` is the whole date as a number.
    Weights without a unit are read as kg, with a warning.
    """
    reading = entries.reading
    weight = not_negative(entries, "weight_kg", dash=0.0)
    if not entries.states_unit("weight_kg"):
        where = reading.place(entries.grid)
        reading.decide("unit_guessed", "guess", ask.WEIGHTS_AS_KG, "weight_unit", ["kg", "t"], where=where)
    periods = period_columns(entries)
    year = periods.get("year", entries.blanks()).astype(float)
    entries.reject(np.isnan(year), None, cause.NO_YEAR)
    month = periods.get("month", np.zeros(len(entries))).astype(float)
    if "month" in periods and reading.year_start:  # Calendar years go back to the table's own fiscal years.
        year = year - (month < reading.year_start)

    part = entries.names(COLUMN_NAME).astype(str)
    if PART in entries:
        part_of_row = entries.names(PART).astype(str)
        has_one_column = len(entries.layout.value_columns) == 1
        part = part_of_row if has_one_column else np.char.add(np.char.add(part_of_row, " "), part)
    day = periods.get("date", np.zeros(len(entries))).astype(float)
    is_marked_unknown = np.isnan(weight) & ~entries.fields["weight_kg"].cells.blank
    when = {"year": year, "month": month, "day": day}
    return {**when, **_names(entries), "part": part, "weight_kg": weight, "is_marked_unknown": is_marked_unknown}


def total_catch_frame(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Return the sum of all parts and months for each year, keeping species and markets apart.

    A part that stands twice for one period is refused. A year that has no figure for a part which other years of its
    species and market have is too low, and gets a warning. So does one that lacks months. A year with no figure at all
    is NaN.
    """
    labels = [name for name in (*_OF_WHAT, "year") if name in frame]
    species_and_market = labels[:-1]
    times = [name for name in ("month", "day") if frame[name].any()]
    refuse_repeats(frame, frame[[*labels, *times, "part"]], reading)
    reading.attrs["parts"] = list(frame["part"].unique())

    weights = frame.groupby([*labels, "part"], observed=True, sort=False)["weight_kg"]
    kg_by_part = weights.sum(min_count=1).unstack("part")
    known = kg_by_part.notna()
    if species_and_market:
        known_in_some_year = known.groupby(species_and_market, observed=True).transform("any")
    else:
        known_in_some_year = known.any()
    lacking = ~known & known_in_some_year
    lacking = lacking[known.any(axis=1)]
    for part in lacking.columns[lacking.any()]:
        years = np.sort(lacking.index[lacking[part]].get_level_values("year").astype(int))
        reading.warn("part_missing", tell.PART_MISSING.format(part=part, years=some(years)))
    if "month" in times:
        all_in_one = np.zeros(len(frame))
        for _, of_a_stock in frame.groupby(species_and_market or all_in_one, observed=True):
            warn_of_missing_months(of_a_stock, reading)
    totals = kg_by_part.sum(axis=1, min_count=1).round(9).rename("weight_kg")
    first_rows = frame.drop_duplicates(labels)[[*ORIGIN, "year", *species_and_market]]
    return first_rows.join(totals, on=labels).sort_values(labels)


def _names(entries: Entries) -> Columns:
    """Return the species and the market of each entry, as far as the table has them."""
    return {role: entries.names(role) for role in _OF_WHAT if role in entries}


def _share(entries: Entries, role: str) -> Floats:
    """Return a share as a fraction, with NaN where it is not known.

    Without a percent sign, any figure over 1 shows all to be in percent. A share that is still over 1 is refused.
    """
    if role not in entries:
        return entries.blanks()
    share = not_negative(entries, role)
    stated = is_in_percent(entries, role)
    seems_percent = not stated and np.nanmax(share, initial=0) > 1
    if seems_percent:
        share = np.round(share / 100, 15)
    if stated or seems_percent:
        entries.reading.note(tell.PERCENT)
    entries.reject(share > 1 + 1e-9, role, cause.NOT_A_SHARE)
    return share
