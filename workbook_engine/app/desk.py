"""The desk holds the files of one run of the page, which the browser knows only by their tickets."""

import re
import secrets
import shutil
import tempfile
from pathlib import Path
from typing import IO, Self

from filelock import FileLock, Timeout
from flask import Response, send_file

from workbook_engine.app import words as say
from workbook_engine.errors import InputError
from workbook_engine.files import check_name

LARGEST_UPLOAD = 200 * 2**20
_PREFIX = "workbook-engine-page-"
_LOCK = "in-use"
_LONGEST_STEM = 60
_LONGEST_SUFFIX = 8
_NOT_IN_A_NAME = re.compile(r'[\x00-\x1f<>:"|?*\ud800-\udfff]')


class Desk:
    """The temporary folder, under `parent`, that holds the page's uploads and results while it runs.

    The browser never sends a path for these files, only a random ticket from `described`. The folder is removed on
    leaving the `with` block.
    """

    def __init__(self, parent: Path) -> None:
        _clear_abandoned(parent)
        self.folder = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=parent))
        self._lock = FileLock(self.folder / _LOCK, thread_local=False)
        self._lock.acquire()
        self._paths: dict[str, Path] = {}
        self._tickets: dict[Path, str] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._lock.release()
        shutil.rmtree(self.folder, ignore_errors=True)

    def place_for(self, name: str) -> Path:
        """Return a path for a new file, named as much like `name` as is safe.

        Each gets a folder of its own, so that two files of one name do not clash.
        """
        last_part = re.split(r"[/\\]", name)[-1]
        safe = Path(_NOT_IN_A_NAME.sub("_", last_part).strip(" .") or "file")
        folder = tempfile.mkdtemp(dir=self.folder)
        path = Path(folder, safe.stem[:_LONGEST_STEM] + safe.suffix[:_LONGEST_SUFFIX])
        try:
            check_name(path)
        except InputError:  # such as CON.csv
            return path.with_name(f"_{path.name}".rstrip(" ."))
        return path

    def receive(self, name: str, stream: IO[bytes]) -> Path:
        """Save a dropped file, and return where it is."""
        path = self.place_for(name)
        with path.open("wb") as file:
            shutil.copyfileobj(stream, file)
        return path

    def described(self, path: Path) -> dict[str, str]:
        """Return the ticket by which the page may ask for a file or folder, and its name."""
        ticket = self._tickets.setdefault(path, secrets.token_hex(8))
        self._paths[ticket] = path
        return {"ticket": ticket, "name": path.name}

    def path(self, ticket: object) -> Path:
        """Return the file or folder that a ticket was issued for, and refuse an unknown ticket."""
        if not isinstance(ticket, str) or ticket not in self._paths:
            raise InputError(say.NO_FILE)
        return self._paths[ticket]

    def sent(self, ticket: str) -> Response:
        """Return a ticket's file as a download."""
        path = self.path(ticket)
        if not path.is_file():
            raise InputError(say.NO_FILE)
        return send_file(path.absolute(), "application/octet-stream", as_attachment=True, download_name=path.name)

    def without_folder(self, message: str) -> str:
        """Return a message in which each file goes by the name that it was dropped under."""
        return re.sub(rf"{re.escape(str(self.folder))}[/\\]\w+[/\\]", "", message)


def _clear_abandoned(parent: Path) -> None:
    """Remove the desks of runs that are over. Closing the window on Windows ends a run before it can tidy up."""
    for lock in parent.glob(f"{_PREFIX}*/{_LOCK}"):
        try:
            with FileLock(lock, timeout=0):
                pass
        except (Timeout, OSError):  # its run still holds the lock, or we cannot tell
            continue
        shutil.rmtree(lock.parent, ignore_errors=True)
