"""Lay out the workbook of `age-length-key`, which is Yamanaka's second method."""

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Chart, Footer, Series, Table, answer, working
from workbook_engine.book.functions import AND, SQRT, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.fishery.ages.cells import age_axis
from workbook_engine.fishery.ages.commonest import commonest_age
from workbook_engine.fishery.ages.composition import Composition, composition
from workbook_engine.fishery.ages.plus_group import typed_mark
from workbook_engine.fishery.classes.cells import length_classes
from workbook_engine.fishery.share_interval import words as precision
from workbook_engine.fishery.share_interval.cells import measured_figures, really_measured, sample_notices, share_chart
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.shown_cells import shown_columns, shown_when
from workbook_engine.methods.age_length_key import words as say
from workbook_engine.methods.age_length_key.numerics import length_moments
from workbook_engine.methods.age_length_key.sheet_errors import KeyErrors, age_length_key_errors
from workbook_engine.methods.age_length_key.sheet_gap_filling import mean_length, squared_deviations
from workbook_engine.methods.age_length_key.sheet_key import AppliedKey, age_length_key
from workbook_engine.text import Text


def layout(case: Case) -> Layout:
    """Lay out the whole workbook: the key, the errors of the shares, and any rounds of filling gaps."""
    classes = length_classes(case)
    ages = age_axis(case)
    sampled = really_measured(case)
    applied = age_length_key(case, classes, ages, sampled.value)
    errors = age_length_key_errors(applied, sampled)
    estimate = applied.estimate
    key_sheet, *gap_sheets = estimate.sheets

    shown = composition(estimate.numbers, estimate.used, estimate.is_used)
    columns = {
        "count": shown.count,
        "share": shown.share,
        **shown_columns(errors.columns, errors.shown, errors.is_shown),
    }
    length_at_age = _length_at_age(applied)
    about = list(say.ABOUT)
    if applied.fills_gaps:
        about.append(say.ABOUT_GAPS)
    return assemble(
        case,
        report=_report(applied, errors, shown, columns, length_at_age),
        details=[
            Chart(precision.LENGTH_CHART, classes.midpoint, [Series(applied.fish)], common.FISH_AXIS, stacked=True),
            Chart(say.KEY_CHART, classes.midpoint, [Series(applied.key)], precision.SHARE_AXIS, stacked=True),
        ],
        inputs=[measured_figures(sampled), classes.table(say.INPUT_CAPTION, [applied.aged], [applied.aged_at_age])],
        workings=[key_sheet, errors.sheet, *gap_sheets],
        notices=[
            *classes.notices,
            classes.spike_notice(),
            classes.no_fish_notice(),
            *estimate.notices,
            *sample_notices(sampled, classes),
            *errors.notices,
            Notice(say.POOLED, *typed_mark(ages), ages, at=ages.typed),
        ],
        tables={"ages": result_table({"age": ages}, columns | length_at_age, where=estimate.is_used)},
        about=about,
    )


def _report(
    applied: AppliedKey,
    errors: KeyErrors,
    shown: Composition,
    columns: dict[str, Block],
    length_at_age: dict[str, Block],
) -> Report:
    """Return the first sheet, which reports each age's share with its 95% interval."""
    (ages,) = shown.share.axes
    aged = working(say.ALL_AGED, (), applied.aged_at_age.total(), applied.aged_at_age.values.sum())
    sample_sizes = {"measured": errors.size, "aged": aged}
    commonest = commonest_age(shown.count)
    paragraph: list[Phrase | Text] = [phrase(say.METHOD, **sample_sizes)]
    if applied.fills_gaps:
        paragraph.append(say.GAPS_FILLED)
    paragraph += [*commonest.phrases, commonest.interval(columns["ci_low"], columns["ci_high"]), say.LIMITS]
    reported = [columns[name] for name in ("share", "ci_low", "ci_high", "count")]
    totals = Footer([shown.total_share, None, None, shown.total])
    return Report(
        figure=shown.share,
        sections=[Table(ages, reported, [totals], precision.RESULT_CAPTION)],
        chart=share_chart(shown.share, columns, errors.whiskers),
        assumptions=[phrase(say.ASSUMED, **sample_sizes)],
        paragraph=paragraph,
        others=[
            Table(ages, [columns["se"], columns["se_yamanaka"], *length_at_age.values()], caption=say.SIZES_CAPTION)
        ],
    )


def _length_at_age(applied: AppliedKey) -> dict[str, Block]:
    """Return the fish aged, and the mean and SD of length, at each age. `raise` turns these into weights.

    The lengths are those of the measured fish, since the aged ones are chosen by length and not at random.
    """
    estimate = applied.estimate
    fish = applied.fish
    length = applied.sample.length
    numbers = estimate.numbers
    by_age = numbers.axes
    shown = AND(estimate.used, numbers > 0)
    is_shown = estimate.is_used & (numbers.values > 0)
    expected_mean, expected_sd = length_moments(fish.values, length.values)
    average = shown_if(shown, mean_length(fish, length, numbers))
    mean = answer(age_words.MEAN_LENGTH, by_age, average, only_where(is_shown, expected_mean))
    spread = shown_if(shown, SQRT(squared_deviations(fish, length, mean) / numbers))
    sd = answer(age_words.SD_LENGTH, by_age, spread, only_where(is_shown, expected_sd), scale=length.values.max())
    aged = shown_when(applied.aged_at_age, estimate.used, estimate.is_used)
    return {"aged": aged, "mean": mean, "sd": sd}
