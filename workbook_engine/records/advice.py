"""The options that a refusal suggests are tried before it is given, so that its advice works."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any

import numpy as np

from workbook_engine.book.address import column_letters
from workbook_engine.errors import InputError
from workbook_engine.records import limits
from workbook_engine.records import words as say
from workbook_engine.records import words_decisions as ask
from workbook_engine.records.account import Choice, Decision
from workbook_engine.records.decisions import Given, Reading, RefusalError, choice, either, pasted
from workbook_engine.records.files.grid import Grid, Mask
from workbook_engine.records.layout.no_table import NoTableError
from workbook_engine.records.options import UNIT_CHOICES, ReadOptions
from workbook_engine.records.table import Table
from workbook_engine.records.unread_figures import unread_figures
from workbook_engine.records.values.dates import ERAS
from workbook_engine.text import Language, Text

_VALUES = {
    **{f"{dimension}_unit": choices for dimension, choices in UNIT_CHOICES.items()},
    "era": tuple(ERAS),
    "date_order": ("dmy", "mdy"),
    "decimal": (".", ","),
    "class_width": ("1", "0.5"),
    "encoding": ("cp932", "euc-jp", "cp949"),
}
_FLAG = re.compile(r"--([a-z][a-z-]+)(?: (\d+|\w+=@\w+))?")
_SENTENCE_END = {"en": re.compile(r"(?<=\.)(?= [A-Z])"), "ja": re.compile(r"(?<=。)")}
_MOST_OPTIONS = 3
_MOST_WAYS = 6
_MOST_ATTEMPTS = 40
_CELLS_IN_ALL = 600_000
_IMPLAUSIBLE = ("future_year", "length_unit")
_MOST_UNREAD = 0.7


def advised(
    error: InputError, reading: Reading, grids: list[Grid], attempt: Callable[[ReadOptions], Table]
) -> tuple[Text, list[Decision]]:
    """Return a refusal's text with advice that has been tried, and the same advice as decisions for a menu.

    Options that the error suggests are tried through `attempt`, which reads the top of the file again. Those that work
    are named, with any figures that they leave unread, and sentences about the others are removed. A larger file gets
    fewer attempts.
    """
    cells = sum(min(grid.height, limits.ROWS_TRIED) * len(grid.columns) for grid in grids)
    search = _Search(reading, grids, attempt, int(np.clip(_CELLS_IN_ALL // (cells + 1), 4, _MOST_ATTEMPTS)))
    if not isinstance(error, NoTableError) and not search.suggestions(error, reading.options):
        return error.text, []
    if any(grid.height > limits.ROWS_TRIED for grid in grids) and isinstance(search.outcome(reading.options), Table):
        return error.text, []  # the fault lies beyond the rows that are tried
    ways = search.ways(error, reading.options, ())
    # A role that leaves figures unread is no advice beside one that reads them all.
    if any(way not in search.losses for way in ways):
        ways = [way for way in ways if way not in search.losses or _chooses_a_part(way)]
    ways = ways[:_MOST_WAYS]
    helpful = {name for way in ways for name, _ in way}
    helpful |= {name for name in ask.OPTION_LABELS if getattr(reading.options, name)}  # these may be at fault
    text = without_flags(error.text, but=helpful)
    for edit in say.EDITS if ways else ():
        text = Text(text.en.replace(edit.en, ""), text.ja.replace(edit.ja, ""))
    decisions = [
        Decision(
            code="refusal",
            basis="open",
            label=ask.OPTION_LABELS[name],
            reason=text,
            option=name,
            choices=tuple(search.choice(way) for way in its),
        )
        for name, its in groupby(ways, lambda way: way[0][0])
    ]
    for way in ways:
        if way in search.losses:
            text += ask.LEAVES_OUT.format(option=pasted(way, reading.options), cells=search.losses[way])
    if ways:
        text += ask.TRIED.format(either(pasted(way, reading.options) for way in ways))
    return text, decisions


def _chooses_a_part(way: tuple[Given, ...]) -> bool:
    """Say whether options pick one table, sheet or fleet of several, and so are meant to leave the others."""
    return any(name in ("range", "sheet") or value.startswith("only=") for name, value in way)


def without_flags(message: Text, but: Collection[str] = ()) -> Text:
    """Return a message without its sentences that name a `--flag`, unless they name an option in `but`.

    The first sentence gives the cause, and always stays.
    """

    def kept(lang: Language) -> str:
        first, *others = _SENTENCE_END[lang].split(message[lang])
        flags = [{name.replace("-", "_") for name, _ in _FLAG.findall(sentence)} for sentence in others]
        return first + "".join(one for one, named in zip(others, flags, strict=True) if not named or named & set(but))

    return Text(kept("en"), kept("ja"))


@dataclass
class _Search:
    """A search tries options on a refused table, until its attempts are used up."""

    reading: Reading
    grids: list[Grid]
    attempt: Callable[[ReadOptions], Table]
    attempts_left: int
    #: For each way that works but leaves figures unread, where those are.
    losses: dict[tuple[Given, ...], Text] = field(default_factory=dict)

    def choice(self, way: tuple[Given, ...]) -> Choice:
        """Return a set of options that works as an entry of a menu, whose label names any figures left unread."""
        entry = choice(*way[0], way[1:])
        if way in self.losses:
            return replace(entry, label=ask.WITHOUT.format(label=entry.label, cells=self.losses[way]))
        return entry

    def ways(self, error: InputError, options: ReadOptions, so_far: tuple[Given, ...]) -> list[tuple[Given, ...]]:
        """Return the sets of options, called ways, that get the table read after this `error`.

        `so_far` are the options that the search has already added. If no single further option works, each that led to
        a different refusal is tried with that refusal's suggestions, up to `_MOST_OPTIONS` in a set.
        """
        found = []
        onward = []
        for given in self.suggestions(error, options)[: self.attempts_left]:
            self.attempts_left -= 1
            further = self.outcome(_with(options, given))
            way = (*so_far, given)
            if isinstance(further, InputError):
                if further.text != error.text:
                    onward.append((given, further))
            elif self._is_worth_offering(way, further):
                found.append(way)
        if not found and len(so_far) + 1 < _MOST_OPTIONS:
            for given, further in onward:
                found += self.ways(further, _with(options, given), (*so_far, given))[:2]
        return found

    def outcome(self, options: ReadOptions) -> Table | InputError:
        """Return the table that these options give, or the refusal that they lead to."""
        try:
            return self.attempt(options)
        except InputError as error:
            return error

    def _is_worth_offering(self, way: tuple[Given, ...], table: Table) -> bool:
        """Say whether the options in `way` should be advised, given the `table` that they read.

        They should not if the years or lengths are implausible, or if most figures stay unread although the options
        pick no part of the file on purpose. Any unread figures are recorded in `losses`.
        """
        if any(warning.code in _IMPLAUSIBLE for warning in table.warnings):
            return False
        unread = unread_figures(table, [grid.sheet for grid in self.grids])
        if unread.where:
            self.losses[way] = unread.where
        return _chooses_a_part(way) or unread.share <= _MOST_UNREAD

    def suggestions(self, error: InputError, options: ReadOptions) -> list[Given]:
        """Return the pairs of option and value that are worth trying against this error.

        They are the error's own `tries`, and the flags that its English text names after the first sentence. `--column`
        and `--year-start` take the value in the text. Any other flag that is unset gets each of its likely values.
        """
        found = list(error.tries) if isinstance(error, RefusalError) else []
        cure = "".join(_SENTENCE_END["en"].split(error.text.en)[1:])
        for flag, value in _FLAG.findall(cure):
            name = flag.replace("-", "_")
            if name in ("column", "year_start"):
                if value and not isinstance(error, NoTableError):  # That one's text has only examples.
                    found.append((name, value))
            elif name in ask.OPTION_LABELS and not getattr(options, name):
                found += [(name, one) for one in self._values(name)]
        return [(name, value) for name, value in dict.fromkeys(found) if value not in options.column]

    def _values(self, name: str) -> list[str]:
        """Return the values that are worth trying for an option."""
        if name == "sheet":
            return [grid.sheet for grid in self.grids if grid.sheet and len(self.grids) > 1][:_MOST_WAYS]
        if name == "range":
            return (self.reading.blocks or [cells for grid in self.grids[:1] for cells in _parts(grid)])[:_MOST_WAYS]
        return list(_VALUES.get(name, ()))


def _with(options: ReadOptions, given: Given) -> ReadOptions:
    """Return the options with one more."""
    name, value = given
    parsed: Any = {"year_start": int, "class_width": float}.get(name, str)(value)
    change: dict[str, Any] = {name: (*getattr(options, name), value) if name in ("column", "sheet") else parsed}
    return replace(options, **change)


def _parts(grid: Grid) -> Iterator[str]:
    """Yield the stretches of a sheet between its empty rows, and between its empty columns, as ranges."""
    if grid.columns and grid.is_small:
        filled = np.array([~column.blank for column in grid.columns])
        rows, columns = (_stretches(np.asarray(filled.any(axis=axis))) for axis in (0, 1))
        yield from (f"{first + 1}:{last + 1}" for first, last in rows if len(rows) > 1 and last > first)
        yield from (f"{column_letters(first)}:{column_letters(last)}" for first, last in columns if len(columns) > 1)


def _stretches(filled: Mask) -> list[tuple[int, int]]:
    """Return the first and last index of each run of True."""
    edges = np.flatnonzero(np.diff(np.pad(filled, 1))).tolist()
    return [(first, end - 1) for first, end in zip(edges[::2], edges[1::2], strict=True)]
