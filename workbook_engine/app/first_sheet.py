"""This module turns a sheet's sections into plain data, from which the page draws what the workbook shows."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from workbook_engine.app import words as say
from workbook_engine.book import Banner, Beside, Block, Chart, Figures, Paragraph, Role, Section, Series, Table
from workbook_engine.book.sheet import Abreast
from workbook_engine.frame.report import FirstSheet
from workbook_engine.frame.shown_tables import labels, shown_tables, texts
from workbook_engine.text import Language

Part = dict[str, Any]  # its "kind" is words, table, chart or row


def first_sheet(first: FirstSheet, lang: Language) -> list[Part]:
    """Return a workbook's first sheet from its title down."""
    if first.sheet is None:  # a released format names only the sheet's main blocks
        verdict = Banner(first.verdict, "verdict")
        paragraph = Banner(first.paragraph, "paragraph")
        return parts_of([verdict, Banner(first.assumptions), Beside(first.sections, first.chart), paragraph], lang)
    return parts_of([Paragraph(first.sheet.title, "title"), *first.sheet.sections], lang)


def parts_of(sections: Sequence[Section], lang: Language) -> list[Part]:
    """Return the sections that show something, in their order."""
    return [part for section in sections for part in _parts(section, lang)]


def _parts(section: Section, lang: Language) -> Iterator[Part]:
    """Yield what the page draws for one section, or nothing if it is empty.

    An empty yellow cell for words becomes a hint that it is typed in the workbook. Sections that stand side by side
    become a row.
    """
    if isinstance(section, Paragraph) and section.style != "signature":  # that is for paper
        yield _words(section.text[lang], section.style)
    elif isinstance(section, Banner):
        (text,) = texts(section.block, lang)
        if text.strip():
            yield _words(text.strip(), section.style)
        elif section.block.role is Role.INPUT:
            yield _words(say.TYPED_IN_THE_WORKBOOK[lang], "fine print")
    elif isinstance(section, Table | Figures):
        tables = shown_tables([section], lang)
        yield from ({"kind": "table", **table._asdict()} for table in tables if table.rows)
    elif isinstance(section, Chart):
        chart = _chart(section, lang)
        if chart["series"]:
            yield chart
    elif isinstance(section, Beside):
        yield {"kind": "row", "cells": [parts_of(section.sections, lang), parts_of([section.chart], lang)]}
    elif isinstance(section, Abreast):
        yield {"kind": "row", "cells": [parts_of([chart], lang) for chart in section.charts]}


def _words(text: str, style: str) -> Part:
    return {"kind": "words", "style": style, "text": text}


def _chart(chart: Chart, lang: Language) -> Part:
    """Return a chart as plain data, for static/chart.js to draw."""
    title = chart.title[lang] if chart.live_title is None else texts(chart.live_title, lang)[0]
    return {
        "kind": "chart",
        "title": title,
        "x_title": (chart.x_title or chart.x.term.with_unit())[lang],
        "y_title": chart.y_title[lang],
        "labels": _categories(chart, lang),
        "stacked": chart.stacked,
        "nested": chart.nested,
        "log_y": chart.log_y,
        "is_small": chart.is_small,
        "percent": "%" in chart.series[0].block.term.unit.number_format,
        "series": [trace for series in chart.series for trace in _traces(chart, series, lang)],
    }


def _categories(chart: Chart, lang: Language) -> list[str] | None:
    """Return the labels along a chart, or None if it has a number line there."""
    if chart.scatter:
        return None
    (axis,) = chart.x.axes
    if chart.x is axis.labels or chart.x.or_older is not None:
        return labels(axis, lang)
    return texts(chart.x, lang)


def _traces(chart: Chart, series: Series, lang: Language) -> Iterator[dict[str, Any]]:
    """Yield each line, or set of columns or points, of a series. A block with two axes has several."""
    block = series.block
    x = chart.x_of(series)
    (along,) = x.axes
    across = [axis for axis in block.axes if axis is not along]
    if across:
        names = labels(across[0], lang, in_words=True)
    else:
        names = [(series.name or block.term)[lang]]
    # The axis along the chart goes last, so that each row is one trace.
    by_trace = np.atleast_2d(np.moveaxis(block.values, block.axes.index(along), -1))
    for name, values in zip(names, by_trace, strict=True):
        if np.isnan(values).all():
            continue
        yield {
            "name": name,
            "mark": series.mark,
            "x": _numbers(x) if chart.scatter else None,
            "y": [None if np.isnan(value) else value for value in values.tolist()],
            "whiskers": [_numbers(lengths) for lengths in series.whiskers or ()],
        }


def _numbers(block: Block) -> list[float]:
    return block.numbers.tolist()
