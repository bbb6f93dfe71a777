"""These find the labels whose figures are the sum of others', whatever they are called."""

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
from workbook_engine.records.layout.column_roles import IGNORE, KEEP, is_told
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.label_kinds import is_grade, is_remainder
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_unknown
from workbook_engine.text import Text

_MOST_LABELS = 80
_MOST_CASES = 40
_MOST_PARTS = 400
_MOST_GROUPS = 2_000
_SHARE_THAT_AGREES = 0.8
# The odds against chance that make a sum likely, and that make it sure: for a label that is unlike its neighbours,
# for one of many alike, and for the name of a size.
_ODDS: dict[str, tuple[float, float]] = {"odd": (8, 500), "alike": (100, 10_000), "size": (100_000, np.inf)}


class _Match(NamedTuple):
    """A run of labels adds up to another in so many cases, at these odds against chance."""

    #: The labels that are added, by their index among the names.
    parts: list[int]
    #: A case is one comparison, such as the figures of one year and month.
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
    """Return which of `names` are subtotals, found by their figures alone, and record each such decision.

    `labels` has the index in `names` of each row of `values`. Rows are compared only with those that have the same
    number in `groups`, such as those of one year. A name is a subtotal if its neighbours add up to it too well for
    chance. For ages, lengths or periods, `odd` marks the labels that do not fit the run, and only those are tested.

    A subtotal that is likely but not sure is a guess, and gets a warning. In a DataFrame only a sure one counts.
    """
    is_subtotal = np.zeros(len(names), dtype=bool)
    on_axis = odd is not None
    suspects = list(range(len(names))) if odd is None else np.flatnonzero(odd).tolist()
    if len(names) < 3 or not suspects or (not on_axis and len(names) > _MOST_LABELS):
        return is_subtotal
    cases = _by_label(values, labels, groups, len(names))
    sorts = _sorts_of(names, on_axis)
    # The smallest come first, so that subtotals are gone before their total is tried.
    for label in sorted(suspects[:_MOST_LABELS], key=lambda label: np.nansum(cases[:, label])):
        sort = sorts[label]
        has_figures_beside = ~np.isnan(cases[cases[:, label] > 0]).all(axis=0)
        others = [other for other in np.flatnonzero(has_figures_beside & ~is_subtotal).tolist() if other != label]
        match = _best_run(cases, label, others, strict=sort != "odd")
        if match is None or is_told(KEEP, reading, names[label]):
            continue
        at_edge = not others[0] < label < others[-1]
        is_sum_of_all = len(match.parts) == len(others) and (sort == "odd" or at_edge)
        # Among many labels, some run will add up by chance.
        odds = match.odds if is_sum_of_all else match.odds / (len(names) ** 2 / 9)
        likely, sure = _odds_needed(sort, match.cases, of_all=is_sum_of_all, on_axis=on_axis)
        if reading.from_frame and odds < sure:
            continue

        said = {"label": names[label], "parts": some([names[part] for part in match.parts], 4)}
        choices = [f"{IGNORE}={names[label]}", f"{KEEP}={names[label]}"]
        if odds >= likely:
            is_subtotal[label] = True
            basis: Basis = "file" if odds >= sure else "guess"
            reading.decide("subtotal", basis, ask.SUBTOTAL.format(**said), "column", choices, where=where)
        elif is_sum_of_all and match.cases > 1 and sort == "alike":
            reason = ask.MAY_BE_SUBTOTAL.format(**said)
            reading.decide("subtotal", "guess", reason, "column", choices[::-1], where=where)
    return is_subtotal


def _sorts_of(names: Sequence[str], on_axis: bool) -> list[str]:
    """Class each name as "size", "alike" or "odd", which sets how much evidence shows it to be a subtotal.

    A name unlike its neighbours needs the least, and the name of a size the most. `on_axis` says that the names are
    ages, lengths or periods.
    """
    if on_axis:  # A label with digits may be a slip of the pen.
        return ["alike" if re.search(r"\d", name) else "odd" for name in names]
    sizes = [is_grade(name) or is_remainder(name) for name in names]
    of_the_rest = "odd" if sum(sizes) > 1 else "alike"
    return ["size" if is_size else of_the_rest for is_size in sizes]


