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
    decline: Block  # by year: see `OldestAges.decline`
    has_zero: Block  # by year: 1 if either of the two oldest ages has no catch
    table: Callable[[Block], Table]  # makes the table of the workings, given the block from `shared_f`

    def shared_f(self, last_f: Expr, expected_last_f: float) -> Block:
        """Return the F that the two oldest ages share in each year, backward from `last_f` in the last year."""
        years = self.data.years
        years_left = self.data.years_left

        def formula(row: int) -> Expr:
            from_next_year: Expr | int
            if row + 1 < years.size:
                from_next_year = _f_before(f.shift(years, 1), self.decline)
            else:
                from_next_year = 0
            return IF(years_left.eq(1), last_f, from_next_year)

        expected = self.data.padded(self.numerics.f(expected_last_f) if self.numerics else None, years)
        f: Block = working(say.SHARED_F, (years,), formula, expected)
        return f

    def sheet(self, shared: Block, *before: Section) -> Sheet:
        return Sheet(say.OLDEST_SHEET, say.OLDEST_TITLE, [*before, self.table(shared)], say.OLDEST_NOTE)


def _f_before(f: Expr, decline: Expr) -> Expr:
    """Return the formula of a year's shared F, from the next year's `f` and the decline between them.

    The fish that escape in a year are the next year's oldest, so exp(F) - 1 = decline × (1 - exp(-f)).
    """
    return LN(1 + decline * (1 - EXP(-f)))


def oldest_ages(data: CatchAtAge, plus_group: Block) -> Oldest:
    """Lay out how the catch of the oldest ages declines from each year to the next.

    `passing` is the catch of the ages that become next year's oldest, as at the end of its year. `oldest` is the catch
    of the oldest age, as at the start of its year. The decline is one year's `passing` over the next year's `oldest`.
    """
    years = data.years
    ages = data.ages
    ages_left = data.ages_left
    half_year_survival = data.m.half
    year_count, age_count = data.shape
    is_plus = plus_group.value > 0
    catch = data.catch.values[:year_count, :age_count]
    m = data.m.rate.values
    if data.ready.value:
        numerics = OldestAges.of(catch, m[:age_count], plus_group=is_plus)
    else:
        numerics = None

    # These two factors move a catch by half a year of M. They are 0 at the other ages, so they also pick the ages out.
    to_year_start = working(
        say.TO_START,
        (ages,),
        IF(ages_left.eq(1), ratio(1, half_year_survival), 0),
        np.exp(m / 2) * (ages_left.values == 1),
    )
    becomes_oldest = OR(ages_left.eq(2), AND(ages_left.eq(1), plus_group > 0))
    does_become_oldest = (ages_left.values == 2) | (is_plus & (ages_left.values == 1))
    to_year_end = working(
        say.TO_END, (ages,), IF(becomes_oldest, half_year_survival, 0), np.exp(-m / 2) * does_become_oldest
    )
    caught = working(data.catch.term, (years, ages), data.catch, data.catch.values)
    oldest = working(
        say.OLDEST_CATCH,
        (years,),
        SUMPRODUCT(caught.over(ages), to_year_start.over()),
        data.padded(numerics.oldest if numerics else None, years),
    )
    passing = working(
        say.PASSING_CATCH,
        (years,),
        SUMPRODUCT(caught.over(ages), to_year_end.over()),
        data.padded(numerics.passing if numerics else None, years),
    )
    decline = working(
        say.DECLINE,
        (years,),
        lambda row: ratio(passing, oldest.shift(years, 1)) if row + 1 < years.size else 0,
        data.padded(numerics.decline if numerics else None, years),
    )
    zeros = SUMPRODUCT(caught.over(ages).eq(0) * (to_year_start.over() + to_year_end.over()))
    has_zero = working(
        say.ZERO_IN_OLDEST,
        (years,),
        flag(AND(data.years_left > 0, zeros > 0)),
        data.padded(1.0 * (catch[:, -2:] == 0).any(axis=1), years),
    )

    def table(shared: Block) -> Table:
        columns = [caught, has_zero, oldest, passing, decline, shared]
        return Table(years, columns, [Footer([to_year_start]), Footer([to_year_end])], say.SHARED_CAPTION)

    return Oldest(data=data, numerics=numerics, decline=decline, has_zero=has_zero, table=table)
