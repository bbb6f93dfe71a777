"""Turn a typed key into shares, be it typed as shares, in percent or in fish, and catch the slips in typing it."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, divide, previous
from workbook_engine.book import Axis, Block, Expr, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import (
    ABS,
    AND,
    COUNT,
    IF,
    LEFT,
    MAX,
    NOT,
    OR,
    RIGHT,
    ROUND,
    SQRT,
    SUMPRODUCT,
    flag,
    ratio,
)
from workbook_engine.fishery.ages.order import rise_with_age, skipped_age_notice
from workbook_engine.fishery.ages.plus_group import age_notices
from workbook_engine.fishery.classes.notices import bare_names
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.key import words as say
from workbook_engine.frame.notice import Notice

_DECIMALS = 9  # so that rounding error decides no comparison
_SUM_TOLERANCE = 0.01
# The names of small and of large grades begin or end with these.
_SMALL = ("小", "s")
_LARGE = ("大", "l")


@dataclass(frozen=True)
class TypedShares:
    """This holds a typed key as shares, with its sheet and its checks."""

    chances: Block  # classes by ages, with 0 for an empty cell
    sums: Block
    typed_sums: Block  # to stand under the yellow cells
    used: Expr  # an age that is not spare
    is_used: Flags
    sheet: Sheet
    notices: list[Notice]


def typed_shares(typed: Block) -> TypedShares:
    """Lay out a typed key as shares of each age, whether it was typed as shares, in percent or in fish.

    A key typed as shares is not rescaled to add up to 1, since the paper's iteration starts from the shares as given.
    """
    rows, ages = typed.axes
    used = COUNT(typed.over(rows)) > 0
    is_used = ~np.isnan(typed.values).all(axis=0)
    typed_sums = key_sums(typed)
    divisor, form = _divisor(typed, typed_sums)
    shares = divide(typed.numbers, divisor.values)
    chances = working(for_classes(rows, say.KEY), typed.axes, ratio(typed, divisor), shares)
    sums = key_sums(chances)
    above_one = ROUND(MAX(chances.over(rows)), _DECIMALS) > 1
    is_above_one = np.round(shares.max(axis=0), _DECIMALS) > 1
    notices = [
        *age_notices(ages, used, is_used),
        Notice(say.ABOVE_ONE, above_one, is_above_one, over=ages, at=typed),
        _rows_alike(typed, typed_sums),
        *sum_notices(sums, used, is_used, typed),
        *_order_notices(typed, chances, sums),
        skipped_age_notice(ages, used, is_used),
    ]
    sections: list[Section] = [Table(rows, [chances], [Footer([sums]), Footer([divisor])]), Figures(form)]
    sheet = Sheet(say.SHARES_SHEET, for_classes(rows, say.SHARES_TITLE), sections, say.SHARES_NOTE)
    return TypedShares(
        chances=chances, sums=sums, typed_sums=typed_sums, used=used, is_used=is_used, sheet=sheet, notices=notices
    )


def key_sums(chances: Block) -> Block:
    """Return each age's sum over the classes."""
    classes, ages = chances.axes
    return working(say.KEY_SUM, (ages,), chances.total(classes), chances.numbers.sum(axis=0))


def sum_notices(sums: Block, used: Expr, is_used: Flags, at: Block) -> list[Notice]:
    """Check that there is a key, and that each of its ages adds up to 1."""
    tolerance = constant(say.KEY_SUM_TOLERANCE, _SUM_TOLERANCE)
    off = AND(used, ROUND(ABS(sums - 1), _DECIMALS) > tolerance)
    is_off = is_used & (np.round(np.abs(sums.values - 1), _DECIMALS) > _SUM_TOLERANCE)
    return [
        Notice(say.NO_KEY, sums.total() <= 0, sums.values.sum() <= 0, at=at),
        Notice(say.KEY_SUM_OFF, off, is_off, sums.axes[0], at=at),
    ]


def _divisor(typed: Block, sums: Block) -> tuple[Block, list[Block]]:
    """Return the divisor that turns each age's column into shares, and the cells that choose it.

    It is 1 for a key typed as shares, 100 for one in percent, and the column's own sum for one in fish. The majority of
    the ages decides the form for all, so that one wrong column stands out as wrong.
    """
    every_sum = sums.over()
    expected_sums = sums.values
    largest_sum_of_shares = constant(say.MOST_AS_SHARES, 1.5)
    hundred = constant(say.PERCENT, 100)
    percent_tolerance = constant(say.NEAR_100, 2.05)
    ages_filled = working(say.AGES_FILLED, (), SUMPRODUCT((every_sum > 0) * 1), np.sum(expected_sums > 0))
    ages_as_shares = SUMPRODUCT((every_sum > 0) * (every_sum < largest_sum_of_shares))
    as_shares = OR(MAX(typed.over()) <= 1, 2 * ages_as_shares >= ages_filled)
    expected_ages_as_shares = np.sum((expected_sums > 0) & (expected_sums < largest_sum_of_shares.value))
    is_shares = typed.numbers.max() <= 1 or 2 * expected_ages_as_shares >= ages_filled.value
    ages_in_percent = SUMPRODUCT((every_sum > hundred - percent_tolerance) * (every_sum < hundred + percent_tolerance))
    as_percent = 2 * ages_in_percent > ages_filled
    is_percent = 2 * np.sum(np.abs(expected_sums - 100) < percent_tolerance.value) > ages_filled.value
    shares = working(say.TYPED_AS_SHARES, (), flag(as_shares), is_shares)
    percent = working(say.TYPED_IN_PERCENT, (), flag(as_percent), is_percent)
    if is_shares:
        expected = np.ones(sums.shape)
    elif is_percent:
        expected = np.full(sums.shape, hundred.value)
    else:
        expected = expected_sums
    divisor = working(say.DIVISOR, sums.axes, IF(shares > 0, 1, IF(percent > 0, hundred, sums)), expected)
    return divisor, [largest_sum_of_shares, hundred, percent_tolerance, ages_filled, shares, percent]


