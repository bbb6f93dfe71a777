"""These sheets fit shares at age by least squares: the normal equations, their two solutions, and the fit."""

from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Axis, Block, Expr, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import (
    ABS,
    AND,
    IF,
    MAX,
    ROUND,
    SQRT,
    SUMIF,
    SUMPRODUCT,
    flag,
    normal_density,
    ratio,
)
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import LengthAtAge
from workbook_engine.fishery.ages.estimate import Estimate
from workbook_engine.fishery.ages.order import mostly_old_notice
from workbook_engine.fishery.classes.cells import Classes, LengthClasses
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.graded_notice import caution_if
from workbook_engine.fishery.key.cells import Key
from workbook_engine.fishery.key.poor_fit import fit_notices
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level, Remark
from workbook_engine.methods.least_squares import words as say
from workbook_engine.methods.least_squares.numerics import (
    Equations,
    Fit,
    analytic_equations,
    fit_shares,
    summed_equations,
)
from workbook_engine.methods.least_squares.sheet_elimination import eliminated, twin_axis
from workbook_engine.methods.least_squares.sheet_non_negative import non_negative

_NOTICEABLY_NEGATIVE = 1e-6
_SUM_ALLOWANCE = 0.05
_DECIMALS = 9  # so that rounding error decides no comparison


@dataclass(frozen=True)
class NormalEquations:
    """This holds the cells of the normal equations. `expected` is the same equations in NumPy."""

    expected: Equations
    reached: Block  # by class: 1 if some age has a chance of being in it
    assigned: Block  # the fish of those classes
    total: Block
    composition: Block  # the paper's F: each class's share of `total`
    per_width: Block | None  # 1 / each class's width, in the analytic form
    matrix: Block
    right: Block
    sheet: Sheet


@dataclass(frozen=True)
class LeastSquares:
    """This holds the cells of the fit that the errors and the report read. `expected` is NumPy's fit."""

    expected: Fit
    key: Key
    equations: NormalEquations
    inverse: Block
    diagonal: Block  # of the inverse
    unconstrained: Block  # the paper's shares, which may be negative
    share: Block  # the non-negative shares, scaled to add up to 1
    parts: Block  # fitted fish, classes by ages
    unassigned: Block  # the fish in classes that no age reaches
    estimate: Estimate  # no age is `used` while the key is singular


