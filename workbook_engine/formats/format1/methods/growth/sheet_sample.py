"""Aged fish, a row a length and age, and their mean and SD at each age that occurs."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import only_where
from workbook_engine.book import NOT_NEGATIVE, POSITIVE, Axis, Block, Rule, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, COUNT, IF, IFERROR, INT, ISNUMBER, MATCH, MAX, N, flag, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.formats.format1.methods.growth import words as say_then
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import ERROR
from workbook_engine.methods.growth import words as say
from workbook_engine.methods.growth.sheet_sample import Lengths, _by_age
from workbook_engine.text import Text


@dataclass(frozen=True)
class AgedSample:
    fish: Lengths  # by row
    means: Lengths  # by age class, whose labels look empty where spare
    sd: Block  # 0 under two fish
    table: Table
    sheet: Sheet
    notices: list[Notice]

    @property
    def ages(self) -> Axis:
        return self.sd.axes[0]


def aged_sample(case: Case) -> AgedSample:
    """Settings `rows`, `ages` and `age_classes`; inputs `fish_age`, `fish_length` and `fish_count`."""
    rows = Axis(say.FISH_ROW, case.size("rows"), say.ROW_PATTERN)
    age = rows.label_with(case.input("fish_age", say.AGE, (rows,), Rule(0, 200)))
    length = case.input("fish_length", common.LENGTH, (rows,), POSITIVE)
    count = case.input("fish_count", say.COUNT, (rows,), NOT_NEGATIVE)
    is_whole = (age.values >= 0) & (length.values > 0)
    counts = np.where(np.isnan(count.values), 1, np.maximum(count.values, 0)) * is_whole
    whole = AND(ISNUMBER(age), N(age) >= 0, N(length) > 0)
    n = working(say.FISH_IN_ROW, (rows,), IF(whole, IF(ISNUMBER(count), MAX(count, 0), 1), 0), counts)
    age_or_0, length_or_0 = (working(b.term, (rows,), IF(n > 0, b, 0), b.numbers * (counts > 0)) for b in (age, length))
    fish = Lengths(age_or_0, length_or_0, n)

    by_year = {"exact": False, "year": True}[case.choice("age_classes")]
    classes = only_where(counts > 0, np.floor(age.values) if by_year else age.values)
    age_class = working(say.AGE_CLASS, (rows,), shown_if(n > 0, INT(age) if by_year else age), classes)
    means, sd, rows_so_far = _by_age(case, fish, age_class)
    (ages,) = sd.axes

    touched = ~np.isnan([age.values, length.values, count.values]).all(axis=0)
    lacking = flag(AND(COUNT(age, length, count) > 0, COUNT(age, length) < 2))
    half = working(say.HALF, (rows,), lacking, touched & np.isnan(age.values + length.values))
    total = working(say.ALL_FISH, (), n.total(), counts.sum())
    left_over = rows_so_far.at(ages, -1) < COUNT(age_class.over())
    is_left_over = rows_so_far.values[-1] < np.count_nonzero(counts)
    notices = [
        half_row_notice("half_a_fish", half, say.HALF_A_FISH),
        Notice(say_then.TOO_MANY_AGES, left_over, is_left_over),
        Notice(say.NO_FISH, total <= 0, total.value <= 0, uses=[total]),
    ]
    sections: list[Section] = [
        Table(ages, [rows_so_far, means.n, means.age, means.length, sd], caption=say.BY_AGE),
        Table(rows, [fish.age, fish.length, n, age_class, half], caption=say.BY_ROW),
    ]
    sheet = Sheet(say.SAMPLE_SHEET, say.SAMPLE_TITLE, sections, say.AGE_CLASSES[by_year])
    return AgedSample(fish, means, sd, Table(rows, [length, count], caption=say.FISH_CAPTION), sheet, notices)


def half_row_notice(code: str, half: Block, sentence: Text) -> Notice:
    """A table may have thousands of rows, so only the first that is flagged in `half` is named."""
    position = half.values.argmax() + 1 if half.values.any() else 0
    first = working(say.FIRST_HALF.format(half.axes[0].name), (), IFERROR(MATCH(1, half.over(), 0), 0), position)
    topic = say.HALF_TOPIC.format(half.axes[0].name)
    return Notice(ERROR(code, topic).saying(sentence), first > 0, position > 0, figures={"row": first}, uses=[first])
