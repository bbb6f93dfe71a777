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

    recruits: Block  # wild and stocked together; 0 where not known
    caught: Block  # likewise, summed over the ages that are followed
    seen: Block  # 1 if the catch has any year of the class's life
    early: Block  # 1 if it recruited before the first year of the catch
    ongoing: Block  # 1 if it is still fished after the last
    share: Block  # of hatchery fish in the class
    stocked: Block  # recruits that came from the release
    wild: Block
    efficiency: Block  # stocked recruits per fish released
    recovered: Block  # hatchery fish caught
    recovery: Block  # those per fish released
    final_recovery: Block  # of the classes that were followed from their first age to their last
    mark: Block  # the words beside a recovery that counts only a part of the class's life
    doubt: Block  # the ※ of the year in which the class recruited
    sheet: Sheet


def year_classes(case: Case, given: Entries, catch_extent: Extent) -> Classes:
    """Follow each class through the catch, and split it by its share of hatchery fish.

    The share is taken to be the same at every age, so it splits the recruits and the catch alike.
    """
    classes = given.classes
    rows = (classes,)
    hatched = classes.labels
    released = given.released
    expected_path = follow(
        hatched.values, catch_extent.year.values, catch_extent.age.values, given.catch.numbers, given.recruits.numbers
    )
    is_dated = ~np.isnan(hatched.values) & (catch_extent.ready.value > 0)
    dated = working(say.IS_DATED, rows, flag(AND(catch_extent.ready > 0, ISNUMBER(hatched))), is_dated)

    def shown_column(term: Term, when: Expr, formula: Expr, expected: ArrayLike) -> Block:
        return answer(term, rows, shown_if(when, formula), expected)

    def flag_if_dated(term: Term, when: Expr, holds: ArrayLike) -> Block:
        return working(term, rows, IF(dated > 0, flag(when), 0), holds)

    in_that_year = SUMIF(catch_extent.year.over(), hatched + catch_extent.age, given.catch.over(given.years))
    catch = working(
        say.CLASS_CATCH,
        (classes, given.ages),
        IF(AND(dated > 0, ISNUMBER(catch_extent.age)), in_that_year, 0),
        expected_path.catch,
    )
    caught = working(say.CAUGHT, rows, catch.total(given.ages), expected_path.catch.sum(axis=1))
    recruited = working(
        say.RECRUITED,
        rows,
        IF(dated > 0, hatched + catch_extent.youngest, 0),
        is_dated * (hatched.numbers + catch_extent.youngest.value),
    )
    last_fished = hatched + catch_extent.oldest
    recruits = working(
        say.RECRUITS,
        rows,
        IF(dated > 0, SUMIF(catch_extent.year.over(), recruited, given.recruits.over()), 0),
        expected_path.recruits,
    )
    # The years of the catch may cover some of a class's life, begin after it recruited, or end while it is fished.
    seen = flag_if_dated(
        say.SEEN, AND(recruited <= catch_extent.last_year, last_fished >= catch_extent.first_year), expected_path.seen
    )
    early = flag_if_dated(say.EARLY, recruited < catch_extent.first_year, expected_path.early)
    ongoing = flag_if_dated(say.ONGOING, last_fished > catch_extent.last_year, expected_path.ongoing)

    share = _share(given)
    can_be_split = AND(ISNUMBER(share), recruits > 0)
    known_recruits = only_where(expected_path.recruits > 0, expected_path.recruits)
    stocked = shown_column(say.STOCKED, can_be_split, recruits * share, known_recruits * share.values)
    wild = shown_column(say.WILD, can_be_split, recruits - stocked, known_recruits * (1 - share.values))
    wild.scale = expected_path.recruits.max()  # it is a difference of numbers as large as these
    recovered = shown_column(
        say.RECOVERED,
        AND(ISNUMBER(share), seen > 0),
        caught * share,
        only_where(expected_path.seen, caught.values * share.values),
    )

    def per_release(term: Term, fish: Block) -> Block:
        """Divide `fish` by the fish released. It looks empty where `fish` does, or where none were released."""
        expected = only_where(released.values > 0, divide(fish.values, released.values))
        return shown_column(term, AND(ISNUMBER(fish), or_zero(released) > 0), fish / released, expected)

    efficiency = per_release(say.EFFICIENCY, stocked)
    recovery = per_release(say.RECOVERY, recovered)
    expected_final_recovery = only_where(~expected_path.early & ~expected_path.ongoing, recovery.values)
    final_recovery = working(
        say.FINAL_RECOVERY, rows, shown_if((early + ongoing).eq(0), recovery), expected_final_recovery
    )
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
