"""Build the workbooks that are not up to date, wave after wave of steps."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from workbook_engine.batching import words as say
from workbook_engine.batching.file_changes import FileChanges
from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.plan.input_files import Inputs
from workbook_engine.batching.plan.planner import StepPlanner
from workbook_engine.batching.project.project import Project
from workbook_engine.batching.run.output_folder import Folder, Standing
from workbook_engine.batching.run.worker import Failure
from workbook_engine.batching.run.worker_pool import Answer, Workers
from workbook_engine.batching.summary.reconciliation import Account
from workbook_engine.errors import InputError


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
    _done: int = 0

    def build_all(self) -> None:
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
            self._build([entry for step in wave for entry in self.steps[step.name]])

    def entries(self) -> list[Entry]:
        """Return every workbook's entry, in the order of the project file."""
        return [entry for name in self.project.steps for entry in self.steps[name]]

    def _build(self, entries: Sequence[Entry]) -> None:
        waiting = {entry.name: entry for entry in entries if entry.job and not self._reuse(entry)}
        known = self._done + len(waiting)
        self.progress(self._done, known)
        for name, answer in self.workers.run({name: entry.job for name, entry in waiting.items() if entry.job}):
            self._save(waiting[name], answer)
            self._done += 1
            self.progress(self._done, known)

    def _reuse(self, entry: Entry) -> bool:
        """Keep the last run's workbook if nothing that goes into it has changed, and return whether it was kept."""
        made = self.folder.made.get(entry.name)
        if not made or not entry.job or made.fingerprint != entry.job.fingerprint:
            return False
        if (standing := self.folder.standing(entry.name, made.sha256)) == "replaceable":
            return False
        entry.made, entry.status = made, "unchanged"
        _mark(entry, standing)
        return True

    def _save(self, entry: Entry, answer: Answer) -> None:
        """Write a worker's workbook, and record on its entry how that went."""
        if isinstance(answer, Failure):
            entry.problem = answer
            return
        entry.made, content = answer
        entry.status = "built"
        try:
            _mark(entry, self.folder.put(entry.name, content, entry.made))
        except InputError as error:
            entry.status, entry.problem = "outdated", Failure(error.text, lasting=False)


def _mark(entry: Entry, standing: Standing) -> None:
    """Record on an entry that someone's edit stands in the place of its workbook."""
    if standing == "edited":
        entry.status = "edited"
    elif standing == "outdated":
        entry.status, entry.problem = "outdated", Failure(say.EDITED_AND_OUTDATED.format(entry.name))
