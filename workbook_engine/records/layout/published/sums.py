"""These keep the lines of a published table that are details, and check its totals against them."""

import re
from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Floats, Mask, shown
from workbook_engine.records.layout.column_roles import IGNORE, is_told
from workbook_engine.records.layout.published.lines import Line
from workbook_engine.records.layout.published.rectangles import NotPublishedError
from workbook_engine.records.layout.subtotals import subtotals
from workbook_engine.records.table import figure
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.label_kinds import is_remainder
from workbook_engine.records.values.names import is_total
from workbook_engine.text import Text

_OF_A_PART = re.compile(r"[小累中]\s*計|sub", re.IGNORECASE)


@dataclass(frozen=True)
class Figures:
    """These are the figures of each line, at the details of the other side of the table."""

    #: In kg or fish where the unit is known, with NaN for a mark and 0 for a blank.
    values: dict[Line, Floats]
    #: The last digit that each line was rounded to, in the same unit.
    steps: dict[Line, float]
    #: Whether they are fish that were counted one by one, whose totals owe nothing to rounding.
    are_exact: bool


def sort_lines(lines: list[Line], reading: Reading, where: Text) -> tuple[list[Line], list[Line]]:
    """Divide rows or columns into details and totals by their labels, and return the two lists.

    A total is marked by a word, is the parent of other lines, or spans several months among single ones. Lines of money
    or ratios, and those that `--column` ignores, are in neither list.
    """
    lines = [line for line in lines if not line.is_other and not is_told(IGNORE, reading, *line.words)]
    labelled = [line for line in lines if line.path or line.total]
    if not any(line.path for line in labelled):  # A lone 全国 is all that there is.
        return [line for line in lines if line.words], []
    plain_paths = [line.path for line in labelled if not line.total]
    parents = {tuple(path[:size]) for path in plain_paths for size in range(1, len(path))}
    has_months = any(_months(line) == 1 for line in labelled)
    details = []
    totals = [line for line in lines if line.words and not line.path and not line.total]  # 漁獲量 beside the species
    for line in labelled:
        is_wider = has_months and _months(line) > 1
        stands_alone = _is_only_line_of_its_name(line, labelled)
        if (line.total and not stands_alone) or tuple(line.path) in parents or is_wider:
            totals.append(line)
        else:
            details.append(line)
    return _without_strangers(details, reading, where), totals


def checked_details(
    details: list[Line], totals: list[Line], figures: Figures, reading: Reading, where: Text
) -> list[Line]:
    """Return the details without any unmarked subtotals, and warn if a stated total still differs from them.

    If the stated totals cover all the details and agree with them, no subtotal is looked for, since a line may equal
    the sum of others by chance.
    """
    details = _without_late_ratios(details, totals, figures)
    totals = [total for total in totals if _months(total) <= 1 and not _OF_A_PART.search(total.total or "")]
    covered = {line for total in totals for line in _parts_of(total, details)}
    agreed = not _disagreement(details, totals, figures)
    if agreed and len(covered) == len(details):
        return details

    trial = reading.afresh()
    kept = _without_sums(details, figures, trial, where)
    disagreement = _disagreement(kept, totals, figures)
    if not agreed and not disagreement:  # Leaving those out has made the totals agree, which settles it.
        trial.warnings = []
        trial.notes = []
        trial.decisions = [replace(decision, basis="file") for decision in trial.decisions]
        for decision in trial.decisions:
            trial.note(decision.reason)
    reading.take_over(trial)
    if disagreement:
        reading.warn("total_disagrees", disagreement, where)
    return kept


def _without_late_ratios(details: list[Line], totals: list[Line], figures: Figures) -> list[Line]:
    """Return the details without the lines after the grand total that seem to be ratios or shares.

    Those have more decimals than any line before the total. They go only if the total agrees without them.
    """
    last = max(totals, key=lambda line: line.index, default=None)
    if last is None or last.path:
        return details
    before = [line for line in details if line.index < last.index]
    if len(before) < 2 or _misses(last, before, figures).any():
        return details
    finest = min(figures.steps[line] for line in before)
    return [line for line in details if line in before or figures.steps[line] >= finest or is_remainder(line.path[-1])]


