"""The archives of released formats are those commits' own files, and rest on the kernel alone."""

import io
import re
import subprocess
import zipfile
from importlib import import_module

import pytest

from tests.support import ROOT
from workbook_engine.formats import COMMITS, KERNEL, archive_path
from workbook_engine.version import WORKBOOK_FORMAT


def files_in(archive):
    with zipfile.ZipFile(io.BytesIO(archive)) as opened:
        return {name: opened.read(name).decode("utf-8") for name in opened.namelist()}


def test_every_older_format_has_an_archive():
    assert set(range(1, WORKBOOK_FORMAT)) <= set(COMMITS)


@pytest.mark.parametrize("number", COMMITS)
def test_an_archive_imports_only_the_kernel_from_todays_code(number):
    source = "\n".join(files_in(archive_path(number).read_bytes()).values())
    assert set(re.findall(r"\bworkbook_engine\b\.?(\w*)", source)) == set(KERNEL)


@pytest.mark.exhaustive
@pytest.mark.parametrize("number", COMMITS)
def test_an_archive_is_what_the_script_makes_of_its_commit(number, monkeypatch):
    lookup = subprocess.run(["git", "cat-file", "-e", COMMITS[number]], cwd=ROOT, capture_output=True, check=False)
    if lookup.returncode:
        pytest.skip("this checkout lacks the history")
    monkeypatch.syspath_prepend(ROOT / "scripts")
    made = import_module("freeze_format").archive_bytes(number)
    assert files_in(made) == files_in(archive_path(number).read_bytes())
