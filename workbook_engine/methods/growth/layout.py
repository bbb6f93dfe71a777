"""`growth`: the growth curve and length at age from aged fish, and a curve against tagged fish."""

from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Chart, Figures, Section, Series, Sheet, Table, answer
from workbook_engine.book.functions import AND, ISNUMBER, NOT, ROUND, N, shown_if
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.fishery.growth_curve.cells import growth
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.frame.shown_cells import echoed, shown_columns
from workbook_engine.methods.growth import words as say
from workbook_engine.methods.growth import words_tags as growth_tags
from workbook_engine.methods.growth.notices_slips import slips
from workbook_engine.methods.growth.sheet_fit import GrowthFit, growth_fit
from workbook_engine.methods.growth.sheet_results import growth_charts, limits, report
from workbook_engine.methods.growth.sheet_sample import AgedSample, aged_sample
from workbook_engine.methods.growth.sheet_spread import spread_at_age
from workbook_engine.methods.growth.sheet_tags import tagged_fish
from workbook_engine.text import Text


@dataclass
class _Contents:
    """A workbook may hold a fit, a check against tags, or both."""

    details: list[Section] = field(default_factory=list)
    inputs: list[Section] = field(default_factory=list)
    workings: list[Sheet] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)


def layout(case: Case) -> Layout:
    contents = _Contents()
    if case.whole("rows"):
        fit, first = _add_fit(case, contents)
    else:
        fit, first = (None, _add_tags(case, contents, None))
    if fit and case.whole("tagged"):
        tags = _add_tags(case, contents, fit if case.choice("curve") == "fitted" else None)
        first = replace(first, paragraph=[*first.paragraph, *tags.paragraph], others=tags.sections)
        contents.details.append(tags.chart)
    about = [*(say.ABOUT if case.whole("rows") else ()), *([growth_tags.ABOUT] if case.whole("tagged") else ())]
    return assemble(case, **vars(contents), report=first, about=about)


def _add_fit(case: Case, contents: _Contents) -> tuple[GrowthFit, Report]:
    sample = aged_sample(case)
    steps = case.size("iterations")
    means = case.flag("means")
    fit = growth_fit(sample, steps, means=means)
    spread = spread_at_age(sample, steps)
    ages = sample.ages
    columns = _at_age(sample, fit, by_year=case.choice("age_classes") == "year")
    statistics = [answer(b.term, (), b, b.values, scale=b.scale) for b in fit.statistics.values()]
    chart, fish_chart, chart_sheet = growth_charts(sample, fit)
    slipped = slips(sample, fit)
    limited = limits(fit)
    sds = [Series(block) for block in (columns["sd"], *spread.by_age.values())]
    contents.details += [
        fish_chart,
        Figures(statistics),
        Table(ages, [*columns.values(), *spread.by_age.values(), spread.passed_on], caption=say.AGES_CAPTION),
        Figures(list(spread.parameters.values()), say.SD_CAPTION),
        Chart(say.SD_TITLE, ages.labels, sds, age_words.SD_LENGTH.with_unit()),
    ]
    contents.inputs.append(sample.table)
    contents.workings += [sample.sheet, *fit.sheets, *spread.sheets, slipped.sheet, chart_sheet]
    contents.notices += [slipped.swapped, *sample.notices, *slipped.notices, *fit.notices, *spread.notices]

    by_age = {"age": ages.labels.values}
    has_fish = sample.means.n.values > 0
    values = {name: block.values for name, block in (columns | spread.by_age).items()}
    passed_on = {"mean": values["mean"], "sd": spread.passed_on.values, "n": values["n"]}
    contents.tables |= {
        "parameters": result_table(
            {"name": ["linf", "k", "t0"]}, {"value": fit.value, "se": fit.se, "low": limited[1], "high": limited[2]}
        ),
        "ages": result_table(by_age, values, where=has_fish),
        "fit": summary_table(fit.statistics),
        "sd_parameters": summary_table(spread.parameters),
        "length_at_age": result_table(by_age, passed_on, where=has_fish),
    }
    return fit, report(sample, fit, limited, list(columns.values()), chart, means=means)


def _at_age(sample: AgedSample, fit: GrowthFit, *, by_year: bool) -> dict[str, Block]:
    means = sample.means
    sd = sample.sd
    used = means.n > 0
    is_used = means.n.values > 0
    shown = {"n": means.n, **({"mean_age": means.age} if by_year else {}), "mean": means.length}
    columns = shown_columns(shown, used, is_used)
    has_sd = np.round(means.n.values, 6) >= 2
    columns["sd"] = answer(
        sd.term, sd.axes, shown_if(ROUND(means.n, 6) >= 2, sd), only_where(has_sd, sd.values), scale=sd.scale
    )
    on_curve = only_where(is_used & (fit.found.value > 0), fit.run.values_at(means.age.values - fit.youngest.value))
    fitted = shown_if(AND(used, fit.found > 0), fit.run.at(means.age - fit.youngest))
    return columns | {"fitted": answer(say.FITTED, sd.axes, fitted, on_curve, scale=fit.run.best.rise.scale)}


def _add_tags(case: Case, contents: _Contents, fit: GrowthFit | None) -> Report:
    """Against the fitted curve, or without `fit` against one that is typed in."""
    curve = fit or growth(case)
    tags = tagged_fish(case, curve.linf, curve.k)
    # The table of aged fish is long, and would push the others out of sight.
    if fit:
        contents.inputs[:0] = [tags.table]
    else:
        contents.inputs[:0] = [Figures([curve.linf, curve.k], growth_tags.CURVE), tags.table]
    if not fit:
        missing = NOT(AND(N(curve.linf) > 0, N(curve.k) > 0))
        is_missing = not (curve.linf.value > 0 and curve.k.value > 0)
        contents.notices.append(Notice(growth_tags.NO_CURVE, missing, is_missing))
    contents.details.append(Figures(list(tags.summary.values()), growth_tags.SUMMARY[fit is not None]))
    contents.workings.append(tags.sheet)
    contents.notices += tags.notices
    by_fish = {name: block.values for name, block in tags.by_fish.items()}
    contents.tables |= {
        "tagged": result_table({"fish": tags.table.rows}, by_fish, where=tags.is_used),
        "tagged_summary": summary_table(tags.summary),
    }
    shown = {name: echoed(tags.summary[name]) for name in ("growth_ratio", "fish", "years_needed", "yearly_growth_cm")}
    compared = shown["growth_ratio"]
    checked = phrase(growth_tags.CHECKED, linf=curve.linf, k=curve.k)
    result = phrase(growth_tags.RESULT, fish=shown["fish"], part=compared)
    paragraph: list[Phrase | Text] = [
        result.only_if(ISNUMBER(compared), not np.isnan(compared.value)),
        growth_tags.LIMITS,
    ]
    figures = Figures(list(shown.values()), growth_tags.SUMMARY[fit is not None])
    if fit:
        opening = []
    else:
        opening = [phrase(growth_tags.METHOD, linf=curve.linf, k=curve.k)]
    return Report(
        figure=compared, sections=[figures], chart=tags.chart, assumptions=[checked], paragraph=[*opening, *paragraph]
    )
