"""This module puts together the workbook of `mixture`: length and numbers at age from the modes of the lengths."""

from dataclasses import replace

import numpy as np
import pandas as pd

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Chart, Expr, Figures, Series, Table, answer, constant, working
from workbook_engine.book.functions import AND, ISNUMBER, OR, ROUND, SUMPRODUCT, N, ratio, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.fishery.ages.cells import age_axis, length_at_age
from workbook_engine.fishery.ages.commonest import commonest_age
from workbook_engine.fishery.ages.composition import composition
from workbook_engine.fishery.classes.cells import length_classes
from workbook_engine.fishery.graded_notice import caution_if
from workbook_engine.fishery.key import words as key_words
from workbook_engine.fishery.share_interval.cells import measured_figures, really_measured, sample_notices, share_chart
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case, iteration_axis
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Report, phrase
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.frame.shown_cells import echoed, shown_when
from workbook_engine.methods.mixture import words as say
from workbook_engine.methods.mixture import words_report
from workbook_engine.methods.mixture.numerics_groups import DECIMALS
from workbook_engine.methods.mixture.sheet_groups import Groups, age_groups
from workbook_engine.methods.mixture.sheet_peak import Mixed, mixed
from workbook_engine.text import Term


def layout(case: Case) -> Layout:
    """Lay out the fit, the sums of the ages that merge, and the report."""
    classes = length_classes(case)
    ages = age_axis(case)
    start = length_at_age(case, ages)
    likelihood = case.choice("mixture_likelihood")
    iterations = iteration_axis(case) if likelihood == "midpoint" else None
    sampled = really_measured(case)
    found = mixed(case, classes, start, sampled, iterations, with_limits=True)
    problem = found.problem
    fit = found.fit
    groups = age_groups(found, case.lang)
    merged = _merged_share(found, groups)

    shown = composition(found.numbers, found.used, found.is_used)
    columns = {"count": shown.count, "share": shown.share, **_length_columns(found), **groups.age_limits}
    statistics = [
        shown_when(fit.statistics[name], fit.has_result > 0, fit.has_result.value)
        for name in ("deviance", "df", "p_value", "aic")
    ]
    fitted = [Series(problem.counted), Series(fit.fitted, "line"), Series(fit.by_age, "line")]
    charts = [Chart(say.FIT_CHART, classes.midpoint, fitted, common.FISH_AXIS)]
    if iterations and found.convergence is not None:
        settling = [Series(found.convergence, "line")]
        charts.append(Chart(say.SETTLING_TITLE, iterations.labels, settling, say.LARGEST_CHANGE, log_y=True))
    no_start = Notice(say.NO_START, problem.in_use.total() <= 0, not start.is_used.any(), at=start.mean)
    start_sheet, peak_sheet, *checking_sheets = found.sheets
    each_age = [columns[name] for name in ("share", "count", "mean", "sd")]
    return assemble(
        case,
        report=_report(found, groups, merged, Table(ages, each_age, caption=words_report.EACH_AGE)),
        details=[
            *charts,
            Table(ages, [block for block in columns.values() if block not in each_age], caption=say.PRECISION_CAPTION),
            Figures(statistics, say.STATISTICS_CAPTION.format(say.SD_NAMES[problem.sd_rule])),
        ],
        inputs=[
            Table(ages, [*start.entered, *found.start_share], caption=say.START_CAPTION),
            measured_figures(sampled),
            classes.table(key_words.LENGTHS_CAPTION),
        ],
        workings=[start_sheet, peak_sheet, groups.sheet, *checking_sheets],
        notices=[
            *classes.notices,
            *start.notices(classes),
            classes.no_fish_notice(),
            no_start,
            *sample_notices(sampled, classes),
            *found.notices,
            *_group_notices(found, groups, merged),
        ],
        tables=_tables(found, groups, columns),
        about=[*say.ABOUT, say.SD_RULES[problem.sd_rule], say.LIKELIHOODS[likelihood]],
    )


def _tables(found: Mixed, groups: Groups, columns: dict[str, Block]) -> dict[str, pd.DataFrame]:
    """Return the result tables. `length_at_age` is in the form that other methods take as an input."""
    problem = found.problem
    classes = problem.classes
    fit = found.fit
    by_age = {"age": problem.ages.labels.values}
    values = {name: block.values for name, block in columns.items()}
    sizes = {name: values[name] for name in ("mean", "sd", "n")}
    limits = {"lower": classes.lower.values, "upper": classes.upper.values}
    by_class = {"count": problem.counted.values, "fitted": only_where(fit.has_result.value, fit.fitted.values)}
    return {
        "ages": result_table(by_age, values, where=found.is_used),
        "groups": result_table(by_age, {"last_age": groups.last_age, **groups.columns}, where=groups.is_leading),
        "fit": summary_table(fit.statistics),
        "classes": result_table(limits, by_class, where=classes.is_used),
        "length_at_age": result_table(by_age, sizes, where=found.shape.present.values),
    }


