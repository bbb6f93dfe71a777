"""These read the year, month and date of each entry, from however many columns and titles give them."""

import datetime as dt
import re
from itertools import pairwise

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbook_engine.records import words as say
from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Cell, Floats, Mask, shown
from workbook_engine.records.layout.data_rows import last_true
from workbook_engine.records.layout.entries import Columns, Entries
from workbook_engine.records.layout.header_roles import PERIODS
from workbook_engine.records.tables.fiscal_years import APRIL, calendar_years
from workbook_engine.records.values.dates import (
    FIRST_YEAR,
    LAST_YEAR,
    NEXT_YEAR,
    Period,
    date_order,
    era_named,
    is_provisional,
    read_period,
    seasons,
    short_dates,
    years_in_full,
)
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_number

_QUARTER = re.compile("四半期|quarter|qtr", re.IGNORECASE)
_TITLE = "title"  # A title's text stands among the fields under this name while it is read.
# The parts of the entries' periods are one array, with these rows and a column for each entry.
_YEAR, _MONTH, _DAY, _FISCAL = range(4)
_MOST_MARKED = 500  # Daily records have more dates, and mark none as provisional.


def period_columns(entries: Entries) -> dict[str, NDArray[np.generic]]:
    """Return `year`, `month` and `date`, as far as the table gives them. With a month, the year is the calendar's.

    If any entry has a year, one without is refused. A year later than the next gets a warning, since its era may have
    been misread. `fiscal_years.calendar_years` says how fiscal years are converted.
    """
    reading = entries.reading
    roles = [role for role in ("date", "day", "month", "year", "fiscal_year") if role in entries]
    (year, month, day, fiscal), apart = _gathered(entries, roles)
    if reading.month_spans or entries.counted_months:
        reading.note(tell.PARTS_OF_YEARS)
    has_both_years = apart and "year" in roles and "fiscal_year" in roles
    has_early_months = has_both_years and (month < (reading.options.year_start or APRIL)).any()
    is_one_year_in_two_ways = has_early_months and (_read(entries, "fiscal_year")[_YEAR] == year).all()
    if is_one_year_in_two_ways:
        fiscal = np.ones_like(fiscal)
    if np.isnan(year).all():
        if roles and reading.kind == "counts":
            reading.note(tell.NO_YEAR)
        return {} if np.isnan(month).all() else {"month": month}

    entries.require(~np.isnan(year), roles[0] if roles else None, cause.NO_YEAR)
    if (future := year > dt.date.today().year + 1).any():
        where = reading.place(entries.grid, int(entries.rows[np.argmax(future)]))
        reading.warn("future_year", tell.FUTURE_YEAR.format(year=int(year[np.argmax(future)])), where)
    year, month = _on_the_calendar(entries, roles, year, month, fiscal == 1, apart=apart)
    columns: dict[str, NDArray[np.generic]] = {"year": year}
    if not np.isnan(month).all():
        columns["month"] = month
        if not np.isnan(day).all():
            columns["date"] = _dates(entries, year.astype(float), month, day, roles[0])
    return columns


def _gathered(entries: Entries, roles: list[str]) -> tuple[Floats, bool]:
    """Combine the columns in `roles`, and the titles, into each entry's year, month, day and fiscal flag.

    Return those as four rows, and whether year and month were written in separate cells. Earlier roles win, except over
    a cell that has both year and month. The titles supply only what no column gives.
    """
    told = [role for role in ("year", "fiscal_year") if role in entries and entries.fields[role].heading.assigned]
    if "fiscal_year" in told:  # Years that `--column` names go before the others.
        roles = sorted(roles, key=lambda role: role not in told)
    parts: Floats = np.full((4, len(entries)), np.nan, dtype=np.float32)
    apart = True
    for position, role in enumerate(roles):
        of_quarters = role == "month" and _QUARTER.search(entries.fields[role].heading.text)
        if of_quarters and not np.isnan(parts[_MONTH]).all():
            continue  # The months themselves are known.
        more = _read(entries, role)
        has_year_and_month = not np.isnan(more[_YEAR, :100] + more[_MONTH, :100]).all()
        apart = apart and not has_year_and_month
        if position == 0:
            parts = more
        elif has_year_and_month:  # A whole date has its own year.
            parts = _merged(more, parts)
        else:
            parts = _merged(parts, more)
    for role, row in (("month", _MONTH), ("year", _YEAR)):
        if role in entries.titles.labels and np.isnan(parts[row]).all():
            parts = _merged(parts, _from_title(entries, role, parts[_MONTH]))
    return parts, apart


