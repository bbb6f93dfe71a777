"""Roles that no header gave, and columns that cast doubt on those that were read."""

import re

import numpy as np
import pandas as pd

from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Cell, Mask, shown
from workbook_engine.records.layout.cell_measure import SPEAKS_OF
from workbook_engine.records.layout.column_roles import ACROSS, IGNORE, KEEP, is_told, is_wanted
from workbook_engine.records.layout.data_rows import Body
from workbook_engine.records.layout.entries import Entries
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


def report_guesses(body: Body, entries: Entries, rows: Mask) -> None:
    """Warn of each guess about the layout that can change a figure."""
    header = Header(body.grid, body.layout.top, body.layout.bottom)
    if not body.reading.from_frame:
        for field in entries.fields.values():
            if field.heading.guessed:
                _guessed_role(entries, header, field.heading, field.cells.values, across=field.row is not None)
        _second_amounts(body, entries, header, rows)
        _percentages(body, entries, rows)
        _sums_as_lengths(body, entries, header, rows)
    for column in body.layout.ignored:
        _length_kinds(body, column, rows)
        _species_pooled(body, entries, header, column, rows)
    for column in {*body.layout.ignored, *(one.column for one in body.layout.headings.values() if one.guessed)}:
        _rows_like_money(body, column, rows, entries.decimal)


def _guessed_role(entries: Entries, header: Header, heading: Heading, labels: list[Cell], *, across: bool) -> None:
    reading = entries.reading
    role = heading.role
    numbers = bare_numbers(labels)
    where = reading.place(entries.grid)
    crossed = entries.layout.across
    if crossed and heading == crossed.value:
        if role == "count" and reading.kind == "counts" and not any(one in entries for one in (*LENGTHS, "age")):
            typed = any(shown(cell).endswith(("尾", "匹", "本", "枚")) for cell in labels)
            if not typed:
                reading.decide(
                    "unit_guessed", "guess", ask.FISH_OR_WEIGHT, "count_unit", ["fish"], where=where, others=_WEIGHTS
                )
        return
    others: tuple[str, ...] = ()
    if role in SPEAKS_OF and (SPEAKS_OF[role].search(entries.titles.text) or not all(map(is_number, labels))):
        return
    if role == "age":
        unknown = not across and header.words[heading.column] != ""
        others = ("month",) * (
            sorted(numbers) == list(range(1, 13)) or ("count" not in entries and set(numbers) <= set(range(1, 13)))
        )
        doubted = reading.kind == "counts" and (bool(others) or (unknown and min(numbers, default=0) > 0))
    elif role == "length_cm":
        doubted = reading.kind == "counts" or (not across and header.words[heading.column] != "")
    elif role == "grade":
        others = tuple(one for one in NAMES if one not in entries)
        doubted = reading.kind == "counts" and not across and not any(is_grade(shown(label)) for label in labels)
    else:
        others = ("species", "gear", "grade") * (role == "market")
        doubted = role in (reading.schema.sole, "market")
    if doubted:
        place = ACROSS if across else header.letter(heading.column)
        named: Text | str
        if across or header.words[heading.column] == "":
            named = some([shown(label) for label in labels], 3)
        else:
            named = heading.text
        reason = ask.ROLE_GUESSED.format(header=named, role=tell.ROLE_NAMES[role])
        reading.decide(
            "role_guessed", "guess", reason, "column", [f"{one}={place}" for one in (role, *others)], where=where
        )


def _second_amounts(body: Body, entries: Entries, header: Header, rows: Mask) -> None:
    """Another column of weights or counts, whose figures differ from row to row and from those that were read."""
    for column in body.layout.ignored if not body.layout.across else ():
        rival = header.heading(column) or _larger_count(body, column, rows, entries.decimal)
        if rival and rival.role in ("weight_kg", "count"):
            taken = body.layout.headings.get(rival.role)
        else:
            taken = None
        if (
            rival is None
            or taken is None
            or taken.assigned
            or taken.role != rival.role
            or (taken.tier < rival.tier and rival.sums_up)
        ):
            continue
        if (
            (own := header.heading(taken.column)) is None
            or own.role != taken.role
            or is_told(IGNORE, body.reading, rival.text, header.letter(column))
        ):
            continue
        first = np.flatnonzero(rows)[:1_000]
        theirs, ours = (numbers_in(body.columns[c].take(first), entries.decimal) for c in (column, taken.column))
        known = ~np.isnan(theirs)
        ratios = theirs[known & (ours > 0)] / ours[known & (ours > 0)]
        same = len(ratios) == (known & (theirs > 0)).sum() and np.allclose(np.log10(ratios + 1e-30).round(2) % 3, 0)
        if not same and 2 * (np.diff(theirs[known]) != 0).sum() >= known.sum() - 1:
            reason = ask.SECOND_AMOUNT.format(taken=taken.text, other=rival.text, role=tell.ROLE_NAMES[taken.role])
            choices = [f"{taken.role}={header.letter(c)}" for c in (taken.column, column)]
            body.reading.decide(
                "second_amount", "guess", reason, "column", choices, where=body.reading.place(body.grid)
            )


def _larger_count(body: Body, column: int, rows: Mask, decimal: str) -> Heading | None:
    """Some other 尾数 that is no part of the one that was read, such as that raised to the landing."""
    title = body.layout.titles[column]
    taken = body.layout.headings.get("count")
    if taken is None or not re.search(r"(?<!累[積計])(?:尾|個体)数", title):
        return None
    first = np.flatnonzero(rows)[:1_000]
    theirs, ours = (numbers_in(body.columns[c].take(first), decimal) for c in (column, taken.column))
    if (theirs >= ours).all():
        return Heading("count", title, column=column)
    return None


