"""Lay out the estimate that links year classes. Its iterations stand under the paper's, on the same sheets."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import (
    Axis,
    Block,
    Expr,
    Figures,
    Footer,
    Paragraph,
    Section,
    Table,
    constant,
    fixed_axis,
    working,
)
from workbook_engine.book.functions import (
    AND,
    COUNTIF,
    IF,
    INDEX,
    ISNUMBER,
    MAX,
    MIN,
    ROUND,
    SUMIF,
    SUMPRODUCT,
    flag,
    ratio,
    shown_if,
)
from workbook_engine.methods.series import numerics
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_iterations import ScaledKeys
from workbook_engine.methods.series.sheet_periods import Periods
from workbook_engine.text import Term


@dataclass(frozen=True)
class Linked:
    """This holds the linked estimate, and its sections before, in and after the iterations."""

    possible: Block  # 1 if there are enough years, and close enough together
    shares: Block  # of the model, by which the fish were last shared out
    numbers: Block
    start: list[Section]
    sections: list[list[Section]]  # of each iteration
    end: list[Section]


@dataclass(frozen=True)
class _Shared:
    """This holds the model's shares at age, and the landings as those share them out."""

    strength: Block  # the effect of each cell's year class
    shares: Block
    fitted: Block  # years by ages: the landings, as shares of each year's fish
    tables: list[Section]


def linked(periods: Periods, landed: Block, total: Block, scaled: ScaledKeys, iterations: int) -> Linked:
    """Lay out the estimate that models each year's shares at age as an age effect times a year class effect.

    The model is fitted through the key to `landed`, the fish by year and class. `total` is their sum in each year.
    """
    years, ages = scaled.start.axes
    year_class_axis = fixed_axis(say.YEAR_CLASS, range(1, years.size + ages.size), say.YEAR_CLASS_PATTERN)
    possible, year_class, start = _year_classes(periods, total, scaled.start, year_class_axis)
    takes_part = year_class.values.any(axis=1, keepdims=True)
    expected_observed = divide(landed.values, total.values[:, None]) * takes_part
    observed = working(
        say.LANDED_SHARE, landed.axes, IF(year_class.total(ages) > 0, landed / total, 0), expected_observed
    )
    age_effect = constant(say.AGE_EFFECT, np.ones(ages.size), (ages,))
    class_effect = constant(say.CLASS_EFFECT, np.ones(year_class_axis.size), (year_class_axis,))
    start += [
        Table(years, [year_class], [Footer([age_effect])]),
        Table(years, [observed]),
        Table(year_class_axis, [class_effect]),
    ]

    def share_out(age_effect: Block, class_effect: Block, expected_step: numerics.LinkedStep) -> _Shared:
        """Make the model's shares from the two effects, and share out the landings by them."""
        looked_up = IF(year_class > 0, INDEX(class_effect.over(), year_class), 0)
        strength = working(say.STRENGTH, year_class.axes, looked_up, expected_step.before.strength)
        shares, sums = _model(say.MODEL, age_effect, strength, expected_step.before)
        raising, fitted = scaled.shared_out(
            (say.LINKED_RAISING, say.LINKED_SHARES), observed, shares, expected_step.fitted
        )
        tables: list[Section] = [Table(years, [strength]), Table(years, [shares, sums]), Table(years, [raising])]
        return _Shared(strength=strength, shares=shares, fitted=fitted, tables=tables)

    def summed_by_year_class(cells: Block) -> Expr:
        return SUMIF(year_class.over(), year_class_axis.labels, cells.over())

    *expected_steps, expected_last_step = numerics.link(
        expected_observed, scaled.of_periods, year_class.values.astype(int), year_class_axis.size, iterations
    )
    # Each iteration renews the age effects and then the year class effects, by the fitted shares over the model's.
    sections: list[list[Section]] = []
    for expected_step in expected_steps:
        shared_out = share_out(age_effect, class_effect, expected_step)
        renewed = age_effect * ratio(shared_out.fitted.total(years), shared_out.shares.total(years))
        age_effect = working(say.AGE_EFFECT_NEXT, (ages,), renewed, expected_step.between.age_effect)
        shares, sums = _model(say.MODEL_AGAIN, age_effect, shared_out.strength, expected_step.between)
        renewed = class_effect * ratio(summed_by_year_class(shared_out.fitted), summed_by_year_class(shares))
        class_effect = working(say.CLASS_EFFECT_NEXT, (year_class_axis,), renewed, expected_step.class_effect)
        sections.append(
            [
                Paragraph(say.LINKED_PART, "caption", gap=2),
                *shared_out.tables,
                Table(years, [shared_out.fitted], [Footer([age_effect])]),
                Table(years, [shares, sums]),
                Table(year_class_axis, [class_effect]),
            ]
        )

    final = share_out(age_effect, class_effect, expected_last_step)
    fitted = final.fitted
    numbers = working(say.LINKED_NUMBERS, fitted.axes, fitted * total, fitted.values * total.values[:, None])
    return Linked(
        possible=possible,
        shares=final.shares,
        numbers=numbers,
        start=start,
        sections=sections,
        end=[*final.tables, Table(years, [fitted]), Table(years, [numbers])],
    )


