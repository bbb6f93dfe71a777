"""Picture workbooks in a real Calc window of 1366 by 768: python scripts/screenshot.py FOLDER BOOK.xlsx...

Needs LibreOffice, Xvfb, xdotool, ImageMagick and a Japanese font such as Noto Sans CJK.
BOOK.xlsx:2 is its second sheet.
"""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

from workbook_engine.xlsx.engines.with_libreoffice import find_program

_QUIET_START = {
    "Office.Common/Misc": {"ShowTipOfTheDay": "false", "FirstRun": "false"},
    "Setup/Product": {
        "ooSetupLastVersion": "99.9",
        "LastTimeGetInvolvedShown": "9999999999",
        "LastTimeDonateShown": "9999999999",
    },
}


def screenshots(folder: Path, books: Sequence[str]) -> Iterator[Path]:
    folder.mkdir(parents=True, exist_ok=True)
    screen = subprocess.Popen(
        ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24"], stdout=subprocess.PIPE, text=True
    )
    environment = os.environ | {"DISPLAY": ":" + screen.stdout.readline().strip(), "SAL_USE_VCLPLUGIN": "gen"}

    def run(*command: object) -> str:
        return subprocess.run(
            list(map(str, command)), env=environment, capture_output=True, text=True, timeout=240
        ).stdout

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        calc = [find_program(), f"-env:UserInstallation={_profile(Path(scratch))}", "--norestore", "--nologo"]
        office = None
        try:
            for number, book in enumerate(books):
                name, _, sheet = book.partition(":")
                copy = shutil.copy(name, Path(scratch, f"book{number}.xlsx"))  # so that no lock file is left beside it
                opening = subprocess.Popen(
                    [*calc, copy], env=environment, stderr=subprocess.DEVNULL, start_new_session=True
                )
                office = office or opening
                window = run("xdotool", "search", "--sync", "--onlyvisible", "--name", copy.name).split()[-1]
                run("xdotool", "windowmove", window, 0, 0, "windowsize", window, 1366, 768, "windowfocus", window)
                time.sleep(1)
                run("xdotool", "key", *["ctrl+Next"] * (int(sheet or 1) - 1), "Escape")
                picture, before = folder / f"{Path(name).stem}{sheet and '-'}{sheet}.png", None
                while before != (before := run("import", "-window", "root", "-format", "%#", "info:")):
                    time.sleep(1.5)  # until it has finished drawing
                run("import", "-window", "root", picture)
                yield picture
        finally:
            if office:
                os.killpg(office.pid, signal.SIGKILL)
            screen.terminate()


def _profile(folder: Path) -> str:
    items = "".join(
        f'<item oor:path="/org.openoffice.{path}"><prop oor:name="{name}"><value>{value}</value></prop></item>'
        for path, settings in _QUIET_START.items()
        for name, value in settings.items()
    )
    (folder / "profile" / "user").mkdir(parents=True)
    (folder / "profile" / "user" / "registrymodifications.xcu").write_text(
        f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>', encoding="utf-8"
    )
    return (folder / "profile").as_uri()


if __name__ == "__main__":
    print(*screenshots(Path(sys.argv[1]), sys.argv[2:]), sep="\n")
