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
    """Return the year, the age and the count. A dash is 0, but a blank stays NaN, since it is not known.

    A title that names another quantity gets a warning. So does a Lowestoft file without a unit, since those usually
    count in thousands.
    """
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
    """Give every year the youngest plus group that any has, since older ages can be added but not split.

    Each year's fish of that age and over are pooled by `_old_fish`, with a warning.
    """
    plus_age = frame["age"][frame["plus"]].min()
    old_rows = frame[frame["age"] >= plus_age]
    is_same_in_all_years = (old_rows["plus"] & (old_rows["age"] == plus_age)).all()
    if is_same_in_all_years:
        return frame
    refuse_repeats(old_rows, old_rows[["year", "age", "plus"]], reading)
    counts = {year: _old_fish(rows, reading) for year, rows in old_rows.groupby("year")}
    reading.warn("plus_group_pooled", tell.PLUS_GROUP_POOLED.format(age=figure(plus_age)))
    pooled = old_rows.drop_duplicates("year")
    pooled = pooled.assign(age=plus_age, plus=True, count=pooled["year"].map(counts))
    return pd.concat([frame[frame["age"] < plus_age], pooled])


def _old_fish(rows: pd.DataFrame, reading: Reading) -> float:
    """Return one year's catch of the ages that are pooled into the common plus group, or NaN if it is unknown.

    `rows` are that year's rows at those ages. A blank below the year's own plus group makes the sum unknown, but one
    above it does not. Fish caught at an age beyond that plus group are refused.
    """
    known = rows[rows["count"].notna()]
    caught = known[known["count"] > 0]
    oldest = caught["age"][caught["plus"]].min()
    if len(from_plus_group_on := caught[caught["age"] >= oldest]) > 1:
        raise reading.error_at(from_plus_group_on.iloc[-1], say.PAST_PLUS_GROUP.format(age=figure(oldest)))
    if np.isnan(oldest):  # No plus group of this year has fish.
        if known["plus"].any() or not rows["plus"].any():
            oldest = known["age"].max()
        else:
            oldest = np.inf  # The year's plus group is blank, so the sum is not known.
    unknown = rows[rows["count"].isna() & ~rows["plus"] & (rows["age"] < oldest)]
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
    row_in_result = labels.groupby(list(labels), sort=False).ngroup()
    labelled = frame.assign(label=row_in_result)
    values = labelled.pivot(index="label", columns="age", values=value).reset_index(drop=True)
    source_rows = labelled.pivot(index="label", columns="age", values="row").reset_index(drop=True)
    source_rows = source_rows.fillna(0).astype(int).set_axis([f"row {age:g}" for age in source_rows], axis=1)
    front = frame.loc[~row_in_result.duplicated(), ORIGIN + side].reset_index(drop=True)
    wide = pd.concat([front, source_rows, values], axis=1)
    wide.attrs["plus_group"] = bool(frame["plus"].any())
    return wide
