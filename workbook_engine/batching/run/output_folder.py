"""The output folder. A file is replaced or deleted only if it is, byte for byte, one that a batch wrote.

Each hash goes into a journal before its file is written, so that a run that is killed still knows its own files.
"""

import hashlib
import json
import os
import stat
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Literal

from filelock import FileLock, Timeout

from workbook_engine.batching import words as say
from workbook_engine.batching.state import Made, State, file_digest
from workbook_engine.errors import InputError
from workbook_engine.files import PARTIAL_SUFFIX, UNWRITABLE, reading, write_whole

PRIVATE = ".batch"

# A file is `edited` if someone changed it and nothing else did, and `outdated` if its figures have moved on as well.
Standing = Literal["current", "edited", "outdated", "replaceable"]


def _unwritable(path: Path, error: OSError) -> InputError:
    return InputError(UNWRITABLE.format(path=path, reason=error.strerror or error))


@contextmanager
def claimed(root: Path, *, force: bool) -> Iterator["Folder"]:
    """Yield the output folder, locked for this run alone. The system frees the lock if the run dies."""
    lock = FileLock(root / PRIVATE / "lock", timeout=0)
    try:
        (root / PRIVATE).mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except Timeout:
        raise InputError(say.ANOTHER_RUN.format(root)) from None
    except OSError as error:
        raise _unwritable(root, error) from None
    try:
        yield Folder(root, force=force)
    finally:
        lock.release()


class Folder:
    def __init__(self, root: Path, *, force: bool) -> None:
        self.root = root
        self._force = force
        self._state_file = root / PRIVATE / "state.json"
        self._journal = root / PRIVATE / "journal.jsonl"
        self.last = self._last_state()
        self.written = dict(self.last.written)
        self.made = dict(self.last.made)
        self.found: dict[str, str | None] = {}
        self._ours = set(self.written.values())
        self._replay_journal()
        self._sweep()

    def is_as_left(self) -> bool:
        """Return whether the last run ended, and nobody has touched its files since."""
        last = self.last
        if self._journal.exists() or (self._force and last.found != last.written):
            return False
        return all(file_digest(self.root / name) == digest for name, digest in last.found.items())

    def standing(self, name: str, sha256: str) -> Standing:
        """Return how the file that is there compares with content of this hash."""
        found = self._look(name)
        if found == sha256:
            self.written[name] = sha256
            return "current"
        if found == "" and self.written.get(name) == sha256 and not (self.root / name).is_dir():
            return "current"  # Excel may keep an open file from being read, and there is nothing to write
        if not found or found in self._ours or self._force:
            return "replaceable"
        if self.written.get(name) == sha256:
            return "edited"
        return "outdated"

    def put(self, name: str, content: bytes, made: Made | None = None) -> Standing:
        """Write the file unless that would lose someone's work. `InputError` if it cannot be written."""
        sha256 = hashlib.sha256(content).hexdigest()
        if (standing := self.standing(name, sha256)) != "replaceable":
            return standing
        self._check_free(name)
        self._announce(name, sha256, made)
        write_whole(self.root / name, content)
        self.written[name] = self.found[name] = sha256
        return "current"

    def remove(self, name: str, wanted: Collection[str]) -> bool:
        """Delete a file that the project no longer makes. False if it was edited, and so stays."""
        path = self.root / name
        found = self._look(name)
        # Where case does not count, a name that changed only in case is still the same file.
        twins = [self.root / other for other in wanted if other.casefold() == name.casefold()]
        if found is not None and not any(twin.exists() and twin.samefile(path) for twin in twins):
            if found not in self._ours and not self._force:
                return False
            self._check_free(name)
            try:
                path.unlink()
            except OSError:
                raise InputError(say.IN_USE.format(name)) from None
            with suppress(OSError):
                path.parent.rmdir()
        for known in (self.written, self.found):
            known.pop(name, None)
        return True

    def save(self, state: State) -> None:
        for name in self.written.keys() - self.found.keys():
            self._look(name)
        state.written, state.found = dict(sorted(self.written.items())), dict(sorted(self.found.items()))
        write_whole(self._state_file, state.as_bytes())
        with suppress(OSError):
            self._journal.unlink()

    def _look(self, name: str) -> str | None:
        found = self.found[name] = file_digest(self.root / name)
        if found is not None and found in self._ours:
            self.written[name] = found
        return found

    def _check_free(self, name: str) -> None:
        """Refuse to touch an open workbook. Only Windows would stop that; elsewhere Excel's mark has to do."""
        path = self.root / name
        if self.found[name] is None:
            return
        if path.is_dir():
            raise InputError(say.FOLDER_IN_THE_WAY.format(name))
        if self.found[name] == "" or not path.stat().st_mode & stat.S_IWUSR:
            raise InputError(say.IN_USE.format(name))
        for mark in (f"~${path.name}", f".~lock.{path.name}#"):
            if path.with_name(mark).exists():
                raise InputError(say.IN_USE.format(name) + say.STALE_MARK.format(mark))

    def _announce(self, name: str, sha256: str, made: Made | None) -> None:
        """Put a file's hash into the journal, before the file is written."""
        entry = json.dumps({"name": name, "sha256": sha256, "made": made}, default=vars)
        try:
            with self._journal.open("ab") as journal:
                journal.write(f"\n{entry}".encode())  # on a line of its own, even after one that was cut short
                journal.flush()
                os.fsync(journal.fileno())
        except OSError as error:
            raise _unwritable(self.root / name, error) from None
        self._ours.add(sha256)

    def _last_state(self) -> State:
        """Return the saved state. Without one, every file that differs from what it should be counts as edited."""
        if not self._state_file.exists():
            return State()
        with reading(self._state_file):
            state = State.from_bytes(self._state_file.read_bytes(), self._state_file)
        if state and all(map(_is_inside, [*state.written, *state.found])):
            return state
        return State()

    def _replay_journal(self) -> None:
        """Learn the files that a killed run had written."""
        with reading(self._journal):
            if self._journal.exists():
                lines = self._journal.read_bytes().splitlines()
            else:
                lines = []
        for line in lines:
            with suppress(ValueError, LookupError, TypeError):
                entry = json.loads(line)
                if _is_inside(name := entry["name"]):
                    self._ours.add(entry["sha256"])
                    self.written.setdefault(name, entry["sha256"])
                    self.made |= {name: Made(**entry["made"])} if entry["made"] else {}

    def _sweep(self) -> None:
        """Delete what a killed run had begun to write."""
        for folder in {self.root, self.root / PRIVATE, *((self.root / name).parent for name in self.written)}:
            for partial in folder.glob(f".*{PARTIAL_SUFFIX}"):
                with suppress(OSError):
                    partial.unlink()


def _is_inside(name: str) -> bool:
    """Return whether a name from the state stays within the output folder."""
    return not Path(name).anchor and ".." not in Path(name).parts
