"""Each kind of table: the columns that it reads from a sheet's entries, and the frame that it makes of them.

The frames here still carry `sheet` and `row`.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.records import counts
from workbook_engine.records.cells import Floats
from workbook_engine.records.entries import Entries
from workbook_engine.records.labels import ages_of, grades_of, sample_columns
from workbook_engine.records.layout import LENGTHS
from workbook_engine.records.lengths import class_columns, lengths_of, read_labels
from workbook_engine.records.names import fold
from workbook_engine.records.periods import dates_of, period_columns
from workbook_engine.records.reading import Reading, some
from workbook_engine.records.table import figure, place
from workbook_engine.text import Text
from workbook_engine.text import records as say
from workbook_engine.text import records_cells as cause

Columns = dict[str, object]
ORIGIN = ["sheet", "row"]
DAYS_A_YEAR = 365.25
_GRADE_COLUMNS = {"lower": "min_cm", "upper": "max_cm", "min_kg": "min_kg", "max_kg": "max_kg", "mean_kg": "mean_kg"}


def _error_at(reading: Reading, row: pd.Series, text: Text) -> InputError:
    return reading.error(text, place(reading.name, row["sheet"], int(row["row"])))


def _refuse_repeats(frame: pd.DataFrame, labels: pd.DataFrame, reading: Reading) -> None:
    repeats = labels.duplicated()
    if repeats.any():
        again = repeats.idxmax()
        first = frame.loc[(labels == labels.loc[again]).all(axis=1).idxmax()]
        values = (frame.loc[again, name] for name in labels)
        what = " / ".join(value if isinstance(value, str) else f"{value:g}" for value in values)
        raise _error_at(reading, frame.loc[again], say.REPEATED.format(what=what, row=first["row"]))


def _class_labels(frame: pd.DataFrame) -> pd.DataFrame:
    return frame[["lower", "upper"]] if "lower" in frame else frame[["grade"]].astype("str").map(fold)


def _plus_group(frame: pd.DataFrame, reading: Reading) -> bool:
    """Whether the oldest age is a plus group. No other age may be one."""
    younger = frame[frame["plus"] & (frame["age"] < frame["age"].max())]
    if len(younger):
        row = younger.iloc[0]
        raise _error_at(
            reading, row, say.PLUS_GROUPS_DIFFER.format(age=figure(row["age"]), oldest=figure(frame["age"].max()))
        )
    exact = frame[~frame["plus"] & (frame["age"] == frame["age"].max())]
    if len(exact) and frame["plus"].any():
        raise _error_at(reading, exact.iloc[0], say.PLUS_GROUP_MISSING.format(age=figure(frame["age"].max())))
    return bool(frame["plus"].any())


def _ages_across(
    frame: pd.DataFrame, labels: pd.DataFrame, side: list[str], value: str, reading: Reading
) -> pd.DataFrame:
    """One row for each label, one column for each age."""
    plus = _plus_group(frame, reading)
    _refuse_repeats(frame, labels.assign(age=frame["age"]), reading)
    row = labels.groupby(list(labels), sort=False).ngroup()
    wide = frame.assign(label=row).pivot(index="label", columns="age", values=value)
    wide = pd.concat(
        [frame.loc[~row.duplicated(), ORIGIN + side].reset_index(drop=True), wide.reset_index(drop=True)], axis=1
    )
    wide.attrs["plus_group"] = plus
    return wide


def _counts(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    if "lower" in frame and (unmeasured := frame["lower"].isna()).any():
        reading.leave_out(frame[unmeasured], "not-measured", say.REASON_NOT_MEASURED)
        reading.warn(
            "not-measured", say.NOT_MEASURED.format(fish=unmeasured.sum(), rows=some(frame["row"][unmeasured]))
        )
        frame = frame[~unmeasured]
    return frame[[name for name in (*ORIGIN, *counts.COLUMNS) if name in frame]]


def _key_columns(entries: Entries) -> Columns:
    columns: Columns = {}
    if any(role in entries for role in LENGTHS):
        columns |= (classes := class_columns(entries))
        entries.require(~np.isnan(classes["lower"]), "lower" if "lower" in entries else "length_cm")
    else:
        columns["grade"] = grades_of(entries)
    age, plus = ages_of(entries)
    chance = entries.numbers("chance", blank=0.0, dash=0.0)
    entries.reject(chance < 0, "chance", cause.NEGATIVE)
    percent = entries.unit_size("chance") != 1 or any(
        "%" in fold(str(cell)) for cell in entries.fields["chance"].cells.values
    )
    sums = pd.Series(chance).groupby(age).sum()
    if not percent and chance.max() > 1 and 90 <= sums[sums > 0].median() <= 110:
        chance, percent = np.round(chance / 100, 15), True
    if percent:
        entries.reading.note(say.PERCENT)
    entries.reject(chance > 1 + 1e-9, "chance", cause.NOT_A_CHANCE)
    return columns | {"age": age, "plus": plus, "chance": chance}


def _key(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    side = ["lower", "upper", "length_cm"] if "lower" in frame else ["grade"]
    key = _ages_across(frame, _class_labels(frame), side, "chance", reading)
    key = key.fillna({age: 0.0 for age in key if isinstance(age, float)})
    return key.sort_values("lower", kind="stable") if "lower" in key else key


def _grade_columns(entries: Entries) -> Columns:
    """A column holds numbers, or else ranges such as `0.5～1` and `1以上`, which give both bounds."""
    columns: dict[str, Floats] = {}
    for role, name in _GRADE_COLUMNS.items():
        if role not in entries:
            continue
        number, lower, upper = read_labels(entries, role)
        entries.reject((number == 0) & (role == "mean_kg"), role, cause.NOT_POSITIVE)
        if not np.isnan(lower).all():
            entries.reject(~np.isnan(number), role, cause.NOT_A_RANGE)
            unit = name.partition("_")[2]
            columns |= {f"min_{unit}": np.where(lower == 0, np.nan, lower), f"max_{unit}": upper}
        elif role != "lower" or not entries.fields[role].heading.borrowed:
            columns[name] = number
        elif len(entries.fields) > 2:  # one length for a grade is its mean, not a bound
            entries.reading.note(say.IGNORED_COLUMNS.format(columns=entries.fields[role].heading.text))
        else:
            entries.reject(~np.isnan(number), role, cause.NOT_A_RANGE)
    finite = {
        name: np.where(np.isinf(columns[name]), np.nan, columns[name])
        for name in _GRADE_COLUMNS.values()
        if name in columns
    }
    return {"grade": grades_of(entries), **finite}


def _grades(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    _refuse_repeats(frame, _class_labels(frame), reading)
    return frame


def _length_at_age_columns(entries: Entries) -> Columns:
    columns: Columns = {"age": ages_of(entries)[0]}
    for role in ("mean_cm", "sd_cm"):
        columns[role] = numbers = entries.required(role)
        entries.reject(numbers == 0, role, cause.NOT_POSITIVE)
    if "count" in entries:
        columns["n"] = numbers = entries.numbers("count", unknown=True)
        entries.reject(numbers < 0, "count", cause.NEGATIVE)
    return columns


def _sorted_by(name: str) -> Callable[[pd.DataFrame, Reading], pd.DataFrame]:
    def finish(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
        _refuse_repeats(frame, frame[[name]], reading)
        return frame.sort_values(name)

    return finish


def _class_age_columns(entries: Entries) -> Columns:
    length = lengths_of(entries)
    entries.require(~np.isnan(length), "lower" if "lower" in entries else "length_cm")
    age, plus = ages_of(entries, required=False)
    if plus.any():
        entries.reading.warn("plus-group", say.PLUS_AS_AGE.format(age=figure(age[plus].min())))
    return {"length_cm": length, "age": age}


def _aged_columns(entries: Entries) -> Columns:
    columns = sample_columns(entries) | _class_age_columns(entries)
    columns.pop("date", None)
    if "count" not in entries:
        return columns | {"count": np.ones(len(entries))}
    count = entries.numbers("count", blank=0.0 if entries.layout.across else np.nan, dash=0.0)
    entries.require(~np.isnan(count), "count")
    entries.reject(count < 0, "count", cause.NEGATIVE)
    return columns | {"count": count}


def _aged(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    frame = frame[frame["count"] > 0]
    unaged = frame[frame["age"].isna()]
    if len(unaged):
        reading.leave_out(unaged, "not-aged", say.REASON_NOT_AGED)
        reading.warn("not-aged", say.NOT_AGED.format(fish=figure(unaged["count"].sum()), rows=some(unaged["row"])))
    return frame[frame["age"].notna()]


def _years(entries: Entries) -> Columns:
    year = period_columns(entries).get("year", entries.blanks())
    entries.reject(np.isnan(year), None, cause.NO_YEAR)
    return {"year": year}


def _catch_columns(entries: Entries) -> Columns:
    age, plus = ages_of(entries)
    count = entries.numbers("count", dash=0.0, unknown=True)
    entries.reject(count < 0, "count", cause.NEGATIVE)
    return _years(entries) | {"age": age, "plus": plus, "count": count}


def _catch(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    return _ages_across(frame, frame[["year"]], ["year"], "count", reading).sort_values("year")


def _effort_columns(entries: Entries) -> Columns:
    return _years(entries) | {"effort": entries.required("effort")}


def _tagged_columns(entries: Entries) -> Columns:
    if "years" in entries:
        role, years = "years", entries.numbers("years", unknown=True)
    elif "release_date" in entries and "recapture_date" in entries and "days" not in entries:
        role = "recapture_date"
        years = (dates_of(entries, role) - dates_of(entries, "release_date")) / DAYS_A_YEAR
    else:
        role, years = "days", entries.numbers("days", unknown=True) / DAYS_A_YEAR
    entries.reject(years < 0, role, cause.BEFORE_RELEASE)
    return {
        "release_cm": entries.required("release_cm"),
        "recapture_cm": entries.required("recapture_cm"),
        "years": years,
    }


class Kind(NamedTuple):
    """The two steps that differ between kinds."""

    columns: Callable[[Entries], Columns]
    finish: Callable[[pd.DataFrame, Reading], pd.DataFrame] = lambda frame, _: frame


KINDS = {
    "counts": Kind(counts.counts_columns, _counts),
    "key": Kind(_key_columns, _key),
    "grades": Kind(_grade_columns, _grades),
    "length-at-age": Kind(_length_at_age_columns, _sorted_by("age")),
    "aged": Kind(_aged_columns, _aged),
    "catch": Kind(_catch_columns, _catch),
    "effort": Kind(_effort_columns, _sorted_by("year")),
    "class-ages": Kind(_class_age_columns, _sorted_by("length_cm")),
    "tagged": Kind(_tagged_columns),
}
