"""Gather the aged fish, from a table and from the workbook that they are added to.

They are kept as a frame with `year`, `part`, `grade` or `length_cm`, `age`, `plus` and `count`.
"""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.year_starts import has_other_years
from workbook_engine.frame.case import OR_OLDER, Case
from workbook_engine.frame.given import Given
from workbook_engine.methods.series import words_aged as say
from workbook_engine.methods.series.inputs_landings import Landed
from workbook_engine.methods.series.sheet_periods import IN_A_YEAR
from workbook_engine.records import Table, fold
from workbook_engine.records.samples.tally import fiscal_years
from workbook_engine.records.table import figure
from workbook_engine.text import Note, Text, listed

UNDATED = 0  # the year and the part of a fish that has no date
_MONTHS = 12


@dataclass(frozen=True)
class AgedRecords:
    """This holds all the aged fish of a workbook, with where each row came from, for messages.

    A row from the new `table` has its label there in the column `row`, and 0 in `number`. A row from the workbook has
    its position on the sheet in `number`, counted from 1.
    """

    frame: pd.DataFrame
    table: Table | None

    def place(self, rows: pd.DataFrame) -> Text:
        """Return where the first of `rows` stands, as staff would look for it."""
        first = rows.iloc[0]
        if self.table is not None and first["number"] == 0:
            return self.table.place(int(first["row"]))
        return say.TYPED_SHEET.format(int(first["number"]))


def size_column(by: str) -> str:
    """Return the column that puts an aged fish into its class."""
    return "grade" if by == "grade" else "length_cm"


def aged_records(given: Given, earlier: Case | None, landed: Landed, by: str) -> AgedRecords | None:
    """Return the fish of `--aged` joined to those of the `earlier` workbook, or None if neither has a table.

    If the landings have changed their kind of period or class, the workbook's fish no longer fit. They are then
    replaced by `--aged`, and the change is refused without it.
    """
    held = _typed(earlier) if earlier and earlier.whole("aged_rows") else None
    if earlier and held is not None and not _has_same_form(earlier, landed, by):
        if len(held) and not given.has("aged"):
            raise InputError(say.OTHER_FORM)
        if len(held):
            given.notes.append(say.REPLACED.format(listed(held["year"].unique())))
        held = held[:0].rename(columns={size_column(earlier.choice("by")): size_column(by)})
    if not given.has("aged"):
        return None if held is None else AgedRecords(held, None)
    table = _of_the_stock(given, given.table("aged"), landed)
    new = _dated(given, table, landed).assign(
        **{size_column(by): _sizes(given, table, by)},
        age=table.frame["age"],
        plus=table.frame.get("plus", False),
        count=table.frame["count"],
        row=table.frame.index,
        number=0,
    )
    records = AgedRecords(new, table)
    if held is None or held.empty:
        return records
    return replace(records, frame=pd.concat([_kept(given, held, records, landed, by), new], ignore_index=True))


def _has_same_form(earlier: Case, landed: Landed, by: str) -> bool:
    """Return whether the landings are still in the periods and classes by which the workbook's aged fish are typed."""
    return IN_A_YEAR[earlier.choice("period")] == IN_A_YEAR[landed.kind] and earlier.choice("by") == by


def _of_the_stock(given: Given, table: Table, landed: Landed) -> Table:
    """Keep the aged fish of the landings' species, and of their market if any were aged there."""
    for role in ("species", "market"):
        if role not in table.frame:
            continue
        names = table.frame[role].fillna("").astype(str)
        found = sorted(set(names) - {""})
        wanted = landed.names[role]
        is_wanted = names.map(fold).isin([fold(wanted), ""])
        if wanted and fold(wanted) in map(fold, found):
            table = _only(given, table, is_wanted, wanted)
        elif role == "species" and wanted and found:
            raise InputError(say.OF_OTHER_SPECIES.format(place=table.place(), found=listed(found), wanted=wanted))
        elif role == "species" and len(set(map(fold, found))) > 1:
            raise InputError(say.SEVERAL_SPECIES.format(place=table.place(), found=listed(found)))
    return table


def _only(given: Given, table: Table, is_wanted: pd.Series, name: str) -> Table:
    """Return the wanted rows, with a note of how many fish that leaves out."""
    fish = table.frame["count"]
    if not is_wanted.all():
        counts = {"kept": figure(fish[is_wanted].sum()), "left": figure(fish[~is_wanted].sum())}
        given.notes.append(say.OTHERS_LEFT.format(place=table.place(), name=name, **counts))
    return replace(table, frame=table.frame[is_wanted])


