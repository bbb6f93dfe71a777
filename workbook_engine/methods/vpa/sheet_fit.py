"""Show how well the tuned stock follows each index."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Chart, Footer, Purpose, Section, Series, Sheet, Table, answer, constant, working
from workbook_engine.book.functions import (
    ABS,
    AND,
    EXP,
    IF,
    LN,
    SQRT,
    SUMSQ,
    flag,
    joined,
    or_zero,
    ratio,
    shown_if,
)
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.shown_cells import shown_when
from workbook_engine.methods.vpa import words_tuning as say
from workbook_engine.methods.vpa.numerics_linked import Stock
from workbook_engine.methods.vpa.numerics_tuning import Fit
from workbook_engine.methods.vpa.sheet_indices import Indices
from workbook_engine.methods.vpa.sheet_steps import COARSE
from workbook_engine.text import verbatim

_LARGEST_MISS = 6.0  # times the fitted value
_OUTLYING = 3.5  # times the SD of the index's other residuals
_WORSE_THAN_FLAT = 1.5  # times the sum of squares about a flat line
_LEAST_SPREAD = 0.1  # of the residuals, under which a fit is good whatever a flat line does


@dataclass(frozen=True)
class Fitted:
    """These are the parts of the workbook that show and check the fit."""

    numerics: Fit | None  # None until the tuning has an answer
    used: Block  # by year and index: 1 where a value is fitted
    count: Block  # of those, by index
    sigma: Block  # by index: the SD of its residuals
    summary: Table
    charts: list[Chart]
    notices: list[Notice]
    tables: dict[str, pd.DataFrame]
    sheet: Sheet
    workings: Sheet


def fit(data: CatchAtAge, indices: Indices, works: Block, number: Block, f: Block) -> Fitted:
    """Lay out how well the tuned stock fits each index: its catchability q, residuals and their SD, sigma.

    `number` and `f` are the tuned stock and F by year and age. The figures are 0 or empty until the flag `works` says
    that the tuning has an answer.
    """
    cells = years, axis = data.years, indices.axis
    tuning = indices.numerics if works.value else None
    expected = tuning.fit(Stock(data.used(number), data.used(f))) if tuning else None
    expected_stock = data.padded(expected.seen if expected else None)
    if indices.mid_year:
        stock_at_index_time = working(say.MID_YEAR, number.axes, number * EXP(-(data.m.rate + f) / 2), expected_stock)
    else:
        stock_at_index_time = working(number.term, number.axes, number, expected_stock)
    followed = working(
        say.FOLLOWED,
        cells,
        indices.follows.of(stock_at_index_time),
        data.padded(expected.followed if expected else None, *cells),
    )
    used = working(say.USED, cells, works * indices.used, works.value * indices.used.values)
    count = working(say.YEARS, (axis,), used.total(years), used.values.sum(axis=0))
    logged = IF(used > 0, LN(indices.observed / followed), 0)
    log_ratio = working(
        say.LOG_RATIO, cells, logged, data.padded(expected.log_ratio if expected else None, *cells), scale=COARSE
    )
    expected_log_q = data.padded(expected.log_q if expected else None, axis)
    log_q = working(say.LOG_Q, (axis,), ratio(log_ratio.total(years), count), expected_log_q, scale=COARSE)
    expected_residual = data.padded(expected.residual if expected else None, *cells)
    residual = working(say.RESIDUAL, cells, used * (log_ratio - log_q), expected_residual, scale=COARSE)
    squares = working(
        say.SQUARES, (axis,), SUMSQ(residual.over(years)), (expected_residual**2).sum(axis=0), scale=COARSE
    )
    # By likelihood each index has its own variance. By least squares they share one.
    variance = IF(or_zero(indices.by_likelihood) > 0, squares / count, squares.total() / count.total())
    expected_sigma = data.padded(tuning.sigma(expected) if tuning and expected else None, axis)
    sigma = working(say.SIGMA, (axis,), IF(count > 0, SQRT(variance), 0), expected_sigma, scale=COARSE)

    has_fit = count.values > 0
    is_used = used.values > 0
    q = answer(say.Q, (axis,), shown_if(count > 0, EXP(log_q)), only_where(has_fit, np.exp(expected_log_q)))
    shown_sigma = shown_when(sigma, count > 0, has_fit)
    shown_count = shown_when(count, count > 0, has_fit)
    expected_fitted = only_where(has_fit & (followed.values > 0), np.exp(expected_log_q) * followed.values)
    fitted = answer(say.FITTED, cells, shown_if(count * followed > 0, EXP(log_q) * followed), expected_fitted)
    observed = shown_when(indices.observed, used > 0, is_used)
    shown_residual = shown_when(residual, used > 0, is_used)
    columns = {"observed": observed, "fitted": fitted, "residual": shown_residual}
    tables = {
        "fit": result_table({"index": axis}, {"q": q, "sigma": shown_sigma}, where=has_fit),
        "residuals": _residuals_table(columns, used),
    }
    sections: list[Section] = [
        *(Table(years, [block]) for block in (stock_at_index_time, followed)),
        Table(years, [used], [Footer([count])]),
        Table(years, [log_ratio], [Footer([log_q])]),
        Table(years, [residual], [Footer([squares]), Footer([sigma])]),
    ]
    return Fitted(
        numerics=expected,
        used=used,
        count=count,
        sigma=sigma,
        summary=Table(axis, [q, shown_sigma, shown_count], caption=say.FIT_CAPTION),
        charts=[chart for column in range(axis.size) for chart in _charts(column, observed, fitted, shown_residual)],
        notices=_misfit_notices(indices, used, count, residual, squares),
        tables=tables,
        sheet=Sheet(
            name=say.FIT_SHEET,
            title=say.FIT_TITLE,
            sections=[Table(years, [block]) for block in columns.values()],
            note=say.FIT_NOTE,
            purpose=Purpose.RESULTS,
        ),
        workings=Sheet(say.RESIDUALS_SHEET, say.RESIDUALS_TITLE, sections),
    )


def _residuals_table(columns: dict[str, Block], used: Block) -> pd.DataFrame:
    """Make a result with a row for each value that is fitted, an index at a time. The blocks are years by indices."""
    years, axis = used.axes
    year, name = np.meshgrid(years.labels.values, axis.labels.values, indexing="ij")
    return result_table(
        {"index": name.T.ravel(), "year": year.T.ravel()},
        {key: block.values.T.ravel() for key, block in columns.items()},
        where=used.values.T.ravel() > 0,
    )


def _charts(column: int, *tables: Block) -> list[Chart]:
    """Draw the fit and the residuals of the index in `column`, from its observed, fitted and residual tables.

    The index's name is a yellow cell, so each title is a formula.
    """
    years, axis = tables[0].axes
    observed, fitted, residual = (
        working(block.term, (years,), block.at(axis, column), block.values[:, column], scale=block.scale)
        for block in tables
    )
    name = str(axis.labels.values[column])
    charts = []
    for title, series, y_title in (
        (say.FIT_CHART, [Series(observed, "point"), Series(fitted, "line")], say.VALUE),
        (say.RESIDUAL_CHART, [Series(residual)], say.RESIDUAL),
    ):
        live = working(
            say.CHART_TITLE, (), joined(title, axis.labels.at(axis, column)), np.array(title + verbatim(name), object)
        )
        charts.append(Chart(title, years.labels, series, y_title, scatter=len(series) > 1, live_title=live))
    return charts


def _misfit_notices(indices: Indices, used: Block, count: Block, residual: Block, squares: Block) -> list[Notice]:
    """Caution against a value far from its fit, and an index that a flat line would fit better.

    A value is far only if it misses by a large factor and also stands out from the index's other residuals, so that a
    noisy index is not blamed for its noise. An index is contrary only if its residuals are not small anyway.
    """
    cells = years, axis = used.axes
    largest_miss = constant(say.LARGEST_MISS, _LARGEST_MISS)
    outlying = constant(say.OUTLYING, _OUTLYING)
    expected_residual = residual.values
    expected_count = count.values
    expected_squares = squares.values
    # The other residuals have the variance (squares - residual²) / (count - 1).
    stands_out = residual**2 * (count - 1) > outlying**2 * (squares - residual**2)
    far = AND(ABS(residual) > LN(largest_miss), stands_out)
    other_squares = expected_squares - expected_residual**2
    does_stand_out = expected_residual**2 * (expected_count - 1) > _OUTLYING**2 * other_squares
    is_far = (abs(expected_residual) > np.log(_LARGEST_MISS)) & does_stand_out
    outlier = working(say.OUTLIER, cells, flag(far), is_far)

    expected_logs = np.log(np.where(used.values > 0, indices.observed.values, 1))
    log_index = working(say.LOG_INDEX, cells, IF(used > 0, LN(indices.observed), 0), expected_logs)
    squares_about_mean = SUMSQ(log_index.over(years)) - ratio(log_index.total(years) ** 2, count)
    mean_log = divide(expected_logs.sum(axis=0), expected_count)
    expected_flat = (used.values * (expected_logs - mean_log) ** 2).sum(axis=0)
    flat_squares = working(say.FLAT_SQUARES, (axis,), squares_about_mean, expected_flat, scale=(expected_logs**2).sum())
    worse = constant(say.WORSE_THAN_FLAT, _WORSE_THAN_FLAT)
    least_spread = constant(say.LEAST_SPREAD, _LEAST_SPREAD)
    contrary = AND(squares > worse * flat_squares, squares > count * least_spread**2)
    is_worse_than_flat = expected_squares > _WORSE_THAN_FLAT * expected_flat
    is_contrary = is_worse_than_flat & (expected_squares > expected_count * _LEAST_SPREAD**2)
    return [
        Notice(say.HAS_OUTLIER, outlier.total(axis) > 0, is_far.any(axis=1), years, at=indices.entered),
        Notice(say.CONTRARY, contrary, is_contrary, axis, at=indices.entered),
    ]
