"""An XlsxWriter worksheet that takes a block of formulas at once.

`write_formula` searches every formula for functions that layouts never use, which takes longer than all the rest of a
build. This leans on the library's internals, so its version is capped and a test holds the two to the same XML.
"""

from collections.abc import Sequence
from typing import Any
from xml.sax.saxutils import escape

from xlsxwriter.worksheet import Worksheet

from workbook_engine.book.address import column_letters
from workbook_engine.book.book import Value

_BETWEEN = "\0"  # in no formula


class FormulaSheet(Worksheet):  # type: ignore[misc]
    def write_formulas(
        self, positions: Sequence[tuple[int, int]], formulas: Sequence[str], values: Sequence[Value], look: Any
    ) -> None:
        """`positions` fill a rectangle, from its first corner to its last. A text value stays text, even "#N/A"."""
        if self._check_dimensions(*positions[0]) or self._check_dimensions(*positions[-1]):
            raise ValueError(f"{positions[-1]} is outside the sheet")
        style, table = look._get_xf_index(), self.table
        escaped = escape(_BETWEEN.join(formulas)).split(_BETWEEN)
        for (row, column), formula, value in zip(positions, escaped, values, strict=True):
            if isinstance(value, str):
                rest = f' t="str"><f>{formula}</f><v>{escape(self._escape_control_characters(value))}'
            else:
                rest = f"><f>{formula}</f><v>{value}"
            table[row][column] = f'<c r="{column_letters(column)}{row + 1}" s="{style}"{rest}</v></c>'

    def _write_cell(self, row: int, col: int, cell: object) -> None:
        if type(cell) is str:
            self.fh.write(cell)
        else:
            super()._write_cell(row, col, cell)
