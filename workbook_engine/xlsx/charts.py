"""Native Excel charts from a book's charts."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from workbook_engine.book import Block, Book, Chart, Series
from workbook_engine.xlsx.styles import FONTS

# Okabe and Ito's colours, which readers with a colour deficiency can tell apart.
_COLOURS = ["#0072B2", "#E69F00", "#009E73", "#D55E00", "#56B4E9", "#CC79A7", "#555555", "#B8A900"]
_DASHES = ["solid", "dash", "round_dot"]
_MOST_LABELS = 25


def native_chart(workbook: Any, book: Book, chart: Chart) -> Any:
    drawn = [(series, *line) for series in chart.series for line in _lines(book, chart, series)]
    parts: dict[str, Any] = {}
    for number, (series, name, values) in enumerate(drawn):
        kind = "scatter" if chart.scatter else "column" if series.mark == "column" else "line"
        if kind not in parts:
            stacking = {"subtype": "stacked"} if chart.stacked and kind == "column" else {}
            parts[kind] = workbook.add_chart({"type": kind, **stacking})
        categories = _range(book, chart.x if series.x is None else series.x)
        parts[kind].add_series({"name": name, "categories": categories, "values": values} | _look(book, series, number))
    native, *overlaid = (parts[kind] for kind in sorted(parts))
    for part in overlaid:
        native.combine(part)
    _dress(native, book, chart)
    native.set_legend({"position": "bottom", "font": _font(book)} if len(drawn) > 1 else {"none": True})
    return native


def _range(book: Book, block: Block) -> list[Any]:
    place = book.places[block]
    return [place.sheet, *place.area(block.shape)]


def _formula(book: Book, block: Block) -> str:
    return "=" + book.places[block].absolute(block.shape)


def _lines(book: Book, chart: Chart, series: Series) -> Iterator[tuple[Any, list[Any]]]:
    """The name and the cells of each line or set of columns."""
    block = series.block
    if len(block.axes) == 1:
        yield (series.name or block.term)[book.lang], _range(book, block)
        return
    (along,) = (chart.x if series.x is None else series.x).axes
    (other,) = (axis for axis in block.axes if axis is not along)
    place = book.places[block]
    for step in range(other.size):
        first, last = (
            place.cell(tuple(end if axis is along else step for axis in block.axes)) for end in (0, along.size - 1)
        )
        # The heading above a column says "age 3" where the label itself says 3.
        heading = first._replace(row=first.row - 1)
        name = list(heading if place.down[block.axes.index(along)] else book.places[other.labels].cell((step,)))
        yield name, [place.sheet, first.row, first.column, last.row, last.column]


def _look(book: Book, series: Series, number: int) -> dict[str, Any]:
    lap, position = divmod(number, len(_COLOURS))
    colour = _COLOURS[position]
    look: dict[str, Any]
    if series.mark == "column":
        look = {"fill": {"color": colour, "transparency": 45 * (lap % 2)}, "gap": 60}
    elif series.mark == "line":
        line = {"color": colour, "width": 1.75, "dash_type": _DASHES[lap % len(_DASHES)]}
        look = {"line": line, "marker": {"type": "none"}}
    else:
        marker = {"type": "circle", "size": 5, "fill": {"color": colour}, "border": {"color": colour}}
        look = {"line": {"none": True}, "marker": marker}
    if series.whiskers:
        below, above = series.whiskers
        look["y_error_bars"] = {
            "type": "custom",
            "minus_values": _formula(book, below),
            "plus_values": _formula(book, above),
            "minus_data": below.numbers.tolist(),
            "plus_data": above.numbers.tolist(),
        }
    return look


def _font(book: Book, size: int = 9, *, bold: bool = False) -> dict[str, Any]:
    return {"name": FONTS[book.lang], "size": size, "bold": bold}


def _tick_format(block: Block) -> str:
    number_format = block.term.unit.number_format
    if "%" in number_format:
        return "0%"
    if "E+" in number_format:
        return "0.0E+00"
    largest = np.fmax.reduce(np.abs(block.values), axis=None, initial=0.0) if block.values.dtype != object else 0
    return "#,##0" if 100 <= largest < 1e12 and "," in number_format else "General"


def _dress(native: Any, book: Book, chart: Chart) -> None:
    fonts = {"name_font": _font(book), "num_font": _font(book)}
    x_axis: dict[str, Any] = {
        "name": (chart.x_title or chart.x.term.with_unit())[book.lang],
        "num_format": _tick_format(chart.x),
        "label_position": "low",
        **fonts,
    }
    y_axis: dict[str, Any] = {
        "name": chart.y_title[book.lang],
        "num_format": _tick_format(chart.series[0].block),
        "major_gridlines": {"visible": True, "line": {"color": "#DDDDDD"}},
        **fonts,
    }
    if not chart.scatter:
        x_axis["interval_unit"] = -(-chart.x.values.size // _MOST_LABELS)
    if chart.log_y:
        y_axis |= {"log_base": 10, "num_format": "0E+00", "crossing": "min"}
    native.set_title({"name": chart.title[book.lang], "name_font": _font(book, 11, bold=True)})
    native.set_x_axis(x_axis)
    native.set_y_axis(y_axis)
