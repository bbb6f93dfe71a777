"""The Sagami worksheet has one sheet an iteration, and a sheet that shows the numbers settle."""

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
from workbook_engine.book.functions import COUNTIF, IF, MAX, SUMSQ, ratio
from workbook_engine.fishery import words as common
from workbook_engine.fishery.classes.cells import Classes
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.key.cells import Key
from workbook_engine.fishery.key.numerics import VANISHED
from workbook_engine.frame import words as frame_words
from workbook_engine.limits import check_size
from workbook_engine.methods.iterate import words as say
from workbook_engine.methods.iterate.numerics import Step, iterate
from workbook_engine.text import Text

_CHART_FLOOR = 1e-10  # a log axis cannot show a change of 0
_MOST_PAIRED_COLUMNS = 20  # with more classes, the fitted fish are drawn as a line
_TABLES_A_SHEET = 4
_MARGINS = 2  # the rows or columns of headings and totals around a table


@dataclass(frozen=True)
class _Worksheet:
    """A worksheet is the sheet of one iteration, with the blocks that other sheets refer to."""

    sheet: Sheet
    start_by_class: Block  # the sums of X, the table that the iteration starts from
    start_by_age: Block
    raised: Block  # X with each class raised to its landings
    numbers: Block  # by age
    composition: Block  # each age's spread over the classes
    following: Block  # the next X
    fitted: Block  # its sums by class


@dataclass(frozen=True)
class Iterated:
    """This holds all the iterations of one sample, and what the last of them gives."""

    classes: Classes
    key: Key
    numbers: Block  # by age, after the last iteration
    composition: Block  # the key with each age's sum made 1
    history: Block  # the numbers at age after each iteration
    change: Block  # in those numbers, from the iteration before
    sum_sq_change: Block  # the paper's equation 5
    plotted: Block  # the same, kept above 0 for a log axis
    counted: Block  # by class
    fitted: Block
    unassigned: Block  # the fish in classes that no age reaches
    total_unassigned: Block
    raised: Block  # the fish of each class and age, after the last iteration
    fitted_before: Block  # `fitted`, an iteration earlier
    ages_in_use: Block
    classes_with_fish: Block
    sheets: list[Sheet]

    def fit_chart(self) -> Chart:
        """Return the chart of counted and fitted fish by class."""
        has_few_classes = self.classes.axis.size <= _MOST_PAIRED_COLUMNS
        series = [Series(self.counted), Series(self.fitted, "column" if has_few_classes else "line")]
        return Chart(say.FIT_CHART, self.classes.axis.labels, series, common.FISH_AXIS)


def convergence_chart(iterations: Axis, series: list[Series]) -> Chart:
    """Return the chart of the paper's equation 5 against the iterations, on a log axis."""
    return Chart(say.CONVERGENCE_CHART, iterations.labels, series, say.SUM_SQ_CHANGE, log_y=True)


