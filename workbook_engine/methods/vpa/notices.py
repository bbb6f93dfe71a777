"""Check how far a cohort analysis can be trusted, whatever its convention."""

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, constant, working
from workbook_engine.book.functions import AND, IF, MAX, NOT, OR, ratio
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.fishery.catch_at_age.sheet_year_classes import YearClasses
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa.sheet_traced import Faults, Traced

_HIGHEST_LIKELY_F = 3.0
_LOWEST_LIKELY_ESTIMATE = 0.05


def blank_faults(data: CatchAtAge) -> Faults:
    """Start the list of faults with an empty cell in the catch, which is never taken for 0."""
    faults = Faults()
    faults.add(say.BLANK_CATCH, data.blanks > 0, data.blanks.values > 0, data.entered, data.years)
    return faults


def low_f_notice(f: Block, lowest_likely: float, at: Block) -> Notice:
    """Caution against a terminal F so low that the stock is many times the catch."""
    lowest = constant(say.LOWEST_F, lowest_likely)
    return Notice(say.LOW_F, AND(f > 0, f < lowest), 0 < f.value < lowest_likely, figures={"f": f}, at=at)


def largest_last_f(last_f: Block, at: Block) -> tuple[Block, Notice]:
    """Return the last year's largest F over the ages, and the caution for its being too low."""
    largest = working(say.LARGEST_LAST_F, (), MAX(last_f.over()), last_f.values.max())
    return largest, low_f_notice(largest, _LOWEST_LIKELY_ESTIMATE, at)


def stock_notices(
    classes: YearClasses, run: Traced, plus_group: Block, noisy: Block, *, has_biomass: bool
) -> list[Notice]:
    """Return the notices on the traced stock: a very high F, a class that was never caught, and a plus group.

    A class that was never caught has no estimate. That is a note, but a caution where a biomass lacks those fish.
    `noisy` is the flag that the catches at age scatter.
    """
    data = classes.data
    is_plus = plus_group.value > 0
    year_class = classes.axis.labels
    # The first class is only the plus group of the first year, if there is one.
    estimable = AND(classes.used, OR(NOT(plus_group > 0), year_class > year_class.at(classes.axis, 0)))
    first_class = 1 if is_plus else 0
    is_estimable = classes.is_used & (np.arange(classes.axis.size) >= first_class)
    never_caught = classes.not_estimated(estimable, is_estimable)
    return [
        _high_f_notice(data, run.f, noisy),
        never_caught.but(level=Level.CAUTION) if has_biomass else never_caught,
        Notice(say.HAS_PLUS_GROUP, plus_group > 0, is_plus, at=data.ages.typed),
    ]


def _high_f_notice(data: CatchAtAge, f: Block, noisy: Block) -> Notice:
    """Caution against an F that takes nearly every fish.

    A key that empties one age gives its class such an F in the year before. So where the ages are noisy, a past year
    is judged by its mean over the ages. The last year is always judged age by age, as advice goes on from it.
    """
    ages = data.ages
    highest = constant(say.HIGHEST_F, _HIGHEST_LIKELY_F)
    by_mean = AND(noisy > 0, data.years_left > 1)
    high = IF(by_mean, ratio(f.total(ages), data.ages_left.at(ages, 0)), MAX(f.over(ages))) > highest
    is_by_mean = (noisy.value > 0) & (data.years_left.values > 1)
    judged = np.where(is_by_mean, divide(f.values.sum(axis=1), data.shape[1]), f.values.max(axis=1))
    return Notice(say.HIGH_F, high, judged > _HIGHEST_LIKELY_F, data.years, figures={"limit": highest}, at=data.entered)
