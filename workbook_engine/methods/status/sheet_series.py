"""The yellow cells of `status`, and the sheet that says which years each figure takes."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, only_where
from workbook_engine.book import (
    NAME,
    NOT_NEGATIVE,
    PROPORTION,
    Axis,
    Block,
    Figures,
    Rule,
    Section,
    Sheet,
    Table,
    constant,
    working,
)
from workbook_engine.book.functions import ABS, AND, COUNT, IF, ISNUMBER, MAX, MIN, SUM, flag
from workbook_engine.frame.case import Case
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.status import words as say
from workbook_engine.methods.status.numerics import CATCH_YEARS, latest, yearly_variation
from workbook_engine.text import PLAIN, Term, Unit

FEWEST_YEARS = 5
FEWEST_FOR_TREND = 3


@dataclass(frozen=True)
class History:
    years: Axis
    catch: Block
    index: Block
    index_name: Block
    low_below: Block
    high_above: Block
    by_range: Block
    trend_years: Block
    trend_change: Block
    catch_unit: Unit
    index_unit: Unit

    @property
    def rules(self) -> list[Block]:
        """Those that may not be left empty."""
        return [self.low_below, self.high_above, self.trend_years, self.trend_change]

    @property
    def known_index(self) -> Floats:
        return only_where(self.index.values > 0, self.index.values)

    def of_index(self, term: Term) -> Term:
        return term.in_unit(self.index_unit)

    def of_catch(self, term: Term) -> Term:
        return term.in_unit(self.catch_unit)

    def sections(self) -> list[Section]:
        return [
            Figures([self.index_name]),
            Figures([*self.rules[:2], self.by_range, *self.rules[2:]], say.RULES_CAPTION),
            Table(self.years, [self.catch, self.index], caption=say.HISTORY_CAPTION),
        ]


def history(case: Case) -> History:
    years = Axis(say.YEAR, case.size("years"), say.YEAR_PATTERN)
    years.label_with(case.input("year", say.YEAR, (years,), Rule(1, 9999, whole=True)))
    if (catch_unit := say.CATCH_UNITS.get(case.choice("catch_unit"))) is None:
        raise ValueError(f"catch_unit = {case.choice('catch_unit')!r}")
    index_unit = PLAIN.shown_as(("#,##0." + "0" * min(case.whole("index_decimals"), 8)).rstrip("."))
    return History(
        years=years,
        catch=case.input("catch", say.CATCH.in_unit(catch_unit), (years,), NOT_NEGATIVE),
        index=case.input("index", say.INDEX.in_unit(index_unit), (years,), NOT_NEGATIVE),
        index_name=case.input("index_name", say.INDEX_NAME, (), NAME),
        low_below=case.input("low_below", say.LOW_BELOW, (), PROPORTION),
        high_above=case.input("high_above", say.HIGH_ABOVE, (), PROPORTION),
        by_range=case.input("by_range", say.BY_RANGE, (), Rule(0, 1, whole=True)),
        trend_years=case.input("trend_years", say.TREND_YEARS, (), Rule(FEWEST_FOR_TREND, 30, whole=True)),
        trend_change=case.input("trend_change", say.TREND_CHANGE, (), Rule(0, 0.3)),
        catch_unit=catch_unit,
        index_unit=index_unit,
    )


@dataclass(frozen=True)
class YearsUsed:
    """The columns are 0 in a year without the figure."""

    once: Once
    sheet: Sheet
    row: Block
    index: Block
    catch: Block
    has_index: Block
    has_catch: Block
    is_pair: Block
    variation: Block
    in_trend: Block
    in_mean: Block
    count: Block
    last_index_row: Block
    last_catch_row: Block
    catch_years: Block
    fewest: Block
    fewest_for_trend: Block


def years_used(given: History) -> YearsUsed:
    years = given.years
    rows = (given.years,)
    known = given.known_index
    is_index = ~np.isnan(known)
    is_catch = ~np.isnan(given.catch.values)
    changes = yearly_variation(known)
    row = constant(say.ROW, np.arange(1, years.size + 1), rows)
    index = working(given.index.term, rows, IF(ISNUMBER(given.index), MAX(given.index, 0), 0), np.nan_to_num(known))
    catch = working(given.catch.term, rows, IF(ISNUMBER(given.catch), given.catch, 0), given.catch.numbers)
    has_index = working(say.HAS_INDEX, rows, flag(index > 0), is_index)
    has_catch = working(say.HAS_CATCH, rows, flag(ISNUMBER(given.catch)), is_catch)
    index_row = working(say.INDEX_ROW, rows, has_index * row, is_index * row.values)
    catch_row = working(say.CATCH_ROW, rows, has_catch * row, is_catch * row.values)
    last_index_row = working(say.LAST_INDEX_ROW, (), MAX(index_row.over()), index_row.values.max())
    last_catch_row = working(say.LAST_CATCH_ROW, (), MAX(catch_row.over()), catch_row.values.max())

    before = index.shift(years, -1)
    catch_years = constant(say.CATCH_YEARS, CATCH_YEARS)
    is_pair = working(say.IS_PAIR, rows, lambda at: flag(index * before > 0) if at else 0, ~np.isnan(changes))
    change = IF(is_pair > 0, 2 * ABS(index - before) / (index + before), 0)
    variation = working(say.VARIATION, rows, lambda at: change if at else 0, np.nan_to_num(changes), scale=1)
    recent = latest(is_index, given.trend_years.numbers.item())
    in_trend = working(say.IN_TREND, rows, flag(index_row > MAX(last_index_row - SUM(given.trend_years), 0)), recent)
    in_mean = working(
        say.IN_MEAN, rows, flag(catch_row > MAX(last_catch_row - catch_years, 0)), latest(is_catch, CATCH_YEARS)
    )

    count = working(say.COUNT, (), has_index.total(), is_index.sum())
    fewest = constant(say.FEWEST, FEWEST_YEARS)
    fewest_for_trend = constant(say.FEWEST_FOR_TREND, FEWEST_FOR_TREND)
    varies = MAX(given.index.over()) > MIN(given.index.over())
    enough = AND(count >= fewest, in_trend.total() >= fewest_for_trend, is_pair.total() > 0, last_catch_row > 0)
    is_enough = is_index.sum() >= FEWEST_YEARS and recent.sum() >= FEWEST_FOR_TREND and is_pair.values.any()
    is_sound = is_enough and np.nanmax(known) > np.nanmin(known) and not (given.index.values <= 0).any()
    ready = working(
        say.READY,
        (),
        flag(AND(enough, varies, COUNT(given.index.over()).eq(count), COUNT(*given.rules).eq(len(given.rules)))),
        is_sound and is_catch.any() and not np.isnan([rule.value for rule in given.rules]).any(),
    )
    figures = [count, last_index_row, last_catch_row, catch_years, fewest, fewest_for_trend]
    columns = [row, index, catch, has_index, has_catch, is_pair, variation, in_trend, in_mean]
    sections: list[Section] = [
        Figures([*figures, ready]),
        Table(years, [*columns, index_row, catch_row], caption=say.BY_YEAR),
    ]
    sheet = Sheet(say.YEARS_SHEET, say.YEARS_TITLE, sections, say.YEARS_NOTE)
    return YearsUsed(Once(ready), sheet, *columns, *figures)
