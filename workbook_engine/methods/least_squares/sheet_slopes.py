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
    effects: list[Block]  # row i, column j: the change in age i's share for one error in age j's parameter
    sheet: Sheet


def key_effects(fit: LeastSquares, classes: Classes, sizes: LengthAtAge, rule: str) -> KeyEffects:
    """Lay out the delta method: from each mean and SD to the key, to the matrix, and on to the shares.

    `rule` is how the key was made from length at age: from densities at the midpoints, or else from each class's
    probability.
    """
    rows, ages = fit.key.chances.axes
    errors = _parameter_errors(sizes)
    if rule == "density":
        assert isinstance(classes, LengthClasses)
        key_slopes = _density_slopes(fit.key.chances, classes, sizes)
        density_tables = []
    else:
        *key_slopes, density = _probability_slopes(fit, sizes)
        density_tables = [density]
    if fit.expected.equations.analytic:
        matrix_slopes = _overlap_slopes(fit, sizes)
    else:
        matrix_slopes = _summed_slopes(fit, key_slopes)

    sections: list[Section] = [Table(ages, errors, caption=say.PARAMETER_ERRORS_CAPTION)]
    slopes = []
    effects = []
    for parameter, (key_slope, matrix_slope, error) in enumerate(zip(key_slopes, matrix_slopes, errors, strict=True)):
        slope = numerics.Slope(key=key_slope.values, matrix=matrix_slope.values, error=error.values)
        own_slope, effect = _effect(fit, parameter, slope, key_slope, matrix_slope, error)
        slopes.append(slope)
        effects.append(effect)
        sections += [Table(ages, [effect]), Table(ages, [matrix_slope], [Footer([own_slope])])]
    sections += [Table(rows, [block]) for block in (*key_slopes, *density_tables)]
    return KeyEffects(slopes, effects, Sheet(say.SLOPES_SHEET, say.SLOPES_TITLE, sections, say.SLOPES_NOTE))


def _parameter_errors(sizes: LengthAtAge) -> list[Block]:
    """Return equation 11: the standard errors of each age's mean and SD, from the number of fish aged.

    For n fish they are SD / √n and SD / √(2 (n - 1)). With n empty or under 2 they are 0, so that the age is taken as
    exact.
    """
    aged = sizes.aged
    assert aged is not None
    known = AND(MAX(aged) >= 2, sizes.sd > 0)
    expected = numerics.parameter_errors(sizes.sd.values, aged.values)
    return [
        working(term, (sizes.ages,), IF(known, sizes.sd / SQRT(size), 0), values)
        for term, size, values in zip(say.PARAMETER_ERRORS, (aged, 2 * (aged - 1)), expected, strict=True)
    ]


def _density_slopes(chances: Block, classes: LengthClasses, sizes: LengthAtAge) -> list[Block]:
    """Return the slopes of a key made from densities, in the mean and in the SD.

    With z the midpoint's distance from the mean in SDs, they are the chance times z / SD, and times (z² - 1) / SD.
    """
    z = (classes.midpoint - sizes.mean) / sizes.sd
    expected = numerics.density_slopes(chances.values, classes.midpoint.values, sizes.mean.values, sizes.sd.values)
    return [
        working(
            say.KEY_SLOPE.format(name), chances.axes, IF(chances > 0, chances * factor / sizes.sd, 0), values, scale=1
        )
        for name, factor, values in zip(say.PARAMETERS, (z, z**2 - 1), expected, strict=True)
    ]


