"""The sheet that slices a length composition by the growth curve."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, only_where
from workbook_engine.book import Axis, Block, Expr, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, COUNT, IF, INT, ISNUMBER, MAX, MIN, SUMPRODUCT, flag, shown_if
from workbook_engine.formats.format1.fishery import words as common_then
from workbook_engine.formats.format1.fishery.ages.cells import consecutive_ages_notices
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses, balance_notice
from workbook_engine.formats.format1.fishery.growth_curve.cells import Growth
from workbook_engine.formats.format1.fishery.slicing import words as say_then
from workbook_engine.formats.format1.fishery.slicing.numerics import Slices, slice_lengths
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice

_LEADS = {"nearest": 0.5, "down": 0.0}


@dataclass(frozen=True)
class Sliced:
    numbers: Block
    begins: Block  # these two look empty for a spare age, and `ends` for the oldest
    ends: Block
    used: Expr
    is_used: Flags
    sheet: Sheet
    notices: list[Notice]
    portions: Block  # classes by ages


def sliced(case: Case, classes: LengthClasses, ages: Axis, growth: Growth) -> Sliced:
    """Settings `rounding` and `split`."""
    rows, age, split = classes.axis, ages.labels, case.flag("split")
    lead = constant(say_then.LEAD, _LEADS[case.choice("rounding")])
    is_used = ~np.isnan(age.values) & (growth.curve is not None)
    is_class = (classes.upper.values > classes.lower.values) & is_used.any()
    result = _numpy_slices(classes, is_class, age, is_used, growth, lead.value, split)

    in_use = working(common_then.AGE_IN_USE, (ages,), flag(AND(ISNUMBER(age), growth.ready)), is_used)
    used = in_use > 0
    start = shown_if(used, MAX(growth.length_at(age - lead), 0))
    begins = working(
        say_then.BEGINS, (ages,), lambda a: start if a else shown_if(used, 0), result.lower, scale=growth.linf.value
    )
    until_next = shown_if(used, begins.shift(ages, 1))
    ends = working(
        say_then.ENDS, (ages,), lambda a: until_next if a < ages.size - 1 else "", result.upper, scale=growth.linf.value
    )

    is_ready = AND(in_use.total() > 0, classes.used, classes.upper > classes.lower)
    widths = np.where(is_class, classes.upper.values - classes.lower.values, 0.0)
    width = working(
        say_then.CLASS_WIDTH, (rows,), IF(is_ready, classes.upper - classes.lower, 0), widths, scale=growth.linf.value
    )
    if split:
        top = IF(ISNUMBER(ends), MIN(classes.upper, ends), classes.upper)
        portion, class_columns = IF(AND(width > 0, used), MAX(top - MAX(classes.lower, begins), 0) / width, 0), [width]
    else:
        class_columns = [width, *_ages_of_classes(classes, width, age, growth, lead, result)]
        portion = flag(AND(width > 0, used, class_columns[-1].eq(age)))
    portions = working(say_then.PORTION, (rows, ages), portion, result.portions)
    numbers = working(say_then.NUMBERS, (ages,), SUMPRODUCT(portions.over(rows), classes.counts.over()), result.numbers)

    sections: list[Section] = [
        Table(ages, [begins, ends, in_use], caption=say_then.BOUNDS),
        Figures([lead]),
        Table(rows, class_columns, caption=say_then.CLASS_AGES),
        Table(rows, [portions], [Footer([numbers])]),
    ]
    unsliced = IF(in_use.total() > 0, 0, classes.total)
    notices = [
        *consecutive_ages_notices(ages),
        growth.missing_notice(),
        balance_notice(
            numbers.total() + unsliced, classes.total, numbers.values.sum() if is_used.any() else classes.total.value
        ),
        growth.above_linf_notice(classes, say_then.ABOVE_LINF),
        *([] if split else [_coarse_classes(width, begins, ends)]),
    ]
    sheet = Sheet(say_then.SHEET, say_then.SHEET_TITLE, sections, say_then.SHEET_NOTES[split])
    return Sliced(numbers, begins, ends, used, is_used, sheet, notices, portions)


def _numpy_slices(
    classes: LengthClasses, rows: Flags, age: Block, columns: Flags, growth: Growth, lead: float, split: bool
) -> Slices:
    """The method on the rows and ages in use, spread back over the spare ones."""
    lower, upper = np.full((2, len(columns)), np.nan)
    portions = np.zeros((len(rows), len(columns)))
    if growth.curve and columns.any():
        limits = classes.lower.values[rows], classes.upper.values[rows]
        found = slice_lengths(
            *limits, classes.counts.numbers[rows], growth.curve, age.values[columns], lead=lead, split=split
        )
        lower[columns], upper[columns] = found.lower, only_where(np.isfinite(found.upper), found.upper)
        portions[np.ix_(rows, columns)] = found.portions
    return Slices(lower, upper, portions, classes.counts.numbers @ portions)


def _ages_of_classes(
    classes: LengthClasses, width: Block, age: Block, growth: Growth, lead: Block, result: Slices
) -> list[Block]:
    """The paper's equation 2, and its rounding."""
    rows, is_class = width.axes, width.values > 0
    exact = growth.curve.age(classes.midpoint.numbers) if growth.curve else np.full(len(is_class), np.inf)
    on_curve = shown_if(AND(width > 0, classes.midpoint < growth.linf), growth.age_at(classes.midpoint))
    years = working(say_then.AGE_OF_LENGTH, rows, on_curve, only_where(is_class & np.isfinite(exact), exact))
    youngest, oldest = MIN(age.over()), MAX(age.over())
    rounded = IF(ISNUMBER(years), MIN(youngest + MAX(INT(years - youngest + lead), 0), oldest), oldest)
    given = working(
        say_then.ASSIGNED_AGE, rows, shown_if(width > 0, rounded), only_where(is_class, result.portions @ age.numbers)
    )
    return [years, given]


def _coarse_classes(width: Block, begins: Block, ends: Block) -> Notice:
    widest = working(say_then.WIDEST_CLASS, (), MAX(width.over()), width.values.max(), scale=width.scale)
    when = IF(COUNT(begins, ends).eq(2), ends - begins, widest) < widest
    holds = ends.values - begins.values < widest.value
    return Notice(say_then.COARSE, when, holds, begins.axes[0], uses=[widest])