def _dated(given: Given, table: Table, landed: Landed) -> pd.DataFrame:
    """Return the `year` and `part` of each fish, as the landings count their periods.

    Fish are refused if some lack a year, or lack a month where the periods need one. Without months they cannot be
    moved between calendar and fiscal years, so they keep their own, with a warning.
    """
    frame = table.frame
    if "year" not in frame:
        return pd.DataFrame({"year": UNDATED, "part": UNDATED}, index=frame.index)
    _refuse_missing(table, frame["year"], say.NEEDS_YEARS)
    month = frame.reindex(columns=["month"])["month"].astype(float)
    parts = IN_A_YEAR[landed.kind]
    if parts > 1:
        _refuse_missing(table, month, say.NEEDS_MONTH)
        return pd.DataFrame({"year": frame["year"], "part": (month - 1) // (_MONTHS // parts) + 1}).astype(int)

    first_month = landed.year_start or 1
    if month.isna().any() and has_other_years(table, first_month):
        given.warnings.append(Note("years_mixed", say.YEARS_DIFFER.format(place=table.place())))
    return pd.DataFrame({"year": fiscal_years(frame, first_month), "part": 1}, index=frame.index).astype(int)


def _sizes(given: Given, table: Table, by: str) -> pd.Series:
    """Return each fish's grade or length. A missing grade comes from the length, if the grades have limits in cm."""
    frame = table.frame.reindex(columns=["grade", "length_cm"])
    lengths = frame["length_cm"].astype(float)
    if by == "length":
        _refuse_missing(table, lengths, say.NEEDS_LENGTH)
        return lengths
    grades = frame["grade"].astype(object).replace("", np.nan)
    if grades.isna().any() and given.has("grades"):
        limits = given.table("grades").frame.reindex(columns=["grade", "min_cm", "max_cm"])
        grades = grades.fillna(_grades_by_length(lengths, limits))
    _refuse_missing(table, grades, say.NEEDS_GRADE)
    return grades


def _grades_by_length(lengths: pd.Series, limits: pd.DataFrame) -> pd.Series:
    """Return the grade that holds each length, where a grade ends as the next begins. It is NaN if none can be told."""
    if limits["min_cm"].isna().all():
        limits = limits.sort_values("max_cm")
        limits = limits.assign(min_cm=limits["max_cm"].shift())
    limits = limits.sort_values("min_cm", na_position="first")
    begins = limits["min_cm"].to_numpy(float)[1:]
    if not begins.size or np.isnan(begins).any():
        return pd.Series(np.nan, index=lengths.index, dtype=object)
    grades = limits["grade"].to_numpy(object)[np.searchsorted(begins, lengths, side="right")]
    return pd.Series(grades, index=lengths.index, dtype=object).where(lengths.notna())


def _refuse_missing(table: Table, column: pd.Series, refusal: Text) -> None:
    """Refuse a table in which a fish has nothing in `column`, naming the first such row."""
    if column.isna().any():
        raise InputError(refusal.format(place=table.place(int(column.isna().idxmax()))))


def _typed(case: Case) -> pd.DataFrame:
    """Return the aged fish typed in a workbook, with a row for each cell that holds any.

    Fish without an age, without a class or with half a date are refused, since a rebuilt workbook would have no place
    for them.
    """
    counts = np.nan_to_num(np.asarray(case.inputs["aged_counts"], dtype=float))
    rows, columns = np.nonzero(counts)
    ages = np.asarray(case.inputs["age"], dtype=float)
    marks = np.broadcast_to(case.inputs.get("age" + OR_OLDER, False), ages.shape)
    by = case.choice("by")
    sizes = np.asarray(case.inputs["aged_grade" if by == "grade" else "aged_length"])
    frame = pd.DataFrame(
        {
            "year": np.asarray(case.inputs["aged_year"], dtype=float)[rows],
            "part": np.asarray(case.inputs.get("aged_part", np.ones(len(counts))), dtype=float)[rows],
            size_column(by): sizes[rows],
            "age": ages[columns],
            "plus": marks[columns],
            "count": counts[rows, columns],
            "row": 0,
            "number": rows + 1,
        }
    )
    dates = ["year", "part"] if "aged_part" in case.inputs else ["year"]
    frame.loc[frame[dates].isna().all(axis=1), ["year", "part"]] = UNDATED
    if frame["age"].isna().any():
        raise InputError(say.TYPED_AGELESS.format(listed(np.unique(columns[frame["age"].isna()] + 1))))
    is_incomplete = frame.isna().any(axis=1) | (frame[size_column(by)] == "")
    if is_incomplete.any():
        raise InputError(say.TYPED_INCOMPLETE.format(listed(frame["number"][is_incomplete].unique())))
    return frame.astype({"year": int, "part": int})


def _kept(given: Given, held: pd.DataFrame, new: AgedRecords, landed: Landed, by: str) -> pd.DataFrame:
    """Return the workbook's aged fish that stay beside the new ones.

    New fish of other grades complete a period, and a list that includes the old fish replaces them. Anything else may
    be a second sample or a correction, and only the user can say which.
    """
    held_by_period = dict(iter(held.groupby(["year", "part"])))
    added = []
    replaced = []
    for when, fish in new.frame.groupby(["year", "part"]):
        old = held_by_period.get(when)
        name = say.NO_PERIOD if when == (UNDATED, UNDATED) else landed.name(when)
        if old is None or given["add"]:
            added.append(name)
        elif given["replace"] or _includes(fish, old, by):
            replaced.append(name)
            del held_by_period[when]
        elif by == "grade" and set(old["grade"].map(fold)).isdisjoint(fish["grade"].map(fold)):
            added.append(name)
        else:
            counts = {"old": figure(old["count"].sum()), "new": figure(fish["count"].sum())}
            raise InputError(say.OVERLAP.format(place=new.place(fish), period=name, **counts))
    for sentence, names in ((say.ADDED, added), (say.REPLACED, replaced)):
        if names:
            given.notes.append(sentence.format(listed(names)))
    return pd.concat([held[:0], *held_by_period.values()])


def _includes(new: pd.DataFrame, old: pd.DataFrame, by: str) -> bool:
    """Tell whether a period's new aged fish could contain all its old ones, and so may replace them.

    They must be at least as many at every age, and within every grade if there are grades. Lengths and the oldest ages
    are not told apart, because the workbook has pooled them.
    """

    def tally(fish: pd.DataFrame) -> pd.Series:
        groups = [fish["age"].clip(upper=old["age"].max())]
        if by == "grade":
            groups.append(fish["grade"].map(fold))
        return fish["count"].groupby(groups).sum()

    return bool((tally(new).sub(tally(old), fill_value=0) >= 0).all())
