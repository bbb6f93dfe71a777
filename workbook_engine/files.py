"""Reading and writing files so that nothing is lost."""

import os
import secrets
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from workbook_engine.errors import InputError
from workbook_engine.text import files as say

PARTIAL_SUFFIX = ".partial"


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn the system's refusal to read `path` into a message."""
    try:
        yield
    except FileNotFoundError:
        raise InputError(say.NOT_FOUND.format(path=path)) from None
    except OSError as error:
        raise InputError(say.UNREADABLE.format(path=path, reason=error.strerror or error)) from None


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113 (Path.is_file can raise)
            raise InputError(say.LOCKED.format(path=path)) from None
        raise InputError(say.UNWRITABLE.format(path=path, reason=error.strerror or error)) from None


def check_output(path: Path, inputs: Iterable[Path] = ()) -> None:
    """Refuse, before any work is done, an output that is no workbook name, a folder, read-only or an input."""
    with _writing(path):
        if path.is_dir():
            raise InputError(say.IS_FOLDER.format(path=path))
        if path.suffix.lower() != ".xlsx":
            raise InputError(say.NOT_XLSX.format(path=path))
        if not path.exists():
            return
        if any(source.exists() and path.samefile(source) for source in inputs):
            raise InputError(say.IS_INPUT.format(path=path))
        if not path.stat().st_mode & stat.S_IWUSR:
            raise InputError(say.LOCKED.format(path=path))


@contextmanager
def replacing(path: Path, content: bytes) -> Iterator[Path]:
    """Save `content` beside `path` and yield that file. It takes the place of `path` if the block ends well."""
    partial = path.with_name(f".{secrets.token_hex(6)}{PARTIAL_SUFFIX}")
    try:
        with _writing(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            with partial.open("xb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
        yield partial
        with _writing(path):
            partial.replace(path)
    finally:
        with suppress(OSError):
            partial.unlink()


def write_whole(path: Path, content: bytes) -> None:
    """Write all of `content` or leave `path` as it was."""
    with replacing(path, content):
        pass
