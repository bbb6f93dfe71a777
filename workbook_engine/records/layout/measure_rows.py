"""Tables whose rows take turns: 数量 and 金額, or 尾数 and 重量. Amounts become columns, and the rest is left out."""

import re
from dataclasses import replace

import numpy as np

from workbook_engine.records import words as say
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Cell, Indices, shown
from workbook_engine.records.layout.column_roles import IGNORE, KEEP, is_told
from workbook_engine.records.layout.data_rows import Body, last_true
from workbook_engine.records.layout.header import Header
from workbook_engine.records.layout.header_roles import Heading, with_unit
from workbook_engine.records.layout.measure_words import OTHER, measure_of
from workbook_engine.records.layout.own_units import amounts_of, in_one_unit, with_amounts, with_cells
from workbook_engine.records.layout.table_shape import AMOUNTS
from workbook_engine.records.layout.titles import read_titles
from workbook_engine.records.values.label_kinds import own_unit
from workbook_engine.records.values.names import is_statistic, is_total, plain
from workbook_engine.records.values.units import lone_unit

_UPPER_AND_LOWER = re.compile(r"上段[:は=…]?(.+?)[、,・/]?下段[:は=…]?([^、,。]+)")


def one_row_a_record(body: Body, decimal: str) -> Body:
    """The table with the rows of its first amount alone, and any other amount beside that."""
    layout = body.layout
    reading = body.reading
    columns = Header(body.grid, layout.top, layout.bottom).measure_columns
    if not columns or len(amounts_of(layout)) != 1:
        return _upper_or_lower_rows(body)
    valued = body.any_filled(layout.value_columns)
    measures = _measures(body, columns)
    roles = np.where(valued, [one.role for one in measures], "")
    wanted = [role for role in AMOUNTS if role in roles and reading.schema.uses(role)]
    others = valued & ~np.isin(roles, wanted)
    if "unit" in layout.headings and len(columns) == 1 and not others.any():
        return body  # a list, each of whose rows has its unit
    if not wanted:
        raise reading.error(say.WEIGHT_NOT_NUMBERS if "weight_kg" in roles else say.NO_DATA, reading.place(body.grid))
    words = [shown(body.columns[columns[0]][row]) for row in np.flatnonzero(valued).tolist()]
    body = _labels_shared(body, np.flatnonzero(valued), words, columns)
    body.leave_out(others, "note", tell.REASON_OTHER_MEASURE)
    if len(set(words)) > 1:
        kept = some([word for word, out in zip(words, others[valued], strict=True) if word and not out])
        reading.note(tell.MEASURE_ROWS.format(kept=kept))
    first = np.flatnonzero(roles == wanted[0])
    rows = np.flatnonzero((roles == wanted[0]) | ~valued)
    sources: list[Indices] = [rows]
    for role in wanted[1:]:
        sources.append(rows.copy())
        sources[-1][valued[rows]] = _partners(body, first, np.flatnonzero(roles == role), words)
    body = _side_by_side(body, sources, [Heading(role, "") for role in wanted], columns)
    for position, source in enumerate(sources):
        units = [[measures[row].unit if valued[row] else None] for row in source]
        if any(unit for (unit,) in units):
            body = in_one_unit(body, position, units, decimal)
    return body


