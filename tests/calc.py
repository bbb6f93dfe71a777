"""A LibreOffice that stays open for all of a process's tests, and is typed into as a person would.

Starting it, and loading and saving a workbook, take far longer than recalculating. So values are read straight from the
open workbook, and many entries are tried on one load.
"""

import json
import re
import subprocess
from pathlib import Path

import numpy as np

from tests.editing import Editor
from workbook_engine.book import Role
from workbook_engine.book.compare import ErrorValue
from workbook_engine.xlsx.engines.with_libreoffice import find_program, new_profile
from workbook_engine.xlsx.extent import extents

SYSTEM_PYTHON = Path("/usr/bin/python3")
PRINT_TITLES = re.compile(r'<definedName name="_xlnm\.Print_[^>]*>[^<]*</definedName>')
PAGE_SETUP = re.compile(r"<pageSetup [^>]*/>|<headerFooter.*?</headerFooter>")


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
        self._extents = {}
        self._typed = []

    def close(self):
        self._driver.communicate()

    def recalculate(self, content):
        """Return every value of the file `content`, as the engine of the same name does."""
        self.load(content)
        return self.values()

    def load(self, content):
        """Open the file `content` in place of the last."""
        self._ask("close")
        self._file.write_bytes(_without_printing(content))
        self._ask("load", self._file.as_uri())
        self._extents = extents(content)
        self._typed = []

    def type_in(self, layout):
        """Type the layout's yellow cells into the open workbook, but for blocks that were just typed the same."""
        entries = list(_entries(layout.book))
        self._ask("type_in", [entry for entry in entries if entry not in self._typed])
        self._typed = entries

    def values(self, *sheets):
        """Return the values of the named sheets, by default of all."""
        grids = self._ask("values", {name: self._extents[name] for name in sheets or self._extents})
        return {name: [_with_errors(row) for row in rows] for name, rows in grids.items()}

    def _ask(self, action, *arguments):
        print(json.dumps([action, *arguments]), file=self._driver.stdin, flush=True)
        return json.loads(self._driver.stdout.readline())


def _without_printing(content):
    """Leave out the printed pages' settings, which bear on no value and take two fifths of the time to load.

    The tests that have LibreOffice save a workbook again load it whole.
    """
    editor = Editor(content)
    editor.parts["xl/workbook.xml"] = PRINT_TITLES.sub("", editor.parts["xl/workbook.xml"])
    for part in editor.sheets.values():
        cells, end, rest = editor.parts[part].rpartition("</sheetData>")
        editor.parts[part] = cells + end + PAGE_SETUP.sub("", rest)
    return editor.as_bytes()


def _entries(book):
    """Yield the sheet, the area and the rows of each block of yellow cells."""
    for block in book.with_role(Role.INPUT):
        place = book.places[block]
        top, left, bottom, right = area = place.area(block.shape)
        rows = np.empty((bottom - top + 1, right - left + 1), dtype=object)
        for (row, column), value in zip(book.positions(block), book.values(block), strict=True):
            rows[row - top, column - left] = value
        yield place.sheet, area, rows.tolist()


def _with_errors(row):
    if None not in row:
        return row
    return [ErrorValue("#ERROR") if value is None else value for value in row]
