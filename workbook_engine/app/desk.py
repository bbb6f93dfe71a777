"""The files of one run of the page: what was dropped on it, and what it made. The page knows them only by ticket."""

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


class Desk:
    def __init__(self, parent: Path) -> None:
        _clear_abandoned(parent)
        self.folder = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=parent))
        self._lock = FileLock(self.folder / _LOCK, thread_local=False)
        self._lock.acquire()
        self._paths: dict[str, Path] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._lock.release()
        shutil.rmtree(self.folder, ignore_errors=True)

    def place_for(self, name: str) -> Path:
        """In a folder of its own, under as much of `name` as is safe."""
        last = re.sub(r'[\x00-\x1f<>:"|?*\ud800-\udfff]', "_", re.split(r"[/\\]", name)[-1]).strip(" .") or "file"
        path = Path(tempfile.mkdtemp(dir=self.folder), Path(last).stem[:_LONGEST_STEM] + Path(last).suffix[:8])
        try:
            check_name(path)
        except InputError:  # such as CON.csv
            return path.with_name(f"_{path.name}".rstrip(" ."))
        return path

    def receive(self, name: str, stream: IO[bytes]) -> Path:
        path = self.place_for(name)
        with path.open("wb") as file:
            shutil.copyfileobj(stream, file)
        return path

    def described(self, path: Path) -> dict[str, str]:
        self._paths[ticket := secrets.token_hex(8)] = path
        return {"ticket": ticket, "name": path.name}

    def path(self, ticket: object) -> Path:
        if not isinstance(ticket, str) or ticket not in self._paths:
            raise InputError(say.NO_FILE)
        return self._paths[ticket]

    def sent(self, ticket: str) -> Response:
        path = self.path(ticket)
        return send_file(path.absolute(), "application/octet-stream", as_attachment=True, download_name=path.name)

    def spoken(self, message: str) -> str:
        """A file goes by the name that it was dropped under."""
        return re.sub(rf"{re.escape(str(self.folder))}[/\\]\w+[/\\]", "", message)


def _clear_abandoned(parent: Path) -> None:
    """Closing the window on Windows ends the program before it can tidy up."""
    for lock in parent.glob(f"{_PREFIX}*/{_LOCK}"):
        try:
            with FileLock(lock, timeout=0):
                pass
        except (Timeout, OSError):
            continue
        shutil.rmtree(lock.parent, ignore_errors=True)
