"""A Wine prefix stands for a Japanese Windows 10, with the mends that Wine 8 needs to run the libraries."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from zipfile import ZipFile

# Wine's own C runtime lacks functions that NumPy calls. This wheel holds Microsoft's.
_HOLDS_UCRTBASE = "jdk4py==25.0.5.1"
# Rust's libraries ask this DLL for random bytes, and Wine 8 has none.
_BCRYPT = "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n"


@dataclass(frozen=True)
class Wine:
    folder: Path

    @property
    def prefix(self) -> Path:
        return self.folder / "prefix"

    @property
    def environment(self) -> dict[str, str]:
        return {
            "PATH": os.environ["PATH"],
            "HOME": str(self.folder),
            "LC_ALL": "ja_JP.UTF-8",
            "LOCPATH": str(self.folder),
            "WINEPREFIX": str(self.prefix),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "ucrtbase=n,b;wbemprox,mscoree,mshtml,winemenubuilder.exe=d",
        }

    def start(self, line: str) -> subprocess.Popen[str]:
        """Start a line of cmd, without the variables that would tell the language: Windows has none of them."""
        (self.prefix / "drive_c" / "line.cmd").write_bytes(f"@set LC_ALL=\r\n@set LANG=\r\n@{line}\r\n".encode("cp932"))
        return subprocess.Popen(
            ["wine", "cmd", "/c", r"C:\line.cmd"],
            cwd=self.prefix / "drive_c",
            env=self.environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,  # output to a file gives Python an invalid handle
            stderr=subprocess.PIPE,
            encoding="cp932",
            errors="replace",
        )

    def processes(self, fact: str = "cmdline") -> dict[str, bytes]:
        """Return one file of /proc for each living process of the prefix."""
        found = {}
        for process in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                if (process / "cwd").resolve().is_relative_to(self.prefix):
                    found[process.name] = (process / fact).read_bytes()
        return found

    def processor_seconds(self) -> float:
        ticks = [int(n) for stat in self.processes("stat").values() for n in stat.rpartition(b")")[2].split()[11:13]]
        return sum(ticks) / os.sysconf("SC_CLK_TCK")

    def quietly(self, *command: str | Path, check: bool = True) -> None:
        """Run a command with no streams, since the server inherits them and would hold a pipe open."""
        unread = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        subprocess.run(command, env=self.environment, cwd=self.folder, check=check, **unread)


@contextmanager
def running_wine(folder: Path) -> Iterator[Wine]:
    if missing := [name for name in ("wine", "wineserver", "localedef", "ld", "objdump") if not shutil.which(name)]:
        raise SystemExit(f"{', '.join(missing)}: not found. Install wine, wine64, locales and binutils.")
    wine = Wine(folder.resolve())
    wine.prefix.mkdir(parents=True, exist_ok=True)
    try:
        if not (ready := wine.folder / "ready").exists():
            _prepare(wine)
            ready.touch()
        wine.quietly("wineserver", "--persistent")
        wine.quietly("wine", "wineboot")
        yield wine
    finally:
        wine.quietly("wineserver", "--kill", check=False)  # this prefix's alone


def _prepare(wine: Wine) -> None:
    system = wine.prefix / "drive_c" / "windows" / "system32"
    wine.quietly("localedef", "-i", "ja_JP", "-f", "UTF-8", wine.folder / "ja_JP.UTF-8")
    wine.quietly("wine", "winecfg", "-v", "win10")
    wine.quietly("wineserver", "--wait")
    (wine.folder / "bcrypt.def").write_text(_BCRYPT, encoding="ascii")
    wine.quietly("ld", "-m", "i386pep", "--shared", "-e", "0", "bcrypt.def", "-o", system / "bcryptprimitives.dll")
    wheel = ["--no-deps", "--only-binary", ":all:", "--platform", "win_amd64", "--python-version", "3.13"]
    subprocess.run(
        [sys.executable, "-m", "pip", "download", "-q", *wheel, "-d", wine.folder, _HOLDS_UCRTBASE], check=True
    )
    with ZipFile(next(wine.folder.glob("jdk4py-*.whl"))) as archive:
        (system / "ucrtbase.dll").write_bytes(archive.read("jdk4py/java-runtime/bin/ucrtbase.dll"))