def _odds_needed(sort: str, cases: int, *, of_all: bool, on_axis: bool) -> tuple[float, float]:
    """Return the odds against chance at which a label is likely a subtotal, and those at which it surely is.

    `sort` is its key in `_ODDS`, and `cases` is how many of its figures add up. `of_all` says that it is the sum of all
    other labels, which lowers the odds needed. A single case usually raises those needed to be sure.
    """
    likely, sure = _ODDS[sort]
    if of_all and cases > 1:
        return likely / 5, sure / 20
    if of_all and on_axis and sort == "odd":  # It could be no age or month anyway.
        return likely, sure / 20
    if cases == 1:
        return likely, sure * 20
    return likely, sure


def groups_of(keys: Sequence[np.ndarray]) -> Indices:
    """Return a number for each distinct combination of codes."""
    groups = pd.factorize(keys[0])[0]
    for key in keys[1:]:
        codes, distinct = pd.factorize(key)
        groups = pd.factorize(groups * len(distinct) + codes)[0]
    return groups


def in_sections(groups: Indices, labels: Indices, names: Sequence[str]) -> Indices:
    """Return `groups` split into sections, where the same sizes repeat under or over several other names.

    Each such name can then be tested as the sum of its own section. `labels` has each row's index in `names`. In any
    other table, `groups` itself is returned.
    """
    is_other = ~np.array([is_grade(name) or is_remainder(name) for name in names])[labels]
    pairs = groups_of([groups, labels])
    comes_again = np.bincount(pairs)[pairs] > 1
    # The other names must either open or close their sections, and only the sizes may come again.
    if is_other[0] == is_other[-1] or comes_again[is_other].any() or not comes_again.any():
        return groups
    sections = np.cumsum(is_other)
    if is_other[-1]:  # Each name closes its section.
        sections -= is_other
    return groups_of([groups, sections])


def wider_periods(labels: Sequence[Cell], groups: Indices, reading: Reading) -> Mask:
    """Return which labels are quarters, halves or years that contain a shorter period of the same group.

    They are sums of those periods, and would count the fish twice. `groups` numbers the labels that are compared with
    each other.
    """
    periods = {label: _period(label) for label in set(labels)}
    if len({len(months) for _, months, _ in periods.values() if months}) < 2:
        return np.zeros(len(labels), dtype=bool)
    members: dict[int, set[Cell]] = {}
    for label, group in zip(labels, groups.tolist(), strict=True):
        members.setdefault(group, set()).add(label)

    def holds(wide: Cell, short: Cell) -> bool:
        (year, months, counted) = periods[wide]
        (other_year, others, _) = periods[short]
        years_differ = abs(year - other_year) > 0  # This is false if either has no year.
        return 0 < len(others) < len(months) and not years_differ and (counted or others <= months)

    pairs = zip(labels, groups.tolist(), strict=True)
    wider = np.array([any(holds(label, other) for other in members[group]) for label, group in pairs])
    if wider.any():
        reading.note(tell.WIDER_PERIODS.format(labels=some([shown(labels[i]) for i in np.flatnonzero(wider).tolist()])))
    return wider


def _period(label: Cell) -> tuple[float, set[float], bool]:
    """Return a label's year, the months that it covers, and whether those depend on when the year starts."""
    bare = re.fullmatch(r"\d\d?(?:[~〜-]\d\d?)?", plain(shown(label)))
    period = period_or_none(f"{shown(label)}月" if bare else label)
    if period is None or period.day > 0:
        return np.nan, set(), False
    first, months = (period.month, period.months) if period.month > 0 else (1, 12)
    return period.year, {(first + i) % 12 for i in range(months)}, period.counted


