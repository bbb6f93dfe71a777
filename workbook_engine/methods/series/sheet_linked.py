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
    fitted: Block
    tables: list[Section]


def linked(periods: Periods, landed: Block, total: Block, scaled: ScaledKeys, iterations: int) -> Linked:
    """Lay out the estimate that models each year's shares at age as an age effect times a year class effect.

    The model is fitted through the key to `landed`, the fish by year and class. `total` is their sum in each year.
    """
    years, ages = scaled.start.axes
    class_axis = fixed_axis(say.YEAR_CLASS, range(1, years.size + ages.size), say.YEAR_CLASS_PATTERN)
    possible, year_class, start = _year_classes(periods, total, scaled.start, class_axis)
    takes_part = year_class.values.any(axis=1, keepdims=True)
    of_year = divide(landed.values, total.values[:, None]) * takes_part
    observed = working(say.LANDED_SHARE, landed.axes, IF(year_class.total(ages) > 0, landed / total, 0), of_year)
    age_effect = constant(say.AGE_EFFECT, np.ones(ages.size), (ages,))
    class_effect = constant(say.CLASS_EFFECT, np.ones(class_axis.size), (class_axis,))
    start += [
        Table(years, [year_class], [Footer([age_effect])]),
        Table(years, [observed]),
        Table(class_axis, [class_effect]),
    ]

    def share_out(age_effect: Block, class_effect: Block, step: numerics.LinkedStep) -> _Shared:
        """Make the model's shares from the two effects, and share out the landings by them."""
        looked_up = IF(year_class > 0, INDEX(class_effect.over(), year_class), 0)
        strength = working(say.STRENGTH, year_class.axes, looked_up, step.before.strength)
        shares, sums = _model(say.MODEL, age_effect, strength, step.before)
        raising, fitted = scaled.shared_out((say.LINKED_RAISING, say.LINKED_SHARES), observed, shares, step.fitted)
        tables: list[Section] = [Table(years, [strength]), Table(years, [shares, sums]), Table(years, [raising])]
        return _Shared(strength=strength, shares=shares, fitted=fitted, tables=tables)

    def summed_by_year_class(cells: Block) -> Expr:
        return SUMIF(year_class.over(), class_axis.labels, cells.over())

    *steps, last_step = numerics.link(
        of_year, scaled.of_periods, year_class.values.astype(int), class_axis.size, iterations
    )
    # Each iteration renews the age effects and then the year class effects, by the fitted shares over the model's.
    sections: list[list[Section]] = []
    for step in steps:
        shared = share_out(age_effect, class_effect, step)
        renewed = age_effect * ratio(shared.fitted.total(years), shared.shares.total(years))
        age_effect = working(say.AGE_EFFECT_NEXT, (ages,), renewed, step.between.age_effect)
        shares, sums = _model(say.MODEL_AGAIN, age_effect, shared.strength, step.between)
        renewed = class_effect * ratio(summed_by_year_class(shared.fitted), summed_by_year_class(shares))
        class_effect = working(say.CLASS_EFFECT_NEXT, (class_axis,), renewed, step.class_effect)
        sections.append(
            [
                Paragraph(say.LINKED_PART, "caption", gap=2),
                *shared.tables,
                Table(years, [shared.fitted], [Footer([age_effect])]),
                Table(years, [shares, sums]),
                Table(class_axis, [class_effect]),
            ]
        )

    last = share_out(age_effect, class_effect, last_step)
    fitted = last.fitted
    numbers = working(say.LINKED_NUMBERS, fitted.axes, fitted * total, fitted.values * total.values[:, None])
    return Linked(
        possible=possible,
        shares=last.shares,
        numbers=numbers,
        start=start,
        sections=sections,
        end=[*last.tables, Table(years, [fitted]), Table(years, [numbers])],
    )


def _model(term: Term, age_effect: Block, strength: Block, expected: numerics.Model) -> tuple[Block, Block]:
    """Return the model's shares at age in each year, and the sums that make them add up to 1."""
    years, ages = strength.axes
    sums = working(say.MODEL_SUM, (years,), SUMPRODUCT(age_effect.over(), strength.over(ages)), expected.sums)
    return working(term, strength.axes, ratio(age_effect * strength, sums), expected.shares), sums


def _year_classes(periods: Periods, total: Block, key_sums: Block, classes: Axis) -> tuple[Block, Block, list[Section]]:
    """Return whether the years can be linked, each cell's year class, and their sections.

    Year classes are numbered from the oldest age of the first year. They follow the years as typed, whatever rows
    those are in.
    """
    years, ages = key_sums.axes
    in_years = np.where(periods.is_dated & (total.values > 0), periods.serial.values, np.nan)
    year = working(say.LINKED_YEAR, (years,), shown_if(AND(periods.dated, total > 0), periods.serial), in_years)
    in_ages = np.where(key_sums.values.sum(axis=0) > 0, ages.labels.values, np.nan)
    age = working(say.LINKED_AGE, (ages,), shown_if(key_sums.total(years) > 0, ages.labels), in_ages)
    born = in_years[:, None] - in_ages
    first_born = np.fmin.reduce(born, axis=None)
    numbered = np.nan_to_num(np.floor(born - first_born + 0.5) + 1)

    first = MIN(year.over()) - MAX(age.over())
    span = ROUND(MAX(year.over()) - MIN(age.over()) - first, 0)
    fewest = constant(say.FEWEST_YEARS, 3)
    enough = AND(COUNTIF(year.over(), ">0") >= fewest, key_sums.total() > 0, span < classes.size)
    is_possible = np.isfinite(in_years).sum() >= fewest.value and 0 < numbered.max() <= classes.size
    possible = working(say.CAN_LINK, (), flag(enough), is_possible)
    formula = IF(AND(possible > 0, ISNUMBER(year), ISNUMBER(age)), ROUND(year - age - first, 0) + 1, 0)
    year_class = working(say.YEAR_CLASS, (years, ages), formula, numbered * is_possible)
    sections: list[Section] = [Figures([fewest, possible]), Table(years, [year]), Table(ages, [age])]
    return possible, year_class, sections
