"""These warn of roles that no header gave, and of columns that cast doubt on those that were read."""

import re

import numpy as np
import pandas as pd

from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Floats, Mask, shown
from workbook_engine.records.layout.cell_measure import SPEAKS_OF
from workbook_engine.records.layout.column_roles import ACROSS, IGNORE, KEEP, is_told, is_wanted
from workbook_engine.records.layout.data_rows import Body
from workbook_engine.records.layout.entries import Entries, Field
from workbook_engine.records.layout.header import Header
from workbook_engine.records.layout.header_roles import NAMES, Heading
from workbook_engine.records.layout.label_runs import bare_numbers
from workbook_engine.records.layout.table_shape import LENGTHS
from workbook_engine.records.values.label_kinds import WHICH_LENGTH, is_grade, is_sexes, length_kind, role_of_name
from workbook_engine.records.values.numbers import is_number, numbers_in
from workbook_engine.text import Text

_WEIGHTS = (("weight_unit", "kg"), ("weight_unit", "t"))
_MEASURED_AS = re.compile(r"(?:尾叉|全|被鱗体|標準体)長(?:で|にて|を?[測計])")
_NAMES_A_LENGTH = re.compile(r"(?:尾叉|全|被鱗体|標準体)長|\b[FTS]L\b|(?i:(?:fork|total|standard) length)")
_LIKE_MONEY = 50  # times the rows that they take turns with
_ROWS_LOOKED_AT = 1_000
_MOST_WORDS = 12  # A column with more distinct cells is no column of a few recurring words.


def report_guesses(body: Body, entries: Entries, rows: Mask) -> None:
    """Warn of each guess about the layout that can change a figure.

    `rows` marks the rows of details. A DataFrame's roles and units are taken as meant, so it gets only the checks for
    mixed lengths, mixed species and rows of money.
    """
    layout = body.layout
    if not body.reading.from_frame:
        for field in entries.fields.values():
            if field.heading.guessed and layout.across and field.heading == layout.across.value:
                _fish_or_weight(entries, field)
            elif field.heading.guessed:
                _guessed_role(entries, body.header, field)
        if not layout.across:
            for column in layout.ignored:
                _second_amount(body, column, rows, entries.decimal)
        _percentages(body, entries, rows)
        _sums_as_lengths(body, entries, rows)
    for column in layout.ignored:
        _length_kinds(body, column, rows)
        _species_pooled(body, entries, column, rows)
    for column in {*layout.ignored, *(one.column for one in layout.headings.values() if one.guessed)}:
        _rows_like_money(body, column, rows, entries.decimal)


def _warn(body: Body, code: str, reason: Text, choices: list[str]) -> None:
    """Warn of a guess about the whole sheet that these values of `--column` would settle."""
    body.reading.decide(code, "guess", reason, "column", choices, where=body.reading.place(body.grid))


def _fish_or_weight(entries: Entries, figures: Field) -> None:
    """Warn that a cross-table's figures were only assumed to be fish, since they may be weights.

    A table by length or age needs no warning, and neither do figures typed with a counter such as 尾.
    """
    reading = entries.reading
    if figures.heading.role != "count" or reading.kind != "counts" or any(one in entries for one in (*LENGTHS, "age")):
        return
    if not any(shown(cell).endswith(("尾", "匹", "本", "枚")) for cell in figures.cells.values):
        where = reading.place(entries.grid)
        reading.decide(
            "unit_guessed", "guess", ask.FISH_OR_WEIGHT, "count_unit", ["fish"], where=where, others=_WEIGHTS
        )


def _guessed_role(entries: Entries, header: Header, field: Field) -> None:
    """Warn of labels that got their role from their look, if they could be something else."""
    reading = entries.reading
    heading = field.heading
    along_top = field.row is not None
    has_header = not along_top and header.words[heading.column] != ""
    roles = _roles_in_doubt(entries, field, has_header)
    if not roles:
        return
    place = ACROSS if along_top else header.letter(heading.column)
    named = heading.text if has_header else some([shown(label) for label in field.cells.values], 3)
    reason = ask.ROLE_GUESSED.format(header=named, role=tell.ROLE_NAMES[heading.role])
    choices = [f"{role}={place}" for role in roles]
    reading.decide("role_guessed", "guess", reason, "column", choices, where=reading.place(entries.grid))


