"""A project file that is already there holds the answers that were given before."""

import json
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from workbook_engine.batching.new_project.roles import RECORDS, UNUSED
from workbook_engine.batching.project import words as about_projects
from workbook_engine.batching.project.named_files import Locator, name_from
from workbook_engine.batching.project.project_file import DEFAULT_OUTPUT, project_text
from workbook_engine.batching.project.toml_table import READING_KEYS, file_tables
from workbook_engine.batching.state import saved_state
from workbook_engine.errors import InputError

Values = dict[str, Any]  # a TOML table
#: This has the role of the file that each key of a step names.
TABLE_KEYS = {
    name.replace("-", "_"): name
    for name in (
        *("key", "aged", "length-at-age", "grades", "maturity", "index", "releases", "total-catch"),
        *("history", "catch", "effort", "at-age", "weight-at-age"),
    )
}


@dataclass(frozen=True)
class Usage:
    """This is how a project uses one file. `role` is None for records, whose contents tell which they are."""

    role: str | None
    species: str = ""
    market: str = ""
    reading: Values = field(default_factory=dict)  # its reading options
    is_by_pattern: bool = False


@dataclass
class ExistingProject:
    """A project file that `init` or the page found already there, and how it uses each file.

    `values` is its TOML, unchecked, so that a project that no longer runs can still be mended.
    """

    values: Values
    usages: dict[str, Usage] = field(default_factory=dict)  # by file
    has_lost_files: bool = False
    reads_a_file_twice: bool = False  # in two ways, such as by two of its sheets
    #: These are the species and the words of each caution that had a reason in the last run, wherever it was given.
    accepted: set[tuple[str, str]] = field(default_factory=set)

    def m_of(self, species: str) -> object:
        """Return the natural mortality that the project gives a species, or None."""
        found = None
        for step in tables_under(self.values, "step"):
            for table in (step, *tables_under(step, "when")):
                named = names_under(table, "species")
                if "m" in table and (not named or species in named):
                    found = table["m"]
        return found


def tables_under(values: Values, key: str) -> list[Values]:
    """Return the tables under a key, which may hold one or a list."""
    found = values.get(key, [])
    return [table for table in (found if isinstance(found, list) else [found]) if isinstance(table, dict)]


def names_under(values: Values, key: str) -> list[str]:
    """Return the names under a key, which may hold one or a list."""
    found = values.get(key, [])
    return [str(name) for name in (found if isinstance(found, list) else [found])]


def values_of(path: Path) -> Values:
    """Return a project file as plain values, dates as text."""
    try:
        values: Values = json.loads(json.dumps(tomllib.loads(project_text(path)), default=str))
    except (ValueError, RecursionError) as error:
        raise InputError(about_projects.NOT_TOML.format(path=path, reason=error)) from None
    return values


def existing_project(path: Path) -> ExistingProject:
    """Return a project file's values, and how it uses each file."""
    values = values_of(path)
    project = ExistingProject(values)
    locator = Locator(path.parent, path.parent / str(values.get("output", DEFAULT_OUTPUT)))
    project.accepted = {
        (row["species"], row["message"]) for row in saved_state(locator.output).report.cautions if row["reason"]
    }
    own_names = {str(table.get("name", table.get("method", "records"))) for table in _all_tables(values)}
    unused = {name_from(path.parent, file) for name in names_under(values, "unused") for file in locator.found_by(name)}
    for pattern, usage in _named_files(values):
        if pattern not in own_names:
            files = [name_from(path.parent, file) for file in locator.found_by(pattern)]
            project.has_lost_files |= not files
            for name in files:
                if name == pattern or name not in unused:
                    project.reads_a_file_twice |= project.usages.get(name, usage).reading != usage.reading
                    project.usages[name] = replace(usage, is_by_pattern=name != pattern)
    project.usages = dict.fromkeys(unused, Usage(UNUSED)) | project.usages
    return project


def _all_tables(values: Values) -> list[Values]:
    return [*tables_under(values, "records"), *tables_under(values, "step")]


def _named_files(values: Values) -> Iterator[tuple[str, Usage]]:
    """Yield each name or pattern that may be a file's, with how that file is used."""
    for records in tables_under(values, "records"):
        role = records.get("name") if records.get("name") in RECORDS[1:] else None
        usage = Usage(role, str(records.get("species", "")), str(records.get("market", "")), _reading_in(records))
        yield from ((pattern, usage) for pattern in names_under(records, "files"))
    for step in tables_under(values, "step"):
        for table in (step, *tables_under(step, "when")):
            named = names_under(table, "species") or names_under(step, "species")
            species = named[0] if len(named) == 1 else ""
            for key in sorted(table.keys() & {*TABLE_KEYS, "counts", "landed_kg"}):
                for inner in file_tables(table[key]):
                    usage = Usage(TABLE_KEYS.get(key), species if key in TABLE_KEYS else "", reading=_reading_in(inner))
                    if isinstance(inner.get("file"), str | list):
                        yield from ((pattern, usage) for pattern in names_under(inner, "file"))


def _reading_in(table: Values) -> Values:
    return {key: value for key, value in table.items() if key in READING_KEYS}
