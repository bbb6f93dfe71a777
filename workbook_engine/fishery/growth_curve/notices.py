"""These checks find slips in a growth curve: a unit, a factor of ten, a lost sign, or two parameters swapped."""

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Axis, Block, Expr, constant, working
from workbook_engine.book.functions import AND, COUNT, EXP, IF, MAX, MIN, OR, ROUND, SUMPRODUCT, ratio
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.fishery.growth_curve import words as say
from workbook_engine.fishery.growth_curve.cells import Growth
from workbook_engine.frame.notice import Notice

_DECIMALS = 9  # so that rounding error decides no comparison


def growth_notices(growth: Growth, lengths: LengthClasses | None = None, ages: Axis | None = None) -> list[Notice]:
    """Check the curve by itself, and against the sample's lengths and the ages to report where a method has them."""
    if lengths is None:
        mean = None
        notices = _linf_alone(growth)
    else:
        mean = lengths.mean
        notices = _linf_against_fish(growth, lengths)
    notices += _odd_k(growth)
    notices += _odd_start(growth, mean)
    if ages is not None:
        notices += _against_ages(growth, ages, mean)
    return notices


def one_end_notice(numbers: Block, at: Block) -> Notice:
    """Warn when nearly all fish fall in the youngest or the oldest age, a sign that the curve does not fit.

    `at` is the input to which the notice points.
    """
    (ages,) = numbers.axes
    age = ages.labels
    most = constant(say.NEARLY_ALL, 0.95)
    is_end = OR(age.eq(MIN(age.over())), age.eq(MAX(age.over())))
    when = AND(COUNT(age.over()) > 1, is_end, ROUND(ratio(numbers, numbers.total()), _DECIMALS) > most)
    at_an_end = np.isin(age.values, [np.fmin.reduce(age.values), np.fmax.reduce(age.values)])
    shares = np.round(divide(numbers.values, numbers.values.sum()), _DECIMALS)
    has_several_ages = np.isfinite(age.values).sum() > 1
    holds = at_an_end & (shares > most.value) & has_several_ages
    return Notice(say.ONE_END, when, holds, ages, figures={"most": most}, at=at)


def _linf_against_fish(growth: Growth, lengths: LengthClasses) -> list[Notice]:
    """Check that Linf is of the same size as the fish, which it is not if one of them is in mm."""
    linf = growth.linf
    counts = lengths.counts
    total = lengths.total
    mean = lengths.mean
    figures = {"linf": linf, "mean": mean}

    # Linf is too long if hardly any fish comes within some factor of it. A few strays must not hide that.
    linf_over_fish = constant(say.LINF_OVER_FISH, 8)
    strays = constant(say.STRAYS, 0.01)
    long_enough = SUMPRODUCT((lengths.upper.over() * linf_over_fish > linf) * 1, counts.over())
    is_long_enough = lengths.upper.numbers * linf_over_fish.value > linf.numbers
    expected = divide(counts.numbers[is_long_enough].sum(), total.value)
    grown_share = working(say.GROWN_FISH, (), ratio(long_enough, total), expected)
    too_long = AND(mean > 0, linf > 0, ROUND(grown_share, _DECIMALS) < strays)
    is_too_long = mean.value > 0 and linf.value > 0 and round(grown_share.value, _DECIMALS) < strays.value

    fish_over_linf = constant(say.FISH_OVER_LINF, 1.5)
    too_short = AND(linf > 0, ROUND(ratio(mean, linf), _DECIMALS) > fish_over_linf)
    is_too_short = np.round(divide(mean.value, linf.numbers), _DECIMALS) > fish_over_linf.value

    many_share = constant(say.MANY_ABOVE, 0.1)
    fish = growth.fish_above_linf(lengths)
    share_above = working(say.SHARE_ABOVE_LINF, (), ratio(fish, total), divide(fish.value, total.value))
    many_above = ROUND(share_above, _DECIMALS) > many_share
    are_many_above = round(share_above.value, _DECIMALS) > many_share.value
    return [
        Notice(say.LINF_TOO_LONG, too_long, is_too_long, figures=figures, at=linf),
        Notice(say.LINF_TOO_SHORT, too_short, is_too_short, figures=figures, at=linf),
        Notice(say.MANY_ABOVE_LINF, many_above, are_many_above, figures={"share": share_above}, at=linf),
    ]


def _linf_alone(growth: Growth) -> list[Notice]:
    """Check, where there are no lengths to compare it with, that Linf is not in mm.

    K Linf^2 is about 13,000 for tunas, and a curve in mm makes it a hundred times what it is.
    """
    linf = growth.linf
    k = growth.k
    possible_linf_limit = constant(say.LONGEST_LINF, 600)
    usual_linf_limit = constant(say.LONG_LINF, 350)
    vigour = constant(say.VIGOUR, 25_000)
    is_large = linf.value > usual_linf_limit.value or k.value * linf.value**2 > vigour.value
    large = OR(linf > usual_linf_limit, k * linf**2 > vigour)
    is_impossible = linf.value > possible_linf_limit.value
    return [
        Notice(say.NO_SUCH_LINF, linf > possible_linf_limit, is_impossible, figures={"linf": linf}),
        Notice(say.LARGE_LINF, large, is_large, figures={"linf": linf}, at=linf),
    ]


