"""These checks find slips in a table of aged fish: swapped columns, a wrong unit, or a digit too many."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide, following, previous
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
    SUMPRODUCT,
    flag,
    or_zero,
    ratio,
)
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.growth import words_slips as say
from workbook_engine.methods.growth.numerics_precision import DECIMALS, FINE_DECIMALS
from workbook_engine.methods.growth.sheet_fit import GrowthFit
from workbook_engine.methods.growth.sheet_sample import AgedSample
from workbook_engine.text import Term


@dataclass(frozen=True)
class Slips:
    """This holds the checks for slips. `swapped` stands apart, since it explains any other fault and so goes first."""

    swapped: Notice
    notices: list[Notice]
    sheet: Sheet


def slips(sample: AgedSample, fit: GrowthFit) -> Slips:
    """Return every check for slips. The columns seem swapped if the youngest age exceeds the longest length."""
    fish = sample.fish
    youngest = fit.youngest
    longest = working(say.LONGEST_FISH, (), MAX(fish.length.over()), fish.length.values.max())
    young = constant(say.YOUNG, 2)
    swapped = AND(youngest > longest, youngest > young)
    is_swapped = youngest.value > max(longest.value, young.value)
    figures = {"age": youngest, "length": longest}
    single, sheet = _single_fish(sample)
    return Slips(
        swapped=Notice(say.SWAPPED, swapped, is_swapped, figures=figures, at=sample.typed_age),
        notices=[*single, _lone_old_age(sample), *_age_units(sample, fit), *_length_units(sample, fit)],
        sheet=sheet,
    )


def _age_units(sample: AgedSample, fit: GrowthFit) -> list[Notice]:
    """Return the checks that the column of ages holds years, and not lengths or months.

    Swapped columns are suspected if no curve was found and the mean age is a larger number than the mean length.
    """
    fish = sample.fish

    def mean_of(term: Term, column: Block) -> Block:
        formula = ratio(SUMPRODUCT(fish.n.over(), column.over()), fish.n.total())
        return working(term, (), formula, divide(fish.n.values @ column.values, fish.n.values.sum()))

    age = mean_of(say.MEAN_AGE, fish.age)
    length = mean_of(say.MEAN_LENGTH, fish.length)
    crossed = AND(ROUND(age - length, DECIMALS) > 0, fit.found < 1)
    is_crossed = round(age.value - length.value, DECIMALS) > 0 and not fit.found.value
    return [
        Notice(say.PERHAPS_SWAPPED, crossed, is_crossed, figures={"age": age, "length": length}, at=sample.typed_age),
        _in_months(sample, fit, age),
    ]


def _in_months(sample: AgedSample, fit: GrowthFit, mean_age: Block) -> Notice:
    """Warn of ages that look like months: they are very high, are all multiples of 6, or give a tiny K."""
    label = sample.ages.labels
    old = constant(say.OLD, 15)
    very_old = ROUND(mean_age, DECIMALS) > old
    is_very_old = round(mean_age.value, DECIMALS) > old.value

    half_year = constant(say.HALF_YEAR, 6)
    is_off_step = label.numbers % half_year.value > 0
    off_step = working(say.OFF_STEP, label.axes, flag(MOD(or_zero(label), half_year) > 0), is_off_step)
    in_steps = AND(COUNT(label.over()) > 2, off_step.total().eq(0))
    is_in_steps = np.isfinite(label.values).sum() > 2 and not is_off_step.any()

    slow = constant(say.SLOW, 0.03)
    too_slow = AND(fit.k > 0, fit.k < slow, fit.youngest >= half_year)
    is_too_slow = 0 < fit.k.value < slow.value and fit.youngest.value >= half_year.value
    when = OR(very_old, in_steps, too_slow)
    holds = is_very_old or is_in_steps or is_too_slow
    return Notice(say.IN_MONTHS, when, holds, figures={"age": mean_age}, at=sample.typed_age)


def _length_units(sample: AgedSample, fit: GrowthFit) -> list[Notice]:
    """Return the checks that the lengths are in cm, and not in mm or in metres.

    The longest mean length at age shows most such slips. Small fish in mm pass that test, so K Linf^2 is judged too: it
    is about 13,000 even for tunas, and lengths in mm multiply it by 100.
    """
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
    """Name an age that is several times the one before it. It is probably mistyped, and it sways Linf."""
    ages = sample.ages
    label = sample.ages.labels
    times = constant(say.AGE_JUMP, 3)

    def jumps(row: int) -> Expr | int:
        if row:
            return or_zero(label) > times * (or_zero(label.shift(ages, -1)) + 1)
        return 0

    holds = label.values > times.value * (previous(label.values) + 1)
    return Notice(say.LONE_AGE, jumps, holds, ages, at=sample.typed_age)


def _single_fish(sample: AgedSample) -> tuple[list[Notice], Sheet]:
    """Return the checks for one mistyped length, such as a digit too many or too few, and their sheet.

    Each fish is compared with the others of its age, and only the most extreme on each side is named. An absurdly long
    fish is an error, except under age 1, where fish really differ that much.
    """
    long, short, tables = _times_the_usual(sample)
    longest = _worst(sample, long)
    shortest = _worst(sample, short)
    over = longest["times"]
    under = shortest["times"]
    far_over = constant(say.FAR_OVER, 3)
    far_under = constant(say.FAR_UNDER, 4)
    absurd = constant(say.ABSURD, 6)
    refused = AND(over > absurd, longest["age"] >= 1)  # in their first year, fish do differ that much
    is_refused = over.value > absurd.value and longest["age"].value >= 1
    at = sample.typed_length
    notices = [
        Notice(say.NO_SUCH_FISH, refused, is_refused, figures=longest, at=at),
        Notice(say.LONG_FISH, over > far_over, over.value > far_over.value, figures=longest, at=at),
        Notice(say.SHORT_FISH, under > far_under, under.value > far_under.value, figures=shortest, at=at),
    ]
    sections: list[Section] = [
        Figures([*longest.values(), far_over, absurd], say.TIMES_LONGER),
        Figures([*shortest.values(), far_under], say.TIMES_SHORTER),
        *tables,
    ]
    return notices, Sheet(say.SHEET, say.TITLE, sections, say.NOTE)


def _times_the_usual(sample: AgedSample) -> tuple[Block, Block, list[Table]]:
    """Return how many times longer, and shorter, each row is than the other fish of its age, and the tables of both.

    A row that is alone at its age is set beside the neighbouring ages instead.
    """
    ages = sample.ages
    length = sample.fish.length
    (rows,) = length.axes
    above, below = _neighbouring_means(sample.means.length)
    matches = sample.age_class.values[:, None] == ages.labels.values  # rows by ages
    found = IF(sample.fish.n > 0, IFERROR(MATCH(sample.age_class, ages.labels.over(), 0), 0), 0)
    place = working(say.PLACE, (rows,), found, (matches.argmax(axis=1) + 1) * matches.any(axis=1))
    mates = _mean_of_mates(sample, place, matches)

    def times(term: Term, formula: Expr, expected: Floats) -> Block:
        return working(term, (rows,), IF(place > 0, ROUND(formula, FINE_DECIMALS), 0), expected.round(FINE_DECIMALS))

    has_mates = mates.values > 0
    upper = IF(mates > 0, mates, INDEX(above.over(), place))
    uppers = np.where(has_mates, mates.values, matches @ above.values)
    long = times(say.TIMES_LONGER, ratio(length, upper), divide(length.values, uppers))
    lower = IF(mates > 0, mates, INDEX(below.over(), place))
    lowers = np.where(has_mates, mates.values, matches @ below.values)
    short = times(say.TIMES_SHORTER, lower / length, divide(lowers, length.values))
    tables = [
        Table(ages, [above, below], caption=say.NEIGHBOURS),
        Table(rows, [place, mates, long, short], caption=say.TITLE),
    ]
    return long, short, tables


def _neighbouring_means(mean: Block) -> tuple[Block, Block]:
    """Return, for each age, the longer of its two neighbours' mean lengths, and that of the younger one."""
    (ages,) = mean.axes

    def longer_neighbour(row: int) -> Expr:
        neighbours = [mean.shift(ages, step) for step in (-1, 1) if 0 <= row + step < ages.size]
        return MAX(0, *neighbours)

    younger = previous(mean.values, 0)
    above = working(say.LONGER_NEIGHBOUR, (ages,), longer_neighbour, np.maximum(younger, following(mean.values, 0)))
    below = working(say.YOUNGER, (ages,), lambda row: mean.shift(ages, -1) if row else 0, younger)
    return above, below


