"""A section is one table of the project file. Every key must be known, and every message says where it is."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any

from workbook_engine.batching.project import words as say
from workbook_engine.errors import InputError
from workbook_engine.frame.registry import METHODS, build_options
from workbook_engine.options import Option, flag_of, parse_options, suggestion
from workbook_engine.options import words as about_options
from workbook_engine.options.reading import READING, reading_fields
from workbook_engine.records import ReadOptions
from workbook_engine.text import Text, listed

READING_KEYS = tuple(option.name for option in READING)


@cache
def _keys_by_flag() -> dict[str, str]:
    return {option.flag: option.name for method in METHODS.values() for option in build_options(method)}


def in_project_terms(message: str) -> str:
    """Spell the flags in a message as a project file does, where `--key-rule` is `key_rule`."""
    return re.sub(r"(?<![A-Za-z0-9-])--[a-z][a-z0-9-]*", lambda flag: _keys_by_flag().get(flag[0], flag[0]), message)


def file_tables(value: object) -> list[dict[str, Any]]:
    """Return a table with `file` and any reading options for each item of a key's value, which may be a list."""
    items = value if isinstance(value, list) else [value]
    return [item if isinstance(item, dict) else {"file": item} for item in items]


@dataclass(frozen=True)
class Section:
    """A section holds the values of one TOML table, and the words that say where it is."""

    values: Mapping[str, Any]
    where: Text

    def error(self, text: Text) -> InputError:
        """Return an error that begins with this section's place."""
        return InputError(say.AT.format(self.where, Text(in_project_terms(text.en), in_project_terms(text.ja))))

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Put this section's place in the project file before any `InputError` raised within."""
        try:
            yield
        except InputError as error:
            raise self.error(error.text) from None

    def allow(self, known: Sequence[str], misplaced: Mapping[str, Text] | None = None) -> None:
        """Refuse any key but the `known`. `misplaced` has the cure for keys that belong elsewhere."""
        for key in self.values:
            if key not in known:
                cure = (misplaced or {}).get(key) or suggestion(key, known)
                raise self.error(say.UNKNOWN_KEY.format(key) + cure)

    def get(self, option: Option, default: Any = None) -> Any:
        """Return an option's parsed value, or else `default`, or else the option's own default."""
        if option.name not in self.values:
            if default is None:
                return option.default
            return default
        try:
            return option.parse(self.values[option.name])
        except InputError as error:
            en, ja = (words.replace(flag_of(option.name), option.name) for words in (error.text.en, error.text.ja))
            raise self.error(Text(en, ja)) from None

    def bad_value(self, key: str, expects: Text) -> InputError:
        return self.error(about_options.BAD_VALUE.format(flag=key, value=self.values[key], expects=expects))

    def text(self, key: str, default: str | None = None) -> str:
        """Return a key's text. Without a default the key is required."""
        value = self.values.get(key, default)
        if value is None:
            raise self.error(say.MISSING_KEY.format(key))
        if not isinstance(value, str):
            raise self.bad_value(key, say.QUOTED_TEXT)
        return value

    def names(self, key: str) -> tuple[str, ...]:
        """Return the one name or the list of names under a key. Codes may be typed as numbers."""
        value = self.values.get(key, [])
        names = value if isinstance(value, list) else [value]
        if not all(type(name) in (str, int) for name in names):
            raise self.bad_value(key, say.NAME_OR_NAMES)
        return tuple(map(str, names))

    def pairs(self, key: str) -> dict[str, str]:
        """Return a table of spellings, each with the name that it stands for."""
        value = self.values.get(key, {})
        if not isinstance(value, dict) or not all(type(name) in (str, int) for name in value.values()):
            raise self.bad_value(key, say.PAIRS)
        return {spelling: str(name) for spelling, name in value.items()}

    def sections(self, key: str, heading: str) -> list["Section"]:
        """Return the tables under a key, numbered for messages by their `heading`."""
        value = self.values.get(key, [])
        tables = [value] if isinstance(value, dict) else value
        if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
            raise self.error(say.NOT_A_SECTION.format(key=key, heading=heading))
        return [
            Section(table, listed([self.where, say.NTH_SECTION.format(heading=heading, number=number)]))
            for number, table in enumerate(tables, 1)
        ]

    def reading(self, shared: ReadOptions) -> ReadOptions:
        """Return its reading options, on top of those that the project has for every table.

        `alias` and `column` may be TOML tables, which become the `A=B` texts that their flags take. The section's own
        aliases are added to the `shared` ones.
        """
        given = {key: self.values[key] for key in READING_KEYS if key in self.values}
        for key in ("alias", "column"):
            if isinstance(given.get(key), dict):
                given[key] = [f"{left}={right}" for left, right in self.pairs(key).items()]
        with self.blamed():
            fields = reading_fields(parse_options(READING, given, "batch"), "", (), main=True)
            aliases = {**shared.aliases, **fields.pop("aliases", {})}
            return ReadOptions(**{"class_label": shared.class_label, **fields}, aliases=aliases)
