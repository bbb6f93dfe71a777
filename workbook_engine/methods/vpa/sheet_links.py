"""Trace the stock as Japan's assessments do: each cell is its catch, a known part, and a multiple of one unknown.

The unknown is how many of its year class escape the last year's fishing, so any F can be tried in a single table.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.book import (
    Axis,
    Block,
    Expr,
    Figures,
    Footer,
    Section,
    Sheet,
    Table,
    constant,
    fixed_axis,
    working,
)
from workbook_engine.book.functions import AND, EXP, IF, INDEX, LN, MAX, MIN, OR, SUMIF, flag, ratio
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.fishery.catch_at_age.sheet_year_classes import YearClasses
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_report as tell
from workbook_engine.methods.vpa.notices import blank_faults
from workbook_engine.methods.vpa.numerics_linked import LEAST_SHARING_CATCH, Linked, years_before_last
from workbook_engine.methods.vpa.sheet_traced import Faults, Peel

FEWEST_YEARS = 2  # of any cohort analysis


@dataclass(frozen=True)
class Parts:
    """These tables let a formula give the fish that escape fishing in any year, for any F in the last year.

    Those fish are `known`, the part that later catches account for, plus `per_last` times the fish of the same year
    class that escape in the last year. `column` is that class's column in the last year, from 1, and `caught` is the
    catch as at the start of its year. The rows are all years, or only the recent ones.
    """

    caught: Block
    known: Block
    per_last: Block
    column: Block

    @property
    def rows(self) -> Axis:
        return self.caught.axes[0]

    def escaping(self, last: Block) -> Expr:
        """Return the formula of the fish that escape, given those of each age that escape in the `last` year."""
        return self.known + self.per_last * INDEX(last.over(), 1, self.column)

    def f(self, escaping: Expr) -> Expr:
        """Return the formula of the F that takes the catch and leaves `escaping`."""
        return LN(1 + ratio(self.caught, escaping))

    def tables(self) -> list[Section]:
        return [Table(self.rows, [block]) for block in (self.caught, self.known, self.per_last, self.column)]


@dataclass(frozen=True)
class Links:
    """These blocks link every year to the last. All are 0, and `numerics` is None, until `usable`."""

    data: CatchAtAge
    plus_group: Block
    recent_years: int  # that the convention averages; 0 if it averages none
    usable: Block
    numerics: Linked | None
    least_of_oldest: Block  # by year: the smaller of the two oldest ages' catches
    carry: Block
    whole: Parts
    last_caught: Block
    notices: list[Notice]
    sheet: Sheet

    @property
    def fewest_years(self) -> int:
        return max(self.recent_years + 1, FEWEST_YEARS)

    @cached_property
    def recent(self) -> Parts:
        """Pick out the years that are averaged. There the oldest age repeats the age whose F it takes."""
        return _recent(self.data, self.whole, self.recent_years)

    def recent_sections(self) -> list[Section]:
        caption = say.RECENT_PARTS.format(years=say.years_before(self.recent_years))
        return [Figures([], caption), *self.recent.tables()]

    def first_years(self, count: int) -> Linked | None:
        """Link the first `count` years alone in NumPy, or return None if they cannot be traced."""
        if self.numerics is None or count < self.fewest_years:
            return None
        catch = self.data.used(self.data.catch)[:count]
        if not catch[-1, -2:].all():
            return None
        return Linked.of(catch, self.numerics.m, plus_group=self.plus_group.value > 0, recent_years=self.recent_years)

    def without_last(self, dropped: int) -> "Links":
        """Return the links for the catch without its last `dropped` years, for one rerun of the retrospective.

        The cells of the catch and of `carry` are reused, since dropping years does not change them.
        """
        data = self.data
        years = data.years
        count = constant(tell.PEEL, dropped)
        left = np.maximum(data.years_left.values - dropped, 0)
        years_left = working(data.years_left.term, (years,), MAX(data.years_left - count, 0), left)
        shorter = replace(data, years_left=years_left)
        numerics = self.first_years(shorter.shape[0])
        has_oldest = SUMIF(years_left.over(), 1, self.least_of_oldest.over()) > 0
        can_be_traced = AND(self.usable > 0, years_left.at(years, 0) >= self.fewest_years, has_oldest)
        usable = working(say.USABLE, (), flag(can_be_traced), numerics is not None)
        last_caught = shorter.in_last_year(self.whole.caught, say.LAST_CAUGHT)
        sections: list[Section] = [
            Figures([count, usable]),
            Table(years, [years_left]),
            Table(data.ages, [last_caught]),
        ]
        name = tell.PEEL_PATTERN.format(dropped)
        return replace(
            self,
            data=shorter,
            usable=usable,
            numerics=numerics,
            whole=_parts(shorter, usable, self.whole.caught, self.carry, numerics),
            last_caught=last_caught,
            notices=[],
            sheet=Sheet(name, tell.PEEL_TITLE.format(name), sections, tell.PEEL_NOTE, context=name),
        )

    def peel(self, last_f: Block, works: Block, solving: list[Section]) -> Peel:
        """Trace the stock of links made by `without_last`, in one table. `solving` is how `last_f` was found."""
        data = self.data
        years = data.years

        def formula(row: int, age: int) -> Expr:
            escaping = self.escaping_last(last_f)
            if row + 1 < years.size:
                escaping = IF(data.years_left > 1, self.carry * _next_year(data, number, age), escaping)
            return IF(data.years_left > 0, works * (self.whole.caught + escaping), 0)

        stock = self.numerics.stock(data.used(last_f)) if self.numerics and works.value else None
        expected = data.padded(stock.number if stock else None)
        number: Block = working(say.STOCK_BACK, (years, data.ages), formula, expected)
        sections = [*self.sheet.sections, *solving, Table(years, [number])]
        return Peel(number=number, last_f=last_f, sheet=replace(self.sheet, sections=sections))

    def escaping_last(self, last_f: Expr) -> Expr:
        """Return the formula for the fish of each age that escape the last year's fishing, if its F was `last_f`."""
        return ratio(self.last_caught, EXP(last_f) - 1)

    def traced(self, last_f: Block, works: Block) -> tuple[Block, Block, Sheet]:
        """Return the stock and F that follow from the last year's F, and their sheet. They are 0 until `works` is 1."""
        data = self.data
        whole = self.whole
        cells = years, ages = data.years, data.ages
        numerics = self.numerics if works.value else None
        used_f = data.used(last_f)
        stock = numerics.stock(used_f) if numerics else None
        if numerics:
            escapes = numerics.escaping(numerics.escaping_last(used_f))
        else:
            escapes = None
        expected = data.padded(None if escapes is None else escapes[-1], ages)
        last = working(say.ESCAPING_LAST, (ages,), works * self.escaping_last(last_f), expected)
        escaping = working(say.ESCAPING, cells, works * whole.escaping(last), data.padded(escapes))
        number = working(
            say.LINKED_STOCK, cells, works * whole.caught + escaping, data.padded(stock.number if stock else None)
        )

        def fishing(_: int, age: int) -> Expr:
            own = whole.f(escaping)
            if age:
                return IF(AND(data.ages_left.eq(1), data.years_left > 1), f.shift(ages, -1), own)
            return own

        f: Block = working(say.F, cells, fishing, data.padded(stock.f if stock else None))
        sections: list[Section] = [
            Figures([works]),
            Table(years, [escaping], [Footer([last])]),
            Table(years, [number]),
            Table(years, [f]),
        ]
        return number, f, Sheet(say.BACK_SHEET, say.BACK_TITLE, sections, say.LINKED_BACK_NOTE)

    def zero_recent_notice(self, unless: Block | None = None) -> Notice:
        """Refuse an age that was caught in the last year but in none of the recent years before it.

        Such an age has no recent F from which its last F could be taken. The check is off while the flag `unless` is 1,
        which the tuning uses for a fixed selectivity.
        """
        caught = self.recent.caught
        last = self.last_caught
        conditions = [last > 0, caught.total(self.recent.rows).eq(0)]
        holds = (last.values > 0) & ~caught.values.any(axis=0)
        if unless is not None:
            conditions.append(unless.eq(0))
            holds &= not unless.value
        remark = say.ZERO_RECENT.saying(say.ZERO_RECENT.format("{}", years=say.years_before(self.recent_years)))
        return Notice(remark, AND(*conditions), holds, self.data.ages, at=self.data.entered)


