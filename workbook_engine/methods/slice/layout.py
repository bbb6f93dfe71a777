"""Lay out the workbook of `slice`, which gives ages to lengths by the growth curve."""

from workbook_engine.book import Chart, Footer, Series, Table
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import age_axis, ages_table
from workbook_engine.fishery.ages.commonest import commonest_age
from workbook_engine.fishery.ages.composition import composition
from workbook_engine.fishery.ages.order import mostly_old_notice
from workbook_engine.fishery.ages.plus_group import pool_oldest
from workbook_engine.fishery.classes.cells import length_classes
from workbook_engine.fishery.classes.notices import percent_notice
from workbook_engine.fishery.growth_curve.cells import growth
from workbook_engine.fishery.growth_curve.notices import growth_notices
from workbook_engine.fishery.key import words as key_words
from workbook_engine.fishery.slicing import words as slicing_words
from workbook_engine.fishery.slicing.cells import sliced
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.report import Report, phrase
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.shown_cells import echoed
from workbook_engine.methods.slice import words as say


def layout(case: Case) -> Layout:
    """Lay out the whole workbook, whose first sheet shows each age's fish beside the lengths that it spans."""
    classes = length_classes(case)
    ages = age_axis(case)
    curve = growth(case)
    cut = sliced(case, classes, ages, curve)
    pool_oldest(ages)  # slicing gives every longer fish to the oldest age, so it is shown as a plus group
    shown = composition(cut.numbers, cut.used, cut.is_used)
    lower = echoed(cut.begins)
    upper = echoed(cut.ends)
    lower.term = say.LENGTH_FROM
    upper.term = say.LENGTH_BELOW
    by_age = {"age": ages.labels.values}
    return assemble(
        case,
        report=Report(
            figure=shown.count,
            sections=[Table(ages, [*shown.columns, lower, upper], [Footer(shown.totals)], common.NUMBERS_AT_AGE)],
            chart=Chart(common.NUMBERS_AT_AGE, ages.labels, [Series(shown.count)], common.FISH_AXIS),
            assumptions=cut.assumptions,
            paragraph=[
                phrase(say.METHOD, linf=curve.linf, k=curve.k, t0=curve.t0),
                *commonest_age(shown.count).phrases,
                slicing_words.LIMITS,
            ],
        ),
        details=[Chart(common.LENGTH_COMPOSITION, classes.midpoint, [Series(classes.counts)], common.FISH_AXIS)],
        inputs=[curve.figures(), ages_table(ages), classes.table(key_words.LENGTHS_CAPTION)],
        workings=[cut.sheet],
        notices=[
            *classes.notices,
            *growth_notices(curve, classes, ages),
            classes.no_fish_notice(),
            *cut.notices,
            classes.spike_notice(),
            mostly_old_notice(cut.numbers, cut.used, cut.is_used, classes.counts),
            percent_notice(classes.counts, classes.total),
        ],
        tables={
            "ages": result_table(by_age, {"count": shown.count, "share": shown.share}, where=cut.is_used),
            "bounds": result_table(by_age, {"lower": lower, "upper": upper}, where=cut.is_used),
        },
        about=[say.ABOUT],
    )
