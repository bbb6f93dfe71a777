"""Workbooks of older formats. A folder a format holds only what today's layouts have superseded."""

from importlib import import_module
from types import ModuleType
from typing import NamedTuple

from workbook_engine.text import Text


class Titles(NamedTuple):
    title: Text
    summary: Text
    source: Text


def older_layout(number: int, folder: str) -> ModuleType | None:
    """A method's `layout` module as that format had it, unless today's still serves."""
    name = f"{__name__}.format{number}.methods.{folder}.layout"
    try:
        return import_module(name)
    except ModuleNotFoundError as missing:
        if not name.startswith(missing.name or "?"):
            raise
        return None
