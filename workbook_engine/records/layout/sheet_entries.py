"""A table whose layout is known is taken apart into entries."""

from dataclasses import replace
from itertools import chain

import numpy as np
import pandas as pd

from workbook_engine.records import limits
from workbook_engine.records import words as say
from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Cell, Cells, Grid, Indices, Mask, shown
from workbook_engine.records.layout.column_roles import ACROSS, NONE, SHEET, TITLE, assignments, is_wanted
from workbook_engine.records.layout.data_rows import Body, overlong_rows, rows_with_data
from workbook_engine.records.layout.detail_columns import detail_columns
from workbook_engine.records.layout.entries import Entries, Field
from workbook_engine.records.layout.guesses import report_guesses
from workbook_engine.records.layout.header_roles import PERIODS
from workbook_engine.records.layout.measure_rows import one_row_a_record
from workbook_engine.records.layout.own_units import with_cells, with_own_units
from workbook_engine.records.layout.table_shape import (
    CLASSES,
    LABELS,
    LENGTHS,
    MEASURED_KINDS,
    SERIES_KINDS,
    Across,
    Layout,
)
from workbook_engine.records.layout.titles import names_something
from workbook_engine.records.layout.totals import Details, separate_totals
from workbook_engine.records.layout.unused_cells import report_unused
from workbook_engine.records.values.dates import eras_carried, period_or_none
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import decimal_evidence, numbers_in
from workbook_engine.text import Text, listed

_MOST_YEARS = 2_000  # A longer table is a database's, which writes every year in full.


def sheet_entries(grid: Grid, layout: Layout, reading: Reading, one_of_several: bool) -> Entries:
    """Take a table apart into entries, leaving out its totals and notes, and warn of any guesses.

    Labels in the titles are added to every entry. `one_of_several` says that other sheets have such a table too, in
    which case this sheet's name may be taken for its species.
    """
    body = Body(grid, layout, reading)
    _mark_header(body)
    _check_assignments(body)
    decimal = _decimal_mark(body)
    body = _evened_out(body, decimal)

    details = separate_totals(body, rows_with_data(body), decimal)
    _check_one_table(body, details)
    _mark_rows(body, details)

    entries = _entries_of(body, details, decimal)
    if len(entries):
        entries.reject(overlong_rows(body)[entries.rows - body.start], None, cause.TOO_MANY_CELLS)
        if body.layout.across and body.key_role in PERIODS and reading.kind == "counts":
            entries.require(~entries.fields[body.key_role].cells.blank, body.key_role)
        _add_sheet_labels(entries, one_of_several)
        report_guesses(body, entries, details.rows)
        report_unused(body, details)
    _list_totals(body, details.totals, entries)
    return entries


def _evened_out(body: Body, decimal: str) -> Body:
    """Return the table with a row for each record, one unit for each amount, and only its columns of details.

    Years that name their era only once are written out too, unless `--era` was given.
    """
    if body.reading.kind in MEASURED_KINDS:
        body = one_row_a_record(body, decimal)
    if body.reading.kind in (*MEASURED_KINDS, "total-catch"):
        body = with_own_units(body, decimal)
    for role, column in body.layout.label_columns.items():
        if role in ("year", "fiscal_year") and body.grid.height < _MOST_YEARS and not body.reading.options.era:
            years = [body.columns[column][row] for row in range(len(body.none()))]
            if (in_full := eras_carried(years)) != years:
                body = with_cells(body, {column: in_full})
    if body.layout.across:
        body = replace(body, layout=detail_columns(body, decimal))
    return body


def _entries_of(body: Body, details: Details, decimal: str) -> Entries:
    """Return an entry for each row of details, or for each of its figures in a cross-table."""
    across = body.layout.across
    rows = np.flatnonzero(details.rows)
    if across:
        limits.check_size(body.reading.name, len(rows), len(across.columns), limits.SHEET_CELLS)
        rows = np.repeat(rows, len(across.columns))
    fields = _fields(body, details, rows)
    if across:
        fields |= _fields_across(body, across, rows)
    return Entries(
        grid=body.grid,
        layout=body.layout,
        titles=body.header.titles,
        reading=body.reading,
        rows=rows + body.start,
        fields=fields,
        decimal=decimal,
    )


