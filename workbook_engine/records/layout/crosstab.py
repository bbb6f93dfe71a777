"""A cross-table has one set of labels down its side, and another along its top. These recognise one."""

import re
from dataclasses import replace

import numpy as np

from workbook_engine.records import words as say
from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Cell, shown
from workbook_engine.records.layout.cell_measure import SPEAKS_OF, value_heading
from workbook_engine.records.layout.column_roles import TITLE, role_given_to
from workbook_engine.records.layout.header import Header, corner_headings, filled_right, heading_in, is_unit
from workbook_engine.records.layout.header_roles import BY_NAME, PART, PERIODS, Heading
from workbook_engine.records.layout.label_runs import (
    bare_numbers,
    could_be_on_axis,
    is_axis,
    is_summary,
    role_of_labels,
)
from workbook_engine.records.layout.table_shape import AMOUNTS, KEY_KINDS, LABELS, WHEN_KEY_HOLDS, Across, Level
from workbook_engine.records.layout.unheaded_labels import in_order, names_labels, unheaded_labels
from workbook_engine.records.values.dates import eras_carried, period_or_none
from workbook_engine.records.values.label_kinds import is_other_figure, is_sexes, own_unit, role_of_name
from workbook_engine.records.values.names import is_error, is_statistic, plain
from workbook_engine.records.values.numbers import is_dash, is_number, is_unknown, number_or_nan

#: Headers of money, remarks, codes and the like, whose numbers are no amounts of fish.
NOT_FISH = re.compile(
    r"金額|単価|価格|備考|水温|水深|人数|増減|番号|コード|_code$|^no\.?$|^id$|price|value|note|remark", re.IGNORECASE
)

_STEM_AND_YEAR = re.compile(r"(?P<stem>[^\W\d]+)[_. ]?(?P<year>(?:19|20)\d\d)")
_BY_MONTH = re.compile("月別|月ごと|月毎|各月|月間|monthly|bymonth")


def cross_table(
    header: Header, headings: dict[str, Heading], reading: Reading, told: str | None
) -> tuple[dict[str, Heading], Across] | None:
    """Try this header as that of a cross-table, and return its columns of labels and its top, or None.

    The top is the run of labels along the header, such as ages or months, with the figures under them. `headings` are
    the columns that have a role already. `told` is the role that `--column ROLE=@across` gives to the top.

    A catch at age whose figures are not numbers of fish is refused.
    """
    schema = reading.schema
    if schema.cell is None:
        return None
    columns = _value_columns(header, headings, of_fish=schema.cell == "count")
    if not columns:
        return None
    side = _side_beside(columns, headings, reading.kind)
    labels = _labels_over(columns, header)
    hints = _hints(header, columns)

    # What runs along the top is said by the option, else by a word in or over the header, else by the labels' look.
    named = next((hint for hint in hints if hint.role in LABELS), None)
    if not told and (swapped := _corner_names_top(header, side, labels, reading)):
        side, named = swapped
    guessed = not (told or named)
    role = told or (named.role if named else _role_by_look(header, labels, side, reading))
    # Only periods may run both ways, as years down the side and months along the top do.
    if role is None or (role not in PERIODS and (role in side or not schema.uses(role))):
        return None
    if guessed and role in ("length_cm", "age") and not in_order(bare_numbers(labels)) and _under_figures(header):
        return None  # This is a row of data.

    side |= unheaded_labels(header, columns[0], {*side, role}, reading, crossed=True)
    if not side and reading.unclassed and role in PERIODS:
        side = _names_as_markets(header, columns[0])
    if not side and not (reading.unclassed and header.measure_columns):
        return None
    if guessed and role == "grade" and _has_other_class_or_amount(header, headings, side, columns):
        return None

    top = Heading(role, "", unit=named.unit if named else None, tier=BY_NAME if told else 0, guessed=guessed)
    levels = [Level(top, header.bottom, labels)]
    if reading.kind in ("counts", "aged-fish"):
        levels += _upper_level(header, columns, {*side, role}, role, reading)
    elif reading.kind == "catch" and PART not in side:
        levels += _fleets_over(header, columns)

    # A column of the amount itself, beside the classes, is their sum and says what they are.
    sums = [one for one in headings.values() if one.role in AMOUNTS and _is_sum(header, one.column, columns)]
    value = value_heading(header, [*hints, *sums], reading)
    if reading.kind == "catch" and value.role != "count":
        raise reading.error(say.WEIGHT_NOT_NUMBERS, reading.place(header.grid))
    if schema.missing({*side, value.role, *(level.heading.role for level in levels)}):
        return None
    totals = _total_columns(header, columns) | {one.column: [columns] for one in sums}
    return side, Across(value=value, columns=columns, levels=levels, totals=totals)


