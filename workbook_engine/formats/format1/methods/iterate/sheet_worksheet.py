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
from workbook_engine.fishery import words as common
from workbook_engine.fishery.key.numerics import VANISHED
from workbook_engine.formats.format1.fishery.classes.cells import Classes
from workbook_engine.formats.format1.fishery.key.cells import Key
from workbook_engine.frame import words as frame_words
from workbook_engine.limits import check_size
from workbook_engine.methods.iterate import words as say
from workbook_engine.methods.iterate.numerics import Step, iterate
from workbook_engine.methods.iterate.sheet_worksheet import _CHART_FLOOR, _totals
from workbook_engine.text import Text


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
        return Chart(say.FIT_CHART, self.classes.axis.labels, series, common.FISH_AXIS)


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

    history = working(say.HISTORY, (iterations, ages), lambda k, _: worksheets[k].numbers, result.numbers)
    since_start, since_last = history - first.start_by_age, history - history.shift(iterations, -1)
    change = working(
        say.CHANGE, history.axes, lambda k, _: since_last if k else since_start, result.changes, scale=total
    )
    squares = working(say.SUM_SQ_CHANGE, (iterations,), SUMSQ(change.over(ages)), result.sum_sq_change, scale=total)
    floor = constant(say.CHART_FLOOR, _CHART_FLOOR)
    plotted = working(
        say.PLOTTED, (iterations,), MAX(squares, floor), np.maximum(squares.values, _CHART_FLOOR), scale=total
    )

    counted = working(classes.counts.term, (rows,), classes.counts, classes.counts.numbers)
    fitted = working(common.FITTED, (rows,), last.fitted, last.fitted.values)
    unassigned = working(common.UNASSIGNED, (rows,), IF(key.chances.total(ages) > 0, 0, counted), result.unassigned)
    totals = [working(column.term, (), column.total(), column.values.sum()) for column in (counted, fitted, unassigned)]
    sections: list[Section] = [
        Table(iterations, [history]),
        Table(iterations, [change, squares, plotted]),
        Figures([floor]),
        Table(rows, [counted, fitted, unassigned], [Footer(totals, common.TOTAL)], say.FIT_CAPTION),
    ]
    summary = Sheet(named(say.CONVERGENCE_SHEET), named(say.CONVERGENCE_TITLE), sections)
    sheets = [*(worksheet.sheet for worksheet in worksheets), summary]
    return Iterated(
        classes, key, last.numbers, first.composition, history, change, squares, plotted, counted, fitted, unassigned,
        totals[2], sheets,
    )  # fmt: skip


def _worksheet(number: int, before: Block, counts: Block, step: Step, named: Callable[[Text], Text]) -> _Worksheet:
    """The paper's Figure 1. With five classes and five ages, every cell is at the paper's address."""
    cells = rows, ages = before.axes

    start = working(say.START if number > 1 else say.START_FROM_KEY, cells, before, step.start)
    start_by_class, start_by_age, start_total = _totals(start)
    landed = working(counts.term, (rows,), counts, counts.numbers)
    raised = working(say.RAISED, cells, ratio(start * landed, start_by_class), step.raised)
    numbers = working(say.NUMBERS, (ages,), raised.total(rows), step.numbers)
    vanished = constant(say.VANISHED, VANISHED)
    share: Expr = IF(start_by_age > vanished, start / start_by_age, 0)
    composition = working(say.COMPOSITION, cells, share, step.composition)
    following = working(say.FOLLOWING, cells, numbers * composition, step.following)
    fitted, following_by_age, following_total = _totals(following)

    sections: list[Section] = [
        Table(rows, [start, start_by_class, landed], [Footer([start_by_age, start_total])]),
        Table(rows, [raised], [Footer([numbers])], gap=0),
        Table(rows, [composition], gap=0),
        Figures([vanished], gap=0),
        Table(rows, [following, fitted], [Footer([following_by_age, following_total])]),
    ]
    name, title = named(common.ITERATION_SHEET.format(number)), named(say.SHEET_TITLE.format(number))
    sheet = Sheet(name, title, sections, say.SHEET_NOTE, context=named(frame_words.ITERATION_PATTERN.format(number)))
    return _Worksheet(sheet, start_by_age, numbers, composition, following, fitted)
