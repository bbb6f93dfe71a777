"""The estimate that links year classes. Its iterations stand under the paper's, on the same sheets."""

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
from workbook_engine.fishery.key.cells import Key
from workbook_engine.methods.series import numerics
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_iterations import ScaledKey
from workbook_engine.methods.series.sheet_periods import Periods


@dataclass(frozen=True)
class Linked:
    possible: Block
    shares: Block  # of the model, by which the fish were last shared out
    numbers: Block
    start: list[Section]
    sections: list[list[Section]]  # of each iteration
    end: list[Section]


def linked(periods: Periods, landed: Block, total: Block, key: Key, scaled: ScaledKey, iterations: int) -> Linked:
    """`total` is each year's fish in `landed`."""
    years = periods.axis
    ages = key.ages
    classes = fixed_axis(say.YEAR_CLASS, range(1, years.size + ages.size), say.YEAR_CLASS_PATTERN)
    possible, year_class, start = _year_classes(periods, total, key, classes)
    of_year = divide(landed.values, total.values[:, None]) * year_class.values.any(axis=1, keepdims=True)
    takes_part = year_class.total(ages) > 0
    observed = working(say.LANDED_SHARE, landed.axes, IF(takes_part, landed / total, 0), of_year)
    age_effect = constant(say.AGE_EFFECT, np.ones(ages.size), (ages,))
    class_effect = constant(say.CLASS_EFFECT, np.ones(classes.size), (classes,))
    start += [
        Table(years, [year_class], [Footer([age_effect])]),
        Table(years, [observed]),
        Table(classes, [class_effect]),
    ]

    def model(strength: Block, age_effect: Block, expected: numerics.Model, renewed: bool) -> list[Block]:
        products = SUMPRODUCT(age_effect.over(), strength.over(ages))
        sums = working(say.MODEL_SUM, (years,), products, expected.sums)
        term = say.MODEL_AGAIN if renewed else say.MODEL
        return [working(term, strength.axes, ratio(age_effect * strength, sums), expected.shares), sums]

    def of_class(cells: Block) -> Expr:
        return SUMIF(year_class.over(), classes.labels, cells.over())

    sections: list[list[Section]] = []
    steps = numerics.link(of_year, scaled.by_class.values, year_class.values.astype(int), classes.size, iterations)
    for step in steps:
        looked_up = IF(year_class > 0, INDEX(class_effect.over(), year_class), 0)
        strength = working(say.STRENGTH, year_class.axes, looked_up, step.before.strength)
        shares, sums = model(strength, age_effect, step.before, renewed=False)
        raising, fitted = scaled.shared_out((say.LINKED_RAISING, say.LINKED_SHARES), observed, shares, step.fitted)
        tables: list[Section] = [Table(years, [strength]), Table(years, [shares, sums]), Table(years, [raising])]
        if step is steps[-1]:
            break
        renewed = age_effect * ratio(fitted.total(years), shares.total(years))
        age_effect = working(say.AGE_EFFECT_NEXT, (ages,), renewed, step.between.age_effect)
        again = model(strength, age_effect, step.between, renewed=True)
        renewed = class_effect * ratio(of_class(fitted), of_class(again[0]))
        class_effect = working(say.CLASS_EFFECT_NEXT, (classes,), renewed, step.class_effect)
        tables += [Table(years, [fitted], [Footer([age_effect])]), Table(years, again), Table(classes, [class_effect])]
        sections.append([Paragraph(say.LINKED_PART, "caption", gap=2), *tables])
    numbers = working(say.LINKED_NUMBERS, fitted.axes, fitted * total, fitted.values * total.values[:, None])
    return Linked(
        possible=possible,
        shares=shares,
        numbers=numbers,
        start=start,
        sections=sections,
        end=[*tables, Table(years, [fitted]), Table(years, [numbers])],
    )


def _year_classes(periods: Periods, total: Block, key: Key, classes: Axis) -> tuple[Block, Block, list[Section]]:
    """Numbered from the oldest age of the first year. They follow the years as typed, whatever rows those are in."""
    years = periods.axis
    ages = key.ages
    in_years = np.where(periods.is_dated & (total.values > 0), periods.serial.values, np.nan)
    year = working(say.LINKED_YEAR, (years,), shown_if(AND(periods.dated, total > 0), periods.serial), in_years)
    in_ages = np.where(key.sums.values > 0, ages.labels.values, np.nan)
    age = working(say.LINKED_AGE, (ages,), shown_if(key.sums > 0, ages.labels), in_ages)
    born = in_years[:, None] - in_ages
    numbered = np.nan_to_num(np.floor(born - np.fmin.reduce(born, axis=None) + 0.5) + 1)

    first = MIN(year.over()) - MAX(age.over())
    span = ROUND(MAX(year.over()) - MIN(age.over()) - first, 0)
    fewest = constant(say.FEWEST_YEARS, 3)
    enough = AND(COUNTIF(year.over(), ">0") >= fewest, key.sums.total() > 0, span < classes.size)
    is_possible = np.isfinite(in_years).sum() >= fewest.value and 0 < numbered.max() <= classes.size
    possible = working(say.CAN_LINK, (), flag(enough), is_possible)
    formula = IF(AND(possible > 0, ISNUMBER(year), ISNUMBER(age)), ROUND(year - age - first, 0) + 1, 0)
    year_class = working(say.YEAR_CLASS, (years, ages), formula, numbered * is_possible)
    sections: list[Section] = [Figures([fewest, possible]), Table(years, [year]), Table(ages, [age])]
    return possible, year_class, sections
