"""Lay out `vpa`, single-cohort analysis, as a workbook of its own or as a part of one."""

import numpy as np
import pandas as pd

from workbook_engine.book import Block, Figures, Section, Sheet
from workbook_engine.fishery.catch_at_age.notices import slip_notices
from workbook_engine.frame.assembly import assemble_alone
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.part import Part
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.shown_cells import shown_when
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_biomass as weighed
from workbook_engine.methods.vpa.analysis import Analysis, analyse
from workbook_engine.methods.vpa.notices import stock_notices
from workbook_engine.methods.vpa.report import charts_of, report_of, source_of
from workbook_engine.methods.vpa.sheet_entries import recent_years_of
from workbook_engine.methods.vpa.sheet_weights import KG_PER_TONNE
from workbook_engine.methods.vpa.sheet_years import Marks, marks_of

# Where an earlier part gives the catch, no row can have slipped, and the running year has a label but no catch.
_ONLY_FOR_TYPED_CATCH = ("year_without_catch", "years_differ")


def layout(case: Case) -> Layout:
    return assemble_alone(case, part(case))


def part(case: Case) -> Part:
    """Put the report, the inputs, the workings, the checks and the results around the analysis."""
    analysis = analyse(case)
    marks = marks_of(case, analysis.data, analysis.from_catch, analysis.recruited.least_from_catch)
    notices = _notices(analysis)
    if case.is_fed("catch"):
        notices = [notice for notice in notices if notice.code not in _ONLY_FOR_TYPED_CATCH]
    about = [
        say.ABOUT,
        say.ABOUT_TERMINAL[analysis.convention].format(years=say.years_before(recent_years_of(case))),
        source_of(analysis.convention),
        say.ABOUT_PLUS_GROUP,
    ]
    if analysis.tonnes:
        about.append(weighed.ABOUT)
    return Part(
        report=report_of(analysis, marks),
        details=[*charts_of(analysis), *analysis.run.details],
        inputs=_inputs(analysis),
        workings=_workings(analysis),
        notices=notices,
        tables=_tables(analysis, marks),
        about=about,
        offers=_offers(analysis, marks),
    )


def _inputs(analysis: Analysis) -> list[Section]:
    """Return the sections of the Input sheet, with the cells that most users leave alone at its foot."""
    entered = analysis.entered
    run = analysis.run
    sections = [Figures([*run.conditions, *entered.conditions], say.ASSUMPTIONS), *entered.inputs, *run.inputs]
    optional = [*run.optional, entered.through_key]
    if analysis.left_out:
        sections.append(analysis.left_out.entered)
    if analysis.intervals:
        optional.append(analysis.intervals.key_error)
    return [*sections, Figures(optional, say.OPTIONAL)]


def _workings(analysis: Analysis) -> list[Sheet]:
    """List the sheets behind the report, beginning with the results in weight and in number."""
    sheets = [*analysis.tonnes.sheets] if analysis.tonnes else []
    sheets += [analysis.fish.sheet, *analysis.entered.sheets, *analysis.run.sheets]
    sheets += [analysis.recruited.sheet, analysis.last.sheet]
    if analysis.intervals:
        sheets.append(analysis.intervals.sheet)
    if analysis.left_out:
        sheets.append(analysis.left_out.sheet)
    if analysis.retrospective:
        sheets += analysis.retrospective.sheets
    return sheets


def _notices(analysis: Analysis) -> list[Notice]:
    """List the checks from the inputs to the results, so that the verdict names a cause before its effects."""
    entered = analysis.entered
    scatter = entered.scatter
    has_biomass = entered.weights is not None
    notices = [*analysis.data.notices]
    if entered.weights:
        notices += entered.weights.notices
    notices += slip_notices(analysis.data, scatter)
    if analysis.left_out:
        notices += analysis.left_out.notices
    notices += analysis.run.notices
    notices += stock_notices(entered.classes, analysis.run, entered.plus_group, scatter.noisy, has_biomass=has_biomass)
    if analysis.retrospective:
        notices += analysis.retrospective.notices
    return [*notices, *analysis.recruited.notices]


def _tables(analysis: Analysis, marks: Marks) -> dict[str, pd.DataFrame]:
    """Return the result tables by name. docs/methods/vpa.md lists their columns under "Result"."""
    data = analysis.data
    fish = analysis.fish
    years = {"number": fish.total, "mean_f": fish.mean_f, "recruits": fish.recruits}
    tables = {
        "recruits": analysis.recruited.table,
        "stock": data.long_table({"number": fish.stock, "f": fish.f}),
        "years": result_table(
            {"year": data.years},
            {**years, **_in_kg(analysis), "provisional": marks.is_provisional},
            where=fish.total.values > 0,
        ),
        "at_age": analysis.last.table,
        **analysis.run.tables,
    }
    if analysis.retrospective:
        tables["retrospective"] = analysis.retrospective.table
    return tables


def _in_kg(analysis: Analysis) -> dict[str, object]:
    """Return the columns that weights add to the result `years`. An interval stands in the last year alone."""
    tonnes = analysis.tonnes
    if tonnes is None:
        return {}
    whole_catch = analysis.left_out.whole_catch if analysis.left_out else tonnes.catch
    columns: dict[str, object] = {
        "biomass_kg": tonnes.total.values * KG_PER_TONNE,
        "ssb_kg": tonnes.spawning.values * KG_PER_TONNE,
        "catch_kg": tonnes.catch.values * KG_PER_TONNE,
        "exploitation": tonnes.exploitation,
        "rps": tonnes.per_spawner,
        "whole_catch_kg": whole_catch.values * KG_PER_TONNE,
    }
    if analysis.intervals:
        is_last = analysis.data.years_left.values == 1
        for name, end in analysis.intervals.ends.items():
            columns[f"{name}_kg"] = np.where(is_last, end.value * KG_PER_TONNE, np.nan)
    return columns


def _offers(analysis: Analysis, marks: Marks) -> dict[str, Block]:
    """Name the blocks that later parts may take up. Each looks empty where there is nothing."""
    data = analysis.data
    rates = dict(analysis.last.rates)
    offers = {
        # The name "f" is taken by the F of every year and age.
        "current_f": rates.pop("f"),
        **rates,
        "recruits": analysis.fish.recruits,
        "f": analysis.fish.f,
        "catch_at_age": shown_when(data.catch, data.in_use, data.is_in_use),
        "mark": marks.shown,
        "last_year": analysis.span.last,
    }
    tonnes = analysis.tonnes
    if tonnes:
        offers |= {
            "biomass": tonnes.total,
            "ssb": tonnes.spawning,
            "catch": analysis.left_out.whole_catch if analysis.left_out else tonnes.catch,
            "exploitation": tonnes.exploitation,
            "rps": tonnes.per_spawner,
        }
    if analysis.intervals:
        offers |= analysis.intervals.ends
    return offers
