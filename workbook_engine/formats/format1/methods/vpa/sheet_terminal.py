"""The two conventions for the terminal F of cohort analysis."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import Block, Expr, Figures, Footer, Rule, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, IF, LN, MAX, OR, SUMIF, SUMPRODUCT, N, flag, ratio
from workbook_engine.fishery.catch_at_age.options import HIGHEST_F, LOWEST_F
from workbook_engine.formats.format1.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.formats.format1.methods.vpa import numerics as vpa_then
from workbook_engine.formats.format1.methods.vpa import words as say_then
from workbook_engine.formats.format1.methods.vpa.sheet_oldest import Oldest, recent_mean_solution
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.vpa import numerics as vpa
from workbook_engine.methods.vpa import words as say

Following = Callable[[int, int], Expr | None]


@dataclass(frozen=True)
class Terminal:
    """`f` is above 0 in the cells from which year classes are traced back."""

    f: Block
    inputs: list[Block]
    sections: list[Section]  # on the sheet of the back-calculation
    sheets: list[Sheet]
    notices: list[Notice]


def _padded(data: CatchAtAge, table: Floats) -> Floats:
    return np.pad(table, [(0, whole - used) for whole, used in zip(data.catch.shape, table.shape, strict=True)])


def _shares_f(data: CatchAtAge, plus_group: Block) -> Expr:
    return OR(data.ages_left.eq(1), AND(data.ages_left.eq(2), plus_group > 0, data.years_left > 1))


def _zero_in_oldest(oldest: Oldest, matters: Expr, does_matter: bool) -> Notice:
    when, holds = AND(matters, oldest.has_zero > 0), (oldest.has_zero.values > 0) & does_matter
    return Notice(say_then.ZERO_OLDEST, when, holds, oldest.data.years)


def _usable(oldest: Oldest, tied: Expr, is_tied: bool, least_years: int = 1) -> Block:
    """Without this there is no terminal F, so that faulty catches give no figures at all."""
    data = oldest.data
    faults = data.blanks.total() + IF(tied, oldest.has_zero.total(), 0)
    is_faulty = data.blanks.values.any() or (is_tied and oldest.has_zero.values.any())
    formula = flag(AND(faults.eq(0), data.years_left.at(data.years, 0) >= least_years))
    return working(say_then.USABLE, (), formula, not is_faulty and data.shape[0] >= least_years)


def paper_terminal(case: Case, oldest: Oldest, plus_group: Block, following: Following) -> Terminal:
    """Input `terminal_f`."""
    data, is_plus = oldest.data, plus_group.value > 0
    years, ages, survival = data.years, data.ages, data.m.survival
    entered = case.input("terminal_f", say.TERMINAL_F, (), Rule(LOWEST_F, HIGHEST_F))
    usable = _usable(oldest, plus_group > 0, is_plus)
    given = _given_f(data, entered, usable)
    year_count, age_count = data.shape
    last = SUMIF(data.years_left.over(), 1, given.over())
    shared = oldest.shared_f(IF(plus_group > 0, last, 0), given.values[year_count - 1] * is_plus)
    lowered = given * ratio(SUMIF(data.ages_left.over(), 1, survival.over()), survival)

    def formula(row: int, age: int) -> Expr:
        later = following(row, age)
        is_last_catch = data.catch > 0 if later is None else AND(data.catch > 0, later.eq(0))
        return IF(AND(plus_group > 0, _shares_f(data, plus_group)), shared, IF(is_last_catch, lowered, 0))

    expected = np.zeros((0, 0))
    if oldest.numerics:
        catch, m = data.catch.values[:year_count, :age_count], data.m.rate.values[:age_count]
        expected = vpa.at_last_catch(catch, vpa.paper_f(given.values[:year_count], m))
        if is_plus:
            expected = vpa_then.with_shared_f(expected, shared.values[:year_count], plus_group=True)
    f = working(say.TERMINAL_CELLS, (years, ages), formula, _padded(data, expected))
    notices = [
        _zero_in_oldest(oldest, plus_group > 0, is_plus),
        Notice(say.NO_TERMINAL_F, N(entered) <= 0, not entered.value > 0),
    ]
    sheet = oldest.sheet(shared, Figures([usable]), Table(years, [given], caption=say.GIVEN_CAPTION))
    return Terminal(f, [entered], [Table(years, [f])], [sheet], notices)


def _given_f(data: CatchAtAge, entered: Block, usable: Block) -> Block:
    formula = usable * MAX(N(entered), 0)
    expected = np.full(data.years.size, usable.value * max(float(entered.numbers), 0))
    if effort := data.effort:
        formula *= IF(effort.given, ratio(effort.used, effort.used.at(data.years, 0)), 1)
        expected *= divide(effort.used.values, effort.used.values[0]) if effort.is_given else 1
    return working(
        say.GIVEN_F, (data.years,), IF(data.years_left > 0, formula, 0), expected * (data.years_left.values > 0)
    )


def recent_mean_terminal(oldest: Oldest, plus_group: Block, following: Following) -> Terminal:
    data, is_plus = oldest.data, plus_group.value > 0
    years, ages, left = data.years, data.ages, data.years_left
    solved, solving = recent_mean_solution(oldest)
    usable = _usable(oldest, data.ready > 0, True, vpa_then.RECENT_YEARS + 1)
    shared = oldest.shared_f(usable * solved, usable.value * solved.value)

    terminal_f = earlier_f = np.zeros((0, 0))
    if oldest.numerics:
        year_count, age_count = data.shape
        catch, m = data.catch.values[:year_count, :age_count], data.m.rate.values[:age_count]
        terminal_f = vpa_then.recent_mean_f(catch, m, shared.values[:year_count], plus_group=is_plus)
        earlier_f = vpa.cohort_analysis(catch, m, terminal_f).f[:-1]

    def from_survivors(row: int, age: int) -> Expr:
        later = following(row, age)
        own = 0 if later is None else LN(1 + ratio(data.catch * data.m.half, later))
        return IF(AND(left > 1, _shares_f(data, plus_group)), shared, own)

    earlier = working(say_then.F_FROM_SURVIVORS, (years, ages), from_survivors, _padded(data, earlier_f))
    is_recent = (left.values > 1) & (left.values <= vpa_then.RECENT_YEARS + 1)
    recent = working(say_then.IS_RECENT, (years,), flag(AND(left > 1, left <= vpa_then.RECENT_YEARS + 1)), is_recent)
    averaged = ratio(SUMPRODUCT(earlier.over(years), recent.over()), recent.total())
    mean = working(say.RECENT_MEAN, (ages,), averaged, divide(is_recent @ earlier.values, is_recent.sum()))
    formula = IF(_shares_f(data, plus_group), shared, IF(left.eq(1), mean, 0))
    f = working(say.TERMINAL_CELLS, (years, ages), formula, _padded(data, terminal_f))

    notices = _recent_mean_notices(oldest, recent, solved)
    sections: list[Section] = [Table(years, [earlier, recent], [Footer([mean])]), Table(years, [f])]
    return Terminal(f, [], sections, [solving, oldest.sheet(shared, Figures([usable]))], notices)


def _recent_mean_notices(oldest: Oldest, recent: Block, solved: Block) -> list[Notice]:
    data = oldest.data
    ready, is_ready = data.ready > 0, data.ready.value > 0
    few, is_few = (
        AND(ready, recent.total() < vpa_then.RECENT_YEARS),
        is_ready and data.shape[0] <= vpa_then.RECENT_YEARS,
    )
    unsolved, is_unsolved = AND(ready, solved.eq(0)), is_ready and solved.value == 0
    caught = data.catch.over(data.years)
    only_now = AND(SUMIF(data.years_left.over(), 1, caught) > 0, SUMPRODUCT(caught, recent.over()).eq(0))
    is_only_now = (data.catch.values[data.shape[0] - 1] > 0) & (recent.values @ data.catch.values == 0)
    return [
        Notice(say_then.FEW_YEARS, few, is_few),
        _zero_in_oldest(oldest, ready, is_ready),
        Notice(say_then.NO_SOLUTION, unsolved, is_unsolved),
        Notice(say_then.ZERO_RECENT, only_now, is_only_now, data.ages),
    ]
