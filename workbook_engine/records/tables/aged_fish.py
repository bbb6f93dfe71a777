"""These make the tables of aged fish: `aged`, which is by length, and `aged-fish`, which may be by grade."""

import numpy as np
import pandas as pd

from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Floats
from workbook_engine.records.layout.column_roles import IGNORE, KEEP, is_told
from workbook_engine.records.layout.crosstab import NOT_FISH
from workbook_engine.records.layout.entries import Columns, Entries
from workbook_engine.records.layout.header_roles import heading_of
from workbook_engine.records.layout.table_shape import LENGTHS
from workbook_engine.records.table import figure
from workbook_engine.records.tables.entered_twice import check_not_entered_twice
from workbook_engine.records.tables.labels import ages_of, grades_of, sample_columns
from workbook_engine.records.tables.lengths import lengths_of
from workbook_engine.records.tables.plausibility import ages_checked
from workbook_engine.records.values.numbers import numbers_in

_FEWEST_ROWS_OF_A_TALLY = 4


def class_age_columns(entries: Entries) -> Columns:
    """Return each length with its age, for the kinds `aged` and `class-ages`. A missing age is NaN.

    A length may be missing only in a list of single fish. A plus group is taken as its plain age, with a warning.
    """
    is_of_aged_fish = entries.reading.kind == "aged"
    length = _lengths(entries, required="count" in entries or not is_of_aged_fish)
    age, plus = ages_of(entries, required=False)
    if plus.any():
        entries.reading.attrs["plus_group"] = True
        entries.reading.warn("plus_group", tell.PLUS_AS_AGE.format(age=figure(age[plus].min())))
    return {"length_cm": length, "age": ages_checked(entries, age, may_be_unknown=is_of_aged_fish)}


def aged_columns(entries: Entries) -> Columns:
    """Return the sample, length, age and count of aged fish, with a warning if a run of them stands twice."""
    check_not_entered_twice(entries, needs_dates=False)
    return _samples(entries) | class_age_columns(entries) | {"count": _counts(entries)}


def aged_fish_columns(entries: Entries) -> Columns:
    """Return the sample, the grade or length or both, the age and the count of aged fish.

    A fish needs a grade unless the table has lengths, and a row of a tally needs a length unless the table has grades.
    Counts that are not whole, records entered twice and a likely unread column of counts get warnings.
    """
    columns = _samples(entries)
    graded = "grade" in entries and not entries.fields["grade"].cells.blank.all()
    measured = any(role in entries and not entries.fields[role].cells.blank.all() for role in LENGTHS)
    if graded or not measured:
        entries.require(np.full(len(entries), "grade" in entries), None, cause.NO_CLASS_OF_FISH)
        columns["grade"] = grades_of(entries, required=not measured)
    if measured:
        columns["length_cm"] = _lengths(entries, required="count" in entries and not graded)
    age, plus = ages_of(entries, required=False)
    count = _counts(entries)
    _warn_of_shares(entries, count)
    check_not_entered_twice(entries, needs_dates=False)
    if "count" not in entries and not measured:
        _warn_of_unread_counts(entries)
    return columns | {"age": ages_checked(entries, age, may_be_unknown=True), "plus": plus, "count": count}


def aged_frame(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Leave out the fish that have no class or no age, with a warning that names their rows."""
    frame = frame[frame["count"] > 0]
    frame = without_unmeasured(frame, reading, may_be_graded=True)
    unaged = frame[frame["age"].isna()]
    if len(unaged):
        reading.leave_out(unaged, "not_aged", tell.REASON_NOT_AGED)
        reading.warn("not_aged", tell.NOT_AGED.format(fish=figure(unaged["count"].sum()), rows=some(unaged["row"])))
    return frame[frame["age"].notna()]


def without_unmeasured(frame: pd.DataFrame, reading: Reading, *, may_be_graded: bool = False) -> pd.DataFrame:
    """Leave out the fish that have no length, with a warning. With `may_be_graded`, a grade will do instead."""
    if "length_cm" not in frame:
        return frame
    lacking = frame["length_cm"].isna()
    if may_be_graded and "grade" in frame:
        lacking &= frame["grade"] == ""
    if not lacking.any():
        return frame
    reading.leave_out(frame[lacking], "not_measured", tell.REASON_NOT_MEASURED)
    reading.warn("not_measured", tell.NOT_MEASURED.format(fish=lacking.sum(), rows=some(frame["row"][lacking])))
    return frame[~lacking]


def _samples(entries: Entries) -> Columns:
    """Return the columns that tell samples apart, without the date: aged fish keep only their year and month."""
    columns = sample_columns(entries)
    columns.pop("date", None)
    return columns


def _lengths(entries: Entries, *, required: bool) -> Floats:
    """Return the lengths and midpoints. Where they are not required, 0 is a fish that was not measured."""
    length = lengths_of(entries)
    if required:
        entries.require(~np.isnan(length), "lower" if "lower" in entries else "length_cm")
    else:
        length[length == 0] = np.nan
    return length


def _counts(entries: Entries) -> Floats:
    """Return the fish of each entry. Without a column of counts, each row is one fish.

    A dash is 0, and so is a blank in a cross-table. A blank in a list, or a negative count, is refused.
    """
    if "count" not in entries:
        return np.ones(len(entries))
    count = entries.numbers("count", blank=0.0 if entries.layout.across else np.nan, dash=0.0)
    entries.require(~np.isnan(count), "count")
    entries.reject(count < 0, "count", cause.NEGATIVE)
    return count


def _warn_of_shares(entries: Entries, count: Floats) -> None:
    """Warn if counts of aged fish are not whole, which suggests a key or a raised catch given by mistake."""
    reading = entries.reading
    if not reading.from_frame and (count % 1 > 0).any() and not is_told(KEEP, reading, "count"):
        where = reading.place(entries.grid, int(entries.rows[np.argmax(count % 1 > 0)]))
        reading.decide("other_contents", "guess", ask.NOT_WHOLE_FISH, "column", [f"{KEEP}=count"], where=where)


def _warn_of_unread_counts(entries: Entries) -> None:
    """Warn if a table read as one fish a row looks like a tally whose column of counts was not recognised.

    The signs are that no two rows have the same labels, and that an unknown column holds whole numbers.
    """
    labels = pd.DataFrame({role: field.cells.codes for role, field in entries.fields.items()})
    if len(labels) < _FEWEST_ROWS_OF_A_TALLY or labels.duplicated().any():
        return
    for column in entries.layout.ignored:
        title = entries.layout.titles[column]
        numbers = numbers_in(entries.grid.columns[column].take(entries.rows), entries.decimal)
        explained = heading_of(title) or NOT_FISH.search(title) or is_told(IGNORE, entries.reading, title)
        if (numbers % 1 == 0).all() and not explained:
            choices = [f"{IGNORE}={title}", f"count={title}"]
            where = entries.reading.place(entries.grid)
            reason = ask.MAY_BE_COUNTS.format(header=title)
            entries.reading.decide("role_guessed", "guess", reason, "column", choices, where=where)
