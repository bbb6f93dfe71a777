"""Take the last year's F at each age as it is entered, so that a published assessment can be rebuilt."""

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Figures, Rule, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, COUNT, ISNUMBER, MAX, MIN, OR, or_zero, ratio
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.fishery.catch_at_age.options import HIGHEST_F
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import phrase
from workbook_engine.methods.vpa import words as common
from workbook_engine.methods.vpa import words_last_year as say
from workbook_engine.methods.vpa.notices import largest_last_f
from workbook_engine.methods.vpa.sheet_links import Links
from workbook_engine.methods.vpa.sheet_traced import Faults, Peel, Traced

_MOST_TIMES_F = 3
_LEAST_JUDGED_F = 0.1  # An age that is hardly fished has an F that swings widely.


def by_given_f(case: Case, links: Links) -> Traced:
    """Trace the stock back from the input `last_f`."""
    data = links.data
    ages = data.ages
    entered = case.input("last_f", say.LAST_F, (ages,), Rule(0, HIGHEST_F))
    faults = _faults(links, entered)
    works = faults.none(links.usable)
    last_f = working(say.F_USED, (ages,), works * MAX(or_zero(entered), 0), works.value * entered.numbers.clip(0))
    number, f, tracing = links.traced(last_f, works)

    def peel(dropped: int) -> Peel:
        """Put the same F into an earlier year, where the later catches show how well it would have done."""
        shorter = links.without_last(dropped)
        peel_works = working(common.HAS_SOLUTION, (), works * shorter.usable, works.value * shorter.usable.value)
        return shorter.peel(last_f, peel_works, [Figures([peel_works])])

    largest, low_f_notice = largest_last_f(last_f, at=entered)
    sections: list[Section] = [*faults.sections(), Table(ages, [last_f])]
    return Traced(
        number=number,
        f=f,
        fewest_years=links.fewest_years,
        peel=peel,
        sheets=[links.sheet, Sheet(common.RECENT_SHEET, say.GIVEN_TITLE, sections), tracing],
        notices=[*links.notices, *faults.notices, low_f_notice, _unlike_notice(data, last_f, f, entered)],
        assumptions=[phrase(say.GIVEN_F, f=largest)],
        paragraph=[phrase(say.TOOK_GIVEN_F, f=largest)],
        inputs=[Table(ages, [entered], caption=say.LAST_F_CAPTION)],
    )


def _unlike_notice(data: CatchAtAge, last_f: Block, f: Block, entered: Block) -> Notice:
    """Caution against a last F that is far from its age's F in the earlier years, as a slip in typing leaves it."""
    years = data.years
    earlier_years = data.years_left.at(years, 0) - 1
    expected = divide(f.values.sum(axis=0) - last_f.values, data.shape[0] - 1)
    earlier_mean = working(
        say.EARLIER_MEAN_F, last_f.axes, ratio(f.total(years) - last_f, earlier_years), expected, scale=1
    )
    times = constant(say.MOST_TIMES_F, _MOST_TIMES_F)
    least_judged = constant(say.LEAST_JUDGED_F, _LEAST_JUDGED_F)
    unlike = MAX(last_f, earlier_mean) > MAX(times * MIN(last_f, earlier_mean), least_judged)
    smaller, larger = np.sort([last_f.values, earlier_mean.values], axis=0)
    is_unlike = larger > np.maximum(_MOST_TIMES_F * smaller, _LEAST_JUDGED_F)
    return Notice(say.UNLIKE_EARLIER, unlike, is_unlike, data.ages, figures={"times": times}, at=entered)


def _faults(links: Links, entered: Block) -> Faults:
    """Collect the faults of the F entered: none at all, none for an age that was caught, or one for a spare age."""
    data = links.data
    faults = Faults()
    is_typed = ~np.isnan(entered.values)
    count = COUNT(entered.over())
    faults.add(say.NO_LAST_F, count.eq(0), not is_typed.any(), entered)

    lacking = AND(links.last_caught > 0, or_zero(entered) <= 0)
    spare = AND(data.ages_left.eq(0), ISNUMBER(entered))
    is_lacking = (links.last_caught.values > 0) & (entered.numbers <= 0)
    is_spare = (data.ages_left.values == 0) & is_typed
    is_wrong = (is_lacking | is_spare) & is_typed.any() & (links.usable.value > 0)
    faults.add(say.BAD_LAST_F, AND(links.usable > 0, count > 0, OR(lacking, spare)), is_wrong, entered, data.ages)
    return faults
