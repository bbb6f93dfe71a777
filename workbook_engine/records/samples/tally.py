"""A tally adds records up by period, market, species and class, in one pass however many there are."""

from collections.abc import Sequence
from typing import Literal

import numpy as np
import pandas as pd

from workbook_engine.records.files.grid import Floats, Indices, Mask
from workbook_engine.records.table import Table
from workbook_engine.records.values.names import fold

ClassKind = Literal["grade", "length", "age"]
#: In order of preference: fish that were measured are classed by length, whatever grade they came from.
CLASS_COLUMNS: dict[ClassKind, tuple[str, ...]] = {
    "length": ("lower", "upper"),
    "age": ("age", "plus"),
    "grade": ("grade",),
}
AT_AGE = ("mean_cm", "sd_cm", "mean_kg")
_RENUMBER_ABOVE = 2**31  # so that the next product fits in 64 bits


def class_kinds(table: Table) -> list[ClassKind]:
    """Return the ways in which a table's fish are classed."""
    return [kind for kind, names in CLASS_COLUMNS.items() if names[0] in table.frame]


def numbers(frame: pd.DataFrame, name: str) -> Floats:
    """Return a column as floats, or NaN if the frame lacks it."""
    if name in frame:
        return frame[name].to_numpy(float, na_value=np.nan)
    return np.full(len(frame), np.nan)


def fiscal_years(frame: pd.DataFrame, start: int) -> Floats:
    """Return the year in which each record's fiscal year began. A record without a month keeps its year."""
    return numbers(frame, "year") - (numbers(frame, "month") < start)


def tally(table: Table, periods: Floats, by: ClassKind | None) -> tuple[pd.DataFrame, Indices]:
    """Add up records into one line for each period, market, species and class.

    Return the lines, and the line that each record went into. `periods` has each record's period, and `by` is the
    preferred kind of class. The columns named `first…` hold the position in the frame of a line's first such record, or
    -1, for messages. The `paired_…` columns sum the records that have both fish and kg, for mean weights.

    A line's fish are `counted`, `from_boxes` or `from_weight`, as `fish_of_records` finds them. `uncounted_kg` is the
    weight that has yet to become fish, and `unweighed` the number of records with no weight. The columns named `…_key`
    hold folded names, by which spellings are matched.
    """
    frame = table.frame
    kinds = class_kinds(table)
    kind = by if by in kinds else kinds[0]
    labels = [name for name in ("market", "species", *CLASS_COLUMNS[kind]) if name in frame]
    line_of_record = combinations([periods, *(frame[name] for name in labels)])
    line_count = line_of_record.max(initial=-1) + 1

    def first(mask: Mask) -> Indices:
        """Return for each line the position of its first record in `mask`, or -1."""
        positions = np.flatnonzero(mask)[::-1]  # backwards, so that a line's first record is the last one written
        found = np.full(line_count, -1)
        found[line_of_record[positions]] = positions
        return found

    def total(values: Floats, mask: Mask) -> Floats:
        """Add up for each line the values of its records in `mask`."""
        if mask.any():
            return np.bincount(line_of_record, np.where(mask, values, 0), line_count).astype(float)
        return np.zeros(line_count)

    count = numbers(frame, "count")
    weight = numbers(frame, "weight_kg")
    counted = ~np.isnan(count)
    weighed = ~np.isnan(weight)
    fish, boxed, by_own_mean = fish_of_records(frame, count, weight)
    uncounted = np.isnan(fish)
    paired = (counted | boxed) & (fish > 0) & (weight > 0)
    firsts = first(np.ones(len(frame), dtype=bool))
    first_records = frame.iloc[firsts]
    lines = {
        name: first_records[name].to_numpy(object) if name in labels else "" for name in ("market", "species", "grade")
    }
    lines |= {name: numbers(first_records, name) for name in ("lower", "upper", "age", "plus", *AT_AGE)}
    lines |= {
        "period": periods[firsts],
        "kind": kind,
        "records": np.bincount(line_of_record, minlength=line_count),
        "counted": total(count, counted),
        "from_boxes": total(fish, boxed),
        "from_weight": total(fish, by_own_mean),
        "kg": total(weight, weighed),
        "unweighed": np.bincount(line_of_record[~weighed], minlength=line_count),
        "uncounted_kg": total(weight, uncounted & weighed),
        "paired_fish": total(fish, paired),
        "paired_kg": total(weight, paired),
        "first": firsts,
        "first_uncounted": first(uncounted),
        "first_boxes_only": first(uncounted & ~weighed),
        "first_negative": first((fish < 0) | (weight < 0)),
    }
    tallied = pd.DataFrame(lines, index=range(line_count))
    for name in ("market", "species", "grade"):
        tallied[f"{name}_key"] = tallied[name].map({text: fold(text) for text in tallied[name].unique()})
    return tallied, line_of_record


def combinations(columns: Sequence[Floats | pd.Series]) -> Indices:
    """Number the rows from 0, so that those that agree in every column share a number."""
    combined = np.zeros(len(columns[0]), dtype=np.int64)
    for column in columns:
        codes, code_count = _codes(column)
        combined = combined * code_count + codes  # each column is one digit of the number, in a base of its own
        if combined.max(initial=0) > _RENUMBER_ABOVE:
            combined = pd.factorize(combined)[0]
    numbered: Indices = pd.factorize(combined)[0]
    return numbered


def _codes(column: Floats | pd.Series) -> tuple[Indices, int]:
    """Number a column's values from 0, and say how many numbers there can be."""
    if isinstance(column, pd.Series) and isinstance(column.dtype, pd.CategoricalDtype):
        codes = column.cat.codes.to_numpy(np.int64)
        values = column.cat.categories
    else:
        codes, values = pd.factorize(column)
    return codes + 1, len(values) + 1  # a missing value's code, -1, becomes 0


def fish_of_records(frame: pd.DataFrame, count: Floats, weight: Floats) -> tuple[Floats, Mask, Mask]:
    """Return each record's number of fish, and masks of those worked out from boxes and from weight.

    A stated count comes first, then boxes times fish per box, then weight over the record's own mean weight. A record
    with no boxes and no weight has 0 fish. The rest stay NaN, to be estimated later.
    """
    unknown = np.isnan(count)
    if not unknown.any():
        return count, unknown, unknown
    boxes = numbers(frame, "boxes")
    mean = numbers(frame, "mean_kg")
    in_boxes = boxes * numbers(frame, "fish_per_box")
    has_kg_but_none_boxed = (in_boxes == 0) & (weight > 0)  # then the weight tells of the fish, and not the boxes
    boxed = unknown & ~np.isnan(in_boxes) & ~has_kg_but_none_boxed
    by_own_mean = unknown & ~boxed & (mean > 0) & ~np.isnan(weight)
    nothing = unknown & (np.nan_to_num(boxes) == 0) & (np.nan_to_num(weight) == 0)
    fish = np.select([boxed, by_own_mean, nothing], [in_boxes, weight / np.where(mean > 0, mean, 1), 0], count)
    return fish, boxed, by_own_mean
