"""Small samples of every method, which the tests of all methods alike run on.

Each method's folder has a module of this name, with `SAMPLES`: a name, and the options of `build`. Between them the
samples show every kind of sheet. The first is the smallest, and also goes through the slow `formulas` engine. `TYPED`
gives, for each ready template, the sample whose inputs can be typed into it.
"""

import re
from importlib import import_module

from workbook_engine.frame.registry import METHODS

MODULES = {name: import_module(f"tests.methods.{method.module}.samples") for name, method in METHODS.items()}
EVERY_SAMPLE = [(method, name) for method, module in MODULES.items() for name in module.SAMPLES]
SMALLEST_SAMPLES = [(method, next(iter(module.SAMPLES))) for method, module in MODULES.items()]


def options_of(method, name):
    return dict(MODULES[method].SAMPLES[name])


def fixture_name(method, sample):
    """Name the file in which a sample is saved among the fixtures."""
    return re.sub(r"[^a-z0-9]+", "-", f"{method} {sample}".lower()).strip("-") + ".xlsx"
