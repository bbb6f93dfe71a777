"""A cross-table: one set of labels down the side, and another along the header."""

import re
from dataclasses import replace

import numpy as np

from workbook_engine.records import words as say
from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Cell, shown
from workbook_engine.records.layout.cell_measure import SPEAKS_OF, value_heading
from workbook_engine.records.layout.column_roles import TITLE, role_given_to
from workbook_engine.records.layout.header import Header, corner_headings, filled_right, heading_in, is_unit
from workbook_engine.records.layout.header_roles import BY_NAME, NAMES, PERIODS, Heading
from workbook_engine.records.layout.label_runs import (
    bare_numbers,
    could_be_on_axis,
    is_axis,
    is_summary,
    role_of_labels,
)
from workbook_engine.records.layout.table_shape import AMOUNTS, LABELS, Across
from workbook_engine.records.layout.unheaded_labels import in_order, names_labels, unheaded_labels
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.label_kinds import is_other_figure, own_unit, role_of_name
from workbook_engine.records.values.names import is_error, is_statistic, plain
from workbook_engine.records.values.numbers import is_dash, is_number, is_unknown, number_or_nan

NOT_FISH = re.compile(
    r"金額|単価|価格|備考|水温|水深|人数|増減|番号|^no\.?$|^id$|price|value|note|remark", re.IGNORECASE
)


def cross_table(
    header: Header, headings: dict[str, Heading], reading: Reading, told: str | None
) -> tuple[dict[str, Heading], Across] | None:
    """The side and the top of the cross-table under this header, if it is one. `told` is the role of the top."""
    schema = reading.schema
    columns = _value_columns(header, headings, schema.cell == "count")
    if schema.cell is None or not columns:
        return None
    side = {role: one for role, one in headings.items() if role in LABELS and one.column not in columns}
    side = {role: one for role, one in side.items() if one.column < columns[0]} or {
        role: one for role, one in side.items() if one.column > columns[-1]
    }
    labels = [_without_unit(header.words[column]) for column in columns]
    stems = [re.fullmatch(r"([^\W\d]+)[_. ]?((?:19|20)\d\d)", shown(label)) for label in labels]
    if all(stems) and len({stem[1] for stem in stems if stem}) == 1 and not period_or_none(labels[0]):
        labels = [stem[2] for stem in stems if stem]  # catch2019, catch2020
    hints = _hints(header, columns)
    top = next((hint for hint in hints if hint.role in LABELS), None)
    guess = role_of_labels(labels, reading.kind, side, reading.options.era is not None)
    if guess in ("age", None) and reading.kind == "counts" and _are_months(header, labels):
        guess = "month"
    if not told and (swapped := _corner_names_top(header, side, labels, reading)):
        side, top = swapped
    role = told or (top and top.role) or guess
    if role is None or (role not in PERIODS and (role in side or not schema.uses(role))):
        return None
    if (
        not (told or top)
        and role in ("length_cm", "age")
        and not in_order(bare_numbers(labels))
        and _under_figures(header)
    ):
        return None
    side |= unheaded_labels(header, columns[0], {*side, role}, reading, crossed=True)
    if not side and reading.unclassed and role in PERIODS:
        words = [c for c in range(columns[0]) if header.below(c) and not any(map(is_number, header.below(c)))]
        names = [c for c in words if c not in header.measure_columns and not heading_in(header.words[c])]
        if names:
            side = {"market": Heading("market", header.title(names[0]), column=names[0], guessed=True)}
        else:
            side = {}
    if not side and not (reading.unclassed and header.measure_columns):
        return None
    if role == "grade" and not (told or top) and _has_other_class_or_amount(header, headings, side, columns):
        return None
    heading = Heading(role, "", top.unit if top else None, BY_NAME if told else 0, guessed=not (told or top))
    levels = [(heading, header.bottom, labels)]
    levels += _upper_level(header, columns, {*side, role}, role, reading) if reading.kind == "counts" else []
    # A column of the amount itself, beside the classes, is their sum and says what they are.
    beside = [one for role, one in headings.items() if role in AMOUNTS and _is_sum(header, one.column, columns)]
    value = value_heading(header, [*hints, *beside], reading)
    if reading.kind == "catch" and value.role != "count":
        raise reading.error(say.WEIGHT_NOT_NUMBERS, reading.place(header.grid))
    if schema.missing({*side, value.role, *(level[0].role for level in levels)}):
        return None
    return side, Across(
        value, columns, levels, _total_columns(header, columns) | {one.column: [columns] for one in beside}
    )


