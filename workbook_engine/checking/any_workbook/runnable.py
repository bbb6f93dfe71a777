"""An engine is given only those formulas that see nothing but cells of this file, and that it can afford."""

import re
from functools import lru_cache

import formualizer
import numpy as np

from workbook_engine.book.functions import ALLOWED
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.code import SLOT, Code, FunctionCall, Usage
from workbook_engine.checking.graph.dependencies import Dependencies, Mask
from workbook_engine.checking.graph.forms import Form
from workbook_engine.xlsx.formula_text import Area


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


OF_EACH_VALUE = _names(
    "ABS ACOS ASIN ATAN ATAN2 CEILING COMBIN COS COSH DEGREES ERF ERFC EVEN EXP FACT FLOOR INT ISBLANK ISERR ISERROR "
    "ISEVEN ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD ISTEXT LEN LN LOG LOG10 MOD MROUND NOT ODD PI POWER QUOTIENT "
    "RADIANS ROUND ROUNDDOWN ROUNDUP SIGN SIN SINH SQRT TAN TANH TRUNC"
)
OF_RANGES = _names(
    "AND AVEDEV AVERAGE COLUMNS CORREL COUNT COUNTA COUNTBLANK COVAR DEVSQ GEOMEAN INTERCEPT MAX MEDIAN MIN OR PEARSON "
    "PRODUCT ROWS RSQ SLOPE STDEV STDEV.P STDEV.S STDEVP STEYX SUM SUMPRODUCT SUMSQ SUMXMY2 VAR VAR.P VAR.S VARP"
)
WITH_CRITERIA = _names("AVERAGEIF AVERAGEIFS COUNTIF COUNTIFS MAXIFS MINIFS SUMIF SUMIFS")
OF_DATES = _names("DATE DAY EDATE EOMONTH MONTH WEEKDAY YEAR")
# Programs approximate these each in its own way, and agree to some six digits.
APPROXIMATE = _names(
    "CHIDIST CHIINV FDIST FINV GAMMALN NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NORMDIST NORMINV NORMSDIST NORMSINV "
    "T.DIST.2T T.INV T.INV.2T TDIST TINV"
)
# These depend on the locale, on hidden rows or on a first guess. A match counts, and a difference proves nothing.
UNSURE = _names(
    "BINOMDIST DATEDIF DAYS360 FIND FIXED FV HOUR IRR LOWER MINUTE MODE PMT POISSON PV RATE SEARCH SUBTOTAL TEXT TIME "
    "TRIM UPPER VALUE"
)
# These are the arguments of each function that may be ranges. A function has at most 255.
_RANGE_ARGUMENTS = {
    **dict.fromkeys(("INDEX", "IRR", "LARGE", "MODE", "PERCENTILE", "QUARTILE", "SMALL", "COUNTIF"), (0,)),
    **dict.fromkeys(("HLOOKUP", "MATCH", "RANK", "RANK.EQ", "VLOOKUP"), (1,)),
    **dict.fromkeys(("FORECAST", "LOOKUP"), (1, 2)),
    **dict.fromkeys(("AVERAGEIF", "SUMIF"), (0, 2)),
    **dict.fromkeys(("AVERAGEIFS", "MAXIFS", "MINIFS", "SUMIFS"), (0, *range(1, 255, 2))),
    **dict.fromkeys(("NPV", "SUBTOTAL"), tuple(range(1, 255))),
    **dict.fromkeys(OF_RANGES, tuple(range(255))),
    "COUNTIFS": tuple(range(0, 255, 2)),
}
_OTHERS = _names("CHOOSE COLUMN CONCATENATE EXACT FALSE IF IFERROR IFNA LEFT MID N NA RIGHT ROW TRUE")
_FUNCTIONS = ALLOWED | OF_EACH_VALUE | OF_DATES | APPROXIMATE | UNSURE | _OTHERS | _RANGE_ARGUMENTS.keys()

_LARGEST_ARRAY = 1_100_000  # cells that one formula could come to work on at once
_FARTHEST = 2_200_000  # engines set memory aside for the whole rectangle from A1
_MOST_READ = 200_000_000  # cells and characters, by all formulas together


