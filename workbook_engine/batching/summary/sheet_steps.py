"""Each step has a sheet of its workbooks' figures, a row each, beside a link to the workbook."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from workbook_engine.batching.plan.entry import Entry, stock_name
from workbook_engine.batching.plan.groups import label
from workbook_engine.batching.summary import words as say
from workbook_engine.batching.summary.links import Links
from workbook_engine.batching.summary.sheet_ages import AgeSeries, age_series
from workbook_engine.book import Axis, Block, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import COUNT, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.frame.registry import METHODS, find_method
from workbook_engine.text import Term, Text, Unit, verbatim

_LONGEST_TAB = 31


@dataclass(frozen=True)
class AgeTable:
    """An age table is a series as it stands on its step's sheet."""

    series: AgeSeries
    title: Text
    numbers: Block  # by workbook and age


def step_sheets(entries: Sequence[Entry], links: Links) -> tuple[list[Sheet], list[AgeTable]]:
    """Return a sheet for each method, and the tables of numbers at age that can be added up by year."""
    by_method: dict[str, list[Section]] = defaultdict(list)
    age_tables: list[AgeTable] = []
    for _, run in groupby(entries, lambda entry: entry.step.name):
        of_step = list(run)
        tables = [_age_table(series, entries, links) for series in age_series(of_step)]
        age_tables += (table for table in tables if not table.series.is_comparison)
        by_method[of_step[0].step.method.name] += [
            *map(_by_workbook, tables),
            *_figures(of_step, entries, links, bool(tables)),
        ]
    sheets = []
    for method, sections in by_method.items():
        if sections:
            title = find_method(method).title
            sheets.append(Sheet(say.METHOD_TABS.get(method, _as_tab(title)), title, sections, say.STEP_NOTE))
    return sheets, age_tables


def _as_tab(title: Text) -> Text:
    """Return a title as a sheet's name can hold it."""
    en, ja = (re.sub(r"[\\/:*?\[\]']", " ", words)[:_LONGEST_TAB].strip() for words in (title.en, title.ja))
    return Text(en, ja)


def year_term(entry: Entry) -> Term:
    """Return the heading of a workbook's years."""
    return say.FISCAL_YEAR if entry.step.timeline.period == "fiscal-year" else say.YEAR


def _told_apart(caption: Text, entry: Entry, all_entries: Sequence[Entry]) -> Text:
    """Return a caption with the step's name after it, if the project has two steps of this method."""
    has_twin = any(other.step.method is entry.step.method and other.step is not entry.step for other in all_entries)
    return say.TOLD_APART.format(caption, entry.step.name) if has_twin else caption


def _workbook_axis(entries: Sequence[Entry], links: Links) -> Axis:
    """Return an axis with a row for each workbook, whose label opens it."""
    axis = fixed_axis(say.WORKBOOK, [_label_of(entry) for entry in entries])
    for row, entry in enumerate(entries):
        if entry.made:
            links.to_file(axis.labels, (row,), entry.name)
    return axis


def _label_of(entry: Entry) -> Text:
    """Return a workbook's group, or else its stock, in words."""
    group = label(entry.key)
    if group.en:
        return group
    stock = stock_name(entry.step, entry.key)
    return verbatim(stock) if stock else say.THE_STOCK


def status_of(entry: Entry) -> Text:
    """Return a workbook's state in words."""
    if entry.status in ("built", "unchanged"):
        if entry.made and entry.made.cautioned:
            return say.CAUTIONED
        return say.STATUSES["current"]
    return say.STATUSES[entry.status]


def _statuses(entries: Sequence[Entry], rows: Axis) -> Block:
    return constant(say.STATUS, [status_of(entry) for entry in entries], (rows,))


def _age_table(series: AgeSeries, all_entries: Sequence[Entry], links: Links) -> AgeTable:
    """Return a series as a block by workbook and age, with its oldest age marked if that is a plus group."""
    first = series.entries[0]
    rows = _workbook_axis(series.entries, links)
    labels: list[Text] = [say.AGE.format(age) for age in series.ages]
    if series.ends_in_plus_group:
        labels[-1] = say.AGE_AND_OLDER.format(series.ages[-1])
    ages = fixed_axis(age_words.AGE, labels)
    title = verbatim(first.key.species) if first.key.species else say.THE_STOCK
    if series.is_comparison:
        title = say.TOLD_APART.format(
            title, find_method(series.method).title if series.method in METHODS else series.method
        )
    numbers = constant(age_words.NUMBER_AT_AGE, series.numbers, (rows, ages))
    return AgeTable(series, _told_apart(title, first, all_entries), numbers)


def _by_workbook(table: AgeTable) -> Table:
    """Return the table of numbers at age, with their live total beside the fish that went in.

    Where the two should agree, the last column is their difference: the fish that were given no age.
    """
    numbers = table.numbers
    entries = table.series.entries
    rows, ages = numbers.axes
    has_figures = ~np.isnan(numbers.values).all(axis=1)
    expected_total = np.where(has_figures, np.nansum(numbers.values, axis=1), np.nan)
    any_figure = COUNT(numbers.over(ages)) > 0
    total = working(common.TOTAL, (rows,), shown_if(any_figure, numbers.total(ages)), expected_total)
    columns = [numbers, total]
    # A raised sample is not meant to add up to its fish, and `compare` has two samples.
    if any(entry.fish is not None for entry in entries) and not table.series.is_comparison:
        given = constant(say.FISH_GIVEN, [np.nan if entry.fish is None else entry.fish for entry in entries], (rows,))
        given_no_age = shown_if(any_figure, given - total)
        columns += [
            given,
            working(say.NO_AGE, (rows,), given_no_age, given.numbers - expected_total, scale=given.numbers.max()),
        ]
    return Table(rows, [_statuses(entries, rows), *columns], caption=say.BY_WORKBOOK.format(table.title))


def _figures(entries: Sequence[Entry], all_entries: Sequence[Entry], links: Links, has_ages: bool) -> list[Section]:
    """Return a table of the single figures of one step's workbooks, or nothing if it would add little.

    Stocks' reports get none, since the first two sheets show them. If the step `has_ages`, a lone figure is just the
    fish given no age. `all_entries` are all the project's workbooks.
    """
    figures = [_figures_of(entry) for entry in entries]
    if entries[0].step.is_report:
        return []
    fewest_worth_showing = 2 if has_ages else 1
    if max(map(len, figures)) < fewest_worth_showing:
        return []
    rows = _workbook_axis(entries, links)
    columns = []
    for heading, number_format in dict.fromkeys(name for of_workbook in figures for name in of_workbook):
        term = Term(heading, heading, Unit("", "", number_format))
        values = [of_workbook.get((heading, number_format), np.nan) for of_workbook in figures]
        columns.append(constant(term, values, (rows,)))
    return [
        Table(
            rows, [_statuses(entries, rows), *columns], caption=_told_apart(say.MAIN_FIGURES, entries[0], all_entries)
        )
    ]


def _figures_of(entry: Entry) -> dict[tuple[str, str], float]:
    """Return a workbook's single figures by heading and number format."""
    figures = entry.made.figures if entry.made else []
    return {(heading, number_format): value for heading, number_format, value in figures if not np.isnan(value)}
