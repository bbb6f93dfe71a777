"""Which columns of a cross-table are details: not sums of others, and not figures of another sort."""

import re
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.records import words as say
from workbook_engine.records import words_decisions as ask
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Cell, Floats, Mask, shown
from workbook_engine.records.layout.column_roles import IGNORE, KEEP, is_told
from workbook_engine.records.layout.data_rows import Body
from workbook_engine.records.layout.header import Header
from workbook_engine.records.layout.header_roles import NAMES, PERIODS, Heading
from workbook_engine.records.layout.label_runs import is_summary, role_of_labels
from workbook_engine.records.layout.subtotals import subtotals, wider_periods
from workbook_engine.records.layout.table_shape import LENGTHS, Across, Layout
from workbook_engine.records.values.label_kinds import is_grade, is_remainder
from workbook_engine.records.values.names import fold
from workbook_engine.records.values.numbers import is_number, numbers_in

_ROWS_LOOKED_AT = 200


def detail_columns(body: Body, decimal: str) -> Layout:
    """The layout without the columns that would count fish twice, or count what is no fish."""
    layout = body.layout
    across = body.layout.across
    reading = body.reading
    if across is None:
        return layout
    header = Header(body.grid, layout.top, layout.bottom)
    names = [[header.letter(c), *(shown(level[2][i]) for level in across.levels)] for i, c in enumerate(across.columns)]
    told = np.array([bool(reading.options.column) and is_told(IGNORE, reading, *one) for one in names])
    layout = _without(layout, told, as_sums=False)
    if reading.kind not in ("counts", "catch", "aged"):
        return layout
    layout = _without(layout, _wider_periods(body, layout.across or across), as_sums=True)
    for level in reversed(range(len(across.levels))):
        layout = _without_subtotals(replace(body, layout=layout), level, decimal)
    if reading.kind == "counts":
        layout = _without_strangers(replace(body, layout=layout), decimal)
        _warn_of_repeats(replace(body, layout=layout))
    elif reading.kind == "catch":
        _refuse_second_run(replace(body, layout=layout))
    return layout


def _without(layout: Layout, dropped: Mask, *, as_sums: bool) -> Layout:
    across = layout.across
    if across is None or not dropped.any() or dropped.all():
        return layout

    def kept(items: list[Any]) -> list[Any]:
        return [item for item, gone in zip(items, dropped, strict=True) if not gone]

    columns = kept(across.columns)
    gone = [c for _, its in across.amounts for c, out in zip(its, dropped, strict=True) if out]
    totals = {total: [[c for c in one if c in columns] for one in sets] for total, sets in across.totals.items()}
    across = Across(
        value=across.value,
        columns=columns,
        levels=[(heading, row, kept(labels)) for heading, row, labels in across.levels],
        totals={total: [one for one in sets if one] or [columns] for total, sets in totals.items()},
        beside=[(heading, kept(its)) for heading, its in across.beside],
        sums=across.sums + gone * as_sums,
    )
    return replace(layout, across=across, ignored=layout.ignored + gone * (not as_sums))


def _wider_periods(body: Body, across: Across) -> Mask:
    heading, _, labels = across.levels[0]
    if heading.role not in PERIODS:
        return np.zeros(len(labels), dtype=bool)
    over = across.levels[1][2] if len(across.levels) > 1 else [""] * len(labels)
    return wider_periods(labels, pd.factorize(np.array(over, dtype=object))[0], body.reading)


def _figures(body: Body, columns: list[int], decimal: str) -> Floats:
    """A row for each of these columns, without the rows of means and rates."""
    rows = np.arange(min(len(body.none()), _ROWS_LOOKED_AT))
    for column in body.layout.label_columns.values():
        rows = rows[~body.columns[column].take(rows).words(is_summary)]
    return np.array([numbers_in(body.columns[column].take(rows), decimal) for column in columns])


def _without_subtotals(body: Body, level: int, decimal: str) -> Layout:
    layout = body.layout
    across = body.layout.across
    assert across is not None
    heading, _, labels = across.levels[level]
    # On an axis of numbers, columns with other words were not taken. They may be its sums.
    passed = [c for c in layout.ignored if c > min(across.columns) - 2 and heading.role not in NAMES and level == 0]
    codes, names = pd.factorize(np.array([*map(shown, labels), *(layout.titles[c] for c in passed)], dtype=object))
    if heading.role in NAMES:
        odd = None
    else:
        odd = np.array([not _fits(name, heading) for name in names])
    if odd is not None and not odd.any():
        return layout
    if len(across.levels) > 1 and not passed:
        others = across.levels[1 - level][2]
    else:
        others = [""] * len(codes)
    groups = pd.factorize(np.array(others, dtype=object))[0]
    values = _figures(body, across.columns + passed, decimal)
    where = body.reading.place(body.grid)
    sums = subtotals(values, codes, list(names), groups, body.reading, where, odd)[codes]
    found = [column for column, is_sum in zip(passed, sums[len(labels) :], strict=True) if is_sum]
    across = replace(across, sums=across.sums + found)
    layout = replace(layout, across=across, ignored=[column for column in layout.ignored if column not in found])
    return _without(layout, sums[: len(labels)], as_sums=True)


