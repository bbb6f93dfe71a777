"""These make the `counts` table, of landing records, measurements or numbers at age."""

import math
import re

import numpy as np

from workbook_engine.records import words as say
from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_notes as tell
from workbook_engine.records.files.grid import Cell, CellError, Floats, Mask, shown
from workbook_engine.records.layout.crosstab import NOT_FISH
from workbook_engine.records.layout.entries import Columns, Entries
from workbook_engine.records.layout.header_roles import NAMES, PERIODS, heading_of
from workbook_engine.records.layout.table_shape import AMOUNTS, LENGTHS
from workbook_engine.records.tables.entered_twice import check_not_entered_twice
from workbook_engine.records.tables.labels import ages_of, grades_of, sample_columns
from workbook_engine.records.tables.lengths import class_columns
from workbook_engine.records.tables.missing_codes import MARK, marks_of, without_zero_weights
from workbook_engine.records.tables.plausibility import ages_checked, check_amounts, check_not_aged_fish
from workbook_engine.records.tables.slips import check_list
from workbook_engine.records.values.class_labels import read_age
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_dash, is_number, is_unknown, number_or_nan
from workbook_engine.records.values.units import AMOUNT_DIMENSIONS, unit_named

_MEANS = ("mean_cm", "sd_cm", "mean_kg")
COLUMNS = (
    *("year", "month", "date", "market", "species", "gear", "grade", "lower", "upper", "length_cm", "age", "plus"),
    *("count", "weight_kg", "boxes", "fish_per_box", *_MEANS),
)
# Exports of measurements copy these figures of the whole sample onto each of its rows. Each role has the headers
# under which it is suspected, and None stands for any header.
_OF_THE_SAMPLE = {"count": ("測定尾数", "漁獲尾数", "水揚尾数", "標本数", "測定数"), "weight_kg": None, "boxes": None}


def counts_columns(entries: Entries) -> Columns:
    """Return a record for each entry: its sample, its class and its amounts.

    A row may be a single fish, a class (of length, age or grade) with its amounts, or a landing with no class, which
    gets an empty grade. Ages beside lengths or grades are dropped unless they can class every row. Records whose amount
    is not known are marked here, and left out later by `missing_codes.without_unknown`.
    """
    measured = any(role in entries for role in LENGTHS)
    columns = sample_columns(entries)
    if measured and not entries.layout.across:
        _drop_figures_of_the_sample(entries)
    if "age" in entries and (measured or "grade" in entries) and not _ages_are_classes(entries):
        entries.reading.note(tell.IGNORED_COLUMNS.format(columns=entries.fields.pop("age").heading.text))
    single_fish = measured and _is_one_fish_a_row(entries)
    by_grade = not measured and "age" not in entries
    classless = by_grade and "grade" not in entries

    if classless:
        _add_empty_grade(entries)
    if "grade" in entries:
        columns["grade"] = grades_of(entries, required=by_grade and not (classless or entries.reading.unclassed))
    classes = class_columns(entries, single_fish=single_fish) if measured else {}
    columns |= classes
    if measured and not single_fish:
        entries.require(~np.isnan(classes["lower"]), "lower" if "lower" in entries else "length_cm")
    if "age" in entries:
        age, columns["plus"] = ages_of(entries)
        columns["age"] = ages_checked(entries, age, may_be_unknown=False)

    # Without classes, a record that is not known spoils no composition. A batch has its own way with such rows.
    may_lack = classless and not entries.reading.keep_bad_rows
    figures, unknown = _amounts(entries, single_fish, by_grade, may_lack)
    if unknown.any():
        columns[MARK] = marks_of(entries, unknown)
    figures |= {role: entries.numbers(role, unknown=True) for role in _MEANS if role in entries}
    for role in ("weight_kg", "mean_kg"):
        if role in entries and role in figures and not entries.reading.from_frame:
            figures[role] = without_zero_weights(entries, figures["count"], figures[role], role)
    check_amounts(entries, figures | classes, single_fish=single_fish)
    if "age" in entries and "grade" in entries and not measured:
        check_not_aged_fish(entries, figures["count"])
    if not single_fish:
        check_list(entries, columns, figures)
    check_not_entered_twice(entries, needs_dates=not single_fish)
    return {**columns, **figures}


