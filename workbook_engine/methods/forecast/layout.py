"""`forecast`: the stock and its catch in the years ahead, under several multipliers of F."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.arrays import Floats, divide, only_where
from workbook_engine.book import Block, Chart, Expr, Series, Table, answer, working
from workbook_engine.book.functions import AND, AVERAGE, IF, ISNUMBER, N, joined, ratio, shown_if
from workbook_engine.fishery.at_age import notices as trust
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast.notices import forecast_notices, input_notices
from workbook_engine.methods.forecast.numerics import KG_PER_TONNE
from workbook_engine.methods.forecast.sheet_scenario import scenario
from workbook_engine.methods.forecast.sheet_start import Start
from workbook_engine.text import Language, Term, Text, verbatim

_MOST_LOST = 0.05


def layout(case: Case) -> Layout:
    start = Start(case)
    rates = start.rates
    years = start.years
    beta = start.beta
    each = [scenario(start, number) for number in range(start.scenarios.size)]
    recruits, biomass, ssb, catch = (
        _side_by_side(start, [getattr(one, name) for one in each]) for name in ("recruits", "biomass", "ssb", "catch")
    )
    headline = _headline(start, catch, ssb)
    first, second, last = (_year_in_words(start, step, case.lang) for step in (0, 1, years.size - 1))
    assumptions = [phrase(say.SAID_F, first=first, second=second), *_assumed(start), *rates.ages_in_words()]

    keys = {"scenario": np.repeat(beta.values, years.size), "year": np.tile(years.labels.values, len(each))}
    weights = {"biomass_kg": biomass, "ssb_kg": ssb, "catch_kg": catch}
    columns = {"recruits": recruits.values.T.ravel()} | {
        name: one.values.T.ravel() * KG_PER_TONNE for name, one in weights.items()
    }
    return assemble(
        case,
        report=Report(
            headline[0],
            [Table(start.scenarios, headline, caption=say.HEADLINE_CAPTION)],
            _chart(say.CATCH_CHART, catch),
            assumptions=assumptions,
            paragraph=[
                phrase(say.SAID_METHOD, last=last),
                *assumptions,
                *_findings(start, headline, second, last),
                say.SAID_LIMITS,
            ],
            others=[Table(years, [block], caption=_caption(block)) for block in (catch, ssb)],
        ),
        details=[
            *(Table(years, [block], caption=_caption(block)) for block in (biomass, recruits)),
            _chart(say.SSB_CHART, ssb),
        ],
        inputs=start.inputs(),
        workings=[rates.sheet(), start.sheet(), *(one.sheet for one in each)],
        notices=[
            *trust.input_notices(rates),
            *input_notices(start),
            *trust.rate_notices(rates),
            *forecast_notices(start, each[0], biomass),
            trust.lost_with_oldest(rates, fished=True, most=_MOST_LOST),
        ],
        tables={"years": result_table(keys, columns, where=~np.isnan(keys["scenario"]) & bool(rates.once))},
        about=say.ABOUT,
    )


def _side_by_side(start: Start, blocks: Sequence[Block]) -> Block:
    """Years down and scenarios across. A scenario without a multiplier looks empty."""
    values = only_where(~np.isnan(start.beta.values), np.transpose([block.values for block in blocks]))
    scale = max(block.scale for block in blocks)
    axes = start.years, start.scenarios
    return answer(
        blocks[0].term, axes, lambda _, number: shown_if(ISNUMBER(start.beta), blocks[number]), values, scale=scale
    )


def _caption(block: Block) -> Text:
    return say.BY_BETA.format(block.term.with_unit())


def _chart(title: Text, block: Block) -> Chart:
    return Chart(title, block.axes[0].labels, [Series(block, "line")], block.term.with_unit())


def _headline(start: Start, catch: Block, ssb: Block) -> list[Block]:
    years = start.years
    beta = start.beta

    def column(term: Term, formula: Expr, values: Floats, scale: float = 0.0) -> Block:
        return answer(
            term, beta.axes, shown_if(ISNUMBER(beta), formula), only_where(~np.isnan(beta.values), values), scale=scale
        )

    return [
        column(say.FIRST_CATCH, catch.at(years, 1), catch.values[1], catch.scale),
        column(say.MEAN_CATCH, AVERAGE(catch.span(years, 1, years.size)), catch.values[1:].mean(axis=0), catch.scale),
        column(say.FINAL_SSB, ssb.at(years, -1), ssb.values[-1]),
        column(say.SSB_RATIO, ratio(ssb.at(years, -1), ssb.at(years, 0)), divide(ssb.values[-1], ssb.values[0])),
    ]


def _year_in_words(start: Start, step: int, lang: Language) -> Block:
    """Years count from the last one of the data where that has no number."""
    year = start.years.labels
    is_dated = start.used["last_year"].value > 0
    before, _, after = say.DATED[lang].partition("{}")
    undated = say.UNDATED.format(step + 1)
    formula = IF(start.used["last_year"] > 0, joined(before, year.at(start.years, step), after), undated)
    if is_dated:
        said = verbatim(f"{before}{year.values[step]:.15g}{after}")
    else:
        said = undated
    return working(say.YEAR_IN_WORDS.format(step + 1), (), formula, np.array(said, object))


def _assumed(start: Start) -> list[Phrase]:
    used = start.used
    policy = start.policy
    lag = start.lag
    rps = used["rps"]
    breakpoint = used["breakpoint"]
    limit = used["limit"]
    return [
        phrase(say.SAID_CONSTANT, recruits=used["recruits"]).only_if(rps <= 0, policy.rps <= 0),
        phrase(say.SAID_RPS, rps=rps).only_if(AND(rps > 0, lag <= 0), policy.rps > 0 >= policy.lag),
        phrase(say.SAID_LAGGED, rps=rps, lag=lag).only_if(AND(rps > 0, lag > 0), policy.rps > 0 < policy.lag),
        phrase(say.SAID_BREAKPOINT, ssb=breakpoint).only_if(breakpoint > 0, policy.breakpoint > 0),
        phrase(say.SAID_STOCKED, fish=start.stocked).only_if(start.stocked > 0, policy.stocked > 0),
        phrase(say.SAID_RULE, limit=limit, ban=used["ban"]).only_if(limit > 0, policy.limit > 0),
    ]


def _findings(start: Start, headline: Sequence[Block], second: Block, last: Block) -> list[Phrase]:
    def cell(column: Block, number: int) -> Block:
        term = say.OF_SCENARIO.format(column.term, number + 1).in_unit(column.term.unit)
        return working(term, (), N(column.at(start.scenarios, number)), column.numbers[number], scale=column.scale)

    columns = {"beta": start.beta, "catch": headline[0], "ssb": headline[2]}
    return [
        phrase(
            say.SAID_SCENARIO, second=second, last=last, **{name: cell(one, number) for name, one in columns.items()}
        ).only_if(ISNUMBER(start.beta.at(start.scenarios, number)), not np.isnan(beta))
        for number, beta in enumerate(start.beta.values)
    ]
