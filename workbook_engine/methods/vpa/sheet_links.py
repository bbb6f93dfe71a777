"""Trace the stock as Japan's assessments do: each cell is its catch, a known part, and a multiple of one unknown.

The unknown is how many of its year class escape the last year's fishing, so any F can be tried in a single table.
`numerics_linked` is the NumPy twin. `years_left` and `ages_left` count down to 1 at the last year and the oldest age,
and are 0 in spare rows and columns: see `CatchAtAge`.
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


def takes_f_of_age_below(data: CatchAtAge) -> Expr:
    """Return the condition that a cell has the F of the age below it, as the oldest age has before the last year."""
    is_oldest_age = data.ages_left.eq(1)
    is_before_last_year = data.years_left > 1
    return AND(is_oldest_age, is_before_last_year)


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

    def escaping(self, escaping_last: Block) -> Expr:
        """Return the formula of the fish that escape, given those of each age that escape in the last year."""
        return self.known + self.per_last * INDEX(escaping_last.over(), 1, self.column)

    def f(self, escaping: Expr) -> Expr:
        """Return the formula of the F that takes the catch and leaves `escaping`, so that exp(F) is N over those."""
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
    carry: Block  # by year and age: the fish that escape, for each fish of the age that they become next year
    whole: Parts  # for all years, where `recent` has only those that are averaged
    last_caught: Block  # by age: the last year's catch as at the start of that year, C exp(M/2)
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
        ends_with_both_oldest_ages = catch[-1, -2:].all()
        if not ends_with_both_oldest_ages:
            return None
        return Linked.of(catch, self.numerics.m, plus_group=self.plus_group.value > 0, recent_years=self.recent_years)

    def without_last(self, dropped: int) -> "Links":
        """Return the links for the catch without its last `dropped` years, for one rerun of the retrospective.

        The cells of the catch and of `carry` are reused, since dropping years does not change them.
        """
        data = self.data
        years = data.years
        years_dropped = constant(tell.PEEL, dropped)
        expected_years_left = np.maximum(data.years_left.values - dropped, 0)
        years_left = working(
            data.years_left.term, (years,), MAX(data.years_left - years_dropped, 0), expected_years_left
        )
        shorter = replace(data, years_left=years_left)
        numerics = self.first_years(shorter.shape[0])
        ends_with_both_oldest_ages = SUMIF(years_left.over(), 1, self.least_of_oldest.over()) > 0
        can_be_traced = AND(self.usable > 0, years_left.at(years, 0) >= self.fewest_years, ends_with_both_oldest_ages)
        usable = working(say.USABLE, (), flag(can_be_traced), numerics is not None)
        last_caught = shorter.in_last_year(self.whole.caught, say.LAST_CAUGHT)
        sections: list[Section] = [
            Figures([years_dropped, usable]),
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
        """Trace the stock of links made by `without_last`, in one table, which is 0 until the flag `works` is 1.

        Each cell is its catch plus the fish that escape. In the last year those follow from `last_f`, and earlier from
        the same fish a year later. `solving` has the sections that show how `last_f` was found.
        """
        data = self.data
        years = data.years

        def formula(row: int, age: int) -> Expr:
            escaping = self.escaping_last(last_f)
            if row + 1 < years.size:
                escaping = IF(data.years_left > 1, self.carry * _next_year(data, number, age), escaping)
            return IF(data.years_left > 0, works * (self.whole.caught + escaping), 0)

        expected_stock = self.numerics.stock(data.used(last_f)) if self.numerics and works.value else None
        expected = data.padded(expected_stock.number if expected_stock else None)
        number: Block = working(say.STOCK_BACK, (years, data.ages), formula, expected)
        sections = [*self.sheet.sections, *solving, Table(years, [number])]
        return Peel(number=number, last_f=last_f, sheet=replace(self.sheet, sections=sections))

    def escaping_last(self, last_f: Expr) -> Expr:
        """Return the formula for the fish of each age that escape the last year's fishing, if its F was `last_f`.

        The catch is N (1 - exp(-F)) and N exp(-F) escape, so they are the catch over exp(F) - 1.
        """
        return ratio(self.last_caught, EXP(last_f) - 1)

    def traced(self, last_f: Block, works: Block) -> tuple[Block, Block, Sheet]:
        """Return the stock and F that follow from the last year's F, and their sheet. They are 0 until `works` is 1."""
        data = self.data
        whole = self.whole
        cells = years, ages = data.years, data.ages
        numerics = self.numerics if works.value else None
        last_f_values = data.used(last_f)
        expected_stock = numerics.stock(last_f_values) if numerics else None
        if numerics:
            expected_escaping = numerics.escaping(numerics.escaping_last(last_f_values))
        else:
            expected_escaping = None
        expected_last = data.padded(None if expected_escaping is None else expected_escaping[-1], ages)
        escaping_last = working(say.ESCAPING_LAST, (ages,), works * self.escaping_last(last_f), expected_last)
        escaping = working(say.ESCAPING, cells, works * whole.escaping(escaping_last), data.padded(expected_escaping))
        number = working(
            say.LINKED_STOCK,
            cells,
            works * whole.caught + escaping,
            data.padded(expected_stock.number if expected_stock else None),
        )

        def fishing(_: int, age: int) -> Expr:
            f_from_catch = whole.f(escaping)
            has_age_below = age > 0
            if has_age_below:
                return IF(takes_f_of_age_below(data), f.shift(ages, -1), f_from_catch)
            return f_from_catch

        f: Block = working(say.F, cells, fishing, data.padded(expected_stock.f if expected_stock else None))
        sections: list[Section] = [
            Figures([works]),
            Table(years, [escaping], [Footer([escaping_last])]),
            Table(years, [number]),
            Table(years, [f]),
        ]
        return number, f, Sheet(say.BACK_SHEET, say.BACK_TITLE, sections, say.LINKED_BACK_NOTE)

    def zero_recent_notice(self, unless: Block | None = None) -> Notice:
        """Refuse an age that was caught in the last year but in none of the recent years before it.

        Such an age has no recent F from which its last F could be taken. The check is off while the flag `unless` is 1,
        which the tuning uses for a fixed selectivity.
        """
        recent_caught = self.recent.caught
        last_caught = self.last_caught
        conditions = [last_caught > 0, recent_caught.total(self.recent.rows).eq(0)]
        holds = (last_caught.values > 0) & ~recent_caught.values.any(axis=0)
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
    next_oldest_catch = _catch_of_age(data, left=2)
    oldest_catch = _catch_of_age(data, left=1)
    smaller_catch = working(
        say.LEAST_OF_OLDEST,
        (years,),
        MIN(next_oldest_catch, oldest_catch),
        np.minimum(next_oldest_catch.values, oldest_catch.values),
    )
    has_zero = AND(data.years_left > 0, smaller_catch.eq(0))
    is_zero = (data.years_left.values > 0) & (smaller_catch.values == 0)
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

    least_sharing_catch = constant(say.LEAST_SHARING_CATCH, LEAST_SHARING_CATCH)
    carry_formula = _carry_formula(data, plus_group, usable, next_oldest_catch, oldest_catch, least_sharing_catch)
    carry = working(say.CARRY, cells, carry_formula, data.padded(numerics.carry if numerics else None))
    expected_caught = data.padded(numerics.caught if numerics else None)
    caught = working(say.CAUGHT, cells, usable * data.catch / data.m.half, expected_caught)
    whole = _parts(data, usable, caught, carry, numerics)
    last_caught = data.in_last_year(whole.caught, say.LAST_CAUGHT)
    sections: list[Section] = [
        *faults.sections(usable, least_sharing_catch),
        Table(years, [next_oldest_catch, oldest_catch, smaller_catch], caption=say.SHARED_CAPTION),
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
        least_of_oldest=smaller_catch,
        carry=carry,
        whole=whole,
        last_caught=last_caught,
        notices=notices,
        sheet=sheet,
    )


