"""What the user gave a method, and the draft of a workbook made from it."""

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
    """The settings and inputs of a `Case`. Join the drafts of parts with `|`."""

    settings: Mapping[str, Any] = field(default_factory=dict)
    inputs: Mapping[str, Any] = field(default_factory=dict)

    def __or__(self, other: "Draft") -> "Draft":
        return Draft({**self.settings, **other.settings}, {**self.inputs, **other.inputs})


class Given:
    """Parsed options. It reads each table once, and remembers what was used and what should be said."""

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
        return name in self._declared

    def has(self, *names: str) -> bool:
        """Whether any of them was given."""
        return any(name in self._values for name in names)

    def __getitem__(self, name: str) -> Any:
        """The value, or else the default."""
        self._used.add(name)
        return self._values.get(name, self._declared[name].default)

    def need(self, *names: str) -> list[Any]:
        missing = [name for name in names if self[name] is None]
        if missing:
            flags = listed(map(flag_of, missing))
            help = self._declared[missing[0]].help
            raise InputError(say.MISSING.format(method=self.method, flags=flags, help=help))
        return [self[name] for name in names]

    def not_both(self, first: str, second: str) -> None:
        if self.has(first) and self.has(second):
            raise InputError(say.NOT_BOTH.format(flag_of(first), flag_of(second)))

    def table(self, name: str, kind: str | None = None) -> Table:
        if name not in self.tables:
            (source,) = self.need(name)
            kind = kind or self._declared[name].kind
            assert kind is not None
            already_read = isinstance(source, Table)
            if already_read:
                self.tables[name] = source
            else:
                self.tables[name] = read_table(kind, source, self._reading(name), name=_label(name, source))
        return self.tables[name]

    def sample(self, name: str = "counts", by: Literal["grade", "length", "age"] | None = None) -> Table:
        """The one sample that `--year`, `--market` and `--species` pick, with a row a class."""
        whole = self.table(name)
        choice = {key: self[key] for key in ("year", "market", "species") if key in self._declared}
        choice = {key: value for key, value in choice.items() if key in whole.frame or len(self._samples()) == 1}
        self.sample_names |= {
            key: found[0]
            for key in choice
            if key in whole.frame and len(found := whole.frame[key].dropna().unique()) == 1
        }
        weighed = self.has("grades") and "grade" in whole.frame and by != "length"
        self.tables[name] = pick_sample(whole, **choice, by=by, grades=self.table("grades") if weighed else None)
        return self.tables[name]

    def unused(self) -> list[str]:
        """The method's own options that were given and never looked at."""
        return [name for name in self._values if name not in self._used]

    def _samples(self) -> list[str]:
        return [name for name, option in self._declared.items() if option.kind == "counts" and name in self._values]

    def _reading(self, name: str) -> ReadOptions:
        tables = [option.name for option in self._declared.values() if option.kind]
        main = next(table for table in tables if table in self._values)
        return ReadOptions(**reading_fields(self._values, name, tables, main=name == main))


def _label(name: str, source: object) -> str | None:
    """What messages call a table that is not a file."""
    if hasattr(source, "columns"):
        return getattr(source, "attrs", {}).get("source", flag_of(name))
    return None


def entered_rows(columns: dict[Any, Any], *zero_if_empty: Any) -> pd.DataFrame | None:
    """A table of the rows in which anything was typed, or None if there are none."""
    frame = pd.DataFrame(columns)
    frame = frame[(frame.notna() & (frame != "")).any(axis=1)]
    if len(frame):
        return frame.fillna(dict.fromkeys(zero_if_empty, 0.0))
    return None