def _roles_in_doubt(entries: Entries, field: Field, has_unknown_header: bool) -> list[str]:
    """Return a field's guessed role followed by the other roles that it might have, or nothing if it is safe.

    `has_unknown_header` says that the column has a header, but one that was not recognised.

    A list of the guessed role alone means that it is in doubt, but that no other role suggests itself.
    """
    role = field.heading.role
    labels = field.cells.values
    of_counts = entries.reading.kind == "counts"
    if role in SPEAKS_OF and (SPEAKS_OF[role].search(entries.titles.text) or not all(map(is_number, labels))):
        return []  # The title or the labels' own words bear it out.
    if role == "age" and of_counts:
        numbers = bare_numbers(labels)
        months = list(range(1, 13))
        if sorted(numbers) == months or ("count" not in entries and set(numbers) <= set(months)):
            return ["age", "month"]
        return ["age"] if has_unknown_header and min(numbers, default=0) > 0 else []
    if role == "length_cm" and (of_counts or has_unknown_header):
        return ["length_cm"]
    if role == "grade" and of_counts and field.row is None and not any(is_grade(shown(label)) for label in labels):
        return ["grade", *(other for other in NAMES if other not in entries)]
    if role == "market":
        return list(NAMES)
    return [role] if role == entries.reading.schema.sole else []


def _second_amount(body: Body, column: int, rows: Mask, decimal: str) -> None:
    """Warn if the unread `column` also holds weights or counts, since the wrong column may have been read.

    There is no warning if its figures mostly repeat from row to row, if they are those read in another unit, or if
    `--column` has settled the choice.
    """
    header = body.header
    rival = header.heading(column) or _larger_count(body, column, rows, decimal)
    if rival is None or rival.role not in ("weight_kg", "count"):
        return
    taken = body.layout.headings.get(rival.role)
    if taken is None or taken.assigned or taken.role != rival.role or (taken.tier < rival.tier and rival.sums_up):
        return
    by_its_header = header.heading(taken.column)
    if by_its_header is None or by_its_header.role != taken.role:
        return
    if is_told(IGNORE, body.reading, rival.text, header.letter(column)):
        return

    unread_figures, read_figures = _first_numbers(body, [column, taken.column], rows, decimal)
    known = ~np.isnan(unread_figures)
    ratios = unread_figures[known & (read_figures > 0)] / read_figures[known & (read_figures > 0)]
    # Grams, kg and tonnes differ by powers of 1,000. The tiny term keeps a ratio of 0 out of the logarithm.
    by_thousands = np.allclose(np.log10(ratios + 1e-30).round(2) % 3, 0)
    same_in_another_unit = len(ratios) == (unread_figures > 0).sum() and by_thousands
    varies = 2 * (np.diff(unread_figures[known]) != 0).sum() >= known.sum() - 1
    if varies and not same_in_another_unit:
        reason = ask.SECOND_AMOUNT.format(taken=taken.text, other=rival.text, role=tell.ROLE_NAMES[taken.role])
        _warn(body, "second_amount", reason, [f"{taken.role}={header.letter(one)}" for one in (taken.column, column)])


def _first_numbers(body: Body, columns: list[int], rows: Mask, decimal: str) -> list[Floats]:
    """Return the numbers of each column in the first of these rows, which are enough to judge by."""
    first = np.flatnonzero(rows)[:_ROWS_LOOKED_AT]
    return [numbers_in(body.columns[column].take(first), decimal) for column in columns]


def _larger_count(body: Body, column: int, rows: Mask, decimal: str) -> Heading | None:
    """Return a heading if the unread `column` counts fish too, and is never less than the count that was read.

    Such a column cannot be a part of that count. It may be the sample raised to the whole landing.
    """
    title = body.layout.titles[column]
    taken = body.layout.headings.get("count")
    if taken is None or not re.search(r"(?<!累[積計])(?:尾|個体)数", title):
        return None
    unread_figures, read_figures = _first_numbers(body, [column, taken.column], rows, decimal)
    if (unread_figures >= read_figures).all():
        return Heading("count", title, column=column)
    return None


def _percentages(body: Body, entries: Entries, rows: Mask) -> None:
    """Warn if the supposed counts add up to 100 under a title with %, since they are then percentages."""
    if body.reading.kind != "counts" or "count" not in entries or not rows.any() or "%" not in entries.titles.text:
        return
    figures = np.array([numbers_in(body.columns[c].take(rows), entries.decimal) for c in body.layout.value_columns])
    if not entries.unit("count") and any(np.allclose(np.nansum(figures, axis), 100, atol=2) for axis in (0, 1)):
        where = body.reading.place(body.grid)
        body.reading.decide("unit_guessed", "guess", ask.PERCENTAGES, "count_unit", ["fish"], where=where)


def _sums_as_lengths(body: Body, entries: Entries, rows: Mask) -> None:
    """Warn of lengths that are the sum of each row of a cross-table, since `TL` may also mean a total."""
    heading = body.layout.headings.get("length_cm")
    if not body.layout.across or heading is None or heading.assigned or rows.sum() < 2:
        return
    lengths, *parts = _first_numbers(body, [heading.column, *body.layout.value_columns], rows, entries.decimal)
    if len(parts) > 1 and np.allclose(lengths, np.nansum(parts, axis=0)):
        choices = [f"{role}={body.header.letter(heading.column)}" for role in ("length_cm", IGNORE)]
        _warn(body, "subtotal", ask.SUMS_AS_LENGTHS.format(header=heading.text), choices)