def _carry_formula(
    data: CatchAtAge, plus_group: Block, usable: Block, next_oldest: Block, oldest: Block, least: Block
) -> Expr:
    """Return the formula of the fish that escape in a year, for each fish of the age that they become the next year.

    That is exp(M), times a share at the two oldest ages, whose catches are `next_oldest` and `oldest`. A plus group
    is divided between those two by their catches, which count as at least `least` so that zeros can be divided too.
    Without a plus group, the oldest age's share is the one that gives it the F of the age below.
    """
    both_catches = MAX(next_oldest, least) + MAX(oldest, least)
    next_oldest_half_year_survival = SUMIF(data.ages_left.over(), 2, data.m.half.over())
    oldest_half_year_survival = SUMIF(data.ages_left.over(), 1, data.m.half.over())
    share_at_same_f = ratio(oldest * oldest_half_year_survival, next_oldest * next_oldest_half_year_survival)
    share_of_next_oldest = IF(plus_group > 0, MAX(next_oldest, least) / both_catches, 1)
    share_of_oldest = IF(plus_group > 0, MAX(oldest, least) / both_catches, share_at_same_f)
    share = IF(data.ages_left.eq(2), share_of_next_oldest, share_of_oldest)
    has_next_year = AND(usable > 0, data.years_left > 1, data.ages_left > 0)
    return IF(has_next_year, IF(data.ages_left > 2, 1, share) * EXP(data.m.rate), 0)


