"""In the output folder, a file is replaced or deleted only if its content is what a batch wrote.

Each hash goes into a journal before its file is written, so that a run that is killed still knows its own files.
"""

import hashlib
import json
import os
import stat
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Literal

from filelock import FileLock, Timeout

from workbook_engine.batching import words as say
from workbook_engine.batching.memory import Memory
from workbook_engine.batching.run.edits import Edits, edits_in
from workbook_engine.batching.run.originals import Originals
from workbook_engine.batching.state import PRIVATE, STATE_FILE, Made, State, file_digest, is_inside, saved_state
from workbook_engine.errors import InputError
from workbook_engine.files import PARTIAL_SUFFIX, UNWRITABLE, reading, write_whole

PUT_ASIDE = "edited"  # the folder that edited files are moved to

# A file is `edited` if someone changed it and nothing else did, and `outdated` if its figures have moved on as well.
Standing = Literal["current", "edited", "outdated", "replaceable"]
# This is what a run does with an edited file that stands in the way of one of its own.
OnEdit = Literal["keep", "put aside", "replace"]


def _unwritable(path: Path, error: OSError) -> InputError:
    return InputError(UNWRITABLE.format(path=path, reason=error.strerror or error))


@contextmanager
def claimed(root: Path, on_edit: OnEdit) -> Iterator["Folder"]:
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
        yield Folder(root, on_edit)
    finally:
        lock.release()


