"""This module makes the cells that a chart is drawn from.

Excel draws a cell that looks empty as 0 in a line, and one such x value spoils a scatter chart. So lines and points get
cells of their own: in a scatter chart a row with nothing to draw repeats a neighbour, and elsewhere it is 0.
"""

from dataclasses import replace

import numpy as np

from workbook_engine.book import Block, Chart, Series, working
from workbook_engine.book.arrange import heading
from workbook_engine.book.block import Selectable
from workbook_engine.book.expression import Literal
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, flag
from workbook_engine.book.walk import nodes
from workbook_engine.frame import words as say
from workbook_engine.frame.drawn_rows import drawn_rows
from workbook_engine.frame.gate import Gate
from workbook_engine.text import Language


def drawable(chart: Chart, lang: Language, gate: Gate | None = None) -> Chart:
    """Return the chart redirected to helper cells, so that cells which look empty do not distort it.

    With a `gate`, the chart shows nothing while an input is missing or wrong. Except in a scatter chart, an age axis is
    labelled with text so that it can show a plus group such as 10+.
    """
    (axis,) = chart.x.axes
    x = chart.x
    may_have_plus_group = x is axis.labels and axis.or_older is not None
    if may_have_plus_group and not chart.scatter:
        x = heading(axis, lang)
    return replace(chart, x=x, series=[_drawable_series(series, chart, gate) for series in chart.series])


def _drawable_series(series: Series, chart: Chart, gate: Gate | None) -> Series:
    """Return one series on cells that are safe to draw, by the rules at the top of this module."""
    if series.whiskers and gate:
        below, above = series.whiskers
        series = replace(series, whiskers=(_or_zero(below, gate), _or_zero(above, gate)))
    if chart.scatter:
        return _on_number_line(series, chart.x_of(series), gate)
    if series.mark == "column":  # a column of 0 looks the same as none
        shown = gate.shared_copy(series.block) if gate else series.block
        return replace(series, block=shown, name=series.name or series.block.term)
    if gate or _may_look_empty(series.block):
        return replace(series, block=_or_zero(series.block, gate))
    return series


def _on_number_line(series: Series, x: Block, gate: Gate | None) -> Series:
    """Return a scatter series in which each empty row repeats the point of a row that has one.

    A single x value that looks empty spoils a scatter chart in Excel, whereas a repeated point cannot be seen.
    """
    y = series.block
    if not (gate or _may_look_empty(y) or _may_look_empty(x)):
        return series
    rows = drawn_rows(_has_point(x, y, gate))
    if series.whiskers:
        below, above = series.whiskers
        series = replace(series, whiskers=(rows.of(below), rows.of(above)))
    return replace(series, block=rows.of(y), x=rows.of(x))


def _has_point(x: Block, y: Block, gate: Gate | None) -> Block:
    """Flag the rows that have an x and at least one y."""
    (rows,) = x.axes
    across = [axis for axis in y.axes if axis is not rows]
    y_in_row = y.over(*across) if across else y
    conditions = [ISNUMBER(x), COUNT(y_in_row) > 0]

    y_by_row = np.moveaxis(y.values, y.axes.index(rows), 0).reshape(rows.size, -1)
    has_point = ~np.isnan(x.values) & ~np.isnan(y_by_row).all(axis=1)
    if gate:
        conditions.append(gate.usable > 0)
        has_point &= gate.is_open
    return working(say.HAS_POINT, (rows,), flag(AND(*conditions)), has_point)


def _or_zero(block: Block, gate: Gate | None) -> Block:
    """Copy a block with 0 where it looks empty, and everywhere while the gate is shut."""
    formula = IF(ISNUMBER(block), block, 0)
    values = block.numbers
    if gate:
        formula = gate.formula(formula, otherwise=0)
        values = values * gate.is_open
    return working(block.term, block.axes, formula, values, scale=block.scale)


def _may_look_empty(block: Block) -> bool:
    """Say whether the block's formula, or that of the block which it merely repeats, can give ""."""
    if isinstance(block.formula, Selectable):
        return _may_look_empty(block.formula.reference().block)
    return any(isinstance(node, Literal) and node.value == "" for node in nodes(block.formula, block.shape))
