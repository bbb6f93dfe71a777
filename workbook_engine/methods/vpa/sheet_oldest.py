"""Work out the F that a plus group and the age before it share, under the paper's convention."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Expr, Footer, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, EXP, IF, LN, OR, SUMPRODUCT, flag, ratio
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa.numerics import OldestAges


@dataclass(frozen=True)
class Oldest:
    """These blocks link the two oldest ages from year to year. `numerics` is None until the entries are in order."""

    data: CatchAtAge
    numerics: OldestAges | None
    decline: Block
    has_zero: Block
    table: Callable[[Block], Table]

    def shared_f(self, last: Expr, last_value: float) -> Block:
        """Return the shared F of each year, backward from the `last` year's."""
        years = self.data.years
        left = self.data.years_left

        def formula(row: int) -> Expr:
            earlier: Expr | int
            if row + 1 < years.size:
                earlier = _f_before(shared.shift(years, 1), self.decline)
            else:
                earlier = 0
            return IF(left.eq(1), last, earlier)

        expected = self.data.padded(self.numerics.f(last_value) if self.numerics else None, years)
        shared: Block = working(say.SHARED_F, (years,), formula, expected)
        return shared

    def sheet(self, shared: Block, *before: Section) -> Sheet:
        return Sheet(say.OLDEST_SHEET, say.OLDEST_TITLE, [*before, self.table(shared)], say.OLDEST_NOTE)


def _f_before(f: Expr, decline: Expr) -> Expr:
    """Return the formula of a year's shared F, from the next year's `f` and the decline between them."""
    return LN(1 + decline * (1 - EXP(-f)))


def oldest_ages(data: CatchAtAge, plus_group: Block) -> Oldest:
    """Lay out how the catch of the oldest ages declines from each year to the next."""
    years = data.years
    ages = data.ages
    left = data.ages_left
    half = data.m.half
    year_count, age_count = data.shape
    is_plus = plus_group.value > 0
    catch = data.catch.values[:year_count, :age_count]
    m = data.m.rate.values
    if data.ready.value:
        numerics = OldestAges.of(catch, m[:age_count], plus_group=is_plus)
    else:
        numerics = None

    to_start = working(say.TO_START, (ages,), IF(left.eq(1), ratio(1, half), 0), np.exp(m / 2) * (left.values == 1))
    passes = OR(left.eq(2), AND(left.eq(1), plus_group > 0))
    does_pass = (left.values == 2) | (is_plus & (left.values == 1))
    to_end = working(say.TO_END, (ages,), IF(passes, half, 0), np.exp(-m / 2) * does_pass)
    caught = working(data.catch.term, (years, ages), data.catch, data.catch.values)
    oldest = working(
        say.OLDEST_CATCH,
        (years,),
        SUMPRODUCT(caught.over(ages), to_start.over()),
        data.padded(numerics.oldest if numerics else None, years),
    )
    passing = working(
        say.PASSING_CATCH,
        (years,),
        SUMPRODUCT(caught.over(ages), to_end.over()),
        data.padded(numerics.passing if numerics else None, years),
    )
    decline = working(
        say.DECLINE,
        (years,),
        lambda row: ratio(passing, oldest.shift(years, 1)) if row + 1 < years.size else 0,
        data.padded(numerics.decline if numerics else None, years),
    )
    zeros = SUMPRODUCT(caught.over(ages).eq(0) * (to_start.over() + to_end.over()))
    has_zero = working(
        say.ZERO_IN_OLDEST,
        (years,),
        flag(AND(data.years_left > 0, zeros > 0)),
        data.padded(1.0 * (catch[:, -2:] == 0).any(axis=1), years),
    )

    def table(shared: Block) -> Table:
        columns = [caught, has_zero, oldest, passing, decline, shared]
        return Table(years, columns, [Footer([to_start]), Footer([to_end])], say.SHARED_CAPTION)

    return Oldest(data=data, numerics=numerics, decline=decline, has_zero=has_zero, table=table)
