"""Follow the paper's convention, in which each year class is traced back from a terminal F that is entered."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Expr, Rule, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, EXP, IF, LN, MAX, MIN, OR, SUMIF, N, ratio
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.fishery.catch_at_age.options import HIGHEST_F, LOWEST_F
from workbook_engine.fishery.catch_at_age.sheet_year_classes import YearClasses
from workbook_engine.fishery.classes.cells import balance_notice
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.methods.vpa import numerics as vpa
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_report as tell
from workbook_engine.methods.vpa.notices import blank_faults, low_f_notice
from workbook_engine.methods.vpa.numerics_linked import Stock
from workbook_engine.methods.vpa.sheet_links import FEWEST_YEARS
from workbook_engine.methods.vpa.sheet_oldest import oldest_ages
from workbook_engine.methods.vpa.sheet_traced import Traced
from workbook_engine.text import Text

_LOWEST_LIKELY_F = 0.1


@dataclass(frozen=True)
class _TracedBack:
    """These are the tables of the cohort analysis, all years by ages."""

    terminal: Block  # F, in the cells from which year classes are traced back
    traced: Block  # the stock, up to each year class's last catch
    f: Block
    number: Block  # the stock, with the survivors of that last catch carried on
    catch_again: Block  # the catch that `number` and `f` give, as a check


def by_paper(case: Case, classes: YearClasses, plus_group: Block) -> Traced:
    """Trace the stock back from the input `terminal_f`.

    That is the F of the oldest age, in proportion to effort if there is any. With a plus group, the oldest age takes it
    in the last year only, and the F that the two oldest ages share before then follows from their catches. As a check,
    the stock and F must give the catch back.
    """
    data = classes.data
    is_plus = plus_group.value > 0
    years = data.years
    entered = case.input("terminal_f", say.TERMINAL_F, (), Rule(LOWEST_F, HIGHEST_F))
    oldest = oldest_ages(data, plus_group)
    faults = blank_faults(data)
    has_zero = AND(plus_group > 0, oldest.has_zero > 0)
    faults.add(say.ZERO_OLDEST, has_zero, (oldest.has_zero.values > 0) & is_plus, data.entered, years)
    usable = faults.none(data.ready)
    given_f = _given_f(data, entered, usable)
    last_given_f = SUMIF(data.years_left.over(), 1, given_f.over())
    shared_f = oldest.shared_f(IF(plus_group > 0, last_given_f, 0), given_f.values[data.shape[0] - 1] * is_plus)

    def refit(count: int) -> Stock:
        """Repeat the analysis in NumPy on the first `count` years, for the retrospective."""
        caught = data.used(data.catch)[:count]
        m = data.used(data.m.rate)
        terminal_f = vpa.paper_terminal_f(caught, m, given_f.values[:count], plus_group=is_plus)
        found = vpa.cohort_analysis(caught, m, terminal_f)
        return Stock(found.number, found.f)

    cohorts = _traced_back(data, plus_group, given_f, shared_f)
    terminal = cohorts.terminal
    total_if_traced = IF(MAX(terminal.over()) > 0, data.total, 0)
    catch_to_match = working(say.CATCH_TO_MATCH, (), total_if_traced, data.total.value * terminal.values.any())
    tables = (terminal, cohorts.traced, cohorts.f, cohorts.number, cohorts.catch_again)
    sections: list[Section] = [Table(years, [block]) for block in tables]
    sheets = [
        oldest.sheet(shared_f, *faults.sections(usable), Table(years, [given_f], caption=say.GIVEN_CAPTION)),
        Sheet(say.BACK_SHEET, say.BACK_TITLE, sections, say.BACK_NOTE),
    ]
    entered_or_zero = working(replace(say.TERMINAL_F, equation=""), (), N(entered), entered.numbers)
    notices = [
        *faults.notices,
        Notice(say.NO_TERMINAL_F, N(entered) <= 0, not entered.value > 0),
        balance_notice(cohorts.catch_again.total(), catch_to_match, cohorts.catch_again.values.sum()),
        low_f_notice(entered_or_zero, _LOWEST_LIKELY_F, entered),
        _zero_terminal_notice(classes),
    ]
    if case.flag("weights"):
        notices.append(Notice(say.PAPER_BIOMASS, entered_or_zero > 0, entered_or_zero.value > 0, at=entered))
    assumptions = _phrases(data, entered_or_zero, tell.GIVEN_F, tell.GIVEN_F_BY_EFFORT)
    paragraph = _phrases(data, entered_or_zero, tell.TOOK_F, tell.TOOK_F_BY_EFFORT)
    return Traced(
        number=cohorts.number,
        f=cohorts.f,
        fewest_years=FEWEST_YEARS,
        refit=refit,
        sheets=sheets,
        notices=notices,
        assumptions=assumptions,
        paragraph=paragraph,
        conditions=[entered],
    )


def _traced_back(data: CatchAtAge, plus_group: Block, given_f: Block, shared_f: Block) -> _TracedBack:
    """Lay out the stock and F of each year class, backward from its terminal F.

    A terminal cell has N = C exp(M/2) / (1 - exp(-F)), and an earlier one N = N' exp(M) + C exp(M/2), where N' is the
    class a year later (equations 4-2-6 and 4-2-2).

    `given_f` is the oldest age's F in each year, and `shared_f` is the F that a plus group shares with the age below.
    """
    cells = years, ages = data.years, data.ages
    catch = data.catch
    half_year_survival = data.m.half

    def following(row: int, age: int) -> Expr | None:
        """Refer to the same year class a year later, if the table has such a cell."""
        if row + 1 < years.size and age + 1 < ages.size:
            return traced.shift(years, 1).shift(ages, 1)
        return None

    terminal = _terminal_f(data, plus_group, given_f, shared_f, following)
    expected = vpa.cohort_analysis(catch.values, data.m.rate.values, terminal.values)

    def stock(row: int, age: int) -> Expr:
        """Take the stock from the terminal F where there is one, and elsewhere from the class a year later."""
        next_stock = following(row, age)
        from_next_year: Expr | int
        if next_stock is None:
            from_next_year = 0
        else:
            from_next_year = IF(next_stock > 0, (next_stock / half_year_survival + catch) / half_year_survival, 0)
        return IF(terminal > 0, ratio(catch / half_year_survival, 1 - EXP(-terminal)), from_next_year)

    def fishing(row: int, age: int) -> Expr:
        """Take the terminal F where it has a catch, and elsewhere the F that leaves the next year's stock."""
        next_stock = following(row, age)
        from_next_year = 0 if next_stock is None else LN(1 + ratio(catch * half_year_survival, next_stock))
        return IF(AND(terminal > 0, catch > 0), terminal, from_next_year)

    def onward(row: int, age: int) -> Expr:
        """Carry a class on with its survivors after its last catch."""
        is_first_cell_of_class = row == 0 or age == 0
        if is_first_cell_of_class:
            return traced
        number_before = number.shift(years, -1).shift(ages, -1)
        f_before = f.shift(years, -1).shift(ages, -1)
        return IF(traced > 0, traced, IF(data.in_use, number_before * EXP(-data.m.rate.shift(ages, -1) - f_before), 0))

    traced: Block = working(say.TRACED, cells, stock, expected.traced)
    f = working(say.F, cells, fishing, expected.f)
    number: Block = working(say.NUMBER_ONWARD, cells, onward, expected.number * data.is_in_use)
    expected_catch = catch.values * (expected.traced > 0)
    catch_again = working(
        say.CATCH_AGAIN, cells, number * half_year_survival * (1 - EXP(-f)), expected_catch, scale=expected.number.max()
    )
    return _TracedBack(terminal=terminal, traced=traced, f=f, number=number, catch_again=catch_again)


