"""`slice`: ages from lengths by the growth curve."""

from workbook_engine.book import Chart, Footer, Series, Table
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import ages_table
from workbook_engine.fishery.ages.composition import composition
from workbook_engine.fishery.key import words as key_words
from workbook_engine.formats.format1.fishery.ages.cells import age_axis
from workbook_engine.formats.format1.fishery.classes.cells import length_classes
from workbook_engine.formats.format1.fishery.growth_curve.cells import growth
from workbook_engine.formats.format1.fishery.slicing.cells import sliced
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.shown_cells import echoed
from workbook_engine.methods.slice import words as say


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
        inputs=[curve.figures(), ages_table(ages), classes.table(key_words.LENGTHS_CAPTION)],
        workings=[cut.sheet],
        notices=[*classes.notices, curve.unit_notice(classes), classes.no_fish_notice(), *cut.notices],
        tables={
            "ages": result_table(by_age, {"count": shown.count, "share": shown.share}, where=cut.is_used),
            "bounds": result_table(by_age, {"lower": lower, "upper": upper}, where=cut.is_used),
        },
        answer=shown.count,
        about=[say.ABOUT],
    )
