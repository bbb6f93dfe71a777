"""Catch by year and age, M and effort: the inputs of `vpa` and `multi-cohort`, and a sheet that tidies them."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.arrays import Flags, previous
from workbook_engine.book import NOT_NEGATIVE, Axis, Block, Expr, Figures, Rule, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, MAX, NOT, OR, ROUND, N, flag
from workbook_engine.fishery import words as common
from workbook_engine.fishery.catch_at_age import words as say
from workbook_engine.fishery.catch_at_age.cells import Effort, Mortality, _in_use, _left, _mortality
from workbook_engine.fishery.catch_at_age.numerics import Diagonals, extent
from workbook_engine.fishery.catch_at_age.options import HIGHEST_M, LAST_YEAR
from workbook_engine.formats.format1.fishery.ages.cells import age_axis
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.result_tables import result_table
from workbook_engine.text import Text


@dataclass(frozen=True)
class CatchAtAge:
    """`years_left` and `ages_left` count down to 1 at the last in use. They are 0 in spare rows, and until `ready`."""

    years: Axis
    ages: Axis
    entered: Block
    ready: Block
    years_left: Block
    ages_left: Block
    year: Block  # 0 in a spare row
    since_recruitment: Block
    catch: Block
    total: Block
    blanks: Block  # by year
    m: Mortality
    effort: Effort | None
    sheet: Sheet
    notices: list[Notice]

    @property
    def shape(self) -> tuple[int, int]:
        """The years and ages in use."""
        return int(self.years_left.values[0]), int(self.ages_left.values[0])

    @property
    def diagonals(self) -> Diagonals:
        return Diagonals.of(self.catch.shape, *self.shape)

    @property
    def in_use(self) -> Expr:
        return AND(self.years_left > 0, self.ages_left > 0)

    @property
    def is_in_use(self) -> Flags:
        return np.outer(self.years_left.values > 0, self.ages_left.values > 0)

    @property
    def number_inputs(self) -> list[Block]:
        effort = [self.effort.entered] if self.effort else []
        return [self.entered, *effort, self.years.labels, self.m.entered, self.ages.labels]

    def input_tables(self, caption: Text) -> list[Section]:
        columns = [self.entered, *([self.effort.entered] if self.effort else [])]
        return [Table(self.ages, [self.m.entered], caption=say.M_CAPTION), Table(self.years, columns, caption=caption)]

    def long_table(self, columns: dict[str, Block]) -> pd.DataFrame:
        """A result with a row for each year and age at which the first column has a value."""
        year, age = np.meshgrid(self.years.labels.values, self.ages.labels.values, indexing="ij")
        values = {name: block.values.ravel() for name, block in columns.items()}
        return result_table(
            {"year": year.ravel(), "age": age.ravel()}, values, where=~np.isnan(next(iter(values.values())))
        )


def catch_at_age(case: Case) -> CatchAtAge:
    """Settings `years`, `ages` and `effort`; inputs `year`, `age`, `catch`, `m` and perhaps `effort`."""
    years, ages = Axis(say.YEAR, case.size("years"), say.YEAR_PATTERN), age_axis(case)
    years.label_with(case.input("year", say.YEAR, (years,), Rule(1, LAST_YEAR, whole=True)))
    entered = case.input("catch", say.CATCH, (years, ages), NOT_NEGATIVE)
    m_entered = case.input("m", say.M_ENTERED, (ages,), Rule(0, HIGHEST_M))
    typed_years, typed_ages = extent(entered.values)
    year_used = _in_use(common.IN_USE, entered, years, typed_years)
    age_used = _in_use(common.AGE_IN_USE, entered, ages, typed_ages)
    bad_year, bad_age = _out_of_step(year_used), _out_of_step(age_used)

    enough = AND(year_used.total() > 1, age_used.total() > 1, MAX(entered.over()) > 0)
    is_enough = min(typed_years, typed_ages) > 1 and entered.numbers.max() > 0
    m_given, is_m_given = ISNUMBER(m_entered.at(ages, 0)), not np.isnan(m_entered.values[0])
    is_ready = is_enough and is_m_given and not bad_year.values.any() and not bad_age.values.any()
    ready = working(say.READY, (), flag(AND(enough, m_given, (bad_year.total() + bad_age.total()).eq(0))), is_ready)
    years_left, ages_left = _left(say.YEARS_LEFT, year_used, ready), _left(say.AGES_LEFT, age_used, ready)
    has_year, has_age = years_left.values > 0, ages_left.values > 0

    year = working(say.YEAR_USED, (years,), IF(years_left > 0, N(years.labels), 0), years.labels.numbers * has_year)
    older = IF(ages_left > 0, ages_left.at(ages, 0) - ages_left, 0)
    since = working(say.SINCE_RECRUITMENT, (ages,), older, np.arange(ages.size) * has_age)
    catch = working(say.CATCH, (years, ages), ready * MAX(N(entered), 0), entered.numbers.clip(0) * is_ready)
    total = working(say.TOTAL_CATCH, (), catch.total(), catch.values.sum())
    empty = IF(years_left > 0, ages_left.at(ages, 0) - COUNT(entered.over(ages)), 0)
    blanks = working(say.BLANKS, (years,), empty, np.isnan(entered.values[:, has_age]).sum(axis=1) * has_year)
    m = _mortality(m_entered, ages_left)
    effort = _effort(case, catch, years_left) if case.flag("effort") else None

    by_age = [age_used, bad_age, ages_left, since, m.rate, m.half, m.survival]
    by_year = [year_used, bad_year, years_left, year, blanks, *([effort.used] if effort else [])]
    sections: list[Section] = [
        Figures([ready, total]),
        Table(ages, by_age, caption=say.BY_AGE),
        Table(years, by_year, caption=say.BY_YEAR),
        Table(years, [catch]),
    ]
    notices = [
        Notice(say.BAD_YEARS, bad_year > 0, bad_year.values, years),
        Notice(common.BAD_AGES, bad_age.total() > 0, bad_age.values.any()),
        *([effort.notice] if effort else []),
        Notice(say.NO_CATCH, NOT(enough), not is_enough),
        Notice(say.NO_M, NOT(m_given), not is_m_given),
    ]
    sheet = Sheet(say.DATA_SHEET, say.DATA_TITLE, sections, say.DATA_NOTE)
    return CatchAtAge(
        years, ages, entered, ready, years_left, ages_left, year, since, catch, total, blanks, m, effort, sheet, notices
    )


def _out_of_step(used: Block) -> Block:
    (axis,) = used.axes
    label = axis.labels

    def formula(row: int) -> Expr:
        follows_on = [ROUND(N(label) - N(label.shift(axis, -1)), 6).eq(1)] if row else []
        return flag(AND(used > 0, NOT(AND(ISNUMBER(label), *follows_on))))

    gaps = np.round(label.numbers - previous(label.numbers, label.numbers[0] - 1), 6) != 1
    return working(say.OUT_OF_STEP, (axis,), formula, (used.values > 0) & (gaps | np.isnan(label.values)))


def _effort(case: Case, catch: Block, years_left: Block) -> Effort:
    years, ages = catch.axes
    entered = case.input("effort", say.EFFORT, (years,), NOT_NEGATIVE)
    has_year = years_left.values > 0
    used = working(say.EFFORT, (years,), IF(years_left > 0, MAX(N(entered), 0), 0), entered.numbers.clip(0) * has_year)

    def lacking(row: int) -> Expr:
        fault = OR(NOT(ISNUMBER(entered)), AND(used.eq(0), catch.total(ages) > 0)) if row else used.eq(0)
        return AND(COUNT(entered.over()) > 0, years_left > 0, fault)

    needed = catch.values.any(axis=1) | (np.arange(years.size) == 0)
    holds = has_year & (np.isnan(entered.values) | (needed & (used.values == 0))) & ~np.isnan(entered.values).all()
    return Effort(entered, used, Notice(say.BAD_EFFORT, lacking, holds, years))
