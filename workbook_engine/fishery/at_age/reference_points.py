"""Lay out the curves per recruit on a grid of F, and the search along them for each reference point."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import or_zero, ratio
from workbook_engine.fishery.at_age import words_points as say
from workbook_engine.fishery.at_age.cells import Rates
from workbook_engine.fishery.at_age.curves import Quantities, quantities, summed
from workbook_engine.fishery.at_age.numerics_yield import GRID
from workbook_engine.fishery.at_age.search import Point, search

_SHARES_OF_SLOPE = {"f_max": 0.0, "f_0.1": 0.1}
_SHARES_OF_SPR = {"f_20spr": 0.2, "f_30spr": 0.3, "f_40spr": 0.4}


@dataclass(frozen=True)
class ReferencePoints:
    """This holds the curves `ypr` and `spr` on the grid, and the points that were `sought` on them, by name."""

    quantities: Quantities
    ypr: Block
    spr: Block
    sought: Mapping[str, Point]
    sheets: list[Sheet]


def find_points(
    rates: Rates, names: Sequence[str], *, baranov: bool = False, rps: Block | None = None
) -> ReferencePoints:
    """Lay out the curves per recruit, and a search for each of the reference points in `names`.

    Fmax and F0.1 are found on the slope of the yield, and the others on spawners per recruit. Only Fmed needs `rps`,
    the recruits per spawner: it is the F at which spawners per recruit fall to 1 / `rps`.
    """
    defined = quantities(rates, baranov=baranov)
    grid = fixed_axis(say.F, GRID.tolist(), say.F_PATTERN)
    (ypr, slope, spr), by_age = summed(rates, grid.labels, [defined.ypr, defined.slope, defined.spr])

    def seek(name: str) -> Point:
        title = say.POINTS[name]
        if name in _SHARES_OF_SLOPE:
            return search(title, rates, defined.slope, slope, _share_of(slope, _SHARES_OF_SLOPE[name]))
        if name in _SHARES_OF_SPR:
            return search(title, rates, defined.spr, spr, _share_of(spr, _SHARES_OF_SPR[name]))
        assert rps is not None
        replacement = working(say.TARGET.in_unit(spr.term.unit), (), ratio(1, or_zero(rps)), divide(1, rps.numbers))
        return search(title, rates, defined.spr, spr, [replacement])

    sought = {name: seek(name) for name in names}
    curves = Table(grid, [ypr, slope, spr, *(point.past for point in sought.values())], caption=say.CURVE_TITLE)
    curve_sheet = Sheet(say.CURVE_SHEET, say.CURVE_TITLE, [curves, *by_age], say.CURVE_NOTE)
    sheets = [curve_sheet, *(point.sheet for point in sought.values())]
    return ReferencePoints(quantities=defined, ypr=ypr, spr=spr, sought=sought, sheets=sheets)


def _share_of(curve: Block, share: float) -> list[Block]:
    """Return `share` as a cell, and the target: that share of the curve's value with no fishing."""
    share_cell = constant(say.TARGET_SHARE, share)
    unfished = curve.at(curve.axes[0], 0)
    target = working(say.TARGET.in_unit(curve.term.unit), (), share_cell * unfished, share * curve.values[0])
    return [share_cell, target]
