"""This sheet carries the sampling error of the means and SDs into the least-squares shares."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, following
from workbook_engine.book import Block, Expr, Footer, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, IF, MAX, SQRT, SUMPRODUCT, normal_density
from workbook_engine.fishery.ages.cells import LengthAtAge
from workbook_engine.fishery.classes.cells import Classes, LengthClasses
from workbook_engine.methods.least_squares import numerics_errors as numerics
from workbook_engine.methods.least_squares import words as say
from workbook_engine.methods.least_squares.sheet_fit import LeastSquares


@dataclass(frozen=True)
class KeyEffects:
    """This holds what the key's errors do to the shares. Each list has the means first and the SDs second."""

    expected: list[numerics.Slope]
    effects: list[Block]
    sheet: Sheet


def key_effects(fit: LeastSquares, classes: Classes, sizes: LengthAtAge, rule: str) -> KeyEffects:
    """Lay out the delta method: from each mean and SD to the key, to the matrix, and on to the shares."""
    rows, ages = fit.key.chances.axes
    errors = _parameter_errors(sizes)
    if rule == "density":
        assert isinstance(classes, LengthClasses)
        key_slopes = _density_slopes(fit.key.chances, classes, sizes)
        steps = []
    else:
        *key_slopes, density = _probability_slopes(fit, sizes)
        steps = [density]
    if fit.expected.equations.analytic:
        matrix_slopes = _overlap_slopes(fit, sizes)
    else:
        matrix_slopes = _summed_slopes(fit, key_slopes)

    sections: list[Section] = [Table(ages, errors, caption=say.PARAMETER_ERRORS_CAPTION)]
    slopes = []
    effects = []
    for number, (key_slope, matrix_slope, error) in enumerate(zip(key_slopes, matrix_slopes, errors, strict=True)):
        slope = numerics.Slope(key=key_slope.values, matrix=matrix_slope.values, error=error.values)
        own, effect = _effect(fit, number, slope, key_slope, matrix_slope, error)
        slopes.append(slope)
        effects.append(effect)
        sections += [Table(ages, [effect]), Table(ages, [matrix_slope], [Footer([own])])]
    sections += [Table(rows, [block]) for block in (*key_slopes, *steps)]
    return KeyEffects(slopes, effects, Sheet(say.SLOPES_SHEET, say.SLOPES_TITLE, sections, say.SLOPES_NOTE))


def _parameter_errors(sizes: LengthAtAge) -> list[Block]:
    """Return equation 11: the standard errors of each age's mean and SD, from the number of fish aged."""
    aged = sizes.aged
    assert aged is not None
    known = AND(MAX(aged) >= 2, sizes.sd > 0)
    expected = numerics.parameter_errors(sizes.sd.values, aged.values)
    return [
        working(term, (sizes.ages,), IF(known, sizes.sd / SQRT(size), 0), values)
        for term, size, values in zip(say.PARAMETER_ERRORS, (aged, 2 * (aged - 1)), expected, strict=True)
    ]


def _density_slopes(chances: Block, classes: LengthClasses, sizes: LengthAtAge) -> list[Block]:
    """Return the slopes of a key made from densities, in the mean and in the SD."""
    z = (classes.midpoint - sizes.mean) / sizes.sd
    expected = numerics.density_slopes(chances.values, classes.midpoint.values, sizes.mean.values, sizes.sd.values)
    return [
        working(
            say.KEY_SLOPE.format(name), chances.axes, IF(chances > 0, chances * factor / sizes.sd, 0), values, scale=1
        )
        for name, factor, values in zip(say.PARAMETERS, (z, z**2 - 1), expected, strict=True)
    ]


