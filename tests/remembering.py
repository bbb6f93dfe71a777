"""An edit leaves most of a workbook as it was. Working all of it out again for each edit would double a test's time.

Each step here depends on its arguments alone, and is skipped only for the very same arguments.
"""

import pickle
import zipfile
from functools import cache
from io import BytesIO

from workbook_engine.reopening import opened_workbook
from workbook_engine.xlsx import clean_copy, package


def remember_within_the_test(monkeypatch):
    def remember(module, name, key_of):
        step, results = getattr(module, name), {}

        def remembered(*arguments):
            key = key_of(*arguments)
            if key not in results:
                results[key] = step(*arguments)
            return results[key]

        monkeypatch.setattr(module, name, remembered)

    remember(opened_workbook, "lay_out", pickle.dumps)
    remember(package, "read_cells", lambda xml, strings, _: (xml, *strings))
    remember(clean_copy, "recalculate", lambda content, engine: (_parts(content), engine))
    monkeypatch.setattr(opened_workbook, "spelled_formulas", cache(opened_workbook.spelled_formulas))
    monkeypatch.setattr(package, "as_tree", cache(package.as_tree))


def _parts(content):
    """Return what the file holds, without the time at which it was zipped."""
    with zipfile.ZipFile(BytesIO(content)) as archive:
        return tuple(map(archive.read, archive.namelist()))
