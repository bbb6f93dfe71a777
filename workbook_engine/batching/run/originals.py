"""The batch keeps a copy of each file as it wrote it, against which a file that was saved again is compared."""

import hashlib
import shutil
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from workbook_engine.batching.state import PRIVATE, saved_state
from workbook_engine.files import reading

_LARGEST_COPY = 64 * 2**20  # a longer list of rows left out is more than Excel can open


@dataclass(frozen=True)
class Originals:
    """The copies of one output folder go by their hashes. A lost copy only makes a resaved file count as edited."""

    output: Path

    @property
    def _folder(self) -> Path:
        return self.output / PRIVATE / "originals"

    def keep(self, name: str, sha256: str) -> None:
        """Copy a file that has this hash, unless that has been done or there is no room."""
        path = self.output / name
        copy = self._folder / sha256
        with suppress(OSError):
            size = path.stat().st_size
            if size <= _LARGEST_COPY and not (copy.exists() and copy.stat().st_size == size):
                self._folder.mkdir(exist_ok=True)
                shutil.copyfile(path, copy)

    def read(self, sha256: str) -> bytes | None:
        """Return the content that has this hash, or None if its copy is lost or damaged."""
        if not sha256.isalnum():  # it becomes a file's name, and must not lead out of the folder
            return None
        try:
            content = (self._folder / sha256).read_bytes()
        except OSError:
            return None
        return content if hashlib.sha256(content).hexdigest() == sha256 else None

    def keep_only(self, wanted: Collection[str]) -> None:
        """Delete the copies of files that have since been replaced."""
        for copy in self._folder.glob("*"):
            if copy.name not in wanted:
                with suppress(OSError):
                    copy.unlink()


def as_written(output: Path, name: str) -> bytes:
    """Return the batch's own copy of a workbook, so that the page shows its results without later edits.

    If that copy is lost or damaged, return the file as it is now.
    """
    original = Originals(output).read(saved_state(output).written.get(name, ""))
    if original is not None:
        return original
    with reading(output / name):
        return (output / name).read_bytes()