def _catch_of_age(data: CatchAtAge, left: int) -> Block:
    """Return each year's catch of the oldest age (`left` is 1) or the next oldest (2)."""
    age_count = data.ages_left.at(data.ages, 0)  # 0 until the entries are ready, but INDEX counts from 1
    if left > 1:
        column = MAX(age_count - (left - 1), 1)
    else:
        column = MAX(age_count, 1)
    term = say.SECOND_CATCH if left > 1 else say.OLDEST_AGE_CATCH
    expected = data.catch.values @ (data.ages_left.values == left)
    return working(term, (data.years,), INDEX(data.catch.over(data.ages), 1, column), expected)


def _faults(classes: YearClasses, recent_years: int) -> Faults:
    """Collect what stops the tracing: a blank, too few years, or a class that is lost in the last year.

    A class is lost if it was caught earlier but not in the last year, since no F turns a catch of 0 into a stock.
    """
    data = classes.data
    faults = blank_faults(classes.data)
    year_count, age_count = data.shape
    if recent_years:
        too_few_years = AND(data.ready > 0, data.years_left.at(data.years, 0) <= recent_years)
        sentence = say.FEW_YEARS.format(years=say.years_before(recent_years), needed=say.spelled(recent_years + 1))
        faults.add(say.FEW_YEARS.saying(sentence), too_few_years, 0 < year_count <= recent_years, data.entered)
    last_catch = SUMIF(data.years_left.over(), 1, data.catch.over(data.years))
    year_recruited = MAX(data.year.over()) - data.since_recruitment
    caught_before = SUMIF(classes.axis.labels.over(), year_recruited, classes.least.over()) > 0
    # The classes of the last year are the last ones in use, and the youngest is the last of all.
    class_count = max(year_count + age_count - 1, 0)
    least_recruits_by_age = classes.least.values[:class_count][::-1][:age_count]
    was_caught = data.padded(least_recruits_by_age, data.ages) > 0
    is_lost = was_caught & (data.catch.values[year_count - 1] == 0)
    faults.add(
        say.ZERO_LAST_YEAR, AND(data.ages_left > 0, last_catch.eq(0), caught_before), is_lost, data.entered, data.ages
    )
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


def _column(data: CatchAtAge, rows: Axis, years_left: Expr, expected_years_left: Floats) -> Block:
    """Return the column in which each cell's year class stands in the last year, counted from 1.

    The class is one column further on for each year that is left, but stays at the oldest age once it is there.
    """
    formula = MAX(MIN(data.since_recruitment + years_left, data.ages_left.at(data.ages, 0)), 1)
    expected = np.minimum(np.add.outer(expected_years_left, data.since_recruitment.values), data.shape[1]).clip(1)
    return working(say.LAST_COLUMN, (rows, data.ages), formula, expected)


def _recent(data: CatchAtAge, whole: Parts, count: int) -> Parts:
    """Return the rows of `whole` for the `count` years before the last, latest first.

    The oldest age repeats the column of the age below it, because it takes that age's F.
    """
    years_back = fixed_axis(say.YEARS_BACK, range(1, count + 1), say.YEARS_BACK_PATTERN)
    ages = data.ages
    is_oldest_age = data.ages_left.eq(1)

    def picked(block: Block) -> Block:
        # The last year has 1 year left, so the year n before it has n + 1.
        in_that_year = SUMIF(data.years_left.over(), years_back.labels + 1, block.over(data.years))
        recent_values = years_before_last(data.used(block), count)
        expected = np.column_stack([recent_values[:, :-1], recent_values[:, -2:-1]])

        def formula(_: int, age: int) -> Expr:
            has_age_below = age > 0
            if has_age_below:
                return IF(is_oldest_age, recent.shift(ages, -1), in_that_year)
            return in_that_year

        recent: Block = working(block.term, (years_back, ages), formula, data.padded(expected, years_back, ages))
        return recent

    column = _column(data, years_back, years_back.labels + 1, years_back.labels.values + 1)
    return Parts(picked(whole.caught), picked(whole.known), picked(whole.per_last), column)
