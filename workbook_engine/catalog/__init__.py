"""The registry of methods and their options. It loads no numeric library, so `--help` is quick."""

from importlib import import_module

from workbook_engine.catalog.option import Method, Option, suggestion
from workbook_engine.catalog.reading import READING
from workbook_engine.catalog.shared import TITLE
from workbook_engine.errors import InputError
from workbook_engine.text import options as say

__all__ = ["METHODS", "READING", "Method", "Option", "build_options", "find_method"]

# Each names a module here, in `intake` and in `layouts`.
_MODULES = (
    "iterate",
    "slice",
    "compare",
    "mixture",
    "growth",
    "least_squares",
    "age_length_key",
    "sample_size",
    "cohort_modes",
    "raising",
    "survival",
    "catch_curve",
    "size_limit",
    "vpa",
    "multi_cohort",
)
METHODS: dict[str, Method] = {
    method.name: method for method in (import_module(f"{__name__}.{module}").METHOD for module in _MODULES)
}


def find_method(name: str) -> Method:
    if name not in METHODS:
        raise InputError(say.UNKNOWN_METHOD.format(name) + suggestion(name, list(METHODS)))
    return METHODS[name]


def build_options(method: Method) -> list[Option]:
    """All that `build` takes for `method`."""
    reads_tables = any(option.kind for option in method.options)
    return [*method.options, TITLE, *(READING if reads_tables else ())]
