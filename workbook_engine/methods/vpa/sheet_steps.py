"""Lay out the steps of the tuning, a sheet each.

The last year's F at each age is p times a selectivity whose largest value is 1, and the tuning seeks the p that fits
the indices best. A "lane" is the whole calculation at one trial value of p. Each step runs two, just below and just
above its current p. `numerics_tuning` is the NumPy twin, and docs/methods/vpa.md has the equations under "Tuning".
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import Axis, Block, Expr, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.block import Formula
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import ABS, AND, EXP, IF, LN, MAX, MIN, SQRT, SUMPRODUCT, flag, or_zero, ratio
from workbook_engine.book.walk import figures_of
from workbook_engine.methods.vpa import numerics_tuning as tuning
from workbook_engine.methods.vpa import words as common
from workbook_engine.methods.vpa import words_tuning as say
from workbook_engine.methods.vpa.sheet_indices import Indices
from workbook_engine.methods.vpa.sheet_links import Links, takes_f_of_age_below
from workbook_engine.text import Term, Text

# The steps take differences between nearly equal lanes, which leaves them this much coarser than a cell's last digit.
# It is given as a block's `scale`, which widens the tolerance of the comparison with NumPy.
COARSE = 1e3
_Found = TypeVar("_Found")


@dataclass(frozen=True)
class Lane:
    """These are the cells of one lane, which tries one value of p, the last year's largest F."""

    selectivity: Block  # by age, after the lane's last update
    escaping: Block  # by age: the fish that escape the last year's fishing
    log_ratio: Block  # by year and index: the log of the index over the stock that it follows
    log_q: Block  # by index: the mean of `log_ratio`, which is the log of its catchability
    squares: Block  # by index: the sum of its squared residuals
    sections: list[Section]


@dataclass(frozen=True)
class Step:
    """These are the cells of one step that the next step, or the result, goes on from."""

    selectivities: tuple[Block, Block]  # of the lower and the upper lane
    escaping: tuple[Block, Block]  # likewise
    log_f: Block  # ln p after the move
    newton: Block  # the move in ln p that Gauss-Newton proposes
    move: Block  # the proposal after damping
    apart: Block  # by index: the sum of the squared differences between the lanes' residuals
    change: Block  # the larger of the proposal's size and the selectivity's relative change


