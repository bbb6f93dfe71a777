"""Each step has a sheet of its workbooks' figures, a row each, beside a link to the workbook."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.plan.groups import label
from workbook_engine.batching.summary import words as say
from workbook_engine.batching.summary.links import Links
from workbook_engine.batching.summary.sheet_ages import AgeSeries, age_series
from workbook_engine.book import Axis, Block, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import COUNT, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.text import Term, Text, Unit, verbatim


@dataclass(frozen=True)
class AgeTable:
    """An age table is a series as it stands on its step's sheet."""

    series: AgeSeries
    title: Text
    numbers: Block  # by workbook and age


def step_sheets(entries: Sequence[Entry], links: Links) -> tuple[list[Sheet], list[AgeTable]]:
    """Return the steps' sheets, and their tables of numbers at age that can be added up by year."""
    sheets: list[Sheet] = []
    ages: list[AgeTable] = []
    for number, (name, run) in enumerate(groupby(entries, lambda entry: entry.step.name), 1):
        own = list(run)
        tables = [_age_table(series, links) for series in age_series(own)]
        sections = [*(_by_workbook(table) for table in tables), *_figures(own, links, bool(tables))]
        ages += (table for table in tables if not table.series.is_comparison)
        if sections:  # numbered, so that no step can take the name of one of the other sheets
            title = say.STEP_TITLE.format(name, own[0].step.method.title)
            sheets.append(Sheet(verbatim(f"{number} {name}"), title, sections, say.STEP_NOTE))
    return sheets, ages


def _heading_of(entry: Entry, method: str | None = None) -> Text:
    """Return a table's heading, such as `ages (iterate) マダイ`."""
    name = entry.step.name
    method = method or entry.step.method.name
    return verbatim(" ".join(filter(None, (name if name == method else f"{name} ({method})", entry.key.species))))


def _workbook_axis(entries: Sequence[Entry], links: Links) -> Axis:
    """Return an axis with a row for each workbook, whose label opens it."""
    axis = fixed_axis(say.WORKBOOK, [label(entry.key) or entry.step.name for entry in entries])
    for row, entry in enumerate(entries):
        if entry.made:
            links.to_file(axis.labels, (row,), entry.name)
    return axis


def status_of(entry: Entry) -> Text:
    """Return a workbook's state in words."""
    if entry.status in ("built", "unchanged"):
        if entry.made and entry.made.cautioned:
            return say.CAUTIONED
        return say.STATUSES["current"]
    return say.STATUSES[entry.status]


def _statuses(entries: Sequence[Entry], rows: Axis) -> Block:
    return constant(say.STATUS, [status_of(entry) for entry in entries], (rows,))


def _age_table(series: AgeSeries, links: Links) -> AgeTable:
    rows = _workbook_axis(series.entries, links)
    ages = fixed_axis(age_words.AGE, series.ages, age_words.AGE_PATTERN)
    title = _heading_of(series.entries[0], series.method)
    return AgeTable(series, title, constant(age_words.NUMBER_AT_AGE, series.numbers, (rows, ages)))


def _by_workbook(table: AgeTable) -> Table:
    """Return the table of numbers at age, with their live total beside the fish that went in."""
    numbers = table.numbers
    entries = table.series.entries
    rows, ages = numbers.axes
    has_figures = ~np.isnan(numbers.values).all(axis=1)
    at_age = np.where(has_figures, np.nansum(numbers.values, axis=1), np.nan)
    any_figure = COUNT(numbers.over(ages)) > 0
    total = working(common.TOTAL, (rows,), shown_if(any_figure, numbers.total(ages)), at_age)
    columns = [numbers, total]
    # A raised sample is not meant to add up to its fish, and `compare` has two samples.
    if any(entry.fish is not None for entry in entries) and not table.series.is_comparison:
        given = constant(say.FISH_GIVEN, [np.nan if entry.fish is None else entry.fish for entry in entries], (rows,))
        rest = shown_if(any_figure, given - total)
        columns += [given, working(say.NO_AGE, (rows,), rest, given.numbers - at_age, scale=given.numbers.max())]
    return Table(rows, [_statuses(entries, rows), *columns], caption=say.BY_WORKBOOK.format(table.title))


def _figures(entries: Sequence[Entry], links: Links, has_ages: bool) -> list[Section]:
    """Return the table of the workbooks' single figures, if they have any worth showing."""
    figures = [_figures_of(entry) for entry in entries]
    if max(map(len, figures)) <= has_ages:  # beside numbers at age, a lone figure is the fish given no age
        return []
    rows = _workbook_axis(entries, links)
    columns = [
        constant(Term(head, head, Unit("", "", look)), [own.get((head, look), np.nan) for own in figures], (rows,))
        for head, look in dict.fromkeys(name for own in figures for name in own)
    ]
    return [Table(rows, [_statuses(entries, rows), *columns], caption=say.MAIN_FIGURES)]


def _figures_of(entry: Entry) -> dict[tuple[str, str], float]:
    """Return a workbook's single figures by heading and number format."""
    figures = entry.made.figures if entry.made else []
    return {(heading, look): value for heading, look, value in figures if not np.isnan(value)}
