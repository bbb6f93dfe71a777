"""An entry is one workbook of a run, from its plan to its outcome. A part is what one of its options is given."""

from dataclasses import dataclass, field
from typing import Any, Literal

from workbook_engine.batching.project.project import Step
from workbook_engine.batching.run.worker import Failure, Job
from workbook_engine.batching.state import Made
from workbook_engine.records import GroupKey
from workbook_engine.text import Note, Text

Status = Literal["built", "unchanged", "edited", "outdated", "failed"]


@dataclass(frozen=True)
class Part:
    """A part is the value of one option for one group, or the error that stands in its place."""

    key: GroupKey
    value: Any = None
    error: Text | None = None
    sources: tuple[str, ...] = ()  # files and earlier workbooks
    provenance: tuple[Text, ...] = ()  # lines that tell in the workbook where the value came from
    warnings: tuple[Note, ...] = ()
    sampled: bool = False  # fish that were measured, not all that were landed
    is_too_short: bool = False  # it has too few years for a report, and so makes no workbook


@dataclass
class Entry:
    """An entry is one workbook of a run.

    `made` is None if it failed. If it has both `made` and `problem`, the figures are good but the file could not be
    replaced.
    """

    step: Step
    key: GroupKey
    name: str  # its path from the output folder
    sources: tuple[str, ...]  # the files and earlier workbooks that it is made from
    sampled: bool  # its fish were measured, and have not been raised to the landings
    fish: float | None  # how many it was given, where its numbers at age should add up to that
    job: Job | None = field(repr=False)  # None if it failed already in the plan
    problem: Failure | None
    made: Made | None = None
    status: Status = "failed"


def species_of(step: Step, key: GroupKey) -> str:
    """Return a workbook's species: its group's, or else what the step's own `species` setting names."""
    return key.species or " ".join(step.scope.species)


def stock_name(step: Step, key: GroupKey) -> str:
    """Return the name of the stock that a workbook is about: its species and market."""
    market = key.market or " ".join(step.scope.market)
    return " ".join(filter(None, (species_of(step, key), market)))
