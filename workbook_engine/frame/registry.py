"""The registry finds every folder in `methods`. It loads no numeric library, so `--help` is quick."""

from importlib import import_module
from pkgutil import iter_modules

from workbook_engine import methods
from workbook_engine.errors import InputError
from workbook_engine.frame import words as say
from workbook_engine.frame.method import Method
from workbook_engine.options import Option, suggestion
from workbook_engine.options.common import TITLE
from workbook_engine.options.reading import READING


def _found_methods() -> list[Method]:
    """Return the `METHOD` of each folder, in the order in which lists show them."""
    modules = iter_modules(methods.__path__, prefix=f"{methods.__name__}.")
    found = [import_module(module.name).METHOD for module in modules if module.ispkg]
    return sorted(found, key=lambda method: method.order)


METHODS: dict[str, Method] = {method.name: method for method in _found_methods()}


def find_method(name: str) -> Method:
    """Return the method of that name, or raise an `InputError` that suggests the nearest."""
    if name not in METHODS:
        raise InputError(say.UNKNOWN_METHOD.format(name) + suggestion(name, list(METHODS)))
    return METHODS[name]


def build_options(method: Method) -> list[Option]:
    """Return all the options that `build` takes for `method`."""
    options = [*method.options, TITLE]
    reads_tables = any(option.kind for option in method.options)
    if reads_tables:
        options += READING
    return options
