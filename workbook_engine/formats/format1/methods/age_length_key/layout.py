"""`age-length-key`: Yamanaka's second method."""

from workbook_engine.book import Chart, Figures, Footer, Series, Table
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.composition import composition
from workbook_engine.fishery.share_interval import words as precision
from workbook_engine.fishery.share_interval.cells import really_measured
from workbook_engine.formats.format1.fishery.ages.cells import age_axis
from workbook_engine.formats.format1.fishery.classes.cells import length_classes
from workbook_engine.formats.format1.fishery.share_interval import words as precision_then
from workbook_engine.formats.format1.fishery.share_interval.cells import share_chart
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.methods.age_length_key import words as say_then
from workbook_engine.formats.format1.methods.age_length_key.sheet_errors import age_length_key_errors
from workbook_engine.formats.format1.methods.age_length_key.sheet_key import age_length_key
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.shown_cells import shown_columns
from workbook_engine.methods.age_length_key import words as say
from workbook_engine.methods.age_length_key.layout import _length_at_age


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
        results=[
            Table(ages, list(columns.values()), [Footer(shown.totals)], precision_then.RESULT_CAPTION),
            Table(ages, list(sizes.values()), caption=say_then.SIZES_CAPTION),
        ],
        charts=[
            share_chart(shown.share, columns, errors.whiskers),
            Chart(precision.LENGTH_CHART, classes.midpoint, [Series(applied.fish)], common.FISH_AXIS, stacked=True),
            Chart(say.KEY_CHART, classes.midpoint, [Series(applied.key)], precision.SHARE_AXIS, stacked=True),
        ],
        inputs=[Figures([sampled], gap=0), classes.table(say.INPUT_CAPTION, [applied.aged], [applied.aged_at_age])],
        workings=[found.sheets[0], errors.sheet, *found.sheets[1:]],
        notices=[*classes.notices, classes.no_fish_notice(), *found.notices, *errors.notices],
        tables={"ages": result_table({"age": ages}, columns | sizes, where=found.is_used)},
        answer=shown.count,
        about=[*say.ABOUT, *([say.ABOUT_GAPS] if applied.fills_gaps else [])],
    )
