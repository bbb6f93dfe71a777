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

    A month of a fiscal year that comes before the year's first month falls in the next calendar year. That first month
    is `--year-start`, or else the one that the order of the rows shows, or else April. Years are fiscal if they are
    written so, or if their months run past December. A title that says so is enough for quarters such as 第1四半期. For
    named months it also takes `--year-start`, and months that pass `_has_every_part`. Where only the option is lacking,
    the years stay calendar years, with a warning.

    `fiscal` says which years are written as fiscal, `apart` that year and month are not in one cell, and `marked` that
    the table itself marks months as the next year's.
    """
    reading = entries.reading
    given_start = reading.options.year_start
    title_says_fiscal = _SPEAKS_OF_FISCAL.search(entries.titles.text) is not None
    if entries.counted_months:  # 第1四半期 begins when the year does.
        fiscal = fiscal | title_says_fiscal | (given_start is not None)
        first_month = (given_start or APRIL) if fiscal.any() else 1
        month = (month + first_month - 2) % 12 + 1
        if not fiscal.any():
            reading.decide("year_start", "default", ask.PARTS_OF_CALENDAR, "year_start", ["1", "4"])
    wraps_at = None
    wrap_count = 0
    if apart and not reading.from_frame:
        wraps_at, wrap_count = _start_of_wrapping_year(entries, year, month)
    start = given_start or wraps_at or APRIL
    choices = [str(start), "4", "1"]
    basis: Basis = "file" if wraps_at else "default"
    if given_start:
        basis = "option"

    if fiscal.any():
        if not np.isnan(month[fiscal]).all():
            reading.decide("year_start", basis, tell.FISCAL_YEARS.format(month=start), "year_start", choices)
    elif wraps_at:
        fiscal = np.ones(len(year), dtype=bool)
        # One wrap in a short list may be the order in which its rows were typed.
        is_stated = given_start or title_says_fiscal or marked
        if wrap_count < 2 and not (is_stated or entries.layout.across or len(np.unique(month)) == 12):
            basis = "guess"
            choices = [str(start), "1"]
        if start != 1:
            reading.decide("year_start", basis, ask.YEARS_WRAP.format(month=start), "year_start", choices)
    elif apart and title_says_fiscal and _has_every_part(year, month, start):
        if not given_start:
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
    months_of_first_year = month[year == np.nanmin(year)]
    months_of_last_year = month[year == np.nanmax(year)]
    return bool((months_of_first_year < start).any() and (months_of_last_year >= start).any())


def _start_of_wrapping_year(entries: Entries, year: Floats, month: Floats) -> tuple[int | None, int]:
    """Detect fiscal years from months that start over under one year label, as in 11, 12, 1, 2.

    Return the month in which the year must begin for the rows to be in order, or None, and how often the months start
    over. April is preferred where it fits.
    """
    spans = entries.reading.month_spans
    if months_after_spans := [first + months - 12 for first, months in spans.items() if first + months > 13]:
        # A span such as 10～3月 crosses December itself and ends the year. It is as sure as two wraps.
        return months_after_spans[0], 2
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
    same_series = np.diff(series[order]) == 0
    steps_back = same_series & (np.diff(years) == 0) & (np.diff(months) < 0)
    longest_pause = 6 if in_header else 3
    wrap_count = int((steps_back & (np.diff(months) % 12 <= longest_pause)).sum())
    if not wrap_count:
        return None, 0
    # A start fits if no series goes back in time when its months are counted from there.
    fitting = [start for start in range(2, 13) if (np.diff(12 * years + (months - start) % 12)[same_series] >= 0).all()]
    if APRIL in fitting:
        return APRIL, wrap_count
    return max(fitting, default=None), wrap_count
