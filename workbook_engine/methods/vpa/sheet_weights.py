"""Lay out weight and maturity at age: their yellow cells, their checks, and the tables that the calculation takes."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import (
    NOT_NEGATIVE,
    Block,
    Expr,
    Figures,
    Footer,
    Rule,
    Section,
    Sheet,
    Table,
    constant,
    working,
)
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, MAX, NOT, OR, SUMPRODUCT, flag, or_zero, ratio
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.vpa import words_biomass as say
from workbook_engine.methods.vpa.sheet_traced import Faults

KG_PER_TONNE = 1000.0
LARGE_FISH = 20.0  # kg, from which the weights may be in grams
_HEAVIEST_FISH = 700.0  # kg, above which the weights must be in grams
# Tonnes in the best year. Above the second, a catch typed in thousands would be a million tonnes.
_LEAST_CATCH = 1.0
_SURELY_IN_FISH = 1000.0
_MOST_CATCH = 5e6
# These three limit a weight over that of the age before: the first as a mean, and the others in any one year.
_MEAN_FALL = 0.85
_FALL = 0.35
_RISE = 5.5
_MATURITY_FALL = 0.15
_LEAST_MATURITY = 0.45
_OFF_ROUND = 1e-6  # keeps a limit clear of the round figures that people type
_PERCENT = Rule(0, 100)  # so that a percentage gets a sentence of its own


@dataclass(frozen=True)
class Weights:
    """These are the weights and maturity in use. They are 0 until `usable`, and `maturity` is 0 if none is entered."""

    unit: Block  # the yellow cell for the fish in each 1 of the catch
    usable: Block
    weight: Block
    maturity: Block
    has_maturity: Block
    per_tonne: Block
    catch: Block  # by year, in tonnes
    conditions: list[Block]
    inputs: list[Section]
    notices: list[Notice]
    sheet: Sheet


def weights(case: Case, data: CatchAtAge, unit: Block) -> Weights:
    """Lay out and check the inputs `weight`, `maturity` and `large_fish`, and weigh the catch.

    Nothing is calculated if the weights are missing or too heavy to be kg, if maturity is in percent, or if either
    table does not match the catch.
    """
    cells = years, ages = data.years, data.ages
    typed_weight = case.input("weight", say.WEIGHT, cells, NOT_NEGATIVE)
    typed_maturity = case.input("maturity", say.MATURITY, cells, _PERCENT)
    large_fish = case.input("large_fish", say.LARGE_FISH, (), Rule(0, 1, whole=True))
    heaviest = constant(say.HEAVIEST_FISH, _HEAVIEST_FISH)
    faults = Faults()
    faults.add(say.NO_WEIGHT, COUNT(typed_weight.over()).eq(0), np.isnan(typed_weight.values).all(), typed_weight)
    faults.add(
        say.IN_GRAMS, MAX(typed_weight.over()) > heaviest, typed_weight.numbers.max() > _HEAVIEST_FISH, typed_weight
    )
    faults.add(say.IN_PERCENT, MAX(typed_maturity.over()) > 1, typed_maturity.numbers.max() > 1, typed_maturity)
    one_row = {entered: _must_match(data, entered, faults) for entered in (typed_weight, typed_maturity)}
    usable = faults.none(data.ready)
    weight = _taken(data, typed_weight, one_row[typed_weight], usable)
    maturity = _taken(data, typed_maturity, one_row[typed_maturity], usable)
    mean_weight = _mean(data, weight)
    mean_maturity = _mean(data, maturity)
    has_maturity = working(
        say.HAS_MATURITY, (), flag(COUNT(typed_maturity.over()) > 0), not np.isnan(typed_maturity.values).all()
    )

    per_tonne = constant(say.KG_PER_TONNE, KG_PER_TONNE)
    landed = SUMPRODUCT(data.catch.over(ages), weight.over(ages)) / per_tonne
    catch = working(say.CATCH, (years,), landed, (data.catch.values * weight.values).sum(axis=1) / KG_PER_TONNE)
    sections: list[Section] = [
        *faults.sections(*one_row.values(), heaviest, usable),
        Figures([has_maturity, per_tonne]),
        Table(years, [weight, catch], [Footer([mean_weight])]),
        Table(years, [maturity], [Footer([mean_maturity])]),
    ]
    notices = [
        *faults.notices,
        *_weight_notices(data, typed_weight, large_fish, weight, mean_weight),
        *_unit_notices(data, unit, catch),
        *_maturity_notices(
            data, typed_maturity, mean_maturity, AND(usable > 0, has_maturity > 0), usable.value * has_maturity.value
        ),
        *(_further_years(data, entered) for entered in (typed_weight, typed_maturity)),
    ]
    inputs: list[Section] = [
        Table(years, [typed_weight], caption=say.WEIGHT_CAPTION),
        Table(years, [typed_maturity], caption=say.MATURITY_CAPTION),
    ]
    sheet = Sheet(say.SHEET, say.TITLE, sections)
    return Weights(
        unit=unit,
        usable=usable,
        weight=weight,
        maturity=maturity,
        has_maturity=has_maturity,
        per_tonne=per_tonne,
        catch=catch,
        conditions=[unit, large_fish],
        inputs=inputs,
        notices=notices,
        sheet=sheet,
    )


def _must_match(data: CatchAtAge, entered: Block, faults: Faults) -> Block:
    """Add the faults of a table that does not match the catch, and return the flag that one row serves all years.

    It may have no value at an age that the catch lacks. Unless it is empty, it needs every age of the catch: in its
    first row if only that is filled, and else in every year.
    """
    years = data.years
    ages = data.ages
    is_typed = ~np.isnan(entered.values)
    typed_count = COUNT(entered.over())
    first_row_count = COUNT(entered.at(years, 0).over(ages))
    one_row = working(
        say.ONE_ROW.format(entered.term), (), flag(typed_count.eq(first_row_count)), not is_typed[1:].any()
    )
    at_spare_age = AND(data.ready > 0, data.ages_left.eq(0), COUNT(entered.over(years)) > 0)
    is_at_spare_age = (data.ready.value > 0) & (data.ages_left.values == 0) & is_typed.any(axis=0)
    faults.add(say.FURTHER_AGES[entered.name], at_spare_age, is_at_spare_age, entered, ages)
    in_first_year = data.years_left.eq(data.years_left.at(years, 0))
    row_needed = AND(data.years_left > 0, typed_count > 0, OR(one_row.eq(0), in_first_year))
    is_row_needed = (data.years_left.values > 0) & is_typed.any() & ((np.arange(years.size) == 0) | (not one_row.value))
    lacks = AND(row_needed, COUNT(entered.over(ages)) < data.ages_left.at(ages, 0))
    faults.add(say.LACKING[entered.name], lacks, is_row_needed & (is_typed.sum(axis=1) < data.shape[1]), entered, years)
    return one_row


def _taken(data: CatchAtAge, entered: Block, one_row: Block, usable: Block) -> Block:
    """Return the table for the years and ages in use, with a lone first row repeated in every year."""
    value = MAX(IF(one_row > 0, or_zero(entered.at(data.years, 0)), or_zero(entered)), 0)
    typed = entered.numbers[:1] if one_row.value else entered.numbers
    expected = typed.clip(0) * data.is_in_use * usable.value
    return working(entered.term, entered.axes, IF(data.in_use, usable * value, 0), expected)


def _mean(data: CatchAtAge, block: Block) -> Block:
    """Average a table over the years in use."""
    term = say.MEAN_OF.format(block.term).in_unit(block.term.unit)
    formula = ratio(block.total(data.years), data.years_left.at(data.years, 0))
    return working(term, (data.ages,), formula, divide(block.values.sum(axis=0), data.shape[0]))


def _further_years(data: CatchAtAge, entered: Block) -> Notice:
    """Caution against rows after the catch's last year, which suggest that the table has slipped down."""
    typed = _typed_by_year(data, entered)
    further = SUMPRODUCT(data.years_left.over().eq(0) * typed.over())
    is_further = data.ready.value > 0 and typed.values[data.shape[0] :].any()
    return Notice(say.FURTHER_YEARS[entered.name], AND(data.ready > 0, further > 0), is_further, at=entered)


