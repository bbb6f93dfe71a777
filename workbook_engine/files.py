"""Reading and writing files so that nothing is lost."""

import os
import secrets
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from workbook_engine.errors import InputError
from workbook_engine.text import Text

PARTIAL_SUFFIX = ".partial"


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
    try:
        yield
    except OSError as error:
        if isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113 (Path.is_file can raise)
            raise InputError(LOCKED.format(path=path)) from None
        raise InputError(UNWRITABLE.format(path=path, reason=error.strerror or error)) from None


def check_output(path: Path, inputs: Iterable[Path] = ()) -> None:
    """Refuse, before any work is done, an output that is no workbook name, a folder, read-only or an input."""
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
