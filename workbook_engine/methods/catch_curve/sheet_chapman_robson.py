"""This sheet gives Chapman and Robson's survival rate, and tests how well constant survival fits."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.book import Block, Figures, Footer, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, INT, LN, MAX, MIN, OR, ROUND, SQRT, SUMPRODUCT, N, flag, ratio
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.frame.shown_cells import Once, normal_point
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.catch_curve.numerics import ChapmanRobson, beverton_holt_z, chapman_robson
from workbook_engine.methods.catch_curve.sheet_chosen_ages import AgesUsed, Catch

_DECIMALS = 6  # so that rounding error decides no comparison
_ESTIMATED = 2  # the sample size and the survival each cost the test a degree of freedom


@dataclass(frozen=True)
class Sample:
    """This holds the numbers as fish that were really examined. They are all 0 where the input is no count."""

    is_count: Block  # 1 if the numbers can be taken as counted fish
    factor: Block  # the fish examined for each unit entered
    fish: Block
    years: Block  # since the first age used
    size: Block  # n, the sum of the fish
    summed: Block  # T, the sum of their years
    with_plus: Block  # 1 if a plus group is among the ages used
    columns: list[Block]
    figures: list[Block]


@dataclass(frozen=True)
class Scatter:
    """This holds the chi-square of the fit, its degrees of freedom, and how many `times` chance the scatter is."""

    misfit: Block
    freedom: Block
    times: Block
    columns: list[Block]
    figures: list[Block]


@dataclass(frozen=True)
class Counted:
    """This holds Chapman and Robson's estimate. `shown` are the answers, by their names in the results."""

    sample: Sample
    possible: Block  # 1 if there are enough counted fish for an estimate
    z: Block
    z_se: Block
    scatter: Scatter
    shown: dict[str, Block]
    sheet: Sheet


def _sample(given: Catch, used: AgesUsed) -> Sample:
    """Scale the numbers at the chosen ages to the fish really examined, on whose number the errors depend.

    The input counts as fish if it is not marked as an index, and either is whole or comes with the fish examined.
    """
    age = given.ages.labels
    numbers = given.numbers
    measured = given.measured
    is_chosen = used.chosen.values > 0
    has_fraction = flag(AND(used.chosen > 0, N(numbers) > INT(N(numbers))))
    fractional = working(say.FRACTIONAL, age.axes, has_fraction, is_chosen & (numbers.numbers % 1 > 0))
    countable = AND(used.fitted > 0, given.index < 1, OR(measured > 0, fractional.total().eq(0)))
    is_whole_or_measured = measured.value > 0 or not fractional.values.any()
    # Both flags are 0 or 1, so the first is the greater only where there is a line and no mark of an index.
    is_countable = used.fitted.value > given.index.numbers and is_whole_or_measured
    with_counts = Once(working(say.IS_COUNT, (), flag(countable), is_countable))

    expected_factor = divide(measured.value, given.total.value) if measured.value > 0 else 1
    factor = with_counts.figure(say.FACTOR, IF(measured > 0, measured / given.total, 1), expected_factor)
    fish = with_counts.column(
        say.SAMPLE, age, used.chosen * numbers * factor, is_chosen * numbers.numbers * expected_factor
    )
    years = with_counts.column(
        say.YEARS_ON, age, IF(used.chosen > 0, ROUND(age - used.first, 0), 0), _years_on(is_chosen)
    )
    size = working(say.SAMPLE_SIZE, (), fish.total(), fish.values.sum())
    summed = working(say.SUMMED_YEARS, (), SUMPRODUCT(years.over(), fish.over()), years.values @ fish.values)
    pooled = SUMPRODUCT(used.is_plus.over(), used.chosen.over())
    with_plus = working(say.WITH_PLUS, (), pooled, used.is_plus.values[is_chosen].sum())
    figures = [with_counts.ready, factor, size, summed, with_plus]
    return Sample(
        is_count=with_counts.ready,
        factor=factor,
        fish=fish,
        years=years,
        size=size,
        summed=summed,
        with_plus=with_plus,
        columns=[fractional, years, fish],
        figures=figures,
    )


