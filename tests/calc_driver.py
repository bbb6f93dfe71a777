"""Keep one LibreOffice open, type into workbooks and read them. `tests/calc.py` starts this with the system's Python.

Each line of input is a request in JSON, and gets one line in reply. Only the system's Python has the module `uno`.
"""

import json
import os
import subprocess
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

PIPE = f"pipe,name=workbook-engine-tests-{os.getpid()};urp;"
LONGEST_START = 120  # seconds
AS_XLSX = PropertyValue(Name="FilterName", Value="Calc MS Excel 2007 XML")


def connect():
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    deadline = time.monotonic() + LONGEST_START
    while True:
        try:
            context = resolver.resolve(f"uno:{PIPE}StarOffice.ComponentContext")
            return context.ServiceManager
        except NoConnectException:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.1)


class Session:
    """This has one workbook open at a time. A request names one of its methods."""

    def __init__(self, office):
        self._office = office
        self._document = None

    def load(self, address):
        """Load a workbook with no window and no fitting of its rows' heights, which bear on no value."""
        self._document = self._office.createInstance("com.sun.star.sheet.SpreadsheetDocument")
        self._document.IsAdjustHeightEnabled = False
        self._document.load((PropertyValue(Name="URL", Value=address), AS_XLSX))
        self._sheets = self._document.Sheets
        self._numbers = {name: number for number, name in enumerate(self._sheets.ElementNames)}

    def close(self):
        if self._document is not None:
            self._document.close(True)
            self._document = None

    def type_in(self, entries):
        for sheet, area, rows in entries:
            self._range(sheet, *area).setDataArray(tuple(map(tuple, rows)))

    def values(self, extents):
        """Return each sheet's rows from A1. An empty cell is "", and an error is None."""
        return {
            sheet: self._range(sheet, 0, 0, rows - 1, columns - 1).getDataArray()
            for sheet, (rows, columns) in extents.items()
        }

    def _range(self, sheet, top, left, bottom, right):
        return self._sheets.getCellRangeByPosition(left, top, right, bottom, self._numbers[sheet])


if __name__ == "__main__":
    program, profile = sys.argv[1:]
    command = [program, f"-env:UserInstallation={profile}", "--headless", "--norestore", f"--accept={PIPE}"]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL):
        office = connect()
        session = Session(office)
        try:
            for line in sys.stdin:
                action, *arguments = json.loads(line)
                print(json.dumps(getattr(session, action)(*arguments)), flush=True)
        finally:
            session.close()
            office.createInstance("com.sun.star.frame.Desktop").terminate()
