"""Build the workbooks that are not up to date, wave after wave of steps."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from workbook_engine.batching import words as say
from workbook_engine.batching.editions import edition_of
from workbook_engine.batching.file_changes import FileChanges
from workbook_engine.batching.memory import Memory
from workbook_engine.batching.plan.entry import Entry, stock_name
from workbook_engine.batching.plan.input_files import Inputs
from workbook_engine.batching.plan.planner import StepPlanner
from workbook_engine.batching.project.project import Project
from workbook_engine.batching.run.output_folder import Folder, Standing
from workbook_engine.batching.run.own_words import take_over, with_memory
from workbook_engine.batching.run.worker import Failure
from workbook_engine.batching.run.worker_pool import Answer, Workers
from workbook_engine.batching.summary.reconciliation import Account
from workbook_engine.errors import InputError
from workbook_engine.records import fold


@dataclass
class Builder:
    """A builder plans each step, and has the workers make the workbooks that cannot be kept."""

    project: Project
    folder: Folder
    files: FileChanges
    inputs: Inputs
    workers: Workers
    progress: Callable[[int, int], None]
    steps: dict[str, list[Entry]] = field(default_factory=dict)
    accounts: list[Account] = field(default_factory=list)
    too_short: list[str] = field(default_factory=list)  # the species that have too few years for a report
    _done: int = 0

    def build_all(self) -> None:
        """Plan and build each wave of steps in turn, since a step is planned from the results of those before it."""
        for wave in self.project.waves():
            for step in wave:
                planner = StepPlanner(
                    project=self.project,
                    step=step,
                    inputs=self.inputs,
                    done=self.steps,
                    last_rows=self.folder.last.report.workbooks,
                )
                self.steps[step.name] = planner.entries()
                self.accounts += [Account(use, self.steps[step.name]) for use in planner.uses]
                self.too_short += planner.too_short
            self._build([entry for step in wave for entry in self.steps[step.name]])

    def entries(self) -> list[Entry]:
        """Return every workbook's entry, in the order of the project file."""
        return [entry for name in self.project.steps for entry in self.steps[name]]

    def _build(self, entries: Sequence[Entry]) -> None:
        """Bring one wave's workbooks up to date.

        Words typed into the old files are taken over first, since they are part of the job. Only the workbooks that
        cannot then be reused go to the workers.
        """
        memories = {}
        for entry in entries:
            if entry.job:
                memory = take_over(self.folder, entry.name, entry.job, self._memory_of(entry))
                entry.job = with_memory(entry.job, memory, is_report=entry.step.is_report)
                memories[entry.name] = memory
        waiting = {entry.name: entry for entry in entries if entry.job and not self._reuse(entry)}
        known = self._done + len(waiting)
        self.progress(self._done, known)
        for name, answer in self.workers.run({name: entry.job for name, entry in waiting.items() if entry.job}):
            self._save(waiting[name], answer, memories[name])
            self._done += 1
            self.progress(self._done, known)

    def _memory_of(self, entry: Entry) -> Memory:
        """Return what is remembered of a workbook from earlier runs.

        A report with a new file name inherits the latest memory of the same stock, from a workbook that is no longer
        made.
        """
        memories = self.folder.memories
        if entry.name in memories or not entry.step.is_report:
            return memories.get(entry.name, Memory())
        stock = stock_name(entry.step, entry.key)
        last_made = self.folder.last.made.get(entry.name)
        if last_made and (edition := edition_of(last_made, {}, {})):  # an earlier release kept no memories
            return Memory(stock).with_edition(edition)
        still_made = {one.name for entries in self.steps.values() for one in entries}
        same_stock = [
            one for name, one in memories.items() if stock and fold(one.stock) == fold(stock) and name not in still_made
        ]
        return max(same_stock, key=lambda one: one.latest.year if one.latest else 0, default=Memory(stock))

    def _reuse(self, entry: Entry) -> bool:
        """Keep the last run's workbook if nothing that goes into it has changed, and return whether it was kept."""
        made = self.folder.made.get(entry.name)
        if not made or not entry.job or not entry.job.gives(made):
            return False
        if (standing := self.folder.standing(entry.name, made.sha256)) == "replaceable":
            return False
        entry.made = made
        entry.status = "unchanged"
        _mark(entry, standing)
        return True

    def _save(self, entry: Entry, answer: Answer, memory: Memory) -> None:
        """Write a worker's workbook, and record on its entry how that went."""
        if isinstance(answer, Failure):
            entry.problem = answer
            return
        entry.made, content = answer
        entry.status = "built"
        if entry.step.is_report and (edition := edition_of(entry.made, *self._made_from(entry))):
            memory = memory.with_edition(edition)
        try:
            self.folder.remember(entry.name, memory)
            _mark(entry, self.folder.put(entry.name, content, entry.made))
        except InputError as error:
            entry.status = "outdated"
            entry.problem = Failure(error.text, lasting=False)

    def _made_from(self, entry: Entry) -> tuple[dict[str, str], dict[str, str]]:
        """Return the hashes of the files and the numeric settings behind a workbook, through any earlier steps."""
        files = {name: self.files.inputs[name] for name in entry.sources if name in self.files.inputs}
        options = entry.step.options_for(entry.key)
        settings = {name: str(value) for name, value in options.items() if isinstance(value, int | float)}
        for step in sorted(entry.step.needs()):
            for earlier in (one for one in self.steps[step] if one.name in entry.sources):
                its_files, its_settings = self._made_from(earlier)
                files |= its_files
                settings = its_settings | settings
        return files, settings


def _mark(entry: Entry, standing: Standing) -> None:
    """Record on an entry that someone's edit stands in the place of its workbook."""
    if standing == "edited":
        entry.status = "edited"
    elif standing == "outdated":
        entry.status = "outdated"
        entry.problem = Failure(say.EDITED_AND_OUTDATED.format(entry.name))
