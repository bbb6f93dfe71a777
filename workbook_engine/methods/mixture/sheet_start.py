"""This sheet holds what a mixture is fitted to, and where the fit starts."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import only_where
from workbook_engine.book import Axis, Block, Expr, Figures, Section, Table, constant, working
from workbook_engine.book.functions import AND, IF, MAX, MIN, SQRT, N, flag, or_zero, ratio, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import LengthAtAge
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.fishery.share_interval.cells import sample_size
from workbook_engine.fishery.slicing import words as slicing_words
from workbook_engine.frame.case import Case
from workbook_engine.methods.mixture import words as say
from workbook_engine.methods.mixture.numerics_em import Components, Floors, floors


@dataclass(frozen=True)
class Curves:
    """These are the share, mean and SD of each age. All are 0, never empty, for a spare age."""

    share: Block
    mean: Block
    sd: Block

    @property
    def blocks(self) -> list[Block]:
        return [self.share, self.mean, self.sd]

    @property
    def components(self) -> Components:
        """Return the values of these cells, for NumPy."""
        return Components(*(block.numbers for block in self.blocks))


@dataclass(frozen=True)
class Problem:
    """These are the inputs as the workings read them, with a number in every cell whatever was typed."""

    classes: LengthClasses
    ages: Axis
    sd_rule: str  # free, equal or cv
    grouped: bool  # the likelihood takes each class's whole chance, and not the density at its midpoint
    counted: Block  # fish by class
    total: Block
    measured: Block  # the size of the sample behind the counts
    in_use: Block  # 1 for an age that has a starting mean and SD
    start_mean: Block
    floor: Block  # the least SD, or with one CV the least CV
    floors: Floors  # NumPy's least SD and CV
    sections: list[Section]

    @property
    def ready(self) -> Expr:
        """Return the condition that there are fish to fit and an age to fit them to."""
        return AND(self.total > 0, self.in_use.total() > 0)

    @property
    def is_ready(self) -> bool:
        """Say in NumPy what `ready` says in a formula."""
        return bool(self.total.value > 0 and self.in_use.values.any())


def mixture_problem(case: Case, classes: LengthClasses, start: LengthAtAge, sampled: Block) -> Problem:
    """Lay out the classes and ages in use, and the least SD or CV that a curve may have.

    It reads the settings `mixture_sd` and `mixture_likelihood`.
    """
    rows = classes.axis
    ages = start.ages
    sd_rule = case.choice("mixture_sd")
    likelihood = case.choice("mixture_likelihood")
    if sd_rule not in say.SD_RULES or likelihood not in say.LIKELIHOODS:
        raise ValueError(f"{sd_rule!r}, {likelihood!r}")
    lower = classes.lower.values
    upper = classes.upper.values
    is_class = upper > lower
    width_formula = shown_if(AND(classes.used, classes.upper > classes.lower), classes.upper - classes.lower)
    width = working(
        slicing_words.CLASS_WIDTH,
        (rows,),
        width_formula,
        only_where(is_class, upper - lower),
        scale=classes.upper.numbers.max(),
    )
    expected_counted = np.maximum(classes.counts.numbers, 0) * is_class
    counted = working(
        classes.counts.term, (rows,), IF(N(width) > 0, MAX(or_zero(classes.counts), 0), 0), expected_counted
    )
    total = working(say.ALL_FISH, (), counted.total(), expected_counted.sum())
    measured = sample_size(sampled, total)
    has_start = AND(or_zero(start.mean) > 0, or_zero(start.sd) > 0)
    in_use = working(common.AGE_IN_USE, (ages,), flag(has_start), start.is_used)
    start_mean = working(say.START_MEAN, (ages,), IF(in_use > 0, start.mean, 0), start.mean.numbers * start.is_used)

    expected_floors = floors(lower[is_class], upper[is_class])
    # Fish spread evenly over a class have an SD of its width / √12. `Floors` says why no curve may be narrower.
    evenly = constant(say.EVEN_SPREAD, 12)
    least_sd = MIN(width.over()) / SQRT(evenly)
    if sd_rule == "cv":
        floor = working(say.LEAST_CV, (), ratio(least_sd, MAX(classes.upper.over())), expected_floors.cv)
    else:
        floor = working(say.LEAST_SD, (), least_sd, expected_floors.sd)
    sections: list[Section] = [
        Figures([total, measured, evenly, floor]),
        Table(ages, [in_use, start_mean], caption=say.AGES_IN_USE),
        Table(rows, [counted, width], caption=say.CLASSES_IN_USE),
    ]
    grouped = likelihood == "grouped"
    return Problem(
        classes=classes,
        ages=ages,
        sd_rule=sd_rule,
        grouped=grouped,
        counted=counted,
        total=total,
        measured=measured,
        in_use=in_use,
        start_mean=start_mean,
        floor=floor,
        floors=expected_floors,
        sections=sections,
    )
