"""The parts of making the Windows zip that need no download. scripts/try_under_wine.py runs the real one."""

import hashlib
import posixpath
import re
import sys
from importlib import import_module
from pathlib import PurePosixPath
from urllib.parse import unquote
from zipfile import ZipFile

import pytest

from tests.support import ROOT

X64, ARM64 = b"\x64\x86", b"\x64\xaa"
LIB = "workbook-engine/python/lib"


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    return import_module("make_windows_zip")


def zip_of(path, files):
    with ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def python_zip(path, machine=X64, folder=""):
    program = b"MZ".ljust(60) + (64).to_bytes(4, "little") + b"PE\0\0" + machine
    zip_of(path, {f"{folder}python.exe": program, f"{folder}python313._pth": "python313.zip\n.\n"})
    return path, hashlib.sha256(path.read_bytes()).hexdigest()


@pytest.mark.parametrize("folder", ["", "cp313/"])
def test_python_is_pointed_at_the_libraries(script, tmp_path, folder):
    path, sha256 = python_zip(tmp_path / "python.zip", folder=folder)
    version, files = script.embedded_python(path, sha256.upper())
    assert (version, files["python313._pth"].split()) == ("3.13", [b"python313.zip", b".", b"lib"])


def test_another_hash_or_processor_is_refused(script, tmp_path):
    path, sha256 = python_zip(tmp_path / "python.zip", ARM64)
    with pytest.raises(SystemExit, match=sha256):
        script.embedded_python(path, "0" * 64)
    with pytest.raises(SystemExit, match="amd64"):
        script.embedded_python(path, sha256)


def test_bytecode_of_another_version_is_refused(script):
    with pytest.raises(SystemExit, match="--compiler"):
        script.find_compiler("3.1", sys.executable)


def test_only_what_runs_and_its_terms_are_kept(script):
    kept = ["numpy/testing/utils.py", "numpy.libs/blas.dll", "numpy-2.dist-info/licenses/tests/LICENSE.h"]
    dropped = ["numpy/tests/test_a.py", "numpy/a.pyi", "bin/f2py.exe"]
    assert [name for name in kept + dropped if import_module("windows.runtime").is_needed(PurePosixPath(name))] == kept


def test_a_cmd_file_is_safe_under_any_code_page(script):
    assert script.for_cmd("echo 起動\n") == b"echo \x8bN\x93\xae\r\n"
    with pytest.raises(SystemExit, match="ポ"):
        script.for_cmd("echo ポート\n")


@pytest.mark.parametrize(("given", "carried"), [("utf-8", "utf-8-sig"), ("utf-8-sig", "utf-8-sig"), ("cp932", "cp932")])
def test_an_example_opens_in_japanese_excel(script, given, carried):
    assert script.for_excel("銘柄,尾数".encode(given)) == "銘柄,尾数".encode(carried)


def test_every_link_of_the_manual_stays_whole_in_the_folder(script):
    files = dict(script.files_for_staff(ROOT))
    folders = {posixpath.dirname(name) for name in files}
    broken = []
    for name in (name for name in files if name.endswith(".html")):
        for path, anchor in re.findall(r'href="(?!https?:)([^"#]*)#?([^"]*)"', files[name].decode()):
            target = posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(path))) if path else name
            if target not in {*files, *folders} or (anchor and f'id="{unquote(anchor)}"'.encode() not in files[target]):
                broken.append((name, unquote(path), unquote(anchor)))
    assert broken == []
    assert set(re.findall(r'<img src="(\w+)', files["手引き.html"].decode())) == {"data"}


def test_the_zip_has_the_engine_the_licences_and_japanese_names(script, tmp_path):
    root = tmp_path / "root"
    sources = ["README.md", "docs/guide.ja.md", "workbook_engine/__init__.py", "templates/ja/vpa.xlsx"]
    sources += ["examples/a/key.csv", "scripts/windows/start.cmd", "scripts/windows/command.cmd"]
    sources += ["docs/excel-check.xlsx", "examples/a/水揚.xlsx"]
    for name in [*sources, "examples/a/output/left.csv", "templates/ja/~$vpa.xlsx"]:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text("# Title\n", encoding="utf-8")
    runtime = {
        "workbook-engine/python/LICENSE.txt": "Python's terms",
        f"{LIB}/a-1.dist-info/METADATA": "Name: a\nVersion: 1\n",
        f"{LIB}/a-1.dist-info/licenses/terms.txt": "The terms of a",
    }
    script.make_zip(zip_of(tmp_path / "runtime.zip", runtime), tmp_path / "out.zip", sys.executable, root)
    with ZipFile(tmp_path / "out.zip") as archive:
        bytecode = f"python/lib/workbook_engine/__pycache__/__init__.{sys.implementation.cache_tag}.pyc"
        assert {name.partition("/")[2] for name in archive.namelist() if name not in runtime} == {
            *["起動.cmd", "workbook-engine.cmd", "手引き.html", "docs/README.html", "licences.txt"],
            *["templates/ja/vpa.xlsx", "examples/a/key.csv", "python/lib/workbook_engine/demos/examples/a/key.csv"],
            *["python/lib/workbook_engine/__init__.py", bytecode, "docs/excel-check.xlsx"],
            *["examples/a/水揚.xlsx", "python/lib/workbook_engine/demos/examples/a/水揚.xlsx"],
        }
        assert archive.read(f"workbook-engine/{bytecode}")[4] == 1  # by a hash that is not checked
        assert re.search(
            r"(?s)Python's terms.*a 1.*The terms of a", archive.read("workbook-engine/licences.txt").decode()
        )

    del runtime[f"{LIB}/a-1.dist-info/licenses/terms.txt"]
    with pytest.raises(SystemExit, match="a states no licence"):
        script.make_zip(zip_of(tmp_path / "runtime.zip", runtime), tmp_path / "out.zip", sys.executable, root)
