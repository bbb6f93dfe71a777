"""These sheets hold the iterations of multi-cohort analysis, one each, and a last sheet shows them settle."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.compare import CANCELLATION_FLOOR
from workbook_engine.book.functions import AND, IF, MAX, SUMPRODUCT, SUMSQ, N, flag, ratio
from workbook_engine.fishery import words as common
from workbook_engine.frame import words as frame_words
from workbook_engine.frame.case import Case
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.numerics import Estimates, Step, iterate, settled
from workbook_engine.methods.multi_cohort.sheet_model import Model, State
from workbook_engine.methods.multi_cohort.sheet_search import Search
from workbook_engine.methods.multi_cohort.sheet_start import Start
from workbook_engine.text import Term

_CHART_FLOOR = 1e-12


@dataclass(frozen=True)
class Iteration:
    """This holds one iteration's sheet, and the cells of it that the next one reads."""

    state: State
    going_on: Block  # 1 if the next sheet is to iterate
    ssn: Block  # the sum of the squared changes in recruits
    ssc: Block  # the sum of the squared catch residuals
    settled: Block
    sheet: Sheet


@dataclass(frozen=True)
class Iterated:
    """This holds the whole run of iterations.

    `sound` says whether the last state may be shown. The columns by sheet repeat the last true iteration.
    """

    last: Iteration
    sound: Block  # 1 if the start was ready and no stock is negative
    count: Block  # of iterations, those of a head start included
    iterated: Block  # by sheet: 1 if it iterated, and 0 if it only carried the estimates on
    ssn: Block
    ssc: Block
    plotted: Block  # SSN, held above 0 for the chart's log scale
    sheets: list[Sheet]


def iterated(case: Case, model: Model, found: Search, start: Start) -> Iterated:
    """Lay out as many sheets as the setting `iterations` says, and the sheet that sums them up.

    Sheets after convergence only carry the estimates on. After a head start they do not stop, since the engine has
    already converged.
    """
    sheet_count = case.size("iterations")
    head_start = found.head_start
    stop_under = None if head_start else found.tolerance.value
    most_steps = sheet_count if start.ready.value else 0
    expected_steps = iterate(model.fishery, start.estimates, most_steps, stop_under)
    sheets: list[Iteration] = []
    for number in range(1, sheet_count + 1):
        before = sheets[-1] if sheets else None
        if number <= len(expected_steps):
            expected = expected_steps[number - 1]
        else:
            expected = _standing(expected_steps[-1].estimates if expected_steps else start.estimates)
        sheets.append(_Worksheet(model, found, start, before, expected).lay_out(number))

    axis = fixed_axis(say.SHEET_NUMBER, range(1, sheet_count + 1), frame_words.ITERATION_PATTERN)
    went_on = [start.going_on, *(sheet.going_on for sheet in sheets)]
    has_iterated = working(
        say.ITERATED, (axis,), lambda row: went_on[row], np.arange(sheet_count) < len(expected_steps)
    )
    ssn_scale = max(sheet.ssn.scale for sheet in sheets)
    ssn = working(say.SSN, (axis,), lambda row: sheets[row].ssn, [sheet.ssn.value for sheet in sheets], scale=ssn_scale)
    ssc = working(
        say.SSC, (axis,), lambda row: sheets[row].ssc, [sheet.ssc.value for sheet in sheets], scale=sheets[0].ssc.scale
    )
    floor = constant(say.CHART_FLOOR, _CHART_FLOOR)
    plotted = working(say.PLOTTED, (axis,), MAX(ssn, floor), np.maximum(ssn.values, _CHART_FLOOR), scale=ssn_scale)
    if head_start:
        total = working(
            say.ITERATIONS,
            (),
            has_iterated.total() + N(head_start.iterations),
            len(expected_steps) + head_start.iterations.numbers,
        )
    else:
        total = working(say.ITERATIONS, (), has_iterated.total(), len(expected_steps))
    last_iteration = sheets[-1]
    sound = working(
        say.SOUND,
        (),
        flag(AND(start.ready > 0, last_iteration.state.short.eq(0))),
        start.ready.value and not last_iteration.state.short.value,
    )
    sections: list[Section] = [
        Table(axis, [has_iterated, ssn, ssc, plotted], caption=say.CONVERGENCE_TITLE),
        Figures([total, sound, floor]),
    ]
    summary = Sheet(say.CONVERGENCE_SHEET, say.CONVERGENCE_TITLE, sections)
    return Iterated(
        last=last_iteration,
        sound=sound,
        count=total,
        iterated=has_iterated,
        ssn=ssn,
        ssc=ssc,
        plotted=plotted,
        sheets=[*(sheet.sheet for sheet in sheets), summary],
    )


