"""`slice`: ages from lengths by the growth curve."""

from workbook_engine.book import Chart, Footer, Series, Table
from workbook_engine.layouts.case import Case
from workbook_engine.layouts.frame import Layout, assemble, result_table
from workbook_engine.layouts.parts.ages import age_axis, ages_table, composition, growth
from workbook_engine.layouts.parts.classes import length_classes
from workbook_engine.layouts.parts.showing import echoed
from workbook_engine.layouts.parts.slicing import sliced
from workbook_engine.text import common
from workbook_engine.text import slice as say


def layout(case: Case) -> Layout:
    classes, ages, curve = length_classes(case), age_axis(case), growth(case)
    cut = sliced(case, classes, ages, curve)
    shown = composition(cut.numbers, cut.used, cut.is_used)
    lower, upper = echoed(cut.begins), echoed(cut.ends)
    by_age = {"age": ages.labels.values}
    return assemble(
        case,
        results=[Table(ages, [*shown.columns, lower, upper], [Footer(shown.totals)], common.NUMBERS_AT_AGE)],
        charts=[
            Chart(common.NUMBERS_AT_AGE, ages.labels, [Series(shown.count)], common.FISH_AXIS),
            Chart(common.LENGTH_COMPOSITION, classes.midpoint, [Series(classes.counts)], common.FISH_AXIS),
        ],
        inputs=[curve.figures(), ages_table(ages), classes.table(common.LENGTHS_CAPTION)],
        workings=[cut.sheet],
        notices=[*classes.notices, curve.unit_notice(classes), classes.no_fish_notice(), *cut.notices],
        tables={
            "ages": result_table(by_age, {"count": shown.count.values, "share": shown.share.values}, where=cut.is_used),
            "bounds": result_table(by_age, {"lower": lower.values, "upper": upper.values}, where=cut.is_used),
        },
        answer=shown.count,
        about=[say.ABOUT],
    )
