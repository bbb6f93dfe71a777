"""The sheet that carries the sampling error of the means and SDs into the least-squares shares."""

from workbook_engine.book import Footer, Section, Sheet, Table
from workbook_engine.formats.format1.fishery.ages.cells import LengthAtAge
from workbook_engine.formats.format1.fishery.classes.cells import Classes, LengthClasses
from workbook_engine.methods.least_squares import numerics_errors as numerics
from workbook_engine.methods.least_squares import words as say
from workbook_engine.methods.least_squares.sheet_fit import LeastSquares
from workbook_engine.methods.least_squares.sheet_slopes import (
    KeyEffects,
    _density_slopes,
    _effect,
    _overlap_slopes,
    _parameter_errors,
    _probability_slopes,
    _summed_slopes,
)


def key_effects(fit: LeastSquares, classes: Classes, sizes: LengthAtAge, rule: str) -> KeyEffects:
    rows, ages = fit.key.chances.axes
    errors = _parameter_errors(sizes)
    if rule == "density":
        assert isinstance(classes, LengthClasses)
        key_slopes, steps = _density_slopes(fit.key.chances, classes, sizes), []
    else:
        *key_slopes, density = _probability_slopes(fit, sizes)
        steps = [density]
    matrix_slopes = _overlap_slopes(fit, sizes) if fit.expected.equations.analytic else _summed_slopes(fit, key_slopes)

    sections: list[Section] = [Table(ages, errors, caption=say.PARAMETER_ERRORS_CAPTION)]
    slopes, effects = [], []
    for number, blocks in enumerate(zip(key_slopes, matrix_slopes, errors, strict=True)):
        slopes.append(numerics.Slope(*(block.values for block in blocks)))
        own, effect = _effect(fit, number, slopes[-1], *blocks)
        effects.append(effect)
        sections += [Table(ages, [effect]), Table(ages, [matrix_slopes[number]], [Footer([own])])]
    sections += [Table(rows, [block]) for block in (*key_slopes, *steps)]
    return KeyEffects(slopes, effects, Sheet(say.SLOPES_SHEET, say.SLOPES_TITLE, sections, say.SLOPES_NOTE))
