"""These make length classes in cm from labels, bounds or single fish."""

import math
import re

import numpy as np
import pandas as pd

from workbook_engine.records import words as say
from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.account import Basis
from workbook_engine.records.files.grid import Cell, Floats, Mask, shown
from workbook_engine.records.layout.entries import Entries, converted
from workbook_engine.records.layout.header_roles import DIMENSIONS
from workbook_engine.records.layout.table_shape import LENGTHS
from workbook_engine.records.table import figure
from workbook_engine.records.values.class_labels import read_length
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_dash, is_unknown

DIGITS = 9
_LONGER_THAN_ANY_FISH = 500
_LONGER_THAN_MOST_FISH = 200


def class_columns(entries: Entries, *, single_fish: bool = False) -> dict[str, Floats]:
    """Return `lower`, `upper` and `length_cm`. A single fish keeps its own length within its class.

    Bare numbers get their bounds from `_classes_of_bare`. Where no length within the class is given, `length_cm` is its
    midpoint.
    """
    length, lower, upper = _read(entries)
    length[(length == 0) & single_fish] = np.nan  # no fish is 0 cm long: it was not measured
    bare = np.isnan(lower) & ~np.isnan(length)
    if bare.any():
        lower[bare], upper[bare] = _classes_of_bare(entries, length[bare], single_fish)
        if not single_fish:
            length[bare] = np.nan
            _join_open_ends(lower, upper, bare)
    inside = (lower <= length) & (length <= upper)
    return {"lower": lower, "upper": upper, "length_cm": np.where(inside, length, midpoints(lower, upper))}


def _join_open_ends(lower: Floats, upper: Floats, bare: Mask) -> None:
    """Stretch the open end classes of a run such as `10以下, 11, 12, 13以上` to meet their neighbours, in place.

    The `bare` labels 11 and 12 are midpoints, so their classes span 10.5 to 12.5, which would leave a gap at each end.
    """
    lowest_bound = lower[bare].min()
    highest_bound = upper[bare].max()
    half_width = (upper - lower)[bare].min() / 2
    lower[np.isinf(upper) & np.isclose(lower, highest_bound + half_width)] = highest_bound
    upper[~bare & (lower == 0) & np.isclose(upper, lowest_bound - half_width)] = lowest_bound


def lengths_of(entries: Entries) -> Floats:
    """Return lengths as they stand, and the midpoints of classes."""
    length, lower, upper = _read(entries)
    return np.where(np.isnan(length), midpoints(lower, upper), length)


def midpoints(lower: Floats, upper: Floats) -> Floats:
    """Return the middle of each class. An open top class is taken to be as wide as the class below it."""
    closed = np.isfinite(upper) & ~np.isnan(lower)
    if closed.any():
        width = (upper - lower)[closed][np.argmax(lower[closed])]
    else:
        width = 0.0
    middle: Floats = np.where(np.isinf(upper), lower + width / 2, (lower + upper) / 2)
    return middle.round(DIGITS)


def _read(entries: Entries) -> tuple[Floats, Floats, Floats]:
    """Return each entry's length, lower bound and upper bound in cm, with NaN for what its cells do not give.

    A class that gives only its start gets an upper bound. Reversed bounds are refused, and lengths that look like mm
    get a warning.
    """
    if "upper" in entries and "lower" not in entries:
        entries.relabel("length_cm", "lower")
    length, lower, upper = _read_one_column(entries)
    if "lower" in entries:
        bare_lower, lower, upper = read_labels(entries, "lower")
        lower = np.where(np.isnan(bare_lower), lower, bare_lower)
    if "upper" in entries:
        bare_upper, _, upper_of_range = read_labels(entries, "upper")
        upper = np.fmin(upper, np.fmin(bare_upper, upper_of_range))
        is_lowest_class = upper == np.nanmin(upper, initial=math.inf)
        lower[np.isnan(lower) & is_lowest_class] = 0.0
    endless = np.isinf(length) | np.isinf(lower)
    entries.reject(endless, "length_cm", cause.NOT_A_LENGTH)
    length[endless] = lower[endless] = np.nan
    if not np.isnan(lower).all():
        upper = _closed(entries, lower, _inclusive_widened(entries, lower, upper))
        entries.reject(lower >= upper, "upper", cause.BOUNDS_REVERSED)
    _warn_of_millimetres(entries, length, lower)
    return length, lower, upper


