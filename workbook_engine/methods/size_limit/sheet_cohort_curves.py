"""These sheets set the exponential beside a sum of normal cohorts, for the SD that agrees best and the modes."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.book import Axis, Block, Expr, Figures, Sheet, Table, fixed_axis, working
from workbook_engine.book.functions import (
    AND,
    EXP,
    IF,
    INDEX,
    MATCH,
    MIN,
    SUMPRODUCT,
    SUMSQ,
    added,
    flag,
    normal_density,
)
from workbook_engine.methods.size_limit import words_shape as say
from workbook_engine.methods.size_limit.numerics_shape import Cohorts, lowest_point, peaks
from workbook_engine.methods.size_limit.sheet_yields import MOST_YEARS_PROTECTED, Stock

# While the SD is at most a year's growth, the next cohort lies over 4 SDs past the lengths compared, or past the limit.
_YEARS_COMPARED = 3.5
_COHORTS_DRAWN = 8
_COHORTS = MOST_YEARS_PROTECTED + 6
_TRIAL_SDS = np.arange(25, 75, 5) / 100  # in years of growth
_SEARCH_STEP = 1 / 8  # between the lengths compared, in years of growth
_CURVE_STEP = 1 / 20  # between the lengths charted, likewise


@dataclass(frozen=True)
class NormalCohorts:
    """This holds the mean length and the size of each cohort. `model` is the same in NumPy."""

    given: Stock
    model: Cohorts
    axis: Axis
    survival: Block  # exp(-k g), a cohort's size over that of the one before
    mean: Block
    size: Block  # as a share of the first cohort

    def density(self, length: Block, sd: Block) -> Expr:
        """Return the formula of the cohorts' summed density at a length, which is equation 10 times g."""
        cohorts = [(self.size.at(self.axis, n), self.mean.at(self.axis, n)) for n in range(_COHORTS_DRAWN)]
        return self.given.g * added([size * normal_density(length, mean, sd) for size, mean in cohorts])

    def grid(self, years: Floats) -> tuple[Block, Block, Floats]:
        """Return the lengths at `years` of growth past l0, the exponential there, and NumPy's lengths."""
        given = self.given
        grown = fixed_axis(say.YEARS_GROWN, years.round(9).tolist(), say.GROWN_PATTERN).labels
        expected_length = self.model.first_length + self.model.growth * grown.values
        length = given.with_inputs.column(say.LENGTH, grown, given.l0 + grown * given.g, expected_length)
        falling = EXP(-given.k * given.g * grown)
        return (
            length,
            given.with_inputs.column(say.EXPONENTIAL, grown, falling, self.model.exponential(expected_length)),
            expected_length,
        )


def normal_cohorts(given: Stock) -> NormalCohorts:
    """Lay out cohorts that are a year's growth apart, each exp(-k g) times the size of the one before."""
    with_inputs = given.with_inputs
    model = Cohorts(given.model.total_decay, given.model.growth, given.model.first_length)
    axis = fixed_axis(say.COHORT, range(_COHORTS), say.COHORT_PATTERN)
    number = axis.labels
    survival = with_inputs.figure(say.COHORT_SURVIVAL, EXP(-given.k * given.g), model.sizes(2)[1])
    mean = with_inputs.column(say.COHORT_MEAN, number, given.l0 + number * given.g, model.means(_COHORTS))
    size = with_inputs.column(say.COHORT_SIZE, number, EXP(-given.k * given.g * number), model.sizes(_COHORTS))
    return NormalCohorts(given=given, model=model, axis=axis, survival=survival, mean=mean, size=size)


