"""This module describes each method's form from the registry, and turns what was entered into options."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

from workbook_engine.app import words as say
from workbook_engine.app import words_forms as forms
from workbook_engine.app.asking import Refusal, asked, desk, spoken
from workbook_engine.app.pooling import pooled_records
from workbook_engine.app.wording import FLAG, choice_in_words, choices_of, in_plain_words, label_of, sentences_of
from workbook_engine.app.words_page import PAGE
from workbook_engine.errors import InputError
from workbook_engine.frame.method import Method
from workbook_engine.frame.registry import METHODS
from workbook_engine.options import Option
from workbook_engine.options.common import TITLE
from workbook_engine.options.reading import READING
from workbook_engine.reopening.opened_workbook import is_ours
from workbook_engine.text import Language, Text, listed, verbatim

_GROWTH = ("linf", "k", "t0")
#: A form asks first for its main table and these, and folds the rest away.
ASKED_FIRST = {
    "series": ("aged", "key", "grades"),
    "assessment": ("aged", "grades", "maturity", "m", "index"),
    "iterate": ("key",),
    "slice": (*_GROWTH, "ages"),
    "compare": ("lengths", "key", "length_at_age"),
    "mixture": (*_GROWTH, "ages"),
    "least-squares": ("length_at_age", "key"),
    "age-length-key": ("aged",),
    "sample-size": ("cv",),
    "cohort-modes": (*_GROWTH, "sd_inf", "sd_rate"),
    "raise": ("landed_kg", "weight_a", "weight_b", "length_at_age"),
    "survival": _GROWTH,
    "size-limit": ("fishing_decay", "growth", "first_length", "years_protected"),
    "vpa": ("m", "weight_at_age", "maturity", "index", "terminal"),
    "multi-cohort": ("effort", "m"),
    "stocking": ("releases",),
    "status": ("counts", "index"),
}
_TEMPLATE_SIZES = ("classes", "ages", "periods", "rows", "year_rows", "age_rows", "grade_rows", "shares", "years")
_TEMPLATE_KINDS = ("by", "key_from", "basis", "terminal", "biomass", "tuned", "catch_alone")
_LIST_MARK = re.compile(r"[,、，;；]")
_LONGEST_LABEL = {"ja": 34, "en": 64}
_BETWEEN_SENTENCES = {"ja": "", "en": " "}
_CLAUSE_MARK = re.compile(r"[、：]|[,:;] ")
_NEARLY_THE_SAME = 0.6  # as difflib measures it


def described_methods(lang: Language) -> list[dict[str, Any]]:
    """Describe every method with its two forms: one to build a workbook, and one for an empty template."""
    described = []
    for method in METHODS.values():
        first = (method.options[0].name, *ASKED_FIRST.get(method.name, ()))
        described.append(
            {
                "name": method.name,
                "title": method.title[lang],
                "summary": method.summary[lang],
                "from": _starts_from(method)[lang],
                "provides": list(method.provides),
                "options": _described([*_on_the_form(method), TITLE], first, lang),
                "template": _described(method.template_options, (*_TEMPLATE_KINDS, *_TEMPLATE_SIZES), lang),
            }
        )
    return described


def _on_the_form(method: Method) -> list[Option]:
    """Return a method's options. An assessment has a plus group by itself, which an empty box would seem to deny."""
    return [option for option in method.options if (method.name, option.name) != ("assessment", "plus_group")]


def described_reading(lang: Language) -> list[dict[str, Any]]:
    """Describe the fields that say how to read a table."""
    return _described(READING, ("alias",), lang)


def entered(declared: Sequence[Option]) -> dict[str, Any]:
    """Return what the request's form holds as options for `build`, `fill` or `template`.

    Typed values are checked against the `declared` options. A table is accepted only as the ticket of an uploaded file,
    never as a typed path, and comes with its reading options.
    """
    values = asked("values", dict)
    options = {}
    for option in declared:
        value = values.get(option.name)
        if option.metavar == "FILE" or not value:
            continue
        options[option.name] = checked_value(option, value, declared)
        # Some options take a table or a number. Only the number may be typed.
        if option.kind and not isinstance(option.parse(value), float):
            raise Refusal(say.NO_FILE, option.name)
    _add_tables(options, declared)
    return options


def _add_tables(options: dict[str, Any], declared: Sequence[Option]) -> None:
    """Add the request's files to the options. A grade's other name holds for all, whichever it was given with.

    Records in several files, or of which one species is chosen, are read here and pooled. Any other table must be one
    file, and goes by its path, with its reading options addressed to it as `table:value`. The markets of several files
    are added up unless one is chosen.
    """
    dropped = {name: files for name, files in asked("tables", dict).items() if files}
    readings = [file.get("reading", {}) for files in dropped.values() for file in files]
    aliases = list(dict.fromkeys(alias for reading in readings for alias in reading.get("alias", ())))
    declared_by_name = {option.name: option for option in declared}
    if aliases:
        options["alias"] = aliases
    for name, files in dropped.items():
        paths = [desk().path(file["ticket"]) for file in files]
        is_records = name in declared_by_name and declared_by_name[name].kind == "counts" and not is_ours(paths[0])
        if is_records and (len(files) > 1 or "species" in options):
            needs_only_totals = "history" in declared_by_name  # that is `status`
            read_as = [file.get("reading", {}) | {"alias": aliases} for file in files]
            with refusals_placed(declared, {}):
                options[name] = pooled_records(
                    list(zip(paths, read_as, strict=True)),
                    options.get("species", ""),
                    needs_grades=not needs_only_totals,
                )
        elif len(files) > 1:
            raise Refusal(PAGE["too_many_files"], name)
        else:
            options[name] = paths[0]
            for option, choices in files[0].get("reading", {}).items():
                if choices and option != "alias":
                    options.setdefault(option, []).extend(f"{name}:{choice}" for choice in choices)
        if len(files) > 1 and "pool_markets" in declared_by_name and "market" not in options:
            options["pool_markets"] = True