class Steps:
    """This lays out `count` steps. Until the indices are usable, F is 0 in every lane and nothing moves.

    `taken` has the cells of each step, `numerics` has NumPy's steps, and `start` has the constants and first values.
    """

    def __init__(self, links: Links, indices: Indices, count: int) -> None:
        self._links = links
        self._indices = indices
        data = links.data
        self._first_f = constant(say.FIRST_F, tuning.FIRST_F)
        self.lowest = constant(say.LOWEST_F, tuning.LOWEST_F)
        self.highest = constant(say.HIGHEST_F, tuning.HIGHEST_F)
        self.half_gap = constant(say.HALF_GAP, tuning.HALF_GAP)
        self._longest_move = constant(say.LONGEST_MOVE, tuning.LONGEST_MOVE)
        self._least_damping = constant(say.LEAST_DAMPING, tuning.LEAST_DAMPING)
        self._most_damping = constant(say.MOST_DAMPING, tuning.MOST_DAMPING)
        expected_flat = (data.ages_left.values > 0) * indices.usable.value
        flat_selectivity = working(say.FLAT, (data.ages,), indices.usable * flag(data.ages_left > 0), expected_flat)
        expected_log_f = indices.usable.value * np.log(tuning.FIRST_F)
        log_f = working(say.LOG_F, (), indices.usable * LN(self._first_f), expected_log_f)
        limits = [
            self._first_f,
            self.lowest,
            self.highest,
            self.half_gap,
            self._longest_move,
            self._least_damping,
            self._most_damping,
        ]
        self.start: list[Section] = [Figures([*limits, log_f], say.START), Table(data.ages, [flat_selectivity])]
        self.taken = list[Step]()
        self.sheets = list[Sheet]()
        selectivities = flat_selectivity, flat_selectivity
        if indices.numerics:
            self.numerics = list(islice(indices.numerics.steps(), count))
        else:
            self.numerics = []
        for number in range(count):
            self._step(number + 1, log_f, selectivities, self.numerics[number] if self.numerics else None)
            log_f = self.taken[-1].log_f
            selectivities = self.taken[-1].selectivities

    def _step(
        self,
        step_number: int,
        start_log_f: Block,
        selectivities_before: tuple[Block, Block],
        expected: tuning.Step | None,
    ) -> None:
        """Add the sheet of one tuning step, which tries a p just below and just above the current one.

        The step moves ln p from `start_log_f` towards the better fit. `selectivities_before` are the two lanes' from
        the step before. `expected` has NumPy's values, and is None until the indices are usable.
        """
        indices = self._indices
        data = self._links.data
        years = data.years
        ages = data.ages
        axis = indices.axis
        longest = self._longest_move
        cells = _Cells(self._links, expected)
        expected_low, expected_high = expected.lanes if expected else (None, None)
        low_before, high_before = selectivities_before
        low = self._lane(say.LOWER_LANE, start_log_f - self.half_gap, low_before, expected_low, step_number)
        high = self._lane(say.UPPER_LANE, start_log_f + self.half_gap, high_before, expected_high, step_number)

        residual_gap = high.log_ratio.over(years) - low.log_ratio.over(years) - (high.log_q - low.log_q)
        squared_gaps = SUMPRODUCT(indices.used.over(years) * residual_gap * residual_gap)
        apart = cells(say.APART, (axis,), squared_gaps, lambda step: step.apart, 1)
        # By likelihood, an index that fits closely weighs more. By least squares all weigh the same.
        by_inverse_variance = ratio(indices.years_used, low.squares + high.squares)
        weight = cells(
            say.WEIGHT,
            (axis,),
            IF(or_zero(indices.by_likelihood) > 0, by_inverse_variance, indices.usable),
            lambda step: step.weight,
        )
        gain = cells(
            say.GAIN,
            (axis,),
            low.squares - high.squares,
            lambda step: step.lanes[0].fit.squares - step.lanes[1].fit.squares,
            COARSE,
        )
        # This is -Σ w e e' / Σ w e'², for residuals e whose slopes e' in ln p are measured between the two lanes.
        unlimited_move = ratio(
            self.half_gap * SUMPRODUCT(weight.over(), gain.over()), SUMPRODUCT(weight.over(), apart.over())
        )
        newton = cells(say.NEWTON, (), _between(-longest, unlimited_move, longest), lambda step: step.newton, COARSE)
        move = cells(say.MOVE, (), self._damped(newton), lambda step: step.move, COARSE)
        moved = _between(LN(self.lowest), start_log_f + move, LN(self.highest))
        log_f = cells(say.NEXT_LOG_F, (), moved, lambda step: step.log_f, COARSE)

        # The tuning has settled only once the selectivity has stopped changing too.
        expected_drift = divide(abs(low.selectivity.values - low_before.values), low.selectivity.values)
        relative_change = ratio(ABS(low.selectivity - low_before), low.selectivity)
        drift = working(say.DRIFT, (ages,), relative_change, expected_drift, scale=COARSE)
        change = cells(say.CHANGE, (), MAX(ABS(newton), drift.over()), lambda step: step.change, COARSE)
        sections: list[Section] = [
            Figures([newton, move, log_f, change], say.OUTCOME),
            Table(axis, [gain, apart, weight], caption=say.COMPARED),
            Table(ages, [drift]),
            *low.sections,
            *high.sections,
        ]
        name = say.STEP_SHEET.format(step_number)
        title = say.STEP_TITLE.format(step_number)
        self.sheets.append(Sheet(name, title, sections, say.STEP_NOTE, context=common.STEP_PATTERN.format(step_number)))
        self.taken.append(
            Step(
                selectivities=(low.selectivity, high.selectivity),
                escaping=(low.escaping, high.escaping),
                log_f=log_f,
                newton=newton,
                move=move,
                apart=apart,
                change=change,
            )
        )

    def _damped(self, newton: Block) -> Expr:
        """Return the formula of the move that is made, given the Gauss-Newton move that is proposed.

        The proposal is rescaled by how it changed over the move before, which corrects for overshooting or falling
        short. It stands as it is in the first step, after a move of 0, and where it was cut to the longest allowed.
        """
        if not self.taken:
            return newton
        longest = self._longest_move
        previous_step = self.taken[-1]
        change_per_move = (previous_step.newton - newton) / previous_step.move
        damping = _between(self._least_damping, change_per_move, self._most_damping)
        can_be_damped = AND(previous_step.move.ne(0), ABS(newton) < longest)
        return IF(can_be_damped, _between(-longest, newton / damping, longest), newton)

    def _lane(
        self, name: Text, log_f: Expr, selectivity: Block, expected: tuning.Lane | None, step_number: int
    ) -> Lane:
        """Lay out the stock, and its fit to each index, at one trial value of p, the last year's largest F.

        `log_f` is the trial's ln p. The `selectivity` of the step before is updated first, and the stock is then traced
        back from a last F of p times it. `expected` has NumPy's values, and is None until the indices are usable.
        """
        links = self._links
        indices = self._indices
        data = self._links.data
        years = data.years
        ages = data.ages
        axis = indices.axis
        usable = indices.usable
        context = say.IN_LANE.format(common.STEP_PATTERN.format(step_number), name)
        cells = _Cells(links, expected)
        trial_p = cells(say.TRIAL_F, (), usable * EXP(log_f), lambda lane: lane.f)
        sections: list[Section] = [Figures([trial_p], name)]
        for updates_done in range(tuning.UPDATES):
            expected_update = expected.updates[updates_done] if expected else None
            selectivity, table = self._update(trial_p * selectivity, expected_update, updates_done + 1)
            sections.append(table)

        expected_escaping = None
        if expected and links.numerics:
            expected_escaping = links.numerics.escaping_last(expected.f * expected.selectivity)
        escaping_last = working(
            common.ESCAPING_LAST,
            (ages,),
            links.escaping_last(trial_p * selectivity),
            data.padded(expected_escaping, ages),
        )
        traced = usable * (links.whole.caught + links.whole.escaping(escaping_last))
        number_at_age = cells(common.LINKED_STOCK, (years, ages), traced, lambda lane: lane.stock.number)
        stock_at_index_time = number_at_age
        sections.append(Table(years, [number_at_age], [Footer([escaping_last])]))
        if indices.mid_year:
            stock_at_index_time = cells(
                say.MID_YEAR, (years, ages), self._mid_year(number_at_age), lambda lane: lane.fit.seen
            )
            sections.append(Table(years, [stock_at_index_time]))
        logged = IF(indices.used > 0, LN(indices.observed / indices.follows.of(stock_at_index_time)), 0)
        log_ratio = cells(say.LOG_RATIO, (years, axis), logged, lambda lane: lane.fit.log_ratio, COARSE)
        mean_log_ratio = ratio(log_ratio.total(years), indices.years_used)
        log_q = cells(say.LOG_Q, (axis,), mean_log_ratio, lambda lane: lane.fit.log_q, COARSE)
        residual = log_ratio.over(years) - log_q
        sum_of_squares = SUMPRODUCT(indices.used.over(years) * residual * residual)
        squares = cells(say.SQUARES, (axis,), sum_of_squares, lambda lane: lane.fit.squares, COARSE)
        sections.append(Table(years, [log_ratio], [Footer([log_q]), Footer([squares])]))
        # Both lanes have blocks of the same names on one sheet, so an audit or an explanation must name the lane too.
        for section in sections:
            for block in figures_of(section):
                block.context = context
        return Lane(
            selectivity=selectivity,
            escaping=escaping_last,
            log_ratio=log_ratio,
            log_q=log_q,
            squares=squares,
            sections=sections,
        )

    def _update(self, last_f: Expr, expected: tuning.Update | None, update_number: int) -> tuple[Block, Table]:
        """Return the selectivity that the recent years' F imply if the last year's is `last_f`, and its table.

        Each recent year's F at age is divided by that year's largest. These are summed over the years, and scaled so
        that the largest is 1. A selectivity that the user fixed is returned in its place.

        The rule is circular, since the recent F follow from `last_f`, which holds the selectivity before. So it is
        repeated, in each lane and from step to step, until it settles. `expected` has NumPy's values, if there are any.
        """
        links = self._links
        indices = self._indices
        ages = links.data.ages
        recent_years = links.recent.rows
        cells = _Cells(links, expected)
        escaping_last = cells(
            common.ESCAPING_LAST, (ages,), links.escaping_last(last_f), lambda update: update.escaping
        )
        f_formula = indices.usable * links.recent.f(links.recent.escaping(escaping_last))
        recent_f = cells(common.EARLIER_F, (recent_years, ages), f_formula, lambda update: update.f)
        inverse_of_largest = cells(
            say.INVERSE,
            (recent_years,),
            ratio(1, MAX(recent_f.over(ages))),
            lambda update: divide(1, update.f.max(axis=1)),
        )
        summed_relative_f = cells(
            say.SUMMED,
            (ages,),
            SUMPRODUCT(recent_f.over(recent_years), inverse_of_largest.over()),
            lambda update: update.summed,
        )
        updated = ratio(summed_relative_f, MAX(summed_relative_f.over()))
        chosen = IF(indices.is_fixed > 0, indices.usable * indices.selectivity, updated)
        selectivity = cells(say.SELECTIVITY_USED, (ages,), chosen, lambda update: update.selectivity)
        footers = [Footer([block]) for block in (escaping_last, summed_relative_f, selectivity)]
        table = Table(recent_years, [recent_f, inverse_of_largest], footers, say.UPDATE.format(update_number))
        return selectivity, table

    def _mid_year(self, number: Block) -> Formula:
        """Return the formula of the stock in mid-year, N exp(-M/2) exp(-F/2), from `number`, the N at the year's start.

        A lane has no table of F, and needs none. `caught` is the catch as at the start of its year, so 1 - caught / N
        is exp(-F), and its square root is exp(-F/2).
        """
        data = self._links.data
        caught = self._links.whole.caught
        caught_at_this_age = ratio(caught, number)
        caught_at_age_below = ratio(caught.shift(data.ages, -1), number.shift(data.ages, -1))

        def formula(_: int, age: int) -> Expr:
            fraction_caught = caught_at_this_age
            has_age_below = age > 0
            if has_age_below:
                fraction_caught = IF(takes_f_of_age_below(data), caught_at_age_below, caught_at_this_age)
            fishing_survival = MAX(1 - fraction_caught, 0)
            natural_half_year_survival = data.m.half
            return number * natural_half_year_survival * SQRT(fishing_survival)

        return formula


def _between(lowest: Operand, value: Operand, highest: Operand) -> Expr:
    return MAX(lowest, MIN(value, highest))


@dataclass(frozen=True)
class _Cells(Generic[_Found]):
    """This makes working cells whose expected values are part of what NumPy found, or 0 while it has found nothing."""

    links: Links
    found: _Found | None

    def __call__(
        self,
        term: Term,
        axes: tuple[Axis, ...],
        formula: Formula,
        part: Callable[[_Found], ArrayLike],
        scale: float = 0,
    ) -> Block:
        """Make a working block. `part` picks its expected values out of `found`, and spare rows and ages get 0."""
        if self.found is None:
            values = None
        else:
            values = np.asarray(part(self.found), dtype=float)
        expected: Floats | int
        if axes:
            expected = self.links.data.padded(values, *axes)
        elif values is None:
            expected = 0
        else:
            expected = values
        return working(term, axes, formula, expected, scale=scale)
