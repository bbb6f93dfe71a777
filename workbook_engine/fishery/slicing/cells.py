"""This sheet slices a length composition into ages by the growth curve."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, divide, only_where
from workbook_engine.book import Axis, Block, Expr, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import (
    AND,
    COUNT,
    IF,
    INT,
    ISNUMBER,
    MAX,
    MIN,
    ROUND,
    SUMPRODUCT,
    flag,
    ratio,
    shown_if,
)
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import consecutive_ages_notices
from workbook_engine.fishery.classes.cells import LengthClasses, balance_notice
from workbook_engine.fishery.graded_notice import caution_if_many
from workbook_engine.fishery.growth_curve.cells import Growth
from workbook_engine.fishery.growth_curve.notices import one_end_notice
from workbook_engine.fishery.slicing import words as say
from workbook_engine.fishery.slicing.numerics import Slices, slice_lengths
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase
from workbook_engine.text import Text

_DECIMALS = 9  # so that rounding error decides no comparison
_LEADS = {"nearest": 0.5, "down": 0.0}  # years before its birthday at which an age begins, by the rounding


@dataclass(frozen=True)
class Sliced:
    """This holds the numbers at age that slicing gives, with its sheet, its checks and its assumptions."""

    numbers: Block
    begins: Block  # these two look empty for a spare age, and `ends` for the oldest
    ends: Block
    used: Expr
    is_used: Flags
    sheet: Sheet
    notices: list[Notice]
    portions: Block  # classes by ages
    assumptions: list[Phrase | Text]


def sliced(case: Case, classes: LengthClasses, ages: Axis, growth: Growth) -> Sliced:
    """Give each class's fish the age within whose lengths they fall, by the settings `rounding` and `split`.

    The oldest age takes all longer fish, so the method that calls this marks it as a plus group.
    """
    rows = classes.axis
    age_label = ages.labels
    split = case.flag("split")
    lead = constant(say.LEAD, _LEADS[case.choice("rounding")])
    is_used = ~np.isnan(age_label.values) & (growth.curve is not None)
    is_class_used = (classes.upper.values > classes.lower.values) & is_used.any()
    expected = _numpy_slices(classes, is_class_used, age_label, is_used, growth, lead.value, split)

    age_in_use = working(common.AGE_IN_USE, (ages,), flag(AND(ISNUMBER(age_label), growth.ready)), is_used)
    used = age_in_use > 0
    begins, ends = _bounds(ages, used, growth, lead, expected)

    is_ready = AND(age_in_use.total() > 0, classes.used, classes.upper > classes.lower)
    expected_width = np.where(is_class_used, classes.upper.values - classes.lower.values, 0.0)
    width_in_use = IF(is_ready, classes.upper - classes.lower, 0)
    width = working(say.CLASS_WIDTH, (rows,), width_in_use, expected_width, scale=growth.linf.value)
    # A class that is split goes to each age by its share of the width. Otherwise all of it goes to one age.
    if split:
        top = IF(ISNUMBER(ends), MIN(classes.upper, ends), classes.upper)
        portion_formula = IF(AND(width > 0, used), MAX(top - MAX(classes.lower, begins), 0) / width, 0)
        class_columns = [width]
    else:
        exact_age, assigned_age = _ages_of_classes(classes, width, age_label, growth, lead, expected)
        portion_formula = flag(AND(width > 0, used, assigned_age.eq(age_label)))
        class_columns = [width, exact_age, assigned_age]
    portions = working(say.PORTION, (rows, ages), portion_formula, expected.portions)
    numbers = working(say.NUMBERS, (ages,), SUMPRODUCT(portions.over(rows), classes.counts.over()), expected.numbers)

    sections: list[Section] = [
        Table(ages, [begins, ends, age_in_use], caption=say.BOUNDS),
        Figures([lead]),
        Table(rows, class_columns, caption=say.CLASS_AGES),
        Table(rows, [portions], [Footer([numbers])]),
    ]
    # While no age is in use, no fish count as lost.
    unsliced = IF(age_in_use.total() > 0, 0, classes.total)
    accounted_for = numbers.values.sum() if is_used.any() else classes.total.value
    notices = [
        *consecutive_ages_notices(ages),
        growth.missing_notice(),
        balance_notice(numbers.total() + unsliced, classes.total, accounted_for),
        one_end_notice(numbers, growth.k),
        _younger_fish(classes, age_label, growth, lead),
    ]
    if not split:
        notices += caution_if_many(_coarse_classes(width, begins, ends), numbers)
    notices.append(growth.above_linf_notice(classes, say.ABOVE_LINF))
    sheet = Sheet(say.SHEET, say.SHEET_TITLE, sections, say.SHEET_NOTES[split])
    assumptions: list[Phrase | Text] = [growth.assumption(), say.AGES_ARE[case.choice("rounding")]]
    return Sliced(
        numbers=numbers,
        begins=begins,
        ends=ends,
        used=used,
        is_used=is_used,
        sheet=sheet,
        notices=notices,
        portions=portions,
        assumptions=assumptions,
    )


def _bounds(ages: Axis, used: Expr, growth: Growth, lead: Block, expected: Slices) -> tuple[Block, Block]:
    """Return the lengths at which each age begins and ends. The youngest begins at 0, and the oldest has no end."""

    def beginning(row: int) -> Expr:
        if row == 0:
            return shown_if(used, 0)
        return shown_if(used, MAX(growth.length_at(ages.labels - lead), 0))

    def end(row: int) -> Expr | str:
        if row == ages.size - 1:
            return ""
        return shown_if(used, begins.shift(ages, 1))

    begins = working(say.BEGINS, (ages,), beginning, expected.lower, scale=growth.linf.value)
    ends = working(say.ENDS, (ages,), end, expected.upper, scale=growth.linf.value)
    return begins, ends


def _numpy_slices(
    classes: LengthClasses, rows: Flags, age: Block, columns: Flags, growth: Growth, lead: float, split: bool
) -> Slices:
    """Slice by NumPy the `rows` and `columns` that are in use, and spread the result back over the spare ones."""
    lower, upper = np.full((2, len(columns)), np.nan)
    portions = np.zeros((len(rows), len(columns)))
    if growth.curve and columns.any():
        found = slice_lengths(
            lower=classes.lower.values[rows],
            upper=classes.upper.values[rows],
            counts=classes.counts.numbers[rows],
            curve=growth.curve,
            ages=age.values[columns],
            lead=lead,
            split=split,
        )
        lower[columns] = found.lower
        upper[columns] = only_where(np.isfinite(found.upper), found.upper)
        portions[np.ix_(rows, columns)] = found.portions
    return Slices(lower=lower, upper=upper, portions=portions, numbers=classes.counts.numbers @ portions)


def _ages_of_classes(
    classes: LengthClasses, width: Block, age: Block, growth: Growth, lead: Block, expected: Slices
) -> tuple[Block, Block]:
    """Return the age of each class's midpoint on the curve (the paper's equation 2), and the age it is rounded to.

    The rounded age is kept between the youngest and the oldest. A midpoint at or above Linf has no age on the curve,
    and goes to the oldest.
    """
    rows = width.axes
    is_class = width.values > 0
    if growth.curve:
        expected_exact = growth.curve.age(classes.midpoint.numbers)
    else:
        expected_exact = np.full(len(is_class), np.inf)
    on_curve = shown_if(AND(width > 0, classes.midpoint < growth.linf), growth.age_at(classes.midpoint))
    has_exact_age = is_class & np.isfinite(expected_exact)
    exact_age = working(say.AGE_OF_LENGTH, rows, on_curve, only_where(has_exact_age, expected_exact))
    youngest = MIN(age.over())
    oldest = MAX(age.over())
    rounded = IF(ISNUMBER(exact_age), MIN(youngest + MAX(INT(exact_age - youngest + lead), 0), oldest), oldest)
    expected_assigned = only_where(is_class, expected.portions @ age.numbers)
    assigned = working(say.ASSIGNED_AGE, rows, shown_if(width > 0, rounded), expected_assigned)
    return exact_age, assigned


def _younger_fish(classes: LengthClasses, age: Block, growth: Growth, lead: Block) -> Notice:
    """Warn when many fish are too short for the youngest age, which suggests that a younger age is missing.

    Slicing puts all such fish in the youngest age. That is right when it is under 1, so the check then stays silent.
    """
    youngest_age = np.fmin.reduce(age.values)
    curve = growth.curve
    most = constant(say.MOST_YOUNGER, 0.1)
    if curve and youngest_age >= 1:
        expected_begins = float(curve.length(np.fmax(youngest_age - lead.value, curve.t0)))
    else:
        expected_begins = 0
    on_curve = growth.length_at(MAX(MIN(age.over()) - lead, growth.t0))
    formula = IF(AND(growth.ready, MIN(age.over()) >= 1), on_curve, 0)
    begins = working(say.YOUNGEST_BEGINS, (), formula, expected_begins, scale=growth.linf.value)
    shorter = SUMPRODUCT((classes.upper.over() <= begins) * 1, classes.counts.over())
    expected = divide(classes.counts.numbers[classes.upper.numbers <= expected_begins].sum(), classes.total.value)
    share = working(say.YOUNGER_SHARE, (), ratio(shorter, classes.total), expected)
    when = ROUND(share, _DECIMALS) > most
    holds = round(share.value, _DECIMALS) > most.value
    return Notice(say.YOUNGER, when, holds, figures={"share": share}, at=age)


def _coarse_classes(width: Block, begins: Block, ends: Block) -> Notice:
    """Name the ages that span less than the widest class, whose numbers depend on where the classes fall."""
    widest = working(say.WIDEST_CLASS, (), MAX(width.over()), width.values.max(), scale=width.scale)
    # The oldest age and a spare one lack an end. They take `widest` as their span, and so pass.
    span = IF(COUNT(begins, ends).eq(2), ends - begins, widest)
    when = span < widest
    holds = ends.values - begins.values < widest.value
    return Notice(say.COARSE, when, holds, begins.axes[0], at=begins.axes[0].typed)