def _on_the_calendar(
    entries: Entries, roles: list[str], year: Floats, month: Floats, fiscal: Mask, *, apart: bool
) -> tuple[Floats, Floats]:
    """Return calendar years and months, minding months marked 翌 and quarters that count from the year's start.

    A month marked 翌 is in the year after its label, whenever the year starts. Quarters and halves are recorded in
    `reading.month_spans` under the calendar month in which they begin.
    """
    is_in_next_year = np.zeros(len(entries), dtype=bool)
    for cells in (entries.fields[role].cells for role in roles):
        if any(map(_is_of_next_year, cells.values)):
            is_in_next_year |= cells.where(_is_of_next_year)
    next_year = year[is_in_next_year] + 1
    calendar_year, calendar_month = calendar_years(
        entries, year, month, fiscal, apart=apart, marked=bool(is_in_next_year.any())
    )
    calendar_year[is_in_next_year] = next_year
    if entries.counted_months:
        calendar_month_of = dict(zip(month.tolist(), calendar_month.tolist(), strict=True))
        for first, months in entries.counted_months.items():
            if first in calendar_month_of:
                entries.reading.month_spans[int(calendar_month_of[first])] = months
    return calendar_year, calendar_month


def _is_of_next_year(cell: Cell) -> bool:
    """Say whether a cell marks its month as the next year's, as `翌1月` does."""
    return isinstance(cell, str) and "翌" in cell and NEXT_YEAR.match(plain(cell)) is not None


def year_column(entries: Entries) -> Columns:
    """Return `year` alone, which every entry must have."""
    year = period_columns(entries).get("year", entries.blanks())
    entries.reject(np.isnan(year), None, cause.NO_YEAR)
    return {"year": year}


def dates_of(entries: Entries, role: str) -> Floats:
    """Return a column of whole dates as numbers of days, with NaN where it is blank."""
    year, month, day, _ = _read(entries, role)
    entries.reject(np.isnan(year + day) & ~entries.fields[role].cells.blank, role, cause.NOT_A_DATE)
    dates = _dates(entries, year, month, day, role)
    return np.where(np.isnat(dates), np.nan, dates.astype("datetime64[D]").astype(float))


def _merged(parts: Floats, more: Floats) -> Floats:
    """Return `parts` with its NaNs filled from `more`. Both have rows for year, month, day and fiscal flag.

    The flag is taken from whichever of the two gave the year.
    """
    merged = np.where(np.isnan(parts), more, parts)
    merged[_FISCAL] = np.where(np.isnan(parts[_YEAR]), more[_FISCAL], parts[_FISCAL])
    return merged


def _read(entries: Entries, role: str) -> Floats:
    """Return four rows for a role's cells: the year, the month, the day, and whether the year is fiscal.

    Some forms can be told only from the whole column: the order of day and month, YYMMDD, and seasons such as
    `2018/19`. Years under 100 are completed by `_in_full`. Quarters and other spans of months are recorded with how
    many months they cover.
    """
    source = entries.fields[role]
    options = entries.reading.options
    order = options.date_order or date_order(source.cells.values)
    if order and not options.date_order:
        entries.reading.note(tell.DATE_ORDER.format(order=order))
    if provisional := [shown(cell) for cell in source.cells.values[:_MOST_MARKED] if is_provisional(cell)]:
        entries.reading.note(tell.PROVISIONAL.format(labels=some(provisional)))
    meaning = source.heading.role if source.heading.role in PERIODS else "date"
    of_days = meaning == "date" and re.search("日|date", plain(source.heading.text)) is not None
    is_yymmdd = of_days and short_dates(source.cells.values, options.era is not None)
    of_quarters = meaning == "month" and _QUARTER.search(source.heading.text) is not None
    if meaning in ("year", "fiscal_year"):
        season_years = seasons(source.cells.values)
    else:
        season_years = {}

    def read(cell: Cell) -> Period:
        if is_yymmdd and (digits := re.fullmatch(r"(\d\d?)(\d\d)(\d\d)", shown(cell))):
            return Period(int(digits[1]), int(digits[2]), int(digits[3]))
        if of_quarters and is_number(cell):
            cell = f"Q{shown(cell)}"
        return season_years.get(cell) or read_period(cell, meaning, order, entries.grid.epoch)

    parsed = entries.parse(role, read, len(Period._fields))
    year, month, day, fiscal, months, counted = parsed.T
    for index in np.flatnonzero(months > 1):
        recorded = entries.counted_months if counted[index] else entries.reading.month_spans
        recorded[int(month[index])] = int(months[index])
    if (counted == 1).any():  # 第1四半期 cannot be placed among named months.
        entries.reject(((counted == 0) & (month > 0))[source.cells.codes], role, cause.NOT_A_QUARTER)
    bare = year < 100
    if bare.any():
        year[bare] = _in_full(entries, role, year, bare)
    parts = np.array([year, month, day, fiscal], dtype=np.float32).take(source.cells.codes, axis=1)
    lacks_year = np.isnan(year) & (month > 0)
    if lacks_year.any() and not lacks_year.all() and np.isnan(day).all():
        _carry_years(parts)
    return parts


