"""The report sets this year's level and trend beside last year's, as reported then or else as recomputed now."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import only_where
from workbook_engine.book import Axis, Block, Expr, Figures, Rule, Table, fixed_axis, working
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, N, echo, flag, or_zero, shown_if
from workbook_engine.fishery.stock_report import words as say
from workbook_engine.fishery.stock_report.options import LAST_YEAR
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.text import Term, Text

_NOW, _BEFORE = range(2)  # the table's two rows, and also how many years back each is
_ONE_OF_THREE = Rule(1, 3, whole=True)
_MIDDLE = 2  # a level or trend is typed as 1 to 3, and less this it is a side: -1, 0 or 1


@dataclass(frozen=True)
class Standing:
    """This is how a stock stands in its last `year`. A level or a trend is -1, 0 or 1, and looks empty while unknown.

    The earlier ones are worked out from the same series without its last year.
    """

    year: Block
    level: Block
    trend: Block
    earlier_level: Block
    earlier_trend: Block
    basis: Text  # what they are judged by: "the catch"


def standing_from(offers: Mapping[str, Block], basis: Text) -> Standing:
    """Pick the standing out of what `status` offers as a part."""
    return Standing(
        year=offers["year"],
        level=offers["level"],
        trend=offers["trend"],
        earlier_level=offers["earlier_level"],
        earlier_trend=offers["earlier_trend"],
        basis=basis,
    )


@dataclass(frozen=True)
class Comparison:
    """This is all that the report has of the two years' level and trend."""

    inputs: Figures
    notice: Notice
    table: Table
    sentence: Phrase  # of this year's
    verdicts: dict[str, str]  # last year's, as codes for the results


def compared(case: Case, standing: Standing) -> Comparison:
    """Lay out this year's level and trend beside last year's.

    Last year's come from the yellow cells `reported_year`, `reported_level` and `reported_trend`, if those are complete
    and are of the year before. Otherwise they are recomputed from the series without its last year.
    """
    year = case.input("reported_year", say.REPORTED_YEAR, (), Rule(1, LAST_YEAR, whole=True))
    level = case.input("reported_level", say.REPORTED_LEVEL, (), _ONE_OF_THREE)
    trend = case.input("reported_trend", say.REPORTED_TREND, (), _ONE_OF_THREE)
    cells = [year, level, trend]
    typed = COUNT(*cells)
    typed_count = sum(not np.isnan(cell.value) for cell in cells)
    half_typed = Notice(say.HALF_REPORTED, AND(typed > 0, typed < len(cells)), 0 < typed_count < len(cells))

    # Once a further year is typed in, the cells speak of a report before last, and no longer count.
    is_reported = typed_count == len(cells) and year.value + 1 == standing.year.value
    of_year_before = AND(typed.eq(len(cells)), N(standing.year).eq(or_zero(year) + 1))
    reported = working(say.IS_REPORTED, (), flag(of_year_before), is_reported)

    rows = fixed_axis(say.WHICH, [say.THIS_TIME, say.LAST_TIME])
    levels = _sides(say.LEVEL_SIDE, rows, standing.level, standing.earlier_level, level, reported)
    trends = _sides(say.TREND_SIDE, rows, standing.trend, standing.earlier_trend, trend, reported)
    level_words = _in_words(say.LEVEL, levels, say.LEVELS)
    trend_words = _in_words(say.TREND, trends, say.TRENDS)
    columns = [_years(standing.year, levels), level_words, trend_words, _basis(levels, reported)]
    said = say.SAID_STANDING.format(basis=standing.basis)
    sentence = phrase(said, year=standing.year, level=_now(level_words), trend=_now(trend_words))
    return Comparison(
        inputs=Figures(cells, say.REPORTED_CAPTION),
        notice=half_typed,
        table=Table(rows, columns, caption=say.STANDING_CAPTION.format(standing.basis)),
        sentence=sentence.only_if(ISNUMBER(standing.level), not np.isnan(standing.level.value)),
        verdicts=_verdicts(levels, trends, is_reported=is_reported),
    )


def _sides(term: Term, rows: Axis, now: Block, recomputed: Block, typed: Block, reported: Block) -> Block:
    """Return a column of this year's and last year's level or trend, each as -1, 0 or 1.

    Last year's is `typed`, which staff enter as 1 to 3, while the flag `reported` is 1. Otherwise it is `recomputed`.
    """
    formulas = [echo(now), IF(reported > 0, typed - _MIDDLE, echo(recomputed))]
    before = typed.value - _MIDDLE if reported.value else recomputed.value
    return working(term, (rows,), lambda row: formulas[row], [now.value, before])


def _word_index(side: float) -> int:
    """Turn a level or trend of -1, 0 or 1 into the index of its word, which is 0, 1 or 2."""
    return int(np.sign(side)) + 1


def _in_words(term: Term, sides: Block, words: Mapping[str, Text]) -> Block:
    """Return the word for each side. `words` are in the order of -1, 0 and 1, and an unknown side looks empty."""
    below, between, above = in_order = list(words.values())
    formula = shown_if(ISNUMBER(sides), IF(sides > 0, above, IF(sides < 0, below, between)))
    said = ["" if np.isnan(side) else in_order[_word_index(side)] for side in sides.values]
    return working(term, sides.axes, formula, np.array(said, dtype=object))


def _now(words: Block) -> Block:
    """Return this year's word as a single cell, for a sentence."""
    return working(words.term, (), words.at(words.axes[0], _NOW), np.array(words.values[_NOW], dtype=object))


def _years(year: Block, levels: Block) -> Block:
    """Return the year that each row speaks of."""

    def formula(years_back: int) -> Expr:
        return shown_if(ISNUMBER(levels), N(year) - years_back)

    years = year.numbers - np.array([_NOW, _BEFORE])
    return working(say.DATA_TO, levels.axes, formula, only_where(~np.isnan(levels.values), years))


def _basis(levels: Block, reported: Block) -> Block:
    """Return the note that says where last year's level and trend come from."""
    formulas: list[Operand] = ["", shown_if(ISNUMBER(levels), IF(reported > 0, say.AS_REPORTED, say.RECOMPUTED))]
    note: Text | str = ""
    if not np.isnan(levels.values[_BEFORE]):
        note = say.AS_REPORTED if reported.value else say.RECOMPUTED
    return working(say.BASIS, levels.axes, lambda row: formulas[row], np.array(["", note], dtype=object))


def _verdicts(levels: Block, trends: Block, *, is_reported: bool) -> dict[str, str]:
    """Return last year's level, trend and their source as result codes, or nothing if either year is unknown."""
    if np.isnan([*levels.values, *trends.values]).any():
        return {}
    return {
        "previous_level": list(say.LEVELS)[_word_index(levels.values[_BEFORE])],
        "previous_trend": list(say.TRENDS)[_word_index(trends.values[_BEFORE])],
        "previous_basis": "reported" if is_reported else "recomputed",
    }
