"""Each method describes itself to the registry with one `Method`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from importlib import import_module
from types import ModuleType
from typing import Any

from workbook_engine.options import Option
from workbook_engine.text import Text


@dataclass(frozen=True)
class Method:
    """This is what the commands need to know of a method without loading its numerics."""

    name: str
    title: Text
    summary: Text
    source: Text
    options: Sequence[Option]  # the main table first
    template_options: Sequence[Option]
    templates: Mapping[str, Mapping[str, Any]]  # the ready workbooks: file name and template options
    provides: Mapping[str, str] = field(default_factory=dict)  # kind of table: the result that it is made from
    order: int = 1000  # where it stands in lists of methods
    module_name: str = ""  # its folder, where that is not the name with underscores

    @property
    def module(self) -> str:
        """Return the name of the method's folder."""
        return self.module_name or self.name.replace("-", "_")

    def load(self, part: str) -> ModuleType:
        """Import the method's `inputs`, `layout` or `demo`. They need NumPy, so this waits until one is wanted."""
        return import_module(f"workbook_engine.methods.{self.module}.{part}")
