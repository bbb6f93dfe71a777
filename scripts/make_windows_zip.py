"""Make the portable Windows folder as a zip: python scripts/make_windows_zip.py PYTHON.zip SHA256

PYTHON.zip is python.org's "Windows embeddable package (64-bit)". docs/windows.md has the rest.
"""

import argparse
import codecs
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from windows.manual import html_pages
from windows.runtime import (
    LIBRARIES,
    TOP,
    add_folder,
    cached_runtime,
    compile_all,
    embedded_python,
    files_in,
    find_compiler,
    licences,
)

ROOT = Path(__file__).parents[1]
LAUNCHERS = {"起動.cmd": "start.cmd", "workbook-engine.cmd": "command.cmd"}
EXAMPLE_SUFFIXES = (".csv", ".xlsx", ".toml", ".md")


def for_cmd(script: str) -> bytes:
    """Encode a script in cp932 with CRLF. Under another code page a kana's second byte could be read as a pipe."""
    if unsafe := [char for char in script if char.encode("cp932")[1:] in (b"|", b"^")]:
        raise SystemExit(f"A .cmd file must do without {''.join(unsafe)}: cmd can take its second byte for a command.")
    return script.replace("\n", "\r\n").encode("cp932")


def for_excel(table: bytes) -> bytes:
    """Give a UTF-8 table its byte order mark, without which Japanese Excel reads it as cp932."""
    try:
        return table if table.isascii() else table.decode("utf-8-sig").encode("utf-8-sig")
    except UnicodeDecodeError:
        return table


def example_files(root: Path) -> list[Path]:
    """Return the examples' files, without what a run of one has left."""
    paths = [path.relative_to(root) for path in files_in(root / "examples") if path.suffix in EXAMPLE_SUFFIXES]
    return [path for path in paths if not any(part.startswith(("output", "~$")) for part in path.parts)]


def files_for_staff(root: Path) -> Iterator[tuple[str, bytes]]:
    """Yield the name and content of each file that staff may open."""
    for name, source in LAUNCHERS.items():
        yield name, for_cmd((root / "scripts" / "windows" / source).read_text(encoding="utf-8"))
    for name, page in html_pages(root):
        yield name, page.encode()
    for path in sorted([*root.glob("templates/*/[!~]*.xlsx"), *root.glob("docs/[!~]*.xlsx")]):
        yield path.relative_to(root).as_posix(), path.read_bytes()
    for path in example_files(root):
        if path.suffix != ".md":
            content = (root / path).read_bytes()
            yield path.as_posix(), for_excel(content) if path.suffix == ".csv" else content


def add_engine(archive: ZipFile, root: Path, compiler: str) -> None:
    """Add the engine with its bytecode, laid out as its wheel is."""
    with tempfile.TemporaryDirectory() as scratch:
        package = Path(scratch, "workbook_engine")
        shutil.copytree(root / package.name, package, ignore=shutil.ignore_patterns("__pycache__"))
        for path in example_files(root):
            (package / "demos" / path).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(root / path, package / "demos" / path)
        compile_all(Path(scratch), compiler)
        add_folder(archive, Path(scratch), LIBRARIES)


def make_zip(runtime: Path, output: Path, compiler: str, root: Path = ROOT) -> None:
    """Write the zip: the cached `runtime`, and on top of it the licences, the engine and the files for staff."""
    output.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=output.parent) as scratch:
        draft = Path(shutil.copy(runtime, scratch))
        with ZipFile(draft, "a", ZIP_DEFLATED, strict_timestamps=False) as archive:
            terms = "\r\n".join(line for text in licences(archive) for line in [*text.splitlines(), ""])
            archive.writestr(f"{TOP}/licences.txt", codecs.BOM_UTF8 + terms.encode())
            add_engine(archive, root, compiler)
            for name, content in files_for_staff(root):
                archive.writestr(f"{TOP}/{name}", content)
        draft.replace(output)


def described(path: Path) -> str:
    with ZipFile(path) as archive:
        unpacked = sum(item.file_size for item in archive.filelist)
        names = archive.namelist()
    return (
        f"{path}: {path.stat().st_size / 1e6:.0f} MB; unpacked, {unpacked / 1e6:.0f} MB in {len(names):,} files; "
        f"the longest path has {max(map(len, names))} characters"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("python", type=Path, help="the embeddable zip")
    parser.add_argument("sha256", help="its SHA-256, from python.org")
    parser.add_argument("-o", "--output", type=Path, default=ROOT / "dist" / "workbook-engine-windows.zip")
    parser.add_argument("--cache", type=Path, default=ROOT / "build" / "windows", help="where the libraries are kept")
    parser.add_argument("--compiler", help="a Python of the zip's minor version that runs here, for the bytecode")
    given = parser.parse_args()
    version, python = embedded_python(given.python, given.sha256)
    compiler = find_compiler(version, given.compiler)
    make_zip(cached_runtime(given.cache, version, python, ROOT / "pyproject.toml", compiler), given.output, compiler)
    print(described(given.output))


if __name__ == "__main__":
    main()
