"""Take the last year's F as the mean of the years before, which follow from it in turn."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import AND, AVERAGE, EXP, IF, INDEX, LN, MAX, SUMIF, flag, ratio
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import phrase
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_report as tell
from workbook_engine.methods.vpa.notices import largest_last_f
from workbook_engine.methods.vpa.numerics_linked import LEAST_SLOPE
from workbook_engine.methods.vpa.sheet_links import Links
from workbook_engine.methods.vpa.sheet_traced import Peel, Traced

_NEWTON_STEPS = 16  # enough at the flattest slope allowed
# In simulations, most stocks that were far off and yet passed the retrospective had a last F above this.
_HIGHEST_NOISY_F = 0.9


@dataclass(frozen=True)
class Solution:
    """This is the last year's F at each age that equals the mean of the recent years', with its workings."""

    last_f: Block
    works: Block  # 1 if there is a solution
    sections: list[Section]


def by_recent_mean(links: Links, noisy: Block) -> Traced:
    """Trace the stock from the mean F of the recent years. `noisy` is the flag that the catches at age scatter.

    The case is refused if no F above 0 equals that mean. A high F gets a caution where the catches scatter.
    """
    data = links.data
    solution = _solve(links)
    number, f, tracing = links.traced(solution.last_f, solution.works)

    def peel(dropped: int) -> Peel:
        shorter = links.without_last(dropped)
        peel_solution = _solve(shorter)
        sections: list[Section] = [
            Table(data.years, [shorter.whole.known]),
            Table(data.years, [shorter.whole.per_last]),
            *peel_solution.sections,
            Figures([peel_solution.works]),
        ]
        return shorter.peel(peel_solution.last_f, peel_solution.works, sections)

    unsolved = AND(links.usable > 0, solution.works.eq(0))
    is_unsolved = links.usable.value > 0 and not solution.works.value
    largest, low_f_notice = largest_last_f(solution.last_f, at=data.entered)
    highest = constant(say.HIGHEST_NOISY_F, _HIGHEST_NOISY_F)
    is_unsteady = noisy.value > 0 and largest.value > _HIGHEST_NOISY_F
    years = say.years_before(links.recent_years)
    solving = Sheet(say.RECENT_SHEET, say.RECENT_TITLE.format(years=years), solution.sections, say.RECENT_NOTE)
    return Traced(
        number=number,
        f=f,
        fewest_years=links.fewest_years,
        peel=peel,
        sheets=[links.sheet, solving, tracing],
        notices=[
            *links.notices,
            links.zero_recent_notice(),
            Notice(say.NO_SOLUTION, unsolved, is_unsolved, at=data.entered),
            low_f_notice,
            Notice(
                say.UNSTEADY_F, AND(noisy > 0, largest > highest), is_unsteady, figures={"f": largest}, at=data.entered
            ),
        ],
        assumptions=[phrase(tell.RECENT_F.format(years=years, f="{f}"), f=largest)],
        paragraph=[phrase(tell.TOOK_RECENT_F.format(years=years, f="{f}"), f=largest)],
    )


def _solve(links: Links) -> Solution:
    """Solve for the last year's F at the oldest ages, from which that of each younger age follows in turn."""
    data = links.data
    recent = links.recent
    numerics = links.numerics
    ages = data.ages
    years_back = recent.rows
    ages_left = data.ages_left
    expected_last_f = numerics.recent_mean_f() if numerics else np.zeros(1)
    oldest_caught = SUMIF(ages_left.over(), 1, links.last_caught.over())
    oldest_f, solving = _oldest_f(links, oldest_caught, expected_last_f[-1])

    def f_in_last_year(age: int) -> Expr:
        """Give the two oldest ages the F that was solved for, and each younger age the mean of its recent F."""
        at_oldest_ages = IF(ages_left > 0, oldest_f, 0)
        if age + 1 < ages.size:
            return IF(AND(ages_left > 2, oldest_f > 0), AVERAGE(recent_f.over(years_back)), at_oldest_ages)
        return at_oldest_ages

    def f_in_recent_year(year: int, age: int) -> Expr:
        """Return the formula for an age's F in one recent year, from its year class's survivors in the last year.

        It refers to that one cell, because a range over the ages would include this age's own result and be circular.
        """
        age_in_last_year = min(age + year + 1, ages.size - 1)
        return recent.f(recent.known + recent.per_last * escaping_last.at(ages, age_in_last_year))

    last_f = working(say.RECENT_MEAN, (ages,), f_in_last_year, data.padded(expected_last_f, ages))
    expected_escaping = numerics.escaping_last(expected_last_f) if numerics else np.zeros(1)
    # Spare ages repeat the oldest, so that `age_in_last_year` may run past it into a spare column.
    escaping_last = working(
        say.ESCAPING_LAST_OR_OLDEST,
        (ages,),
        IF(ages_left > 1, links.escaping_last(last_f), ratio(oldest_caught, EXP(oldest_f) - 1)),
        np.pad(expected_escaping, (0, ages.size - len(expected_escaping)), "edge"),
    )
    expected_recent_f = data.padded(numerics.recent_f(expected_last_f) if numerics else None, years_back, ages)
    recent_f: Block = working(say.EARLIER_F, (years_back, ages), f_in_recent_year, expected_recent_f)
    return Solution(
        last_f=last_f,
        works=working(say.HAS_SOLUTION, (), flag(oldest_f > 0), oldest_f.value > 0),
        sections=[
            *links.recent_sections(),
            *solving,
            Table(years_back, [recent_f], [Footer([last_f]), Footer([escaping_last])], say.YOUNGER_CAPTION),
        ],
    )


