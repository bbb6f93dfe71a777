"""Slips in a table of aged fish: swapped columns, a unit, and single figures with a digit too many."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide, following, previous
from workbook_engine.book import Block, Expr, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import (
    AND,
    COUNT,
    IF,
    IFERROR,
    INDEX,
    MATCH,
    MAX,
    MOD,
    OR,
    ROUND,
    SUM,
    SUMPRODUCT,
    flag,
    ratio,
)
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.growth import words_slips as say
from workbook_engine.methods.growth.sheet_fit import GrowthFit
from workbook_engine.methods.growth.sheet_sample import AgedSample

_DECIMALS = 6  # so that rounding error decides no comparison


@dataclass(frozen=True)
class Slips:
    """`swapped` explains any other fault, so it is listed first."""

    swapped: Notice
    notices: list[Notice]
    sheet: Sheet


def slips(sample: AgedSample, fit: GrowthFit) -> Slips:
    fish = sample.fish
    youngest = fit.youngest
    longest = working(say.LONGEST_FISH, (), MAX(fish.length.over()), fish.length.values.max())
    young = constant(say.YOUNG, 2)
    swapped = AND(youngest > longest, youngest > young), youngest.value > max(longest.value, young.value)
    single, sheet = _single_fish(sample)
    return Slips(
        Notice(say.SWAPPED, *swapped, figures={"age": youngest, "length": longest}, at=sample.typed_age),
        [*single, _lone_old_age(sample), *_age_units(sample, fit), *_length_units(sample, fit)],
        sheet,
    )


def _age_units(sample: AgedSample, fit: GrowthFit) -> list[Notice]:
    fish = sample.fish
    label = sample.ages.labels
    age, length = (
        working(
            term,
            (),
            ratio(SUMPRODUCT(fish.n.over(), block.over()), fish.n.total()),
            divide(fish.n.values @ block.values, fish.n.values.sum()),
        )
        for term, block in ((say.MEAN_AGE, fish.age), (say.MEAN_LENGTH, fish.length))
    )
    old = constant(say.OLD, 15)
    half_year = constant(say.HALF_YEAR, 6)
    slow = constant(say.SLOW, 0.03)
    off_step = working(
        say.OFF_STEP, label.axes, flag(MOD(SUM(label), half_year) > 0), label.numbers % half_year.value > 0
    )
    in_steps = AND(COUNT(label.over()) > 2, off_step.total().eq(0))
    is_in_steps = np.isfinite(label.values).sum() > 2 and not off_step.values.any()
    months = OR(ROUND(age, _DECIMALS) > old, in_steps, AND(fit.k > 0, fit.k < slow, fit.youngest >= half_year))
    is_slow = 0 < fit.k.value < slow.value and fit.youngest.value >= half_year.value
    is_months = round(age.value, _DECIMALS) > old.value or is_in_steps or is_slow
    crossed = (
        AND(ROUND(age - length, _DECIMALS) > 0, fit.found < 1),
        round(age.value - length.value, _DECIMALS) > 0 and not fit.found.value,
    )
    return [
        Notice(say.PERHAPS_SWAPPED, *crossed, figures={"age": age, "length": length}, at=sample.typed_age),
        Notice(say.IN_MONTHS, months, is_months, figures={"age": age}, at=sample.typed_age),
    ]


def _length_units(sample: AgedSample, fit: GrowthFit) -> list[Notice]:
    """K Linf^2 is about 13,000 for tunas; lengths in mm make it a hundred times what it is."""
    means = sample.means.length
    at = sample.typed_length
    longest = working(say.LONGEST_MEAN, (), MAX(means.over()), means.values.max())
    most = constant(say.NO_SUCH_MEAN, 600)
    much = constant(say.LONG_MEAN, 280)
    least = constant(say.SHORT_MEAN, 2)
    vigour = constant(say.VIGOUR, 16_000)
    figures = {"length": longest}
    large = OR(longest > much, fit.k * fit.linf**2 > vigour)
    is_large = longest.value > much.value or fit.k.value * fit.linf.value**2 > vigour.value
    return [
        Notice(say.NO_SUCH_LENGTH, longest > most, longest.value > most.value, figures=figures, at=at),
        Notice(say.IN_MM, large, is_large, figures=figures, at=at),
        Notice(
            say.IN_METRES, AND(longest > 0, longest < least), 0 < longest.value < least.value, figures=figures, at=at
        ),
    ]


def _lone_old_age(sample: AgedSample) -> Notice:
    ages = sample.ages
    label = sample.ages.labels
    times = constant(say.AGE_JUMP, 3)

    def jumps(row: int) -> Expr | int:
        if row:
            return SUM(label) > times * (SUM(label.shift(ages, -1)) + 1)
        return 0

    holds = label.values > times.value * (previous(label.values) + 1)
    return Notice(say.LONE_AGE, jumps, holds, ages, at=sample.typed_age)


def _single_fish(sample: AgedSample) -> tuple[list[Notice], Sheet]:
    """Each row against the other fish of its age. One that is alone there is set beside the next ages."""
    ages = sample.ages
    fish = sample.fish
    means = sample.means
    (rows,) = fish.n.axes
    mean = means.length

    def beside(row: int) -> Expr:
        return MAX(0, *(mean.shift(ages, step) for step in (-1, 1) if 0 <= row + step < ages.size))

    above = working(
        say.LONGER_NEIGHBOUR, (ages,), beside, np.maximum(previous(mean.values, 0), following(mean.values, 0))
    )
    below = working(say.YOUNGER, (ages,), lambda row: mean.shift(ages, -1) if row else 0, previous(mean.values, 0))
    matches = sample.age_class.values[:, None] == ages.labels.values
    found = IF(fish.n > 0, IFERROR(MATCH(sample.age_class, ages.labels.over(), 0), 0), 0)
    place = working(say.PLACE, (rows,), found, (matches.argmax(axis=1) + 1) * matches.any(axis=1))

    def of_age(block: Block) -> Expr:
        return INDEX(block.over(), place)

    others = (matches @ means.n.values - fish.n.values) * (matches @ matches.sum(axis=0) > 1)
    usual = divide(matches @ (means.n.values * mean.values) - fish.n.values * fish.length.values, others)
    rest = ROUND(of_age(means.n) - fish.n, _DECIMALS)
    formula = IF(
        place > 0,
        IF(rest > 0, (of_age(means.n) * of_age(mean) - fish.n * fish.length) / (of_age(means.n) - fish.n), 0),
        0,
    )
    mates = working(say.MATES, (rows,), formula, usual, scale=fish.length.values.max() * fish.n.values.max())
    longer = ratio(fish.length, IF(mates > 0, mates, of_age(above)))
    shorter = IF(mates > 0, mates, of_age(below)) / fish.length
    times = (
        divide(fish.length.values, np.where(usual > 0, usual, matches @ above.values)),
        divide(np.where(usual > 0, usual, matches @ below.values), fish.length.values),
    )
    long, short = (
        working(term, (rows,), IF(place > 0, ROUND(formula, 9), 0), expected.round(9))
        for term, formula, expected in zip((say.TIMES_LONGER, say.TIMES_SHORTER), (longer, shorter), times, strict=True)
    )
    (too_long, at_long) = _worst(sample, long)
    (too_short, at_short) = _worst(sample, short)
    far = constant(say.FAR_OVER, 3)
    far_under = constant(say.FAR_UNDER, 4)
    absurd = constant(say.ABSURD, 6)
    refused = AND(too_long > absurd, at_long["age"] >= 1), too_long.value > absurd.value and at_long["age"].value >= 1
    at = sample.typed_length
    notices = [
        Notice(say.NO_SUCH_FISH, *refused, figures=at_long, at=at),
        Notice(say.LONG_FISH, too_long > far, too_long.value > far.value, figures=at_long, at=at),
        Notice(say.SHORT_FISH, too_short > far_under, too_short.value > far_under.value, figures=at_short, at=at),
    ]
    sections: list[Section] = [
        Figures([*at_long.values(), far, absurd], say.TIMES_LONGER),
        Figures([*at_short.values(), far_under], say.TIMES_SHORTER),
        Table(ages, [above, below], caption=say.NEIGHBOURS),
        Table(rows, [place, mates, long, short], caption=say.TITLE),
    ]
    return notices, Sheet(say.SHEET, say.TITLE, sections, say.NOTE)


def _worst(sample: AgedSample, times: Block) -> tuple[Block, dict[str, Block]]:
    """A table may have thousands of rows, so only the worst is named."""
    index = times.values.argmax()
    most = working(say.MOST_TIMES, (), MAX(times.over()), times.values.max())
    row = working(say.ROW, (), MATCH(most, times.over(), 0), index + 1)
    age, length = (
        working(term, (), INDEX(block.over(), row), block.values[index])
        for term, block in ((say.ITS_AGE, sample.fish.age), (say.ITS_LENGTH, sample.fish.length))
    )
    return most, {"times": most, "row": row, "age": age, "length": length}
