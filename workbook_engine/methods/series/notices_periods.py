"""Periods that need a look. Each is set beside the others, since a slip in one row seldom spoils the rest."""

import math
from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, divide
from workbook_engine.book import Block, Expr, Figures, Footer, Section, Table, constant, working
from workbook_engine.book.block import Formula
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
from workbook_engine.methods.series.sheet_estimate import Aged, Estimate
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.text import FLAG, Term

_DECIMALS = 9  # so that rounding error decides no comparison
_FEWEST = 3  # periods, for one to stand out


@dataclass(frozen=True)
class Looks:
    mark: Block  # a word or two for the table
    notices: list[Notice]
    sections: list[Section]


class _Looking:
    def __init__(self, given: Landings) -> None:
        self.given, self.rows, self.classes = given, *given.fish.axes
        self.total = given.total_fish
        self.has_fish = given.total_fish.values > 0
        self.rank = working(
            say.RANK, (self.rows,), SUMPRODUCT((self.total.so_far(self.rows) > 0) * 1), np.cumsum(self.has_fish)
        )
        self.count = working(say.WITH_FISH, (), MAX(self.rank.over()), self.has_fish.sum())
        self.fewest = constant(say.FEWEST, _FEWEST)
        self.seasonal = given.periods.in_a_year > 1
        self.sections: list[Section] = []
        self.constants = [self.count, self.fewest]
        self.columns = [self.rank]
        self.flags: list[Block] = []
        self.notices: list[Notice] = []

    def limit(self, term: Term, value: float) -> Block:
        self.constants.append(constant(term, value))
        return self.constants[-1]

    def column(self, term: Term, formula: Formula, expected: object, scale: float = 0.0) -> Block:
        self.columns.append(working(term, (self.rows,), formula, expected, scale=scale))
        return self.columns[-1]

    def look(self, remark: Remark, when: Expr, holds: Flags | np.bool_, **figures: Block) -> Block:
        """A period that someone has marked as checked raises nothing."""
        checked = self.given.checked
        term = Term(remark.topic.en, remark.topic.ja, FLAG)
        formula = flag(AND(self.total > 0, checked < 1, when))
        found = self.column(term, formula, self.has_fish & (checked.numbers < 1) & holds)
        self.flags.append(found)
        self.notices.append(
            Notice(
                remark=remark,
                when=found > 0,
                holds=found.values > 0,
                over=self.rows,
                figures=figures,
                at=self.given.counted,
            )
        )
        return found

    def in_cells(self, remark: Remark, when: Formula, holds: Flags) -> None:
        """A finding about single cells names the first class concerned."""
        term = Term(remark.topic.en, remark.topic.ja, FLAG)
        unchecked = self.given.checked.numbers[:, None] < 1

        def formula(*index: int) -> Expr:
            return flag(AND(self.given.checked < 1, when if isinstance(when, Expr) else when(*index)))

        holds = holds & unchecked
        cells = working(term, (self.rows, self.classes), formula() if isinstance(when, Expr) else formula, holds)
        anywhere = working(say.IN_ANY_PERIOD, (self.classes,), MAX(cells.over(self.rows)), holds.any(axis=0))
        names = self.classes.labels
        first = IF(MAX(anywhere.over()) > 0, INDEX(names.over(), MATCH(1, anywhere.over(), 0)), "")
        name = names.values[holds.any(axis=0).argmax()] if holds.any() else ""
        self.constants.append(
            named := working(say.FIRST_GRADE.format(remark.topic), (), first, np.array(name, dtype=object))
        )
        self.sections.append(Table(self.rows, [cells], [Footer([anywhere])]))
        self.look(remark, cells.total(self.classes) > 0, holds.any(axis=1), grade=named)