def _side_beside(columns: list[int], headings: dict[str, Heading], kind: str) -> dict[str, Heading]:
    """Return the headings of the labels left of the figures in `columns`, or else those to their right.

    Except in a counts table, a fleet or a key's season to the right is taken along with labels on the left.
    """
    labels = {role: one for role, one in headings.items() if role in LABELS}
    left = {role: one for role, one in labels.items() if one.column < columns[0]}
    right = {role: one for role, one in labels.items() if one.column > columns[-1]}
    if not left:
        return right
    appended = () if kind == "counts" else (*WHEN_KEY_HOLDS, PART)
    return left | {role: one for role, one in right.items() if role in appended}


def _labels_over(columns: list[int], header: Header) -> list[Cell]:
    """Return the labels of the columns without their units. Of `catch2019, catch2020` only the years are kept."""
    labels = eras_carried([_without_unit(header.words[column]) for column in columns])
    stemmed = [found for label in labels if (found := _STEM_AND_YEAR.fullmatch(shown(label)))]
    one_stem = len(stemmed) == len(labels) and len({found["stem"] for found in stemmed}) == 1
    if one_stem and not period_or_none(labels[0]):
        return [found["year"] for found in stemmed]
    return labels


def _role_by_look(header: Header, labels: list[Cell], side: dict[str, Heading], reading: Reading) -> str | None:
    """Return what the labels along the top seem to be, where no word says.

    In a counts table, bare numbers that look like ages, or like nothing, are months if `_are_months` finds signs of
    that.
    """
    role = role_of_labels(labels, reading.kind, side, era=reading.options.era is not None)
    if role in ("age", None) and reading.kind == "counts" and _are_months(header, labels):
        return "month"
    return role


def _names_as_markets(header: Header, before: int) -> dict[str, Heading]:
    """Guess that the first column of words beside landings by period holds markets."""
    for column in range(before):
        holds_words = header.below(column) and not header.has_numbers(column)
        if holds_words and column not in header.measure_columns and not heading_in(header.words[column]):
            return {"market": Heading("market", header.title(column), column=column, guessed=True)}
    return {}


def _under_figures(header: Header) -> bool:
    """Say whether a row of several numbers stands above the header."""
    return any(sum(map(is_number, row)) > 1 for row in header.grid.head[: header.top])


def _without_unit(label: Cell) -> Cell:
    """Return a label without the unit of amounts after it: `まき網` for `まき網(トン)`."""
    if isinstance(label, str):
        return own_unit(label)[0]
    return label


def _are_months(header: Header, labels: list[Cell]) -> bool:
    """Say whether bare numbers up to 12 are months: a title speaks of months, or there are twelve of weights."""
    numbers = bare_numbers(labels)
    text = header.titles.text + plain(" ".join(map(shown, header.words[:2])))
    if len(numbers) < 2 or not set(numbers) <= set(range(1, 13)) or SPEAKS_OF["age"].search(text):
        return False
    if _BY_MONTH.search(text):
        return True
    of_weights = header.titles.unit("weight") or SPEAKS_OF["weight_kg"].search(text)
    return len(set(numbers)) == 12 and bool(of_weights)


def _is_sum(header: Header, total: int, columns: list[int]) -> bool:
    """Say whether the column `total` is the sum of `columns`, within 0.5%, in most of the first rows."""
    agree = []
    for row in header.first_rows(29):
        stated = number_or_nan(row[total])
        if stated > 0:
            summed = np.nansum([number_or_nan(row[column]) for column in columns])
            agree.append(np.isclose(stated, summed, rtol=0.005))
    return 2 * sum(agree) > len(agree)


def _value_columns(header: Header, headings: dict[str, Heading], *, of_fish: bool) -> list[int]:
    """Return the columns that may hold a cross-table's figures: those headed by a label and not a known word.

    With `of_fish`, columns of money, boats and the like are dropped. If some labels are ages, periods or lengths, only
    those are returned. Otherwise at least two named columns of numbers are needed.
    """
    words = header.words
    taken = {one.column for one in headings.values() if one.role in LABELS or header.lower[one.column] == ""}
    start = min(taken, default=-1) + 1
    if taken and not any(map(could_be_on_axis, words[start:])) and is_axis(words[: start - 1]):
        start = 0  # The side stands to the right of the figures.

    def is_label(word: Cell) -> bool:
        return word != "" and not (heading_in(word) or is_summary(word) or is_unit(word))

    columns = [column for column in range(start, len(words)) if column not in taken and is_label(words[column])]
    if of_fish:
        over = _over(header, columns, start)
        columns = [column for column in columns if not is_other_figure(shown(words[column]))]
        columns = [column for column in columns if not is_other_figure(shown(over[column]))]
        columns = [column for column in columns if not is_summary(over[column])] or columns

    # Where some labels are ages, periods or lengths, the other words are not of the same run.
    numbered = [column for column in columns if could_be_on_axis(words[column])]
    if numbered and role_of_labels([words[column] for column in numbered], "key", (), era=False) != "grade":
        return numbered
    named = [column for column in columns if not NOT_FISH.search(shown(words[column]))]
    named = [column for column in named if _holds_values(header, column)]
    if len(named) > 1 and not all(map(header.is_empty, named)):
        return named
    return []


