"""The files that a project names are found from the project file's folder."""

import glob
import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from workbook_engine.batching.project import words as say
from workbook_engine.batching.project.toml_table import Section
from workbook_engine.batching.state import PRIVATE
from workbook_engine.records import fold

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
PROJECT_FILE = "project.toml"
_MOST_NAMED = 4


def is_scrap(path: Path) -> bool:
    """Return whether a file is hidden, or is one that Excel or LibreOffice keeps beside an open workbook."""
    return path.name.startswith((".", "~$"))


def name_from(folder: Path, path: Path) -> str:
    """Return a path from `folder` with forward slashes, so that workbooks come out the same on every system."""
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()


def joint_name(names: Sequence[str]) -> str:
    """Return what to call a table made of these files. Many are called by the first and the last, and counted."""
    if len(names) <= _MOST_NAMED:
        return ", ".join(names)
    return f"{names[0]} … {names[-1]} ({len(names)})"


def species_in(words: str, species: Iterable[str]) -> str:
    """Return the one species that a file's name has in it, or an empty name. マアジ wins over アジ."""
    named = {fold(name): name for name in species if fold(name) and fold(name) in fold(words)}
    longest = [
        name for folded, name in named.items() if not any(folded != other and folded in other for other in named)
    ]
    return longest[0] if len(longest) == 1 else ""


def files_below(folder: Path, most: int, *, skipping: Path | None = None, into_projects: bool = True) -> list[Path]:
    """Return the files in a folder and below, the nearest first, stopping soon after `most`.

    Hidden files, lock files, output folders and the folder `skipping` are passed over. Without `into_projects`, so is a
    folder with a project file of its own.
    """
    files: list[Path] = []
    waiting = [folder]
    while waiting and len(files) <= most:
        try:
            paths = sorted(path for path in waiting.pop(0).iterdir() if not is_scrap(path))
            files += [path for path in paths if path.is_file()]
        except OSError:
            continue
        for inner in paths:
            if not os.path.isdir(inner) or inner.is_symlink():  # noqa: PTH112 (Path.is_dir can raise)
                continue
            is_output = os.path.isdir(inner / PRIVATE) or (skipping and inner.resolve() == skipping.resolve())  # noqa: PTH112
            if not is_output and (into_projects or not os.path.isfile(inner / PROJECT_FILE)):  # noqa: PTH113
                waiting.append(inner)
    return files


@dataclass(frozen=True)
class Locator:
    """A locator finds inputs from the project's `folder`, and keeps them out of its `output` folder."""

    folder: Path
    output: Path
    unused: frozenset[str] = frozenset()  # the names of files that no pattern takes

    def find(self, name: str) -> Path | None:
        """Return the file of this name, if there is one."""
        path = self.folder / name.replace("\\", "/")
        return path if os.path.isfile(path) else None  # noqa: PTH113 (Path.is_file can raise)

    def named(self, path: Path, section: Section) -> str:
        """Return what messages call an input. One that lies in the output folder is refused."""
        name = name_from(self.folder, path)
        if self._is_output(path):
            raise section.error(say.INPUT_IN_OUTPUT.format(name))
        return name

    def matching(self, pattern: str, section: Section) -> list[Path]:
        """Return the files that a name or a pattern stands for, and refuse it if there are none."""
        found = self.found_by(pattern)
        if not found:
            raise section.error(say.NO_FILE_MATCHES.format(pattern))
        return found

    def found_by(self, pattern: str) -> list[Path]:
        """Return the file of this exact name, or else the files that it matches as a pattern.

        Square brackets are literal, and the case of the suffix does not count. A pattern never matches hidden files,
        lock files, outputs or files listed as `unused`.
        """
        if path := self.find(pattern):
            return [path]
        wild = pattern.replace("\\", "/").replace("[", "[[]")
        if "\0" in wild:
            return []
        # As on Windows, where these files are kept, *.csv also finds *.CSV.
        stem, dot, suffix = wild.rpartition(".")
        if dot and suffix.isascii() and suffix.isalpha():
            wild = f"{stem}." + "".join(f"[{letter.lower()}{letter.upper()}]" for letter in suffix)
        names = glob.glob(wild, root_dir=self.folder, recursive=True)  # noqa: PTH207 (may be absolute)
        paths = (self.folder / name for name in sorted(name.replace(os.sep, "/") for name in names))
        files = (path for path in paths if path.is_file() and not is_scrap(path) and not self._is_output(path))
        return [path for path in files if name_from(self.folder, path) not in self.unused]

    def _is_output(self, path: Path) -> bool:
        return path.resolve().is_relative_to(self.output.resolve())
