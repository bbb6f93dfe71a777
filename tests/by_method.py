"""The tests that run on every method are taken method by method, so that they can share the work on its samples.

Only the latest results are kept. Keeping all of them would take gigabytes, and a large heap slows every test.
"""

import pickle
import zipfile
from copy import deepcopy
from inspect import signature
from io import BytesIO
from pathlib import Path

import pandas as pd

from tests.support import EXAMPLES
from workbook_engine.frame import given
from workbook_engine.frame.registry import METHODS
from workbook_engine.reopening import opened_workbook
from workbook_engine.xlsx import clean_copy, package

METHODS_FOLDER = Path(__file__).with_name("methods")
AUDIT_FOLDER = Path(__file__).with_name("checking") / "audit"
FORMATS_FOLDER = Path(__file__).with_name("formats")


def method_of(test):
    """Return the method that a test's parameters name. The tests in a method's own folder count as naming none."""
    if not hasattr(test, "callspec") or test.path.parent.parent == METHODS_FOLDER:
        return None
    named = [method for method in METHODS if f"-{method}-" in f"-{test.callspec.id}-"]
    return min(named, key=test.callspec.id.index, default=None)


def place_in_the_run(test):
    """Return a key that leaves the other tests first and in their order, and keeps those of one sample together."""
    if method := method_of(test):
        return method, test.callspec.id
    return "", ""


def shared_steps(test):
    """Return the steps whose results a test may take from earlier tests. One that patches the program gets none."""
    if "monkeypatch" in signature(test.function).parameters:
        return []
    is_of_a_method = method_of(test) is not None or test.path.is_relative_to(METHODS_FOLDER)
    is_of_saved_files = test.path.parent in (AUDIT_FOLDER, FORMATS_FOLDER)
    if is_of_a_method or is_of_saved_files:
        return STEPS
    return []


class Remembered:
    """This stands in for a step that depends on its arguments alone, and skips it for the very same arguments."""

    def __init__(self, module, name, key_of, most):
        self.module = module
        self.name = name
        self._step = getattr(module, name)
        self._key_of = key_of
        self._most = most
        self._results = {}  # the least recently used comes first

    def __call__(self, *arguments, **options):
        key = self._key_of(*arguments, **options)
        result = self._results.pop(key) if key in self._results else self._step(*arguments, **options)
        self._results[key] = result
        if len(self._results) > self._most:
            del self._results[next(iter(self._results))]
        return result


class RememberedTables(Remembered):
    """This reads an example file or a DataFrame once. Each caller gets a copy, which it may change."""

    def __init__(self):
        super().__init__(given, "read_table", lambda *arguments, **options: pickle.dumps((arguments, options)), most=32)

    def __call__(self, kind, source, *arguments, **options):
        may_change = not isinstance(source, pd.DataFrame) and not Path(source).is_relative_to(EXAMPLES)
        if may_change:
            return self._step(kind, source, *arguments, **options)
        return deepcopy(super().__call__(kind, source, *arguments, **options))


def _parts(content):
    """Return what a file holds, without the time at which it was zipped."""
    with zipfile.ZipFile(BytesIO(content)) as archive:
        return tuple(map(archive.read, archive.namelist()))


STEPS = [
    RememberedTables(),
    # An edit leaves most of a workbook as it was, and these tests open many edited copies of each.
    Remembered(opened_workbook, "lay_out", pickle.dumps, most=8),
    Remembered(opened_workbook, "spelled_formulas", lambda book: book, most=4),
    Remembered(package, "read_cells", lambda xml, strings, _: (xml, *strings), most=250),
    Remembered(package, "as_tree", lambda xml: xml, most=250),
    Remembered(clean_copy, "recalculate", lambda content, engine: (_parts(content), engine), most=4),
]
