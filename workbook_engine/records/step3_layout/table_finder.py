"""Finding the table in a sheet."""

from dataclasses import replace

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, RefusalError, some
from workbook_engine.records.step1_files.grid import Grid, shown
from workbook_engine.records.step2_values.dates import period_or_none
from workbook_engine.records.step2_values.label_kinds import is_grade, is_other_figure
from workbook_engine.records.step2_values.numbers import is_number, number_or_nan
from workbook_engine.records.step3_layout.block_titles import clash, labelled
from workbook_engine.records.step3_layout.blocks import side_by_side, stacked
from workbook_engine.records.step3_layout.column_roles import (
    ACROSS,
    Claims,
    assignments,
    claims_under,
    is_wanted,
    refuse_ties,
    role_given_to,
    unheaded_upper,
    with_unit_beside,
)
from workbook_engine.records.step3_layout.crosstab import cross_table, unheaded_labels
from workbook_engine.records.step3_layout.header import Header, filled_right, heading_in, is_first_class, is_unit
from workbook_engine.records.step3_layout.header_roles import BY_LETTER, DIMENSIONS, NAMES, Heading
from workbook_engine.records.step3_layout.label_runs import is_axis, is_summary, role_of_labels
from workbook_engine.records.step3_layout.measure_columns import measures_across
from workbook_engine.records.step3_layout.measure_words import measure_of
from workbook_engine.records.step3_layout.sample_columns import Samples, as_list, find_samples
from workbook_engine.records.step3_layout.series import indices_across, one_row_as_list
from workbook_engine.records.step3_layout.table_shape import AMOUNTS, CLASSES, MEASURED_KINDS, Across, Layout
from workbook_engine.text import listed

_MOST_ROWS_TURNED = 50
_MOST_TRIED = 6


class NoTableError(RefusalError):
    """A sheet without the table. That is no fault if another sheet has it."""

    #: How many of the table's roles the likeliest header had.
    nearness = 0


def find_tables(grid: Grid, reading: Reading) -> list[tuple[Grid, Layout]]:
    """A sheet's table, or each of its blocks."""
    blocks: list[tuple[Grid, Layout | None]] = []
    for piece in side_by_side(grid) or [grid]:
        part, layout = find_table(piece, reading)
        lower = stacked(part, layout)
        blocks += [(block, None) for block in lower] or [(part, layout)]
    if len(blocks) == 1 and not blocks[0][0].block:
        return [(part, layout)]
    reading.blocks += [block.block for block, _ in blocks]
    found = []
    for block, known in blocks:
        try:
            found.append((block, known) if known else find_table(block, reading))
        except InputError:
            raise clash(blocks[1][0] if not found and len(blocks) > 1 else block, reading) from None
    return labelled(found, reading)


def find_table(grid: Grid, reading: Reading) -> tuple[Grid, Layout]:
    """The first header that has all that the kind needs. Other layouts are first rearranged into a list."""
    if reading.kind in ("weight-at-age", "maturity"):
        grid = one_row_as_list(grid) or grid
    samples = find_samples(grid, reading) if reading.kind == "counts" else None
    # A header without a class is the last resort, since a title or a cross-table's corner could pass for one.
    classed = replace(reading, unclassed=False)
    try:
        layout = _search(grid, classed)
    except InputError:
        if samples and (found := _listed(grid, samples, classed)):
            return found
        raise
    if samples and (not layout or samples.say_more_than(layout)) and (found := _listed(grid, samples, classed)):
        return found
    if not layout and (found := _turned(grid, classed)):
        return found
    if not (layout := layout or (_search(grid, reading) if reading.unclassed else None)):
        raise _nothing_found(grid, reading)
    if layout.top <= layout.bottom and grid.row(layout.bottom) in grid.head[: layout.top]:
        raise reading.error(say.SECOND_TABLE, reading.place(grid, layout.top))
    return grid, layout


def _listed(grid: Grid, samples: Samples, reading: Reading) -> tuple[Grid, Layout] | None:
    plain = replace(reading.options, column=tuple(one for one in reading.options.column if not one.endswith(ACROSS)))
    as_rows = as_list(grid, samples, reading)
    layout = _search(as_rows, replace(reading, options=plain))
    if layout and not layout.across and all(column < len(samples.about) for column in layout.ignored):
        reading.note(tell.SAMPLE_COLUMNS)
        return as_rows, layout
    return None


def _turned(grid: Grid, reading: Reading) -> tuple[Grid, Layout] | None:
    """The table whose headers run down its side."""
    if grid.height > _MOST_ROWS_TURNED:
        return None
    start = next((index for index, row in enumerate(grid.head) if sum(cell != "" for cell in row) > 2), 0)
    titles = tuple(line for row in reversed(range(start)) if (line := grid.placed(row)))
    turned = replace(grid.cut(slice(start, None), slice(0, None)).turn(), around=titles + grid.around)
    layout = _search(turned, reading)
    return (
        (turned, layout)
        if layout and (reading.kind == "index" or (len(layout.headings) > 1 and not layout.across))
        else None
    )


