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

_LARGEST_MISS = 6.0
_OUTLYING = 3.5  # times the fitted value; times the SD of the index's other residuals
_WORSE_THAN_FLAT = 1.5
_LEAST_SPREAD = 0.1


@dataclass(frozen=True)
class Fitted:
    """These are the parts of the workbook that show and check the fit."""

    numerics: Fit | None  # until the tuning has an answer
    used: Block  # by year and index: 1 where a value is fitted
    count: Block  # of those, by index
    sigma: Block
    summary: Table
    charts: list[Chart]
    notices: list[Notice]
    tables: dict[str, pd.DataFrame]
    sheet: Sheet
    workings: Sheet


def fit(data: CatchAtAge, given: Indices, works: Block, number: Block, f: Block) -> Fitted:
    """Lay out how well the tuned stock fits each index: its catchability q, residuals and their SD, sigma.

    `number` and `f` are the tuned stock and F by year and age. The figures are 0 or empty until the flag `works` says
    that the tuning has an answer.
    """
    cells = years, axis = data.years, given.axis
    tuning = given.numerics if works.value else None
    found = tuning.fit(Stock(data.used(number), data.used(f))) if tuning else None
    expected_seen = data.padded(found.seen if found else None)
    if given.mid_year:
        seen = working(say.MID_YEAR, number.axes, number * EXP(-(data.m.rate + f) / 2), expected_seen)
    else:
        seen = working(number.term, number.axes, number, expected_seen)
    followed = working(
        say.FOLLOWED, cells, given.follows.of(seen), data.padded(found.followed if found else None, *cells)
    )
    used = working(say.USED, cells, works * given.used, works.value * given.used.values)
    count = working(say.YEARS, (axis,), used.total(years), used.values.sum(axis=0))
    logged = IF(used > 0, LN(given.observed / followed), 0)
    log_ratio = working(
        say.LOG_RATIO, cells, logged, data.padded(found.log_ratio if found else None, *cells), scale=COARSE
    )
    expected_log_q = data.padded(found.log_q if found else None, axis)
    log_q = working(say.LOG_Q, (axis,), ratio(log_ratio.total(years), count), expected_log_q, scale=COARSE)
    expected_residual = data.padded(found.residual if found else None, *cells)
    residual = working(say.RESIDUAL, cells, used * (log_ratio - log_q), expected_residual, scale=COARSE)
    squares = working(
        say.SQUARES, (axis,), SUMSQ(residual.over(years)), (expected_residual**2).sum(axis=0), scale=COARSE
    )
    # By likelihood each index has its own variance. By least squares they share one.
    variance = IF(or_zero(given.by_likelihood) > 0, squares / count, squares.total() / count.total())
    expected_sigma = data.padded(tuning.sigma(found) if tuning and found else None, axis)
    sigma = working(say.SIGMA, (axis,), IF(count > 0, SQRT(variance), 0), expected_sigma, scale=COARSE)

    has_fit = count.values > 0
    is_used = used.values > 0
    q = answer(say.Q, (axis,), shown_if(count > 0, EXP(log_q)), only_where(has_fit, np.exp(expected_log_q)))
    shown_sigma = shown_when(sigma, count > 0, has_fit)
    shown_count = shown_when(count, count > 0, has_fit)
    predicted = only_where(has_fit & (followed.values > 0), np.exp(expected_log_q) * followed.values)
    fitted = answer(say.FITTED, cells, shown_if(count * followed > 0, EXP(log_q) * followed), predicted)
    observed = shown_when(given.observed, used > 0, is_used)
    shown_residual = shown_when(residual, used > 0, is_used)
    columns = {"observed": observed, "fitted": fitted, "residual": shown_residual}
    tables = {
        "fit": result_table({"index": axis}, {"q": q, "sigma": shown_sigma}, where=has_fit),
        "residuals": _residuals_table(columns, used),
    }
    sections: list[Section] = [
        *(Table(years, [block]) for block in (seen, followed)),
        Table(years, [used], [Footer([count])]),
        Table(years, [log_ratio], [Footer([log_q])]),
        Table(years, [residual], [Footer([squares]), Footer([sigma])]),
    ]
    return Fitted(
        numerics=found,
        used=used,
        count=count,
        sigma=sigma,
        summary=Table(axis, [q, shown_sigma, shown_count], caption=say.FIT_CAPTION),
        charts=[chart for column in range(axis.size) for chart in _charts(column, observed, fitted, shown_residual)],
        notices=_misfit_notices(given, used, count, residual, squares),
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
    """Draw the fit and the residuals of the index in `column`, from its observed, fitted and residual tables."""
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


def _misfit_notices(given: Indices, used: Block, count: Block, residual: Block, squares: Block) -> list[Notice]:
    """Caution against a value far from its fit, and an index that a flat line would fit better."""
    cells = years, axis = used.axes
    miss = constant(say.LARGEST_MISS, _LARGEST_MISS)
    outlying = constant(say.OUTLYING, _OUTLYING)
    errors = residual.values
    counts = count.values
    summed = squares.values
    far = AND(ABS(residual) > LN(miss), residual**2 * (count - 1) > outlying**2 * (squares - residual**2))
    stands_out = errors**2 * (counts - 1) > _OUTLYING**2 * (summed - errors**2)
    is_far = (abs(errors) > np.log(_LARGEST_MISS)) & stands_out
    outlier = working(say.OUTLIER, cells, flag(far), is_far)

    logs = np.log(np.where(used.values > 0, given.observed.values, 1))
    log_index = working(say.LOG_INDEX, cells, IF(used > 0, LN(given.observed), 0), logs)
    own = SUMSQ(log_index.over(years)) - ratio(log_index.total(years) ** 2, count)
    mean_log = divide(logs.sum(axis=0), counts)
    about_mean = (used.values * (logs - mean_log) ** 2).sum(axis=0)
    flat = working(say.FLAT_SQUARES, (axis,), own, about_mean, scale=(logs**2).sum())
    worse = constant(say.WORSE_THAN_FLAT, _WORSE_THAN_FLAT)
    least = constant(say.LEAST_SPREAD, _LEAST_SPREAD)
    contrary = AND(squares > worse * flat, squares > count * least**2)
    is_contrary = (summed > _WORSE_THAN_FLAT * about_mean) & (summed > counts * _LEAST_SPREAD**2)
    return [
        Notice(say.HAS_OUTLIER, outlier.total(axis) > 0, is_far.any(axis=1), years, at=given.entered),
        Notice(say.CONTRARY, contrary, is_contrary, axis, at=given.entered),
    ]
