"""Lay out the steps of the tuning, a sheet each."""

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
from workbook_engine.methods.vpa.sheet_links import Links
from workbook_engine.text import Term, Text

# The steps take differences between nearly equal lanes, which leaves them this much coarser than a cell's last digit.
COARSE = 1e3
_Found = TypeVar("_Found")


@dataclass(frozen=True)
class Lane:
    """These are the cells of one trial p."""

    selectivity: Block
    escaping: Block  # by age, in the last year
    log_ratio: Block
    log_q: Block
    squares: Block
    sections: list[Section]


@dataclass(frozen=True)
class Step:
    """These are the cells of one step that the next step, or the result, goes on from."""

    selectivities: tuple[Block, Block]
    escaping: tuple[Block, Block]
    log_f: Block
    newton: Block
    move: Block
    apart: Block
    change: Block


class Steps:
    """This lays out `count` steps. Until the indices are usable, F is 0 in every lane and nothing moves."""

    def __init__(self, links: Links, indices: Indices, count: int) -> None:
        self._links = links
        self._indices = indices
        data = links.data
        self.first = constant(say.FIRST_F, tuning.FIRST_F)
        self.lowest = constant(say.LOWEST_F, tuning.LOWEST_F)
        self.highest = constant(say.HIGHEST_F, tuning.HIGHEST_F)
        self.half_gap = constant(say.HALF_GAP, tuning.HALF_GAP)
        self._longest = constant(say.LONGEST_MOVE, tuning.LONGEST_MOVE)
        self._least = constant(say.LEAST_DAMPING, tuning.LEAST_DAMPING)
        self._most = constant(say.MOST_DAMPING, tuning.MOST_DAMPING)
        is_usable = (data.ages_left.values > 0) * indices.usable.value
        flat = working(say.FLAT, (data.ages,), indices.usable * flag(data.ages_left > 0), is_usable)
        log_f = working(say.LOG_F, (), indices.usable * LN(self.first), indices.usable.value * np.log(tuning.FIRST_F))
        limits = [self.first, self.lowest, self.highest, self.half_gap, self._longest, self._least, self._most]
        self.start: list[Section] = [Figures([*limits, log_f], say.START), Table(data.ages, [flat])]
        self.taken = list[Step]()
        self.sheets = list[Sheet]()
        selectivities = flat, flat
        if indices.numerics:
            self.numerics = list(islice(indices.numerics.steps(), count))
        else:
            self.numerics = []
        for number in range(count):
            self._step(number + 1, log_f, selectivities, self.numerics[number] if self.numerics else None)
            log_f = self.taken[-1].log_f
            selectivities = self.taken[-1].selectivities

    def _step(self, number: int, start: Block, before: tuple[Block, Block], step: tuning.Step | None) -> None:
        """Add the sheet of one tuning step, which tries an F just below and just above the current one.

        `start` is the current ln F, which the step moves towards the better fit. `before` has the two trials'
        selectivities from the step before. `step` has NumPy's values, and is None until the indices are usable.
        """
        indices = self._indices
        data = self._links.data
        years = data.years
        ages = data.ages
        axis = indices.axis
        longest = self._longest
        cells = _Cells(self._links, step)
        lower_lane, upper_lane = step.lanes if step else (None, None)
        low = self._lane(say.LOWER_LANE, start - self.half_gap, before[0], lower_lane, number)
        high = self._lane(say.UPPER_LANE, start + self.half_gap, before[1], upper_lane, number)

        residual_gap = high.log_ratio.over(years) - low.log_ratio.over(years) - (high.log_q - low.log_q)
        squared_gaps = SUMPRODUCT(indices.used.over(years) * residual_gap * residual_gap)
        apart = cells(say.APART, (axis,), squared_gaps, lambda s: s.apart, 1)
        by_spread = ratio(indices.years_used, low.squares + high.squares)
        weight = cells(
            say.WEIGHT, (axis,), IF(or_zero(indices.by_likelihood) > 0, by_spread, indices.usable), lambda s: s.weight
        )
        gain = cells(
            say.GAIN,
            (axis,),
            low.squares - high.squares,
            lambda s: s.lanes[0].fit.squares - s.lanes[1].fit.squares,
            COARSE,
        )
        wanted = ratio(self.half_gap * SUMPRODUCT(weight.over(), gain.over()), SUMPRODUCT(weight.over(), apart.over()))
        newton = cells(say.NEWTON, (), _between(-longest, wanted, longest), lambda s: s.newton, COARSE)
        move = cells(say.MOVE, (), self._damped(newton), lambda s: s.move, COARSE)
        moved = _between(LN(self.lowest), start + move, LN(self.highest))
        log_f = cells(say.NEXT_LOG_F, (), moved, lambda s: s.log_f, COARSE)

        # The tuning has settled only once the selectivity has stopped changing too.
        expected_drift = divide(abs(low.selectivity.values - before[0].values), low.selectivity.values)
        relative_change = ratio(ABS(low.selectivity - before[0]), low.selectivity)
        drift = working(say.DRIFT, (ages,), relative_change, expected_drift, scale=COARSE)
        change = cells(say.CHANGE, (), MAX(ABS(newton), drift.over()), lambda s: s.change, COARSE)
        sections: list[Section] = [
            Figures([newton, move, log_f, change], say.OUTCOME),
            Table(axis, [gain, apart, weight], caption=say.COMPARED),
            Table(ages, [drift]),
            *low.sections,
            *high.sections,
        ]
        name = say.STEP_SHEET.format(number)
        title = say.STEP_TITLE.format(number)
        self.sheets.append(Sheet(name, title, sections, say.STEP_NOTE, context=common.STEP_PATTERN.format(number)))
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
        longest = self._longest
        last = self.taken[-1]
        damping = _between(self._least, (last.newton - newton) / last.move, self._most)
        can_be_damped = AND(last.move.ne(0), ABS(newton) < longest)
        return IF(can_be_damped, _between(-longest, newton / damping, longest), newton)

    def _lane(self, name: Text, log_f: Expr, selectivity: Block, lane: tuning.Lane | None, step: int) -> Lane:
        """Update the selectivity at one trial p, trace the stock, and sum the squared residuals of each index."""
        links = self._links
        indices = self._indices
        data = self._links.data
        years = data.years
        ages = data.ages
        axis = indices.axis
        usable = indices.usable
        context = say.IN_LANE.format(common.STEP_PATTERN.format(step), name)
        cells = _Cells(links, lane)
        f = cells(say.TRIAL_F, (), usable * EXP(log_f), lambda one: one.f)
        sections: list[Section] = [Figures([f], name)]
        for number in range(tuning.UPDATES):
            selectivity, table = self._update(f * selectivity, lane.updates[number] if lane else None, number + 1)
            sections.append(table)

        escapes = None
        if lane and links.numerics:
            escapes = links.numerics.escaping_last(lane.f * lane.selectivity)
        last = working(common.ESCAPING_LAST, (ages,), links.escaping_last(f * selectivity), data.padded(escapes, ages))
        traced = usable * (links.whole.caught + links.whole.escaping(last))
        number_at_age = cells(common.LINKED_STOCK, (years, ages), traced, lambda one: one.stock.number)
        seen = number_at_age
        sections.append(Table(years, [number_at_age], [Footer([last])]))
        if indices.mid_year:
            seen = cells(say.MID_YEAR, (years, ages), self._mid_year(number_at_age), lambda one: one.fit.seen)
            sections.append(Table(years, [seen]))
        logged = IF(indices.used > 0, LN(indices.observed / indices.follows.of(seen)), 0)
        log_ratio = cells(say.LOG_RATIO, (years, axis), logged, lambda one: one.fit.log_ratio, COARSE)
        mean = ratio(log_ratio.total(years), indices.years_used)
        log_q = cells(say.LOG_Q, (axis,), mean, lambda one: one.fit.log_q, COARSE)
        residual = log_ratio.over(years) - log_q
        summed = SUMPRODUCT(indices.used.over(years) * residual * residual)
        squares = cells(say.SQUARES, (axis,), summed, lambda one: one.fit.squares, COARSE)
        sections.append(Table(years, [log_ratio], [Footer([log_q]), Footer([squares])]))
        for section in sections:
            for block in figures_of(section):
                block.context = context
        return Lane(
            selectivity=selectivity, escaping=last, log_ratio=log_ratio, log_q=log_q, squares=squares, sections=sections
        )

    def _update(self, last_f: Expr, update: tuning.Update | None, number: int) -> tuple[Block, Table]:
        """Renew the selectivity from the recent years' F that follow from `last_f`, unless it is fixed."""
        links = self._links
        indices = self._indices
        ages = links.data.ages
        back = links.recent.rows
        cells = _Cells(links, update)
        last = cells(common.ESCAPING_LAST, (ages,), links.escaping_last(last_f), lambda one: one.escaping)
        recent = indices.usable * links.recent.f(links.recent.escaping(last))
        f = cells(common.EARLIER_F, (back, ages), recent, lambda one: one.f)
        inverse = cells(say.INVERSE, (back,), ratio(1, MAX(f.over(ages))), lambda one: divide(1, one.f.max(axis=1)))
        summed = cells(say.SUMMED, (ages,), SUMPRODUCT(f.over(back), inverse.over()), lambda one: one.summed)
        chosen = IF(indices.is_fixed > 0, indices.usable * indices.selectivity, ratio(summed, MAX(summed.over())))
        selectivity = cells(say.SELECTIVITY_USED, (ages,), chosen, lambda one: one.selectivity)
        footers = [Footer([block]) for block in (last, summed, selectivity)]
        return selectivity, Table(back, [f, inverse], footers, say.UPDATE.format(number))

    def _mid_year(self, number: Block) -> Formula:
        """Return the formula of the stock in mid-year.

        exp(-F) is the share that escapes. Before the last year, the oldest age has that of the age before.
        """
        data = self._links.data
        caught = self._links.whole.caught
        own = ratio(caught, number)
        younger = ratio(caught.shift(data.ages, -1), number.shift(data.ages, -1))
        shared = IF(AND(data.ages_left.eq(1), data.years_left > 1), younger, own)

        def formula(_: int, age: int) -> Expr:
            share_caught = shared if age else own
            return number * data.m.half * SQRT(MAX(1 - share_caught, 0))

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