def _under_figures(header: Header) -> bool:
    return any(sum(map(is_number, row)) > 1 for row in header.grid.head[: header.top])


def _without_unit(label: Cell) -> Cell:
    if isinstance(label, str):
        return own_unit(label)[0]
    return label


def _are_months(header: Header, labels: list[Cell]) -> bool:
    """Bare numbers up to 12 are months if a title speaks of months, or if there are twelve of weights."""
    numbers = bare_numbers(labels)
    text = header.titles.text + plain(" ".join(map(shown, header.words[:2])))
    if len(numbers) < 2 or not set(numbers) <= set(range(1, 13)) or SPEAKS_OF["age"].search(text):
        return False
    by_weight = header.titles.unit("weight") or SPEAKS_OF["weight_kg"].search(text)
    return bool(
        re.search("月別|月ごと|月毎|各月|月間|monthly|bymonth", text) or (len(set(numbers)) == 12 and by_weight)
    )


def _is_sum(header: Header, total: int, columns: list[int]) -> bool:
    rows = [header.grid.row(index) for index in range(header.bottom + 1, header.bottom + 30)]
    pairs = [(number_or_nan(row[total]), np.nansum([number_or_nan(row[column]) for column in columns])) for row in rows]
    agree = [np.isclose(stated, summed, rtol=0.005) for stated, summed in pairs if stated > 0]
    return 2 * sum(agree) > len(agree)


def _value_columns(header: Header, headings: dict[str, Heading], of_fish: bool) -> list[int]:
    """Columns beside the labels whose header is no known word."""
    labelled = [one.column for role, one in headings.items() if role in LABELS and header.lower[one.column] != ""]
    taken = {one.column for one in headings.values() if one.column in labelled or header.lower[one.column] == ""}
    start = min(taken, default=-1) + 1
    if taken and not any(map(could_be_on_axis, header.words[start:])) and is_axis(header.words[: start - 1]):
        start = 0  # the labels come last
    columns = [
        column
        for column, word in enumerate(header.words[start:], start)
        if word != "" and column not in taken and not (heading_in(word) or is_summary(word) or is_unit(word))
    ]
    if of_fish:
        over = _over(header, columns, start)
        columns = [c for c in columns if not any(is_other_figure(shown(one)) for one in (header.words[c], over[c]))]
        columns = [column for column in columns if not is_summary(over[column])] or columns
    numbered = [column for column in columns if could_be_on_axis(header.words[column])]
    if numbered and role_of_labels([header.words[column] for column in numbered], "key", (), False) != "grade":
        return numbered
    named = [c for c in columns if not NOT_FISH.search(shown(header.words[c])) and _holds_values(header, c)]
    if len(named) > 1 and not all(map(header.is_empty, named)):
        return named
    return []


def _over(header: Header, columns: list[int], start: int) -> list[Cell]:
    """The cell over each column, if the labels repeat under the row above, which is then no title."""
    cells = [cell if column >= start else "" for column, cell in enumerate(header.upper)]
    repeat = len({header.words[column] for column in columns}) < len(columns)
    if repeat and sum(cell != "" for cell in cells) > 1:
        return filled_right(cells)
    return [""] * len(cells)


def _holds_values(header: Header, column: int) -> bool:
    cells = header.below(column)
    return 2 * sum(
        is_number(cell) or is_dash(cell) or is_unknown(cell) or is_error(shown(cell)) for cell in cells
    ) >= len(cells)


def _has_other_class_or_amount(
    header: Header, headings: dict[str, Heading], side: dict[str, Heading], columns: list[int]
) -> bool:
    """Unknown headers are taken for grades only where nothing else explains the table."""
    others = [one for role, one in headings.items() if role in ("length_cm", "lower", *AMOUNTS)]
    others = [one for one in others if not (one.column > columns[-1] and one.sums_up)]
    others = [one for one in others if one.role not in AMOUNTS or not _is_sum(header, one.column, columns)]
    corners = [one.column for role, one in side.items() if role in PERIODS]  # such as 漁獲量 over the years
    return any(one.column not in (*columns, *corners) for one in others)


def _hints(header: Header, columns: list[int]) -> list[Heading]:
    """Headings in the corner, or over the values, that say what the labels along the top or the values are."""
    over = [heading for cell in header.upper[columns[0] : columns[-1] + 1] if (heading := heading_in(cell))]
    left = header.words[: columns[0]]
    if not any(map(names_labels, left)):
        alone = [heading for word in left if (heading := heading_in(word))]
    else:
        alone = []
    return [corner[1] for word in left if (corner := corner_headings(word))] + over + alone


