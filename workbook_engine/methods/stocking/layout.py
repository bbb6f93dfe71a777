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
    catch_extent = extent(given)
    per_class = year_classes(case, given, catch_extent)
    overall = summary(given, catch_extent, per_class)
    headline = _headline(overall)
    assumptions = _assumptions(given, catch_extent)
    class_columns = [
        per_class.share,
        per_class.stocked,
        per_class.wild,
        per_class.efficiency,
        per_class.recovered,
        per_class.recovery,
        per_class.mark,
        per_class.doubt,
    ]
    hatched = given.classes.labels
    rates = [
        Series(per_class.share, "line", say.MIXING_NAME),
        Series(per_class.efficiency, "line"),
        Series(per_class.final_recovery, "line"),
    ]
    recruits = [Series(per_class.wild), Series(per_class.stocked)]
    return Part(
        report=Report(
            headline.columns[0],
            [headline],
            Chart(say.RATES_CHART, hatched, rates, say.RATE_AXIS, scatter=True),
            assumptions=assumptions,
            paragraph=[say.SAID_METHOD, *_findings(overall), *assumptions, say.SAID_LIMITS],
            others=[Table(given.classes, class_columns, caption=say.BY_CLASS)],
        ),
        details=[Chart(say.RECRUITS_CHART, hatched, recruits, say.RECRUITS.with_unit(), stacked=True)],
        inputs=given.sections(),
        workings=[catch_extent.sheet, per_class.sheet, overall.sheet],
        notices=[
            *input_notices(given, catch_extent, per_class),
            *rate_notices(given, catch_extent, per_class, overall),
        ],
        tables=_tables(given, per_class, overall),
        about=say.ABOUT,
        offers={
            "year": hatched,
            "stocked_recruits": per_class.stocked,
            "wild_recruits": per_class.wild,
            "efficiency": per_class.efficiency,
            "mean_efficiency": overall.efficiency.rate,
            "last_released": overall.last_released,
            "share_by_year": overall.share_by_year,
            "released_by_year": overall.released_by_year,
        },
    )


def _headline(overall: Summary) -> Table:
    """Set the three rates one under another, each with the classes that it rests on."""
    pooled = [overall.mixing, overall.efficiency, overall.recovery]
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


def _assumptions(given: Entries, catch_extent: Extent) -> list[Phrase | Text]:
    """State that a class keeps its share at every age, which ages are followed, and any plus group left out."""
    plus = given.ages.or_older
    assert plus is not None
    return [
        say.SAID_SAME_SHARE,
        phrase(say.SAID_AGES, youngest=catch_extent.youngest, oldest=catch_extent.oldest),
        phrase(say.SAID_PLUS_GROUP).only_if(plus.total() > 0, plus.values.any()),
    ]


def _findings(overall: Summary) -> list[Phrase]:
    """Give each rate that could be worked out, with its classes, and say why another could not."""

    def found(sentence: Text, one: Pooled) -> Phrase:
        said = phrase(sentence, rate=one.rate, first=one.first, last=one.last)
        return said.only_if(one.count > 0, one.count.value > 0)

    def lacking(sentence: Text, one: Pooled) -> Phrase:
        return phrase(sentence).only_if(one.count.eq(0), one.count.value == 0)

    return [
        found(say.SAID_MIXING, overall.mixing),
        found(say.SAID_EFFICIENCY, overall.efficiency),
        lacking(say.SAID_NO_EFFICIENCY, overall.efficiency),
        found(say.SAID_RECOVERY, overall.recovery),
        lacking(say.SAID_NO_RECOVERY, overall.recovery),
    ]


def _tables(given: Entries, per_class: Classes, overall: Summary) -> dict[str, pd.DataFrame]:
    """Return the results `summary` and `years`. A class is complete if the catch covers its whole fished life."""
    columns = {
        "released": given.released,
        "mixing": given.mixing,
        "marked": given.marked,
        "stocked_recruits": per_class.stocked,
        "wild_recruits": per_class.wild,
        "efficiency": per_class.efficiency,
        "recovered": per_class.recovered,
        "recovery": per_class.recovery,
        "complete": (per_class.seen.values > 0) & (per_class.early.values == 0) & (per_class.ongoing.values == 0),
    }
    pooled = {"mixing": overall.mixing, "efficiency": overall.efficiency, "recovery": overall.recovery}
    figures = {name: one.rate.value if one.count.value else np.nan for name, one in pooled.items()}
    figures["last_released"] = overall.last_released.value if overall.last_release_year.value else np.nan
    return {
        "summary": summary_table(figures),
        "years": result_table({"year": given.classes}, columns, where=~np.isnan(given.classes.labels.values)),
    }
