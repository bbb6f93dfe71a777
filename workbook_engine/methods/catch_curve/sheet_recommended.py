"""Which Z to report: Chapman and Robson's where its conditions hold, and otherwise the regression's."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Figures, Sheet, constant, working
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import AND, EXP, IF, MAX, ROUND, SUM, SUMPRODUCT, flag
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.frame.shown_cells import Once, normal_point
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.catch_curve.sheet_chapman_robson import Counted
from workbook_engine.methods.catch_curve.sheet_chosen_ages import AgesUsed, Catch
from workbook_engine.methods.catch_curve.sheet_neighbours import Neighbours
from workbook_engine.methods.catch_curve.sheet_regression import Line


@dataclass(frozen=True)
class Recommended:
    """`reason` counts along `say.REASONS`, and is 0 for Chapman and Robson's estimate."""

    raised: Block
    beyond: Block
    cut_short: Block
    reason: Block
    has_limits: Block
    shown: dict[str, Block]
    sheet: Sheet


def recommended(given: Catch, used: AgesUsed, near: Neighbours, line: Line, counted: Counted) -> Recommended:
    size = counted.sample.size
    plus = counted.sample.with_plus
    most = constant(mortality.MOST_COUNTED, 20_000)
    is_raised = not given.measured.value > 0 and size.value > most.value
    raised = working(say.RAISED, (), flag(AND(SUM(given.measured) <= 0, size > most)), is_raised)
    gaps = working(say.GAPS, (), SUMPRODUCT(near.gap.over(), used.chosen.over()), near.gap.values @ used.chosen.values)
    outliving = IF(counted.possible > plus, EXP(-line.z * used.chosen.total()), 0)
    if counted.possible.value > plus.value:
        share = np.exp(-line.z.value) ** used.chosen.values.sum()
    else:
        share = 0
    beyond = Once(line.falls).figure(say.BEYOND_SHARE, outliving, share, 1)
    allowed = constant(say.MOST_BEYOND, 0.05)
    cut_short = working(say.IS_CUT_SHORT, (), flag(beyond > allowed), beyond.value > allowed.value)

    obstacles = [counted.possible < 1, raised > 0, gaps > 0, cut_short > 0]
    found = [counted.possible.value < 1, is_raised, gaps.value > 0, cut_short.value > 0]
    first: Operand = 0
    for number in range(len(obstacles), 0, -1):
        first = IF(obstacles[number - 1], number, first)
    reason = working(say.REASON, (), IF(used.fitted > 0, first, 1), found.index(True) + 1 if any(found) else 0)

    falls = Once(line.falls)
    by_count = reason.value == 0
    point = normal_point()
    scale = line.z.scale
    z = falls.figure(mortality.Z, IF(reason > 0, line.z, counted.z), (counted if by_count else line).z.value, scale)
    widening = max(counted.scatter.times.value, 1)
    if by_count:
        half_width = point.value * counted.z_se.value * widening
    else:
        half_width = (line.z_high.value - line.z_low.value) / 2
    formula = IF(
        reason > 0,
        IF(line.has_limits > 0, line.z_high - line.z, 0),
        point * counted.z_se * MAX(counted.scatter.times, 1),
    )
    margin = falls.figure(say.MARGIN, formula, half_width, line.z_high.scale + scale)
    limited = Once(working(say.HAS_INTERVAL, (), flag(ROUND(margin, 3) > 0), round(margin.value, 3) > 0))
    low = limited.figure(mortality.LOW, MAX(z - margin, 0), max(z.value - margin.value, 0), margin.scale)
    high = limited.figure(mortality.HIGH, z + margin, z.value + margin.value, margin.scale)
    rate = falls.figure(mortality.SURVIVAL, EXP(-z), np.exp(-z.value), 1)
    shown = {
        "z": falls.shown(z, mortality.BRIEF_Z),
        "z_low": limited.shown(low),
        "z_high": limited.shown(high),
        "survival": falls.shown(rate, mortality.BRIEF_SURVIVAL),
    }
    sections = (
        Figures([most, raised, gaps, beyond, allowed, cut_short, reason]),
        Figures([z, point, margin, limited.ready, low, high, rate]),
    )
    sheet = Sheet(say.RECOMMENDED_SHEET, say.RECOMMENDED_TITLE, sections, say.RECOMMENDED_NOTE)
    return Recommended(
        raised=raised,
        beyond=beyond,
        cut_short=cut_short,
        reason=reason,
        has_limits=limited.ready,
        shown=shown,
        sheet=sheet,
    )
