"""Trace the stock under a case's convention, and work out all that follows from it."""

from dataclasses import dataclass

from workbook_engine.book import Block, working
from workbook_engine.book.walk import blocks_of
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.fishery.catch_at_age.scope import Scope, scope
from workbook_engine.frame.case import Case
from workbook_engine.methods.vpa import words_report as tell
from workbook_engine.methods.vpa.sheet_entries import Entries, entries, recent_years_of
from workbook_engine.methods.vpa.sheet_given import by_given_f
from workbook_engine.methods.vpa.sheet_interval import Intervals, intervals
from workbook_engine.methods.vpa.sheet_last_recruits import with_last_recruits
from workbook_engine.methods.vpa.sheet_last_year import LastYear, last_year
from workbook_engine.methods.vpa.sheet_left_out import LeftOut, left_out
from workbook_engine.methods.vpa.sheet_links import links
from workbook_engine.methods.vpa.sheet_paper import by_paper
from workbook_engine.methods.vpa.sheet_recent_mean import by_recent_mean
from workbook_engine.methods.vpa.sheet_recruits import Recruits, recruits
from workbook_engine.methods.vpa.sheet_retrospective import Retrospective, peel_count, retrospective
from workbook_engine.methods.vpa.sheet_traced import Traced
from workbook_engine.methods.vpa.sheet_tuned import by_tuning
from workbook_engine.methods.vpa.sheet_years import Biomass, Numbers, biomass, numbers


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """This is the whole calculation. What the case's settings leave out is None."""

    convention: str  # for the terminal F: paper, recent-mean, tuned or given
    entered: Entries
    span: Scope  # the years and ages in use, and M, as the sentences give them
    run: Traced  # the stock and F, as the convention traces them
    fish: Numbers  # the results in number
    last: LastYear
    recruited: Recruits
    tonnes: Biomass | None  # the results in weight
    intervals: Intervals | None
    left_out: LeftOut | None  # the catch of the ages that are not analysed
    retrospective: Retrospective | None

    @property
    def data(self) -> CatchAtAge:
        return self.entered.classes.data

    @property
    def from_catch(self) -> Block:
        """Return, by year, the part of the figure to report that the catches alone account for."""
        return (self.tonnes or self.recruited).from_catch


def analyse(case: Case) -> Analysis:
    """Trace the stock from the case's inputs, and lay out every result that its settings call for.

    Biomass needs weights, and its intervals also need a tuned fit.
    """
    convention = case.choice("terminal")
    entered = entries(case)
    data = entered.classes.data
    weights = entered.weights
    span = scope(data)
    run = _traced(case, entered)
    fish = numbers(run)
    tonnes = last_year_intervals = other_ages = reruns = None
    if weights:
        tonnes = biomass(data, run, weights, fish.recruits, entered.plus_group)
        if run.precision:
            last_year_intervals = intervals(case, data, run.precision, tonnes, weights)
        if case.flag("left_out"):
            other_ages = left_out(case, data, span, weights, tonnes.catch)
    if peel_count(case, run):
        reruns = retrospective(case, entered, run, _totals(run, fish, tonnes), _refit_inputs(entered, run))
    return Analysis(
        convention=convention,
        entered=entered,
        span=span,
        run=run,
        fish=fish,
        last=last_year(data, run, weights, recent_years_of(case)),
        recruited=recruits(entered.classes, run.number, span.first, with_earlier=convention == "paper"),
        tonnes=tonnes,
        intervals=last_year_intervals,
        left_out=other_ages,
        retrospective=reruns,
    )


def _traced(case: Case, entered: Entries) -> Traced:
    """Trace the stock back from the terminal F that the setting `terminal` chooses."""
    convention = case.choice("terminal")
    if convention == "paper":
        return by_paper(case, entered.classes, entered.plus_group)
    # A given F is not made from the recent years.
    averaged_years = 0 if convention == "given" else recent_years_of(case)
    linked = links(entered.classes, entered.plus_group, averaged_years)
    if convention == "given":
        run = by_given_f(case, linked)
    elif convention == "tuned":
        run = by_tuning(case, linked, entered.weights)
    else:
        run = by_recent_mean(linked, entered.scatter.noisy)
    return with_last_recruits(case, linked, run)


def _totals(run: Traced, fish: Numbers, tonnes: Biomass | None) -> dict[str, Block]:
    """Return the yearly figures that a retrospective compares."""
    years, ages = run.f.axes
    summed = working(tell.SUMMED_F, (years,), run.f.total(ages), run.f.values.sum(axis=1))
    in_weight = {"biomass": tonnes.total, "ssb": tonnes.spawning} if tonnes else {}
    return {"number": fish.total, **in_weight, "recruits": fish.recruits, "f": summed}


def _refit_inputs(entered: Entries, run: Traced) -> list[Block]:
    """List the input numbers whose change makes the solved retrospective out of date.

    The ages and the plus group are listed as their working cells rather than as typed, since an age may be text such as
    10+ and a plus group can be asked for in two ways.
    """
    ages = entered.classes.data.ages
    shown = [*run.conditions, *entered.conditions, *blocks_of([*entered.inputs, *run.inputs])]
    typed = [
        block for block in shown if block.name and not block.holds_text and block not in (ages.typed, entered.switch)
    ]
    return [entered.plus_group, ages.labels, *dict.fromkeys(typed)]
