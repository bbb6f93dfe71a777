"""A project once its file has been read."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from workbook_engine.batching.plan.groups import Grain, Scope
from workbook_engine.frame.method import Method
from workbook_engine.records import GroupKey, ReadOptions
from workbook_engine.text import Language, Text

PROJECT_FORMAT = 1
LANDED_KG = "landed_kg"  # the one number that landing records can give


@dataclass(frozen=True)
class TableFile:
    """`name` is its path from the project file, which is what messages and workbooks call it."""

    name: str
    path: Path
    reading: ReadOptions


@dataclass(frozen=True)
class RecordsFile(TableFile):
    labels: Mapping[str, Any]  # year, market or species, for the rows that do not say
    raised: bool  # its lengths are of all fish landed, not of a sample


@dataclass(frozen=True)
class FromRecords:
    name: str


@dataclass(frozen=True)
class FromStep:
    name: str


@dataclass(frozen=True)
class Override:
    """Options that differ for some groups: a `[[step.when]]`."""

    where: Text
    scope: Scope
    options: Mapping[str, Any]


@dataclass(frozen=True)
class Step:
    """An option's value is as typed, or a `TableFile`, `FromRecords` or `FromStep`."""

    name: str
    method: Method
    grain: Grain
    timeline: Grain  # as `grain`, but the period of a row where one workbook holds many periods
    scope: Scope
    feeds: Mapping[str, FromRecords | FromStep]  # the options that make the groups
    options: Mapping[str, Any]
    overrides: tuple[Override, ...]

    @property
    def spans_periods(self) -> bool:
        return self.grain != self.timeline

    def options_for(self, key: GroupKey) -> dict[str, Any]:
        """A later override wins, and a key takes the place of length at age as it does in `fill`."""
        options = dict(self.options)
        for override in self.overrides:
            if override.scope.covers(key, self.grain):
                replaced = {
                    name for one in self.method.options if one.name in override.options for name in one.replaces
                }
                options = {name: value for name, value in options.items() if name not in replaced} | {
                    **override.options
                }
        return options

    def every_option(self) -> Iterator[tuple[str, Any]]:
        for options in (self.feeds, self.options, *(override.options for override in self.overrides)):
            yield from options.items()

    def needs(self) -> set[str]:
        """The earlier steps whose results it takes."""
        return {value.name for _, value in self.every_option() if isinstance(value, FromStep)}


@dataclass(frozen=True)
class Project:
    path: Path
    text: str
    title: str
    lang: Language
    engine: str
    output: Path
    renamed: Mapping[str, Mapping[str, str]]  # for markets and for species: a spelling, and the name it stands for
    records: Mapping[str, tuple[RecordsFile, ...]]
    steps: Mapping[str, Step]

    def files(self) -> dict[str, Path]:
        """Every input, by name."""
        tables = [value for step in self.steps.values() for _, value in step.every_option()]
        tables += [file for files in self.records.values() for file in files]
        return {table.name: table.path for table in tables if isinstance(table, TableFile)}

    def waves(self) -> list[list[Step]]:
        """The steps in an order in which those of one wave can be built side by side."""
        depth: dict[str, int] = {}
        for step in self.steps.values():
            depth[step.name] = 1 + max((depth[name] for name in step.needs()), default=-1)
        return [[self.steps[name] for name in depth if depth[name] == wave] for wave in sorted(set(depth.values()))]
