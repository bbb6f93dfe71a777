"""A phrase in both languages, and the choice between them."""

import locale
import os
from collections.abc import Iterable
from dataclasses import dataclass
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

        def filled(lang: Language) -> str:
            def spoken(value: object) -> object:
                return value[lang] if isinstance(value, Text) else value

            return self[lang].format(*map(spoken, args), **{name: spoken(value) for name, value in fields.items()})

        return Text(filled("en"), filled("ja"))


@dataclass(frozen=True)
class Note:
    """A warning. Programs read the code, which never depends on the language."""

    code: str
    text: Text


def verbatim(value: object) -> Text:
    """A user's own words, a number or a symbol: the same in both languages."""
    return value if isinstance(value, Text) else Text(str(value), str(value))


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
    return "ja" if next(filter(None, names), "").lower().startswith("ja") else "en"
