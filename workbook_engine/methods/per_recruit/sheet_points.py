"""Current F and the reference points side by side, with the yield and spawners at each."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide, only_where
from workbook_engine.book import Axis, Block, Expr, Sheet, Table, answer, constant, fixed_axis, working
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import IF, SUM, ratio, shown_if
from workbook_engine.fishery.at_age.cells import Rates
from workbook_engine.methods.per_recruit import words as say
from workbook_engine.methods.per_recruit.sheet_curve import Quantities, summed
from workbook_engine.methods.per_recruit.sheet_search import Point, search
from workbook_engine.text import Term, Text, verbatim

_SHARES_OF_SLOPE = {"f_max": 0.0, "f_0.1": 0.1}
_SHARES_OF_SPR = {"f_20spr": 0.2, "f_30spr": 0.3, "f_40spr": 0.4}


@dataclass(frozen=True)
class Points:
    """The columns have current F first and then `sought`. They look empty for a point that there is not."""

    sought: Mapping[str, Point]
    axis: Axis
    f: Block
    multiple: Block
    ypr: Block
    spr: Block
    remark: Block
    sheet: Sheet


def reference_points(rates: Rates, each: Quantities, slope: Block, spr: Block, rps: Block) -> Points:
    """`slope` and `spr` are the curves."""
    replacement = working(say.TARGET.in_unit(spr.term.unit), (), ratio(1, SUM(rps)), divide(1, rps.numbers))
    aims = {name: (each.slope, slope, _share_of(slope, share)) for name, share in _SHARES_OF_SLOPE.items()}
    aims["f_med"] = each.spr, spr, [replacement]
    aims |= {name: (each.spr, spr, _share_of(spr, share)) for name, share in _SHARES_OF_SPR.items()}
    sought = {name: search(say.POINTS[name], rates, *aim) for name, aim in aims.items()}

    axis = fixed_axis(say.POINT, [say.CURRENT, *(say.POINTS[name] for name in sought)])
    flags = [rates.once.ready, *(point.found for point in sought.values())]
    values = [rates.current_f, *(point.f for point in sought.values())]
    found = working(say.FOUND, (axis,), flags.__getitem__, [one.value for one in flags])
    f = working(say.F, (axis,), values.__getitem__, [one.value for one in values])
    (ypr, spawners), by_age = summed(rates, f, [each.ypr, each.spr])

    def shown(term: Term, formula: Expr, expected: Floats) -> Block:
        return answer(term, (axis,), shown_if(found > 0, formula), only_where(found.values, expected))

    return Points(
        sought=sought,
        axis=axis,
        f=shown(say.F, f, f.values),
        multiple=shown(say.MULTIPLE, f / rates.current_f, divide(f.values, rates.current_f.value)),
        ypr=shown(say.YPR, ypr, ypr.values),
        spr=shown(say.PERCENT_SPR, spawners / rates.spr0, divide(spawners.values, rates.spr0.value)),
        remark=_why_not(["", *sought], found, rps),
        sheet=Sheet(
            say.POINTS_SHEET,
            say.POINTS_TITLE,
            [Table(axis, [found, f, ypr, spawners], caption=say.POINTS_TITLE), *by_age],
        ),
    )


def _share_of(curve: Block, share: float) -> list[Block]:
    """A share of its value with no fishing."""
    part = constant(say.TARGET_SHARE, share)
    whole = curve.at(curve.axes[0], 0)
    return [part, working(say.TARGET.in_unit(curve.term.unit), (), part * whole, share * curve.values[0])]


def _why_not(names: list[str], found: Block, rps: Block) -> Block:
    reasons: list[Text] = [
        say.NO_PEAK if name == "f_max" else say.NOT_REACHED if name else verbatim("") for name in names
    ]
    formulas: list[Operand] = list(reasons)
    row = names.index("f_med")
    formulas[row] = IF(SUM(rps) > 0, reasons[row], say.NO_RPS)
    reasons[row] = reasons[row] if rps.value > 0 else say.NO_RPS
    expected = [verbatim("") if is_found else reason for is_found, reason in zip(found.values, reasons, strict=True)]
    return answer(say.REMARK, found.axes, lambda at: IF(found > 0, "", formulas[at]), np.array(expected, object))
