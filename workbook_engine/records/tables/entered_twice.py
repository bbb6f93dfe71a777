"""This warns of a stretch of a ledger that stands in it twice, as when an export is appended again.

Two landings can be alike by chance, so a single repeat says nothing. A long run of records that each stand an even
number of times does.
"""

import numpy as np
import pandas as pd

from workbook_engine.arrays import runs_of
from workbook_engine.records import words_decisions as ask
from workbook_engine.records.files.grid import Indices
from workbook_engine.records.layout.entries import Entries
from workbook_engine.records.layout.header_roles import PERIODS
from workbook_engine.records.values.numbers import is_number

_SHORTEST_RUN = 6
# A record stands an even number of times by chance at most half of the time, and we never count on less than this.
_LEAST_CHANCE, _MOST_CHANCE = 0.05, 0.5
_FALSE_ALARMS_A_FILE = 0.001
_MIXING_FACTOR = np.uint64(0x9E3779B97F4A7C15)  # odd, and with its bits well spread


def check_not_entered_twice(entries: Entries, *, needs_dates: bool = True) -> None:
    """Warn if a long run of a ledger's records stands in it twice, as when an export was appended again.

    A run short enough to be chance, given how often this file's records repeat, gets no warning. Landings make a
    ledger only if they are dated, since an undated list of classes has a check of its own. Single fish always do.
    """
    is_dated = any(role in entries for role in PERIODS)
    is_ledger = (is_dated or not needs_dates) and not entries.layout.across
    if not is_ledger or entries.reading.from_frame:
        return
    record_of_row = _numbered_records(entries)
    is_doubled = np.bincount(record_of_row) % 2 == 0
    if is_doubled.sum() < _SHORTEST_RUN:
        return
    longest = max(runs_of(is_doubled), key=lambda run: run.stop - run.start)
    length = longest.stop - longest.start
    chance = float(np.clip(is_doubled.mean(), _LEAST_CHANCE, _MOST_CHANCE))
    runs_by_chance = len(is_doubled) * chance**length  # Such a run could begin at any record.
    if length < _SHORTEST_RUN or runs_by_chance > _FALSE_ALARMS_A_FILE:
        return

    rows = entries.rows[record_of_row == longest.start]
    first, again = entries.grid.origin(rows[[0, -1]])["row"]
    reason = ask.ENTERED_TWICE.format(records=length, first=first, again=again)
    entries.reading.warn("entered_twice", reason, entries.reading.place(entries.grid, int(rows[-1])))


def _numbered_records(entries: Entries) -> Indices:
    """Number the distinct records in the order in which they first appear, and return each row's number.

    Rows are compared by a 64-bit hash of their cells' codes, which needs only one pass over each column.
    """
    columns = [field.cells for field in entries.fields.values()]
    unread = (entries.grid.columns[column] for column in entries.layout.ignored)
    # A boat's name tells two records apart. A serial number does not, since it may have been filled down afterwards.
    columns += [cells.take(entries.rows) for cells in unread if not any(map(is_number, cells.values))]
    row_hashes = np.zeros(len(entries), dtype=np.uint64)
    for cells in columns:
        row_hashes += cells.codes.astype(np.uint64)
        row_hashes *= _MIXING_FACTOR
    numbers, _ = pd.factorize(row_hashes)
    return numbers
