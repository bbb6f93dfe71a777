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

    from_catch: Block  # by year
    least_from_catch: Block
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
    in_a_class = classes.per_catch
    carried = divide(data.diagonals.by_class(stock.values), data.m.survival.values) * (in_a_class.values > 0)
    formula = IF(in_a_class > 0, ratio(classes.at_each_age(stock), data.m.survival), 0)
    as_recruits = working(say.AS_RECRUITS, (axis, data.ages), formula, carried)
    is_earlier = axis.labels.values < first_year.value
    first = carried[np.arange(axis.size), np.argmax(data.diagonals.inside, axis=1)]
    greatest = MAX(as_recruits.over(data.ages))
    if not with_earlier:
        first = first * ~is_earlier
        greatest = IF(N(axis.labels) < first_year, 0, greatest)
    found = working(say.FIRST_AS_RECRUITS, (axis,), greatest, first)
    known = working(say.FROM_CATCH, (axis,), ratio(classes.least, found), divide(classes.least.values, first))
    by_year = classes.by_year(known)
    least = constant(say.LEAST_FROM_CATCH, LEAST_FROM_CATCH)
    rests = (first > 0) & (known.values < LEAST_FROM_CATCH)
    notices = [Notice(say.RESTS_ON_F, AND(found > 0, known < least), rests, axis, at=known)]
    if with_earlier:
        any_earlier = SUMPRODUCT((axis.labels.over() < first_year) * found.over()) > 0
        has_earlier = first[is_earlier].any()
        notices.append(
            Notice(shared.BEFORE_FIRST_YEAR, any_earlier, has_earlier, figures={"year": first_year}, at=found)
        )
    columns = {"number": found, "from_catch": known, "before_first_year": is_earlier}
    return Recruits(
        from_catch=positive(say.FROM_CATCH, by_year, by_year, by_year.values),
        least_from_catch=least,
        earlier=[_earlier(classes, found, first_year)] if with_earlier else [],
        notices=notices,
        table=result_table({"year_class": axis}, columns, where=first > 0),
        sheet=classes.sheet(Table(axis, [as_recruits, found, known]), Table(data.years, [by_year])),
    )


def _earlier(classes: YearClasses, found: Block, first_year: Block) -> Table:
    """Set apart the classes that recruited before the first year, by their age in that year."""
    data = classes.data
    since = classes.data.since_recruitment
    value = IF(since > 0, SUMIF(classes.axis.labels.over(), first_year - since, found.over()), 0)
    by_age = data.padded(found.values[: data.shape[1]][::-1], data.ages) * (since.values > 0)
    number = positive(tell.EARLIER_RECRUITS, since, value, by_age)
    recruited = answer(
        shared.YEAR_CLASS,
        (data.ages,),
        shown_if(ISNUMBER(number), first_year - since),
        only_where(by_age > 0, first_year.value - since.values),
    )
    return Table(data.ages, [recruited, number], caption=tell.EARLIER_CAPTION)
