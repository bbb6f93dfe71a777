"""Offer the years, the ages and M of an analysis as figures for its sentences."""

from dataclasses import dataclass

from workbook_engine.book import Block, working
from workbook_engine.book.functions import MAX, SMALL, N
from workbook_engine.fishery.catch_at_age import words as say
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.text import Text


@dataclass(frozen=True)
class Scope:
    """Each block is one cell: the first and last year, the youngest and oldest age, and the range of M."""

    first: Block
    last: Block
    youngest: Block
    oldest: Block
    least_m: Block
    most_m: Block

    def phrase(self, sentence: Text) -> Phrase:
        """Fill a sentence that names the years and the ages."""
        return phrase(sentence, first=self.first, last=self.last, youngest=self.youngest, oldest=self.oldest)

    def m_phrases(self, one: Text, by_age: Text) -> list[Phrase]:
        """Return two phrases, of which the sheet shows `one` if every age has the same M and else `by_age`."""
        low = self.least_m
        high = self.most_m
        return [
            phrase(one, m=high).only_if(low >= high, low.value >= high.value),
            phrase(by_age, low=low, high=high).only_if(low < high, low.value < high.value),
        ]


def scope(data: CatchAtAge) -> Scope:
    """Work out the range of the years, the ages and M in use."""
    years = data.years
    ages = data.ages
    m = data.m.rate
    _, age_count = data.shape
    youngest = working(say.YOUNGEST, (), N(ages.labels.at(ages, 0)), ages.labels.numbers[0])
    years_older = data.since_recruitment
    # The spare ages have M = 0, so they are the smallest, and SMALL must skip them.
    least = SMALL(m.over(), ages.size + 1 - MAX(data.ages_left.at(ages, 0), 1))
    return Scope(
        first=working(say.FIRST_YEAR, (), data.year.at(years, 0), data.year.values[0]),
        last=data.in_last_year(data.year, say.LAST_YEAR),
        youngest=youngest,
        oldest=working(say.OLDEST, (), youngest + MAX(years_older.over()), youngest.value + years_older.values.max()),
        least_m=working(say.LEAST_M, (), least, m.values[: age_count or None].min()),
        most_m=working(say.MOST_M, (), MAX(m.over()), m.values.max()),
    )
