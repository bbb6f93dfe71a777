"""Native Excel charts from a book's charts."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from workbook_engine.book import Block, Book, Chart, Series
from workbook_engine.xlsx.styles import FONTS

# Okabe and Ito's colours, which readers with a colour deficiency can tell apart.
# Dark and light take turns, and lines and points differ in form too, for a report in black and white.
_COLOURS = ["#005A8D", "#F0B545", "#007A59", "#9AD3F2", "#B34700", "#E3B3CE", "#444444", "#D9D06A"]
_LINE_COLOURS = ["#0072B2", "#D55E00", "#009E73", "#555555", "#CC79A7", "#E69F00", "#56B4E9", "#B8A900"]
_UNDER_WHISKERS = "#7DBDE3"
_DASHES = ["solid", "dash", "round_dot", "dash_dot", "long_dash"]
_MARKERS = ["circle", "triangle", "square", "diamond"]
_MOST_IN_A_LEGEND_ROW = 4
_LEVEL = 360  # XlsxWriter's way to ask for no rotation
_LABEL_ROOM = 70  # characters along the axis of the narrowest chart


def native_chart(workbook: Any, book: Book, chart: Chart) -> Any:
    drawn = [(series, cells) for series in chart.series for cells in _lines(book, chart, series)]
    parts: dict[str, Any] = {}
    for number, (series, cells) in enumerate(drawn):
        if chart.scatter:
            kind = "scatter"
        elif series.mark == "column":
            kind = "column"
        else:
            kind = "line"
        if kind not in parts:
            stacking = {"subtype": "stacked"} if chart.stacked and kind == "column" else {}
            parts[kind] = workbook.add_chart({"type": kind, **stacking})
        x = chart.x if series.x is None else series.x
        categories = {"categories": _range(book, x), "categories_data": _saved(book, x, as_text=not chart.scatter)}
        alike = sum(other.mark == series.mark for other, _ in drawn[:number])
        parts[kind].add_series(cells | categories | _look(book, series, number, alike))
    native, *overlaid = (parts[kind] for kind in sorted(parts))
    for part in overlaid:
        native.combine(part)
    _dress(native, book, chart)
    if chart.stacked and len(drawn) > _MOST_IN_A_LEGEND_ROW:
        position = "right"
    else:
        position = "bottom"
    native.set_legend({"position": position, "font": _font(book)} if len(drawn) > 1 else {"none": True})
    return native


def _range(book: Book, block: Block) -> list[Any]:
    place = book.places[block]
    return [place.sheet, *place.area(block.shape)]


def _saved(book: Book, block: Block, *, as_text: bool = False) -> list[Any]:
    """The points that a viewer draws without recalculating. A number is left out where the cell looks empty."""
    values = book.values(block)
    if as_text and any(isinstance(value, str) and value for value in values):
        return [value if isinstance(value, str) else f"{value:.15g}" for value in values]
    return [None if isinstance(value, str) else value for value in values]


def _formula(book: Book, block: Block) -> str:
    return "=" + book.places[block].absolute(block.shape)


def _lines(book: Book, chart: Chart, series: Series) -> Iterator[dict[str, Any]]:
    """The name and the cells of each line or set of columns."""
    block = series.block
    if len(block.axes) == 1:
        name = (series.name or block.term)[book.lang]
        yield {"name": name, "values": _range(book, block), "values_data": _saved(book, block)}
        return
    (along,) = (chart.x if series.x is None else series.x).axes
    (other,) = (axis for axis in block.axes if axis is not along)
    place = book.places[block]
    points = np.reshape(np.array(_saved(book, block), dtype=object), block.shape)
    for step in range(other.size):
        first, last = (
            place.cell(tuple(end if axis is along else step for axis in block.axes)) for end in (0, along.size - 1)
        )
        # The heading above a column says "age 3" where the label itself says 3.
        heading = first._replace(row=first.row - 1)
        if place.down[block.axes.index(along)]:
            label = heading
        else:
            label = book.places[other.labels].cell((step,))
        labels, _ = book.locate(label) or (other.labels, ())
        yield {
            "name": list(label),
            "name_data": [book.value_at(labels, (step,))],
            "values": [place.sheet, first.row, first.column, last.row, last.column],
            "values_data": points.take(step, block.axes.index(other)).tolist(),
        }


def _look(book: Book, series: Series, number: int, alike: int) -> dict[str, Any]:
    """`alike` series with the same mark came before it."""
    lap, position = divmod(number, len(_COLOURS))
    colour = (_COLOURS if series.mark == "column" else _LINE_COLOURS)[position]
    if series.whiskers and series.mark == "column" and not position:
        colour = _UNDER_WHISKERS
    look: dict[str, Any]
    if series.mark == "column":
        look = {"fill": {"color": colour, "transparency": 45 * (lap % 2)}, "gap": 60}
        look["border"] = {"color": "#333333", "width": 0.25}
    elif series.mark == "line":
        line = {"color": colour, "width": 1.75, "dash_type": _DASHES[alike % len(_DASHES)]}
        look = {"line": line, "marker": {"type": "none"}}
    else:
        marker = {
            "type": _MARKERS[alike % len(_MARKERS)],
            "size": 5,
            "fill": {"color": colour},
            "border": {"color": colour},
        }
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
    if block.values.dtype != object:
        largest = np.fmax.reduce(np.abs(block.values), axis=None, initial=0.0)
    else:
        largest = 0
    if 100 <= largest < 1e12 and "," in number_format:
        return "#,##0"
    return "General"


def _label_interval(book: Book, labels: Block) -> int:
    """Every so many numbers are labelled, so that they do not run together. No name is left out."""
    values = book.values(labels)
    widest = max(len(f"{value:.4g}") if isinstance(value, float) else 0 for value in values)
    if not labels.holds_text:
        return max(1, -(-len(values) * (max(widest, 1) + 2) // _LABEL_ROOM))
    return 1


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
        x_axis["interval_unit"] = _label_interval(book, chart.x)
        if not chart.x.holds_text:  # LibreOffice leaves labels out only if it may not turn them
            x_axis["num_font"] = _font(book) | {"rotation": _LEVEL}
    columns = [series.block.numbers for series in chart.series if series.mark == "column"]
    if (
        columns
        and not chart.scatter
        and max(map(np.max, columns)) > 0 <= min(np.min(s.block.numbers) for s in chart.series)
    ):
        y_axis["min"] = 0  # columns of like height would otherwise be cut off at the foot
    if chart.log_y:
        y_axis |= {"log_base": 10, "num_format": "0E+00", "crossing": "min"}
    title: dict[str, Any] = {"name": chart.title[book.lang], "name_font": _font(book, 11, bold=True)}
    if chart.live_title is not None:
        title |= {"name": _formula(book, chart.live_title), "data": book.values(chart.live_title)}
    native.set_title(title)
    native.set_x_axis(x_axis)
    native.set_y_axis(y_axis)
