"""What can be wrong with a history of catches and an index."""

import numpy as np

from workbook_engine.arrays import Flags, divide, previous
from workbook_engine.book import Block, Expr, constant
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, MAX, MIN, NOT, OR, ROUND, SUM, SUMPRODUCT
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark
from workbook_engine.methods.status import words_checks as say
from workbook_engine.methods.status.inputs import KG_PER_TONNE
from workbook_engine.methods.status.numerics import CATCH_YEARS, DECIMALS
from workbook_engine.methods.status.sheet_rule import Advice
from workbook_engine.methods.status.sheet_series import FEWEST_FOR_TREND, FEWEST_YEARS, History, YearsUsed
from workbook_engine.methods.status.words import CATCH_UNITS

_JUMP = 5
_SHORT = 10
_USUAL = 20  # years
_MOST_TONNES = 300_000  # a few national stocks land more, and hardly a prefecture's
_SMALL_CATCH = 100
_LARGE_INDEX = 30  # tonnes, and times the catch
_LOWEST_LEVEL = 0.05


def input_notices(given: History, used: YearsUsed) -> list[Notice]:
    years = given.years
    year = given.years.labels
    index = given.index
    catch = given.catch
    known = index.values[~np.isnan(index.values)]
    count = used.count.value

    def out_of_step(row: int) -> Expr:
        follows = [SUM(year).eq(SUM(year.shift(years, -1)) + 1)] if row else []
        return AND(COUNT(year, catch, index) > 0, NOT(AND(ISNUMBER(year), *follows)))

    is_typed = ~np.isnan([year.values, catch.values, index.values]).all(axis=0)
    follows = year.values == previous(year.numbers, year.values[0] - 1) + 1
    sparse = OR(used.in_trend.total() < used.fewest_for_trend, used.is_pair.total().eq(0))
    is_sparse = used.in_trend.values.sum() < FEWEST_FOR_TREND or not used.is_pair.values.any()
    has_rules = not np.isnan([rule.value for rule in given.rules]).any()
    all_rules = COUNT(*given.rules).eq(len(given.rules))
    return [
        Notice(say.BAD_YEARS, out_of_step, is_typed & ~follows, years, at=year),
        Notice(say.ZERO_INDEX, AND(ISNUMBER(index), SUM(index).eq(0)), index.values == 0, years, at=index),
        Notice(
            say.FEW_YEARS,
            AND(used.count > 0, used.count < used.fewest),
            0 < count < FEWEST_YEARS,
            figures={"count": used.count, "fewest": used.fewest},
            at=index,
        ),
        Notice(
            say.SPARSE_INDEX,
            AND(used.count > 0, all_rules, sparse),
            count and has_rules and is_sparse,
            figures={"fewest": used.fewest_for_trend},
            at=index,
        ),
        Notice(
            say.FLAT_INDEX,
            AND(used.count > 1, MAX(index.over()).eq(MIN(index.over()))),
            count > 1 and known.max() == known.min(),
            at=index,
        ),
        Notice(
            say.BOUNDARIES_CROSSED,
            AND(all_rules, given.low_below >= given.high_above),
            has_rules and given.low_below.value >= given.high_above.value,
        ),
        Notice(say.NO_INDEX, used.count.eq(0), count == 0, at=index),
        Notice(say.NO_CATCH, used.last_catch_row.eq(0), np.isnan(catch.values).all(), at=catch),
        Notice(say.NO_RULE, NOT(all_rules), not has_rules),
    ]


