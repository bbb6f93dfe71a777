"""Columns of labels that no known header names."""

import re

import numpy as np

from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Cell, shown
from workbook_engine.records.layout.column_roles import IGNORE, is_told, is_wanted
from workbook_engine.records.layout.header import Header, corner_headings, heading_in, is_unit
from workbook_engine.records.layout.header_roles import Heading
from workbook_engine.records.layout.label_runs import (
    bare_numbers,
    is_summary,
    role_of_labels,
)
from workbook_engine.records.layout.table_shape import AMOUNTS, CLASSES
from workbook_engine.records.values.dates import period_or_none, seasons
from workbook_engine.records.values.label_kinds import is_grade, own_unit, role_of_name
from workbook_engine.records.values.names import totalled
from workbook_engine.records.values.numbers import is_number

_YEAR_CLASS = re.compile(r"級|生|放流|class|cohort|birth|release", re.IGNORECASE)


def unheaded_labels(
    header: Header, before: int, taken: set[str], reading: Reading, crossed: bool = False
) -> dict[str, Heading]:
    """Columns at the left that have no header, but plainly hold periods, or else the only labels there are."""
    found: dict[str, Heading] = {}
    alone = not any(names_labels(word) for word in header.words[:before])
    for column in range(before):
        word = header.words[column]
        # A corner may say what the cells are, or anything else, and leave the side unnamed.
        in_corner = alone and crossed and column == before - 1
        if column in header.measure_columns or is_summary(word) or is_told(IGNORE, reading, header.title(column)):
            continue
        cells = [(isinstance(cell, str) and totalled(cell)) or cell for cell in header.below(column)]
        unknown = word != "" and not is_unit(word) and not heading_in(word)
        if crossed and (unknown or word == "") and (named := _role_of_names(cells, {*taken, *found}, reading)):
            found[named] = Heading(named, header.title(column), column=column)
            continue
        if unknown and (crossed or "month" in taken) and _are_years(word, cells, {*taken, *found}, reading):
            if re.search("年度|fiscal|financial", shown(word), re.IGNORECASE):
                year = "fiscal_year"
            else:
                year = "year"
            found[year] = Heading(year, header.title(column), column=column)
            continue
        if word != "" and not is_unit(word) and not in_corner:
            continue
        role = role_of_labels(cells, reading.kind, {*taken, *found}, reading.options.era is not None)
        if role in ("length_cm", "age") and (unknown or len(found) > 0) and not in_order(bare_numbers(cells)):
            continue
        if role == "length_cm" and max(bare_numbers(cells), default=np.inf) < 2:
            continue
        if role == "date" and not any(is_number(cell) and len(shown(cell)) != 4 for cell in cells):
            role = next((period for period in ("date", "month", "year") if period not in {*taken, *found}), None)
        elif not alone or (
            role == "grade" and reading.kind != "key" and word != "" and not (is_unit(word) or heading_in(word))
        ):
            continue
        if role and role not in {*taken, *found} and reading.schema.uses(role):
            found[role] = Heading(role, header.title(column), column=column, guessed=True)
    return found


def _are_years(word: Cell, cells: list[Cell], taken: set[str], reading: Reading) -> bool:
    """Whether a column under a word such as 漁期 gives the years that the table lacks."""
    if reading.kind != "counts" or not taken.isdisjoint(("year", "fiscal_year")) or _YEAR_CLASS.search(shown(word)):
        return False
    labels = [cell for cell in cells if cell != "" and not is_summary(cell)]
    periods = [period_or_none(label) for label in labels]
    years = all(one and 1950 < one.year < 2050 and np.isnan(one.month) for one in periods)
    return bool(labels) and (years or bool(seasons(labels))) and is_wanted("year", reading)


def _role_of_names(cells: list[Cell], taken: set[str], reading: Reading) -> str | None:
    """The role of a side whose header says nothing, but whose names do."""
    names = {cell for cell in cells if not is_summary(cell)}
    if (
        reading.kind != "counts"
        or not names
        or not all(isinstance(name, str) and not is_number(name) for name in names)
    ):
        return None
    roles = ["grade" if is_grade(shown(name)) else role_of_name(own_unit(shown(name))[0]) for name in names]
    role = max(roles, key=roles.count)
    if 2 * roles.count(role) <= len(roles) or role in taken or (role == "species" and taken.isdisjoint(CLASSES)):
        return None
    if role and is_wanted(role, reading):
        return role
    return None


def in_order(numbers: list[float]) -> bool:
    """Whether numbers could be classes: those step evenly, but for gaps."""
    steps = np.abs(np.diff(list(dict.fromkeys(numbers)))).round(6)
    return len(steps) == 0 or 2 * (steps == steps.min()).sum() > len(steps)


def names_labels(word: Cell) -> bool:
    """Whether a header is that of a column of labels."""
    heading = heading_in(word)
    return bool(corner_headings(word)) or (heading is not None and heading.role not in AMOUNTS)
