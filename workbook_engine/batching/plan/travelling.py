"""Cautions go from earlier workbooks to a later one in their own words, for the years that the later one uses."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import pandas as pd

from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.plan.input_files import Inputs
from workbook_engine.batching.plan.lost_records import RECORDS_LOST, years_with_gaps
from workbook_engine.batching.project.project import Project, Step
from workbook_engine.records import GroupKey
from workbook_engine.records.coverage.carried import COVERAGE_CODES, RUNNING_PERIOD, Carried, passed_on, within_years
from workbook_engine.records.coverage.cautions import coverage_cautions

_OVER_YEARS = ("catch", "weight-at-age")


@dataclass(frozen=True)
class Travelling:
    """Gathers the cautions that earlier steps' workbooks pass on to those of `step`."""

    project: Project
    inputs: Inputs
    step: Step

    def gathered(
        self, kind: str, key: GroupKey, entries: Sequence[Entry], frames: Sequence[pd.DataFrame]
    ) -> tuple[list[Carried], int | None]:
        """Return the cautions to pass on from the `frames` of earlier `entries`, and the last year to use.

        The year is the step's `to`, or with `whole_years` at most the one before an unfinished year; None means no
        limit. Cautions about other years are dropped, and of two alike the one with a reason is kept.
        """
        carried = []
        for entry, frame in zip(entries, frames, strict=True):
            carried += passed_on(frame.attrs.get("carried", ()), source=entry.name)
        source = entries[0].step
        # One earlier workbook that holds all the group's periods and markets has found every gap itself.
        has_seen_all_records = source.spans_periods and set(source.grain.split) <= set(self.step.grain.split)
        has_total_catch = "total_catch" in dict(source.every_option())  # which closes gaps in the records
        if kind in _OVER_YEARS and not has_seen_all_records and not has_total_catch:
            carried = self._with_pooled_coverage(key, carried)
        first_year, last_year = self.step.scope.years(self.step.timeline)
        if self.step.whole_years:
            running_years = [year for one in carried if one.code == RUNNING_PERIOD for year in one.years]
            if running_years:
                last_whole_year = min(running_years) - 1
                last_year = last_whole_year if last_year is None else min(last_year, last_whole_year)
        accepted_last = sorted(carried, key=lambda one: bool(one.reason))
        once_each = {(one.code, one.number, one.text): one for one in accepted_last}
        return within_years(once_each.values(), first_year, last_year), last_year

    def _with_pooled_coverage(self, key: GroupKey, carried: list[Carried]) -> list[Carried]:
        """Replace the `carried` cautions about missing records by ones worked out from all the group's records.

        A market or a year with no records has no workbook, and so could not have passed a caution on. Reasons already
        given are kept.
        """
        records, steps = self.project.landings_behind(self.step)
        if not records:
            return carried
        scopes = [step.scope.narrowed_to(key) for step in steps]
        named = [scope.species[0] for scope in scopes if len(scope.species) == 1]
        coverage = self.inputs.records(records).monthly.coverage(species=named[0] if named else None)
        if coverage is None:
            return carried
        coverage = coverage.only(lambda where: all(scope.admits("market", where.market) for scope in scopes))
        cautions = coverage_cautions(coverage, self.step.timeline.first_month_of_year)
        for step in steps[1:]:  # the first is this step, to whose years `gathered` cuts them
            cautions = within_years(cautions, *step.scope.years(self.step.timeline))
        lost = self.inputs.records(records).lost
        cautions += lost.cautions(key, scopes, self.step.timeline, years_with_gaps(cautions))
        reasons = {one.number: one.reason for one in carried}
        pooled = [replace(one, source=records, reason=reasons.get(one.number, "")) for one in cautions]
        return [*pooled, *(one for one in carried if one.code not in (*COVERAGE_CODES, RECORDS_LOST))]
