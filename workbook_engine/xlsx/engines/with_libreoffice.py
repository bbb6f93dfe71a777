"""LibreOffice: a real spreadsheet application, where one is installed."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

from workbook_engine.book.compare import Grids
from workbook_engine.errors import InputError
from workbook_engine.xlsx import words as say
from workbook_engine.xlsx.values import saved_values

_TIME_LIMIT = 900  # seconds

# Left to itself LibreOffice keeps a file's saved values, and the check would compare NumPy with itself.
_SETTINGS = [
    ("Calc/Formula/Load", "OOXMLRecalcMode", "0"),  # always recalculate
    ("Calc/Content/Update", "Link", "1"),  # never update links
    ("Common/Security/Scripting", "DisableMacrosExecution", "true"),
    ("Common/Security/Scripting", "BlockUntrustedRefererLinks", "true"),
]


def find_program() -> str | None:
    """Return the path of LibreOffice, from PATH or its usual folder on Windows or macOS, or None if it is absent."""
    folders = [os.environ.get(name) for name in ("PROGRAMFILES", "PROGRAMFILES(X86)")]
    on_windows = [str(Path(folder, "LibreOffice", "program", "soffice.exe")) for folder in folders if folder]
    candidates = ["soffice", "libreoffice", *on_windows, "/Applications/LibreOffice.app/Contents/MacOS/soffice"]
    return next(filter(None, map(shutil.which, candidates)), None)


def recalculate(content: bytes) -> Grids:
    """Have LibreOffice recalculate the file and save it again, and return the values that it saved."""
    return saved_values(convert([content], "xlsx")[0])


def convert(workbooks: Sequence[bytes], extension: str, *, threads: bool = False) -> list[bytes]:
    """Have LibreOffice recalculate each workbook and save it as `extension`, in a throw-away profile.

    `threads` turns on threaded calculation, as users have it by default. It is off here because it can leave a saved
    value unrecalculated in a long chain of formulas.
    """
    program = find_program()
    if program is None:
        raise InputError(say.NO_LIBREOFFICE)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        folder = Path(scratch)
        sources = [folder / f"book{number}.xlsx" for number in range(len(workbooks))]
        for source, content in zip(sources, workbooks, strict=True):
            source.write_bytes(content)
        profile = new_profile(folder, threads)
        command = [program, f"-env:UserInstallation={profile.as_uri()}", "--headless", "--norestore"]
        command += ["--convert-to", extension, "--outdir", str(folder / "out"), *map(str, sources)]
        try:
            subprocess.run(command, capture_output=True, timeout=_TIME_LIMIT, check=False)
            # It exits 0 on a file that it cannot load, so only the output tells.
            return [(folder / "out" / f"{source.stem}.{extension}").read_bytes() for source in sources]
        except (OSError, subprocess.TimeoutExpired):
            raise InputError(say.LIBREOFFICE_FAILED) from None


def new_profile(folder: Path, threads: bool) -> Path:
    """Make a LibreOffice profile in `folder` with `_SETTINGS`, and threads on or off, and return its path."""
    threading = ("Calc/Formula/Calculation", "UseThreadedCalculationForFormulaGroups", str(threads).lower())
    items = "".join(
        f'<item oor:path="/org.openoffice.Office.{path}"><prop oor:name="{name}" oor:op="fuse">'
        f"<value>{value}</value></prop></item>"
        for path, name, value in (*_SETTINGS, threading)
    )
    user = folder / "profile" / "user"
    user.mkdir(parents=True)
    (user / "registrymodifications.xcu").write_text(
        f'<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>',
        encoding="utf-8",
    )
    return user.parent