def links(classes: YearClasses, plus_group: Block, recent_years: int) -> Links:
    """Lay out the tables from which the whole stock follows once the last year's F is known.

    They also check for a catch that cannot be traced, such as a 0 at the two oldest ages. `recent_years` is the number
    of years whose F the convention averages, or 0 if it averages none.
    """
    data = classes.data
    is_plus = plus_group.value > 0
    cells = years, ages = data.years, data.ages
    second = _catch_of_age(data, left=2)
    oldest = _catch_of_age(data, left=1)
    smaller = working(say.LEAST_OF_OLDEST, (years,), MIN(second, oldest), np.minimum(second.values, oldest.values))
    has_zero = AND(data.years_left > 0, smaller.eq(0))
    is_zero = (data.years_left.values > 0) & (smaller.values == 0)
    faults = _faults(classes, recent_years)
    # A plus group can be divided in spite of a 0, so with one only a 0 in the last year stops the tracing.
    fatal = AND(has_zero, OR(plus_group.eq(0), data.years_left.eq(1)))
    is_fatal = is_zero & ((not is_plus) | (data.years_left.values == 1))
    faults.add(say.ZERO_OLDEST, fatal, is_fatal, data.entered, years)
    usable = faults.none(data.ready)
    if usable.value:
        m = data.used(data.m.rate)
        numerics = Linked.of(data.used(data.catch), m, plus_group=is_plus, recent_years=recent_years)
    else:
        numerics = None

    least = constant(say.LEAST_SHARING_CATCH, LEAST_SHARING_CATCH)
    carried = _carry_formula(data, plus_group, usable, second, oldest, least)
    carry = working(say.CARRY, cells, carried, data.padded(numerics.carry if numerics else None))
    at_start = data.padded(numerics.caught if numerics else None)
    caught = working(say.CAUGHT, cells, usable * data.catch / data.m.half, at_start)
    whole = _parts(data, usable, caught, carry, numerics)
    last_caught = data.in_last_year(whole.caught, say.LAST_CAUGHT)
    sections: list[Section] = [
        *faults.sections(usable, least),
        Table(years, [second, oldest, smaller], caption=say.SHARED_CAPTION),
        Table(years, [carry]),
        *whole.tables(),
        Table(ages, [last_caught]),
    ]
    notices = [*faults.notices, Notice(say.ZERO_SHARED, has_zero, is_zero, years, at=data.entered)]
    sheet = Sheet(say.LINKS_SHEET, say.LINKS_TITLE, sections, say.LINKS_NOTE)
    return Links(
        data=data,
        plus_group=plus_group,
        recent_years=recent_years,
        usable=usable,
        numerics=numerics,
        least_of_oldest=smaller,
        carry=carry,
        whole=whole,
        last_caught=last_caught,
        notices=notices,
        sheet=sheet,
    )


