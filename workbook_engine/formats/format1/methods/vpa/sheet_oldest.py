"""The F that the two oldest ages share, and the last year's F that is the mean of the years before it."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import AND, AVERAGE, EXP, IF, LN, MAX, OR, PRODUCT, SUMIF, SUMPRODUCT, flag, ratio
from workbook_engine.formats.format1.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.formats.format1.methods.vpa import words as say_then
from workbook_engine.formats.format1.methods.vpa.numerics import LEAST_SLOPE, RECENT_YEARS, OldestAges
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa.sheet_oldest import _f_before

_NEWTON_STEPS = 16  # enough at the flattest slope allowed


@dataclass(frozen=True)
class Oldest:
    """`numerics` is None until the entries are in order."""

    data: CatchAtAge
    numerics: OldestAges | None
    decline: Block
    has_zero: Block
    table: Callable[[Block], Table]

    def shared_f(self, last: Expr, last_value: float) -> Block:
        """By year, backward from the `last` year's."""
        years, left = self.data.years, self.data.years_left

        def formula(row: int) -> Expr:
            earlier = _f_before(shared.shift(years, 1), self.decline) if row + 1 < years.size else 0
            return IF(left.eq(1), last, earlier)

        expected = _by_year(self.data, self.numerics.f(last_value) if self.numerics else None)
        shared: Block = working(say.SHARED_F, (years,), formula, expected)
        return shared

    def sheet(self, shared: Block, *before: Section) -> Sheet:
        return Sheet(say.OLDEST_SHEET, say.OLDEST_TITLE, [*before, self.table(shared)], say.OLDEST_NOTE)


def _by_year(data: CatchAtAge, values: Floats | None) -> Floats:
    return np.zeros(data.years.size) if values is None else np.pad(values, (0, data.years.size - len(values)))


def oldest_ages(data: CatchAtAge, plus_group: Block) -> Oldest:
    years, ages, left, half = data.years, data.ages, data.ages_left, data.m.half
    (year_count, age_count), is_plus = data.shape, plus_group.value > 0
    catch, m = data.catch.values[:year_count, :age_count], data.m.rate.values
    numerics = OldestAges.of(catch, m[:age_count], plus_group=is_plus) if data.ready.value else None

    to_start = working(say.TO_START, (ages,), IF(left.eq(1), ratio(1, half), 0), np.exp(m / 2) * (left.values == 1))
    passes, does_pass = (
        OR(left.eq(2), AND(left.eq(1), plus_group > 0)),
        (left.values == 2) | (is_plus & (left.values == 1)),
    )
    to_end = working(say.TO_END, (ages,), IF(passes, half, 0), np.exp(-m / 2) * does_pass)
    caught = working(data.catch.term, (years, ages), data.catch, data.catch.values)
    oldest, passing = (
        working(term, (years,), SUMPRODUCT(caught.over(ages), factor.over()), _by_year(data, expected))
        for term, factor, expected in (
            (say.OLDEST_CATCH, to_start, numerics.oldest if numerics else None),
            (say.PASSING_CATCH, to_end, numerics.passing if numerics else None),
        )
    )
    decline = working(
        say.DECLINE,
        (years,),
        lambda row: ratio(passing, oldest.shift(years, 1)) if row + 1 < years.size else 0,
        _by_year(data, numerics.decline if numerics else None),
    )
    zeros = SUMPRODUCT(caught.over(ages).eq(0) * (to_start.over() + to_end.over()))
    has_zero = working(
        say.ZERO_IN_OLDEST,
        (years,),
        flag(AND(data.years_left > 0, zeros > 0)),
        _by_year(data, 1.0 * (catch[:, -2:] == 0).any(axis=1)),
    )

    def table(shared: Block) -> Table:
        columns = [caught, has_zero, oldest, passing, decline, shared]
        return Table(years, columns, [Footer([to_start]), Footer([to_end])], say.SHARED_CAPTION)

    return Oldest(data, numerics, decline, has_zero, table)


def recent_mean_solution(oldest: Oldest) -> tuple[Block, Sheet]:
    """The last year's F at the oldest age: Newton's method on the sheet, Brent's in NumPy. It is 0 if there is none."""
    numerics = oldest.numerics or OldestAges(np.zeros(1), np.zeros(1))
    back = fixed_axis(say.YEARS_BACK, range(1, RECENT_YEARS + 1), say.YEARS_BACK_PATTERN)
    steps = fixed_axis(say.STEP, range(1, _NEWTON_STEPS + 1), say.STEP_PATTERN)
    picked = SUMIF(oldest.data.years_left.over(), back.labels + 1, oldest.decline.over())
    decline = working(say.DECLINE, (back,), picked, numerics.recent_decline)
    product = working(say_then.DECLINE_SO_FAR, (back,), PRODUCT(decline.so_far(back)), np.cumprod(decline.values))
    least = constant(say_then.LEAST_SLOPE, LEAST_SLOPE)

    def trial_f(step: int) -> Expr:
        if step == 0:  # above the root, from where the steps fall straight to it
            return IF(AVERAGE(product.over()) > least, LN(1 + MAX(decline.over())), 0)
        before = trial.shift(steps, -1)
        mean, slope = (AVERAGE(block.shift(steps, -1).over(back)) for block in (earlier, slopes))
        return before + ratio(mean - before, 1 - slope)

    def later_f(year: int) -> Expr:
        return earlier.shift(back, -1) if year else trial

    def slope(_: int, year: int) -> Expr:
        own = decline * EXP(-earlier - later_f(year))
        return own * slopes.shift(back, -1) if year else own

    trials, earliers, all_slopes = numerics.newton_steps(_NEWTON_STEPS)
    trial: Block = working(say.TRIAL_F, (steps,), trial_f, trials)
    earlier: Block = working(
        say_then.EARLIER_F, (steps, back), lambda _, year: _f_before(later_f(year), decline), earliers
    )
    slopes: Block = working(say.SLOPE, (steps, back), slope, all_slopes)
    solved = working(say.SOLVED_F, (), trial.at(steps, -1), numerics.solve_recent_mean())
    sections: list[Section] = [
        Table(back, [decline, product]),
        Figures([least], gap=0),
        Table(steps, [trial, earlier], caption=say_then.EARLIER_F),
        Table(steps, [slopes]),
        Figures([solved]),
    ]
    return solved, Sheet(say.RECENT_SHEET, say_then.RECENT_TITLE, sections, say_then.RECENT_NOTE)
