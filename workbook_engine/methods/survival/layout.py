"""This module puts together the workbook of `survival`, which is Shin's method."""

import numpy as np

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Chart, Figures, Series, Sheet, Table, answer, working
from workbook_engine.book.functions import IF, INDEX, LN, SUM, flag, shown_if
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.fishery import words as common
from workbook_engine.fishery.classes.cells import LengthClasses, length_classes
from workbook_engine.fishery.classes.notices import percent_notice
from workbook_engine.fishery.growth_curve.cells import growth
from workbook_engine.fishery.growth_curve.notices import growth_notices
from workbook_engine.fishery.key import words as key_words
from workbook_engine.fishery.mortality import more_than_entered_notice
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.drawn_rows import drawn_rows
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.survival import notices as checks
from workbook_engine.methods.survival import notices_slips as slips
from workbook_engine.methods.survival import words as say
from workbook_engine.methods.survival.sheet_class_ages import ClassAges, choices, class_ages
from workbook_engine.methods.survival.sheet_finite_age import finite_age
from workbook_engine.methods.survival.sheet_mean_age import Survival, survival
from workbook_engine.methods.survival.sheet_results import other_estimates, raised_flag, report, z_from_entry


def layout(case: Case) -> Layout:
    """Lay out the age of each class, the survival rate from the mean age, the other estimates, and the report."""
    classes = length_classes(case, say.COUNTED)
    curve = growth(case)
    chosen = choices(case, classes)
    aged_classes = class_ages(classes, curve, chosen)
    found = survival(aged_classes, chosen.measured)
    finite = finite_age(found, chosen.max_age)
    (lengths_chart, decline_chart), chart_sheet, fish_used_by_class = _charts(classes, aged_classes, found)
    from_entry = z_from_entry(found)
    raised = raised_flag(chosen.measured, found)
    others = other_estimates(found, finite, from_entry)

    shown = Once(found.estimated).shown
    rates = {
        "z": shown(found.z),
        "survival": shown(found.rate),
        "survival_low": shown(found.low),
        "survival_high": shown(found.high),
        "z_finite": Once(finite.solvable).shown(finite.z),
    }
    basis = {
        "mean_age": shown(found.mean_age),
        "recruitment_age": shown(found.recruitment_age),
        "modal_length": _modal_length(classes, found),
        "fish_used": shown(found.recruited),
        "fish_entered": shown(classes.total, say.ENTERED),
    }
    by_class = {
        "count": classes.counts.numbers,
        "smoothed": only_where(aged_classes.kept.values, aged_classes.fish.values),
        "age": only_where(aged_classes.has_age.values, aged_classes.age.values),
        "used": fish_used_by_class.values,
    }
    return assemble(
        case,
        report=report(curve, chosen, found, others, raised, basis["modal_length"], decline_chart),
        details=[
            Figures(list(rates.values()), say.PAPER_CAPTION),
            Figures(list(basis.values()), say.BASIS_CAPTION),
            lengths_chart,
        ],
        inputs=[curve.figures(), chosen.figures(), classes.table(key_words.LENGTHS_CAPTION, [chosen.class_ages])],
        workings=[aged_classes.sheet, found.sheet, finite.sheet, chart_sheet],
        notices=[
            *classes.notices,
            *growth_notices(curve, classes),
            classes.no_fish_notice(),
            curve.missing_notice(),
            slips.swapped_ages(chosen),
            *checks.refusals(classes, curve, chosen, aged_classes, found),
            *slips.age_slips(curve, chosen, aged_classes),
            *slips.count_slips(classes, aged_classes, found),
            *slips.rate_slips(curve, found),
            percent_notice(classes.counts, classes.total, chosen.measured),
            more_than_entered_notice(chosen.measured, classes.total),
            *checks.sample_notices(chosen.measured, found, raised),
            *checks.mode_notices(classes, aged_classes, found, from_entry),
            *checks.age_notices(classes, curve, chosen, aged_classes, found),
            *checks.oldest_age_notices(chosen.max_age, found, finite),
        ],
        tables={
            "summary": summary_table(rates | basis),
            "classes": result_table({"length_cm": classes.midpoint}, by_class, where=classes.is_used),
        },
        about=say.ABOUT,
    )


def _modal_length(classes: LengthClasses, found: Survival) -> Block:
    """Return the midpoint of the modal class, from which the fish count as fully recruited."""
    formula = shown_if(found.estimated > 0, INDEX(classes.midpoint.over(), found.mode.row))
    expected = classes.midpoint.values[int(found.mode.row.value) - 1]
    return answer(say.MODAL_LENGTH, (), formula, only_where(found.estimated.value, expected))


def _charts(classes: LengthClasses, aged: ClassAges, found: Survival) -> tuple[list[Chart], Sheet, Block]:
    """Return the charts, the sheet of their points, and the fish of each class that the estimate uses.

    The first chart shows the length composition. The second plots, against each class's age, the logarithm of the share
    of the fish used that are older, counting half of the class itself. Under constant mortality that is a line of slope
    -Z.
    """
    rows = classes.axis
    with_estimate = Once(found.estimated)
    expected_used = np.where(aged.row.values >= found.mode.row.value, aged.fish.values, 0)
    used = with_estimate.column(
        say.RECRUITED_CLASS, aged.fish, IF(aged.row >= found.mode.row, aged.fish, 0), expected_used
    )
    # Unlike numbers by class, the share that is older does not depend on how many years a class spans.
    from_here_on = np.cumsum(expected_used[::-1])[::-1]
    expected_older = divide(from_here_on - expected_used / 2, expected_used.sum())
    older = with_estimate.column(say.OLDER, used, (SUM(used.onward(rows)) - used / 2) / found.recruited, expected_older)
    drawn = working(say.DRAWN, (rows,), flag(used > 0), used.values > 0)
    points = drawn_rows(drawn)
    age = points.of(aged.age)
    share = points.of(older)
    observed = with_estimate.column(say.OBSERVED_LOG, used, LN(share), np.log(share.values), scale=1)
    expected_fitted = found.z.value * (found.recruitment_age.value - age.values)
    fitted = with_estimate.column(say.FITTED_LOG, used, -found.z * (age - found.recruitment_age), expected_fitted)

    table = Table(rows, [used, older, drawn, points.row, age, share, observed, fitted], caption=mortality.CHART_TITLE)
    numbers = [Series(classes.counts, name=say.AS_ENTERED), Series(used)]
    decline = [Series(observed, "point"), Series(fitted, "line")]
    charts = [
        Chart(common.LENGTH_COMPOSITION, classes.midpoint, numbers, common.FISH_AXIS),
        Chart(
            title=say.DECLINE_CHART,
            x=age,
            series=decline,
            y_title=say.DECLINE_AXIS,
            x_title=mortality.AGE_AXIS,
            scatter=True,
        ),
    ]
    return charts, Sheet(mortality.CHART_SHEET, mortality.CHART_TITLE, [table], mortality.CHART_NOTE), used
