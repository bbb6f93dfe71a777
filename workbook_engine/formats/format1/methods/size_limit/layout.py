"""`size-limit`: Yamanaka's yield after a size limit, its error, and the test of the exponential composition."""

import numpy as np

from workbook_engine.book import Block, Figures, Rule, Table
from workbook_engine.book.functions import AND, COUNT, NOT, ROUND
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.methods.size_limit import words as say_then
from workbook_engine.formats.format1.methods.size_limit.sheet_gain_error import gain_error
from workbook_engine.formats.format1.methods.size_limit.sheet_yields import stock
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.methods.size_limit import words as say
from workbook_engine.methods.size_limit.layout import _charts
from workbook_engine.methods.size_limit.sheet_cohort_curves import Curves, best_sd, curves, normal_cohorts
from workbook_engine.methods.size_limit.sheet_cohort_totals import cohort_totals
from workbook_engine.methods.size_limit.sheet_yields import Stock, Yields, yields

_DECIMALS = 9


def layout(case: Case) -> Layout:
    given, sd = stock(case), case.input("sd", say.SD, (), Rule(0.01, 100))
    found, cohorts = yields(case, given), normal_cohorts(given)
    error = gain_error(case, given, found)
    best, search_sheet = best_sd(cohorts)
    shape = curves(cohorts, sd, best)
    totals = cohort_totals(cohorts, shape.sd, found.limit)

    shown = given.once.shown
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
        "best_sd": shown(best),
        "sd": shown(shape.sd),
        "modes": shown(shape.modes),
        "spared_normal": shown(totals.spared_normal),
        "first_loss_normal": shown(totals.first_loss_normal),
    }
    by_year = {"relative_yield": shown(found.relative), "versus_before": shown(found.versus_before)}
    (years,) = found.relative.axes
    return assemble(
        case,
        results=[
            Figures(list(effect.values()), say.EFFECT_CAPTION),
            Figures(list(error.shown.values()), say.PRECISION_CAPTION),
            Figures(list(approximation.values()), say.APPROXIMATION_CAPTION),
            Table(years, list(by_year.values()), caption=say.YEARS_CAPTION),
        ],
        charts=_charts(found, shape),
        inputs=[given.figures(), error.inputs, Figures([sd], say.SHAPE_CAPTION)],
        workings=[found.sheet, error.sheet, search_sheet, shape.sheet, totals.sheet],
        notices=[
            *_input_notices(given),
            *_paying_notices(given, found),
            *error.notices,
            *_shape_notices(given, sd, shape),
        ],
        tables={
            "summary": summary_table(effect | error.shown | approximation),
            "years": result_table({"year": years}, by_year),
        },
        answer=by_year["relative_yield"],
        about=say.ABOUT,
    )


def _input_notices(given: Stock) -> list[Notice]:
    k, f, complete = given.k, given.f, given.complete
    steep = k * given.r * given.g > given.steepest, k.value * given.r.value * given.g.value > given.steepest.value
    above_total = AND(COUNT(k, f).eq(2), f > k), f.value > k.value
    return [
        Notice(say_then.FISHING_ABOVE_TOTAL, *above_total),
        Notice(say.OUT_OF_REACH, *steep),
        Notice(say.INCOMPLETE, complete < 1, complete.value < 1),
    ]


def _paying_notices(given: Stock, found: Yields) -> list[Notice]:
    pays, does_pay = ROUND(found.net_gain, _DECIMALS) > 1, np.round(found.net_gain.value, _DECIMALS) > 1
    never = AND(given.once.ready > 0, NOT(pays)), bool(given.once) and not does_pay
    later = AND(pays, COUNT(found.payback).eq(0)), does_pay and np.isnan(found.payback.value)
    return [
        Notice(say_then.NEVER_PAYS, *never, figures={"times": found.net_gain}),
        Notice(say_then.BEYOND_TABLE, *later),
    ]


def _shape_notices(given: Stock, sd: Block, shape: Curves) -> list[Notice]:
    return [
        Notice(say.SEVERAL_MODES, shape.modes > 1, shape.modes.value > 1),
        Notice(say_then.WIDE_COHORTS, shape.sd > given.g, shape.sd.value > given.g.numbers),
        Notice(say_then.SD_ASSUMED, NOT(sd > 0), not sd.value > 0),
    ]