def _mark_header(body: Body) -> None:
    """Record which cells were taken for titles, for the header and for the labels along the top."""
    grid = body.grid
    layout = body.layout
    reading = body.reading
    reading.mark(grid, range(layout.top), range(len(grid.columns)), "title")
    if reading.marks:
        for _, row, column in chain.from_iterable(grid.around):
            reading.marks.put(grid.sheet, row, column, "title")
    used = [column for column in range(len(grid.columns)) if column not in layout.ignored]
    reading.mark(grid, range(layout.top, body.start), used, "header")
    if layout.across:
        reading.mark(grid, list(layout.label_rows), layout.value_columns, "label")


def _mark_rows(body: Body, details: Details) -> None:
    """Record how the cells under the header were taken, if they are to be shown."""
    grid = body.grid
    layout = body.layout
    reading = body.reading
    if reading.marks:
        rows, totals = (np.flatnonzero(mask) + body.start for mask in (details.rows, details.totals))
        reading.mark(grid, totals, range(len(grid.columns)), "total")
        reading.mark(grid, rows, layout.ignored, "left_out")
        reading.mark(grid, rows, [one.column for one in layout.headings.values()], "label")
        reading.mark(grid, rows, layout.value_columns, "amount")
        reading.mark(grid, [layout.bottom], layout.ignored, "left_out")
        if across := layout.across:
            reading.mark(grid, [layout.bottom, *rows], [*across.totals, *across.sums], "total")


def _check_assignments(body: Body) -> None:
    """Refuse a `--column` that names a header which the table does not have.

    An option for a role that the kind lacks is let pass here. One that names a column of measures, such as 数量 and
    金額, as labels only gets a note.
    """
    layout = body.layout
    reading = body.reading
    for role, text in assignments(reading.options).items():
        found = text in (SHEET, ACROSS, TITLE, NONE) or (role in layout.headings and layout.headings[role].assigned)
        if reading.kind in SERIES_KINDS and role == body.across.value.role:  # The option picks one of the columns.
            columns = body.across.columns
            found = any(
                plain(text) in (*body.header.spellings(one), body.header.letter(one).lower()) for one in columns
            )
        measured = role in LABELS and body.header.measure_columns
        if measured and not found:  # the column says what each row measures, which is used as such
            reading.note(tell.MEASURE_COLUMN.format(column=text))
            continue
        if text == ACROSS and (role in layout.roles or (role in PERIODS and layout.roles & set(PERIODS))):
            reading.obeyed.add(ACROSS)
        if reading.schema.uses(role) and not found:
            message = say.NO_SUCH_COLUMN.format(header=text, found=some(layout.titles, 12))
            raise reading.error(message, reading.place(body.grid))


def _check_one_table(body: Body, details: Details) -> None:
    """Warn if a class comes twice down the side of a cross-table of counts, as when a second table follows.

    If the row before the repeat has no figures, it is taken for that table's title, and the sheet is refused.
    """
    layout = body.layout
    if not layout.across or list(details.labels) != [body.key_role] or body.key_role not in CLASSES:
        return
    rows = np.flatnonzero(details.rows)
    labels = details.labels[body.key_role]
    again = pd.Series(labels.codes[rows]).duplicated().to_numpy()
    if not again.any() or layout.ignored or body.reading.kind != "counts":
        return
    first_repeat = int(np.argmax(again))
    if not body.any_filled(layout.value_columns)[rows[first_repeat - 1]]:
        raise body.reading.error(say.SECOND_TABLE, body.place(rows[first_repeat - 1]))
    body.reading.warn(
        "label_repeats",
        tell.LABEL_REPEATS.format(label=shown(labels[rows[first_repeat]])),
        body.place(rows[first_repeat]),
    )


def _decimal_mark(body: Body) -> str:
    """Return the decimal mark: the option's, or else the one that the figures of a text file show.

    Without the option, it is a comma only if some figure shows that and none shows a point. If every mark could as well
    group thousands, as in `1,234`, a file parted by semicolons is refused, and any other is read with a point.
    `decimal_evidence` explains the keys of `evidence`.
    """
    reading = body.reading
    layout = body.layout
    separator = body.grid.separator
    if reading.options.decimal or not separator:
        return reading.options.decimal or "."
    columns = [*layout.value_columns, *(one.column for role, one in layout.headings.items() if role in LENGTHS)]
    evidence = decimal_evidence(chain.from_iterable(body.columns[column].values for column in columns))
    # Beside "1,234" in a comma-separated file, "12,34" is a slip, which is refused later, at its own cell.
    if "," in evidence and "." not in evidence and not (separator == "," and "?" in evidence):
        reading.note(tell.DECIMAL_COMMA.format(value=evidence[","]))
        return ","
    if set(evidence) == {"?"} and separator == ";":
        raise reading.error(say.DECIMAL_UNCLEAR.format(value=evidence["?"]))
    if set(evidence) == {"?"} and "," in evidence["?"] and separator != ",":
        reading.note(tell.THOUSANDS_COMMA.format(value=evidence["?"]))
    return "."


