"""Phrases, terms and units in both languages. The words themselves are beside the code that says them."""

import locale
import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

Language = Literal["ja", "en"]
LANGUAGES: tuple[Language, ...] = ("ja", "en")


@dataclass(frozen=True)
class Text:
    """One phrase in both languages, so that neither can be forgotten."""

    en: str
    ja: str

    def __getitem__(self, lang: Language) -> str:
        return self.ja if lang == "ja" else self.en

    def __add__(self, other: "Text") -> "Text":
        return Text(self.en + other.en, self.ja + other.ja)

    def format(self, *args: object, **fields: object) -> "Text":
        """Fill the braces. A value that is itself a Text goes in in the matching language."""
        en = self.en.format(*map(_en, args), **{name: _en(value) for name, value in fields.items()})
        return Text(en, self.ja.format(*map(_ja, args), **{name: _ja(value) for name, value in fields.items()}))


def _en(value: object) -> object:
    if isinstance(value, Text):
        return value.en
    return value


def _ja(value: object) -> object:
    if isinstance(value, Text):
        return value.ja
    return value


@dataclass(frozen=True)
class Note:
    """A warning. Programs read the code, which never depends on the language."""

    code: str
    text: Text


def verbatim(value: object) -> Text:
    """A user's own words, a number or a symbol: the same in both languages."""
    if isinstance(value, Text):
        return value
    return Text(str(value), str(value))


def listed(items: Iterable[object], most: int = 20) -> Text:
    """Items with each language's commas, cut short after `most`."""
    texts = [verbatim(item) for item in items]
    if len(texts) > most:
        texts[most:] = [Text("and {} more", "ほか{}件").format(len(texts) - most)]
    return Text(", ".join(text.en for text in texts), "、".join(text.ja for text in texts))


def default_language() -> Language:
    """Japanese where the locale is: `ja_JP.UTF-8` on Unix, `Japanese_Japan` on Windows."""
    names = [os.environ.get(variable) for variable in ("LC_ALL", "LC_MESSAGES", "LANG")]
    try:
        names.append(locale.getlocale()[0])
    except ValueError:  # a locale name that Python cannot parse
        names.append(None)
    if next(filter(None, names), "").lower().startswith("ja"):
        return "ja"
    return "en"


@dataclass(frozen=True)
class Unit(Text):
    """A unit, and the Excel number format of a value in it."""

    number_format: str = "General"

    def shown_as(self, number_format: str) -> "Unit":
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
    """A quantity. `equation` is how the paper writes it, for `explain` and the captions."""

    unit: Unit = PLAIN
    equation: Text | str = ""  # a Text where it has words

    def format(self, *args: object, **fields: object) -> "Term":
        filled = super().format(*args, **fields)
        return replace(self, en=filled.en, ja=filled.ja)

    def in_unit(self, unit: Unit) -> "Term":
        return replace(self, unit=unit)

    def with_unit(self) -> Text:
        """`Landed (fish)`."""
        return self._and_unit(" ", "")

    def as_heading(self) -> Text:
        """The same with the unit on a line of its own."""
        return self._and_unit("\n", "\n")

    def _and_unit(self, en: str, ja: str) -> Text:
        unit = self.unit
        if unit.en:
            return Text(f"{self.en}{en}({unit.en})", f"{self.ja}{ja}（{unit.ja}）")
        return Text(self.en, self.ja)
