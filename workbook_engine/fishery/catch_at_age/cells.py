"""Lay out the catch by year and age, M and effort that `vpa` and `multi-cohort` take, and a sheet that tidies them."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.arrays import Flags, Floats, previous
from workbook_engine.book import NOT_NEGATIVE, Axis, Block, Expr, Figures, Rule, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, COUNT, EXP, IF, ISNUMBER, MAX, NOT, OR, ROUND, SUM, SUMIF, flag, or_zero
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import age_axis
from workbook_engine.fishery.ages.plus_group import age_notices
from workbook_engine.fishery.catch_at_age import words as say
from workbook_engine.fishery.catch_at_age.numerics import Diagonals, extent, survival_to_age
from workbook_engine.fishery.catch_at_age.options import HIGHEST_M, LAST_YEAR
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.result_tables import result_table
from workbook_engine.text import Term, Text

_LABEL_DECIMALS = 6  # Ages such as 0.1 and 1.1 differ by 1 only once they are rounded.


@dataclass(frozen=True)
class Mortality:
    """These blocks hold M by age. A spare age has M = 0, so that fish pass through it unchanged."""

    entered: Block
    rate: Block  # M itself, with each empty cell filled from the age before
    half: Block  # exp(-M / 2): survival over half a year with no fishing, since the catch is taken at mid-year
    survival: Block  # with no fishing, from recruitment to the start of the age


@dataclass(frozen=True)
class Effort:
    """Effort is optional: `entered` may be empty throughout, and `used` is then 0."""

    entered: Block
    used: Block  # the effort as the calculation takes it, which is 0 in a spare year
    notice: Notice  # names the years that lack effort

    @property
    def given(self) -> Expr:
        return COUNT(self.entered.over()) > 0

    @property
    def is_given(self) -> bool:
        return not np.isnan(self.entered.values).all()


@dataclass(frozen=True)
class CatchAtAge:
    """These blocks hold the catch as typed and as the calculation takes it.

    `years_left` and `ages_left` count down to 1 at the last in use. They are 0 in spare rows, and until `ready`.
    """

    years: Axis
    ages: Axis
    entered: Block  # the yellow cells of the catch
    ready: Block  # 1 once there is a catch over two years and two ages, M is typed, and the years and ages follow on
    years_left: Block  # 1 in the last year; the first row has the number of years in use
    ages_left: Block  # 1 at the oldest age; the first row has the number of ages in use
    year: Block  # 0 in a spare row
    since_recruitment: Block  # by age: the years since the youngest age
    catch: Block  # in single fish, and 0 until `ready`
    total: Block  # of all years and ages
    blanks: Block  # by year: how many of the ages in use have no catch typed
    m: Mortality
    effort: Effort | None
    sheet: Sheet
    notices: list[Notice]

    @property
    def shape(self) -> tuple[int, int]:
        """Count the years and the ages in use."""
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
        """List the yellow cells that hold numbers, on which a solver depends."""
        return [*self._entered_by_year, self.years.labels, self.m.entered, self.ages.labels]

    @property
    def _entered_by_year(self) -> list[Block]:
        if self.effort:
            return [self.entered, self.effort.entered]
        return [self.entered]

    def padded(self, used: Floats | None, *axes: Axis) -> Floats:
        """Extend values for the years and ages in use with 0 in the spare cells. None gives 0 throughout."""
        axes = axes or (self.years, self.ages)
        whole = np.zeros([axis.size for axis in axes])
        if used is not None:
            corner = tuple(slice(length) for length in np.shape(used))
            whole[corner] = used
        return whole

    def used(self, block: Block) -> Floats:
        """Return a block's values without the spare years and ages, which undoes `padded`."""
        counts = dict(zip((self.years, self.ages), self.shape, strict=True))
        return block.numbers[tuple(slice(counts.get(axis)) for axis in block.axes)]

    def in_last_year(self, block: Block, term: Term | None = None) -> Block:
        """Pick the last year in use out of a column or a table. A cell that looks empty gives 0."""
        formula = SUMIF(self.years_left.over(), 1, block.over(self.years))
        expected = (self.years_left.values == 1) @ block.numbers
        return working(term or block.term, block.axes[1:], formula, expected, scale=block.scale)

    def input_tables(self, caption: Text) -> list[Section]:
        return [
            Table(self.ages, [self.m.entered], caption=say.M_CAPTION),
            Table(self.years, self._entered_by_year, caption=caption),
        ]

    def long_table(self, columns: dict[str, Block]) -> pd.DataFrame:
        """Make a result with a row for each year and age at which the first column has a value."""
        year, age = np.meshgrid(self.years.labels.values, self.ages.labels.values, indexing="ij")
        values = {name: block.values.ravel() for name, block in columns.items()}
        first_column = next(iter(values.values()))
        return result_table({"year": year.ravel(), "age": age.ravel()}, values, where=~np.isnan(first_column))


