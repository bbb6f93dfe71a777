"""The cells that a chart is drawn from.

Excel draws a cell that looks empty as 0 in a line, and one such x value spoils a scatter chart. So lines and points get
cells of their own: in a scatter chart a row with nothing to draw repeats a neighbour, and elsewhere it is 0.
"""

from dataclasses import dataclass, field, replace

import numpy as np

from workbook_engine.book import Block, Chart, Expr, Role, Series, working
from workbook_engine.book.arrange import heading
from workbook_engine.book.block import Selectable
from workbook_engine.book.expression import Literal, Operand
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, echo, flag
from workbook_engine.book.walk import nodes
from workbook_engine.frame import words as say
from workbook_engine.frame.drawn_rows import drawn_rows
from workbook_engine.text import Language


@dataclass
class Gate:
    """Makes copies that show nothing unless the flag `usable` is 1."""

    usable: Block
    figure: Block  # the one to report
    copies: dict[Block, Block] = field(default_factory=dict)

    @property
    def is_open(self) -> bool:
        return self.usable.value > 0

    def formula(self, formula: Operand, otherwise: Operand) -> Expr:
        return IF(self.usable > 0, formula, otherwise)

    def copy(self, block: Block, role: Role = Role.WORKING) -> Block:
        values = block.values if self.is_open else np.full(block.shape, np.nan)
        copy = Block(
            term=block.term,
            axes=block.axes,
            role=role,
            values=values,
            formula=self.formula(echo(block), ""),
            scale=block.scale,
        )
        self.copies.setdefault(block, copy)
        return copy


def drawable(chart: Chart, lang: Language, gate: Gate | None = None) -> Chart:
    """The chart on cells that are safe to draw. Behind a gate it shows nothing while that is shut."""
    (axis,) = chart.x.axes
    if chart.x is axis.labels and axis.or_older is not None and not chart.scatter:
        x = heading(axis, lang)
    else:
        x = chart.x
    return replace(chart, x=x, series=[_drawable(series, chart, gate) for series in chart.series])


def _drawable(series: Series, chart: Chart, gate: Gate | None) -> Series:
    y = series.block
    x = chart.x if series.x is None else series.x
    if series.whiskers and gate:
        series = replace(series, whiskers=(_or_zero(series.whiskers[0], gate), _or_zero(series.whiskers[1], gate)))
    if series.mark == "column" and not chart.scatter:
        if gate:
            shown = gate.copies[y] if y in gate.copies else gate.copy(y)
        else:
            shown = y
        return replace(series, block=shown, name=series.name or y.term)
    if not (gate or _may_look_empty(y) or (chart.scatter and _may_look_empty(x))):
        return series
    if not chart.scatter:
        return replace(series, block=_or_zero(y, gate))
    (axis,) = x.axes
    across = [other for other in y.axes if other is not axis]
    has_y = ~np.isnan(np.moveaxis(y.values, y.axes.index(axis), 0).reshape(axis.size, -1)).all(axis=1)
    whole = AND(ISNUMBER(x), COUNT(y.over(*across) if across else y) > 0, *([gate.usable > 0] if gate else []))
    is_whole = has_y & ~np.isnan(x.values) & (not gate or gate.is_open)
    rows = drawn_rows(working(say.HAS_POINT, (axis,), flag(whole), is_whole))
    whiskers = series.whiskers and (rows.of(series.whiskers[0]), rows.of(series.whiskers[1]))
    return replace(series, block=rows.of(y), x=rows.of(x), whiskers=whiskers)


def _or_zero(block: Block, gate: Gate | None) -> Block:
    number = IF(ISNUMBER(block), block, 0)
    values = block.numbers * (not gate or gate.is_open)
    return working(block.term, block.axes, gate.formula(number, 0) if gate else number, values, scale=block.scale)


def _may_look_empty(block: Block) -> bool:
    if isinstance(block.formula, Selectable):
        return _may_look_empty(block.formula.reference().block)
    return any(isinstance(node, Literal) and node.value == "" for node in nodes(block.formula, block.shape))
