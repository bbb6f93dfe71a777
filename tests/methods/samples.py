"""Small samples of every method, which the tests of all methods alike run on.

Each method's folder has a module of this name, with `SAMPLES`: a name, and the options of `build`. Between them the
samples show every kind of sheet. The first is the smallest, and also goes through the slow `formulas` engine. `TYPED`
gives, for each ready template, the sample whose inputs can be typed into it.
"""

import re
from functools import cached_property, lru_cache
from importlib import import_module

from tests.support import case_of, with_wrong_saved_values
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.case_from_options import refuse_errors
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS

MODULES = {name: import_module(f"tests.methods.{method.module}.samples") for name, method in METHODS.items()}
EVERY_SAMPLE = [(method, name) for method, module in MODULES.items() for name in module.SAMPLES]
SMALLEST_SAMPLES = [(method, next(iter(module.SAMPLES))) for method, module in MODULES.items()]


def options_of(method, name):
    return dict(MODULES[method].SAMPLES[name])


class BuiltSample:
    """A sample's case, layout and file are made once, for all the tests that only read them."""

    def __init__(self, method, name, lang):
        self.case = case_of(method, lang, **options_of(method, name))
        self.layout = lay_out(self.case)
        refuse_errors(self.layout, [])

    @cached_property
    def content(self):
        return as_bytes(self.layout)

    @cached_property
    def with_wrong_saved_values(self):
        return with_wrong_saved_values(self.content)


# The tests go method by method, so there is room for one method's samples in both languages, and a few more.
built_sample = lru_cache(maxsize=2 * max(len(module.SAMPLES) for module in MODULES.values()) + 4)(BuiltSample)


def fixture_name(method, sample):
    """Name the file in which a sample is saved among the fixtures."""
    return re.sub(r"[^a-z0-9]+", "-", f"{method} {sample}".lower()).strip("-") + ".xlsx"