def _mean_of_mates(sample: AgedSample, place: Block, matches: Flags) -> Block:
    """Return, for each row, the mean length of the other fish of its age, or 0 if there are none.

    The row itself is left out, so that a mistyped length does not shift the mean that it is judged against. `place` is
    the position of each row's age among the ages, for the sheet, and `matches` says the same to NumPy, as rows by ages.
    """
    fish = sample.fish
    means = sample.means
    n_of_age = INDEX(means.n.over(), place)
    mean_of_age = INDEX(means.length.over(), place)
    without_row = (n_of_age * mean_of_age - fish.n * fish.length) / (n_of_age - fish.n)
    formula = IF(place > 0, IF(ROUND(n_of_age - fish.n, DECIMALS) > 0, without_row, 0), 0)

    has_mates = matches @ matches.sum(axis=0) > 1
    other_fish = (matches @ means.n.values - fish.n.values) * has_mates
    their_length = matches @ (means.n.values * means.length.values) - fish.n.values * fish.length.values
    scale = fish.length.values.max() * fish.n.values.max()
    return working(say.MATES, place.axes, formula, divide(their_length, other_fish), scale=scale)


def _worst(sample: AgedSample, times: Block) -> dict[str, Block]:
    """Return the cells that describe the most extreme fish: its ratio in `times`, its row, age and length.

    A table may have thousands of rows, so a notice names only this one.
    """
    fish = sample.fish
    index = times.values.argmax()
    most = working(say.MOST_TIMES, (), MAX(times.over()), times.values.max())
    row = working(say.ROW, (), MATCH(most, times.over(), 0), index + 1)
    age = working(say.ITS_AGE, (), INDEX(fish.age.over(), row), fish.age.values[index])
    length = working(say.ITS_LENGTH, (), INDEX(fish.length.over(), row), fish.length.values[index])
    return {"times": most, "row": row, "age": age, "length": length}
