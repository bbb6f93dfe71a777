"""What to trust in a multi-cohort analysis."""

import numpy as np

from workbook_engine.book import Block, constant, working
from workbook_engine.book.functions import AND, COUNT, COUNTIF, IF, ISNUMBER, MAX, NOT, OR, ROUNDUP, SQRT, N
from workbook_engine.formats.format1.methods.multi_cohort import words as say_then
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import ERROR, Level
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.notices import _COARSEST, _HIGHEST_RATE
from workbook_engine.methods.multi_cohort.numerics import ROUNDING
from workbook_engine.methods.multi_cohort.sheet_iteration import Iterated
from workbook_engine.methods.multi_cohort.sheet_model import Model
from workbook_engine.methods.multi_cohort.sheet_search import Search
from workbook_engine.methods.multi_cohort.sheet_start import Start
from workbook_engine.methods.multi_cohort.sheet_stock import Stock


def start_notices(model: Model, found: Search, start: Start, run: Iterated) -> list[Notice]:
    """A start that is missing, out of date or too small."""
    classes, state, solver = model.classes, run.last.state, found.solver
    current, is_current = solver.current > 0, solver.is_current
    typed, is_typed = ISNUMBER(found.typed_start), not np.isnan(found.typed_start.value)
    known, is_known = AND(current, N(found.smallest) > 0), is_current and found.smallest.value > 0
    lowest = ROUNDUP(MAX(classes.least.over()) * (1 - model.rounding), 0)
    least = working(say.LEAST_START, (), lowest, np.ceil(model.fishery.least.max() * (1 - ROUNDING)))
    # From a stale best start, a negative stock is no fault in the inputs.
    own, is_own = AND(start.ready > 0, OR(typed, current)), start.ready.value > 0 and (is_typed or is_current)
    short = AND(own, model.is_short(state.recruits, classes.least))
    is_short = model.fishery.short(state.recruits.values) & is_own
    none, is_none = AND(NOT(typed), start.level.eq(0)), not is_typed and start.level.value == 0
    return [
        Notice(
            ERROR("negative_stock", say.START_TOPIC).saying(say_then.TRY_SMALLEST),
            AND(short, known),
            is_short & is_known,
            classes.axis,
            figures={"smallest": found.smallest},
        ),
        Notice(
            ERROR("negative_stock", say.START_TOPIC).saying(say_then.TRY_LARGER),
            AND(short, NOT(known)),
            is_short & (not is_known),
            classes.axis,
            figures={"least": least},
            uses=[least],
        ),
        Notice(say_then.NO_START_WORKS, AND(none, current), is_none and is_current),
        *_stale_notices(found, start, run, least),
    ]


def _stale_notices(found: Search, start: Start, run: Iterated, least: Block) -> list[Notice]:
    """How much an unsolved workbook lacks depends on where its start comes from."""
    if found.head_start:
        return [found.solver.notice(Level.WAITING)]
    stale, is_stale = found.solver.current.eq(0), not found.solver.is_current
    typed, is_typed = ISNUMBER(found.typed_start), not np.isnan(found.typed_start.value)
    pink, is_pink = AND(stale, NOT(typed)), is_stale and not is_typed
    failed = OR(start.level.eq(0), AND(start.ready > 0, run.sound.eq(0)))
    has_failed = not start.level.value or (start.ready.value > 0 and not run.sound.value)
    return [
        Notice(say_then.NO_START, AND(pink, failed), is_pink and has_failed, figures={"least": least}),
        Notice(say_then.STALE_START, pink, is_pink),
        Notice(say_then.STALE_CHARTS, AND(stale, typed), is_stale and is_typed),
    ]


