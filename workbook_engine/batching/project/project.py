"""These classes hold a project once its file has been read."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from workbook_engine.batching.plan.groups import Grain, Scope
from workbook_engine.frame.method import Method
from workbook_engine.records import GroupKey, ReadOptions
from workbook_engine.text import Language, Text

PROJECT_FORMAT = 1
REPORT_METHODS = ("assessment", "status")  # whose first sheet is a stock's report
FEWEST_YEARS = 5  # whole years, for a report of level and trend
YEARLY_KINDS = ("index", "releases", "total-catch")  # tables with a row a year, which next year's file carries on
AGED_KINDS = ("aged", "aged-fish")
LANDED_KG = "landed_kg"  # the one number that landing records can give


@dataclass(frozen=True)
class TableFile:
    """This is a file and how to read it. `name`, its path from the project file, is what messages call it."""

    name: str
    path: Path
    reading: ReadOptions


@dataclass(frozen=True)
class RecordsFile(TableFile):
    """This is one file of a `[[records]]` section."""

    labels: Mapping[str, Any]  # year, market or species, for the rows that do not say
    raised: bool  # its lengths are of all fish landed, not of a sample


@dataclass(frozen=True)
class TableFiles:
    """These files were named by a pattern or a list, and make one table between them, as each year's aged fish do."""

    files: tuple[TableFile, ...]


def files_in(value: object) -> tuple[TableFile, ...]:
    """Return the files that an option's value names, which may be none."""
    if isinstance(value, TableFiles):
        return value.files
    return (value,) if isinstance(value, TableFile) else ()


@dataclass(frozen=True)
class Acceptance:
    """An acceptance is an `[[accept]]`: the reason why a figure stands in spite of the caution of this number."""

    number: int
    reason: str
    scope: Scope


@dataclass(frozen=True)
class FromRecords:
    """An option with this value takes the set of records of this name."""

    name: str


@dataclass(frozen=True)
class FromStep:
    """An option with this value takes the results of the earlier step of this name."""

    name: str


@dataclass(frozen=True)
class Override:
    """An override is a `[[step.when]]`: options that differ for the groups in its scope."""

    where: Text  # its place in the project file, for messages
    scope: Scope
    options: Mapping[str, Any]


@dataclass(frozen=True)
class Step:
    """A step builds one method's workbook for each group.

    An option's value is as it was typed, or a `TableFile`, `FromRecords` or `FromStep`.
    """

    name: str
    method: Method
    grain: Grain  # what sets its workbooks apart
    timeline: Grain  # as `grain`, but the period of a row where one workbook holds many periods
    scope: Scope  # the markets, species and dates that it takes
    feeds: Mapping[str, FromRecords | FromStep]  # the options that make the groups
    options: Mapping[str, Any]
    overrides: tuple[Override, ...]
    whole_years: bool = False  # a running year is left out of the catch that it takes from an earlier step

    @property
    def spans_periods(self) -> bool:
        """Return whether one workbook holds many periods, a row each."""
        return self.grain != self.timeline

    @property
    def is_report(self) -> bool:
        """Return whether each of its workbooks opens on a stock's report."""
        return self.method.name in REPORT_METHODS

    def takes_only_amounts(self, option: str) -> bool:
        """Return whether an option takes no more from records than how much was landed, so that they need no grade."""
        return option == LANDED_KG or self.method.name == "status"

    def options_for(self, key: GroupKey) -> dict[str, Any]:
        """Return the options for one group, after applying each `[[step.when]]` that covers it, in order.

        As in `fill`, an option removes those that it replaces: giving a key drops length at age.
        """
        options = dict(self.options)
        for override in self.overrides:
            if not override.scope.covers(key, self.grain):
                continue
            for option in self.method.options:
                if option.name in override.options:
                    options = {name: value for name, value in options.items() if name not in option.replaces}
            options.update(override.options)
        return options

    def every_option(self) -> Iterator[tuple[str, Any]]:
        """Yield the name and value of each option, those of the feeds and the overrides included."""
        for options in (self.feeds, self.options, *(override.options for override in self.overrides)):
            yield from options.items()

    def needs(self) -> set[str]:
        """Return the names of the earlier steps whose results this one takes."""
        return {value.name for _, value in self.every_option() if isinstance(value, FromStep)}


@dataclass(frozen=True)
class Project:
    """A project is all that its file says, with the files that it names found."""

    path: Path
    text: str
    title: str
    lang: Language
    engine: str
    output: Path
    renamed: Mapping[str, Mapping[str, str]]  # for markets and for species: a spelling, and the name it stands for
    records: Mapping[str, tuple[RecordsFile, ...]]
    steps: Mapping[str, Step]
    unused: frozenset[str]  # the files that `unused` names or matches
    accepted: tuple[Acceptance, ...]

    @property
    def folder(self) -> Path:
        """Return the folder that the project's paths start from."""
        return self.path.parent

    def lists_as_unused(self, name: str) -> bool:
        """Return whether the project says that it does without a file."""
        return name in self.unused

    def has_lost(self, name: str) -> bool:
        """Return whether a file that it once used is no longer there, and has not been given up."""
        return not self.lists_as_unused(name) and not os.path.isfile(self.folder / name)  # noqa: PTH113 (Path.is_file can raise)

    def files(self) -> dict[str, Path]:
        """Return the path of every input, by its name."""
        tables = [file for step in self.steps.values() for _, value in step.every_option() for file in files_in(value)]
        tables += [file for files in self.records.values() for file in files]
        return {table.name: table.path for table in tables}

    def kinds_taken_from(self, source: Step) -> frozenset[str]:
        """Return the kinds of table that a step's workbooks must offer to later steps."""
        kinds = set()
        for step in self.steps.values():
            names = {name for name, value in step.every_option() if value == FromStep(source.name)}
            kinds |= {option.kind for option in step.method.options if option.name in names and option.kind}
        # Numbers at age stand for a catch.
        return frozenset(kind if kind in source.method.provides else "counts" for kind in kinds)

    def landings_behind(self, step: Step) -> tuple[str, list[Step]]:
        """Return the name of the records that a step's fish are landed in, and the steps from this one back to those.

        A step that raises a sample is followed through `landed_kg`, and any other through its first feed. The name is
        empty if its figures come from no records.
        """
        feed = step.feeds.get(LANDED_KG) or next(iter(step.feeds.values()), None)
        if isinstance(feed, FromStep):
            records, steps = self.landings_behind(self.steps[feed.name])
            return records, [step, *steps]
        return (feed.name if feed else ""), [step]

    def waves(self) -> list[list[Step]]:
        """Return the steps in waves. Those of one wave need only earlier waves, and can be built side by side."""
        depth: dict[str, int] = {}
        for step in self.steps.values():
            depth[step.name] = 1 + max((depth[name] for name in step.needs()), default=-1)
        return [[self.steps[name] for name in depth if depth[name] == wave] for wave in sorted(set(depth.values()))]
