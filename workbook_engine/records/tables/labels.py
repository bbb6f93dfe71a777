"""These read the samples, grades and ages of entries."""

import datetime as dt

import numpy as np
import pandas as pd

from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_notes as tell
from workbook_engine.records.files.grid import Floats, Mask, shown
from workbook_engine.records.layout.entries import Columns, Entries
from workbook_engine.records.tables.periods import period_columns
from workbook_engine.records.values.class_labels import read_age
from workbook_engine.records.values.names import fold
from workbook_engine.text import listed


def sample_columns(entries: Entries) -> Columns:
    """Return when and where the fish were taken, and what they are, as far as the table says."""
    names = {role: entries.names(role) for role in ("market", "species", "gear") if role in entries}
    return {**period_columns(entries), **names}


def grades_of(entries: Entries, *, required: bool = True) -> pd.Categorical:
    """Return the grades as the user spelled them, but for aliases.

    A grade that a spreadsheet has turned into a date is refused, and so is a blank one if `required`.
    """
    cells = entries.fields["grade"].cells
    aliases = {fold(alias): grade for alias, grade in entries.reading.options.aliases.items()}
    entries.reject(cells.where(lambda cell: isinstance(cell, dt.date)), "grade", cause.CLASS_BECAME_DATE)
    if required:
        entries.require(~cells.blank, "grade")
    if used := [f"{name} = {aliases[fold(name)]}" for name in map(shown, cells.values) if fold(name) in aliases]:
        entries.reading.note(tell.ALIASES.format(aliases=listed(used)))
    return entries.names("grade", lambda name: aliases.get(fold(name), name))


def ages_of(entries: Entries, *, required: bool = True) -> tuple[Floats, Mask]:
    """Return each entry's age, and whether it is a plus group. A missing age is NaN unless `required`.

    If every age is marked, as in 0+, 1+, 2+, the sign means completed years. Only `++` or a word such as 以上 then
    marks a plus group.
    """
    cells = entries.fields["age"].cells
    codes = cells.codes
    age, marked = entries.parse("age", read_age, 2).T
    every_age_is_marked = len(set(age[marked == 1])) > 1 and (marked[~np.isnan(age)] == 1).all()
    if every_age_is_marked:
        # Otolith readers write 0+, 1+, 2+ for completed years, and then 3++ for a plus group.
        entries.reading.note(tell.COMPLETED_YEARS)
        marked = np.array([not fold(shown(cell)).endswith("+") or "++" in fold(shown(cell)) for cell in cells.values])
        marked &= ~np.isnan(age)
    plus = marked[codes] == 1
    if "plus" in entries:
        plus |= entries.fields["plus"].cells.where(lambda cell: fold(shown(cell)) in ("true", "1", "yes", "+", "○"))
    if required:
        entries.require(~np.isnan(age[codes]), "age", cause.NO_AGE)
    return age[codes], plus
