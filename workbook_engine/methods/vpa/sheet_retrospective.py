"""Repeat the analysis without its last years, and work out Mohn's rho."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.arrays import Floats, only_where
from workbook_engine.book import (
    Block,
    Chart,
    Footer,
    Section,
    Series,
    Sheet,
    Table,
    answer,
    constant,
    fixed_axis,
    working,
)
from workbook_engine.book.functions import AND, AVERAGE, COUNT, ISNUMBER, NOT, OR, SUMIF, N, shown_if
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.solver import Solver
from workbook_engine.methods.vpa import words_report as say
from workbook_engine.methods.vpa.numerics_biomass import yearly_totals
from workbook_engine.methods.vpa.sheet_steps import COARSE
from workbook_engine.methods.vpa.sheet_traced import Traced
from workbook_engine.methods.vpa.sheet_weights import KG_PER_TONNE, Weights

_LOWEST_RHO = -0.15
_HIGHEST_RHO = 0.2


@dataclass(frozen=True)
class Retrospective:
    summary: Table
    chart: Chart
    paragraph: Phrase
    notices: list[Notice]
    table: pd.DataFrame
    sheets: list[Sheet]


def retrospective(
    case: Case,
    data: CatchAtAge,
    run: Traced,
    weights: Weights | None,
    totals: dict[str, Block],
    inputs: Sequence[Block],
) -> Retrospective:
    """Lay out as many peels as the setting `retrospective` asks for.

    `totals` are the whole analysis's, by year, under the names of `yearly_totals`.
    """
    years = data.years
    count = case.size("retrospective", "years")
    peels = fixed_axis(say.PEEL, range(1, count + 1), say.PEEL_PATTERN)
    main = "biomass" if weights else "number"

    def solve() -> dict[str, Floats] | None:
        if not run.number.values.any():
            return None
        found = {f"peeled_{name}": np.full(count, np.nan) for name in totals}
        course = np.full((years.size, count), np.nan)
        weight, maturity = (
            data.used(block) for block in ((weights.weight, weights.maturity) if weights else (data.catch,) * 2)
        )
        for peel in range(min(count, data.shape[0] - 2)):
            if stock := run.refit(data.shape[0] - 1 - peel):
                by_year = yearly_totals(stock, weight / KG_PER_TONNE, maturity)
                course[: len(stock.f), peel] = by_year[main]
                for name in totals:
                    found[f"peeled_{name}"][peel] = by_year[name][-1]
        return found | {"peeled_course": course}

    solver = Solver(case, inputs, solve)
    peeled = {name: solver.block(f"peeled_{name}", block.term, (peels,)) for name, block in totals.items()}
    whole = {name: _in_peeled_year(data, block, peels.labels) for name, block in totals.items()}
    change = {name: _change(name, peeled[name], whole[name], solver) for name in totals}
    rho = {name: _mean(block) for name, block in change.items()}
    course = solver.block("peeled_course", totals[main].term, (years, peels))
    sections: list[Section] = [
        Table(peels, [*peeled.values()], caption=say.PEELED_CAPTION),
        Table(peels, [*whole.values()], caption=say.WHOLE_CAPTION),
        Table(years, [totals["f"]]),
        Table(years, [course], caption=say.COURSE_CAPTION.format(course.term.with_unit())),
    ]
    lines = [
        Series(
            working(
                say.PEELED.format(peel + 1).in_unit(course.term.unit),
                (years,),
                shown_if(AND(solver.current > 0, ISNUMBER(course.at(peels, peel))), course.at(peels, peel)),
                only_where(solver.is_current, course.values[:, peel]),
            ),
            "line",
        )
        for peel in range(count)
    ]
    judged = [main, *["ssb"] * bool(weights)]
    failed = AND(solver.current > 0, NOT(ISNUMBER(peeled[main]))), solver.is_current & np.isnan(peeled[main].values)
    notices = [
        *(_rho_notice(name, rho[name]) for name in judged),
        Notice(say.PEEL_FAILED, *failed, peels, at=peeled[main]),
        solver.notice(Level.INFO, say.STALE),
    ]
    columns = {
        name: np.append(change[name].values, rho[name].value) if name in totals else np.nan for name in say.COMPARED
    }
    figure = working(say.RHO, (), N(rho[main]), rho[main].numbers, scale=COARSE)
    return Retrospective(
        summary=Table(peels, [*change.values()], [Footer([*rho.values()], say.RHO)], say.RETROSPECTIVE_CAPTION),
        chart=Chart(
            say.RETROSPECTIVE_CHART,
            years.labels,
            [Series(totals[main], "line", say.ALL_YEARS), *lines],
            course.term.with_unit(),
            scatter=True,
        ),
        paragraph=phrase(say.TOOK_RHO.format(peels=count, what=say.RHO_OF[main], rho="{rho}"), rho=figure).only_if(
            ISNUMBER(rho[main]), not np.isnan(rho[main].value)
        ),
        notices=notices,
        table=result_table({"peel": [*range(1, count + 1), "rho"]}, columns),
        sheets=[
            Sheet(say.RETROSPECTIVE_SHEET, say.RETROSPECTIVE_TITLE, sections, say.RETROSPECTIVE_NOTE),
            solver.sheet(),
        ],
    )


def _in_peeled_year(data: CatchAtAge, block: Block, peel: Block) -> Block:
    formula = SUMIF(data.years_left.over(), peel + 1, block.over())
    return working(block.term, peel.axes, formula, (data.years_left.values == peel.values[:, None] + 1) @ block.numbers)


def _change(name: str, peeled: Block, whole: Block, solver: Solver) -> Block:
    formula = shown_if(AND(solver.current > 0, ISNUMBER(peeled), whole > 0), peeled / whole - 1)
    expected = only_where(solver.is_current & (whole.values > 0), peeled.values / whole.values - 1)
    return answer(say.COMPARED[name], peeled.axes, formula, expected, scale=COARSE)


def _mean(change: Block) -> Block:
    known = change.values[~np.isnan(change.values)]
    formula = shown_if(COUNT(change.over()) > 0, AVERAGE(change.over()))
    return answer(change.term, (), formula, known.mean() if known.size else np.nan, scale=COARSE)


def _rho_notice(name: str, rho: Block) -> Notice:
    lowest = constant(say.LOWEST_RHO, _LOWEST_RHO)
    highest = constant(say.HIGHEST_RHO, _HIGHEST_RHO)
    figure = working(say.RHO, (), N(rho), rho.numbers, scale=COARSE)
    remark = say.BIASED.saying(say.BIASED.format(what=say.RHO_OF[name], rho="{rho}"))
    when = OR(figure < lowest, figure > highest)
    holds = not _LOWEST_RHO <= figure.value <= _HIGHEST_RHO
    return Notice(remark, when, holds, figures={"rho": figure}, at=rho)
