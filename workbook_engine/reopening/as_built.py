"""A workbook records what its yellow and pink cells held when it was built, so that later changes can be told.

The record is compressed JSON in custom document properties. Excel, LibreOffice and openpyxl all keep those, and no
cell or formula depends on them. Formats 1 and 2 have no record, and removing a file's properties removes it.
"""

import base64
import json
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from workbook_engine.book import Book, Cell, Role
from workbook_engine.book.stamp import PROPERTY
from workbook_engine.frame.case import OR_OLDER
from workbook_engine.reopening.stamps import numbered_properties
from workbook_engine.xlsx.package import Package

FIRST_FORMAT_WITH_A_RECORD = 3
_RECORD = f"{PROPERTY}-built"
_LONGEST_PROPERTY = 250  # Excel cuts a document property at 255 characters
_LARGEST_RECORD = 2**25  # bytes, unpacked
_AS_SAVED = 1e-14  # relative. Some programs save 15 digits, and others 17

Record = dict[str, NDArray[Any]]


@dataclass(frozen=True)
class AsBuilt:
    """These are the yellow and the pink cells by name, as a case holds them."""

    inputs: Record
    solved: Record


def record_properties(book: Book) -> dict[str, str]:
    """Return the document properties that record the yellow and pink cells of `book`."""
    entries = {
        role.value: {name: values.ravel().tolist() for name, values in entries_of(book, role).items()}
        for role in (Role.INPUT, Role.SOLVED)
    }
    packed = zlib.compress(json.dumps(entries, separators=(",", ":")).encode())
    text = base64.b64encode(packed).decode()
    starts = range(0, len(text), _LONGEST_PROPERTY)
    return {f"{_RECORD}-{number}": text[start : start + _LONGEST_PROPERTY] for number, start in enumerate(starts, 1)}


def entries_of(book: Book, role: Role) -> Record:
    """Return the yellow or the pink cells of `book` by name, as reading them from its file would give them."""
    entries: Record = {}
    for block in book.with_role(role):
        if block.holds_text:
            entries[block.name] = np.array(book.values(block), dtype=object).reshape(block.shape)
        else:
            entries[block.name] = block.values
        if block.or_older is not None:
            entries[block.name + OR_OLDER] = block.or_older & ~np.isnan(block.values)
    return entries


def read_record(package: Package, blank: Book) -> AsBuilt | None:
    """Return what the yellow and pink cells held when the file was built, from its document properties.

    Return None if that record is missing or damaged, or does not fit the empty book `blank`.
    """
    try:
        packed = base64.b64decode(numbered_properties(package, _RECORD), validate=True)
        entries = json.loads(zlib.decompressobj().decompress(packed, _LARGEST_RECORD))
        return AsBuilt(
            inputs=_shaped(entries[Role.INPUT.value], entries_of(blank, Role.INPUT)),
            solved=_shaped(entries[Role.SOLVED.value], entries_of(blank, Role.SOLVED)),
        )
    except (ValueError, TypeError, LookupError, OverflowError, RecursionError, zlib.error):
        return None


def _shaped(recorded: dict[str, list[object]], blank: Record) -> Record:
    """Give each recorded list the shape and the type of its `blank` namesake."""
    shaped = {}
    for name, like in blank.items():
        values = list(map(str, recorded[name])) if like.dtype == object else recorded[name]
        shaped[name] = np.array(values, dtype=like.dtype).reshape(like.shape)
    return shaped


def differing_cells(book: Book, role: Role, built: Mapping[str, Any], held: Mapping[str, Any]) -> list[Cell]:
    """Return the layout's cells of this `role`, yellow or pink, whose entries have changed since the build.

    `built` has the entries at the build and `held` those in the file now, both by block name. Differences that mere
    saving causes, in last digits or line ends, do not count. A block that `built` lacks is not compared.
    """
    cells = []
    for block in book.with_role(role):
        if block.name not in built:
            continue
        before = built[block.name]
        after = held[block.name]
        if block.holds_text:
            differs = np.asarray(_tidied(before) != _tidied(after))
        else:
            differs = ~np.isclose(before, after, rtol=_AS_SAVED, atol=0.0, equal_nan=True)
        plus_group_name = block.name + OR_OLDER
        if plus_group_name in built:  # retyping 10 as 10+ is a change, although the number stays
            differs = differs | (built[plus_group_name] != held[plus_group_name])
        cells += [book.places[block].cell(tuple(index)) for index in np.argwhere(differs).tolist()]
    return cells


def _tidied(texts: NDArray[Any]) -> NDArray[Any]:
    """Return the texts with the line ends that programs change on saving made alike."""
    return np.reshape([text.replace("\r\n", "\n") for text in texts.flat], texts.shape)
