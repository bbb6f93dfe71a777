"""These word the refusal of a sheet without the table: what its likeliest header lacks, and what might supply it."""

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
from workbook_engine.records.layout.header import Header, heading_in
from workbook_engine.records.layout.header_roles import DIMENSIONS, NAMES, PERIODS
from workbook_engine.records.layout.label_runs import could_be_on_axis, is_summary
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.label_kinds import is_other_figure
from workbook_engine.records.values.numbers import is_number, number_or_nan
from workbook_engine.text import Text, listed

_MOST_TRIED = 6
_NO_LENGTH = re.compile(r"(?:[尾係指]数|率|割合|量)$")


class NoTableError(RefusalError):
    """A sheet lacks the table. That is no fault if another sheet has it."""

    #: How many of the table's roles the likeliest header had.
    nearness = 0


def filled_rows(grid: Grid) -> list[int]:
    """Return the rows in which a header could begin."""
    return [top for top, row in enumerate(grid.head) if any(cell != "" for cell in row)]


def nothing_found(grid: Grid, reading: Reading) -> NoTableError:
    """Return the refusal that says what the likeliest header lacks.

    The likeliest header is the one with the most known roles. A sheet that is empty, or has nothing under that header,
    gets a refusal that says just that.
    """
    schema = reading.schema
    headers = [Header.at(grid, top) for top in filled_rows(grid)]
    if not headers:
        return NoTableError(say.AT.format(reading.place(grid), say.EMPTY))

    def likelihood(header: Header) -> tuple[int, bool]:
        return len(claims_under(header, reading)), sum(word != "" for word in header.words) > 1

    header = max(headers, key=likelihood)
    claims = claims_under(header, reading)
    words = [word for word in header.words if word != ""]
    header_ends_sheet = header.bottom >= max(filled_rows(grid)) and grid.height <= len(grid.head)
    if claims and header_ends_sheet and not any(map(is_number, words)):
        return NoTableError(say.AT.format(reading.place(grid), say.NO_DATA))
    missing = schema.missing(claims) or [schema.needs[-1]]
    like_cross_table = schema.cell is not None and sum(map(is_number, words)) > 1
    wanted = missing[:1] if like_cross_table else missing
    message = say.NO_HEADER.format(
        as_kind=Text(f"to be read as {reading.kind}, ", ""),  # the name means nothing to a Japanese reader
        wanted=listed(say.ROLE_EXAMPLES[group[0]] for group in wanted),
        found=some([shown(word)[:30] for word in words], 12),
        role=missing[0][0],
    )
    empty = [column for column, word in enumerate(header.words) if heading_in(word) and header.is_empty(column)]
    if empty:
        message += say.EMPTY_COLUMNS.format(columns=some([header.title(column) for column in empty]))
    if claims and schema.cell and sum(not heading_in(word) for word in words) > 1:
        message += say.NAME_THE_TOP
    error = NoTableError(say.AT.format(reading.place(grid, header.bottom), message))
    error.nearness = len(claims)
    error.tries = [("column", one) for one in _roles_to_try(header, missing[0], claims, reading)]
    return error


def _roles_to_try(header: Header, missing: tuple[str, ...], claims: Claims, reading: Reading) -> list[str]:
    """Return values for `--column`: roles for the top, and a missing role for each free column that could have it."""
    free = _free_columns(header, claims)
    numeric = [column for column in free if 2 * sum(map(is_number, header.below(column))) > len(header.below(column))]
    tries = []
    if reading.schema.cell and len(numeric) > 1 and not role_given_to(ACROSS, reading):
        numbered = any(is_number(header.words[column]) for column in numeric)
        roles = ("month", "year", "age", "length_cm") if numbered else NAMES
        tries += [f"{role}={ACROSS}" for role in roles if reading.schema.uses(role) and role not in claims]
    # A column under a year, a month or an age is one of a run, and so has no role of its own.
    not_in_a_run = [column for column in free if not could_be_on_axis(header.words[column]) or len(numeric) < 2]
    for column in not_in_a_run[:_MOST_TRIED]:
        name = _name_in_option(header, column)
        tries += [f"{role}={name}" for role in missing if _could_be(role, header, column, column in numeric)]
    return tries


def _free_columns(header: Header, claims: Claims) -> list[int]:
    """Return the filled columns that nothing explains: no role, no total, no money."""
    taken = {one.column for rivals in claims.values() for one in rivals}
    return [
        column
        for column, word in enumerate(header.words)
        if column not in taken
        and not (is_summary(word) or header.heading(column) or heading_in(header.over[column]))
        and not (is_other_figure(header.title(column)) or header.is_empty(column))
    ]


def _name_in_option(header: Header, column: int) -> str:
    """Return a column's header if that names it alone and can be typed, and otherwise its letter."""
    word = shown(header.words[column])
    if word and header.words.count(word) == 1 and not is_number(word) and "\n" not in word:
        return word
    return header.letter(column)


def _could_be(role: str, header: Header, column: int, numeric: bool) -> bool:
    """Say whether a column's cells could have this role.

    A grade needs words, and a role with a unit needs numbers. A length must also reach above 2 and not be headed as a
    count or a rate. A column of periods can be nothing else.
    """
    if role in ("lower", "boxes", "fiscal_year"):  # A plainer role of the same group is offered instead.
        return False
    if role not in PERIODS and all(map(period_or_none, header.below(column))):
        return False
    if role == "grade":
        return not numeric
    if role == "length_cm":
        largest = np.nanmax([0, *map(number_or_nan, header.below(column))])
        return numeric and largest > 2 and not _NO_LENGTH.search(shown(header.words[column]))
    return numeric or role not in DIMENSIONS
