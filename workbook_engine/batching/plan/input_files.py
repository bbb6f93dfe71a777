"""The files of a project are read here, each once."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.joined_tables import joined
from workbook_engine.batching.plan.lost_records import Held, Holdings, LostRecords, held_by
from workbook_engine.batching.plan.row_filter import lacks_class
from workbook_engine.batching.project.project import LANDED_KG, FromRecords, Project, RecordsFile, TableFile, TableFiles
from workbook_engine.building.earlier_results import results_as_table
from workbook_engine.errors import InputError
from workbook_engine.options import Option
from workbook_engine.records import Table, fold, read_table
from workbook_engine.records.coverage.coverage import MonthlyTotals
from workbook_engine.text import Note, Text

_SAME_LANDING = ("year", "month", "date", "market", "species", "gear", "grade")


@dataclass
class RecordSet:
    """A record set is the files of one name in the project, as they were read."""

    tables: list[Table] = field(default_factory=list)
    files: list[RecordsFile] = field(default_factory=list)  # of the tables
    unreadable: dict[str, Text] = field(default_factory=dict)  # why, by the file's name
    warnings: list[Note] = field(default_factory=list)
    overlaps: list[tuple[Note, set[str]]] = field(default_factory=list)  # each with its two files
    held: dict[str, list[Held]] = field(default_factory=dict)  # by file, with what is lost under its file's name
    lost: LostRecords = field(default_factory=lambda: LostRecords({}))

    @cached_property
    def monthly(self) -> MonthlyTotals:
        """Return the records added up by species, market and month, from which any stock's coverage is taken."""
        return MonthlyTotals(self.tables)

    @cached_property
    def without_class(self) -> dict[str, pd.DataFrame]:
        """Return the landings that have no grade, by their file's name."""
        return {table.name: table.frame[lacks_class(table)] for table in self.tables}

    @cached_property
    def species(self) -> set[str]:
        """Return every species in the records."""
        return {name for table in self.tables if "species" in table.frame for name in table.frame["species"].unique()}


class Inputs:
    """The inputs of one run are read when a step first asks for them, and then kept."""

    def __init__(self, project: Project, held_before: Mapping[str, Holdings]) -> None:
        self._held_before = held_before
        self._project = project
        self.record_sets: dict[str, RecordSet] = {}
        self._tables: dict[str, Table | InputError] = {}

    def records(self, name: str) -> RecordSet:
        """Return a set of records. A file that cannot be read is noted, and does not stop the others."""
        if name not in self.record_sets:
            self.record_sets[name] = self._record_set(name)
        return self.record_sets[name]

    def _record_set(self, name: str) -> RecordSet:
        """Read the files of one set of records, skipping copies, and noting overlaps and lost records.

        Of two files with the same records, the one with the longer name is taken for the copy. An unreadable file keeps
        the last run's account of what it held.
        """
        found = RecordSet()
        files = self._project.records[name]
        kept: dict[int, _Landings] = {}  # by the file's position
        # The shorter name goes first, since a copy's is its original's and more.
        for position, file in sorted(enumerate(files), key=lambda placed: len(placed[1].name)):
            try:
                read = _Landings(self._read(file, name))
            except InputError as error:
                found.unreadable[file.name] = error.text
                continue
            original = next((earlier.table for earlier in kept.values() if read.is_copy_of(earlier)), None)
            if original:
                found.warnings.append(Note("copy", say.COPY_OF.format(copy=file.name, original=original.name)))
            else:
                kept[position] = read
        landings = [kept[position] for position in sorted(kept)]
        found.files = [files[position] for position in sorted(kept)]
        found.tables = [read.table for read in landings]
        held_before = self._held_before.get(name, {})
        held_today = {table.name: held_by(table) for table in found.tables}
        held_by_lost_files = {file: held for file, held in held_before.items() if self._project.has_lost(file)}
        found.lost = LostRecords.of(held_by_lost_files, held_today)
        held_by_unreadable = {
            file: [Held(*one) for one in held_before[file]] for file in found.unreadable if file in held_before
        }
        found.held = held_today | held_by_unreadable | dict(found.lost.by_file)
        found.overlaps = _overlaps(landings)
        found.warnings += (note for note, _ in found.overlaps)
        return found

    def table(self, source: TableFile | TableFiles, option: Option) -> Table:
        """Return a table that is not records, or raise why it cannot be read.

        The file may be a workbook of our own, whose results then serve as the table. Several files are joined into one.
        """
        if isinstance(source, TableFiles):
            tables = [self.table(file, option) for file in source.files]
            return joined(tables) if len(tables) > 1 else tables[0]
        assert option.kind is not None
        cache_key = repr((source, option.kind))
        if cache_key not in self._tables:
            try:
                from_our_workbook = results_as_table(source.path, option)
                table = from_our_workbook or read_table(option.kind, source.path, source.reading, name=source.name)
                self._tables[cache_key] = self._renamed(table)
            except InputError as error:
                self._tables[cache_key] = error
        found = self._tables[cache_key]
        if isinstance(found, InputError):
            raise InputError(found.text)
        return found

    def tables(self) -> list[Table]:
        """Return the tables that are not records, and could be read."""
        return [table for table in self._tables.values() if isinstance(table, Table)]

    def all_read(self) -> bool:
        """Return whether every file that was asked for could be read."""
        faults = len(self._tables) - len(self.tables())
        return not faults and not any(found.unreadable for found in self.record_sets.values())

    def _read(self, file: RecordsFile, records: str) -> Table:
        """Read one file of records. Landings need no grade if they feed a report, or give nothing but their kg."""
        uses = [
            (step, option)
            for step in self._project.steps.values()
            for option, source in step.feeds.items()
            if source == FromRecords(records)
        ]
        unclassed = any(step.is_report for step, _ in uses) or all(option == LANDED_KG for _, option in uses)
        table = read_table("counts", file.path, file.reading, name=file.name, keep_bad_rows=True, unclassed=unclassed)
        return self._renamed(table, file.labels)

    def _renamed(self, table: Table, labels: Mapping[str, object] | None = None) -> Table:
        """Return a table with the project's `labels` and aliases in its rows, including those that were left out."""
        frame = labelled(table.frame, labels or {}, self._project.renamed)
        left_out = labelled(table.left_out, labels or {}, self._project.renamed)
        return replace(table, frame=frame, left_out=left_out)


