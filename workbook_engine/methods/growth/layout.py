"""Lay out the workbook of `growth`: a curve fitted to aged fish, a curve checked against tagged fish, or both."""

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
from workbook_engine.frame.shown_cells import echoed, shown_columns, shown_when
from workbook_engine.methods.growth import words as say
from workbook_engine.methods.growth import words_tags as growth_tags
from workbook_engine.methods.growth.notices_slips import slips
from workbook_engine.methods.growth.numerics_precision import DECIMALS
from workbook_engine.methods.growth.sheet_fit import GrowthFit, growth_fit
from workbook_engine.methods.growth.sheet_results import Limits, confidence_limits, growth_charts, report
from workbook_engine.methods.growth.sheet_sample import AgedSample, aged_sample
from workbook_engine.methods.growth.sheet_spread import Spread, spread_at_age
from workbook_engine.methods.growth.sheet_tags import Tags, tagged_fish
from workbook_engine.text import Text


@dataclass
class _Contents:
    """This gathers the parts of a workbook, to which the fit and the check against tags each add their own."""

    details: list[Section] = field(default_factory=list)
    inputs: list[Section] = field(default_factory=list)
    workings: list[Sheet] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)


def layout(case: Case) -> Layout:
    """Lay out the whole workbook. Where there are both kinds of fish, the fit leads the first sheet."""
    contents = _Contents()
    about: list[Text] = []
    # These two settings count the rows of each table, and are 0 for a table that the workbook lacks.
    has_aged_fish = bool(case.whole("rows"))
    has_tagged_fish = bool(case.whole("tagged"))
    if has_aged_fish:
        fit, first_sheet = _add_fit(case, contents)
        about += say.ABOUT
        if has_tagged_fish:
            curve_to_check = fit if case.choice("curve") == "fitted" else None
            tags = _add_tags(case, contents, curve_to_check)
            paragraph = [*first_sheet.paragraph, *tags.paragraph]
            first_sheet = replace(first_sheet, paragraph=paragraph, others=tags.sections)
            contents.details.append(tags.chart)
    else:
        first_sheet = _add_tags(case, contents, fit=None)
    if has_tagged_fish:
        about.append(growth_tags.ABOUT)
    return assemble(
        case,
        report=first_sheet,
        details=contents.details,
        inputs=contents.inputs,
        workings=contents.workings,
        notices=contents.notices,
        tables=contents.tables,
        about=about,
    )


def _add_fit(case: Case, contents: _Contents) -> tuple[GrowthFit, Report]:
    """Add the fitted curve and the spread of length at age to `contents`. Return the fit and its first sheet."""
    sample = aged_sample(case)
    steps = case.size("iterations")
    means = case.flag("means")
    fit = growth_fit(sample, steps, means=means)
    spread = spread_at_age(sample, steps)
    ages = sample.ages
    columns = _at_age(sample, fit, by_year=case.choice("age_classes") == "year")
    statistics = [answer(cell.term, (), cell, cell.values, scale=cell.scale) for cell in fit.statistics.values()]
    chart, fish_chart, chart_sheet = growth_charts(sample, fit)
    slip_checks = slips(sample, fit)
    limits = confidence_limits(fit)
    sd_series = [Series(block) for block in (columns["sd"], *spread.by_age.values())]
    contents.details += [
        fish_chart,
        Figures(statistics),
        Table(ages, [*columns.values(), *spread.by_age.values(), spread.passed_on], caption=say.AGES_CAPTION),
        Figures(list(spread.parameters.values()), say.SD_CAPTION),
        Chart(say.SD_TITLE, ages.labels, sd_series, age_words.SD_LENGTH.with_unit()),
    ]
    contents.inputs.append(sample.table)
    contents.workings += [sample.sheet, *fit.sheets, *spread.sheets, slip_checks.sheet, chart_sheet]
    contents.notices += [slip_checks.swapped, *sample.notices, *slip_checks.notices, *fit.notices, *spread.notices]
    contents.tables |= _fit_tables(sample, fit, limits, spread, columns)
    return fit, report(sample, fit, limits, list(columns.values()), chart, means=means)


