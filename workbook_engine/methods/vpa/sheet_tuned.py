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
    """Tune the last year's F in as many sheets as the setting `steps` says, and trace the stock from it."""
    data = links.data
    given = indices(case, links, weights)
    steps = Steps(links, given, case.size("steps", "iterations"))
    last = steps.taken[-1]
    found = steps.numerics[-1] if steps.numerics else None
    ages = data.ages
    step_axis = fixed_axis(common.STEP, range(1, len(steps.taken) + 1), common.STEP_PATTERN)
    log_fs = np.array([step.log_f.value for step in steps.taken])
    changes = np.array([step.change.value for step in steps.taken])
    reached = working(say.F_REACHED, (step_axis,), lambda row: EXP(steps.taken[row].log_f), np.exp(log_fs))
    change = working(say.CHANGE, (step_axis,), lambda row: steps.taken[row].change, changes, scale=COARSE)

    tolerance = constant(say.TOLERANCE, tuning.TOLERANCE)
    faults = _unsettled_faults(given, steps, tolerance, change)
    works = faults.none(given.usable)
    # The last step tried an F on either side, each with its own selectivity. The answer takes the mean of the two.
    tuned = works * EXP(last.log_f) * (last.selectivities[0] + last.selectivities[1]) / 2
    last_f = working(say.LAST_F, (ages,), tuned, data.padded(found.last_f if found and works.value else None, ages))
    number, f, tracing = links.traced(last_f, works)
    fitted = fit(data, given, works, number, f)
    judged = precision(links, given, steps, fitted)

    def refit(count: int) -> Stock | None:
        """Tune again in NumPy on the first `count` years, for the retrospective."""
        peeled = links.first_years(count)
        if given.numerics and peeled:
            return given.numerics.peeled(peeled).solve()
        return None

    sections: list[Section] = [
        Table(step_axis, [reached, change], caption=say.PROGRESS),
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
        sheets=[fitted.sheet, links.sheet, given.sheet, summary, *steps.sheets, tracing, fitted.workings, judged.sheet],
        notices=[
            *links.notices,
            links.zero_recent_notice(given.is_fixed),
            *given.notices,
            *faults.notices,
            *fitted.notices,
            *judged.notices,
            low_f_notice,
        ],
        assumptions=[phrase(say.TUNED_F, f=largest)],
        paragraph=_paragraph(given, largest, links.recent_years),
        conditions=[given.by_likelihood],
        inputs=given.inputs,
        others=[fitted.summary],
        details=fitted.charts,
        tables=fitted.tables,
    )


def _unsettled_faults(given: Indices, steps: Steps, tolerance: Block, change: Block) -> Faults:
    """Collect what leaves the tuning without an answer: an F that ran to either limit, or one that still moves.

    `change` is the column of each step's change, to which the last of these points.
    """
    last = steps.taken[-1]
    found = steps.numerics[-1] if steps.numerics else None
    faults = Faults()
    usable = given.usable > 0
    at_limit = OR(last.log_f <= LN(steps.lowest) + tolerance, last.log_f >= LN(steps.highest) - tolerance)
    downward = last.log_f < 0
    is_downward = last.log_f.value < 0
    ran_away = bool(found and found.ran_away)
    faults.add(say.RAN_TO_ZERO, AND(usable, at_limit, downward), ran_away and is_downward, given.entered)
    faults.add(say.RAN_UP, AND(usable, at_limit, NOT(downward)), ran_away and not is_downward, given.entered)
    is_moving = bool(found and not found.change < tuning.TOLERANCE)
    faults.add(say.NOT_CONVERGED, AND(usable, last.change >= tolerance), is_moving, change)
    return faults


def _paragraph(given: Indices, f: Block, recent_years: int) -> list[Phrase]:
    """Return the sentences that say how the fit was made."""
    count = working(
        say.INDEX_COUNT, (), COUNTIF(given.years_used.over(), ">0"), np.count_nonzero(given.years_used.values)
    )
    fixed = given.is_fixed
    likely = or_zero(given.by_likelihood)
    return [
        phrase(say.TOOK_TUNED_F[given.mid_year], count=count, f=f),
        Phrase(say.BY_SQUARES).only_if(likely <= 0, not given.by_likelihood.value > 0),
        Phrase(say.BY_ML).only_if(likely > 0, given.by_likelihood.value > 0),
        Phrase(say.WAS_UPDATED.format(years=common.years_before(recent_years))).only_if(fixed.eq(0), not fixed.value),
        Phrase(say.WAS_FIXED).only_if(fixed > 0, fixed.value),
    ]
