"""Put a forecast's assumptions and findings into live sentences."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, working
from workbook_engine.book.functions import AND, IF, joined
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast.sheet_choices import Choices
from workbook_engine.methods.forecast.sheet_comparison import cell_of
from workbook_engine.methods.forecast.sheet_start import Start
from workbook_engine.text import Language, Text, verbatim


@dataclass(frozen=True)
class YearNames:
    """These are the first, the second and the last year ahead, in words."""

    first: Block
    second: Block
    last: Block


def year_names(start: Start, lang: Language) -> YearNames:
    """Name the years. They count from the last one of the data where that has no number."""
    year = start.years.labels
    last_year = start.used["last_year"]
    prefix, _, suffix = say.DATED[lang].partition("{}")

    def in_words(step: int) -> Block:
        undated = say.UNDATED.format(step + 1)
        formula = IF(last_year > 0, joined(prefix, year.at(start.years, step), suffix), undated)
        expected = verbatim(f"{prefix}{year.values[step]:.15g}{suffix}") if last_year.value > 0 else undated
        return working(say.YEAR_IN_WORDS.format(step + 1), (), formula, np.array(expected, object))

    return YearNames(first=in_words(0), second=in_words(1), last=in_words(start.years.size - 1))


def main_assumptions(start: Start) -> list[Phrase]:
    """State the recruitment, with the years that it comes from, and the releases."""
    used = start.used
    policy = start.policy
    rps = used["rps"]
    releases = {"released": used["stocked"], "efficiency": used["stocking_efficiency"], "fish": start.stocked}
    return [
        phrase(say.SAID_CONSTANT, recruits=used["recruits"]).only_if(rps <= 0, policy.rps <= 0),
        phrase(say.SAID_RPS, rps=rps).only_if(rps > 0, policy.rps > 0),
        *_years_taken(start),
        phrase(say.SAID_STOCKED, **releases).only_if(start.stocked > 0, policy.stocked > 0),
    ]


def further_assumptions(start: Start) -> list[Phrase]:
    """State the lag and any breakpoint of the recruitment, the harvest rule and the plus group."""
    used = start.used
    policy = start.policy
    breakpoint = used["breakpoint"]
    limit = used["limit"]
    is_lagged = policy.rps > 0 and policy.lag > 0
    return [
        phrase(say.SAID_LAG, lag=start.lag).only_if(AND(used["rps"] > 0, start.lag > 0), is_lagged),
        phrase(say.SAID_BREAKPOINT, ssb=breakpoint).only_if(breakpoint > 0, policy.breakpoint > 0),
        phrase(say.SAID_RULE, limit=limit, ban=used["ban"]).only_if(limit > 0, policy.limit > 0),
        *start.rates.ages_in_words(),
    ]


def findings(sentence: Text, choices: Choices, years: YearNames, **columns: Block) -> list[Phrase]:
    """Say `sentence` of each scenario that is used, with its name and its figures from `columns`."""
    names = choices.axis.labels

    def of_scenario(row: int) -> Phrase:
        figures = {
            key: cell_of(column, row, say.OF_SCENARIO.format(column.term, row + 1).in_unit(column.term.unit))
            for key, column in columns.items()
        }
        term = say.OF_SCENARIO.format(names.term, row + 1).in_unit(names.term.unit)
        name = working(term, (), names.at(choices.axis, row), np.array(names.values[row], object))
        said = phrase(sentence, name=name, second=years.second, last=years.last, **figures)
        return said.only_if(choices.used.at(choices.axis, row) > 0, choices.used.values[row])

    return [of_scenario(row) for row in range(choices.axis.size)]


def _years_taken(start: Start) -> list[Phrase]:
    """Say which past years the recruitment is the mean or the median of, and whether of wild fish alone."""
    past = start.past
    if past is None:
        return []
    of_all = IF(past.follows > 0, say.MEDIAN, say.MEAN)
    of_wild = IF(past.follows > 0, say.OF_WILD_FISH.format(say.MEDIAN), say.OF_WILD_FISH.format(say.MEAN))
    name = say.MEDIAN if past.follows.value else say.MEAN
    if past.is_split.value:
        name = say.OF_WILD_FISH.format(name)
    average = working(say.AVERAGE_TAKEN, (), IF(past.is_split > 0, of_wild, of_all), np.array(name, object))
    said = phrase(say.SAID_YEARS_TAKEN, average=average, first=past.first, last=past.last)
    return [said.only_if(start.untyped > 0, start.untyped.value)]