def _species_pooled(body: Body, entries: Entries, column: int, rows: Mask) -> None:
    """Warn if an unread column beside lengths holds a few names of fish, since species are then being mixed."""
    header = body.header
    if "species" in entries or body.layout.roles.isdisjoint(LENGTHS) or len(body.columns[column].values) > _MOST_WORDS:
        return
    names = [shown(cell) for cell in body.columns[column].take(rows).values]
    if len(names) < 2 or not all(role_of_name(name) == "species" and not is_grade(name) for name in names):
        return
    title = header.title(column)
    letter = header.letter(column)
    if header.heading(column) or is_sexes(names) or "船" in title:  # Sexes and boats are written in kana too.
        return
    if is_wanted("species", body.reading) and not is_told(IGNORE, body.reading, title, letter):
        reason = ask.SPECIES_POOLED.format(header=title, names=some(names, 3))
        _warn(body, "samples_pooled", reason, [f"{IGNORE}={letter}", f"species={letter}"])


def _length_kinds(body: Body, column: int, rows: Mask) -> None:
    """Warn if an unread column shows that the rows mix kinds of length, such as fork length and total length."""
    if body.layout.roles.isdisjoint(LENGTHS) or len(body.columns[column].values) > _MOST_WORDS:
        return
    words = [shown(cell) for cell in body.columns[column].take(rows).values if cell != ""]
    kinds = {length_kind(word) for word in words}
    within_words = {length_kind(found[0]) for word in words if (found := _NAMES_A_LENGTH.search(word))}
    has_unknown_kind = WHICH_LENGTH.search(body.layout.titles[column]) and None in kinds and len(words) > 1
    mixed = len((kinds | within_words) - {None}) > 1 or bool(has_unknown_kind)

    exceptions = _remarks_of_another_length(body, words)
    if exceptions and (len(words) > len(exceptions) or body.columns[column].blank[rows].any()):
        mixed = True
        words = exceptions
    if mixed and not any(is_told(KEEP, body.reading, word) for word in words):
        choices = [f"{KEEP}={words[0]}", *(f"{IGNORE}={word}" for word in words)]
        _warn(body, "length_kinds", ask.LENGTH_KINDS.format(kinds=some(words)), choices)


def _remarks_of_another_length(body: Body, words: list[str]) -> list[str]:
    """Return the remarks such as 全長で測定 that name another length than the header does."""
    remarks = [word for word in words if _MEASURED_AS.match(word) and not length_kind(word)]
    if not remarks:
        return []
    kind_in_header = length_kind(next(one.text for role, one in body.layout.headings.items() if role in LENGTHS))
    return [word for word in remarks if length_kind(word.partition("長")[0] + "長") != kind_in_header]


def _rows_like_money(body: Body, column: int, rows: Mask, decimal: str) -> None:
    """Warn if rows alternate under unknown words in `column`, and one word's figures are always far larger.

    The larger rows are probably money, which would be added to the fish.
    """
    cells = body.columns[column]
    if len(cells.values) > 8 or not body.layout.value_columns or body.reading.kind != "counts":
        return
    first_rows = np.flatnonzero(rows)[:600]
    codes, distinct = pd.factorize(cells.codes[first_rows])
    words = [shown(cells.values[code]) for code in distinct]
    cycle_length = len(words)
    # The words must come round in one order, in whole cycles.
    if cycle_length < 2 or len(first_rows) % cycle_length or (codes != np.arange(len(first_rows)) % cycle_length).any():
        return
    if any(word == "" or is_grade(word) or is_number(word) for word in words):
        return
    figures = [numbers_in(body.columns[one].take(first_rows), decimal) for one in body.layout.value_columns[:24]]
    sums_by_cycle = np.nansum(figures, axis=0).reshape(-1, cycle_length)
    small = np.argmin(sums_by_cycle.sum(axis=0))
    large = np.argmax(sums_by_cycle.sum(axis=0))
    small_sums = sums_by_cycle[:, small]
    large_sums = sums_by_cycle[:, large]
    far_apart = small_sums.any() and (large_sums >= _LIKE_MONEY * small_sums).all()
    if far_apart and not is_told(KEEP, body.reading, words[large]):
        reason = ask.UNLIKE_ROWS.format(large=words[large], small=words[small])
        _warn(body, "odd_label", reason, [f"{verb}={words[large]}" for verb in (KEEP, IGNORE)])
