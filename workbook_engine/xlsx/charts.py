"""This module turns a book's charts into native Excel charts, saved with their values."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from workbook_engine.book import Axis, Block, Book, Cell, Chart, Series
from workbook_engine.xlsx.styles import FONTS

Options = dict[str, Any]  # as XlsxWriter takes them

# Okabe and Ito's colours, which readers with a colour deficiency can tell apart.
# Dark and light take turns, and lines and points differ in form too, for a report in black and white.
_COLUMN_COLOURS = ["#005A8D", "#F0B545", "#007A59", "#9AD3F2", "#B34700", "#E3B3CE", "#444444", "#D9D06A"]
_LINE_COLOURS = ["#0072B2", "#D55E00", "#009E73", "#555555", "#CC79A7", "#E69F00", "#56B4E9", "#B8A900"]
_UNDER_WHISKERS = "#7DBDE3"  # light enough for a black line to show on
_NESTED_COLOURS = ["#D3E8F5", "#1F3864"]  # the whole is pale, and its part dark
_PALER = 45  # percent of transparency, for columns past the last colour
_DASHES = ["solid", "dash", "round_dot", "dash_dot", "long_dash"]
_MARKERS = ["circle", "triangle", "square", "diamond"]
_MOST_IN_A_LEGEND_ROW = 4
_MOST_IN_A_SMALL_LEGEND = 8
_LABEL_ROOM = 70  # characters along the axis of a chart that stands beside a table
_SMALL_LABEL_ROOM = 36
_BETWEEN_LABELS = 2
_LEVEL = 360  # degrees. At a stated 0, LibreOffice lets labels run together
# Left to itself, a program gives most of a small chart to its words. These are shares of the chart's size.
_SMALL_PLOT = {"x": 0.21, "y": 0.16, "width": 0.75, "height": 0.54}
_SMALL_PLOT_BESIDE_LEGEND = _SMALL_PLOT | {"width": 0.58}


class _Trace(NamedTuple):
    """A trace is one line, or one set of columns or points. A series of a block with two axes has several."""

    series: Series
    cells: Options  # its name and its range, with their saved values


def native_chart(workbook: Any, book: Book, chart: Chart) -> Any:
    """Add `chart` to an XlsxWriter workbook. Columns and lines are two charts there, one laid over the other."""
    traces = [_Trace(series, cells) for series in chart.series for cells in _cells_of(book, chart, series)]
    by_kind: dict[str, Any] = {}
    for number, (series, cells) in enumerate(traces):
        kind = _kind(chart, series)
        if kind not in by_kind:
            stacking = {"subtype": "stacked"} if chart.stacked and kind == "column" else {}
            by_kind[kind] = workbook.add_chart({"type": kind, **stacking})
        x = chart.x_of(series)
        categories = {"categories": _range(book, x), "categories_data": _saved(book, x, as_text=not chart.scatter)}
        number_in_kind = sum(earlier.series.mark == series.mark for earlier in traces[:number])
        look = _look(chart, series, number, number_in_kind)
        by_kind[kind].add_series(cells | categories | look | _whiskers(book, series))
    native, *overlaid = (by_kind[kind] for kind in sorted(by_kind))  # "column" sorts first, so lines lie on top
    for other in overlaid:
        native.combine(other)
    native.set_title(_title(book, chart))
    native.set_x_axis(_x_axis(book, chart))
    native.set_y_axis(_y_axis(book, chart))
    native.set_legend(_legend(book, chart, len(traces)))
    if chart.is_small:
        native.set_plotarea(
            {"layout": _SMALL_PLOT_BESIDE_LEGEND if _is_tall_stack(chart, len(traces)) else _SMALL_PLOT}
        )
    return native


def _kind(chart: Chart, series: Series) -> str:
    """Return XlsxWriter's type of chart for a series. Among categories, points are a line that is not drawn."""
    if chart.scatter:
        return "scatter"
    if series.mark == "column":
        return "column"
    return "line"


def _range(book: Book, block: Block) -> list[Any]:
    """Return the block's cells as XlsxWriter takes a range."""
    place = book.places[block]
    return [place.sheet, *place.area(block.shape)]


