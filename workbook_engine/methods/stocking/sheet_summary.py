"""Lay out the figures over all year classes, and the split of each year's recruits that a forecast takes."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Figures, Section, Sheet, Table, working
from workbook_engine.book.functions import (
    AND,
    COUNT,
    IF,
    ISNUMBER,
    SUMIF,
    SUMPRODUCT,
    flag,
    or_zero,
    ratio,
    shown_if,
)
from workbook_engine.fishery.at_age.column_figures import ends_of, greatest_of
from workbook_engine.methods.stocking import words as say
from workbook_engine.methods.stocking.sheet_classes import Classes
from workbook_engine.methods.stocking.sheet_entries import Entries, Extent
from workbook_engine.text import Term


@dataclass(frozen=True)
class Pooled:
    """This is a rate over the `count` classes that have it, from `first` to `last`. All are 0 if there are none."""

    rate: Block
    count: Block
    first: Block
    last: Block
    columns: list[Block]  # by class: its year of release if it has the rate, and its weight in the mean

    @property
    def figures(self) -> list[Block]:
        return [self.rate, self.count, self.first, self.last]


@dataclass(frozen=True)
class Summary:
    """These are the figures over all year classes, and those that a forecast takes.

    `share_by_year` and `released_by_year` are those of the class that recruits in each year of the catch.
    """

    mixing: Pooled
    efficiency: Pooled
    recovery: Pooled
    last_release_year: Block
    last_released: Block
    share_by_year: Block
    released_by_year: Block
    sheet: Sheet


def summary(given: Entries, catch_extent: Extent, per_class: Classes) -> Summary:
    """Lay out the mixing, the efficiency and the recovery over all year classes, and the last release.

    The mixing is a plain mean. The other two are weighted by the fish released, and the recovery takes only classes
    followed through their whole life.
    """
    mixing = _pooled(say.MIXING_NAME, per_class.share, None)
    efficiency = _pooled(say.EFFICIENCY, per_class.efficiency, given.released)
    recovery = _pooled(say.RECOVERY, per_class.final_recovery, given.released)

    release_year = _years_with(say.RELEASED, given.released)
    last_year = greatest_of(say.LAST_RELEASE_YEAR, release_year)
    last_released = working(
        say.LAST_RELEASED,
        (),
        SUMIF(release_year.over(), last_year, given.released.over()),
        given.released.numbers[release_year.values == last_year.value].sum(),
    )
    year_with_share, _ = mixing.columns
    share_by_year = _by_year_of_recruitment(catch_extent, per_class.share, year_with_share)
    released_by_year = _by_year_of_recruitment(catch_extent, given.released, release_year)

    pooled = [mixing, efficiency, recovery]
    sections: list[Section] = [
        Figures([*(figure for one in pooled for figure in one.figures), last_year, last_released]),
        Table(
            given.classes, [*(column for one in pooled for column in one.columns), release_year], caption=say.BY_CLASS
        ),
        Table(given.years, [share_by_year, released_by_year], caption=say.BY_RECRUITMENT),
    ]
    return Summary(
        mixing=mixing,
        efficiency=efficiency,
        recovery=recovery,
        last_release_year=last_year,
        last_released=last_released,
        share_by_year=share_by_year,
        released_by_year=released_by_year,
        sheet=Sheet(say.SUMMARY_SHEET, say.SUMMARY_TITLE, sections, say.SUMMARY_NOTE),
    )


def _years_with(name: Term, column: Block) -> Block:
    """Return the year of release where `column` has a number. It looks empty elsewhere."""
    hatched = column.axes[0].labels
    formula = shown_if(AND(ISNUMBER(column), ISNUMBER(hatched)), hatched)
    expected = only_where(~np.isnan(column.values), hatched.values)
    return working(say.YEAR_WITH.format(name), column.axes, formula, expected)


def _pooled(name: Term, rate: Block, weight: Block | None) -> Pooled:
    """Average `rate` over the classes that have it, by `weight` or else equally."""
    year = _years_with(name, rate)
    has_rate = ~np.isnan(year.values)
    if weight is None:
        weights = working(say.WEIGHT_IN.format(name), rate.axes, flag(ISNUMBER(year)), has_rate)
    else:
        formula = IF(ISNUMBER(year), or_zero(weight), 0)
        weights = working(say.WEIGHT_IN.format(name), rate.axes, formula, has_rate * weight.numbers)
    mean = working(
        say.OVER_CLASSES.format(name),
        (),
        ratio(SUMPRODUCT(weights.over(), rate.over()), weights.total()),
        divide(weights.values @ rate.numbers, weights.values.sum()),
    )
    count = working(say.COUNT_OF.format(name), (), COUNT(year.over()), has_rate.sum())
    first, last = ends_of(year, say.FIRST_OF.format(name), say.LAST_OF.format(name))
    return Pooled(rate=mean, count=count, first=first, last=last, columns=[year, weights])


def _by_year_of_recruitment(catch_extent: Extent, column: Block, class_year: Block) -> Block:
    """Return `column`, which runs by year of release, moved to the year in which each class recruits.

    `class_year` has the year of release wherever `column` has a number. Other years then look empty, rather than
    showing a false 0.
    """
    hatched = or_zero(catch_extent.year) - catch_extent.youngest
    is_known = SUMIF(class_year.over(), hatched, class_year.over()) > 0
    formula = shown_if(AND(ISNUMBER(catch_extent.year), is_known), SUMIF(class_year.over(), hatched, column.over()))
    is_class = np.equal.outer(catch_extent.year.values - catch_extent.youngest.value, class_year.values)
    expected = only_where(is_class.any(axis=1), is_class @ column.numbers)
    return working(column.term, catch_extent.year.axes, formula, expected)