def unlike_numbers(names: Sequence[str]) -> Mask:
    """Among ages, lengths or periods, return which labels have no digit while most do."""
    lacks_digit = np.array([not re.search(r"\d|当[歳才]", name) for name in names])
    most_have_digits = 2 * lacks_digit.sum() < len(lacks_digit)
    unlike: Mask = lacks_digit & ~np.array([is_unknown(name) for name in names]) & most_have_digits
    return unlike


def _by_label(values: Floats, labels: Indices, groups: Indices, size: int) -> Floats:
    """Rearrange `values` into a matrix with one column for each of the `size` labels, to compare them.

    It has a row for each pair of a group and a column of `values`. Rows with the same group and label are added, and
    NaN means that a label has no figure there.
    """
    groups = pd.factorize(groups)[0]
    kept = groups < _MOST_GROUPS
    shape = (groups[kept].max() + 1, size, values.shape[1])
    sums = np.zeros(shape)
    known = np.zeros(shape, dtype=bool)
    np.add.at(sums, (groups[kept], labels[kept]), np.nan_to_num(values[kept]))
    np.logical_or.at(known, (groups[kept], labels[kept]), ~np.isnan(values[kept]))
    return np.where(known, sums, np.nan).transpose(0, 2, 1).reshape(-1, size)


def _best_run(cases: Floats, label: int, others: list[int], *, strict: bool) -> _Match | None:
    """Return the run of neighbours among `others` that best adds up to the column `label`, or None.

    Each row of `cases` is one comparison, and four in five must agree but for rounding. `strict` allows less rounding,
    and counts rows that are in proportion to each other only once.
    """
    cases = cases[cases[:, label] > 0][:_MOST_CASES]
    if not len(cases) or not 2 <= len(others) <= _MOST_PARTS or np.nanmax(np.abs(cases)) > 1e12:
        return None
    stated = cases[:, [label]]
    parts = np.nan_to_num(cases[:, others])
    in_millionths = np.round(np.append(parts, stated) * 1e6).astype(np.int64)
    step = max(np.gcd.reduce(in_millionths), 1) / 1e6  # The figures are rounded to this.

    # From here on, each array has a row for each case and a column for each run of two or more neighbours.
    starts, ends = np.triu_indices(len(others) + 1, 2)

    def sums_of_runs(figures: Floats | Mask) -> Floats:
        running: Floats = np.pad(np.cumsum(figures, axis=1, dtype=float), ((0, 0), (1, 0)))
        return running[:, ends] - running[:, starts]

    terms = sums_of_runs(parts != 0)
    miss = np.abs(sums_of_runs(parts) - stated)
    slack = 0.005 if strict or len(cases) < 3 else 0.02  # A table in whole tonnes is coarsely rounded.
    # Each term may be off by half a step, but the whole by no more than the slack.
    agree = miss <= np.minimum(min(step, 1) * terms / 2, stated * slack) + 1e-9 * stated
    true_sums = agree & (terms > 1)
    mostly_agree = agree.mean(axis=0) >= _SHARE_THAT_AGREES
    if not true_sums.any() or not mostly_agree.any():
        return None

    telling = true_sums
    if strict:  # Rows in proportion to each other, as made-up figures are, count once.
        telling = true_sums & ~pd.DataFrame(np.round(parts / stated, 9)).duplicated().to_numpy()[:, None]
    # A sum that is right to one part in n has odds of n against chance, and the cases' odds multiply.
    log_odds = np.log(np.maximum(stated / (step + 2 * miss), 1))
    score = np.where(mostly_agree, (log_odds * telling).sum(axis=0), 0)
    best = int(np.argmax(score + 1e-9 * (ends - starts)))  # Of equal runs the longest wins.
    if score[best] <= 0:
        return None
    odds = np.exp(min(score[best], 50))
    return _Match(parts=others[starts[best] : ends[best]], cases=int(true_sums[:, best].sum()), odds=odds)
