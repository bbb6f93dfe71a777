"""The files of a project are read here, each once."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import combinations

import pandas as pd

from workbook_engine.batching import words as say
from workbook_engine.batching.project.project import LANDED_KG, FromRecords, Project, RecordsFile, TableFile
from workbook_engine.building.earlier_results import results_as_table
from workbook_engine.errors import InputError
from workbook_engine.options import Option
from workbook_engine.records import Table, fold, read_table
from workbook_engine.text import Note, Text

_SAME_LANDING = ("year", "month", "date", "market", "species", "gear", "grade")


@dataclass
class RecordSet:
    """A record set is the files of one name in the project, as they were read."""

    tables: list[Table] = field(default_factory=list)
    files: list[RecordsFile] = field(default_factory=list)  # of the tables
    unreadable: dict[str, Text] = field(default_factory=dict)
    warnings: list[Note] = field(default_factory=list)
    overlaps: list[tuple[Note, set[str]]] = field(default_factory=list)  # each with its two files


class Inputs:
    """The inputs of one run are read when a step first asks for them, and then kept."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self.record_sets: dict[str, RecordSet] = {}
        self._tables: dict[str, Table | InputError] = {}

    def records(self, name: str) -> RecordSet:
        """Return a set of records. A file that cannot be read is noted, and does not stop the others."""
        if name not in self.record_sets:
            found = self.record_sets[name] = RecordSet()
            for file in self._project.records[name]:
                self._add(found, file, unclassed=self._only_weighed(name))
            found.overlaps = _overlaps(found.tables)
            found.warnings += (note for note, _ in found.overlaps)
        return self.record_sets[name]

    def table(self, file: TableFile, option: Option) -> Table:
        """Return a table that is not records, or raise why it cannot be read."""
        assert option.kind is not None
        known = repr((file, option.kind))
        if known not in self._tables:
            try:
                ours = results_as_table(file.path, option)
                table = ours or read_table(option.kind, file.path, file.reading, name=file.name)
                self._tables[known] = self._renamed(table)
            except InputError as error:
                self._tables[known] = error
        if isinstance(found := self._tables[known], InputError):
            raise InputError(found.text)
        return found

    def tables(self) -> list[Table]:
        """Return the tables that are not records, and could be read."""
        return [table for table in self._tables.values() if isinstance(table, Table)]

    def all_read(self) -> bool:
        """Return whether every file that was asked for could be read."""
        faults = len(self._tables) - len(self.tables())
        return not faults and not any(found.unreadable for found in self.record_sets.values())

    def _only_weighed(self, name: str) -> bool:
        """Return whether the steps take nothing but kg from these records, which then need no grade."""
        feeds = (feed for step in self._project.steps.values() for feed in step.feeds.items())
        return all(option == LANDED_KG for option, source in feeds if source == FromRecords(name))

    def _add(self, found: RecordSet, file: RecordsFile, *, unclassed: bool) -> None:
        """Read one file into a set of records, unless it is a copy of an earlier one."""
        try:
            table = read_table(
                "counts", file.path, file.reading, name=file.name, keep_bad_rows=True, unclassed=unclassed
            )
        except InputError as error:
            found.unreadable[file.name] = error.text
            return
        for earlier, read in zip(found.files, found.tables, strict=True):
            if (read.sha256, earlier.reading, earlier.labels) == (table.sha256, file.reading, file.labels):
                found.warnings.append(Note("copy", say.COPY_OF.format(copy=file.name, original=earlier.name)))
                return
        found.files.append(file)
        found.tables.append(self._renamed(table, file.labels))

    def _renamed(self, table: Table, labels: Mapping[str, object] | None = None) -> Table:
        frame, left_out = (
            _labelled(rows, labels or {}, self._project.renamed) for rows in (table.frame, table.left_out)
        )
        return replace(table, frame=frame, left_out=left_out)


def _labelled(
    rows: pd.DataFrame, labels: Mapping[str, object], renamed: Mapping[str, Mapping[str, str]]
) -> pd.DataFrame:
    """Give rows the project's names for markets and species, and its labels where they have none."""
    if "year" in labels:
        rows = rows.assign(year=rows["year"].fillna(labels["year"]) if "year" in rows else labels["year"])
    for split, aliases in renamed.items():
        if split in labels or (aliases and split in rows):
            if split in rows:
                column = rows[split]
            else:
                column = pd.Series("", rows.index, dtype="category")
            codes, spellings = pd.factorize(column)
            names = [spelling or str(labels.get(split, "")) for spelling in (*spellings, "")]
            rows = rows.assign(**{split: pd.Categorical([aliases.get(fold(name), name) for name in names])[codes]})
    return rows


def _overlaps(tables: list[Table]) -> list[tuple[Note, set[str]]]:
    """Warn of each two files that share landings: a corrected file kept beside the old one counts fish twice."""
    if len(tables) < 2:
        return []
    notes = []
    landings = [_landings(table) for table in tables]
    for (one, these), (other, those) in combinations(zip(tables, landings, strict=True), 2):
        if these[0] == those[0] and (shared := len(these[1] & those[1])):
            text = say.FILES_OVERLAP.format(one=one.name, other=other.name, shared=shared)
            notes.append((Note("files_overlap", text), {one.name, other.name}))
    return notes


def _landings(table: Table) -> tuple[list[str], set[int]]:
    """Return the columns that tell a table's landings apart, and a hash of each landing."""
    columns = [name for name in _SAME_LANDING if name in table.frame]
    if "year" not in columns:
        return columns, set()
    return columns, set(pd.util.hash_pandas_object(table.frame[columns], index=False).unique().tolist())