def _fits(label: Cell, heading: Heading) -> bool:
    role = role_of_labels([label], "counts", (), era=False)
    return is_number(shown(label).rstrip("+")) or role == ("date" if heading.role in PERIODS else heading.role)


def _without_strangers(body: Body, decimal: str) -> Layout:
    """Among names of sizes, a name of another sort is a grade only if a total, the header or an option says so."""
    layout = body.layout
    across = body.layout.across
    reading = body.reading
    assert across is not None
    heading, row, labels = across.levels[0]
    if heading.role != "grade" or reading.from_frame or not (heading.guessed or heading.assigned):
        return layout
    known = {fold(name) for pair in reading.options.aliases.items() for name in pair}
    names = [shown(label) for label in labels]
    sizes = np.array([is_grade(name) or fold(name) in known for name in names])
    if layout.headings.keys() & {"age", *LENGTHS} and all(re.fullmatch("[a-z]", fold(name)) for name in names):
        sizes &= {fold(name) for name in names} <= {*"sml", *known}  # beside another class, A and B may be anything
    odd = ~sizes & [not (is_remainder(name) or is_told(KEEP, reading, name)) for name in names]
    if len(across.levels) > 1 and across.levels[1][0].role == "species" and sizes.any():
        odd &= [names.count(name) > 1 for name in names]  # a species has names of its own for its sizes
    where = reading.place(body.grid, row)
    strangers = list(dict.fromkeys(np.array(names)[odd].tolist()))
    if not odd.any() or (heading.assigned and not sizes.any()):
        return layout
    if not sizes.any():
        roles = [role for role in ("grade", *NAMES) if role not in layout.headings]
        reason = ask.TAKEN_AS_GRADES.format(labels=some(strangers, 4))
        reading.decide("role_guessed", "guess", reason, "column", [f"{role}=@across" for role in roles], where=where)
        return layout
    values = np.nan_to_num(_figures(body, across.columns, decimal))
    for stated in _figures(body, list(across.totals), decimal) if across.totals else ():
        if _adds_up(values, stated):
            return layout
        if _adds_up(values[~odd], stated):
            choices = [f"{verb}={name}" for name in strangers for verb in (IGNORE, KEEP)]
            reading.decide("odd_label", "file", ask.NOT_IN_TOTAL.format(labels=some(strangers)), "column", choices)
            return _without(layout, odd, as_sums=False)
    for name in strangers:
        choices = [f"{KEEP}={name}", f"{IGNORE}={name}"]
        reading.decide("odd_label", "guess", ask.ODD_GRADE.format(label=name), "column", choices, where=where)
    return layout


def _adds_up(values: Floats, stated: Floats) -> bool:
    known = stated > 0
    return bool(known.any()) and bool(np.allclose(values.sum(axis=0)[known], stated[known], rtol=1e-4, atol=0))


def _refuse_second_run(body: Body) -> None:
    """Ages or years that begin again along the top are those of another table."""
    across = body.layout.across
    header = Header(body.grid, body.layout.top, body.layout.bottom)
    assert across is not None
    labels = across.levels[0][2]
    if len(labels) > 3 and labels[0] in labels[2:]:
        again = labels.index(labels[0], 2)
        first = f"{header.letter(0)}:{header.letter(across.columns[again - 1])}"
        where = body.reading.place(body.grid, body.layout.bottom, across.columns[again])
        raise body.reading.error(say.SECOND_TABLE, where, [("range", first)])


def _warn_of_repeats(body: Body) -> None:
    """The same labels over two columns: two measures, or two tables."""
    across = body.layout.across
    assert across is not None
    labels = pd.DataFrame({index: map(shown, level[2]) for index, level in enumerate(across.levels)})
    if (again := labels.duplicated().to_numpy()).any():
        column = across.columns[int(np.argmax(again))]
        letter = Header(body.grid, body.layout.top, body.layout.bottom).letter(column)
        name = body.layout.titles[column]
        if not is_told(KEEP, body.reading, name):
            where = body.reading.place(body.grid, body.layout.bottom, column)
            choices = [f"{KEEP}={name}", f"{IGNORE}={letter}"]
            body.reading.decide(
                "label_repeats", "guess", ask.COLUMN_REPEATS.format(label=name), "column", choices, where=where
            )
