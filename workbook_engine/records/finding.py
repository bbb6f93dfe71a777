"""Finding the table in a sheet."""

import re
from dataclasses import replace

from workbook_engine.errors import InputError
from workbook_engine.records.axes import is_axis
from workbook_engine.records.cells import Grid, shown
from workbook_engine.records.crosstab import cross_table, unheaded_labels
from workbook_engine.records.header import Header, heading_in, is_unit
from workbook_engine.records.layout import AMOUNTS, LENGTHS, SCHEMAS, Layout
from workbook_engine.records.names import plain
from workbook_engine.records.numbers import is_number, number_or_nan
from workbook_engine.records.options import ReadOptions, column_number
from workbook_engine.records.reading import Reading, some
from workbook_engine.records.roles import DIMENSIONS, ROLES, Heading, role_named, split_unit, with_unit
from workbook_engine.records.units import unit_named
from workbook_engine.text import Text, listed
from workbook_engine.text import records as say

SHEET, ACROSS = "@sheet", "@across"
_MOST_TURNED = 50, 2000


class NoTableError(InputError):
    """A sheet without the table. That is no fault if another sheet has it."""

    #: How many of the table's roles the likeliest header had.
    nearness = 0


def assignments(options: ReadOptions) -> dict[str, str]:
    """`--column ROLE=HEADER` as a mapping."""
    assigned = {}
    for option in options.column:
        name, _, header = option.replace("＝", "=", "=" not in option).partition("=")
        role = role_named(name)
        if role is None or not header.strip():
            raise InputError(say.BAD_COLUMN_OPTION.format(value=option, roles=listed(ROLES, len(ROLES))))
        assigned[role] = header.strip()
    return assigned


def find_table(grid: Grid, reading: Reading) -> tuple[Grid, Layout]:
    """The first header that has all that the kind needs, with the grid turned if the headers run down the side."""
    if layout := _search(grid, reading):
        return grid, layout
    if grid.height <= _MOST_TURNED[0] and len(grid.columns) <= _MOST_TURNED[1]:
        starts = (index for index, row in enumerate(grid.head) if sum(cell != "" for cell in row) > 2)
        turned = grid.cut(slice(next(starts, 0), None), slice(0, None)).turn()
        if (layout := _search(turned, reading)) and len(layout.headings) > 1 and not layout.across:
            return turned, layout
    raise _nothing_found(grid, reading)


def _search(grid: Grid, reading: Reading) -> Layout | None:
    for top, row in enumerate(grid.head):
        if any(cell != "" for cell in row) and (layout := _layout_at(Header.at(grid, top), reading)):
            return layout
    return None


def _layout_at(header: Header, reading: Reading) -> Layout | None:
    first_below = next((cell for cell in header.next_row if cell != ""), "")
    if len(shown(first_below)) > 1 and heading_in(first_below):
        return None  # a title: the header is still to come
    schema, assigned = SCHEMAS[reading.kind], assignments(reading.options)
    rivals = _rivals(header, reading)
    headings = {role: found[0] for role, found in rivals.items()}
    if by_letter := [one for one in headings.values() if one.tier == -2]:
        if any(is_number(header.words[one.column]) for one in by_letter if one.role in DIMENSIONS):
            header = Header(header.grid, header.top, header.top - 1)  # the file has no header
        elif not any(map(is_number, header.next_row)):
            return None
    if not headings and not _has_blank_corner(header):
        return None
    told = next((role for role, text in assigned.items() if text == ACROSS and schema.uses(role)), None)
    across = None
    if told or schema.missing(headings):
        if crossed := cross_table(header, headings, reading, told):
            headings, across = crossed
        elif told or not _is_one_fish_a_row(reading.kind, headings):
            return None
    elif reading.kind == "counts":
        headings |= unheaded_labels(header, min(one.column for one in headings.values()), set(headings), reading)
    _refuse_ties(rivals, headings, header, reading)
    headings |= _unheaded_upper(header, headings)
    headings, coded = _with_units_beside(header, headings)
    used = {one.column for one in headings.values()} | {
        *(across.columns if across else ()),
        *(across.totals if across else ()),
    }
    columns = range(len(header.words))
    ignored = [column for column in columns if column not in used and not header.is_empty(column)]
    return Layout(header.top, header.bottom, headings, [*map(header.title, columns)], ignored, across, coded)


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


def _is_one_fish_a_row(kind: str, headings: dict[str, Heading]) -> bool:
    return kind == "counts" and "length_cm" in headings and "upper" not in headings


def _rivals(header: Header, reading: Reading) -> dict[str, list[Heading]]:
    """For each role the columns that claim it, best first. Empty columns give way to filled ones."""
    schema = SCHEMAS[reading.kind]
    claims = _assigned_headings(header, reading)
    taken = {one.column for one in claims}
    for column in range(len(header.words)):
        if column not in taken and (heading := header.heading(column)):
            if heading.role in schema.renames:
                heading = replace(heading, role=schema.renames[heading.role], tier=heading.tier + 10)
            claims.append(heading)
    claims = [one for one in _with_title_units(claims, header, reading) if schema.uses(one.role)]
    filled = [one for one in claims if one.tier < 0 or not header.is_empty(one.column)]
    if reading.kind != "counts" or not filled:
        filled += [one for one in claims if all(one.role != other.role for other in filled)]
    rivals: dict[str, list[Heading]] = {}
    for heading in sorted(filled, key=lambda one: one.tier):
        rivals.setdefault(heading.role, []).append(heading)
    return rivals