def checked_value(option: Option, typed: Any, declared: Sequence[Option]) -> Any:
    """Return what was typed into a field, as a list if the option takes several. Refuse it beside that field."""
    value = typed
    if option.repeatable and isinstance(typed, str) and _LIST_MARK.search(typed):
        value = [part.strip() for part in _LIST_MARK.split(typed) if part.strip()]
    try:
        option.parse(value)
    except InputError as error:
        raise Refusal(verbatim(spoken(error.text, declared)), option.name) from None
    return value


@contextmanager
def refusals_placed(declared: Sequence[Option], options: Mapping[str, Any]) -> Iterator[None]:
    """Turn an `InputError` raised within into a `Refusal` that the page shows beside the right field.

    That is the first of the `declared` options whose flag the message names, or else the one file in `options` that it
    names.
    """
    try:
        yield
    except InputError as error:
        message = error.text.en
        flagged = [flag.replace("-", "_") for flag in FLAG.findall(message)]
        fields = [name for name in flagged if any(option.name == name for option in declared)]
        files = [name for name, value in options.items() if isinstance(value, Path) and value.name in message]
        if len(files) == 1:
            fields += files
        raise Refusal(verbatim(spoken(error.text, declared)), fields[0] if fields else "") from None


def _starts_from(method: Method) -> Text:
    """Return the kind of data that someone must have to use a method."""
    tables = [option for option in method.options if option.kind]
    if not tables:
        return say.NO_TABLE
    return say.KINDS.get(str(tables[0].kind), tables[0].label)


def _described(options: Sequence[Option], first: Sequence[str], lang: Language) -> list[dict[str, Any]]:
    """Describe a form's fields. Those named in `first` lead, in that order."""
    leading = [option for name in first for option in options if option.name == name]
    rest = [option for option in options if option.name not in first]
    return [_field(option, options, lang) | {"is_first": option in leading} for option in (*leading, *rest)]


def _field(option: Option, declared: Sequence[Option], lang: Language) -> dict[str, Any]:
    """Describe one option as a field of a form. `declared` are all the form's options, which its help may name."""
    choices = choices_of(option)
    label, help_text = _label_and_help(option, choices, declared, lang)
    return {
        "name": option.name,
        "label": label,
        "help": help_text,
        "kind": option.kind,
        "takes_number": bool(option.kind) and option.metavar != "FILE",
        "is_switch": not option.metavar,
        "takes_several": option.repeatable and option not in READING,
        "choices": [[choice, choice_in_words(option, choice)[lang]] for choice in choices],
        "default": _default_in_words(option, choices)[lang],
    }


def _default_in_words(option: Option, choices: Sequence[str]) -> Text:
    """Return an option's default as the form shows it.

    `terminal` has no single default, since the paper's applies only where no biomass is asked for. `initial_recruits`
    shows none.
    """
    if option.name == "terminal":
        return forms.BY_THE_DATA
    if option.name == "initial_recruits":
        return verbatim("")
    if choices and option.default:
        return listed(choice_in_words(option, choice) for choice in option.default_in_words.split(", "))
    return verbatim(option.default_in_words)


def _label_and_help(
    option: Option, choices: Sequence[str], declared: Sequence[Option], lang: Language
) -> tuple[str, str]:
    """Return a field's label and the help under it, made from the option's help with nothing said twice.

    For a menu, sentences that name the codes of its `choices` are dropped, since it shows them in words.
    """
    label = label_of(option)[lang]
    if option.name in forms.HELP:
        return label, forms.HELP[option.name][lang]
    opening, *later = sentences_of(option.help[lang])
    # A menu says its choices in words, so the sentences that explain their codes are not needed.
    later = [sentence for sentence in later if not any(choice in sentence for choice in choices)]
    explained = [in_plain_words(sentence, lang, declared) for sentence in later]
    if not choices:
        has_own_label = option.called is not None or option.name in forms.LABELS
        label, rest = _parted(in_plain_words(opening, lang, declared), label, lang, has_own_label=has_own_label)
        explained.insert(0, rest)
    return label, _BETWEEN_SENTENCES[lang].join(filter(None, explained))


def _parted(opening: str, label: str, lang: Language, *, has_own_label: bool) -> tuple[str, str]:
    """Return a field's label, and what is left of the help's `opening` sentence to show under it.

    A short sentence becomes the label itself, unless the option `has_own_label` and the sentence is not just that label
    with a bracket added. A sentence that only repeats the label is dropped.
    """
    bare = opening.rstrip("。. ")
    after_label = bare.removeprefix(label)
    is_short = len(bare) <= _LONGEST_LABEL[lang] and "：" not in bare and "「" not in bare
    if is_short and (not has_own_label or after_label.startswith(("（", " ("))):
        return bare, ""
    if bare.startswith(label) and _CLAUSE_MARK.match(after_label):  # only the clause after the label is shown
        rest = _CLAUSE_MARK.sub("", opening.removeprefix(label), count=1)
        return label, rest[:1].upper() + rest[1:]
    is_repetition = SequenceMatcher(None, label, bare).ratio() > _NEARLY_THE_SAME
    return label, "" if is_repetition else opening