def _report(found: Mixed, groups: Groups, merged: Block, each_age: Table) -> Report:
    """Return the first sheet, which reports the share of each group of ages that the lengths can tell apart."""
    columns = groups.columns
    rule = say.SD_NAMES[found.problem.sd_rule]
    size = found.problem.measured
    commonest = commonest_age(columns["count"], groups.last_age, groups.pools)
    with_limits = columns["ci_high"].total() > 0
    has_limits = columns["ci_high"].numbers.any()
    return Report(
        figure=columns["share"],
        sections=[Table(found.problem.ages, [groups.name, *columns.values()], caption=words_report.CAPTION)],
        chart=replace(share_chart(columns["share"], columns, groups.bars), x=groups.name, x_title=age_words.AGE),
        assumptions=[phrase(words_report.ASSUMED.format(rule), size=size)],
        paragraph=[
            words_report.METHOD.format(rule),
            phrase(words_report.WERE_SUMMED).only_if(merged > 0, merged.value > 0),
            *commonest.phrases,
            commonest.interval(columns["ci_low"], columns["ci_high"]),
            phrase(words_report.INTERVALS, size=size).only_if(with_limits, has_limits),
            words_report.LIMITS,
        ],
        others=[each_age],
    )


def _merged_share(found: Mixed, groups: Groups) -> Block:
    """Return the share of the fish that are in groups of more than one age."""
    count = groups.columns["count"]
    formula = ratio(SUMPRODUCT((groups.size.over() > 1) * 1, count.over()), found.numbers.total())
    expected = divide(count.numbers[groups.size.values > 1].sum(), found.numbers.values.sum())
    return working(words_report.MERGED_FISH, (), formula, expected)


def _group_notices(found: Mixed, groups: Groups, merged: Block) -> list[Notice]:
    """Return the notices of merged ages and uncertain shares, each a caution only if it harms the result.

    Merged ages are reported as a sum, so they matter only if `merged`, their share of the fish, is over a half. An
    uncertain share matters only if it is sizeable and its interval still reaches 0.
    """
    most = constant(words_report.MOST_MERGED, 0.5)
    summed = replace(found.merging, remark=found.merging.remark.saying(words_report.SUMMED))
    share = groups.columns["share"]
    low = groups.columns["ci_low"]
    vague = found.uncertain
    absent = constant(words_report.ABSENT, 0.001)
    sizeable = constant(words_report.SIZEABLE, 0.1)
    may_be_0 = AND(ISNUMBER(low), N(low) < absent, ROUND(N(share), DECIMALS) > sizeable)
    could_be_0 = (low.values < absent.value) & (np.round(share.values, DECIMALS) > sizeable.value)
    assert isinstance(vague.when, Expr)
    either = replace(vague, when=OR(vague.when, may_be_0), holds=np.asarray(vague.holds) | could_be_0)
    return [
        *caution_if(summed, ROUND(merged, DECIMALS) > most, round(merged.value, DECIMALS) > most.value),
        *caution_if(either, may_be_0, could_be_0),
    ]


def _length_columns(found: Mixed) -> dict[str, Block]:
    """Return each age's mean and SD with the standard errors. An age that has no fish has no length.

    `n` is the number of aged fish that would give the mean as precisely, which the next method needs.
    """
    present = found.shape.present > 0
    is_present = found.shape.present.values > 0
    axes = found.numbers.axes

    def if_present(term: Term, block: Block) -> Block:
        return answer(term, axes, shown_if(present, block), only_where(is_present, block.values))

    mean = if_present(age_words.MEAN_LENGTH, found.curves.mean)
    sd = if_present(age_words.SD_LENGTH, found.curves.sd)
    share_se, mean_se, sd_se = map(echoed, found.errors)
    worth = shown_if(AND(ISNUMBER(sd), N(mean_se) > 0), (sd / mean_se) ** 2)
    n = answer(say.WORTH, axes, worth, only_where(mean_se.values > 0, np.square(divide(sd.values, mean_se.values))))
    return {"share_se": share_se, "mean": mean, "mean_se": mean_se, "sd": sd, "sd_se": sd_se, "n": n}