def _add_empty_grade(entries: Entries) -> None:
    """Give landings without a class an empty grade, or refuse them where a class is needed.

    The refusal offers each unread column of words left of the figures as the grade.
    """
    layout = entries.layout
    reading = entries.reading
    if not (reading.unclassed or reading.class_optional):
        first_row = entries.grid.row(entries.rows[0])
        word_columns = [
            one for one in layout.ignored if one < layout.value_columns[0] and not is_number(first_row[one])
        ]
        tries = [("column", f"grade={layout.titles[column]}") for column in word_columns]
        raise reading.error(say.NO_CLASS, reading.place(entries.grid), tries)
    if layout.label_columns:  # The innermost label now tells the rows apart, and so must not be blank.
        innermost = list(layout.label_columns)[-1]
        entries.require(~entries.fields[innermost].cells.blank, innermost)
    entries.fields["grade"] = entries.constant("grade", "")


def _ages_are_classes(entries: Entries) -> bool:
    """Say whether every row has an age in whole years, so that the column can class the fish.

    Fractional ages beside lengths may be only what a growth curve gives each length. If some fish were not aged, or the
    column holds other words, classing by it would lose those fish. None of that is an error, since the lengths or
    grades still count them all.
    """
    try:
        readings = [read_age(cell) for cell in entries.fields["age"].cells.values]
    except CellError:
        return False
    return all(age.is_integer() for age, _is_plus_group in readings)  # NaN, for a fish not aged, is no integer


def _drop_figures_of_the_sample(entries: Entries) -> None:
    """Drop each column of amounts that repeats the whole sample's figure on every row of the sample.

    Exports of measurements do this, and adding the rows would multiply the amount. A column goes if over 80% of
    neighbouring rows within a sample agree, not counting 0, 1 and blanks.
    """
    same_sample = np.ones(len(entries) - 1, dtype=bool)
    for role in (*PERIODS, *NAMES, "sample"):
        if role in entries:
            same_sample &= np.diff(entries.fields[role].cells.codes) == 0
    for role, headers in _OF_THE_SAMPLE.items():
        source = entries.fields.get(role)
        if source is None or (headers and plain(source.heading.text) not in headers) or source.heading.assigned:
            continue
        telling = same_sample & source.cells.where(lambda cell: number_or_nan(cell) not in (0, 1) and cell != "")[1:]
        repeated = telling & (np.diff(source.cells.codes) == 0)
        if telling.any() and repeated.sum() > 0.8 * telling.sum():
            entries.reading.note(tell.REPEATED_ON_ROWS.format(header=entries.fields.pop(role).heading.text))


def _is_one_fish_a_row(entries: Entries) -> bool:
    """Say whether each row of a table of lengths is a single fish.

    Lengths that run in even steps look like classes whose counts were not recognised. If each stands once, or an unread
    column could be the counts, the table is refused rather than read as one fish a class.
    """
    if "count" in entries or "boxes" in entries or entries.layout.across:
        return False
    cells = entries.fields["length_cm" if "length_cm" in entries else "lower"].cells
    if "weight_kg" in entries and ("lower" in entries or not any(map(is_number, cells.values))):
        return False  # landings by weight in length classes
    lengths = np.array([_first_number(cell) for cell in cells.values])[cells.codes[:1000]]
    if not _look_like_classes(lengths):
        return True
    if "weight_kg" in entries:
        return False
    if "length_cm" in entries and entries.fields["length_cm"].heading.assigned:
        return True  # Naming the lengths with --column is how the user says that they are single fish.
    layout = entries.layout
    used = {heading.column for heading in layout.headings.values()}
    one_of_each = len(lengths) > 4 and len(set(np.diff(lengths).round(6))) == 1
    possible_counts = [
        column for column in range(len(layout.titles)) if column not in used and _may_hold_counts(entries, column)
    ]
    if one_of_each or possible_counts:
        tries = [f"{role}=@across" for role in ("grade", "market", "gear") if len(possible_counts) > 1]
        tries += [f"count={layout.titles[column]}" for column in possible_counts[:4]]
        tries += [f"length_cm={heading.text}" for role, heading in layout.headings.items() if role == "length_cm"]
        where = entries.reading.place(entries.grid, layout.bottom)
        raise entries.reading.error(say.NO_COUNT_COLUMN, where, [("column", one) for one in tries])
    return True