def least_squares(
    classes: Classes, key: Key, analytic: LengthAtAge | None = None, singular: Level = Level.ERROR
) -> LeastSquares:
    """Lay out the normal equations, solve them freely and with no share below 0, and scale to numbers at age.

    `analytic` asks for equations 7-9, and goes with length classes and a key from densities. `singular` is the level of
    the notice that the key cannot tell some ages apart.
    """
    rows, ages = key.chances.axes
    equations = _normal_equations(classes, key, analytic)
    expected = fit_shares(equations.expected, key.is_used)
    elimination = eliminated(equations.matrix, equations.right, say.ELIMINATION_SHEET)
    diagonal = working(
        say.DIAGONAL, (ages,), elimination.diagonal, np.diag(expected.inverse), scale=elimination.inverse.scale
    )
    is_inseparable = key.is_used & ~expected.separable
    inseparable = working(say.INSEPARABLE, (ages,), flag(AND(key.used, diagonal <= 0)), is_inseparable)
    solvable = working(say.SOLVABLE, (), flag(inseparable.total().eq(0)), not is_inseparable.any())
    # While the key cannot tell some ages apart, a right side of 0 keeps every share at 0.
    right = working(say.RIGHT_IF_SOLVABLE, (ages,), equations.right * solvable, equations.right.values * solvable.value)
    constrained = non_negative(equations.matrix, right, say.PASSES_SHEET)

    unconstrained = working(
        say.UNCONSTRAINED, (ages,), elimination.solution, expected.unconstrained, scale=elimination.solution.scale
    )
    scale = constrained.solution.scale
    total = equations.total
    unscaled = working(say.NON_NEGATIVE, (ages,), constrained.solution, expected.non_negative, scale=scale)
    unscaled_sum = working(say.FITTED_SUM, (), unscaled.total(), expected.non_negative.sum(), scale=scale)
    share_scale = float(divide(scale, unscaled_sum.value))
    share = working(say.SCALED, (ages,), ratio(unscaled, unscaled_sum), expected.share, scale=share_scale)
    numbers = working(say.NUMBERS, (ages,), share * total, expected.numbers, scale=share.scale * total.value)
    expected_parts = total.value * expected.non_negative * key.chances.numbers
    parts = working(say.PARTS, (rows, ages), total * unscaled * key.chances, expected_parts, scale=scale * total.value)
    fitted = working(common.FITTED, (rows,), parts.total(ages), expected_parts.sum(axis=1), scale=parts.scale)
    expected_outside = np.sum(np.maximum(classes.counts.numbers, 0) - equations.expected.assigned)
    outside = SUMIF(classes.counts.over(), ">0") - total
    unassigned = working(common.UNASSIGNED, (), outside, expected_outside, scale=total.value)

    columns = [diagonal, inseparable, right, unconstrained, unscaled, share, numbers]
    sections: list[Section] = [
        Table(ages, columns, [Footer([None, None, None, None, unscaled_sum], common.TOTAL)], say.SHARES_CAPTION),
        Figures([solvable, unassigned]),
        Table(rows, [parts, fitted]),
    ]
    singular_key = Remark(code="singular_key", level=singular, topic=say.SINGULAR_TOPIC).saying(say.SINGULAR)
    used = AND(key.used, solvable > 0)
    is_used = key.is_used & bool(solvable.value)
    notices = [
        Notice(singular_key, inseparable > 0, is_inseparable, ages),
        constrained.notice,
        _unassigned(classes, equations.reached, unassigned),
        mostly_old_notice(numbers, used, is_used, classes.typed_counts[0]),
        *_poor_fit(classes, equations, fitted, solvable),
        *_sum_off(unscaled_sum),
        *_negative(unconstrained, solvable),
    ]
    sheets = [equations.sheet, elimination.sheet, constrained.sheet, Sheet(say.FIT_SHEET, say.FIT_TITLE, sections)]
    notices = [replace(notice, remark=for_classes(rows, notice.remark)) for notice in notices]
    estimate = Estimate(numbers=numbers, used=used, is_used=is_used, sheets=sheets, notices=notices)
    return LeastSquares(
        expected=expected,
        key=key,
        equations=equations,
        inverse=elimination.inverse,
        diagonal=diagonal,
        unconstrained=unconstrained,
        share=share,
        parts=parts,
        unassigned=unassigned,
        estimate=estimate,
    )


def _normal_equations(classes: Classes, key: Key, analytic: LengthAtAge | None) -> NormalEquations:
    """Lay out the matrix and the right side: summed over the classes, or in the analytic form.

    With P the key and F the sample's share in each class, they are P'P A = P'F for the shares at age A. The analytic
    form takes its matrix from `_overlap`, and divides each class of the right side by its width.
    """
    rows, ages = key.chances.axes
    chances = key.chances
    twin = twin_axis(ages)
    counts = np.maximum(classes.counts.numbers, 0)
    per_width = None
    if analytic:
        assert isinstance(classes, LengthClasses)
        width = np.nan_to_num(classes.upper.values - classes.lower.values)
        expected = analytic_equations(counts, chances.numbers, width, analytic.mean.values, analytic.sd.values)
        inverse_width = IF(classes.used, ratio(1, classes.upper - classes.lower), 0)
        per_width = working(say.PER_WIDTH, (rows,), inverse_width, expected.weight)
        matrix = working(say.ANALYTIC, (ages, twin), _overlap(analytic, twin), expected.matrix)
    else:
        expected = summed_equations(counts, chances.numbers)
        products = SUMPRODUCT(chances.over(rows), chances.along(ages, twin).over(rows))
        matrix = working(say.SUMMED, (ages, twin), products, expected.matrix)

    reached = working(say.REACHED, (rows,), flag(chances.total(ages) > 0), chances.numbers.sum(axis=1) > 0)
    assigned = working(say.ASSIGNED, (rows,), reached * MAX(classes.counts, 0), expected.assigned)
    total = working(common.TOTAL, (), assigned.total(), expected.assigned.sum())
    composition = working(say.COMPOSITION, (rows,), ratio(assigned, total), expected.composition)
    by_class = [composition] if per_width is None else [composition, per_width]
    summed = SUMPRODUCT(*(block.over() for block in by_class), chances.over(rows))
    right = working(say.RIGHT, (ages,), summed, expected.right)
    sections = [
        Table(ages, [matrix, right]),
        Table(rows, [reached, assigned, *by_class], [Footer([None, total])], say.SAMPLE_CAPTION),
    ]
    sheet = Sheet(
        say.EQUATIONS_SHEET, say.EQUATIONS_TITLE, sections, for_classes(rows, say.EQUATIONS_NOTES[expected.analytic])
    )
    return NormalEquations(
        expected=expected,
        reached=reached,
        assigned=assigned,
        total=total,
        composition=composition,
        per_width=per_width,
        matrix=matrix,
        right=right,
        sheet=sheet,
    )