def series_notices(given: History, used: YearsUsed, rule: Advice) -> list[Notice]:
    years = given.years
    ready = used.once.ready > 0
    is_ready = bool(used.once)
    jump = constant(say.JUMP, _JUMP)
    short = constant(say.SHORT, _SHORT)
    usual = constant(say.USUAL, _USUAL)
    last_row = MAX(used.last_index_row, used.last_catch_row)
    rows = used.row.values
    to_last = rows <= max(used.last_index_row.value, used.last_catch_row.value)

    def jumps(remark: Remark, figure: Block, among: Block, at: Block) -> Notice:
        before = figure.shift(years, -1)
        earlier = previous(figure.values, 0)
        steep = ROUND(MAX(figure, before) / MIN(figure, before), DECIMALS) > jump
        when = AND(among > 0, figure > 0, before > 0)
        times = divide(np.maximum(figure.values, earlier), np.minimum(figure.values, earlier))
        holds: Flags = (among.values > 0) & (np.round(times, DECIMALS) > _JUMP)
        return Notice(
            remark=remark,
            when=lambda row: IF(when, steep, 0) if row else 0,
            holds=holds,
            over=years,
            figures={"times": jump},
            at=at,
        )

    no_index = AND(used.has_index.eq(0), SUM(used.has_index.so_far(years)) > 0, used.row <= last_row)
    lacks_index = (used.has_index.values == 0) & (np.cumsum(used.has_index.values) > 0) & to_last
    no_catch = AND(used.has_catch.eq(0), used.row > used.last_catch_row - used.catch_years, used.row <= last_row)
    lacks_catch = (used.has_catch.values == 0) & (rows > used.last_catch_row.value - CATCH_YEARS) & to_last
    no_landings = (used.in_mean.values > 0) & (used.catch.values == 0)
    same = SUMPRODUCT(used.has_index.over() * used.catch.over().eq(used.index.over())).eq(used.count)
    lowest = constant(say.LOWEST_LEVEL, _LOWEST_LEVEL)
    count = {"count": used.count}
    return [
        jumps(say.INDEX_JUMPS, used.index, used.has_index, given.index),
        jumps(say.CATCH_JUMPS, used.catch, used.in_mean, given.catch),
        *_odd_weights(given, used, rule),
        Notice(say.CATCH_AS_INDEX, AND(ready, same), is_ready and _are_same(used), at=given.index),
        Notice(say.CATCH_GAP, no_catch, lacks_catch, years, at=given.catch),
        Notice(say.ZERO_CATCH, AND(used.in_mean > 0, used.catch.eq(0)), no_landings, years, at=given.catch),
        Notice(say.INDEX_GAP, no_index, lacks_index, years, at=given.index),
        Notice(say.SHORT_SERIES, used.count < short, used.count.value < _SHORT, figures=count, at=given.index),
        Notice(
            say.VERY_LOW,
            AND(ready, rule.level < lowest),
            is_ready and rule.level.value < _LOWEST_LEVEL,
            figures={"level": rule.level, "alpha": rule.alpha},
            at=given.index,
        ),
        Notice(
            say.UNDER_USUAL,
            AND(used.count >= short, used.count < usual),
            _SHORT <= used.count.value < _USUAL,
            figures=count | {"usual": usual},
            at=given.index,
        ),
    ]


def _are_same(used: YearsUsed) -> bool:
    return bool((used.catch.values == used.index.values)[used.has_index.values > 0].all())


def _odd_weights(given: History, used: YearsUsed, rule: Advice) -> list[Notice]:
    in_tonnes = given.catch_unit is CATCH_UNITS["t"]
    if not in_tonnes and given.catch_unit is not CATCH_UNITS["kg"]:
        return []
    most = constant(say.MOST_TONNES, _MOST_TONNES)
    mean = rule.mean_catch
    # Such an index would mean a few days of fishing if it were kg a day, and next to no fishing if it were biomass.
    small = constant(say.SMALL_CATCH.in_unit(given.catch_unit), _SMALL_CATCH * (1 if in_tonnes else KG_PER_TONNE))
    times = constant(say.LARGE_INDEX, _LARGE_INDEX)
    swapped = AND(mean > 0, mean < small, used.index.total() > times * used.catch.total())
    is_swapped = 0 < mean.value < small.value and used.index.values.sum() > _LARGE_INDEX * used.catch.values.sum()
    large = Notice(say.CATCH_LIKE_KG, mean > most, mean.value > _MOST_TONNES, figures={"mean": mean}, at=given.catch)
    return [*([large] if in_tonnes else []), Notice(say.SWAPPED, swapped, is_swapped, at=given.catch)]
