"""Databases and scripts put a code such as -9 where a figure is missing. These keep it from being read as an amount."""

from dataclasses import replace

import numpy as np
import pandas as pd

from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Cell, Cells, Floats, Mask, shown
from workbook_engine.records.layout.column_roles import IGNORE, KEEP, is_told
from workbook_engine.records.layout.entries import Entries, Field
from workbook_engine.records.layout.header_roles import NAMES, PERIODS
from workbook_engine.records.layout.table_shape import AMOUNTS, LABELS, LENGTHS
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_unknown, number_or_nan, numbers_in
from workbook_engine.text import Text

#: What a code is replaced with.
MISSING = "missing"
#: The column that says, of a record without an amount, how the table marked that.
MARK = "mark"

_NINES = {"9" * digits + tail for digits in range(1, 10) for tail in ("", ".0", ".00", ".9", ".99")}
# Nines may be a code where they lie above the real figures, as 999 does, or below them, as -9 does.
_ABOVE: set[Cell] = {form for text in _NINES if float(text) > 99 for form in (text, float(text))}
_BELOW = {-float(text) for text in _NINES}
_FAR_ABOVE = 1.5  # times every other figure
_WITHHELD = ("x", "χ", "×", "秘匿")
_SHORTEST_RUN_OF_FILLERS = 3


def replace_codes(entries: Entries) -> None:
    """Replace the codes among the figures with `MISSING`, and warn of each that no option has settled.

    Codes are nines that `_is_code_below` or `_is_code_above` accepts, and marks such as 欠測 that `--column ignore=`
    names. `entries.coded` records which entries had one.
    """
    for role, field in list(entries.fields.items()):
        if (role in LABELS and role not in LENGTHS) or role in ("unit", "plus"):
            continue
        values = field.cells.values
        codes = {cell for cell in filter(_is_minus_nines, values) if _is_code_below(entries, role, cell)}
        codes |= {cell for cell in _ABOVE.intersection(values) if _is_code_above(entries, field, cell)}
        if entries.reading.options.column:
            codes |= {cell for cell in values if is_unknown(cell) and is_told(IGNORE, entries.reading, shown(cell))}
        if codes:
            cells = Cells(field.cells.codes, [MISSING if cell in codes else cell for cell in values])
            entries.fields[role] = replace(field, cells=cells)
            entries.coded = entries.coded | cells.where(lambda cell: cell == MISSING)


def without_filler_ones(entries: Entries, index: Floats, series: Floats) -> Floats:
    """Return an abundance index with NaN in place of any 1s that only fill the years without a value.

    `series` says which index each entry belongs to. This is a guess that is warned of, and `--column keep=1` turns it
    off. A DataFrame is left alone.
    """
    is_filler = np.zeros(len(index), dtype=bool)
    for one in np.unique(series):
        places = np.flatnonzero((series == one) & ~np.isnan(index))
        is_filler[places] = _filler_ones(index[places])
    if not is_filler.any() or entries.reading.from_frame or is_told(KEEP, entries.reading, "1"):
        return index
    if not is_told(IGNORE, entries.reading, "1"):
        _warn(entries, is_filler, ask.PADDED_WITH_ONES.format(rows=_rows(entries, is_filler)), [IGNORE, KEEP], "1")
    return np.where(is_filler, np.nan, index)


