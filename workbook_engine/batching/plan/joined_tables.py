"""Several files make one table: each year's aged fish, or an index that next year's file carries on."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from workbook_engine.batching import words as say
from workbook_engine.batching.project.named_files import joint_name
from workbook_engine.batching.project.project import YEARLY_KINDS
from workbook_engine.batching.state import fingerprint
from workbook_engine.errors import InputError
from workbook_engine.records import Table, fold
from workbook_engine.records.samples.tally import class_kinds
from workbook_engine.records.sheets import end_to_end
from workbook_engine.text import Note, Text, listed

_OCCASION = ("year", "market", "species")


def joined(tables: Sequence[Table]) -> Table:
    """Return the tables of one kind as one, whose `origin` says which file each row is from.

    Of tables with a row a year, each year is taken from one file. Other tables are stacked, less any sample that an
    earlier file has too. Tables without months are refused if their years begin in different months, and
    records if their fish are not classed alike. Rows get an empty market or species if only other files name one.
    """
    year_starts = {table.year_start or 1 for table in tables if "month" not in table.frame}
    if len(year_starts) > 1:
        raise InputError(say.YEARS_DIFFER.format(listed(table.name for table in tables)))
    are_records = tables[0].kind == "counts"
    if are_records and len({class_kinds(table)[0] for table in tables}) > 1:
        raise InputError(say.COLUMNS_DIFFER.format(listed(table.name for table in tables)))
    if tables[0].kind in YEARLY_KINDS:
        kept, notes, warnings = _latest_years(tables)
    else:
        kept, notes, warnings = _each_sample_once(tables)
    frames = [table.frame for table in kept]
    frame = end_to_end(frames) if are_records else pd.concat(frames, ignore_index=True)
    origins = [table.origin.loc[table.frame.index].assign(file=table.name) for table in kept]
    if tables[0].kind in YEARLY_KINDS:
        frame = frame.sort_values("year", kind="stable")
    frame.attrs = {name: value for table in tables for name, value in table.frame.attrs.items()}
    return replace(
        tables[0],
        frame=frame,
        name=joint_name([table.name for table in tables]),
        sha256=fingerprint([table.sha256 for table in tables]),
        notes=(*(note for table in tables for note in table.notes), *notes),
        warnings=(*(warning for table in tables for warning in table.warnings), *warnings),
        left_out=pd.concat([table.left_out for table in tables], ignore_index=True),
        origin=pd.concat(origins, ignore_index=True),
        year_start=next((table.year_start for table in tables if table.year_start), None),
    )


def _latest_years(tables: Sequence[Table]) -> tuple[list[Table], list[Text], list[Note]]:
    """Take each year from the file whose years end latest, and warn where another file disagrees.

    Return the trimmed tables, no notes, and the warnings.
    """
    if len({frozenset(table.frame.columns) for table in tables}) > 1:
        raise InputError(say.COLUMNS_DIFFER.format(listed(table.name for table in tables)))
    keys = [name for name in ("year", "species") if name in tables[0].frame]
    kept: list[Table] = []
    warnings = []
    for table in sorted(tables, key=lambda one: one.frame["year"].max(), reverse=True):
        frame = table.frame
        for later in kept:
            theirs = later.frame.set_index(keys)
            ours = frame.set_index(keys)
            is_shared = ours.index.isin(theirs.index)
            old = ours[is_shared].astype(float)
            new = theirs.reindex(old.index)[old.columns].astype(float)
            differs = (old.notna() & ~np.isclose(old, new)).any(axis=1).to_numpy()
            if differs.any():
                years = listed(sorted(set(frame["year"][is_shared][differs])))
                warnings.append(Note("files_disagree", say.FILES_DISAGREE.format(later.name, table.name, years)))
            frame = frame[~is_shared]
        kept.append(replace(table, frame=frame))
    return [table for table in kept if len(table.frame)], [], warnings


def _each_sample_once(tables: Sequence[Table]) -> tuple[list[Table], list[Text], list[Note]]:
    """Drop the fish of a year, market and species from a file if an earlier file has exactly the same.

    That happens when each year's list repeats the years before. If one sample only contains the other, both stay, with
    a warning. Return the trimmed tables, notes and warnings.
    """
    earlier_samples: dict[tuple[object, ...], list[tuple[str, list[str]]]] = {}
    kept = []
    notes = []
    warnings = []
    for table in tables:
        frame = table.frame
        occasions = frame.reindex(columns=_OCCASION).map(lambda label: fold(str(label))).apply(tuple, axis=1)
        is_repeated = pd.Series(False, frame.index)
        for occasion, rows in frame.groupby(occasions):
            # Each row becomes a text, so that samples compare whatever the order of their rows and columns.
            fish = sorted(map(repr, rows[sorted(rows)].itertuples(index=False, name=None)))
            for earlier_file, earlier_fish in earlier_samples.get(occasion, ()):
                if fish == earlier_fish:
                    is_repeated[rows.index] = True
                    notes.append(say.SAMPLE_REPEATED.format(table.name, earlier_file))
                elif _is_within(fish, earlier_fish) or _is_within(earlier_fish, fish):
                    warnings.append(Note("files_overlap", say.SAMPLES_OVERLAP.format(earlier_file, table.name)))
            earlier_samples.setdefault(occasion, []).append((table.name, fish))
        kept.append(replace(table, frame=frame[~is_repeated]))
    return kept, list(dict.fromkeys(notes)), list(dict.fromkeys(warnings))


def _is_within(some: Sequence[str], others: Sequence[str]) -> bool:
    """Return whether every one of some fish is among others, as in a list that has since been added to."""
    return not Counter(some) - Counter(others)
