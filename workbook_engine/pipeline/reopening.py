"""From a saved workbook back to its case."""

import json
import zipfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import openpyxl

from workbook_engine.book import Role
from workbook_engine.book.stamp import PROPERTY
from workbook_engine.files import reading
from workbook_engine.layouts import lay_out
from workbook_engine.layouts.case import Case
from workbook_engine.xlsx.values import saved_values


def is_ours(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as package:
            return PROPERTY.encode() in package.open("docProps/custom.xml").read(100_000)
    except (OSError, KeyError, zipfile.BadZipFile):
        return False


def reopen(path: Path) -> Case:
    """The inputs and solved numbers as the file holds them."""
    with reading(path):
        content = path.read_bytes()
    properties = openpyxl.load_workbook(path, read_only=True).custom_doc_props  # type: ignore[attr-defined]
    stamp = json.loads("".join(p.value for p in properties if p.name.startswith(PROPERTY)))[PROPERTY]
    empty = Case(stamp["method"], stamp["lang"], stamp["settings"], solved={})
    book, grids = lay_out(empty).book, saved_values(content)
    found: dict[Role, dict[str, object]] = {Role.INPUT: {}, Role.SOLVED: {}}
    for block in book.with_role(*found):
        cells = [grids[book.places[block].sheet][row][column] for row, column in book.positions(block)]
        if block.holds_text:
            values = np.array(["" if cell is None else str(cell) for cell in cells], dtype=object)
        else:
            values = np.array(cells, dtype=float)
        found[block.role][block.name] = values.reshape(block.shape)
    return replace(empty, inputs=found[Role.INPUT], solved=found[Role.SOLVED])
