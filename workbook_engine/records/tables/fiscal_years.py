"""A year may start after January: by a word, by an option, or by months that run past December."""

import re

import numpy as np
import pandas as pd

from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.account import Basis
from workbook_engine.records.files.grid import Floats, Mask
from workbook_engine.records.layout.entries import Entries
from workbook_engine.records.layout.header_roles import NAMES
from workbook_engine.records.layout.table_shape import CLASSES

APRIL = 4
_SPEAKS_OF_FISCAL = re.compile(r"年度|漁期|fiscal|(?<![a-z])fy")
_LOOKED_AT = 20_000


def calendar_years(
    entries: Entries, year: Floats, month: Floats, fiscal: Mask, *, apart: bool, marked: bool
) -> tuple[Floats, Floats]:
    """Return the calendar year and the month of each entry, and record when the table's years start.

    `fiscal` says which years are written as fiscal, `apart` that year and month are not in one cell, and `marked` that
    the table itself marks months as the next year's.
    """
    reading = entries.reading
    given = reading.options.year_start
    titled = _SPEAKS_OF_FISCAL.search(entries.titles.text) is not None
    if entries.counted_months:  # 第1四半期 begins when the year does.
        fiscal = fiscal | titled | (given is not None)
        first_month = (given or APRIL) if fiscal.any() else 1
        month = (month + first_month - 2) % 12 + 1
        if not fiscal.any():
            reading.decide("year_start", "default", ask.PARTS_OF_CALENDAR, "year_start", ["1", "4"])
    wraps_at = None
    times = 0
    if apart and not reading.from_frame:
        wraps_at, times = _start_of_wrapping_year(entries, year, month)
    start = given or wraps_at or APRIL
    choices = [str(start), "4", "1"]
    basis: Basis = "file" if wraps_at else "default"
    if given:
        basis = "option"

    if fiscal.any():
        if not np.isnan(month[fiscal]).all():
            reading.decide("year_start", basis, tell.FISCAL_YEARS.format(month=start), "year_start", choices)
    elif wraps_at:
        fiscal = np.ones(len(year), dtype=bool)
        # One wrap in a short list may be the order in which its rows were typed.
        if times < 2 and not (given or titled or marked or entries.layout.across or len(np.unique(month)) == 12):
            basis = "guess"
            choices = [str(start), "1"]
        if start != 1:
            reading.decide("year_start", basis, ask.YEARS_WRAP.format(month=start), "year_start", choices)
    elif apart and titled and _has_every_part(year, month, start):
        if not given:
            where = reading.place(entries.grid)
            reading.decide("year_start", "guess", ask.TITLE_SAYS_FISCAL, "year_start", ["1", "4"], where=where)
            return year, month
        fiscal = np.ones(len(year), dtype=bool)
    else:
        return year, month
    reading.year_start = start
    return year + (fiscal & (month < start)), month


def _has_every_part(year: Floats, month: Floats, start: int) -> bool:
    """Say whether the first year has a month before `start`, and the last year one from `start` on.

    Fiscal years that were labelled with calendar years would have neither. With both, the year labels may themselves be
    fiscal.
    """
    first = month[year == np.nanmin(year)]
    last = month[year == np.nanmax(year)]
    return bool((first < start).any() and (last >= start).any())


def _start_of_wrapping_year(entries: Entries, year: Floats, month: Floats) -> tuple[int | None, int]:
    """Detect fiscal years from months that start over under one year label, as in 11, 12, 1, 2.

    Return the month in which the year must begin for the rows to be in order, or None, and how often the months start
    over. April is preferred where it fits.
    """
    spans = entries.reading.month_spans
    if late := [first + months - 12 for first, months in spans.items() if first + months > 13]:
        return late[0], 2  # 10～3月
    known = np.flatnonzero(~np.isnan(year[:_LOOKED_AT] + month[:_LOOKED_AT]))
    # Nobody types the months of a header out of order, so there two will do, and a closed season may part them.
    in_header = any(field.row is not None for role, field in entries.fields.items() if role in ("month", "date"))
    in_header = in_header and len(np.unique(month[known][: len(entries.layout.value_columns)])) > 1
    if len(np.unique(month[known])) < (2 if in_header else 3):
        return None, 0
    labels = {role: entries.fields[role].cells.codes[known] for role in (*NAMES, *CLASSES) if role in entries}
    if entries.layout.across or not labels:  # a cross-table's years may take turns
        labels["year"] = year[known].astype(int)
    series = pd.DataFrame(labels).groupby(list(labels), sort=False).ngroup().to_numpy()
    order = np.argsort(series, kind="stable")
    years = year[known][order]
    months = month[known][order]
    same = np.diff(series[order]) == 0
    back = same & (np.diff(years) == 0) & (np.diff(months) < 0)
    longest_pause = 6 if in_header else 3
    times = int((back & (np.diff(months) % 12 <= longest_pause)).sum())
    if not times:
        return None, 0
    fitting = [start for start in range(2, 13) if (np.diff(12 * years + (months - start) % 12)[same] >= 0).all()]
    if APRIL in fitting:
        return APRIL, times
    return max(fitting, default=None), times
