"""Our figures beside the published ones: a line an example for the console, and all of them for a file."""

from collections.abc import Iterator

import pandas as pd

from workbook_engine.demos import words as say
from workbook_engine.text import Language

COMPARISON_FILE = "comparison.csv"


def unexplained(figures: pd.DataFrame) -> pd.DataFrame:
    return figures[~figures["agrees"].astype(bool) & figures["remark"].isna()]


def summary_rows(figures: pd.DataFrame) -> Iterator[tuple[object, ...]]:
    """The tolerance is the widest among the figures that agree, as a share of the published value."""
    for title, group in figures.groupby("title", sort=False):
        agree = group[group["agrees"]]
        differ = len(unexplained(group))
        widest = (agree["tolerance"] / agree["published"].abs())[agree["published"] != 0].max()
        within = "" if pd.isna(widest) else f"{float(f'{100 * widest:.2g}'):g}%"
        yield title, len(group), len(agree), within, len(group) - len(agree) - differ, differ


def as_csv(figures: pd.DataFrame, lang: Language) -> bytes:
    """With the mark by which Excel knows UTF-8."""
    marks = [
        (say.AGREES if agrees else say.DIFFERS if pd.isna(remark) else say.EXPLAINED)[lang]
        for agrees, remark in zip(figures["agrees"], figures["remark"], strict=True)
    ]
    table = figures.assign(agrees=marks)[["title", "figure", "ours", "published", "tolerance", "agrees", "remark"]]
    headings = [heading[lang] for heading in say.HEADINGS]
    return table.to_csv(index=False, header=headings, float_format="%.10g", lineterminator="\r\n").encode("utf-8-sig")
