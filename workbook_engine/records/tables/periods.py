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
_TITLE = "title"
_MOST_MARKED = 500  # Daily records have more dates, and mark none as provisional.


def period_columns(entries: Entries) -> dict[str, NDArray[np.generic]]:
    """Return `year`, `month` and `date`, as far as the table gives them. With a month, the year is the calendar's."""
    reading = entries.reading
    roles = [role for role in ("date", "day", "month", "year", "fiscal_year") if role in entries]
    (year, month, day, fiscal), apart = _gathered(entries, roles)
    if reading.month_spans or entries.counted_months:
        reading.note(tell.PARTS_OF_YEARS)
    has_both_years = apart and "year" in roles and "fiscal_year" in roles
    has_early_months = has_both_years and (month < (reading.options.year_start or APRIL)).any()
    if has_early_months and (_read(entries, "fiscal_year")[0] == year).all():  # It is one year, written in two ways.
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
        if of_quarters and not np.isnan(parts[1]).all():
            continue  # The months themselves are known.
        more = _read(entries, role)
        has_year_and_month = not np.isnan(more[0, :100] + more[1, :100]).all()
        apart = apart and not has_year_and_month
        if position == 0:
            parts = more
        elif has_year_and_month:  # A whole date has its own year.
            parts = _merged(more, parts)
        else:
            parts = _merged(parts, more)
    for role, row in (("month", 1), ("year", 0)):
        if role in entries.titles.labels and np.isnan(parts[row]).all():
            parts = _merged(parts, _from_title(entries, role, parts[1]))
    return parts, apart


def _on_the_calendar(
    entries: Entries, roles: list[str], year: Floats, month: Floats, fiscal: Mask, *, apart: bool
) -> tuple[Floats, Floats]:
    """Return calendar years and months, minding months marked 翌 and quarters that count from the year's start."""
    following = np.zeros(len(entries), dtype=bool)
    for cells in (entries.fields[role].cells for role in roles):
        if any(map(_is_of_next_year, cells.values)):
            following |= cells.where(_is_of_next_year)
    next_year = year[following] + 1
    calendar_year, calendar_month = calendar_years(
        entries, year, month, fiscal, apart=apart, marked=bool(following.any())
    )
    calendar_year[following] = next_year
    if entries.counted_months:
        moved = dict(zip(month.tolist(), calendar_month.tolist(), strict=True))
        for first, months in entries.counted_months.items():
            if first in moved:
                entries.reading.month_spans[int(moved[first])] = months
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
    merged[3] = np.where(np.isnan(parts[0]), more[3], parts[3])
    return merged


def _read(entries: Entries, role: str) -> Floats:
    """Return four rows for a role's cells: the year, the month, the day, and whether the year is fiscal."""
    source = entries.fields[role]
    options = entries.reading.options
    order = options.date_order or date_order(source.cells.values)
    if order and not options.date_order:
        entries.reading.note(tell.DATE_ORDER.format(order=order))
    if provisional := [shown(cell) for cell in source.cells.values[:_MOST_MARKED] if is_provisional(cell)]:
        entries.reading.note(tell.PROVISIONAL.format(labels=some(provisional)))
    meaning = source.heading.role if source.heading.role in PERIODS else "date"
    of_days = meaning == "date" and re.search("日|date", plain(source.heading.text)) is not None
    short = of_days and short_dates(source.cells.values, options.era is not None)
    quarters = meaning == "month" and _QUARTER.search(source.heading.text) is not None
    if meaning in ("year", "fiscal_year"):
        spans = seasons(source.cells.values)
    else:
        spans = {}

    def read(cell: Cell) -> Period:
        if short and (digits := re.fullmatch(r"(\d\d?)(\d\d)(\d\d)", shown(cell))):
            return Period(int(digits[1]), int(digits[2]), int(digits[3]))
        if quarters and is_number(cell):
            cell = f"Q{shown(cell)}"
        return spans.get(cell) or read_period(cell, meaning, order, entries.grid.epoch)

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
    """Let a year hold for the later months that follow it, as in `2019年11月, 12月, 2020年1月, 2月`."""
    source = last_true(~np.isnan(parts[0]))
    later = np.isnan(parts[0]) & (source >= 0) & (parts[1] > parts[1, source]) & (parts[1] >= np.roll(parts[1], 1))
    parts[0, later], parts[3, later] = parts[0, source[later]], parts[3, source[later]]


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
        keep = reading.keep_bad_rows
        reading.keep_bad_rows = reading.keep_bad_rows and bool((years >= 100).any())
        entries.reject(bare[codes], role, cause.ERA_NEEDED)
        reading.keep_bad_rows = keep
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
    if known[last] - last == known[first] - first and ((in_order[:-1] >= era.last - 1) & (in_order[1:] <= 2)).any():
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
    is_sheets_own_year = role == "year" and role not in entries.grid.labels and not parts[3].any()
    if is_sheets_own_year and (12, 1) in pairwise(pd.unique(months)):
        if entries.reading.options.year_start is None:
            message = say.MONTHS_CROSS_YEARS.format(
                year=entries.titles.labels[role], month=int(np.nan_to_num(months[0], nan=4))
            )
            raise entries.reading.error(message, entries.reading.place(entries.grid))
        parts[3] = 1
    return parts


def _dates(entries: Entries, year: Floats, month: Floats, day: Floats, role: str) -> NDArray[np.datetime64]:
    """Return the dates, with NaT where a part is missing, and refuse a day that its month does not have."""
    known = ~np.isnan(year + month + day)
    months = np.where(known, (year - FIRST_YEAR) * 12 + month - 1, 0).astype(np.int32)
    firsts = np.arange(np.datetime64(f"{FIRST_YEAR}-01"), np.datetime64(f"{LAST_YEAR + 3}-01")).astype("datetime64[D]")
    impossible = known & (day > np.diff(firsts).astype(np.int8)[months])
    entries.reject(impossible, "day" if "day" in entries else role, cause.NOT_A_DATE)
    dates: NDArray[np.datetime64] = firsts.astype("datetime64[s]")[months] + (
        np.where(known, day, 1).astype(np.int32) - 1
    ).astype("timedelta64[D]")
    dates[~known | impossible] = np.datetime64("NaT")
    return dates
