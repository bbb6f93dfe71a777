"""`growth`: the growth curve and length at age from aged fish, and a curve against tagged fish."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from workbook_engine.book import Block, Chart, Figures, Section, Series, Sheet, Table, answer, fixed_axis, working
from workbook_engine.book.functions import AND, IF, NOT, N
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.fishery.growth_curve import words as curve_words
from workbook_engine.formats.format1.fishery.growth_curve.cells import growth
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.methods.growth import words as say_then
from workbook_engine.formats.format1.methods.growth.sheet_fit import GrowthFit, growth_fit
from workbook_engine.formats.format1.methods.growth.sheet_sample import AgedSample, aged_sample
from workbook_engine.formats.format1.methods.growth.sheet_spread import spread_at_age
from workbook_engine.formats.format1.methods.growth.sheet_tags import tagged_fish
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.methods.growth import words as say
from workbook_engine.methods.growth import words_tags as growth_tags
from workbook_engine.methods.growth.layout import _at_age
from workbook_engine.methods.growth.sheet_sample import Lengths

_CHART_POINTS = 31


@dataclass
class _Contents:
    """A workbook may hold a fit, a check against tags, or both."""

    results: list[Section] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    inputs: list[Section] = field(default_factory=list)
    workings: list[Sheet] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)


def layout(case: Case) -> Layout:
    contents = _Contents()
    if case.whole("rows") == 0:
        main = _add_tags(case, contents, None)
    else:
        fit = _add_fit(case, contents)
        main = fit.value
        if case.whole("tagged"):
            _add_tags(case, contents, fit if case.choice("curve") == "fitted" else None)
    about = [*(say_then.ABOUT if case.whole("rows") else ()), *([growth_tags.ABOUT] if case.whole("tagged") else ())]
    return assemble(case, **vars(contents), answer=main, about=about)


def _add_fit(case: Case, contents: _Contents) -> GrowthFit:
    sample, steps, means = aged_sample(case), case.size("iterations"), case.flag("means")
    fit, spread = growth_fit(sample, steps, means=means), spread_at_age(sample, steps)
    ages, columns = sample.ages, _at_age(sample, fit, by_year=case.choice("age_classes") == "year")
    statistics = [answer(b.term, (), b, b.values, scale=b.scale) for b in fit.statistics.values()]
    chart, chart_sheet = _growth_chart(sample, fit)
    contents.results += [
        Table(fit.value.axes[0], [fit.value, fit.se], caption=curve_words.GROWTH_CAPTION),
        Figures(statistics, gap=0),
        Table(ages, [*columns.values(), *spread.by_age.values(), spread.passed_on], caption=say.AGES_CAPTION),
        Figures(list(spread.parameters.values()), say.SD_CAPTION),
    ]
    sds = [Series(block) for block in (columns["sd"], *spread.by_age.values())]
    contents.charts += [chart, Chart(say.SD_TITLE, ages.labels, sds, age_words.SD_LENGTH.with_unit())]
    contents.inputs.append(sample.table)
    contents.workings += [sample.sheet, *fit.sheets, *spread.sheets, chart_sheet]
    contents.notices += [*sample.notices, *fit.notices, *spread.notices]

    by_age, has_fish = {"age": ages.labels.values}, sample.means.n.values > 0
    values = {name: block.values for name, block in (columns | spread.by_age).items()}
    passed_on = {"mean": values["mean"], "sd": spread.passed_on.values, "n": values["n"]}
    contents.tables |= {
        "parameters": result_table({"name": ["linf", "k", "t0"]}, {"value": fit.value, "se": fit.se}),
        "ages": result_table(by_age, values, where=has_fish),
        "fit": summary_table(fit.statistics),
        "sd_parameters": summary_table(spread.parameters),
        "length_at_age": result_table(by_age, passed_on, where=has_fish),
    }
    return fit


def _growth_chart(sample: AgedSample, fit: GrowthFit) -> tuple[Chart, Sheet]:
    """A scatter chart cannot skip a spare row, so those repeat the mean of the youngest age."""
    ages, run = sample.ages, fit.run

    def plotted(lengths: Lengths) -> list[Block]:
        pairs = (lengths.age, sample.means.age), (lengths.length, sample.means.length)
        return [
            working(
                block.term,
                block.axes,
                IF(lengths.n > 0, block, mean.at(ages, 0)),
                np.where(lengths.n.values > 0, block.values, mean.values[0]),
            )
            for block, mean in pairs
        ]

    (fish_age, fish_length), (mean_age, mean) = plotted(sample.fish), plotted(sample.means)
    along = fixed_axis(say.PART_OF_RANGE, np.linspace(0, 1, _CHART_POINTS).round(4).tolist())
    since, times = along.labels * run.furthest, along.labels.values * run.furthest.value
    age = working(say.AGE, (along,), fit.youngest + since, fit.youngest.value + times)
    curve = working(say.FITTED, (along,), run.at(since), run.values_at(times), scale=run.best.rise.scale)
    series = [
        Series(fish_length, "point", say.EACH_FISH, fish_age),
        Series(mean, "point", x=mean_age),
        Series(curve, "line"),
    ]
    sections: list[Section] = [
        Table(along, [age, curve], caption=say.FITTED),
        Table(ages, [mean_age, mean], caption=say.BY_AGE),
        Table(fish_age.axes[0], [fish_age, fish_length], caption=say.EACH_FISH),
    ]
    chart = Chart(say.GROWTH_CHART, age, series, common.LENGTH.with_unit(), scatter=True)
    return chart, Sheet(say.CHART_SHEET, say.CHART_SHEET, sections, say_then.CHART_NOTE)


def _add_tags(case: Case, contents: _Contents, fit: GrowthFit | None) -> Block:
    """Against the fitted curve, or without `fit` against one that is typed in."""
    curve = fit or growth(case)
    tags = tagged_fish(case, curve.linf, curve.k)
    # The table of aged fish is long, and would push the others out of sight.
    contents.inputs[:0] = [tags.table] if fit else [Figures([curve.linf, curve.k], growth_tags.CURVE), tags.table]
    if not fit:
        missing, is_missing = (
            NOT(AND(N(curve.linf) > 0, N(curve.k) > 0)),
            not (curve.linf.value > 0 and curve.k.value > 0),
        )
        contents.notices.append(Notice(growth_tags.NO_CURVE, missing, is_missing))
    contents.results.append(Figures(list(tags.summary.values()), growth_tags.SUMMARY[fit is not None]))
    contents.charts.append(tags.chart)
    contents.workings.append(tags.sheet)
    contents.notices += tags.notices
    by_fish = {name: block.values for name, block in tags.by_fish.items()}
    contents.tables |= {
        "tagged": result_table({"fish": tags.table.rows}, by_fish, where=tags.is_used),
        "tagged_summary": summary_table(tags.summary),
    }
    return tags.by_fish["curve_years"]
