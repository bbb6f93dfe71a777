"""A file's role is the kind of table that it holds. This module tells the role from the contents."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from workbook_engine.batching.new_project import words as say
from workbook_engine.batching.project.toml_table import Section
from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_columns
from workbook_engine.records import ReadOptions, Table, read_table
from workbook_engine.text import Text, verbatim

UNUSED = "unused"
ROLES = say.ROLES
#: These are the roles of records, which are all read as the kind `counts`.
RECORDS = ("landings", "measurements", "ages", "weights")
#: This has the kind that each other role is read as, where that is not its own name.
_KINDS = {"aged": "aged-fish", "key": "keys"}
# Many tables can be read as more than one kind, so those that ask the most of a table are tried first.
_WITH_CLASSES = ("at-age", "length-at-age", "key", "aged", "catch", "effort", "grades", "maturity", "weight-at-age")
_BY_AGE = ("maturity", "weight-at-age")
# These tell of the data, and leave no doubt about what the table is.
_HARMLESS = (
    *("not_aged", "not_measured", "total_disagrees", "weight_without_fish", "plus_group", "label_filled"),
    *("age_gap", "part_missing"),
)
_OF_ANOTHER_KIND = ("other_contents", "role_guessed")
_KEY_SUM = (0.8, 1.2)
_MOST_UNREADABLE = 0.25  # of the rows read
_LARGEST_SMALL_TABLE = 20_000  # rows; only records are longer
_MOST_CACHED = 4_000
# Columns under such headings are the parts of a total catch, and no grades.
_FISHERY = re.compile(r"漁|網|釣|縄|曳|その他|commercial|recreation|angl|fisher|trawl|net|line|other", re.IGNORECASE)
_RELEASES = re.compile(r"放流|releas|stocking", re.IGNORECASE)
_INDEX_HEADING = re.compile(r"cpue|index|指標|指数|密度|[当あ]た?り|[/／](?!年)|\bper\b", re.IGNORECASE)


@dataclass(frozen=True)
class Recognised:
    """This is what one file was taken for. Without a `table`, `problem` says why it could not be read."""

    role: str
    table: Table | None = None
    problem: Text | None = None
    doubt: Text | None = None  # why the table may not be what it was taken for


@dataclass(frozen=True)
class _Source:
    """This is one version of a file, and one way of reading it."""

    path: Path
    name: str
    version: tuple[int, int] | None  # its size and the time of its last change
    options: str  # the reading options, as JSON so that they can be hashed

    def read_as(self, role: str, *, advise: bool = False) -> Table:
        """Read the file as the batch will read it in this role."""
        how = Section(json.loads(self.options), verbatim(self.name)).reading(ReadOptions())
        if role in RECORDS:
            return read_table(
                "counts", self.path, how, name=self.name, keep_bad_rows=True, unclassed=True, advise=advise
            )
        return read_table(_KINDS.get(role, role), self.path, how, name=self.name, advise=advise)

    def attempt(self, role: str) -> Table | None:
        """Read the file in this role, or return None if it does not fit the role."""
        try:
            return self.read_as(role)
        except InputError:
            return None


def recognised(
    path: Path, name: str, role: str | None = None, reading: Mapping[str, object] | None = None
) -> Recognised:
    """Read a file in the given role, or else in the role that its contents suggest.

    Messages call it `name`, and `reading` has reading options as a project file gives them.
    """
    if role == UNUSED:
        return Recognised(UNUSED)
    version = None
    with suppress(OSError):  # the reader will say why
        status = path.stat()
        version = (status.st_size, status.st_mtime_ns)
    source = _Source(path, name, version, json.dumps(reading or {}, sort_keys=True))
    by_contents = _recognised(source, None)
    if role is None or role == by_contents.role:
        return by_contents
    return _recognised(source, role)


@lru_cache(_MOST_CACHED)
def _recognised(source: _Source, role: str | None) -> Recognised:
    """Read each version of a file once, since the page asks again after every answer."""
    try:
        if role:
            return Recognised(role, source.read_as(role, advise=True))
        role, table = _by_contents(source)
    except InputError as error:
        return Recognised(role or UNUSED, problem=error.text)
    return Recognised(role, table, doubt=_doubt(role, table))


def role_of_records(table: Table) -> str:
    """Return which records a table of counts holds, by the classes that its fish have."""
    frame = table.frame
    if "lower" in frame:
        return "measurements"
    if "grade" in frame and (frame["grade"] != "").any():
        return "landings"
    return "ages" if "age" in frame else "weights"


def _by_contents(source: _Source) -> tuple[str, Table]:
    """Return a file's role and its table, or raise why it cannot be read as records, the likeliest thing.

    Many small tables also read as records, so the other roles are tried first: tables by age, grade or length, and then
    those with a row a year. A very long table that reads as records is taken for them at once.
    """
    records = source.attempt("landings")
    if not records or len(records.frame) <= _LARGEST_SMALL_TABLE:
        has_classes = records is not None and role_of_records(records) != "weights"
        found = _as_table_with_classes(source, records if has_classes else None)
        found = found or _as_table_of_years(source, records)
        if found:
            return found
    records = records or source.read_as("landings", advise=True)
    if records.frame.empty:  # every row was refused
        raise InputError(next(iter(records.left_out["message"]), say.NO_ROWS.format(source.name)))
    return role_of_records(records), records


def _as_table_with_classes(source: _Source, counts: Table | None) -> tuple[str, Table] | None:
    """Return the role and table if the file is a table by age, grade or length, such as a key; else None.

    `counts` is the file read as records, if it reads so with classes. Records by grade that have years or markets are
    taken for landings without trying other roles.
    """
    columns = set(counts.frame) if counts else set()
    is_dated = bool(columns & {"year", "market"})
    has_ages_or_lengths = bool(columns & {"age", "lower"})
    if counts and is_dated and not has_ages_or_lengths and not _is_of_another_kind(counts):
        return None
    for role in _WITH_CLASSES:
        table = source.attempt(role)
        if table and _is_plausible(role, table, counts):
            return role, table
    return None


def _as_table_of_years(source: _Source, records: Table | None) -> tuple[str, Table] | None:
    """Return the role and table if the file has a row a year, and else None.

    It may hold releases, an index, a history of catch and index, or a total catch. These look alike, so headings and
    the file's name help to decide. `records` is the file read as records, if it can be.
    """
    role = role_of_records(records) if records else None
    if records and role == "landings" and not all(map(_FISHERY.search, records.frame["grade"].unique())):
        return None  # its columns are real grades, and not the fisheries that make up a total catch
    releases = source.attempt("releases")
    if releases:
        is_nothing_else = records is None and not releases.warnings
        if is_nothing_else or releases.frame["mixing"].notna().any() or _RELEASES.search(source.path.stem):
            return "releases", releases
    if records and role in ("ages", "measurements") and not records.warnings:
        return None  # it reads cleanly as fish by age or length
    index = source.attempt("index")
    headings = [str(heading) for heading in index.frame if heading not in ("year", "species")] if index else []
    if index and all(_INDEX_HEADING.search(heading) for heading in headings):
        return "index", index
    history = source.attempt("history")
    if history and not history.warnings and history.frame["index"].notna().any():
        return "history", history
    if index and _INDEX_HEADING.search(source.path.stem):
        return "index", index
    if records and not {"month", "market"}.isdisjoint(records.frame):  # a total is of no one market or month
        return None
    total = source.attempt("total-catch")
    if total and not _is_of_another_kind(total):
        return "total-catch", total
    return None


def _is_of_another_kind(table: Table) -> bool:
    """Return whether the reader warned that the table may not be of the kind that it was read as."""
    return any(warning.code in _OF_ANOTHER_KIND for warning in table.warnings)


def _is_plausible(role: str, table: Table, counts: Table | None) -> bool:
    """Return whether the figures in `table` make sense for `role`, since many files can be read as several.

    For example, a key's shares must add up to about 1, and maturity and weight must rise with age. `counts` is the same
    file read as records, if it reads so with classes.
    """
    frame = table.frame
    if role == "key":
        # One table may hold several keys, each for the time from its first year and month.
        start_columns = [name for name in ("first_year", "first_month") if name in frame]
        key_count = len(frame[start_columns].drop_duplicates()) if start_columns else 1
        sum_of_an_age = frame[age_columns(table)].sum().median() / max(key_count, 1)
        least, most = _KEY_SUM
        return bool(least < sum_of_an_age < most)
    if role == "aged":  # one age for each length class is what a growth curve gives, not what was read
        classes = frame["length_cm"] if "length_cm" in frame else frame["grade"]
        is_one_fish_a_row = (frame["count"] == 1).all()  # and in a short list of fish no two need be alike
        return bool(classes.duplicated().any() or is_one_fish_a_row)
    if role in _BY_AGE:  # these rise with age, which the landings of each age do not
        rises = frame[age_columns(table)].mean().is_monotonic_increasing
        is_counted = counts is not None and bool(counts.frame["count"].notna().any())
        return rises and not table.warnings and not is_counted
    if role == "grades":  # landings name grades too, and a bare list of names defines nothing
        says_more_than_names = len(frame.columns) > 1
        return says_more_than_names and counts is None
    if role == "catch":  # one year at age is a sample, since a cohort analysis needs several
        return len(frame) > 1
    return True


def _doubt(role: str, table: Table) -> Text | None:
    """Return why a table may not be what it was taken for, if there is a reason.

    That is the reader's first warning that is not harmless, or else many unreadable rows. Aged fish are also in doubt
    if no age comes twice, and fish by age if no count is above 1.
    """
    frame = table.frame
    for warning in table.warnings:
        if warning.code not in _HARMLESS:
            return warning.text
    unreadable: list[Text] = list(table.left_out["message"][table.left_out["reason"] == "unreadable"])
    if len(unreadable) > _MOST_UNREADABLE * len(frame):
        return unreadable[0]
    if role == "aged" and not frame["age"].duplicated().any():
        return say.ONE_ROW_AN_AGE.format(table.name)
    if role == "ages" and not frame["count"].max() > 1:
        return say.NOT_FISH_AT_AGE.format(table.name)
    return None
