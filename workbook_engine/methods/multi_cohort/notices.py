"""These notices say how far a multi-cohort analysis can be trusted."""

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, constant, working
from workbook_engine.book.functions import (
    AND,
    COUNT,
    COUNTIF,
    IF,
    ISNUMBER,
    MAX,
    NOT,
    OR,
    ROUNDUP,
    SQRT,
    SUMSQ,
    N,
    ratio,
)
from workbook_engine.fishery.ages.plus_group import typed_mark
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import ERROR, Level, Remark
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.numerics import ROUNDING
from workbook_engine.methods.multi_cohort.sheet_iteration import Iterated
from workbook_engine.methods.multi_cohort.sheet_model import Model
from workbook_engine.methods.multi_cohort.sheet_search import Search
from workbook_engine.methods.multi_cohort.sheet_start import Start
from workbook_engine.methods.multi_cohort.sheet_stock import Stock

_COARSEST = 1e-3  # the root of the tolerance, as a share of the largest recruitment
_LARGEST_MISFIT = 0.15  # SSC, as a share of the sum of the squared catches
_HIGHEST_RATE = 1.001  # a class that is just fished out has 1


def start_notices(model: Model, found: Search, start: Start, run: Iterated) -> list[Notice]:
    """Report a start that is missing, out of date or too small.

    A start is too small if it leads to a negative stock. The refusal quotes the smallest start that works if the engine
    has a current one. Otherwise it quotes a lower bound: the most recruits that any year class's catches use up.
    """
    classes = model.classes
    state = run.last.state
    solver = found.solver
    current = solver.current > 0
    is_current = solver.is_current
    typed = ISNUMBER(found.typed_start)
    is_typed = not np.isnan(found.typed_start.value)
    smallest_known = AND(current, N(found.smallest) > 0)
    is_smallest_known = is_current and found.smallest.value > 0
    lowest = ROUNDUP(MAX(classes.least.over()) * (1 - model.rounding), 0)
    least_start = working(say.LEAST_START, (), lowest, np.ceil(model.fishery.least.max() * (1 - ROUNDING)))
    # From a stale best start, a negative stock is no fault in the inputs.
    start_for_inputs = AND(start.ready > 0, OR(typed, current))
    is_start_for_inputs = start.ready.value > 0 and (is_typed or is_current)
    short = AND(start_for_inputs, model.is_short(state.recruits, classes.least))
    is_short = model.fishery.short(state.recruits.values) & is_start_for_inputs
    no_start = AND(NOT(typed), start.level.eq(0))
    has_no_start = not is_typed and start.level.value == 0
    negative_stock = Remark(code="negative_stock", level=ERROR, topic=say.START_TOPIC)
    return [
        Notice(
            negative_stock.saying(say.TRY_SMALLEST),
            AND(short, smallest_known),
            is_short & is_smallest_known,
            classes.axis,
            figures={"smallest": found.smallest},
            at=found.typed_start,
        ),
        Notice(
            negative_stock.saying(say.TRY_LARGER),
            AND(short, NOT(smallest_known)),
            is_short & (not is_smallest_known),
            classes.axis,
            figures={"least": least_start},
            at=found.typed_start,
        ),
        Notice(say.NO_START_WORKS, AND(no_start, current), has_no_start and is_current),
        *_stale_notices(found, start, run, least_start),
    ]


