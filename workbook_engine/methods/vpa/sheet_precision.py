"""Work out how closely the indices fix the last year's F, and caution where they hardly do."""

from dataclasses import dataclass

from workbook_engine.book import Block, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, COUNTIF, IF, LN, MAX, SQRT, SUMPRODUCT, flag, ratio
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.vpa import words_tuning as say
from workbook_engine.methods.vpa.numerics_tuning import LARGEST_ERROR, LEAST_SIGMA
from workbook_engine.methods.vpa.sheet_fit import Fitted
from workbook_engine.methods.vpa.sheet_indices import Indices
from workbook_engine.methods.vpa.sheet_links import Links
from workbook_engine.methods.vpa.sheet_steps import COARSE, Steps
from workbook_engine.methods.vpa.sheet_traced import Precision

_LARGEST_ACCEPTABLE_ERROR = 0.5
_LATEST_YEARS = 2  # An index that lags the catch by one year is usual, and its interval is wider for it.
_STOPPED_SHARE = 0.5  # of the information on the tuned F


@dataclass(frozen=True)
class Judged:
    """This is the precision of the tuning, with its cautions and its sheet."""

    precision: Precision
    notices: list[Notice]
    sheet: Sheet


def precision(links: Links, indices: Indices, steps: Steps, fitted: Fitted) -> Judged:
    """Lay out the standard error of the log of the tuned F, and how the last year's stock moves with that log.

    Both come from the two trial values of F in the last tuning step, and give the biomass its interval. Cautions say
    when the indices hardly fix F, or end years before the catch.
    """
    data = links.data
    axis = indices.axis
    last_step = steps.taken[-1]
    lane_gap = 2 * steps.half_gap
    expected_information = expected_slopes = None
    expected_error = expected_freedom = 0.0
    if indices.numerics and fitted.numerics:
        expected_step = steps.numerics[-1]
        expected_information = indices.numerics.information(expected_step, fitted.numerics)
        expected_error = indices.numerics.error_of_log_f(expected_step, fitted.numerics)
        expected_freedom = indices.numerics.degrees_of_freedom
        expected_slopes = expected_step.slopes

    least_sigma = constant(say.LEAST_SIGMA, LEAST_SIGMA)
    squared_slopes_over_variance = IF(
        fitted.count > 0, last_step.apart / (lane_gap * MAX(fitted.sigma, least_sigma)) ** 2, 0
    )
    padded_information = data.padded(expected_information, axis)
    information = working(
        say.INFORMATION,
        (axis,),
        squared_slopes_over_variance,
        padded_information,
        scale=COARSE * padded_information.max(),
    )
    value_count = fitted.count.total()
    # The fit uses up one degree of freedom for each index's catchability, and one for F.
    freedom = working(say.FREEDOM, (), MAX(value_count - COUNTIF(fitted.count.over(), ">0") - 1, 0), expected_freedom)
    largest_error = constant(say.ERROR_CAP, LARGEST_ERROR)
    # The floor on the information keeps the error finite where the indices tell nothing.
    variance = ratio(value_count, freedom) / MAX(information.total(), 1 / largest_error**2)
    error = working(say.ERROR_OF_LOG_F, (), SQRT(variance), expected_error, scale=COARSE)
    low_stock, high_stock = (links.last_caught + escaping for escaping in last_step.escaping)
    slope = IF(AND(freedom > 0, low_stock > 0), LN(high_stock / low_stock) / lane_gap, 0)
    slopes = working(say.STOCK_SLOPE, (data.ages,), slope, data.padded(expected_slopes, data.ages), scale=COARSE)

    acceptable = constant(say.LARGEST_ERROR, _LARGEST_ACCEPTABLE_ERROR)
    # This says that 1 / √information exceeds the limit, without dividing by an information that may be 0.
    undecided = AND(freedom > 0, information.total() * acceptable**2 < 1)
    is_undecided = freedom.value > 0 and padded_information.sum() * _LARGEST_ACCEPTABLE_ERROR**2 < 1
    sections: list[Section] = [
        Table(axis, [information]),
        Figures([least_sigma, largest_error, freedom, error]),
        Table(data.ages, [slopes]),
    ]
    return Judged(
        precision=Precision(error=error, freedom=freedom, slopes=slopes),
        notices=[
            _stopped_notice(data, indices, fitted, information),
            Notice(say.UNDECIDED, undecided, is_undecided, at=indices.entered),
        ],
        sheet=Sheet(say.PRECISION_SHEET, say.PRECISION_TITLE, sections, say.PRECISION_NOTE),
    )


def _stopped_notice(data: CatchAtAge, indices: Indices, fitted: Fitted, information: Block) -> Notice:
    """Caution where the tuning goes mostly by indices that end years before the catch.

    The fit then carries their last trend on, and its residuals cannot show that this went wrong. An old index beside
    a current one that tells more does no such harm.
    """
    years = data.years
    axis = indices.axis
    observed_in = working(
        shared.YEAR, fitted.used.axes, fitted.used * data.year, fitted.used.values * data.year.values[:, None]
    )
    last_observed = working(say.LAST_OBSERVED, (axis,), MAX(observed_in.over(years)), observed_in.values.max(axis=0))
    last_year = data.in_last_year(data.year, shared.LAST_YEAR)
    latest_years = constant(say.LATEST_YEARS, _LATEST_YEARS)
    has_stopped = (last_observed.values > 0) & (last_observed.values <= last_year.value - _LATEST_YEARS)
    stopped = working(
        say.HAS_STOPPED, (axis,), flag(AND(last_observed > 0, last_observed <= last_year - latest_years)), has_stopped
    )
    stopped_in = working(say.STOPPED_UNTIL, (axis,), stopped * last_observed, has_stopped * last_observed.values)
    until = working(say.STOPPED_UNTIL, (), MAX(stopped_in.over()), stopped_in.values.max())
    stopped_share = constant(say.STOPPED_SHARE, _STOPPED_SHARE)
    mostly = SUMPRODUCT(stopped.over(), information.over()) >= stopped_share * information.total()
    is_mostly = information.values[has_stopped].sum() >= _STOPPED_SHARE * information.values.sum()
    figures = {"until": until, "last": last_year}
    return Notice(say.STOPPED, AND(stopped > 0, mostly), has_stopped & is_mostly, axis, figures, at=indices.entered)
