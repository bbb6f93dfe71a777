"""The first header of a grid under which the table has all that its kind needs."""

from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Grid, shown
from workbook_engine.records.layout.column_roles import (
    ACROSS,
    Claims,
    assignments,
    claims_under,
    is_wanted,
    refuse_ties,
    unheaded_upper,
    with_unit_beside,
)
from workbook_engine.records.layout.crosstab import cross_table
from workbook_engine.records.layout.header import Header, heading_in, is_first_class, is_unit
from workbook_engine.records.layout.header_roles import BY_LETTER, DIMENSIONS, Heading
from workbook_engine.records.layout.label_runs import is_axis, is_summary, role_of_labels
from workbook_engine.records.layout.measure_columns import measures_across
from workbook_engine.records.layout.measure_words import measure_of
from workbook_engine.records.layout.no_table import filled_rows
from workbook_engine.records.layout.series import indices_across
from workbook_engine.records.layout.table_shape import AMOUNTS, CLASSES, MEASURED_KINDS, Across, Layout
from workbook_engine.records.layout.unheaded_labels import unheaded_labels
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.label_kinds import is_grade, is_other_figure
from workbook_engine.records.values.numbers import is_number


def first_layout(grid: Grid, reading: Reading) -> Layout | None:
    """None if no row will do."""
    layouts = (_layout_at(Header.at(grid, top), reading) for top in filled_rows(grid))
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
    shape: tuple[dict[str, Heading], Across | None] | None = None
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
    return Layout(
        top=header.top,
        bottom=header.bottom,
        headings=headings,
        titles=[*map(header.title, columns)],
        ignored=ignored,
        across=across,
    )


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
    schema = reading.schema
    headings = {role: rivals[0] for role, rivals in claims.items()}
    if reading.kind in ("counts", "catch") and (paired := measures_across(header, claims, reading)):
        return paired
    told = next(
        (role for role, text in assignments(reading.options).items() if text == ACROSS and schema.uses(role)), None
    )
    if not told and not schema.missing(headings):
        if reading.kind == "counts":
            first = min(one.column for one in headings.values())
        else:
            first = 0
        return headings | unheaded_labels(header, first, set(headings), reading), None
    if crossed := cross_table(header, headings, reading, told):
        return crossed
    if reading.kind == "counts" and not told and (side := _unheaded_class(header, headings, reading)):
        return headings | side, None
    if schema.cell is None and headings:
        headings |= unheaded_labels(header, min(one.column for one in headings.values()), set(headings), reading)
        if schema.missing(headings):
            return None
        return (headings, None)
    single_fish = reading.kind == "counts" and "length_cm" in headings and "upper" not in headings
    if single_fish and not told:
        return (headings, None)
    return None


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