def _carry_years(parts: Floats) -> None:
    """Let a year hold for the later months that follow it, as in `2019年11月, 12月, 2020年1月, 2月`.

    `parts` is changed in place.
    """
    source = last_true(~np.isnan(parts[_YEAR]))
    month = parts[_MONTH]
    month_runs_on = (month > month[source]) & (month >= np.roll(month, 1))
    later = np.isnan(parts[_YEAR]) & (source >= 0) & month_runs_on
    parts[_YEAR, later] = parts[_YEAR, source[later]]
    parts[_FISCAL, later] = parts[_FISCAL, source[later]]


def _in_full(entries: Entries, role: str, years: Floats, bare: Mask) -> Floats:
    """Return the Western years for the `bare` ones, those under 100, among a column's distinct `years`.

    They are counted in the era that `--era` names, and are refused without it. Numbers that start over without being
    read as a new era get a warning.
    """
    reading = entries.reading
    codes = entries.fields[role].cells.codes
    era = era_named(reading.options.era or "")
    if era is None:
        # A stray one among full years is a slip in its row; if all are bare, the file needs the option.
        keep_bad_rows = reading.keep_bad_rows
        reading.keep_bad_rows = reading.keep_bad_rows and bool((years >= 100).any())
        entries.reject(bare[codes], role, cause.ERA_NEEDED)
        reading.keep_bad_rows = keep_bad_rows
        return np.full(bare.sum(), np.nan)
    known = years_in_full({int(year) for year in years[bare]}, era)
    full = np.array([known.get(int(year), np.nan) for year in years[bare]], dtype=float)
    impossible = bare.copy()
    impossible[bare] = ~((full >= FIRST_YEAR) & (full <= LAST_YEAR))
    entries.reject(impossible[codes], role, cause.NOT_IN_ERA.format(era=reading.options.era))
    if not known:  # the rows were set aside
        return full
    first = min(known, key=known.__getitem__)
    last = max(known, key=known.__getitem__)
    reading.note(tell.BARE_YEARS.format(first=first, first_year=known[first], last=last, last_year=known[last]))
    in_order = years[codes][bare[codes]]
    read_as_one_era = known[last] - last == known[first] - first
    starts_over = ((in_order[:-1] >= era.last - 1) & (in_order[1:] <= 2)).any()
    if read_as_one_era and starts_over:
        reading.warn("era_restarts", tell.ERA_RESTARTS, reading.place(entries.grid))
    return full


def _from_title(entries: Entries, role: str, months: Floats) -> Floats:
    """Return rows of year, month, day and fiscal flag from a title's year or month, as `role` says.

    If the entries' `months` run from December into January under a sheet's one calendar year, it is unclear which
    months that year belongs to. The sheet is then refused, unless `--year-start` makes the year fiscal.
    """
    entries.fields[_TITLE] = entries.constant(role, entries.titles.labels[role])
    parts = _read(entries, _TITLE)
    del entries.fields[_TITLE]
    entries.reading.note(tell.FROM_TITLES.format(roles=tell.ROLE_NAMES[role]))
    # A sheet's one year may be that in which its season ends. Blocks, a year each, leave no such doubt.
    is_sheets_own_year = role == "year" and role not in entries.grid.labels and not parts[_FISCAL].any()
    if is_sheets_own_year and (12, 1) in pairwise(pd.unique(months)):
        if entries.reading.options.year_start is None:
            message = say.MONTHS_CROSS_YEARS.format(
                year=entries.titles.labels[role], month=int(np.nan_to_num(months[0], nan=4))
            )
            raise entries.reading.error(message, entries.reading.place(entries.grid))
        parts[_FISCAL] = 1
    return parts


def _dates(entries: Entries, year: Floats, month: Floats, day: Floats, role: str) -> NDArray[np.datetime64]:
    """Return the dates, with NaT where a part is missing, and refuse a day that its month does not have."""
    known = ~np.isnan(year + month + day)
    month_index = np.where(known, (year - FIRST_YEAR) * 12 + month - 1, 0).astype(np.int32)
    all_months = np.arange(np.datetime64(f"{FIRST_YEAR}-01"), np.datetime64(f"{LAST_YEAR + 3}-01"))
    first_days = all_months.astype("datetime64[D]")
    days_in_month = np.diff(first_days).astype(np.int8)
    impossible = known & (day > days_in_month[month_index])
    entries.reject(impossible, "day" if "day" in entries else role, cause.NOT_A_DATE)
    days_into_month = (np.where(known, day, 1).astype(np.int32) - 1).astype("timedelta64[D]")
    dates: NDArray[np.datetime64] = first_days.astype("datetime64[s]")[month_index] + days_into_month
    dates[~known | impossible] = np.datetime64("NaT")
    return dates