def _read_one_column(entries: Entries) -> tuple[Floats, Floats, Floats]:
    """Return the lengths, lower bounds and upper bounds that the column `length_cm` gives.

    Bare numbers become lower bounds where the other labels show that they are, as in `10～, 11, 12` or `<10, 10, 11`.
    """
    length, lower, upper = read_labels(entries, "length_cm")
    has_bare = not np.isnan(length).all()
    shortest = np.nanmin(length, initial=np.inf)
    if has_bare:  # In `10以上, 11` the first class is not open.
        upper[np.isinf(upper) & (lower < shortest)] = np.nan
    only_starts = ~np.isnan(lower) & np.isnan(upper)
    runs_on = False
    if "lower" not in entries:
        # A bare number that ends another class begins its own, as 11 does in `10～11, 11` and 10 in `<10, 10, 11`.
        after_a_class = np.isin(upper[lower > 0], length).any()
        after_open_class = "count" in entries and (upper[lower == 0] == shortest).any()
        runs_on = bool(after_a_class or after_open_class)
    if only_starts.any() or runs_on or _has_tildes_beside(entries):
        if has_bare and np.nanmin(lower, initial=np.inf) > np.nanmax(length):
            upper[only_starts] = np.inf  # A mark on the last label alone also leaves that class open.
        lower = np.fmin(length, lower)
        length = entries.blanks()
    only_ends = np.isnan(length).all() and np.isinf(upper[lower > 0]).all()  # as in `～10, ～11, 11以上`
    if only_ends:
        lower = np.where(lower == 0, _from_class_below(entries, lower, upper), lower)
    return length, lower, upper


def _warn_of_millimetres(entries: Entries, length: Floats, lower: Floats) -> None:
    """Warn of lengths that are too long for cm, or that step by as many as a title gives in mm."""
    reading = entries.reading
    longest = np.nanmax(np.fmax(length, lower), initial=0)
    too_long = ask.VERY_LONG.format(length=figure(longest))
    if entries.states_unit("length_cm" if "length_cm" in entries else "lower"):
        if longest > _LONGER_THAN_ANY_FISH:
            reading.warn("length_unit", too_long + ask.CHECK_UNIT)
    elif longest > _LONGER_THAN_MOST_FISH:
        reading.decide("length_unit", "guess", too_long, "length_unit", ["cm", "mm"])
    elif step := re.search(r"(\d+)mm", entries.titles.text):
        labels = np.unique(np.fmin(length, lower)[:1_000])
        if _even_width(labels[~np.isnan(labels)]) == float(step[1]):
            reading.decide("length_unit", "guess", ask.STEPS_IN_MM.format(step=step[1]), "length_unit", ["cm", "mm"])


def _from_class_below(entries: Entries, lower: Floats, upper: Floats) -> Floats:
    """Return the lower bounds of `～10, ～11, ～12`, where each class begins as the one below it ends.

    If the ends step evenly, every class has that width, the first included. Otherwise the first begins at 0.
    """
    ends = np.unique(upper[np.isfinite(upper)])
    if len(ends) < 2:
        return lower
    entries.reading.note(tell.UPPER_LABELS)
    if width := _even_width(ends):
        return np.maximum(upper - width, 0).round(DIGITS)
    return np.where(np.isnan(upper), np.nan, np.append(0, ends)[np.searchsorted(ends, upper)])


def _has_tildes_beside(entries: Entries) -> bool:
    """Say whether the column after the lengths holds nothing but ～."""
    if "length_cm" not in entries or "lower" in entries:
        return False
    column = entries.fields["length_cm"].columns
    if not isinstance(column, int) or column + 1 not in entries.layout.ignored:
        return False
    marks = {plain(shown(cell)) for cell in entries.grid.columns[column + 1].take(entries.rows).values} - {""}
    return marks in ({"~"}, {"〜"})


def read_labels(entries: Entries, role: str) -> tuple[Floats, Floats, Floats]:
    """Return what each cell of a role gives: a bare number, a lower bound and an upper bound, in cm or kg.

    What a cell does not give is NaN. A unit typed in the cell goes before that of its column.
    """
    if role not in entries:
        return entries.blanks(), entries.blanks(), entries.blanks()
    size = entries.unit_size(role)

    def read(cell: Cell) -> tuple[float, ...]:
        *numbers, unit = read_length(
            "" if is_dash(cell) or is_unknown(cell) else cell, entries.decimal, DIMENSIONS[role]
        )
        return tuple(converted(number, size if math.isnan(unit) else unit) for number in numbers)

    length, lower, upper = entries.parse(role, read, 3).T
    codes = entries.fields[role].cells.codes
    return length[codes], lower[codes], upper[codes]


