"""Lay out the past years, and work out from the chosen ones what a forecast takes as wild recruitment."""

import numpy as np

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import (
    NOT_NEGATIVE,
    PROPORTION,
    Axis,
    Block,
    Figures,
    Rule,
    Section,
    Sheet,
    Table,
    constant,
    working,
)
from workbook_engine.book.functions import (
    AND,
    COUNT,
    IF,
    ISNUMBER,
    OR,
    SUMIF,
    SUMPRODUCT,
    flag,
    or_zero,
    ratio,
    shown_if,
)
from workbook_engine.fishery.at_age import words as common
from workbook_engine.fishery.at_age.column_figures import ends_of, greatest_of, median_of
from workbook_engine.frame.case import Case
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast import words_past as past

A_YEAR = Rule(1, 9999, whole=True)
RECENT_YEARS = 3


class Past:
    """This lays out past recruits, split into wild and stocked where the setting `with_releases` gives a share.

    `recruits` is the mean of the wild ones and `rps` their median per kg of spawners, over the `count` chosen years
    from `first` to `last`. The flag `follows` is 1 if the forecast's recruits follow the spawners, which a breakpoint
    also asks for. Then `recruits` is 0, and otherwise `rps` is.

    `lag` is the years from spawning to recruitment, and `kg` is the kg in a tonne.
    """

    def __init__(self, case: Case, lag: Block, breakpoint: Block, kg: Block) -> None:
        self.years = years = Axis(say.YEAR, case.size("past_years", "years"), say.YEAR_PATTERN)
        rows = (years,)
        self.year = years.label_with(case.input("past_year", say.YEAR, rows, A_YEAR))
        self.all_recruits = case.input("past_recruits", past.RECRUITS, rows, NOT_NEGATIVE)
        self._ssb = case.input("past_ssb", past.SSB, rows, NOT_NEGATIVE)
        self.typed_first = case.input("recruits_from", past.FROM, (), A_YEAR)
        self.typed_last = case.input("recruits_to", past.TO, (), A_YEAR)
        self._by_spawners = case.input("by_spawners", past.BY_SPAWNERS, (), Rule(0, 1, whole=True))
        self._entered = [self.all_recruits, self._ssb]
        self._figures: list[Block] = []
        self._columns: list[Block] = []
        self.share: Block | None = None
        self.efficiency: Block | None = None

        follows = OR(or_zero(self._by_spawners) > 0, or_zero(breakpoint) > 0)
        self.follows = working(past.FOLLOWS, (), flag(follows), self._by_spawners.value > 0 or breakpoint.value > 0)
        if case.flag("with_releases"):
            self._split(case)
        else:
            self.is_split = constant(past.IS_SPLIT, 0)
            self._wild = working(past.WILD, rows, or_zero(self.all_recruits), self.all_recruits.numbers)
            self._is_known = working(past.IS_KNOWN, rows, flag(self._wild > 0), self._wild.values > 0)
        parents = self._parents(lag)
        self._choose(parents)
        self._average(parents, kg)

    def inputs(self) -> list[Section]:
        """Return the yellow cells for the Input sheet."""
        return [
            Figures([self.typed_first, self.typed_last, self._by_spawners], past.CHOICE_CAPTION),
            Table(self.years, self._entered, caption=past.TABLE_CAPTION),
        ]

    def sheet(self) -> Sheet:
        """Return the working sheet."""
        sections: list[Section] = [
            Figures([self.follows, self.is_split, *self._figures]),
            Table(self.years, [self._wild, self._is_known, *self._columns], caption=past.BY_YEAR),
        ]
        return Sheet(past.SHEET, past.TITLE, sections, past.NOTE)

    def _split(self, case: Case) -> None:
        """Declare the yellow cells of past releases, and work out the wild recruits and the stocking efficiency.

        Once any year has a hatchery share, a year without one counts as unknown rather than as all wild. The efficiency
        is the stocked recruits over the fish released, in the years that have both.
        """
        rows = (self.years,)
        recruits = self.all_recruits
        self.share = share = case.input("past_share", past.SHARE_STOCKED, rows, PROPORTION)
        released = case.input("past_released", past.RELEASED, rows, NOT_NEGATIVE)
        self._entered += [share, released]
        has_share = ~np.isnan(share.values)
        self.is_split = working(past.IS_SPLIT, (), flag(COUNT(share.over()) > 0), has_share.any())
        wild = or_zero(recruits) * (1 - or_zero(share))
        self._wild = working(past.WILD, rows, wild, recruits.numbers * (1 - share.numbers))
        known = AND(or_zero(recruits) > 0, OR(self.is_split.eq(0), ISNUMBER(share)))
        is_known = (recruits.values > 0) & (has_share | ~has_share.any())
        self._is_known = working(past.IS_KNOWN, rows, flag(known), is_known)

        has_all_figures = AND(or_zero(recruits) > 0, ISNUMBER(share), or_zero(released) > 0)
        is_counted = (recruits.values > 0) & has_share & (released.values > 0)
        counted = working(past.IN_EFFICIENCY, rows, flag(has_all_figures), is_counted)
        stocked_recruits = SUMPRODUCT(counted.over(), recruits.over(), share.over())
        expected = divide((recruits.values * share.values)[is_counted].sum(), released.values[is_counted].sum())
        self.efficiency = working(
            past.EFFICIENCY, (), ratio(stocked_recruits, SUMPRODUCT(counted.over(), released.over())), expected
        )
        self._figures.append(self.efficiency)
        self._columns.append(counted)

    def _parents(self, lag: Block) -> Block:
        """Return the spawning stock of the year in which each year's recruits hatched, or 0."""
        year = self.year
        formula = IF(ISNUMBER(year), SUMIF(year.over(), year - lag, self._ssb.over()), 0)
        expected = np.equal.outer(year.values - lag.value, year.values) @ self._ssb.numbers
        return working(say.PARENTS, (self.years,), formula, expected)

    def _choose(self, parents: Block) -> None:
        """Choose the years. By default they are the last three for a mean, and all for recruits per spawner.

        A year is usable if its recruits are known and, for recruits per spawner, so are its `parents`. The range ends
        by default at the last usable year, and the usable years within it are chosen.
        """
        rows = (self.years,)
        year = self.year
        follows = self.follows
        serves = AND(ISNUMBER(year), self._is_known > 0, OR(follows.eq(0), parents > 0))
        can_serve = (self._is_known.values > 0) & ((parents.values > 0) | (not follows.value))
        usable = working(past.USABLE, rows, shown_if(serves, year), only_where(can_serve, year.values))
        self.last_usable = greatest_of(past.LAST_USABLE, usable)

        recent_years = constant(past.RECENT_YEARS, RECENT_YEARS)
        typed_first = self.typed_first
        typed_last = self.typed_last
        expected_until = np.nan_to_num(typed_last.value, nan=self.last_usable.value)
        expected_since = np.nan_to_num(typed_first.value, nan=0 if follows.value else expected_until - RECENT_YEARS + 1)
        until = working(past.UNTIL, (), IF(ISNUMBER(typed_last), typed_last, self.last_usable), expected_until)
        default_since = IF(follows > 0, 0, until - recent_years + 1)
        since = working(past.SINCE, (), IF(ISNUMBER(typed_first), typed_first, default_since), expected_since)
        within = AND(ISNUMBER(usable), or_zero(usable) >= since, or_zero(usable) <= until)
        is_within = (usable.values >= expected_since) & (usable.values <= expected_until)
        self._chosen = working(past.CHOSEN, rows, shown_if(within, usable), only_where(is_within, usable.values))
        self.first, self.last = ends_of(self._chosen, past.FIRST, past.LAST)
        self.count = working(past.COUNT, (), COUNT(self._chosen.over()), is_within.sum())
        self._figures += [self.last_usable, recent_years, since, until, self.first, self.last, self.count]
        self._columns += [parents, usable, self._chosen]

    def _average(self, parents: Block, kg: Block) -> None:
        """Work out the mean of the chosen years' wild recruits, and their median per kg of parents."""
        rows = (self.years,)
        wild = self._wild
        follows = self.follows
        is_chosen = ~np.isnan(self._chosen.values)
        mean = ratio(SUMIF(self._chosen.over(), ">0", wild.over()), self.count)
        expected = wild.values[is_chosen].mean() if is_chosen.any() and not follows.value else 0
        self.recruits = working(past.MEAN, (), IF(follows > 0, 0, mean), expected)
        per_spawner = working(
            common.RPS,
            rows,
            IF(AND(follows > 0, ISNUMBER(self._chosen)), wild / (parents * kg), 0),
            follows.value * is_chosen * divide(wild.values, parents.values * kg.value),
        )
        self.rps = median_of(past.MEDIAN, per_spawner)
        self._figures += [self.recruits, self.rps]
        self._columns.append(per_spawner)