def best_sd(cohorts: NormalCohorts) -> tuple[Block, Sheet]:
    """Return the SD of length at which normal cohorts best match the exponential composition, and its sheet.

    A misfit is the sum of squared gaps between the two curves, over the exponential's own sum of squares. The misfits
    in numbers and in yield are added up at a few trial SDs. The answer is the vertex of a parabola through the best
    trial and its neighbours, so plain formulas can find it. If the best trial is the first or last, it is the answer.
    """
    with_inputs = cohorts.given.with_inputs
    model = cohorts.model
    length, exponential, expected_length = cohorts.grid(np.arange(_SEARCH_STEP / 2, _YEARS_COMPARED, _SEARCH_STEP))
    (rows,) = length.axes
    trials = fixed_axis(say.TRIAL, _TRIAL_SDS.tolist(), say.TRIAL_PATTERN)
    expected_sd = model.growth * _TRIAL_SDS
    expected_exponential = model.exponential(expected_length)[:, None]
    sd = with_inputs.column(say.TRIAL_SD, trials.labels, trials.labels * cohorts.given.g, expected_sd)
    cube = with_inputs.column(say.CUBE, length, length**3, expected_length**3)
    expected_gap = model.normals(expected_length[:, None], expected_sd, _COHORTS_DRAWN) - expected_exponential
    apart = with_inputs.formula(cohorts.density(length, sd) - exponential)
    gap = working(say.GAP, (rows, trials), apart, expected_gap * bool(with_inputs), scale=1)

    expected_cube = expected_length[:, None] ** 3
    expected_in_numbers = np.linalg.norm(expected_gap, axis=0) ** 2 / np.linalg.norm(expected_exponential) ** 2
    expected_in_yield = (
        np.linalg.norm(expected_gap * expected_cube, axis=0) ** 2
        / np.linalg.norm(expected_exponential * expected_cube) ** 2
    )
    squared_yield_gaps = SUMPRODUCT((gap.over(rows) * cube.over()) ** 2)
    squared_yields = SUMPRODUCT((exponential.over() * cube.over()) ** 2)
    in_numbers = with_inputs.column(
        say.NUMBERS_MISFIT, sd, SUMSQ(gap.over(rows)) / SUMSQ(exponential.over()), expected_in_numbers
    )
    in_yield = with_inputs.column(say.YIELD_MISFIT, sd, squared_yield_gaps / squared_yields, expected_in_yield)
    expected_misfit = expected_in_numbers + expected_in_yield
    misfit = with_inputs.column(say.MISFIT, sd, in_numbers + in_yield, expected_misfit)

    best_row = with_inputs.figure(
        say.BEST_TRIAL, MATCH(MIN(misfit.over()), misfit.over(), 0), expected_misfit.argmin() + 1
    )
    before, least, after = (INDEX(misfit.over(), place) for place in (best_row - 1, best_row, best_row + 1))
    vertex = IF(AND(best_row > 1, best_row < trials.size), (before - after) / (2 * (before - 2 * least + after)), 0)
    expected_best = lowest_point(expected_sd, expected_misfit)
    # The shift from the best trial to the vertex is in steps between trials.
    expected_shift = (expected_best - expected_sd[expected_misfit.argmin()]) / (expected_sd[1] - expected_sd[0])
    shift = with_inputs.figure(say.SHIFT, vertex, expected_shift, scale=trials.size)
    best = with_inputs.figure(
        say.BEST_SD, INDEX(sd.over(), best_row) + shift * (sd.at(trials, 1) - sd.at(trials, 0)), expected_best
    )
    sections = (
        Figures([best_row, shift, best]),
        Table(trials, [sd, in_numbers, in_yield, misfit], caption=say.TRIALS_CAPTION),
        Table(rows, [gap]),
        Table(rows, [length, exponential, cube], caption=say.EXPONENTIAL),
    )
    return best, Sheet(say.SEARCH_SHEET, say.SEARCH_TITLE, sections, say.SEARCH_NOTE)


@dataclass(frozen=True)
class Curves:
    """These are the curves to chart. `numbers` and `yields` each have the exponential and then the cohorts."""

    sd: Block
    length: Block
    numbers: tuple[Block, Block]
    yields: tuple[Block, Block]
    modes: Block
    sheet: Sheet


def curves(cohorts: NormalCohorts, entered_sd: Block, best: Block) -> Curves:
    """Lay out both compositions on a fine grid and count the cohorts' modes, at the SD entered or else the best."""
    with_inputs = cohorts.given.with_inputs
    expected_sd = entered_sd.value if entered_sd.value > 0 else best.value
    sd = with_inputs.figure(say.SD_USED, IF(entered_sd > 0, entered_sd, best), expected_sd)
    length, exponential, expected_length = cohorts.grid(np.arange(0, _YEARS_COMPARED + _CURVE_STEP / 2, _CURVE_STEP))
    (rows,) = length.axes
    expected_normals = cohorts.model.normals(expected_length, expected_sd, _COHORTS_DRAWN)
    normals = with_inputs.column(say.NORMALS, length, cohorts.density(length, sd), expected_normals)
    yields = (
        with_inputs.column(
            say.EXPONENTIAL_YIELD, length, length**3 * exponential, expected_length**3 * exponential.values
        ),
        with_inputs.column(say.NORMAL_YIELD, length, length**3 * normals, expected_length**3 * expected_normals),
    )

    def is_peak(index: int) -> Expr | int:
        """Flag a length at which the curve stops rising. The first may be a peak, and the last never is."""
        before = normals.shift(rows, -1) if index > 0 else 0
        risen = normals > before
        if index < rows.size - 1:
            return flag(AND(risen, normals >= normals.shift(rows, 1)))
        return 0

    peak = working(say.IS_PEAK, (rows,), is_peak, peaks(expected_normals) * bool(with_inputs))
    modes = working(say.MODES, (), peak.total(), peak.values.sum())
    table = Table(rows, [length, exponential, normals, *yields, peak], caption=say.TOTALS_CAPTION)
    sheet = Sheet(say.CURVE_SHEET, say.CURVE_TITLE, [Figures([sd, modes]), table], say.CURVE_NOTE)
    return Curves(sd=sd, length=length, numbers=(exponential, normals), yields=yields, modes=modes, sheet=sheet)
