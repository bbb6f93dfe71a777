"""A workbook's first sheet as plain data: its tables, its assumptions and the points of its chart."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from workbook_engine.book import Block, Chart, Series
from workbook_engine.frame.report import FirstSheet
from workbook_engine.frame.shown_tables import labels, shown_tables, texts
from workbook_engine.text import Language


def first_sheet(first: FirstSheet, lang: Language) -> dict[str, Any]:
    return {
        "assumptions": texts(first.assumptions, lang)[0],
        "tables": [table._asdict() for table in shown_tables(first.sections, lang) if table.rows],
        "chart": _chart(first.chart, lang),
    }


def _chart(chart: Chart, lang: Language) -> dict[str, Any]:
    (axis,) = chart.x.axes
    is_labels = chart.x is axis.labels or chart.x.or_older is not None
    return {
        "title": chart.title[lang] if chart.live_title is None else texts(chart.live_title, lang)[0],
        "x_title": (chart.x_title or chart.x.term.with_unit())[lang],
        "y_title": chart.y_title[lang],
        "labels": None if chart.scatter else labels(axis, lang) if is_labels else texts(chart.x, lang),
        "stacked": chart.stacked,
        "percent": "%" in chart.series[0].block.term.unit.number_format,
        "series": [line for series in chart.series for line in _lines(chart, series, lang)],
    }


def _lines(chart: Chart, series: Series, lang: Language) -> Iterator[dict[str, Any]]:
    block = series.block
    x = chart.x if series.x is None else series.x
    across = [axis for axis in block.axes if axis is not x.axes[0]]
    if across:
        names = labels(across[0], lang, in_words=True)
    else:
        names = [(series.name or block.term)[lang]]
    for name, values in zip(
        names, np.atleast_2d(np.moveaxis(block.values, block.axes.index(x.axes[0]), -1)), strict=True
    ):
        if not np.isnan(values).all():
            yield {
                "name": name,
                "mark": series.mark,
                "x": _numbers(x) if chart.scatter else None,
                "y": [None if np.isnan(value) else value for value in values.tolist()],
                "whiskers": series.whiskers and list(map(_numbers, series.whiskers)),
            }


def _numbers(block: Block) -> list[float]:
    return block.numbers.tolist()
