"""Slips in a growth curve: a unit, a factor of ten, percent, a lost sign, two parameters swapped."""

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Axis, Block, constant, working
from workbook_engine.book.functions import AND, COUNT, EXP, IF, MAX, MIN, OR, ROUND, SUMPRODUCT, ratio
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.fishery.growth_curve import words as say
from workbook_engine.fishery.growth_curve.cells import Growth
from workbook_engine.frame.notice import Notice

_DECIMALS = 9  # so that rounding error decides no comparison


def growth_notices(growth: Growth, lengths: LengthClasses | None = None, ages: Axis | None = None) -> list[Notice]:
    """The curve alone, and against the sample's lengths and the ages to report where a method has them."""
    mean = None if lengths is None else lengths.mean
    return [
        *(_linf_alone(growth) if lengths is None else _linf_against_fish(growth, lengths)),
        *_rate(growth),
        *_start(growth, mean),
        *([] if ages is None else _against_ages(growth, ages, mean)),
    ]


def one_end_notice(numbers: Block, at: Block) -> Notice:
    """Nearly all fish in the youngest or the oldest of several ages. `at` is the input to suspect."""
    (ages,) = numbers.axes
    age = ages.labels
    most = constant(say.NEARLY_ALL, 0.95)
    is_end = OR(age.eq(MIN(age.over())), age.eq(MAX(age.over())))
    when = AND(COUNT(age.over()) > 1, is_end, ROUND(ratio(numbers, numbers.total()), _DECIMALS) > most)
    ends = np.isin(age.values, [np.fmin.reduce(age.values), np.fmax.reduce(age.values)])
    holds = ends & (np.round(divide(numbers.values, numbers.values.sum()), _DECIMALS) > most.value)
    return Notice(
        remark=say.ONE_END,
        when=when,
        holds=holds & (np.isfinite(age.values).sum() > 1),
        over=ages,
        figures={"most": most},
        at=at,
    )


def _linf_against_fish(growth: Growth, lengths: LengthClasses) -> list[Notice]:
    linf = growth.linf
    counts = lengths.counts
    total = lengths.total
    mean = lengths.mean
    too_long = constant(say.LINF_OVER_FISH, 8)
    too_short = constant(say.FISH_OVER_LINF, 1.5)
    strays = constant(say.STRAYS, 0.01)
    many = constant(say.MANY_ABOVE, 0.1)
    grown = working(
        say.GROWN_FISH,
        (),
        ratio(SUMPRODUCT((lengths.upper.over() * too_long > linf) * 1, counts.over()), total),
        divide(counts.numbers[lengths.upper.numbers * too_long.value > linf.numbers].sum(), total.value),
    )
    fish = growth.fish_above_linf(lengths)
    above = working(say.SHARE_ABOVE_LINF, (), ratio(fish, total), divide(fish.value, total.value))
    figures = {"linf": linf, "mean": mean}
    return [
        Notice(
            say.LINF_TOO_LONG,
            AND(mean > 0, linf > 0, ROUND(grown, _DECIMALS) < strays),
            mean.value > 0 and linf.value > 0 and round(grown.value, _DECIMALS) < strays.value,
            figures=figures,
            at=linf,
        ),
        Notice(
            say.LINF_TOO_SHORT,
            AND(linf > 0, ROUND(ratio(mean, linf), _DECIMALS) > too_short),
            np.round(divide(mean.value, linf.numbers), _DECIMALS) > too_short.value,
            figures=figures,
            at=linf,
        ),
        Notice(
            say.MANY_ABOVE_LINF,
            ROUND(above, _DECIMALS) > many,
            round(above.value, _DECIMALS) > many.value,
            figures={"share": above},
            at=linf,
        ),
    ]


