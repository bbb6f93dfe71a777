"""This package holds phrases, terms and units in both languages. The words are beside the code that says them."""

import locale
import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

Language = Literal["ja", "en"]
LANGUAGES: tuple[Language, ...] = ("ja", "en")


@dataclass(frozen=True)
class Text:
    """A text is one phrase in both languages, so that neither can be forgotten."""

    en: str
    ja: str

    def __getitem__(self, lang: Language) -> str:
        return self.ja if lang == "ja" else self.en

    def __add__(self, other: "Text") -> "Text":
        return Text(self.en + other.en, self.ja + other.ja)

    def format(self, *args: object, **fields: object) -> "Text":
        """Fill the braces. A value that is itself a Text goes in in the matching language."""
        return Text(self._filled("en", args, fields), self._filled("ja", args, fields))

    def _filled(self, lang: Language, args: tuple[object, ...], fields: dict[str, object]) -> str:
        by_position = [_in_language(value, lang) for value in args]
        by_name = {name: _in_language(value, lang) for name, value in fields.items()}
        return self[lang].format(*by_position, **by_name)


def _in_language(value: object, lang: Language) -> object:
    """Pick one language of a Text. Any other value stays as it is, so that a format such as `.1f` still applies."""
    if isinstance(value, Text):
        return value[lang]
    return value


@dataclass(frozen=True)
class Note:
    """A note is a warning. Programs read the code, which never depends on the language."""

    code: str
    text: Text


def verbatim(value: object) -> Text:
    """Make a text that is the same in both languages, such as a user's own words, a number or a symbol."""
    if isinstance(value, Text):
        return value
    return Text(str(value), str(value))


def listed(items: Iterable[object], most: int = 20) -> Text:
    """Join `items` with each language's commas, and cut the list short after `most`."""
    texts = [verbatim(item) for item in items]
    if len(texts) > most:
        texts[most:] = [Text("and {} more", "ほか{}件").format(len(texts) - most)]
    return Text(", ".join(text.en for text in texts), "、".join(text.ja for text in texts))


def default_language() -> Language:
    """Return Japanese where the locale is Japanese, and English anywhere else."""
    if _locale_name().lower().startswith("ja"):
        return "ja"
    return "en"


def _locale_name() -> str:
    """Return the user's locale, such as `ja_JP.UTF-8` on Unix or `Japanese_Japan` on Windows, or "" if it has none."""
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if os.environ.get(variable):
            return os.environ[variable]
    try:
        name, _ = locale.getlocale()
    except ValueError:  # a locale name that Python cannot parse
        return ""
    return name or ""


@dataclass(frozen=True)
class Unit(Text):
    """A unit has its name, and the Excel number format of a value in it."""

    number_format: str = "General"

    def shown_as(self, number_format: str) -> "Unit":
        """Return the same unit with another number format."""
        return replace(self, number_format=number_format)


PLAIN = Unit("", "")
WORDS = Unit("", "", "@")
SENTENCE = Unit("", "", "@@")  # text that wraps across the rest of its sheet
WHOLE = Unit("", "", "0")
NUMBER = Unit("", "", "0.0000")
TINY = Unit("", "", "0.000E+00")
SHARE = Unit("", "", "0.0%")
CHANCE = Unit("0-1", "0～1", "0.000")
FLAG = Unit("1 = yes", "1=該当", "0")
FISH = Unit("fish", "尾", "#,##0")
FISH_FRACTION = FISH.shown_as("#,##0.0")
CM = Unit("cm", "cm", "0.00")
KG = Unit("kg", "kg", "#,##0.00")
YEARS = Unit("years", "歳", "General")
YEARS_FRACTION = YEARS.shown_as("0.000")
PER_YEAR = Unit("per year", "1/年", "0.0000")


@dataclass(frozen=True)
class Term(Text):
    """A term names a quantity and its unit. `equation` is how the paper writes it, for `explain` and the captions."""

    unit: Unit = PLAIN
    equation: Text | str = ""  # a Text where it has words

    def format(self, *args: object, **fields: object) -> "Term":
        """Fill the braces, and keep the unit and the equation."""
        filled = super().format(*args, **fields)
        return replace(self, en=filled.en, ja=filled.ja)

    def in_unit(self, unit: Unit) -> "Term":
        """Return the same quantity in another unit."""
        return replace(self, unit=unit)

    def with_unit(self) -> Text:
        """Return the name with its unit after it, as in "Landed (fish)"."""
        return self._on_one_line

    def as_heading(self) -> Text:
        """Return the name with its unit on a second line, for the top of a column."""
        return self._on_two_lines

    # Every layout asks for these several times, and most terms are constants.
    @cached_property
    def _on_one_line(self) -> Text:
        return self._and_unit(gap=Text(" ", ""))

    @cached_property
    def _on_two_lines(self) -> Text:
        return self._and_unit(gap=verbatim("\n"))

    def _and_unit(self, gap: Text) -> Text:
        unit = self.unit
        if unit.en:
            return Text(f"{self.en}{gap.en}({unit.en})", f"{self.ja}{gap.ja}（{unit.ja}）")
        return Text(self.en, self.ja)