def iterated(
    classes: Classes, key: Key, iterations: Axis, named: Callable[[Text], Text] = lambda text: text
) -> Iterated:
    """Lay out a sheet for each iteration, and the Convergence sheet.

    `named` tells the sheets apart where a book iterates more than one sample.
    """
    rows, ages = key.chances.axes
    check_size("cells", iterations.size * _TABLES_A_SHEET * (rows.size + _MARGINS) * (ages.size + _MARGINS))
    expected = iterate(classes.counts.numbers, key.chances.numbers, iterations.size)
    worksheets: list[_Worksheet] = []
    # The first iteration starts from the key, and each later one from the table that the one before it ends with.
    before = key.chances
    for number, step in enumerate(expected.steps, 1):
        worksheet = _worksheet(number, before, classes.counts, step, named)
        worksheets.append(worksheet)
        before = worksheet.following
    first_worksheet = worksheets[0]
    last_worksheet = worksheets[-1]
    total_fish = classes.total.value

    # These show how the numbers settle.
    history = working(say.HISTORY, (iterations, ages), lambda row, _: worksheets[row].numbers, expected.numbers)
    since_start = history - first_worksheet.start_by_age
    since_last = history - history.shift(iterations, -1)

    def change_in(iteration: int, _age: int) -> Expr:
        """Return an age's change in one iteration. The first has none before it, and is set against the key's sums."""
        return since_start if iteration == 0 else since_last

    change = working(say.CHANGE, history.axes, change_in, expected.changes, scale=total_fish)
    sum_sq_change = working(
        say.SUM_SQ_CHANGE, (iterations,), SUMSQ(change.over(ages)), expected.sum_sq_change, scale=total_fish
    )
    floor = constant(say.CHART_FLOOR, _CHART_FLOOR)
    plotted = working(
        say.PLOTTED,
        (iterations,),
        MAX(sum_sq_change, floor),
        np.maximum(sum_sq_change.values, _CHART_FLOOR),
        scale=total_fish,
    )

    # These show how well the last iteration fits.
    counted = working(classes.counts.term, (rows,), classes.counts, classes.counts.numbers)
    fitted = working(common.FITTED, (rows,), last_worksheet.fitted, last_worksheet.fitted.values)
    unassigned = working(common.UNASSIGNED, (rows,), IF(key.chances.total(ages) > 0, 0, counted), expected.unassigned)
    total_unassigned = _sum_of(unassigned)
    totals = [_sum_of(counted), _sum_of(fitted), total_unassigned]
    ages_in_use = working(say.AGES_IN_USE, (), COUNTIF(key.sums.over(), ">0"), np.sum(key.sums.values > 0))
    classes_with_fish = working(
        for_classes(rows, say.CLASSES_WITH_FISH), (), COUNTIF(counted.over(), ">0"), np.sum(counted.values > 0)
    )

    sections: list[Section] = [
        Table(iterations, [history]),
        Table(iterations, [change, sum_sq_change, plotted]),
        Figures([floor, ages_in_use, classes_with_fish]),
        Table(rows, [counted, fitted, unassigned], [Footer(totals, common.TOTAL)], say.FIT_CAPTION),
    ]
    summary = Sheet(named(say.CONVERGENCE_SHEET), named(say.CONVERGENCE_TITLE), sections)
    sheets = [*(worksheet.sheet for worksheet in worksheets), summary]
    return Iterated(
        classes=classes,
        key=key,
        numbers=last_worksheet.numbers,
        composition=first_worksheet.composition,
        history=history,
        change=change,
        sum_sq_change=sum_sq_change,
        plotted=plotted,
        counted=counted,
        fitted=fitted,
        unassigned=unassigned,
        total_unassigned=total_unassigned,
        raised=last_worksheet.raised,
        fitted_before=last_worksheet.start_by_class,
        ages_in_use=ages_in_use,
        classes_with_fish=classes_with_fish,
        sheets=sheets,
    )


def _worksheet(number: int, before: Block, counts: Block, step: Step, named: Callable[[Text], Text]) -> _Worksheet:
    """Lay out the paper's Figure 1. With five classes and five ages, every cell is at the paper's address.

    Its four tables are X, copied from `before`; X with each class raised to its `counts`, whose sums are the numbers at
    age; each age's composition over the classes; and the next X, the numbers times that composition. `step` holds
    NumPy's values of them.
    """
    cells = before.axes
    rows, ages = cells

    start_term = say.START if number > 1 else for_classes(rows, say.START_FROM_KEY)
    start = working(start_term, cells, before, step.start)
    start_by_class, start_by_age, start_total = _totals(start)
    landed = working(counts.term, (rows,), counts, counts.numbers)
    raised = working(for_classes(rows, say.RAISED), cells, ratio(start * landed, start_by_class), step.raised)
    numbers = working(say.NUMBERS, (ages,), raised.total(rows), step.numbers)
    vanished = constant(say.VANISHED, VANISHED)
    share = IF(start_by_age > vanished, start / start_by_age, 0)
    composition = working(for_classes(rows, say.COMPOSITION), cells, share, step.composition)
    following = working(say.FOLLOWING, cells, numbers * composition, step.following)
    fitted, following_by_age, following_total = _totals(following)

    sections: list[Section] = [
        Table(rows, [start, start_by_class, landed], [Footer([start_by_age, start_total])]),
        Table(rows, [raised], [Footer([numbers])], gap=0),
        Table(rows, [composition], gap=0),
        Figures([vanished], gap=0),
        Table(rows, [following, fitted], [Footer([following_by_age, following_total])]),
    ]
    name = named(common.ITERATION_SHEET.format(number))
    title = named(say.SHEET_TITLE.format(number))
    sheet = Sheet(name, title, sections, say.SHEET_NOTE, context=named(frame_words.ITERATION_PATTERN.format(number)))
    return _Worksheet(
        sheet=sheet,
        start_by_class=start_by_class,
        start_by_age=start_by_age,
        raised=raised,
        numbers=numbers,
        composition=composition,
        following=following,
        fitted=fitted,
    )


def _sum_of(column: Block) -> Block:
    """Return a cell that adds up `column`, under the column's own name."""
    return working(column.term, (), column.total(), column.values.sum())


def _totals(fish: Block) -> tuple[Block, Block, Block]:
    """Return the sums of a table by class, by age and in all."""
    rows, ages = fish.axes
    by_class = working(say.CLASS_TOTAL, (rows,), fish.total(ages), fish.values.sum(axis=1))
    by_age = working(say.AGE_TOTAL, (ages,), fish.total(rows), fish.values.sum(axis=0))
    return by_class, by_age, working(say.GRAND_TOTAL, (), by_class.total(), fish.values.sum())
