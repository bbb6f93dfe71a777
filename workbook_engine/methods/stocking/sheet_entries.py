"""Declare the yellow cells of `stocking`, and lay out the sheet that says which years and ages are in use."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import only_where
from workbook_engine.book import NOT_NEGATIVE, PROPORTION, Axis, Block, Figures, Rule, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, COUNT, IF, INT, ISNUMBER, flag, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import age_axis
from workbook_engine.fishery.at_age.column_figures import ends_of
from workbook_engine.frame.case import Case
from workbook_engine.methods.stocking import words as say

_A_YEAR = Rule(1, 9999, whole=True)


@dataclass(frozen=True)
class Entries:
    """The catch runs along `years` and `ages`, and the releases along `classes`, which are years of release."""

    years: Axis
    ages: Axis
    classes: Axis
    catch: Block
    recruits: Block  # by year of the catch, at its youngest age
    released: Block
    mixing: Block  # the share of a year class that was found to be marked hatchery fish
    marked: Block  # the share of the release that was marked

    def sections(self) -> list[Section]:
        """Return the yellow tables for the Input sheet."""
        return [
            Table(self.classes, [self.released, self.mixing, self.marked], caption=say.RELEASES_CAPTION),
            Table(self.years, [self.catch, self.recruits], caption=say.CATCH_CAPTION),
        ]


def entries(case: Case) -> Entries:
    """Declare the yellow cells."""
    years = Axis(say.YEAR, case.size("years"), say.YEAR_PATTERN)
    years.label_with(case.input("year", say.YEAR, (years,), _A_YEAR))
    classes = Axis(say.RELEASE_YEAR, case.size("release_years", "years"), say.CLASS_PATTERN)
    classes.label_with(case.input("release_year", say.RELEASE_YEAR, (classes,), _A_YEAR))
    ages = age_axis(case)
    return Entries(
        years=years,
        ages=ages,
        classes=classes,
        catch=case.input("catch", say.CATCH, (years, ages), NOT_NEGATIVE),
        recruits=case.input("recruits", say.RECRUITS_ENTERED, (years,), NOT_NEGATIVE),
        released=case.input("released", say.RELEASED, (classes,), NOT_NEGATIVE),
        mixing=case.input("mixing", say.MIXING, (classes,), PROPORTION),
        marked=case.input("marked", say.MARKED, (classes,), Rule(0, 1, above_minimum=True)),
    )


@dataclass(frozen=True)
class Extent:
    """This holds the years and ages of the catch through which year classes can be followed.

    `year` and `age` look empty where there is no catch. `age` is also empty for a plus group, which mixes several year
    classes.
    """

    has_catch: Block  # by year
    age_used: Block  # by age: 1 if it has any catch typed, even as a plus group
    year: Block
    age: Block
    first_year: Block
    last_year: Block
    youngest: Block
    oldest: Block
    ready: Block  # 1 once there is a year and an age to follow
    sheet: Sheet


def extent(given: Entries) -> Extent:
    """Find the years that have a catch, and the ages that are each one year class."""
    years = given.years
    ages = given.ages
    assert ages.or_older is not None
    is_typed = ~np.isnan(given.catch.values)
    has_catch = working(say.HAS_CATCH, (years,), flag(COUNT(given.catch.over(ages)) > 0), is_typed.any(axis=1))
    age_used = working(common.AGE_IN_USE, (ages,), flag(COUNT(given.catch.over(years)) > 0), is_typed.any(axis=0))
    year = working(
        say.YEAR_USED,
        (years,),
        shown_if(AND(has_catch > 0, ISNUMBER(years.labels)), years.labels),
        only_where(has_catch.values, years.labels.values),
    )
    single = AND(age_used > 0, ISNUMBER(ages.labels), ages.or_older.eq(0))
    is_single = (age_used.values > 0) & (ages.or_older.values == 0)
    whole_ages = only_where(is_single, np.floor(ages.labels.values))
    age = working(say.AGE_USED, (ages,), IF(single, INT(ages.labels), ""), whole_ages)

    first_year, last_year = ends_of(year, say.FIRST_YEAR, say.LAST_YEAR)
    youngest, oldest = ends_of(age, say.YOUNGEST, say.OLDEST)
    has_both = not np.isnan(year.values).all() and not np.isnan(age.values).all()
    ready = working(say.READY, (), flag(AND(COUNT(year.over()) > 0, COUNT(age.over()) > 0)), has_both)
    sections: list[Section] = [
        Figures([first_year, last_year, youngest, oldest, ready]),
        Table(ages, [age_used, age], caption=say.BY_AGE),
        Table(years, [has_catch, year], caption=say.BY_YEAR),
    ]
    return Extent(
        has_catch=has_catch,
        age_used=age_used,
        year=year,
        age=age,
        first_year=first_year,
        last_year=last_year,
        youngest=youngest,
        oldest=oldest,
        ready=ready,
        sheet=Sheet(say.EXTENT_SHEET, say.EXTENT_TITLE, sections, say.EXTENT_NOTE),
    )
