"""The values of a project are written as TOML, with a comment above each part that says what it is for."""

import json
import re
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from workbook_engine.batching.new_project import words as say
from workbook_engine.batching.new_project.existing import Values, tables_under
from workbook_engine.text import Language, Text

_COMMENT_WIDTH = 110
_SECTIONS = ("alias", "records", "step", "accept")


def toml_value(value: object) -> str:
    """Return a value as TOML. JSON spells numbers, texts and lists alike."""
    if isinstance(value, dict):
        return "{ " + ", ".join(toml_line(key, one) for key, one in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(toml_value, value)) + "]"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", r"\u007f")


def toml_line(key: str, value: object) -> str:
    is_bare = re.fullmatch(r"[A-Za-z0-9_-]+", key)
    return f"{key if is_bare else toml_value(key)} = {toml_value(value)}"


@dataclass(frozen=True)
class TomlWriter:
    """Each method returns lines of a project file, with comments in `lang`."""

    lang: Language

    def comment(self, text: Text) -> list[str]:
        # A line break in a file's name would end the comment.
        words = "".join(letter if letter.isprintable() else " " for letter in text[self.lang])
        if self.lang == "ja":  # it has no spaces to break at
            return [f"# {sentence.strip()}" for sentence in re.findall(r"[^。]+。?", words)]
        return [f"# {line}" for line in textwrap.wrap(words, _COMMENT_WIDTH, break_on_hyphens=False)]

    def settings(self, values: Values) -> Iterator[str]:
        """Yield the keys that stand above the first heading."""
        for key, value in values.items():
            if key not in _SECTIONS:
                yield from self.comment(say.SETTINGS[key]) if key in say.SETTINGS else ()
                yield from [toml_line(key, value), ""]

    def aliases(self, aliases: Values, blanks: Sequence[str] = ()) -> list[str]:
        """Return `[alias]`. `blanks` are lines for the user to finish."""
        lines = [toml_line(spelling, grade) for spelling, grade in aliases.items()]
        if not lines and not blanks:
            blanks = [f"# {say.ALIAS_EXAMPLE[self.lang]}"]
        return [*self.comment(say.ALIAS), "[alias]", *lines, *blanks, ""]

    def section(self, heading: str, values: Values, blanks: Sequence[str] = ()) -> list[str]:
        """Return one table without the tables inside it. `blanks` are lines for the user to finish."""
        lines = [toml_line(key, value) for key, value in values.items() if key != "when"]
        return [f"[[{heading}]]", *lines, *blanks, ""]

    def step(self, values: Values) -> list[str]:
        """Return a step and its `[[step.when]]`. An assessment that has no M yet gets a line to put it in.

        An assessment without `plus_group` also gets that option as a comment.
        """
        whens = tables_under(values, "when")
        lacks_m = values.get("method") == "assessment" and "m" not in values
        blank_m = [*self.comment(say.M), "# m = 0.3"]
        blanks = list(blank_m) if lacks_m and not whens else []
        if values.get("method") == "assessment" and "plus_group" not in values:
            blanks += [*self.comment(say.PLUS_GROUP), "# plus_group = true"]
        lines = self.section("step", values, blanks)
        for when in whens:
            lines += self.section("step.when", when, blank_m if lacks_m and "m" not in when else ())
        return lines

    def acceptances(self, values: Values, *, with_example: bool = True) -> Iterator[str]:
        """Yield each `[[accept]]`, or if there is none an example as a comment."""
        yield from self.comment(say.ACCEPT)
        for accepted in tables_under(values, "accept"):
            yield from self.section("accept", accepted)
        if with_example and not values.get("accept"):
            example = {"caution": 12345, "reason": say.REASON_EXAMPLE[self.lang]}
            yield from as_comment(self.section("accept", example))

    def whole(self, values: Values) -> str:
        """Return the text of a project that needs nothing filled in."""
        lines = [*self.settings(values), *self.aliases(values.get("alias", {}))]
        for records in tables_under(values, "records"):
            lines += self.section("records", records)
        lines += [*self.comment(say.STEPS), ""]
        for step in tables_under(values, "step"):
            lines += self.step(step)
        return "\n".join([*lines, *self.acceptances(values)])


def as_comment(lines: Sequence[str]) -> list[str]:
    """Return lines with a # before each, so that they do nothing until the user takes it off."""
    return [f"# {line}" if line and not line.startswith("#") else line for line in lines]