def _stale_notices(found: Search, start: Start, run: Iterated, least: Block) -> list[Notice]:
    """Return the notices that the pink numbers are out of date, graded by what depends on them.

    After a head start, the sheets continue from the engine's result, so the workbook must wait. With no typed start,
    the sheets use the old best start, which may no longer work; `least` is then quoted as a lower bound. With a typed
    start, only charts are affected.
    """
    if found.head_start:
        return [found.solver.notice(Level.WAITING)]
    stale = found.solver.current.eq(0)
    is_stale = not found.solver.is_current
    typed = ISNUMBER(found.typed_start)
    is_typed = not np.isnan(found.typed_start.value)
    stale_start = AND(stale, NOT(typed))
    is_stale_start = is_stale and not is_typed
    failed = OR(start.level.eq(0), AND(start.ready > 0, run.sound.eq(0)))
    has_failed = not start.level.value or (start.ready.value > 0 and not run.sound.value)
    return [
        Notice(
            say.NO_START,
            AND(stale_start, failed),
            is_stale_start and has_failed,
            figures={"least": least},
            at=found.typed_start,
        ),
        Notice(say.STALE_START, stale_start, is_stale_start),
        Notice(say.STALE_CHARTS, AND(stale, typed), is_stale and is_typed),
    ]


def waiting_notices(model: Model, found: Search) -> list[Notice]:
    """Name the inputs that must still be typed before anything can iterate."""
    effort = model.classes.data.effort
    tolerance = found.tolerance
    notices = [Notice(say.NO_TOLERANCE, N(tolerance) <= 0, not tolerance.value > 0)]
    if effort:
        notices.append(Notice(say.NO_EFFORT, NOT(effort.given), not effort.is_given))
    return notices


def fit_notices(model: Model, found: Search, start: Start, run: Iterated, stock: Stock) -> list[Notice]:
    """Report a fit that is poor, unsettled or stopped too soon, and years in which more than the stock is caught."""
    data = model.classes.data
    last_iteration = run.last
    sound = run.sound > 0
    is_sound = run.sound.value > 0
    coarsest = constant(say.COARSEST, _COARSEST)
    recruits = last_iteration.state.recruits
    # The tolerance is on a sum of squares, so its root is in fish.
    coarse = AND(sound, SQRT(MAX(N(found.tolerance), 0)) > coarsest * MAX(recruits.over()))
    is_coarse = is_sound and np.sqrt(found.tolerance.value) > _COARSEST * recruits.values.max()
    moving = AND(sound, last_iteration.settled.eq(0))
    is_moving = is_sound and not last_iteration.settled.value
    highest = constant(say.HIGHEST_RATE, _HIGHEST_RATE)
    rate_over_one = MAX(stock.rate.over(data.ages)) > highest
    is_rate_over_one = stock.rate.values.max(axis=1) > _HIGHEST_RATE
    return [
        *_scale_notices(model, found, start, run),
        _poor_fit(model, run),
        Notice(say.NOT_CONVERGED, moving, is_moving, figures={"iterations": run.count}, at=found.tolerance),
        Notice(say.COARSE, coarse, is_coarse, at=found.tolerance),
        Notice(
            say.RATE_OVER_ONE,
            rate_over_one,
            is_rate_over_one,
            data.years,
            at=data.effort.entered if data.effort else data.entered,
        ),
    ]


def _poor_fit(model: Model, run: Iterated) -> Notice:
    """Report an SSC that is a large share of the sum of the squared catches."""
    catch = model.classes.data.catch
    largest = constant(say.LARGEST_MISFIT, _LARGEST_MISFIT)
    expected = divide(run.sound.value * run.last.ssc.value, (catch.values**2).sum())
    share = working(say.MISFIT_SHARE, (), ratio(run.sound * run.last.ssc, SUMSQ(catch.over())), expected, scale=1)
    return Notice(
        say.POOR_FIT,
        share > largest,
        share.value > _LARGEST_MISFIT,
        figures={"share": share},
        at=model.classes.data.entered,
    )


