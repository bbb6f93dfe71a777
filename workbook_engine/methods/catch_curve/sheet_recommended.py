"""This sheet chooses the Z to report: Chapman and Robson's where its conditions hold, or else the regression's."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Expr, Figures, Sheet, constant, working
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import AND, EXP, IF, MAX, ROUND, SUMPRODUCT, flag, or_zero
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.frame.shown_cells import Once, normal_point
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.catch_curve.sheet_chapman_robson import Counted
from workbook_engine.methods.catch_curve.sheet_chosen_ages import AgesUsed, Catch
from workbook_engine.methods.catch_curve.sheet_neighbours import Neighbours
from workbook_engine.methods.catch_curve.sheet_regression import Line

_SHOWN_DECIMALS = 3  # of Z: an interval that has no width in these is not given
_NOT_COUNTED = 1  # the place in `say.REASONS` of numbers that are no count


@dataclass(frozen=True)
class Recommended:
    """This holds the Z to report, and why it was chosen. `shown` are the answers, by their names in the results."""

    raised: Block  # 1 if there are too many fish to have been counted
    beyond: Block  # the share of fish that should be older than the last age used
    cut_short: Block  # 1 if that share is too large
    reason: Block  # a place in `say.REASONS`, which is 0 for Chapman and Robson's estimate
    has_limits: Block  # 1 if the interval is wide enough to show
    shown: dict[str, Block]
    sheet: Sheet


def recommended(given: Catch, used: AgesUsed, near: Neighbours, line: Line, counted: Counted) -> Recommended:
    """Report Chapman and Robson's Z unless the numbers are no count, were raised, have a gap or are cut short.

    The ages are cut short if, at the regression's Z, too many fish should outlive the last one used. Chapman and
    Robson's estimate would miss those fish, unless a plus group holds them.
    """
    size = counted.sample.size
    with_plus = counted.sample.with_plus
    most_counted = constant(mortality.MOST_COUNTED, 20_000)
    is_raised = not given.measured.value > 0 and size.value > most_counted.value
    raised = working(say.RAISED, (), flag(AND(or_zero(given.measured) <= 0, size > most_counted)), is_raised)
    gaps = working(say.GAPS, (), SUMPRODUCT(near.gap.over(), used.chosen.over()), near.gap.values @ used.chosen.values)

    # Both flags are 0 or 1, so the first is the greater only where there is an estimate and no plus group.
    outliving = IF(counted.possible > with_plus, EXP(-line.z * used.chosen.total()), 0)
    if counted.possible.value > with_plus.value:
        expected_beyond = np.exp(-line.z.value) ** used.chosen.values.sum()
    else:
        expected_beyond = 0
    beyond = Once(line.falls).figure(say.BEYOND_SHARE, outliving, expected_beyond, scale=1)
    allowed = constant(say.MOST_BEYOND, 0.05)
    cut_short = working(say.IS_CUT_SHORT, (), flag(beyond > allowed), beyond.value > allowed.value)

    # These are in the order of `say.REASONS`, from its second sentence on.
    obstacles = [counted.possible < 1, raised > 0, gaps > 0, cut_short > 0]
    obstacles_found = [counted.possible.value < 1, is_raised, gaps.value > 0, cut_short.value > 0]
    reason = _first_reason(used, obstacles, obstacles_found)

    with_decline = Once(line.falls)
    chosen_z = line.z if reason.value else counted.z
    z = with_decline.figure(mortality.Z, IF(reason > 0, line.z, counted.z), chosen_z.value, line.z.scale)
    point = normal_point()
    margin = _margin(line, counted, reason, point)
    has_width = round(margin.value, _SHOWN_DECIMALS) > 0
    with_limits = Once(working(say.HAS_INTERVAL, (), flag(ROUND(margin, _SHOWN_DECIMALS) > 0), has_width))
    low = with_limits.figure(mortality.LOW, MAX(z - margin, 0), max(z.value - margin.value, 0), margin.scale)
    high = with_limits.figure(mortality.HIGH, z + margin, z.value + margin.value, margin.scale)
    rate = with_decline.figure(mortality.SURVIVAL, EXP(-z), np.exp(-z.value), scale=1)
    shown = {
        "z": with_decline.shown(z, mortality.BRIEF_Z),
        "z_low": with_limits.shown(low),
        "z_high": with_limits.shown(high),
        "survival": with_decline.shown(rate, mortality.BRIEF_SURVIVAL),
    }
    sections = (
        Figures([most_counted, raised, gaps, beyond, allowed, cut_short, reason]),
        Figures([z, point, margin, with_limits.ready, low, high, rate]),
    )
    sheet = Sheet(say.RECOMMENDED_SHEET, say.RECOMMENDED_TITLE, sections, say.RECOMMENDED_NOTE)
    return Recommended(
        raised=raised,
        beyond=beyond,
        cut_short=cut_short,
        reason=reason,
        has_limits=with_limits.ready,
        shown=shown,
        sheet=sheet,
    )


def _first_reason(used: AgesUsed, obstacles: list[Expr], found: list[bool]) -> Block:
    """Return the cell that says why the regression is reported, or 0 if Chapman and Robson's estimate is.

    Its value is the place, from 1, of the first of `obstacles` that holds, and picks a sentence of `say.REASONS`.
    `found` holds NumPy's values of the same conditions.
    """
    first: Operand = 0
    for number, obstacle in reversed(list(enumerate(obstacles, 1))):
        first = IF(obstacle, number, first)
    expected = found.index(True) + 1 if any(found) else 0
    return working(say.REASON, (), IF(used.fitted > 0, first, _NOT_COUNTED), expected)


def _margin(line: Line, counted: Counted, reason: Block, point: Block) -> Block:
    """Return half the 95% interval of the chosen Z.

    Chapman and Robson's error allows only for chance, so it is widened by any scatter beyond that.
    """
    of_line = IF(line.has_limits > 0, line.z_high - line.z, 0)
    of_count = point * counted.z_se * MAX(counted.scatter.times, 1)
    if reason.value:
        expected = (line.z_high.value - line.z_low.value) / 2
    else:
        expected = point.value * counted.z_se.value * max(counted.scatter.times.value, 1)
    scale = line.z_high.scale + line.z.scale
    return Once(line.falls).figure(say.MARGIN, IF(reason > 0, of_line, of_count), expected, scale)
