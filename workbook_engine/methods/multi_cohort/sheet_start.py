"""This sheet comes before the first iteration of multi-cohort analysis."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, N, flag, ratio
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.numerics import RESOLUTION, STARTING_RATE, Estimates
from workbook_engine.methods.multi_cohort.sheet_model import Model, State
from workbook_engine.methods.multi_cohort.sheet_search import Search


@dataclass(frozen=True)
class Start:
    """This holds the estimates from which the first iteration starts."""

    level: Block  # the starting recruits in use
    ready: Block  # whether there is all that iterating needs
    state: State
    going_on: Block  # 1 if the first sheet is to iterate: all is ready, and no stock is negative
    resolution: Block  # a change below this share of the largest recruitment is lost in rounding
    sheet: Sheet

    @property
    def estimates(self) -> Estimates:
        """Return the values of the starting cells, for NumPy."""
        return Estimates(self.state.recruits.values, self.state.q.values, self.state.effort.values)


def start(model: Model, found: Search) -> Start:
    """Lay out the first estimates: the same for every year class, or those at which the engine's head start ended."""
    classes = model.classes
    data = model.classes.data
    typed = found.typed_start
    chosen = found.smallest if np.isnan(typed.value) else typed
    level = working(say.START, (), MAX(IF(ISNUMBER(typed), typed, N(found.smallest)), 0), max(chosen.numbers, 0))
    # Each need is the sheet's condition, and NumPy's finding on it.
    needs = [
        (data.ready > 0, data.ready.value),
        (level > 0, level.value),
        (N(found.tolerance) > 0, found.tolerance.value > 0),
    ]
    if data.effort:
        needs.append((data.effort.used.total() > 0, data.effort.used.values.sum()))
    if found.head_start:
        needs.append((found.solver.current > 0, found.solver.is_current))
    ready = working(shared.READY, (), flag(AND(*(need for need, _ in needs))), all(met for _, met in needs))

    if found.head_start:
        recruits, q, effort, sections = _continued(model, found, ready)
    else:
        recruits, q, effort, sections = _even(model, level, ready)
    exposure = model.exposure(effort)
    state = model.state(recruits, q, effort, exposure, Estimates(recruits.values, q.values, effort.values))
    going_on = working(say.GOING_ON, (), flag(AND(ready > 0, state.short.eq(0))), ready.value and not state.short.value)
    resolution = constant(say.RESOLUTION, RESOLUTION)
    sections = [
        Figures([level, ready, state.short, going_on, model.rounding, resolution]),
        *sections,
        *model.sections,
        Table(classes.axis, [exposure], [Footer([q])]),
        Table(classes.axis, [state.stock, recruits]),
        Table(classes.axis, [state.fitted]),
    ]
    sheet = Sheet(say.START_SHEET, say.START_TITLE, sections, say.START_NOTES[bool(found.head_start)])
    return Start(level=level, ready=ready, state=state, going_on=going_on, resolution=resolution, sheet=sheet)


def _even(model: Model, level: Block, ready: Block) -> tuple[Block, Block, Block, list[Section]]:
    """Return the paper's start of equal recruits and equal q, with the effort and the sections that show them.

    Only year classes with a catch get recruits. q is the one at which the mean effort gives the starting fishing rate.
    """
    classes = model.classes
    data = model.classes.data
    assert data.effort is not None
    effort = data.effort.used
    expected = model.fishery.start(level.value * ready.value)
    recruits = working(shared.RECRUITS, (classes.axis,), IF(classes.least > 0, level * ready, 0), expected.recruits)
    rate = constant(say.STARTING_RATE, STARTING_RATE)
    year_count = data.years_left.at(data.years, 0)
    mean_formula = ratio(effort.total(), year_count)
    mean_effort = working(say.MEAN_EFFORT, (), mean_formula, effort.values.sum() / max(data.shape[0], 1))
    return (
        recruits,
        working(say.Q, (data.ages,), ratio(rate, mean_effort), expected.q),
        effort,
        [Figures([rate, mean_effort])],
    )


def _continued(model: Model, found: Search, ready: Block) -> tuple[Block, Block, Block, list[Section]]:
    """Return the recruits, q and effort of the head start, and their sections. The pink ones are 0 until `ready`."""
    data = model.classes.data
    head_start = found.head_start
    assert head_start is not None

    def taken(solved: Block) -> Block:
        return working(solved.term, solved.axes, ready * N(solved), ready.value * solved.numbers)

    if head_start.intensity is None:
        assert data.effort is not None
        return taken(head_start.recruits), taken(head_start.q), data.effort.used, []
    intensity = taken(head_start.intensity)
    return taken(head_start.recruits), taken(head_start.q), intensity, [Table(data.years, [intensity])]
