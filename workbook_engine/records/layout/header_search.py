"""The table begins at the first header under which it has all that its kind needs."""

from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Grid, shown
from workbook_engine.records.layout.column_roles import (
    ACROSS,
    Claims,
    claims_under,
    is_wanted,
    refuse_ties,
    role_given_to,
    unheaded_upper,
    with_unit_beside,
)
from workbook_engine.records.layout.crosstab import cross_table
from workbook_engine.records.layout.header import Header, heading_in, is_unit, may_be_length_class
from workbook_engine.records.layout.header_roles import BY_LETTER, DIMENSIONS, Heading
from workbook_engine.records.layout.label_runs import is_axis, is_figure, is_summary, role_of_labels
from workbook_engine.records.layout.measure_columns import measures_across
from workbook_engine.records.layout.measure_words import measure_of
from workbook_engine.records.layout.no_table import filled_rows
from workbook_engine.records.layout.series import indices_across, weights_across
from workbook_engine.records.layout.table_shape import AMOUNTS, CLASSES, MEASURED_KINDS, SERIES_KINDS, Across, Layout
from workbook_engine.records.layout.unheaded_labels import unheaded_labels
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.label_kinds import is_grade, is_other_figure
from workbook_engine.records.values.numbers import is_number

#: The headings down the side by role, and the top if it is a cross-table.
Shape = tuple[dict[str, Heading], Across | None]


def first_layout(grid: Grid, reading: Reading) -> Layout | None:
    """Try each row as the start of the header, and return the first layout that will do, if any."""
    for top in filled_rows(grid):
        if layout := _layout_at(Header.at(grid, top), reading):
            return layout
    return None


def _layout_at(header: Header, reading: Reading) -> Layout | None:
    """Return the layout of the table under this header, if it has all that the kind needs."""
    if _is_title(header, reading) or _is_measure_row(header):
        return None
    claims = claims_under(header, reading)
    # Columns that are named by their letter fit any row, so the figures must show where the table begins.
    if by_letter := [best for best, *_ in claims.values() if best.tier == BY_LETTER]:
        if any(is_number(header.words[one.column]) for one in by_letter if one.role in DIMENSIONS):
            header = Header(header.grid, header.top, header.top - 1)  # The file has no header.
        elif not any(is_number(cell) or may_be_length_class(cell) for cell in header.next_row):
            return None

    shape: Shape | None = None
    if reading.kind in SERIES_KINDS:
        series_across = indices_across if reading.kind == "index" else weights_across
        shape = series_across(header, {role: rivals[0] for role, rivals in claims.items()})
    elif claims or _has_blank_corner(header) or _has_worded_axis(header):
        shape = _shape(header, claims, reading)
    if shape is None:
        return None
    headings, across = shape
    refuse_ties(claims, headings, header, reading)
    headings = headings | unheaded_upper(header, headings)
    headings = {role: with_unit_beside(one, header) for role, one in headings.items()}

    used = {one.column for one in headings.values()}
    if across:
        used |= {*across.totals, *(column for _, columns in across.amounts for column in columns)}
    columns = range(len(header.words))
    return Layout(
        top=header.top,
        bottom=header.bottom,
        headings=headings,
        titles=[header.title(column) for column in columns],
        ignored=[column for column in columns if column not in used and not header.is_empty(column)],
        across=across,
    )


def _is_title(header: Header, reading: Reading) -> bool:
    """Say whether this supposed header is only a title, because the real header seems to be the next row.

    The next row must begin with a known header word, and must not be a row of figures under this one.
    """
    below = [(column, cell) for column, cell in enumerate(header.next_row) if cell != ""]
    if not below:
        return False
    (first_column, first_cell), *rest = below
    if len(shown(first_cell)) < 2 or not heading_in(first_cell) or is_summary(first_cell):
        return False
    over_numbers = [heading_in(header.words[column]) for column, cell in below if is_number(cell)]
    if over_numbers and reading.kind in MEASURED_KINDS and header.measure_columns:
        return False  # The known word says what its row measures, as 数量 does.
    if header.words[first_column] == "" or all(period_or_none(cell) for _, cell in rest):
        return True
    return not any(heading and heading.role in DIMENSIONS for heading in over_numbers)


def _is_measure_row(header: Header) -> bool:
    """Say whether this supposed header is really a row of data that is labelled with a word such as 数量.

    It is if it has figures, and the cell above or below that word names a measure too, such as 金額.
    """
    if not any(map(is_figure, header.words)):
        return False
    with_neighbours = zip(header.words, header.next_row, header.upper, strict=False)
    return any(
        measure_of(shown(word)) and any(measure_of(shown(cell)) for cell in near) for word, *near in with_neighbours
    )


def _shape(header: Header, claims: Claims, reading: Reading) -> Shape | None:
    """Return the columns by role and any cross-table's top, or None if this header lacks what the kind needs.

    A header that names several measures is tried first. Then come a list of records, a cross-table, a list whose labels
    have no known header, and last a list of single fish.
    """
    schema = reading.schema
    of_counts = reading.kind == "counts"
    if reading.kind in MEASURED_KINDS and (paired := measures_across(header, claims, reading)):
        return paired
    headings = {role: rivals[0] for role, rivals in claims.items()}
    leftmost = min((one.column for one in headings.values()), default=0)
    told = role_given_to(ACROSS, reading)
    if told and not schema.uses(told):
        told = None

    if not told and not schema.missing(headings):
        if of_counts:
            headings |= unheaded_labels(header, leftmost, set(headings), reading)
        return headings, None
    if crossed := cross_table(header, headings, reading, told):
        return crossed
    if of_counts and not told and (classes := _unheaded_class(header, headings, reading)):
        return headings | classes, None
    is_never_crossed = schema.cell is None
    if is_never_crossed and headings:
        headings |= unheaded_labels(header, leftmost, set(headings), reading)
        return None if schema.missing(headings) else (headings, None)
    is_list_of_fish = of_counts and not told and "length_cm" in headings and "upper" not in headings
    if is_list_of_fish:
        return headings, None
    return None


def _unheaded_class(header: Header, headings: dict[str, Heading], reading: Reading) -> dict[str, Heading]:
    """In a list that has its amount, find the nearest column to the left whose labels are plainly classes.

    Its header must be unknown or blank, and blank if the labels are bare numbers. Grades count only if most are names
    of sizes. The result is its guessed heading by role, or is empty.
    """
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
    """Say whether a row with no known word could head a cross-table, with a blank over the side's labels.

    So that a row of data does not pass, any numbers in it must form a run of labels, and no row of figures may stand
    above it.
    """
    columns = [column for column, word in enumerate(header.words) if word != "" and not is_unit(word)]
    labels = [header.words[column] for column in columns]
    if len(labels) < 2 or all(cell == "" for cell in header.next_row[: columns[0]]):
        return False
    if any(map(is_number, labels)) and not is_axis(labels):
        return False
    above = ([cell for cell in row if cell != ""] for row in header.grid.head[: header.top])
    return not any(len(row) > 2 and any(map(is_number, row)) for row in above)


def _has_worded_axis(header: Header) -> bool:
    """Say whether an unknown word stands before labels that no row of data would have: `0歳`, or years."""
    corner, *labels = [word for word in header.words if word != ""] or [""]
    years = all(shown(label).isdecimal() and 1900 < int(shown(label)) < 2100 for label in labels)
    return not is_number(corner) and is_axis(labels) and (years or not any(map(is_number, labels)))
