"""A method's entry in the registry."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from importlib import import_module
from types import ModuleType
from typing import Any

from workbook_engine.options import Option
from workbook_engine.text import Text


@dataclass(frozen=True)
class Method:
    """What the commands need to know of a method without loading its numerics."""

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
        return self.module_name or self.name.replace("-", "_")

    def load(self, part: str) -> ModuleType:
        """Its `inputs`, `layout` or `demo`, which need NumPy."""
        return import_module(f"workbook_engine.methods.{self.module}.{part}")
