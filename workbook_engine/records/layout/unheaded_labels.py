"""These give a role to columns of labels that no known header names."""

import re

import numpy as np

from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Cell, shown
from workbook_engine.records.layout.column_roles import IGNORE, is_told, is_wanted
from workbook_engine.records.layout.header import Header, corner_headings, heading_in, is_unit
from workbook_engine.records.layout.header_roles import PART, Heading
from workbook_engine.records.layout.label_runs import (
    bare_numbers,
    is_summary,
    role_of_labels,
)
from workbook_engine.records.layout.table_shape import AMOUNTS, CLASSES, KEY_KINDS
from workbook_engine.records.values.dates import period_or_none, seasons
from workbook_engine.records.values.label_kinds import is_grade, is_sexes, own_unit, role_of_name
from workbook_engine.records.values.names import totalled
from workbook_engine.records.values.numbers import is_number

_YEAR_CLASS = re.compile(r"級|生|放流|class|cohort|birth|release", re.IGNORECASE)


def unheaded_labels(
    header: Header, before: int, taken: set[str], reading: Reading, crossed: bool = False
) -> dict[str, Heading]:
    """Return headings for the columns left of `before` that plainly hold periods, names or the table's only labels.

    `taken` are the roles that the table has already, and `crossed` says that it is a cross-table.

    Names, years and months that are clear from their cells get their role outright. A column with no header, or under a
    cross-table's corner, is otherwise judged by its look and marked as guessed.
    """
    found: dict[str, Heading] = {}
    only_labels = not any(names_labels(word) for word in header.words[:before])
    for column in range(before):
        word = header.words[column]
        title = header.title(column)
        is_total = is_summary(word) and header.has_numbers(column)
        if column in header.measure_columns or is_total or is_told(IGNORE, reading, title):
            continue
        cells = [_label_in(cell) for cell in header.below(column)]
        roles = {*taken, *found}
        unheaded = word == "" or is_unit(word)
        unknown = not unheaded and not heading_in(word)
        # A corner may say what the figures are, or anything else, and leave the side unnamed.
        in_corner = only_labels and crossed and column == before - 1

        if crossed and (unknown or word == "") and (role := _role_of_names(cells, roles, reading)):
            found[role] = Heading(role, title, column=column)
        elif unknown and (crossed or "month" in taken) and _are_years(word, cells, roles, reading):
            role = "fiscal_year" if re.search("年度|fiscal|financial", shown(word), re.IGNORECASE) else "year"
            found[role] = Heading(role, title, column=column)
        elif unknown and _are_months(word, cells, roles, reading):
            found["month"] = Heading("month", title, column=column)
        elif unheaded or in_corner:
            role = _role_by_look(cells, roles, reading, only_labels=only_labels, doubtful=unknown or bool(found))
            if role == "grade" and unknown and reading.kind not in KEY_KINDS:
                continue  # Any words look like grades, so an unknown header counts against them.
            if role and role not in roles and reading.schema.uses(role):
                found[role] = Heading(role, title, column=column, guessed=True)
    return found


def _label_in(cell: Cell) -> Cell:
    """Return `1月` for `1月計`, and any other cell as it is."""
    if isinstance(cell, str):
        return totalled(cell) or cell
    return cell


def _role_by_look(
    cells: list[Cell], taken: set[str], reading: Reading, *, only_labels: bool, doubtful: bool
) -> str | None:
    """Guess the role of a column of labels that has no known header, or return None.

    Unless these are the table's `only_labels`, only a period is accepted. If the column is `doubtful`, ages or lengths
    must also step evenly. Numbers that are all below 2 are not taken for lengths.
    """
    role = role_of_labels(cells, reading.kind, taken, era=reading.options.era is not None)
    numbers = bare_numbers(cells)
    if role in ("length_cm", "age") and doubtful and not in_order(numbers):
        return None
    if role == "length_cm" and max(numbers, default=np.inf) < 2:
        return None
    # Any period looks like a date, so the column takes whichever role of a period is still free.
    if role == "date" and not any(is_number(cell) and len(shown(cell)) != 4 for cell in cells):
        return next((period for period in ("date", "month", "year") if period not in taken), None)
    return role if only_labels else None


def _are_years(word: Cell, cells: list[Cell], taken: set[str], reading: Reading) -> bool:
    """Say whether a column under a word such as 漁期 gives the years that the table lacks."""
    if reading.kind != "counts" or not taken.isdisjoint(("year", "fiscal_year")) or _YEAR_CLASS.search(shown(word)):
        return False
    labels = [cell for cell in cells if cell != "" and not is_summary(cell)]
    periods = [period_or_none(label) for label in labels]
    years = all(one and 1950 < one.year < 2050 and np.isnan(one.month) for one in periods)
    return bool(labels) and (years or bool(seasons(labels))) and is_wanted("year", reading)


def _are_months(word: Cell, cells: list[Cell], taken: set[str], reading: Reading) -> bool:
    """Say whether a column under a word such as 月集計 gives the months that the table lacks."""
    if reading.kind != "counts" or not taken.isdisjoint(("month", "date")) or _YEAR_CLASS.search(shown(word)):
        return False
    periods = [period_or_none(cell) for cell in cells if not is_summary(cell)]
    months = all(one and one.gives("month") and not one.gives("year") and not one.gives("day") for one in periods)
    return bool(periods) and months and is_wanted("month", reading)


def _role_of_names(cells: list[Cell], taken: set[str], reading: Reading) -> str | None:
    """Return the role of a side whose header says nothing, if most of its names look like one that is free."""
    names = {cell for cell in cells if not is_summary(cell)}
    if not names or any(not isinstance(name, str) or is_number(name) for name in names):
        return None
    if reading.kind != "counts":
        parts = [shown(name) for name in names]
        are_parts = all(role_of_name(name) == "gear" for name in parts) or is_sexes(parts)
        return PART if are_parts and PART not in taken and is_wanted(PART, reading) else None
    roles = ["grade" if is_grade(shown(name)) else role_of_name(own_unit(shown(name))[0]) for name in names]
    role = max(roles, key=roles.count)
    if role is None or 2 * roles.count(role) <= len(roles) or role in taken:
        return None
    if role == "species" and taken.isdisjoint(CLASSES):
        return None  # Names in kana may be the grades.
    return role if is_wanted(role, reading) else None


def in_order(numbers: list[float]) -> bool:
    """Say whether numbers could be classes, which step evenly but for gaps."""
    steps = np.abs(np.diff(list(dict.fromkeys(numbers)))).round(6)
    return len(steps) == 0 or 2 * (steps == steps.min()).sum() > len(steps)


def names_labels(word: Cell) -> bool:
    """Say whether a header is that of a column of labels."""
    heading = heading_in(word)
    return bool(corner_headings(word)) or (heading is not None and heading.role not in AMOUNTS)
