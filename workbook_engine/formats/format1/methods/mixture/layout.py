"""`mixture`: length at age and numbers at age from the modes of a length composition."""

import numpy as np

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Chart, Figures, Footer, Series, Table, answer
from workbook_engine.book.functions import AND, ISNUMBER, N, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.fishery.ages.composition import composition
from workbook_engine.fishery.key import words as key_words
from workbook_engine.fishery.share_interval.cells import measured_figures, really_measured
from workbook_engine.formats.format1.fishery.ages.cells import age_axis, length_at_age
from workbook_engine.formats.format1.fishery.classes.cells import length_classes
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.methods.mixture import words as say_then
from workbook_engine.formats.format1.methods.mixture.sheet_peak import Mixed, mixed
from workbook_engine.frame.case import Case, iteration_axis
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.frame.shown_cells import echoed, shown_when
from workbook_engine.methods.mixture import words as say


def layout(case: Case) -> Layout:
    classes, ages = length_classes(case), age_axis(case)
    start, likelihood = length_at_age(case, ages), case.choice("mixture_likelihood")
    iterations = iteration_axis(case) if likelihood == "midpoint" else None
    sampled = really_measured(case)
    found = mixed(case, classes, start, sampled, iterations)
    problem, fit = found.problem, found.fit

    shown = composition(found.numbers, found.used, found.is_used)
    columns = {"count": shown.count, "share": shown.share, **_length_columns(found)}
    statistics = [
        shown_when(fit.statistics[name], fit.has_result > 0, fit.has_result.value)
        for name in ("deviance", "df", "p_value", "aic")
    ]
    fitted = [Series(problem.counted), Series(fit.fitted, "line"), Series(fit.by_age, "line")]
    charts = [
        Chart(say.FIT_CHART, classes.midpoint, fitted, common.FISH_AXIS),
        Chart(common.NUMBERS_AT_AGE, ages.labels, [Series(shown.count)], common.FISH_AXIS),
    ]
    if iterations and found.convergence is not None:
        settling = [Series(found.convergence, "line")]
        charts.append(Chart(say.SETTLING_TITLE, iterations.labels, settling, say.LARGEST_CHANGE, log_y=True))
    no_start = Notice(say.NO_START, problem.in_use.total() <= 0, not start.is_used.any())
    by_age, values = {"age": ages.labels.values}, {name: block.values for name, block in columns.items()}
    limits = {"lower": classes.lower.values, "upper": classes.upper.values}
    by_class = {"count": problem.counted.values, "fitted": only_where(fit.has_result.value, fit.fitted.values)}
    return assemble(
        case,
        results=[
            Table(ages, list(columns.values()), [Footer(shown.totals)], say_then.RESULT_CAPTION),
            Figures(statistics, say.STATISTICS_CAPTION.format(say.SD_NAMES[problem.sd_rule])),
        ],
        charts=charts,
        inputs=[
            Table(ages, [*start.entered, *found.start_share], caption=say.START_CAPTION),
            measured_figures(sampled),
            classes.table(key_words.LENGTHS_CAPTION),
        ],
        workings=found.sheets,
        notices=[*classes.notices, *start.notices(classes), classes.no_fish_notice(), no_start, *found.notices],
        tables={
            "ages": result_table(by_age, values, where=found.is_used),
            "fit": summary_table(fit.statistics),
            "classes": result_table(limits, by_class, where=classes.is_used),
            "length_at_age": result_table(
                by_age, {name: values[name] for name in ("mean", "sd", "n")}, where=found.present.values
            ),
        },
        answer=shown.count,
        about=[*say_then.ABOUT, say.SD_RULES[problem.sd_rule], say.LIKELIHOODS[likelihood]],
    )


def _length_columns(found: Mixed) -> dict[str, Block]:
    """An age that has no fish has no length. `n` tells the next method how well each mean is known."""
    present, is_present, axes = found.present > 0, found.present.values > 0, found.present.axes
    mean, sd = (
        answer(term, axes, shown_if(present, block), only_where(is_present, block.values))
        for term, block in ((age_words.MEAN_LENGTH, found.curves.mean), (age_words.SD_LENGTH, found.curves.sd))
    )
    share_se, mean_se, sd_se = map(echoed, found.errors)
    worth = shown_if(AND(ISNUMBER(sd), N(mean_se) > 0), (sd / mean_se) ** 2)
    n = answer(say.WORTH, axes, worth, only_where(mean_se.values > 0, np.square(divide(sd.values, mean_se.values))))
    return {"share_se": share_se, "mean": mean, "mean_se": mean_se, "sd": sd, "sd_se": sd_se, "n": n}
