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
    mixture = mixed(case, classes, start, sampled, iterations, with_limits=True)
    problem = mixture.problem
    fit = mixture.fit
    groups = age_groups(mixture, case.lang)
    merged_share = _merged_share(mixture, groups)

    shown = composition(mixture.numbers, mixture.used, mixture.is_used)
    columns = {"count": shown.count, "share": shown.share, **_length_columns(mixture), **groups.age_limits}
    statistics = [
        shown_when(fit.statistics[name], fit.has_result > 0, fit.has_result.value)
        for name in ("deviance", "df", "p_value", "aic")
    ]
    fit_series = [Series(problem.counted), Series(fit.fitted, "line"), Series(fit.by_age, "line")]
    charts = [Chart(say.FIT_CHART, classes.midpoint, fit_series, common.FISH_AXIS)]
    if iterations and mixture.convergence is not None:
        settling = [Series(mixture.convergence, "line")]
        charts.append(Chart(say.SETTLING_TITLE, iterations.labels, settling, say.LARGEST_CHANGE, log_y=True))
    no_start = Notice(say.NO_START, problem.in_use.total() <= 0, not start.is_used.any(), at=start.mean)
    start_sheet, peak_sheet, *checking_sheets = mixture.sheets
    each_age = [columns[name] for name in ("share", "count", "mean", "sd")]
    return assemble(
        case,
        report=_report(mixture, groups, merged_share, Table(ages, each_age, caption=words_report.EACH_AGE)),
        details=[
            *charts,
            Table(ages, [block for block in columns.values() if block not in each_age], caption=say.PRECISION_CAPTION),
            Figures(statistics, say.STATISTICS_CAPTION.format(say.SD_NAMES[problem.sd_rule])),
        ],
        inputs=[
            Table(ages, [*start.entered, *mixture.start_share], caption=say.START_CAPTION),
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
            *mixture.notices,
            *_group_notices(mixture, groups, merged_share),
        ],
        tables=_tables(mixture, groups, columns),
        about=[*say.ABOUT, say.SD_RULES[problem.sd_rule], say.LIKELIHOODS[likelihood]],
    )


def _tables(mixture: Mixed, groups: Groups, columns: dict[str, Block]) -> dict[str, pd.DataFrame]:
    """Return the result tables. `length_at_age` is in the form that other methods take as an input."""
    problem = mixture.problem
    classes = problem.classes
    fit = mixture.fit
    by_age = {"age": problem.ages.labels.values}
    values = {name: block.values for name, block in columns.items()}
    sizes = {name: values[name] for name in ("mean", "sd", "n")}
    limits = {"lower": classes.lower.values, "upper": classes.upper.values}
    by_class = {"count": problem.counted.values, "fitted": only_where(fit.has_result.value, fit.fitted.values)}
    return {
        "ages": result_table(by_age, values, where=mixture.is_used),
        "groups": result_table(by_age, {"last_age": groups.last_age, **groups.columns}, where=groups.is_leading),
        "fit": summary_table(fit.statistics),
        "classes": result_table(limits, by_class, where=classes.is_used),
        "length_at_age": result_table(by_age, sizes, where=mixture.shape.present.values),
    }


def _report(mixture: Mixed, groups: Groups, merged_share: Block, each_age: Table) -> Report:
    """Return the first sheet, which reports the share of each group of ages that the lengths can tell apart."""
    columns = groups.columns
    sd_rule_name = say.SD_NAMES[mixture.problem.sd_rule]
    fish_measured = mixture.problem.measured
    commonest = commonest_age(columns["count"], groups.last_age, groups.pools)
    with_limits = columns["ci_high"].total() > 0
    has_limits = columns["ci_high"].numbers.any()
    return Report(
        figure=columns["share"],
        sections=[Table(mixture.problem.ages, [groups.name, *columns.values()], caption=words_report.CAPTION)],
        chart=replace(share_chart(columns["share"], columns, groups.bars), x=groups.name, x_title=age_words.AGE),
        assumptions=[phrase(words_report.ASSUMED.format(sd_rule_name), size=fish_measured)],
        paragraph=[
            words_report.METHOD.format(sd_rule_name),
            phrase(words_report.WERE_SUMMED).only_if(merged_share > 0, merged_share.value > 0),
            *commonest.phrases,
            commonest.interval(columns["ci_low"], columns["ci_high"]),
            phrase(words_report.INTERVALS, size=fish_measured).only_if(with_limits, has_limits),
            words_report.LIMITS,
        ],
        others=[each_age],
    )


def _merged_share(mixture: Mixed, groups: Groups) -> Block:
    """Return the share of the fish that are in groups of more than one age."""
    count = groups.columns["count"]
    formula = ratio(SUMPRODUCT((groups.size.over() > 1) * 1, count.over()), mixture.numbers.total())
    expected = divide(count.numbers[groups.size.values > 1].sum(), mixture.numbers.values.sum())
    return working(words_report.MERGED_FISH, (), formula, expected)


def _group_notices(mixture: Mixed, groups: Groups, merged: Block) -> list[Notice]:
    """Return the notices of merged ages and uncertain shares, each a caution only if it harms the result.

    Merged ages are reported as a sum, so they matter only if `merged`, their share of the fish, is over a half. An
    uncertain share matters only if it is sizeable and its interval still reaches 0.
    """
    most_merged = constant(words_report.MOST_MERGED, 0.5)
    summed = replace(mixture.merging, remark=mixture.merging.remark.saying(words_report.SUMMED))
    share = groups.columns["share"]
    low = groups.columns["ci_low"]
    uncertain = mixture.uncertain
    absent = constant(words_report.ABSENT, 0.001)
    sizeable = constant(words_report.SIZEABLE, 0.1)
    may_be_absent = AND(ISNUMBER(low), N(low) < absent, ROUND(N(share), DECIMALS) > sizeable)
    is_maybe_absent = (low.values < absent.value) & (np.round(share.values, DECIMALS) > sizeable.value)
    assert isinstance(uncertain.when, Expr)
    # A share that may be absent is named even if its standard error is small.
    either = replace(
        uncertain, when=OR(uncertain.when, may_be_absent), holds=np.asarray(uncertain.holds) | is_maybe_absent
    )
    return [
        *caution_if(summed, ROUND(merged, DECIMALS) > most_merged, round(merged.value, DECIMALS) > most_merged.value),
        *caution_if(either, may_be_absent, is_maybe_absent),
    ]


def _length_columns(mixture: Mixed) -> dict[str, Block]:
    """Return each age's mean and SD with the standard errors. An age that has no fish has no length.

    `n` is the number of aged fish that would give the mean as precisely, (SD / standard error)². The next method
    needs it.
    """
    present = mixture.shape.present > 0
    is_present = mixture.shape.present.values > 0
    axes = mixture.numbers.axes

    def if_present(term: Term, block: Block) -> Block:
        return answer(term, axes, shown_if(present, block), only_where(is_present, block.values))

    mean = if_present(age_words.MEAN_LENGTH, mixture.curves.mean)
    sd = if_present(age_words.SD_LENGTH, mixture.curves.sd)
    share_se, mean_se, sd_se = map(echoed, mixture.errors)
    worth = shown_if(AND(ISNUMBER(sd), N(mean_se) > 0), (sd / mean_se) ** 2)
    n = answer(say.WORTH, axes, worth, only_where(mean_se.values > 0, np.square(divide(sd.values, mean_se.values))))
    return {"share_se": share_se, "mean": mean, "mean_se": mean_se, "sd": sd, "sd_se": sd_se, "n": n}
