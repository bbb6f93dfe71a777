"""Take the last year's F as the mean of the years before, which follow from it in turn."""

import numpy as np

from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import AND, AVERAGE, EXP, IF, INDEX, LN, MAX, SUMIF, flag, ratio
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import phrase
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_report as tell
from workbook_engine.methods.vpa.notices import largest_last_f
from workbook_engine.methods.vpa.numerics_linked import LEAST_SLOPE, Stock
from workbook_engine.methods.vpa.sheet_links import Links
from workbook_engine.methods.vpa.sheet_traced import Traced

_NEWTON_STEPS = 16  # enough at the flattest slope allowed


def by_recent_mean(links: Links) -> Traced:
    """Solve for the last year's F from the oldest age down, and trace the stock from it."""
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
        """Name the one cell that this F needs, as a range would hold this age's own result."""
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
    number, f, tracing = links.traced(last_f, working(say.HAS_SOLUTION, (), flag(solved > 0), solved.value > 0))

    def refit(count: int) -> Stock | None:
        peeled = links.first_years(count)
        if peeled and (f := peeled.recent_mean_f()).any():
            return peeled.stock(f)
        return None

    sections = [*solving, Table(back, [earlier], [Footer([last_f]), Footer([last])], say.YOUNGER_CAPTION)]
    unsolved = AND(links.usable > 0, solved.eq(0)), links.usable.value > 0 and not solved.value
    largest, low = largest_last_f(data, last_f)
    return Traced(
        number=number,
        f=f,
        refit=refit,
        sheets=[links.sheet, Sheet(say.RECENT_SHEET, say.RECENT_TITLE, sections, say.RECENT_NOTE), tracing],
        notices=[*links.notices, links.zero_recent_notice(), Notice(say.NO_SOLUTION, *unsolved, at=data.entered), low],
        assumptions=[phrase(tell.RECENT_F, f=largest)],
        paragraph=[phrase(tell.TOOK_RECENT_F, f=largest)],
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