def _fields(body: Body, details: Details, rows: Indices) -> dict[str, Field]:
    """Return the fields of the columns that have a role. `rows` has the row of each entry."""
    chosen = slice(None) if details.rows.all() and not body.layout.across else rows
    return {
        role: Field(heading, details.labels.get(role, body.columns[heading.column]).take(chosen), heading.column)
        for role, heading in body.layout.headings.items()
    }


def _fields_across(body: Body, across: Across, rows: Indices) -> dict[str, Field]:
    """Return the fields of a cross-table's figures, row by row, and of the labels over each."""
    position = np.arange(len(rows)) % len(across.columns)
    columns = np.array(across.columns)[position]
    fields = {}
    for heading, its_columns in across.amounts:
        end_to_end = Cells.joined([body.columns[column] for column in its_columns])
        cells = end_to_end.take(position * len(body.none()) + rows)
        fields[heading.role] = Field(heading, cells, np.array(its_columns)[position])
    for heading, row, labels in across.levels:
        # Periods on two sides share the work: which of year, month and day each gives is read from its cells.
        role = next(role for role in (heading.role, *PERIODS) if role not in {*fields, *body.layout.headings})
        fields[role] = Field(heading, Cells.of(labels).take(position), columns, row)
    roles = listed(dict.fromkeys(_named(one.role, labels) for one, _, labels in reversed(across.levels)))
    labels_shown = some([shown(label) for label in across.levels[0].labels], 3)
    body.reading.note(
        tell.CROSS_TABLE.format(roles=roles, labels=labels_shown, value=tell.ROLE_NAMES[across.value.role])
    )
    return fields


def _named(role: str, labels: list[Cell]) -> Text | str:
    """Return what a note calls a row of labels. Any period has the role of a date, so its first label decides."""
    if role == "date" and (period := period_or_none(labels[0])) and np.isnan(period.day):
        role = "year" if np.isnan(period.month) else "month"
    return tell.ROLE_NAMES.get(role, role)


def _add_sheet_labels(entries: Entries, one_of_several: bool) -> None:
    """Give every entry the market, species or gear that the titles name, where no column does.

    The sheet's name gets the role that `--column ROLE=@sheet` gives it. Otherwise, if the sheet is `one_of_several` and
    has no species, a meaningful name is taken for the species.
    """
    reading = entries.reading
    sheet = entries.grid.sheet
    titled = {role: text for role, text in entries.titles.labels.items() if role not in (*PERIODS, *entries.fields)}
    of_sheet = [role for role, text in assignments(reading.options).items() if text == SHEET and sheet]
    if of_sheet:
        reading.obeyed.add(SHEET)
    elif one_of_several and names_something(sheet) and "species" not in (*titled, *entries.fields):
        of_sheet = ["species"]
    for labels, note in ((titled, tell.FROM_TITLES), (dict.fromkeys(of_sheet, sheet), tell.FROM_SHEET_NAMES)):
        if roles := [role for role in labels if is_wanted(role, reading)]:
            entries.fields |= {role: entries.constant(role, labels[role]) for role in roles}
            reading.note(note.format(roles=listed(tell.ROLE_NAMES.get(role, role) for role in roles)))


def _list_totals(body: Body, totals: Mask, entries: Entries) -> None:
    """List the rows of totals as left out, each with the fish and the weight that it states."""
    if not totals.any():
        return
    columns_of = {role: [heading.column] for role, heading in body.layout.headings.items()}
    if body.layout.across:
        columns_of |= {heading.role: columns for heading, columns in body.layout.across.amounts}
    amounts = {}
    for role in ("count", "weight_kg"):
        if role in entries:
            stated = np.array([numbers_in(body.columns[one].take(totals), entries.decimal) for one in columns_of[role]])
            unit = entries.unit(role)
            amounts[role] = np.nansum(stated, axis=0) * (unit.size if unit else 1)
            amounts[role][np.isnan(stated).all(axis=0)] = np.nan
    body.leave_out(totals, "total", tell.REASON_TOTAL, **amounts)