def runnable(book: Workbook, graph: Dependencies) -> Mask:
    """Return the formulas that an engine may be given.

    They must use known functions, read only this file and fit in memory. If together they would read more than
    `_MOST_READ` cells and characters, the costliest are left out.
    """
    mask = graph.by_form(can_run) & ~graph.with_references(graph.sheets < 0) & _fit_in_memory(graph)
    with_criteria = mask & graph.by_form(lambda form: bool(form.code.functions & WITH_CRITERIA))
    for number in with_criteria.nonzero()[0].tolist():
        mask[number] = _has_ranges_of_one_shape(book, graph, number)

    texts = (value for sheet in book.sheets.values() for value in sheet.values.values() if type(value) is str)
    # A formula that joins texts may copy the longest text once for each cell that it reads.
    cost_of_a_cell = np.where(graph.by_form(joins), max(map(len, texts), default=1), 1)
    cells_read = np.bincount(graph.readers, (graph.last - graph.first + 1).prod(axis=1), graph.size)
    costs = cells_read * cost_of_a_cell * mask
    cheapest_first = costs.argsort(kind="stable")
    mask[cheapest_first[costs[cheapest_first].cumsum() > _MOST_READ]] = False
    return mask


def _fit_in_memory(graph: Dependencies) -> Mask:
    """Return the cells that neither lie nor read too far from A1, and whose ranges make no table too large."""
    spans = graph.last - graph.first + 1
    heights = np.zeros(graph.size)
    widths = np.zeros(graph.size)
    np.maximum.at(heights, graph.readers, spans[:, 0].astype(float))
    np.maximum.at(widths, graph.readers, spans[:, 1].astype(float))
    lies_near = (graph.positions + 1).prod(axis=1) <= _FARTHEST
    reads_far = graph.with_references((graph.last + 1).prod(axis=1) > _FARTHEST)
    return (heights * widths <= _LARGEST_ARRAY) & lies_near & ~reads_far


def can_run(form: Form) -> bool:
    """Tell whether an engine knows all of the formula, and no range stands where one value belongs.

    Such a range could mean an array formula or an implicit intersection, which give different results.
    """
    usages = zip(form.links, form.code.usages, strict=True)
    return _is_known(form.code) and all(_takes_range(usage) for link, usage in usages if link.is_range)


def is_near(area: Area) -> bool:
    """Tell whether `area` lies on a sheet, and near enough to A1 for an engine's memory."""
    return min(area.top, area.left) >= 0 and (area.bottom + 1) * (area.right + 1) <= _FARTHEST


def has_dated_criteria(form: Form) -> bool:
    """Tell whether it has a criterion such as ">=1993/4/1", which an engine needs as a number."""
    return bool(form.code.functions & WITH_CRITERIA) and any(re.search(r"\d[-/]\d", text) for text in form.code.texts)


def joins(form: Form) -> bool:
    """Tell whether the formula joins texts."""
    return "&" in form.code.tokens or "CONCATENATE" in form.code.functions


@lru_cache(2**14)
def _is_known(code: Code) -> bool:
    """Tell whether the code has only known functions, and the engine can parse it."""
    if not (code.is_ordinary and code.functions <= _FUNCTIONS):
        return False
    try:
        formualizer.parse("=" + " ".join(code.tokens).replace(SLOT, "A1"))
    except Exception:  # one formula that it cannot parse would cost the whole workbook
        return False
    return True


def _takes_range(usage: Usage) -> bool:
    """Tell whether a range belongs in this argument. Anywhere inside SUMPRODUCT it does."""
    return usage.argument in _RANGE_ARGUMENTS.get(usage.function, ()) or usage.call.is_within("SUMPRODUCT")


def _has_ranges_of_one_shape(book: Workbook, graph: Dependencies, number: int) -> bool:
    """Tell whether each SUMIF and the like pairs ranges of one shape.

    Excel stretches a short sum range to the size of the other, and so reads cells that the formula does not name.
    """
    cell = graph.cells[number]
    shapes: dict[FunctionCall, tuple[int, int]] = {}
    form = book.sheets[cell.sheet].forms[cell.row, cell.column]
    for area, usage in zip(form.areas(cell), form.code.usages, strict=True):
        is_range = usage.function in WITH_CRITERIA and usage.argument in _RANGE_ARGUMENTS[usage.function]
        if is_range and shapes.setdefault(usage.call, area.shape) != area.shape:
            return False
    return True
