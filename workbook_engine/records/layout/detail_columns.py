"""These keep the columns of a cross-table that are details: not sums of others, and not figures of another sort."""

import re
from dataclasses import replace
from itertools import compress
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.records import words as say
from workbook_engine.records import words_decisions as ask
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Cell, Floats, Indices, Mask, shown
from workbook_engine.records.layout.column_roles import ACROSS, IGNORE, KEEP, is_told
from workbook_engine.records.layout.data_rows import Body
from workbook_engine.records.layout.header_roles import NAMES, PERIODS, Heading
from workbook_engine.records.layout.label_runs import is_summary, role_of_labels
from workbook_engine.records.layout.subtotals import subtotals, wider_periods
from workbook_engine.records.layout.table_shape import ADDED_KINDS, LENGTHS, Across, Layout
from workbook_engine.records.values.label_kinds import is_remainder, sizes_among
from workbook_engine.records.values.names import fold
from workbook_engine.records.values.numbers import is_number, numbers_in

_ROWS_LOOKED_AT = 200


def detail_columns(body: Body, decimal: str) -> Layout:
    """Return the layout without the columns that would count fish twice, or count what is no fish.

    Columns that `--column ignore=` names go in any kind. Where figures are added up, so do quarters beside their months
    and columns that are sums of others. Labels that come again are warned of in a counts table, and refused in a catch
    with one row of labels.
    """
    kind = body.reading.kind
    body = _without(body, _told_to_ignore(body), as_sums=False)
    if kind not in ADDED_KINDS:
        return body.layout
    body = _without(body, _wider_periods(body), as_sums=True)
    for level in reversed(range(len(body.across.levels))):
        body = _without_subtotals(body, level, decimal)
    if kind == "counts":
        body = _without_strangers(body, decimal)
        _warn_of_repeats(body)
    elif kind == "catch" and len(body.across.levels) == 1:
        _refuse_second_run(body)
    return body.layout


def _told_to_ignore(body: Body) -> Mask:
    """Return which columns `--column ignore=` names, by their letter or by any label over them."""
    across = body.across
    told = np.zeros(len(across.columns), dtype=bool)
    if body.reading.options.column:
        for position, column in enumerate(across.columns):
            labels = [shown(level.labels[position]) for level in across.levels]
            told[position] = is_told(IGNORE, body.reading, body.header.letter(column), *labels)
    return told


def _without(body: Body, dropped: Mask, *, as_sums: bool) -> Body:
    """Return the cross-table without the columns of figures that `dropped` marks.

    With `as_sums` they are recorded as sums of other columns, and otherwise as ignored. If all are marked, none is
    dropped.
    """
    if not dropped.any() or dropped.all():
        return body
    across = body.across

    def kept(items: list[Any]) -> list[Any]:
        return list(compress(items, ~dropped))

    columns = kept(across.columns)
    gone = [column for _, its_columns in across.amounts for column in compress(its_columns, dropped)]
    totals = {}
    for total, candidates in across.totals.items():
        remaining = ([column for column in details if column in columns] for details in candidates)
        totals[total] = [details for details in remaining if details] or [columns]
    across = Across(
        value=across.value,
        columns=columns,
        levels=[level._replace(labels=kept(level.labels)) for level in across.levels],
        totals=totals,
        beside=[(heading, kept(its_columns)) for heading, its_columns in across.beside],
        sums=across.sums + gone if as_sums else across.sums,
    )
    ignored = body.layout.ignored if as_sums else body.layout.ignored + gone
    return replace(body, layout=replace(body.layout, across=across, ignored=ignored))


def _wider_periods(body: Body) -> Mask:
    """Return which columns are quarters, halves or years beside the shorter periods within them."""
    lowest, *upper = body.across.levels
    if lowest.heading.role not in PERIODS:
        return np.zeros(len(lowest.labels), dtype=bool)
    over: list[Cell] = upper[0].labels if upper else [""] * len(lowest.labels)
    return wider_periods(lowest.labels, _codes(over), body.reading)


def _codes(labels: list[Cell]) -> Indices:
    """Number the labels, giving equal ones the same number."""
    return pd.factorize(np.array(labels, dtype=object))[0]


def _figures(body: Body, columns: list[int], decimal: str) -> Floats:
    """Return a row of numbers for each of these columns, without the table's rows of totals and means."""
    rows = np.arange(min(len(body.none()), _ROWS_LOOKED_AT))
    for column in body.layout.label_columns.values():
        rows = rows[~body.columns[column].take(rows).words(is_summary)]
    return np.array([numbers_in(body.columns[column].take(rows), decimal) for column in columns])


def _without_subtotals(body: Body, level: int, decimal: str) -> Body:
    """Return the cross-table without the columns whose figures are the sum of other columns.

    `level` picks the row of labels along the top, and 0 is the lowest. Among ages, lengths or periods, only a label of
    another sort is suspected.
    """
    layout = body.layout
    across = body.across
    heading, _, labels = across.levels[level]
    of_names = heading.role in (*NAMES, "sample")
    # On an axis of numbers, columns with other words were not taken. They may be its sums.
    passed_over = []
    if level == 0 and not of_names:
        passed_over = [column for column in layout.ignored if column >= min(across.columns) - 1]
    texts = [*map(shown, labels), *(layout.titles[column] for column in passed_over)]
    codes, names = pd.factorize(np.array(texts, dtype=object))
    odd = None
    if not of_names:
        odd = np.array([not _fits(name, heading) for name in names])
        if not odd.any():
            return body

    groups = _codes([""] * len(codes))
    if len(across.levels) > 1 and not passed_over:
        other_level = across.levels[1 - level]  # There are at most two.
        groups = _codes(other_level.labels)
    values = _figures(body, across.columns + passed_over, decimal)
    where = body.reading.place(body.grid)
    is_sum = subtotals(values, codes, list(names), groups, body.reading, where, odd)[codes]

    explained = list(compress(passed_over, is_sum[len(labels) :]))
    layout = replace(
        layout,
        across=replace(across, sums=across.sums + explained),
        ignored=[column for column in layout.ignored if column not in explained],
    )
    return _without(replace(body, layout=layout), is_sum[: len(labels)], as_sums=True)


