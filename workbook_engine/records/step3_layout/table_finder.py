"""Finding the table in a sheet."""

from dataclasses import replace

from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.step1_files.grid import Grid, shown
from workbook_engine.records.step2_values.numbers import is_number
from workbook_engine.records.step3_layout.column_roles import (
    ACROSS,
    Claims,
    assignments,
    claims_under,
    refuse_ties,
    unheaded_upper,
    with_unit_beside,
)
from workbook_engine.records.step3_layout.crosstab import cross_table, unheaded_labels
from workbook_engine.records.step3_layout.header import Header, heading_in, is_unit
from workbook_engine.records.step3_layout.header_roles import BY_LETTER, DIMENSIONS, Heading
from workbook_engine.records.step3_layout.label_runs import is_axis, is_summary
from workbook_engine.records.step3_layout.measure_columns import measures_across
from workbook_engine.records.step3_layout.series import indices_across, one_row_as_list
from workbook_engine.records.step3_layout.table_shape import Across, Layout
from workbook_engine.text import listed

_MOST_ROWS_TURNED = 50


class NoTableError(InputError):
    """A sheet without the table. That is no fault if another sheet has it."""

    #: How many of the table's roles the likeliest header had.
    nearness = 0


def find_table(grid: Grid, reading: Reading) -> tuple[Grid, Layout]:
    """The first header that has all that the kind needs, with the grid turned if the headers run down the side."""
    if reading.kind in ("weight-at-age", "maturity"):
        grid = one_row_as_list(grid) or grid
    # A header without a class is the last resort, since a title or a cross-table's corner could pass for one.
    if layout := (reading.unclassed and _search(grid, replace(reading, unclassed=False))) or _search(grid, reading):
        if layout.top <= layout.bottom and grid.row(layout.bottom) in grid.head[: layout.top]:
            raise reading.error(say.SECOND_TABLE, reading.place(grid, layout.top))
        return grid, layout
    if grid.height <= _MOST_ROWS_TURNED:
        starts = (index for index, row in enumerate(grid.head) if sum(cell != "" for cell in row) > 2)
        turned = grid.cut(slice(next(starts, 0), None), slice(0, None)).turn()
        if (layout := _search(turned, reading)) and (
            reading.kind == "index" or (len(layout.headings) > 1 and not layout.across)
        ):
            return turned, layout
    raise _nothing_found(grid, reading)


def _headers(grid: Grid) -> list[int]:
    return [top for top, row in enumerate(grid.head) if any(cell != "" for cell in row)]


def _search(grid: Grid, reading: Reading) -> Layout | None:
    layouts = (_layout_at(Header.at(grid, top), reading) for top in _headers(grid))
    return next(filter(None, layouts), None)


def _layout_at(header: Header, reading: Reading) -> Layout | None:
    first_below = next((cell for cell in header.next_row if cell != ""), "")
    if len(shown(first_below)) > 1 and heading_in(first_below) and not is_summary(first_below):
        return None  # a title: the header is still to come
    claims = claims_under(header, reading)
    if by_letter := [one for one, *_ in claims.values() if one.tier == BY_LETTER]:
        if any(is_number(header.words[one.column]) for one in by_letter if one.role in DIMENSIONS):
            header = Header(header.grid, header.top, header.top - 1)  # the file has no header
        elif not any(map(is_number, header.next_row)):
            return None
    shape = None
    if reading.kind == "index":
        shape = indices_across(header, {role: rivals[0] for role, rivals in claims.items()})
    elif claims or _has_blank_corner(header) or _has_worded_axis(header):
        shape = _shape(header, claims, reading)
    if shape is None:
        return None
    headings, across = shape
    refuse_ties(claims, headings, header, reading)
    headings = {
        role: with_unit_beside(one, header) for role, one in (headings | unheaded_upper(header, headings)).items()
    }
    used = {one.column for one in headings.values()}
    if across:
        used |= {*across.totals, *(column for _, columns in across.amounts for column in columns)}
    columns = range(len(header.words))
    ignored = [column for column in columns if column not in used and not header.is_empty(column)]
    return Layout(header.top, header.bottom, headings, [*map(header.title, columns)], ignored, across)


def _shape(header: Header, claims: Claims, reading: Reading) -> tuple[dict[str, Heading], Across | None] | None:
    """A list of records, else a cross-table, else one fish a row."""
    schema, headings = reading.schema, {role: rivals[0] for role, rivals in claims.items()}
    if reading.kind in ("counts", "catch") and (paired := measures_across(header, claims, reading)):
        return paired
    told = next(
        (role for role, text in assignments(reading.options).items() if text == ACROSS and schema.uses(role)), None
    )
    if not told and not schema.missing(headings):
        first = min(one.column for one in headings.values()) if reading.kind == "counts" else 0
        return headings | unheaded_labels(header, first, set(headings), reading), None
    if crossed := cross_table(header, headings, reading, told):
        return crossed
    if schema.cell is None and headings:
        headings |= unheaded_labels(header, min(one.column for one in headings.values()), set(headings), reading)
        return None if schema.missing(headings) else (headings, None)
    single_fish = reading.kind == "counts" and "length_cm" in headings and "upper" not in headings
    return (headings, None) if single_fish and not told else None


def _has_blank_corner(header: Header) -> bool:
    """Whether a row without a known word can head a cross-table. A row of data must not pass for one."""
    columns = [column for column, word in enumerate(header.words) if word != "" and not is_unit(word)]
    labels = [header.words[column] for column in columns]
    above = ([cell for cell in row if cell != ""] for row in header.grid.head[: header.top])
    return (
        len(labels) > 1
        and any(cell != "" for cell in header.next_row[: columns[0]])
        and (is_axis(labels) or not any(map(is_number, labels)))
        and not any(len(row) > 2 and any(map(is_number, row)) for row in above)
    )


def _has_worded_axis(header: Header) -> bool:
    """Whether an unknown word stands before labels that no row of data would have, such as `0歳` or `2019年`."""
    corner, *labels = [word for word in header.words if word != ""] or [""]
    years = all(shown(label).isdecimal() and 1900 < int(shown(label)) < 2100 for label in labels)
    return not is_number(corner) and is_axis(labels) and (years or not any(map(is_number, labels)))


def _nothing_found(grid: Grid, reading: Reading) -> NoTableError:
    """Say what the likeliest header lacks."""
    schema = reading.schema
    found = [(claims_under(header, reading), header) for header in (Header.at(grid, top) for top in _headers(grid))]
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
    return error