def _formula(book: Book, block: Block) -> str:
    """Return the block's cells as a formula, such as `=Sheet!$B$2:$B$9`."""
    return "=" + book.places[block].absolute(block.shape)


def _saved(book: Book, block: Block, *, as_text: bool = False) -> list[Any]:
    """Return a block's values to save inside a chart, for viewers that do not recalculate.

    A text becomes None, which draws no point. With `as_text`, as for category labels, a block that has any words is
    returned wholly as text.
    """
    values = book.values(block)
    has_words = any(isinstance(value, str) and value for value in values)
    if as_text and has_words:
        return [value if isinstance(value, str) else f"{value:.15g}" for value in values]
    return [None if isinstance(value, str) else value for value in values]


def _cells_of(book: Book, chart: Chart, series: Series) -> Iterator[Options]:
    """Yield the name and the cells of each trace of a series.

    A block with one axis is one trace. A block with two has a trace that runs along the chart's x axis for each place
    on its other axis, such as each age, and a cell of the sheet names that trace.
    """
    block = series.block
    if len(block.axes) == 1:
        name = (series.name or block.term)[book.lang]
        yield {"name": name, "values": _range(book, block), "values_data": _saved(book, block)}
        return
    (x_axis,) = chart.x_of(series).axes
    (trace_axis,) = (axis for axis in block.axes if axis is not x_axis)
    points = np.reshape(np.array(_saved(book, block), dtype=object), block.shape)
    for step in range(trace_axis.size):
        first_cell = _cell_at(book, block, {x_axis: 0, trace_axis: step})
        last_cell = _cell_at(book, block, {x_axis: x_axis.size - 1, trace_axis: step})
        runs_down = book.places[block].down[block.axes.index(x_axis)]
        if runs_down:  # the heading above a column says "age 3" where the label itself says 3
            name_cell = first_cell._replace(row=first_cell.row - 1)
        else:
            name_cell = book.places[trace_axis.labels].cell((step,))
        name_block, _ = book.locate(name_cell) or (trace_axis.labels, ())
        yield {
            "name": list(name_cell),
            "name_data": [book.value_at(name_block, (step,))],
            "values": [first_cell.sheet, first_cell.row, first_cell.column, last_cell.row, last_cell.column],
            "values_data": points.take(step, block.axes.index(trace_axis)).tolist(),
        }


def _cell_at(book: Book, block: Block, position: dict[Axis, int]) -> Cell:
    return book.places[block].cell(tuple(position[axis] for axis in block.axes))


def _look(chart: Chart, series: Series, number: int, number_in_kind: int) -> Options:
    """Return XlsxWriter's options for the colour and style of one trace.

    The colour goes by its `number` in the chart. The dashes or marker go by `number_in_kind`, its place among traces
    with the same mark, so that they differ in black and white too.
    """
    rounds_of_colours, colour_number = divmod(number, len(_COLUMN_COLOURS))
    if series.mark == "column":
        look: Options = {"gap": 60, "border": {"color": "#333333", "width": 0.25}}
        if chart.nested:
            return look | {"fill": {"color": _NESTED_COLOURS[number % len(_NESTED_COLOURS)]}, "overlap": 100}
        colour = _UNDER_WHISKERS if series.whiskers and colour_number == 0 else _COLUMN_COLOURS[colour_number]
        return look | {"fill": {"color": colour, "transparency": _PALER if rounds_of_colours % 2 else 0}}
    colour = _LINE_COLOURS[colour_number]
    if series.mark == "line":
        dashes = _DASHES[number_in_kind % len(_DASHES)]
        return {"line": {"color": colour, "width": 1.75, "dash_type": dashes}, "marker": {"type": "none"}}
    form = _MARKERS[number_in_kind % len(_MARKERS)]
    marker = {"type": form, "size": 5, "fill": {"color": colour}, "border": {"color": colour}}
    return {"line": {"none": True}, "marker": marker}


def _whiskers(book: Book, series: Series) -> Options:
    """Return the options for a series' error bars, whose lengths below and above come from two blocks."""
    if not series.whiskers:
        return {}
    below, above = series.whiskers
    bars = {
        "type": "custom",
        "minus_values": _formula(book, below),
        "plus_values": _formula(book, above),
        "minus_data": below.numbers.tolist(),
        "plus_data": above.numbers.tolist(),
    }
    return {"y_error_bars": bars}


