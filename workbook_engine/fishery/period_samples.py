"""The samples of several periods as one table, with fish and kg as the records have them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from workbook_engine.records import Grouping, GroupKey, Table, fold
from workbook_engine.records.samples.tally import numbers
from workbook_engine.text import Note, Text

_LACKING_MONTHS = 2  # or more, beside every other year
_PART_OF_A_YEAR = Text(
    "The records of {period} run only from month {first} to month {last}, which is less than in the other years. "
    "If some are still to come, its totals are too low.",
    "{period} の記録は {first}月～{last}月 の分だけで、ほかの年より短い期間です。"
    "未入力の月があれば、その年の値は過小です。",
)


@dataclass
class PeriodSamples:
    """`period` and `year_start` are those by which the records were grouped."""

    grouping: Grouping
    period: str
    year_start: int

    def stacked(self, positions: Sequence[int], grades: Table | None) -> Table:
        """The groups at `positions`, with `year` and `part` (the month or quarter, or else 1) beside each class.

        `count` is NaN where a grade was only weighed and `grades` has its mean weight, for a formula to convert.
        """
        groups = [self.grouping.groups[position] for position in positions]
        if error := next((group.error for group in groups if group.error), None):
            raise error
        tables = [group.table for group in groups if group.table]
        means = pd.DataFrame() if grades is None else grades.frame
        if "mean_kg" in means:
            convertible = set(map(fold, means["grade"][means["mean_kg"] > 0]))
        else:
            convertible = set()
        frame = pd.concat([self._rows(position, convertible) for position in positions], ignore_index=True)
        frame.attrs = {"period": self.period, "year_start": self.year_start}
        warnings = [*(one for table in tables for one in table.warnings), *self._parts_of_years(positions)]
        return Table(
            kind="counts",
            frame=frame,
            name=", ".join(dict.fromkeys(self.grouping.tables[at].name for group in groups for at in group.sources)),
            sha256="",
            notes=tuple(dict.fromkeys(note for table in tables for note in table.notes)),
            warnings=tuple(dict.fromkeys(warnings)),
            origin=pd.concat([table.origin for table in tables], ignore_index=True),
        )

    def _rows(self, position: int, convertible: set[str]) -> pd.DataFrame:
        group = self.grouping.groups[position]
        assert group.table is not None
        sample = group.table.frame
        own = self._by_class.loc[position].reindex(_class_of(sample))
        only_weighed = ~own["counted"] & (own["kg"] > 0) & own.index.isin(convertible)
        return sample[[name for name in ("grade", "lower", "upper", "age") if name in sample]].assign(
            year=group.key.year,
            part=part_of(group.key),
            count=np.where(only_weighed, np.nan, sample["count"]),
            weight_kg=own["kg"].where(~own["unweighed"]).clip(lower=0).round(9).to_numpy(),
        )

    @cached_property
    def _by_class(self) -> pd.DataFrame:
        """What the records of each group and class have."""
        classed = next(group.table.frame for group in self.grouping.groups if group.table)
        parts = []
        for table, members in zip(self.grouping.tables, self.grouping.membership, strict=True):
            frame = table.frame
            kg = numbers(table.frame, "weight_kg")
            counted = np.any([np.nan_to_num(numbers(frame, name)) for name in ("count", "boxes", "mean_kg")], axis=0)
            month = (numbers(frame, "month") - self._first_month) % 12
            columns = {"counted": counted, "unweighed": counted & np.isnan(kg), "kg": kg, "month": month}
            parts.append(pd.DataFrame({"group": members, "class": _class_of(frame, classed), **columns}))
        records = pd.concat(parts).groupby(["group", "class"], observed=True)
        found = records[["counted", "unweighed"]].any()
        return found.assign(
            kg=records["kg"].sum(min_count=1), first=records["month"].min(), last=records["month"].max()
        )

    @property
    def _first_month(self) -> int:
        if self.period == "fiscal-year":
            return self.year_start
        return 1

    def _parts_of_years(self, positions: Sequence[int]) -> list[Note]:
        """Records often begin and end in the middle of a year."""
        if self.period not in ("year", "fiscal-year") or len(positions) < 2:
            return []
        first, last = (self._by_class[end].groupby("group").agg(how)[list(positions)] for end, how in _ENDS)
        short = {
            positions[0]: first.iloc[0] - first.iloc[1:].max() >= _LACKING_MONTHS,
            positions[-1]: last.iloc[:-1].min() - last.iloc[-1] >= _LACKING_MONTHS,
        }
        return [
            Note(
                "part_of_a_year",
                _PART_OF_A_YEAR.format(
                    period=self.grouping.groups[at].key.period,
                    first=int(first[at] + self._first_month - 1) % 12 + 1,
                    last=int(last[at] + self._first_month - 1) % 12 + 1,
                ),
            )
            for at, is_short in short.items()
            if is_short
        ]


_ENDS = (("first", "min"), ("last", "max"))


def part_of(key: GroupKey) -> int:
    """Its month or quarter, or else 1."""
    return int(key.period.partition("-")[2].removeprefix("Q") or 1)


def _class_of(frame: pd.DataFrame, like: pd.DataFrame | None = None) -> np.ndarray:
    """Each row's class, of the kind that the sample `like` has."""
    name = next(name for name in ("lower", "age", "grade") if name in (frame if like is None else like))
    if name != "grade" or name not in frame:
        return numbers(frame, name)
    codes, spellings = pd.factorize(frame[name])
    return np.array([*map(fold, spellings), ""], dtype=object)[codes]
