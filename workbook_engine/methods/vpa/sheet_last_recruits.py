"""Put typed recruits, or the mean of earlier years, in place of the last year's estimate.

That estimate rests on one catch and one F, and is the least certain figure of the table. No earlier year depends on it.
"""

from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import POSITIVE, Block, Expr, Figures, Rule, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, LN, MAX, SUMPRODUCT, flag, or_zero, ratio
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.fishery.catch_at_age.options import LAST_YEAR
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.limits import LIMITS
from workbook_engine.methods.vpa import words as common
from workbook_engine.methods.vpa import words_last_year as say
from workbook_engine.methods.vpa.sheet_links import Links
from workbook_engine.methods.vpa.sheet_traced import Faults, Traced
from workbook_engine.text import Text

_MOST_TIMES_RECRUITS = 3


@dataclass(frozen=True)
class _Chosen:
    """These cells say which recruits are put in. `recruits` is 0 where the estimate stays."""

    typed: Block  # the yellow cell for a number of fish
    mean_years: Block  # the yellow cell for the number of years to average
    averaged: Block  # by year: 1 in the years of the mean
    count: Block  # of those years
    recruits: Block

    def phrases(self, if_typed: Text, if_averaged: Text) -> list[Phrase]:
        """Return both sentences, of which the sheet shows the one that applies, if either does."""
        figures = {"recruits": self.recruits, "years": self.count}
        return [
            phrase(if_typed, **figures).only_if(or_zero(self.typed) > 0, self.typed.value > 0),
            phrase(if_averaged, **figures).only_if(self.count > 0, self.count.value > 0),
        ]


def with_last_recruits(case: Case, links: Links, run: Traced) -> Traced:
    """Return `run` with the recruits that the input `last_recruits` or `recruit_mean_years` asks for, if any.

    Only the youngest age of the last year changes. Its F is then the one that takes its catch from those recruits. A
    fault in the choice makes the whole stock 0.
    """
    data = links.data
    cells = years, ages = data.years, data.ages
    chosen = _chosen(case, links, run.number)
    recruits = chosen.recruits
    caught = working(say.RECRUITS_CAUGHT, (), links.last_caught.at(ages, 0), links.last_caught.values[0])
    faults = _faults(links, chosen, caught)
    has_stock = working(common.HAS_SOLUTION, (), flag(run.number.total() > 0), run.number.values.any())
    works = faults.none(has_stock)
    is_put_in = works.value > 0 and recruits.value > 0
    f_from_catch = IF(works * recruits > 0, LN(recruits / (recruits - caught)), 0)
    expected_f = -np.log1p(-caught.value / recruits.value) if is_put_in else 0
    recruits_f = working(say.F_OF_RECRUITS, (), f_from_catch, expected_f)

    def with_put_in(table: Block, figure: Block) -> Block:
        """Copy `table`, with `figure` at the last year's youngest age while recruits are put in."""

        def formula(_: int, age: int) -> Expr:
            is_youngest = age == 0
            if not is_youngest:
                return works * table
            return works * IF(AND(data.years_left.eq(1), recruits > 0), figure, table)

        expected = works.value * table.values
        if is_put_in:
            expected[data.shape[0] - 1, 0] = figure.value
        return working(replace(table.term, equation=""), cells, formula, expected)

    number = with_put_in(run.number, recruits)
    f = with_put_in(run.f, recruits_f)
    sections: list[Section] = [
        *faults.sections(has_stock, works),
        Figures([chosen.count, recruits, caught, recruits_f]),
        Table(years, [chosen.averaged]),
        Table(years, [number]),
        Table(years, [f]),
    ]
    typed_for = case.input("typed_for", say.TYPED_FOR, (), Rule(1, LAST_YEAR, whole=True))
    return replace(
        run,
        number=number,
        f=f,
        sheets=[*run.sheets, Sheet(say.RECRUITS_SHEET, say.RECRUITS_TITLE, sections, say.RECRUITS_NOTE)],
        notices=[
            *run.notices,
            *faults.notices,
            _other_year_notice(case, links, chosen.typed, typed_for),
            _too_many_notice(links, chosen.typed, run.number),
        ],
        assumptions=[*run.assumptions, *chosen.phrases(say.RECRUITS_TYPED, say.RECRUITS_AVERAGED)],
        paragraph=[*run.paragraph, *chosen.phrases(say.TOOK_TYPED_RECRUITS, say.TOOK_MEAN_RECRUITS)],
        optional=[*run.optional, chosen.typed, chosen.mean_years, typed_for],
    )