def _years_on(is_chosen: Flags) -> Floats:
    """Number the chosen ages from 0, and give 0 to the others."""
    return (np.cumsum(is_chosen, dtype=float) - 1) * is_chosen


def counted(given: Catch, used: AgesUsed) -> Counted:
    """Estimate survival as S = T / (n + T - 1), from n fish whose years past the first age add up to T.

    With a plus group, its fish take the place of the 1 and the variance has another form, as `numerics.chapman_robson`
    states. There is then no correction of Z for bias, and no mean age. Any estimate needs n of 2 or more and T of 1 or
    more.
    """
    sample = _sample(given, used)
    is_chosen = used.chosen.values > 0
    n = sample.size
    summed_years = sample.summed
    with_plus = sample.with_plus
    enough = AND(ROUND(n, _DECIMALS) >= 2, ROUND(summed_years, _DECIMALS) >= 1)
    is_enough = round(n.value, _DECIMALS) >= 2 and round(summed_years.value, _DECIMALS) >= 1
    with_estimate = Once(working(say.COUNTED, (), flag(enough), is_enough))
    # Both flags are 0 or 1, so the first is the greater only where there is an estimate and no plus group.
    is_without_plus = with_estimate.ready.value > with_plus.value
    without_plus = Once(working(say.WITHOUT_PLUS, (), flag(with_estimate.ready > with_plus), is_without_plus))
    fish = sample.fish.values[is_chosen]
    if with_estimate:
        expected = chapman_robson(sample.years.values[is_chosen], fish, plus_group=not without_plus)
    else:
        # A survival of 1 stands in, so that its logarithm and the division by it can still be taken.
        expected = ChapmanRobson(survival=1.0, se=0.0, z_corrected=0.0, expected=np.zeros_like(fish))

    in_plus = SUMPRODUCT(used.is_plus.over(), sample.fish.over())
    plus_fish = with_estimate.figure(say.PLUS_FISH, in_plus, used.is_plus.values @ sample.fish.values)
    survival = with_estimate.figure(
        say.COUNT_SURVIVAL, summed_years / (n + summed_years - IF(with_plus > 0, plus_fish, 1)), expected.survival
    )
    # This is the textbook's difference of two ratios, put over one denominator so that no digits cancel.
    variance = survival * (n - 1) / (n + summed_years - 1) / (n + summed_years - 2)
    plus_variance = survival * (1 - survival) ** 2 / n / (1 - survival ** MAX(sample.years.over()))
    se = with_estimate.figure(say.SURVIVAL_SE, SQRT(IF(with_plus > 0, plus_variance, variance)), expected.se, scale=1)
    point = normal_point()
    expected_low, expected_high = np.clip(expected.survival + np.array([-1, 1]) * point.value * expected.se, 0, 1)
    low = with_estimate.figure(mortality.SURVIVAL_LOW, MAX(survival - point * se, 0), expected_low, scale=1)
    high = with_estimate.figure(mortality.SURVIVAL_HIGH, MIN(survival + point * se, 1), expected_high)
    z = with_estimate.figure(say.COUNT_Z, -LN(survival), expected.z, scale=1)
    z_se = with_estimate.figure(say.Z_SE, se / survival, expected.z_se, scale=1)
    bias = (n - 1) * (n - 2) / (n * (summed_years + 1) * (n + summed_years - 1))
    corrected = without_plus.figure(say.CORRECTED_Z, z - bias, expected.z_corrected, scale=1)
    mean_age, z_from_mean_age = _from_mean_age(given, used, sample, without_plus)

    expected_fish = np.zeros(len(is_chosen))
    expected_fish[is_chosen] = expected.expected  # NumPy's fish at each age if survival is constant
    # Of the n fish, S^years reach an age. A single age keeps the 1 - S of them that die in it, and a plus group all.
    share = used.chosen * survival**sample.years * IF(used.is_plus > 0, 1, 1 - survival)
    scatter = _scatter(sample.fish, with_estimate.column(say.EXPECTED, sample.fish, n * share, expected_fish))
    shown = {
        "z_chapman_robson": with_estimate.shown(z),
        "z_chapman_robson_se": with_estimate.shown(z_se),
        "z_chapman_robson_corrected": without_plus.shown(corrected),
        "survival_chapman_robson": with_estimate.shown(survival),
        "survival_chapman_robson_se": with_estimate.shown(se),
        "survival_chapman_robson_low": with_estimate.shown(low),
        "survival_chapman_robson_high": with_estimate.shown(high),
        "mean_age": without_plus.shown(mean_age),
        "z_beverton_holt": without_plus.shown(z_from_mean_age),
    }
    columns = [*sample.columns, *scatter.columns]
    empty_footers = [None for _ in columns[:-1]]
    sections = (
        Table(given.ages, columns, [Footer([*empty_footers, scatter.misfit])], say.COUNT_TITLE),
        Figures([*sample.figures, plus_fish, with_estimate.ready, survival, se, point, low, high, z, z_se]),
        Figures([without_plus.ready, corrected, mean_age, z_from_mean_age]),
        Figures(scatter.figures, say.FIT_CAPTION),
    )
    return Counted(
        sample=sample,
        possible=with_estimate.ready,
        z=z,
        z_se=z_se,
        scatter=scatter,
        shown=shown,
        sheet=Sheet(say.CHAPMAN_ROBSON, say.COUNT_TITLE, sections, say.COUNT_NOTE),
    )