def _carry_formula(
    data: CatchAtAge, plus_group: Block, usable: Block, second: Block, oldest: Block, least: Block
) -> Expr:
    """Return the formula of the fish that escape in a year, for each fish of the age that they become the next year.

    That is exp(M), times a share at the two oldest ages, whose catches are `second` and `oldest`. A plus group is
    divided between those two by their catches, which count as at least `least` so that zeros can be divided too.
    Without a plus group, the oldest age's share is the one that gives it the F of the age below.
    """
    both = MAX(second, least) + MAX(oldest, least)
    half_of_second = SUMIF(data.ages_left.over(), 2, data.m.half.over())
    half_of_oldest = SUMIF(data.ages_left.over(), 1, data.m.half.over())
    at_same_f = ratio(oldest * half_of_oldest, second * half_of_second)
    share_of_second = IF(plus_group > 0, MAX(second, least) / both, 1)
    share_of_oldest = IF(plus_group > 0, MAX(oldest, least) / both, at_same_f)
    share = IF(data.ages_left.eq(2), share_of_second, share_of_oldest)
    has_next_year = AND(usable > 0, data.years_left > 1, data.ages_left > 0)
    return IF(has_next_year, IF(data.ages_left > 2, 1, share) * EXP(data.m.rate), 0)


def _catch_of_age(data: CatchAtAge, left: int) -> Block:
    """Return each year's catch of the oldest age (`left` is 1) or the next oldest (2)."""
    if left > 1:
        column = MAX(data.ages_left.at(data.ages, 0) - (left - 1), 1)
    else:
        column = MAX(data.ages_left.at(data.ages, 0), 1)
    term = say.SECOND_CATCH if left > 1 else say.OLDEST_AGE_CATCH
    expected = data.catch.values @ (data.ages_left.values == left)
    return working(term, (data.years,), INDEX(data.catch.over(data.ages), 1, column), expected)


