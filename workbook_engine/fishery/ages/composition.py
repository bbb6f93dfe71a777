"""Show numbers and shares at age on the first sheet."""

from collections.abc import Sequence
from dataclasses import dataclass

from workbook_engine.arrays import Flags, divide, only_where
from workbook_engine.book import Block, Expr, answer
from workbook_engine.book.functions import ratio, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as say
from workbook_engine.text import Term


@dataclass(frozen=True)
class Composition:
    """A composition is the numbers and shares at age as the first sheet shows them, empty for a spare age."""

    count: Block
    share: Block
    total: Block
    total_share: Block

    @property
    def columns(self) -> Sequence[Block]:
        return self.count, self.share

    @property
    def totals(self) -> Sequence[Block]:
        return self.total, self.total_share


def composition(
    numbers: Block, used: Expr, is_used: Flags, count_term: Term = say.NUMBER_AT_AGE, share_term: Term = say.AGE_SHARE
) -> Composition:
    """Return `numbers` and their shares as answers, for the ages that are `used`."""
    count = answer(count_term, numbers.axes, shown_if(used, numbers), only_where(is_used, numbers.values))
    total = answer(common.TOTAL, (), count.total(), count.numbers.sum())
    expected_shares = only_where(is_used, divide(numbers.values, total.value))
    share = answer(share_term, numbers.axes, shown_if(used, ratio(count, total)), expected_shares)
    # These cells inherit the rounding error of `numbers`, so they get its tolerance too.
    count.scale = numbers.scale
    total.scale = numbers.scale
    share.scale = float(divide(numbers.scale, total.value))
    total_share = answer(say.TOTAL_SHARE, (), share.total(), share.numbers.sum())
    return Composition(count=count, share=share, total=total, total_share=total_share)
