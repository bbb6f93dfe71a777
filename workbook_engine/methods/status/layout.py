"""Lay out `status`: a stock's level and trend in the stock report, and with an index the type 2 rule."""

import numpy as np
import pandas as pd

from workbook_engine.book import Block
from workbook_engine.fishery.stock_report.form import stock_report
from workbook_engine.fishery.stock_report.standing import standing_from
from workbook_engine.fishery.stock_report.words import LEVELS, TRENDS
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.part import Part
from workbook_engine.frame.report import Phrase
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.methods.status import notices as checks
from workbook_engine.methods.status import words as say
from workbook_engine.methods.status.sheet_coverage import whole_years
from workbook_engine.methods.status.sheet_entries import KG_PER_UNIT, History, history
from workbook_engine.methods.status.sheet_level import Judgement, code_of, judgements
from workbook_engine.methods.status.sheet_report import StatusReport
from workbook_engine.methods.status.sheet_rule import Advice, advice
from workbook_engine.methods.status.sheet_years import YearsUsed, years_used


def layout(case: Case) -> Layout:
    """Lay out the workbook, whose first sheet is the stock report."""
    status_part, headline = _laid_out(case)
    standing = standing_from(status_part.offers, say.BASES[case.choice("basis") or "index"])
    return stock_report(case, status_part, standing, headline=[headline])


def part(case: Case) -> Part:
    """Make all that the method adds to a workbook."""
    return _laid_out(case)[0]


def _laid_out(case: Case) -> tuple[Part, Phrase]:
    """Return the part, and the sentence with its one catch figure.

    A catch that an earlier part feeds is not typed here, so it gets no checks for slips of typing.
    """
    given = history(case)
    whole = whole_years(case, given)
    used = years_used(given, whole)
    now, earlier, level_sheets = judgements(given, used)
    rule = advice(case, given, used, now) if given.has_rule else None
    status_report = StatusReport(given, used, now, rule, whole)

    notices = [*checks.input_notices(given, used, now, rule), *whole.notices]
    if not case.is_fed("catch"):
        # `inputs.py` sets `large_catch` for a catch that is very large and yet known not to be in kg.
        notices += checks.catch_notices(given, used, unit_is_sure=case.flag("large_catch"))
    if rule:
        notices += checks.rule_notices(given, used, now, rule)
    notices += checks.series_notices(given, used, now)
    status_part = Part(
        report=status_report.report(),
        inputs=given.sections(whole.entered, rule.inputs if rule else []),
        workings=[*whole.sheets, used.sheet, *level_sheets, *([rule.sheet] if rule else [])],
        notices=notices,
        tables=_tables(given, used, now, rule, case.choice("catch_unit")),
        about=[*say.ABOUT, say.ABOUT_RULE] if rule else say.ABOUT,
        offers=_offers(now, earlier),
    )
    return status_part, status_report.headline()


def _offers(now: Judgement, earlier: Judgement) -> dict[str, Block]:
    """Return the figures that a report takes. Each looks empty while it cannot be judged."""
    figures = {
        "year": now.last_year,
        "level": now.level,
        "trend": now.trend,
        "value": now.last,
        "low": now.low,
        "high": now.high,
        "change": now.change,
    }
    return {name: now.with_judgement.shown(figure) for name, figure in figures.items()} | {
        "earlier_level": earlier.with_judgement.shown(earlier.level, say.EARLIER.format(earlier.level.term)),
        "earlier_trend": earlier.with_judgement.shown(earlier.trend, say.EARLIER.format(earlier.trend.term)),
    }


def _tables(given: History, used: YearsUsed, now: Judgement, rule: Advice | None, unit: str) -> dict[str, pd.DataFrame]:
    """Return the results, with a catch in weight as kg. From catch alone, `index` is NaN.

    A catch in fish or of no known unit stays as typed. The summary and the verdicts are empty until the stock can be
    judged and any rule applied. The ABC of a stock with a cohort analysis is only for reference, so it is not given as
    advice.
    """
    kg_per_unit = KG_PER_UNIT.get(unit)
    catch_factor = kg_per_unit or 1
    figures: dict[str, Block | float] = {}
    if rule:
        figures |= {
            "level": rule.level,
            "aav": rule.aav,
            "alpha": rule.alpha,
            "mean_catch": used.mean_catch.value * catch_factor,
            "abc": rule.abc.value * catch_factor,
            "index_target": rule.index_target,
            "index_limit": rule.index_limit,
        }
    figures["last_year"] = now.last_year
    if given.index is None:
        figures |= {"catch_low": now.low.value * catch_factor, "catch_high": now.high.value * catch_factor}
    else:
        figures |= {"last_index": now.last, "index_low": now.low, "index_high": now.high}
    figures |= {
        "yearly_change": now.change,
        "mean_catch": used.mean_catch.value * catch_factor,
        "last_catch": used.last_catch.value * catch_factor,
    }
    if kg_per_unit:
        figures["last_catch_kg"] = figures["last_catch"]
    if rule and not given.is_from_vpa:
        figures["advice_year"] = rule.year
        if kg_per_unit:
            figures["advice_catch_kg"] = figures["abc"]

    is_ready = bool(rule.with_advice if rule else now.with_judgement)
    verdicts = {}
    if is_ready:
        verdicts = {"level": code_of(now.level, LEVELS), "trend": code_of(now.trend, TRENDS), "basis": given.basis}
    index = np.full(given.years.size, np.nan) if given.index is None else used.judged.values
    by_year = {"catch": used.catch.values * catch_factor, "index": index}
    return {
        "summary": summary_table(figures if is_ready else {}),
        "verdicts": result_table({"name": list(verdicts)}, {"value": list(verdicts.values())}),
        "years": result_table({"year": given.years}, by_year, where=~np.isnan(given.years.labels.values)),
    }
