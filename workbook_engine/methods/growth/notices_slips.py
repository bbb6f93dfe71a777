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
    """Return every check for slips.

    The columns are refused as swapped if the youngest age is a larger number than the longest length. It must also be
    over 2, so that young fish with lengths in metres do not seem swapped.
    """
    fish = sample.fish
    youngest = fit.youngest
    longest = working(say.LONGEST_FISH, (), MAX(fish.length.over()), fish.length.values.max())
    young = constant(say.YOUNG, 2)
    swapped = AND(youngest > longest, youngest > young)
    is_swapped = youngest.value > max(longest.value, young.value)
    figures = {"age": youngest, "length": longest}
    single_fish_notices, sheet = _single_fish(sample)
    return Slips(
        swapped=Notice(say.SWAPPED, swapped, is_swapped, figures=figures, at=sample.typed_age),
        notices=[*single_fish_notices, _lone_old_age(sample), *_age_units(sample, fit), *_length_units(sample, fit)],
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
    perhaps_swapped = AND(ROUND(age - length, DECIMALS) > 0, fit.found < 1)
    is_perhaps_swapped = round(age.value - length.value, DECIMALS) > 0 and not fit.found.value
    return [
        Notice(
            say.PERHAPS_SWAPPED,
            perhaps_swapped,
            is_perhaps_swapped,
            figures={"age": age, "length": length},
            at=sample.typed_age,
        ),
        _in_months(sample, fit, age),
    ]


def _in_months(sample: AgedSample, fit: GrowthFit, mean_age: Block) -> Notice:
    """Warn of ages that look like months: they are very high, are all multiples of 6, or give a tiny K.

    Multiples of 6 count only if there are three ages or more. A tiny K counts only if no fish is under age 6.
    """
    age = sample.ages.labels
    old = constant(say.OLD, 15)
    very_old = ROUND(mean_age, DECIMALS) > old
    is_very_old = round(mean_age.value, DECIMALS) > old.value

    half_year = constant(say.HALF_YEAR, 6)
    is_off_step = age.numbers % half_year.value > 0
    off_step = working(say.OFF_STEP, age.axes, flag(MOD(or_zero(age), half_year) > 0), is_off_step)
    in_steps = AND(COUNT(age.over()) > 2, off_step.total().eq(0))
    is_in_steps = np.isfinite(age.values).sum() > 2 and not is_off_step.any()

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
    impossible_length = constant(say.NO_SUCH_MEAN, 600)
    doubtful_length = constant(say.LONG_MEAN, 280)
    least_length = constant(say.SHORT_MEAN, 2)
    most_k_linf_squared = constant(say.VIGOUR, 16_000)
    figures = {"length": longest}
    large = OR(longest > doubtful_length, fit.k * fit.linf**2 > most_k_linf_squared)
    is_large = longest.value > doubtful_length.value or fit.k.value * fit.linf.value**2 > most_k_linf_squared.value
    return [
        Notice(
            say.NO_SUCH_LENGTH,
            longest > impossible_length,
            longest.value > impossible_length.value,
            figures=figures,
            at=at,
        ),
        Notice(say.IN_MM, large, is_large, figures=figures, at=at),
        Notice(
            say.IN_METRES,
            AND(longest > 0, longest < least_length),
            0 < longest.value < least_length.value,
            figures=figures,
            at=at,
        ),
    ]


def _lone_old_age(sample: AgedSample) -> Notice:
    """Name an age that is several times the one before it. It is probably mistyped, and it sways Linf."""
    ages = sample.ages
    age = sample.ages.labels
    jump_factor = constant(say.AGE_JUMP, 3)

    def jumps(row: int) -> Expr | int:
        is_youngest = row == 0
        if is_youngest:
            return 0
        age_before = or_zero(age.shift(ages, -1))
        return or_zero(age) > jump_factor * (age_before + 1)  # without the 1, any age after 0 would be a jump

    holds = age.values > jump_factor.value * (previous(age.values) + 1)
    return Notice(say.LONE_AGE, jumps, holds, ages, at=sample.typed_age)


def _single_fish(sample: AgedSample) -> tuple[list[Notice], Sheet]:
    """Return the checks for one mistyped length, such as a digit too many or too few, and their sheet.

    Each fish is compared with the others of its age, and only the most extreme on each side is named. An absurdly long
    fish is an error, except under age 1, where fish really differ that much.
    """
    times_longer, times_shorter, tables = _times_the_usual(sample)
    longest = _worst(sample, times_longer)
    shortest = _worst(sample, times_shorter)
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

    A row that is alone at its age is set beside the neighbouring ages instead: the longer of them to see if it is too
    long, and the younger to see if it is too short.
    """
    ages = sample.ages
    length = sample.fish.length
    (rows,) = length.axes
    longer_neighbour, younger_neighbour = _neighbouring_means(sample.means.length)
    matches = sample.age_class.values[:, None] == ages.labels.values  # rows by ages
    place_formula = IF(sample.fish.n > 0, IFERROR(MATCH(sample.age_class, ages.labels.over(), 0), 0), 0)
    place = working(say.PLACE, (rows,), place_formula, (matches.argmax(axis=1) + 1) * matches.any(axis=1))
    mates_mean = _mean_of_mates(sample, place, matches)

    def times(term: Term, formula: Expr, expected: Floats) -> Block:
        return working(term, (rows,), IF(place > 0, ROUND(formula, FINE_DECIMALS), 0), expected.round(FINE_DECIMALS))

    has_mates = mates_mean.values > 0
    usual_if_long = IF(mates_mean > 0, mates_mean, INDEX(longer_neighbour.over(), place))
    expected_usual_if_long = np.where(has_mates, mates_mean.values, matches @ longer_neighbour.values)
    times_longer = times(say.TIMES_LONGER, ratio(length, usual_if_long), divide(length.values, expected_usual_if_long))
    usual_if_short = IF(mates_mean > 0, mates_mean, INDEX(younger_neighbour.over(), place))
    expected_usual_if_short = np.where(has_mates, mates_mean.values, matches @ younger_neighbour.values)
    times_shorter = times(say.TIMES_SHORTER, usual_if_short / length, divide(expected_usual_if_short, length.values))
    tables = [
        Table(ages, [longer_neighbour, younger_neighbour], caption=say.NEIGHBOURS),
        Table(rows, [place, mates_mean, times_longer, times_shorter], caption=say.TITLE),
    ]
    return times_longer, times_shorter, tables


def _neighbouring_means(mean: Block) -> tuple[Block, Block]:
    """Return, for each age, the longer of its two neighbours' mean lengths, and that of the younger one."""
    (ages,) = mean.axes

    def longer_neighbour(row: int) -> Expr:
        neighbours = [mean.shift(ages, step) for step in (-1, 1) if 0 <= row + step < ages.size]
        return MAX(0, *neighbours)

    def younger_neighbour(row: int) -> Expr | int:
        is_youngest = row == 0
        return 0 if is_youngest else mean.shift(ages, -1)

    expected_younger = previous(mean.values, 0)
    expected_longer = np.maximum(expected_younger, following(mean.values, 0))
    longer = working(say.LONGER_NEIGHBOUR, (ages,), longer_neighbour, expected_longer)
    younger = working(say.YOUNGER, (ages,), younger_neighbour, expected_younger)
    return longer, younger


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

    rows_of_each_age = matches.sum(axis=0)
    has_mates = matches @ rows_of_each_age > 1
    other_fish = (matches @ means.n.values - fish.n.values) * has_mates
    their_summed_length = matches @ (means.n.values * means.length.values) - fish.n.values * fish.length.values
    scale = fish.length.values.max() * fish.n.values.max()
    return working(say.MATES, place.axes, formula, divide(their_summed_length, other_fish), scale=scale)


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