def looks(given: Landings, landed: Aged, found: Estimate) -> Looks:
    looking = _Looking(given)
    _repeats(looking)
    _totals(looking)
    if given.by_grade:
        _weights(looking)
        _fractions(looking)
        _blanks(looking)
        _grades(looking)
    _fit(looking, landed, found)

    rows = looking.rows
    (*grave, loose) = looking.flags
    is_grave = np.any([block.values > 0 for block in grave], axis=0)
    is_empty = given.periods.is_dated & (given.recorded.values < 1)
    formula = IF(
        SUM(*grave) > 0,
        say.LOOK_MARK,
        IF(loose > 0, say.LOOSE_MARK, IF(AND(given.periods.dated, given.recorded < 1), say.EMPTY_MARK, "")),
    )
    words = [
        say.LOOK_MARK if needs else say.LOOSE_MARK if is_loose else say.EMPTY_MARK if empty else ""
        for needs, is_loose, empty in zip(is_grave, loose.values, is_empty, strict=True)
    ]
    mark = working(say.MARK, (rows,), formula, np.array(words, dtype=object))
    by_period = Table(rows, [mark, *looking.columns], caption=say.BY_PERIOD)
    return Looks(mark, looking.notices, [by_period, Figures(looking.constants), *looking.sections])


def _repeats(looking: _Looking) -> None:
    fish = looking.given.fish
    rows = looking.rows
    classes = looking.classes
    differing = SUMPRODUCT((fish.over(classes).ne(fish.shift(rows, -1).over(classes))) * 1)
    expected = np.append(1, (np.diff(fish.values, axis=0) != 0).sum(axis=1))
    changed = looking.column(say.CHANGED, lambda row: differing if row else 1, expected)
    several = SUMPRODUCT((fish.over(classes) > 0) * 1) > 1
    looking.look(say.COPIED, AND(changed.eq(0), several), (expected == 0) & ((fish.values > 0).sum(axis=1) > 1))


def _totals(looking: _Looking) -> None:
    """Against the two nearest periods that have fish, so that a steady rise or fall passes."""
    rank = looking.rank
    total = looking.total
    count = looking.count
    times = looking.limit(say.TOTAL_TIMES, 8 if looking.seasonal else 3)
    totals = np.concatenate([[0], total.values[looking.has_fish], [0, 0, 0]])
    last = int(count.value)
    at = rank.values.astype(int)
    enough = last >= _FEWEST

    def total_at(term: Term, place: Expr, places: np.ndarray) -> Block:
        formula = IF(AND(total > 0, count >= looking.fewest), SUMIF(rank.over(), place, total.over()), 0)
        return looking.column(term, formula, totals[places] * looking.has_fish * enough)

    one = total_at(say.ONE_NEIGHBOUR, IF(rank > 1, rank - 1, rank + 2), np.where(at > 1, at - 1, at + 2))
    other = total_at(say.OTHER_NEIGHBOUR, IF(rank < count, rank + 1, rank - 2), np.where(at < last, at + 1, at - 2))
    beyond = MAX(ratio(total, MAX(one, other)), ratio(MIN(one, other), total))
    pair = np.array([one.values, other.values])
    factor = np.maximum(divide(total.values, pair.max(axis=0)), divide(pair.min(axis=0), total.values))
    looking.look(say.JUMP, ROUND(beyond, _DECIMALS) > times, factor.round(_DECIMALS) > times.value, times=times)


def _weights(looking: _Looking) -> None:
    given = looking.given
    times = looking.limit(say.WEIGHT_TIMES, 3)
    usual = given.fish * given.mean_kg
    when = ROUND(MAX(ratio(given.kg, usual), ratio(usual, given.kg)), _DECIMALS) > times
    expected = given.fish.values * given.mean_kg.numbers
    factor = np.maximum(divide(given.kg.values, expected), divide(expected, given.kg.values))
    looking.in_cells(say.KG_AGAINST_FISH, when, factor.round(_DECIMALS) > times.value)


def _fractions(looking: _Looking) -> None:
    """A weight has a few decimals at most. Fish that were worked out from something else have many."""
    counted = looking.given.counted
    is_whole, is_short = (ROUND(counted - ROUND(counted, decimals), 6).eq(0) for decimals in (0, 3))
    expected = sum(((counted.numbers - counted.numbers.round(decimals)).round(6) != 0) * 1 for decimals in (0, 3))
    kinds = working(say.DECIMALS, counted.axes, IF(is_whole, 0, IF(is_short, 1, 2)), expected)
    looking.sections.append(Table(looking.rows, [kinds]))
    looking.look(say.LIKE_KG, MAX(kinds.over(looking.classes)).eq(1), kinds.values.max(axis=1) == 1)


