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
    """Turn a raised notice into a `Carried`, the form in which the next workbook receives it.

    A caution that was itself carried here keeps its original words and source, unless this workbook checks it row by
    row. Either way it takes the number and the reason that it has here.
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
    """Return the labels of the incomplete years that a running-period notice names, or none for other notices.

    Later workbooks show these labels in place of the bare years.
    """
    if notice.code != RUNNING_PERIOD or notice.labels is None:
        return ()
    return [verbatim(label) for label in notice.labels.values[np.asarray(notice.holds, dtype=bool)]]
