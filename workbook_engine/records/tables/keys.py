"""These make a `key`, and `keys`, which may be several that each hold from a first year or in a season."""

import math
import re

import numpy as np
import pandas as pd

from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Cell, CellError, Floats, shown
from workbook_engine.records.layout.entries import Columns, Entries
from workbook_engine.records.layout.table_shape import LENGTHS
from workbook_engine.records.tables.at_age import ages_across, refuse_young_plus_group
from workbook_engine.records.tables.fiscal_years import APRIL
from workbook_engine.records.tables.labels import ages_of, grades_of
from workbook_engine.records.tables.lengths import class_columns
from workbook_engine.records.tables.repeated_labels import class_labels
from workbook_engine.records.values.dates import FIRST_YEAR, period_or_none
from workbook_engine.records.values.names import fold, is_total, plain
from workbook_engine.records.values.numbers import is_dash, is_number

_WHEN = ("first_year", "first_month", "last_month")
_ONWARD = re.compile(r"(?:[~〜-]|から|以[降後]|onwards?)$")
_ALL_YEAR = ("周年", "年間", "全期間", "全年", "allyear")


def key_columns(entries: Entries, when: dict[str, Floats] | None = None) -> Columns:
    """Return the class, the age and the chance of each entry of a key, with percentages as fractions.

    Chances that add up to about 100 for each age are taken for percentages. Whole numbers of fish are accepted too, and
    any other figure over 1 is refused. A blank or a dash is 0. `when` has the columns that tell several keys apart.
    """
    columns: Columns = {}
    if any(role in entries for role in LENGTHS):
        classes = class_columns(entries)
        columns |= classes
        entries.require(~np.isnan(classes["lower"]), "lower" if "lower" in entries else "length_cm")
    else:
        columns["grade"] = grades_of(entries)
    age, plus = ages_of(entries)
    chance = entries.numbers("chance", blank=0.0, dash=0.0)
    entries.reject(chance < 0, "chance", cause.NEGATIVE)

    typed_percent = any("%" in fold(str(cell)) for cell in entries.fields["chance"].cells.values)
    percent = entries.unit_size("chance") != 1 or typed_percent
    sums_by_age = pd.Series(chance).groupby([age, *(when or {}).values()], dropna=False).sum()
    sums_by_age = sums_by_age[sums_by_age > 0]
    if not percent and chance.max() > 1 and 90 <= sums_by_age.median() <= 110:
        chance = np.round(chance / 100, 15)
        percent = True
    if percent:
        entries.reading.note(tell.PERCENT)
    in_fish = not percent and (chance % 1 == 0).all() and (sums_by_age > 1).all()  # A workbook scales each age to 1.
    entries.reject((chance > 1 + 1e-9) & (not in_fish), "chance", cause.NOT_A_CHANCE)
    return columns | {"age": age, "plus": plus, "chance": chance}


def keys_columns(entries: Entries) -> Columns:
    """Return the columns of a key, after those that say when each row holds."""
    when = _first_years(entries) | _seasons(entries)
    return {**when, **key_columns(entries, when)}


def keys_frame(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Return a row for each class of each key, with the keys in the file's order. A chance that is not given is 0.

    Length classes are sorted within each key, and grades keep their order. A class that stands twice for one key and
    age is refused, as is a plus group that is not the oldest age.
    """
    refuse_young_plus_group(frame, reading)
    if "year" in frame and frame["year"].nunique(dropna=False) > 1:  # A single year only says when the key was made.
        frame = frame.rename(columns={"year": "first_year"})
    when = [name for name in _WHEN if name in frame and frame[name].notna().any()]
    classes = ["lower", "upper", "length_cm"] if "lower" in frame else ["grade"]
    labels = pd.concat([frame[when].fillna(0), class_labels(frame)], axis=1)
    keys = ages_across(frame, labels, [*when, *classes], "chance", reading)
    keys = keys.fillna({age: 0.0 for age in keys if isinstance(age, float)})
    which_key = keys.groupby(when, sort=False, dropna=False).ngroup() if when else np.zeros(len(keys))
    within_key = keys["lower"] if "lower" in keys else np.zeros(len(keys))
    return keys.iloc[np.lexsort((within_key, which_key))]


def _first_years(entries: Entries) -> dict[str, Floats]:
    """Return the year from which each entry's key holds, from a column or else from the title.

    It is named `first_year` if the header says just that. Any other year is named `year`, since it may only say when
    the key was made, which `keys_frame` decides. A blank, a dash or 0 is NaN.
    """
    stated = "first_year" in entries and not entries.fields["first_year"].heading.borrowed
    if "first_year" not in entries and "year" in entries.titles.labels:
        entries.fields["first_year"] = entries.constant("first_year", entries.titles.labels["year"])
    if "first_year" not in entries:
        return {}

    def read(cell: Cell) -> float:
        if cell in ("", 0, "0") or is_dash(cell):
            return math.nan
        period = period_or_none(_ONWARD.sub("", plain(shown(cell))))
        if period is None or not period.year >= FIRST_YEAR:
            raise CellError(cause.NOT_A_FIRST_YEAR)
        return period.year

    years = entries.parse("first_year", read)[entries.fields["first_year"].cells.codes]
    return {"first_year" if stated else "year": years}


def _seasons(entries: Entries) -> dict[str, Floats]:
    """Return `first_month` and `last_month`, from one column such as `4～9月`, from two, or from a block's title.

    Of two columns, a row must fill both or neither.
    """
    if "season" not in entries and "month" in entries.titles.labels:
        entries.fields["season"] = entries.constant("season", entries.titles.labels["month"])
    if "first_month" in entries and "last_month" in entries:
        first = _months(entries, "first_month")[0]
        last = _months(entries, "last_month")[1]
        entries.require(~np.isnan(first) | np.isnan(last), "first_month")
        entries.require(np.isnan(first) | ~np.isnan(last), "last_month")
    elif "season" in entries:
        first, last = _months(entries, "season")
    else:
        return {}
    return {"first_month": first, "last_month": last}


def _months(entries: Entries, role: str) -> Floats:
    """Return two rows, with the first and the last month that each entry's cell names. All the year is NaN.

    A bare number is a month, or a quarter under a header that says so. Any cell that names no months is refused.
    """
    reading = entries.reading
    of_quarters = re.search("四半期|quarter|qtr", plain(entries.fields[role].heading.text))

    def read(cell: Cell) -> tuple[float, float]:
        text = plain(shown(cell))
        if text in ("", *_ALL_YEAR) or is_dash(cell) or is_total(text):
            return math.nan, math.nan
        if of_quarters and is_number(cell):
            text = f"q{text}"
        elif re.fullmatch(r"\d\d?([~〜-]\d\d?)?", text):
            text += "月"
        period = period_or_none(text)
        if period is None or not period.gives("month") or period.gives("day"):
            raise CellError(cause.NOT_A_SEASON)
        first = period.month
        if period.counted:  # 上半期 begins when the year does.
            first = (first + _year_start(reading) - 2) % 12 + 1
        return first, (first + period.months - 2) % 12 + 1

    return entries.parse(role, read, 2)[entries.fields[role].cells.codes].T


def _year_start(reading: Reading) -> int:
    """Return the month from which quarters and halves count. Without the option it is a guess."""
    if reading.options.year_start is None:
        reading.decide("year_start", "guess", ask.PARTS_OF_CALENDAR, "year_start", ["1", str(APRIL)])
    return reading.options.year_start or 1