def _rows_alike(typed: Block, sums: Block) -> Notice:
    """Caution when the key's rows all have about the same sum and its columns do not.

    Each age's column should add up to a whole. Equal rows mean that the key was transposed, or gives the ages within
    each class.
    """
    rows, ages = typed.axes
    row_sums = working(for_classes(rows, say.ROW_SUM), (rows,), typed.total(ages), typed.numbers.sum(axis=1))
    close_share = constant(say.ALIKE, 0.975)

    def alike(block: Block) -> tuple[Expr, bool]:
        """Return the condition that every sum above 0 is close to the largest, and NumPy's finding."""
        each = block.over()
        values = block.values
        short_count = SUMPRODUCT((each > 0) * (each < close_share * MAX(each)))
        return short_count.eq(0), not ((values > 0) & (values < close_share.value * values.max())).any()

    rows_alike, are_rows_alike = alike(row_sums)
    columns_alike, are_columns_alike = alike(sums)
    when = AND(rows_alike, NOT(columns_alike), SUMPRODUCT((row_sums.over() > 0) * 1) > 1)
    holds = are_rows_alike and not are_columns_alike and np.sum(row_sums.values > 0) > 1
    return Notice(for_classes(rows, say.ROWS_ADD_UP), when, holds, at=typed)


def _order_notices(typed: Block, chances: Block, sums: Block) -> list[Notice]:
    """Check that older fish lie in larger classes, to catch a key that is reversed or out of order.

    An age's size is measured by the mean row number of its fish. One notice is for a fall over all the ages. The other
    names an age that falls clearly below the one before: by more than the mean of the two ages' SDs, and by more than a
    share of the row number reached. Small falls pass, since an old age often rests on a few fish.
    """
    rows, ages = chances.axes
    place = constant(say.PLACE, np.arange(1, rows.size + 1), (rows,))
    column = chances.over(rows)
    expected_shares = divide(chances.values, sums.values)
    expected_mean = place.values @ expected_shares
    mean = working(say.MEAN_PLACE, (ages,), ratio(SUMPRODUCT(column, place.over()), sums), expected_mean)
    variance = ratio(SUMPRODUCT(column * (place.over() - mean) ** 2), sums)
    expected_variance = (expected_shares * np.subtract.outer(place.values, mean.values) ** 2).sum(axis=0)
    expected_sd = np.sqrt(np.maximum(expected_variance, 0))
    sd = working(say.SD_OF_PLACE, (ages,), SQRT(MAX(variance, 0)), expected_sd, scale=rows.size)

    direction = _direction(rows, place)
    rise = rise_with_age(mean, sums > 0, sums.values > 0)
    is_reversed = round(direction.value * rise.values.sum(), _DECIMALS) < 0
    backward = working(say.FALLS_OVERALL, (), flag(ROUND(direction * rise.total(), _DECIMALS) < 0), is_reversed)

    share_that_counts = constant(say.FALL_THAT_COUNTS, 0.1)
    reached = IF(direction > 0, mean.shift(ages, -1), MAX(mean.over()))
    allowed = MAX((sd + sd.shift(ages, -1)) / 2, share_that_counts * reached)
    falls = AND(backward.eq(0), ROUND(direction * rise + allowed, _DECIMALS) < 0)

    expected_reached = previous(mean.values, 0) if direction.value > 0 else mean.values.max()
    expected_allowed = np.maximum((sd.values + previous(sd.values, 0)) / 2, share_that_counts.value * expected_reached)
    holds = (np.round(direction.value * rise.values + expected_allowed, _DECIMALS) < 0) & (not is_reversed)

    def out_of_step(age: int) -> Expr:
        if age == 0:
            return rise < 0  # never true: the first age has none before it, so its rise is 0
        return falls

    return [
        Notice(for_classes(rows, say.KEY_REVERSED), backward > 0, is_reversed, at=typed),
        Notice(for_classes(rows, say.KEY_OUT_OF_STEP), out_of_step, holds, ages, at=typed),
    ]


def _direction(rows: Axis, place: Block) -> Block:
    """Return -1 where the grades' own names say that they run from large to small, and otherwise 1."""
    if not rows.labels.holds_text:
        return constant(say.DIRECTION, 1)
    bare = bare_names(rows.labels)

    def marked(marks: tuple[str, ...]) -> tuple[Expr, list[bool]]:
        """Return the condition that a name begins or ends with one of `marks`, and NumPy's finding."""
        formula = OR(*(end(bare, 1).eq(mark) for mark in marks for end in (LEFT, RIGHT)))
        return formula, [name.lower().startswith(marks) or name.lower().endswith(marks) for name in bare.values]

    small, is_small = marked(_SMALL)
    large, is_large = marked(_LARGE)
    size = working(say.SIZE_BY_NAME, (rows,), IF(small, -1, flag(large)), np.where(is_small, -1, is_large))
    named = working(say.NAMED, (rows,), flag(bare.ne("")), bare.values != "")
    # The order falls if size and place have a negative covariance among the named grades.
    trend = named.total() * SUMPRODUCT(size.over(), place.over())
    falls = trend < size.total() * SUMPRODUCT(named.over(), place.over())
    does_fall = named.values.sum() * (size.values @ place.values) < size.values.sum() * (named.values @ place.values)
    return working(say.DIRECTION, (), IF(falls, -1, 1), -1 if does_fall else 1)