def _font(book: Book, size: int = 9, *, bold: bool = False) -> Options:
    return {"name": FONTS[book.lang], "size": size, "bold": bold}


def _title(book: Book, chart: Chart) -> Options:
    """Return the options for the title, which is taken from a cell if the chart has a live one."""
    font = _font(book, 10 if chart.is_small else 11, bold=True)
    if chart.live_title is None:
        return {"name": chart.title[book.lang], "name_font": font}
    return {"name": _formula(book, chart.live_title), "data": book.values(chart.live_title), "name_font": font}


def _legend(book: Book, chart: Chart, trace_count: int) -> Options:
    """Return the options for the legend: none for one trace, at the side of a tall stack, and otherwise below."""
    if trace_count <= 1:
        return {"none": True}
    if not _is_tall_stack(chart, trace_count):
        return {"position": "bottom", "font": _font(book)}
    is_crowded = chart.is_small and trace_count > _MOST_IN_A_SMALL_LEGEND
    return {"position": "right", "font": _font(book, 6) if is_crowded else _font(book)}


def _is_tall_stack(chart: Chart, trace_count: int) -> bool:
    """Say whether the chart stacks so many traces that its legend belongs at the side, not in a row below."""
    return chart.stacked and trace_count > _MOST_IN_A_LEGEND_ROW


def _x_axis(book: Book, chart: Chart) -> Options:
    """Return the options for the x axis. Categories that are numbers stay level, and are thinned out to fit."""
    axis: Options = {
        "name": (chart.x_title or chart.x.term.with_unit())[book.lang],
        "num_format": _tick_format(chart.x),
        "label_position": "low",
        "name_font": _font(book),
        "num_font": _font(book),
    }
    if not chart.scatter:
        axis["interval_unit"] = _label_interval(book, chart.x, _SMALL_LABEL_ROOM if chart.is_small else _LABEL_ROOM)
        if not chart.x.holds_text:
            axis["num_font"]["rotation"] = _LEVEL
    if chart.is_small:  # its years speak for themselves
        del axis["name"]
    return axis


def _y_axis(book: Book, chart: Chart) -> Options:
    """Return the options for the y axis, whose ticks take their format from the first series."""
    axis: Options = {
        "name": chart.y_title[book.lang],
        "num_format": _tick_format(chart.series[0].block),
        "major_gridlines": {"visible": True, "line": {"color": "#DDDDDD"}},
        "name_font": _font(book),
        "num_font": _font(book),
    }
    if _has_columns_on_zero(chart):
        axis["min"] = 0  # columns of like height would otherwise be cut off at the foot
    if chart.log_y:
        axis |= {"log_base": 10, "num_format": "0E+00", "crossing": "min"}
    return axis


def _has_columns_on_zero(chart: Chart) -> bool:
    """Say whether the chart has columns that rise from 0, and nothing below that."""
    if chart.scatter:
        return False
    columns = [series.block.numbers for series in chart.series if series.mark == "column"]
    has_height = any(heights.max() > 0 for heights in columns)
    return has_height and all(series.block.numbers.min() >= 0 for series in chart.series)


def _tick_format(block: Block) -> str:
    """Return a number format for an axis. Its ticks are round numbers, so the block's own decimals would be noise."""
    number_format = block.term.unit.number_format
    if "%" in number_format:
        return "0%"
    if "E+" in number_format:
        return "0.0E+00"
    separates_thousands = "," in number_format
    if block.values.dtype == object or not separates_thousands:
        return "General"
    largest = np.fmax.reduce(np.abs(block.values), axis=None, initial=0.0)
    has_whole_ticks = 100 <= largest < 1e12  # larger numbers are left to General, which gives them an exponent
    return "#,##0" if has_whole_ticks else "General"


def _label_interval(book: Book, labels: Block, room: int) -> int:
    """Return n such that labelling every nth category fits an axis `room` characters long.

    Only numbers are thinned out in this way. Names are all shown.
    """
    if labels.holds_text:
        return 1
    values = book.values(labels)
    widest = max((len(f"{value:.4g}") for value in values if isinstance(value, float)), default=1)
    return math.ceil(len(values) * (widest + _BETWEEN_LABELS) / room)