def _fits(label: Cell, heading: Heading) -> bool:
    """Say whether a label is of the sort that its run of ages, lengths or periods is."""
    role = role_of_labels([label], "counts", (), era=False)
    return is_number(shown(label).rstrip("+")) or role == ("date" if heading.role in PERIODS else heading.role)


def _without_strangers(body: Body, decimal: str) -> Body:
    """Return the cross-table without the columns among its grades that seem to be no grades.

    A column whose name is no size is dropped only if the table's own total adds up without it and not with it. Where no
    total settles the matter, it stays with a warning.
    """
    across = body.across
    reading = body.reading
    heading, row, labels = across.levels[0]
    if heading.role != "grade" or reading.from_frame or not (heading.guessed or heading.assigned):
        return body
    names = [shown(label) for label in labels]
    sizes, odd = _sizes_and_strangers(body, names)
    if not odd.any() or (heading.assigned and not sizes.any()):
        return body
    where = reading.place(body.grid, row)
    strangers = list(dict.fromkeys(compress(names, odd)))
    if not sizes.any():  # No name is a size, so the whole top may be something else.
        choices = [f"{role}={ACROSS}" for role in ("grade", *NAMES) if role not in body.layout.headings]
        reason = ask.TAKEN_AS_GRADES.format(labels=some(strangers, 4))
        reading.decide("role_guessed", "guess", reason, "column", choices, where=where)
        return body

    values = np.nan_to_num(_figures(body, across.columns, decimal))
    for stated in _figures(body, list(across.totals), decimal):
        if _adds_up(values, stated):
            return body
        if _adds_up(values[~odd], stated):
            choices = [f"{verb}={name}" for name in strangers for verb in (IGNORE, KEEP)]
            reading.decide("odd_label", "file", ask.NOT_IN_TOTAL.format(labels=some(strangers)), "column", choices)
            return _without(body, odd, as_sums=False)
    for name in strangers:
        choices = [f"{KEEP}={name}", f"{IGNORE}={name}"]
        reading.decide("odd_label", "guess", ask.ODD_GRADE.format(label=name), "column", choices, where=where)
    return body


def _sizes_and_strangers(body: Body, names: list[str]) -> tuple[Mask, Mask]:
    """Return two masks over the `names` along the top: those of sizes, and those that may be no grade at all.

    A remainder such as その他, or a name that `--column keep=` gives, is never among the second.
    """
    reading = body.reading
    aliased = reading.options.aliased_names
    grades = sizes_among(names, aliased)
    sizes = np.array([name in grades for name in names])
    folded = set(map(fold, names))
    beside_a_class = body.layout.headings.keys() & {"age", *LENGTHS}
    if beside_a_class and all(re.fullmatch("[a-z]", name) for name in folded):
        sizes &= folded <= {*"sml", *aliased}  # There A and B may be anything.
    odd = ~sizes & [not (is_remainder(name) or is_told(KEEP, reading, name)) for name in names]
    under_species = any(level.heading.role == "species" for level in body.across.levels[1:])
    if under_species and sizes.any():
        odd &= [names.count(name) > 1 for name in names]  # A species has names of its own for its sizes.
    return sizes, odd


def _adds_up(values: Floats, stated: Floats) -> bool:
    """Say whether the rows of `values` come to the stated total wherever that is given."""
    known = stated > 0
    return bool(known.any()) and bool(np.allclose(values.sum(axis=0)[known], stated[known], rtol=1e-4, atol=0))


def _refuse_second_run(body: Body) -> None:
    """Refuse ages or years that begin again along the top, since they are those of another table."""
    across = body.across
    header = body.header
    labels = across.levels[0].labels
    if len(labels) > 3 and labels[0] in labels[2:]:
        second_start = labels.index(labels[0], 2)
        first_table_range = f"{header.letter(0)}:{header.letter(across.columns[second_start - 1])}"
        where = body.reading.place(body.grid, body.layout.bottom, across.columns[second_start])
        raise body.reading.error(say.SECOND_TABLE, where, [("range", first_table_range)])


def _warn_of_repeats(body: Body) -> None:
    """Warn of the same labels over two columns, which may be two measures or two tables."""
    across = body.across
    reading = body.reading
    labels = pd.DataFrame({index: map(shown, level.labels) for index, level in enumerate(across.levels)})
    again = labels.duplicated().to_numpy()
    if not again.any():
        return
    column = across.columns[int(np.argmax(again))]
    name = body.layout.titles[column]
    if not is_told(KEEP, reading, name):
        where = reading.place(body.grid, body.layout.bottom, column)
        choices = [f"{KEEP}={name}", f"{IGNORE}={body.header.letter(column)}"]
        reading.decide("label_repeats", "guess", ask.COLUMN_REPEATS.format(label=name), "column", choices, where=where)
