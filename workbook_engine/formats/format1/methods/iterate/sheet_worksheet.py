"""The Sagami worksheet: one sheet an iteration, and a sheet that shows them settle."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workbook_engine.book import (
    Axis,
    Block,
    Chart,
    Expr,
    Figures,
    Footer,
    Section,
    Series,
    Sheet,
    Table,
    constant,
    working,
)
from workbook_engine.book.functions import IF, MAX, SUMSQ, ratio
from workbook_engine.formats.format1.fishery import words as common_then
from workbook_engine.formats.format1.fishery.classes.cells import Classes
from workbook_engine.formats.format1.fishery.key.cells import Key
from workbook_engine.formats.format1.fishery.key.numerics import VANISHED
from workbook_engine.formats.format1.frame import words as frame_words_then
from workbook_engine.formats.format1.methods.iterate import words as say_then
from workbook_engine.formats.format1.methods.iterate.numerics import Step, iterate
from workbook_engine.limits import check_size
from workbook_engine.text import Text

_CHART_FLOOR = 1e-10


@dataclass(frozen=True)
class _Worksheet:
    sheet: Sheet
    start_by_age: Block
    numbers: Block
    composition: Block
    following: Block
    fitted: Block


@dataclass(frozen=True)
class Iterated:
    classes: Classes
    key: Key
    numbers: Block  # by age, after the last iteration
    composition: Block  # the key with each age's sum made 1
    history: Block
    change: Block
    sum_sq_change: Block
    plotted: Block
    counted: Block
    fitted: Block
    unassigned: Block
    total_unassigned: Block
    sheets: list[Sheet]

    def fit_chart(self) -> Chart:
        series = [Series(self.counted), Series(self.fitted, "column" if self.classes.axis.size <= 20 else "line")]
        return Chart(say_then.FIT_CHART, self.classes.axis.labels, series, common_then.FISH_AXIS)


def convergence_chart(iterations: Axis, series: list[Series]) -> Chart:
    return Chart(say_then.CONVERGENCE_CHART, iterations.labels, series, say_then.SUM_SQ_CHANGE, log_y=True)


def iterated(
    classes: Classes, key: Key, iterations: Axis, named: Callable[[Text], Text] = lambda text: text
) -> Iterated:
    """`named` tells the sheets apart where a book iterates more than one sample."""
    rows, ages = key.chances.axes
    check_size("cells", iterations.size * 4 * (rows.size + 2) * (ages.size + 2))
    result = iterate(classes.counts.numbers, key.chances.numbers, iterations.size)
    worksheets: list[_Worksheet] = []
    for number, step in enumerate(result.steps, 1):
        before = worksheets[-1].following if worksheets else key.chances
        worksheets.append(_worksheet(number, before, classes.counts, step, named))
    first, last = worksheets[0], worksheets[-1]
    total = classes.total.value

    history = working(say_then.HISTORY, (iterations, ages), lambda k, _: worksheets[k].numbers, result.numbers)
    since_start, since_last = history - first.start_by_age, history - history.shift(iterations, -1)
    change = working(
        say_then.CHANGE, history.axes, lambda k, _: since_last if k else since_start, result.changes, scale=total
    )
    squares = working(
        say_then.SUM_SQ_CHANGE, (iterations,), SUMSQ(change.over(ages)), result.sum_sq_change, scale=total
    )
    floor = constant(say_then.CHART_FLOOR, _CHART_FLOOR)
    plotted = working(
        say_then.PLOTTED, (iterations,), MAX(squares, floor), np.maximum(squares.values, _CHART_FLOOR), scale=total
    )

    counted = working(classes.counts.term, (rows,), classes.counts, classes.counts.numbers)
    fitted = working(common_then.FITTED, (rows,), last.fitted, last.fitted.values)
    unassigned = working(
        common_then.UNASSIGNED, (rows,), IF(key.chances.total(ages) > 0, 0, counted), result.unassigned
    )
    totals = [working(column.term, (), column.total(), column.values.sum()) for column in (counted, fitted, unassigned)]
    sections: list[Section] = [
        Table(iterations, [history]),
        Table(iterations, [change, squares, plotted]),
        Figures([floor]),
        Table(rows, [counted, fitted, unassigned], [Footer(totals, common_then.TOTAL)], say_then.FIT_CAPTION),
    ]
    summary = Sheet(named(say_then.CONVERGENCE_SHEET), named(say_then.CONVERGENCE_TITLE), sections)
    sheets = [*(worksheet.sheet for worksheet in worksheets), summary]
    return Iterated(
        classes, key, last.numbers, first.composition, history, change, squares, plotted, counted, fitted, unassigned,
        totals[2], sheets,
    )  # fmt: skip


def _worksheet(number: int, before: Block, counts: Block, step: Step, named: Callable[[Text], Text]) -> _Worksheet:
    """The paper's Figure 1. With five classes and five ages, every cell is at the paper's address."""
    cells = rows, ages = before.axes

    start = working(say_then.START if number > 1 else say_then.START_FROM_KEY, cells, before, step.start)
    start_by_class, start_by_age, start_total = _totals(start)
    landed = working(counts.term, (rows,), counts, counts.numbers)
    raised = working(say_then.RAISED, cells, ratio(start * landed, start_by_class), step.raised)
    numbers = working(say_then.NUMBERS, (ages,), raised.total(rows), step.numbers)
    vanished = constant(say_then.VANISHED, VANISHED)
    share: Expr = IF(start_by_age > vanished, start / start_by_age, 0)
    composition = working(say_then.COMPOSITION, cells, share, step.composition)
    following = working(say_then.FOLLOWING, cells, numbers * composition, step.following)
    fitted, following_by_age, following_total = _totals(following)

    sections: list[Section] = [
        Table(rows, [start, start_by_class, landed], [Footer([start_by_age, start_total])]),
        Table(rows, [raised], [Footer([numbers])], gap=0),
        Table(rows, [composition], gap=0),
        Figures([vanished], gap=0),
        Table(rows, [following, fitted], [Footer([following_by_age, following_total])]),
    ]
    name, title = named(common_then.ITERATION_SHEET.format(number)), named(say_then.SHEET_TITLE.format(number))
    sheet = Sheet(
        name, title, sections, say_then.SHEET_NOTE, context=named(frame_words_then.ITERATION_PATTERN.format(number))
    )
    return _Worksheet(sheet, start_by_age, numbers, composition, following, fitted)


def _totals(fish: Block) -> tuple[Block, Block, Block]:
    rows, ages = fish.axes
    by_class = working(say_then.CLASS_TOTAL, (rows,), fish.total(ages), fish.values.sum(axis=1))
    by_age = working(say_then.AGE_TOTAL, (ages,), fish.total(rows), fish.values.sum(axis=0))
    return by_class, by_age, working(say_then.GRAND_TOTAL, (), by_class.total(), fish.values.sum())
