"""These routes help to choose the folder of records. A browser's own dialog would not tell its path."""

import json
import os
import shutil
import string
from contextlib import suppress
from pathlib import Path
from typing import Any

from flask import Blueprint

from workbook_engine.app import words as say
from workbook_engine.app.asking import Refusal, asked, desk, language
from workbook_engine.batching.project.named_files import PROJECT_FILE, TABLE_SUFFIXES
from workbook_engine.demos.files import examples_folder
from workbook_engine.errors import InputError
from workbook_engine.files import write_whole

routes = Blueprint("folders", __name__)
_MOST_FOLDERS = 500
_MOST_RECENT = 5


@routes.post("/folders")
def browse() -> dict[str, Any]:
    """Return what a folder holds, by default the user's home, and the places that lead elsewhere."""
    folder = chosen_folder() if asked("folder") else Path.home()
    try:
        entries = sorted(path for path in folder.iterdir() if not path.name.startswith((".", "$", "~$")))
    except OSError:  # a folder that cannot be listed looks empty, and the ways out of it still show
        entries = []
    return {
        "folder": str(folder),
        "above": str(folder.parent) if folder.parent != folder else None,
        "inside": [_named(path) for path in entries if _is_folder(path)][:_MOST_FOLDERS],
        "tables": sum(path.suffix.lower() in TABLE_SUFFIXES for path in entries),
        "places": _places(),
        "recent": [_named(path) for path in _recent_folders()],
    }


@routes.post("/practice")
def practice() -> dict[str, str]:
    """Copy the synthetic office's records onto the desk, where anything may be tried on them."""
    folder = desk().place_for(say.PRACTICE_FOLDER[language()])
    shutil.copytree(examples_folder() / "office" / "records", folder, copy_function=shutil.copyfile)
    return {"folder": str(folder)}


def chosen_folder() -> Path:
    """Return the folder that the request names. The path of a file stands for the folder that it is in."""
    folder = Path(asked("folder").strip().strip('"'))  # Explorer's "Copy as path" adds the quotes
    if os.path.isfile(folder):  # noqa: PTH113 (Path.is_file can raise)
        folder = folder.parent
    if not (folder.is_absolute() and _is_folder(folder)):
        raise Refusal(say.NO_FOLDER.format(folder), "folder")
    return folder


def remember(folder: Path) -> None:
    """Put a folder first among the recent ones."""
    folders = [str(path) for path in dict.fromkeys([folder, *_recent_folders()])]
    with suppress(InputError):  # a locked-down profile costs only the shortcut
        write_whole(_recent_file(), json.dumps(folders[:_MOST_RECENT]).encode())


def _recent_folders() -> list[Path]:
    """Return the folders that were run last, as far as they still have their projects."""
    try:
        folders = json.loads(_recent_file().read_text(encoding="utf-8"))
        return [Path(folder) for folder in folders if Path(folder, PROJECT_FILE).is_file()]
    except (OSError, ValueError, TypeError):  # a list that is missing or damaged costs only the shortcuts
        return []


def _recent_file() -> Path:
    settings = os.environ.get("APPDATA") or os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config"
    return Path(settings, "workbook-engine", "recent.json")


def _places() -> list[dict[str, str]]:
    """Return the usual places to start from, and on Windows the drives."""
    places = {words[language()]: Path.home() / name for name, words in say.PLACES.items()}
    if os.name == "nt":
        places |= {f"{letter}:": Path(f"{letter}:\\") for letter in string.ascii_uppercase}
    return [{"name": name, "path": str(path)} for name, path in places.items() if _is_folder(path)]


def _named(folder: Path) -> dict[str, str]:
    return {"name": folder.name, "path": str(folder)}


def _is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112 (Path.is_dir raises where access is denied)
