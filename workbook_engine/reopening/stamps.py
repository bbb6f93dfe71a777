"""The stamp of a saved workbook is found here. Anyone may have written it, so nothing in it is taken on trust."""

import json
from collections.abc import Iterator
from itertools import count, takewhile
from typing import Any

from workbook_engine.book.stamp import PROPERTY, Stamp
from workbook_engine.errors import InputError
from workbook_engine.frame import words as frame
from workbook_engine.frame.registry import METHODS
from workbook_engine.reopening import words as say
from workbook_engine.text import LANGUAGES
from workbook_engine.version import WORKBOOK_FORMAT
from workbook_engine.xlsx.package import Package

_OPENING = f'{{"{PROPERTY}":'
_LONGEST_STAMP = 32_767  # what the cell on the About sheet can hold
_LONGEST_REASON = 60
_LONGEST_METHOD_NAME = 40
_FIELDS = {"method": str, "lang": str, "settings": dict, "format": int, "version": str}


def is_stamped(package: Package) -> bool:
    """Tell whether the file has a stamp. This is quick on a large table, since only an About sheet is read."""
    return bool(_in_properties(package)) or any(_on_sheets(package, _about_sheets(package)))


def read_stamp(package: Package) -> Stamp:
    """Read the stamp from the properties, or from the About sheet where those were removed or spoiled."""
    failures = []
    for text in filter(None, _copies(package)):
        try:
            return _parsed(text)
        except (ValueError, RecursionError) as error:
            failures.append(str(error))
    if failures:
        raise InputError(say.BAD_STAMP.format(failures[0][:_LONGEST_REASON]))
    raise InputError(say.NOT_OURS)


def _copies(package: Package) -> Iterator[str]:
    """Yield the text of each copy of the stamp, the most reliable first."""
    yield _in_properties(package)
    yield from _on_sheets(package, _about_sheets(package))
    yield from (text for text in package.strings if text.startswith(_OPENING))  # on a sheet of another name


def _in_properties(package: Package) -> str:
    return numbered_properties(package, PROPERTY)


def numbered_properties(package: Package, name: str) -> str:
    """Join the document properties `name-1`, `name-2` and so on, over which a long text was spread."""
    parts = (package.properties.get(f"{name}-{number}", "") for number in count(1))
    return "".join(takewhile(bool, parts))


def _about_sheets(package: Package) -> list[str]:
    return [name for lang in LANGUAGES if (name := package.sheet_called(frame.ABOUT_SHEET[lang]))]


def _on_sheets(package: Package, sheets: list[str]) -> Iterator[str]:
    """Yield the text of each cell on `sheets` that begins like a stamp."""
    values = (value for sheet in sheets for value in package.cells(sheet).values.values())
    return (value for value in values if isinstance(value, str) and value.startswith(_OPENING))


def _parsed(text: str) -> Stamp:
    """Return the stamp that `text` spells. Raise `ValueError` if it is damaged, and `InputError` if it is too new."""
    if len(text) > _LONGEST_STAMP:
        raise ValueError(f"{len(text):,} > {_LONGEST_STAMP:,}")
    whole = json.loads(text)
    fields: Any = whole.get(PROPERTY) if isinstance(whole, dict) else None
    if not isinstance(fields, dict) or type(fields.get("format")) is not int or fields["format"] < 1:
        raise ValueError("format")
    # Before the other fields, which a newer format may have changed.
    if fields["format"] > WORKBOOK_FORMAT:
        raise InputError(say.NEWER_FORMAT.format(format=fields["format"], known=WORKBOOK_FORMAT))
    for name, kind in _FIELDS.items():
        if not isinstance(fields.get(name), kind):
            raise ValueError(name)
    if fields["lang"] not in LANGUAGES:
        raise ValueError("lang")
    if fields["method"] not in METHODS:
        raise InputError(say.UNKNOWN_METHOD.format(ascii(fields["method"][:_LONGEST_METHOD_NAME])))
    return Stamp(**{name: fields[name] for name in _FIELDS})
