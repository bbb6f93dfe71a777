"""The refusal of a sheet without the table: what its likeliest header lacks, and what might supply it."""

import re

import numpy as np

from workbook_engine.records import words as say
from workbook_engine.records.decisions import Reading, RefusalError, some
from workbook_engine.records.files.grid import Grid, shown
from workbook_engine.records.layout.column_roles import (
    ACROSS,
    Claims,
    claims_under,
    role_given_to,
)
from workbook_engine.records.layout.header import Header, filled_right, heading_in
from workbook_engine.records.layout.header_roles import DIMENSIONS, NAMES
from workbook_engine.records.layout.label_runs import is_summary
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.label_kinds import is_other_figure
from workbook_engine.records.values.numbers import is_number, number_or_nan
from workbook_engine.text import listed

_MOST_TRIED = 6
_NO_LENGTH = re.compile(r"(?:[尾係指]数|率|割合|量)$")


class NoTableError(RefusalError):
    """A sheet without the table. That is no fault if another sheet has it."""

    #: How many of the table's roles the likeliest header had.
    nearness = 0


def filled_rows(grid: Grid) -> list[int]:
    """The rows in which a header could begin."""
    return [top for top, row in enumerate(grid.head) if any(cell != "" for cell in row)]


def nothing_found(grid: Grid, reading: Reading) -> NoTableError:
    """Say what the likeliest header lacks."""
    schema = reading.schema
    found = [(claims_under(header, reading), header) for header in (Header.at(grid, top) for top in filled_rows(grid))]
    if not found:
        return NoTableError(say.AT.format(reading.place(grid), say.EMPTY))
    roles, header = max(found, key=lambda pair: (len(pair[0]), sum(word != "" for word in pair[1].words) > 1))
    missing = schema.missing(roles) or [schema.needs[-1]]
    crossed = schema.cell is not None and sum(map(is_number, header.words)) > 1
    unknown = sum(word != "" and not heading_in(word) for word in header.words)
    message = say.NO_HEADER.format(
        kind=reading.kind,
        wanted=listed(say.ROLE_EXAMPLES[group[0]] for group in missing[: 1 if crossed else None]),
        found=some([shown(word)[:30] for word in header.words if word != ""], 12),
        role=missing[0][0],
    )
    if empty := [header.title(c) for c, word in enumerate(header.words) if heading_in(word) and header.is_empty(c)]:
        message += say.EMPTY_COLUMNS.format(columns=some(empty))
    if roles and (crossed or (schema.cell and unknown > 1)):
        message += say.NAME_THE_TOP
    error = NoTableError(say.AT.format(reading.place(grid, header.bottom), message))
    error.nearness = len(roles)
    error.tries = [("column", one) for one in _roles_to_try(header, missing[0], roles, reading)]
    return error


def _roles_to_try(header: Header, group: tuple[str, ...], claims: Claims, reading: Reading) -> list[str]:
    """The missing role for each free column whose cells could have it, and roles for the labels along the top."""
    taken = {one.column for rivals in claims.values() for one in rivals}
    if header.top < header.bottom:
        over = filled_right(header.upper)
    else:
        over = [""] * len(header.words)
    free = [c for c, word in enumerate(header.words) if c not in taken and not (is_summary(word) or header.heading(c))]
    free = [c for c in free if not (heading_in(over[c]) or is_other_figure(header.title(c)) or header.is_empty(c))]
    numeric = [column for column in free if 2 * sum(map(is_number, header.below(column))) > len(header.below(column))]
    tries = []
    for column in [column for column in free if not period_or_none(header.words[column])][:_MOST_TRIED]:
        word = shown(header.words[column])
        if word and header.words.count(word) == 1 and not is_number(word) and "\n" not in word:
            name = word
        else:
            name = header.letter(column)
        large = np.nanmax([0, *map(number_or_nan, header.below(column))]) > 2 and not _NO_LENGTH.search(word)
        for role in (role for role in group if role not in ("lower", "boxes", "fiscal_year")):
            if (column not in numeric if role == "grade" else column in numeric or role not in DIMENSIONS) and (
                large or role != "length_cm"
            ):
                tries.append(f"{role}={name}")
    if reading.schema.cell and len(numeric) > 1 and not role_given_to(ACROSS, reading):
        worded = not any(is_number(header.words[column]) for column in numeric)
        roles = NAMES if worded else ("month", "year", "age", "length_cm")
        tries = [*(f"{role}={ACROSS}" for role in roles if reading.schema.uses(role) and role not in claims), *tries]
    return tries
