"""Say whether each year's catch is whole, raise it to any total, and leave out a last year that is still running."""

from dataclasses import dataclass, field

import numpy as np

from workbook_engine.book import Block, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, INDEX, MATCH, SUMPRODUCT, flag, or_zero
from workbook_engine.fishery.coverage.cells import CoveredRows, covered_rows
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.carried import literally, year_marks
from workbook_engine.frame.cautions.years import until
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.methods.status import words as say
from workbook_engine.methods.status import words_report as report
from workbook_engine.methods.status.sheet_entries import KG_PER_UNIT, History
from workbook_engine.methods.status.words_checks import LEFT_OUT
from workbook_engine.text import listed

_MOST_MARKETS_NAMED = 10


@dataclass(frozen=True)
class Whole:
    """This holds the cells that say whether each year's catch is complete, and that raise it to a total.

    `marks` has the ※ of each year with a caution, and `left_out` flags a last year that is still running. A catch from
    a cohort analysis has only `marks`, since it was checked there.
    """

    marks: Block
    factor: Block | None = None  # by which each year's catch is raised to its total
    left_out: Block | None = None
    entered: list[Block] = field(default_factory=list)  # yellow columns, to stand beside the catch
    sections: list[Section] = field(default_factory=list)
    sheets: list[Sheet] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    phrases: list[Phrase] = field(default_factory=list)  # for the paragraph
    sources: list[Phrase] = field(default_factory=list)  # for the assumptions: the markets, and when a year begins


def whole_years(case: Case, given: History) -> Whole:
    """Lay out the cells that mark incomplete years, raise the catch, and flag a running last year.

    That year is left out of the judgement, so cautions about years after the last whole one are dropped too.
    """
    years = given.years
    year = years.labels
    if given.is_from_vpa:
        return Whole(marks=year_marks(case, year))
    covered, (kg_per_unit, *catch_columns) = _covered(case, given)
    last_whole = covered.last_whole_year
    running = AND(covered.is_part > 0, or_zero(year) > last_whole)
    is_running = (covered.is_part.values > 0) & (year.numbers > last_whole.value)
    left_out = working(say.IS_LEFT_OUT, (years,), flag(running), is_running)
    label = working(
        report.RUNNING_YEAR,
        (),
        IF(left_out.total() > 0, INDEX(covered.label.over(), MATCH(1, left_out.over(), 0)), ""),
        np.array(covered.label.values[is_running.argmax()] if is_running.any() else "", object),
    )
    is_raised = (covered.factor.values != 1).any()
    phrases = [
        phrase(report.SAID_LEFT_OUT, year=label).only_if(left_out.total() > 0, is_running.any()),
        phrase(report.SAID_RAISED).only_if(SUMPRODUCT(covered.factor.over().ne(1) * 1) > 0, is_raised),
    ]
    note = Notice(LEFT_OUT, left_out > 0, is_running, years, labels=covered.label, at=covered.entered[0])
    return Whole(
        marks=covered.mark,
        factor=covered.factor,
        left_out=left_out,
        entered=covered.entered,
        sections=[Figures([label, kg_per_unit]), Table(years, [*catch_columns, left_out], caption=say.WHOLE_CAPTION)],
        sheets=covered.sheets,
        notices=[*(until(notice, last_whole) for notice in covered.notices), note],
        phrases=phrases,
        sources=_sources(case),
    )


def _sources(case: Case) -> list[Phrase]:
    """Say which markets' records the catch was added up from, and when its years begin."""
    markets = case.choices("coverage_markets") or [case.choice("market")]
    said = []
    if any(markets):
        names = listed([market or report.UNNAMED_MARKET for market in markets], _MOST_MARKETS_NAMED)
        said.append(phrase(literally(report.SAID_MARKETS.format(names))))
    if case.whole("year_start") > 1:
        said.append(phrase(report.SAID_FISCAL.format(case.whole("year_start"))))
    return said


def _covered(case: Case, given: History) -> tuple[CoveredRows, list[Block]]:
    """Return the coverage, and the cells that it takes the catch from: the kg in a unit, and then columns by year.

    Only a weight can be raised to a total. Any other catch has 0 kg in a unit, and is handed on as fish.
    """
    catch = given.catch
    kg_per_unit = KG_PER_UNIT.get(case.choice("catch_unit"), 0)
    per_unit = constant(say.KG_PER_UNIT, kg_per_unit)
    kg = working(say.CATCH_IN_KG, catch.axes, or_zero(catch) * per_unit, catch.numbers * kg_per_unit)
    amounts = [per_unit, kg]
    fish = None
    if not kg_per_unit:
        fish = working(catch.term, catch.axes, or_zero(catch), catch.numbers)
        amounts.append(fish)
    year_start = case.whole("year_start") or 1
    covered = covered_rows(case, given.years.labels, kg=kg, fish=fish, year_start=year_start, can_raise=fish is None)
    return covered, amounts
