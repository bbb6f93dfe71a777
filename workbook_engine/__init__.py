"""Excel workbooks of live formulas for fisheries age composition and stock size.

The names in `__all__` are the public API, and stay as they are. Everything in the submodules may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from workbook_engine.errors import InputError
from workbook_engine.version import VERSION as __version__  # noqa: N811

if TYPE_CHECKING:
    from workbook_engine.batching.batch_command import batch
    from workbook_engine.batching.new_project.init_command import init
    from workbook_engine.building.build_command import build, template
    from workbook_engine.building.read_command import read
    from workbook_engine.checking.audit.audit_command import audit
    from workbook_engine.checking.diff.diff_command import diff
    from workbook_engine.checking.explain.explain_command import explain
    from workbook_engine.checking.fill.fill_command import fill
    from workbook_engine.checking.review.review_command import review
    from workbook_engine.demos.demo_command import demo

# Loaded on first use, so that `--help` imports no numeric library.
_HOMES = {
    "audit": "checking.audit.audit_command",
    "batch": "batching.batch_command",
    "build": "building.build_command",
    "demo": "demos.demo_command",
    "diff": "checking.diff.diff_command",
    "explain": "checking.explain.explain_command",
    "fill": "checking.fill.fill_command",
    "init": "batching.new_project.init_command",
    "read": "building.read_command",
    "review": "checking.review.review_command",
    "template": "building.build_command",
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
    "review",
    "template",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
