"""A `Reading` records what was chosen, what looked wrong and what was left out while one file is read."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import reduce

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records import words_decisions as ask
from workbook_engine.records.account import Basis, Choice, Decision, Taken, UnitUsed
from workbook_engine.records.files.grid import Grid, Indices
from workbook_engine.records.layout.table_shape import SCHEMAS, UNCLASSED, Schema
from workbook_engine.records.options import ReadOptions
from workbook_engine.records.shown_cells import Marks
from workbook_engine.records.table import LEFT_OUT_COLUMNS, place
from workbook_engine.records.words_notes import ROLE_NAMES
from workbook_engine.text import Note, Text, listed, verbatim

#: An option and its value.
Given = tuple[str, str]

_LEFT_OUT_TYPES = {"sheet": "str", "row": int, "reason": "str", "count": float, "weight_kg": float}
_LEFT_OUT_TYPES |= {"year": "Int64", "month": "Int64", "date": "datetime64[s]", "market": "str", "species": "str"}
_NONE_LEFT_OUT = pd.DataFrame(columns=LEFT_OUT_COLUMNS).astype(_LEFT_OUT_TYPES)


class RefusalError(InputError):
    """A table was refused, but options may get past that."""

    #: Those that are worth a try, besides any that its text names with their values.
    tries: Sequence[Given] = ()


@dataclass
class Reading:
    """A reading is passed through every step, which finds its options there and leaves its notes."""

    kind: str
    name: str
    options: ReadOptions
    #: Whether a row that cannot be read is listed in `left_out`, instead of the file being refused.
    keep_bad_rows: bool = False
    #: Whether landings without a grade are welcome.
    unclassed: bool = False
    notes: list[Text] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)
    left_out: list[pd.DataFrame] = field(default_factory=list)
    #: The first month of the years that the file or the options speak of; None for calendar years.
    year_start: int | None = None
    decisions: list[Decision] = field(default_factory=list)
    units: list[UnitUsed] = field(default_factory=list)
    #: None unless the cells are to be shown.
    marks: Marks | None = None
    #: The options that something was done with.
    obeyed: set[str] = field(default_factory=set)
    #: Facts about the frame as a whole.
    attrs: dict[str, object] = field(default_factory=dict)
    #: For a month that stands for a quarter or a half-year, how many months that is.
    month_spans: dict[int, int] = field(default_factory=dict)
    #: Whether the table is a program's, whose numbers are in the manual's units.
    from_frame: bool = False
    #: Whether a counts table may turn out to have no class at all.
    class_optional: bool = False
    #: The cells of each block that a sheet was found to have.
    blocks: list[str] = field(default_factory=list)
    #: By their header, the columns of words that the frame does not have, each with its word for a sheet's row.
    unread_labels: dict[str, dict[tuple[str, int], str]] = field(default_factory=dict)

    @property
    def schema(self) -> Schema:
        """Return the roles that the table needs and may have."""
        if self.unclassed:
            return UNCLASSED
        return SCHEMAS[self.kind]

    def afresh(self) -> "Reading":
        """Return a reading of the same file with the same options, in which nothing has been recorded yet."""
        return Reading(
            kind=self.kind,
            name=self.name,
            options=self.options,
            keep_bad_rows=self.keep_bad_rows,
            unclassed=self.unclassed,
            year_start=self.options.year_start,
            marks=Marks() if self.marks else None,
            from_frame=self.from_frame,
            class_optional=self.class_optional,
        )

    def take_over(self, trial: "Reading") -> None:
        """Add to this reading the notes, warnings, decisions and marks of a trial reading that is to be kept.

        A trial starts from `afresh`, so that one which is abandoned leaves no trace.
        """
        self.notes += [note for note in trial.notes if note not in self.notes]
        self.warnings += trial.warnings
        self.decisions += trial.decisions
        self.left_out += trial.left_out
        self.obeyed |= trial.obeyed
        if self.marks and trial.marks:
            self.marks.update(trial.marks)

    def note(self, text: Text) -> None:
        """Record a note on how the file was read, under the file's name. The same note is recorded only once."""
        text = say.AT.format(self.name, text)
        if text not in self.notes:
            self.notes.append(text)

    def warn(self, code: str, text: Text, where: Text | None = None) -> None:
        """Record something that the user should look at."""
        warning = Note(code, say.AT.format(where or self.name, text))
        if warning not in self.warnings:
            self.warnings.append(warning)

    def decide(
        self,
        code: str,
        basis: Basis,
        reason: Text,
        option: str,
        values: Sequence[str],
        *,
        where: Text | None = None,
        noted: bool = True,
        others: Sequence[Given] = (),
    ) -> None:
        """Record how a doubt was settled, and which values of an option would settle it otherwise.

        `values` are what `option` may be, and the first is the one that was taken. `others` are alternatives that need
        a different option. If `basis` is "guess", `reason` also becomes a warning at `where` that lists the options to
        type. Otherwise it becomes a note, unless `noted` is false.
        """
        choices = tuple(choice(option, value) for value in dict.fromkeys(values))
        decisions = [
            Decision(
                code=code,
                basis=basis,
                label=ask.OPTION_LABELS[option],
                reason=reason,
                option=option,
                choices=choices,
                taken=values[0],
            )
        ]
        for name in dict(others):
            other_choices = tuple(choice(*one) for one in others if one[0] == name)
            decisions.append(
                Decision(
                    code=code,
                    basis=basis,
                    label=ask.OPTION_LABELS[name],
                    reason=reason,
                    option=name,
                    choices=other_choices,
                )
            )
        self.decisions += [one for one in decisions if one not in self.decisions]
        if basis == "guess":
            flags = either(pasted([(one.option, way.value)], self.options) for one in decisions for way in one.choices)
            self.warn(code, reason + ask.TO_SETTLE.format(flags), where)
        elif noted:
            self.note(reason)

    def mark(self, grid: Grid, rows: Indices | Sequence[int], columns: Iterable[int], taken: Taken) -> None:
        """Record what these cells were taken for, such as "label" or "total", for the coloured view of the file.

        Nothing is done unless that view was asked for.
        """
        if self.marks:
            self.marks.mark(grid, rows, columns, taken)

    def error(self, text: Text, where: Text | None = None, tries: Sequence[Given] = ()) -> InputError:
        """Return a refusal to be raised, with `text` after the place `where` or else after the file's name.

        `tries` are pairs of option and value that might get past it, which `advice` tests before offering them.
        """
        error = RefusalError(say.AT.format(where or self.name, text))
        error.tries = tries
        return error

    def error_at(self, record: pd.Series, text: Text) -> InputError:
        """Return the error for a record that still has its `sheet` and `row`."""
        return self.error(text, place(self.name, record["sheet"], int(record["row"])))

    def place(self, grid: Grid, row: int | None = None, column: int | None = None) -> Text:
        """Return the place of a grid's row or cell, as the sheet numbers it.

        In a grid that was turned, a row is a column of the sheet, so its first cell is named.
        """
        if row is None:
            return place(self.name, grid.sheet)
        if column is None and not grid.turned:
            return place(self.name, grid.sheet, int(grid.row_numbers(row)))
        sheet_row, sheet_column = grid.at(row, column or 0)
        return place(self.name, grid.sheet, int(sheet_row), int(sheet_column))

    def leave_out(self, rows: pd.DataFrame, reason: str, message: Text | Sequence[Text]) -> None:
        """Record source rows that are left out of the table, so that they can be reported.

        `reason` is a code such as "total" or "unreadable". `message` is one text for all the rows, or one for each.
        """
        if len(rows):
            messages = [message] * len(rows) if isinstance(message, Text) else list(message)
            self.left_out.append(rows.assign(reason=reason, message=messages).reindex(columns=LEFT_OUT_COLUMNS))

    def left_out_frame(self) -> pd.DataFrame:
        """Return every row that was left out."""
        if not self.left_out:
            return _NONE_LEFT_OUT.copy()
        return pd.concat([part.astype(_LEFT_OUT_TYPES) for part in self.left_out], ignore_index=True)


