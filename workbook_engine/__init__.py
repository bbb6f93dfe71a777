"""Excel workbooks of live formulas for fisheries age composition and stock size.

The names in `__all__` are the public API, and stay as they are. Everything in the submodules may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from workbook_engine.errors import InputError
from workbook_engine.version import VERSION as __version__  # noqa: N811

if TYPE_CHECKING:
    from workbook_engine.auditing import audit, diff, explain
    from workbook_engine.batching import batch, init
    from workbook_engine.demos.running import demo
    from workbook_engine.filling import fill
    from workbook_engine.pipeline.building import build, template
    from workbook_engine.pipeline.reading import read

# Loaded on first use, so that `--help` imports no numeric library.
_HOMES = {
    "audit": "auditing",
    "batch": "batching",
    "build": "pipeline.building",
    "demo": "demos.running",
    "diff": "auditing",
    "explain": "auditing",
    "fill": "filling",
    "init": "batching",
    "read": "pipeline.reading",
    "template": "pipeline.building",
}
__all__ = [
    "InputError",
    "__version__",
    "audit",
    "batch",
    "build",
    "demo",
    "diff",
    "explain",
    "fill",
    "init",
    "read",
    "template",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