def labelled(
    rows: pd.DataFrame, labels: Mapping[str, object], renamed: Mapping[str, Mapping[str, str]]
) -> pd.DataFrame:
    """Return `rows` with missing years, markets and species filled from `labels`, and aliases applied.

    `renamed` maps "market" and "species" each to the project's names, by folded spelling.
    """
    if "year" in labels:
        rows = rows.assign(year=rows["year"].fillna(labels["year"]) if "year" in rows else labels["year"])
    for split, aliases in renamed.items():
        if split in labels or (aliases and split in rows):
            if split in rows:
                column = rows[split]
            else:
                column = pd.Series("", rows.index, dtype="category")
            # Each spelling is renamed once. A missing value has the code -1, and so takes the "" added at the end.
            codes, spellings = pd.factorize(column)
            names = [spelling or str(labels.get(split, "")) for spelling in (*spellings, "")]
            renamed_by_code = pd.Categorical([aliases.get(fold(name), name) for name in names])
            rows = rows.assign(**{split: renamed_by_code[codes]})
    return rows


@dataclass
class _Landings:
    """This compares one file's records with others'. Hashes are worked out only where a cheaper test cannot tell."""

    table: Table

    def is_copy_of(self, other: "_Landings") -> bool:
        """Return whether two files have the same records, whatever their encodings, formats and order."""
        ours = self.table.frame
        theirs = other.table.frame
        if ours.empty or len(ours) != len(theirs) or set(ours.columns) != set(theirs.columns):
            return False
        return self._names == other._names and np.array_equal(self._records, other._records)

    def shared_with(self, other: "_Landings") -> int:
        """Return how many landings of one date, market, species and grade both have."""
        if "year" not in self._columns or self._columns != other._columns:
            return 0
        if any(self._names[name].isdisjoint(other._names[name]) for name in self._names):
            return 0
        return len(np.intersect1d(self._occasions, other._occasions, assume_unique=True))

    @cached_property
    def _columns(self) -> list[str]:
        return [name for name in _SAME_LANDING if name in self.table.frame]

    @cached_property
    def _names(self) -> dict[str, set[str]]:
        """Return the file's years, markets and species, which tell most files apart without any hashing."""
        frame = self.table.frame
        return {name: set(map(str, frame[name].unique())) for name in ("year", "market", "species") if name in frame}

    @cached_property
    def _records(self) -> NDArray[np.uint64]:
        """Return a hash of each whole record, sorted so that the order of rows and columns does not count."""
        return np.sort(self._hashes(sorted(self.table.frame.columns)))

    @cached_property
    def _occasions(self) -> NDArray[np.uint64]:
        """Return a hash of each distinct landing: a record's date, place, species, gear and grade, without amounts."""
        return pd.unique(self._hashes(self._columns))

    def _hashes(self, columns: list[str]) -> NDArray[np.uint64]:
        return pd.util.hash_pandas_object(self.table.frame[columns], index=False).to_numpy()


def _overlaps(landings: list[_Landings]) -> list[tuple[Note, set[str]]]:
    """Warn of each two files that share landings: a corrected file kept beside the old one counts fish twice."""
    notes = []
    for one, other in combinations(landings, 2):
        if shared := one.shared_with(other):
            text = say.FILES_OVERLAP.format(one=one.table.name, other=other.table.name, shared=shared)
            notes.append((Note("files_overlap", text), {one.table.name, other.table.name}))
    return notes
