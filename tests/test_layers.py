"""Imports run one way, as docs/architecture.md describes."""

import ast

import pytest

from tests.support import ROOT

PACKAGE = ROOT / "workbook_engine"
BASE = {"version", "text", "errors", "files", "limits"}
ENGINE = BASE | {"catalog", "book", "xlsx", "records", "layouts", "intake", "pipeline"}
MAY_IMPORT = {
    "version": set(),
    "text": set(),
    "errors": {"text"},
    "files": {"text", "errors"},
    "limits": {"text", "errors"},
    "methods": set(),
    "book": {"version", "text"},
    "catalog": BASE,
    "records": BASE | {"catalog", "book"},
    "xlsx": BASE | {"catalog", "book"},
    "layouts": BASE | {"catalog", "book", "methods"},
    "intake": BASE | {"catalog", "methods", "records", "layouts"},
    "pipeline": ENGINE,
    "auditing": ENGINE,
    "filling": ENGINE | {"auditing"},
    "batching": ENGINE,
    "demos": ENGINE | {"methods"},
    "cli": BASE | {"catalog", "records", "pipeline", "auditing", "batching"},
}
LAYERS = sorted({path.stem for path in PACKAGE.iterdir() if not path.name.startswith(("_", "py."))})


def imported_layers(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path}: relative import"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        yield from (name.split(".")[1] for name in names if name.startswith("workbook_engine."))


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_what_it_may(layer):
    files = [*(PACKAGE / layer).rglob("*.py"), *PACKAGE.glob(f"{layer}.py")]
    forbidden = {
        (path.name, other)
        for path in files
        for other in imported_layers(path)
        if other not in MAY_IMPORT[layer] | {layer}
    }
    assert files
    assert forbidden == set()
