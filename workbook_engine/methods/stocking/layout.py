"""Lay out `stocking`: the mixing, efficiency and recovery of released fish, by year class and over all."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Chart, Series, Table, answer, fixed_axis
from workbook_engine.book.functions import shown_if
from workbook_engine.frame.assembly import assemble_alone
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.part import Part
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.methods.stocking import words as say
from workbook_engine.methods.stocking.notices import input_notices, rate_notices
from workbook_engine.methods.stocking.sheet_classes import Classes, year_classes
from workbook_engine.methods.stocking.sheet_entries import Entries, Extent, entries, extent
from workbook_engine.methods.stocking.sheet_summary import Pooled, Summary, summary
from workbook_engine.text import Term, Text


def layout(case: Case) -> Layout:
    """Lay out the workbook."""
    return assemble_alone(case, part(case))


def part(case: Case) -> Part:
    """Make all that the method adds to a workbook. Its figures to report are the three rates over all classes."""
    given = entries(case)
    used = extent(given)
    each = year_classes(case, given, used)
    whole = summary(given, used, each)
    headline = _headline(whole)
    assumptions = _assumptions(given, used)
    by_class = [
        each.share,
        each.stocked,
        each.wild,
        each.efficiency,
        each.recovered,
        each.recovery,
        each.mark,
        each.doubt,
    ]
    hatched = given.classes.labels
    rates = [
        Series(each.share, "line", say.MIXING_NAME),
        Series(each.efficiency, "line"),
        Series(each.final_recovery, "line"),
    ]
    recruits = [Series(each.wild), Series(each.stocked)]
    return Part(
        report=Report(
            headline.columns[0],
            [headline],
            Chart(say.RATES_CHART, hatched, rates, say.RATE_AXIS, scatter=True),
            assumptions=assumptions,
            paragraph=[say.SAID_METHOD, *_findings(whole), *assumptions, say.SAID_LIMITS],
            others=[Table(given.classes, by_class, caption=say.BY_CLASS)],
        ),
        details=[Chart(say.RECRUITS_CHART, hatched, recruits, say.RECRUITS.with_unit(), stacked=True)],
        inputs=given.sections(),
        workings=[used.sheet, each.sheet, whole.sheet],
        notices=[*input_notices(given, used, each), *rate_notices(given, used, each, whole)],
        tables=_tables(given, each, whole),
        about=say.ABOUT,
        offers={
            "year": hatched,
            "stocked_recruits": each.stocked,
            "wild_recruits": each.wild,
            "efficiency": each.efficiency,
            "mean_efficiency": whole.efficiency.rate,
            "last_released": whole.last_released,
            "share_by_year": whole.share_by_year,
            "released_by_year": whole.released_by_year,
        },
    )


def _headline(whole: Summary) -> Table:
    """Set the three rates one under another, each with the classes that it rests on."""
    pooled = [whole.mixing, whole.efficiency, whole.recovery]
    measures = fixed_axis(say.MEASURE, [say.MIXING_NAME, say.EFFICIENCY, say.RECOVERY])
    has_rate = [one.count.value > 0 for one in pooled]

    def column(term: Term, cells: Sequence[Block]) -> Block:
        expected = only_where(has_rate, [cell.value for cell in cells])
        return answer(term, (measures,), lambda row: shown_if(pooled[row].count > 0, cells[row]), expected)

    columns = [
        column(say.MEAN_RATE, [one.rate for one in pooled]),
        column(say.FIRST_CLASS, [one.first for one in pooled]),
        column(say.LAST_CLASS, [one.last for one in pooled]),
        column(say.CLASS_COUNT, [one.count for one in pooled]),
    ]
    return Table(measures, columns, caption=say.HEADLINE_CAPTION)


def _assumptions(given: Entries, used: Extent) -> list[Phrase | Text]:
    plus = given.ages.or_older
    assert plus is not None
    return [
        say.SAID_SAME_SHARE,
        phrase(say.SAID_AGES, youngest=used.youngest, oldest=used.oldest),
        phrase(say.SAID_PLUS_GROUP).only_if(plus.total() > 0, plus.values.any()),
    ]


def _findings(whole: Summary) -> list[Phrase]:
    """Give each rate that could be worked out, with its classes, and say why another could not."""

    def found(sentence: Text, one: Pooled) -> Phrase:
        said = phrase(sentence, rate=one.rate, first=one.first, last=one.last)
        return said.only_if(one.count > 0, one.count.value > 0)

    def lacking(sentence: Text, one: Pooled) -> Phrase:
        return phrase(sentence).only_if(one.count.eq(0), one.count.value == 0)

    return [
        found(say.SAID_MIXING, whole.mixing),
        found(say.SAID_EFFICIENCY, whole.efficiency),
        lacking(say.SAID_NO_EFFICIENCY, whole.efficiency),
        found(say.SAID_RECOVERY, whole.recovery),
        lacking(say.SAID_NO_RECOVERY, whole.recovery),
    ]


def _tables(given: Entries, each: Classes, whole: Summary) -> dict[str, pd.DataFrame]:
    by_class = {
        "released": given.released,
        "mixing": given.mixing,
        "marked": given.marked,
        "stocked_recruits": each.stocked,
        "wild_recruits": each.wild,
        "efficiency": each.efficiency,
        "recovered": each.recovered,
        "recovery": each.recovery,
        "complete": (each.seen.values > 0) & (each.early.values == 0) & (each.ongoing.values == 0),
    }
    pooled = {"mixing": whole.mixing, "efficiency": whole.efficiency, "recovery": whole.recovery}
    figures = {name: one.rate.value if one.count.value else np.nan for name, one in pooled.items()}
    figures["last_released"] = whole.last_released.value if whole.last_release_year.value else np.nan
    return {
        "summary": summary_table(figures),
        "years": result_table({"year": given.classes}, by_class, where=~np.isnan(given.classes.labels.values)),
    }
