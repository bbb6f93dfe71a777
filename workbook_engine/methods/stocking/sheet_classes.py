"""Lay out each released year class: its share of hatchery fish, its recruits and its catch so far."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Expr, Section, Sheet, Table, answer, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, SUMIF, flag, or_zero, shown_if
from workbook_engine.fishery.at_age.numerics_stocking import hatchery_share
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.carried import year_marks
from workbook_engine.methods.stocking import words as say
from workbook_engine.methods.stocking.numerics import follow
from workbook_engine.methods.stocking.sheet_entries import Entries, Extent
from workbook_engine.text import Term, verbatim


@dataclass(frozen=True)
class Classes:
    """Every block runs along the years of release. Those from `share` on look empty where they cannot be known."""

    recruits: Block
    caught: Block
    seen: Block
    early: Block
    ongoing: Block
    share: Block
    stocked: Block
    wild: Block
    efficiency: Block
    recovered: Block
    recovery: Block
    final_recovery: Block  # of the classes that were followed from their first age to their last
    mark: Block
    doubt: Block  # the ※ of the year in which the class recruited
    sheet: Sheet


def year_classes(case: Case, given: Entries, used: Extent) -> Classes:
    """Follow each class through the catch, and split it by its share of hatchery fish."""
    classes = given.classes
    rows = (classes,)
    hatched = classes.labels
    released = given.released
    path = follow(hatched.values, used.year.values, used.age.values, given.catch.numbers, given.recruits.numbers)
    is_dated = ~np.isnan(hatched.values) & (used.ready.value > 0)
    dated = working(say.IS_DATED, rows, flag(AND(used.ready > 0, ISNUMBER(hatched))), is_dated)

    def shown_column(term: Term, when: Expr, formula: Expr, expected: ArrayLike) -> Block:
        return answer(term, rows, shown_if(when, formula), expected)

    def flag_if_dated(term: Term, when: Expr, holds: ArrayLike) -> Block:
        return working(term, rows, IF(dated > 0, flag(when), 0), holds)

    in_that_year = SUMIF(used.year.over(), hatched + used.age, given.catch.over(given.years))
    catch = working(
        say.CLASS_CATCH, (classes, given.ages), IF(AND(dated > 0, ISNUMBER(used.age)), in_that_year, 0), path.catch
    )
    caught = working(say.CAUGHT, rows, catch.total(given.ages), path.catch.sum(axis=1))
    recruited = working(
        say.RECRUITED,
        rows,
        IF(dated > 0, hatched + used.youngest, 0),
        is_dated * (hatched.numbers + used.youngest.value),
    )
    last_fished = hatched + used.oldest
    recruits = working(
        say.RECRUITS, rows, IF(dated > 0, SUMIF(used.year.over(), recruited, given.recruits.over()), 0), path.recruits
    )
    # The years of the catch may cover some of a class's life, begin after it recruited, or end while it is fished.
    seen = flag_if_dated(say.SEEN, AND(recruited <= used.last_year, last_fished >= used.first_year), path.seen)
    early = flag_if_dated(say.EARLY, recruited < used.first_year, path.early)
    ongoing = flag_if_dated(say.ONGOING, last_fished > used.last_year, path.ongoing)

    share = _share(given)
    can_be_split = AND(ISNUMBER(share), recruits > 0)
    known_recruits = only_where(path.recruits > 0, path.recruits)
    stocked = shown_column(say.STOCKED, can_be_split, recruits * share, known_recruits * share.values)
    wild = shown_column(say.WILD, can_be_split, recruits - stocked, known_recruits * (1 - share.values))
    wild.scale = path.recruits.max()  # it is a difference of numbers as large as these
    recovered = shown_column(
        say.RECOVERED,
        AND(ISNUMBER(share), seen > 0),
        caught * share,
        only_where(path.seen, caught.values * share.values),
    )

    def per_release(term: Term, fish: Block) -> Block:
        """Divide `fish` by the fish released. It looks empty where `fish` does, or where none were released."""
        expected = only_where(released.values > 0, divide(fish.values, released.values))
        return shown_column(term, AND(ISNUMBER(fish), or_zero(released) > 0), fish / released, expected)

    efficiency = per_release(say.EFFICIENCY, stocked)
    recovery = per_release(say.RECOVERY, recovered)
    whole_life = only_where(~path.early & ~path.ongoing, recovery.values)
    final_recovery = working(say.FINAL_RECOVERY, rows, shown_if((early + ongoing).eq(0), recovery), whole_life)
    sections: list[Section] = [
        Table(
            classes, [dated, recruited, seen, early, ongoing, recruits, caught, final_recovery], caption=say.BY_CLASS
        ),
        Table(classes, [catch]),
    ]
    return Classes(
        recruits=recruits,
        caught=caught,
        seen=seen,
        early=early,
        ongoing=ongoing,
        share=share,
        stocked=stocked,
        wild=wild,
        efficiency=efficiency,
        recovered=recovered,
        recovery=recovery,
        final_recovery=final_recovery,
        mark=_mark(recovered, early, ongoing),
        doubt=replace(year_marks(case, recruited), term=say.DOUBT),
        sheet=Sheet(say.CLASSES_SHEET, say.CLASSES_TITLE, sections, say.CLASSES_NOTE),
    )


def _share(given: Entries) -> Block:
    """Return each year class's share of hatchery fish, which looks empty where it is not known.

    Only marked fish can be recognised, so their share of the catch, the mixing, is divided by the share of the release
    that was marked. An empty `marked` means all. Without a mixing, the share is 0 if none were released.
    """
    raised = given.mixing / IF(or_zero(given.marked) > 0, given.marked, 1)
    none_released = AND(ISNUMBER(given.released), or_zero(given.released).eq(0))
    formula = IF(ISNUMBER(given.mixing), raised, shown_if(none_released, 0))
    expected = hatchery_share(given.released.values, given.mixing.values, given.marked.values)
    return answer(say.SHARE_OF_CLASS, given.mixing.axes, formula, expected)


def _mark(recovered: Block, early: Block, ongoing: Block) -> Block:
    """Return the words beside a class whose recovery counts only a part of its life."""
    formula = IF(ISNUMBER(recovered), IF(early > 0, say.BEGAN_EARLIER, IF(ongoing > 0, say.STILL_FISHED, "")), "")
    words = np.full(recovered.shape, verbatim(""), dtype=object)
    words[ongoing.values > 0] = say.STILL_FISHED
    words[early.values > 0] = say.BEGAN_EARLIER
    words[np.isnan(recovered.values)] = verbatim("")
    return answer(say.MARK, recovered.axes, formula, words)
