"""Forms from the registry, and what was entered in them as options."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from workbook_engine.app import words as say
from workbook_engine.app.asking import Refusal, asked, desk
from workbook_engine.errors import InputError
from workbook_engine.frame.method import Method
from workbook_engine.frame.registry import METHODS
from workbook_engine.options import Option
from workbook_engine.options.common import TITLE
from workbook_engine.options.reading import READING
from workbook_engine.text import Language, Text

_FLAG = re.compile(r" ?(?<![A-Za-z0-9_-])--([a-z][a-z0-9-]*) ?")


def described_methods(lang: Language) -> list[dict[str, Any]]:
    return [
        {
            "name": method.name,
            "title": method.title[lang],
            "summary": method.summary[lang],
            "from": _starts_from(method)[lang],
            "options": _described([*method.options, TITLE], lang),
            "template": _described(method.template_options, lang),
        }
        for method in METHODS.values()
    ]


def described_reading(lang: Language) -> list[dict[str, Any]]:
    return _described(READING, lang)


def entered(declared: Sequence[Option]) -> dict[str, Any]:
    """The request's `values`, its `tables` as paths, and how each of those is to be read."""
    plain = {option.name for option in declared if option.metavar != "FILE"}
    options = {
        name: value for name, value in asked("values", dict).items() if name in plain and value not in ("", False)
    }
    for option in (option for option in declared if option.name in options):
        with _beside(option.name, declared):
            value = options[option.name]
            if option.kind and not isinstance(option.parse(value), float):  # a path is no number
                raise InputError(say.NO_FILE)
            option.parse(value)
    for name, table in asked("tables", dict).items():
        options[name] = desk().path(table["ticket"])
        for option, values in table.get("reading", {}).items():
            options.setdefault(option, []).extend(f"{name}:{value}" for value in values)
    return options


@contextmanager
def refusals_placed(declared: Sequence[Option], options: Mapping[str, Any]) -> Iterator[None]:
    """A refusal goes beside the first field that it names, or else beside the one file that it is about."""
    try:
        yield
    except InputError as error:
        own = {option.name for option in declared}
        named = [name for flag in _FLAG.findall(error.text.en) if (name := flag.replace("-", "_")) in own]
        about = [name for name, value in options.items() if hasattr(value, "stem") and value.name in error.text.en]
        raise Refusal(with_labels(error.text, declared), next(iter(named or about[: len(about) == 1]), "")) from None


def with_labels(message: Text, declared: Sequence[Option] = ()) -> Text:
    return Text(labelled(message.en, declared, "en"), labelled(message.ja, declared, "ja"))


def labelled(message: str, declared: Sequence[Option], lang: Language) -> str:
    """With each flag replaced by what its field is called."""
    labels = {option.flag[2:]: say.FIELD.format(option.label)[lang] for option in (*READING, *declared)}
    return _FLAG.sub(lambda flag: labels.get(flag[1], flag[0]), message).strip()


@contextmanager
def _beside(field: str, declared: Sequence[Option]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise Refusal(with_labels(error.text, declared), field) from None


def _starts_from(method: Method) -> Text:
    main = next((option for option in method.options if option.kind), None)
    if main is None:
        return say.NO_TABLE
    return say.KINDS.get(main.kind or "", main.label)


def _described(options: Sequence[Option], lang: Language) -> list[dict[str, Any]]:
    def one(option: Option) -> dict[str, Any]:
        if "|" in option.metavar and not option.kind:
            choices = option.metavar.split("|")
        else:
            choices = []
        return {
            "name": option.name,
            "label": option.label[lang],
            "help": labelled(option.help[lang], options, lang),
            "kind": option.kind,
            "takes_number": bool(option.kind) and option.metavar != "FILE",
            "is_switch": not option.metavar,
            "choices": [] if option.repeatable and option not in READING else choices,
            "default": option.default_in_words,
        }

    return list(map(one, options))
