"""The first sheet: whether the figures can be used, how each stock stands, and numbers at age by year."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.project.project import Project
from workbook_engine.batching.state import Report
from workbook_engine.batching.summary import words as say
from workbook_engine.batching.summary.links import Links
from workbook_engine.batching.summary.sheet_steps import AgeTable
from workbook_engine.batching.summary.sheet_stocks import overview, stock_sections
from workbook_engine.batching.summary.stocks import stocks_of
from workbook_engine.book import (
    Axis,
    Banner,
    Block,
    Chart,
    Figures,
    Paragraph,
    Purpose,
    Section,
    Series,
    Sheet,
    Table,
    answer,
    constant,
    fixed_axis,
    working,
)
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import COUNT, IF, SUM, ratio, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.frame import words as frame
from workbook_engine.records import fold
from workbook_engine.text import Text, verbatim
from workbook_engine.version import VERSION


def front_sheet(
    project: Project,
    entries: Sequence[Entry],
    report: Report,
    rows_left_out: int,
    ages: Sequence[AgeTable],
    unbalanced: Block,
    links: Links,
) -> Sheet:
    levels = [row["level"] for row in report.warnings]
    errors = constant(say.ERRORS, levels.count("error"))
    warnings = constant(say.WARNINGS, levels.count("warning"))
    counts = [
        constant(say.WORKBOOKS_GOOD, sum(row["status"] == "current" for row in report.workbooks)),
        constant(say.WORKBOOKS_BAD, sum(row["status"] != "current" for row in report.workbooks)),
        errors,
        warnings,
        constant(say.ROWS_LEFT_OUT, rows_left_out),
        unbalanced,
    ]
    stocks = stocks_of(entries)
    sections: list[Section] = [_verdict(errors, warnings, unbalanced), *overview(stocks, links)]
    sections += (section for stock in stocks for section in stock_sections(stock, links))
    sections += (section for table in ages for section in _by_year(table, _name_of(table, ages), links))
    sections.append(Figures(counts, say.COUNTS_CAPTION))
    sections.append(Paragraph(say.MADE_BY.format(version=VERSION, project=project.path.name), "fine print", gap=1))
    title = verbatim(project.title) if project.title else say.TITLE
    return Sheet(name=say.FRONT_SHEET, title=title, sections=sections, note=say.FRONT_NOTE, purpose=Purpose.RESULTS)


def _verdict(errors: Block, warnings: Block, unbalanced: Block) -> Banner:
    formula = IF(errors + unbalanced > 0, say.BAD, IF(warnings > 0, say.DOUBTFUL, say.GOOD))
    if errors.value or unbalanced.value:
        expected = say.BAD
    elif warnings.value:
        expected = say.DOUBTFUL
    else:
        expected = say.GOOD
    return Banner(working(frame.VERDICT, (), formula, expected), "verdict", say.BAD)


def _by_year(table: AgeTable, name: Text, links: Links) -> list[Section]:
    series = table.series
    (workbooks, ages) = table.numbers.axes
    spans = list(series.years.values())
    if series.entries[0].step.timeline.period == "fiscal-year":
        term = say.FISCAL_YEAR
    else:
        term = say.YEAR
    years = fixed_axis(term, [say.ALL_YEARS if year is None else year for year in series.years])

    def added_up(year: int, _: int) -> Operand:
        rows = spans[year]
        if series.failed_in(rows):
            return ""
        return SUM(table.numbers.span(workbooks, rows.start, rows.stop))

    numbers = answer(age_words.NUMBER_AT_AGE, (years, ages), added_up, series.by_year)
    totals = series.by_year.sum(axis=1, keepdims=True)
    shown = COUNT(numbers.over(ages)) > 0
    total = answer(common.TOTAL, (years,), shown_if(shown, numbers.total(ages)), totals[:, 0])
    expected = np.divide(series.by_year, totals, out=series.by_year * 0, where=totals > 0)
    shares = answer(age_words.AGE_SHARE, (years, ages), shown_if(shown, ratio(numbers, total)), expected)
    sampled = any(entry.sampled for entry in series.entries)
    caption = (say.MEASURED_BY_YEAR if sampled else say.BY_YEAR).format(name)
    return [
        Chart(caption, years.labels, [Series(numbers)], common.FISH_AXIS, stacked=True, rows=15),
        Table(years, [_sources(table, years, links), numbers, total], caption=caption, gap=0),
        Table(years, [_sources(table, years, links), shares], caption=say.SHARES_BY_YEAR.format(name)),
    ]


def _sources(table: AgeTable, years: Axis, links: Links) -> Block:
    """A year's only workbook opens at once. Several are found on the step's sheet."""
    series = table.series
    sources = constant(say.SOURCE, [say.OPEN] * years.size, (years,))
    for year, rows in enumerate(series.years.values()):
        failed = series.failed_in(rows)
        books = len({series.entries[row].name for row in rows})
        if books == 1 and not failed:
            links.to_file(sources, (year,), series.entries[rows.start].name)
        else:
            if failed:
                sources.values[year] = say.SOME_FAILED.format(failed)
            else:
                sources.values[year] = say.SEVERAL.format(books)
            links.to_cell(sources, (year,), table.numbers.axes[0].labels, rows.start)
    return sources


def _name_of(table: AgeTable, tables: Sequence[AgeTable]) -> Text:
    """Its species. The method, or else the step, is named only where a species has several such tables."""
    entry = table.series.entries[0]
    alike = [
        first
        for one in tables
        if (first := one.series.entries[0]).sampled == entry.sampled
        and fold(first.key.species) == fold(entry.key.species)
    ]
    name = verbatim(entry.key.species) if entry.key.species else say.THE_STOCK
    if len(alike) == 1:
        return name
    is_only = sum(one.step.method is entry.step.method for one in alike) == 1
    return say.TOLD_APART.format(name, entry.step.method.title if is_only else entry.step.name)
