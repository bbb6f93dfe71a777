"""The prefecture's table has a row for each stock: level and trend beside last year's, catch, and the caution."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from workbook_engine.batching.editions import KG_PER_TONNE
from workbook_engine.batching.state import Row
from workbook_engine.batching.summary import words as say
from workbook_engine.batching.summary.links import Links
from workbook_engine.book import Axis, Block, Paragraph, Section, Table, constant, fixed_axis
from workbook_engine.text import Term, Text, verbatim

_MOST_ROWS_ACROSS = 14  # with more stocks than this, the page stands upright
_LONGEST_CAUTION = 400  # characters
WIDTHS = (18, 7, 11, 11, 11, 11, 6, 10, 58)


def prefectures_table(rows: Sequence[Row], year: Term, links: Links) -> list[Section]:
    """Return the table and its footnotes. `rows` are those of stocks.csv, and `year` heads their years."""
    stocks = stock_axis(rows, links)
    cautions = [_caution(row) for row in rows]
    columns = [
        _words(say.LEVEL, rows, "level", say.LEVEL_WORDS, stocks),
        _words(say.TREND, rows, "trend", say.TREND_WORDS, stocks),
        _words(say.LAST_LEVEL, rows, "previous_level", say.LEVEL_WORDS, stocks),
        _words(say.LAST_TREND, rows, "previous_trend", say.TREND_WORDS, stocks),
        _words(say.BASIS, rows, "basis", say.BASES, stocks),
        numbers(year, rows, "year", stocks),
        numbers(say.CATCH, rows, "catch_kg", stocks, per=KG_PER_TONNE),
        constant(say.CAUTION, cautions, (stocks,)),
    ]
    return [Table(stocks, columns, caption=say.STOCKS_CAPTION, gap=0, room=cautions), *_footnotes(rows)]


def stock_axis(rows: Sequence[Row], links: Links) -> Axis:
    """Return an axis with a row for each stock, whose name opens its report."""
    stocks = fixed_axis(say.STOCK, [verbatim(row["stock"]) for row in rows])
    for position, row in enumerate(rows):
        if row["verdict"] != "failed":
            links.to_file(stocks.labels, (position,), row["workbook"])
    return stocks


def numbers(term: Term, rows: Sequence[Row], column: str, stocks: Axis, per: float = 1) -> Block:
    """Return `column` of the stocks' rows as a block, divided by `per`, as for kg to tonnes.

    A stock with no figure gets an empty cell.
    """
    return constant(term, np.array([row[column] for row in rows], dtype=float) / per, (stocks,))


def _words(term: Term, rows: Sequence[Row], column: str, words: Mapping[str, Text], stocks: Axis) -> Block:
    """Return a column of codes in words. Last year's are marked where they were recomputed and not reported."""
    shown = []
    for row in rows:
        text = words.get(row[column], say.NOT_KNOWN)
        is_recomputed = column.startswith("previous") and row["previous_basis"] == "recomputed"
        shown.append(say.RECOMPUTED.format(text) if is_recomputed and row[column] in words else text)
    return constant(term, shown, (stocks,))


def _caution(row: Row) -> Text:
    """Return a stock's verdict and its gravest caution. The others are counted, so that the table keeps to a page."""
    first, *others = row["caution"].split("\n")  # `Stock.row` gives a caution a line, with the open ones first
    if len(first) > _LONGEST_CAUTION:
        first = first[:_LONGEST_CAUTION] + "…"
    are_all_accepted = bool(first) and row["verdict"] == "good"
    verdict = say.ALL_ACCEPTED if are_all_accepted else say.VERDICTS[row["verdict"]]
    text = say.OF_STOCK.format(verdict, first) if first else verdict
    return text + say.MORE_CAUTIONS.format(len(others)) if others else text


def _footnotes(rows: Sequence[Row]) -> Iterator[Paragraph]:
    if any(row["previous_basis"] == "recomputed" for row in rows):
        yield Paragraph(say.RECOMPUTED_NOTE)
    if any(row["basis"] == "catch" for row in rows):
        yield Paragraph(say.BY_CATCH_NOTE)
    if any(row["level"] for row in rows):
        yield Paragraph(say.WHOLE_YEARS_NOTE)


def print_on_one_page(worksheet: Any, stocks: int) -> None:
    """Have the first sheet print on one A4 page, however many stocks it has."""
    worksheet.fit_to_pages(1, 1)
    worksheet.set_h_pagebreaks([])

    if stocks > _MOST_ROWS_ACROSS:
        worksheet.set_portrait()
    else:
        worksheet.set_landscape()
