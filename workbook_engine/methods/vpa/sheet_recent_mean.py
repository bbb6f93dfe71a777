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
    last_f: Block
    works: Block  # 1 if there is a solution
    sections: list[Section]


def by_recent_mean(links: Links, noisy: Block) -> Traced:
    """Trace the stock from the mean F of the recent years. `noisy` is the flag that the catches at age scatter."""
    data = links.data
    solution = _solve(links)
    number, f, tracing = links.traced(solution.last_f, solution.works)

    def peel(dropped: int) -> Peel:
        shorter = links.without_last(dropped)
        again = _solve(shorter)
        sections: list[Section] = [
            Table(data.years, [shorter.whole.known]),
            Table(data.years, [shorter.whole.per_last]),
            *again.sections,
            Figures([again.works]),
        ]
        return shorter.peel(again.last_f, again.works, sections)

    unsolved = AND(links.usable > 0, solution.works.eq(0))
    is_unsolved = links.usable.value > 0 and not solution.works.value
    largest, low = largest_last_f(solution.last_f, at=data.entered)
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
            low,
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
    back = recent.rows
    left = data.ages_left
    found = numerics.recent_mean_f() if numerics else np.zeros(1)
    oldest_caught = SUMIF(left.over(), 1, links.last_caught.over())
    solved, solving = _oldest_f(links, oldest_caught, found[-1])

    def mean(age: int) -> Expr:
        shared = IF(left > 0, solved, 0)
        if age + 1 < ages.size:
            return IF(AND(left > 2, solved > 0), AVERAGE(earlier.over(back)), shared)
        return shared

    def earlier_f(year: int, age: int) -> Expr:
        """Return the formula for an age's F in one recent year, from its year class's survivors in the last year.

        It refers to that one cell, because a range over the ages would include this age's own result and be circular.
        """
        return recent.f(recent.known + recent.per_last * last.at(ages, min(age + year + 1, ages.size - 1)))

    last_f = working(say.RECENT_MEAN, (ages,), mean, data.padded(found, ages))
    escapes = numerics.escaping_last(found) if numerics else np.zeros(1)
    last = working(
        say.ESCAPING_LAST_OR_OLDEST,
        (ages,),
        IF(left > 1, links.escaping_last(last_f), ratio(oldest_caught, EXP(solved) - 1)),
        np.pad(escapes, (0, ages.size - len(escapes)), "edge"),
    )
    expected = data.padded(numerics.recent_f(found) if numerics else None, back, ages)
    earlier: Block = working(say.EARLIER_F, (back, ages), earlier_f, expected)
    return Solution(
        last_f=last_f,
        works=working(say.HAS_SOLUTION, (), flag(solved > 0), solved.value > 0),
        sections=[
            *links.recent_sections(),
            *solving,
            Table(back, [earlier], [Footer([last_f]), Footer([last])], say.YOUNGER_CAPTION),
        ],
    )


def _oldest_f(links: Links, last_caught: Expr, root: float) -> tuple[Block, list[Section]]:
    """Solve for the last year's F at the two oldest ages, or 0 if there is none.

    The sheet uses Newton's method, and `root` comes from Brent's in NumPy.
    """
    data = links.data
    recent = links.recent
    numerics = links.numerics
    back = recent.rows
    steps = fixed_axis(say.STEP, range(1, _NEWTON_STEPS + 1), say.STEP_PATTERN)
    column = MAX(data.ages_left.at(data.ages, 0), 1)
    caught, known, per_last = (
        working(block.term, (back,), INDEX(block.over(data.ages), 1, column), block.values[:, data.shape[1] - 1])
        for block in (recent.caught, recent.known, recent.per_last)
    )
    gains = data.padded(numerics.gain if numerics else None, back)
    gain = working(say.GAIN, (back,), ratio(caught, per_last * last_caught), gains)
    least = constant(say.LEAST_SLOPE, LEAST_SLOPE)

    def trial_f(step: int) -> Expr:
        if step == 0:  # above the root, from where the steps fall straight to it
            return IF(AVERAGE(gain.over()) > least, LN(1 + MAX(gain.over())), 0)
        before = trial.shift(steps, -1)
        mean, slope = (AVERAGE(block.shift(steps, -1).over(back)) for block in (earlier, slopes))
        return before + ratio(mean - before, 1 - slope)

    if numerics:
        trials, earliers, all_slopes = numerics.newton_steps(_NEWTON_STEPS)
    else:
        trials, earliers, all_slopes = (None, None, None)
    trial = working(say.TRIAL_F, (steps,), trial_f, data.padded(trials, steps))
    follows = IF(trial > 0, LN(1 + ratio(caught, known + per_last * last_caught / (EXP(trial) - 1))), 0)
    earlier: Block = working(say.EARLIER_F, (steps, back), follows, data.padded(earliers, steps, back))
    slope = ratio(EXP(trial - earlier) * ratio(EXP(earlier) - 1, EXP(trial) - 1) ** 2, gain)
    slopes: Block = working(say.SLOPE, (steps, back), slope, data.padded(all_slopes, steps, back))
    solved = working(say.SOLVED_F, (), trial.at(steps, -1), root)
    return solved, [
        Table(back, [caught, known, per_last, gain], caption=say.SHARED_CAPTION),
        Figures([least], gap=0),
        Table(steps, [trial, earlier], caption=say.EARLIER_F),
        Table(steps, [slopes]),
        Figures([solved]),
    ]