def without_zero_weights(entries: Entries, fish: Floats, weight: Floats, role: str) -> Floats:
    """Return the weights with NaN for a 0 beside a positive count, which usually means "not weighed".

    A total weight of 0 stays if so few fish could round to 0. `role` says whether these are total or mean weights. The
    change is warned of, and `--column keep=0` turns it off.
    """
    not_weighed = (weight == 0) & (fish > 0)
    if not not_weighed.any() or is_told(KEEP, entries.reading, "0"):
        return weight
    weighed = (weight > 0) & (fish > 0)
    if weighed.any() and role == "weight_kg":  # A few small fish may round to 0.
        lightest_fish_kg = np.min(weight[weighed] / fish[weighed])
        as_typed = weight[weighed][:1_000] / entries.unit_size(role)
        last_digit = next((10.0**-digits for digits in range(4) if np.allclose(as_typed, as_typed.round(digits))), 0)
        rounds_to_zero_below = last_digit * entries.unit_size(role) / 2
        not_weighed &= fish * lightest_fish_kg >= rounds_to_zero_below
    if not_weighed.any() and not is_told(IGNORE, entries.reading, "0"):
        _warn(entries, not_weighed, ask.ZERO_WEIGHT.format(rows=_rows(entries, not_weighed)), [IGNORE, KEEP], "0")
    return np.where(not_weighed, np.nan, weight)


def marks_of(entries: Entries, unknown: Mask) -> np.ndarray:
    """Return the mark that each of the `unknown` records has for its amount, and nothing for the others."""
    cells = next(entries.fields[role].cells for role in AMOUNTS if role in entries)
    texts = np.array([shown(cell) or MISSING for cell in cells.values], dtype=object)
    return np.where(unknown, texts[cells.codes], "")