def _typed_by_year(data: CatchAtAge, entered: Block) -> Block:
    term = say.TYPED.format(entered.term)
    return working(term, (data.years,), COUNT(entered.over(data.ages)), (~np.isnan(entered.values)).sum(axis=1))


def _weight_notices(data: CatchAtAge, entered: Block, large_fish: Block, weight: Block, mean: Block) -> list[Notice]:
    """Caution against weights that look like grams, fall with age, or leap from one age to the next.

    The yellow flag `large_fish` confirms that heavy fish are truly in kg. A fall is judged on the `mean` over the
    years, and with a wider limit in each year. A weight of 0 where fish were caught is odd too.
    """
    years = data.years
    ages = data.ages
    kg = weight.values
    large_from = constant(say.LARGE_FROM, LARGE_FISH)
    mean_fall = constant(say.MEAN_FALL, _MEAN_FALL)
    fall = constant(say.FALL, _FALL)
    rise = constant(say.RISE, _RISE)
    heaviest = working(say.HEAVIEST, (), MAX(weight.over()), kg.max())

    def lighter(age: int) -> Expr:
        has_age_below = age > 0
        if has_age_below:
            return AND(data.ages_left > 0, mean < mean_fall * mean.shift(ages, -1))
        return mean < 0  # never true

    def neighbours(first: int) -> tuple[Expr, Expr]:
        """Return a year's weights from the age at position `first` on, and beside each that of the next age."""
        return weight.span(ages, first, ages.size - 1), weight.span(ages, first + 1, ages.size)

    odd = SUMPRODUCT(weight.over(ages).eq(0) * (data.catch.over(ages) > 0))
    is_odd = ((kg == 0) & (data.catch.values > 0)).any(axis=1)
    if ages.size > 2:  # the youngest fish may grow tenfold in a year
        younger, older = neighbours(0)
        younger_past_first, older_past_first = neighbours(1)
        falls = SUMPRODUCT((older > 0) * (older < fall * younger))
        leaps = SUMPRODUCT((younger_past_first > 0) * (older_past_first > rise * younger_past_first))
        odd += falls + leaps
        is_odd |= ((kg[:, 1:] > 0) & (kg[:, 1:] < _FALL * kg[:, :-1])).any(axis=1)
        is_odd |= ((kg[:, 1:-1] > 0) & (kg[:, 2:] > _RISE * kg[:, 1:-1])).any(axis=1)
    is_lighter = np.append(False, mean.values[1:] < _MEAN_FALL * mean.values[:-1]) & (data.ages_left.values > 0)
    heavy = AND(heaviest >= large_from, or_zero(large_fish) < 1)
    is_heavy = heaviest.value >= LARGE_FISH and not large_fish.value > 0
    return [
        Notice(say.LIKE_GRAMS, heavy, is_heavy, figures={"kg": heaviest}, at=entered),
        Notice(say.LIGHTER, lighter, is_lighter, ages, at=entered),
        Notice(say.ODD_WEIGHT, odd > 0, is_odd, years, at=entered),
    ]


