"""This gives a report its look.

Whatever comes from the checked file is written as text or a number, never a formula.
"""

from collections.abc import Sequence
from typing import Any, ClassVar

from workbook_engine.book.measure import ROW_HEIGHT, height_for, text_width
from workbook_engine.reopening.entered_cells import as_name
from workbook_engine.reopening.opened_workbook import shortened
from workbook_engine.text import Language, Text
from workbook_engine.xlsx import styles

_A4 = 9  # Excel's number for that paper
_LONGEST_SHRUNK = 30  # a longer text would shrink past reading


class ReportStyles:
    """These make the formats of one report workbook, each once, and write cells in them."""

    LINK: ClassVar[dict[str, Any]] = {"font_color": "#0563C1", "underline": 1}

    def __init__(self, workbook: Any, lang: Language) -> None:
        self._workbook = workbook
        self.lang = lang
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}

    def of(self, **look: Any) -> Any:
        """Return the format that has this `look` on top of the report's font."""
        key = tuple(sorted(look.items()))
        if key not in self._formats:
            base = {"font_name": styles.FONTS[self.lang], "font_size": 10, "valign": "vcenter"}
            self._formats[key] = self._workbook.add_format(base | look)
        return self._formats[key]

    def boxed(self, **look: Any) -> Any:
        """Return the format of a table's cell."""
        return self.of(**{"border": 1, "border_color": styles.LINE_GREY, "text_wrap": True} | look)

    def new_sheet(self, name: Text, widths: Sequence[float]) -> Any:
        """Add a sheet that prints on A4 on its side, one page wide."""
        sheet = self._workbook.add_worksheet(name[self.lang])
        sheet.hide_gridlines(2)  # on the screen and in print
        sheet.set_default_row(ROW_HEIGHT)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.set_paper(_A4)
        sheet.set_landscape()
        sheet.set_margins(0.5, 0.5, 0.7, 0.7)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&A&R&P / &N")  # the sheet's name at the left, and "page / pages" at the right
        return sheet

    def write_title(self, sheet: Any, title: Text) -> None:
        sheet.write_string(0, 0, title[self.lang], self.of(bold=True, font_size=14, font_color=styles.NAVY))
        sheet.set_row(0, 26)

    def write_across(self, sheet: Any, row: int, column: int, widths: Sequence[float], text: str, **look: Any) -> float:
        """Write words over columns of these widths. Make the row as high as they need, and return that height."""
        wrapped = self.of(text_wrap=True, align="left", **look)
        height = height_for(text, sum(widths))
        sheet.merge_range(row, column, row, column + len(widths) - 1, "", wrapped)
        sheet.write_string(row, column, text, wrapped)
        sheet.set_row(row, height)
        return height

    def write_value(self, sheet: Any, row: int, column: int, value: object, **look: Any) -> None:
        """Write one cell of a table, shrunk to fit."""
        look = {"text_wrap": False} | look
        if isinstance(value, float | int) and not isinstance(value, bool):
            sheet.write_number(row, column, value, self.boxed(num_format=_number_format(value), shrink=True, **look))
        else:
            text = shortened(" ".join(as_name(value).split()))
            sheet.write_string(row, column, text, self.boxed(shrink=text_width(text) <= _LONGEST_SHRUNK, **look))


def _number_format(number: float) -> str:
    """Choose a format that shows four or so digits of `number`."""
    if number != 0 and not 1e-3 <= abs(number) < 1e9:
        return "0.000E+00"
    if number == round(number):
        return "#,##0"
    if abs(number) >= 100:
        return "#,##0.00"
    return "0.0000"
