"""The registry: every folder in `methods`. It loads no numeric library, so `--help` is quick."""

from importlib import import_module
from pkgutil import iter_modules

from workbook_engine import methods
from workbook_engine.errors import InputError
from workbook_engine.frame import words as say
from workbook_engine.frame.method import Method
from workbook_engine.options import Option, suggestion
from workbook_engine.options.common import TITLE
from workbook_engine.options.reading import READING

_FOLDERS = [module.name for module in iter_modules(methods.__path__, f"{methods.__name__}.") if module.ispkg]
METHODS: dict[str, Method] = {
    method.name: method
    for method in sorted((import_module(folder).METHOD for folder in _FOLDERS), key=lambda method: method.order)
}


def find_method(name: str) -> Method:
    if name not in METHODS:
        raise InputError(say.UNKNOWN_METHOD.format(name) + suggestion(name, list(METHODS)))
    return METHODS[name]


def build_options(method: Method) -> list[Option]:
    """All that `build` takes for `method`."""
    reads_tables = any(option.kind for option in method.options)
    return [*method.options, TITLE, *(READING if reads_tables else ())]