def some(items: Sequence[object] | np.ndarray | pd.Series, most: int = 6) -> Text:
    """List the first few of many rows or names, and say how many more there are."""
    items = pd.unique(pd.Series(items))
    more = [say.AND_MORE.format(len(items) - most)] if len(items) > most else []
    return listed([*items[:most], *more], most + 1)


def choice(option: str, value: str, also: Sequence[tuple[str, str]] = ()) -> Choice:
    """Return one value of an option as a `Choice`, with a label in words for a menu.

    A value of `column` is ROLE=HEADER, where a verb such as `ignore` may stand for the role, and a place such as
    `@sheet` for the header: see `layout/column_roles.py`. `also` are further pairs of option and value that must be
    given with it.
    """
    role, _, header = value.partition("=")
    name = ROLE_NAMES.get(role, role)
    if option != "column":
        label = ask.VALUE_LABELS.get(value, verbatim(value))
    elif role in ask.ROLE_CHOICES:
        label = ask.ROLE_CHOICES[role].format(header)
    elif header == "@none":
        label = ask.NO_ROLE.format(name)
    else:
        label = ask.ROLE_IS.format(role=name, place=ask.PLACES.get(header, header))
    return Choice(value, listed([label, *(choice(*more).label for more in also)]), tuple(also))


def pasted(given: Iterable[tuple[str, str]], options: ReadOptions) -> str:
    """Spell pairs of option and value as flags that a user can paste into a command line.

    Each value gets the prefix of its table from `options`, such as `key:`, and quotes if it has special characters.
    """
    words = []
    for name, value in given:
        typed = options.prefix + value
        if not re.fullmatch(r"\w[\w=@:.-]*", typed):
            typed = f'"{typed}"'
        words.append(f"--{name.replace('_', '-')} {typed}")
    return " ".join(words)


def either(ways: Iterable[str]) -> Text:
    """Join alternatives with "or"."""
    return reduce(lambda some_ways, way: ask.OR.format(some_ways, way), map(verbatim, ways))
