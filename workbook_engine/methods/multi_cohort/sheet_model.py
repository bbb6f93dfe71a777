"""This is the model in cells: which catches are fitted, and the stock and the catch that given estimates imply."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Expr, Footer, Section, Table, constant, working
from workbook_engine.book.functions import AND, ISNUMBER, SUMPRODUCT, flag
from workbook_engine.fishery.catch_at_age.sheet_year_classes import YearClasses
from workbook_engine.fishery.classes import words as class_words
from workbook_engine.frame.case import Case
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.numerics import ROUNDING, Estimates, Fishery


@dataclass(frozen=True)
class State:
    """These are the estimates on one sheet, and what follows from them."""

    recruits: Block
    q: Block
    effort: Block
    exposure: Block  # effort times survival to mid-year, or 0 for a catch that is not fitted
    stock: Block  # year classes by ages, at the start of the year
    fitted: Block  # the catch: q times exposure times stock
    short: Block  # how many year classes have a negative stock


@dataclass(frozen=True)
class Model:
    """This holds the cells that every iteration shares. `fishery` is the same model in NumPy."""

    classes: YearClasses
    fishery: Fishery
    counted: Block  # year classes by ages: 1 for a catch that enters the fit
    half: Block  # survival over half a year, across the ages
    survival: Block  # from recruitment to each age, with no fishing
    rounding: Block  # the share by which recruits may fall short of their catches through rounding error
    sections: list[Section]

    def exposure(self, effort: Block) -> Block:
        """Return the fitted catch for each fish in the stock and each unit of q, at this effort."""
        formula = self.counted * self.classes.at_each_age(effort) * self.half
        return working(say.EXPOSURE, self.counted.axes, formula, self.fishery.exposure(effort.numbers))

    def is_short(self, recruits: Expr, least: Expr) -> Expr:
        """Return the condition that a year class's catches use up more fish than were recruited."""
        return recruits < least * (1 - self.rounding)

    def state(self, recruits: Block, q: Block, effort: Block, exposure: Block, expected: Estimates) -> State:
        """Lay out the stock and the fitted catch of these estimates, and count the year classes that fall short."""
        cells = _, ages = self.counted.axes
        catch_before = self.classes.catch.shift(ages, -1)
        half_year_survival = self.half.shift(ages, -1)

        def at_start_of_year(_year_class: int, age: int) -> Expr:
            """Return equation 4-3-1, in which the catch is taken at mid-year."""
            if age == 0:
                return recruits
            return (stock.shift(ages, -1) * half_year_survival - catch_before) * half_year_survival

        stock: Block = working(say.STOCK, cells, at_start_of_year, self.fishery.stock(expected.recruits))
        fitted = working(say.FITTED, cells, q * exposure * stock, self.fishery.fitted(expected))
        classes_short = SUMPRODUCT(self.is_short(recruits.over(), self.classes.least.over()) * 1)
        short = working(say.SHORT, (), classes_short, self.fishery.short(expected.recruits).sum())
        return State(recruits=recruits, q=q, effort=effort, exposure=exposure, stock=stock, fitted=fitted, short=short)


def model(case: Case, classes: YearClasses) -> Model:
    """Lay out which catches are fitted, and survival by age. It reads the settings `zeros` and `update`.

    Only catches above 0 are fitted, unless zeros count as observed. Then every typed catch is, in a year class that has
    any catch at all.
    """
    data = classes.data
    cells = classes.catch.axes
    fits_zeros = case.choice("zeros") == "observed"
    table = np.where(np.isnan(data.entered.values), np.nan, data.catch.values)
    effort = data.effort.used.values if data.effort else None
    is_tanaka = case.choice("update") == "tanaka"
    fishery = Fishery.of(table, data.diagonals, data.m.rate.values, effort, zeros=fits_zeros, exact=is_tanaka)

    sections: list[Section] = []
    is_counted = classes.catch > 0
    if fits_zeros:
        is_known = data.is_in_use * ~np.isnan(table)
        known = working(say.KNOWN, data.catch.axes, flag(AND(data.in_use, ISNUMBER(data.entered))), is_known)
        is_counted = AND(classes.least > 0, classes.at_each_age(known) > 0)
        sections.append(Table(data.years, [known]))
    counted = working(say.COUNTED, cells, flag(is_counted), fishery.counted)
    # These copies stand in the footers below, so that they run across the ages as a year class does.
    half, survival = (
        working(by_age.term, by_age.axes, by_age, by_age.values) for by_age in (data.m.half, data.m.survival)
    )
    sections.append(Table(classes.axis, [counted], [Footer([half]), Footer([survival])]))
    return Model(
        classes=classes,
        fishery=fishery,
        counted=counted,
        half=half,
        survival=survival,
        rounding=constant(class_words.ROUNDING_TOLERANCE, ROUNDING),
        sections=sections,
    )
