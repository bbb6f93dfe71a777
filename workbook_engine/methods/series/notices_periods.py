"""These checks find periods that need a look.

Each period is set beside the others, since a slip in one row seldom spoils the rest.
"""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, divide
from workbook_engine.book import Block, Expr, Figures, Footer, Section, Table, constant, working
from workbook_engine.book.block import Formula
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import (
    AND,
    COUNT,
    IF,
    INDEX,
    MATCH,
    MAX,
    MIN,
    OR,
    ROUND,
    SMALL,
    SUM,
    SUMIF,
    SUMPRODUCT,
    flag,
    ratio,
)
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark
from workbook_engine.methods.series import words_notices as say
from workbook_engine.methods.series.sheet_estimate import Estimate, Reached
from workbook_engine.methods.series.sheet_iterations import ScaledKeys
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.text import FLAG, Term

_DECIMALS = 9  # so that rounding error decides no comparison
_FISH_DECIMALS = 6  # the same, for numbers of fish
_GRAMS = 3  # a weight is recorded to at most this many decimals
_FEWEST = 3  # periods, for one to stand out


@dataclass(frozen=True)
class PeriodChecks:
    """This holds what was found in each period, as a mark for the table and as notices."""

    mark: Block  # a word or two
    notices: list[Notice]
    sections: list[Section]


class _CheckSheet:
    """The sheet gathers the thresholds, columns and tables of each check as it is added."""

    def __init__(self, given: Landings) -> None:
        self.given = given
        self.rows, self.classes = given.fish.axes
        self.total = given.total_fish
        self.has_fish = given.total_fish.values > 0
        # A year that is not whole is expected to have less than the others, and has its own caution.
        self.whole = given.covered.is_part < 1
        self.is_whole = given.covered.is_part.values < 1
        self.seasonal = given.periods.in_a_year > 1
        so_far = SUMPRODUCT((self.total.so_far(self.rows) > 0) * 1)
        self.rank = working(say.RANK, (self.rows,), so_far, np.cumsum(self.has_fish))  # among the periods with fish
        self.count = working(say.WITH_FISH, (), MAX(self.rank.over()), self.has_fish.sum())
        self.fewest = constant(say.FEWEST, _FEWEST)
        self.figures = [self.count, self.fewest]
        self.columns = [self.rank]
        self.tables: list[Section] = []
        self.flags: list[Block] = []
        self.notices: list[Notice] = []

    def limit(self, term: Term, value: float) -> Block:
        """Add a threshold to the sheet."""
        block = constant(term, value)
        self.figures.append(block)
        return block

    def column(self, term: Term, formula: Formula, expected: object, scale: float = 0.0) -> Block:
        """Add a column of workings to the table of periods."""
        block = working(term, (self.rows,), formula, expected, scale=scale)
        self.columns.append(block)
        return block

    def check(self, remark: Remark, when: Expr, holds: Flags | np.bool_, **figures: Block) -> None:
        """Add a check of each period that has fish. One that someone has marked as checked raises nothing."""
        checked = self.given.checked
        formula = flag(AND(self.total > 0, checked < 1, when))
        found = self.column(_flag_term(remark), formula, self.has_fish & (checked.numbers < 1) & holds)
        self.flags.append(found)
        notice = Notice(remark, found > 0, found.values > 0, over=self.rows, figures=figures, at=self.given.leading)
        self.notices.append(notice)

    def check_cells(self, remark: Remark, when: Formula, holds: Flags) -> None:
        """Add a check of each period and grade. Its notice lists the periods, and names the first grade concerned."""
        checked = self.given.checked

        def unless_checked(condition: Operand) -> Expr:
            return flag(AND(checked < 1, condition))

        formula = unless_checked(when) if isinstance(when, Expr) else lambda *index: unless_checked(when(*index))
        holds = holds & (checked.numbers[:, None] < 1)
        cells = working(_flag_term(remark), (self.rows, self.classes), formula, holds)
        anywhere = working(say.IN_ANY_PERIOD, (self.classes,), MAX(cells.over(self.rows)), holds.any(axis=0))
        self.tables.append(Table(self.rows, [cells], [Footer([anywhere])]))

        names = self.classes.labels
        first = IF(MAX(anywhere.over()) > 0, INDEX(names.over(), MATCH(1, anywhere.over(), 0)), "")
        name = names.values[anywhere.values.argmax()] if holds.any() else ""
        grade = working(say.FIRST_GRADE.format(remark.topic), (), first, np.array(name, dtype=object))
        self.figures.append(grade)
        self.check(remark, cells.total(self.classes) > 0, holds.any(axis=1), grade=grade)