def _assigned_headings(header: Header, reading: Reading) -> list[Heading]:
    """The columns that `--column` names: tier -1 by their header, -2 by their letter."""
    headings = []
    for role, text in assignments(reading.options).items():
        columns, tier = [c for c in range(len(header.words)) if plain(text) in header.spellings(c)], -1
        if not columns and re.fullmatch(r"[A-Z]{1,2}", text):
            columns, tier = [column_number(text) - 1 - header.grid.first_column], -2
        exact = [c for c in columns if tier == -1 and plain(shown(header.words[c])) == plain(text)]
        for column in exact or columns:
            if 0 <= column < len(header.words):
                unit = split_unit(shown(header.words[column]))[1] or unit_named(shown(header.lower[column]))
                fits = unit and unit.dimension == DIMENSIONS.get(role) and not is_number(header.lower[column])
                headings.append(Heading(role, header.title(column), unit if fits else None, tier, column))
    return headings


def _with_title_units(claims: list[Heading], header: Header, reading: Reading) -> list[Heading]:
    """`数量` under a title of （単位：尾） is a count, and a grade's `下限` under （kg） is a weight."""
    options = reading.options
    if reading.kind == "grades":
        unit = header.titles.unit("length", "weight") or (None if options.length_unit else options.unit("weight"))
        open_to_it = [one for one in claims if _says_no_measure(one) and not one.unit and one.tier >= 0]
        if unit is None and not options.length_unit and any(one.role in LENGTHS for one in open_to_it):
            raise reading.error(
                say.CM_OR_KG.format(header=open_to_it[0].text), reading.place(header.grid, header.bottom)
            )
    else:
        amounts = [one for one in claims if one.role in AMOUNTS]
        open_to_it = [
            one for one in amounts if len(amounts) == 1 and plain(one.text) in ("数量", "漁獲量", "水揚量", "catch")
        ]
        unit = header.titles.unit("count", "weight", "boxes") if open_to_it else None
    return [(unit and one in open_to_it and with_unit(one, unit)) or one for one in claims]


def _says_no_measure(heading: Heading) -> bool:
    return heading.role in ("lower", "upper", "mean_cm") and not re.search(r"長|length|[fts]l", plain(heading.text))


def _refuse_ties(rivals: dict[str, list[Heading]], used: dict[str, Heading], header: Header, reading: Reading) -> None:
    for role, (best, *others) in rivals.items():
        tied = [best, *(one for one in others if one.tier == best.tier)]
        if len(tied) > 1 and used.get(role) == best:
            names = listed(say.COLUMN_AT.format(one.text, header.letter(one.column)) for one in tied)
            message = say.SEVERAL_COLUMNS.format(columns=names, role=role, example=header.letter(best.column))
            raise reading.error(message, reading.place(header.grid, header.bottom))


def _unheaded_upper(header: Header, headings: dict[str, Heading]) -> dict[str, Heading]:
    """One header over two columns of bounds, perhaps with a column of ～ between them."""
    if "length_cm" not in headings or "lower" in headings or "upper" in headings:
        return {}
    length = headings["length_cm"]
    for column in range(length.column + 1, min(length.column + 3, len(header.words))):
        if header.words[column] != "":
            break
        rows = [header.grid.row(index) for index in range(header.bottom + 1, header.bottom + 20)]
        pairs = [(number_or_nan(row[length.column]), number_or_nan(row[column])) for row in rows]
        widths = [round(upper - lower, 6) for lower, upper in pairs if upper - lower > 0]
        if len(widths) > 1 and 2 * max(map(widths.count, widths)) > len(widths) and not any(b < a for a, b in pairs):
            return {"upper": replace(length, role="upper", column=column)}
    return {}


def _with_units_beside(header: Header, headings: dict[str, Heading]) -> tuple[dict[str, Heading], frozenset[str]]:
    """Database exports give a column's unit in another, such as 被鱗体長単位, and often as a code."""
    headings, coded = dict(headings), set()
    for role, heading in headings.items():
        if role not in DIMENSIONS or heading.unit:
            continue
        name = plain(heading.text)
        beside = [
            c for c, word in enumerate(header.words) if plain(shown(word)) in (name + "単位", name + "単位コード")
        ]
        cells = header.grid.columns[beside[0]].take(slice(header.bottom + 1, None)).values if beside else []
        units = {None if is_number(cell) else unit_named(shown(cell)) for cell in cells if cell != ""}
        if len(units) == 1 and (unit := next(iter(units))) and unit.dimension == DIMENSIONS[role]:
            headings[role] = replace(heading, unit=unit)
        elif units or name == "開始の階級値":
            coded.add(DIMENSIONS[role])
    return headings, frozenset(coded)


def _nothing_found(grid: Grid, reading: Reading) -> NoTableError:
    schema = SCHEMAS[reading.kind]
    headers = [Header.at(grid, top) for top, row in enumerate(grid.head) if any(cell != "" for cell in row)]
    if not headers:
        return NoTableError(say.AT.format(reading.place(grid), say.EMPTY))
    found = [(_rivals(header, reading), header) for header in headers]
    roles, header = max(found, key=lambda pair: (len(pair[0]), sum(word != "" for word in pair[1].words) > 1))
    missing = schema.missing(roles) or [schema.needs[-1]]
    message: Text = say.NO_HEADER.format(
        kind=reading.kind,
        wanted=listed(say.ROLE_EXAMPLES[group[0]] for group in missing),
        found=some([shown(word)[:30] for word in header.words if word != ""], 12),
        role=missing[0][0],
    )
    if schema.cell and sum(map(is_number, header.words)) > 1:
        message += say.NAME_THE_TOP
    error = NoTableError(say.AT.format(reading.place(grid, header.bottom), message))
    error.nearness = len(roles)
    return error
