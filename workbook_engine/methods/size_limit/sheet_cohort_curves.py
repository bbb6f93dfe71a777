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
_SEARCH_STEP = 1 / 8
_CURVE_STEP = 1 / 20


@dataclass(frozen=True)
class NormalCohorts:
    """This holds the mean length and the size of each cohort. `model` is the same in NumPy."""

    given: Stock
    model: Cohorts
    axis: Axis
    survival: Block
    mean: Block
    size: Block

    def density(self, length: Block, sd: Block) -> Expr:
        """Return the formula of the cohorts' summed density at a length, which is equation 10 times g."""
        cohorts = [(self.size.at(self.axis, n), self.mean.at(self.axis, n)) for n in range(_COHORTS_DRAWN)]
        return self.given.g * added([size * normal_density(length, mean, sd) for size, mean in cohorts])

    def grid(self, years: Floats) -> tuple[Block, Block, Floats]:
        """Return the lengths at `years` of growth past l0, the exponential there, and NumPy's lengths."""
        given = self.given
        grown = fixed_axis(say.YEARS_GROWN, years.round(9).tolist(), say.GROWN_PATTERN).labels
        lengths = self.model.first_length + self.model.growth * grown.values
        length = given.with_inputs.column(say.LENGTH, grown, given.l0 + grown * given.g, lengths)
        falling = EXP(-given.k * given.g * grown)
        return (
            length,
            given.with_inputs.column(say.EXPONENTIAL, grown, falling, self.model.exponential(lengths)),
            lengths,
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

    The misfits in numbers and in yield are added up at a few trial SDs. The answer is the vertex of a parabola through
    the best trial and its neighbours, so plain formulas can find it.
    """
    with_inputs = cohorts.given.with_inputs
    model = cohorts.model
    length, exponential, lengths = cohorts.grid(np.arange(_SEARCH_STEP / 2, _YEARS_COMPARED, _SEARCH_STEP))
    (rows,) = length.axes
    trials = fixed_axis(say.TRIAL, _TRIAL_SDS.tolist(), say.TRIAL_PATTERN)
    sds = model.growth * _TRIAL_SDS
    curve = model.exponential(lengths)[:, None]
    sd = with_inputs.column(say.TRIAL_SD, trials.labels, trials.labels * cohorts.given.g, sds)
    cube = with_inputs.column(say.CUBE, length, length**3, lengths**3)
    gaps = model.normals(lengths[:, None], sds, _COHORTS_DRAWN) - curve
    apart = with_inputs.formula(cohorts.density(length, sd) - exponential)
    gap = working(say.GAP, (rows, trials), apart, gaps * bool(with_inputs), scale=1)

    cubes = lengths[:, None] ** 3
    numbers_misfit = np.linalg.norm(gaps, axis=0) ** 2 / np.linalg.norm(curve) ** 2
    yield_misfit = np.linalg.norm(gaps * cubes, axis=0) ** 2 / np.linalg.norm(curve * cubes) ** 2
    squares = SUMPRODUCT((gap.over(rows) * cube.over()) ** 2) / SUMPRODUCT((exponential.over() * cube.over()) ** 2)
    in_numbers = with_inputs.column(
        say.NUMBERS_MISFIT, sd, SUMSQ(gap.over(rows)) / SUMSQ(exponential.over()), numbers_misfit
    )
    in_yield = with_inputs.column(say.YIELD_MISFIT, sd, squares, yield_misfit)
    both = numbers_misfit + yield_misfit
    misfit = with_inputs.column(say.MISFIT, sd, in_numbers + in_yield, both)

    row = with_inputs.figure(say.BEST_TRIAL, MATCH(MIN(misfit.over()), misfit.over(), 0), both.argmin() + 1)
    before, least, after = (INDEX(misfit.over(), place) for place in (row - 1, row, row + 1))
    vertex = IF(AND(row > 1, row < trials.size), (before - after) / (2 * (before - 2 * least + after)), 0)
    lowest = lowest_point(sds, both)
    shift = with_inputs.figure(say.SHIFT, vertex, (lowest - sds[both.argmin()]) / (sds[1] - sds[0]), trials.size)
    best = with_inputs.figure(
        say.BEST_SD, INDEX(sd.over(), row) + shift * (sd.at(trials, 1) - sd.at(trials, 0)), lowest
    )
    sections = (
        Figures([row, shift, best]),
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
    spread = entered_sd.value if entered_sd.value > 0 else best.value
    sd = with_inputs.figure(say.SD_USED, IF(entered_sd > 0, entered_sd, best), spread)
    length, exponential, lengths = cohorts.grid(np.arange(0, _YEARS_COMPARED + _CURVE_STEP / 2, _CURVE_STEP))
    (rows,) = length.axes
    mixed = cohorts.model.normals(lengths, spread, _COHORTS_DRAWN)
    normals = with_inputs.column(say.NORMALS, length, cohorts.density(length, sd), mixed)
    yields = (
        with_inputs.column(say.EXPONENTIAL_YIELD, length, length**3 * exponential, lengths**3 * exponential.values),
        with_inputs.column(say.NORMAL_YIELD, length, length**3 * normals, lengths**3 * mixed),
    )

    def is_peak(index: int) -> Expr | int:
        """Flag a length at which the curve stops rising. The last length is never a peak."""
        risen = normals > (normals.shift(rows, -1) if index else 0)
        if index < rows.size - 1:
            return flag(AND(risen, normals >= normals.shift(rows, 1)))
        return 0

    peak = working(say.IS_PEAK, (rows,), is_peak, peaks(mixed) * bool(with_inputs))
    modes = working(say.MODES, (), peak.total(), peak.values.sum())
    table = Table(rows, [length, exponential, normals, *yields, peak], caption=say.TOTALS_CAPTION)
    sheet = Sheet(say.CURVE_SHEET, say.CURVE_TITLE, [Figures([sd, modes]), table], say.CURVE_NOTE)
    return Curves(sd=sd, length=length, numbers=(exponential, normals), yields=yields, modes=modes, sheet=sheet)