class Folder:
    """The output folder knows which of its files are the batch's own, and which hold someone's work."""

    def __init__(self, root: Path, on_edit: OnEdit) -> None:
        self.root = root
        self.last = saved_state(root)
        # These go by the file's name, and mean what the fields of the same names do in `State`.
        self.written = dict(self.last.written)
        self.made = dict(self.last.made)
        self.memories = dict(self.last.memories)
        self.found: dict[str, str | None] = {}
        #: This has the new name of each edited file that this run has moved.
        self.put_aside: dict[str, str] = {}
        self._on_edit = on_edit
        self._journal = root / PRIVATE / "journal.jsonl"
        self._originals = Originals(root)
        self._ours = set(self.written.values())  # the hashes of contents that a batch wrote
        self._resaved = dict(self.last.resaved)  # the hash of a file only saved again, and its original's
        self._edits: dict[str, Edits] = {}  # by the hash of the edited file
        self._released: set[str] = set()  # the hashes of edited files that `release` lets be replaced
        self._replay_journal()
        self._sweep()

    def is_as_left(self) -> bool:
        """Return whether the last run ended, and nobody has touched its files since."""
        last = self.last
        if self._journal.exists() or (self._on_edit != "keep" and last.edited()):
            return False
        return all(file_digest(self.root / name) == digest for name, digest in last.found.items())

    def standing(self, name: str, sha256: str) -> Standing:
        """Return how the file `name` on disk stands against the wanted content, whose hash is `sha256`.

        It is "current" if it has that content, and "replaceable" if it is absent or may be overwritten. A file kept for
        someone's edits is "edited" if the batch would write the same as before, and "outdated" if not.
        """
        found = self._look(name)
        if found == sha256:
            self.written[name] = sha256
            return "current"
        is_unreadable = found == ""
        if is_unreadable and self.written.get(name) == sha256 and not (self.root / name).is_dir():
            return "current"  # Excel may keep an open file from being read, and there is nothing to write
        if not found or found in self._ours or found in self._released or self._on_edit != "keep":
            return "replaceable"
        if self.written.get(name) == sha256:
            return "edited"
        return "outdated"

    def edits_of(self, name: str) -> Edits | None:
        """Return how someone has edited a file, or None if there is no file or its content is ours."""
        found = self._look(name)
        if not found or found in self._ours:
            return None
        return self._edits.get(found, Edits(has_others=True))

    def original_of(self, name: str) -> bytes | None:
        """Return a file as it was last written, if its copy is there."""
        return self._originals.read(self.written.get(name, ""))

    def release(self, name: str) -> None:
        """Let an edited file be replaced, since all that was typed into it has been taken over."""
        if found := self.found.get(name):
            self._released.add(found)

    def put(self, name: str, content: bytes, made: Made | None = None) -> Standing:
        """Write the file unless that would lose someone's edits, and return how it then stands.

        `made` goes into the journal first, so that a killed run still knows the workbook's figures. Raise `InputError`
        if the file cannot be written.
        """
        sha256 = hashlib.sha256(content).hexdigest()
        if self.written.get(name, sha256) == sha256:  # with no copy, a resaved file is still known by today's content
            self._compare(name, file_digest(self.root / name), sha256, content)
        standing = self.standing(name, sha256)
        if standing != "replaceable":
            return standing
        self._check_free(name)
        self._announce(name, {"sha256": sha256, "made": made})
        self._ours.add(sha256)
        if self._is_to_be_put_aside(name):
            self._move_aside(name)
        write_whole(self.root / name, content)
        self.written[name] = sha256
        self.found[name] = sha256
        return "current"

    def remove(self, name: str, wanted: Collection[str]) -> bool:
        """Delete or put aside a file that the project no longer makes. Return False if it stays for its edits.

        `wanted` are the files still made. One of them may be this very file under a name that differs only in case, and
        then nothing is deleted.
        """
        path = self.root / name
        found = self._look(name)
        # Where case does not count, a name that changed only in case is still the same file.
        twins = [self.root / other for other in wanted if other.casefold() == name.casefold()]
        is_present = found is not None
        if is_present and not any(twin.exists() and twin.samefile(path) for twin in twins):
            if found not in self._ours and self._on_edit == "keep":
                return False
            self._check_free(name)
            if self._is_to_be_put_aside(name):
                self._move_aside(name)
            else:
                try:
                    path.unlink()
                except OSError:
                    raise InputError(say.IN_USE.format(name)) from None
            with suppress(OSError):
                path.parent.rmdir()  # this succeeds only if the step's folder is now empty
        for known in (self.written, self.found):
            known.pop(name, None)
        return True

    def remember(self, name: str, memory: Memory) -> None:
        """Keep what outlasts a workbook. It goes into the journal at once, since the workbook may be its only copy."""
        if self.memories.get(name, Memory()) != memory:
            self._announce(name, {"memory": memory})
            self.memories[name] = memory

    def save(self, state: State) -> None:
        """Complete the state with what is known of the files, save it, and end the journal.

        Each file that is still as written is also copied, so that a later run can tell an edit from a mere saving.
        """
        for name in self.written.keys() - self.found.keys():
            self._look(name)
        present = set(self.found.values())
        state.written = dict(sorted(self.written.items()))
        state.found = dict(sorted(self.found.items()))
        state.resaved = {found: ours for found, ours in sorted(self._resaved.items()) if found in present}
        state.memories = dict(sorted(self.memories.items()))
        write_whole(self.root / STATE_FILE, state.as_bytes())
        for name, sha256 in self.written.items():
            if self.found[name] == sha256:
                self._originals.keep(name, sha256)
        self._originals.keep_only(set(self.written.values()))
        with suppress(OSError):
            self._journal.unlink()

    def _look(self, name: str) -> str | None:
        """Hash the file `name` and record what was found. Return None if it is absent, and "" if unreadable.

        For a file that was only opened and saved again, return the hash of the original that the batch wrote.
        """
        found = file_digest(self.root / name)
        self.found[name] = found
        if name in self.written:
            self._compare(name, found, self.written[name])
        if found:
            found = self._resaved.get(found, found)
            if found in self._ours:
                self.written[name] = found
        return found

    def _compare(self, name: str, found: str | None, ours: str, original: bytes | None = None) -> None:
        """Record whether a file with the unknown hash `found` was edited, or only saved again.

        It is compared with `original`, or else with the kept copy whose hash is `ours`. With neither, nothing is
        recorded, and it counts as edited.
        """
        if not found or found == ours or found in self._ours or found in self._resaved or found in self._edits:
            return
        original = original or self._originals.read(ours)
        if original is None:
            return
        try:
            edits = edits_in(name, original, (self.root / name).read_bytes())
        except OSError:
            return
        if edits:
            self._edits[found] = edits
        else:
            self._resaved[found] = ours

    def _is_to_be_put_aside(self, name: str) -> bool:
        is_released = self.found[name] in self._released
        return self._on_edit == "put aside" and not is_released and self.edits_of(name) is not None

    def _move_aside(self, name: str) -> None:
        """Move an edited file into the folder for such files, under a name that no other there has."""
        path = self.root / name
        names = (f"{PUT_ASIDE}/{path.stem}_{number}{path.suffix}" for number in count(1))
        free = next(one for one in names if not (self.root / one).exists())
        try:
            (self.root / PUT_ASIDE).mkdir(exist_ok=True)
            path.rename(self.root / free)
        except OSError:
            raise InputError(say.IN_USE.format(name)) from None
        self.put_aside[name] = free

    def _check_free(self, name: str) -> None:
        """Raise `InputError` if the file is open, read-only or unreadable, or a folder has its name.

        Only Windows stops an open workbook from being replaced, so the lock files of Excel and LibreOffice are looked
        for too.
        """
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

    def _announce(self, name: str, facts: dict[str, object]) -> None:
        """Put what is about to become true of a file into the journal."""
        entry = json.dumps({"name": name, **facts}, default=vars)
        try:
            with self._journal.open("ab") as journal:
                journal.write(f"\n{entry}".encode())  # on a line of its own, even after one that was cut short
                journal.flush()
                os.fsync(journal.fileno())
        except OSError as error:
            raise _unwritable(self.root / name, error) from None

    def _replay_journal(self) -> None:
        """Learn what a killed run had written and remembered.

        A line that was cut short is skipped, and so is a file whose name leads out of the output folder.
        """
        if not self._journal.exists():
            return
        with reading(self._journal):
            lines = self._journal.read_bytes().splitlines()
        for line in lines:
            with suppress(ValueError, LookupError, TypeError):
                entry = json.loads(line)
                name = entry["name"]
                if "memory" in entry:
                    self.memories[name] = Memory.from_saved(entry["memory"])
                elif is_inside(name):
                    self._ours.add(entry["sha256"])
                    self.written.setdefault(name, entry["sha256"])
                    if entry["made"]:
                        self.made[name] = Made(**entry["made"])

    def _sweep(self) -> None:
        """Delete what a killed run had begun to write."""
        for folder in {self.root, self.root / PRIVATE, *((self.root / name).parent for name in self.written)}:
            for partial in folder.glob(f".*{PARTIAL_SUFFIX}"):
                with suppress(OSError):
                    partial.unlink()
