"""Lay out `forecast`: the stock and its catch in the years ahead, under several choices of F and of releases."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Figures, Section, Sheet, Table
from workbook_engine.book.functions import AVERAGE, ratio
from workbook_engine.fishery.at_age import notices as trust
from workbook_engine.frame.assembly import assemble_alone
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.part import Part
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast.notices import forecast_notices, input_notices
from workbook_engine.methods.forecast.notices_recruits import past_notices, stocking_notices
from workbook_engine.methods.forecast.numerics import KG_PER_TONNE
from workbook_engine.methods.forecast.sheet_choices import Plans, plans
from workbook_engine.methods.forecast.sheet_comparison import Comparison, cell_of, compare_fishing, compare_releases
from workbook_engine.methods.forecast.sheet_sentences import (
    YearNames,
    findings,
    further_assumptions,
    main_assumptions,
    year_names,
)
from workbook_engine.methods.forecast.sheet_start import Start
from workbook_engine.text import Term

_MOST_LOST = 0.05  # of the spawners, past an oldest age that is no plus group


@dataclass(frozen=True)
class _Shown:
    """This is what one comparison of scenarios adds to the workbook."""

    headline: list[Table] = field(default_factory=list)
    phrases: list[Phrase] = field(default_factory=list)
    details: list[Section] = field(default_factory=list)
    sheets: list[Sheet] = field(default_factory=list)
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)


def layout(case: Case) -> Layout:
    """Lay out the workbook."""
    return assemble_alone(case, part(case))


def part(case: Case) -> Part:
    """Make all that the method adds to a workbook.

    It reports each scenario's catch in the second year ahead, the first that management can reach. The advice is that
    of the first scenario.
    """
    start = Start(case)
    rates = start.rates
    scenarios = plans(case, start)
    years = year_names(start, case.lang)
    fishing = compare_fishing(start, scenarios.fishing)
    by_f = _fishing_shown(start, fishing, years)
    by_release = _releases_shown(start, scenarios, years)
    first_catch, *_, scenario_f = by_f.headline[0].columns
    advice = {
        "advice_catch": cell_of(first_catch, 0),
        "advice_year": cell_of(start.years.labels, 1, say.ADVICE_YEAR),
        "advice_f": cell_of(scenario_f, 0),
    }
    assumptions = [phrase(say.SAID_F, first=years.first, second=years.second), *main_assumptions(start)]
    method = phrase(say.SAID_METHOD, last=years.last)
    past_sheets = [start.past.sheet()] if start.past else []
    return Part(
        report=Report(
            first_catch,
            by_f.headline,
            fishing.chart(say.CATCH_CHART, fishing.catch),
            assumptions=assumptions,
            paragraph=[
                method,
                *assumptions,
                *further_assumptions(start),
                *by_f.phrases,
                *by_release.phrases,
                say.SAID_LIMITS,
            ],
            others=[
                *by_release.headline,
                fishing.table(fishing.catch, say.BY_YEAR),
                fishing.table(fishing.ssb, say.BY_YEAR),
            ],
        ),
        details=[*by_f.details, *by_release.details],
        inputs=_inputs(start, scenarios),
        workings=[rates.sheet(), *past_sheets, start.sheet(), *scenarios.sheets, *by_f.sheets, *by_release.sheets],
        notices=[
            *trust.input_notices(rates),
            *past_notices(start),
            *input_notices(start, scenarios),
            *stocking_notices(case, start),
            *trust.rate_notices(rates),
            *forecast_notices(start, scenarios, fishing),
            trust.lost_with_oldest(rates, fished=True, most=_MOST_LOST),
        ],
        tables=by_f.tables | by_release.tables | {"summary": _summary(start, advice)},
        about=say.ABOUT,
        offers={"catch": fishing.catch, "ssb": fishing.ssb, **advice},
    )


def _inputs(start: Start, chosen: Plans) -> list[Section]:
    """Return the sections of the Input sheet."""
    return [
        Figures(start.cells("last_year")),
        start.rates.table(),
        *chosen.inputs,
        Figures(start.cells("stocked", "stocking_efficiency"), say.STOCKING_CAPTION),
        Figures(start.cells("limit", "ban"), say.RULE_CAPTION),
        Figures(start.cells("recruits", "rps", "breakpoint"), say.RECRUITMENT_CAPTION),
        *(start.past.inputs() if start.past else []),
    ]


def _fishing_shown(start: Start, fishing: Comparison, years: YearNames) -> _Shown:
    """Compare the choices of F by their catch and spawning stock.

    The first year ahead has current F in every scenario, so the first and the mean catch begin with the second.
    """
    years_ahead = start.years
    choices = fishing.choices
    catch = fishing.catch
    ssb = fishing.ssb
    current_f = start.rates.current_f
    first_catch = fishing.column(say.FIRST_CATCH, catch.at(years_ahead, 1), catch.values[1], catch.scale)
    mean = AVERAGE(catch.span(years_ahead, 1, years_ahead.size))
    mean_catch = fishing.column(say.MEAN_CATCH, mean, catch.values[1:].mean(axis=0), catch.scale)
    final_ssb = fishing.column(say.FINAL_SSB, ssb.at(years_ahead, -1), ssb.values[-1])
    growth = ratio(ssb.at(years_ahead, -1), ssb.at(years_ahead, 0))
    ssb_ratio = fishing.column(say.SSB_RATIO, growth, divide(ssb.values[-1], ssb.values[0]))
    f = fishing.column(say.SCENARIO_F, choices.times * current_f, choices.times.values * current_f.value)

    is_ready = bool(start.rates.with_rates)
    is_split = start.past is not None and start.past.is_split.value > 0
    named = {"name": [name.en for name in choices.axis.labels.values], "f": f}
    scenarios = result_table({"scenario": choices.times}, named, where=(choices.used.values > 0) & is_ready)
    return _Shown(
        headline=[
            Table(choices.axis, [first_catch, mean_catch, final_ssb, ssb_ratio, f], caption=say.HEADLINE_CAPTION)
        ],
        phrases=findings(say.SAID_SCENARIO, choices, years, catch=first_catch, ssb=final_ssb),
        details=[
            fishing.table(fishing.biomass, say.BY_YEAR),
            fishing.table(fishing.recruits, say.BY_YEAR),
            fishing.chart(say.SSB_CHART, ssb),
        ],
        sheets=[one.sheet for one in fishing.each],
        tables={"years": fishing.results("scenario", is_ready=is_ready, split=is_split), "scenarios": scenarios},
    )


def _releases_shown(start: Start, chosen: Plans, years: YearNames) -> _Shown:
    """Compare the releases by the last year ahead, since a change takes years to reach the catch."""
    choices = chosen.releasing
    if choices is None:
        return _Shown()
    years_ahead = start.years
    releases = compare_releases(start, chosen.fishing, choices)
    present_release = start.used["stocked"]

    def at_end(term: Term, figure: Block) -> Block:
        return releases.column(term, figure.at(years_ahead, -1), figure.values[-1], figure.scale)

    released = releases.column(
        say.STOCKED, choices.times * present_release, choices.times.values * present_release.value
    )
    catch = at_end(say.FINAL_CATCH, releases.catch)
    ssb = at_end(say.FINAL_SSB, releases.ssb)
    columns = [released, at_end(say.WILD_RECRUITS, releases.wild), at_end(say.STOCKED_RECRUITS, releases.stocked)]
    by_year = [releases.catch, releases.ssb, releases.wild, releases.stocked]
    return _Shown(
        headline=[Table(choices.axis, [*columns, catch, ssb], caption=say.RELEASES_CAPTION)],
        phrases=findings(say.SAID_RELEASES, choices, years, catch=catch),
        details=[
            *(releases.table(figure, say.BY_YEAR_AND_RELEASE) for figure in by_year),
            releases.chart(say.RELEASES_CHART, releases.catch),
        ],
        sheets=[one.sheet for one in releases.each],
        tables={"releases": releases.results("release_times", is_ready=bool(start.rates.with_rates), split=True)},
    )


def _summary(start: Start, advice: dict[str, Block]) -> pd.DataFrame:
    """Return the catch to report and the recruitment that it rests on. A figure that is not used is NaN."""
    used = start.used
    is_stocked = used["stocked"].value > 0
    # The past years count only while no recruitment is typed.
    past = start.past if start.untyped.value else None
    figures = {
        "advice_year": advice["advice_year"].value,
        "advice_catch_kg": advice["advice_catch"].value * KG_PER_TONNE,
        "recruits": np.nan if used["rps"].value else used["recruits"].value,
        "rps": used["rps"].value or np.nan,
        "recruits_from": past.first.value if past else np.nan,
        "recruits_to": past.last.value if past else np.nan,
        "stocked": used["stocked"].value,
        "stocking_efficiency": used["stocking_efficiency"].value if is_stocked else np.nan,
    }
    return summary_table(figures if start.rates.with_rates else {})
