"""What a mixture is fitted to, and where the fit starts."""

import numpy as np

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Figures, Section, Table, constant, working
from workbook_engine.book.functions import AND, IF, MAX, MIN, SQRT, N, flag, ratio, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.share_interval.cells import sample_size
from workbook_engine.fishery.slicing import words as slicing_words
from workbook_engine.formats.format1.fishery.ages.cells import LengthAtAge
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses
from workbook_engine.frame.case import Case
from workbook_engine.methods.mixture import words as say
from workbook_engine.methods.mixture.numerics_em import floors
from workbook_engine.methods.mixture.sheet_start import Problem


def mixture_problem(case: Case, classes: LengthClasses, start: LengthAtAge, sampled: Block) -> Problem:
    """Settings `mixture_sd` and `mixture_likelihood`."""
    rows, ages = classes.axis, start.ages
    sd_rule, likelihood = case.choice("mixture_sd"), case.choice("mixture_likelihood")
    if sd_rule not in say.SD_RULES or likelihood not in say.LIKELIHOODS:
        raise ValueError(f"{sd_rule!r}, {likelihood!r}")
    lower, upper = classes.lower.values, classes.upper.values
    is_class = upper > lower
    widths = shown_if(AND(classes.used, classes.upper > classes.lower), classes.upper - classes.lower)
    width = working(
        slicing_words.CLASS_WIDTH,
        (rows,),
        widths,
        only_where(is_class, upper - lower),
        scale=classes.upper.numbers.max(),
    )
    fish = np.maximum(classes.counts.numbers, 0) * is_class
    counted = working(classes.counts.term, (rows,), IF(N(width) > 0, MAX(N(classes.counts), 0), 0), fish)
    total = working(say.ALL_FISH, (), counted.total(), fish.sum())
    measured = sample_size(sampled, total)
    in_use = working(common.AGE_IN_USE, (ages,), flag(AND(N(start.mean) > 0, N(start.sd) > 0)), start.is_used)
    start_mean = working(say.START_MEAN, (ages,), IF(in_use > 0, start.mean, 0), start.mean.numbers * start.is_used)

    least = floors(lower[is_class], upper[is_class])
    evenly = constant(say.EVEN_SPREAD, 12)
    least_sd = MIN(width.over()) / SQRT(evenly)
    if sd_rule == "cv":
        floor = working(say.LEAST_CV, (), ratio(least_sd, MAX(classes.upper.over())), least.cv)
    else:
        floor = working(say.LEAST_SD, (), least_sd, least.sd)
    sections: list[Section] = [
        Figures([total, measured, evenly, floor]),
        Table(ages, [in_use, start_mean], caption=say.AGES_IN_USE),
        Table(rows, [counted, width], caption=say.CLASSES_IN_USE),
    ]
    grouped = likelihood == "grouped"
    return Problem(
        classes, ages, sd_rule, grouped, counted, total, measured, in_use, start_mean, floor, least, sections
    )
