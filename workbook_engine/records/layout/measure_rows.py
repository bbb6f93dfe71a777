"""A table's rows may take turns, as 数量 and 金額 do. The amounts become columns, and the rest is left out."""

import re
from dataclasses import replace

import numpy as np

from workbook_engine.records import words as say
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Cell, Grid, Indices, shown
from workbook_engine.records.layout.column_roles import IGNORE, KEEP, is_told
from workbook_engine.records.layout.data_rows import Body, last_true
from workbook_engine.records.layout.header_roles import Heading, with_unit
from workbook_engine.records.layout.measure_words import OTHER, measure_of
from workbook_engine.records.layout.own_units import amounts_of, in_one_unit, with_amounts, with_cells
from workbook_engine.records.layout.table_shape import AMOUNTS
from workbook_engine.records.values.label_kinds import own_unit
from workbook_engine.records.values.names import is_statistic, is_total, plain
from workbook_engine.records.values.units import AMOUNT_DIMENSIONS, lone_unit

_UPPER_AND_LOWER = re.compile(r"上段[:は=…]?(.+?)[、,・/]?下段[:は=…]?([^、,。]+)")


def one_row_a_record(body: Body, decimal: str) -> Body:
    """Return the table with one row for each record, where it had a row for each measure of a record.

    The rows of the first amount stay, any other amount becomes columns beside them, and rows of money or the like are
    left out. `decimal` is the decimal mark.

    A table none of whose rows has an amount that the kind reads is refused.
    """
    layout = body.layout
    reading = body.reading
    word_columns = body.header.measure_columns
    if not word_columns or len(amounts_of(layout)) != 1:
        return _upper_or_lower_rows(body)
    has_figures = body.any_filled(layout.value_columns)
    measures = _measures(body, word_columns)
    roles = np.where(has_figures, [one.role for one in measures], "")
    amount_roles = [role for role in AMOUNTS if role in roles and reading.schema.uses(role)]
    of_other_measures = has_figures & ~np.isin(roles, amount_roles)
    if "unit" in layout.headings and len(word_columns) == 1 and not of_other_measures.any():
        return body  # This is a list, each of whose rows has its unit.
    if not amount_roles:
        raise reading.error(say.WEIGHT_NOT_NUMBERS if "weight_kg" in roles else say.NO_DATA, reading.place(body.grid))

    words = [shown(body.columns[word_columns[0]][row]) for row in np.flatnonzero(has_figures).tolist()]
    body = _labels_shared(body, np.flatnonzero(has_figures), words, word_columns)
    body.leave_out(of_other_measures, "note", tell.REASON_OTHER_MEASURE)
    if len(set(words)) > 1:
        kept = some([word for word, out in zip(words, of_other_measures[has_figures], strict=True) if word and not out])
        reading.note(tell.MEASURE_ROWS.format(kept=kept))

    # For each amount, the row that each row of the new table takes it from. Rows without figures stay as they are.
    of_first_amount = roles == amount_roles[0]
    rows = np.flatnonzero(of_first_amount | ~has_figures)
    sources: list[Indices] = [rows]
    for role in amount_roles[1:]:
        source = rows.copy()
        partners = _partners(body, np.flatnonzero(of_first_amount), np.flatnonzero(roles == role), words)
        source[has_figures[rows]] = partners
        sources.append(source)
    body = _side_by_side(body, sources, amount_roles, word_columns)
    for position, taken_from in enumerate(sources):
        units = [measures[row].unit if has_figures[row] else None for row in taken_from]
        if any(units):
            body = in_one_unit(body, position, [[unit] for unit in units], decimal)
    return body


