"""Show where the steps of the tuning end, and how well the indices then fit."""

import numpy as np

from workbook_engine.book import (
    Block,
    Section,
    Sheet,
    Table,
    constant,
    fixed_axis,
    working,
)
from workbook_engine.book.functions import AND, COUNTIF, EXP, LN, NOT, OR, or_zero
from workbook_engine.frame.case import Case
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.methods.vpa import numerics_tuning as tuning
from workbook_engine.methods.vpa import words as common
from workbook_engine.methods.vpa import words_tuning as say
from workbook_engine.methods.vpa.notices import largest_last_f
from workbook_engine.methods.vpa.numerics_linked import Stock
from workbook_engine.methods.vpa.sheet_fit import fit
from workbook_engine.methods.vpa.sheet_indices import Indices, indices
from workbook_engine.methods.vpa.sheet_links import Links
from workbook_engine.methods.vpa.sheet_precision import precision
from workbook_engine.methods.vpa.sheet_steps import COARSE, Steps
from workbook_engine.methods.vpa.sheet_traced import Faults, Traced
from workbook_engine.methods.vpa.sheet_weights import Weights


def by_tuning(case: Case, links: Links, weights: Weights | None) -> Traced:
    """Tune the last year's F in as many sheets as the setting `steps` says, and trace the stock from it.

    If the last step has not settled, or F has run to a limit, the case is refused and the stock is 0.
    """
    data = links.data
    index_cells = indices(case, links, weights)
    steps = Steps(links, index_cells, case.size("steps", "iterations"))
    last_step = steps.taken[-1]
    expected = steps.numerics[-1] if steps.numerics else None
    ages = data.ages
    step_axis = fixed_axis(common.STEP, range(1, len(steps.taken) + 1), common.STEP_PATTERN)
    expected_log_f = np.array([step.log_f.value for step in steps.taken])
    expected_change = np.array([step.change.value for step in steps.taken])
    f_reached = working(say.F_REACHED, (step_axis,), lambda row: EXP(steps.taken[row].log_f), np.exp(expected_log_f))
    change = working(say.CHANGE, (step_axis,), lambda row: steps.taken[row].change, expected_change, scale=COARSE)

    tolerance = constant(say.TOLERANCE, tuning.TOLERANCE)
    faults = _unsettled_faults(index_cells, steps, tolerance, change)
    works = faults.none(index_cells.usable)
    # The last step tried an F on either side, each with its own selectivity. The answer takes the mean of the two.
    tuned = works * EXP(last_step.log_f) * (last_step.selectivities[0] + last_step.selectivities[1]) / 2
    expected_last_f = expected.last_f if expected and works.value else None
    last_f = working(say.LAST_F, (ages,), tuned, data.padded(expected_last_f, ages))
    number, f, tracing = links.traced(last_f, works)
    fitted = fit(data, index_cells, works, number, f)
    judged = precision(links, index_cells, steps, fitted)

    def refit(count: int) -> Stock | None:
        """Tune again in NumPy on the first `count` years, for the retrospective."""
        peeled = links.first_years(count)
        if index_cells.numerics and peeled:
            return index_cells.numerics.peeled(peeled).solve()
        return None

    sections: list[Section] = [
        Table(step_axis, [f_reached, change], caption=say.PROGRESS),
        Table(ages, [last_f]),
        *faults.sections(tolerance),
        *steps.start,
        *links.recent_sections(),
    ]
    summary = Sheet(say.TUNING_SHEET, say.TUNING_TITLE, sections, say.TUNING_NOTE)
    largest, low_f_notice = largest_last_f(last_f, at=data.entered)
    return Traced(
        number=number,
        f=f,
        fewest_years=links.fewest_years,
        refit=refit,
        precision=judged.precision,
        sheets=[
            fitted.sheet,
            links.sheet,
            index_cells.sheet,
            summary,
            *steps.sheets,
            tracing,
            fitted.workings,
            judged.sheet,
        ],
        notices=[
            *links.notices,
            links.zero_recent_notice(index_cells.is_fixed),
            *index_cells.notices,
            *faults.notices,
            *fitted.notices,
            *judged.notices,
            low_f_notice,
        ],
        assumptions=[phrase(say.TUNED_F, f=largest)],
        paragraph=_paragraph(index_cells, largest, links.recent_years),
        conditions=[index_cells.by_likelihood],
        inputs=index_cells.inputs,
        others=[fitted.summary],
        details=fitted.charts,
        tables=fitted.tables,
    )


def _unsettled_faults(index_cells: Indices, steps: Steps, tolerance: Block, change: Block) -> Faults:
    """Collect what leaves the tuning without an answer: an F that ran to either limit, or one that still moves.

    `change` is the column of each step's change, to which the last of these points.
    """
    last_step = steps.taken[-1]
    expected = steps.numerics[-1] if steps.numerics else None
    faults = Faults()
    usable = index_cells.usable > 0
    at_limit = OR(last_step.log_f <= LN(steps.lowest) + tolerance, last_step.log_f >= LN(steps.highest) - tolerance)
    # The two limits lie on either side of F = 1, so the sign of the log tells which was reached.
    downward = last_step.log_f < 0
    is_downward = last_step.log_f.value < 0
    ran_away = bool(expected and expected.ran_away)
    faults.add(say.RAN_TO_ZERO, AND(usable, at_limit, downward), ran_away and is_downward, index_cells.entered)
    faults.add(say.RAN_UP, AND(usable, at_limit, NOT(downward)), ran_away and not is_downward, index_cells.entered)
    is_moving = bool(expected and not expected.change < tuning.TOLERANCE)
    faults.add(say.NOT_CONVERGED, AND(usable, last_step.change >= tolerance), is_moving, change)
    return faults


def _paragraph(index_cells: Indices, largest_f: Block, recent_years: int) -> list[Phrase]:
    """Return the sentences that say how the fit was made."""
    count = working(
        say.INDEX_COUNT,
        (),
        COUNTIF(index_cells.years_used.over(), ">0"),
        np.count_nonzero(index_cells.years_used.values),
    )
    fixed = index_cells.is_fixed
    by_likelihood = or_zero(index_cells.by_likelihood)
    return [
        phrase(say.TOOK_TUNED_F[index_cells.mid_year], count=count, f=largest_f),
        Phrase(say.BY_SQUARES).only_if(by_likelihood <= 0, not index_cells.by_likelihood.value > 0),
        Phrase(say.BY_ML).only_if(by_likelihood > 0, index_cells.by_likelihood.value > 0),
        Phrase(say.WAS_UPDATED.format(years=common.years_before(recent_years))).only_if(fixed.eq(0), not fixed.value),
        Phrase(say.WAS_FIXED).only_if(fixed > 0, fixed.value),
    ]
