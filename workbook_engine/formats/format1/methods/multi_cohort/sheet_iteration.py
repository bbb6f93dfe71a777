"""The iterations of multi-cohort analysis, a sheet each, and a sheet that shows them settle."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.compare import CANCELLATION_FLOOR
from workbook_engine.book.functions import AND, IF, MAX, SUMPRODUCT, SUMSQ, N, flag, ratio
from workbook_engine.formats.format1.fishery import words as common_then
from workbook_engine.formats.format1.frame import words as frame_words_then
from workbook_engine.formats.format1.methods.multi_cohort import words as say_then
from workbook_engine.formats.format1.methods.multi_cohort.numerics import Estimates, Step, iterate, settled
from workbook_engine.formats.format1.methods.multi_cohort.sheet_model import Model, State
from workbook_engine.formats.format1.methods.multi_cohort.sheet_search import Search
from workbook_engine.formats.format1.methods.multi_cohort.sheet_start import Start
from workbook_engine.frame.case import Case
from workbook_engine.text import Term

_CHART_FLOOR = 1e-12


@dataclass(frozen=True)
class Iteration:
    state: State
    going_on: Block
    ssn: Block
    ssc: Block
    settled: Block
    sheet: Sheet


@dataclass(frozen=True)
class Iterated:
    """`sound` says whether the last state may be shown. The columns by sheet repeat the last true iteration."""

    last: Iteration
    sound: Block
    count: Block
    iterated: Block
    ssn: Block
    ssc: Block
    plotted: Block
    sheets: list[Sheet]


def iterated(case: Case, model: Model, found: Search, start: Start) -> Iterated:
    """Setting `iterations`. After a head start the sheets do not stop, since the engine has already converged."""
    count, ahead = case.size("iterations"), found.head_start
    stop_under = None if ahead else found.tolerance.value
    steps = iterate(model.fishery, start.estimates, count * int(start.ready.value), stop_under)
    sheets: list[Iteration] = []
    for number in range(1, count + 1):
        before = sheets[-1] if sheets else None
        step = (
            steps[number - 1] if number <= len(steps) else _standing(steps[-1].estimates if steps else start.estimates)
        )
        sheets.append(_Worksheet(model, found, start, before, step).lay_out(number))

    axis = fixed_axis(say_then.SHEET_NUMBER, range(1, count + 1), frame_words_then.ITERATION_PATTERN)
    did = working(
        say_then.ITERATED,
        (axis,),
        lambda k: sheets[k - 1].going_on if k else start.going_on,
        np.arange(count) < len(steps),
    )
    largest = max(sheet.ssn.scale for sheet in sheets)
    ssn = working(say_then.SSN, (axis,), lambda k: sheets[k].ssn, [sheet.ssn.value for sheet in sheets], scale=largest)
    ssc = working(
        say_then.SSC, (axis,), lambda k: sheets[k].ssc, [s.ssc.value for s in sheets], scale=sheets[0].ssc.scale
    )
    floor = constant(say_then.CHART_FLOOR, _CHART_FLOOR)
    plotted = working(say_then.PLOTTED, (axis,), MAX(ssn, floor), np.maximum(ssn.values, _CHART_FLOOR), scale=largest)
    done, done_ahead = (did.total() + N(ahead.iterations), ahead.iterations.numbers) if ahead else (did.total(), 0)
    total = working(say_then.ITERATIONS, (), done, len(steps) + done_ahead)
    last = sheets[-1]
    sound = working(
        say_then.SOUND,
        (),
        flag(AND(start.ready > 0, last.state.short.eq(0))),
        start.ready.value and not last.state.short.value,
    )
    sections: list[Section] = [
        Table(axis, [did, ssn, ssc, plotted], caption=say_then.CONVERGENCE_TITLE),
        Figures([total, sound, floor]),
    ]
    summary = Sheet(say_then.CONVERGENCE_SHEET, say_then.CONVERGENCE_TITLE, sections)
    return Iterated(last, sound, total, did, ssn, ssc, plotted, [*(sheet.sheet for sheet in sheets), summary])


def _standing(estimates: Estimates) -> Step:
    """What a sheet holds that only carries the estimates on."""
    recruits, q, effort = (np.ones(values.shape) for values in estimates)
    return Step(estimates, q, effort, recruits, 0 * recruits, np.zeros(()))


class _Worksheet:
    """One iteration: equations 4-3-21, 4-3-22 where there is no effort, and 4-3-23 or 4-3-6."""

    def __init__(self, model: Model, found: Search, start: Start, before: Iteration | None, step: Step) -> None:
        self.model, self.found, self.start, self.step = model, found, start, step
        self.previous = before
        self.before, going = (before.state, before.going_on) if before else (start.state, start.going_on)
        self.going, self.is_going = going > 0, going.value > 0
        self.catch, self.cells = model.classes.catch, model.counted.axes
        self.sections: list[Section] = []

    def lay_out(self, number: int) -> Iteration:
        classes, _ = self.cells
        q, refit = self._correct_q()
        effort, exposure = self.before.effort, self.before.exposure
        if self.model.fishery.effort is None:
            effort, exposure, refit = self._correct_intensity(q, refit)
        recruits, factor = (
            self._solve_recruits(q, effort, exposure, refit)
            if self.model.fishery.exact
            else self._correct_recruits(refit)
        )
        state = self.model.state(recruits, q, effort, exposure, self.step.estimates)
        moved, largest = recruits.values - self.before.recruits.values, self.before.recruits.values.max()
        change = working(say_then.CHANGE, (classes,), recruits - self.before.recruits, moved, scale=largest)
        fitted = state.fitted.over(self.cells[1]) if factor is None else refit.over(self.cells[1]) * factor
        squares = IF(self.going, SUMPRODUCT((self.catch.over(self.cells[1]) - fitted) ** 2), 0)
        misfit = working(say_then.MISFIT, (classes,), squares, self.step.misfit, scale=np.sum(self.catch.values**2))
        ssn, ssc, is_settled, going_on = self._progress(state, change, misfit)
        sections = [
            Figures([ssn, ssc, is_settled, state.short, going_on]),
            *self.sections,
            Table(classes, [state.stock, *([] if factor is None else [factor]), recruits, change]),
            Table(classes, [state.fitted, misfit]),
        ]
        title = (say_then.CONTINUED_TITLE if self.found.head_start else say_then.SHEET_TITLE).format(number)
        sheet = Sheet(
            common_then.ITERATION_SHEET.format(number),
            title,
            sections,
            say_then.SHEET_NOTE,
            context=frame_words_then.ITERATION_PATTERN.format(number),
        )
        return Iteration(state, going_on, ssn, ssc, is_settled, sheet)

    def _correction(self, products: Expr, squares: Expr) -> Expr:
        return IF(self.going, ratio(products, squares), 1)

    def _correct_q(self) -> tuple[Block, Block]:
        (classes, ages), fitted = self.cells, self.before.fitted
        correction = self._correction(
            SUMPRODUCT(self.catch.over(classes), fitted.over(classes)), SUMSQ(fitted.over(classes))
        )
        factor = working(say_then.Q_FACTOR, (ages,), correction, self.step.q_factor)
        q = working(say_then.Q, (ages,), self.before.q * factor, self.step.estimates.q)
        refit = working(say_then.AFTER_Q, self.cells, fitted * factor, fitted.values * factor.values)
        self.sections.append(Table(classes, [refit], [Footer([factor]), Footer([q])]))
        return q, refit

    def _correct_intensity(self, q: Block, fitted: Block) -> tuple[Block, Block, Block]:
        data, new = self.model.classes.data, self.step.estimates
        in_year = self.model.classes.when.over().eq(data.year) * fitted.over()
        correction = self._correction(SUMPRODUCT(in_year * self.catch.over()), SUMPRODUCT(in_year * fitted.over()))
        factor = working(say_then.INTENSITY_FACTOR, (data.years,), correction, self.step.effort_factor)
        intensity = working(say_then.INTENSITY, (data.years,), self.before.effort * factor, new.effort)
        exposure = self.model.exposure(intensity)
        expected = self.model.fishery.fitted(new._replace(recruits=self.before.recruits.values))
        refit = working(say_then.AFTER_INTENSITY, self.cells, q * exposure * self.before.stock, expected)
        self.sections.append(Table(data.years, [factor, intensity], caption=say_then.INTENSITY_CAPTION))
        self.sections += [Table(self.cells[0], [block]) for block in (exposure, refit)]
        return intensity, exposure, refit

    def _correct_recruits(self, fitted: Block) -> tuple[Block, Block | None]:
        classes, ages = self.cells
        correction = self._correction(SUMPRODUCT(self.catch.over(ages), fitted.over(ages)), SUMSQ(fitted.over(ages)))
        factor = working(say_then.RECRUITS_FACTOR, (classes,), correction, self.step.recruits_factor)
        corrected = self.before.recruits * factor
        return working(say_then.CORRECTED_RECRUITS, (classes,), corrected, self.step.estimates.recruits), factor

    def _solve_recruits(self, q: Block, effort: Block, exposure: Block, fitted: Block) -> tuple[Block, Block | None]:
        (classes, ages), before = self.cells, self.before.recruits
        expected = self.model.fishery.catch_per_recruit(q.values, effort.values)
        slope = working(say_then.PER_RECRUIT, self.cells, q * exposure * self.model.survival, expected)
        change = ratio(SUMPRODUCT(slope.over(ages), self.catch.over(ages) - fitted.over(ages)), SUMSQ(slope.over(ages)))
        formula = IF(self.going, MAX(before + change, self.model.classes.least), before)
        self.sections.append(Table(classes, [slope]))
        return working(say_then.EXACT_RECRUITS, (classes,), formula, self.step.estimates.recruits), None

    def _progress(self, state: State, change: Block, misfit: Block) -> tuple[Block, Block, Block, Block]:
        """SSN, SSC, whether the recruits have settled, and whether the next sheet iterates."""
        before, tolerance = self.previous, self.found.tolerance
        last_ssn, last_ssc, was_settled = (before.ssn, before.ssc, before.settled) if before else (None, None, None)
        behind = change.scale * (np.abs(change.values).sum() + CANCELLATION_FLOOR * change.scale)
        ssn = self._own_or_carried(say_then.SSN, SUMSQ(change.over()), self.step.ssn, last_ssn, behind)
        ssc = self._own_or_carried(say_then.SSC, misfit.total(), self.step.misfit.sum(), last_ssc, misfit.scale)
        small = ssn < MAX(N(tolerance), (self.start.resolution * MAX(state.recruits.over())) ** 2)
        done = self._own_or_carried(say_then.SETTLED, flag(small), settled(self.step, tolerance.value), was_settled)
        stops = not self.found.head_start
        goes_on = AND(self.going, state.short.eq(0), *([done.eq(0)] if stops else []))
        is_going_on = self.is_going and not state.short.value and not (stops and done.value)
        return ssn, ssc, done, working(say_then.GOING_ON, (), flag(goes_on), is_going_on)

    def _own_or_carried(self, term: Term, own: Expr, value: object, carried: Block | None, scale: float = 0) -> Block:
        if not self.is_going:
            value, scale = (0, 0) if carried is None else (carried.value, carried.scale)
        return working(term, (), IF(self.going, own, 0 if carried is None else carried), value, scale=scale)
