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


def connect():
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    deadline = time.monotonic() + LONGEST_START
    while True:
        try:
            context = resolver.resolve(f"uno:{PIPE}StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.1)


def values_of(sheet):
    """Return the sheet's rows from A1. An empty cell is "", and an error is None."""
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(False)
    end = cursor.RangeAddress
    return sheet.getCellRangeByPosition(0, 0, end.EndColumn, end.EndRow).getDataArray()


def answer(desktop, request):
    """Open a workbook, and for each step type its entries and read its sheets."""
    hidden = PropertyValue(Name="Hidden", Value=True)
    document = desktop.loadComponentFromURL(request["file"], "_blank", 0, (hidden,))
    try:
        readings = []
        for step in request["steps"]:
            for name, (top, left, bottom, right), rows in step["entries"]:
                cells = document.Sheets.getByName(name).getCellRangeByPosition(left, top, right, bottom)
                cells.setDataArray(tuple(map(tuple, rows)))
            readings.append({name: values_of(document.Sheets.getByName(name)) for name in step["sheets"]})
        return readings
    finally:
        document.close(True)


if __name__ == "__main__":
    program, profile = sys.argv[1:]
    command = [program, f"-env:UserInstallation={profile}", "--headless", "--norestore", f"--accept={PIPE}"]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL):
        office = connect()
        try:
            for line in sys.stdin:
                print(json.dumps(answer(office, json.loads(line))), flush=True)
        finally:
            office.terminate()
