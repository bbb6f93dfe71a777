"""The weight of a sample, whether it is by length or by age."""

from dataclasses import dataclass, field, replace

import numpy as np

from workbook_engine.arrays import Floats, divide, previous
from workbook_engine.book import (
    NOT_NEGATIVE,
    POSITIVE,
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
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, NOT, OR, SUMPRODUCT, N, ratio
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.fishery.ages.cells import ages_table
from workbook_engine.fishery.classes import words as class_words
from workbook_engine.fishery.key import words as key_words
from workbook_engine.formats.format1.fishery.ages.cells import age_axis
from workbook_engine.formats.format1.fishery.classes.cells import length_classes
from workbook_engine.formats.format1.fishery.growth_curve.cells import growth
from workbook_engine.formats.format1.fishery.key.cells import weight_from_length
from workbook_engine.formats.format1.fishery.slicing.cells import sliced
from workbook_engine.formats.format1.methods.raising import words as say_then
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.raising import words as say
from workbook_engine.methods.raising.numerics import WeightCurve
from workbook_engine.methods.raising.sheet_sample_weight import Groups, _sheet
from workbook_engine.text import Term

_LEANEST, _FATTEST = 0.2, 150.0


@dataclass(frozen=True)
class WeighedSample:
    fish: Block
    kg: Block
    by_age: Groups | None
    by_length: Groups | None
    inputs: list[Section]
    sheets: list[Sheet]
    notices: list[Notice]


class _Scales:
    """W = a L^b, which weighs nothing until both are entered."""

    def __init__(self, case: Case) -> None:
        self.a, self.b, self.figures, self._missing = weight_from_length(case)
        self.ready, self.is_ready = AND(self.a > 0, self.b > 0), not self._missing.raised
        self.curve = WeightCurve(self.a.value, self.b.value) if self.is_ready else WeightCurve(0, 1)

    def weigh(self, term: Term, length: Block) -> Block:
        formula = IF(AND(self.ready, N(length) > 0), self.a * length**self.b, 0)
        return working(term, length.axes, formula, self.curve.weight(length.numbers))

    def notices(self, counts: Block, length: Expr, lengths: Floats) -> list[Notice]:
        """`length` is the range of the lengths that go with `counts`."""
        mean = divide(counts.numbers @ lengths, counts.numbers.sum())
        typical = working(say.TYPICAL_LENGTH, (), ratio(SUMPRODUCT(counts.over(), length), counts.total()), mean)
        scale = constant(say_then.CONDITION_SCALE, 1e6)
        formula = IF(AND(self.ready, typical > 0), scale * self.a * typical ** (self.b - 3), 0)
        condition = working(say.CONDITION, (), formula, scale.value * divide(self.curve.weight(mean), mean**3))
        leanest, fattest = constant(say_then.LEANEST, _LEANEST), constant(say_then.FATTEST, _FATTEST)
        odd = Notice(
            say_then.ODD_WEIGHT,
            AND(condition > 0, OR(condition < leanest, condition > fattest)),
            condition.value > 0 and not _LEANEST <= condition.value <= _FATTEST,
            figures={"length": typical, "condition": condition},
            uses=[typical, scale, condition, leanest, fattest],
        )
        return [self._missing, odd]


def weighed_by_length(case: Case, *, with_ages: bool) -> WeighedSample:
    """The inputs of `length_classes` and of W = a L^b; `with_ages`, those of slicing too."""
    classes, scales = length_classes(case), _Scales(case)
    rows = classes.axis
    each = scales.weigh(say.FISH_KG, classes.midpoint)
    kg = working(say.CLASS_KG, (rows,), each * classes.counts, each.values * classes.counts.numbers)
    total = working(say.SAMPLE_KG, (), kg.total(), each.values @ classes.counts.numbers)
    middles = (classes.lower.over() + classes.upper.over()) / 2
    table = Table(rows, [each, kg], [Footer([None, total])], say.BY_LENGTH)
    sample = WeighedSample(
        classes.total,
        total,
        None,
        Groups({"lower": classes.lower, "upper": classes.upper}, classes.counts, kg, classes.used, classes.is_used),
        [scales.figures, classes.table(key_words.LENGTHS_CAPTION)],
        [_sheet("lengths", [table])],
        [
            *classes.notices,
            classes.no_fish_notice(),
            *scales.notices(classes.counts, middles, (classes.lower.numbers + classes.upper.numbers) / 2),
        ],
    )
    if not with_ages:
        return sample
    ages, curve = age_axis(case), growth(case)
    cut = sliced(case, classes, ages, curve)
    fish = working(say.SAMPLED, (ages,), cut.numbers, cut.numbers.values)
    at_age = working(
        say.GROUP_KG, (ages,), SUMPRODUCT(cut.portions.over(rows), kg.over()), kg.values @ cut.portions.values
    )
    return replace(
        sample,
        by_age=Groups({"age": ages.labels}, fish, at_age, cut.used, cut.is_used),
        inputs=[scales.figures, curve.figures(), ages_table(ages), sample.inputs[-1]],
        sheets=[cut.sheet, _sheet("lengths", [Table(ages, [fish, at_age], caption=say.BY_AGE), table])],
        notices=[*sample.notices, curve.unit_notice(classes), *cut.notices],
    )


@dataclass(frozen=True)
class _MeanWeights:
    mean_kg: Block
    entered: list[Block]  # columns of the input table
    steps: list[Block] = field(default_factory=list)
    inputs: list[Section] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


def weighed_by_age(case: Case, basis: str) -> WeighedSample:
    """Inputs `age` and `sampled`, and by `basis`: `mean_kg`; `mean` and `sd`; or the growth curve and `age_offset`."""
    ages = age_axis(case)
    counts = case.input("sampled", say.SAMPLED, (ages,), NOT_NEGATIVE)
    fish = working(common.TOTAL.in_unit(say.SAMPLED.unit), (), counts.total(), counts.numbers.sum())
    weights = {"mean-weights": _as_typed, "mean-lengths": _from_lengths, "curve": _from_curve}[basis](case, counts)
    kg = working(say.GROUP_KG, (ages,), counts * weights.mean_kg, counts.numbers * weights.mean_kg.numbers)
    total = working(say.SAMPLE_KG, (), kg.total(), counts.numbers @ weights.mean_kg.numbers)
    table = Table(ages, [*weights.steps, kg], [Footer([*[None] * len(weights.steps), total])], say.BY_AGE)
    weightless, is_weightless = AND(fish > 0, total <= 0), fish.value > 0 >= total.value
    when, holds = AND(counts > 0, kg <= 0, total > 0), (counts.numbers > 0) & (kg.values <= 0) & (total.value > 0)
    return WeighedSample(
        fish,
        total,
        Groups({"age": ages.labels}, counts, kg, ISNUMBER(ages.labels), ~np.isnan(ages.labels.values)),
        None,
        [*weights.inputs, Table(ages, [counts, *weights.entered], [Footer([fish])], say.SAMPLE_CAPTIONS[basis])],
        [_sheet(basis, [table])],
        [
            _ages_notice(counts),
            Notice(class_words.NO_FISH, fish <= 0, fish.value <= 0),
            *weights.notices,
            Notice(say.NO_SIZES, weightless, is_weightless),
            Notice(say.UNWEIGHED, when, holds, ages),
        ],
    )


def _as_typed(case: Case, counts: Block) -> _MeanWeights:
    mean_kg = case.input("mean_kg", say.MEAN_KG, counts.axes, POSITIVE)
    return _MeanWeights(mean_kg, [mean_kg])


def _from_lengths(case: Case, counts: Block) -> _MeanWeights:
    scales, ages = _Scales(case), counts.axes
    mean = case.input("mean", age_words.MEAN_LENGTH, ages, POSITIVE)
    sd = case.input("sd", age_words.SD_LENGTH, ages, NOT_NEGATIVE)
    at_mean = scales.weigh(say.KG_AT_MEAN, mean)
    formula = IF(at_mean > 0, 1 + scales.b * (scales.b - 1) / 2 * (sd / mean) ** 2, 1)
    spread = working(say.SPREAD_FACTOR, ages, formula, scales.curve.spread_factor(mean.numbers, sd.numbers))
    mean_kg = working(say.MEAN_KG, ages, at_mean * spread, at_mean.values * spread.values)
    notices = scales.notices(counts, mean.over(), mean.numbers)
    return _MeanWeights(mean_kg, [mean, sd], [at_mean, spread, mean_kg], [scales.figures], notices)


def _from_curve(case: Case, counts: Block) -> _MeanWeights:
    scales, curve, age = _Scales(case), growth(case), counts.axes[0].labels
    offset = case.input("age_offset", say.AGE_OFFSET, (), Rule(-1, 1))
    lengths = curve.curve.length(age.values + offset.numbers) if curve.curve else np.zeros(age.shape)
    formula = IF(AND(curve.ready, ISNUMBER(age)), MAX(curve.length_at(age + offset), 0), 0)
    length = working(say.CURVE_LENGTH, counts.axes, formula, np.fmax(lengths, 0), scale=curve.linf.value)
    mean_kg = scales.weigh(say.FISH_KG, length)
    inputs: list[Section] = [scales.figures, curve.figures(), Figures([offset], say.AGE_OFFSET_CAPTION)]
    notices = [curve.missing_notice(), *scales.notices(counts, length.over(), length.values)]
    return _MeanWeights(mean_kg, [], [length, mean_kg], inputs, notices)


def _ages_notice(counts: Block) -> Notice:
    """Ages need not be a year apart here: a sample may lack some."""
    (ages,) = counts.axes
    age = ages.labels

    def out_of_order(row: int) -> Expr:
        follows_on = [ISNUMBER(age.shift(ages, -1)), age > age.shift(ages, -1)] if row else []
        return AND(OR(ISNUMBER(age), counts > 0), NOT(AND(ISNUMBER(age), *follows_on)))

    holds = (~np.isnan(age.values) | (counts.numbers > 0)) & ~(age.values > previous(age.values, -np.inf))
    return Notice(say.BAD_AGES, out_of_order, holds, ages)
