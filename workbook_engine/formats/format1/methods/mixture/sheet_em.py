"""Hasselblad's EM: one sheet an iteration, and a sheet that shows them settle."""

import numpy as np

from workbook_engine.book import Axis, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import MAX, N
from workbook_engine.fishery.classes import words as class_words
from workbook_engine.formats.format1.methods.mixture import words as say_then
from workbook_engine.frame.notice import Notice
from workbook_engine.limits import check_size
from workbook_engine.methods.mixture import words as say
from workbook_engine.methods.mixture.numerics_em import DENSITY_FLOOR, VANISHED_SHARE
from workbook_engine.methods.mixture.sheet_em import (
    _CHART_FLOOR,
    _LENGTH_IN_SDS,
    _SETTLED,
    Iterations,
    _Fixed,
    _iteration,
)
from workbook_engine.methods.mixture.sheet_start import Curves, Problem


def em_iterations(problem: Problem, start: Curves, iterations: Axis) -> Iterations:
    classes, ages = problem.classes, problem.ages
    check_size("cells", iterations.size * 2 * (classes.axis.size + 6) * (ages.size + 2))
    midpoint = working(class_words.MIDPOINT, (classes.axis,), N(classes.midpoint), classes.midpoint.numbers)
    fixed = _Fixed(
        problem, midpoint, constant(say.DENSITY_FLOOR, DENSITY_FLOOR), constant(say.VANISHED, VANISHED_SHARE)
    )
    sheets, changes, curves = [], [], start
    for number in range(1, iterations.size + 1):
        sheet, curves, change = _iteration(number, fixed, curves)
        sheets.append(sheet)
        changes.append(change)

    most = [change.values.max() for change in changes]
    largest = working(say.LARGEST_CHANGE, (iterations,), lambda k: MAX(changes[k].over()), most, scale=_LENGTH_IN_SDS)
    floor = constant(say.CHART_FLOOR, _CHART_FLOOR)
    plotted = working(
        say.PLOTTED, (iterations,), MAX(largest, floor), np.maximum(most, _CHART_FLOOR), scale=_LENGTH_IN_SDS
    )
    sections: list[Section] = [
        Table(iterations, [largest, plotted]),
        Figures([floor, fixed.density_floor, fixed.vanished]),
        Table(classes.axis, [midpoint], caption=say.MIDPOINTS),
    ]
    settled = constant(say.SETTLED, _SETTLED)
    moving, is_moving = largest.at(iterations, -1) > settled, most[-1] > _SETTLED
    notice = Notice(say_then.NOT_CONVERGED, moving, is_moving, uses=[settled])
    return Iterations(curves, plotted, [*sheets, Sheet(say.SETTLING_SHEET, say.SETTLING_TITLE, sections)], notice)
