"""Freeze the layouts of a released workbook format in an archive: python scripts/freeze_format.py 2

The archive holds the files of the format's own commit that its layouts import, less the kernel. Only the package's
name is changed in them, and the same commit always gives the same bytes.
"""

import ast
import io
import re
import subprocess
import sys
import tarfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

from workbook_engine.formats import COMMITS, KERNEL, archive_path, package_name

ROOT = Path(__file__).parents[1]
PACKAGE = "workbook_engine"
_LAYOUT = re.compile(rf"{PACKAGE}\.methods\.\w+\.layout")
_OUTSIDE_THE_KERNEL = re.compile(rf"\b{PACKAGE}\b(?!\.(?:{'|'.join(KERNEL)})\b)")
_EARLIEST_ZIP_DATE = (1980, 1, 1, 0, 0, 0)


def sources_at(commit: str) -> dict[str, str]:
    """Return the text of each of the package's Python files at `commit`, by its path."""
    packed = subprocess.run(["git", "archive", commit, PACKAGE], cwd=ROOT, capture_output=True, check=True).stdout
    sources = {}
    with tarfile.open(fileobj=io.BytesIO(packed)) as files:
        for member in files:
            stream = files.extractfile(member)
            if stream and member.name.endswith(".py"):
                sources[member.name] = stream.read().decode("utf-8")
    return sources


def module_at(path: str) -> str:
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def imported_names(source: str) -> Iterator[str]:
    """Yield every dotted name that `source` imports. Some are modules, and others are names within a module."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def needed_paths(sources: dict[str, str]) -> list[str]:
    """Follow the imports from every layout, and stop at the kernel."""
    paths = {module_at(path): path for path in sources}
    waiting = [module for module in paths if _LAYOUT.fullmatch(module)]
    needed = set()
    while waiting:
        name = waiting.pop()
        parent, _, _ = name.rpartition(".")
        if not parent or not _OUTSIDE_THE_KERNEL.match(name) or name in needed:
            continue
        waiting.append(parent)
        if name in paths:
            needed.add(name)
            waiting += imported_names(sources[paths[name]])
    return sorted(paths[module] for module in needed)


def archive_bytes(number: int) -> bytes:
    """Return the archive of format `number`."""
    sources = sources_at(COMMITS[number])
    package = package_name(number)
    files = {f"{PACKAGE}/__init__.py": ""}  # the commit's own would import its commands
    files |= {path: sources[path] for path in needed_paths(sources)}
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for path, source in files.items():
            entry = zipfile.ZipInfo(path.replace(PACKAGE, package, 1), _EARLIEST_ZIP_DATE)
            entry.create_system = 0  # by default this differs between Windows and Unix
            archive.writestr(entry, _OUTSIDE_THE_KERNEL.sub(package, source), zipfile.ZIP_DEFLATED)
    return stream.getvalue()


if __name__ == "__main__":
    released = int(sys.argv[1])
    archive_path(released).write_bytes(archive_bytes(released))
