"""This module takes the edition of a stock's report from a workbook's results, and says what moved since the last."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from workbook_engine.batching import words as say
from workbook_engine.batching.memory import Edition
from workbook_engine.batching.project.project import REPORT_METHODS
from workbook_engine.batching.project.project_file import load_project
from workbook_engine.batching.state import Made, saved_state
from workbook_engine.batching.summary import words as about
from workbook_engine.frame.registry import find_method
from workbook_engine.text import Text, listed, verbatim

KG_PER_TONNE = 1000
_NOTICEABLE = 0.005  # a past year's figure that moves by less is not spoken of
_MOST_NAMED = 5


@dataclass(frozen=True)
class StockMove:
    """`what` says how a stock's report differs from the last one, and `why` what went into it that is different."""

    stock: str
    workbook: str
    before: Edition
    after: Edition
    what: list[Text]
    why: list[Text]


def edition_of(made: Made, files: Mapping[str, str], settings: Mapping[str, str]) -> Edition | None:
    """Return what a workbook reports on its stock, to compare with later, or None without level and trend.

    `files` has the hash of each input behind it, and `settings` its numeric options. Years after the last whole one are
    left out.
    """
    verdicts = made.named("verdicts")
    summary = made.named("summary")
    year = summary.get("last_year")
    if (
        not is_figure(year)
        or verdicts.get("level") not in about.LEVEL_WORDS
        or verdicts.get("trend") not in about.TREND_WORDS
    ):
        return None
    years = made.results.get("years", {})
    yearly = {}
    for column in ("catch_kg", "catch", "biomass_kg", "ssb_kg"):
        pairs = zip(years.get("year", ()), years.get(column, ()), strict=False)
        # The years are keyed as text, as the state's JSON will give them back.
        figures = {f"{one:g}": value for one, value in pairs if is_figure(value) and one <= summary["last_year"]}
        if figures:
            yearly[column] = figures
    latest = {name: yearly.get(name, {}).get(f"{year:g}") for name in ("biomass_kg", "ssb_kg")}
    latest["catch_kg"] = summary.get("last_catch_kg")
    return Edition(
        year=int(summary["last_year"]),
        level=verdicts["level"],
        trend=verdicts["trend"],
        figures={name: float(value) for name, value in latest.items() if value is not None and is_figure(value)},
        yearly=yearly,
        files=dict(files),
        settings=dict(settings),
    )


def is_figure(value: Any) -> bool:
    """Return whether a value from a workbook's results is a finite number, and not text, None or NaN."""
    return isinstance(value, int | float) and math.isfinite(value)


def stock_moves(project_file: Path) -> list[StockMove]:
    """Return what moved in each stock's report: since last year's, or with none, since the run before."""
    state = saved_state(load_project(project_file, None, None, None).output)
    moves = []
    for row in state.report.workbooks:
        memory = state.memories.get(row["workbook"])
        if row["status"] != "failed" and memory and memory.latest and (before := memory.last_report()):
            after = memory.latest
            what = list(_what_moved(before, after))
            moves.append(StockMove(memory.stock, row["workbook"], before, after, what, list(_causes(before, after))))
    return moves


def _what_moved(before: Edition, after: Edition) -> Iterator[Text]:
    """Yield sentences on the level, the trend and each weight that differs between two reports.

    If the newer report has revised the earlier year's figure, the change is measured from the revised one.
    """
    for term, words, old, new in (
        (about.LEVEL, about.LEVEL_WORDS, before.level, after.level),
        (about.TREND, about.TREND_WORDS, before.trend, after.trend),
    ):
        yield (say.STAYED if old == new else say.WENT).format(name=term, old=words[old], new=words[new])
    for column, term in about.WEIGHTS.items():
        old_kg = before.figures.get(column)
        new_kg = after.figures.get(column)
        if old_kg and new_kg is not None and (before.year != after.year or _differs(old_kg, new_kg)):
            # If last year's figure has been revised, the difference between the two reports is no rise or fall.
            revised_kg = after.yearly.get(column, {}).get(str(before.year), old_kg)
            is_revised = before.year != after.year and revised_kg > 0 and _differs(old_kg, revised_kg)
            yield (say.FIGURE_REVISED_AND_WENT if is_revised else say.FIGURE_WENT).format(
                revised=revised_kg / KG_PER_TONNE,
                name=term,
                old=old_kg / KG_PER_TONNE,
                new=new_kg / KG_PER_TONNE,
                old_year=before.year,
                new_year=after.year,
                change=new_kg / (revised_kg if is_revised else old_kg) - 1,
            )


def _causes(before: Edition, after: Edition) -> Iterator[Text]:
    """Yield sentences on why two reports differ: added years, revised figures, settings and files."""
    if after.year > before.year:
        yield say.YEARS_ADDED.format(listed(range(before.year + 1, after.year + 1)))
    for column in ("catch_kg", "catch"):
        old = before.yearly.get(column, {})
        new = after.yearly.get(column, {})
        if revised := [year for year in old if year in new and _differs(old[year], new[year])]:
            yield say.CATCH_REVISED.format(listed(revised, _MOST_NAMED))
    biomass_then_kg = before.yearly.get("biomass_kg", {}).get(str(before.year))
    biomass_revised_kg = after.yearly.get("biomass_kg", {}).get(str(before.year))
    is_later_report = after.year > before.year
    if is_later_report and biomass_then_kg and biomass_revised_kg and _differs(biomass_then_kg, biomass_revised_kg):
        yield say.ESTIMATE_REVISED.format(
            year=before.year, old=biomass_then_kg / KG_PER_TONNE, new=biomass_revised_kg / KG_PER_TONNE
        )
    if not before.files:  # an earlier release did not keep what a report was made from
        return
    for name in sorted(before.settings.keys() | after.settings.keys()):
        if before.settings.get(name) != after.settings.get(name):
            values = (edition.settings.get(name, say.NOT_GIVEN) for edition in (before, after))
            yield say.SETTING_CHANGED.format(_label_of(name), *values)
    new_files = [name for name in after.files if name not in before.files]
    changed = [name for name, digest in after.files.items() if before.files.get(name, digest) != digest]
    gone = [name for name in before.files if name not in after.files]
    for sentence, names in ((say.FILES_NEW, new_files), (say.FILES_CHANGED, changed), (say.FILES_DROPPED, gone)):
        if names:
            yield sentence.format(listed(names, _MOST_NAMED))


def _differs(old: float, new: float) -> bool:
    return not math.isclose(old, new, rel_tol=_NOTICEABLE)


def _label_of(option: str) -> Text:
    """Return an option's name in words."""
    labels = (one.label for method in REPORT_METHODS for one in find_method(method).options if one.name == option)
    return next(labels, verbatim(option))
