"""The first sheet: whether the figures can be used, numbers at age by year, and recruitment."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.batching.entry import Entry
from workbook_engine.batching.project import Project
from workbook_engine.batching.state import Report
from workbook_engine.batching.summary.links import Links
from workbook_engine.batching.summary.steps import AgeTable, heading_of
from workbook_engine.book import (
    Banner,
    Block,
    Chart,
    Expr,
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
from workbook_engine.book.functions import COUNT, IF, SUM, ratio, shown_if
from workbook_engine.text import common, frame, verbatim
from workbook_engine.text import summary as say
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
    errors, warnings = constant(say.ERRORS, levels.count("error")), constant(say.WARNINGS, levels.count("warning"))
    counts = [
        constant(say.WORKBOOKS_GOOD, sum(row["status"] == "current" for row in report.workbooks)),
        constant(say.WORKBOOKS_BAD, sum(row["status"] != "current" for row in report.workbooks)),
        errors,
        warnings,
        constant(say.ROWS_LEFT_OUT, rows_left_out),
        unbalanced,
    ]
    sections: list[Section] = [_verdict(errors, warnings, unbalanced), Figures(counts)]
    for step in project.steps.values():
        sections += (part for table in ages if table.series.entries[0].step is step for part in _by_year(table, links))
        sections += (part for entry in entries if entry.step is step for part in _recruits(entry, links))
    sections.append(Paragraph(say.MADE_BY.format(version=VERSION, project=project.path.name), "fine print", gap=1))
    title = verbatim(project.title) if project.title else say.TITLE
    return Sheet(say.FRONT_SHEET, title, sections, say.FRONT_NOTE, Purpose.RESULTS)


def _verdict(errors: Block, warnings: Block, unbalanced: Block) -> Banner:
    formula = IF(errors + unbalanced > 0, say.BAD, IF(warnings > 0, say.DOUBTFUL, say.GOOD))
    expected = say.BAD if errors.value or unbalanced.value else say.DOUBTFUL if warnings.value else say.GOOD
    return Banner(working(frame.VERDICT, (), formula, expected), "verdict", say.BAD)


def _by_year(table: AgeTable, links: Links) -> list[Section]:
    series, (workbooks, ages) = table.series, table.numbers.axes
    first, spans = series.entries[0], list(series.years.values())
    term = say.FISCAL_YEAR if first.step.grain.period == "fiscal-year" else common.YEAR
    years = fixed_axis(term, [say.ALL_YEARS if year is None else year for year in series.years])
    whole = np.array([not series.failed_in(rows) for rows in spans])
    failed = constant(say.GROUPS_FAILED, [series.failed_in(rows) for rows in spans], (years,))

    def added_up(year: int, _: int) -> Expr:
        return shown_if(failed.eq(0), SUM(table.numbers.span(workbooks, spans[year].start, spans[year].stop)))

    numbers = answer(common.NUMBER_AT_AGE, (years, ages), added_up, np.where(whole[:, None], series.by_year, np.nan))
    totals, shown = numbers.values.sum(axis=1), COUNT(numbers.over(ages)) > 0
    total = answer(common.TOTAL, (years,), shown_if(shown, numbers.total(ages)), totals)
    expected = np.divide(numbers.values, totals[:, None], out=numbers.values * 0, where=totals[:, None] > 0)
    shares = answer(common.AGE_SHARE, (years, ages), shown_if(shown, ratio(numbers, total)), expected)
    source = constant(
        say.SOURCE, [say.OPEN if len(rows) == 1 else say.SEVERAL.format(len(rows)) for rows in spans], (years,)
    )
    for year, rows in enumerate(spans):
        if len(rows) == 1 and whole[year]:
            links.to_file(source, (year,), series.entries[rows.start].name)
        else:
            links.to_cell(source, (year,), workbooks.labels, rows.start)
    caption = (say.MEASURED_BY_YEAR if any(entry.sampled for entry in series.entries) else say.BY_YEAR).format(
        table.title
    )
    return [
        Table(years, [numbers, total, source, failed], caption=caption),
        Chart(caption, years.labels, [Series(numbers)], common.FISH_AXIS, stacked=True),
        Table(years, [shares], caption=say.SHARES_BY_YEAR.format(table.title)),
    ]


def _recruits(entry: Entry, links: Links) -> list[Section]:
    if not entry.made or not (recruits := entry.made.results.get("recruits", {})).get("number"):
        return []
    title = say.RECRUITS_CAPTION.format(verbatim(f"{heading_of(entry).en} {entry.key.market}".strip()))
    classes = fixed_axis(say.YEAR_CLASS, recruits["year_class"])
    number = constant(say.RECRUITS, np.array(recruits["number"], dtype=float), (classes,))
    source = constant(say.SOURCE, [say.OPEN] * classes.size, (classes,))
    for row in range(classes.size):
        links.to_file(source, (row,), entry.name)
    return [
        Table(classes, [number, source], caption=title),
        Chart(title, classes.labels, [Series(number)], say.RECRUITS),
    ]
