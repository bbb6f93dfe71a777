"""This module sets our figures beside the published ones: a line an example on the console, and all in a file."""

from collections.abc import Iterator
from typing import NamedTuple

import pandas as pd

from workbook_engine.demos import words as say
from workbook_engine.text import Language, Text

COMPARISON_FILE = "comparison.csv"


class SummaryRow(NamedTuple):
    """A summary row counts the figures of one example."""

    title: str
    figures: int
    agree: int
    explained: int
    differ: int


def unexplained(figures: pd.DataFrame) -> pd.DataFrame:
    """Return the figures that differ from the published ones for no known reason."""
    return figures[~figures["agrees"].astype(bool) & figures["remark"].isna()]


def summary_rows(figures: pd.DataFrame) -> Iterator[SummaryRow]:
    """Yield a row for each example."""
    for title, group in figures.groupby("title", sort=False):
        agree = group[group["agrees"]]
        differ = len(unexplained(group))
        yield SummaryRow(
            title=title,
            figures=len(group),
            agree=len(agree),
            explained=len(group) - len(agree) - differ,
            differ=differ,
        )


def loosest_agreements(figures: pd.DataFrame) -> Iterator[Text]:
    """Name, for each example, the figure that agrees within the widest tolerance for its size."""
    comparable = figures[figures["agrees"].astype(bool) & (figures["published"] != 0)]
    for title, group in comparable.groupby("title", sort=False):
        loosest = group.loc[(group["tolerance"] / group["published"].abs()).idxmax()]
        yield say.LOOSEST.format(
            title=title,
            figure=loosest["figure"],
            ours=loosest["ours"],
            published=loosest["published"],
            tolerance=float(f"{loosest['tolerance']:.2g}"),
        )


def as_csv(figures: pd.DataFrame, lang: Language) -> bytes:
    """Return every figure as a CSV file, with the mark by which Excel knows UTF-8."""
    marks = [_mark(agrees, remark)[lang] for agrees, remark in zip(figures["agrees"], figures["remark"], strict=True)]
    table = figures.assign(agrees=marks)[["title", "figure", "ours", "published", "tolerance", "agrees", "remark"]]
    headings = [heading[lang] for heading in say.HEADINGS]
    return table.to_csv(index=False, header=headings, float_format="%.10g", lineterminator="\r\n").encode("utf-8-sig")


def _mark(agrees: bool, remark: str | None) -> Text:
    if agrees:
        return say.AGREES
    if pd.isna(remark):
        return say.DIFFERS
    return say.EXPLAINED