def period_checks(given: Landings, keys: ScaledKeys, landed: Reached, found: Estimate) -> PeriodChecks:
    """Lay out the checks that compare each period with the others and with the key."""
    sheet = _CheckSheet(given)
    _repeats(sheet)
    _totals(sheet)
    if given.by_grade:
        _weights(sheet)
        _fractions(sheet)
        _blanks(sheet, keys)
        _grades(sheet, keys)
    _fit(sheet, landed, found)

    *cautions, loose_fit = sheet.flags  # the last check of `_fit` is the only one that is not a caution
    mark = _mark(given, cautions, loose_fit)
    by_period = Table(sheet.rows, [mark, *sheet.columns], caption=say.BY_PERIOD)
    return PeriodChecks(mark, sheet.notices, [by_period, Figures(sheet.figures), *sheet.tables])


def _flag_term(remark: Remark) -> Term:
    """Return the heading for a check's column of flags, which is the check's topic."""
    return Term(remark.topic.en, remark.topic.ja, FLAG)


def _mark(given: Landings, cautions: list[Block], loose_fit: Block) -> Block:
    """Return the word that stands beside each period in the table, for the gravest of what was found in it.

    `cautions` and `loose_fit` are flags by period. Any caution comes first, then a loose fit, and then an empty row.
    """
    periods = given.periods
    if_empty = IF(AND(periods.dated, given.recorded < 1), say.EMPTY_MARK, "")
    formula = IF(SUM(*cautions) > 0, say.LOOK_MARK, IF(loose_fit > 0, say.LOOSE_MARK, if_empty))

    expected = np.full(periods.axis.size, "", dtype=object)
    expected[periods.is_dated & (given.recorded.values < 1)] = say.EMPTY_MARK
    expected[loose_fit.values > 0] = say.LOOSE_MARK
    expected[np.any([block.values > 0 for block in cautions], axis=0)] = say.LOOK_MARK
    return working(say.MARK, (periods.axis,), formula, expected)


def _repeats(sheet: _CheckSheet) -> None:
    """Add the check for a period whose fish equal the row above in every class, as in a copied row.

    A row with fish in only one class is excused.
    """
    fish = sheet.given.fish
    classes = sheet.classes
    differing = SUMPRODUCT((fish.over(classes).ne(fish.shift(sheet.rows, -1).over(classes))) * 1)
    expected = np.append(1, (np.diff(fish.values, axis=0) != 0).sum(axis=1))
    # The first row has none above it, and counts as changed.
    changed = sheet.column(say.CHANGED, lambda row: differing if row > 0 else 1, expected)
    several = SUMPRODUCT((fish.over(classes) > 0) * 1) > 1
    has_several = (fish.values > 0).sum(axis=1) > 1
    sheet.check(say.COPIED, AND(changed.eq(0), several), (expected == 0) & has_several)


def _totals(sheet: _CheckSheet) -> None:
    """Add the check for a period whose total is many times above or below both of its neighbours.

    The neighbours are the nearest periods with fish, so a steady rise or fall passes. Months and quarters get a wider
    limit, and an incomplete year may be low.
    """
    rank = sheet.rank
    total = sheet.total
    count = sheet.count
    times = sheet.limit(say.TOTAL_TIMES, 8 if sheet.seasonal else 3)
    expected_rank = rank.values.astype(int)
    last_rank = int(count.value)
    total_by_rank = np.concatenate([[0], total.values[sheet.has_fish], [0, 0, 0]])  # with 0 past either end
    is_compared = sheet.has_fish & (last_rank >= _FEWEST)

    def total_at(term: Term, other_rank: Expr, expected_other_rank: np.ndarray) -> Block:
        """Add a column with the fish of the period at `other_rank`, or 0 where there is nothing to compare."""
        formula = IF(AND(total > 0, count >= sheet.fewest), SUMIF(rank.over(), other_rank, total.over()), 0)
        return sheet.column(term, formula, total_by_rank[expected_other_rank] * is_compared)

    # The first and the last period take both their neighbours from one side.
    rank_before = IF(rank > 1, rank - 1, rank + 2)
    rank_after = IF(rank < count, rank + 1, rank - 2)
    expected_before = np.where(expected_rank > 1, expected_rank - 1, expected_rank + 2)
    expected_after = np.where(expected_rank < last_rank, expected_rank + 1, expected_rank - 2)
    one_neighbour = total_at(say.ONE_NEIGHBOUR, rank_before, expected_before)
    other_neighbour = total_at(say.OTHER_NEIGHBOUR, rank_after, expected_after)

    high = ROUND(ratio(total, MAX(one_neighbour, other_neighbour)), _DECIMALS) > times
    low = AND(sheet.whole, ROUND(ratio(MIN(one_neighbour, other_neighbour), total), _DECIMALS) > times)
    neighbours = np.array([one_neighbour.values, other_neighbour.values])
    is_high = divide(total.values, neighbours.max(axis=0)).round(_DECIMALS) > times.value
    is_low = sheet.is_whole & (divide(neighbours.min(axis=0), total.values).round(_DECIMALS) > times.value)
    sheet.check(say.JUMP, OR(high, low), is_high | is_low, times=times)