def _over(header: Header, columns: list[int], start: int) -> list[Cell]:
    """Return for each column the group label in the row above the header, or blanks if that row is a title.

    The row holds group labels if it has several cells and the labels of `columns` repeat under it. Cells left of
    `start` are ignored.
    """
    cells = [cell if column >= start else "" for column, cell in enumerate(header.upper)]
    labels_repeat = len({header.words[column] for column in columns}) < len(columns)
    if labels_repeat and sum(cell != "" for cell in cells) > 1:
        return filled_right(cells)
    return [""] * len(cells)


def _holds_values(header: Header, column: int) -> bool:
    """Say whether at least half of a column's cells are numbers, or marks that stand in for one."""
    cells = header.below(column)
    values = [cell for cell in cells if is_number(cell) or is_dash(cell) or is_unknown(cell) or is_error(shown(cell))]
    return 2 * len(values) >= len(cells)


def _has_other_class_or_amount(
    header: Header, headings: dict[str, Heading], side: dict[str, Heading], columns: list[int]
) -> bool:
    """Say whether the table has a known column of lengths or amounts besides the figures in `columns`.

    If so, its unknown headers are not to be guessed as grades. A column that is only the sum of `columns` does not
    count.
    """
    others = [one for role, one in headings.items() if role in ("length_cm", "lower", *AMOUNTS)]
    others = [one for one in others if not (one.column > columns[-1] and one.sums_up)]
    others = [one for one in others if one.role not in AMOUNTS or not _is_sum(header, one.column, columns)]
    corners = [one.column for role, one in side.items() if role in PERIODS]  # such as 漁獲量 over the years
    return any(one.column not in (*columns, *corners) for one in others)


def _hints(header: Header, columns: list[int]) -> list[Heading]:
    """Return the headings in the corner or over the figures, which may say what the top or the figures are."""
    left = header.words[: columns[0]]
    hints = [corner[1] for word in left if (corner := corner_headings(word))]
    hints += filter(None, map(heading_in, header.upper[columns[0] : columns[-1] + 1]))
    if not any(map(names_labels, left)):
        hints += filter(None, map(heading_in, left))
    return hints


def _corner_names_top(
    header: Header, side: dict[str, Heading], labels: list[Cell], reading: Reading
) -> tuple[dict[str, Heading], Heading] | None:
    """Detect a corner cell that names the labels to its right, and not those under it.

    That is so of `年齢` (age) with ages to its right and years under it. Return the corrected headings of the side and
    the corner as the heading of the top, or None if the corner heads its own column as usual.
    """
    if not side:
        return None
    corner = max(side.values(), key=lambda one: one.column)
    cells = header.below(corner.column)
    first = period_or_none(labels[0])
    if first and corner.role in ("month", "day") and not first.gives(corner.role) and any(map(is_number, cells)):
        return None  # 月 stands over bare numbers, with years to its right.

    era = reading.options.era is not None
    role_down = role_of_labels(cells, reading.kind, {corner.role}, era)
    if role_down is None:
        return None
    role_along = role_of_labels(labels, reading.kind, {role_down}, era)
    like_corner = PERIODS if corner.role in PERIODS else (corner.role,)
    if role_down in like_corner or role_along not in like_corner:
        return None
    if role_down != "date" and not _bare_numbers_can_swap(corner, cells, labels, reading.kind):
        return None

    other_half = next((one for one in corner_headings(header.words[corner.column]) if one.role != corner.role), None)
    down = replace(other_half or Heading(role_down, header.title(corner.column)), column=corner.column)
    rest = {role: one for role, one in side.items() if one is not corner}
    return rest | {down.role: down}, corner


