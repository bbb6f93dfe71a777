"""These make `catch`, and give any table a column for each age."""

import numpy as np
import pandas as pd

from workbook_engine.records import words as say
from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.layout.entries import Columns, Entries
from workbook_engine.records.layout.header_roles import PART
from workbook_engine.records.table import ORIGIN, figure
from workbook_engine.records.tables.labels import ages_of
from workbook_engine.records.tables.periods import year_column
from workbook_engine.records.tables.plausibility import check_title_of_catch
from workbook_engine.records.tables.repeated_labels import refuse_repeats


def refuse_young_plus_group(frame: pd.DataFrame, reading: Reading) -> None:
    """Refuse a plus group that is not the oldest age."""
    younger = frame[frame["plus"] & (frame["age"] < frame["age"].max())]
    if len(younger):
        raise reading.error_at(younger.iloc[0], say.PAST_PLUS_GROUP.format(age=figure(younger["age"].iloc[0])))


def catch_columns(entries: Entries) -> Columns:
    """Return the year, the age and the count. A dash is 0, but a blank stays NaN, since it is not known."""
    age, plus = ages_of(entries)
    count = entries.numbers("count", dash=0.0, unknown=True)
    entries.reject(count < 0, "count", cause.NEGATIVE)
    check_title_of_catch(entries)
    if entries.grid.lowestoft is not None and not entries.unit("count"):
        entries.reading.decide("unit_guessed", "guess", ask.LOWESTOFT_UNIT, "count_unit", ["fish", "thousand"])
    parts = {"part": entries.names(PART)} if PART in entries else {}
    return year_column(entries) | parts | {"age": age, "plus": plus, "count": count}


def catch_frame(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Return the catch in numbers with a row for each year and a column for each age.

    Fleets or sexes are added up, and all years get the same plus group.
    """
    frame = _parts_added(frame, reading)
    frame = _one_plus_group(frame, reading) if frame["plus"].any() else frame
    return ages_across(frame, frame[["year"]], ["year"], "count", reading).sort_values("year")


def _parts_added(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Add up the fleets or sexes of each year and age. A part that is not known leaves the sum unknown."""
    labels = ["year", "age", "plus"]
    if "part" not in frame or not frame.duplicated(labels).any():
        return frame
    refuse_repeats(frame, frame[["year", "age", "part"]], reading)
    reading.note(tell.PARTS_ADDED.format(parts=some(frame["part"].astype(str))))
    sums = frame.groupby(labels)["count"].transform(lambda counts: counts.sum(skipna=False))
    return frame.assign(count=sums.round(9)).drop_duplicates(labels)


def _one_plus_group(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Give every year the youngest plus group that any has, since older ages can be added but not split."""
    age = frame["age"][frame["plus"]].min()
    old = frame[frame["age"] >= age]
    if (old["plus"] & (old["age"] == age)).all():
        return frame
    refuse_repeats(old, old[["year", "age", "plus"]], reading)
    counts = {year: _old_fish(rows, reading) for year, rows in old.groupby("year")}
    reading.warn("plus_group_pooled", tell.PLUS_GROUP_POOLED.format(age=figure(age)))
    pooled = old.drop_duplicates("year")
    return pd.concat([frame[frame["age"] < age], pooled.assign(age=age, plus=True, count=pooled["year"].map(counts))])


def _old_fish(year: pd.DataFrame, reading: Reading) -> float:
    """Return one year's catch of the ages that are pooled into the common plus group, or NaN if it is unknown.

    `year` has that year's rows at those ages. A blank below the year's own plus group makes the sum unknown, but one
    above it does not. Fish caught at an age beyond that plus group are refused.
    """
    known = year[year["count"].notna()]
    caught = known[known["count"] > 0]
    oldest = caught["age"][caught["plus"]].min()
    if len(twice := caught[caught["age"] >= oldest]) > 1:
        raise reading.error_at(twice.iloc[-1], say.PAST_PLUS_GROUP.format(age=figure(oldest)))
    if np.isnan(oldest):
        if known["plus"].any() or not year["plus"].any():
            oldest = known["age"].max()
        else:
            oldest = np.inf
    unknown = year[year["count"].isna() & ~year["plus"] & (year["age"] < oldest)]
    if len(unknown) or known.empty or np.isinf(oldest):
        return np.nan
    return float(known["count"].sum())


def ages_across(
    frame: pd.DataFrame, labels: pd.DataFrame, side: list[str], value: str, reading: Reading
) -> pd.DataFrame:
    """Pivot records to one row for each distinct row of `labels`, with the column `value` spread out by age.

    `side` names the columns to keep in front. For each age, a column such as `row 3` keeps the source row of that
    figure, for messages. Two records with the same labels and age are refused.
    """
    refuse_repeats(frame, labels.assign(age=frame["age"]), reading)
    row = labels.groupby(list(labels), sort=False).ngroup()
    values = frame.assign(label=row).pivot(index="label", columns="age", values=value).reset_index(drop=True)
    rows = frame.assign(label=row).pivot(index="label", columns="age", values="row").reset_index(drop=True)
    rows = rows.fillna(0).astype(int).set_axis([f"row {age:g}" for age in rows], axis=1)
    wide = pd.concat([frame.loc[~row.duplicated(), ORIGIN + side].reset_index(drop=True), rows, values], axis=1)
    wide.attrs["plus_group"] = bool(frame["plus"].any())
    return wide
