"""A notice is a live check in the workbook, and the same finding by NumPy as a warning or a refusal."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from string import Formatter
from typing import Any

import numpy as np

from workbook_engine.book import Axis, Block
from workbook_engine.book.block import Formula
from workbook_engine.frame.cautions import words as say
from workbook_engine.frame.live_words import in_words
from workbook_engine.frame.remark import Level, Remark
from workbook_engine.records.coverage.carried import RECORD_FAULT_CODES, Carried
from workbook_engine.text import Text


@dataclass(frozen=True, eq=False)
class Notice:
    """A notice is one check on the data, stated both as a live formula and as NumPy's result.

    `when` is the sheet's condition for raising it and `holds` is NumPy's, each worked out on its own. With the axis
    `over`, both go label by label, and `{}` in the remark's sentence lists the labels concerned. Named fields in the
    sentence are `figures`. Thresholds and other blocks that no sheet holds get a place on the Checks sheet. `at` is the
    block that the reader is sent to, by default the first input that `when` uses.
    """

    remark: Remark
    when: Formula
    holds: object
    over: Axis | None = None
    figures: Mapping[str, Block] = field(default_factory=dict)
    labels: Block | None = None  # what to list, where the axis's own labels would not do
    at: Block | None = None
    advice: Text | None = None  # said after the sentence in this workbook, but not in the paragraph or further on
    years: tuple[int, ...] = ()  # that it is about, where it does not go year by year
    rests_on: "Formula | None" = None  # the data whose change makes a reason lapse, where `when` uses more
    carried: Carried | None = None  # what it was, if it came with a table
    # The checks give these to a caution that is raised.
    number: int = 0
    reason: str = ""

    @property
    def code(self) -> str:
        return self.remark.code

    @property
    def level(self) -> Level:
        return self.remark.level

    @property
    def raised(self) -> bool:
        return bool(np.asarray(self.holds).any())

    @property
    def listed_labels(self) -> Block:
        """Return the labels that the sentence lists."""
        assert self.over is not None
        if self.labels is None:
            return self.over.labels
        return self.labels

    @property
    def lists_labels(self) -> bool:
        """Say whether the sentence has a place for the labels concerned."""
        return any(name == "" for _, name, _, _ in Formatter().parse(self.remark.en))

    def but(self, **changes: Any) -> "Notice":
        """Return the notice with another level or topic."""
        return replace(self, remark=replace(self.remark, **changes))

    def words(self) -> Text:
        """Return the sentence with NumPy's findings in it."""
        return in_words(self.remark, self.figures, self.listed_labels if self.over else None, np.asarray(self.holds))

    def message(self) -> Text:
        """Return the words for a warning, with the workbook that they came from and the reason for accepting them."""
        message = self.words()
        if self.carried and self.carried.source:
            message = say.FROM_SOURCE.format(self.carried.source) + message
        if self.reason:
            message += say.REASON_GIVEN.format(reason=self.reason)
        return message


def gravity(notice: Notice) -> tuple[int, int]:
    """Return a key that sorts notices by level. Faults of the records lead, since they cause other findings."""
    place = RECORD_FAULT_CODES.index(notice.code) if notice.code in RECORD_FAULT_CODES else len(RECORD_FAULT_CODES)
    return list(Level).index(notice.level), place


@dataclass(frozen=True, eq=False, kw_only=True)
class ReleasedNotice(Notice):
    """A notice from the frozen layout of an older format keeps that format's way of wording its findings."""

    original: Any

    @classmethod
    def of(cls, original: Any) -> "ReleasedNotice":
        """Wrap a notice whose class belongs to an archive."""
        remark = Remark(code=original.code, level=Level(original.level.value), topic=original.remark.topic)
        return cls(
            remark=remark.saying(original.remark),
            when=original.when,
            holds=original.holds,
            over=original.over,
            original=original,
        )

    def words(self) -> Text:
        return self.original.message()
