"""`Given` is what the user gave a method, and a `Draft` is the workbook's content made from it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.frame import words as say
from workbook_engine.options import Option, flag_of
from workbook_engine.options.reading import reading_fields
from workbook_engine.records import ReadOptions, Table, pick_sample, read_table
from workbook_engine.text import Note, Text, listed

Options = dict[str, Any]  # of `build`, by name


@dataclass(frozen=True)
class Draft:
    """A draft holds the settings and inputs of a `Case`. Join the drafts of parts with `|`."""

    settings: Mapping[str, Any] = field(default_factory=dict)
    inputs: Mapping[str, Any] = field(default_factory=dict)

    def __or__(self, other: "Draft") -> "Draft":
        return Draft({**self.settings, **other.settings}, {**self.inputs, **other.inputs})


class Given:
    """`Given` holds parsed options. It reads each table once, and remembers what was used and what should be said."""

    def __init__(self, method: str, declared: Sequence[Option], values: Mapping[str, Any]) -> None:
        self.method = method
        self._declared = {option.name: option for option in declared}
        self._values = values
        self._used: set[str] = set()
        self.tables: dict[str, Table] = {}
        self.notes: list[Text] = []
        self.warnings: list[Note] = []  # each turns the verdict to a caution
        self.sample_names: dict[str, object] = {}  # the year, market and species, where the table has but one

    def takes(self, name: str) -> bool:
        """Say whether the method has this option."""
        return name in self._declared

    def has(self, *names: str) -> bool:
        """Say whether any of these options was given."""
        return any(name in self._values for name in names)

    def __getitem__(self, name: str) -> Any:
        """Return the option's value, or else its default."""
        self._used.add(name)
        return self._values.get(name, self._declared[name].default)

    def need(self, *names: str) -> list[Any]:
        """Return the values of options that must be given, or say which are missing."""
        missing = [name for name in names if self[name] is None]
        if missing:
            flags = listed(map(flag_of, missing))
            help = self._declared[missing[0]].help
            raise InputError(say.MISSING.format(method=self.method, flags=flags, help=help))
        return [self[name] for name in names]

    def not_both(self, first: str, second: str) -> None:
        """Refuse two options that exclude each other."""
        if self.has(first) and self.has(second):
            raise InputError(say.NOT_BOTH.format(flag_of(first), flag_of(second)))

    def table(self, name: str, kind: str | None = None, *, unclassed: bool = False) -> Table:
        """Return the option's table, which is read at the first call. `unclassed` lets records have no classes."""
        if name not in self.tables:
            (source,) = self.need(name)
            kind = kind or self._declared[name].kind
            assert kind is not None
            if isinstance(source, Table):
                self.tables[name] = source
            else:
                label = _label(name, source)
                self.tables[name] = read_table(kind, source, self._reading(name), name=label, unclassed=unclassed)
        return self.tables[name]

    def sample(self, name: str = "counts", by: Literal["grade", "length", "age"] | None = None) -> Table:
        """Return the one sample that `--year`, `--market` and `--species` pick, with a row for each class.

        `by` says whether the classes are to be grades, lengths or ages. The sample replaces the whole table in
        `tables`, and a year, market or species that is the table's only one is kept in `sample_names`.
        """
        whole = self.table(name)
        choice = {key: self[key] for key in ("year", "market", "species") if key in self._declared}
        if len(self._samples()) != 1:  # a choice that this table has no column for is meant for another
            choice = {key: value for key, value in choice.items() if key in whole.frame}
        for key in choice.keys() & set(whole.frame):
            names = whole.frame[key].dropna().unique()
            if len(names) == 1:
                self.sample_names[key] = names[0]
        needs_weights = self.has("grades") and "grade" in whole.frame and by != "length"
        grades = self.table("grades") if needs_weights else None
        self.tables[name] = pick_sample(whole, **choice, by=by, grades=grades, pool_markets=self.pools_markets())
        return self.tables[name]

    def pools_markets(self) -> bool:
        """Say whether the markets are to be added up."""
        is_pooled = self.takes("pool_markets") and bool(self["pool_markets"])
        if is_pooled and self.has("market"):
            raise InputError(say.NOT_BOTH.format(flag_of("market"), flag_of("pool_markets")))
        return is_pooled

    def unused(self) -> list[str]:
        """Return the options that were given and never looked at."""
        return [name for name in self._values if name not in self._used]

    def _samples(self) -> list[str]:
        """Return the names of the options that were given and that take a table of counts."""
        return [name for name, option in self._declared.items() if option.kind == "counts" and name in self._values]

    def _reading(self, name: str) -> ReadOptions:
        """Return the options that say how to read the table `name`.

        A reading option that does not say which table it is for applies to the method's first table that was given.
        """
        tables = [option.name for option in self._declared.values() if option.kind]
        main = next(table for table in tables if table in self._values)
        return ReadOptions(**reading_fields(self._values, name, tables, main=name == main))


def _label(name: str, source: object) -> str | None:
    """Return what messages call a table that is not a file."""
    if isinstance(source, pd.DataFrame):
        return str(source.attrs.get("source", flag_of(name)))
    return None


def entered_rows(columns: dict[Any, Any], *zero_if_empty: Any) -> pd.DataFrame | None:
    """Return a table of the rows in which anything was typed, or None if there are none.

    `zero_if_empty` names the columns in which an empty cell of such a row becomes 0.
    """
    frame = pd.DataFrame(columns)
    frame = frame[(frame.notna() & (frame != "")).any(axis=1)]
    if len(frame):
        return frame.fillna(dict.fromkeys(zero_if_empty, 0.0))
    return None
