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
    is_by_pattern: bool = False  # a pattern found it, and not its own name


@dataclass
class ExistingProject:
    """A project file that `init` or the page found already there, and how it uses each file.

    `values` is its TOML, unchecked, so that a project that no longer runs can still be mended.
    """

    values: Values
    usages: dict[str, Usage] = field(default_factory=dict)  # by file
    has_lost_files: bool = False  # some name or pattern in it finds no file
    reads_a_file_twice: bool = False  # in two ways, such as by two of its sheets
    #: These are the species and the words of each caution that had a reason in the last run, wherever it was given.
    accepted: set[tuple[str, str]] = field(default_factory=set)

    def m_of(self, species: str) -> object:
        """Return the natural mortality that the project gives a species, or None.

        A table that names no species is for all. Of several that apply, the last in the file wins.
        """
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
    """Return a project file's values, and how it uses each file.

    A file listed as `unused` is kept from patterns, but is still used where the project gives its exact name.
    """
    values = values_of(path)
    project = ExistingProject(values)
    locator = Locator(path.parent, path.parent / str(values.get("output", DEFAULT_OUTPUT)))
    project.accepted = {
        (row["species"], row["message"]) for row in saved_state(locator.output).report.cautions if row["reason"]
    }
    step_and_records_names = {str(table.get("name", table.get("method", "records"))) for table in _all_tables(values)}
    unused = {name_from(path.parent, file) for name in names_under(values, "unused") for file in locator.found_by(name)}
    for pattern, usage in _named_files(values):
        if pattern in step_and_records_names:  # an option may name those in place of a file
            continue
        files = [name_from(path.parent, file) for file in locator.found_by(pattern)]
        project.has_lost_files |= not files
        for name in files:
            is_by_pattern = name != pattern
            if is_by_pattern and name in unused:
                continue
            project.reads_a_file_twice |= project.usages.get(name, usage).reading != usage.reading
            project.usages[name] = replace(usage, is_by_pattern=is_by_pattern)
    project.usages = dict.fromkeys(unused, Usage(UNUSED)) | project.usages
    return project


def _all_tables(values: Values) -> list[Values]:
    return [*tables_under(values, "records"), *tables_under(values, "step")]


def _named_files(values: Values) -> Iterator[tuple[str, Usage]]:
    """Yield each name or pattern that may be a file's, with how that file is used.

    Records have a role only if they are named after one. The name "landings" gives none, since `Proposal` puts landings
    with and without grades under it. A step's table takes its role from its key, and its species from the
    `[[step.when]]` or the step, if that names exactly one.
    """
    for records in tables_under(values, "records"):
        name = records.get("name")
        role = name if name in RECORDS and name != "landings" else None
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
