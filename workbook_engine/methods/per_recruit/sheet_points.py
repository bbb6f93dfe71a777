"""Set current F and the reference points side by side, with the yield and spawners at each."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide, only_where
from workbook_engine.book import Axis, Block, Expr, Sheet, Table, answer, fixed_axis, working
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import IF, or_zero, shown_if
from workbook_engine.fishery.at_age import words_points as common
from workbook_engine.fishery.at_age.cells import Rates
from workbook_engine.fishery.at_age.curves import summed
from workbook_engine.fishery.at_age.reference_points import ReferencePoints
from workbook_engine.fishery.at_age.search import Point
from workbook_engine.methods.per_recruit import words as say
from workbook_engine.text import Term, Text, verbatim

_CURRENT = "f_current"
_NOTHING = verbatim("")


@dataclass(frozen=True)
class Points:
    """This holds the table of current F and the reference points, with the yield and spawners at each.

    The first row is the current F, and the rest follow `sought`. A point that was not found looks empty, and `remark`
    says why.
    """

    sought: Mapping[str, Point]
    axis: Axis
    f: Block
    multiple: Block  # F over current F
    ypr: Block  # yield per recruit
    spr: Block  # spawners per recruit, as a share of those with no fishing
    remark: Block
    sheet: Sheet


def side_by_side(rates: Rates, reference: ReferencePoints, rps: Block) -> Points:
    """Make the table of current F and the points that were sought."""
    sought = reference.sought
    axis = fixed_axis(say.POINT, [say.CURRENT, *(common.POINTS[name] for name in sought)])
    found_cells = [rates.with_rates.ready, *(point.found for point in sought.values())]
    f_cells = [rates.current_f, *(point.f for point in sought.values())]
    found = working(common.FOUND, (axis,), lambda row: found_cells[row], [cell.value for cell in found_cells])
    f = working(common.F, (axis,), lambda row: f_cells[row], [cell.value for cell in f_cells])
    (ypr, spawners), by_age = summed(rates, f, [reference.quantities.ypr, reference.quantities.spr])
    table = Table(axis, [found, f, ypr, spawners], caption=say.POINTS_TITLE)

    def shown(term: Term, formula: Expr, expected: Floats) -> Block:
        return answer(term, (axis,), shown_if(found > 0, formula), only_where(found.values, expected))

    return Points(
        sought=sought,
        axis=axis,
        f=shown(common.F, f, f.values),
        multiple=shown(say.MULTIPLE, f / rates.current_f, divide(f.values, rates.current_f.value)),
        ypr=shown(common.YPR, ypr, ypr.values),
        spr=shown(say.PERCENT_SPR, spawners / rates.spr0, divide(spawners.values, rates.spr0.value)),
        remark=_why_not([_CURRENT, *sought], found, rps),
        sheet=Sheet(say.POINTS_SHEET, say.POINTS_TITLE, [table, *by_age]),
    )


def _why_not(names: list[str], found: Block, rps: Block) -> Block:
    """Return the column that says why a point was not found.

    For Fmax, the yield has no peak. For Fmed, recruits per spawner may be missing. Otherwise the curve does not reach
    the point's target.
    """
    reasons = {_CURRENT: _NOTHING, "f_max": say.NO_PEAK}

    def formula(row: int) -> Expr:
        reason: Operand = reasons.get(names[row], say.NOT_REACHED)
        if names[row] == "f_med":
            reason = IF(or_zero(rps) > 0, reason, say.NO_RPS)
        return IF(found > 0, "", reason)

    def expected(row: int) -> Text:
        if found.values[row]:
            return _NOTHING
        if names[row] == "f_med" and not rps.value > 0:
            return say.NO_RPS
        return reasons.get(names[row], say.NOT_REACHED)

    return answer(say.REMARK, found.axes, formula, np.array([expected(row) for row in range(len(names))], object))
