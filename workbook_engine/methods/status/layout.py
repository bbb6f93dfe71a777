"""`status`: level, trend and the type 2 rule, for a stock with only catch and an index."""

import numpy as np
import pandas as pd

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Chart, Figures, Series, working
from workbook_engine.book.functions import SUM, shown_if
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.frame.shown_cells import echoed
from workbook_engine.methods.status import words as say
from workbook_engine.methods.status.inputs import KG_PER_TONNE
from workbook_engine.methods.status.notices import input_notices, series_notices
from workbook_engine.methods.status.sheet_level import Judgement, judgement
from workbook_engine.methods.status.sheet_rule import Advice, advice
from workbook_engine.methods.status.sheet_series import History, YearsUsed, history, years_used
from workbook_engine.text import Text


def layout(case: Case) -> Layout:
    given = history(case)
    used = years_used(given)
    judged = judgement(given, used)
    rule = advice(given, used, judged.last_index)
    shown = used.once.shown
    abc = used.once.shown(rule.abc)
    state = [
        echoed(judged.level),
        echoed(judged.trend),
        *map(shown, (judged.last_year, judged.last_index, judged.change)),
    ]
    behind = [judged.low, judged.high, rule.index_target, rule.index_limit, rule.aav]
    return assemble(
        case,
        report=Report(
            abc,
            [
                Figures(state, say.STATE_CAPTION),
                Figures([abc, *map(shown, (rule.mean_catch, rule.alpha, rule.level))], say.RULE_TITLE),
            ],
            _chart(say.INDEX_CHART, given, used.has_index, [used.index, judged.high, judged.low]),
            assumptions=_rules(given),
            paragraph=_paragraph(given, used, judged, rule),
            others=[Figures(list(map(shown, behind)), say.BEHIND_CAPTION)],
        ),
        details=[_chart(say.CATCH_CHART, given, used.has_catch, [used.catch, rule.abc])],
        inputs=given.sections(),
        workings=[used.sheet, judged.sheet, rule.sheet],
        notices=[*input_notices(given, used), *series_notices(given, used, rule)],
        tables=_tables(given, used, judged, rule, KG_PER_TONNE if case.choice("catch_unit") == "t" else 1),
        about=say.ABOUT,
    )


def _chart(title: Text, given: History, drawn: Block, figures: list[Block]) -> Chart:
    """The first figure by year, and the others as level lines."""
    lines = [
        working(one.term, drawn.axes, shown_if(drawn > 0, one), only_where(drawn.values, one.values), scale=one.scale)
        for one in figures
    ]
    series = [Series(line, "line") for line in lines]
    return Chart(title, given.years.labels, series, figures[0].term.with_unit(), scatter=True)


def _rules(given: History) -> list[Phrase]:
    shares = {"low": given.low_below, "high": given.high_above}
    by_range = given.by_range
    return [
        phrase(say.BY_QUANTILE_RULE, **shares).only_if(SUM(by_range) <= 0, not by_range.value > 0),
        phrase(say.BY_RANGE_RULE, **shares).only_if(SUM(by_range) > 0, by_range.value > 0),
        phrase(say.TREND_RULE, years=given.trend_years, change=given.trend_change),
    ]


def _paragraph(given: History, used: YearsUsed, judged: Judgement, rule: Advice) -> list[Phrase | Text]:
    name = given.index_name
    is_named = bool(given.index_name.values.item())
    span = {"first": judged.first_year, "last": judged.last_year}
    said_abc = say.SAID_ABC.format(unit=say.UNIT_IN_WORDS[given.catch_unit.en])
    return [
        phrase(say.SAID_DATA_NAMED, name=name, **span).only_if(name.ne(""), is_named),
        phrase(say.SAID_DATA, **span).only_if(name.eq(""), not is_named),
        *_rules(given),
        phrase(say.SAID_LEVEL, last=judged.last_year, index=judged.last_index, low=judged.low, high=judged.high),
        phrase(say.SAID_STATE, level=judged.level, change=judged.change, trend=judged.trend),
        phrase(say.SAID_RULE, level=rule.level, target=rule.target, limit=rule.limit),
        phrase(said_abc, years=used.catch_years, catch=rule.mean_catch, alpha=rule.alpha, abc=rule.abc),
        say.SAID_LIMITS,
    ]


def _tables(given: History, used: YearsUsed, judged: Judgement, rule: Advice, kg: int) -> dict[str, pd.DataFrame]:
    """`kg` are in a unit of the sheet's catch."""
    figures: dict[str, Block | float] = {
        "level": rule.level,
        "aav": rule.aav,
        "alpha": rule.alpha,
        "mean_catch": rule.mean_catch.value * kg,
        "abc": rule.abc.value * kg,
        "index_target": rule.index_target,
        "index_limit": rule.index_limit,
        "last_year": judged.last_year,
        "last_index": judged.last_index,
        "index_low": judged.low,
        "index_high": judged.high,
        "yearly_change": judged.change,
    }
    by_year = {"catch": given.catch.values * kg, "index": given.index}
    return {
        "summary": summary_table(figures if used.once else {}),
        "verdicts": result_table({"name": list(judged.verdicts)}, {"value": list(judged.verdicts.values())}),
        "years": result_table({"year": given.years}, by_year, where=~np.isnan(given.years.labels.values)),
    }
