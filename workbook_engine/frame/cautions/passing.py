"""A workbook's cautions are passed on with its results, in their own words and with their years."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from workbook_engine.frame.cautions.years import years_of
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice, gravity
from workbook_engine.records.coverage.carried import RUNNING_PERIOD, Carried
from workbook_engine.text import Text, verbatim


def cautions_of(layout: Layout) -> list[Carried]:
    """Return every raised caution, the open ones first and the gravest first among those."""
    numbered = [notice for notice in layout.notices if notice.number]
    return [as_carried(notice) for notice in sorted(numbered, key=gravity)]


def as_carried(notice: Notice) -> Carried:
    """Turn a raised notice into a caution that the next workbook can carry.

    One that this workbook inherited keeps its words. One that is checked row by row is worded anew from today's cells.
    """
    if notice.carried and notice.over is None:
        return replace(notice.carried, number=notice.number, reason=notice.reason, table="")
    return Carried(
        code=notice.code,
        text=notice.words(),
        years=years_of(notice),
        labels=tuple(_labels_of(notice)),
        number=notice.number,
        reason=notice.reason,
    )


def _labels_of(notice: Notice) -> Sequence[Text]:
    """Return the labels of years that are not whole, which they keep wherever they are shown."""
    if notice.code != RUNNING_PERIOD or notice.labels is None:
        return ()
    return [verbatim(label) for label in notice.labels.values[np.asarray(notice.holds, dtype=bool)]]
