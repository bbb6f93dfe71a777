"""The sheet that slices a length composition by the growth curve."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags
from workbook_engine.book import Axis, Block, Expr, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, MAX, MIN, SUMPRODUCT, flag, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.slicing import words as say
from workbook_engine.fishery.slicing.cells import _LEADS, _ages_of_classes, _numpy_slices
from workbook_engine.formats.format1.fishery.ages.cells import consecutive_ages_notices
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses, balance_notice
from workbook_engine.formats.format1.fishery.growth_curve.cells import Growth
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice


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
    lead = constant(say.LEAD, _LEADS[case.choice("rounding")])
    is_used = ~np.isnan(age.values) & (growth.curve is not None)
    is_class = (classes.upper.values > classes.lower.values) & is_used.any()
    result = _numpy_slices(classes, is_class, age, is_used, growth, lead.value, split)

    in_use = working(common.AGE_IN_USE, (ages,), flag(AND(ISNUMBER(age), growth.ready)), is_used)
    used = in_use > 0
    start = shown_if(used, MAX(growth.length_at(age - lead), 0))
    begins = working(
        say.BEGINS, (ages,), lambda a: start if a else shown_if(used, 0), result.lower, scale=growth.linf.value
    )
    until_next = shown_if(used, begins.shift(ages, 1))
    ends = working(
        say.ENDS, (ages,), lambda a: until_next if a < ages.size - 1 else "", result.upper, scale=growth.linf.value
    )

    is_ready = AND(in_use.total() > 0, classes.used, classes.upper > classes.lower)
    widths = np.where(is_class, classes.upper.values - classes.lower.values, 0.0)
    width = working(
        say.CLASS_WIDTH, (rows,), IF(is_ready, classes.upper - classes.lower, 0), widths, scale=growth.linf.value
    )
    if split:
        top = IF(ISNUMBER(ends), MIN(classes.upper, ends), classes.upper)
        portion, class_columns = IF(AND(width > 0, used), MAX(top - MAX(classes.lower, begins), 0) / width, 0), [width]
    else:
        class_columns = [width, *_ages_of_classes(classes, width, age, growth, lead, result)]
        portion = flag(AND(width > 0, used, class_columns[-1].eq(age)))
    portions = working(say.PORTION, (rows, ages), portion, result.portions)
    numbers = working(say.NUMBERS, (ages,), SUMPRODUCT(portions.over(rows), classes.counts.over()), result.numbers)

    sections: list[Section] = [
        Table(ages, [begins, ends, in_use], caption=say.BOUNDS),
        Figures([lead]),
        Table(rows, class_columns, caption=say.CLASS_AGES),
        Table(rows, [portions], [Footer([numbers])]),
    ]
    unsliced = IF(in_use.total() > 0, 0, classes.total)
    notices = [
        *consecutive_ages_notices(ages),
        growth.missing_notice(),
        balance_notice(
            numbers.total() + unsliced, classes.total, numbers.values.sum() if is_used.any() else classes.total.value
        ),
        growth.above_linf_notice(classes, say.ABOVE_LINF),
        *([] if split else [_coarse_classes(width, begins, ends)]),
    ]
    sheet = Sheet(say.SHEET, say.SHEET_TITLE, sections, say.SHEET_NOTES[split])
    return Sliced(numbers, begins, ends, used, is_used, sheet, notices, portions)


def _coarse_classes(width: Block, begins: Block, ends: Block) -> Notice:
    widest = working(say.WIDEST_CLASS, (), MAX(width.over()), width.values.max(), scale=width.scale)
    when = IF(COUNT(begins, ends).eq(2), ends - begins, widest) < widest
    holds = ends.values - begins.values < widest.value
    return Notice(say.COARSE, when, holds, begins.axes[0], uses=[widest])
