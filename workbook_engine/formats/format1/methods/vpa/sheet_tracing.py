"""The back-calculation of cohort analysis: stock and F by year and age, and the recruits of each year class."""

from dataclasses import dataclass

from workbook_engine.book import Block, Expr, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, EXP, IF, LN, ratio
from workbook_engine.formats.format1.fishery.catch_at_age.sheet_year_classes import YearClasses
from workbook_engine.formats.format1.methods.vpa.sheet_oldest import oldest_ages
from workbook_engine.formats.format1.methods.vpa.sheet_terminal import Terminal, paper_terminal, recent_mean_terminal
from workbook_engine.frame.case import Case
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa.numerics import cohort_analysis


@dataclass(frozen=True)
class Traced:
    """All are 0 where nothing is estimated."""

    terminal: Terminal
    traced: Block
    f: Block
    number: Block
    catch_again: Block
    sheet: Sheet


def trace_back(case: Case, classes: YearClasses, plus_group: Block) -> Traced:
    data = classes.data
    cells = years, ages = data.years, data.ages
    catch, half = data.catch, data.m.half

    def following(row: int, age: int) -> Expr | None:
        return traced.shift(years, 1).shift(ages, 1) if row + 1 < years.size and age + 1 < ages.size else None

    oldest = oldest_ages(data, plus_group)
    if case.choice("terminal") == "paper":
        terminal = paper_terminal(case, oldest, plus_group, following)
    else:
        terminal = recent_mean_terminal(oldest, plus_group, following)
    result = cohort_analysis(catch.values, data.m.rate.values, terminal.f.values)

    def stock(row: int, age: int) -> Expr:
        later = following(row, age)
        back = 0 if later is None else IF(later > 0, (later / half + catch) / half, 0)
        return IF(terminal.f > 0, ratio(catch / half, 1 - EXP(-terminal.f)), back)

    def fishing(row: int, age: int) -> Expr:
        later = following(row, age)
        back = 0 if later is None else LN(1 + ratio(catch * half, later))
        return IF(AND(terminal.f > 0, catch > 0), terminal.f, back)

    def onward(row: int, age: int) -> Expr:
        if not (row and age):
            return traced
        before, f_before = (block.shift(years, -1).shift(ages, -1) for block in (number, f))
        return IF(traced > 0, traced, IF(data.in_use, before * EXP(-data.m.rate.shift(ages, -1) - f_before), 0))

    traced: Block = working(say.TRACED, cells, stock, result.traced)
    f = working(say.F, cells, fishing, result.f)
    number: Block = working(say.NUMBER_ONWARD, cells, onward, result.number * data.is_in_use)
    again = working(
        say.CATCH_AGAIN,
        cells,
        number * half * (1 - EXP(-f)),
        catch.values * (result.traced > 0),
        scale=result.number.max(),
    )
    sections: list[Section] = [*terminal.sections, *(Table(years, [block]) for block in (traced, f, number, again))]
    return Traced(terminal, traced, f, number, again, Sheet(say.BACK_SHEET, say.BACK_TITLE, sections, say.BACK_NOTE))