def _upper_or_lower_rows(body: Body) -> Body:
    """Keep the amount's row of each pair, where a title says `上段：数量、下段：金額` and each pair has one label."""
    layout = body.layout
    texts = [shown(cell) for row in (*range(layout.top), body.grid.height - 1) for cell in body.grid.row(row)]
    found = _UPPER_AND_LOWER.search(plain("".join(texts)))
    if not found or not layout.across or layout.across.beside:
        return body
    words = list(found.groups())
    measures = map(_measure_and_unit, words)
    amounts = {turn: measure for turn, measure in enumerate(measures) if measure and measure.role in AMOUNTS}
    rows = np.flatnonzero(body.any_filled(layout.value_columns))
    labelled = body.any_filled(list(layout.label_columns.values()))
    in_pairs = len(rows) % 2 == 0 and labelled[rows[::2]].all() and not labelled[rows[1::2]].any()
    if len(amounts) != 1 or not in_pairs:
        return body

    turn, measure = amounts.popitem()  # The turn is 0 for the upper row of a pair, and 1 for the lower.
    past_last_column = len(body.columns)  # The words are in a title, so no column holds them.
    body = _labels_shared(body, rows, words * (len(rows) // 2), [past_last_column])
    others = body.none()
    others[rows[1 - turn :: 2]] = True
    body.leave_out(others, "note", tell.REASON_OTHER_MEASURE)
    body.reading.note(tell.MEASURE_ROWS.format(kept=words[turn]))
    heading = layout.across.value
    if measure.unit or not heading.unit:
        heading = replace(measure, text="")
    grid = _with_rows(body, np.flatnonzero(~others))
    return Body(grid, with_amounts(layout, [(heading, layout.across.columns)]), body.reading)


def _with_rows(body: Body, rows: Indices, columns: list[int] | None = None) -> Grid:
    """Return the grid with its titles and header, and only these rows under them."""
    return body.grid.pick(np.append(np.arange(body.start), rows + body.start), columns)


def _measure_and_unit(word: str) -> Heading | None:
    """Return what a piece of a title measures, which may have lost or never had its brackets."""
    word = word.rstrip(")")
    if "(" in word:
        word += ")"
    return measure_of(word) or measure_of(re.sub(r"(kg|t|トン)$", r"(\1)", word))


def _measures(body: Body, columns: list[int]) -> list[Heading]:
    """Return what each row measures. One column may name the measure, and another give its unit.

    A blank stands for the word above it. A row is `OTHER` if any of its words is, and otherwise a word with a unit goes
    first. 数量 (quantity) is fish, weight or boxes by the unit in the titles.
    """
    titles = body.header.titles
    usual, _ = amounts_of(body.layout)[0]
    if usual.guessed and titles.unit("weight"):
        usual = replace(usual, role="weight_kg")
    words = []
    for column in columns:
        cells = body.columns[column]
        words.append([shown(cells[row]) for row in np.maximum(last_true(~cells.blank), 0)])
    meanings = {word: _meaning(body, word, set(column), usual) for column in words for word in dict.fromkeys(column)}

    measures = []
    for row in zip(*words, strict=True):
        found = [meanings[word] for word in row if word] or [usual]
        if OTHER in found:
            measure = OTHER
        else:
            measure = next((one for one in found if one.unit), found[0])
        if measure.text == "数量" and not measure.unit and (unit := titles.unit(*AMOUNT_DIMENSIONS)):
            measure = with_unit(measure, unit) or measure
        measures.append(measure)
    return measures


def _meaning(body: Body, word: str, words: set[str], usual: Heading) -> Heading:
    """Return what the rows labelled `word` measure, or `OTHER` if they are to be left out.

    `words` are all the labels in that column, and `usual` is the table's own amount. An unknown word stands for that
    amount if it has a unit, is kept by `--column`, or no other word names an amount. Otherwise it is left out with a
    warning.
    """
    reading = body.reading
    if is_told(IGNORE, reading, word):
        return OTHER
    if known := measure_of(word):
        return known
    if is_statistic(word):
        return OTHER
    if not word or is_total(word):
        return usual
    kept = is_told(KEEP, reading, word)
    if unit := own_unit(word)[1] or lone_unit(word):
        return with_unit(usual, unit) or usual
    if kept or all(measure_of(other) in (OTHER, None) for other in words):
        return usual
    choices = [f"{IGNORE}={word}", f"{KEEP}={word}"]
    where = reading.place(body.grid)
    reading.decide("odd_label", "guess", ask.ODD_MEASURE.format(label=word), "column", choices, where=where)
    return OTHER


def _labels_shared(body: Body, rows: Indices, words: list[str], word_columns: list[int]) -> Body:
    """Return the table with each record's labels copied to all its rows, where only one row had them.

    `words` name the measure of each of `rows`, such as 数量 and 金額, and stand in `word_columns`. Nothing changes
    unless they repeat in a fixed cycle.
    """
    cycle_length = len(set(words))
    if cycle_length < 2 or len(rows) % cycle_length or words != words[:cycle_length] * (len(rows) // cycle_length):
        return body
    filled_columns: dict[int, list[Cell]] = {}
    for column in set(range(len(body.columns))) - {*body.layout.value_columns, *word_columns}:
        if column > max(word_columns) and column not in body.layout.label_columns.values():
            continue
        cells = [body.columns[column][row] for row in range(len(body.none()))]
        for rows_of_record in rows.reshape(-1, cycle_length):
            label = next((cells[row] for row in rows_of_record if cells[row] != ""), "")
            for row in rows_of_record:
                if cells[row] == "":
                    cells[row] = label
        filled_columns[column] = cells
    return with_cells(body, filled_columns)


def _partners(body: Body, first: Indices, second: Indices, words: list[str]) -> Indices:
    """Return the rows `second`, having checked that their labels match those of the rows `first` one for one.

    Otherwise the two amounts cannot be paired, and the table is refused with the measures' `words`.
    """
    labels = [body.columns[column].codes for column in body.layout.label_columns.values()]
    if len(first) != len(second) or any((codes[first] != codes[second]).any() for codes in labels):
        raise body.reading.error(say.MEASURES_IN_ROWS.format(measures=some(words)), body.reading.place(body.grid))
    return second


def _side_by_side(body: Body, sources: list[Indices], roles: list[str], word_columns: list[int]) -> Body:
    """Return the table with the rows of its first amount, and each further amount as new columns to the right.

    For each of `roles`, `sources` has the old row that each new row takes that amount from. `word_columns` are those
    that named the measures.
    """
    layout = body.layout
    stated, columns = amounts_of(layout)[0]
    grid = _with_rows(body, sources[0])
    first = replace(stated, guessed=False) if stated.role == roles[0] else Heading(roles[0], "")
    amounts = [(first, columns)]
    for rows, role in zip(sources[1:], roles[1:], strict=True):
        more = _with_rows(body, rows, columns)
        assert grid.places is not None
        assert more.places is not None
        amounts.append((Heading(role, ""), list(range(len(grid.columns), len(grid.columns) + len(columns)))))
        places = np.hstack([grid.places[0], more.places[0]]), np.hstack([grid.places[1], more.places[1]])
        grid = replace(grid, columns=grid.columns + more.columns, places=places)
    for rows in sources:
        body.reading.mark(body.grid, rows + body.start, [*word_columns, *layout.label_columns.values()], "label")
    layout = replace(
        layout,
        titles=layout.titles + [layout.titles[column] for column in columns] * (len(sources) - 1),
        headings={role: one for role, one in layout.headings.items() if role != "unit"},
        ignored=[column for column in layout.ignored if column not in word_columns],
    )
    return Body(grid, with_amounts(layout, amounts), body.reading)