def _from_mean_age(given: Catch, used: AgesUsed, sample: Sample, without_plus: Once) -> tuple[Block, Block]:
    """Return the mean age and Beverton and Holt's Z from it. A plus group hides the ages that both need."""
    is_chosen = used.chosen.values > 0
    fish = sample.fish.values[is_chosen]
    if without_plus:
        expected_age = np.average(given.ages.labels.values[is_chosen], weights=fish)
        expected_z = beverton_holt_z(sample.years.values[is_chosen], fish)
    else:
        expected_age = 0
        expected_z = 0
    mean_years = sample.summed / sample.size
    mean_age = without_plus.figure(say.MEAN_AGE, used.first + mean_years, expected_age)
    z = without_plus.figure(say.MEAN_AGE_Z, 1 / (mean_years + 1 / 2), expected_z)
    return mean_age, z


def _scatter(fish: Block, predicted: Block) -> Scatter:
    """Work out Pearson's chi-square, over the ages that should have enough fish for it.

    `predicted` is the fish that constant survival would put at each age. The scatter is √(chi-square / degrees of
    freedom) times that of chance.
    """
    fewest = constant(say.FEWEST_EXPECTED, 5)
    scale = fish.values.sum()
    is_tested = predicted.values.round(_DECIMALS) >= fewest.value
    tested = working(say.TESTED, fish.axes, flag(ROUND(predicted, _DECIMALS) >= fewest), is_tested)
    expected_parts = divide((fish.values - predicted.values) ** 2, predicted.values * is_tested)
    parts = working(
        say.MISFIT, fish.axes, IF(tested > 0, (fish - predicted) ** 2 / predicted, 0), expected_parts, scale=scale
    )
    misfit = working(say.MISFIT, (), parts.total(), expected_parts.sum(), scale=scale)
    freedom = working(say.FREEDOM, (), MAX(tested.total() - _ESTIMATED, 0), max(is_tested.sum() - _ESTIMATED, 0))
    expected_times = np.sqrt(divide(expected_parts.sum(), freedom.value))
    times = working(say.SCATTER, (), SQRT(ratio(misfit, freedom)), expected_times, scale=np.sqrt(scale))
    return Scatter(
        misfit=misfit,
        freedom=freedom,
        times=times,
        columns=[predicted, tested, parts],
        figures=[fewest, freedom, times],
    )