def _standing(estimates: Estimates) -> Step:
    """Return the step of a sheet that only carries the estimates on, with every factor at 1."""
    recruits, q, effort = (np.ones(values.shape) for values in estimates)
    return Step(
        estimates=estimates,
        q_factor=q,
        effort_factor=effort,
        recruits_factor=recruits,
        misfit=0 * recruits,
        ssn=np.zeros(()),
    )


class _Worksheet:
    """This lays out one iteration: equations 4-3-21, 4-3-22 where there is no effort, and 4-3-23 or 4-3-6."""

    def __init__(self, model: Model, found: Search, start: Start, before: Iteration | None, expected: Step) -> None:
        """Continue from the sheet `before`, or on the first sheet from `start`. `expected` is NumPy's iteration."""
        self.model = model
        self.found = found
        self.start = start
        self.expected = expected
        self.previous = before
        source = before or start
        self.before = source.state
        self.going = source.going_on > 0
        self.is_going = source.going_on.value > 0
        self.catch = model.classes.catch
        self.cells = model.counted.axes
        self.sections: list[Section] = []

    def lay_out(self, number: int) -> Iteration:
        """Correct q, the fishing intensity if there is no effort, and the recruits in turn, and measure the misfit."""
        classes, ages = self.cells
        q, refit = self._correct_q()
        effort = self.before.effort
        exposure = self.before.exposure
        if self.model.fishery.effort is None:
            effort, exposure, refit = self._correct_intensity(q, refit)
        if self.model.fishery.exact:
            recruits, factor = self._solve_recruits(q, effort, exposure, refit)
        else:
            recruits, factor = self._correct_recruits(refit)
        state = self.model.state(recruits, q, effort, exposure, self.expected.estimates)
        expected_change = recruits.values - self.before.recruits.values
        largest = self.before.recruits.values.max()
        change = working(say.CHANGE, (classes,), recruits - self.before.recruits, expected_change, scale=largest)
        # The paper takes SSC from the fitted catch times the recruits' factor, before the stock is worked out again
        # (equation 4-3-14). Tanaka's update has no factor, and takes it from the new stock.
        fitted: Expr
        if factor is None:
            fitted = state.fitted.over(ages)
            by_class = [state.stock, recruits, change]
        else:
            fitted = refit.over(ages) * factor
            by_class = [state.stock, factor, recruits, change]
        squares = IF(self.going, SUMPRODUCT((self.catch.over(ages) - fitted) ** 2), 0)
        misfit = working(say.MISFIT, (classes,), squares, self.expected.misfit, scale=np.sum(self.catch.values**2))
        ssn, ssc, has_settled, going_on = self._progress(state, change, misfit)
        sections = [
            Figures([ssn, ssc, has_settled, state.short, going_on]),
            *self.sections,
            Table(classes, by_class),
            Table(classes, [state.fitted, misfit]),
        ]
        title = (say.CONTINUED_TITLE if self.found.head_start else say.SHEET_TITLE).format(number)
        sheet = Sheet(
            common.ITERATION_SHEET.format(number),
            title,
            sections,
            say.SHEET_NOTE,
            context=frame_words.ITERATION_PATTERN.format(number),
        )
        return Iteration(state=state, going_on=going_on, ssn=ssn, ssc=ssc, settled=has_settled, sheet=sheet)

    def _correction(self, products: Expr, squares: Expr) -> Expr:
        """Return the least-squares factor that scales fitted catches to the observed, or 1 once iterating has ended."""
        return IF(self.going, ratio(products, squares), 1)

    def _correct_q(self) -> tuple[Block, Block]:
        """Return each age's q by equation 4-3-21, and the catch fitted with it."""
        classes, ages = self.cells
        fitted = self.before.fitted
        correction = self._correction(
            SUMPRODUCT(self.catch.over(classes), fitted.over(classes)), SUMSQ(fitted.over(classes))
        )
        factor = working(say.Q_FACTOR, (ages,), correction, self.expected.q_factor)
        q = working(say.Q, (ages,), self.before.q * factor, self.expected.estimates.q)
        refit = working(say.AFTER_Q, self.cells, fitted * factor, fitted.values * factor.values)
        self.sections.append(Table(classes, [refit], [Footer([factor]), Footer([q])]))
        return q, refit

    def _correct_intensity(self, q: Block, fitted: Block) -> tuple[Block, Block, Block]:
        """Return each year's fishing intensity by equation 4-3-22, and the exposure and catch that follow."""
        data = self.model.classes.data
        expected_estimates = self.expected.estimates
        fitted_in_year = self.model.classes.when.over().eq(data.year) * fitted.over()
        correction = self._correction(
            SUMPRODUCT(fitted_in_year * self.catch.over()), SUMPRODUCT(fitted_in_year * fitted.over())
        )
        factor = working(say.INTENSITY_FACTOR, (data.years,), correction, self.expected.effort_factor)
        intensity = working(say.INTENSITY, (data.years,), self.before.effort * factor, expected_estimates.effort)
        exposure = self.model.exposure(intensity)
        expected = self.model.fishery.fitted(expected_estimates._replace(recruits=self.before.recruits.values))
        refit = working(say.AFTER_INTENSITY, self.cells, q * exposure * self.before.stock, expected)
        self.sections.append(Table(data.years, [factor, intensity], caption=say.INTENSITY_CAPTION))
        self.sections += [Table(self.cells[0], [block]) for block in (exposure, refit)]
        return intensity, exposure, refit

    def _correct_recruits(self, fitted: Block) -> tuple[Block, Block | None]:
        """Return each year class's recruits by the paper's equation 4-3-23, and the factor that gave them."""
        classes, ages = self.cells
        correction = self._correction(SUMPRODUCT(self.catch.over(ages), fitted.over(ages)), SUMSQ(fitted.over(ages)))
        factor = working(say.RECRUITS_FACTOR, (classes,), correction, self.expected.recruits_factor)
        corrected = self.before.recruits * factor
        return working(say.CORRECTED_RECRUITS, (classes,), corrected, self.expected.estimates.recruits), factor

    def _solve_recruits(self, q: Block, effort: Block, exposure: Block, fitted: Block) -> tuple[Block, Block | None]:
        """Return the recruits by Tanaka's equation 4-3-6, held to what the catches use up. It has no factor.

        The fitted catch is linear in the recruits, so their best change is the regression of the residuals on `slope`,
        the catch for each further recruit.
        """
        classes, ages = self.cells
        before = self.before.recruits
        expected = self.model.fishery.catch_per_recruit(q.values, effort.values)
        slope = working(say.PER_RECRUIT, self.cells, q * exposure * self.model.survival, expected)
        change = ratio(SUMPRODUCT(slope.over(ages), self.catch.over(ages) - fitted.over(ages)), SUMSQ(slope.over(ages)))
        formula = IF(self.going, MAX(before + change, self.model.classes.least), before)
        self.sections.append(Table(classes, [slope]))
        return working(say.EXACT_RECRUITS, (classes,), formula, self.expected.estimates.recruits), None

    def _progress(self, state: State, change: Block, misfit: Block) -> tuple[Block, Block, Block, Block]:
        """Return the cells of SSN and SSC, and flags for whether the recruits have settled and iterating goes on.

        SSN is the sum of the squared changes in recruits, and SSC that of the squared catch residuals. A negative stock
        always stops the iterations. Settling does too, except after a head start, where the engine has already
        converged.
        """
        before = self.previous
        tolerance = self.found.tolerance
        ssn_before = before.ssn if before else None
        ssc_before = before.ssc if before else None
        was_settled = before.settled if before else None
        ssn_scale = change.scale * (np.abs(change.values).sum() + CANCELLATION_FLOOR * change.scale)
        ssn = self._own_or_carried(say.SSN, SUMSQ(change.over()), self.expected.ssn, ssn_before, ssn_scale)
        ssc = self._own_or_carried(say.SSC, misfit.total(), self.expected.misfit.sum(), ssc_before, misfit.scale)
        small_change = ssn < MAX(N(tolerance), (self.start.resolution * MAX(state.recruits.over())) ** 2)
        has_settled = self._own_or_carried(
            say.SETTLED, flag(small_change), settled(self.expected, tolerance.value), was_settled
        )
        conditions = [self.going, state.short.eq(0)]
        is_going_on = self.is_going and not state.short.value
        if not self.found.head_start:
            conditions.append(has_settled.eq(0))
            is_going_on = is_going_on and not has_settled.value
        return ssn, ssc, has_settled, working(say.GOING_ON, (), flag(AND(*conditions)), is_going_on)

    def _own_or_carried(
        self, term: Term, formula: Expr, expected: object, carried: Block | None, scale: float = 0
    ) -> Block:
        """Return a cell with this sheet's own figure while it iterates, and otherwise that of the sheet before."""
        if not self.is_going:
            expected = 0 if carried is None else carried.value
            scale = 0 if carried is None else carried.scale
        return working(term, (), IF(self.going, formula, 0 if carried is None else carried), expected, scale=scale)
