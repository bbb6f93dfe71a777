"""This module reads and writes files so that nothing is lost."""

import os
import re
import secrets
import stat
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from workbook_engine.errors import InputError
from workbook_engine.text import Note, Text

PARTIAL_SUFFIX = ".partial"
_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)  # seconds
_FORBIDDEN = re.compile(r'[<>:"|?*\\\x00-\x1f]')
_DEVICE = re.compile(r"(?i)(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(?:COM|LPT)[1-9¹²³]) *(?:\.|$)")
_LONGEST_NAME = 255
_LONGEST_PATH_IN_EXCEL = 218


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn the system's refusal to read `path` into a message."""
    try:
        yield
    except FileNotFoundError:
        raise InputError(NOT_FOUND.format(path=path)) from None
    except OSError as error:
        raise InputError(UNREADABLE.format(path=path, reason=error.strerror or error)) from None


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    """Turn the system's refusal to write `path` into a message that tells a locked file from a bad folder."""
    try:
        yield
    except OSError as error:
        if isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113 (Path.is_file can raise)
            raise InputError(LOCKED.format(path=path)) from None
        raise InputError(UNWRITABLE.format(path=path, reason=error.strerror or error)) from None


def check_name(path: Path) -> None:
    """Refuse a name that Windows cannot hold. This is done on every system, since the files are bound for Windows."""
    for part in (path, *path.parents):
        is_existing_folder = part != path and os.name != "nt" and os.path.isdir(part)  # noqa: PTH112
        if part.name in ("", "..") or is_existing_folder:
            continue
        if cause := _fault_in(part.name):
            raise InputError(BAD_NAME.format(path=path, name=part.name, cause=cause))


def _fault_in(name: str) -> Text | None:
    """Return why Windows would refuse this name of a file or folder, or None if it would not."""
    if found := _FORBIDDEN.search(name):
        return BAD_CHARACTER.format(found[0] if found[0].isprintable() else f"U+{ord(found[0]):04X}")
    if found := _DEVICE.match(name):
        return DEVICE_NAME.format(found[1])
    if name.endswith((".", " ")):
        return BAD_ENDING
    if len(name.encode("utf-16-le", "replace")) > 2 * _LONGEST_NAME:
        return LONG_NAME.format(_LONGEST_NAME)
    return None


def check_output(path: Path, inputs: Iterable[Path] = ()) -> None:
    """Refuse, before any work is done, an output that is no workbook name, a folder, read-only or an input."""
    check_name(path)
    with _writing(path):
        if path.is_dir():
            raise InputError(IS_FOLDER.format(path=path))
        if path.suffix.lower() != ".xlsx":
            raise InputError(NOT_XLSX.format(path=path))
        if not path.exists():
            return
        if any(source.exists() and path.samefile(source) for source in inputs):
            raise InputError(IS_INPUT.format(path=path))
        if not path.stat().st_mode & stat.S_IWUSR:
            raise InputError(LOCKED.format(path=path))


def long_path_warning(path: Path) -> Note | None:
    """Return a warning if a workbook's whole path is longer than Excel is sure to open."""
    whole = os.path.abspath(path)  # noqa: PTH100 (a link or a mapped drive is as short as it is spelled)
    length = len(whole.encode("utf-16-le", "replace")) // 2
    if length <= _LONGEST_PATH_IN_EXCEL:
        return None
    return Note("long_path", LONG_PATH.format(path=whole, length=length, most=_LONGEST_PATH_IN_EXCEL))


@contextmanager
def replacing(path: Path, content: bytes) -> Iterator[Path]:
    """Save `content` beside `path` and yield that file. It takes the place of `path` if the block ends well."""
    check_name(path)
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
            _patiently(lambda: partial.replace(path))
    finally:
        with suppress(OSError):
            _patiently(partial.unlink)


def _patiently(action: Callable[[], object]) -> None:
    """Try an action again for a moment if it is denied.

    A virus scanner or an indexer holds a file just after it is written, and Windows then denies access.
    """
    for pause in _PAUSES:
        with suppress(PermissionError):
            action()
            return
        time.sleep(pause)
    action()


def write_whole(path: Path, content: bytes) -> None:
    """Write all of `content` or leave `path` as it was."""
    with replacing(path, content):
        pass


NOT_FOUND = Text(
    "{path}: there is no such file. Check the name and the folder.",
    "{path}: ファイルが見つかりません。名前とフォルダーを確認してください。",
)
UNREADABLE = Text(
    "{path}: cannot be read ({reason}). Check that it is a file and that you may read it.",
    "{path}: 読み込めません（{reason}）。ファイルであること、読み取り権限があることを確認してください。",
)
LOCKED = Text(
    "{path}: cannot be written, because it is open in Excel or read-only. Close it, or choose another name.",
    "{path}: Excel で開かれているか読み取り専用のため、書き込めません。閉じるか、別の名前を指定してください。",
)
UNWRITABLE = Text(
    "{path}: cannot be written ({reason}). Choose a folder that you may write to and that has free space.",
    "{path}: 書き込めません（{reason}）。書き込み権限と空き容量のあるフォルダーを指定してください。",
)
BAD_NAME = Text(
    '{path}: Windows cannot hold the name "{name}", because {cause}. Choose another name.',
    "{path}: 「{name}」は、{cause}ため Windows では使えない名前です。別の名前を指定してください。",
)
BAD_CHARACTER = Text("it has the character {}", "文字 {} を含む")
DEVICE_NAME = Text("{} is the name of a device", "{} が装置の名前として予約されている")
BAD_ENDING = Text("it ends in a dot or a space", "末尾がピリオドまたは空白である")
LONG_NAME = Text("it is longer than {} characters", "{} 文字を超えている")
IS_FOLDER = Text(
    "{path}: cannot be written, because it is a folder. Give a file name.",
    "{path}: フォルダーのため書き込めません。ファイル名を指定してください。",
)
IS_INPUT = Text(
    "{path}: this is one of the inputs, and inputs are never changed. Choose another name for the output.",
    "{path}: 入力ファイルは上書きしません。出力には別の名前を指定してください。",
)
NOT_XLSX = Text(
    "{path}: the name of a workbook must end in .xlsx.", "{path}: ブックの名前は .xlsx で終わるようにしてください。"
)
LONG_PATH = Text(
    "{path}: this path has {length} characters, and Excel may not open one of more than {most}. "
    "Use a shorter name, or a folder nearer the top of the drive.",
    "{path}: パスが {length} 文字あり、{most} 文字を超えると Excel で開けないことがあります。"
    "名前を短くするか、浅い階層のフォルダーに置いてください。",
)