def _terminal_f(
    data: CatchAtAge, plus_group: Block, given_f: Block, shared_f: Block, following: Callable[[int, int], Expr | None]
) -> Block:
    """Return the table that is above 0 in the cells from which year classes are traced back.

    A class is traced from its last catch, at `given_f` times exp(-M) for each age short of the oldest. A plus group
    takes `shared_f` instead, and so does the age below it before the last year. `following` refers to the stock of the
    same class a year later. `numerics.paper_terminal_f` is the NumPy twin.
    """
    survival = data.m.survival
    ages_left = data.ages_left
    f_at_last_catch = given_f * ratio(SUMIF(ages_left.over(), 1, survival.over()), survival)
    shares_f = AND(plus_group > 0, OR(ages_left.eq(1), AND(ages_left.eq(2), data.years_left > 1)))

    def formula(row: int, age: int) -> Expr:
        next_stock = following(row, age)
        is_last_catch = data.catch > 0 if next_stock is None else AND(data.catch > 0, next_stock.eq(0))
        return IF(shares_f, shared_f, IF(is_last_catch, f_at_last_catch, 0))

    if data.ready.value:
        expected = vpa.paper_terminal_f(
            data.used(data.catch), data.used(data.m.rate), data.used(given_f), plus_group=plus_group.value > 0
        )
    else:
        expected = None
    return working(say.TERMINAL_CELLS, (data.years, data.ages), formula, data.padded(expected))


def _given_f(data: CatchAtAge, entered: Block, usable: Block) -> Block:
    """Return the oldest age's F in each year: the one entered, times any effort over that of the first year."""
    formula = usable * MAX(N(entered), 0)
    expected = np.full(data.years.size, usable.value * max(float(entered.numbers), 0))
    effort = data.effort
    if effort:
        formula *= IF(effort.given, ratio(effort.used, effort.used.at(data.years, 0)), 1)
        if effort.is_given:
            expected *= divide(effort.used.values, effort.used.values[0])
    return working(
        say.GIVEN_F, (data.years,), IF(data.years_left > 0, formula, 0), expected * (data.years_left.values > 0)
    )


def _phrases(data: CatchAtAge, f: Block, constant: Text, by_effort: Text) -> list[Phrase]:
    """Return the sentence for a constant F and that for effort, of which the sheet shows the one that applies."""
    if data.effort is None:
        return [phrase(constant, f=f)]
    effort = data.effort.used
    return [
        phrase(constant, f=f).only_if(effort.total().eq(0), not effort.values.any()),
        phrase(by_effort, f=f).only_if(effort.total() > 0, effort.values.any()),
    ]


def _zero_terminal_notice(classes: YearClasses) -> Notice:
    """Caution against a year class that has catches, but none in its last cell of the table.

    The terminal F is then applied at an earlier age, where the class was last caught.
    """
    data = classes.data
    year_class = classes.axis.labels
    # A class leaves the table in the last year or at the oldest age, whichever comes first.
    last_year = MIN(MAX(data.year.over()), year_class + data.ages_left.at(data.ages, 0) - 1)
    in_last_cell = IF(classes.used, SUMIF(classes.when.over(data.ages), last_year, classes.catch.over(data.ages)), 0)
    is_in_table = data.diagonals.inside
    is_last_cell = is_in_table & ~np.pad(is_in_table[:, 1:], ((0, 0), (0, 1)))
    last_cell_catch = working(
        say.LAST_CELL, (classes.axis,), in_last_cell, (classes.catch.values * is_last_cell).sum(axis=1)
    )
    when = AND(classes.least > 0, last_cell_catch.eq(0))
    holds = (classes.least.values > 0) & (last_cell_catch.values == 0)
    return Notice(say.ZERO_TERMINAL, when, holds, classes.axis, at=data.entered)
