"""The lines of a tally that make one sample are pooled into one row a class, with every count complete."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbook_engine.errors import InputError
from workbook_engine.records.files.grid import Floats, Indices, Mask
from workbook_engine.records.samples import words as say
from workbook_engine.records.samples.tally import AT_AGE, CLASS_COLUMNS, ClassKind, combinations
from workbook_engine.records.table import Table, figure
from workbook_engine.records.tables.lengths import midpoints
from workbook_engine.records.values.names import fold
from workbook_engine.text import Note, Text, listed

#: These are the lines of a tally, column by column. `tally.tally` says what each column holds.
Lines = Mapping[str, NDArray[Any]]
_ROUNDING = 1e-9


def prepared(lines: pd.DataFrame) -> Lines:
    """Return tallied lines as arrays by column, with `usual_kg` added.

    That is the mean weight of a fish of the line's class, market and species over all periods, or NaN. It is the last
    resort for turning a weight into fish.
    """
    same = ["kind", "market_key", "species_key", "grade_key", "lower", "upper", "age"]
    arrays = {name: column.to_numpy() for name, column in lines.items()}
    group = combinations([arrays[name] for name in same])
    kg = np.bincount(group, np.nan_to_num(arrays["paired_kg"]))[group]
    fish = np.bincount(group, np.nan_to_num(arrays["paired_fish"]))[group]
    with np.errstate(all="ignore"):
        return arrays | {"usual_kg": kg / fish}


@dataclass
class Pool:
    """A pool is one sample. `lines["table"]` says which of `tables` each line is from."""

    lines: Lines
    tables: Sequence[Table]
    by: ClassKind | None  # the kind of class that was asked for, if any
    grades: Table | None  # it may give each grade's mean weight
    notes: list[Text] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)

    @cached_property
    def name(self) -> str:
        """Name the files that the sample is from."""
        return ", ".join(dict.fromkeys(self.tables[table].name for table in self.lines["table"]))

    @cached_property
    def kind(self) -> ClassKind:
        """Return how the fish are classed, which must be the same in every file."""
        kinds = self.lines["kind"]
        kind: ClassKind = self.by or kinds[0]
        if (kinds != kind).any():
            other = int(np.argmax(kinds != kind))
            message = say.NOT_CLASSED_SO if self.by else say.MIXED_CLASSES
            text = message.format(wanted=say.CLASS_KINDS[kind], found=say.CLASS_KINDS[kinds[other]])
            raise InputError(say.AT.format(self.tables[self.lines["table"][other]].name, text))
        return kind

    @cached_property
    def classes(self) -> Indices:
        """Return the row of the sample that each line goes into."""
        if self.kind == "grade":
            codes: Indices = pd.factorize(self.lines["grade_key"])[0]
            return codes
        # A length or age class has two columns. One number made of both sorts by the first, and then by the second.
        first, second = (pd.factorize(self.lines[name], sort=True)[0] for name in CLASS_COLUMNS[self.kind])
        return np.unique(first * (second.max() + 1) + second, return_inverse=True)[1]

    @cached_property
    def heads(self) -> Indices:
        """Return the first line of each class."""
        return np.unique(self.classes, return_index=True)[1]

    @cached_property
    def from_weight(self) -> Floats:
        """Return for each line the number of fish estimated from records that have a weight but no count.

        The mean weight is the record's own, or else the first that `_mean_weights` has. A weight with no mean weight is
        refused, as are boxes with neither fish per box nor a weight.
        """
        lines = self.lines
        self._refuse(lines["first_boxes_only"] >= 0, "first_boxes_only", say.BOXES_ONLY)
        needs_mean = lines["first_uncounted"] >= 0
        mean_kg = np.full(len(needs_mean), np.nan)
        sources = self._mean_weights() if needs_mean.any() else {}
        for source, means in sources.items():
            taken = needs_mean & np.isnan(mean_kg) & (means > 0)
            mean_kg[taken] = means[taken]
            if taken.any():
                self._report_estimate(source, taken, mean_kg)
        known_grades = [] if self.grades is None else list(self.grades.frame["grade"])
        if known_grades:
            cure = say.KNOWN_GRADES.format(grades=listed(known_grades))
        else:
            cure = Text("", "")
        self._refuse(needs_mean & np.isnan(mean_kg), "first_uncounted", say.NO_MEAN_WEIGHT, cure)
        estimated: Floats = lines["from_weight"] + np.where(needs_mean, lines["uncounted_kg"] / mean_kg, 0)
        return estimated

    def frames(self) -> tuple[pd.DataFrame, pd.DataFrame]:
        """Return the sample with one row a class, and a frame of the file, sheet and row where each class begins.

        A class whose count adds up to less than 0 is refused. `weight_kg` is given only if every record was weighed.
        Means at age are kept only if each age has a single record.
        """
        lines = self.lines
        heads = self.heads
        columns = self._class_columns()
        count = self._by_class(lines["counted"] + lines["from_boxes"] + self.from_weight)
        is_below_zero = (count < -_ROUNDING)[self.classes]
        self._refuse(is_below_zero & (lines["first_negative"] >= 0), "first_negative", say.BELOW_ZERO)
        columns["count"] = np.maximum(count, 0)
        if not lines["unweighed"].any():
            columns["weight_kg"] = np.round(self._by_class(lines["kg"]), 9)
        has_one_record_a_class = lines["records"].sum() == len(heads)
        if self.kind == "age" and has_one_record_a_class:
            columns |= {name: lines[name][heads] for name in AT_AGE if not np.isnan(lines[name]).all()}
        for source, text in (("from_boxes", say.FROM_BOXES), ("from_weight", say.FROM_OWN_MEANS)):
            if fish := lines[source].sum():
                self.notes.append(say.AT.format(self.name, text.format(fish=_rounded(fish))))
        origin = {name: lines[name][heads] for name in ("file", "sheet", "row")}
        return pd.DataFrame(columns, copy=False), pd.DataFrame(origin, copy=False)

    def _by_class(self, values: Floats) -> Floats:
        return np.bincount(self.classes, values).astype(float)

    def _class_columns(self) -> dict[str, NDArray[Any]]:
        """Return the columns that name each row's class. Classes that overlap are refused."""
        if self.kind == "grade":
            self._refuse(self.lines["grade_key"] == "", "first", say.NO_GRADE)
            return {"grade": self.lines["grade"][self.heads]}
        # These are the lower and upper lengths, or else the age and 1 for a plus group, which has no end.
        first, second = (self.lines[name][self.heads] for name in CLASS_COLUMNS[self.kind])
        if self.kind == "length":
            ends = second
        else:
            ends = np.where(second == 1, np.inf, first)
        reaches_into_next = ends[:-1] > first[1:] + _ROUNDING
        begins_with_next = first[:-1] == first[1:]
        overlaps = np.flatnonzero(reaches_into_next | begins_with_next)
        if len(overlaps):
            one = self.heads[overlaps[0]]
            other = self.heads[overlaps[0] + 1]
            message = say.CLASSES_OVERLAP if self.kind == "length" else say.AGES_OVERLAP
            text = message.format(one=self._label(other), other=self._label(one), place=self._place(one, "first"))
            raise InputError(say.AT.format(self._place(other, "first"), text))
        if self.kind == "age":
            return {"age": first, "plus": second == 1}
        return {"lower": first, "upper": second, "length_cm": midpoints(first, second)}

    def _mean_weights(self) -> dict[Text, Floats]:
        """Return each line's mean weight from every source, the best first.

        The table of grades comes first, then the sample's own records that have both fish and kg, and then those of all
        periods. A source that has no weight for a line gives NaN.
        """
        given = {}
        if self.grades is not None and "mean_kg" in self.grades.frame:
            given = dict(zip(map(fold, self.grades.frame["grade"]), self.grades.frame["mean_kg"], strict=True))
        fish = self._by_class(self.lines["paired_fish"])
        kg = self._by_class(self.lines["paired_kg"])
        return {
            say.OF_GRADES: np.array([given.get(grade, np.nan) for grade in self.lines["grade_key"]], dtype=float),
            say.OF_SAME_SAMPLE: (kg / np.where(fish > 0, fish, np.nan))[self.classes],
            say.OF_OTHER_PERIODS: self.lines["usual_kg"],
        }

    def _report_estimate(self, source: Text, taken: Mask, mean: Floats) -> None:
        """Say which mean weights were used. Those borrowed from other periods are a warning."""
        kg = self.lines["uncounted_kg"][taken]
        means = dict.fromkeys(f"{self._label(line)} {mean[line]:.4g} kg" for line in np.flatnonzero(taken).tolist())
        estimate = say.FROM_WEIGHT.format(
            fish=_rounded((kg / mean[taken]).sum()), kg=_rounded(kg.sum()), source=source, means=listed(means)
        )
        if source == say.OF_OTHER_PERIODS:
            self.warnings.append(Note("mean_weight_borrowed", say.AT.format(self.name, estimate)))
        else:
            self.notes.append(say.AT.format(self.name, estimate))

    def _label(self, line: int) -> str:
        """Name a line's class for a message."""
        if self.kind == "grade":
            return str(self.lines["grade"][line])
        first, second = (self.lines[name][line] for name in CLASS_COLUMNS[self.kind])
        if self.kind == "age":
            return f"{figure(first)}+" if second else figure(first)
        return f"{figure(first)}-{figure(second) if np.isfinite(second) else ''} cm"

    def _place(self, line: int, position: str) -> Text:
        """Return the file, sheet and row of one of a line's records, for a message.

        `position` names the tally's column that points to the record, such as "first" or "first_negative".
        """
        table: Table = self.tables[self.lines["table"][line]]
        return table.place(table.frame.index[self.lines[position][line]])

    def _refuse(self, wrong: Mask, position: str, message: Text, cure: Text | None = None) -> None:
        """Raise an `InputError` at the first line that is `wrong`, if any is.

        `position` names the tally's column that points to the record at fault, such as "first_negative". `cure` is
        advice to add to the message.
        """
        if wrong.any():
            line = int(np.argmax(wrong))
            text = message.format(label=self._label(line))
            raise InputError(say.AT.format(self._place(line, position), text + cure if cure else text))


def with_sources(lines: pd.DataFrame, table: Table, position: int) -> pd.DataFrame:
    """Return tallied lines with the table that they are from, and the sheet and row that each begins in."""
    origin = table.origin.reindex(table.frame.index[lines["first"]])
    sheet = origin["sheet"].to_numpy(object, na_value="")
    row = origin["row"].to_numpy(int, na_value=0)
    return lines.assign(table=position, file=table.name, sheet=sheet, row=row)


def _rounded(number: float) -> str:
    return figure(round(number, 1))
