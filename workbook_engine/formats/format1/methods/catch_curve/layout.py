"""`catch-curve`: mortality from numbers at age, by regression and by Chapman and Robson's estimator."""

import numpy as np

from workbook_engine.arrays import only_where
from workbook_engine.book import Chart, Figures, Series, Sheet, Table, working
from workbook_engine.book.functions import IF, LN, N, flag
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.fishery import words as common
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.frame.drawn_rows import drawn_rows
from workbook_engine.formats.format1.methods.catch_curve import notices as trust_then
from workbook_engine.formats.format1.methods.catch_curve.sheet_chapman_robson import counted
from workbook_engine.formats.format1.methods.catch_curve.sheet_chosen_ages import AgesUsed, ages_used, catch
from workbook_engine.formats.format1.methods.catch_curve.sheet_regression import Line, regression
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.catch_curve.sheet_chosen_ages import Catch


def layout(case: Case) -> Layout:
    given = catch(case)
    used = ages_used(given)
    line, counts = regression(given, used), counted(given, used)
    curve_chart, chart_sheet = _curve_chart(given, used, line)
    span = {"first_age": Once(used.fitted).shown(used.first), "last_age": Once(used.fitted).shown(used.last)}
    shown = span | line.shown | (counts.shown if counts.possible.value else {})
    age, in_fit = given.ages.labels, used.in_fit.values * used.fitted.value > 0
    by_age = {"count": given.numbers.values, "fitted": only_where(in_fit, np.exp(line.line.values))}
    is_listed = (age.values >= used.youngest.value) & (age.values <= used.oldest.value) & (given.total.value > 0)
    return assemble(
        case,
        results=[
            Figures(list(span.values())),
            Figures(list(line.shown.values()), say.REGRESSION_CAPTION),
            Figures(list(counts.shown.values()), say.COUNT_CAPTION),
        ],
        charts=[curve_chart, Chart(common.NUMBERS_AT_AGE, age, [Series(given.numbers)], common.FISH_AXIS)],
        inputs=given.sections(),
        workings=[used.sheet, line.sheet, counts.sheet, chart_sheet],
        notices=[
            *trust_then.input_notices(given, used),
            *trust_then.sample_notices(given, used, counts),
            *trust_then.range_notices(given, used),
            *trust_then.decline_notices(used, line),
            *trust_then.fit_notices(used, line, counts),
        ],
        tables={"summary": summary_table(shown), "ages": result_table({"age": age}, by_age, where=is_listed)},
        answer=line.shown["z_regression"],
        about=say.ABOUT,
    )


def _curve_chart(given: Catch, used: AgesUsed, line: Line) -> tuple[Chart, Sheet]:
    """Every age with fish is a point, and the line runs over those in the regression."""
    age, numbers = given.ages.labels, given.numbers
    is_positive = (numbers.values > 0) & (used.fitted.value > 0)
    positive = working(say.HAS_LOG, age.axes, flag(used.fitted * N(numbers) > 0), is_positive)
    logs = np.log(np.where(is_positive, numbers.values, 1))
    log = working(say.LOG, age.axes, IF(positive > 0, LN(numbers), 0), logs, scale=1)
    every, fitted = drawn_rows(positive), drawn_rows(used.in_fit)
    every_age, every_log = every.of(age), every.of(log, say.OBSERVED)
    fitted_age, fitted_line = fitted.of(age), fitted.of(line.line)
    series = [Series(every_log, "point"), Series(fitted_line, "line", x=fitted_age)]
    columns = [positive, log, every.row, every_age, every_log, fitted.row, fitted_age, fitted_line]
    table = Table(given.ages, columns, caption=say.CURVE_CHART)
    chart = Chart(say.CURVE_CHART, every_age, series, say.LOG, mortality.AGE_AXIS, scatter=True)
    return chart, Sheet(mortality.CHART_SHEET, mortality.CHART_TITLE, [table], mortality.CHART_NOTE)
