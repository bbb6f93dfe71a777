"""The result of an age composition in a sentence: how many fish there are, and which age has the most."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, working
from workbook_engine.book.functions import INDEX, MATCH, MAX, ROUND, N, ratio
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.text import FISH, FLAG, NUMBER, PLAIN, SHARE, WHOLE, Term, Text

_ROUNDED = Term("Share, rounded to settle ties", "同数の判定用に丸めた割合", NUMBER)
_ROW = Term("Row of the commonest age", "最も多い年齢の行", WHOLE)
_AGE = Term("The commonest age", "最も多い年齢", PLAIN)
_POOLS = Term("It includes older fish", "その年齢はプラスグループ", FLAG)
_FISH = Term("Its fish", "その尾数", FISH)
_SHARE = Term("Its share", "その割合", SHARE)
_TOTAL = Term("Fish of all ages", "全年齢の尾数", FISH)
_COMMONEST = Text(
    "Of {total} fish, the most were of age {age}MARK: {fish} fish, or {share}.",
    "全 {total} 尾のうち、最も多いのは {age}歳MARKの {fish} 尾（{share}）であった。",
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
        lower, upper = self.of(low), self.of(high)
        return phrase(_INTERVAL, low=lower, high=upper).only_if(upper > 0, upper.value > 0)


def commonest_age(count: Block) -> Commonest:
    """Call it after any `pool_oldest`. Among equals it takes the youngest."""
    (ages,) = count.axes
    assert ages.or_older is not None
    total = working(_TOTAL, (), count.total(), count.numbers.sum())
    shares = np.round(divide(count.numbers, total.value), 9)
    rounded = working(_ROUNDED, (ages,), ROUND(ratio(N(count), total), 9), shares, scale=1e3)
    row = working(_ROW, (), MATCH(MAX(rounded.over()), rounded.over(), 0), shares.argmax() + 1)
    age, pools, fish = (_in_row(row, *one) for one in ((ages.labels, _AGE), (ages.or_older, _POOLS), (count, _FISH)))
    share = working(_SHARE, (), ratio(fish, total), divide(fish.value, total.value))

    def saying(en: str, ja: str) -> Phrase:
        sentence = Text(_COMMONEST.en.replace("MARK", en), _COMMONEST.ja.replace("MARK", ja))
        return phrase(sentence, total=total, age=age, fish=fish, share=share)

    single, pooled = saying("", ""), saying(" and over", "以上")
    return Commonest(row, [single.only_if(pools < 1, pools.value < 1), pooled.only_if(pools > 0, pools.value > 0)])


def _in_row(row: Block, block: Block, term: Term) -> Block:
    return working(term, (), N(INDEX(block.over(), row)), block.numbers[int(row.value) - 1], scale=block.scale)