def _upper_or_lower_rows(body: Body) -> Body:
    """A title may say what each row of a pair is, 上段：数量 and 下段：金額, and the pair then has one label."""
    layout = body.layout
    texts = [shown(cell) for row in (*range(layout.top), body.grid.height - 1) for cell in body.grid.row(row)]
    found = _UPPER_AND_LOWER.search(plain("".join(texts)))
    if not found or not layout.across or layout.across.beside:
        return body
    measures = [_measure_and_unit(word) for word in found.groups()]
    amounts = [index for index, one in enumerate(measures) if one and one.role in AMOUNTS]
    rows = np.flatnonzero(body.any_filled(layout.value_columns))
    labelled = body.any_filled(list(layout.label_columns.values()))
    if len(amounts) != 1 or len(rows) % 2 or not labelled[rows[::2]].all() or labelled[rows[1::2]].any():
        return body
    body = _labels_shared(body, rows, list(found.groups()) * (len(rows) // 2), [len(body.columns)])
    others = np.isin(np.arange(len(labelled)), rows[1 - amounts[0] :: 2])
    body.leave_out(others, "note", tell.REASON_OTHER_MEASURE)
    body.reading.note(tell.MEASURE_ROWS.format(kept=found[amounts[0] + 1]))
    grid = body.grid.pick(np.append(np.arange(body.start), np.flatnonzero(~others) + body.start))
    heading = replace(measure := measures[amounts[0]] or OTHER, text="")
    stated = layout.across.value
    heading = heading if measure.unit or not stated.unit else stated
    return Body(grid, with_amounts(layout, [(heading, layout.across.columns)]), body.reading)


def _measure_and_unit(word: str) -> Heading | None:
    word = word.rstrip(")") + ")" * ("(" in word)
    return measure_of(word) or measure_of(re.sub(r"(kg|t|トン)$", r"(\1)", word))


def _measures(body: Body, columns: list[int]) -> list[Heading]:
    """What each row measures. One column may name the measure, and another give its unit."""
    layout = body.layout
    stated = amounts_of(layout)[0][0]
    titles = read_titles(body.grid, layout.top, layout.bottom)
    if stated.guessed and titles.unit("weight"):
        usual = replace(stated, role="weight_kg")
    else:
        usual = stated
    words = [
        [shown(cells[row]) for row in np.maximum(last_true(~cells.blank), 0)]
        for cells in map(body.columns.__getitem__, columns)
    ]
    meanings = {word: _meaning(body, word, set(column), usual) for column in words for word in dict.fromkeys(column)}
    measures = []
    for row in zip(*words, strict=True):
        found = [meanings[word] for word in row if word] or [usual]
        if OTHER in found:
            measure = OTHER
        else:
            measure = next((one for one in found if one.unit), found[0])
        if measure.text == "数量" and not measure.unit and (unit := titles.unit("count", "weight", "boxes")):
            measure = with_unit(measure, unit) or measure
        measures.append(measure)
    return measures


def _meaning(body: Body, word: str, words: set[str], usual: Heading) -> Heading:
    """A word that is not known is the amount if no other is, and is otherwise left out."""
    reading = body.reading
    if is_told(IGNORE, reading, word):
        return OTHER
    if (known := measure_of(word)) or not word or is_total(word) or is_statistic(word):
        return known or (OTHER if is_statistic(word) else usual)
    unit = own_unit(word)[1] or lone_unit(word)
    if is_told(KEEP, reading, word) or unit or all(measure_of(other) in (OTHER, None) for other in words):
        return (unit and with_unit(usual, unit)) or usual
    choices = [f"{IGNORE}={word}", f"{KEEP}={word}"]
    where = reading.place(body.grid)
    reading.decide("odd_label", "guess", ask.ODD_MEASURE.format(label=word), "column", choices, where=where)
    return OTHER


def _labels_shared(body: Body, rows: Indices, words: list[str], columns: list[int]) -> Body:
    """A label that is given once for a turn of rows, on any of them, written on each."""
    size = len(set(words))
    if size < 2 or len(rows) % size or words != words[:size] * (len(rows) // size):
        return body
    cells: dict[int, list[Cell]] = {}
    for column in set(range(len(body.columns))) - {*body.layout.value_columns, *columns}:
        cells[column] = [body.columns[column][row] for row in range(len(body.none()))]
        for turn in rows.reshape(-1, size):
            label = next((cells[column][row] for row in turn if cells[column][row] != ""), "")
            for row in turn if column < max(columns) or column in body.layout.label_columns.values() else ():
                cells[column][row] = label if cells[column][row] == "" else cells[column][row]
    return with_cells(body, cells)


def _partners(body: Body, first: Indices, second: Indices, words: list[str]) -> Indices:
    """The rows of a second amount, which must have the labels of the first's, in the same order."""
    labels = [body.columns[column].codes for column in body.layout.label_columns.values()]
    if len(first) != len(second) or any((codes[first] != codes[second]).any() for codes in labels):
        raise body.reading.error(say.MEASURES_IN_ROWS.format(measures=some(words)), body.reading.place(body.grid))
    return second


def _side_by_side(body: Body, sources: list[Indices], headings: list[Heading], words: list[int]) -> Body:
    layout = body.layout
    (stated, columns) = amounts_of(body.layout)[0]
    top = np.arange(body.start)
    grid = body.grid.pick(np.append(top, sources[0] + body.start))
    amounts = [(replace(stated, guessed=False) if stated.role == headings[0].role else headings[0], columns)]
    for rows, heading in zip(sources[1:], headings[1:], strict=True):
        more = body.grid.pick(np.append(top, rows + body.start), columns)
        assert grid.places is not None
        assert more.places is not None
        amounts.append((heading, list(range(len(grid.columns), len(grid.columns) + len(columns)))))
        places = np.hstack([grid.places[0], more.places[0]]), np.hstack([grid.places[1], more.places[1]])
        grid = replace(grid, columns=grid.columns + more.columns, places=places)
    for rows in sources:
        body.reading.mark(body.grid, rows + body.start, [*words, *layout.label_columns.values()], "label")
    layout = replace(
        layout,
        titles=layout.titles + [layout.titles[column] for column in columns] * (len(sources) - 1),
        headings={role: one for role, one in layout.headings.items() if role != "unit"},
        ignored=[column for column in layout.ignored if column not in words],
    )
    return Body(grid, with_amounts(layout, amounts), body.reading)