def _oldest_f(links: Links, last_caught: Expr, expected_root: float) -> tuple[Block, list[Section]]:
    """Solve for the last year's F at the two oldest ages, or 0 if there is none.

    It is the F that equals the mean of the recent years' F, which follow from it. There is one above 0 only if that
    mean at first rises faster than F, as `gain` tells. `last_caught` is the oldest age's catch, as at the start of the
    last year.

    The sheet uses Newton's method, as `Linked.newton_steps` does. `expected_root` comes from Brent's in NumPy.
    """
    data = links.data
    recent = links.recent
    numerics = links.numerics
    years_back = recent.rows
    steps = fixed_axis(say.STEP, range(1, _NEWTON_STEPS + 1), say.STEP_PATTERN)
    oldest_column = MAX(data.ages_left.at(data.ages, 0), 1)
    caught, known, per_last = (
        working(
            block.term,
            (years_back,),
            INDEX(block.over(data.ages), 1, oldest_column),
            block.values[:, data.shape[1] - 1],
        )
        for block in (recent.caught, recent.known, recent.per_last)
    )
    gains = data.padded(numerics.gain if numerics else None, years_back)
    gain = working(say.GAIN, (years_back,), ratio(caught, per_last * last_caught), gains)
    least_slope = constant(say.LEAST_SLOPE, LEAST_SLOPE)

    def trial_f(step: int) -> Expr:
        if step == 0:  # above the root, from where the steps fall straight to it
            return IF(AVERAGE(gain.over()) > least_slope, LN(1 + MAX(gain.over())), 0)
        previous_trial = trial.shift(steps, -1)
        mean, slope = (AVERAGE(block.shift(steps, -1).over(years_back)) for block in (recent_f, slopes))
        return previous_trial + ratio(mean - previous_trial, 1 - slope)

    if numerics:
        expected_trials, expected_recent_f, expected_slopes = numerics.newton_steps(_NEWTON_STEPS)
    else:
        expected_trials, expected_recent_f, expected_slopes = (None, None, None)
    trial = working(say.TRIAL_F, (steps,), trial_f, data.padded(expected_trials, steps))
    f_from_trial = IF(trial > 0, LN(1 + ratio(caught, known + per_last * last_caught / (EXP(trial) - 1))), 0)
    recent_f: Block = working(
        say.EARLIER_F, (steps, years_back), f_from_trial, data.padded(expected_recent_f, steps, years_back)
    )
    # This is the derivative of each recent F with respect to the trial F.
    slope = ratio(EXP(trial - recent_f) * ratio(EXP(recent_f) - 1, EXP(trial) - 1) ** 2, gain)
    slopes: Block = working(say.SLOPE, (steps, years_back), slope, data.padded(expected_slopes, steps, years_back))
    solved = working(say.SOLVED_F, (), trial.at(steps, -1), expected_root)
    return solved, [
        Table(years_back, [caught, known, per_last, gain], caption=say.SHARED_CAPTION),
        Figures([least_slope], gap=0),
        Table(steps, [trial, recent_f], caption=say.EARLIER_F),
        Table(steps, [slopes]),
        Figures([solved]),
    ]
