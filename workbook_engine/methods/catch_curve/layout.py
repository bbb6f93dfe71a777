"""Lay out the workbook of `catch-curve`: a regression, Chapman and Robson's estimate, and the choice of one."""

import numpy as np
import pandas as pd

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Chart, Figures, Series, Sheet, Table, fixed_axis, working
from workbook_engine.book.functions import EXP, IF, IFERROR, LN, N, flag
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.fishery import words as common
from workbook_engine.fishery.mortality import stacked
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.drawn_rows import drawn_rows
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.catch_curve import notices as checks
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.catch_curve.sheet_chapman_robson import Counted, counted
from workbook_engine.methods.catch_curve.sheet_chosen_ages import AgesUsed, Catch, ages_used, catch
from workbook_engine.methods.catch_curve.sheet_neighbours import neighbours
from workbook_engine.methods.catch_curve.sheet_recommended import Recommended, recommended
from workbook_engine.methods.catch_curve.sheet_regression import Line, regression
from workbook_engine.text import Text


def layout(case: Case) -> Layout:
    """Lay out the whole workbook. Both estimates are always worked out, and the first sheet reports the sounder."""
    given = catch(case)
    used = ages_used(given)
    neighbouring = neighbours(given, used)
    line = regression(given, used)
    by_count = counted(given, used)
    best = recommended(given, used, neighbouring, line, by_count)
    curve_chart, chart_sheet = _curve_chart(given, used, line, by_count, best)
    with_line = Once(used.fitted)
    age_range = {"first_age": with_line.shown(used.first), "last_age": with_line.shown(used.last)}
    summary = age_range | line.shown
    if by_count.possible.value:  # without Chapman and Robson's estimate its rows are absent, not empty
        summary |= by_count.shown
    summary |= best.shown
    assumptions, paragraph = _in_words(used, line, by_count, best)
    return assemble(
        case,
        report=Report(
            figure=best.shown["z"],
            sections=[Figures([*best.shown.values(), *age_range.values()], say.RESULT_CAPTION)],
            chart=curve_chart,
            assumptions=assumptions,
            paragraph=paragraph,
            others=[_both_estimates(line, by_count)],
        ),
        details=[
            Figures(list(line.shown.values()), say.REGRESSION_CAPTION),
            Figures(list(by_count.shown.values()), say.COUNT_CAPTION),
            Chart(common.NUMBERS_AT_AGE, given.ages.labels, [Series(given.numbers)], common.FISH_AXIS),
        ],
        inputs=given.sections(),
        workings=[used.sheet, neighbouring.sheet, line.sheet, by_count.sheet, best.sheet, chart_sheet],
        notices=[
            *checks.input_notices(given, used),
            *checks.number_notices(given, used, neighbouring),
            *checks.decline_notices(given, used, line, best),
            *checks.range_notices(given, used),
            *checks.sample_notices(given, used, by_count, best),
            *checks.fit_notices(given, line, by_count, best),
        ],
        tables={"summary": summary_table(summary), "ages": _ages_table(given, used, line)},
        about=say.ABOUT,
    )


def _ages_table(given: Catch, used: AgesUsed, line: Line) -> pd.DataFrame:
    """Return the result `ages`: the number at each age entered, and the regression's where the age is fitted."""
    age = given.ages.labels
    in_fit = (used.in_fit.values > 0) & (used.fitted.value > 0)
    columns = {"count": given.numbers.values, "fitted": only_where(in_fit, np.exp(line.line.values))}
    is_listed = (age.values >= used.youngest.value) & (age.values <= used.oldest.value) & (given.total.value > 0)
    return result_table({"age": age}, columns, where=is_listed)