def fit_notices(model: Model, found: Search, start: Start, run: Iterated, stock: Stock) -> list[Notice]:
    data, last = model.classes.data, run.last
    sound, is_sound = run.sound > 0, run.sound.value > 0
    coarsest, recruits = constant(say.COARSEST, _COARSEST), last.state.recruits
    coarse = AND(sound, SQRT(MAX(N(found.tolerance), 0)) > coarsest * MAX(recruits.over()))
    is_coarse = is_sound and np.sqrt(found.tolerance.value) > _COARSEST * recruits.values.max()
    moving, is_moving = AND(sound, last.settled.eq(0)), is_sound and not last.settled.value
    highest = constant(say.HIGHEST_RATE, _HIGHEST_RATE)
    over, is_over = MAX(stock.rate.over(data.ages)) > highest, stock.rate.values.max(axis=1) > _HIGHEST_RATE
    return [
        *_scale_notices(model, found, start, run),
        Notice(say_then.NOT_CONVERGED, moving, is_moving, figures={"iterations": run.count}),
        Notice(say.COARSE, coarse, is_coarse, uses=[coarsest]),
        Notice(say.RATE_OVER_ONE, over, is_over, data.years, uses=[highest]),
    ]


def _scale_notices(model: Model, found: Search, start: Start, run: Iterated) -> list[Notice]:
    classes, recruits = model.classes, run.last.state.recruits
    sound, is_sound = run.sound > 0, run.sound.value > 0
    if model.fishery.exact:
        held = AND(sound, classes.least > 0, recruits <= classes.least * (1 + model.rounding))
        is_held = is_sound & (classes.least.values > 0) & (recruits.values <= classes.least.values * (1 + ROUNDING))
        notices = [Notice(say_then.FISHED_OUT, held, is_held, classes.axis)]
    else:
        at_edge, is_at_edge = start.level.eq(N(found.smallest)), start.level.value == found.smallest.numbers
        notices = [
            Notice(say_then.SCALES, sound, is_sound),
            Notice(say_then.ON_BOUNDARY, AND(sound, at_edge), is_sound and is_at_edge),
        ]
    if classes.data.effort is None:
        notices.append(Notice(say_then.ESTIMATED_EFFORT, sound, is_sound))
    return notices


def data_notices(model: Model, run: Iterated, *, zeros_fitted: bool) -> list[Notice]:
    """What the catches leave out, and whether they are enough."""
    classes, data, counted = model.classes, model.classes.data, model.counted
    single, is_single = counted.total(data.ages).eq(1), counted.values.sum(axis=1) == 1
    blank, is_blank = data.blanks > 0, data.blanks.values > 0
    notices = [
        _too_few(model, run),
        classes.not_estimated(classes.used, classes.is_used),
        Notice(say_then.ONE_CATCH, single, is_single, classes.axis),
        Notice(say.BLANK_CATCH, blank, is_blank, data.years),
    ]
    if not zeros_fitted:
        zeros = working(
            say.ZEROS,
            (),
            COUNT(data.entered.over()) - COUNTIF(data.entered.over(), ">0"),
            np.sum(data.entered.values <= 0),
        )
        notices.append(
            Notice(say_then.ZEROS_LEFT_OUT, zeros > 0, zeros.value > 0, figures={"zeros": zeros}, uses=[zeros])
        )
    return notices


def _too_few(model: Model, run: Iterated) -> Notice:
    state, caught = run.last.state, model.classes.catch.values > 0
    cells = working(say.FITTED_CELLS, (), model.counted.total(), model.counted.values.sum())
    count = COUNTIF(state.recruits.over(), ">0") + COUNTIF(state.q.over(), ">0")
    expected = caught.any(axis=1).sum() + caught.any(axis=0).sum()
    if model.fishery.effort is None:  # only the products of q and f count, which saves one
        count += COUNTIF(state.effort.over(), ">0") - 1
        expected += model.classes.data.catch.values.any(axis=1).sum() - 1
    unknowns = working(say.UNKNOWNS, (), IF(run.sound > 0, count, 0), expected * run.sound.value)
    figures = {"cells": cells, "unknowns": unknowns}
    when, holds = AND(unknowns > 0, cells <= unknowns), 0 < unknowns.value >= cells.value
    return Notice(say.TOO_FEW, when, holds, figures=figures, uses=[cells, unknowns])
