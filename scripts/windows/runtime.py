"""Python and the libraries with their bytecode are the slow part of the Windows folder, so they are kept as a zip."""

import hashlib
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from email import message_from_bytes
from importlib.metadata import distributions
from pathlib import Path, PurePosixPath
from zipfile import ZIP_DEFLATED, ZipFile

TOP = "workbook-engine"
PYTHON = f"{TOP}/python"
LIBRARIES = f"{PYTHON}/lib"
_FOR_DEVELOPERS = {".a", ".c", ".cpp", ".f90", ".h", ".lib", ".pxd", ".pyi", ".pyx", ".whl"}
_LICENCE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)


def embedded_python(path: Path, sha256: str) -> tuple[str, dict[str, bytes]]:
    """Return the embeddable package's version, such as "3.13", and its files by name."""
    if not path.is_file():
        raise SystemExit(f"{path}: there is no such file.")
    if (found := hashlib.sha256(path.read_bytes()).hexdigest()) != sha256.lower():
        raise SystemExit(f"{path}: its SHA-256 is {found}, not the one given. Download it again.")
    with ZipFile(path) as archive:
        files = {
            PurePosixPath(item.filename).name: archive.read(item) for item in archive.filelist if not item.is_dir()
        }
    minors = [match[1] for name in files if (match := re.fullmatch(r"python3(\d+)\._pth", name))]
    if not minors or not _is_x64(files.get("python.exe", b"")):
        raise SystemExit(f'{path}: this is not the "Windows embeddable package (64-bit)". Take the amd64 zip.')
    # With this file Python ignores the registry, the environment and any other Python on the PC.
    files[f"python3{minors[0]}._pth"] = f"python3{minors[0]}.zip\r\n.\r\nlib\r\n".encode()
    return f"3.{minors[0]}", files


def _is_x64(program: bytes) -> bool:
    header = int.from_bytes(program[60:64], "little")
    return program[header : header + 6] == b"PE\0\0\x64\x86"


def cached_runtime(cache: Path, version: str, python: dict[str, bytes], project: Path, compiler: str) -> Path:
    pins = _pins(version, project)
    kept = cache / f"runtime-{hashlib.sha256(b''.join([pins.encode(), *python.values()])).hexdigest()[:16]}.zip"
    if kept.is_file():
        return kept
    cache.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=cache) as scratch:
        folder = Path(scratch, "lib")
        draft = Path(scratch, kept.name)
        _uv("install", version, "--target", str(folder), "--no-deps", *pins.split())
        for path in files_in(folder):
            if not is_needed(path.relative_to(folder)):
                path.unlink()
        compile_all(folder, compiler)
        with ZipFile(draft, "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
            for name, content in python.items():
                archive.writestr(f"{PYTHON}/{name}", content)
            add_folder(archive, folder, LIBRARIES)
        return draft.replace(kept)


def _pins(version: str, project: Path) -> str:
    """Return the dependencies on Windows, in the versions installed here, with which the tests have run."""
    installed = "\n".join(f"{package.name}=={package.version}" for package in distributions())
    plain = ["--no-header", "--no-annotate"]
    return _uv("compile", version, str(project), "--constraints", "-", *plain, given=installed)


def _uv(command: str, version: str, *arguments: str, given: str = "") -> str:
    """Unlike pip, uv reads the dependencies' markers for the platform that it is told."""
    target = ["--python-platform", "x86_64-pc-windows-msvc", "--python-version", version, "--only-binary", ":all:"]
    line = [sys.executable, "-m", "uv", "pip", command, "--quiet", "--python", sys.executable, *target, *arguments]
    return subprocess.run(line, input=given, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def is_needed(path: PurePosixPath | Path) -> bool:
    if path.parts[0].endswith(".dist-info"):
        return True
    return path.parts[0] not in ("bin", ".lock") and "tests" not in path.parts and path.suffix not in _FOR_DEVELOPERS


def compile_all(folder: Path, compiler: str) -> None:
    """Bytecode that is checked by time would go stale in a zip, and be compiled again at each start."""
    how = ["-q", "--invalidation-mode", "unchecked-hash", "-s", str(folder)]
    subprocess.run([compiler, "-W", "ignore", "-m", "compileall", *how, str(folder)], check=True)


def find_compiler(version: str, given: str | None) -> str:
    asks = "import sys; print(*sys.version_info[:2], sep='.')"
    for program in [given] if given else [sys.executable, f"python{version}"]:
        try:
            if subprocess.run([program, "-c", asks], capture_output=True, encoding="utf-8").stdout.strip() == version:
                return program
        except OSError:
            continue
    raise SystemExit(f"The bytecode needs a Python {version} that runs here. Name one with --compiler.")


def files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def add_folder(archive: ZipFile, folder: Path, under: str) -> None:
    for path in files_in(folder):
        archive.write(path, f"{under}/{path.relative_to(folder).as_posix()}")


def licences(archive: ZipFile) -> Iterator[str]:
    """Yield the terms of Python and of each library, as they came."""
    names = archive.namelist()
    rule = "=" * 78
    yield f"{rule}\nPython\n{rule}\n"
    yield archive.read(f"{PYTHON}/LICENSE.txt").decode(errors="replace")
    for record in (name for name in names if name.endswith(".dist-info/METADATA")):
        about = message_from_bytes(archive.read(record))
        folder = record.removesuffix("METADATA")
        texts = [name for name in names if name.startswith(folder) and _LICENCE.search(name.removeprefix(folder))]
        declared = about["License-Expression"] or about["License"]
        if not (texts or declared):
            raise SystemExit(f"{about['Name']} states no licence, so it cannot be passed on.")
        yield f"{rule}\n{about['Name']} {about['Version']}\n{rule}\n"
        yield from (archive.read(name).decode(errors="replace") for name in texts)
        if not texts:
            yield f"Its package declares this licence, and holds no text of it: {declared}\n"
