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

# These are the values that are tried for an option which a refusal names.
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
_MOST_OPTIONS = 3  # in one way, which is a set of options that gets the table read
_MOST_WAYS = 6
_FEWEST_ATTEMPTS = 4
_MOST_ATTEMPTS = 40
_CELLS_IN_ALL = 600_000  # that the attempts may read between them
_IMPLAUSIBLE = ("future_year", "length_unit")  # codes of warnings
_MOST_UNREAD = 0.7  # as a share of the file's figures


def advised(
    error: InputError, reading: Reading, grids: list[Grid], attempt: Callable[[ReadOptions], Table]
) -> tuple[Text, list[Decision]]:
    """Return a refusal's text with advice that has been tried, and the same advice as decisions for a menu.

    Options that the error suggests are tried through `attempt`, which reads the top of the file again. Those that work
    are named, with any figures that they leave unread, and sentences about the others are removed. A larger file gets
    fewer attempts.
    """
    cells_an_attempt = sum(min(grid.height, limits.ROWS_TRIED) * len(grid.columns) for grid in grids)
    attempts = int(np.clip(_CELLS_IN_ALL // (cells_an_attempt + 1), _FEWEST_ATTEMPTS, _MOST_ATTEMPTS))
    search = _Search(reading, grids, attempt, attempts)
    if not isinstance(error, NoTableError) and not search.suggestions(error, reading.options):
        return error.text, []
    if any(grid.height > limits.ROWS_TRIED for grid in grids) and isinstance(search.outcome(reading.options), Table):
        return error.text, []  # the fault lies beyond the rows that are tried
    ways = search.ways(error, reading.options, ())
    # A role that leaves figures unread is no advice beside one that reads them all.
    if any(way not in search.losses for way in ways):
        ways = [way for way in ways if way not in search.losses or _chooses_a_part(way)]
    ways = ways[:_MOST_WAYS]
    options_worth_naming = {name for way in ways for name, _ in way}
    # Those that the user gave may be at fault.
    options_worth_naming |= {name for name in ask.OPTION_LABELS if getattr(reading.options, name)}
    text = without_flags(error.text, but=options_worth_naming)
    if ways:  # an option will do, so the user need not be told to edit the file
        for edit in say.EDITS:
            text = Text(text.en.replace(edit.en, ""), text.ja.replace(edit.ja, ""))
    decisions = [
        Decision(
            code="refusal",
            basis="open",
            label=ask.OPTION_LABELS[name],
            reason=text,
            option=name,
            choices=tuple(search.choice(way) for way in its_ways),
        )
        for name, its_ways in groupby(ways, _first_option)
    ]
    for way in ways:
        if way in search.losses:
            text += ask.LEAVES_OUT.format(option=pasted(way, reading.options), cells=search.losses[way])
    if ways:
        text += ask.TRIED.format(either(pasted(way, reading.options) for way in ways))
    return text, decisions


def _first_option(way: tuple[Given, ...]) -> str:
    """Return the name of the option that a way begins with, under which a menu lists it."""
    name, _ = way[0]
    return name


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
        new_refusals = []
        for given in self.suggestions(error, options)[: self.attempts_left]:
            self.attempts_left -= 1
            outcome = self.outcome(_with(options, given))
            way = (*so_far, given)
            if isinstance(outcome, InputError):
                if outcome.text != error.text:
                    new_refusals.append((given, outcome))
            elif self._is_worth_offering(way, outcome):
                found.append(way)
        if not found and len(so_far) + 1 < _MOST_OPTIONS:
            for given, outcome in new_refusals:
                found += self.ways(outcome, _with(options, given), (*so_far, given))[:2]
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
        advice_sentences = "".join(_SENTENCE_END["en"].split(error.text.en)[1:])
        for flag, value in _FLAG.findall(advice_sentences):
            name = flag.replace("-", "_")
            if name in ("column", "year_start"):
                if value and not isinstance(error, NoTableError):  # That one's text has only examples.
                    found.append((name, value))
            elif name in ask.OPTION_LABELS and not getattr(options, name):
                found += [(name, one) for one in self._values(name)]
        return [(name, value) for name, value in dict.fromkeys(found) if value not in options.column]

    def _values(self, name: str) -> list[str]:
        """Return the values that are worth trying for an option.

        For `sheet` they are the file's sheets, if it has several. For `range` they are the blocks that the reading
        found, or else the parts of the first sheet.
        """
        if name == "sheet":
            return [grid.sheet for grid in self.grids if grid.sheet and len(self.grids) > 1][:_MOST_WAYS]
        if name == "range":
            return (self.reading.blocks or [cells for grid in self.grids[:1] for cells in _parts(grid)])[:_MOST_WAYS]
        return list(_VALUES.get(name, ()))


def _with(options: ReadOptions, given: Given) -> ReadOptions:
    """Return the options with one more. A `column` or `sheet` is added to those given, and any other is set."""
    name, value = given
    parsed: Any
    if name in ("column", "sheet"):
        parsed = (*getattr(options, name), value)
    else:
        value_type = {"year_start": int, "class_width": float}.get(name, str)
        parsed = value_type(value)
    change: dict[str, Any] = {name: parsed}
    return replace(options, **change)


def _parts(grid: Grid) -> Iterator[str]:
    """Yield the stretches of a sheet between its empty rows, and between its empty columns, as ranges.

    A direction with only one stretch gives none, and a single row is no table.
    """
    if grid.columns and grid.is_small:
        filled = np.array([~column.blank for column in grid.columns])
        row_stretches = _stretches(np.asarray(filled.any(axis=0)))
        column_stretches = _stretches(np.asarray(filled.any(axis=1)))
        if len(row_stretches) > 1:
            yield from (f"{first + 1}:{last + 1}" for first, last in row_stretches if last > first)
        if len(column_stretches) > 1:
            yield from (f"{column_letters(first)}:{column_letters(last)}" for first, last in column_stretches)


def _stretches(filled: Mask) -> list[tuple[int, int]]:
    """Return the first and last index of each run of True."""
    # With False added at both ends, the changes come in pairs: where a run begins, and just past its end.
    edges = np.flatnonzero(np.diff(np.pad(filled, 1))).tolist()
    return [(first, end - 1) for first, end in zip(edges[::2], edges[1::2], strict=True)]