def _percentages(body: Body, entries: Entries, rows: Mask) -> None:
    """A composition in percent has the shape of counts, but not their number."""
    if body.reading.kind != "counts" or "count" not in entries or not rows.any() or "%" not in entries.titles.text:
        return
    figures = np.array([numbers_in(body.columns[c].take(rows), entries.decimal) for c in body.layout.value_columns])
    if not entries.unit("count") and any(np.allclose(np.nansum(figures, axis), 100, atol=2) for axis in (0, 1)):
        where = body.reading.place(body.grid)
        body.reading.decide("unit_guessed", "guess", ask.PERCENTAGES, "count_unit", ["fish"], where=where)


def _sums_as_lengths(body: Body, entries: Entries, header: Header, rows: Mask) -> None:
    """Beside a cross-table, a column that is the sum of each row is its total, although `TL` also names a length."""
    heading = body.layout.headings.get("length_cm")
    first = np.flatnonzero(rows)[:200]
    if not body.layout.across or heading is None or heading.assigned or len(first) < 2:
        return
    lengths, *parts = (
        numbers_in(body.columns[c].take(first), entries.decimal) for c in (heading.column, *body.layout.value_columns)
    )
    if len(parts) > 1 and np.allclose(lengths, np.nansum(parts, axis=0)):
        choices = [f"{role}={header.letter(heading.column)}" for role in ("length_cm", IGNORE)]
        reason = ask.SUMS_AS_LENGTHS.format(header=heading.text)
        where = body.reading.place(body.grid)
        body.reading.decide("subtotal", "guess", reason, "column", choices, where=where)


def _species_pooled(body: Body, entries: Entries, header: Header, column: int, rows: Mask) -> None:
    """Beside lengths, a column under an unknown header that has a few names of fish and nothing else."""
    if "species" in entries or not body.layout.roles & set(LENGTHS) or len(body.columns[column].values) > 12:
        return
    names = [shown(cell) for cell in body.columns[column].take(rows).values]
    letter = header.letter(column)
    fish = len(names) > 1 and all(role_of_name(name) == "species" and not is_grade(name) for name in names)
    unknown = fish and not header.heading(column) and not is_sexes(names) and is_wanted("species", body.reading)
    if unknown and "船" not in (title := header.title(column)) and not is_told(IGNORE, body.reading, title, letter):
        reason = ask.SPECIES_POOLED.format(header=title, names=some(names, 3))
        choices = [f"{IGNORE}={letter}", f"species={letter}"]
        where = body.reading.place(body.grid)
        body.reading.decide("samples_pooled", "guess", reason, "column", choices, where=where)


def _length_kinds(body: Body, column: int, rows: Mask) -> None:
    """A column that says which length was measured, and not the same on every row."""
    if not body.layout.roles & set(LENGTHS) or len(body.columns[column].values) > 12:
        return
    words = [shown(cell) for cell in body.columns[column].take(rows).values if cell != ""]
    kinds = {length_kind(word) for word in words}
    headed = WHICH_LENGTH.search(body.layout.titles[column])
    named = {length_kind(found[0]) for word in words if (found := _NAMES_A_LENGTH.search(word))}
    mixed = len((kinds | named) - {None}) > 1 or (headed and None in kinds and len(words) > 1)
    if remarks := [word for word in words if _MEASURED_AS.match(word) and not length_kind(word)]:
        own = length_kind(next(one.text for role, one in body.layout.headings.items() if role in LENGTHS))
        others = [word for word in remarks if length_kind(word.partition("長")[0] + "長") != own]
        some_only = len(words) > len(others) or body.columns[column].blank[rows].any()
        mixed, words = (True, others) if others and some_only else (mixed, words)
    if mixed and not any(is_told(KEEP, body.reading, word) for word in words):
        choices = [f"{KEEP}={words[0]}", *(f"{IGNORE}={word}" for word in words)]
        reason = ask.LENGTH_KINDS.format(kinds=some(words))
        where = body.reading.place(body.grid)
        body.reading.decide("length_kinds", "guess", reason, "column", choices, where=where)


def _rows_like_money(body: Body, column: int, rows: Mask, decimal: str) -> None:
    """Rows that take turns under words that are not known, with one always far larger than another."""
    if len(body.columns[column].values) > 8 or not body.layout.value_columns or body.reading.kind != "counts":
        return
    first = np.flatnonzero(rows)[:600]
    codes, firsts = pd.factorize(body.columns[column].codes[first])
    words = [shown(body.columns[column].values[code]) for code in firsts]
    size = len(firsts)
    if size < 2 or len(first) % size or (codes != np.arange(len(first)) % size).any() or "" in words:
        return
    figures = np.nansum(
        [numbers_in(body.columns[c].take(first), decimal) for c in body.layout.value_columns[:24]], axis=0
    )
    turns = figures.reshape(-1, size)
    small = np.argmin(turns.sum(axis=0))
    large = np.argmax(turns.sum(axis=0))
    apart = turns[:, small].any() and (turns[:, large] >= _LIKE_MONEY * turns[:, small]).all()
    if (
        apart
        and not any(is_grade(word) or is_number(word) for word in words)
        and not is_told(KEEP, body.reading, words[large])
    ):
        reason = ask.UNLIKE_ROWS.format(large=words[large], small=words[small])
        choices = [f"{v}={words[large]}" for v in (KEEP, IGNORE)]
        body.reading.decide("odd_label", "guess", reason, "column", choices, where=body.reading.place(body.grid))
