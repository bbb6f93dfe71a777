"""Labels whose figures are the sum of others', whatever they are called."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.account import Basis
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Cell, Floats, Indices, Mask, shown
from workbook_engine.records.layout.column_roles import KEEP, is_told
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.label_kinds import is_grade, is_remainder
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_unknown
from workbook_engine.text import Text

_MOST_LABELS = 80
_MOST_CASES = 40
# The odds against chance that make a sum likely, and that make it sure: for a label that is unlike its neighbours,
# for one of many alike, and for the name of a size.
_ODDS: dict[str, tuple[float, float]] = {"odd": (8, 500), "alike": (100, 10_000), "size": (100_000, np.inf)}


class _Match(NamedTuple):
    parts: list[int]
    cases: int
    odds: float


def subtotals(
    values: Floats,
    labels: Indices,
    names: Sequence[str],
    groups: Indices,
    reading: Reading,
    where: Text,
    odd: Mask | None = None,
) -> Mask:
    """Which of `names` are sums. Each row of `values` has a label, and is compared with the others of its group.

    With `odd`, the names are ages, lengths or periods, and only those that are marked as not fitting can be sums.
    """
    found = np.zeros(len(names), dtype=bool)
    if len(names) < 3 or (odd is None and len(names) > _MOST_LABELS) or (odd is not None and not odd.any()):
        return found
    cases = _by_label(values, labels, groups, len(names))
    sizes = np.array([is_grade(name) or is_remainder(name) for name in names])
    sorts = np.where(sizes, "size", "odd" if sizes.sum() > 1 else "alike")
    if odd is not None:  # a label with digits may be a slip of the pen
        sorts = np.where([re.search(r"\d", name) is None for name in names], "odd", "alike")
    waiting = [int(label) for label in np.flatnonzero(~found if odd is None else odd)][:_MOST_LABELS]
    for label in sorted(waiting, key=lambda label: np.nansum(cases[:, label])):  # subtotals before their total
        beside = ~np.isnan(cases[cases[:, label] > 0]).all(axis=0)
        others = [other for other in np.flatnonzero(beside & ~found).tolist() if other != label]
        match = _best_run(cases, label, others, sorts[label] != "odd")
        if match is None or is_told(KEEP, reading, names[label]):
            continue
        likely, sure = _ODDS[sorts[label]]
        whole = len(match.parts) == len(others) and (sorts[label] == "odd" or not others[0] < label < others[-1])
        odds = match.odds / (1 if whole else len(names) ** 2 / 9)
        if whole and match.cases > 1:  # at the edge, of all the others, and more than once
            likely = likely / 5
            sure = sure / 20
        elif whole and odd is not None and sorts[label] == "odd":  # it could be no age or month anyway
            sure /= 20
        elif match.cases == 1:
            sure *= 20
        if reading.from_frame and odds < sure:
            continue
        said = {"label": names[label], "parts": some([names[part] for part in match.parts], 4)}
        choices = [f"ignore={names[label]}", f"keep={names[label]}"]
        if odds >= likely:
            found[label] = True
            basis: Basis = "file" if odds >= sure else "guess"
            reading.decide("subtotal", basis, ask.SUBTOTAL.format(**said), "column", choices, where=where)
        elif whole and match.cases > 1 and sorts[label] == "alike":
            reading.decide(
                "subtotal", "guess", ask.MAY_BE_SUBTOTAL.format(**said), "column", choices[::-1], where=where
            )
    return found


def groups_of(keys: Sequence[np.ndarray]) -> Indices:
    """A number for each distinct combination of codes."""
    groups = pd.factorize(keys[0])[0]
    for key in keys[1:]:
        codes, distinct = pd.factorize(key)
        groups = pd.factorize(groups * len(distinct) + codes)[0]
    return groups


def in_sections(groups: Indices, labels: Indices, names: Sequence[str]) -> Indices:
    """Where the sizes come again under each of several other names, or above each, those names part the groups."""
    other = ~np.array([is_grade(name) or is_remainder(name) for name in names])[labels]
    pairs = groups_of([groups, labels])
    again = np.bincount(pairs)[pairs] > 1
    if other[0] == other[-1] or again[other].any() or not again.any():
        return groups
    return groups_of([groups, np.cumsum(other) - other * other[-1]])


def wider_periods(labels: Sequence[Cell], groups: Indices, reading: Reading) -> Mask:
    """Which labels are quarters, halves or years beside shorter periods of their group that lie within them."""
    periods = {label: _period(label) for label in set(labels)}
    if len({len(months) for _, months, _ in periods.values() if months}) < 2:
        return np.zeros(len(labels), dtype=bool)
    members: dict[int, set[Cell]] = {}
    for label, group in zip(labels, groups.tolist(), strict=True):
        members.setdefault(group, set()).add(label)

    def holds(wide: Cell, short: Cell) -> bool:
        (year, months, counted) = periods[wide]
        (other_year, others, _) = periods[short]
        return 0 < len(others) < len(months) and not abs(year - other_year) > 0 and (counted or others <= months)

    pairs = zip(labels, groups.tolist(), strict=True)
    wider = np.array([any(holds(label, other) for other in members[group]) for label, group in pairs])
    if wider.any():
        reading.note(tell.WIDER_PERIODS.format(labels=some([shown(labels[i]) for i in np.flatnonzero(wider).tolist()])))
    return wider


def _period(label: Cell) -> tuple[float, set[float], bool]:
    """A label's year, the months that it covers, and whether those depend on when the year starts."""
    bare = re.fullmatch(r"\d\d?(?:[~〜-]\d\d?)?", plain(shown(label)))
    period = period_or_none(f"{shown(label)}月" if bare else label)
    if period is None or period.day > 0:
        return np.nan, set(), False
    first, months = (period.month, period.months) if period.month > 0 else (1, 12)
    return period.year, {(first + i) % 12 for i in range(months)}, period.counted