def _blanks(looking: _Looking) -> None:
    """A blank counts as 0, which is likely at either end of a row but not in its middle."""
    typed = looking.given
    fish = looking.given.fish
    classes = looking.classes
    assert typed.weighed is not None
    is_blank = np.isnan(typed.counted.values) & np.isnan(typed.weighed.values)
    before = np.cumsum(fish.values, axis=1) > 0
    after = np.cumsum(fish.values[:, ::-1], axis=1)[:, ::-1] > 0
    between = AND(SUM(fish.so_far(classes)) > 0, SUM(fish.onward(classes)) > 0, fish.total(looking.rows) > 0)
    holds = is_blank & before & after & (fish.values.sum(axis=0) > 0)
    looking.in_cells(say.BLANK_GRADE, AND(COUNT(typed.counted, typed.weighed).eq(0), between), holds)


def _grades(looking: _Looking) -> None:
    """Far more fish than in any other period, or a far smaller share. The smallest grade swings with recruitment."""
    fish = looking.given.fish
    total = looking.total
    rows = looking.rows
    classes = looking.classes
    count = looking.count
    more = looking.limit(say.MORE_TIMES, 8 if looking.seasonal else 4)
    fewer = looking.limit(say.FEWER_TIMES, 8 if looking.seasonal else 5)
    recruits = looking.limit(say.RECRUIT_TIMES, 4)
    matters = looking.limit(say.SHARE_THAT_MATTERS, 0.03)
    fewest_fish = looking.limit(say.FISH_THAT_MATTER, 30)
    enough = count > looking.fewest
    is_enough = count.value > _FEWEST
    share = working(say.GRADE_SHARE, fish.axes, ratio(fish, total), divide(fish.values, total.values[:, None]))
    nothing = np.zeros(classes.size)
    second_most = working(
        say.SECOND_MOST,
        (classes,),
        IF(enough, SMALL(fish.over(rows), COUNT(fish.over(rows)) - 1), 0),
        np.sort(fish.values, axis=0)[-2] if is_enough else nothing,
    )
    second_least = working(
        say.SECOND_LEAST,
        (classes,),
        IF(enough, SMALL(share.over(rows), COUNT(share.over(rows)) - count + 2), 0),
        np.sort(share.values[looking.has_fish], axis=0)[1] if is_enough else nothing,
    )
    looking.sections.append(Table(rows, [share], [Footer([second_most]), Footer([second_least])]))

    def when(_: int, grade: int) -> Expr:
        swing = [] if grade else [recruits]
        high = ROUND(fish - math.prod(swing, start=more * second_most), 6) > 0
        low = ROUND(second_least - math.prod(swing, start=fewer * share), _DECIMALS) > 0
        return AND(
            enough,
            total > 0,
            OR(
                AND(high, share > matters, fish > fewest_fish),
                AND(low, second_least > matters, second_least * total > fewest_fish),
            ),
        )

    swings = np.append(recruits.value, np.ones(classes.size - 1))
    high = (fish.values - more.value * second_most.values * swings).round(6) > 0
    low = (second_least.values - fewer.value * share.values * swings).round(_DECIMALS) > 0
    high &= (share.values > matters.value) & (fish.values > fewest_fish.value)
    low &= (second_least.values > matters.value) & (np.outer(total.values, second_least.values) > fewest_fish.value)
    looking.in_cells(say.ODD_GRADE, when, (high | low) & is_enough & looking.has_fish[:, None])


def _fit(looking: _Looking, landed: Aged, found: Estimate) -> None:
    """Less what chance alone would give, which is much in a small sample with many classes."""
    roots = SUMPRODUCT(found.fitted.over(looking.classes) ** 0.5)
    by_chance = divide(np.sqrt(found.fitted.values).sum(axis=1) / 2, landed.total.values)
    expected = np.nan_to_num(found.misfit.values - by_chance)
    beyond = looking.column(say.BEYOND_CHANCE, found.misfit - ratio(roots / 2, landed.total), expected, scale=1)
    poor = looking.limit(say.POOR_LIMIT, 0.15)
    loose = looking.limit(say.LOOSE_LIMIT, 0.05)
    looking.look(say.POOR_FIT, beyond > poor, expected > poor.value, limit=poor)
    is_loose = (expected > loose.value) & (expected <= poor.value)
    looking.look(say.LOOSE_FIT, AND(beyond > loose, beyond <= poor), is_loose, limit=loose)
