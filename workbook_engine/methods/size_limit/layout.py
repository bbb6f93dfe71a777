"""This module puts together the workbook of `size-limit`: the yield, its error, and the test of the composition."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.book import Block, Chart, Figures, Rule, Section, Series, Table
from workbook_engine.book.functions import ISNUMBER
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.report import Report, phrase
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.frame.shown_cells import echoed
from workbook_engine.methods.size_limit import notices as checks
from workbook_engine.methods.size_limit import words as say
from workbook_engine.methods.size_limit import words_shape as size_limit_shape
from workbook_engine.methods.size_limit.sheet_cohort_curves import Curves, best_sd, curves, normal_cohorts
from workbook_engine.methods.size_limit.sheet_cohort_totals import cohort_totals
from workbook_engine.methods.size_limit.sheet_gain_error import GainError, gain_error
from workbook_engine.methods.size_limit.sheet_yields import Stock, Yields, stock, yields


def layout(case: Case) -> Layout:
    """Lay out the yield after the limit, its error, the comparison with normal cohorts, and the report."""
    given = stock(case)
    sd = case.input("sd", say.SD, (), Rule(0.01, 100))
    found = yields(case, given)
    cohorts = normal_cohorts(given)
    error = gain_error(case, given, found)
    best_fitting_sd, search_sheet = best_sd(cohorts)
    shape = curves(cohorts, sd, best_fitting_sd)
    totals = cohort_totals(cohorts, shape.sd, found.limit)

    shown = given.with_inputs.shown
    effect = {
        "limit_cm": shown(found.limit),
        "spared": shown(totals.spared),
        "first_loss": shown(found.first_loss),
        "first_share": shown(found.first_share),
        "break_even_year": found.break_even,
        "payback_year": found.payback,
        "net_gain": shown(found.net_gain),
        "gain": shown(found.gain),
    }
    approximation = {
        "best_sd": shown(best_fitting_sd),
        "sd": shown(shape.sd),
        "modes": shown(shape.modes),
        "spared_normal": shown(totals.spared_normal),
        "first_loss_normal": shown(totals.first_loss_normal),
    }
    by_year = {"relative_yield": shown(found.relative), "versus_before": shown(found.versus_before)}
    (years,) = found.relative.axes
    yield_chart, *shape_charts = _charts(found, shape)
    z = given.with_inputs.figure(say.Z, given.k * given.g, given.k.value * given.g.value)
    precision = Figures(list(error.shown.values()), say.PRECISION_CAPTION)
    years_table = Table(years, [by_year["versus_before"], by_year["relative_yield"]], caption=say.YEARS_CAPTION)
    return assemble(
        case,
        report=_report(given, found, error, z, yield_chart, [precision, years_table]),
        details=[
            Figures(list(effect.values()), say.EFFECT_CAPTION),
            Figures(list(approximation.values()), say.APPROXIMATION_CAPTION),
            *shape_charts,
        ],
        inputs=[given.figures(), error.inputs, Figures([sd], say.SHAPE_CAPTION)],
        workings=[found.sheet, error.sheet, search_sheet, shape.sheet, totals.sheet],
        notices=[
            *checks.input_notices(given),
            *checks.slip_notices(given, z),
            *checks.paying_notices(given, found),
            *error.notices,
            *checks.shape_notices(given, sd, shape),
        ],
        tables={
            "summary": summary_table(effect | error.shown | approximation | error.net),
            "years": result_table({"year": years}, by_year),
        },
        about=say.ABOUT,
    )


def _report(given: Stock, found: Yields, error: GainError, z: Block, chart: Chart, others: Sequence[Section]) -> Report:
    """Return the first sheet, whose main figure is the settled yield as a multiple of today's.

    That ratio says whether the limit pays. The paper's P, shown beside it, is a multiple of the lower yield just after
    the limit is raised.
    """
    shown = given.with_inputs.shown
    low, high = error.net.values()
    has_limits = error.has_net_limits
    net = shown(found.net_gain, say.BRIEF_NET)
    limit = shown(found.limit, say.BRIEF_LIMIT)
    loss = shown(found.first_loss)
    break_even = echoed(found.break_even)
    payback = echoed(found.payback)
    gain = shown(found.gain, say.BRIEF_GAIN)
    rates = phrase(say.RATES, k=given.k, f=given.f, g=given.g, z=z)
    return Report(
        figure=net,
        sections=[Figures([net, low, high, limit, loss, break_even, payback, gain], say.EFFECT_CAPTION)],
        chart=chart,
        assumptions=[phrase(say.RAISING, first=given.l0, limit=limit), rates],
        paragraph=[
            phrase(say.METHOD, first=given.l0, limit=limit, years=given.r),
            rates,
            phrase(say.RESULT, loss=loss, net=net),
            phrase(say.RECOVERS, year=break_even).only_if(ISNUMBER(break_even), not np.isnan(break_even.value)),
            phrase(say.INTERVAL, low=low, high=high).only_if(has_limits > 0, has_limits.value),
            phrase(say.NO_INTERVAL).only_if(has_limits < 1, not has_limits.value),
            say.LIMITS,
        ],
        others=others,
    )


def _charts(found: Yields, shape: Curves) -> list[Chart]:
    """Return the chart of the yield by year, then those of numbers and of weight by length under both models."""

    def both(exponential: Block, normals: Block) -> list[Series]:
        return [
            Series(exponential, "line", size_limit_shape.EXPONENTIAL),
            Series(normals, "line", size_limit_shape.NORMALS),
        ]

    course = [Series(found.versus_before, "line", say.WITH_LIMIT), Series(found.level, "line")]
    return [
        Chart(say.YIELD_CHART, found.level.axes[0].labels, course, say.YIELD_AXIS, scatter=True),
        Chart(say.NUMBERS_CHART, shape.length, both(*shape.numbers), say.NUMBERS_AXIS, scatter=True),
        Chart(say.WEIGHT_CHART, shape.length, both(*shape.yields), say.WEIGHT_AXIS, scatter=True),
    ]
