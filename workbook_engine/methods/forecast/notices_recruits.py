"""Check the past years that the recruitment comes from, and that released fish are counted once."""

import numpy as np

from workbook_engine.book import constant
from workbook_engine.book.functions import AND, COUNTIF, IF, ISNUMBER, NOT, or_zero
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.forecast import words_checks as say
from workbook_engine.methods.forecast.sheet_start import Start

_MOST_YEARS_BEHIND = 3  # by which the newest recruits that can serve may lag the last year


def past_notices(start: Start) -> list[Notice]:
    """Check that the forecast has a recruitment, either typed or taken from past years.

    Past years must each be dated once, some must fall in the chosen range, and the latest usable one must not be too
    old.
    """
    past = start.past
    untyped = start.untyped > 0
    is_untyped = start.untyped.value > 0
    if past is None:
        return [Notice(say.NO_RECRUITMENT, untyped, is_untyped, at=start.typed["recruits"])]
    year = past.year
    has_past = past.last_usable.value > 0
    most_years_behind = constant(say.MOST_YEARS_BEHIND, _MOST_YEARS_BEHIND)
    last_year = start.used["last_year"]
    takes_latest_years = AND(untyped, past.last_usable > 0, NOT(ISNUMBER(past.typed_last)))
    does_take_latest_years = is_untyped and has_past and np.isnan(past.typed_last.value)
    repeated_or_undated = IF(ISNUMBER(year), COUNTIF(year.so_far(past.years), year) > 1, or_zero(past.all_recruits) > 0)
    is_repeated = np.tril(np.equal.outer(year.values, year.values), -1).any(axis=1)
    is_undated = np.isnan(year.values) & (past.all_recruits.values > 0)
    return [
        Notice(say.BAD_PAST_YEARS, repeated_or_undated, is_repeated | is_undated, past.years, at=year),
        Notice(
            say.NO_YEAR_TAKEN,
            AND(untyped, past.last_usable > 0, past.count.eq(0)),
            is_untyped and has_past and past.count.value == 0,
            figures={"last": past.last_usable},
            at=past.typed_first,
        ),
        Notice(
            say.NO_RECRUITMENT,
            AND(untyped, past.last_usable.eq(0)),
            is_untyped and not has_past,
            at=start.typed["recruits"],
        ),
        Notice(
            say.OLD_RECRUITS,
            AND(takes_latest_years, last_year - past.last_usable >= most_years_behind),
            does_take_latest_years and last_year.value - past.last_usable.value >= _MOST_YEARS_BEHIND,
            figures={"last": past.last_usable},
            at=past.all_recruits if past.share is None else past.share,
        ),
    ]


def stocking_notices(case: Case, start: Start) -> list[Notice]:
    """Return the checks for three ways in which released fish can be miscounted.

    They count twice if added to past recruits that already include them. They all survive if no efficiency is known.
    They vanish if they were taken out of past recruits and no future release is typed.
    """
    past = start.past
    released = start.typed["stocked"]
    efficiency = start.typed["stocking_efficiency"]
    has_releases = or_zero(released) > 0
    # The setting `carried` lists what `given_or_carried` took from a cohort analysis, which counts released fish too.
    recruitment_came_with_table = bool({"recruits", "rps"} & set(case.choices("carried")))
    notices = []

    if past is not None:
        unsplit = AND(has_releases, start.untyped > 0, past.is_split.eq(0))
        is_unsplit = released.value > 0 and start.untyped.value and not past.is_split.value
        notices.append(Notice(say.COUNTED_TWICE, unsplit, is_unsplit, at=released))
    elif recruitment_came_with_table:
        notices.append(Notice(say.COUNTED_TWICE, has_releases, released.value > 0, at=released))

    no_efficiency = [has_releases, NOT(ISNUMBER(efficiency))]
    has_no_efficiency = released.value > 0 and np.isnan(efficiency.value)
    if past is not None and past.efficiency is not None:
        no_efficiency.append(past.efficiency <= 0)
        has_no_efficiency = has_no_efficiency and past.efficiency.value <= 0
    notices.append(Notice(say.NO_EFFICIENCY, AND(*no_efficiency), has_no_efficiency, at=efficiency))

    if past is not None and past.share is not None:
        dropped = AND(start.untyped > 0, past.share.total() > 0, NOT(ISNUMBER(released)))
        is_dropped = start.untyped.value and past.share.numbers.sum() > 0 and np.isnan(released.value)
        notices.append(Notice(say.RELEASES_DROPPED, dropped, is_dropped, at=released))
    return notices