def _overlap(sizes: LengthAtAge, twin: Axis) -> Expr:
    """Return the formula of the integral of two ages' densities multiplied, which is itself a normal density."""
    other_mean = sizes.mean.along(sizes.ages, twin)
    other_sd = sizes.sd.along(sizes.ages, twin)
    integral = normal_density(sizes.mean, other_mean, SQRT(sizes.sd**2 + other_sd**2))
    return IF(AND(sizes.used, other_mean > 0, other_sd > 0), integral, 0)


def _negative(unconstrained: Block, solvable: Block) -> list[Notice]:
    """Name the ages whose unconstrained share is negative. It is a caution only if far below 0."""
    noticeable = constant(say.NOTICEABLY_NEGATIVE, _NOTICEABLY_NEGATIVE)
    when = unconstrained * solvable < -noticeable
    holds = unconstrained.values * solvable.value < -_NOTICEABLY_NEGATIVE
    (ages,) = unconstrained.axes
    far = constant(say.FAR_BELOW, 0.25)  # ages that overlap are often a little negative by chance
    notice = Notice(say.NEGATIVE, when, holds, ages, at=unconstrained)
    return caution_if(notice, unconstrained < -far, unconstrained.values < -far.value)


def _poor_fit(classes: Classes, equations: NormalEquations, fitted: Block, solvable: Block) -> list[Notice]:
    """Compare the fitted fish with those counted, unless the equations could not be solved."""
    counted = solvable * equations.assigned
    expected = solvable.value * equations.assigned.values
    return fit_notices(counted, expected, fitted, equations.total, classes.typed_counts[0])


def _sum_off(fitted_sum: Block) -> list[Notice]:
    """Report fitted shares whose sum is far from 1 before scaling, a sign that the key does not suit the sample."""
    allowance = constant(say.SUM_ALLOWANCE, _SUM_ALLOWANCE)
    gap = ROUND(ABS(fitted_sum - 1), _DECIMALS)
    expected_gap = round(abs(fitted_sum.value - 1), _DECIMALS)
    when = AND(fitted_sum > 0, gap > allowance)
    holds = fitted_sum.value > 0 and expected_gap > _SUM_ALLOWANCE
    notice = Notice(say.SUM_OFF, when, holds, figures={"sum": fitted_sum})
    far = constant(say.FAR_SUM, 0.15)
    return caution_if(notice, gap > far, expected_gap > far.value)


def _unassigned(classes: Classes, reached: Block, fish: Block) -> Notice:
    """Name the classes that hold fish but that no age reaches."""
    when = AND(classes.counts > 0, reached.eq(0))
    holds = (classes.counts.values > 0) & (reached.values == 0)
    return Notice(remark=common.FISH_UNASSIGNED, when=when, holds=holds, over=classes.axis, figures={"fish": fish})