def _probability_slopes(fit: LeastSquares, sizes: LengthAtAge) -> list[Block]:
    """Return the slopes of each class's chance in the mean and the SD, then the densities behind both."""
    assert fit.key.limits is not None
    lower, in_use = fit.key.limits
    cells = fit.key.chances.axes
    rows = cells[0]
    mean = sizes.mean
    sd = sizes.sd
    begins = np.where(in_use.values > 0, np.append(-np.inf, lower.values[1:]), np.inf)
    at_lower = IF(AND(in_use > 0, sizes.used), normal_density(lower, mean, sd), 0)
    densities = np.where(sizes.is_used, numerics.density_at(begins, mean.values, sd.values), 0)
    density = working(say.DENSITY_AT_LOWER, cells, lambda row, _: at_lower if row else 0, densities, scale=1)

    def across_class(at_lower: Expr, at_upper: Expr, values: Floats, number: int) -> Block:
        """Return a term at the lower limit less the same at the upper. The last class has no upper limit."""
        inner = IF(sizes.used, at_lower - at_upper, 0)
        last = IF(sizes.used, at_lower, 0)
        term = say.KEY_SLOPE.format(say.PARAMETERS[number])
        expected = np.where(sizes.is_used, values, 0)
        return working(term, cells, lambda row, _: inner if row < rows.size - 1 else last, expected, scale=1)

    by_mean, by_sd = numerics.probability_slopes(begins, following(begins, np.inf), mean.values, sd.values)
    next_density = density.shift(rows, 1)
    next_lower = lower.shift(rows, 1)
    return [
        across_class(density, next_density, by_mean, 0),
        across_class(density * (lower - mean) / sd, next_density * (next_lower - mean) / sd, by_sd, 1),
        density,
    ]


def _summed_slopes(fit: LeastSquares, key_slopes: list[Block]) -> list[Block]:
    """Return the slopes of the summed matrix, in the mean and in the SD of the column's age."""
    ages, twin = fit.inverse.axes
    chances = fit.key.chances
    rows = chances.axes[0]
    return [
        working(
            say.MATRIX_SLOPE.format(name),
            (ages, twin),
            SUMPRODUCT(chances.over(rows), slope.along(ages, twin).over(rows)),
            chances.numbers.T @ slope.values,
            scale=1,
        )
        for name, slope in zip(say.PARAMETERS, key_slopes, strict=True)
    ]


def _overlap_slopes(fit: LeastSquares, sizes: LengthAtAge) -> list[Block]:
    """Return equations 13-16: the slopes of the analytic matrix, in the mean and the SD of the column's age."""
    matrix = fit.equations.matrix
    ages, twin = matrix.axes
    mean = sizes.mean.along(ages, twin)
    sd = sizes.sd.along(ages, twin)
    apart = sizes.mean - mean
    variance = sizes.sd**2 + sd**2
    factors = apart / variance, sd * (apart**2 / variance - 1) / variance
    expected = numerics.overlap_slopes(sizes.mean.values, sizes.sd.values)
    return [
        working(say.MATRIX_SLOPE.format(name), matrix.axes, IF(matrix > 0, matrix * factor, 0), values, scale=1)
        for name, factor, values in zip(say.PARAMETERS, factors, expected, strict=True)
    ]


def _effect(
    fit: LeastSquares, number: int, slope: numerics.Slope, key_slope: Block, matrix_slope: Block, error: Block
) -> tuple[Block, Block]:
    """Return the slope of each age's own equation, and the change in the shares for one standard error.

    This differentiates the normal equations: a parameter moves its own age's equation, and its column in all of them.
    `number` is 0 for the means and 1 for the SDs.
    """
    ages, twin = fit.inverse.axes
    equations = fit.equations
    shares = fit.unconstrained
    by_class = [block.over() for block in (equations.composition, equations.per_width) if block is not None]
    right_moves = SUMPRODUCT(*by_class, key_slope.along(ages, twin).over(key_slope.axes[0]))
    own = working(
        say.MISFIT_SLOPE,
        (twin,),
        right_moves - SUMPRODUCT(matrix_slope.over(ages), shares.over()),
        numerics.own_slope(fit.expected, slope),
        scale=shares.scale * (1 + np.abs(slope.matrix).max()),
    )
    through_column = SUMPRODUCT(fit.inverse.along(twin, ages).over(ages), matrix_slope.over(ages))
    change = (fit.inverse * own - shares.along(ages, twin) * through_column) * error.along(ages, twin)
    size = own.scale * np.abs(fit.inverse.values).max() * slope.error.max()
    term = say.EFFECT.format(say.PARAMETERS[number])
    return own, working(term, (ages, twin), change, numerics.key_effect(fit.expected, slope), scale=size)
