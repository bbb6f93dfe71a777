"""This sheet adds up the ages whose curves merge, and gives each sum its interval. That is what a mixture reports."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide, only_where
from workbook_engine.book import Block, Expr, Sheet, Table, answer, working
from workbook_engine.book.expression import expression
from workbook_engine.book.functions import AND, IF, ISNUMBER, N, flag, joined, ratio, shown_if
from workbook_engine.book.rule import PLUS_MARKS
from workbook_engine.fishery.share_interval import words as precision
from workbook_engine.fishery.share_interval.cells import whiskers
from workbook_engine.frame.shown_cells import shown_when
from workbook_engine.frame.solver import Solver
from workbook_engine.methods.mixture import words_report as say
from workbook_engine.methods.mixture.numerics_groups import group_members
from workbook_engine.methods.mixture.sheet_peak import Mixed
from workbook_engine.text import Language, Term


@dataclass(frozen=True)
class Groups:
    """These are the groups of ages that the lengths can tell apart.

    A group stands in the row of its youngest age. `name` and the columns look empty in the other rows.
    """

    is_leading: Flags  # the rows in which a group stands
    name: Block
    size: Block  # how many ages it has
    last_age: Block
    pools: Block  # 1 if it ends in a plus group
    columns: dict[str, Block]  # share, ci_low, ci_high and count
    age_limits: dict[str, Block]  # of each age by itself
    bars: tuple[Block, Block]  # the lengths of the chart's error bars, below and above
    sheet: Sheet


def age_groups(mixture: Mixed, lang: Language) -> Groups:
    """Lay out which ages join the one before, and each group's name, fish, share and interval."""
    (ages,) = axes = mixture.numbers.axes
    assert ages.or_older is not None
    shape = mixture.shape
    solver = mixture.solver
    members = group_members(mixture.curves.components)
    last_row = ages.size - 1

    def joins_formula(row: int) -> Expr:
        """Flag an age that merges with the one before. One without fish joins only between two that merge."""
        return IF(shape.present > 0, flag(shape.merges), joins.shift(ages, 1) if row < last_row else 0)

    joins: Block = working(say.JOINS, axes, joins_formula, ~members.any(axis=1))
    leads = AND(mixture.used, joins < 1)
    is_leading = members.any(axis=1) & mixture.is_used
    # `members` has each group in the row of its youngest age. `onward` flags, for every age, the rest of its group.
    first_of_group = members.argmax(axis=0)
    onward = np.triu(members[first_of_group])
    last_of_group = last_row - onward[:, ::-1].argmax(axis=1)

    def from_the_end(term: Term, of_this_age: Expr, expected: Floats, *, adding: bool = False) -> Block:
        """Carry a value from a group's oldest age up to its youngest or, if `adding`, sum it on the way."""

        def formula(row: int) -> Expr:
            next_age_joins = joins.shift(ages, 1) > 0
            of_next_age = block.shift(ages, 1)
            if row == last_row:
                return of_this_age
            if adding:
                return of_this_age + IF(next_age_joins, of_next_age, 0)
            return IF(next_age_joins, of_next_age, of_this_age)

        block: Block = working(term, axes, formula, expected)
        return block

    size = from_the_end(say.GROUP_SIZE, expression(1), onward.sum(axis=1), adding=True)
    fish = from_the_end(say.GROUP_FISH, mixture.numbers, onward @ mixture.numbers.values, adding=True)
    last_age = from_the_end(say.LAST_AGE, N(ages.labels), ages.labels.numbers[last_of_group])
    pools = from_the_end(say.POOLS, ages.or_older, ages.or_older.values[last_of_group])
    count = answer(say.COUNT, axes, shown_if(leads, fish), only_where(is_leading, fish.values))
    expected_share = only_where(is_leading, divide(fish.values, mixture.numbers.values.sum()))
    share = answer(say.SHARE_OF_FISH, axes, shown_if(leads, ratio(fish, mixture.numbers.total())), expected_share)

    solved_size = solver.block("group_size", say.GROUP_SIZE, axes)
    pink_of_age, age_limits = _limits(solver, "age", say.AGE_LIMITS, share, mixture.used, mixture.is_used)
    # A group's pink limits are shown only while it has as many ages as when the engine found them.
    same_size = AND(leads, solved_size.eq(size))
    is_same_size = is_leading & (solved_size.values == size.values)
    pink_of_group, group_limits = _limits(solver, "group", say.GROUP_LIMITS, share, same_size, is_same_size)
    low, high = group_limits.values()
    low.term = precision.CI_LOW
    high.term = precision.CI_HIGH
    bars = whiskers(share, low, high, ISNUMBER(high), ~np.isnan(high.values))
    sections = [
        Table(ages, [joins, size, fish, last_age, pools, *bars], caption=say.GROUPS_CAPTION),
        Table(ages, [*pink_of_age, solved_size, *pink_of_group], caption=say.LIMITS_CAPTION),
    ]
    sheet = Sheet(say.GROUPS_SHEET, say.GROUPS_TITLE, sections, say.GROUPS_NOTE)
    name = _names(leads, is_leading, size, last_age, pools, lang)
    columns = {"share": share, **group_limits, "count": count}
    return Groups(
        is_leading=is_leading,
        name=name,
        size=size,
        last_age=last_age,
        pools=pools,
        columns=columns,
        age_limits=age_limits,
        bars=bars,
        sheet=sheet,
    )


def _limits(
    solver: Solver, of: str, terms: tuple[Term, Term], like: Block, when: Expr, holds: Flags
) -> tuple[list[Block], dict[str, Block]]:
    """Return the engine's pink 95% limits, and copies that show only while those are up to date.

    `of` is "age" or "group", and begins the names under which the pink cells are saved. `like` gives the axes. `when`
    is the sheet's further condition for showing a row, and `holds` is NumPy's.
    """
    pink_limits = []
    shown = {}
    for name, term in zip(("ci_low", "ci_high"), terms, strict=True):
        limit = solver.block(f"{of}_{name}", term, like.axes)
        pink_limits.append(limit)
        shown[name] = shown_when(limit, AND(solver.current > 0, when, ISNUMBER(limit)), holds & solver.is_current)
    return pink_limits, shown


def _names(leads: Expr, is_leading: Flags, size: Block, last_age: Block, pools: Block, lang: Language) -> Block:
    """Return the name of each group of ages, such as `3`, `3-4` or `5+`, in the row of its youngest age.

    `leads` is the sheet's condition for such a row, and `is_leading` is NumPy's. `size` counts the group's ages, and
    `pools` is 1 if it ends in a plus group.
    """
    age = size.axes[0].labels
    plus = PLUS_MARKS[lang][0]
    dash = say.AGE_DASH[lang]
    formula = shown_if(leads, joined(N(age), IF(pools > 0, plus, IF(size > 1, joined(dash, last_age), ""))))

    def name_in(row: int) -> str:
        if not is_leading[row]:
            return ""
        first = f"{age.numbers[row]:.15g}"
        if pools.values[row]:
            return first + plus
        if size.values[row] > 1:
            return f"{first}{dash}{last_age.values[row]:.15g}"
        return first

    names = [name_in(row) for row in range(len(is_leading))]
    return answer(say.AGES_SUMMED, size.axes, formula, np.array(names, dtype=object))