def _weights(sheet: _CheckSheet) -> None:
    """Add the check for typed kg that are several times more or less than the fish times their mean weight."""
    given = sheet.given
    times = sheet.limit(say.WEIGHT_TIMES, 3)
    usual_kg = given.fish * given.mean_kg
    when = ROUND(MAX(ratio(given.kg, usual_kg), ratio(usual_kg, given.kg)), _DECIMALS) > times
    expected_usual_kg = given.fish.values * given.mean_kg.numbers
    expected_factor = np.maximum(divide(given.kg.values, expected_usual_kg), divide(expected_usual_kg, given.kg.values))
    sheet.check_cells(say.KG_AGAINST_FISH, when, expected_factor.round(_DECIMALS) > times.value)


def _fractions(sheet: _CheckSheet) -> None:
    """Add the check for a period whose numbers of fish look like weights in kg.

    Each cell is coded 0 if whole, 1 if it has up to three decimals, as a weight does, and 2 if it has more, as
    calculated fish do. A period is flagged if its highest code is 1.
    """
    counted = sheet.given.counted

    def within(decimals: int) -> Expr:
        return ROUND(counted - ROUND(counted, decimals), _FISH_DECIMALS).eq(0)

    def is_within(decimals: int) -> Flags:
        return np.asarray((counted.numbers - counted.numbers.round(decimals)).round(_FISH_DECIMALS) == 0)

    formula = IF(within(0), 0, IF(within(_GRAMS), 1, 2))
    kinds = working(say.DECIMALS, counted.axes, formula, np.select([is_within(0), is_within(_GRAMS)], [0, 1], 2))
    sheet.tables.append(Table(sheet.rows, [kinds]))
    sheet.check(say.LIKE_KG, MAX(kinds.over(sheet.classes)).eq(1), kinds.values.max(axis=1) == 1)


def _blanks(sheet: _CheckSheet, keys: ScaledKeys) -> None:
    """Add the check for an empty cell between grades that have fish, which may be a forgotten entry.

    An empty cell counts as 0, which is plausible only at either end of a row. A grade that is never landed, or that the
    period's key lacks, is excused.
    """
    given = sheet.given
    fish = given.fish
    classes = sheet.classes
    assert given.weighed is not None
    blank = COUNT(given.counted, given.weighed).eq(0)
    between = AND(SUM(fish.so_far(classes)) > 0, SUM(fish.onward(classes)) > 0, fish.total(sheet.rows) > 0)

    is_blank = np.isnan(given.counted.values) & np.isnan(given.weighed.values)
    has_fish_before = np.cumsum(fish.values, axis=1) > 0
    has_fish_after = np.cumsum(fish.values[:, ::-1], axis=1)[:, ::-1] > 0
    is_ever_landed = fish.values.sum(axis=0) > 0
    holds = is_blank & has_fish_before & has_fish_after & is_ever_landed
    if keys.choice.count > 1:  # a grade that the period's key lacks was not in use then
        blank = AND(blank, keys.reaches())
        holds &= keys.is_reached
    sheet.check_cells(say.BLANK_GRADE, AND(blank, between), holds)