def _in_words(
    used: AgesUsed, line: Line, counts: Counted, best: Recommended
) -> tuple[list[Phrase | Text], list[Phrase | Text]]:
    """Return the assumptions and the paragraph. Each sentence that may not apply shows only while it does."""

    def said_if(cell: Block, value: int, sentence: Text, **figures: Block) -> Phrase:
        return phrase(sentence, **figures).only_if(cell.eq(value), cell.value == value)

    with_plus = said_if(counts.sample.with_plus, 1, say.POOLED, age=used.oldest)
    reasons = [said_if(best.reason, number, reason) for number, reason in enumerate(say.REASONS)]
    ages = {"first": used.first, "last": used.last}
    shown = best.shown
    assumptions: list[Phrase | Text] = [phrase(say.STEADY, **ages), with_plus, *reasons]
    paragraph: list[Phrase | Text] = [
        phrase(say.METHOD, **ages),
        with_plus,
        *reasons,
        said_if(line.falls, 1, say.RESULT, z=shown["z"], survival=shown["survival"]),
        said_if(line.falls, 0, say.NO_RESULT),
        said_if(best.has_limits, 1, say.INTERVAL, low=shown["z_low"], high=shown["z_high"]),
        said_if(best.has_limits, 0, say.NO_INTERVAL),
        say.LIMITS,
    ]
    return assumptions, paragraph


def _both_estimates(line: Line, counts: Counted) -> Table:
    """Return the table of Z, its standard error and survival, with a row for each of the two methods."""
    ways = fixed_axis(mortality.WAY, [say.CHAPMAN_ROBSON, say.REGRESSION])
    by_count = counts.shown
    by_line = line.shown
    columns = [
        stacked(mortality.BRIEF_Z, ways, [by_count["z_chapman_robson"], by_line["z_regression"]]),
        stacked(say.BRIEF_SE, ways, [by_count["z_chapman_robson_se"], by_line["z_regression_se"]]),
        stacked(mortality.BRIEF_SURVIVAL, ways, [by_count["survival_chapman_robson"], by_line["survival_regression"]]),
    ]
    return Table(ways, columns, caption=say.BOTH_CAPTION)


def _reported_line(line: Line, counts: Counted, best: Recommended) -> Block:
    """Return the chart's line: the logarithm of the number that the reported Z predicts at each age.

    It is the regression line if `best.reason` is above 0. Otherwise it is Chapman and Robson's, n (1 - S) S^years with
    S = exp(-Z), scaled back from fish examined to the units that were entered.
    """
    sample = counts.sample
    by_count = LN(sample.size / sample.factor * (1 - EXP(-counts.z))) - counts.z * sample.years
    formula = IF(best.reason > 0, line.line, IFERROR(by_count, 0))
    if best.reason.value:
        expected = line.line.values
    else:
        expected_at_first_age = sample.size.value / sample.factor.value * -np.expm1(-counts.z.value)
        expected = np.log(expected_at_first_age) - counts.z.value * sample.years.values
    return working(say.REPORTED_LINE, line.line.axes, formula, np.nan_to_num(expected, neginf=0), scale=line.line.scale)


def _curve_chart(given: Catch, used: AgesUsed, line: Line, counts: Counted, best: Recommended) -> tuple[Chart, Sheet]:
    """Chart every age with fish as a point, and the line of the reported Z over the single ages used."""
    age = given.ages.labels
    numbers = given.numbers
    is_positive = (numbers.values > 0) & (used.fitted.value > 0)
    positive = working(say.HAS_LOG, age.axes, flag(used.fitted * N(numbers) > 0), is_positive)
    expected_log = np.log(np.where(is_positive, numbers.values, 1))
    log = working(say.LOG, age.axes, IF(positive > 0, LN(numbers), 0), expected_log, scale=1)
    reported = _reported_line(line, counts, best)

    point_rows = drawn_rows(positive)
    line_rows = drawn_rows(used.in_fit)
    every_age = point_rows.of(age)
    every_log = point_rows.of(log, say.OBSERVED)
    fitted_age = line_rows.of(age)
    fitted_line = line_rows.of(reported)
    series = [Series(every_log, "point"), Series(fitted_line, "line", x=fitted_age)]
    columns = [positive, log, reported, point_rows.row, every_age, every_log, line_rows.row, fitted_age, fitted_line]
    table = Table(given.ages, columns, caption=say.CURVE_CHART)
    chart = Chart(
        title=say.CURVE_CHART, x=every_age, series=series, y_title=say.LOG, x_title=mortality.AGE_AXIS, scatter=True
    )
    return chart, Sheet(mortality.CHART_SHEET, mortality.CHART_TITLE, [table], mortality.CHART_NOTE)
