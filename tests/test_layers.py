"""Imports run one way, as docs/architecture.md describes."""

import ast
import re

import pytest

from tests.support import ROOT
from workbook_engine.frame.registry import METHODS

PACKAGE = ROOT / "workbook_engine"
BASE = {"version", "text", "errors", "files", "limits", "arrays", "options", "process"}
FRAME = BASE | {"book", "records", "frame"}
ENGINE = FRAME | {"xlsx", "fishery", "reopening", "building"}
MAY_IMPORT = {
    "version": set(),
    "text": set(),
    "arrays": set(),
    "process": set(),
    "errors": {"text"},
    "files": {"text", "errors"},
    "limits": {"text", "errors"},
    "options": BASE,
    "book": {"version", "text"},
    "records": BASE | {"book"},
    "xlsx": BASE | {"book", "frame"},
    "frame": FRAME | {"formats"},
    "formats": set(),
    "fishery": FRAME,
    "methods": FRAME | {"fishery"},
    "reopening": FRAME | {"xlsx"},
    "building": ENGINE,
    "checking": ENGINE,
    "batching": ENGINE | {"checking"},
    "demos": ENGINE,
    "app": ENGINE | {"checking", "batching", "demos"},
    "cli": BASE | {"frame", "records", "building", "checking", "batching", "demos", "app"},
}
LAYERS = sorted({path.stem for path in PACKAGE.iterdir() if not path.name.startswith(("_", "py."))})
FOLDERS = [method.module for method in METHODS.values()]


def imports(path):
    """Each as its parts below the package."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path}: relative import"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        yield from (name.split(".")[1:] for name in names if name.startswith("workbook_engine."))


def is_excepted(path, parts):
    """The registry finds the folders of the methods."""
    return (path.name, parts) == ("registry.py", ["methods"])


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_what_it_may(layer):
    files = [*(PACKAGE / layer).rglob("*.py"), *PACKAGE.glob(f"{layer}.py")]
    forbidden = {
        (path.name, parts[0])
        for path in files
        for parts in imports(path)
        if parts[0] not in MAY_IMPORT[layer] | {layer} and not is_excepted(path, parts)
    }
    assert files
    assert forbidden == set()


@pytest.mark.parametrize("folder", [folder for folder in FOLDERS if folder not in ("compare", "assessment")])
def test_only_the_composed_methods_import_other_methods(folder):
    files = (PACKAGE / "methods" / folder).glob("*.py")
    assert {parts[1] for path in files for parts in imports(path) if parts[0] == "methods"} <= {folder, "papers"}


def test_numerics_import_only_numerics():
    files = list(PACKAGE.rglob("numerics*.py"))
    is_numerics = re.compile("arrays|numerics").match
    assert len(files) > len(FOLDERS)
    assert [(path, parts) for path in files for parts in imports(path) if not any(map(is_numerics, parts))] == []


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_a_method_is_one_folder_one_test_folder_and_one_page(method):
    names = {path.stem.split("_")[0] for path in (PACKAGE / "methods" / method.module).glob("[a-z]*.py")}
    required = {"inputs", "layout", "words", "demo"}
    assert required <= names <= required | {"options", "numerics", "analysis", "sheet", "notices", "report"}
    assert (ROOT / "tests" / "methods" / method.module / "samples.py").is_file()
    assert (ROOT / "docs" / "methods" / f"{method.name}.md").is_file()
