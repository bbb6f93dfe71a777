"""One sheet's table, taken apart into entries."""

from dataclasses import replace
from itertools import chain

import numpy as np

from workbook_engine.records import limits
from workbook_engine.records.cells import Cells, Grid, Indices, Mask
from workbook_engine.records.delimited import check_size
from workbook_engine.records.entries import Entries, Field
from workbook_engine.records.finding import ACROSS, SHEET, assignments
from workbook_engine.records.layout import LENGTHS, SCHEMAS, Layout
from workbook_engine.records.numbers import decimal_evidence, number_or_nan
from workbook_engine.records.reading import Reading, some
from workbook_engine.records.roles import PERIODS, Heading
from workbook_engine.records.rows import Body, overlong_rows, rows_with_data
from workbook_engine.records.titles import names_something, read_titles
from workbook_engine.records.totals import Details, separate_totals
from workbook_engine.text import records as say
from workbook_engine.text import records_cells as cause


def sheet_entries(grid: Grid, layout: Layout, reading: Reading, one_of_several: bool) -> Entries:
    """Every detail of the table, with the labels that its titles and its sheet's name add."""
    body = Body(grid, layout, reading)
    decimal = _decimal_mark(body)
    details = separate_totals(body, rows_with_data(body), decimal)
    rows = np.flatnonzero(details.rows)
    fields = _fields(body, details, rows)
    if layout.across:
        rows = np.repeat(rows, len(layout.across.columns))
    entries = Entries(
        grid, layout, read_titles(grid, layout.top, layout.bottom), reading, rows + body.start, fields, decimal
    )
    if len(entries):
        entries.reject(overlong_rows(body)[rows], None, cause.TOO_MANY_CELLS)
        _add_sheet_labels(entries, one_of_several)
        _report_columns(entries)
    _list_totals(body, details.totals, entries)
    return entries


def _decimal_mark(body: Body) -> str:
    reading, layout = body.reading, body.layout
    if reading.options.decimal:
        return reading.options.decimal
    columns = [*layout.value_columns, *(one.column for role, one in layout.headings.items() if role in LENGTHS)]
    evidence = decimal_evidence(chain.from_iterable(body.columns[column].values for column in columns))
    # Where commas part the cells, points mark decimals; a quoted "1,5" is then a slip and is refused in its place.
    if "," in evidence and "." not in evidence and body.grid.separator:
        if body.grid.separator == "," and "?" in evidence:
            return "."
        reading.note(say.DECIMAL_COMMA.format(value=evidence[","]))
        return ","
    if set(evidence) == {"?"} and body.grid.separator == ";":
        raise reading.error(say.DECIMAL_UNCLEAR.format(value=evidence["?"]))
    if set(evidence) == {"?"} and "," in evidence["?"] and body.grid.separator not in ("", ","):
        reading.note(say.THOUSANDS_COMMA.format(value=evidence["?"]))
    return "."


def _fields(body: Body, details: Details, rows: Indices) -> dict[str, Field]:
    layout, across = body.layout, body.layout.across
    everything = len(rows) == len(details.rows) and not across
    chosen = slice(None) if everything else np.repeat(rows, len(across.columns)) if across else rows
    if across:
        check_size(body.reading.name, len(rows), len(across.columns), limits.SHEET_CELLS)
    fields = {
        role: Field(heading, details.labels.get(role, body.columns[heading.column]).take(chosen), heading.column)
        for role, heading in layout.headings.items()
    }
    if across:
        position = np.tile(np.arange(len(across.columns)), len(rows))
        columns = np.array(across.columns)[position]
        values = Cells.joined([body.columns[column] for column in across.columns])
        fields[across.value.role] = Field(across.value, values.take(position * len(details.rows) + chosen), columns)
        for heading, row, labels in across.levels:
            role = heading.role if heading.role not in fields else next(one for one in PERIODS if one not in fields)
            fields[role] = Field(heading, Cells.of(labels).take(position), columns, row)
    return fields


def _add_sheet_labels(entries: Entries, one_of_several: bool) -> None:
    """Year, market and species from the titles and the sheet's name, where no column gives them."""
    reading, sheet = entries.reading, entries.grid.sheet
    schema = SCHEMAS[reading.kind]
    labels = {role: text for role, text in entries.titles.labels.items() if role not in PERIODS}
    told = [role for role, text in assignments(reading.options).items() if text == SHEET and sheet]
    if one_of_several and not told and names_something(sheet) and "species" not in {*labels, *entries.fields}:
        told = ["species"]
    labels |= dict.fromkeys(told, sheet)
    for role, text in labels.items():
        if schema.uses(role) and (role not in entries or role in told):
            entries.fields[role] = constant_field(entries, role, text)
            reading.note(say.FROM_SHEET_NAMES.format(role=role) if role in told else say.FROM_TITLES.format(role=role))


def constant_field(entries: Entries, role: str, text: str) -> Field:
    """A field that is the same for a whole sheet."""
    return Field(Heading(role, text), Cells(np.zeros(len(entries), dtype=np.int32), [text]), None)


def _report_columns(entries: Entries) -> None:
    layout, reading = entries.layout, entries.reading
    if across := layout.across:
        for heading, _, labels in across.levels:
            role = "date" if heading.role in PERIODS else heading.role
            names = some([layout.titles[c] for c in across.columns] if labels is across.levels[0][2] else labels, 3)
            reading.note(say.CROSS_TABLE.format(labels=names, role=role, value=across.value.role))
    if layout.ignored:
        reading.note(say.IGNORED_COLUMNS.format(columns=some([layout.titles[column] for column in layout.ignored])))
    for role, text in assignments(reading.options).items():
        assigned = role in layout.headings and layout.headings[role].tier < 0
        if SCHEMAS[reading.kind].uses(role) and not assigned and text not in (SHEET, ACROSS):
            raise reading.error(
                say.NO_SUCH_COLUMN.format(header=text, found=some(layout.titles, 12)), reading.place(entries.grid)
            )


def _list_totals(body: Body, totals: Mask, entries: Entries) -> None:
    if not totals.any():
        return
    amounts = {}
    # The sizes of the units are wanted here, but their notes only if the field is used.
    quiet = replace(
        entries, reading=replace(body.reading, notes=[]), layout=replace(body.layout, coded_units=frozenset())
    )
    for role in ("count", "weight_kg"):
        if role in entries:
            columns = body.layout.across.columns if body.layout.across else [body.layout.headings[role].column]
            cells = [body.columns[column].take(totals) for column in columns]
            stated = np.array([np.array([number_or_nan(v, entries.decimal) for v in c.values])[c.codes] for c in cells])
            amounts[role] = np.where(np.isnan(stated).all(axis=0), np.nan, np.nansum(stated, axis=0)) * quiet.unit_size(
                role
            )
    body.leave_out(totals, "total", say.REASON_TOTAL, **amounts)
