"""New records for a period that a workbook has either replace it or complete it. Less never replaces more unasked."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from workbook_engine.errors import InputError
from workbook_engine.fishery.coverage import words as say
from workbook_engine.records import fold
from workbook_engine.records.coverage.coverage import NO_MONTH, MarketMonth
from workbook_engine.text import Text, listed

Cells = Mapping[MarketMonth, float]  # the amount landed in each market and month

_LEAST_FOR_A_CORRECTION = 0.95  # of the workbook's landings, where the same markets and months are given again
_LEAST_OTHERWISE = 0.99  # where only the amounts can tell whether the new records are all
_SAME_TOTAL = 1e-6
_MOST_NAMED = 6


@dataclass(frozen=True)
class Overlap:
    """This is one period as the workbook has it and as the new records have it. An amount that is not known is NaN."""

    period: str
    old: Cells
    new: Cells
    share: float  # the new records' landings over the workbook's

    @property
    def repeated(self) -> list[MarketMonth]:
        """Return the new markets and months that may be in the workbook already."""
        return [new for new in self.new if any(_may_overlap(old, new) for old in self._landed)]

    @property
    def lost(self) -> list[MarketMonth]:
        """Return the workbook's markets and months that the new records certainly lack."""
        return [old for old in self._landed if not any(_may_overlap(old, new) for new in self.new)]

    @property
    def _landed(self) -> list[MarketMonth]:
        return [old for old, amount in self.old.items() if amount != 0]

    def completes(self, place: Text) -> bool:
        """Return True if the new records should be added to the period, and False if they should replace it.

        They are added, less those `repeated`, if they cover other markets or months and agree wherever they overlap.
        They replace the period if they lack none of its markets and months and are not clearly smaller. Anything else
        could lose landings, so an `InputError` asks for `--replace` or `--add`.
        """
        if self.new and not self.repeated:
            return True
        old = {_folded(where): self.old[where] for where in self._landed}
        if self.new and self.lost:
            pairs = ((self.new[where], old.get(_folded(where), math.nan)) for where in self.repeated)
            if all(math.isclose(new, held, rel_tol=_SAME_TOTAL) for new, held in pairs):
                return True
            cells = listed(map(_named, self.lost), _MOST_NAMED)
            raise InputError(say.WOULD_DROP.format(place=place, period=self.period, cells=cells) + say.REPLACE_OR_ADD)
        is_given_again = old.keys() <= set(map(_folded, self.new))
        if self.share < (_LEAST_FOR_A_CORRECTION if is_given_again else _LEAST_OTHERWISE):
            lowered = say.WOULD_LOWER.format(place=place, period=self.period, share=self.share)
            raise InputError(lowered + say.REPLACE_OR_ADD)
        return False


def _may_overlap(one: MarketMonth, other: MarketMonth) -> bool:
    """Say whether two may be the same landings. A market or a month that is not given may be any."""
    if one.month != other.month and NO_MONTH not in (one.month, other.month):
        return False
    return not one.market or not other.market or fold(one.market) == fold(other.market)


def _folded(where: MarketMonth) -> MarketMonth:
    return where._replace(market=fold(where.market))


def _named(where: MarketMonth) -> Text:
    pattern = say.MARKET_YEAR if where.month == NO_MONTH else say.MARKET_MONTH
    named = pattern.format(**where._asdict())
    return Text(named.en.strip(), named.ja.strip())