def _inclusive_widened(entries: Entries, lower: Floats, upper: Floats) -> Floats:
    """Return the upper bounds, raised to meet the next class where labels are inclusive: `10-14, 15-19`.

    That is assumed if at least half the gaps between classes are one last digit, such as 1 or 0.1. Bounds written as
    exclusive, with `[` or 未満, and those of our own tidy tables stay as they are.
    """
    fields = [entries.fields[role] for role in LENGTHS if role in entries]
    texts = [plain(text) for one in fields for text in (one.heading.text, *one.cells.values) if isinstance(text, str)]
    tidy = "lower" in entries and "length_cm" in texts
    if tidy or any(text.startswith("[") or ("未満" in text and "以上" in text) or text == "未満" for text in texts):
        return upper
    classes = pd.DataFrame({"lower": lower, "upper": upper}).dropna().drop_duplicates().sort_values("lower").to_numpy()
    gaps = np.round(classes[1:, 0] - classes[:-1, 1], DIGITS)
    gap = gaps.min(initial=np.inf)
    is_last_digit = gap in (1, 0.1, 0.01, 0.001)
    if not is_last_digit or (gaps == gap).sum() < len(gaps) / 2:
        return upper
    if len(gaps) == 1 and gap >= classes[0, 1] - classes[0, 0]:
        return upper  # Between only two classes, a gap as wide as a class may be one that had no fish.
    entries.reading.note(tell.INCLUSIVE_BOUNDS.format(gap=figure(gap)))
    widened: Floats = np.round(upper + gap, DIGITS)
    return widened


def _closed(entries: Entries, lower: Floats, upper: Floats) -> Floats:
    """Return the upper bounds, filled in for the classes that give only where they start.

    If only the last class lacks one, it is open. Otherwise the width is `--class-width` or the even step of the starts,
    and failing both each class runs up to the next. A blank in a column of upper bounds is refused.
    """
    unfinished = ~np.isnan(lower) & np.isnan(upper)
    if not unfinished.any():
        return upper
    starts = np.sort(pd.unique(lower[~np.isnan(lower)]))
    if len(starts) > 1 and (lower[unfinished] == starts[-1]).all():
        return np.where(unfinished, np.inf, upper)
    if "upper" in entries:
        entries.require(~unfinished, "upper")
        return upper
    entries.reading.obeyed.add("class_width")
    begins_open = starts[0] == 0 and len(starts) > 2  # A first class such as `<10` is wider than the rest.
    width = entries.reading.options.class_width or _even_width(starts[1:] if begins_open else starts)
    if width is None and len(starts) == 1:
        raise entries.reading.error(say.WIDTH_NEEDED, entries.reading.place(entries.grid))
    if width is None:
        entries.reading.note(tell.CLASSES_TO_NEXT)
        return np.where(unfinished, np.append(starts, [np.inf, np.nan])[np.searchsorted(starts, lower) + 1], upper)
    entries.reading.note(tell.LOWER_LABELS.format(width=figure(width)))
    return np.where(unfinished, np.round(lower + width, DIGITS), upper)


def _even_width(labels: Floats, usual: tuple[float, ...] = ()) -> float | None:
    """Return the class width that sorted `labels` step by, allowing for missing classes, or None if uneven.

    The width is the greatest common divisor of the steps. It must itself occur as a step, unless it is among the
    `usual` widths.
    """
    steps = np.round(np.diff(labels) * 1e6)  # in millionths, since a common divisor needs whole numbers
    if not len(steps) or not 0 < steps.min() <= steps.max() < 1e15:
        return None
    common = int(np.gcd.reduce(steps.astype(np.int64)))
    if common == steps.min() or common / 1e6 in usual:
        return common / 1e6
    return None


def _classes_of_bare(entries: Entries, lengths: Floats, single_fish: bool) -> tuple[Floats, Floats]:
    """Return the lower and upper bounds of the classes for lengths that are plain numbers.

    Single fish, and numbers that do not step by the width, are binned. Other numbers are midpoints, unless
    `--class-label lower` is given. The width is `--class-width`, or else 1 cm for single fish and the labels' own step
    for classes.
    """
    reading = entries.reading
    given = entries.reading.options.class_width
    reading.obeyed.add("class_width")
    labels = np.sort(pd.unique(lengths))
    width = given or (1.0 if single_fish else _even_width(labels, usual=(1, 0.5)))
    if width is None:
        raise reading.error(say.WIDTH_NEEDED, reading.place(entries.grid))
    steps = np.diff(labels) / width
    if single_fish or not np.allclose(steps, np.round(steps), rtol=0, atol=1e-6):
        reading.note((tell.FISH_BINNED if single_fish else tell.LENGTHS_BINNED).format(width=figure(width)))
        lower: Floats = np.floor(np.round(lengths / width, DIGITS)) * width
    elif reading.options.class_label == "lower":
        reading.decide(
            "class_label", "option", tell.LOWER_LABELS.format(width=figure(width)), "class_label", ["lower", "midpoint"]
        )
        lower = lengths
    else:
        reason = tell.MIDPOINT_LABELS.format(width=figure(width))
        basis: Basis = "option" if reading.options.class_label else "default"
        reading.decide("class_label", basis, reason, "class_label", ["midpoint", "lower"])
        lower = lengths - width / 2
    return np.round(lower, DIGITS), np.round(lower + width, DIGITS)
