"""One workbook of each method, in Microsoft's own validator and in a second real spreadsheet."""

import json
import os
import shutil
import subprocess

import pytest

from tests.methods.samples import SMALLEST_SAMPLES, built_sample
from tests.support import ROOT, described
from workbook_engine.book.compare import mismatches
from workbook_engine.xlsx.values import saved_values

VALIDATOR = shutil.which("ooxml-validator", path=ROOT / ".venv" / "node_modules" / ".bin") or shutil.which(
    "ooxml-validator"
)
# Nothing is compiled twice, and no garbage is collected in the first 256 MB.
FOR_A_SHORT_RUN = os.environ | {"DOTNET_TieredPGO": "0", "DOTNET_TC_CallCounting": "0", "DOTNET_GCgen0size": "10000000"}

pytestmark = [pytest.mark.exhaustive, pytest.mark.parametrize(("method", "sample"), SMALLEST_SAMPLES)]


@pytest.mark.skipif(VALIDATOR is None, reason="the Open XML SDK is not installed: see .ci/run")
def test_the_open_xml_sdk_finds_no_error(method, sample, tmp_path):
    (tmp_path / "book.xlsx").write_bytes(built_sample(method, sample, "ja").content)
    done = subprocess.run([VALIDATOR, tmp_path / "book.xlsx"], capture_output=True, check=False, env=FOR_A_SHORT_RUN)
    report = json.loads(done.stdout)
    assert (report["ok"], report["errors"]) == (True, [])


@pytest.mark.skipif(shutil.which("ssconvert") is None, reason="Gnumeric is not installed")
def test_gnumeric_gives_numpys_values(method, sample, tmp_path):
    built = built_sample(method, sample, "ja")
    (tmp_path / "book.xlsx").write_bytes(built.with_wrong_saved_values)
    command = ["ssconvert", "--recalc", "-T", "Gnumeric_Excel:xlsx2", tmp_path / "book.xlsx", tmp_path / "out.xlsx"]
    subprocess.run(command, capture_output=True, check=True)
    assert described(mismatches(built.layout.book, saved_values((tmp_path / "out.xlsx").read_bytes()))) == []