def _chosen(case: Case, links: Links, number: Block) -> _Chosen:
    """Declare the yellow cells that override the last year's recruits, and work out the figure to use.

    It is the typed number of fish, or else the mean of the chosen number of years before the last. It is 0 if neither
    is typed.
    """
    data = links.data
    years = data.years
    years_left = data.years_left
    typed = case.input("last_recruits", say.TYPED_RECRUITS, (), POSITIVE)
    mean_years = case.input("recruit_mean_years", say.MEAN_YEARS, (), Rule(1, LIMITS["years"], whole=True))
    is_averaged = (years_left.values > 1) & (years_left.values <= mean_years.numbers + 1)
    averaged = working(
        say.IS_AVERAGED, (years,), flag(AND(years_left > 1, years_left <= or_zero(mean_years) + 1)), is_averaged
    )
    count = working(say.YEARS_AVERAGED, (), averaged.total(), is_averaged.sum())
    mean = ratio(SUMPRODUCT(averaged.over(), number.at(data.ages, 0).over(years)), count)
    expected = typed.value if typed.value > 0 else divide(number.values[is_averaged, 0].sum(), is_averaged.sum())
    recruits = working(say.RECRUITS_PUT_IN, (), IF(or_zero(typed) > 0, or_zero(typed), mean), expected)
    return _Chosen(typed=typed, mean_years=mean_years, averaged=averaged, count=count, recruits=recruits)


def _faults(links: Links, chosen: _Chosen, caught: Block) -> Faults:
    """Collect the faults of the recruits: two choices at once, too many years, or fewer fish than were caught."""
    typed = chosen.typed
    mean_years = chosen.mean_years
    recruits = chosen.recruits
    faults = Faults()
    is_both = typed.value > 0 and mean_years.value > 0
    faults.add(say.BOTH_RECRUITS, AND(or_zero(typed) > 0, or_zero(mean_years) > 0), is_both, typed)
    is_too_long = links.usable.value > 0 and mean_years.value > chosen.count.value
    faults.add(say.TOO_MANY_YEARS, AND(links.usable > 0, or_zero(mean_years) > chosen.count), is_too_long, mean_years)
    faults.add(say.TOO_FEW_RECRUITS, AND(recruits > 0, recruits <= caught), 0 < recruits.value <= caught.value, typed)
    return faults


def _other_year_notice(case: Case, links: Links, typed: Block, typed_for: Block) -> Notice:
    """Caution when a typed last F or number of recruits was meant for another year than the catch's last.

    That happens when a year is added to the catch and those cells are not renewed. `typed_for` holds the year that they
    were typed for.
    """
    data = links.data
    typed_year = working(say.TYPED_FOR, (), or_zero(typed_for), typed_for.numbers)
    last_year = data.in_last_year(data.year, shared.LAST_YEAR)
    conditions = [typed_year > 0, typed_year.ne(last_year)]
    holds = typed_year.value > 0 and typed_year.value != last_year.value
    # Only `given` has a typed F. Under the other conventions the year matters only if recruits are typed.
    if case.choice("terminal") != "given":
        conditions.append(or_zero(typed) > 0)
        holds = holds and typed.value > 0
    return Notice(
        say.OTHER_YEAR, AND(*conditions), holds, figures={"typed": typed_year, "last": last_year}, at=typed_for
    )


def _too_many_notice(links: Links, typed: Block, number: Block) -> Notice:
    """Caution against typed recruits that are several times any earlier year's, as with a digit too many."""
    data = links.data
    times = constant(say.MOST_TIMES_RECRUITS, _MOST_TIMES_RECRUITS)
    is_earlier = data.years_left.values > 1
    formula = IF(data.years_left > 1, number.at(data.ages, 0), 0)
    earlier = working(shared.RECRUITS, (data.years,), formula, number.values[:, 0] * is_earlier)
    holds = typed.numbers > _MOST_TIMES_RECRUITS * earlier.values.max()
    return Notice(
        say.TOO_MANY_RECRUITS, or_zero(typed) > times * MAX(earlier.over()), holds, figures={"times": times}, at=typed
    )