def _bare_numbers_can_swap(corner: Heading, cells: list[Cell], labels: list[Cell], kind: str) -> bool:
    """Say whether the corner may name the `labels` along the top, although `cells` stand under it.

    Bare numbers under a corner are normally what the corner says. Where both runs are bare numbers, they swap only if
    that gives ages that begin by 3, and lengths that begin above 3 and end higher than the ages.
    """
    down = bare_numbers(cells)
    along = bare_numbers(labels)
    side_is_worded = 2 * len(down) <= sum(not is_summary(cell) for cell in cells)
    if side_is_worded or corner.role in PERIODS:
        return True
    if corner.role == "grade":
        return kind in KEY_KINDS
    top_is_worded = 2 * len(along) <= len(labels)
    if top_is_worded:
        return True
    ages, lengths = (along, down) if corner.role == "age" else (down, along)
    return bool(ages and lengths) and min(ages) <= 3 < min(lengths) and max(ages) < max(lengths)


def _upper_level(header: Header, columns: list[int], taken: set[str], lower: str, reading: Reading) -> list[Level]:
    """Return a second row of labels along the top, such as years over months, as a list of one or none.

    `lower` is the role of the labels under that row, and `taken` are the roles that the table already has.
    """
    if all(header.upper[column] == header.words[column] for column in columns):
        return []  # The last row of the header has only units.
    first_column = columns[0]
    while first_column and is_summary(header.lower[first_column - 1]):
        first_column -= 1  # A merged cell may begin over a total.
    over = filled_right(["" if heading_in(cell) or is_unit(cell) else cell for cell in header.upper[first_column:]])
    labels = [_without_unit(over[column - first_column]) for column in columns]
    distinct = set(labels) - {""}
    complete = "" not in labels

    role = None
    if distinct and all(map(period_or_none, distinct)) and (len(distinct) > 1 or complete):
        role = next((role for role in ("year", "month") if role not in taken), None)
    elif len(distinct) > 1 and complete and _heads_columns(header, columns, first_column):
        reading.obeyed.add(TITLE)
        role = role_given_to(TITLE, reading) or _role_of_upper_names(distinct, taken)
    if role is None or role == lower:
        return []
    return [Level(Heading(role, ""), header.bottom - 1, labels)]


def _fleets_over(header: Header, columns: list[int]) -> list[Level]:
    """Return the row of fleets or sexes over the ages or years of a catch, if there is one."""
    over = filled_right(header.upper)
    labels = [over[column] for column in columns]
    names = [shown(label) for label in dict.fromkeys(labels)]
    if len(names) > 1 and (all(role_of_name(name) == "gear" for name in names) or is_sexes(names)):
        return [Level(Heading(PART, ""), header.bottom - 1, labels)]
    return []


def _role_of_upper_names(names: set[Cell], taken: set[str]) -> str | None:
    """Return what names over the labels are: grades if the table lacks a class, and else what they look like."""
    if taken.isdisjoint(("grade", "length_cm", "lower", "age")):
        return "grade"
    looks = {role_of_name(shown(name)) for name in names} - taken
    if len(looks) == 1 and None not in looks:
        return looks.pop()
    return next((role for role in ("species", "market") if role not in taken), None)


def _heads_columns(header: Header, columns: list[int], first: int) -> bool:
    """Say whether the row above the header labels groups of `columns`, and is not a title of several cells.

    It does if the header's labels repeat under it. Otherwise it must not look like a title, with a colon or a date, and
    must be part of the header or have no stray words left of the column `first`.
    """
    words = [header.words[column] for column in columns]
    if len(set(words)) < len(words):
        return True
    clear_of_side = all(cell == "" or heading_in(cell) for cell in header.upper[:first])
    like_titles = any(re.search(r"[:：]|\d.*[年日]", shown(cell)) for cell in header.upper[first:])
    return (header.top < header.bottom or clear_of_side) and not like_titles


def _total_columns(header: Header, columns: list[int]) -> dict[int, list[list[int]]]:
    """Return for each column headed as a total the sets of columns that it may be the sum of.

    Those are the columns under the same merged cell, those since the previous total, those up to the next, and all of
    them. `total_checks` accepts whichever fits best.
    """
    totals = [column for column, word in enumerate(header.words) if is_summary(word) and not is_statistic(shown(word))]
    over = filled_right(header.upper)
    # 合計 under 前年比 is a ratio of totals, and 月集計 over months is the header of those.
    totals = [one for one in totals if not (is_statistic(shown(over[one])) or is_other_figure(shown(over[one])))]
    totals = [one for one in totals if header.has_numbers(one) or header.is_empty(one)]
    edges = [-1, *totals, len(over)]
    found = {}
    for previous, total, following in zip(edges, totals, edges[2:], strict=False):
        under_same_cell = [column for column in columns if over[column] == over[total]]
        before = [column for column in columns if previous < column < total]
        after = [column for column in columns if total < column < following]
        found[total] = [details for details in (under_same_cell, before, after, columns) if details]
    return found