def _unit_notices(data: CatchAtAge, unit: Block, catch: Block) -> list[Notice]:
    """Return the checks on the unit of the catch, which may have been typed in thousands of fish.

    They judge by the tonnes of the best year. An empty `unit` cell is queried unless the catch is so large that it must
    be in single fish. Otherwise only an implausible tonnage is queried.
    """
    least = constant(say.LEAST_CATCH, _LEAST_CATCH)
    surely_in_fish = constant(say.SURELY_IN_FISH, _SURELY_IN_FISH)
    most = constant(say.MOST_CATCH, _MOST_CATCH)
    largest_catch = working(say.BEST_CATCH, (), MAX(catch.over()), catch.values.max())
    is_unit_unknown = np.isnan(unit.value) and largest_catch.value < _SURELY_IN_FISH
    unit_unknown = AND(NOT(ISNUMBER(unit)), largest_catch < surely_in_fish)
    unlikely = AND(NOT(unit_unknown), OR(largest_catch < least, largest_catch > most))
    is_unlikely = not is_unit_unknown and not _LEAST_CATCH <= largest_catch.value <= _MOST_CATCH
    return [
        Notice(say.UNIT_OPEN, unit_unknown, is_unit_unknown, figures={"catch": largest_catch}, at=unit),
        Notice(say.UNLIKELY_CATCH, unlikely, is_unlikely, figures={"catch": largest_catch}, at=unit),
    ]


def _maturity_notices(data: CatchAtAge, entered: Block, mean: Block, given: Expr, is_given: float) -> list[Notice]:
    """Caution against maturity that falls with age, or that stays low at every age.

    `mean` is the maturity at each age over the years. `given` is the condition that a usable maturity is entered.
    """
    ages = data.ages
    expected_mean = mean.values
    fall = constant(say.MATURITY_FALL, _MATURITY_FALL - _OFF_ROUND)
    least = constant(say.LEAST_MATURITY, _LEAST_MATURITY - _OFF_ROUND)

    def falls(age: int) -> Expr:
        has_age_below = age > 0
        if has_age_below:
            return AND(data.ages_left > 0, mean + fall < mean.shift(ages, -1))
        return mean < 0  # never true

    has_fall = np.append(False, expected_mean[1:] + fall.value < expected_mean[:-1]) & (data.ages_left.values > 0)
    immature = AND(given, MAX(mean.over()) < least)
    is_immature = is_given and expected_mean.max() < least.value
    return [
        Notice(say.LESS_MATURE, falls, has_fall, ages, at=entered),
        Notice(say.IMMATURE, immature, is_immature, at=entered),
    ]
