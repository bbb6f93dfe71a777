"""Lay out the inputs that every convention takes: the catch, M, the plus group, and perhaps weight and maturity."""

from dataclasses import dataclass, replace

from workbook_engine.book import Block, Figures, Rule, Section, Sheet, working
from workbook_engine.book.functions import SUMPRODUCT, flag
from workbook_engine.fishery.ages.plus_group import pool_oldest
from workbook_engine.fishery.catch_at_age.cells import catch_at_age
from workbook_engine.fishery.catch_at_age.jumps import Scatter, scatter_of
from workbook_engine.fishery.catch_at_age.sheet_year_classes import YearClasses, year_classes
from workbook_engine.frame.case import Case
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_biomass as weighed
from workbook_engine.methods.vpa.options import RECENT_YEARS
from workbook_engine.methods.vpa.sheet_weights import Weights, weights


@dataclass(frozen=True)
class Entries:
    """These are the inputs that every convention takes, with their places on the sheets."""

    classes: YearClasses
    switch: Block  # the yellow cell for a plus group
    plus_group: Block  # by that, or by an oldest age typed as 10+
    through_key: Block  # a yellow flag: the ages came through an age key
    scatter: Scatter  # how noisy the catches at age are, which some checks allow for
    weights: Weights | None
    conditions: list[Block]  # single yellow cells, for the head of the Input sheet
    inputs: list[Section]
    sheets: list[Sheet]


def recent_years_of(case: Case) -> int:
    """Return how many years are averaged. A workbook from before the setting `recent_years` has the default."""
    if case.whole("recent_years"):
        return case.size("recent_years", "years")
    return RECENT_YEARS


def entries(case: Case) -> Entries:
    """Lay out the catch and the input `plus_group`. The setting `weights` adds `catch_unit`, weight and maturity."""
    if case.flag("weights"):
        unit = case.input("catch_unit", weighed.CATCH_UNIT, (), Rule(1, 1e9))
    else:
        unit = None
    data = catch_at_age(case, unit)
    switch = case.input("plus_group", say.PLUS_GROUP, (), Rule(0, 1, whole=True))
    ages = data.ages
    ages_left = data.ages_left
    # This sets `ages.or_older`, which flags an age that is typed as 10+ or pooled by the switch.
    pool_oldest(ages, ages_left > 0, ages_left.values > 0, switch)
    assert ages.or_older is not None
    oldest_is_plus = flag(SUMPRODUCT(ages.or_older.over() * ages_left.over().eq(1)) > 0)
    plus_group = working(say.PLUS_GROUP, (), oldest_is_plus, ages.or_older.values @ (ages_left.values == 1) > 0)
    plus_group.name = switch.name  # so that a solver may depend on it
    through_key = case.input("through_key", say.THROUGH_KEY, (), Rule(0, 1, whole=True))
    conditions = [switch]
    inputs = data.input_tables(say.CATCH_AND_EFFORT_CAPTION if data.effort else say.CATCH_CAPTION)
    sheets = [replace(data.sheet, sections=[Figures([plus_group]), *data.sheet.sections])]
    weighed_entries = None
    if unit is not None:
        weighed_entries = weights(case, data, unit)
        conditions += weighed_entries.conditions
        inputs += weighed_entries.inputs
        sheets.append(weighed_entries.sheet)
    return Entries(
        classes=year_classes(data, plus_group),
        switch=switch,
        plus_group=plus_group,
        through_key=through_key,
        scatter=scatter_of(data, through_key),
        weights=weighed_entries,
        conditions=conditions,
        inputs=inputs,
        sheets=sheets,
    )
