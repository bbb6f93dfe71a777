"""A LibreOffice that stays open for all of a process's tests, and is typed into as a person would.

Loading and saving a workbook take far longer than recalculating it, so many entries are tried on one load.
"""

import json
import subprocess
from pathlib import Path

import numpy as np

from workbook_engine.book import Role
from workbook_engine.book.compare import ErrorValue
from workbook_engine.xlsx.engines.with_libreoffice import find_program, new_profile

SYSTEM_PYTHON = Path("/usr/bin/python3")


def can_be_driven():
    if find_program() is None or not SYSTEM_PYTHON.exists():
        return False
    return subprocess.run([SYSTEM_PYTHON, "-I", "-c", "import uno"], capture_output=True, check=False).returncode == 0


class Calc:
    def __init__(self, folder):
        self._file = folder / "book.xlsx"
        profile = new_profile(folder, threads=False)  # it recalculates everything on loading
        command = [SYSTEM_PYTHON, "-I", Path(__file__).with_name("calc_driver.py"), find_program(), profile.as_uri()]
        self._driver = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="ascii")

    def close(self):
        self._driver.communicate()

    def values_after_typing(self, content, layouts, first_sheet_only=False):
        """Load the file `content`, type in the yellow cells of each layout in turn, and return the values each time."""
        self._file.write_bytes(content)
        steps = []
        for layout in layouts:
            pages = layout.book.pages[:1] if first_sheet_only else layout.book.pages
            steps.append({"entries": list(_entries(layout.book)), "sheets": [page.name for page in pages]})
        print(json.dumps({"file": self._file.as_uri(), "steps": steps}), file=self._driver.stdin, flush=True)
        return [_with_errors(sheets) for sheets in json.loads(self._driver.stdout.readline())]


def _entries(book):
    """Yield the sheet, the area and the rows of each block of yellow cells."""
    for block in book.with_role(Role.INPUT):
        place = book.places[block]
        top, left, bottom, right = area = place.area(block.shape)
        rows = np.empty((bottom - top + 1, right - left + 1), dtype=object)
        for (row, column), value in zip(book.positions(block), book.values(block), strict=True):
            rows[row - top, column - left] = value
        yield place.sheet, area, rows.tolist()


def _with_errors(sheets):
    return {
        name: [[ErrorValue("#ERROR") if value is None else value for value in row] for row in rows]
        for name, rows in sheets.items()
    }