def catch_at_age(case: Case, unit: Block | None = None) -> CatchAtAge:
    """Lay out the inputs `year`, `age`, `catch`, `m` and perhaps `effort`, with the checks on their order.

    The settings `years`, `ages` and `effort` give the shape. `unit` is the fish for each 1 typed as catch, and counts
    as 1 while it is empty.
    """
    years = Axis(say.YEAR, case.size("years"), say.YEAR_PATTERN)
    ages = age_axis(case)
    years.label_with(case.input("year", say.YEAR, (years,), Rule(1, LAST_YEAR, whole=True)))
    entered = case.input("catch", say.CATCH, (years, ages), NOT_NEGATIVE)
    m_entered = case.input("m", say.M_ENTERED, (ages,), Rule(0, HIGHEST_M))
    year_count, age_count = extent(entered.values)
    year_used = _in_use(common.IN_USE, entered, years, year_count)
    age_used = _in_use(common.AGE_IN_USE, entered, ages, age_count)
    bad_year = _out_of_step(year_used)
    bad_age = _out_of_step(age_used)

    enough = AND(year_used.total() > 1, age_used.total() > 1, MAX(entered.over()) > 0)
    is_enough = min(year_count, age_count) > 1 and entered.numbers.max() > 0
    m_given = ISNUMBER(m_entered.at(ages, 0))
    is_m_given = not np.isnan(m_entered.values[0])
    in_step = (bad_year.total() + bad_age.total()).eq(0)
    is_in_step = not bad_year.values.any() and not bad_age.values.any()
    is_ready = is_enough and is_m_given and is_in_step
    ready = working(say.READY, (), flag(AND(enough, m_given, in_step)), is_ready)
    years_left = _count_onward(say.YEARS_LEFT, year_used, ready)
    ages_left = _count_onward(say.AGES_LEFT, age_used, ready)
    has_year = years_left.values > 0
    has_age = ages_left.values > 0

    year_or_zero = working(
        say.YEAR_USED, (years,), IF(years_left > 0, or_zero(years.labels), 0), years.labels.numbers * has_year
    )
    years_older = IF(ages_left > 0, ages_left.at(ages, 0) - ages_left, 0)
    since_recruitment = working(say.SINCE_RECRUITMENT, (ages,), years_older, np.arange(ages.size) * has_age)
    catch = _in_fish(entered, unit, ready)
    total = working(say.TOTAL_CATCH, (), catch.total(), catch.values.sum())
    empty_cells = IF(years_left > 0, ages_left.at(ages, 0) - COUNT(entered.over(ages)), 0)
    blanks = working(say.BLANKS, (years,), empty_cells, np.isnan(entered.values[:, has_age]).sum(axis=1) * has_year)
    m = _mortality(m_entered, ages_left)
    effort = _effort(case, catch, years_left) if case.flag("effort") else None

    by_age = [age_used, bad_age, ages_left, since_recruitment, m.rate, m.half, m.survival]
    by_year = [year_used, bad_year, years_left, year_or_zero, blanks]
    effort_notices = []
    if effort:
        by_year.append(effort.used)
        effort_notices.append(effort.notice)
    sections: list[Section] = [
        Figures([ready, total]),
        Table(ages, by_age, caption=say.BY_AGE),
        Table(years, by_year, caption=say.BY_YEAR),
        Table(years, [catch]),
    ]
    # The other checks of the ages are for one that is repeated or missing, which `bad_age` finds already.
    young_plus, *_ = age_notices(ages, age_used > 0, age_used.values > 0)
    notices = [
        Notice(say.BAD_YEARS, bad_year > 0, bad_year.values, years, at=years.labels),
        Notice(common.BAD_AGES, bad_age.total() > 0, bad_age.values.any(), at=ages.typed),
        young_plus,
        *effort_notices,
        Notice(say.NO_CATCH, NOT(enough), not is_enough, at=entered),
        Notice(say.NO_M, NOT(m_given), not is_m_given),
    ]
    sheet = Sheet(say.DATA_SHEET, say.DATA_TITLE, sections, say.DATA_NOTE)
    return CatchAtAge(
        years=years,
        ages=ages,
        entered=entered,
        ready=ready,
        years_left=years_left,
        ages_left=ages_left,
        year=year_or_zero,
        since_recruitment=since_recruitment,
        catch=catch,
        total=total,
        blanks=blanks,
        m=m,
        effort=effort,
        sheet=sheet,
        notices=notices,
    )