def _without_sums(details: list[Line], figures: Figures, reading: Reading, where: Text) -> list[Line]:
    """Leave out the names whose figures are the sum of their neighbours', as 魚類 is in a list of species."""
    if not details or not all(line.names for line in details):
        return details
    outer_tiers = set.intersection(*(set(line.names) - {max(line.names)} for line in details))
    for tier in (None, *sorted(outer_tiers)):  # None stands for each line's innermost name.
        named = [shown(line.names[max(line.names) if tier is None else tier][0]) for line in details]
        names = list(dict.fromkeys(named))
        labels = np.array([names.index(name) for name in named])
        groups = np.zeros(len(details), dtype=int)
        if len(names) < len(details):  # The names come again, and are compared within each year or port.
            rest = [[line.amount, *sorted(set(line.path) - {name})] for line, name in zip(details, named, strict=True)]
            groups = np.array([rest.index(one) for one in rest])
        values = np.array([figures.values[line] for line in details])
        is_sum = subtotals(values, labels, names, groups, reading, where)
        details = [line for line, label in zip(details, labels, strict=True) if not is_sum[label]]
    return details


def _parts_of(total: Line, details: list[Line]) -> list[Line]:
    """Return the details that have all the labels of a total."""
    return [line for line in details if set(total.path) <= set(line.path) and total.amount in (None, line.amount)]


def _disagreement(details: list[Line], totals: list[Line], figures: Figures) -> Text | None:
    """Return a message on the first total that its details do not add up to, or None if all agree.

    A total agrees if it matches all its details, or just those before it, or just those after it.
    """
    for total in totals:
        parts = _parts_of(total, details)
        if not parts:
            continue
        alike = [line.index for line in totals if line.path == total.path and line.unit == total.unit]
        previous = max((index for index in alike if index < total.index), default=-1)
        following = min((index for index in alike if index > total.index), default=np.inf)
        before = [line for line in parts if previous < line.index < total.index]
        after = [line for line in parts if total.index < line.index < following]
        if any(not _misses(total, lines, figures).any() for lines in (parts, before, after) if lines):
            continue
        wrong = _misses(total, parts, figures)
        stated = figures.values[total][wrong].sum()
        summed = np.nansum([figures.values[line][wrong] for line in parts])
        return tell.LINE_DISAGREES.format(line=total.title, stated=figure(stated), summed=figure(float(summed)))
    return None


def _misses(total: Line, parts: list[Line], figures: Figures) -> Mask:
    """Return at which figures a total differs from the sum of its `parts` by more than rounding explains.

    A total may exceed the sum where a part is withheld. A total of 0 is not checked, since a blank is read as 0.
    """
    stated = figures.values[total]
    values = np.array([figures.values[line] for line in parts])
    terms = len(parts) + 1
    step = max(figures.steps[line] for line in (total, *parts))
    slack = step * min(terms / 2, 1.2 * np.sqrt(terms)) + 1e-9 * np.abs(stated)
    if figures.are_exact:
        slack = 1e-9 * np.abs(stated)
    excess = stated - np.nansum(values, axis=0)
    too_large = (excess > slack) & ~np.isnan(values).any(axis=0)
    wrong: Mask = (stated != 0) & (too_large | (excess < -slack))
    return wrong


def _months(line: Line) -> int:
    """Return how many months a line's label spans, or 0 if it names none."""
    period = period_or_none(line.periods["month"][0]) if "month" in line.periods else None
    return period.months if period else 0


def _is_only_line_of_its_name(line: Line, lines: list[Line]) -> bool:
    """Say whether a line marked 計 (total) has no details under its name, and so must count as a detail itself.

    That happens where a group of species is not broken down.
    """
    if not (line.total and is_total(line.total) and line.names and line.words[-1 - bool(line.unit)] == line.total):
        return False
    return not any(set(line.path) <= set(other.path) for other in lines if not other.total)


def _without_strangers(details: list[Line], reading: Reading, where: Text) -> list[Line]:
    """Where most lines have a period, return only those lines.

    Others after them are taken for calculations, and others amid them get a warning. One that may be fish of no known
    month, or a mistyped period, raises `NotPublishedError`.
    """
    dated = [line for line in details if line.periods]
    if 2 * len(dated) <= len(details):
        return details
    strangers = [line for line in details if not line.periods]
    for line in strangers:
        name = line.path[-1]
        is_amid = dated[0].index < line.index < dated[-1].index
        if (
            is_remainder(name)
            or line.index < dated[0].index
            or (re.search(r"\d", name) and line.index <= dated[-1].index + 1)
        ):
            raise NotPublishedError  # It may be fish of no known month, or a mistyped period.
        if is_amid:
            reading.warn("numbers_not_read", tell.LINES_NOT_READ.format(lines=some([line.title])), where)
    return dated
