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
    """Trace the stock back from the input `terminal_f`."""
    data = classes.data
    is_plus = plus_group.value > 0
    years = data.years
    entered = case.input("terminal_f", say.TERMINAL_F, (), Rule(LOWEST_F, HIGHEST_F))
    oldest = oldest_ages(data, plus_group)
    faults = blank_faults(data)
    has_zero = AND(plus_group > 0, oldest.has_zero > 0)
    faults.add(say.ZERO_OLDEST, has_zero, (oldest.has_zero.values > 0) & is_plus, data.entered, years)
    usable = faults.none(data.ready)
    given = _given_f(data, entered, usable)
    last_given = SUMIF(data.years_left.over(), 1, given.over())
    shared = oldest.shared_f(IF(plus_group > 0, last_given, 0), given.values[data.shape[0] - 1] * is_plus)

    def refit(count: int) -> Stock:
        """Repeat the analysis in NumPy on the first `count` years, for the retrospective."""
        caught = data.used(data.catch)[:count]
        m = data.used(data.m.rate)
        terminal_f = vpa.paper_terminal_f(caught, m, given.values[:count], plus_group=is_plus)
        found = vpa.cohort_analysis(caught, m, terminal_f)
        return Stock(found.number, found.f)

    back = _traced_back(data, plus_group, given, shared)
    terminal = back.terminal
    total_if_traced = IF(MAX(terminal.over()) > 0, data.total, 0)
    to_match = working(say.CATCH_TO_MATCH, (), total_if_traced, data.total.value * terminal.values.any())
    tables = (terminal, back.traced, back.f, back.number, back.catch_again)
    sections: list[Section] = [Table(years, [block]) for block in tables]
    sheets = [
        oldest.sheet(shared, *faults.sections(usable), Table(years, [given], caption=say.GIVEN_CAPTION)),
        Sheet(say.BACK_SHEET, say.BACK_TITLE, sections, say.BACK_NOTE),
    ]
    typed = working(replace(say.TERMINAL_F, equation=""), (), N(entered), entered.numbers)
    notices = [
        *faults.notices,
        Notice(say.NO_TERMINAL_F, N(entered) <= 0, not entered.value > 0),
        balance_notice(back.catch_again.total(), to_match, back.catch_again.values.sum()),
        low_f_notice(typed, _LOWEST_LIKELY_F, entered),
        _zero_terminal_notice(classes),
    ]
    if case.flag("weights"):
        notices.append(Notice(say.PAPER_BIOMASS, typed > 0, typed.value > 0, at=entered))
    assumptions = _phrases(data, typed, tell.GIVEN_F, tell.GIVEN_F_BY_EFFORT)
    paragraph = _phrases(data, typed, tell.TOOK_F, tell.TOOK_F_BY_EFFORT)
    return Traced(
        number=back.number,
        f=back.f,
        fewest_years=FEWEST_YEARS,
        refit=refit,
        sheets=sheets,
        notices=notices,
        assumptions=assumptions,
        paragraph=paragraph,
        conditions=[entered],
    )


def _traced_back(data: CatchAtAge, plus_group: Block, given: Block, shared: Block) -> _TracedBack:
    """Lay out the stock and F of each year class, backward from its terminal F.

    `given` is the oldest age's F in each year, and `shared` is the F that a plus group shares with the age below it.
    """
    cells = years, ages = data.years, data.ages
    catch = data.catch
    half = data.m.half

    def following(row: int, age: int) -> Expr | None:
        """Refer to the same year class a year later, if the table has such a cell."""
        if row + 1 < years.size and age + 1 < ages.size:
            return traced.shift(years, 1).shift(ages, 1)
        return None

    terminal = _terminal_f(data, plus_group, given, shared, following)
    result = vpa.cohort_analysis(catch.values, data.m.rate.values, terminal.values)

    def stock(row: int, age: int) -> Expr:
        """Take the stock from the terminal F where there is one, and elsewhere from the class a year later."""
        later = following(row, age)
        back: Expr | int
        if later is None:
            back = 0
        else:
            back = IF(later > 0, (later / half + catch) / half, 0)
        return IF(terminal > 0, ratio(catch / half, 1 - EXP(-terminal)), back)

    def fishing(row: int, age: int) -> Expr:
        later = following(row, age)
        back = 0 if later is None else LN(1 + ratio(catch * half, later))
        return IF(AND(terminal > 0, catch > 0), terminal, back)

    def onward(row: int, age: int) -> Expr:
        """Carry a class on with its survivors after its last catch."""
        if not (row and age):
            return traced
        before = number.shift(years, -1).shift(ages, -1)
        f_before = f.shift(years, -1).shift(ages, -1)
        return IF(traced > 0, traced, IF(data.in_use, before * EXP(-data.m.rate.shift(ages, -1) - f_before), 0))

    traced: Block = working(say.TRACED, cells, stock, result.traced)
    f = working(say.F, cells, fishing, result.f)
    number: Block = working(say.NUMBER_ONWARD, cells, onward, result.number * data.is_in_use)
    given_back = catch.values * (result.traced > 0)
    again = working(say.CATCH_AGAIN, cells, number * half * (1 - EXP(-f)), given_back, scale=result.number.max())
    return _TracedBack(terminal=terminal, traced=traced, f=f, number=number, catch_again=again)


def _terminal_f(
    data: CatchAtAge, plus_group: Block, given: Block, shared: Block, following: Callable[[int, int], Expr | None]
) -> Block:
    """Return the table that is above 0 in the cells from which year classes are traced back."""
    survival = data.m.survival
    left = data.ages_left
    lowered = given * ratio(SUMIF(left.over(), 1, survival.over()), survival)
    shares_f = AND(plus_group > 0, OR(left.eq(1), AND(left.eq(2), data.years_left > 1)))

    def formula(row: int, age: int) -> Expr:
        later = following(row, age)
        is_last_catch = data.catch > 0 if later is None else AND(data.catch > 0, later.eq(0))
        return IF(shares_f, shared, IF(is_last_catch, lowered, 0))

    if data.ready.value:
        expected = vpa.paper_terminal_f(
            data.used(data.catch), data.used(data.m.rate), data.used(given), plus_group=plus_group.value > 0
        )
    else:
        expected = None
    return working(say.TERMINAL_CELLS, (data.years, data.ages), formula, data.padded(expected))


def _given_f(data: CatchAtAge, entered: Block, usable: Block) -> Block:
    """Return the oldest age's F in each year: the one entered, in proportion to effort if that is given."""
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
    label = classes.axis.labels
    last_year = MIN(MAX(data.year.over()), label + data.ages_left.at(data.ages, 0) - 1)
    in_last_cell = IF(classes.used, SUMIF(classes.when.over(data.ages), last_year, classes.catch.over(data.ages)), 0)
    inside = data.diagonals.inside
    is_last = inside & ~np.pad(inside[:, 1:], ((0, 0), (0, 1)))
    last = working(say.LAST_CELL, (classes.axis,), in_last_cell, (classes.catch.values * is_last).sum(axis=1))
    when = AND(classes.least > 0, last.eq(0))
    holds = (classes.least.values > 0) & (last.values == 0)
    return Notice(say.ZERO_TERMINAL, when, holds, classes.axis, at=data.entered)