def _in_fish(entered: Block, unit: Block | None, ready: Block) -> Block:
    """Return the catch in single fish, which is 0 throughout until the entries are `ready`.

    `unit` is the number of fish that a typed 1 stands for, and counts as 1 while empty. An empty or negative catch
    becomes 0.
    """
    formula = ready * MAX(or_zero(entered), 0)
    expected = entered.numbers.clip(0) * ready.value
    if unit is not None:
        formula = formula * MAX(or_zero(unit), 1)
        expected = expected * max(unit.numbers, 1)
    return working(say.CATCH, entered.axes, formula, expected)


def _in_use(term: Term, entered: Block, axis: Axis, count: int) -> Block:
    """Flag the years or ages up to the last that has a catch typed."""
    return working(term, (axis,), flag(COUNT(entered.over().onward(axis)) > 0), np.arange(axis.size) < count)


def _out_of_step(used: Block) -> Block:
    """Flag each year or age in use that is missing, or is not one more than the one before."""
    (axis,) = used.axes
    label = axis.labels

    def formula(row: int) -> Expr:
        in_step = [ISNUMBER(label)]
        has_row_before = row > 0
        if has_row_before:
            in_step.append(ROUND(or_zero(label) - or_zero(label.shift(axis, -1)), _LABEL_DECIMALS).eq(1))
        return flag(AND(used > 0, NOT(AND(*in_step))))

    steps = label.numbers - previous(label.numbers, label.numbers[0] - 1)
    gaps = np.round(steps, _LABEL_DECIMALS) != 1
    return working(say.OUT_OF_STEP, (axis,), formula, (used.values > 0) & (gaps | np.isnan(label.values)))


def _count_onward(term: Term, used: Block, ready: Block) -> Block:
    """Count, for each year or age, how many are in use from it onward.

    The last in use thus gets 1, which is how formulas find it among spare rows. Every count is 0 until the entries are
    `ready`.
    """
    (axis,) = used.axes
    left = np.maximum(used.values.sum() - np.arange(axis.size), 0) * ready.value
    return working(term, (axis,), ready * SUM(used.onward(axis)), left)


def _mortality(entered: Block, ages_left: Block) -> Mortality:
    """Fill each empty M from the age above, and work out the survival that follows from it."""
    (ages,) = axes = entered.axes
    expected_m = pd.Series(entered.values).ffill().fillna(0).to_numpy() * (ages_left.values > 0)

    def this_or_above(age: int) -> Expr:
        above = rate.shift(ages, -1) if age else 0
        return IF(ages_left > 0, IF(ISNUMBER(entered), entered, above), 0)

    rate: Block = working(say.M, axes, this_or_above, expected_m)
    half_year_survival = working(say.HALF_SURVIVAL, axes, EXP(-rate / 2), np.exp(-expected_m / 2))
    # The running sum includes the age's own M, which is taken out again: only the younger ages count.
    survival = working(say.SURVIVAL, axes, EXP(rate - SUM(rate.so_far(ages))), survival_to_age(expected_m))
    return Mortality(entered, rate, half_year_survival, survival)


def _effort(case: Case, catch: Block, years_left: Block) -> Effort:
    """Lay out the effort, which every year needs once any year has it."""
    years, ages = catch.axes
    entered = case.input("effort", say.EFFORT, (years,), NOT_NEGATIVE)
    has_year = years_left.values > 0
    used = working(
        say.EFFORT, (years,), IF(years_left > 0, MAX(or_zero(entered), 0), 0), entered.numbers.clip(0) * has_year
    )

    def lacking(row: int) -> Expr:
        """Return the condition that a year lacks effort, in a table where some year has it.

        An effort of 0 is accepted only in a year without catch, and never in the first year.
        """
        is_first_year = row == 0
        if is_first_year:
            fault = used.eq(0)
        else:
            fault = OR(NOT(ISNUMBER(entered)), AND(used.eq(0), catch.total(ages) > 0))
        return AND(COUNT(entered.over()) > 0, years_left > 0, fault)

    must_be_positive = catch.values.any(axis=1) | (np.arange(years.size) == 0)
    is_empty = np.isnan(entered.values)
    is_lacking = is_empty | (must_be_positive & (used.values == 0))
    holds = has_year & is_lacking & ~is_empty.all()
    return Effort(entered, used, Notice(say.BAD_EFFORT, lacking, holds, years, at=entered))
