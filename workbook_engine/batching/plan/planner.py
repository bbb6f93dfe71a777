"""A step becomes an entry for each of its groups, with a job or the reason why there can be none."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.entry import Entry, Part, species_of, stock_name
from workbook_engine.batching.plan.file_names import workbook_name
from workbook_engine.batching.plan.from_files import own_rows
from workbook_engine.batching.plan.from_records import Use, use_of
from workbook_engine.batching.plan.from_steps import matching_part, pooled_parts
from workbook_engine.batching.plan.groups import WHOLE_TIME, Identity, identity, label
from workbook_engine.batching.plan.input_files import Inputs
from workbook_engine.batching.plan.lost_records import LostRecords, years_with_gaps
from workbook_engine.batching.plan.travelling import Travelling
from workbook_engine.batching.project.named_files import species_in
from workbook_engine.batching.project.project import (
    LANDED_KG,
    FromRecords,
    FromStep,
    Project,
    Step,
    TableFile,
    TableFiles,
    files_in,
)
from workbook_engine.batching.run.worker import Failure, Job
from workbook_engine.batching.state import Row
from workbook_engine.book.rule import LONGEST_NAME
from workbook_engine.errors import InputError
from workbook_engine.options import Option
from workbook_engine.records import GroupKey, Table, fold
from workbook_engine.records.samples.tally import ClassKind
from workbook_engine.text import Note, listed

_ONLY_GROUP = GroupKey(WHOLE_TIME, None, "", "")


@dataclass
class StepPlanner:
    """A planner works out the workbooks of one step, once the steps before it are done."""

    project: Project
    step: Step
    inputs: Inputs
    done: Mapping[str, Sequence[Entry]]  # the entries of earlier steps
    last_rows: Sequence[Row]  # the workbooks of the last run
    uses: list[Use] = field(default_factory=list)
    too_short: list[str] = field(default_factory=list)  # the species that have too few years for a report

    @cached_property
    def _declared(self) -> dict[str, Option]:
        return {option.name: option for option in self.step.method.options}

    @cached_property
    def _travelling(self) -> Travelling:
        return Travelling(self.project, self.inputs, self.step)

    def entries(self) -> list[Entry]:
        """Return an entry for each workbook of the step, in the order of their groups.

        The groups come from its feeds: the options that take records or an earlier step's results. A step with no feeds
        makes one workbook.
        """
        fed = {name: self._feed(name, source) for name, source in self.step.feeds.items()}
        # Reversed, so that the first feed's spelling of a market or species is the one kept.
        keys = {group: part.key for parts in reversed(fed.values()) for group, part in parts.items()}
        if not fed:
            return [self._entry(_ONLY_GROUP, {})]
        return [self._entry(keys[group], {name: fed[name].get(group) for name in fed}) for group in sorted(keys)]

    def _feed(self, name: str, source: FromRecords | FromStep) -> dict[Identity, Part]:
        """Return what records or an earlier step give each group for the option `name`.

        A species with too few years for a report gets no part, and is noted in `too_short`. A group whose file cannot
        be read today gets an error in place of its part.
        """
        if isinstance(source, FromStep):
            parts = pooled_parts(self.step, self._declared[name], self.done[source.name], self._travelling)
        else:
            records = self.inputs.records(source.name)
            use = use_of(self.step, name, source.name, records, self._classes(name, records.tables), self._grades)
            self.uses.append(use)
            parts = [self._with_lost(part, records.lost) for part in use.parts()]
            self.too_short += [part.key.species for part in parts if part.is_too_short]
            parts = [*(part for part in parts if not part.is_too_short), *self._held_back(use)]
        return {identity(part.key): part for part in parts}

    def _with_lost(self, part: Part, lost: LostRecords) -> Part:
        """Add a caution on what a group's lost files held, unless its gaps already say so."""
        warnings = part.value.warnings if isinstance(part.value, Table) else ()
        cautions = lost.cautions(part.key, [self.step.scope], self.step.timeline, years_with_gaps(warnings))
        return replace(part, warnings=(*part.warnings, *cautions))

    def _held_back(self, use: Use) -> Iterator[Part]:
        """Yield an error for each group that drew on a file in the last run which cannot be read today.

        Building it without that file would understate its landings.
        """
        for row in self.last_rows if use.records.unreadable else ():
            lost = [name for name in row["sources"] if name in use.records.unreadable]
            if row["step"] == self.step.name and lost:
                key = GroupKey(*(row[name] for name in GroupKey._fields))
                yield Part(key, error=say.FILE_UNREAD.format(listed(lost)), sources=tuple(lost))

    def _classes(self, name: str, tables: Sequence[Table]) -> ClassKind | None:
        """Return whether to count the records of option `name` by grade, length or age, or None for no choice.

        Records may have more than one of these. As in `build`, the method, its `by` option, and its key or table of
        grades decide.
        """
        options = self.step.options
        if self.step.takes_only_amounts(name):
            return None
        if self.step.method.name == "catch-curve":
            return "age"
        if "by" in options:
            chosen: ClassKind = self._declared["by"].parse(options["by"])
            return chosen
        if name != "counts" or not all("grade" in table.frame for table in tables):
            return None
        if isinstance(key := options.get("key"), TableFile):
            try:
                if "grade" in self.inputs.table(key, self._declared["key"]).frame:
                    return "grade"
                return None
            except InputError:  # every group will say so
                return None
        return "grade" if "grades" in options else None

    def _grades(self, key: GroupKey) -> Table | None:
        """Return the table of grades that holds for a workbook, if the step has one."""
        file = self.step.options_for(key).get("grades")
        if file:
            return self.inputs.table(file, self._declared["grades"])
        return None

    def _entry(self, key: GroupKey, fed: Mapping[str, Part | None]) -> Entry:
        """Gather the parts of one workbook. The first that has an error fails it."""
        step = self.step
        parts = {name: part or self._absent(key, name) for name, part in fed.items()}
        parts |= {name: self._option(key, name, value) for name, value in step.options_for(key).items()}
        sources = tuple(dict.fromkeys(source for part in parts.values() for source in part.sources))
        main_part = parts.get(step.method.options[0].name) or Part(key)
        has_counts = isinstance(main_part.value, Table) and main_part.value.kind == "counts"
        raises_to_landings = LANDED_KG in self._declared
        error = next((part.error for part in parts.values() if part.error), None)
        # The summary sets these fish beside the numbers at age, which add up to them only for one unraised sample.
        fish = None
        if has_counts and not raises_to_landings and not step.spans_periods:
            fish = float(main_part.value.frame["count"].sum())
        return Entry(
            step=step,
            key=key,
            name=workbook_name(step.name, key, step.grain),
            sources=sources,
            sampled=main_part.sampled and not raises_to_landings,
            fish=fish,
            job=None if error else self._job(key, parts),
            problem=Failure(error) if error else None,
        )

    def _absent(self, key: GroupKey, name: str) -> Part:
        """Return what stands in for the option `name` when its records or step have nothing for this group.

        That is an error when raising a sample to landings, which needs both. Otherwise it is a warning, since `compare`
        can work with the rest.
        """
        text = say.NOTHING_FOR_GROUP.format(key=name, source=self.step.feeds[name].name)
        if LANDED_KG in self.step.feeds:
            return Part(key, error=text + say.GROUP_MORE_COARSELY)
        return Part(key, warnings=(Note("table_absent", text),))

    def _option(self, key: GroupKey, name: str, value: Any) -> Part:
        """Return the part for an option that makes no groups: a value, a file or an earlier estimate."""
        if isinstance(value, FromStep):
            return matching_part(self.step, self._declared[name], key, self.done[value.name], self._travelling)
        if isinstance(value, TableFiles):
            value = self._not_of_other_species(value, key)
        sources = tuple(file.name for file in files_in(value))
        if not sources:
            return Part(key, value)
        try:
            table = own_rows(self.inputs.table(value, self._declared[name]), self.step, key)
        except InputError as error:
            return Part(key, error=error.text, sources=sources)
        return Part(key, table, sources=sources if table else ())

    def _not_of_other_species(self, matched: TableFiles, key: GroupKey) -> TableFiles:
        """Leave out the files that are named after another species, which a pattern such as CPUE*.csv also finds.

        If the workbook has no species, or no file would be left, all are kept.
        """
        species = species_of(self.step, key)
        all_species = {name for use in self.uses for name in use.records.species}
        files = [file for file in matched.files if fold(species_in(file.name, all_species)) in ("", fold(species))]
        return TableFiles(tuple(files)) if species and files else matched

    def _job(self, key: GroupKey, parts: Mapping[str, Part]) -> Job:
        """Return the job that builds a group's workbook from its parts.

        A stock's report gets the project's title and the stock's name, unless the step gives its own. Any other
        workbook's title ends in its group's name. The job also takes the project's reasons for its species.
        """
        options = {name: part.value for name, part in parts.items() if part.value is not None}
        if self.step.is_report:
            stock = stock_name(self.step, key)
            options = {"title": self.project.title[:LONGEST_NAME], "stock_name": stock[:LONGEST_NAME] or None} | options
        else:
            group_name = label(key)[self.project.lang]
            title = " ".join(filter(None, (options.get("title"), group_name)))
            options["title"] = title[:LONGEST_NAME]
        accepted = [one for one in self.project.accepted if one.scope.admits("species", species_of(self.step, key))]
        return Job(
            method=self.step.method.name,
            lang=self.project.lang,
            engine=self.project.engine,
            options=options,
            wanted=self.project.kinds_taken_from(self.step),
            reasons={one.number: one.reason for one in accepted},
            provenance=tuple(line for part in parts.values() for line in part.provenance),
            warnings=tuple(dict.fromkeys(warning for part in parts.values() for warning in part.warnings)),
        )
