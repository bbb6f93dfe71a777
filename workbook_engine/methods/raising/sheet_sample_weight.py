"""This sheet works out the weight of a sample, whether its fish are by length or by age."""

from dataclasses import dataclass, field, replace

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.book import (
    NOT_NEGATIVE,
    POSITIVE,
    Axis,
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
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, OR, SUMPRODUCT, or_zero, ratio
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.fishery.ages.cells import age_axis, ages_table
from workbook_engine.fishery.ages.order import mostly_old_notice
from workbook_engine.fishery.ages.plus_group import plus_notice, pool_oldest
from workbook_engine.fishery.classes import words as class_words
from workbook_engine.fishery.classes.cells import length_classes
from workbook_engine.fishery.classes.notices import blank_count_notice, odd_length_notice
from workbook_engine.fishery.classes.weights import FATTEST, LEANEST
from workbook_engine.fishery.growth_curve.cells import growth
from workbook_engine.fishery.growth_curve.notices import growth_notices
from workbook_engine.fishery.key import words as key_words
from workbook_engine.fishery.key.weight_curve import impossible_weight_notice, weight_from_length
from workbook_engine.fishery.slicing.cells import sliced
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.methods.raising import words as say
from workbook_engine.methods.raising.notices import ages_notice, giant_notice, spread_notices, weight_at_age_notices
from workbook_engine.methods.raising.numerics import WeightCurve
from workbook_engine.text import Term, Text

_GRAMS_A_KG = 1000


@dataclass(frozen=True)
class Groups:
    """This holds the sample's fish and their weight, by age or by length class."""

    keys: dict[str, Block]  # what names a group in the results
    counts: Block
    kg: Block  # of all the fish in a group
    used: Expr  # the condition that a row is no spare one
    is_used: Flags

    @property
    def axis(self) -> Axis:
        """Return the ages or the length classes."""
        return self.counts.axes[0]


@dataclass(frozen=True)
class WeighedSample:
    """This holds the sample's total fish and kg, and its groups. A sample that is sliced has both kinds."""

    fish: Block
    kg: Block
    by_age: Groups | None
    by_length: Groups | None
    inputs: list[Section]
    sheets: list[Sheet]
    notices: list[Notice]
    assumptions: list[Phrase | Text]


class _Scales:
    """This weighs fish by W = a L^b, and gives 0 until both a and b are entered."""

    def __init__(self, case: Case) -> None:
        self.a, self.b, self.figures, self._missing = weight_from_length(case)
        self.ready = AND(self.a > 0, self.b > 0)
        self.is_ready = not self._missing.raised
        if self.is_ready:
            self.curve = WeightCurve(self.a.value, self.b.value)
        else:
            self.curve = WeightCurve(a=0, b=1)

    def assumption(self) -> Phrase:
        """Return the curve in words. It is in grams, since a in kg has too many zeros for a sentence."""
        in_grams = working(
            say.A_IN_GRAMS, (), or_zero(self.a) * constant(say.GRAMS, _GRAMS_A_KG), self.a.numbers * _GRAMS_A_KG
        )
        return phrase(say.WEIGHT_IS, a=in_grams, b=self.b)

    def weigh(self, term: Term, length: Block) -> Block:
        """Return the kg of one fish of each length, or 0 where there is no length."""
        formula = IF(AND(self.ready, or_zero(length) > 0), self.a * length**self.b, 0)
        return working(term, length.axes, formula, self.curve.weight(length.numbers))

    def notices(self, counts: Block, length: Expr, expected_lengths: Floats, at: Block | None = None) -> list[Notice]:
        """Check a and b by the condition factor that they give a fish of the sample's mean length.

        That factor is 1,000 times the grams over the cube of the cm. `length` is the sheet's range of the lengths that
        go with `counts`, and `expected_lengths` are NumPy's. With `at`, the input that holds them, their unit is
        checked too.
        """
        expected_mean = divide(counts.numbers @ expected_lengths, counts.numbers.sum())
        mean_length = working(
            say.TYPICAL_LENGTH, (), ratio(SUMPRODUCT(counts.over(), length), counts.total()), expected_mean
        )
        scale = constant(class_words.CONDITION_SCALE, 1e6)
        formula = IF(AND(self.ready, mean_length > 0), scale * self.a * mean_length ** (self.b - 3), 0)
        condition = working(
            say.CONDITION, (), formula, scale.value * divide(self.curve.weight(expected_mean), expected_mean**3)
        )
        leanest = constant(class_words.LEANEST, LEANEST)
        fattest = constant(class_words.FATTEST, FATTEST)
        odd = AND(condition > 0, OR(condition < leanest, condition > fattest))
        is_odd = condition.value > 0 and not LEANEST <= condition.value <= FATTEST
        notices = [self._missing, impossible_weight_notice(self.a, self.b)]
        if at is not None:
            notices.append(odd_length_notice(mean_length, at))
        figures = {"length": mean_length, "condition": condition}
        notices.append(Notice(say.ODD_WEIGHT, odd, is_odd, figures=figures, at=self.a))
        return notices


def weighed_by_length(case: Case, *, with_ages: bool) -> WeighedSample:
    """Weigh each class's fish at its midpoint. If `with_ages`, slice the fish and their weight into ages too."""
    classes = length_classes(case)
    scales = _Scales(case)
    rows = classes.axis
    kg_a_fish = scales.weigh(say.FISH_KG, classes.midpoint)
    kg = working(say.CLASS_KG, (rows,), kg_a_fish * classes.counts, kg_a_fish.values * classes.counts.numbers)
    total = working(say.SAMPLE_KG, (), kg.total(), kg_a_fish.values @ classes.counts.numbers)
    midpoints = (classes.lower.over() + classes.upper.over()) / 2
    table = Table(rows, [kg_a_fish, kg], [Footer([None, total])], say.BY_LENGTH)
    lengths_table = classes.table(key_words.LENGTHS_CAPTION)
    sample = WeighedSample(
        fish=classes.total,
        kg=total,
        by_age=None,
        by_length=Groups(
            keys={"lower": classes.lower, "upper": classes.upper},
            counts=classes.counts,
            kg=kg,
            used=classes.used,
            is_used=classes.is_used,
        ),
        inputs=[scales.figures, lengths_table],
        sheets=[_sheet("lengths", [table])],
        notices=[
            *classes.notices,
            classes.no_fish_notice(),
            classes.spike_notice(),
            *scales.notices(classes.counts, midpoints, (classes.lower.numbers + classes.upper.numbers) / 2),
        ],
        assumptions=[scales.assumption()],
    )
    giants = giant_notice(classes.total, total, classes.lower)
    if not with_ages:
        return replace(sample, notices=[*sample.notices, giants])

    ages = age_axis(case)
    curve = growth(case)
    slices = sliced(case, classes, ages, curve)
    pool_oldest(ages)
    fish = working(say.SAMPLED, (ages,), slices.numbers, slices.numbers.values)
    kg_at_age = working(
        say.GROUP_KG, (ages,), SUMPRODUCT(slices.portions.over(rows), kg.over()), kg.values @ slices.portions.values
    )
    return replace(
        sample,
        by_age=Groups(keys={"age": ages.labels}, counts=fish, kg=kg_at_age, used=slices.used, is_used=slices.is_used),
        inputs=[scales.figures, curve.figures(), ages_table(ages), lengths_table],
        sheets=[slices.sheet, _sheet("lengths", [Table(ages, [fish, kg_at_age], caption=say.BY_AGE), table])],
        notices=[
            *sample.notices,
            *growth_notices(curve, classes, ages),
            giants,
            *slices.notices,
            mostly_old_notice(slices.numbers, slices.used, slices.is_used, classes.counts),
        ],
        assumptions=[*sample.assumptions, *slices.assumptions],
    )


@dataclass(frozen=True)
class _MeanWeights:
    """This holds the mean weight at each age, and what one way of finding it adds to the workbook."""

    mean_kg: Block
    source: Block  # the input to look at if they are odd
    entered: list[Block]  # columns of the input table
    steps: list[Block] = field(default_factory=list)  # working columns that lead to `mean_kg`
    inputs: list[Section] = field(default_factory=list)  # further sections of the Input sheet
    notices: list[Notice] = field(default_factory=list)
    assumptions: list[Phrase | Text] = field(default_factory=list)


def weighed_by_age(case: Case, basis: str) -> WeighedSample:
    """Weigh the fish of each age at their mean weight, which `basis` says how to find."""
    ages = age_axis(case)
    counts = case.input("sampled", say.SAMPLED, (ages,), NOT_NEGATIVE)
    fish = working(common.TOTAL.in_unit(say.SAMPLED.unit), (), counts.total(), counts.numbers.sum())
    find_weights = {"mean-weights": _as_typed, "mean-lengths": _from_lengths, "curve": _from_curve}[basis]
    weights = find_weights(case, counts)
    kg = working(say.GROUP_KG, (ages,), counts * weights.mean_kg, counts.numbers * weights.mean_kg.numbers)
    total = working(say.SAMPLE_KG, (), kg.total(), counts.numbers @ weights.mean_kg.numbers)
    empty_footers = [None for _ in weights.steps]
    table = Table(ages, [*weights.steps, kg], [Footer([*empty_footers, total])], say.BY_AGE)
    none_weighed = AND(fish > 0, total <= 0)
    is_none_weighed = fish.value > 0 and total.value <= 0
    age_unweighed = AND(counts > 0, kg <= 0, total > 0)
    is_age_unweighed = (counts.numbers > 0) & (kg.values <= 0) & (total.value > 0)
    return WeighedSample(
        fish=fish,
        kg=total,
        by_age=Groups(
            keys={"age": ages.labels},
            counts=counts,
            kg=kg,
            used=ISNUMBER(ages.labels),
            is_used=~np.isnan(ages.labels.values),
        ),
        by_length=None,
        inputs=[*weights.inputs, Table(ages, [counts, *weights.entered], [Footer([fish])], say.SAMPLE_CAPTIONS[basis])],
        sheets=[_sheet(basis, [table])],
        notices=[
            ages_notice(counts),
            plus_notice(ages),
            Notice(class_words.NO_FISH, fish <= 0, fish.value <= 0, at=counts),
            *weights.notices,
            Notice(say.NO_SIZES, none_weighed, is_none_weighed, at=weights.source),
            Notice(say.UNWEIGHED, age_unweighed, is_age_unweighed, ages, at=weights.source),
            *weight_at_age_notices(counts, weights.mean_kg, weights.source, are_typed=basis != "curve"),
            blank_count_notice(counts, class_words.BLANK_AT_AGE),
        ],
        assumptions=weights.assumptions,
    )


def _as_typed(case: Case, counts: Block) -> _MeanWeights:
    """Take the mean weights as they are entered in `mean_kg`."""
    mean_kg = case.input("mean_kg", say.MEAN_KG, counts.axes, POSITIVE)
    return _MeanWeights(mean_kg=mean_kg, source=mean_kg, entered=[mean_kg], assumptions=[say.WEIGHTS_AS_TYPED])


def _from_lengths(case: Case, counts: Block) -> _MeanWeights:
    """Find the mean weights from the inputs `mean` and `sd`. A spread of lengths makes an age heavier.

    A fish weighs a mean^b times 1 + b (b - 1) / 2 (sd / mean)², as `WeightCurve.spread_factor` explains.
    """
    scales = _Scales(case)
    ages = counts.axes
    mean = case.input("mean", age_words.MEAN_LENGTH, ages, POSITIVE)
    sd = case.input("sd", age_words.SD_LENGTH, ages, NOT_NEGATIVE)
    at_mean = scales.weigh(say.KG_AT_MEAN, mean)
    formula = IF(at_mean > 0, 1 + scales.b * (scales.b - 1) / 2 * (sd / mean) ** 2, 1)
    spread = working(say.SPREAD_FACTOR, ages, formula, scales.curve.spread_factor(mean.numbers, sd.numbers))
    mean_kg = working(say.MEAN_KG, ages, at_mean * spread, at_mean.values * spread.values)
    notices = [*scales.notices(counts, mean.over(), mean.numbers, mean), *spread_notices(mean, sd)]
    assumptions: list[Phrase | Text] = [scales.assumption(), say.FROM_MEAN_LENGTHS]
    return _MeanWeights(
        mean_kg=mean_kg,
        source=mean,
        entered=[mean, sd],
        steps=[at_mean, spread, mean_kg],
        inputs=[scales.figures],
        notices=notices,
        assumptions=assumptions,
    )


def _from_curve(case: Case, counts: Block) -> _MeanWeights:
    """Find the mean weights from the growth curve's length, read at each age plus the input `age_offset`."""
    scales = _Scales(case)
    curve = growth(case)
    age = counts.axes[0].labels
    offset = case.input("age_offset", say.AGE_OFFSET, (), Rule(-1, 1))
    if curve.curve:
        expected_length = curve.curve.length(age.values + offset.numbers)
    else:
        expected_length = np.zeros(age.shape)
    formula = IF(AND(curve.ready, ISNUMBER(age)), MAX(curve.length_at(age + offset), 0), 0)
    length = working(say.CURVE_LENGTH, counts.axes, formula, np.fmax(expected_length, 0), scale=curve.linf.value)
    mean_kg = scales.weigh(say.FISH_KG, length)
    inputs: list[Section] = [scales.figures, curve.figures(), Figures([offset], say.AGE_OFFSET_CAPTION)]
    notices = [
        curve.missing_notice(),
        *growth_notices(curve, None, counts.axes[0]),
        *scales.notices(counts, length.over(), length.values, curve.linf),
    ]
    assumptions: list[Phrase | Text] = [scales.assumption(), curve.assumption(), phrase(say.OFFSET_IS, years=offset)]
    return _MeanWeights(
        mean_kg=mean_kg,
        source=curve.linf,
        entered=[],
        steps=[length, mean_kg],
        inputs=inputs,
        notices=notices,
        assumptions=assumptions,
    )


def _sheet(basis: str, sections: list[Section]) -> Sheet:
    """Return the sheet of the sample's weight, with the note that explains this `basis`."""
    return Sheet(say.SHEET, say.SHEET_TITLE, sections, say.SHEET_NOTES[basis])