def _odd_k(growth: Growth) -> list[Notice]:
    """Check that K is one that fish have, and so is not in percent, per month or out by a factor of ten."""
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


def _odd_start(growth: Growth, mean: Block | None) -> list[Notice]:
    """Check the length at birth that K and t0 imply, and that t0 has not lost its minus sign.

    As a share of Linf, that length is 1 - exp(K t0). Curves fitted without young fish start as high as half of Linf,
    and seldom later than half a year. An unusually large share is a caution. It is refused if it is nearly all of Linf,
    or if the sample's `mean` length is also below the length at birth.
    """
    curve = growth.curve
    linf = growth.linf
    t0 = growth.t0
    if curve and curve.t0 < 0:
        expected_at_birth = float(curve.length(np.zeros(()))) / curve.linf
    else:
        expected_at_birth = 0
    at_birth_formula = IF(AND(growth.ready, t0 < 0), 1 - EXP(growth.k * t0), 0)
    at_birth = working(say.AT_BIRTH, (), at_birth_formula, expected_at_birth, scale=1)
    possible_at_birth = constant(say.MOST_AT_BIRTH, 0.9)
    usual_at_birth = constant(say.MUCH_AT_BIRTH, 0.65)
    late_t0 = constant(say.LATE_T0, 0.5)
    absurd = at_birth > possible_at_birth
    is_absurd = expected_at_birth > possible_at_birth.value
    if mean is not None:
        absurd = OR(absurd, AND(at_birth > usual_at_birth, mean > 0, mean < at_birth * linf))
        is_absurd |= expected_at_birth > usual_at_birth.value and 0 < mean.value < expected_at_birth * linf.value
    return [
        Notice(say.BORN_GROWN, absurd, is_absurd, figures={"part": at_birth}, at=growth.k),
        Notice(
            say.BORN_LARGE,
            at_birth > usual_at_birth,
            expected_at_birth > usual_at_birth.value,
            figures={"part": at_birth},
            at=growth.k,
        ),
        Notice(say.STARTS_LATE, t0 > late_t0, t0.value > late_t0.value, figures={"t0": t0}),
    ]


def _against_ages(growth: Growth, ages: Axis, mean: Block | None) -> list[Notice]:
    """Check that the curve has begun by the youngest age, and has not stopped long before the oldest."""
    k = growth.k
    t0 = growth.t0
    age = ages.labels
    ready = AND(growth.ready, COUNT(age.over()) > 0)
    is_ready = growth.curve is not None and bool(np.isfinite(age.values).any())
    starts_after = AND(ready, t0 >= MIN(age.over()) + 1)
    has_started_after = is_ready and t0.value >= np.fmin.reduce(age.values) + 1
    # The growth still to come is exp(-K (age - t0)) of Linf, so a large exponent means that the curve is flat.
    flat = constant(say.FLAT_CURVE, 8)
    stops = AND(ready, ROUND(k * (MAX(age.over()) - t0), _DECIMALS) > flat)
    has_stopped = is_ready and round(k.value * (np.fmax.reduce(age.values) - t0.value), _DECIMALS) > flat.value
    notices = [
        Notice(say.AGE_BEFORE_T0, starts_after, has_started_after, figures={"t0": t0}, at=t0),
        Notice(say.STOPS_EARLY, stops, has_stopped, figures={"k": k}, at=k),
    ]
    if mean is not None:
        notices.append(_never_reached(growth, age, mean, ready, is_ready))
    return notices


def _never_reached(growth: Growth, age: Block, mean: Block, ready: Expr, is_ready: bool) -> Notice:
    """Refuse a curve that is still far below the sample's `mean` length when the oldest age ends."""
    curve = growth.curve
    end_of_oldest = MAX(MAX(age.over()) + 1, growth.t0)
    if curve and is_ready:
        expected_reached = float(curve.length(np.fmax(np.fmax.reduce(age.values) + 1, curve.t0)))
    else:
        expected_reached = 0
    formula = IF(ready, growth.length_at(end_of_oldest), 0)
    reached = working(say.REACHED, (), formula, expected_reached, scale=growth.linf.value)
    times = constant(say.FISH_OVER_REACHED, 2)
    when = AND(ready, mean > times * reached)
    holds = is_ready and mean.value > times.value * expected_reached
    return Notice(say.NEVER_REACHED, when, holds, figures={"mean": mean, "reached": reached}, at=growth.k)
