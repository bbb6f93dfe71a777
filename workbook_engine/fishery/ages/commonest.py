"""The result of an age composition in a sentence: how many fish there are, and which age has the most."""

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
_COMMONEST = Text(
    "Of {total} fish, the most were of age {age}MARK: {fish} fish, or {share}.",
    "全 {total} 尾のうち、最も多いのは {age}MARKの {fish} 尾（{share}）であった。",
)
_INTERVAL = Text("The 95% interval of that share is {low} to {high}.", "この割合の95%区間は {low}～{high} である。")


@dataclass(frozen=True)
class Commonest:
    row: Block
    phrases: list[Phrase]

    def of(self, block: Block, term: Term | None = None) -> Block:
        """That age's cell of `block`, or 0 where it looks empty."""
        return _in_row(self.row, block, term or block.term)

    def interval(self, low: Block, high: Block) -> Phrase:
        lower = self.of(low)
        upper = self.of(high)
        return phrase(_INTERVAL, low=lower, high=upper).only_if(upper > 0, upper.value > 0)


def commonest_age(count: Block, last_age: Block | None = None, or_older: Block | None = None) -> Commonest:
    """Call it after any `pool_oldest`. Where a row sums several ages, give its last age and whether that is pooled."""
    (ages,) = count.axes
    assert ages.or_older is not None
    total = working(_TOTAL, (), count.total(), count.numbers.sum())
    shares = np.round(divide(count.numbers, total.value), 9)
    rounded = working(_ROUNDED, (ages,), ROUND(ratio(N(count), total), 9), shares, scale=1e3)
    row = working(_ROW, (), MATCH(MAX(rounded.over()), rounded.over(), 0), shares.argmax() + 1)
    marks = ages.or_older if or_older is None else or_older
    age, pools, fish = (_in_row(row, *one) for one in ((ages.labels, _AGE), (marks, _POOLS), (count, _FISH)))
    share = working(_SHARE, (), ratio(fish, total), divide(fish.value, total.value))

    def saying(en: str, ja: str, **more: Block) -> Phrase:
        sentence = Text(_COMMONEST.en.replace("MARK", en), _COMMONEST.ja.replace("MARK", ja))
        return phrase(sentence, total=total, age=age, fish=fish, share=share, **more)

    last = age if last_age is None else _in_row(row, last_age, _LAST)
    is_range = last.value > age.value
    phrases = [
        saying("", "歳").only_if(AND(pools < 1, last <= age), pools.value < 1 and not is_range),
        saying(" and over", "歳以上").only_if(pools > 0, pools.value > 0),
        saying(" to {last}", "～{last}歳", last=last).only_if(AND(pools < 1, last > age), pools.value < 1 and is_range),
    ]
    return Commonest(row, phrases[: 2 if last_age is None else 3])


def _in_row(row: Block, block: Block, term: Term) -> Block:
    return working(term, (), N(INDEX(block.over(), row)), block.numbers[int(row.value) - 1], scale=block.scale)