def without_unknown(frame: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Leave out the records whose amount is not known.

    That is a warning where a figure is withheld, or is missing amid the others of its market and species. Before their
    first or after their last, it only says when the statistics begin and end.
    """
    if MARK not in frame:
        return frame
    marks = frame[MARK].fillna("")
    unknown = marks != ""
    reading.leave_out(frame[unknown], "not_known", tell.REASON_NOT_KNOWN)
    names = [name for name in NAMES if name in frame]
    periods = frame.reindex(columns=["year", "month"]).fillna(0)
    time = 12 * periods["year"] + periods["month"]
    series = [frame[name] for name in names] or np.zeros(len(frame))
    known_times = time.where(~unknown).groupby(series, observed=True)
    amid = (time >= known_times.transform("min")) & (time <= known_times.transform("max"))
    withheld = marks.map(lambda mark: plain(mark) in _WITHHELD)
    marked = unknown & (marks != MISSING)  # A code has had its warning.
    for rows, text, is_warning in (
        (withheld, tell.WITHHELD, True),
        (marked & ~withheld & amid, tell.NOT_KNOWN, True),
        (marked & ~withheld & ~amid, tell.NOT_KNOWN, False),
    ):
        if rows.any():
            whose = frame.loc[rows, names].astype(str).agg(" ".join, axis=1).str.strip()
            message = text.format(mark=marks[rows].iloc[0], names=some(whose, 4), rows=some(frame["row"][rows]))
            if is_warning:
                reading.warn("not_known", message)
            else:
                reading.note(message)
    return frame[~unknown]


def _is_minus_nines(cell: Cell) -> bool:
    """Say whether a cell is -9, -99 or the like, in any width. An accountant's ▲9 is always a correction."""
    if isinstance(cell, str):
        return cell.startswith(("-", "－", "−")) and number_or_nan(cell) in _BELOW
    return cell in _BELOW


def _is_code_below(entries: Entries, role: str, cell: Cell) -> bool:
    """Say whether a figure such as -9 or -99 is a code for a missing value, and warn where that is a guess.

    Among the amounts of a counts table it may be a true correction. It stays a number if the table's other corrections
    make it likely, if it has a record to be taken from, or if it is a lone small one. `--column keep=` or `ignore=`
    settles the matter.
    """
    reading = entries.reading
    text = f"{number_or_nan(cell):.15g}"
    if is_told(KEEP, reading, text):
        return False
    if is_told(IGNORE, reading, text):
        return True
    numbers = numbers_in(entries.fields[role].cells, entries.decimal)
    code = number_or_nan(cell)
    has_code = numbers == code
    may_be_correction = reading.kind == "counts" and role in AMOUNTS and -code <= np.nanmax(numbers)
    if may_be_correction:
        corrections = ((numbers < 0) & ~entries.fields[role].cells.where(_is_minus_nines)).sum()
        # Among true corrections, -9 comes up by chance far more often than -99 does.
        is_small = code > -99
        by_chance = np.ceil(corrections / 3) if is_small else corrections // 20
        if has_code.sum() <= by_chance or _corrects_its_sample(entries, numbers, has_code):
            return False
        if has_code.sum() == 1 and (is_small or corrections):
            _warn(entries, has_code, ask.MAY_BE_CODE.format(value=text), [KEEP, IGNORE], text)
            return False
    _warn(entries, has_code, ask.TAKEN_AS_CODE.format(value=text, rows=_rows(entries, has_code)), [IGNORE, KEEP], text)
    return True


def _corrects_its_sample(entries: Entries, numbers: Floats, negative: Mask) -> bool:
    """Say whether a lone negative figure could correct a record with the same labels and at least its size.

    If the column has its exact opposite anywhere, the dates need not match.
    """
    if negative.sum() > 1:
        return False
    index = int(np.argmax(negative))
    same_labels = np.ones(len(entries), dtype=bool)
    for role, field in entries.fields.items():
        if role in LABELS and not (role in PERIODS and (numbers == -numbers[index]).any()):
            same_labels &= field.cells.codes == field.cells.codes[index]
    return bool((numbers[same_labels] >= -numbers[index]).any())


def _is_code_above(entries: Entries, field: Field, cell: Cell) -> bool:
    """Say whether a figure such as 999 is a code for a missing value, which it is only by `--column ignore=`.

    Otherwise it stays a number, with a warning if it is far larger than every other figure in its column.
    """
    text = shown(cell)
    if is_told(IGNORE, entries.reading, text):
        return True
    others = [one for one in field.cells.values if one not in _ABOVE]
    near = number_or_nan(cell) / _FAR_ABOVE
    # A large file has many figures, and the search stops at the first that comes near.
    if any(number_or_nan(one) >= near for one in reversed(others)):
        return False
    if any(number_or_nan(one) > 0 for one in others) and not is_told(KEEP, entries.reading, text):
        _warn(entries, field.cells.where(lambda one: one == cell), ask.NINES.format(value=text), [KEEP, IGNORE], text)
    return False


def _filler_ones(values: Floats) -> Mask:
    """Return which values of an index are 1s that seem to be fillers and not measurements.

    Those are a run of three or more at either end, or several 1s where the other values are all above 10 or all below
    0.1. Among small whole numbers, no 1 is a filler.
    """
    ones = values == 1
    others = values[~ones]
    if not len(others) or ((others % 1 == 0).all() and others.min() < 10):  # Small counts may well be 1.
        return np.zeros(len(values), dtype=bool)
    if ones.sum() > 1 and (others.min() > 10 or others.max() < 0.1):
        return ones
    leading = np.logical_and.accumulate(ones)
    trailing = np.logical_and.accumulate(ones[::-1])[::-1]
    at_start: Mask = leading & (leading.sum() >= _SHORTEST_RUN_OF_FILLERS)
    at_end: Mask = trailing & (trailing.sum() >= _SHORTEST_RUN_OF_FILLERS)
    return at_start | at_end


def _rows(entries: Entries, chosen: Mask) -> Text:
    """Return the sheet's row numbers of the first few `chosen` entries, for a message."""
    return some(entries.grid.origin(entries.rows[chosen])["row"])


def _warn(entries: Entries, chosen: Mask, reason: Text, verbs: list[str], value: str) -> None:
    """Warn at the first `chosen` entry that `value` may be a code, and offer `--column VERB=VALUE`.

    `verbs` are keep and ignore, with the one that was applied first.
    """
    where = entries.reading.place(entries.grid, int(entries.rows[np.argmax(chosen)]))
    entries.reading.decide(
        "missing_code", "guess", reason, "column", [f"{verb}={value}" for verb in verbs], where=where
    )
