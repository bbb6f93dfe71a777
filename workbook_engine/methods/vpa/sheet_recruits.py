"""Show the recruits of each year class, and how much of them the catches alone account for."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Sheet, Table, answer, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, SUMIF, SUMPRODUCT, N, ratio, shown_if
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.fishery.catch_at_age.sheet_year_classes import YearClasses
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.result_tables import result_table
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_report as tell
from workbook_engine.methods.vpa.sheet_years import positive

LEAST_FROM_CATCH = 0.5


@dataclass(frozen=True)
class Recruits:
    """These are the recruits by year class, with the part of each that is known from the catch."""

    from_catch: Block  # by year: the share of its recruits that the catches alone account for
    least_from_catch: Block  # the share under which a figure rests on the terminal F
    earlier: list[Table]  # of the classes that recruited before the first year, where these are given
    notices: list[Notice]
    table: pd.DataFrame
    sheet: Sheet


def recruits(classes: YearClasses, stock: Block, first_year: Block, *, with_earlier: bool) -> Recruits:
    """Lay out the recruits of each year class, and the share of them that the catches alone account for.

    Each age's stock is carried back to recruitment by M alone. Fishing only lowers that figure, so the greatest is the
    one from the class's first year in the table. `with_earlier` includes the classes that recruited before
    `first_year`.
    """
    data = classes.data
    axis = classes.axis
    # This is 0 at a plus group, which belongs to no one year class and so is left out.
    recruits_per_catch = classes.per_catch
    stock_by_class = data.diagonals.by_class(stock.values)
    expected_as_recruits = divide(stock_by_class, data.m.survival.values) * (recruits_per_catch.values > 0)
    formula = IF(recruits_per_catch > 0, ratio(classes.at_each_age(stock), data.m.survival), 0)
    as_recruits = working(say.AS_RECRUITS, (axis, data.ages), formula, expected_as_recruits)
    is_earlier = axis.labels.values < first_year.value
    expected_recruits = expected_as_recruits[np.arange(axis.size), np.argmax(data.diagonals.inside, axis=1)]
    greatest = MAX(as_recruits.over(data.ages))
    if not with_earlier:
        expected_recruits = expected_recruits * ~is_earlier
        greatest = IF(N(axis.labels) < first_year, 0, greatest)
    class_recruits = working(say.FIRST_AS_RECRUITS, (axis,), greatest, expected_recruits)
    share_from_catch = working(
        say.FROM_CATCH, (axis,), ratio(classes.least, class_recruits), divide(classes.least.values, expected_recruits)
    )
    by_year = classes.by_year(share_from_catch)
    least_share = constant(say.LEAST_FROM_CATCH, LEAST_FROM_CATCH)
    rests_on_terminal_f = (expected_recruits > 0) & (share_from_catch.values < LEAST_FROM_CATCH)
    notices = [
        Notice(
            say.RESTS_ON_F,
            AND(class_recruits > 0, share_from_catch < least_share),
            rests_on_terminal_f,
            axis,
            at=share_from_catch,
        )
    ]
    if with_earlier:
        any_earlier = SUMPRODUCT((axis.labels.over() < first_year) * class_recruits.over()) > 0
        has_earlier = expected_recruits[is_earlier].any()
        notices.append(
            Notice(shared.BEFORE_FIRST_YEAR, any_earlier, has_earlier, figures={"year": first_year}, at=class_recruits)
        )
    columns = {"number": class_recruits, "from_catch": share_from_catch, "before_first_year": is_earlier}
    return Recruits(
        from_catch=positive(say.FROM_CATCH, by_year, by_year, by_year.values),
        least_from_catch=least_share,
        earlier=[_earlier(classes, class_recruits, first_year)] if with_earlier else [],
        notices=notices,
        table=result_table({"year_class": axis}, columns, where=expected_recruits > 0),
        sheet=classes.sheet(Table(axis, [as_recruits, class_recruits, share_from_catch]), Table(data.years, [by_year])),
    )


def _earlier(classes: YearClasses, class_recruits: Block, first_year: Block) -> Table:
    """Set apart the classes that recruited before the first year, by their age in that year."""
    data = classes.data
    since_recruitment = classes.data.since_recruitment
    value = IF(
        since_recruitment > 0,
        SUMIF(classes.axis.labels.over(), first_year - since_recruitment, class_recruits.over()),
        0,
    )
    # The classes of the first year come first, from its oldest age to its youngest.
    expected = data.padded(class_recruits.values[: data.shape[1]][::-1], data.ages) * (since_recruitment.values > 0)
    number = positive(tell.EARLIER_RECRUITS, since_recruitment, value, expected)
    year_class = answer(
        shared.YEAR_CLASS,
        (data.ages,),
        shown_if(ISNUMBER(number), first_year - since_recruitment),
        only_where(expected > 0, first_year.value - since_recruitment.values),
    )
    return Table(data.ages, [year_class, number], caption=tell.EARLIER_CAPTION)
