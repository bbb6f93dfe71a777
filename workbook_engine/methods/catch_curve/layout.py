"""`catch-curve`: mortality from numbers at age, by regression and by Chapman and Robson's estimator."""

import numpy as np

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
from workbook_engine.methods.catch_curve import notices as trust
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.catch_curve.sheet_chapman_robson import Counted, counted
from workbook_engine.methods.catch_curve.sheet_chosen_ages import AgesUsed, Catch, ages_used, catch
from workbook_engine.methods.catch_curve.sheet_neighbours import neighbours
from workbook_engine.methods.catch_curve.sheet_recommended import Recommended, recommended
from workbook_engine.methods.catch_curve.sheet_regression import Line, regression
from workbook_engine.text import Text


def layout(case: Case) -> Layout:
    given = catch(case)
    used = ages_used(given)
    near = neighbours(given, used)
    line = regression(given, used)
    counts = counted(given, used)
    best = recommended(given, used, near, line, counts)
    curve_chart, chart_sheet = _curve_chart(given, used, line, counts, best)
    span = {"first_age": Once(used.fitted).shown(used.first), "last_age": Once(used.fitted).shown(used.last)}
    shown = span | line.shown | (counts.shown if counts.possible.value else {}) | best.shown
    age = given.ages.labels
    in_fit = used.in_fit.values * used.fitted.value > 0
    by_age = {"count": given.numbers.values, "fitted": only_where(in_fit, np.exp(line.line.values))}
    is_listed = (age.values >= used.youngest.value) & (age.values <= used.oldest.value) & (given.total.value > 0)
    figures = Figures([*best.shown.values(), *span.values()], say.RESULT_CAPTION)
    assumptions, paragraph = _in_words(used, line, counts, best)
    return assemble(
        case,
        report=Report(
            figure=best.shown["z"],
            sections=[figures],
            chart=curve_chart,
            assumptions=assumptions,
            paragraph=paragraph,
            others=[_both_estimates(line, counts)],
        ),
        details=[
            Figures(list(line.shown.values()), say.REGRESSION_CAPTION),
            Figures(list(counts.shown.values()), say.COUNT_CAPTION),
            Chart(common.NUMBERS_AT_AGE, age, [Series(given.numbers)], common.FISH_AXIS),
        ],
        inputs=given.sections(),
        workings=[used.sheet, near.sheet, line.sheet, counts.sheet, best.sheet, chart_sheet],
        notices=[
            *trust.input_notices(given, used),
            *trust.number_notices(given, used, near),
            *trust.decline_notices(given, used, line, best),
            *trust.range_notices(given, used),
            *trust.sample_notices(given, used, counts, best),
            *trust.fit_notices(given, line, counts, best),
        ],
        tables={"summary": summary_table(shown), "ages": result_table({"age": age}, by_age, where=is_listed)},
        about=say.ABOUT,
    )


def _in_words(
    used: AgesUsed, line: Line, counts: Counted, best: Recommended
) -> tuple[list[Phrase | Text], list[Phrase | Text]]:
    """The assumptions and the paragraph."""

    def when(flagged: Block, sentence: Text, value: int = 1, **figures: Block) -> Phrase:
        return phrase(sentence, **figures).only_if(flagged.eq(value), flagged.value == value)

    with_plus = when(counts.sample.with_plus, say.POOLED, age=used.oldest)
    reasons = [when(best.reason, reason, number) for number, reason in enumerate(say.REASONS)]
    ages = {"first": used.first, "last": used.last}
    shown = best.shown
    return [phrase(say.STEADY, **ages), with_plus, *reasons], [
        phrase(say.METHOD, **ages),
        with_plus,
        *reasons,
        when(line.falls, say.RESULT, z=shown["z"], survival=shown["survival"]),
        when(line.falls, say.NO_RESULT, 0),
        when(best.has_limits, say.INTERVAL, low=shown["z_low"], high=shown["z_high"]),
        when(best.has_limits, say.NO_INTERVAL, 0),
        say.LIMITS,
    ]


def _both_estimates(line: Line, counts: Counted) -> Table:
    ways = fixed_axis(mortality.WAY, [say.CHAPMAN_ROBSON, say.REGRESSION])
    names = {"z_{}": mortality.BRIEF_Z, "z_{}_se": say.BRIEF_SE, "survival_{}": mortality.BRIEF_SURVIVAL}
    columns = [
        stacked(term, ways, [counts.shown[name.format("chapman_robson")], line.shown[name.format("regression")]])
        for name, term in names.items()
    ]
    return Table(ways, columns, caption=say.BOTH_CAPTION)


def _curve_chart(given: Catch, used: AgesUsed, line: Line, counts: Counted, best: Recommended) -> tuple[Chart, Sheet]:
    """Every age with fish is a point, and the line of the reported Z runs over the single ages used."""
    age = given.ages.labels
    numbers = given.numbers
    sample = counts.sample
    is_positive = (numbers.values > 0) & (used.fitted.value > 0)
    positive = working(say.HAS_LOG, age.axes, flag(used.fitted * N(numbers) > 0), is_positive)
    logs = np.log(np.where(is_positive, numbers.values, 1))
    log = working(say.LOG, age.axes, IF(positive > 0, LN(numbers), 0), logs, scale=1)
    by_count = LN(sample.size / sample.factor * (1 - EXP(-counts.z))) - counts.z * sample.years
    expected = line.line.values
    if not best.reason.value:
        at_first = sample.size.value / sample.factor.value * -np.expm1(-counts.z.value)
        expected = np.log(at_first) - counts.z.value * sample.years.values
    formula = IF(best.reason > 0, line.line, IFERROR(by_count, 0))
    reported = working(say.REPORTED_LINE, age.axes, formula, np.nan_to_num(expected, neginf=0), scale=line.line.scale)
    every = drawn_rows(positive)
    fitted = drawn_rows(used.in_fit)
    every_age = every.of(age)
    every_log = every.of(log, say.OBSERVED)
    fitted_age = fitted.of(age)
    fitted_line = fitted.of(reported)
    series = [Series(every_log, "point"), Series(fitted_line, "line", x=fitted_age)]
    columns = [positive, log, reported, every.row, every_age, every_log, fitted.row, fitted_age, fitted_line]
    table = Table(given.ages, columns, caption=say.CURVE_CHART)
    chart = Chart(
        title=say.CURVE_CHART, x=every_age, series=series, y_title=say.LOG, x_title=mortality.AGE_AXIS, scatter=True
    )
    return chart, Sheet(mortality.CHART_SHEET, mortality.CHART_TITLE, [table], mortality.CHART_NOTE)
