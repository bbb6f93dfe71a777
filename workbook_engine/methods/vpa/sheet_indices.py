"""Lay out the abundance indices: their yellow cells, what each follows, and what makes one unfit to tune to."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import (
    NAME,
    NOT_NEGATIVE,
    POSITIVE,
    Axis,
    Block,
    Expr,
    Footer,
    Rule,
    Section,
    Sheet,
    Table,
    constant,
    working,
)
from workbook_engine.book.functions import (
    AND,
    COUNT,
    COUNTIF,
    IF,
    INT,
    ISNUMBER,
    MAX,
    NOT,
    OR,
    SUMPRODUCT,
    N,
    flag,
    or_zero,
    ratio,
)
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.fishery.catch_at_age.jumps import jumps
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.vpa import words_tuning as say
from workbook_engine.methods.vpa.numerics_tuning import FEWEST_YEARS, Tuning
from workbook_engine.methods.vpa.sheet_links import Links
from workbook_engine.methods.vpa.sheet_traced import Faults
from workbook_engine.methods.vpa.sheet_weights import Weights

# These are the numbers in the yellow cell `index_kind`, in the order of `options.KINDS`.
NUMBER = 1
BIOMASS = 2
SPAWNERS = 3
_ENOUGH_YEARS = 5


@dataclass(frozen=True)
class Follows:
    """This says which kind of total each index follows, and over which ages."""

    kind: Block  # by index: NUMBER, BIOMASS or SPAWNERS, and 0 while its yellow cell is empty
    ages: Block  # indices by ages: 1 where it counts
    weights: Weights | None

    def of(self, stock: Block) -> Expr:
        """Return the formula of what each index follows in `stock`, for a table of years by indices.

        That is the sum over the index's ages of the fish, of their weight, or of the weight of the mature ones.
        """
        ages = self.ages.axes[1]
        summed = [stock.over(ages), self.ages.over(ages)]
        if self.weights is None:
            return SUMPRODUCT(*summed)
        weight = self.weights.weight.over(ages)
        maturity = self.weights.maturity.over(ages)
        by_weight = IF(self.kind.eq(BIOMASS), SUMPRODUCT(*summed, weight), SUMPRODUCT(*summed, weight, maturity))
        return IF(self.kind < BIOMASS, SUMPRODUCT(*summed), by_weight)

    def counts(self, years: int) -> Floats:
        """Return what one fish adds to what an index follows, as indices by years by ages."""
        one = np.ones((years, self.ages.shape[1]))
        weight = self.weights.weight.values if self.weights else one
        maturity = self.weights.maturity.values if self.weights else one

        def per_fish(kind: float) -> Floats:
            if kind < BIOMASS:
                return one
            if kind == BIOMASS:
                return weight
            return weight * maturity

        by_kind = np.array([per_fish(kind) for kind in self.kind.values])
        return np.asarray(by_kind * self.ages.values[:, None])


@dataclass(frozen=True)
class Indices:
    """These are the indices as the tuning takes them. `observed` is 0, and `numerics` None, until `usable`."""

    axis: Axis
    entered: Block  # the yellow cells, by year and index
    usable: Block
    observed: Block  # their values in the years of the catch, and 0 where there is none
    used: Block  # 1 where `observed` is above 0
    years_used: Block  # by index: how many values it has
    follows: Follows
    by_likelihood: Block  # a yellow cell
    is_fixed: Block  # 1 if a selectivity is entered, which the tuning then does not update
    selectivity: Block  # that selectivity, with 1 as its largest
    mid_year: bool  # whether the indices see the stock in mid-year rather than at the start
    numerics: Tuning | None
    inputs: list[Section]
    notices: list[Notice]
    sheet: Sheet


def indices(case: Case, links: Links, weights: Weights | None) -> Indices:
    """Lay out the yellow cells of the abundance indices, and check that the stock can be tuned to them.

    The cells hold each index's values and the part of the stock that it tracks, an optional fixed selectivity, and the
    choice of likelihood or least squares. The setting `indices` is their number, and `index_timing` says whether they
    see the stock at the start or the middle of the year.
    """
    data = links.data
    axis = Axis(say.INDEX, case.size("indices"))
    cells = (data.years, axis)
    ages = data.ages
    axis.label_with(case.input("index_name", say.INDEX, (axis,), NAME))
    entered = case.input("index", say.VALUE, cells, NOT_NEGATIVE)
    by_likelihood = case.input("by_likelihood", say.BY_LIKELIHOOD, (), Rule(0, 1, whole=True))
    typed_selectivity = case.input("selectivity", say.SELECTIVITY, (ages,), POSITIVE)
    faults = Faults()
    has_year = data.years_left.values[:, None] > 0

    value_or_zero = IF(data.years_left > 0, MAX(or_zero(entered), 0), 0)
    in_catch_years = working(say.VALUE, cells, value_or_zero, entered.numbers.clip(0) * has_year)
    years_typed = working(say.TYPED, (axis,), COUNT(entered.over(data.years)), (~np.isnan(entered.values)).sum(axis=0))
    years_above_zero = working(
        say.YEARS, (axis,), COUNTIF(in_catch_years.over(data.years), ">0"), (in_catch_years.values > 0).sum(axis=0)
    )

    faults.add(say.NO_INDEX, years_typed.total().eq(0), not years_typed.values.any(), entered)
    has_zero = COUNT(entered.over(axis)) > COUNTIF(entered.over(axis), ">0")
    faults.add(say.ZERO_INDEX, has_zero, (entered.values <= 0).any(axis=1), entered, data.years)
    fewest = constant(say.FEWEST_YEARS, FEWEST_YEARS)
    short = AND(data.ready > 0, years_typed > 0, years_above_zero < fewest)
    is_short = (data.ready.value > 0) & (years_typed.values > 0) & (years_above_zero.values < FEWEST_YEARS)
    faults.add(say.SHORT_INDEX, short, is_short, entered, axis)
    follows, description_cells = _follows(case, data, years_typed, weights, faults)
    is_fixed, selectivity = _selectivity(data, typed_selectivity, faults)
    ready = [links.usable]
    if weights:
        ready.append(weights.usable)
    least_stock, least_followed = _least_followed(links, follows, in_catch_years, ready, faults)
    usable = faults.none(*ready)

    observed = working(say.OBSERVED, cells, usable * in_catch_years, usable.value * in_catch_years.values)
    used = working(say.USED, cells, flag(observed > 0), observed.values > 0)
    years_used = working(say.YEARS, (axis,), used.total(data.years), used.values.sum(axis=0))
    mid_year = case.choice("index_timing") == "mid"
    numerics = None
    if links.numerics and usable.value:
        year_count, age_count = data.shape
        numerics = Tuning(
            linked=links.numerics,
            observed=data.used(observed),
            counts=follows.counts(data.years.size)[:, :year_count, :age_count],
            selectivity=data.used(selectivity) if is_fixed.value else None,
            by_likelihood=by_likelihood.value > 0,
            mid_year=mid_year,
        )

    inputs: list[Section] = [
        Table(axis, description_cells, caption=say.FOLLOWS_CAPTION),
        Table(data.years, [entered], caption=say.VALUES_CAPTION),
        Table(ages, [typed_selectivity], caption=say.SELECTIVITY_CAPTION),
    ]
    sections: list[Section] = [
        *faults.sections(fewest, is_fixed, usable),
        Table(data.years, [in_catch_years], [Footer([years_typed]), Footer([years_above_zero])]),
        Table(axis, [follows.ages, follows.kind]),
        Table(ages, [selectivity]),
        *(Table(data.years, [block]) for block in (least_stock, least_followed, observed)),
        Table(data.years, [used], [Footer([years_used])]),
    ]
    notices = [*faults.notices, *_value_notices(data, entered, in_catch_years, years_typed, years_above_zero)]
    sheet = Sheet(say.INDEX_SHEET, say.INDEX_TITLE, sections)
    return Indices(
        axis=axis,
        entered=entered,
        usable=usable,
        observed=observed,
        used=used,
        years_used=years_used,
        follows=follows,
        by_likelihood=by_likelihood,
        is_fixed=is_fixed,
        selectivity=selectivity,
        mid_year=mid_year,
        numerics=numerics,
        inputs=inputs,
        notices=notices,
        sheet=sheet,
    )


def _value_notices(
    data: CatchAtAge, entered: Block, in_catch_years: Block, years_typed: Block, years_above_zero: Block
) -> list[Notice]:
    """Return the checks that do not stop the tuning: a leap in the last year, few years, and values left unused.

    `entered` are the yellow cells, and `in_catch_years` their values in the years of the catch.
    """
    years, axis = in_catch_years.axes
    leaps = jumps(data, in_catch_years)  # the fit would follow such a value, and leave no residual to show it
    last_year_leap = working(
        say.LEAPS,
        in_catch_years.axes,
        flag(AND(leaps.lone, in_catch_years > 0, data.years_left.eq(1))),
        leaps.is_lone & (in_catch_years.values > 0) & (data.years_left.values == 1)[:, None],
    )
    enough = constant(say.ENOUGH_YEARS, _ENOUGH_YEARS)
    few = AND(years_above_zero > 0, years_above_zero < enough)
    is_few = (years_above_zero.values > 0) & (years_above_zero.values < _ENOUGH_YEARS)
    has_unused = years_typed.values > years_above_zero.values
    return [
        Notice(say.LAST_LEAPS, last_year_leap.total(years) > 0, last_year_leap.values.any(axis=0), axis, at=entered),
        Notice(say.FEW_YEARS, few, is_few, axis, at=entered),
        Notice(say.FURTHER_YEARS, years_typed > years_above_zero, has_unused, axis, at=entered),
    ]


def _follows(
    case: Case, data: CatchAtAge, years_typed: Block, weights: Weights | None, faults: Faults
) -> tuple[Follows, list[Block]]:
    """Return what each index follows and the yellow cells that say so, and add the faults that these can have.

    `years_typed` counts each index's values, and only an index that has some is checked. It needs a name, a kind, ages
    within those of the catch, and the weights and maturity that its kind calls for. An empty age sets no limit.
    """
    (axis,) = years_typed.axes
    ages = data.ages
    entered = case.input("index_kind", say.KIND, (axis,), Rule(NUMBER, SPAWNERS, whole=True))
    first_age, last_age = (
        case.input(name, term, (axis,), Rule(0, whole=True)) for name, term in say.AGE_LIMITS.items()
    )
    kind = working(say.KIND, (axis,), or_zero(entered), entered.numbers)
    expected_whole_age = ages.labels.numbers // 1
    has_values = years_typed.values > 0
    whole_age = INT(N(ages.labels))
    inside = AND(
        data.ages_left > 0, whole_age >= or_zero(first_age), OR(NOT(ISNUMBER(last_age)), whole_age <= or_zero(last_age))
    )
    # An empty last age is NaN, which no age exceeds.
    is_inside = (
        (data.ages_left.values > 0)
        & (expected_whole_age >= first_age.numbers[:, None])
        & ~(expected_whole_age > last_age.values[:, None])
    )
    counted = working(say.COUNTED, (axis, ages), flag(inside), is_inside)

    unnamed = OR(axis.labels.eq(""), NOT(ISNUMBER(entered)))
    is_unnamed = (axis.labels.values == "") | np.isnan(entered.values)
    faults.add(say.UNDESCRIBED, AND(years_typed > 0, unnamed), has_values & is_unnamed, entered, axis)
    youngest = INT(N(ages.labels.at(ages, 0)))
    oldest = youngest + MAX(data.since_recruitment.over())
    expected_oldest = expected_whole_age[0] + data.since_recruitment.values.max()
    outside = OR(
        counted.total(ages).eq(0), AND(ISNUMBER(first_age), or_zero(first_age) < youngest), or_zero(last_age) > oldest
    )
    is_outside = (
        ~is_inside.any(axis=1) | (first_age.values < expected_whole_age[0]) | (last_age.numbers > expected_oldest)
    )
    faults.add(
        say.BAD_AGES,
        AND(data.ready > 0, years_typed > 0, outside),
        has_values & is_outside & (data.ready.value > 0),
        first_age,
        axis,
    )
    if weights is None:
        faults.add(
            say.NEEDS_WEIGHT, AND(years_typed > 0, kind > NUMBER), has_values & (kind.values > NUMBER), entered, axis
        )
    else:
        lacking = AND(years_typed > 0, kind > BIOMASS, weights.has_maturity.eq(0))
        is_lacking = has_values & (kind.values > BIOMASS) & (not weights.has_maturity.value)
        faults.add(say.NEEDS_MATURITY, lacking, is_lacking, entered, axis)
    return Follows(kind=kind, ages=counted, weights=weights), [entered, first_age, last_age]


def _selectivity(data: CatchAtAge, entered: Block, faults: Faults) -> tuple[Block, Block]:
    """Return the flag that a selectivity is entered, and that selectivity with 1 as its largest.

    It is a fault unless it is above 0 at exactly the ages of the catch.
    """
    is_fixed = working(say.IS_FIXED, (), flag(COUNT(entered.over()) > 0), not np.isnan(entered.values).all())
    differs = AND(data.ready > 0, is_fixed > 0, flag(or_zero(entered) > 0).ne(flag(data.ages_left > 0)))
    is_different = ((entered.values > 0) != (data.ages_left.values > 0)) & (data.ready.value * is_fixed.value > 0)
    faults.add(say.BAD_SELECTIVITY, differs, is_different, entered, data.ages)
    expected = divide(entered.numbers, entered.numbers.max())
    return is_fixed, working(say.SELECTIVITY, (data.ages,), ratio(or_zero(entered), MAX(entered.over())), expected)


def _least_followed(
    links: Links, follows: Follows, in_catch_years: Block, ready: list[Block], faults: Faults
) -> tuple[Block, Block]:
    """Add to `faults` the check for an index that tracks fish never caught, to which no F gives a stock.

    Return its workings: the least stock that the catches imply, and the part of it that each index tracks.
    `in_catch_years` has the index values, and the check waits until every flag in `ready` is 1.
    """
    data = links.data
    whole = links.whole
    axis = in_catch_years.axes[1]
    least_stock = working(
        say.LEAST_STOCK, whole.caught.axes, whole.caught + whole.known, whole.caught.values + whole.known.values
    )
    # For each year y and index k, sum over the ages a: the fish, times what one of them adds to the index.
    expected = np.einsum("ya,kya->yk", least_stock.values, follows.counts(data.years.size))
    least_followed = working(say.LEAST_FOLLOWED, in_catch_years.axes, follows.of(least_stock), expected)
    empty = SUMPRODUCT((in_catch_years.over(axis) > 0) * least_followed.over(axis).eq(0)) > 0
    is_empty = ((in_catch_years.values > 0) & (expected == 0)).any(axis=1) & all(one.value for one in ready)
    faults.add(say.NOTHING_FOLLOWED, AND(*(one > 0 for one in ready), empty), is_empty, data.entered, data.years)
    return least_stock, least_followed