def _model(term: Term, age_effect: Block, strength: Block, expected: numerics.Model) -> tuple[Block, Block]:
    """Return the model's shares at age in each year, and the sums that make them add up to 1."""
    years, ages = strength.axes
    sums = working(say.MODEL_SUM, (years,), SUMPRODUCT(age_effect.over(), strength.over(ages)), expected.sums)
    return working(term, strength.axes, ratio(age_effect * strength, sums), expected.shares), sums


def _year_classes(periods: Periods, total: Block, key_sums: Block, classes: Axis) -> tuple[Block, Block, list[Section]]:
    """Return whether the years can be linked, each cell's year class, and their sections.

    Year classes are numbered from 1 for the oldest age of the first year, and are 0 in a year without fish or an age
    without a key. They follow the years as typed, whatever rows those are in. Linking needs three years with fish, and
    no more year classes than the axis `classes` has room for.
    """
    years, ages = key_sums.axes
    expected_year = np.where(periods.is_dated & (total.values > 0), periods.serial.values, np.nan)
    year = working(say.LINKED_YEAR, (years,), shown_if(AND(periods.dated, total > 0), periods.serial), expected_year)
    expected_age = np.where(key_sums.values.sum(axis=0) > 0, ages.labels.values, np.nan)
    age = working(say.LINKED_AGE, (ages,), shown_if(key_sums.total(years) > 0, ages.labels), expected_age)
    expected_born = expected_year[:, None] - expected_age
    expected_first_born = np.fmin.reduce(expected_born, axis=None)
    expected_class = np.nan_to_num(np.floor(expected_born - expected_first_born + 0.5) + 1)

    first_born = MIN(year.over()) - MAX(age.over())
    span = ROUND(MAX(year.over()) - MIN(age.over()) - first_born, 0)
    fewest = constant(say.FEWEST_YEARS, 3)
    enough = AND(COUNTIF(year.over(), ">0") >= fewest, key_sums.total() > 0, span < classes.size)
    is_possible = np.isfinite(expected_year).sum() >= fewest.value and 0 < expected_class.max() <= classes.size
    possible = working(say.CAN_LINK, (), flag(enough), is_possible)
    formula = IF(AND(possible > 0, ISNUMBER(year), ISNUMBER(age)), ROUND(year - age - first_born, 0) + 1, 0)
    year_class = working(say.YEAR_CLASS, (years, ages), formula, expected_class * is_possible)
    sections: list[Section] = [Figures([fewest, possible]), Table(years, [year]), Table(ages, [age])]
    return possible, year_class, sections