def _corner_names_top(
    header: Header, side: dict[str, Heading], labels: list[Cell], reading: Reading
) -> tuple[dict[str, Heading], Heading] | None:
    """A corner such as `年齢`, with ages to its right and years under it, names the top and not the side."""
    if not side:
        return None
    corner = max(side.values(), key=lambda one: one.column)
    cells = header.below(corner.column)
    era = reading.options.era is not None
    part = {"month": 1, "day": 2}.get(corner.role)
    first = period_or_none(labels[0])
    if part and first and not first[part] > 0 and any(map(is_number, cells)):
        return None  # 月 over bare numbers, with years to its right
    under = role_of_labels(cells, reading.kind, {corner.role}, era)
    along = role_of_labels(labels, reading.kind, {under} if under else (), era)
    same = PERIODS if corner.role in PERIODS else (corner.role,)
    if under is None or under in same or along not in same:
        return None
    if under != "date" and not _bare_numbers_can_swap(corner, cells, labels, reading.kind):
        return None
    other = next((one for one in corner_headings(header.words[corner.column]) if one.role != corner.role), None)
    down = replace(other or Heading(under, header.title(corner.column)), column=corner.column)
    return {role: one for role, one in side.items() if one is not corner} | {down.role: down}, corner


def _bare_numbers_can_swap(corner: Heading, cells: list[Cell], labels: list[Cell], kind: str) -> bool:
    """Bare numbers under a header are what it says, unless they fit it worse than those along the top."""
    down = bare_numbers(cells)
    along = bare_numbers(labels)
    if 2 * len(down) <= sum(not is_summary(cell) for cell in cells) or corner.role in PERIODS:
        return True
    if corner.role == "grade":
        return kind == "key"
    if 2 * len(along) <= len(labels):
        return True
    ages, lengths = (along, down) if corner.role == "age" else (down, along)
    return bool(ages and lengths) and min(ages) <= 3 < min(lengths) and max(ages) < max(lengths)


def _upper_level(
    header: Header, columns: list[int], taken: set[str], lower: str, reading: Reading
) -> list[tuple[Heading, int, list[Cell]]]:
    """Years over months, or species over grades."""
    if all(header.upper[column] == header.words[column] for column in columns):
        return []  # the last row of the header has only units
    first = columns[0]
    while first and is_summary(header.lower[first - 1]):
        first -= 1
    cells = [cell if not (heading_in(cell) or is_unit(cell)) else "" for cell in header.upper[first:]]
    labels = [_without_unit(label) for label in map(filled_right(cells).__getitem__, (c - first for c in columns))]
    distinct = set(labels) - {""}
    if distinct and all(map(period_or_none, distinct)) and (len(distinct) > 1 or "" not in labels):
        role = next((role for role in ("year", "month") if role not in taken), None)
    elif len(distinct) > 1 and "" not in labels and _heads_columns(header, columns, first):
        has_class = any(role in taken for role in ("grade", "length_cm", "lower", "age"))
        if has_class:
            role = next((role for role in NAMES[1::-1] if role not in taken), None)
        else:
            role = "grade"
        named = {role_of_name(shown(label)) for label in distinct} - taken
        told = role_given_to(TITLE, reading)
        reading.obeyed |= {TITLE}
        role = told or (named.pop() if has_class and len(named) == 1 and None not in named else role)
    else:
        return []
    if role and role != lower:
        return [(Heading(role, ""), header.bottom - 1, labels)]
    return []


def _heads_columns(header: Header, columns: list[int], first: int) -> bool:
    """A row of titles may have several cells too, but the labels do not repeat under them."""
    words = [header.words[column] for column in columns]
    apart = all(cell == "" or heading_in(cell) for cell in header.upper[:first])
    titled = any(re.search(r"[:：]|\d.*[年日]", shown(cell)) for cell in header.upper[first:])
    return len(set(words)) < len(words) or ((header.top < header.bottom or apart) and not titled)


def _total_columns(header: Header, columns: list[int]) -> dict[int, list[list[int]]]:
    totals = [c for c, word in enumerate(header.words) if is_summary(word) and not is_statistic(shown(word))]
    over = filled_right(header.upper)
    return {
        total: [
            details
            for details in (
                [column for column in columns if over[column] == over[total]],
                [column for column in columns if before < column < total],
                [column for column in columns if total < column < after],
                columns,
            )
            if details
        ]
        for before, total, after in zip([-1, *totals], totals, [*totals[1:], len(over)], strict=False)
    }