def _faults(classes: YearClasses, recent_years: int) -> Faults:
    """Collect what stops the tracing: a blank, too few years, or a class that is lost in the last year."""
    data = classes.data
    faults = blank_faults(classes.data)
    year_count, age_count = data.shape
    if recent_years:
        few = AND(data.ready > 0, data.years_left.at(data.years, 0) <= recent_years)
        sentence = say.FEW_YEARS.format(years=say.years_before(recent_years), needed=say.spelled(recent_years + 1))
        faults.add(say.FEW_YEARS.saying(sentence), few, 0 < year_count <= recent_years, data.entered)
    last = SUMIF(data.years_left.over(), 1, data.catch.over(data.years))
    recruited = MAX(data.year.over()) - data.since_recruitment
    caught_before = SUMIF(classes.axis.labels.over(), recruited, classes.least.over()) > 0
    # The classes of the last year are the last ones in use, and the youngest is the last of all.
    class_count = max(year_count + age_count - 1, 0)
    of_last_year = classes.least.values[:class_count][::-1][:age_count]
    was_caught = data.padded(of_last_year, data.ages) > 0
    is_lost = was_caught & (data.catch.values[year_count - 1] == 0)
    faults.add(say.ZERO_LAST_YEAR, AND(data.ages_left > 0, last.eq(0), caught_before), is_lost, data.entered, data.ages)
    return faults


def _next_year(data: CatchAtAge, block: Block, age: int) -> Expr:
    """Refer to the cell that these fish are in a year later. The oldest age stays the oldest."""
    same_age = block.shift(data.years, 1)
    if age + 1 < data.ages.size:
        return IF(data.ages_left > 1, same_age.shift(data.ages, 1), same_age)
    return same_age


def _parts(data: CatchAtAge, usable: Block, caught: Block, carry: Block, numerics: Linked | None) -> Parts:
    """Lay out, backward from the last year, the two parts of the fish that escape fishing in each cell.

    One part follows from later catches alone. The other is a multiple of the fish of the same year class that escape in
    the last year, which is the unknown.
    """
    cells = years, _ = data.years, data.ages

    def from_catches(row: int, age: int) -> Expr:
        later = _next_year(data, caught, age) + _next_year(data, known, age) if row + 1 < years.size else 0
        return IF(data.years_left > 1, usable * carry * later, 0)

    def from_last(row: int, age: int) -> Expr:
        earlier = carry * _next_year(data, per_last, age) if row + 1 < years.size else 0
        return IF(AND(data.years_left.eq(1), data.ages_left > 0), usable, earlier)

    known: Block = working(say.KNOWN, cells, from_catches, data.padded(numerics.escaping(0) if numerics else None))
    per_last: Block = working(say.PER_LAST, cells, from_last, data.padded(numerics.per_last if numerics else None))
    return Parts(caught, known, per_last, _column(data, years, data.years_left, data.years_left.values))


def _column(data: CatchAtAge, rows: Axis, years_left: Expr, left: Floats) -> Block:
    """Return the column in which each cell's year class stands in the last year, counted from 1."""
    formula = MAX(MIN(data.since_recruitment + years_left, data.ages_left.at(data.ages, 0)), 1)
    expected = np.minimum(np.add.outer(left, data.since_recruitment.values), data.shape[1]).clip(1)
    return working(say.LAST_COLUMN, (rows, data.ages), formula, expected)


def _recent(data: CatchAtAge, whole: Parts, count: int) -> Parts:
    """Return the rows of `whole` for the `count` years before the last, latest first.

    The oldest age repeats the column of the age below it, because it takes that age's F.
    """
    back = fixed_axis(say.YEARS_BACK, range(1, count + 1), say.YEARS_BACK_PATTERN)
    ages = data.ages

    def picked(block: Block) -> Block:
        own = SUMIF(data.years_left.over(), back.labels + 1, block.over(data.years))
        used = years_before_last(data.used(block), count)
        recent: Block = working(
            block.term,
            (back, ages),
            lambda _, age: IF(data.ages_left.eq(1), recent.shift(ages, -1), own) if age else own,
            data.padded(np.column_stack([used[:, :-1], used[:, -2:-1]]), back, ages),
        )
        return recent

    column = _column(data, back, back.labels + 1, back.labels.values + 1)
    return Parts(picked(whole.caught), picked(whole.known), picked(whole.per_last), column)