def unlike_numbers(names: Sequence[str]) -> Mask:
    """Among ages, lengths or periods, the labels that have no digit while most do."""
    bare = np.array([not re.search(r"\d|当[歳才]", name) for name in names])
    unlike: Mask = bare & ~np.array([is_unknown(name) for name in names]) & (2 * bare.sum() < len(bare))
    return unlike


def _by_label(values: Floats, labels: Indices, groups: Indices, size: int) -> Floats:
    """A column a label, and a row for each group and column of `values`. NaN where the label has no figure."""
    groups = pd.factorize(groups)[0]
    kept = groups < 2_000
    shape = (groups[kept].max() + 1, size, values.shape[1])
    sums = np.zeros(shape)
    known = np.zeros(shape, dtype=bool)
    np.add.at(sums, (groups[kept], labels[kept]), np.nan_to_num(values[kept]))
    np.logical_or.at(known, (groups[kept], labels[kept]), ~np.isnan(values[kept]))
    return np.where(known, sums, np.nan).transpose(0, 2, 1).reshape(-1, size)


def _best_run(cases: Floats, label: int, others: list[int], strict: bool) -> _Match | None:
    """The neighbouring labels that add up to this one in at least four cases of five, but for rounding."""
    cases = cases[cases[:, label] > 0][:_MOST_CASES]
    if not len(cases) or len(others) < 2 or len(others) > 400 or np.nanmax(np.abs(cases)) > 1e12:
        return None
    stated = cases[:, label]
    parts = np.nan_to_num(cases[:, others])
    step = max(np.gcd.reduce(np.round(np.append(parts, stated) * 1e6).astype(np.int64)), 1) / 1e6
    running, terms = (np.pad(np.cumsum(one, axis=1), ((0, 0), (1, 0))) for one in (parts, parts != 0))
    starts, ends = np.triu_indices(len(others) + 1, 2)
    terms = terms[:, ends] - terms[:, starts]
    miss = np.abs(running[:, ends] - running[:, starts] - stated[:, None])
    slack = 0.005 if strict or len(cases) < 3 else 0.02  # a table in whole tonnes is coarsely rounded
    agree = miss <= np.minimum(min(step, 1) * terms / 2, stated[:, None] * slack) + 1e-9 * stated[:, None]
    telling = agree & (terms > 1)
    if not telling.any() or not (agree.mean(axis=0) >= 0.8).any():
        return None
    if strict:  # rows in proportion to each other, as made-up figures are, count once
        telling &= ~pd.DataFrame(np.round(parts / stated[:, None], 9)).duplicated().to_numpy()[:, None]
    logs = np.log(np.maximum(stated[:, None] / (step + 2 * miss), 1))
    score = np.where(agree.mean(axis=0) >= 0.8, (logs * telling).sum(axis=0), 0)
    best = int(np.argmax(score + 1e-9 * (ends - starts)))
    if score[best] <= 0:
        return None
    return _Match(
        others[starts[best] : ends[best]], int((agree & (terms > 1))[:, best].sum()), np.exp(min(score[best], 50))
    )