def _linf_alone(growth: Growth) -> list[Notice]:
    """K Linf^2 is about 13,000 for tunas; a curve in mm makes it a hundred times what it is."""
    linf = growth.linf
    k = growth.k
    longest = constant(say.LONGEST_LINF, 600)
    long = constant(say.LONG_LINF, 350)
    vigour = constant(say.VIGOUR, 25_000)
    is_large = linf.value > long.value or k.value * linf.value**2 > vigour.value
    return [
        Notice(say.NO_SUCH_LINF, linf > longest, linf.value > longest.value, figures={"linf": linf}),
        Notice(say.LARGE_LINF, OR(linf > long, k * linf**2 > vigour), is_large, figures={"linf": linf}, at=linf),
    ]


def _rate(growth: Growth) -> list[Notice]:
    k = growth.k
    figures = {"k": growth.k}
    highest = constant(say.HIGHEST_K, 8)
    high = constant(say.HIGH_K, 3)
    low = constant(say.LOW_K, 0.035)
    return [
        Notice(say.NO_SUCH_K, k > highest, k.value > highest.value, figures=figures),
        Notice(say.FAST, k > high, k.value > high.value, figures=figures),
        Notice(say.SLOW, AND(k > 0, k < low), 0 < k.value < low.value, figures=figures),
    ]


def _start(growth: Growth, mean: Block | None) -> list[Notice]:
    """Curves fitted without young fish start as high as half of Linf, and seldom later than half a year."""
    curve = growth.curve
    linf = growth.linf
    t0 = growth.t0
    if curve and curve.t0 < 0:
        part = float(curve.length(np.zeros(()))) / curve.linf
    else:
        part = 0
    born = working(say.AT_BIRTH, (), IF(AND(growth.ready, t0 < 0), 1 - EXP(growth.k * t0), 0), part, scale=1)
    most = constant(say.MOST_AT_BIRTH, 0.9)
    much = constant(say.MUCH_AT_BIRTH, 0.65)
    late = constant(say.LATE_T0, 0.5)
    absurd = born > most
    is_absurd = part > most.value
    if mean is not None:
        absurd = OR(absurd, AND(born > much, mean > 0, mean < born * linf))
        is_absurd |= part > much.value and 0 < mean.value < part * linf.value
    return [
        Notice(say.BORN_GROWN, absurd, is_absurd, figures={"part": born}, at=growth.k),
        Notice(say.BORN_LARGE, born > much, part > much.value, figures={"part": born}, at=growth.k),
        Notice(say.STARTS_LATE, t0 > late, t0.value > late.value, figures={"t0": t0}),
    ]


def _against_ages(growth: Growth, ages: Axis, mean: Block | None) -> list[Notice]:
    curve = growth.curve
    k = growth.k
    t0 = growth.t0
    age = ages.labels
    ready = AND(growth.ready, COUNT(age.over()) > 0)
    is_ready = curve is not None and np.isfinite(age.values).any()
    first = np.fmin.reduce(age.values)
    last = np.fmax.reduce(age.values)
    flat = constant(say.FLAT_CURVE, 8)
    notices = [
        Notice(
            say.AGE_BEFORE_T0,
            AND(ready, t0 >= MIN(age.over()) + 1),
            is_ready and t0.value >= first + 1,
            figures={"t0": t0},
            at=t0,
        ),
        Notice(
            say.STOPS_EARLY,
            AND(ready, ROUND(k * (MAX(age.over()) - t0), _DECIMALS) > flat),
            is_ready and round(k.value * (last - t0.value), _DECIMALS) > flat.value,
            figures={"k": k},
            at=k,
        ),
    ]
    if mean is None:
        return notices
    years = MAX(MAX(age.over()) + 1, t0)
    if curve and is_ready:
        length = float(curve.length(np.fmax(last + 1, curve.t0)))
    else:
        length = 0
    reached = working(say.REACHED, (), IF(ready, growth.length_at(years), 0), length, scale=growth.linf.value)
    times = constant(say.FISH_OVER_REACHED, 2)
    when = AND(ready, mean > times * reached)
    holds = is_ready and mean.value > times.value * length
    return [*notices, Notice(say.NEVER_REACHED, when, holds, figures={"mean": mean, "reached": reached}, at=k)]
