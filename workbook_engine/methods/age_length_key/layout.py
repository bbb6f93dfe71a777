"""`age-length-key`: Yamanaka's second method."""

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Chart, Figures, Footer, Series, Table, answer
from workbook_engine.book.functions import AND, SQRT, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.fishery.ages.cells import age_axis
from workbook_engine.fishery.ages.composition import composition
from workbook_engine.fishery.classes.cells import length_classes
from workbook_engine.fishery.share_interval import words as precision
from workbook_engine.fishery.share_interval.cells import really_measured, share_chart
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.report import Report
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.shown_cells import shown_columns
from workbook_engine.methods.age_length_key import words as say
from workbook_engine.methods.age_length_key.numerics import length_moments
from workbook_engine.methods.age_length_key.sheet_errors import age_length_key_errors
from workbook_engine.methods.age_length_key.sheet_gap_filling import mean_length, squared_deviations
from workbook_engine.methods.age_length_key.sheet_key import AppliedKey, age_length_key


def layout(case: Case) -> Layout:
    classes, ages, sampled = length_classes(case), age_axis(case), really_measured(case)
    applied = age_length_key(case, classes, ages, sampled.value)
    errors, found = age_length_key_errors(applied, sampled), applied.estimate

    shown = composition(found.numbers, found.used, found.is_used)
    columns = {
        "count": shown.count,
        "share": shown.share,
        **shown_columns(errors.columns, errors.shown, errors.is_shown),
    }
    sizes = _length_at_age(applied)
    return assemble(
        case,
        report=Report(
            shown.count,
            [Table(ages, list(columns.values()), [Footer(shown.totals)], precision.RESULT_CAPTION)],
            share_chart(shown.share, columns, errors.whiskers),
        ),
        details=[
            Table(ages, list(sizes.values()), caption=say.SIZES_CAPTION),
            Chart(precision.LENGTH_CHART, classes.midpoint, [Series(applied.fish)], common.FISH_AXIS, stacked=True),
            Chart(say.KEY_CHART, classes.midpoint, [Series(applied.key)], precision.SHARE_AXIS, stacked=True),
        ],
        inputs=[Figures([sampled], gap=0), classes.table(say.INPUT_CAPTION, [applied.aged], [applied.aged_at_age])],
        workings=[found.sheets[0], errors.sheet, *found.sheets[1:]],
        notices=[*classes.notices, classes.no_fish_notice(), *found.notices, *errors.notices],
        tables={"ages": result_table({"age": ages}, columns | sizes, where=found.is_used)},
        about=[*say.ABOUT, *([say.ABOUT_GAPS] if applied.fills_gaps else [])],
    )


def _length_at_age(applied: AppliedKey) -> dict[str, Block]:
    """Of the measured fish, since the aged ones are chosen by length. `raise` turns these into weights."""
    found, fish, length = applied.estimate, applied.fish, applied.sample.length
    numbers, by_age = found.numbers, found.numbers.axes
    shown, is_shown = AND(found.used, numbers > 0), found.is_used & (numbers.values > 0)
    means, sds = (only_where(is_shown, values) for values in length_moments(fish.values, length.values))
    mean = answer(age_words.MEAN_LENGTH, by_age, shown_if(shown, mean_length(fish, length, numbers)), means)
    spread = SQRT(squared_deviations(fish, length, mean) / numbers)
    sd = answer(age_words.SD_LENGTH, by_age, shown_if(shown, spread), sds, scale=length.values.max())
    return shown_columns({"aged": applied.aged_at_age}, found.used, found.is_used) | {"mean": mean, "sd": sd}