def _headers(grid: Grid) -> list[int]:
    return [top for top, row in enumerate(grid.head) if any(cell != "" for cell in row)]


def _search(grid: Grid, reading: Reading) -> Layout | None:
    layouts = (_layout_at(Header.at(grid, top), reading) for top in _headers(grid))
    return next(filter(None, layouts), None)


def _layout_at(header: Header, reading: Reading) -> Layout | None:
    if _is_title(header, reading) or _is_measure_row(header):
        return None
    claims = claims_under(header, reading)
    if by_letter := [one for one, *_ in claims.values() if one.tier == BY_LETTER]:
        if any(is_number(header.words[one.column]) for one in by_letter if one.role in DIMENSIONS):
            header = Header(header.grid, header.top, header.top - 1)  # the file has no header
        elif not any(is_number(cell) or is_first_class(cell) for cell in header.next_row):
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


def _is_title(header: Header, reading: Reading) -> bool:
    """Whether the header is still to come: the next row begins with a known word, and is no row of figures."""
    first_below = next((cell for cell in header.next_row if cell != ""), "")
    if len(shown(first_below)) < 2 or not heading_in(first_below) or is_summary(first_below):
        return False
    pairs = [(word, cell) for word, cell in zip(header.words, header.next_row, strict=True) if cell != ""]
    if pairs[0][0] == "" or all(period_or_none(cell) for _, cell in pairs[1:]):
        return not (
            header.measure_columns and reading.kind in MEASURED_KINDS and any(is_number(cell) for _, cell in pairs)
        )
    over_figures = [heading_in(word) for word, cell in pairs if is_number(cell)]
    measured = reading.kind in MEASURED_KINDS and header.measure_columns and over_figures
    return not (measured or any(one and one.role in DIMENSIONS for one in over_figures))


def _is_measure_row(header: Header) -> bool:
    """Whether the known word of a row of figures is one of a column of such words, as 数量 is above 金額."""
    if not any(is_number(word) and not period_or_none(word) for word in header.words):
        return False
    below = zip(header.words, header.next_row, header.upper, strict=False)
    return any(measure_of(shown(word)) and any(measure_of(shown(cell)) for cell in near) for word, *near in below)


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
    if reading.kind == "counts" and not told and (side := _unheaded_class(header, headings, reading)):
        return headings | side, None
    if schema.cell is None and headings:
        headings |= unheaded_labels(header, min(one.column for one in headings.values()), set(headings), reading)
        return None if schema.missing(headings) else (headings, None)
    single_fish = reading.kind == "counts" and "length_cm" in headings and "upper" not in headings
    return (headings, None) if single_fish and not told else None


def _unheaded_class(header: Header, headings: dict[str, Heading], reading: Reading) -> dict[str, Heading]:
    """In a list that has its amount, the nearest column to the left whose labels are plainly classes."""
    amounts = [one.column for role, one in headings.items() if role in AMOUNTS]
    taken = {one.column for one in headings.values()}
    for column in reversed(range(min(amounts, default=0))):
        cells = [cell for cell in header.below(column) if not is_summary(cell)]
        if column in taken or not cells or heading_in(header.words[column]) or is_other_figure(header.title(column)):
            continue
        role = role_of_labels(cells, "counts", (), era=False)
        worded = not all(map(is_number, cells))
        if role == "grade" and 2 * sum(is_grade(shown(cell)) for cell in cells) <= len(cells):
            continue
        if role in CLASSES and (worded or header.words[column] == "") and is_wanted(role, reading):
            return {role: Heading(role, header.title(column), column=column, guessed=True)}
    return {}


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
    error.tries = [("column", one) for one in _roles_to_try(header, missing[0], roles, reading)]
    return error


def _roles_to_try(header: Header, group: tuple[str, ...], claims: Claims, reading: Reading) -> list[str]:
    """The missing role for each free column whose cells could have it, and roles for the labels along the top."""
    taken = {one.column for rivals in claims.values() for one in rivals}
    over = filled_right(header.upper) if header.top < header.bottom else [""] * len(header.words)
    free = [c for c, word in enumerate(header.words) if c not in taken and not (is_summary(word) or header.heading(c))]
    free = [c for c in free if not (heading_in(over[c]) or is_other_figure(header.title(c)) or header.is_empty(c))]
    numeric = [column for column in free if 2 * sum(map(is_number, header.below(column))) > len(header.below(column))]
    tries = []
    for column in free[:_MOST_TRIED]:
        word = shown(header.words[column])
        name = (
            word
            if word and header.words.count(word) == 1 and not is_number(word) and "\n" not in word
            else header.letter(column)
        )
        large = np.nanmax([0, *map(number_or_nan, header.below(column))]) > 2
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