def _look_like_classes(lengths: Floats) -> bool:
    """Say whether lengths mostly rise, or mostly fall, in multiples of one step, as the labels of classes do.

    The lengths of single fish come in the order in which they were picked up.
    """
    steps = np.diff(lengths[~np.isnan(lengths)]).round(6)
    onward = max(steps[steps > 0], -steps[steps < 0], key=len)  # the steps in the commoner direction
    return len(onward) > 0.7 * len(steps) and bool(((onward / onward.min()).round(6) % 1 == 0).all())


def _may_hold_counts(entries: Entries, column: int) -> bool:
    """Say whether an unread column could be the counts of the classes."""
    title = entries.layout.titles[column]
    if heading := heading_of(title):
        return heading.role in ("count", "chance")
    cells = entries.grid.columns[column].take(entries.rows[:100])
    return not NOT_FISH.search(title) and any(map(is_number, cells.values))


def _first_number(cell: Cell) -> float:
    """Return the first number in a label, such as 20 for `20～21`, or NaN if it has none."""
    found = re.search(r"\d+(\.\d+)?", shown(cell).replace(",", "."))
    return float(found[0]) if found else math.nan


def _amounts(entries: Entries, single_fish: bool, by_grade: bool, may_lack: bool) -> tuple[dict[str, Floats], Mask]:
    """Return the counts, weights and boxes of the entries, and a mask of those whose amount is not known.

    There is always a `count`, which is 1 for a `single_fish` and NaN where it is still to be estimated. An amount is
    unknown if it is a code such as -9, or, with `may_lack`, a mark such as 欠測. Any other entry without an amount is
    refused, unless `_means_none` takes it for 0. `by_grade` says that the table has neither lengths nor ages.

    A count of 0 beside a weight is kept, with a warning.
    """
    unknown = np.zeros(len(entries), dtype=bool)
    given = [role for role in AMOUNTS if role in entries]
    amounts = _stated_amounts(entries, given, may_be_unknown=len(given) > 1 or single_fish or may_lack)
    if single_fish:
        return amounts | {"count": np.ones(len(entries))}, unknown
    count = amounts.setdefault("count", entries.blanks())
    if "fish_per_box" in entries:
        amounts["fish_per_box"] = entries.numbers("fish_per_box", unknown=True)
        entries.reject(amounts["fish_per_box"] < 0, "fish_per_box", cause.NEGATIVE)
    elif "boxes" in entries and "grade" in entries:
        amounts |= _fish_a_box_from_grades(entries)

    empty: Mask = np.logical_and.reduce([np.isnan(amounts[role]) for role in AMOUNTS if role in amounts])
    if empty.any():
        means_zero = _means_none(entries, given, empty, by_grade)
        for role in given:
            amounts.get(role, count)[means_zero] = 0.0
        unknown = empty & entries.coded
        if may_lack:
            unknown |= empty & entries.fields[given[0]].cells.where(is_unknown)
        entries.require(~empty | means_zero | unknown, given[0], cause.NO_AMOUNT)
    if "weight_kg" in amounts and (uncounted := (count == 0) & (amounts["weight_kg"] > 0)).any():
        where = entries.reading.place(entries.grid, int(entries.rows[np.argmax(uncounted)]))
        entries.reading.warn("weight_without_fish", tell.WEIGHT_WITHOUT_FISH.format(rows=uncounted.sum()), where)
    return amounts, unknown


