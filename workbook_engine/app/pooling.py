"""A form's field of records may have several files, and several species in a file. This module makes one table."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from workbook_engine.app import words as say
from workbook_engine.batching.new_project.files import SurveyedFile, differing_parts, distinct_names
from workbook_engine.batching.plan.joined_tables import joined
from workbook_engine.errors import InputError
from workbook_engine.options.reading import reading_fields
from workbook_engine.records import ReadOptions, Table, fold, read_table

Reading = Mapping[str, Any]  # a list of values for each reading option


def read_records(path: Path, reading: Reading, *, show: bool = False) -> Table:
    """Read records in which some rows may have no grade, as those of other species often have none."""
    how = ReadOptions(**reading_fields(reading, "counts", (), main=True))
    return read_table("counts", path, how, name=path.name, unclassed=True, show=show)


def pooled_records(files: Sequence[tuple[Path, Reading]], species: str, *, needs_grades: bool) -> Table:
    """Return the files' records as one table: those of `species`, if one is chosen.

    With `needs_grades`, a row of that species that has no class is refused.
    """
    read_tables = [read_records(path, reading) for path, reading in files]
    species_found = distinct_names(name for table in read_tables for name in _surveyed(table).distinct("species"))
    if not species and len(species_found) == 1:  # the form then has no menu of species
        species = species_found[0]
    tables = [_of_species(table, species) for table in read_tables]
    if needs_grades:
        for table in tables:
            _refuse_ungraded(table)
    if len(tables) == 1:
        return tables[0]
    spans = {month: span for table in tables for month, span in table.month_spans.items()}
    return replace(joined(_with_markets(tables)), month_spans=spans)


def _surveyed(table: Table) -> SurveyedFile:
    return SurveyedFile(table.name, "landings", table)


def _of_species(table: Table, species: str) -> Table:
    """Return a table's rows of one species. A table that names none is taken to be of it."""
    if not species:
        return table
    frame = table.frame
    if "species" not in frame:
        return replace(table, frame=frame.assign(species=species))
    return replace(table, frame=frame[frame["species"].astype(str).map(fold) == fold(species)])


def _refuse_ungraded(table: Table) -> None:
    """Refuse a row with no grade in a table that has no other classes, since its fish would be in no figure."""
    if "grade" not in table.frame or not {"lower", "age"}.isdisjoint(table.frame):
        return
    is_blank = table.frame["grade"].astype(object).fillna("") == ""
    if is_blank.any():
        raise InputError(say.NO_GRADE.format(table.place(is_blank.idxmax())))


def _with_markets(tables: Sequence[Table]) -> list[Table]:
    """Name a table's market after its file, if it names none and another file has some of the same years."""
    files = [_surveyed(table) for table in tables]
    parts = differing_parts(files)
    labelled = []
    for table, file in zip(tables, files, strict=True):
        others_years = {year for other in files if other is not file for year in other.distinct("year")}
        if file.distinct("market") or others_years.isdisjoint(file.distinct("year")):
            labelled.append(table)
        else:
            labelled.append(replace(table, frame=table.frame.assign(market=parts[file.name] or file.name)))
    return labelled
