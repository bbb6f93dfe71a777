"""The first sheets say whether the figures can be used, how each stock stands, and the numbers at age by year."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.project.project import Project
from workbook_engine.batching.state import Report
from workbook_engine.batching.summary import words as say
from workbook_engine.batching.summary.links import Links
from workbook_engine.batching.summary.sheet_prefecture import WIDTHS, prefectures_table
from workbook_engine.batching.summary.sheet_steps import AgeTable, year_term
from workbook_engine.batching.summary.sheet_stocks import caution_lines, stocks_sheet, year_marks
from workbook_engine.batching.summary.stocks import stocks_of
from workbook_engine.batching.words import without_commands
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
from workbook_engine.records.coverage.carried import COVERAGE_CODES, RUNNING_PERIOD
from workbook_engine.text import Language, Text, listed, verbatim
from workbook_engine.version import VERSION

_LONGEST_CAUSE = 150  # characters, since a text in a formula may have 255


def front_sheets(
    project: Project,
    entries: Sequence[Entry],
    report: Report,
    rows_left_out: int,
    ages: Sequence[AgeTable],
    unbalanced: Block,
    links: Links,
) -> list[Sheet]:
    """Return the sheets of results. With stocks, the first holds the prefecture's table and no more."""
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
    tally = Figures(counts, say.COUNTS_CAPTION)
    verdict = _verdict(errors, warnings, unbalanced, _gravest_cause(report, project.lang))
    by_year = [section for table in ages for section in _by_year(table, _name_of(table, ages), links)]
    made_by = Paragraph(say.MADE_BY.format(version=VERSION, project=project.path.name), "fine print", gap=1)
    stocks = stocks_of(entries)
    if not stocks:
        title = verbatim(project.title) if project.title else say.TITLE
        return [Sheet(say.FRONT_SHEET, title, [verdict, *by_year, tally, made_by], say.FRONT_NOTE, Purpose.RESULTS)]

    title = say.TITLED_STOCKS.format(project.title) if project.title else say.PREFECTURE_TITLE
    table = prefectures_table(report.stocks, year_term(stocks[0].report), links)
    details = stocks_sheet(stocks, report.stocks, links)
    details.sections = [*details.sections, tally]
    sheets = [
        Sheet(say.FRONT_SHEET, title, [verdict, *table, made_by], purpose=Purpose.RESULTS, widths=WIDTHS),
        details,
    ]
    if by_year:
        sheets.append(Sheet(say.AGES_SHEET, say.AGES_TITLE, by_year, say.FRONT_NOTE, Purpose.RESULTS))
    return sheets


def _verdict(errors: Block, warnings: Block, unbalanced: Block, cause: Text) -> Banner:
    """Return the live verdict of the whole project, which ends in its gravest cause.

    An error or a line of the reconciliation that does not balance makes it bad, and otherwise a warning doubtful.
    """
    bad = say.BAD + cause
    doubtful = say.DOUBTFUL + cause
    formula = IF(errors + unbalanced > 0, bad, IF(warnings > 0, doubtful, say.GOOD))
    if errors.value or unbalanced.value:
        expected = bad
    elif warnings.value:
        expected = doubtful
    else:
        expected = say.GOOD
    return Banner(working(frame.VERDICT, (), formula, expected), "verdict", expected)


def _gravest_cause(report: Report, lang: Language) -> Text:
    """Return the first error or warning in its own words, with its stock or workbook and how many more there are."""
    grave = [row for row in report.warnings if row["level"] != "note"]
    if not grave:
        return verbatim("")
    first = grave[0]
    stocks = {row["workbook"]: row["stock"] for row in report.stocks}
    message = without_commands(first["message"])
    if first["workbook"] and first["workbook"] not in message:
        message = say.OF_STOCK.format(stocks.get(first["workbook"], first["workbook"]), message)[lang]
    if len(message) > _LONGEST_CAUSE:
        message = message[:_LONGEST_CAUSE] + "…"
    others = len(grave) - 1
    return verbatim(message) + (say.MORE_CAUTIONS.format(others) if others else verbatim(""))