def _scale_notices(model: Model, found: Search, start: Start, run: Iterated) -> list[Notice]:
    """Return the notices that say what sets the absolute size of the stock, which catches hardly decide.

    With Tanaka's update they name the year classes that are held at just what their catches need. With the paper's they
    say that the size follows the start, and whether that is the smallest possible. Effort that is estimated gets a
    notice too.
    """
    classes = model.classes
    recruits = run.last.state.recruits
    sound = run.sound > 0
    is_sound = run.sound.value > 0
    if model.fishery.exact:
        held = AND(sound, classes.least > 0, recruits <= classes.least * (1 + model.rounding))
        is_held = is_sound & (classes.least.values > 0) & (recruits.values <= classes.least.values * (1 + ROUNDING))
        notices = [Notice(say.FISHED_OUT, held, is_held, classes.axis)]
    else:
        at_edge = start.level.eq(N(found.smallest))
        is_at_edge = start.level.value == found.smallest.numbers
        notices = [
            Notice(say.SCALES, sound, is_sound, at=found.typed_start),
            Notice(say.ON_BOUNDARY, AND(sound, at_edge), is_sound and is_at_edge, at=found.typed_start),
        ]
    if classes.data.effort is None:
        notices.insert(0, Notice(say.ESTIMATED_EFFORT, sound, is_sound, at=classes.data.entered))
    return notices


def data_notices(model: Model, run: Iterated, *, zeros_fitted: bool) -> list[Notice]:
    """Return the checks that the catches are enough for the fit, and the notes on those that it leaves out.

    Unless `zeros_fitted`, a catch of 0 is treated as missing, and a notice says how many there are.
    """
    classes = model.classes
    data = model.classes.data
    counted = model.counted
    single_catch = counted.total(data.ages).eq(1)
    is_single_catch = counted.values.sum(axis=1) == 1
    blank = data.blanks > 0
    is_blank = data.blanks.values > 0
    marked, is_marked = typed_mark(data.ages)
    typed_plus = AND(marked, data.ages_left > 0)
    is_typed_plus = is_marked & (data.ages_left.values > 0)
    notices = [
        _too_few(model, run),
        classes.not_estimated(classes.used, classes.is_used),
        Notice(say.ONE_CATCH, single_catch, is_single_catch, classes.axis, at=data.entered),
        Notice(say.BLANK_CATCH, blank, is_blank, data.years, at=data.entered),
        Notice(say.PLUS_TYPED, typed_plus, is_typed_plus, data.ages, at=data.ages.typed),
    ]
    if not zeros_fitted:
        zeros = working(
            say.ZEROS,
            (),
            COUNT(data.entered.over()) - COUNTIF(data.entered.over(), ">0"),
            np.sum(data.entered.values <= 0),
        )
        notices.append(Notice(say.ZEROS_LEFT_OUT, zeros > 0, zeros.value > 0, figures={"zeros": zeros}))
    return notices


def _too_few(model: Model, run: Iterated) -> Notice:
    """Report that there are no more catches than unknowns, so that a close fit proves nothing.

    The unknowns are the recruits of each year class and the q of each age that has a catch. With no effort, the fishing
    intensity of each year with a catch is unknown too.
    """
    state = run.last.state
    caught = model.classes.catch.values > 0
    fitted_catches = working(say.FITTED_CELLS, (), model.counted.total(), model.counted.values.sum())
    unknowns_formula = COUNTIF(state.recruits.over(), ">0") + COUNTIF(state.q.over(), ">0")
    expected = caught.any(axis=1).sum() + caught.any(axis=0).sum()
    if model.fishery.effort is None:  # only the products of q and f count, which saves one
        unknowns_formula += COUNTIF(state.effort.over(), ">0") - 1
        expected += model.classes.data.catch.values.any(axis=1).sum() - 1
    unknowns = working(say.UNKNOWNS, (), IF(run.sound > 0, unknowns_formula, 0), expected * run.sound.value)
    figures = {"cells": fitted_catches, "unknowns": unknowns}
    when = AND(unknowns > 0, fitted_catches <= unknowns)
    holds = unknowns.value > 0 and fitted_catches.value <= unknowns.value
    return Notice(say.TOO_FEW, when, holds, figures=figures, at=model.classes.data.entered)