def _stated_amounts(entries: Entries, given: list[str], *, may_be_unknown: bool) -> dict[str, Floats]:
    """Return the numbers of each amount that the table has. In a cross-table of one amount, a blank is 0.

    Where a column gives each row's unit, it belongs to the weight, or else to the first amount. `_by_unit_column` sorts
    those figures into amounts, and they fill only what other columns leave unknown.
    """
    blank = 0.0 if entries.layout.across and len(given) == 1 else math.nan
    beside_units = None
    if "unit" in entries and given:
        beside_units = "weight_kg" if "weight_kg" in given else given[0]
    amounts = {
        role: entries.numbers(role, blank=blank, unknown=may_be_unknown) for role in given if role != beside_units
    }
    if beside_units:
        for role, numbers in _by_unit_column(entries, beside_units, may_be_unknown).items():
            stated = amounts.get(role, numbers)
            amounts[role] = np.where(np.isnan(stated), numbers, stated)
    return amounts


def _fish_a_box_from_grades(entries: Entries) -> dict[str, Floats]:
    """Return the fish in a box, where the market grades by that: `12入`, `8尾入り`."""
    cells = entries.fields["grade"].cells
    found = [re.fullmatch(r"(\d+)(?:[尾匹本]?入り?|尾)", plain(shown(cell))) for cell in cells.values]
    if not any(found):
        return {}
    entries.reading.note(tell.BOXES_FROM_GRADES)
    return {"fish_per_box": np.array([float(one[1]) if one else math.nan for one in found])[cells.codes]}


def _means_none(entries: Entries, roles: list[str], empty: Mask, by_grade: bool) -> Mask:
    """Return which rows without an amount mean 0.

    A dash does. So does a blank beside a length or an age, but a landing record without an amount is unfinished.
    """
    dashes = [entries.fields[role].cells.where(is_dash) for role in roles]
    dash_or_blank = np.logical_and.reduce(
        [dash | entries.fields[role].cells.blank for role, dash in zip(roles, dashes, strict=True)]
    )
    dashed: Mask = empty & dash_or_blank & np.logical_or.reduce(dashes)
    if by_grade and not entries.layout.across:
        return dashed
    if (blanks := empty & dash_or_blank & ~dashed).any():
        entries.reading.note(tell.BLANK_COUNTS.format(rows=blanks.sum()))
    none: Mask = dashed | blanks
    return none


def _by_unit_column(entries: Entries, role: str, may_be_unknown: bool) -> dict[str, Floats]:
    """Sort `数量` into counts, weights and boxes by the `単位` beside it, which may differ from row to row.

    Each amount is NaN in the rows of the others. A figure without a unit, or with one that is no unit of an amount, is
    refused.
    """

    def read(cell: Cell) -> tuple[float, float]:
        if cell == "":
            return math.nan, math.nan
        unit = None if is_number(cell) else unit_named(shown(cell))
        if unit is None or unit.dimension not in AMOUNT_DIMENSIONS:
            raise CellError(cause.UNKNOWN_UNIT)
        return AMOUNT_DIMENSIONS.index(unit.dimension), unit.size

    dimension, size = entries.parse("unit", read, 2)[entries.fields["unit"].cells.codes].T
    entries.state_unit(role, {"count": "fish", "weight_kg": "kg", "boxes": "boxes"}[role])
    numbers = entries.numbers(role, unknown=may_be_unknown)
    entries.require(~np.isnan(size) | np.isnan(numbers), "unit")
    return {
        amount: np.where(dimension == index, np.round(numbers * size, 9), np.nan)
        for index, amount in enumerate(AMOUNTS)  # in the same order as AMOUNT_DIMENSIONS
        if (dimension == index).any()
    }