def _probability_slopes(fit: LeastSquares, sizes: LengthAtAge) -> list[Block]:
    """Return the slopes of each class's chance in the mean and the SD, then the densities behind both.

    The slope in the mean is the normal density at the class's lower limit less that at its upper, which is the next
    class's lower. For the SD, each density is multiplied by its limit's distance from the mean in SDs. The end classes
    are open, and the density at an open end is 0.
    """
    assert fit.key.limits is not None
    lower, in_use = fit.key.limits
    cells = fit.key.chances.axes
    rows = cells[0]
    mean = sizes.mean
    sd = sizes.sd
    # For NumPy the first class begins at minus infinity and a spare one at infinity, which opens the last in use.
    open_lower = np.where(in_use.values > 0, np.append(-np.inf, lower.values[1:]), np.inf)
    at_lower = IF(AND(in_use > 0, sizes.used), normal_density(lower, mean, sd), 0)
    expected_density = np.where(sizes.is_used, numerics.density_at(open_lower, mean.values, sd.values), 0)
    density = working(say.DENSITY_AT_LOWER, cells, lambda row, _: at_lower if row > 0 else 0, expected_density, scale=1)

    def across_class(at_lower: Expr, at_upper: Expr, values: Floats, parameter: int) -> Block:
        """Return a term at the lower limit less the same at the upper. The last class has no upper limit."""
        in_inner_class = IF(sizes.used, at_lower - at_upper, 0)
        in_last_class = IF(sizes.used, at_lower, 0)
        term = say.KEY_SLOPE.format(say.PARAMETERS[parameter])
        expected = np.where(sizes.is_used, values, 0)
        return working(
            term, cells, lambda row, _: in_inner_class if row < rows.size - 1 else in_last_class, expected, scale=1
        )

    expected_by_mean, expected_by_sd = numerics.probability_slopes(
        open_lower, following(open_lower, np.inf), mean.values, sd.values
    )
    next_density = density.shift(rows, 1)
    next_lower = lower.shift(rows, 1)
    return [
        across_class(density, next_density, expected_by_mean, 0),
        across_class(density * (lower - mean) / sd, next_density * (next_lower - mean) / sd, expected_by_sd, 1),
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
    column_mean = sizes.mean.along(ages, twin)
    column_sd = sizes.sd.along(ages, twin)
    apart = sizes.mean - column_mean
    variance = sizes.sd**2 + column_sd**2
    factors = apart / variance, column_sd * (apart**2 / variance - 1) / variance
    expected = numerics.overlap_slopes(sizes.mean.values, sizes.sd.values)
    return [
        working(say.MATRIX_SLOPE.format(name), matrix.axes, IF(matrix > 0, matrix * factor, 0), values, scale=1)
        for name, factor, values in zip(say.PARAMETERS, factors, expected, strict=True)
    ]


def _effect(
    fit: LeastSquares, parameter: int, expected: numerics.Slope, key_slope: Block, matrix_slope: Block, error: Block
) -> tuple[Block, Block]:
    """Return the slope of each age's own equation, and the change in the shares for one standard error.

    This differentiates the normal equations: a parameter moves its own age's equation, and its column in all of them.
    `parameter` is 0 for the means and 1 for the SDs. `expected` holds NumPy's values of the three blocks after it.
    """
    ages, twin = fit.inverse.axes
    equations = fit.equations
    shares = fit.unconstrained
    by_class = [block.over() for block in (equations.composition, equations.per_width) if block is not None]
    right_moves = SUMPRODUCT(*by_class, key_slope.along(ages, twin).over(key_slope.axes[0]))
    own_slope = working(
        say.MISFIT_SLOPE,
        (twin,),
        right_moves - SUMPRODUCT(matrix_slope.over(ages), shares.over()),
        numerics.own_slope(fit.expected, expected),
        scale=shares.scale * (1 + np.abs(expected.matrix).max()),
    )
    through_column = SUMPRODUCT(fit.inverse.along(twin, ages).over(ages), matrix_slope.over(ages))
    change = (fit.inverse * own_slope - shares.along(ages, twin) * through_column) * error.along(ages, twin)
    scale = own_slope.scale * np.abs(fit.inverse.values).max() * expected.error.max()
    term = say.EFFECT.format(say.PARAMETERS[parameter])
    return own_slope, working(term, (ages, twin), change, numerics.key_effect(fit.expected, expected), scale=scale)
