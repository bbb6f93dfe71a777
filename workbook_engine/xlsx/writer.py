"""Write a book: every formula with its value, so that viewers that never recalculate show numbers too."""

import io
import math
from collections.abc import Callable, Mapping
from datetime import datetime
from typing import Any

import xlsxwriter

from workbook_engine.book import Block, Book, Purpose, Role
from workbook_engine.book.arrange import LABEL_COLUMN, Page
from workbook_engine.book.book import Value
from workbook_engine.book.rule import PLUS_MARKS, Rule
from workbook_engine.frame import words as say
from workbook_engine.text import Language
from workbook_engine.xlsx import styles
from workbook_engine.xlsx.charts import native_chart
from workbook_engine.xlsx.formula_sheet import FormulaSheet
from workbook_engine.xlsx.printing import set_up_printing

_CREATED = datetime(2000, 1, 1)  # fixed, so that the same inputs give the same bytes
_TAB_COLOURS = {Purpose.RESULTS: "#3A9BDC", Purpose.INPUT: "#F2D600"}
_STILL_ALLOWED = {"format_columns": True, "format_rows": True, "objects": True}
_WIDEST_CHART, _INDENT = 900, 12  # pixels
_SMALLEST_NORMAL = 2.3e-308


def workbook_bytes(
    book: Book, properties: Mapping[str, str], finish: Callable[[Any, styles.Styles], None] | None = None
) -> bytes:
    """The .xlsx file, with custom document `properties`. `finish` may add what a book cannot hold, such as links."""
    stream = io.BytesIO()
    workbook = xlsxwriter.Workbook(stream, {"in_memory": True, "default_format_properties": styles.DEFAULT_FONT})
    workbook.set_properties({"title": book.pages[0].labels[0].text, "created": _CREATED})
    for name, value in properties.items():
        workbook.set_custom_property(name, value, "text")
    looks = styles.Styles(workbook, book.lang)
    for page in book.pages:
        _write_page(workbook, book, page, looks)
    for block in book.with_role(Role.INPUT, Role.SOLVED):
        workbook.define_name(defined_name(block), "=" + book.places[block].absolute(block.shape))
    if finish:
        finish(workbook, looks)
    workbook.close()
    return stream.getvalue()


def defined_name(block: Block) -> str:
    """The name by which any later version can find these cells, whatever its own layout."""
    return f"{block.role.value}_{block.name}"


def _write_page(workbook: Any, book: Book, page: Page, looks: styles.Styles) -> None:
    worksheet = workbook.add_worksheet(page.name, FormulaSheet)
    worksheet.hide_gridlines(2)
    worksheet.freeze_panes(*page.frozen)
    worksheet.protect("", _STILL_ALLOWED)
    if page.purpose in _TAB_COLOURS:
        worksheet.set_tab_color(_TAB_COLOURS[page.purpose])
    for column, width in enumerate(page.widths):
        worksheet.set_column(column, column, width)
    worksheet.set_default_row(page.row_height)
    for row, height in page.heights.items():
        worksheet.set_row(row, height)
    for label in page.labels:
        look = looks.named(label.style)
        if label.span > 1:
            worksheet.merge_range(label.row, label.column, label.row, label.column + label.span - 1, "", look)
        worksheet.write_string(label.row, label.column, label.text, look)
    for block in page.blocks:
        _write_block(worksheet, book, block, looks.of_block(block, book.places[block]))
        if block.rule:
            place = book.places[block]
            first = place.cell((0,) * len(block.axes)).a1
            worksheet.data_validation(*place.area(block.shape), _validation(block.rule, first, book.lang))
        if book.places[block].style in ("verdict", "finding"):
            _colour_by_mark(workbook, worksheet, book, block)
    for row, column, chart in page.charts:
        indent = 0 if column == LABEL_COLUMN else _INDENT
        width = sum(7 * width + 5 for width in page.widths[column : LABEL_COLUMN + page.text_span]) - indent - 8
        height = sum(page.heights.get(one, page.row_height) for one in range(row, row + chart.rows)) * 4 / 3 - 8
        native = native_chart(workbook, book, chart)
        native.set_size({"width": int(min(width, _WIDEST_CHART)), "height": int(height)})
        # Set off from the row's edge, or its border would print at the foot of the page before.
        where = {"x_offset": indent, "y_offset": 4, "description": chart.title[book.lang]}
        worksheet.insert_chart(row, column, native, where)
    set_up_printing(worksheet, page)


def _write_block(worksheet: Any, book: Book, block: Block, look: Any) -> None:
    positions, span = book.positions(block), book.places[block].span
    values = _storable(book.values(block), block)
    if span > 1:
        for row, column in positions:
            worksheet.merge_range(row, column, row, column + span - 1, "", look)
    if block.formula is not None:
        worksheet.write_formulas(positions, book.formulas(block), values, look)
        return
    for (row, column), value in zip(positions, values, strict=True):
        if value == "":
            worksheet.write_blank(row, column, None, look)
        elif isinstance(value, str):
            worksheet.write_string(row, column, value, look)
        else:
            worksheet.write_number(row, column, value, look)


def _storable(values: list[Value], block: Block) -> list[Value]:
    if math.inf in values or -math.inf in values:
        raise ValueError(f"{block.term.en!r} is infinite, which no cell can hold")
    return [value if isinstance(value, str) or abs(value) >= _SMALLEST_NORMAL else 0.0 for value in values]


def _validation(rule: Rule, first: str, lang: Language) -> dict[str, Any]:
    messages = {"error_title": say.REFUSED_TITLE[lang], "error_message": say.REFUSED.format(rule.describe())[lang]}
    if rule.text:
        return {"validate": "length", "criteria": "<=", "value": rule.longest, **messages}
    if rule.or_older:
        marked = (f'RIGHT({first},{len(mark)})="{mark}"' for mark in PLUS_MARKS[lang])
        return {"validate": "custom", "value": f"=OR(AND(ISNUMBER({first}),{first}>=0),{','.join(marked)})", **messages}
    # Excel has no "above a and at most b", so the lower end is nudged.
    minimum = rule.minimum + (1 if rule.whole else max(abs(rule.minimum) * 1e-12, 1e-30)) * rule.above_minimum
    kind = "integer" if rule.whole else "decimal"
    return {"validate": kind, "criteria": "between", "minimum": minimum, "maximum": rule.maximum, **messages}


def _colour_by_mark(workbook: Any, worksheet: Any, book: Book, block: Block) -> None:
    for mark, look in ((say.GOOD_MARK, styles.GOOD), (say.CAUTION_MARK, styles.CAUTION), (say.BAD_MARK, styles.BAD)):
        rule = {
            "type": "text",
            "criteria": "begins with",
            "value": mark[book.lang],
            "format": workbook.add_format(look),
        }
        worksheet.conditional_format(*book.places[block].area(block.shape), rule)
