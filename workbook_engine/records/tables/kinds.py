"""Each kind of table reads its columns from a sheet's entries, and makes its frame of those of all sheets.

The frames here still carry `sheet` and `row`.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from workbook_engine.records import words as say
from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_notes as tell
from workbook_engine.records.account import BLANK
from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Cells, Floats, shown
from workbook_engine.records.layout.entries import Columns, Entries
from workbook_engine.records.table import ORIGIN, figure
from workbook_engine.records.tables import aged_fish, assessment, at_age, by_year, counts, keys
from workbook_engine.records.tables.labels import ages_of, grades_of
from workbook_engine.records.tables.lengths import read_labels
from workbook_engine.records.tables.missing_codes import without_unknown
from workbook_engine.records.tables.periods import dates_of, year_column
from workbook_engine.records.tables.repeated_labels import class_labels, refuse_repeats

DAYS_A_YEAR = 365.25
_GRADE_COLUMNS = {"lower": "min_cm", "upper": "max_cm", "min_kg": "min_kg", "max_kg": "max_kg", "mean_kg": "mean_kg"}


def _counts(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Leave out the records that lack an amount or a length, and put the columns in the usual order."""
    frame = aged_fish.without_unmeasured(without_unknown(frame, reading), reading)
    return frame[[name for name in (*ORIGIN, BLANK, *counts.COLUMNS) if name in frame]]


def _grade_columns(entries: Entries) -> Columns:
    """Return each grade's bounds and mean weight. A column of ranges such as `0.5～1` gives both bounds.

    An open end, which is infinity or the 0 of `～1`, becomes NaN. Bare numbers among ranges are refused. Bare numbers
    under a header such as 体長 are no bounds: the column is ignored if the table has another besides the grade, and is
    otherwise refused.
    """
    columns: dict[str, Floats] = {}
    for role, name in _GRADE_COLUMNS.items():
        if role not in entries:
            continue
        number, lower, upper = read_labels(entries, role)
        entries.reject((number == 0) & (role == "mean_kg"), role, cause.NOT_POSITIVE)
        entries.reject(np.isinf(number) & (not name.startswith("max")), role, cause.NOT_A_NUMBER)
        if not np.isnan(lower).all():
            entries.reject(~np.isnan(number), role, cause.NOT_A_RANGE)
            unit = name.partition("_")[2]
            columns |= {f"min_{unit}": np.where(lower == 0, np.nan, lower), f"max_{unit}": upper}
        elif role != "lower" or not entries.fields[role].heading.borrowed:
            columns[name] = number
        elif len(entries.fields) > 2:  # One length for a grade is its mean, not a bound.
            entries.reading.note(tell.IGNORED_COLUMNS.format(columns=entries.fields[role].heading.text))
        else:
            entries.reject(~np.isnan(number), role, cause.NOT_A_RANGE)
    finite = {
        name: np.where(np.isinf(columns[name]), np.nan, columns[name])
        for name in _GRADE_COLUMNS.values()
        if name in columns
    }
    return {"grade": grades_of(entries), **finite}


def _grades(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Refuse a grade that stands twice, however it is spelled, and return the frame as it is."""
    refuse_repeats(frame, class_labels(frame), reading)
    return frame


def _length_at_age_columns(entries: Entries) -> Columns:
    """Return the mean length at each age with its SD, which may share its cell as `20.5±1.2`.

    Both must be above 0, and only the oldest age may be a plus group. A column of counts becomes `n`, the fish
    measured.
    """
    age, plus = ages_of(entries)
    entries.reject(
        plus & (age < np.nanmax(age)), "age", say.PAST_PLUS_GROUP.format(age=figure(age[np.argmax(plus)])), quoted=False
    )
    entries.reading.attrs["plus_group"] = bool(plus.any())
    columns: Columns = {"age": age}
    mean = entries.fields["mean_cm"]
    sd = entries.fields["sd_cm"]
    share_one_column = mean.columns == sd.columns
    if share_one_column:
        # The text is split into three: the mean, the sign and the SD.
        for role, source, part in (("mean_cm", mean, 0), ("sd_cm", sd, 2)):
            halves = Cells.of(shown(cell).partition("±")[part] for cell in source.cells.values)
            entries.fields[role] = replace(source, cells=halves.take(source.cells.codes))
    for role in ("mean_cm", "sd_cm"):
        columns[role] = numbers = entries.required(role)
        entries.reject(numbers == 0, role, cause.NOT_POSITIVE)
    if "count" in entries:
        columns["n"] = numbers = entries.numbers("count", unknown=True)
        entries.reject(numbers < 0, "count", cause.NEGATIVE)
    return columns


def _sorted_by(name: str) -> Callable[[pd.DataFrame, Reading], pd.DataFrame]:
    """Return the last step of a kind with one row for each value of this column: refuse a repeat, and sort."""

    def finish(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
        refuse_repeats(frame, frame[[name]], reading)
        return frame.sort_values(name)

    return finish


def _effort_columns(entries: Entries) -> Columns:
    return year_column(entries) | {"effort": entries.required("effort")}


def _tagged_columns(entries: Entries) -> Columns:
    """Return the two lengths of each tagged fish, and the years between them.

    The time is a column of years, or else of days, or else the difference of the two dates. It is NaN where it is not
    known, and refused if it is negative.
    """
    if "years" in entries:
        role = "years"
        years = entries.numbers("years", unknown=True)
    elif "release_date" in entries and "recapture_date" in entries and "days" not in entries:
        role = "recapture_date"
        years = (dates_of(entries, role) - dates_of(entries, "release_date")) / DAYS_A_YEAR
    else:
        role = "days"
        years = entries.numbers("days", unknown=True) / DAYS_A_YEAR
    entries.reject(years < 0, role, cause.BEFORE_RELEASE)
    return {
        "release_cm": entries.required("release_cm"),
        "recapture_cm": entries.required("recapture_cm"),
        "years": years,
    }


class Kind(NamedTuple):
    """A kind has two steps of its own: reading one sheet's columns, and finishing the frame of all sheets."""

    columns: Callable[[Entries], Columns]
    finish: Callable[[pd.DataFrame, Reading], pd.DataFrame] = lambda frame, _: frame


KINDS = {
    "counts": Kind(counts.counts_columns, _counts),
    "key": Kind(keys.key_columns, keys.keys_frame),
    "grades": Kind(_grade_columns, _grades),
    "length-at-age": Kind(_length_at_age_columns, _sorted_by("age")),
    "aged": Kind(aged_fish.aged_columns, aged_fish.aged_frame),
    "catch": Kind(at_age.catch_columns, at_age.catch_frame),
    "effort": Kind(_effort_columns, _sorted_by("year")),
    "class-ages": Kind(aged_fish.class_age_columns, _sorted_by("length_cm")),
    "tagged": Kind(_tagged_columns),
    "weight-at-age": Kind(assessment.by_age_columns, assessment.by_age_frame),
    "maturity": Kind(assessment.by_age_columns, assessment.by_age_frame),
    "index": Kind(assessment.index_columns, assessment.index_frame),
    "history": Kind(assessment.history_columns, _sorted_by("year")),
    "at-age": Kind(assessment.rates_columns, assessment.rates_frame),
    "keys": Kind(keys.keys_columns, keys.keys_frame),
    "aged-fish": Kind(aged_fish.aged_fish_columns, aged_fish.aged_frame),
    "releases": Kind(by_year.releases_columns, by_year.releases_frame),
    "total-catch": Kind(by_year.total_catch_columns, by_year.total_catch_frame),
}
