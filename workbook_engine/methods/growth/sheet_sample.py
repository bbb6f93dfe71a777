"""This sheet takes aged fish, a row for each length and age, and gives their mean and SD at each age that occurs."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import only_where
from workbook_engine.book import NOT_NEGATIVE, POSITIVE, Axis, Block, Expr, Rule, Section, Sheet, Table, working
from workbook_engine.book.functions import (
    AND,
    COUNT,
    IF,
    IFERROR,
    INT,
    ISNUMBER,
    MATCH,
    MAX,
    ROUND,
    SMALL,
    SQRT,
    SUMPRODUCT,
    N,
    flag,
    ratio,
    shown_if,
)
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import ERROR, Remark
from workbook_engine.methods.growth import words as say
from workbook_engine.methods.growth.numerics import at_age
from workbook_engine.methods.growth.numerics_precision import DECIMALS
from workbook_engine.text import Text


@dataclass(frozen=True)
class Lengths:
    """This holds ages, lengths and numbers of fish along one axis. All are 0, never empty, where there are no fish."""

    age: Block
    length: Block
    n: Block


@dataclass(frozen=True)
class AgedSample:
    """This holds the aged fish, both row by row and summed up by age class."""

    fish: Lengths  # by row
    means: Lengths  # by age class, whose labels look empty where spare
    sd: Block  # 0 under two fish
    age_class: Block  # by row: the age, or its completed years; it looks empty where there are no fish
    typed_age: Block
    typed_length: Block
    table: Table
    sheet: Sheet
    notices: list[Notice]

    @property
    def ages(self) -> Axis:
        return self.sd.axes[0]


def aged_sample(case: Case) -> AgedSample:
    """Make the yellow cells of the aged fish, and group them by age. A row with no number of fish counts as one.

    This reads the settings `rows`, `ages` and `age_classes`, and the inputs `fish_age`, `fish_length` and `fish_count`.
    """
    rows = Axis(say.FISH_ROW, case.size("rows"), say.ROW_PATTERN)
    age = rows.label_with(case.input("fish_age", say.AGE, (rows,), Rule(0, 200)))
    length = case.input("fish_length", common.LENGTH, (rows,), POSITIVE)
    count = case.input("fish_count", say.COUNT, (rows,), NOT_NEGATIVE)
    is_complete = (age.values >= 0) & (length.values > 0)
    expected_n = np.where(np.isnan(count.values), 1, np.maximum(count.values, 0)) * is_complete
    complete = AND(ISNUMBER(age), N(age) >= 0, N(length) > 0)
    n = working(say.FISH_IN_ROW, (rows,), IF(complete, IF(ISNUMBER(count), MAX(count, 0), 1), 0), expected_n)

    def or_zero(typed: Block) -> Block:
        return working(typed.term, (rows,), IF(n > 0, typed, 0), typed.numbers * (expected_n > 0))

    fish = Lengths(age=or_zero(age), length=or_zero(length), n=n)

    by_year = {"exact": False, "year": True}[case.choice("age_classes")]
    class_of_row = INT(age) if by_year else age
    expected_class = np.floor(age.values) if by_year else age.values
    age_class = working(
        say.AGE_CLASS, (rows,), shown_if(n > 0, class_of_row), only_where(expected_n > 0, expected_class)
    )
    means, sd, rows_so_far = _by_age(case, fish, age_class)
    (ages,) = sd.axes

    has_entry = ~np.isnan([age.values, length.values, count.values]).all(axis=0)
    lacks_age_or_length = flag(AND(COUNT(age, length, count) > 0, COUNT(age, length) < 2))
    half_filled = working(say.HALF, (rows,), lacks_age_or_length, has_entry & np.isnan(age.values + length.values))
    total = working(say.ALL_FISH, (), n.total(), expected_n.sum())
    # Rows are left over when the fish have more ages than the table by age has room for.
    left_over = rows_so_far.at(ages, -1) < COUNT(age_class.over())
    is_left_over = rows_so_far.values[-1] < np.count_nonzero(expected_n)
    notices = [
        half_row_notice("half_a_fish", half_filled, say.HALF_A_FISH, length),
        Notice(say.TOO_MANY_AGES, left_over, is_left_over, at=age),
        Notice(say.NO_FISH, total <= 0, total.value <= 0, at=length),
    ]
    sections: list[Section] = [
        Table(ages, [rows_so_far, means.n, means.age, means.length, sd], caption=say.BY_AGE),
        Table(rows, [fish.age, fish.length, n, age_class, half_filled], caption=say.BY_ROW),
    ]
    sheet = Sheet(say.SAMPLE_SHEET, say.SAMPLE_TITLE, sections, say.AGE_CLASSES[by_year])
    return AgedSample(
        fish=fish,
        means=means,
        sd=sd,
        age_class=age_class,
        typed_age=age,
        typed_length=length,
        table=Table(rows, [length, count], caption=say.FISH_CAPTION),
        sheet=sheet,
        notices=notices,
    )


def half_row_notice(code: str, half_filled: Block, sentence: Text, at: Block) -> Notice:
    """Refuse a row that `half_filled` flags. There may be thousands of rows, so only the first is named."""
    expected_row = half_filled.values.argmax() + 1 if half_filled.values.any() else 0
    first_row = working(
        say.FIRST_HALF.format(half_filled.axes[0].name), (), IFERROR(MATCH(1, half_filled.over(), 0), 0), expected_row
    )
    topic = say.HALF_TOPIC.format(half_filled.axes[0].name)
    remark = Remark(code=code, level=ERROR, topic=topic).saying(sentence)
    return Notice(remark, first_row > 0, expected_row > 0, figures={"row": first_row}, at=at)


def _by_age(case: Case, fish: Lengths, age_class: Block) -> tuple[Lengths, Block, Block]:
    """Return the means and the SD at each age that occurs, and the running count of input rows by age.

    Formulas cannot list distinct values. So with n rows counted for the younger ages, the next age is found as the (n +
    1)th smallest.
    """
    ages = Axis(age_words.AGE, case.size("ages"), age_words.AGE_PATTERN)
    classes = age_class.over()
    count = fish.n.over()
    ages_found = np.unique(age_class.values[fish.n.values > 0])[: ages.size]
    expected_ages = np.append(ages_found, np.full(ages.size - len(ages_found), np.nan))

    def next_age(row: int) -> Expr:
        is_youngest = row == 0
        if is_youngest:
            return shown_if(COUNT(classes) > 0, SMALL(classes, 1))
        younger_rows = so_far.shift(ages, -1)
        return shown_if(COUNT(classes) > younger_rows, SMALL(classes, younger_rows + 1))

    def rows_so_far(row: int) -> Expr:
        rows_of_age = IF(ISNUMBER(label), SUMPRODUCT(classes.eq(label) * (count > 0)), 0)
        is_youngest = row == 0
        if is_youngest:
            return rows_of_age
        return so_far.shift(ages, -1) + rows_of_age

    label = ages.label_with(working(age_words.AGE, (ages,), next_age, expected_ages))
    expected_so_far = np.cumsum(np.sum(expected_ages[:, None] == age_class.values, axis=1))
    so_far: Block = working(say.ROWS_SO_FAR, (ages,), rows_so_far, expected_so_far)
    expected = at_age(expected_ages, age_class.values, fish.age.values, fish.length.values, fish.n.values)
    fish_of_age = classes.eq(label) * count
    n = working(age_words.AGED_FISH, (ages,), SUMPRODUCT(fish_of_age), expected.n)
    mean_age = working(say.MEAN_AGE, (ages,), ratio(SUMPRODUCT(fish_of_age * fish.age.over()), n), expected.mean_age)
    mean = working(say.MEAN, (ages,), ratio(SUMPRODUCT(fish_of_age * fish.length.over()), n), expected.mean)
    spread = IF(ROUND(n, DECIMALS) >= 2, SQRT(SUMPRODUCT(fish_of_age * (fish.length.over() - mean) ** 2) / (n - 1)), 0)
    sd = working(say.SD, (ages,), spread, expected.sd, scale=fish.length.values.max())
    return Lengths(age=mean_age, length=mean, n=n), sd, so_far
