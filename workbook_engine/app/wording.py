"""The engine's messages name flags, commands and keys. This module puts the page's own words in their place."""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from workbook_engine.app import words_forms as say
from workbook_engine.batching.words import without_commands
from workbook_engine.errors import InputError
from workbook_engine.frame.registry import METHODS
from workbook_engine.options import Option
from workbook_engine.options.common import TITLE
from workbook_engine.options.reading import READING
from workbook_engine.text import Language, Text, verbatim

FLAG = re.compile(r" ?(?<![A-Za-z0-9_-])--([a-z][a-z0-9-]*) ?")
_FLAG_AND_WORD = re.compile(r' ?--([a-z][a-z-]*) (?:"(?=[a-z_]+=))?([a-z][a-z0-9_-]*)(?:=([^"]*)"|=)? ?')
_FOR_ONE_TABLE = re.compile(r"(--[a-z-]+ \"?)[a-z-]+:")  # as in --sheet key:2019
# File names and quoted words are the user's own, so they are matched first and left as they are.
_IDENTIFIER = re.compile(
    r"[^\s、。（(]+\.(?:csv|tsv|txt|xls[xm]?)|「[^」]*」|\"[^\"]*\""
    r"| ?(?<![A-Za-z0-9_./\\%-])(?P<name>[a-z][a-z0-9]*(?:[_-][a-z0-9]+)*)(?![A-Za-z0-9_/\\=(-]) ?"
)
_FISCAL_YEAR = re.compile(r"FY(\d{4})(?:年度|年)?")
_SENTENCE_END = re.compile(r"(?<=。)|(?<=\. )")
_OF_THE_COMMAND_LINE = re.compile(
    r"project file|プロジェクトファイル|workbook-engine |TOML|\b(?:batch|init)\b", re.ASCII
)
_SPARE_SPACE = re.compile(r'(?<=") (?=[ .,:;)])')  # after a quoted label
_SHARE_OF_A_GAP = re.compile(r"（(?:その|各)年の約\d+%）|, about \d+% of th(?:at year|ose years)")
_SHORTEST_IDENTIFIER = 3  # shorter words are symbols, such as k and t0


def in_plain_words(message: str, lang: Language, declared: Sequence[Option] = ()) -> str:
    """Return a message that names fields as the page labels them, without the advice for the command line.

    A flag with a choice becomes its field's label and the choice in words, and any other flag becomes the label. Later
    sentences about commands or the project file are dropped. Last, bare names of options, methods and choices are put
    into words. `declared` are the options of the form in view, whose labels win.
    """
    options = _every_option() | {option.name: option for option in (*READING, *declared)}

    def labelled(flag: re.Match[str]) -> str:
        option = options.get(flag[1].replace("-", "_"))
        return say.QUOTED.format(label_of(option))[lang] if option else flag[0]

    def with_its_choice(found: re.Match[str]) -> str:
        option = options.get(found[1].replace("-", "_"))
        if option is None or found[2] not in choices_of(option):
            return found[0]
        return say.SET_TO.format(label_of(option), choice_in_words(option, found[2]))[lang] + (found[3] or "")

    def in_words(found: re.Match[str]) -> str:
        words = _words_for(found["name"] or "", options, lang)
        return say.QUOTED.format(words)[lang] if words else found[0]

    message = _replaced(_FOR_ONE_TABLE.sub(r"\1", message), say.TYPED_FORMS, lang)
    message = FLAG.sub(labelled, _FLAG_AND_WORD.sub(with_its_choice, message))
    first_sentence, *later_sentences = sentences_of(without_commands(message)) or [""]
    kept_sentences = [sentence for sentence in later_sentences if not _OF_THE_COMMAND_LINE.search(sentence)]
    message = first_sentence + "".join(kept_sentences)
    message = _IDENTIFIER.sub(in_words, _replaced(message, say.PROJECT_TERMS, lang))
    if lang == "ja":
        return _FISCAL_YEAR.sub(r"\1年度", message).strip()
    return _SPARE_SPACE.sub("", message).strip()


def _replaced(message: str, patterns: Mapping[str, Text], lang: Language) -> str:
    for pattern, words in patterns.items():
        message = re.sub(pattern, words[lang], message)
    return message


def without_share(message: str) -> str:
    """Return the words of a gap without its share of the year, which is all that differs from species to species."""
    return _SHARE_OF_A_GAP.sub("", message)


def sentences_of(message: str) -> list[str]:
    """Split a message after each full stop."""
    return [sentence for sentence in _SENTENCE_END.split(message) if sentence]


def label_of(option: Option) -> Text:
    """Return what a field is called, on its form and in messages."""
    return say.LABELS.get(option.name, option.label)


def choices_of(option: Option) -> list[str]:
    """Return the choices for an option's menu, or none if its value is typed or is a file.

    `initial_recruits` gets no menu, since it also takes a number.
    """
    if option.kind or option.name == "initial_recruits":  # a number is one of its choices
        return []
    if "|" in option.metavar and option.name != "follows":  # its metavar shows forms to type, and not choices
        return option.metavar.split("|")
    return [choice for choice in say.MENUS.get(option.name, ()) if _takes(option, choice)]


def _takes(option: Option, choice: str) -> bool:
    """Say whether the option accepts a choice. Menus go by name, which options of several methods may share."""
    try:
        option.parse(choice)
    except InputError:
        return False
    return True


def choice_in_words(option: Option, choice: str) -> Text:
    """Return what an option's menu calls one of its choices."""
    return (say.CHOICES | say.MENUS.get(option.name, {})).get(choice, verbatim(choice))


def _words_for(identifier: str, options: dict[str, Option], lang: Language) -> Text | None:
    """Return the page's words for the name of a command, method, option or choice, or None to leave it.

    In English, a name without an underscore reads as an ordinary word. Very short names are symbols, such as k and t0.
    """
    is_english_anyway = lang == "en" and "_" not in identifier
    if is_english_anyway or len(identifier) < _SHORTEST_IDENTIFIER:
        return None
    if identifier in say.OTHER_NAMES:
        return say.OTHER_NAMES[identifier]
    if identifier in say.CHOICES:
        return say.CHOICES[identifier]
    if identifier in METHODS:
        return METHODS[identifier].title
    option = options.get(identifier.replace("-", "_"))
    return label_of(option) if option else None


@cache
def _every_option() -> dict[str, Option]:
    """Return the options of all methods by name. Of those that share a name, the first method's stands."""
    options = [option for method in METHODS.values() for option in (*method.options, *method.template_options)]
    return {option.name: option for option in reversed([*options, TITLE])}
