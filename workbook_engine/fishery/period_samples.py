"""The samples of several periods become one table, with fish and kg as the records have them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from workbook_engine.records import Grouping, Table, fold
from workbook_engine.records.coverage.carried import Carried
from workbook_engine.records.samples.grouped_samples import part_of as part_of
from workbook_engine.records.samples.tally import numbers


@dataclass
class PeriodSamples:
    """These are grouped records, with the `period` and `year_start` by which they were grouped."""

    grouping: Grouping
    period: str
    year_start: int

    def stacked(self, positions: Sequence[int], grades: Table | None) -> Table:
        """Return the groups at `positions`, with `year` and `part` (the month or quarter, or else 1) beside each class.

        The groups are of one stock, whose coverage and cautions the table has. `count` is NaN where a grade
        was only weighed and `grades` has its mean weight, for a formula to convert.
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
        warnings = [one for table in tables for one in table.warnings if not isinstance(one, Carried)]
        notes = [note for table in tables for note in table.notes]
        if frame["count"].isna().all():  # every fish is left to a formula, so none was estimated here
            notes = []
        coverage = None
        stock = self.grouping.stocks.get((groups[0].key.market, groups[0].key.species))
        if stock:
            first = frame["year"].min()
            last = frame["year"].max()
            start = self.year_start if self.period == "fiscal-year" else 1
            coverage = stock.coverage.only(lambda where: first <= where.year_from(start) <= last)
            warnings += stock.of_years(first, last)
        return Table(
            kind="counts",
            frame=frame,
            name=", ".join(
                dict.fromkeys(self.grouping.tables[source].name for group in groups for source in group.sources)
            ),
            sha256="",
            notes=tuple(dict.fromkeys(notes)),
            warnings=tuple(dict.fromkeys(warnings)),
            origin=pd.concat([table.origin for table in tables], ignore_index=True),
            coverage=coverage,
        )

    def _rows(self, position: int, convertible: set[str]) -> pd.DataFrame:
        """Return one period's rows, with its year, its part and the kg that its records give.

        `convertible` names the grades with a known mean weight. If such a grade was only weighed, its count is NaN, for
        a formula to work out. The kg are NaN where some counted record has no weight, since their sum would be too low.
        """
        group = self.grouping.groups[position]
        assert group.table is not None
        sample = group.table.frame
        recorded = self._by_class.loc[position].reindex(_class_of(sample))
        only_weighed = ~recorded["counted"] & (recorded["kg"] > 0) & recorded.index.isin(convertible)
        return sample[[name for name in ("grade", "lower", "upper", "age") if name in sample]].assign(
            year=group.key.year,
            part=part_of(group.key),
            count=np.where(only_weighed, np.nan, sample["count"]),
            weight_kg=recorded["kg"].where(~recorded["unweighed"]).clip(lower=0).round(9).to_numpy(),
        )

    @cached_property
    def _by_class(self) -> pd.DataFrame:
        """Say what the records of each group and class have: counts, counts without weights, and kg."""
        classed = next(group.table.frame for group in self.grouping.groups if group.table)
        parts = []
        for table, members in zip(self.grouping.tables, self.grouping.membership, strict=True):
            frame = table.frame
            kg = numbers(table.frame, "weight_kg")
            counted = np.any([np.nan_to_num(numbers(frame, name)) for name in ("count", "boxes", "mean_kg")], axis=0)
            columns = {"counted": counted, "unweighed": counted & np.isnan(kg), "kg": kg}
            parts.append(pd.DataFrame({"group": members, "class": _class_of(frame, classed), **columns}))
        records = pd.concat(parts).groupby(["group", "class"], observed=True)
        found = records[["counted", "unweighed"]].any()
        return found.assign(kg=records["kg"].sum(min_count=1))


def _class_of(frame: pd.DataFrame, like: pd.DataFrame | None = None) -> np.ndarray:
    """Return each row's class, of the kind that the sample `like` has: its lower limit, age or folded grade."""
    name = next(name for name in ("lower", "age", "grade") if name in (frame if like is None else like))
    if name != "grade" or name not in frame:
        return numbers(frame, name)
    codes, spellings = pd.factorize(frame[name])
    # An empty cell has the code -1, and so takes the "" at the end.
    return np.array([*map(fold, spellings), ""], dtype=object)[codes]
