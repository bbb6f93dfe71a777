"""Our own workbooks without their stamp, and faults planted in their repeated blocks."""

import re

from openpyxl.utils import column_index_from_string, get_column_letter

from tests.editing import CORNER, REFERENCE, Editor
from workbook_engine.book import Role
from workbook_engine.book.address import Cell
from workbook_engine.building.build_command import as_bytes
from workbook_engine.xlsx.formula_text import filled, only_reference

FEWEST_CELLS = 4  # that one formula fills, for a block to count as repeated


def unstamped(layout):
    editor = Editor(as_bytes(layout))
    editor.parts = {name: text.replace("workbook-engine", "some-program") for name, text in editor.parts.items()}
    return editor.as_bytes()


def repeated_blocks(layout):
    """For each block that is one formula filled over all of it, its cells with their formulas and values."""
    book = layout.book
    for block in book.with_role(Role.WORKING, Role.ANSWER):
        if block.formula is not None and block.values.size >= FEWEST_CELLS:
            cells = [Cell(book.places[block].sheet, *position) for position in book.positions(block)]
            formulas, first = list(book.formulas(block)), cells[0]
            if formulas == [filled(formulas[0], cell.row - first.row, cell.column - first.column) for cell in cells]:
                yield list(zip(cells, formulas, book.values(block), strict=True))


def _edited_reference(formula, random, change, *, ranges=False):
    found = [match for match in REFERENCE.finditer(formula) if match["area"] and (":" in match["area"]) == ranges]
    if not found:
        return None
    match = random.choice(found)
    area = change(match["area"])
    return area and formula[: match.start("area")] + area + formula[match.end("area") :]


def _moved(corner, down, across):
    column_mark, letters, row_mark, row = CORNER.fullmatch(corner).groups()
    return f"{column_mark}{get_column_letter(column_index_from_string(letters) + across)}{row_mark}{int(row) + down}"


def _shortened(area):
    first, last = area.split(":")
    rows, columns = only_reference(area).area("").shape
    return rows * columns > 2 and f"{first}:{_moved(last, -(rows > 1), -(rows == 1))}"


def _other_operator(formula, random):
    found = [match for match in re.finditer(r'"[^"]*"|\'[^\']*\'|(?<=[\w)])(?<!\dE)([-+*/])', formula) if match[1]]
    if not found:
        return None
    at = random.choice(found).start()
    return formula[:at] + {"+": "-", "-": "+", "*": "/", "/": "*"}[formula[at]] + formula[at + 1 :]


# Each gives a number, a formula, or nothing where the cell does not lend itself to it.
FAULTS = {
    "its value pasted": lambda formula, value, random: value,
    "another number typed": lambda formula, value, random: float(f"{value * 1.1 + 1:.3g}"),
    "a reference one off": lambda formula, value, random: _edited_reference(
        formula, random, lambda area: _moved(area, *random.choice([(1, 0), (-1, 0), (0, 1)]))
    ),
    "a range one short": lambda formula, value, random: _edited_reference(formula, random, _shortened, ranges=True),
    "a lost $": lambda formula, value, random: _edited_reference(
        formula, random, lambda area: "$" in area and area.replace("$", "")
    ),
    "another operator": lambda formula, value, random: _other_operator(formula, random),
    "a factor added": lambda formula, value, random: f"({formula})*1.1",
}


def planted(content, blocks, fault, random):
    """The file with one fault, and its cell. Every block is as likely, so most faults fall in small ones."""
    for _ in range(50):
        cell, formula, value = random.choice(random.choice(blocks))
        wrong = FAULTS[fault](formula, value, random) if isinstance(value, float) else None
        if isinstance(wrong, float):
            return Editor(content).enter(cell.sheet, cell.a1, wrong).as_bytes(), cell
        if wrong:
            return Editor(content).formula(cell.sheet, cell.a1, wrong).as_bytes(), cell
    return None


def cells_of(remark):
    return set(only_reference(remark.cell).area(remark.sheet).cells())
