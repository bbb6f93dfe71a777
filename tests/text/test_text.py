"""Every phrase works in both languages, and on a Japanese console."""

import pkgutil
import re
from importlib import import_module
from string import Formatter

import pytest

import workbook_engine
from workbook_engine.text import Term, Text, verbatim

MODULES = [
    module.name
    for module in pkgutil.walk_packages(workbook_engine.__path__, "workbook_engine.")
    if re.search(r"\.(words\w*|papers|text|ranges|files|limits)$", module.name)
]


def phrases(value):
    if isinstance(value, Text):
        yield value
        if isinstance(value, Term):
            yield verbatim(value.equation)
    elif isinstance(value, dict | tuple | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from phrases(item)


def fields(phrase):
    names = [name for _, name, _, _ in Formatter().parse(phrase) if name is not None]
    return {name for name in names if name and not name.isdigit()}, sum(not name or name.isdigit() for name in names)


@pytest.mark.parametrize("module", MODULES)
def test_both_languages_take_the_same_fields_and_fit_cp932(module):
    for phrase in phrases(
        {name: value for name, value in vars(import_module(module)).items() if not name.startswith("__")}
    ):
        assert fields(phrase.en) == fields(phrase.ja), phrase
        assert (phrase.en + phrase.ja).encode("cp932", "ignore").decode("cp932") == phrase.en + phrase.ja
        assert phrase.ja != phrase.en or not re.search(r"[a-z]{3,} [a-z]{3,}", phrase.en), phrase


@pytest.mark.parametrize("module", MODULES)
def test_japanese_equations_have_no_english_words(module):
    terms = [phrase for phrase in phrases(list(vars(import_module(module)).values())) if isinstance(phrase, Term)]
    words = {word for term in terms for word in re.findall(r"[A-Za-z][a-z]{2,}", verbatim(term.equation).ja)}
    assert words <= {"exp", "sqrt", "max", "min", "Linf", "Dinf"}
