"""The layouts of each released workbook format are frozen in an archive beside this file.

An audit needs the very formulas and words that a workbook was written with. An archive holds them as the source files
of that release, under a package name of its own. `scripts/freeze_format.py` makes it, and nobody edits it.
"""

import sys
from functools import cache
from importlib import import_module
from importlib.util import module_from_spec
from pathlib import Path
from types import ModuleType
from zipimport import zipimporter

# An archive imports only these packages from today's code. They may grow, but what they already do may not change.
KERNEL = ("arrays", "book", "errors", "limits", "text")

# The last commit that wrote each released format. That of format 1 writes the same bytes as the release before it.
COMMITS = {
    1: "b2a072b76f",
    2: "b9921adae7",
}


def package_name(number: int) -> str:
    """Return the name under which the archive of format `number` is imported."""
    return f"workbook_engine_format{number}"


def archive_path(number: int) -> Path:
    return Path(__file__).with_name(f"format{number}.zip")


def frozen_module(number: int, name: str) -> ModuleType:
    """Import a module, such as `frame.case`, as it stood in format `number`."""
    return import_module(f"{_frozen_package(number).__name__}.{name}")


@cache
def _frozen_package(number: int) -> ModuleType:
    """Import the archive's own package, without putting the archive on the search path."""
    name = package_name(number)
    spec = zipimporter(str(archive_path(number))).find_spec(name)
    if spec is None or spec.loader is None:
        raise ImportError(f"{archive_path(number)} does not hold {name}")
    package = module_from_spec(spec)
    sys.modules[name] = package
    spec.loader.exec_module(package)
    return package