def _fit_tables(
    sample: AgedSample, fit: GrowthFit, limits: Limits, spread: Spread, columns: dict[str, Block]
) -> dict[str, pd.DataFrame]:
    """Return the results of the fit. `length_at_age` is the one that other methods take from this workbook."""
    by_age = {"age": sample.ages.labels.values}
    has_fish = sample.means.n.values > 0
    values = {name: block.values for name, block in (columns | spread.by_age).items()}
    passed_on = {"mean": values["mean"], "sd": spread.passed_on.values, "n": values["n"]}
    estimates = {"value": fit.value, "se": fit.se, "low": limits.low, "high": limits.high}
    return {
        "parameters": result_table({"name": ["linf", "k", "t0"]}, estimates),
        "ages": result_table(by_age, values, where=has_fish),
        "fit": summary_table(fit.statistics),
        "sd_parameters": summary_table(spread.parameters),
        "length_at_age": result_table(by_age, passed_on, where=has_fish),
    }


def _at_age(sample: AgedSample, fit: GrowthFit, *, by_year: bool) -> dict[str, Block]:
    """Return each age's fish, their mean length and SD, and the curve's length, by their names in the results.

    An SD takes two fish. With `by_year` the fish of a class differ in age, so their mean age is shown too. The fitted
    curve counts its x from the youngest age.
    """
    means = sample.means
    sd = sample.sd
    used = means.n > 0
    is_used = means.n.values > 0
    shown = {"n": means.n}
    if by_year:
        shown["mean_age"] = means.age
    shown["mean"] = means.length
    columns = shown_columns(shown, used, is_used)
    columns["sd"] = shown_when(sd, ROUND(means.n, DECIMALS) >= 2, np.round(means.n.values, DECIMALS) >= 2)
    expected_length = fit.run.values_at(means.age.values - fit.youngest.value)
    expected_fitted = only_where(is_used & (fit.found.value > 0), expected_length)
    fitted = shown_if(AND(used, fit.found > 0), fit.run.at(means.age - fit.youngest))
    return columns | {"fitted": answer(say.FITTED, sd.axes, fitted, expected_fitted, scale=fit.run.best.rise.scale)}


def _add_tags(case: Case, contents: _Contents, fit: GrowthFit | None) -> Report:
    """Add the check against tagged fish to `contents`, and return its first sheet.

    The curve that is checked is `fit`, or without one a curve that is typed in.
    """
    curve = fit or growth(case)
    tags = tagged_fish(case, curve.linf, curve.k)
    # These inputs go first, since the table of aged fish is long and would push them out of sight.
    if fit:
        contents.inputs[:0] = [tags.table]
    else:
        contents.inputs[:0] = [Figures([curve.linf, curve.k], growth_tags.CURVE), tags.table]
        missing = NOT(AND(N(curve.linf) > 0, N(curve.k) > 0))
        is_missing = not (curve.linf.value > 0 and curve.k.value > 0)
        contents.notices.append(Notice(growth_tags.NO_CURVE, missing, is_missing))
    is_curve_fitted = fit is not None
    caption = growth_tags.SUMMARY[is_curve_fitted]
    contents.details.append(Figures(list(tags.summary.values()), caption))
    contents.workings.append(tags.sheet)
    contents.notices += tags.notices
    by_fish = {name: block.values for name, block in tags.by_fish.items()}
    contents.tables |= {
        "tagged": result_table({"fish": tags.table.rows}, by_fish, where=tags.is_used),
        "tagged_summary": summary_table(tags.summary),
    }
    return _tags_report(tags, curve.linf, curve.k, caption, names_curve=not is_curve_fitted)


def _tags_report(tags: Tags, linf: Block, k: Block, caption: Text, *, names_curve: bool) -> Report:
    """Return the report of the tagged fish's growth as a share of the growth that the curve predicts.

    `names_curve` adds a sentence that states Linf and K. It is false where the paragraph has just reported the fitted
    curve.
    """
    shown = {name: echoed(tags.summary[name]) for name in ("growth_ratio", "fish", "years_needed", "yearly_growth_cm")}
    growth_ratio = shown["growth_ratio"]
    result = phrase(growth_tags.RESULT, fish=shown["fish"], part=growth_ratio)
    paragraph: list[Phrase | Text] = []
    if names_curve:
        paragraph.append(phrase(growth_tags.METHOD, linf=linf, k=k))
    paragraph += [result.only_if(ISNUMBER(growth_ratio), not np.isnan(growth_ratio.value)), growth_tags.LIMITS]
    return Report(
        figure=growth_ratio,
        sections=[Figures(list(shown.values()), caption)],
        chart=tags.chart,
        assumptions=[phrase(growth_tags.CHECKED, linf=linf, k=k)],
        paragraph=paragraph,
    )
