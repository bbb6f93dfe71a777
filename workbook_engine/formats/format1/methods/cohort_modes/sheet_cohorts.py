"""Cohorts on the growth curve: their normal curves, which of them are kept, and their starting weights."""

import numpy as np

from workbook_engine.book import POSITIVE, Axis, Figures, Rule, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, EXP, IF, ISNUMBER, MAX, NOT
from workbook_engine.formats.format1.fishery.ages.cells import consecutive_ages_notices
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses
from workbook_engine.formats.format1.fishery.growth_curve.cells import Growth
from workbook_engine.formats.format1.methods.cohort_modes import numerics as method_then
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.limits import check_size
from workbook_engine.methods.cohort_modes import numerics as method
from workbook_engine.methods.cohort_modes import words as say
from workbook_engine.methods.cohort_modes.sheet_cohorts import (
    _CELLS_A_CLASS,
    Cohorts,
    _cohort_ages,
    _sample,
    _starting_weights,
)


def cohorts(case: Case, classes: LengthClasses, ages: Axis, growth: Growth) -> Cohorts:
    """Setting `periods`; inputs `sd_inf`, `sd_rate` and `season`."""
    periods = constant(say.PERIODS, per_year := case.size("periods", "rows"))
    axis, rows = Axis(say.COHORT, ages.size * per_year, say.COHORT_PATTERN), classes.axis
    check_size("cells", axis.size * (axis.size + _CELLS_A_CLASS * rows.size))
    sd_inf = case.input("sd_inf", say.SD_INF, (), POSITIVE)
    sd_rate = case.input("sd_rate", say.SD_RATE, (), Rule(0.0001, 20))
    season = case.input("season", say.SEASON, (), Rule(1, per_year, whole=True))
    has_sd = sd_inf.value > 0 and sd_rate.value > 0
    no_sd = Notice(say.NO_SD, NOT(AND(sd_inf > 0, sd_rate > 0)), not has_sd)

    age_rows = method.age_rows(axis.size, per_year, np.fmax(season.value, 1))
    position, age = _cohort_ages(axis, ages, periods, season, age_rows)
    number, means, sds = axis.labels, np.zeros(axis.size), np.zeros(axis.size)
    if growth.curve and has_sd:
        sizes = method.Sizes(growth.curve, sd_inf.value, sd_rate.value, per_year)
        means, sds = sizes.mean(number.values), sizes.sd(number.values)
    ready = AND(ISNUMBER(number), growth.ready, sd_inf > 0, sd_rate > 0)
    on_curve = IF(ready, MAX(growth.length_at(number / periods), 0), 0)
    mean = working(say.MEAN, (axis,), on_curve, means, scale=growth.linf.value)
    sd = working(say.SD, (axis,), IF(mean > 0, sd_inf * (1 - EXP(-sd_rate * number)), 0), sds)

    sample, thresholds = _sample(classes)
    shapes = working(say.SHAPE, (rows, axis), sample.shape(mean, sd), method.shapes_of(*sample.limits, means, sds))
    enough, left_over, steps = _starting_weights(sample, mean, shapes)
    sections: list[Section] = [
        Table(axis, [position, age, mean, sd, *steps], caption=say.COHORTS_CAPTION),
        Figures([periods, *thresholds]),
        Table(rows, [sample.counts, sample.width, enough], caption=say.CLASSES_CAPTION),
    ]
    curves = [Table(rows, [shapes]), Table(rows, [left_over])]
    used = classes.is_used
    lower, upper = (limit[used] for limit in sample.limits)
    return Cohorts(
        sample,
        ages,
        axis,
        age,
        mean,
        sd,
        shapes,
        kept=steps[-2],
        start=steps[-1],
        model=method_then.Model(lower, upper, means, shapes.values[used], age_rows, ages.size),
        entered=[sd_inf, sd_rate, season],
        inputs=[Figures([sd_inf, sd_rate], say.SD_CAPTION.format(per_year)), Figures([season], say.SAMPLE_CAPTION)],
        sheets=[
            Sheet(say.COHORTS_SHEET, say.COHORTS_TITLE, sections, say.COHORTS_NOTE),
            Sheet(say.SHAPES_SHEET, say.SHAPES_TITLE, curves, say.BY_COHORT_NOTE),
        ],
        notices=[*consecutive_ages_notices(ages), growth.missing_notice(), no_sd],
    )