def _grades(sheet: _CheckSheet, keys: ScaledKeys) -> None:
    """Add the check for a grade with far more fish than in any other period, or a far smaller share.

    Only the highest and the lowest period can stand out so, and they are set against the runners-up. Small numbers and
    shares are excused, and an incomplete year may be low.
    """
    fish = sheet.given.fish
    total = sheet.total
    more_times = sheet.limit(say.MORE_TIMES, 8 if sheet.seasonal else 4)
    fewer_times = sheet.limit(say.FEWER_TIMES, 8 if sheet.seasonal else 5)
    recruit_times = sheet.limit(say.RECRUIT_TIMES, 4)
    share_that_matters = sheet.limit(say.SHARE_THAT_MATTERS, 0.03)
    fewest_fish = sheet.limit(say.FISH_THAT_MATTER, 30)
    share = working(say.GRADE_SHARE, fish.axes, ratio(fish, total), divide(fish.values, total.values[:, None]))
    second_most, second_least = _runners_up(sheet, share)

    def when(_: int, grade: int) -> Expr:
        most_fish = more_times * second_most
        multiplied_share = fewer_times * share
        if grade == 0:  # the smallest grade swings with recruitment
            most_fish *= recruit_times
            multiplied_share *= recruit_times
        high = AND(ROUND(fish - most_fish, _FISH_DECIMALS) > 0, share > share_that_matters, fish > fewest_fish)
        below = ROUND(second_least - multiplied_share, _DECIMALS) > 0
        low = AND(sheet.whole, below, second_least > share_that_matters, second_least * total > fewest_fish)
        if keys.choice.count > 1:  # the grades themselves may change with the key
            high = AND(high, second_most > 0)
            low = AND(low, keys.reaches())
        return AND(sheet.count > sheet.fewest, total > 0, OR(high, low))

    times_by_grade = np.append(recruit_times.value, np.ones(sheet.classes.size - 1))
    is_high = (fish.values - more_times.value * second_most.values * times_by_grade).round(_FISH_DECIMALS) > 0
    is_high &= (share.values > share_that_matters.value) & (fish.values > fewest_fish.value)
    is_low = (second_least.values - fewer_times.value * share.values * times_by_grade).round(_DECIMALS) > 0
    is_low &= second_least.values > share_that_matters.value
    is_low &= np.outer(total.values, second_least.values) > fewest_fish.value
    is_low &= sheet.is_whole[:, None]
    if keys.choice.count > 1:
        is_high &= second_most.values > 0
        is_low &= keys.is_reached
    is_compared = sheet.has_fish[:, None] & (sheet.count.value > _FEWEST)
    sheet.check_cells(say.ODD_GRADE, when, (is_high | is_low) & is_compared)


def _runners_up(sheet: _CheckSheet, share: Block) -> tuple[Block, Block]:
    """Return each grade's second highest number of fish and second lowest share, over the periods with fish.

    The highest and the lowest period are compared with these, to see whether they stand alone. Both are 0 while there
    are too few periods.
    """
    fish = sheet.given.fish.over(sheet.rows)
    shares = share.over(sheet.rows)
    enough = sheet.count > sheet.fewest
    if sheet.count.value > _FEWEST:
        expected_most = np.sort(sheet.given.fish.values, axis=0)[-2]
        expected_least = np.sort(share.values[sheet.has_fish], axis=0)[1]
    else:
        expected_most = np.zeros(sheet.classes.size)
        expected_least = np.zeros(sheet.classes.size)
    most = working(say.SECOND_MOST, (sheet.classes,), IF(enough, SMALL(fish, COUNT(fish) - 1), 0), expected_most)
    # Rows with no fish have a share of 0, and are passed over.
    second = SMALL(shares, COUNT(shares) - sheet.count + 2)
    least = working(say.SECOND_LEAST, (sheet.classes,), IF(enough, second, 0), expected_least)
    sheet.tables.append(Table(sheet.rows, [share], [Footer([most]), Footer([least])]))
    return most, least


def _fit(sheet: _CheckSheet, landed: Reached, found: Estimate) -> None:
    """Add the checks for a period that the key fits badly, beyond the misfit that chance alone gives a small sample.

    Chance is allowed √fitted fish in each class, which is the standard deviation of a Poisson count. Like the misfit,
    their sum is halved and divided by the period's fish. A poor fit is a caution, and a loose one a note.
    """
    roots = SUMPRODUCT(found.fitted.over(sheet.classes) ** 0.5)
    by_chance = divide(np.sqrt(found.fitted.values).sum(axis=1) / 2, landed.total.values)
    expected = np.nan_to_num(found.misfit.values - by_chance)
    beyond = sheet.column(say.BEYOND_CHANCE, found.misfit - ratio(roots / 2, landed.total), expected, scale=1)
    poor = sheet.limit(say.POOR_LIMIT, 0.15)
    loose = sheet.limit(say.LOOSE_LIMIT, 0.05)
    sheet.check(say.POOR_FIT, beyond > poor, expected > poor.value, limit=poor)
    is_loose = (expected > loose.value) & (expected <= poor.value)
    sheet.check(say.LOOSE_FIT, AND(beyond > loose, beyond <= poor), is_loose, limit=loose)
