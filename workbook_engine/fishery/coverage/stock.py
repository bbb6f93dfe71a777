"""Of a table of landing records, a workbook takes those of one species, at one market or at all of them."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from workbook_engine.arrays import Flags
from workbook_engine.errors import InputError
from workbook_engine.fishery.coverage import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Given
from workbook_engine.records import Table, fold
from workbook_engine.records.samples import words as picking
from workbook_engine.text import Text, listed

_MOST_NAMED = 40


@dataclass(frozen=True)
class Stock:
    """`market` and `species` are None where the records were not picked by them."""

    records: Table
    market: str | None
    species: str | None
    is_pooled: bool


def stock_of(given: Given, whole: Table, earlier: Case | None = None, *, is_pooled: bool = False) -> Stock:
    """Return the records of one species and market from the table `whole`, and refuse an unclear choice.

    The options choose them, or else the `earlier` workbook's own names do. All markets are taken if the options pool
    them, or if `is_pooled` says that the workbook already does. The chosen names are stored in `given.sample_names`.
    """
    if "year" not in whole.frame:
        raise InputError(say.NEEDS_YEARS.format(place=whole.place()))
    is_pooled = given.pools_markets() or is_pooled
    chosen = np.ones(len(whole.frame), dtype=bool)
    picked: dict[str, str | None] = {}
    choices_to_make: dict[str, Text] = {}
    for role in ("species", "market"):
        names = _spellings(whole.frame[chosen], role)
        takes_all = role == "market" and is_pooled
        workbooks_name = earlier.choice(role) if earlier and not takes_all else ""
        wanted = given[role] or workbooks_name
        picked[role] = None
        if wanted and any(names):
            if fold(wanted) not in names:
                raise _refusal(whole, role, wanted, listed(names.values(), _MOST_NAMED), is_asked_for=bool(given[role]))
            chosen &= has_name(whole.frame, role, wanted)
            picked[role] = wanted
        elif len(names) > 1 and not takes_all:
            choices_to_make[role] = picking.FLAG_CHOICES.format(
                flag=role, values=listed(sorted(names.values()), _MOST_NAMED)
            )
        name = wanted or next(iter(names.values()), "")
        if takes_all:
            given.sample_names[role] = ""
        elif name:
            given.sample_names[role] = name
    if choices_to_make:
        refusal = picking.SEVERAL_SAMPLES.format(choices=listed(reversed(choices_to_make.values())))
        if "market" in choices_to_make:
            refusal += picking.OR_POOL
        raise InputError(picking.AT.format(whole.place(), refusal))
    records = whole if chosen.all() else replace(whole, frame=whole.frame[chosen])
    markets = _spellings(records.frame, "market")
    if len(markets) > 1:
        given.notes.append(picking.AT.format(whole.name, picking.POOLED.format(markets=listed(markets.values()))))
    return Stock(records=records, market=picked["market"], species=picked["species"], is_pooled=is_pooled)


def has_name(frame: pd.DataFrame, role: str, name: str) -> Flags:
    """Say which records are of this market or species, however they spell it. An empty name matches the unnamed."""
    if role not in frame:
        return np.full(len(frame), not name)
    codes, spellings = pd.factorize(frame[role])
    # An empty cell has the code -1, and so takes the "" at the end.
    matches = np.array([fold(spelling) == fold(name) for spelling in (*spellings, "")])
    return np.asarray(matches[codes])


def _spellings(frame: pd.DataFrame, role: str) -> dict[str, str]:
    """Return the first spelling of each market or species, by its folded name."""
    spellings: dict[str, str] = {}
    if role in frame:
        for name in frame[role].dropna().unique():
            spellings.setdefault(fold(name), name)
    return spellings


def _refusal(whole: Table, role: str, wanted: str, found: Text, *, is_asked_for: bool) -> InputError:
    """Return the error for records that lack the wanted species or market, as `role` says.

    The wording depends on whether the user asked for that name, or it came from the workbook being filled.
    """
    sentence = picking.NO_SUCH_SAMPLE if is_asked_for else say.ANOTHER_STOCK
    refusal = sentence.format(flag=role, value=wanted, found=found)
    if role == "market" and not is_asked_for:
        refusal += picking.OR_POOL
    return InputError(picking.AT.format(whole.place(), refusal))
