"""Put an age composition into a sentence, which says how many fish there are and which age has the most."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, working
from workbook_engine.book.functions import AND, INDEX, MATCH, MAX, ROUND, N, ratio
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.text import FISH, FLAG, NUMBER, PLAIN, SHARE, WHOLE, Term, Text

_ROUNDED = Term("Share, rounded to settle ties", "同数の判定用に丸めた割合", NUMBER)
_ROW = Term("Row of the commonest age", "最も多い年齢の行", WHOLE)
_AGE = Term("The commonest age", "最も多い年齢", PLAIN)
_LAST = Term("The last age added to it", "合計した最後の年齢", PLAIN)
_POOLS = Term("It includes older fish", "その年齢はプラスグループ", FLAG)
_FISH = Term("Its fish", "その尾数", FISH)
_SHARE = Term("Its share", "その割合", SHARE)
_TOTAL = Term("Fish of all ages", "全年齢の尾数", FISH)
_INTERVAL = Text("The 95% interval of that share is {low} to {high}.", "この割合の95%区間は {low}～{high} である。")
_DECIMALS = 9  # shares are rounded, so that the sheet and NumPy settle ties alike
_ROUNDED_SCALE = 1e3  # which leaves them this much more tolerance

# The sentence is the same but for how it names the age.
_OPENING = Text("Of {total} fish, the most were of age ", "全 {total} 尾のうち、最も多いのは ")
_CLOSING = Text(": {fish} fish, or {share}.", "の {fish} 尾（{share}）であった。")
_ONE_AGE = _OPENING + Text("{age}", "{age}歳") + _CLOSING
_PLUS_GROUP = _OPENING + Text("{age} and over", "{age}歳以上") + _CLOSING
_SEVERAL_AGES = _OPENING + Text("{age} to {last}", "{age}～{last}歳") + _CLOSING


@dataclass(frozen=True)
class Commonest:
    """This holds the row of the age with the most fish, and the sentences that report that age.

    The sheet shows only one of `phrases`, according to whether the row is one age, a plus group or a range of ages.
    """

    row: Block
    phrases: list[Phrase]

    def of(self, block: Block, term: Term | None = None) -> Block:
        """Return the cell of `block` in the row of the commonest age, or 0 if that cell looks empty."""
        return _in_row(self.row, block, term or block.term)

    def interval(self, low: Block, high: Block) -> Phrase:
        """Return the sentence that gives the 95% interval of the commonest age's share.

        The sentence is hidden while the upper limit is empty or 0.
        """
        lower = self.of(low)
        upper = self.of(high)
        return phrase(_INTERVAL, low=lower, high=upper).only_if(upper > 0, upper.value > 0)


def commonest_age(count: Block, last_age: Block | None = None, or_older: Block | None = None) -> Commonest:
    """Find the age with the most fish. Call this after any `pool_oldest`.

    Where a row sums several ages, give its `last_age`, and in `or_older` whether that is a plus group.
    """
    (ages,) = count.axes
    assert ages.or_older is not None
    total = working(_TOTAL, (), count.total(), count.numbers.sum())
    expected_shares = np.round(divide(count.numbers, total.value), _DECIMALS)
    rounded_formula = ROUND(ratio(N(count), total), _DECIMALS)
    rounded = working(_ROUNDED, (ages,), rounded_formula, expected_shares, scale=_ROUNDED_SCALE)
    row = working(_ROW, (), MATCH(MAX(rounded.over()), rounded.over(), 0), expected_shares.argmax() + 1)

    age = _in_row(row, ages.labels, _AGE)
    last_in_range = age if last_age is None else _in_row(row, last_age, _LAST)
    includes_older = _in_row(row, ages.or_older if or_older is None else or_older, _POOLS)
    fish = _in_row(row, count, _FISH)
    share = working(_SHARE, (), ratio(fish, total), divide(fish.value, total.value))
    figures = {"total": total, "age": age, "fish": fish, "share": share}

    is_plus_group = includes_older.value > 0
    is_range = last_in_range.value > age.value
    one_age = AND(includes_older < 1, last_in_range <= age)
    phrases = [
        phrase(_ONE_AGE, **figures).only_if(one_age, not is_plus_group and not is_range),
        phrase(_PLUS_GROUP, **figures).only_if(includes_older > 0, is_plus_group),
    ]
    if last_age is not None:
        several = phrase(_SEVERAL_AGES, **figures, last=last_in_range)
        phrases.append(several.only_if(AND(includes_older < 1, last_in_range > age), not is_plus_group and is_range))
    return Commonest(row, phrases)


def _in_row(row: Block, block: Block, term: Term) -> Block:
    """Return the cell of `block` in the row whose number, counted from 1, is in `row`."""
    return working(term, (), N(INDEX(block.over(), row)), block.numbers[int(row.value) - 1], scale=block.scale)