def _by_year(table: AgeTable, name: Text, links: Links) -> list[Section]:
    """Return the chart and the tables of a series' fish and shares by year, added up by formulas.

    A year with a failed workbook is left empty, since its total would be short. Cautions on missing records and on a
    running year stand under the chart, and mark their years.
    """
    series = table.series
    workbooks, ages = table.numbers.axes
    rows_of_year = list(series.years.values())
    labels = [say.ALL_YEARS if year is None else year for year in series.years]
    years = fixed_axis(year_term(series.entries[0]), labels)

    def added_up(year: int, _: int) -> Operand:
        rows = rows_of_year[year]
        if series.failed_in(rows):
            return ""
        return SUM(table.numbers.span(workbooks, rows.start, rows.stop))

    numbers = answer(age_words.NUMBER_AT_AGE, (years, ages), added_up, series.by_year)
    expected_totals = series.by_year.sum(axis=1, keepdims=True)
    has_figures = COUNT(numbers.over(ages)) > 0
    total = answer(common.TOTAL, (years,), shown_if(has_figures, numbers.total(ages)), expected_totals[:, 0])
    expected_shares = np.divide(series.by_year, expected_totals, out=series.by_year * 0, where=expected_totals > 0)
    shares = answer(age_words.AGE_SHARE, (years, ages), shown_if(has_figures, ratio(numbers, total)), expected_shares)
    sampled = any(entry.sampled for entry in series.entries)
    caption = (say.MEASURED_BY_YEAR if sampled else say.BY_YEAR).format(name)
    coverage_cautions = series.cautions(COVERAGE_CODES)
    running_years = [
        label for one in coverage_cautions if one.code == RUNNING_PERIOD for label in one.labels or one.years
    ]
    title = say.WITH_PART_OF_YEAR.format(caption, listed(dict.fromkeys(running_years))) if running_years else caption
    return [
        Chart(title, years.labels, [Series(numbers)], common.FISH_AXIS, stacked=True, rows=15),
        *caution_lines(coverage_cautions),
        Table(
            years,
            [_sources(table, years, links), numbers, total, *year_marks(years, coverage_cautions)],
            caption=title,
            gap=0,
        ),
        Table(years, [_sources(table, years, links), shares], caption=say.SHARES_BY_YEAR.format(name)),
    ]


def _sources(table: AgeTable, years: Axis, links: Links) -> Block:
    """Return a column with a link for each year to where its figures come from.

    A year with one good workbook links to that file. Otherwise it links to its rows on the step's sheet.
    """
    series = table.series
    sources = constant(say.SOURCE, [say.OPEN] * years.size, (years,))
    for year, rows in enumerate(series.years.values()):
        failed_count = series.failed_in(rows)
        workbook_count = len({series.entries[row].name for row in rows})
        if workbook_count == 1 and not failed_count:
            links.to_file(sources, (year,), series.entries[rows.start].name)
        else:
            if failed_count:
                sources.values[year] = say.SOME_FAILED.format(failed_count)
            else:
                sources.values[year] = say.SEVERAL.format(workbook_count)
            links.to_cell(sources, (year,), table.numbers.axes[0].labels, rows.start)
    return sources


def _name_of(table: AgeTable, tables: Sequence[AgeTable]) -> Text:
    """Return a table's species. The method, or else the step, is named only where a species has several tables."""
    entry = table.series.entries[0]
    first_entries = [one.series.entries[0] for one in tables]
    of_species = [one for one in first_entries if fold(one.key.species) == fold(entry.key.species)]
    # The captions already tell measured fish from landed ones.
    alike = [one for one in of_species if one.sampled == entry.sampled]
    name = verbatim(entry.key.species) if entry.key.species else say.THE_STOCK
    if len(alike) == 1:
        return name
    is_only_of_its_method = sum(one.step.method is entry.step.method for one in alike) == 1
    return say.TOLD_APART.format(name, entry.step.method.title if is_only_of_its_method else entry.step.name)
