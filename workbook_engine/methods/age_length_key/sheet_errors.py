"""The sheet of the errors of an age-length key's shares."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, divide
from workbook_engine.book import Block, Expr, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, MAX, MIN, ROUND, SQRT, SUMPRODUCT, SUMSQ, ratio
from workbook_engine.fishery.share_interval import words as precision
from workbook_engine.fishery.share_interval.cells import rough_notice, sample_size, whiskers
from workbook_engine.fishery.share_interval.numerics import NO_ERROR, Z_95
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.age_length_key import words as say
from workbook_engine.methods.age_length_key.numerics import BORROWED_AS
from workbook_engine.methods.age_length_key.sheet_key import AppliedKey

_THIN_LIMIT = 0.05
# q (1 - q) is lost in rounding once q is within 1e-16 of 1, and a square root makes that 1e-8.
_ROOT_OF_ROUNDING = 1e4


@dataclass(frozen=True)
class KeyErrors:
    columns: dict[str, Block]  # by the names of the results
    size: Block  # the fish really measured
    shown: Expr
    is_shown: Flags
    whiskers: tuple[Block, Block]
    sheet: Sheet
    notices: list[Notice]


def age_length_key_errors(applied: AppliedKey, sampled: Block) -> KeyErrors:
    found = applied.expected
    sample = applied.sample
    total = applied.total
    q = applied.key
    cells = rows, ages = q.axes
    size = sample_size(sampled, total)
    constants = []
    w = working(say.WEIGHT, (rows,), ratio(sample.measured, total), divide(sample.measured.values, total.value))
    counted_as: Expr = sample.aged
    if applied.fills_gaps:
        constants.append(constant(say.BORROWED_AS, BORROWED_AS))
        counted_as = IF(sample.in_gap > 0, constants[0], sample.aged)
    n = working(say.COUNTED_AS, (rows,), counted_as, found.aged_in_class)
    share = working(say.SHARE_AT_AGE, (ages,), SUMPRODUCT(q.over(rows), w.over()), found.share)

    scale = _ROOT_OF_ROUNDING if applied.fills_gaps else 1
    ageing = working(say.AGEING, cells, ratio(w**2 * q * (1 - q), n - 1), found.ageing_variance, scale=1e-3)
    measuring = working(say.MEASURING, cells, ratio(w * (q - share) ** 2, size), found.measuring_variance, scale=1e-3)
    in_class = SQRT(ageing) + q * SQRT(ratio(w * (1 - w), size))
    added = working(say.ADDED, cells, in_class, found.yamanaka_error, scale=scale)
    se = working(precision.SE, (ages,), SQRT(ageing.total(rows) + measuring.total(rows)), found.se, scale=scale)
    yamanaka = working(say.SE_YAMANAKA, (ages,), SQRT(SUMSQ(added.over(rows))), found.se_yamanaka, scale=scale)
    none = constant(say.NO_ERROR, NO_ERROR)
    z = constant(precision.Z, Z_95)
    variance = share * (1 - share)
    as_random = IF(AND(se > none, variance > none), variance / se**2, sample.aged.total())
    worth = working(say.WORTH, (ages,), as_random, found.effective_size)
    centre = worth * share + z**2 / 2
    reach = z * SQRT(MAX(worth * variance, 0) + z**2 / 4)
    low = working(precision.CI_LOW, (ages,), MAX((centre - reach) / (worth + z**2), 0), found.low, scale=1)
    high = working(precision.CI_HIGH, (ages,), MIN((centre + reach) / (worth + z**2), 1), found.high, scale=1)

    shown = AND(applied.estimate.used, total > 0)
    is_shown = applied.estimate.is_used & (total.value > 0)
    bars = whiskers(share, low, high, shown, is_shown)
    sections: list[Section] = [
        Table(ages, [share, se, yamanaka, worth, low, high, *bars], caption=say.ERRORS_CAPTION),
        Figures([size, *constants, z, none]),
        Table(rows, [ageing, w, n]),
        Table(rows, [measuring]),
        Table(rows, [added]),
    ]
    columns = {"se": se, "se_yamanaka": yamanaka, "ci_low": low, "ci_high": high}
    notices = [rough_notice(share, se, shown, is_shown), _thin(w, n, applied.aged)]
    sheet = Sheet(say.ERRORS_SHEET, say.ERRORS_TITLE, sections, say.ERRORS_NOTE)
    return KeyErrors(
        columns=columns, size=size, shown=shown, is_shown=is_shown, whiskers=bars, sheet=sheet, notices=notices
    )


def _thin(weight: Block, aged: Block, at: Block) -> Notice:
    in_thin_classes = SUMPRODUCT((aged.over() <= 1) * weight.over())
    share = working(say.THIN_SHARE, (), in_thin_classes, weight.values[aged.values <= 1].sum())
    limit = constant(say.THIN_LIMIT, _THIN_LIMIT)
    when = ROUND(share, 9) > limit
    holds = np.round(share.value, 9) > _THIN_LIMIT
    return Notice(remark=say.THIN, when=when, holds=holds, over=None, figures={"share": share}, at=at)
